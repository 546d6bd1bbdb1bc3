"""What the rules know about liquids, materials and piping, as entries of a rule file."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Literal, Self

from pydantic import Field, model_validator

from selector.duty import fields
from selector.duty.build_library import (
    BuildWordsEntry,
    MaterialClassEntry,
    MaterialEntry,
    SealEntry,
)
from selector.duty.fields import Part
from selector.duty.pipe_library import FittingEntry, Founded, PipeMaterialEntry

Trait = Literal[
    fields.Property,
    "lubricating",
    "non_lubricating",
    "hydrocarbon",
    "watery",
    "groundwater",
    "silty",
    "lumpy",
    "sewage",
    "runoff",
    "sludge",
    "slurry",
    "paste",
    "stock",
    "food",
    "pure",
    "liquefied",
    "cryogenic",
    "solidifies",
    "molten",
    "crystallizing",
    "sticky",
    "oxidizer",
    "aerated",
    "non_newtonian",
]
State = Literal[
    "hot",
    "cold",
    "boiling",
    "saturated",
    "circulating",
    "molten",
    "aqueous",
    "dilute",
    "strong",
    "neat",
    "trace",
    "solids",
]
Trade = Literal["food", "farming", "mining", "industry"]
Figure = Literal["density", "viscosity", "vapor_pressure"]

_TOKEN = re.compile(r"[^\W\d_]+|\d+(?:\.\d+)?|%")
_SPELLINGS = {
    "ised": "ized",
    "iser": "izer",
    "ising": "izing",
    "aluminium": "aluminum",
    "colour": "color",
    "vapour": "vapor",
    "fibre": "fiber",
    "faec": "fec",
}
_SPELLING = re.compile("|".join(_SPELLINGS))


class StockEntry(Part):
    """A pulp's constants in Duffy's correlation, in US units."""

    k: fields.Positive
    alpha: float
    beta: float
    gamma: float
    velocity_k: fields.Positive
    sigma: float


class LiquidEntry(Part):
    """A liquid, or a family of them. A figure that it lacks is assumed, and said to be."""

    names: tuple[str, ...] = ()
    description: str = ""
    like: str | None = None  # the liquid or family that it starts from
    family: str = ""  # what to call it and all that are like it
    by_trade: dict[Trade, str] = Field(default_factory=dict)  # what its name means elsewhere
    graded_as: str = ""  # before a bare number in its name, makes the name of a grade
    note: str = ""  # a warning to go with it

    like_water: bool = False  # takes water's figures at the temperature, unless it has its own
    compound: str | None = None  # CAS number of a pure compound
    solution: str | None = None  # a solute of Melinder's by name, or of Laliberté's by CAS number
    petroleum: bool = False  # expands as oil does, and may be named by its API gravity
    crude: bool = False  # its viscosity follows from its gravity

    # Figures that stand alone, and those by strength, are at 20 degC.
    density: fields.Density | None = None
    density_at: dict[fields.Temperature, fields.Density] = Field(default_factory=dict)
    viscosity_at: dict[fields.Temperature, fields.Viscosity] = Field(default_factory=dict)
    vapor_pressure_at: dict[fields.Temperature, fields.Pressure] = Field(default_factory=dict)
    specific_heat: fields.SpecificHeat | None = None
    bulk_modulus: fields.Modulus | None = None

    strength: fields.Share | None = None  # the usual one, by mass
    standard: bool = False  # it is sold at that strength, so its name alone settles its figures
    # What else its strength is given as, and the factor from that: P2O5 for phosphoric acid.
    assayed_as: dict[str, fields.Positive] = Field(default_factory=dict)
    solids_dissolve: bool = False  # its strength is given as solids, as a syrup's is
    volume_of_mixture: bool = False  # a share by volume is of the shrunk mixture, as for spirits
    by_strength: dict[fields.Share, str] = Field(default_factory=dict)  # the entry from there up
    density_by_strength: dict[fields.Share, fields.Density] = Field(default_factory=dict)
    viscosity_by_strength: dict[fields.Share, fields.Viscosity] = Field(default_factory=dict)
    vapor_pressure_by_strength: dict[fields.Share, fields.Pressure] = Field(default_factory=dict)
    freezing_by_strength: dict[fields.Share, fields.Temperature] = Field(default_factory=dict)

    solids: fields.Share | None = None
    solids_gravity: fields.Gravity | None = None
    median_size: fields.Size | None = None
    viscosity_by_solids: dict[fields.Share, fields.Viscosity] = Field(default_factory=dict)
    yield_stress_by_solids: dict[fields.Share, fields.Stress] = Field(default_factory=dict)
    yield_stress: fields.Stress | None = None
    flow_index: fields.Positive | None = None
    stock: StockEntry | None = None

    temperature: fields.Temperature | None = None  # at which it is usually pumped
    lowest_temperature: fields.Temperature | None = None  # below it, it freezes or sets
    flash_point: fields.Temperature | None = None  # above it, it counts as flammable
    hot: bool = False  # its name says that it is not at the default temperature
    saturated: bool = False  # it leaves its vessel at its boiling point
    varies: bool = False  # its grades differ so widely that the viscosity is only a start
    typical: bool = False  # a family: all its figures are only a start
    hazards_vary: bool = False  # the name does not tell whether it is harmful

    traits: tuple[Trait, ...] = ()  # besides those of the liquid that it is like
    without: tuple[Trait, ...] = ()  # those of that liquid which it lacks
    avoid: tuple[str, ...] = ()  # wetted materials that it attacks
    doubtful: tuple[str, ...] = ()
    suits: tuple[str, ...] | None = None  # known to stand it; by default, all others of the chart
    source: str = ""
    founded: Founded | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not (self.like or (self.description and self.source)):
            raise ValueError("needs a description and a source, or a liquid that it is `like`")
        return self


class HintEntry(Part):
    """Words that qualify a liquid. They add traits and may put figures in doubt, but give none."""

    words: tuple[str, ...]  # one that starts with a hyphen is an ending
    traits: tuple[Trait, ...] = ()
    unsettles: tuple[Figure, ...] = ()
    hazards_vary: bool = False
    state: State | None = None
    constituent: bool = False  # an amount beside it is its own, and not the liquid's strength
    dissolved: bool = False  # an ending that marks an unknown word as a chemical's name
    slight_below: fields.Share | None = None  # so little of it changes nothing
    waters_only: bool = False  # said of any other liquid, it is not understood
    trade: Trade | None = None  # that the words belong to
    implies: str | None = None  # the liquid, where the name holds no other


class Liquids(Mapping[str, LiquidEntry]):
    """Liquids by any of their names. An entry is validated when it is first asked for."""

    def __init__(
        self, names: Mapping[str, Iterable[str]], read: Callable[[str], LiquidEntry]
    ) -> None:
        self.names = names  # id -> names; of two liquids with one name, the later has it
        self.by_id = cache(read)

    @cached_property
    def ids(self) -> dict[str, str]:
        """The id of each name, as `name_key` gives it."""
        return {name_key(name): each for each, names in self.names.items() for name in names}

    def lineage(self, entry: LiquidEntry) -> list[str]:
        """The ids of an entry and of all that it is like."""
        return [entry.names[0], *(self.lineage(self.by_id(entry.like)) if entry.like else ())]

    def __getitem__(self, name: str) -> LiquidEntry:
        return self.by_id(self.ids[name_key(name)])

    def __iter__(self) -> Iterator[str]:
        every = (plain_name(name) for names in self.names.values() for name in names)
        return iter({name_key(name): name for name in every}.values())

    def __len__(self) -> int:
        return len(self.ids)


@dataclass(frozen=True, eq=False)
class Library:
    """The part of the rules that working out a duty depends on."""

    parameters: Mapping[str, float]
    liquids: Liquids
    hints: Mapping[str, HintEntry]
    house_hints: tuple[str, ...]  # their words count even inside a liquid's own name
    materials: Mapping[str, MaterialEntry]
    pipe_materials: Mapping[str, PipeMaterialEntry]
    fittings: Mapping[str, FittingEntry]
    profiles: Mapping[str, tuple[tuple[float, float], ...]]  # (share of the peak, of the hours)
    material_classes: Mapping[str, MaterialClassEntry]
    seals: Mapping[str, SealEntry]
    build_words: Mapping[str, BuildWordsEntry]

    def family_of(self, material: str) -> MaterialEntry:
        """The entry of a material, or of the one that it is a grade of."""
        return self.materials[self.materials[material].grade_of or material]

    def label_of(self, material: str) -> str:
        """What a sentence calls a material."""
        return self.materials[material].label or material.replace("_", " ")


def folded(name: str) -> str:
    """A name without its case and accents."""
    name = name.lower().replace("sulph", "sulf")
    if name.isascii():
        return name
    letters = unicodedata.normalize("NFKD", name)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def plain_name(name: str) -> str:
    """A name without its case, accents and punctuation; every word and figure stays."""
    return " ".join(_TOKEN.findall(folded(name)))


def name_key(name: str) -> str:
    """What all spellings of a name share: 'De-ionised water' is 'deionizedwater'."""
    joined = "".join(_TOKEN.findall(folded(name).replace("#", "no")))
    return _SPELLING.sub(lambda found: _SPELLINGS[found[0]], joined)
