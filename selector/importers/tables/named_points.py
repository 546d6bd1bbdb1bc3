"""A test record: a row for each quantity, under points with names such as `Shut-off`, `Rated`."""

import re
from itertools import pairwise

from selector.importers.tables.draft import TOP_ROWS, Block, Draft, Reshaped, cell_at, name_of
from selector.tables.cells import Cell, lacks_figure, starts_as_number, text_of
from selector.tables.fields import Heading

_LEAST_POINTS = 3
_CODE = re.compile(r"\d")  # A name with a digit is a model's, or a step.


def read_named_points(block: Block) -> Reshaped | None:
    rows = block.sheet.rows
    if len(rows) > TOP_ROWS:
        return None
    for top, (names, row) in enumerate(pairwise(rows)):
        columns = _figure_columns(row)
        texts = [text_of(cell_at(names, column)) for column in columns]
        named = all(text and not _CODE.search(text) for text in texts)
        if len(set(texts)) == len(texts) >= _LEAST_POINTS and named:
            return _read(block, top, columns)
    return None


def _figure_columns(row: list[Cell]) -> list[int]:
    """The columns after a row's label."""
    words = [i for i, cell in enumerate(row) if not (starts_as_number(cell) or lacks_figure(cell))]
    return [i for i in range(words[-1] + 1, len(row)) if row[i] != ""] if words else []


def _read(block: Block, top: int, columns: list[int]) -> Reshaped | None:
    rows = block.sheet.rows
    headings = {
        index: _heading(block, row[: columns[0]])
        for index, row in enumerate(rows)
        if index > top and any(starts_as_number(cell_at(row, column)) for column in columns)
    }
    names = [name_of(heading) for heading in headings.values()]
    of_flow = {heading.unit for heading in headings.values() if name_of(heading) == "flow"}
    # Under the names of models, the rows are ratings. Flows that come again are another pump's.
    of_models = name_of(_heading(block, rows[top][: columns[0]])) == "model"
    if of_models or not 0 < names.count("flow") == len(of_flow):
        return None
    if not {"head", "pressure"} & set(names):
        return None
    draft = Draft(block.sheet)
    for column in columns:
        draft.add(top, [(heading, cell_at(rows[i], column)) for i, heading in headings.items()])
    return draft.finished("one column a point", top)


def _heading(block: Block, cells: list[Cell]) -> Heading:
    """A row's name and unit, without the line's number before them."""
    texts = (text for text in map(text_of, cells) if text and not starts_as_number(text))
    return block.heading(" ".join(dict.fromkeys(texts)), -1)
