"""What the user has said about a PDF, and what its reading has to say back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from selector.errors import InputError, Problem
from selector.importers.model import Omission, PdfReading
from selector.tables.options import SKIP, Options, Question
from selector.vocabulary.wording import KIND_OF, QUANTITIES, kind_of, squeezed, wording_of


@dataclass
class Session:
    file: str
    parameters: Mapping[str, float]
    options: Options
    given: Mapping[str, str]
    series_name: str
    reading: PdfReading = field(default_factory=PdfReading)
    page: int = 0
    # A unit that some chart has or lacks is an answer for that chart, and replaces no other's.
    units_needed: set[str] = field(default_factory=set)
    units_replaced: set[str] = field(default_factory=set)

    def unit(self, name: str) -> str:
        """The unit that the user gave for a quantity, in the spelling of the charts."""
        text = self.options.units.get(name, "")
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
                self.reading.answered.add(key)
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
        self.reading.questions.append(Question(key, name, problem, example, choices))

    def ask_what(self, number: int, cause: str, *quantities: str) -> None:
        """Ask which of these quantities a curve is."""
        choices = [(quantity, f"It is the {QUANTITIES[quantity]}") for quantity in quantities]
        offered = (*choices, (SKIP, "Leave it out"))
        self.ask("columns", self.curve_name(number), cause, quantities[0], offered)

    def note(self, text: str) -> None:
        self.reading.notes.append(f"page {self.page}: {text}")

    def leave_out(self, what: str, models: tuple[str, ...] = (), limit: str = "") -> None:
        self.reading.left_out.append(Omission(self.page, what, models, limit))
