"""What a maker's file holds beside its pumps' columns: statements, and things passed over."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np
import pandas as pd

from selector.catalog.columns import VOCABULARY, is_limit
from selector.catalog.rows import Rows
from selector.tables.cells import Cell, Location, Sheet, starts_as_number, text_of
from selector.tables.table import Skipped, Table
from selector.vocabulary.limits import (
    PRESSURE_CLASS,
    is_about_conditions,
    is_about_limit,
    likely_limit,
)

_MOST_SHOWN = 6
_MOST_ROWS = 5000  # of a sheet that is passed over, in which limits are looked for
_LONGEST_TEXT = 160
_MOST_KEYS = 4  # a row with more cells of words is a table's header
_FIGURE = re.compile(r"(?<![m/])\d|/\d")  # the 3 of m3/h is none


@dataclass(frozen=True)
class Statement:
    """A line with a figure that no reader has placed. `accounting` decides what becomes of it."""

    location: Location
    text: str
    models: tuple[str, ...] = ()  # none: every pump of its file
    sure: bool = True  # else it may be about something other than those pumps
    quotation: bool = False  # it stands beside a buyer's duty


@dataclass(frozen=True)
class LeftOut:
    """Something that is not in the catalog. A `limit` makes its pumps conditional."""

    location: Location
    why: str
    figures: Mapping[str, str]  # by model; under "", what belongs to no one model
    limit: bool = False
    column: str = ""  # a figure in this column settles the limit
    unproved: bool = False  # it is a reading of a picture, and the user's acceptance settles it

    @property
    def words(self) -> str:
        """All but the name of the file."""
        shown = brief([text for text in self.figures.values() if text], "; ", 3)
        heading = self.location.inside + (f" ({self.why})" if self.why else "")
        effect = "; this is an open point, so its pumps are conditional" * self.limit
        return ": ".join(filter(None, (heading.strip(), shown))) + effect

    def __str__(self) -> str:
        return f"{self.location.file}: {self.words}"


def line_of(cells: Iterable[Cell], sheet: Sheet) -> str:
    """A row's cells as one line, in which a key after a figure starts a new sentence."""
    line = ""
    for text, _ in groupby(filter(None, map(text_of, cells))):
        if sheet.separator == "," and re.search(r"\d$", line) and text[0].isdigit():
            mark = ","  # a decimal comma or a thousands mark has split the figure
        elif re.search(r"\d", line) and re.match(r"[^\W\d]{3,}.*[ :]", text):
            mark = "; "
        else:
            mark = " "
        line = f"{line}{mark}{text}" if line else text
    return line


def brief(texts: Sequence[str], mark: str = ", ", most: int = _MOST_SHOWN) -> str:
    """The first few distinct texts, and how many more there are."""
    distinct = list(dict.fromkeys(texts))
    shown = [t if len(t) <= _LONGEST_TEXT else f"{t[:_LONGEST_TEXT]}..." for t in distinct[:most]]
    return mark.join(shown) + (f" and {len(distinct) - most} more" if len(distinct) > most else "")


def models_of(rows: Rows) -> list[str]:
    return [name for name in rows.text("model").unique() if name]


def skipped_columns(table: Table, rows: Rows, replaced: Collection[str] = ()) -> Iterator[LeftOut]:
    """The columns that were passed over. The user's values stand for those `replaced`."""
    for column in table.skipped:
        restated = column.asked and _is_restated(column, rows, replaced)
        if not restated and (figures := _by_model(column, table, rows)):
            limit = _is_limit(column, replaced, rows.numbers)
            yield LeftOut(table.sheet.at(f"column '{column.name}'"), column.why, figures, limit)


def dropped_rows(table: Table, rows: Rows) -> list[Statement]:
    """The titles and footnotes among a table's rows."""
    models = tuple(models_of(rows)) if table.dropped else ()
    return [
        Statement(table.sheet.at(f"row {number}"), line_of(cells, table.sheet), models)
        for number, cells in table.dropped.items()
    ]


def _is_restated(column: Skipped, rows: Rows, replaced: Collection[str]) -> bool:
    """Whether the user's value for a column is the one that the file has."""
    known = VOCABULARY.read(column.name).field
    if not (known and known.name in replaced):
        return False
    return set(column.cells.cells) <= set(rows.text(known.name).categories)


def _is_limit(column: Skipped, replaced: Collection[str], read: Collection[str]) -> bool:
    known = VOCABULARY.read(column.name).field
    name = known.name if known else likely_limit(column.name)
    if name in replaced or column.superseded:
        return False
    if known:
        return is_limit(name) and name not in ("max_flow", "max_head")
    if is_about_limit(column.name):
        return True
    # Cells that differ only in long figures are judged once.
    cells = re.sub(r"\d{3,}", "0", "\n".join(map(text_of, column.cells.cells)))
    stated = [f"{column.name} {text}" for text in set(cells.splitlines()) if re.search(r"\d", text)]
    if "max_pressure" in read:  # the flanges' class adds nothing to the pump's own rating
        stated = [PRESSURE_CLASS.sub("", text) for text in stated]
    # Beside a curve, a single figure may be the condition of its test.
    rated = any("flow" not in read or re.search(r"\d ?- ?\+?\d", text) for text in stated)
    return (rated and is_about_conditions(column.name)) or any(map(is_about_limit, stated))


def _by_model(column: Skipped, table: Table, rows: Rows) -> dict[str, str]:
    models, cells = rows.text("model"), column.cells.cells
    codes = column.cells.codes if table.kept is None else column.cells.codes[table.kept]
    names, texts = models.categories.tolist(), list(map(text_of, cells))
    found: dict[str, list[str]] = {}
    for pair in pd.unique(models.codes.astype(np.int64) * len(cells) + codes).tolist():
        if text := texts[pair % len(cells)]:
            found.setdefault(names[pair // len(cells)], []).append(text)
    return {model: brief(own) for model, own in found.items()}


def statements_of(sheet: Sheet, models: Sequence[str] = ()) -> list[Statement]:
    """What a sheet that is not read as a table may say of its file's pumps.

    A limit's heading goes with the figures beside it, or else with those below it.
    """
    found: dict[str, Statement] = {}
    rows = sheet.rows[:_MOST_ROWS]
    for index, row in enumerate(rows):
        texts = list(map(text_of, row))
        worded = [i for i, text in enumerate(texts) if text and not _FIGURE.search(text)]
        limits = [i for i in worded if is_about_limit(texts[i])]
        columns = [i for i in limits if not any(map(starts_as_number, row[i + 1 : i + 3]))]
        lines = []
        for column in columns:
            below = (text_of(r[column]) for r in rows[index + 1 :] if column < len(r))
            cells = [cell for cell in below if cell not in ("", texts[column])]
            lines.append(f"{texts[column]}: {brief(cells, ' ')}")
        # The headings of a table make no sentence together.
        is_header = limits == columns and (columns or len({texts[i] for i in worded}) > _MOST_KEYS)
        lines += texts if is_header else [line_of(row, sheet)]
        number = sheet.number_of(index)  # the keys of a JSON file stand in no row
        place = sheet.at(f"row {number}" if number else "")
        for line in filter(_FIGURE.search, lines):
            found.setdefault(line, Statement(place, line, tuple(models), sure=False))
    return list(found.values())
