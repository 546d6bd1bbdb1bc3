"""Compare a sheet with what was made of it, and find each figure that was not taken.

The layouts are not asked what they passed over, so none of them can lose a figure unseen.
"""

import re
from collections.abc import Iterable, Sequence

from selector.catalog.columns import MEASURES
from selector.catalog.statements import LeftOut, Statement, brief, line_of
from selector.importers.tables.draft import Reshaped, name_of
from selector.importers.tables.steps import read_step
from selector.tables.cells import Cell, Coded, Sheet, letter, text_of
from selector.tables.table import Table
from selector.vocabulary.bounds import bounds_in
from selector.vocabulary.limits import is_about_limit

# The digits of m3/h, P2 and 1/min are no figures.
_FIGURE = re.compile(r"(?<![^\W_])(?<!\d[.,])\d+(?:[.,]\d+)*(?!\d|/min)")


def _figures(cells: Iterable[Cell]) -> set[str]:
    return set(_FIGURE.findall("\n".join(map(text_of, cells))))


class Taken:
    """The texts that name a table's columns and pumps, and the figures among them."""

    def __init__(self, tables: Sequence[Table]) -> None:
        columns = [column for table in tables for column in table.columns]
        headings = [column.heading.text for column in columns]
        self.headings = "\n".join([*headings, *(s.name for t in tables for s in t.skipped)])
        naming = [c.cells for c in columns if name_of(c.heading) not in MEASURES]
        cells = [cell for column in naming if isinstance(column, Coded) for cell in column.cells]
        self.figures = _figures([self.headings, *cells])

    def names(self, cell: Cell) -> bool:
        """Whether a cell is a heading that was read, or a `key: value` whose key is one."""
        key = re.split("[:=]", text_of(cell))[0].strip("#/;! ")
        return bool(re.search(r"[^\W\d]", key)) and key in self.headings

    def lacks(self, cell: Cell) -> bool:
        if (
            isinstance(cell, str)
            and (is_about_limit(cell) or bounds_in(cell))
            and not self.names(cell)
        ):
            return True  # whatever its figure, which may well be met elsewhere by chance
        return not _figures([cell]) <= self.figures


def unplaced(
    sheet: Sheet, reshaped: Reshaped, tables: Sequence[Table], models: Sequence[str]
) -> tuple[list[Statement], list[LeftOut]]:
    """The lines and columns of a sheet whose figures are not in its table or its facts."""
    taken = Taken(tables)
    if reshaped.sheet.rows is sheet.rows:  # the table itself accounts for all below its header
        return unread_lines(sheet, range(reshaped.header.end), taken, models), []
    placed: dict[int, set[Cell]] = {}
    for index, row in enumerate(reshaped.sheet.rows):
        placed.setdefault(reshaped.sheet.number_of(index), set()).update(row)
    filled = [set(column) for column in zip(*reshaped.sheet.rows, strict=True)]
    first = min(placed)
    columns: dict[int, list[str]] = {}
    lines: dict[int, list[Cell]] = {}
    for index, row in enumerate(sheet.all_rows()):
        own = placed.get(sheet.number_of(index))
        if own is None:
            # A row of steps has all its figures in one column of the table.
            rest = set(map(_number, filter(taken.lacks, row)))
            if lost := min((rest - column for column in filled), key=len):
                in_header = sheet.number_of(index) < first and len(lost) < len(rest)
                lines[index] = [cell for cell in row if not in_header or _number(cell) in lost]
        elif not own.issuperset(filter(None, row)):
            known = _figures([*own, taken.headings])
            for column, cell in enumerate(row):
                if not _figures([cell]) <= known:
                    columns.setdefault(column, []).append(text_of(cell))
    found = []
    for column, texts in columns.items():
        limit = any(map(is_about_limit, texts))
        figures = dict.fromkeys(models if limit else [""], brief(texts))
        why = "no place is found for these figures"
        found.append(LeftOut(sheet.at(f"column {letter(column)}"), why, figures, limit))
    return _lines(sheet, lines, taken, models), found


def _number(cell: Cell) -> Cell:
    return step.number if (step := read_step(cell)) else cell


def unread_lines(
    sheet: Sheet, indexes: Iterable[int], taken: Taken, models: Sequence[str]
) -> list[Statement]:
    """Those of these titles and `key: value` lines that hold a figure which was not taken."""
    lines = {i: sheet.rows[i] for i in indexes if any(map(taken.lacks, sheet.rows[i]))}
    return _lines(sheet, lines, taken, models)


def _lines(
    sheet: Sheet, lines: dict[int, list[Cell]], taken: Taken, models: Sequence[str]
) -> list[Statement]:
    found = []
    for index, row in lines.items():
        cells = [cell for cell in row if taken.lacks(cell) or not taken.names(cell)]
        if re.search(r"\d", text := line_of(cells, sheet)) and (_figures(cells) or bounds_in(text)):
            found.append(Statement(sheet.at(f"row {sheet.number_of(index)}"), text, tuple(models)))
    return found


def whole_sheet(sheet: Sheet, why: str) -> list[LeftOut]:
    """The entry for a sheet, or a block of one, that is passed over; none if it is empty."""
    texts = [line_of(row, sheet) for row in sheet.rows]
    filled = [index for index, text in enumerate(texts) if text]
    if not filled:
        return []
    first, last = (sheet.number_of(filled[end]) for end in (0, -1))
    span = f"row {first}" if first == last else f"rows {max(first, 1)} to {last}"
    place = sheet.at("" if sheet.page else span)
    return [LeftOut(place, why, {"": brief([texts[index] for index in filled], "; ", 2)})]
