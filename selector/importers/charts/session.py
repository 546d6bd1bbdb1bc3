"""What the user has said about a document, and what its reading has to say back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PureWindowsPath
from typing import Any

from selector.catalog.statements import LeftOut
from selector.errors import InputError, Problem
from selector.importers.charts.scales import Scale
from selector.importers.mapping import ImportMapping
from selector.importers.model import Extraction
from selector.importers.pages.geometry import Box
from selector.importers.tracing.marks import Tracing
from selector.tables.cells import Location
from selector.tables.options import SKIP, Options, Question
from selector.vocabulary.units import kind_of
from selector.vocabulary.wording import KIND_OF, QUANTITIES, squeezed, wording_of


@dataclass
class Session:
    file: str
    parameters: Mapping[str, float]
    mapping: ImportMapping
    extraction: Extraction = field(default_factory=Extraction)
    questions: list[Question] = field(default_factory=list)  # until their chart takes them
    taken: set[Box] = field(default_factory=set)  # the printed figures that have been used
    page: int = 0
    keeps_pages: bool = False
    tracings: Sequence[Tracing] = ()  # that the user has made on this file
    scales: tuple[int, list[Scale]] = field(default=(0, []))  # of this page, after quarter turns
    # A unit that some chart has or lacks is an answer for that chart, and replaces no other's.
    units_needed: set[str] = field(default_factory=set)
    units_replaced: set[str] = field(default_factory=set)

    @property
    def options(self) -> Options:
        return self.mapping.options.within(f"page {self.page}")

    @property
    def stem(self) -> str:
        """The file's name, for a pump that its page does not name."""
        return PureWindowsPath(self.file).stem

    def take_questions(self) -> list[Question]:
        """Those that have been asked since the last call."""
        asked, self.questions = self.questions, []
        return asked

    def unit(self, name: str) -> str:
        """The unit that the user gave for a quantity, in the spelling of the charts."""
        text = self.options.units.get(name, "")
        self.extraction.answered.add(f"page {self.page}/{name}")
        units = wording_of(text).units
        if text and (len(units) != 1 or kind_of(units[0][0]) != KIND_OF[name]):
            cause = f"'{text}' is not a unit of {name} that charts are read in"
            raise InputError(Problem(self.file, "units", cause))
        return units[0][0] if text else ""

    def curve_name(self, number: int) -> str:
        return f"page {self.page} curve {number}"

    def answer(self, number: int) -> str:
        """What the user said that a curve of this page is."""
        for key, answer in self.options.columns.items():
            if squeezed(key) == squeezed(self.curve_name(number)):
                self.extraction.answered.add(key)
                return answer.strip()
        return ""

    def ask(
        self,
        key: Any,
        name: str,
        cause: str,
        example: str = "",
        choices: tuple[tuple[str, str], ...] = (),
    ) -> None:
        problem = Problem(self.file, f"page {self.page}", cause)
        part = f"page {self.page}" if key == "units" else ""
        self.questions.append(Question(key, name, problem, example, choices, part, self.page))

    def ask_what(self, number: int, cause: str, *quantities: str) -> None:
        """Ask which of these quantities a curve is."""
        choices = [(quantity, f"It is the {QUANTITIES[quantity]}") for quantity in quantities]
        offered = (*choices, (SKIP, "Leave it out"))
        self.ask("columns", self.curve_name(number), cause, quantities[0], offered)

    def note(self, text: str) -> None:
        self.extraction.notes.append(f"{self.file}: page {self.page}: {text}")

    def leave_out(self, what: str, models: tuple[str, ...] = (), limit: str = "") -> None:
        """`limit` is the column of a limit that was seen and not read."""
        figures = dict.fromkeys((models if limit else models[:1]) or [""], what)
        entry = LeftOut(Location.on_page(self.file, self.page), "", figures, bool(limit), limit)
        self.extraction.left_out.append(entry)
