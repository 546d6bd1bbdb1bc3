"""Ratings with a column a size and a row a figure, as data sheets print them."""

from selector.importers.tables.draft import (
    TOP_ROWS,
    Block,
    Draft,
    Reshaped,
    cell_at,
    name_of,
    named,
)
from selector.tables.cells import Cell, lacks_figure, starts_as_number, text_of
from selector.tables.fields import Heading

_CAPACITIES = {"max_flow", "max_head", "displacement"}


def read_transposed(block: Block) -> Reshaped | None:
    rows = block.sheet.rows
    if len(rows) > TOP_ROWS:
        return None
    found = ((index, _first_figure(block, row)) for index, row in enumerate(rows))
    first, start = next(((index, start) for index, start in found if start), (0, 0))
    sizes = [c for c in range(start, len(rows[first])) if rows[first][c] != ""] if start else []
    full = [i for i in range(first) if sizes and all(cell_at(rows[i], c) != "" for c in sizes)]
    if not full:
        return None
    top = next((i for i in full if name_of(_heading(block, rows[i][:start])) == "model"), full[0])
    headings, label = {top: named("model", text_of(rows[top][0]))}, ""
    for index in range(top + 1, len(rows)):
        if any(rows[index][start:]):
            label = text_of(rows[index][0]) or label  # the same figure again, in another unit
            headings[index] = _heading(block, [label, *rows[index][1:start]])
    names = set(map(name_of, headings.values())) - {""}
    if len(names) < 3 or {"flow", "head"} <= names:
        return None
    draft = Draft(block.sheet)
    for column in range(start, len(rows[top])):
        if rows[top][column] != "":
            draft.add(top, [(h, _figure(rows[i], start, column)) for i, h in headings.items()])
    for index, heading in headings.items():
        if heading.field and len(sizes) > 1 and not any(rows[index][start + 1 :]):
            draft.notes.append(f"'{heading.text}' is written once, and taken for every size")
    return draft.finished("one column a size", top)


def _heading(block: Block, cells: list[Cell]) -> Heading:
    """Read a row's name, its unit, and perhaps a symbol between them."""
    texts = [text for text in map(text_of, cells) if text] or [""]
    tried = [" ".join(texts), f"{texts[0]} [{texts[-1]}]"][: len(texts)]
    headings = [block.heading(text, -1) for text in tried]
    return next((heading for heading in headings if heading.field), headings[0])


def _first_figure(block: Block, row: list[Cell]) -> int:
    """Where the figures start in a row that gives the capacity of several sizes; else 0."""
    start = next((c for c, cell in enumerate(row[:4]) if starts_as_number(cell)), 0)
    if not any(row[:start]) or name_of(_heading(block, row[:start])) not in _CAPACITIES:
        return 0
    figures = [cell for cell in row[start:] if not lacks_figure(cell)]
    return start if len(figures) > 1 and all(map(starts_as_number, figures)) else 0


def _figure(row: list[Cell], start: int, column: int) -> Cell:
    """A figure that is written once, in the first column, is merged over all the sizes."""
    return cell_at(row, column if any(cell != "" for cell in row[start + 1 :]) else start)
