"""What a liquid's name says, and the sentence that tells the user so."""

from dataclasses import dataclass, field
from typing import Literal

from selector.duty.library import LiquidEntry
from selector.duty.liquids.listed import dissolves

Outcome = Literal["identified", "family", "unknown"]
UNNAMED = "unnamed liquid"


@dataclass
class Reading:
    """What a name says. Figures are in SI, and None where it gives none."""

    name: str
    entry: LiquidEntry | None = None
    others: list[LiquidEntry] = field(default_factory=list)  # lesser ingredients
    bands: list[tuple[float, LiquidEntry]] = field(default_factory=list)  # each from a strength up
    traits: frozenset[str] = frozenset()
    strength: float | None = None  # by mass
    solids: float | None = None
    solids_by_volume: bool = False
    solids_size: float | None = None  # the largest
    median_size: float | None = None
    temperature: float | None = None
    standard_density: float | None = None  # at 60 degF, from an API gravity
    acidity: float | None = None  # pH
    states: set[str] = field(default_factory=set)
    unsettled: set[str] = field(default_factory=set)  # figures that the name puts in doubt
    hazards_open: bool = False
    unread: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def outcome(self) -> Outcome:
        """Identified, placed in a family, or unknown."""
        if self.entry is None:
            return "unknown"
        loose = self.entry.typical or self.entry.varies or self.unsettled or self.others
        return "family" if loose or self.hazards_open else "identified"

    @property
    def strength_assumed(self) -> bool:
        """Whether it is a solution whose strength nobody stated."""
        return bool(self.entry and self.entry.strength and self.strength is None)

    @property
    def description(self) -> str:
        """The liquid that the name is taken for."""
        if self.entry is None:
            return ""
        strength = self.strength or (self.entry.strength.value if self.entry.strength else 0)
        if self.entry.compound or not (strength and dissolves(self.entry)):
            return self.entry.description
        taken = "of unstated strength, taken as" if self.strength_assumed else "of"
        taken = "of the usual" if self.strength_assumed and self.entry.standard else taken
        return f"{self.entry.description} {taken} {strength * 100:.3g} % by mass"

    @property
    def sentence(self) -> str:
        """What was understood, for the user."""
        if self.name == UNNAMED:
            return "No liquid is named."
        if self.entry is None:
            start = f"'{self.name}' is not a liquid that the library knows"
        elif self.outcome == "identified":
            start = f"'{self.name}' is identified as {self.description}"
        else:
            family = f" among {self.entry.family}" if self.entry.family else ""
            start = f"'{self.name}' is placed{family} as {self.description}"
        solids = [f"it holds {self.solids * 100:g} % solids"] if self.solids else []
        sentence = "; ".join([start, *solids, *self.remarks]) + "."
        if self.unread and self.entry:
            sentence += f" Not understood: {', '.join(self.unread)}."
        return sentence
