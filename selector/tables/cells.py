"""Sheets of cells, whatever kind of file they came from."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest
from typing import Protocol

import numpy as np
import pandas as pd

from selector.errors import Problem
from selector.hydraulics.roots import Array

Cell = str | float  # a float only where the file itself says that the cell is a number

_DITTO = frozenset(
    ('"', "''", "〃", "”", "ditto", "idem", "ídem", "dito", "dto.", "as above", "same as above")
)
_NOTHING = frozenset(("", "-", "--", "---", "–", "—", "−", "n/a", "#n/a", "n.a.", "null", "?"))
_NO_FIGURE = re.compile(
    r"n[./]?[ad]\.?|nan|none|nil|tb[acd]|k\.? ?a\.?|s/d|poa|on request|unknown|[*.…/x_-]+"
)
_FORMULA = re.compile(r"'*[=+\-@]")
_STARTS_AS_NUMBER = re.compile(r"[-+−]?[.,]?\d(?!/min|/s)")


@dataclass(frozen=True)
class Coded:
    """A column as its distinct cells, so that each is read only once."""

    codes: Array
    cells: list[Cell]

    @classmethod
    def of(cls, cells: Sequence[Cell] | Array) -> "Coded":
        values = np.asarray(cells, dtype=object)
        # A name mostly repeats down its rows, and comparing is cheaper than hashing.
        changes = np.append(True, values[1:] != values[:-1])[: len(values)]
        codes, distinct = pd.factorize(values[changes])
        codes = codes[np.cumsum(changes) - 1]
        found = distinct.tolist()
        column = cls(codes, found if all_tidy(found) else [tidy(cell) for cell in found])
        dittos = column.among(_DITTO)
        return cls(codes[last_where(~dittos)], column.cells) if dittos.any() else column

    @cached_property
    def _lowered(self) -> list[str]:
        return "\n".join(map(str, self.cells)).lower().split("\n")

    def among(self, words: frozenset[str]) -> Array:
        """Which rows hold one of these lower-case words."""
        if words.isdisjoint(self._lowered):
            return np.zeros(len(self.codes), bool)
        return np.asarray(np.array([text in words for text in self._lowered])[self.codes])

    def texts(self) -> list[str]:
        """The distinct cells as text."""
        if _NOTHING.isdisjoint(self._lowered) and float not in set(map(type, self.cells)):
            return list(map(str, self.cells))
        return [text_of(cell) for cell in self.cells]


def all_tidy(cells: list[Cell]) -> bool:
    """One look at all the cells together, which is much faster than tidying each."""
    joined = f"|{'|'.join(map(str, cells))}|"
    return joined.isprintable() and not any(m in joined for m in ("  ", "| ", " |", "|'", "|="))


Column = Coded | Array  # an array holds clean numbers, with NaN for blanks


class Bulk(Protocol):
    """The rest of a large text file, not yet split into cells."""

    def columns(self, start: int, numeric: Collection[int]) -> list[Column] | None: ...

    def rows(self) -> list[list[Cell]]: ...


@dataclass(frozen=True)
class Location:
    """Where something stands: in which file, on which sheet or page, and at which row or column."""

    file: str
    part: str = ""  # "sheet 'Head'" or "page 3, table 2"
    place: str = ""
    page: int = 0  # from 1, in a file that has pages

    @classmethod
    def on_page(cls, file: str, page: int, place: str = "") -> "Location":
        return cls(file, f"page {page}", place, page)

    @property
    def inside(self) -> str:
        """The place without the file's name."""
        return ", ".join(filter(None, (self.part, self.place)))


@dataclass(frozen=True)
class Sheet:
    """Rows of cells. With `bulk`, `rows` holds only the first ones."""

    file: str
    name: str
    rows: list[list[Cell]]
    separator: str = ""  # of a text file
    point_is_decimal: bool = False  # unless the cells themselves show otherwise
    row_numbers: Sequence[int] | None = None  # where they are not 1, 2, 3 and so on
    bulk: Bulk | None = None
    formats_unseen: bool = False  # of xls and ods, where a cell shown as 4% comes as 0.04
    notes: tuple[str, ...] = ()  # what was assumed in making rows of the file
    left_out: tuple[str, ...] = ()  # what the file holds besides, such as a hidden sheet
    page: int = 0  # of a table that was found on a page; its name is then "page 3, table 2"

    @property
    def label(self) -> str:
        return ", ".join(filter(None, (self.file, self.at().part)))

    def at(self, place: str = "") -> Location:
        part = f"sheet '{self.name}'" if self.name and not self.page else self.name
        return Location(self.file, part, place, self.page)

    def problem(self, place: str, cause: str) -> Problem:
        return Problem(self.label, place, cause)

    def number_of(self, index: int) -> int:
        """The row number that the user sees."""
        return index + 1 if self.row_numbers is None else self.row_numbers[index]

    def all_rows(self) -> list[list[Cell]]:
        return self.bulk.rows() if self.bulk else self.rows

    def columns(self, start: int, numeric: Collection[int]) -> list[Column]:
        """The columns from row `start` down; those in `numeric` may come as arrays."""
        if self.bulk and (columns := self.bulk.columns(start, numeric)) is not None:
            return columns
        return [Coded.of(cells) for cells in zip_longest(*self.all_rows()[start:], fillvalue="")]


def last_where(marked: Array) -> Array:
    """For each position, the last marked one at or before it; 0 before the first."""
    return np.maximum.accumulate(np.where(marked, np.arange(len(marked)), 0))


def tidy(cell: Cell) -> Cell:
    """Drop stray spaces, and the guards that keep a spreadsheet from changing text."""
    if not isinstance(cell, str):
        return cell
    if not cell.isascii():
        cell = re.sub("[\u200b-\u200f\u00ad\ufeff\ud800-\udfff]", "", cell)
    cell = " ".join(cell.split())
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1]
    if cell.startswith("'") and (_FORMULA.match(cell) or cell[1:].isdigit()):
        return cell[1:]
    return cell


def guarded(text: str) -> str:
    """Keep a spreadsheet from running text in a CSV file as a formula; reading undoes it."""
    return f"'{text}" if _FORMULA.match(text) else text


def text_of(cell: Cell) -> str:
    """A cell as text; a dash or n/a is blank."""
    if isinstance(cell, str):
        return "" if cell.lower() in _NOTHING else cell
    return f"{cell:.15g}"


def lacks_figure(cell: Cell) -> bool:
    """Whether a cell is one of the ways of saying that there is no figure."""
    return isinstance(cell, str) and (not text_of(cell) or bool(_NO_FIGURE.fullmatch(cell.lower())))


def starts_as_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(_STARTS_AS_NUMBER.match(cell))


def letter(index: int) -> str:
    """A column's name in a spreadsheet: A, B, ..., AA."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
