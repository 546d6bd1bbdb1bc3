"""Pressures or flows across the header, each over several columns: `50 psi` over `GPM, HP`."""

from itertools import pairwise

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
    with_keys_spread,
    with_unit,
)
from selector.importers.tables.spelling import read_printed_quantity
from selector.importers.tables.steps import Step, axis_at, read_step
from selector.tables.cells import Cell, lacks_figure, text_of
from selector.tables.fields import Heading

Group = tuple[Step, dict[int, Heading]]  # a step, and the quantity in each column below it


def read_grouped(block: Block) -> Reshaped | None:
    rows = block.sheet.rows[:TOP_ROWS]
    for index, (row, below) in enumerate(pairwise(rows[:-1])):
        if has_figures(below):
            continue
        units = [] if has_figures(rows[index + 2]) else rows[index + 2]
        groups = _groups(block, row, below, units)
        names = {name_of(heading) for _, columns in groups for heading in columns.values()}
        if len(groups) < 2 or len(names) < 2:
            continue
        axis = axis_at(block, index, min(groups[0][1]))
        if axis and name_of(axis) not in names and not {"flow", "head"} <= names:
            return _read(block, index, index + 2 + bool(units), axis, groups)
    return None


def _groups(block: Block, row: list[Cell], below: list[Cell], units: list[Cell]) -> list[Group]:
    groups: list[Group] = []
    for column, cell in enumerate(below):
        top = cell_at(row, column)
        if step := read_step(top):
            if not groups or groups[-1][0] != step:
                groups.append((step, {}))
        elif top != "" and groups:
            break
        if groups and (text := text_of(cell)):
            renamed = block.heading(text, column)
            quantity = renamed if renamed.field else read_printed_quantity(text)
            groups[-1][1][column] = with_unit(quantity or renamed, [str(cell_at(units, column))])
    return [group for group in groups if group[1]]


def _read(block: Block, index: int, body: int, axis: Heading, groups: list[Group]) -> Reshaped:
    rows, draft = block.sheet.all_rows(), Draft(block.sheet)
    used = {column for _, columns in groups for column in columns}
    above = rows[index - 1] if index else []
    named_above = not any(rows[index][: min(used)]) and any(above[min(used) :])
    top = index - named_above
    headings = {
        column: block.stacked_heading([text_of(cell_at(r, column)) for r in rows[top:body]], column)
        for column in range(max(map(len, rows[top:body])))
        if column not in used
    }
    sides = Sides(headings)
    if len(rows) <= TOP_ROWS:
        rows = rows[:body] + with_keys_spread(rows[body:], headings)
    for place, row in enumerate(rows[body:], body):
        if row in rows[top:body] or not has_figures([cell_at(row, column) for column in used]):
            continue
        below = rows[place + 1] if place + 1 < len(rows) else []
        if below == rows[index + 1]:  # the header again, with other steps
            groups = _groups(block, row, below, rows[body - 1] if body > index + 2 else [])
            continue
        entries = sides.entries(row)
        for step, columns in groups:
            cells = [(chosen(h) if h.field else h, cell_at(row, c)) for c, h in columns.items()]
            if not all(lacks_figure(cell) for _, cell in cells):
                draft.add(place, [*entries, (chosen(step.axis or axis), step.number), *cells])
    return draft.finished(f"{name_of(axis)} across the header, over several columns each", top)
