"""Figures in the reader's units, and the blocks from which other formats are laid out."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from markupsafe import Markup

from selector.display import Display, format_number
from selector.selection.results import Candidate, Sizing
from selector.selection.summary import margin_text, motor_rating, to_si

UNKNOWN = "unknown"


@dataclass(frozen=True)
class Amount:
    """A number in the reader's units, and how it is written."""

    number: float
    unit: str
    written: str

    def __str__(self) -> str:
        return f"{self.written} {self.unit}".rstrip()

    def __html__(self) -> str:
        """The unrounded number goes along, for the workbook."""
        return Markup('<data value="{}">{}</data>').format(f"{self.number:.9g}", str(self))


Figure = Amount | Literal[""]  # empty where it is unknown


@dataclass(frozen=True)
class Mark:
    """A verdict, or the status of a check."""

    word: str

    def __str__(self) -> str:
        return self.word


@dataclass(frozen=True)
class Noted:
    """Text with a remark in smaller type."""

    text: str
    note: str

    def __str__(self) -> str:
        return f"{self.text} ({self.note})" if self.note else self.text


Cell = str | Amount | Mark | Noted


@dataclass(frozen=True)
class Row:
    """With the style `group` it heads the rows below it, and with `total` it sums those above."""

    cells: Sequence[Cell]
    style: str = ""


@dataclass(frozen=True)
class Table:
    headings: Sequence[str]
    rows: Sequence[Row]
    style: str = ""

    @property
    def numeric(self) -> list[bool]:
        """For each column, whether it holds mostly numbers."""
        rows = [row.cells for row in self.rows if row.style != "group"]
        columns = ([row[at] for row in rows if row[at]] for at in range(len(self.headings)))
        return [
            2 * sum(isinstance(cell, Amount) or cell == UNKNOWN for cell in column) > len(column)
            for column in columns
        ]


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: str = ""


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]
    run_in: bool = False  # one after another in a paragraph


@dataclass(frozen=True)
class Picture:
    svg: Markup
    caption: str


@dataclass(frozen=True)
class Folds:
    """Detail that the screen shows on a click and paper leaves out: (summary line, its blocks)."""

    title: str
    entries: Sequence[tuple[Sequence[Cell], Sequence["Block"]]]


Block = Table | Heading | Paragraph | Bullets | Picture | Folds


def amount(display: Display, value: Any, kind: str, digits: int = 3) -> Figure:
    """The figure of an SI value."""
    if value is None or not math.isfinite(value):
        return ""
    number = float(display.convert(float(value), kind))
    return Amount(number, display.unit(kind), format_number(number, digits))


def from_metric(display: Display, value: float | None, kind: str, digits: int = 3) -> Figure:
    """The figure of a value of the result, which is in metric units."""
    return amount(display, to_si(value, kind), kind, digits)


def motor_figure(sized: Candidate | Sizing, *, offered: bool = True) -> Figure:
    """A motor as it is ordered, whatever the reader's units: NEMA in hp, and IEC in kW.

    It is the maker's where there is one, unless `offered` is false.
    """
    number, unit = motor_rating(sized, offered=offered)
    return Amount(number, unit, format_number(number)) if number else ""


def plain(number: float | None, decimals: int = 0, unit: str = "") -> Figure:
    """A count, a score, or any number with a fixed count of decimals."""
    if number is None or not math.isfinite(number):
        return ""
    return Amount(number, unit, f"{number:z,.{decimals}f}")


def margin_cell(margin: float | None) -> Figure:
    """The figure of a margin, which is a fraction of its limit."""
    if margin is None or not math.isfinite(margin):
        return ""
    written = "< -999" if margin <= -10 else margin_text(margin).removesuffix(" %")
    return Amount(100 * margin, "%", written)


def sentence(text: str) -> str:
    """Start with a capital, and leave the rest as it is."""
    return text[:1].upper() + text[1:]


def running(text: str) -> str:
    """A title as part of a sentence: its first letter small, unless it starts an abbreviation."""
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


def words(name: str) -> str:
    """A key of the duty or the result, as words."""
    spaced = (
        name.replace("_", " ")
        .replace("runout", "run-out")
        .replace("non ", "non-")
        .replace("hvac", "HVAC")
    )
    return spaced.replace("npsh", "NPSH").replace("api 610", "API 610").replace("newton", "Newton")


def counted(count: int, noun: str) -> str:
    """'1 pump', '2 pumps'."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
