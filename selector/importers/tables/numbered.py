"""One row a pump, with its points in numbered columns: q1, q2, q3, h1, h2, h3."""

import re
from dataclasses import replace

from selector.importers.tables.draft import (
    TOP_ROWS,
    Block,
    Draft,
    Reshaped,
    Sides,
    cell_at,
    chosen,
    has_figures,
    name_of,
    with_unit,
)
from selector.importers.tables.names import read_quantity
from selector.tables.cells import lacks_figure, letter, text_of
from selector.tables.fields import Heading
from selector.tables.headers import CHOSEN

_NUMBERED = re.compile(r"(.*?[^\W\d_].*?)[ _#.-]*(\d{1,2})((?:[ _,]*[\[(].*|[ _,]+\D.*)?)")
_POINT_FIRST = re.compile(r"(?:point|pt|p)[ _]?(\d{1,2})[ _.:-]+(\D.*)", re.IGNORECASE)

Series = dict[int, tuple[int, Heading]]  # column -> the number of its point, and its quantity


def read_numbered(block: Block) -> Reshaped | None:
    for start, row in enumerate(block.sheet.rows[:TOP_ROWS]):
        if has_figures(row) or len(row) < 4:
            continue
        series = _series(block, [text_of(cell) for cell in row])
        names = [name_of(heading) for _, heading in series.values()]
        if names.count("flow") >= 2 and names.count("head") + names.count("pressure") >= 2:
            return _read(block, start, series)
    return None


def _series(block: Block, texts: list[str]) -> Series:
    series = {}
    for index, text in enumerate(texts):
        if len(text) > 80 or block.heading(text, index).rank == CHOSEN:
            continue
        if match := _POINT_FIRST.fullmatch(text):
            number, name = match[1], match[2]
        elif match := _NUMBERED.fullmatch(text):
            number, name = match[2], match[1] + match[3]
        else:
            continue
        renamed = block.heading(name, index)
        if quantity := renamed if renamed.rank == CHOSEN else read_quantity(name):
            series[index] = (int(number), replace(quantity, text=name))
    # P2 and NPSH3 are names, unless the quantity is numbered through the points as the flow is.
    flows = {number for number, heading in series.values() if name_of(heading) == "flow"}
    return {
        index: (number, heading)
        for index, (number, heading) in series.items()
        if not block.heading(texts[index], index).field
        or flows <= {n for n, other in series.values() if other.field == heading.field}
    }


def _read(block: Block, start: int, series: Series) -> Reshaped:
    rows = block.sheet.all_rows()
    below = rows[start + 1] if start + 1 < len(rows) and not has_figures(rows[start + 1]) else []
    points: dict[int, dict[int, Heading]] = {}
    stated = [(h.field, h.unit.text) for _, h in series.values() if h.unit]
    for index, (number, heading) in series.items():
        units = [text_of(cell_at(below, index)), *(u for of, u in stated if of == heading.field)]
        points.setdefault(number, {})[index] = chosen(with_unit(heading, units))
    sides = Sides(
        {
            index: block.stacked_heading([text_of(cell), text_of(cell_at(below, index))], index)
            for index, cell in enumerate(rows[start])
            if index not in series
        }
    )
    draft = Draft(block.sheet)
    for number, columns in list(points.items()):
        if len(columns) < 2:
            draft.notes.append(f"column {letter(min(columns))} skipped: it has no partner")
            del points[number]
    for index in range(start + 1, len(rows)):
        row = rows[index]
        if not has_figures(row):
            continue
        entries = draft.without_best_efficiency(index, sides.entries(row))
        before = len(draft)
        for place, columns in enumerate(points.values()):
            cells = [(heading, cell_at(row, column)) for column, heading in columns.items()]
            # Rows with fewer points than columns are often padded with zeros.
            padding = place > 0 and all(cell in ("0", 0.0, "") for _, cell in cells)
            if not padding and not all(lacks_figure(cell) for _, cell in cells):
                draft.add(index, [*entries, *cells])
        if len(draft) == before:
            draft.add(index, entries)
    return draft.finished("numbered columns, one row a curve", start)
