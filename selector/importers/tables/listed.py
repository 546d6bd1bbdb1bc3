"""One row a curve, with a list of figures in each cell: `[0, 10, 20]` or `0;10;20`."""

import re

from selector.catalog.columns import MEASURES, VOCABULARY
from selector.errors import InputError
from selector.importers.tables.draft import Block, Draft, Reshaped, Sides, cell_at, chosen, name_of
from selector.tables.cells import Cell
from selector.tables.headers import find_header


def _items(cell: Cell) -> list[str]:
    text = str(cell)
    if re.fullmatch(r"[\[({].*[\])}]", text):
        text = text[1:-1].strip()
        return re.split(r" ?[;|] ?" if re.search("[;|]", text) else r" ?, ?| ", text)
    return re.split(r" ?[;|] ?|, ", text)


def read_listed(block: Block) -> Reshaped | None:
    header = find_header(block.sheet, VOCABULARY, block.options)
    if header is None or "flow" not in header.names:
        return None
    sample = block.sheet.rows[header.end : header.end + 5]
    lists = {
        column: heading
        for column, heading in enumerate(header.headings)
        if name_of(heading) in MEASURES
        and any(len(_items(cell_at(row, column))) > 2 for row in sample)
    }
    if len(lists) < 2:
        return None
    sides = Sides({c: heading for c, heading in enumerate(header.headings) if c not in lists})
    rows, draft = block.sheet.all_rows(), Draft(block.sheet)
    for index, row in enumerate(rows[header.end :], header.end):
        series = {c: _items(row[c]) for c in lists if cell_at(row, c) not in ("", "[]")}
        if len(set(map(len, series.values()))) > 1:
            place = f"row {block.sheet.number_of(index)}"
            raise InputError(block.sheet.problem(place, "has lists of different lengths"))
        entries = draft.without_best_efficiency(index, sides.entries(row))
        for point in zip(*series.values(), strict=True):
            own = zip((chosen(lists[column]) for column in series), point, strict=True)
            draft.add(index, [*entries, *own])
    return draft.finished("one row a curve, with lists in its cells", header.start)
