"""Tables with one row a point or a size, with or without a column that names the quantity."""

import re
from dataclasses import replace

from selector.catalog.columns import FIELDS, VOCABULARY
from selector.importers.tables.draft import (
    Block,
    Draft,
    Reshaped,
    Sides,
    cell_at,
    chosen,
    has_figures,
    name_of,
    named,
    with_unit,
)
from selector.importers.tables.names import read_quantity
from selector.tables.cells import Sheet, starts_as_number, text_of
from selector.tables.fields import Field, Heading, Vocabulary
from selector.tables.headers import Header, find_header
from selector.tables.table import name_rows

_QUANTITY = ("variable", "parameter", "measure", "data type", "curve", "curve type", "series")
_UNIT = re.compile(r"(?i)(?<![a-z])(units?|uom|unidade?|einheit)(?![a-z])")
WITH_QUANTITY = Vocabulary(
    (
        *FIELDS,
        Field("quantity", synonyms=_QUANTITY),
        Field("value", ("number",), ("y", "y value", "valor", "wert")),
        Field("unit", synonyms=("units", "uom", "y unit", "unidad", "unidade", "einheit")),
        Field("x", ("number",), ("x value",)),
    )
)


def read_plain(block: Block) -> Reshaped | None:
    header = find_header(block.sheet, VOCABULARY, block.options)
    if header is None:
        return None
    contours = name_of(block.quantity) == "efficiency" and {"head", "efficiency"} <= header.names
    sheet = _with_units_in_cells(block.sheet, header)
    return Reshaped("one row a point or a size", sheet, header, header.start, [], contours)


def _with_units_in_cells(sheet: Sheet, header: Header) -> Sheet:
    """Move the texts of `flow unit`, or of `Unit` just after `Flow`, behind their figures."""
    bare = {
        heading.field.name: index
        for index, heading in enumerate(header.headings)
        if heading.field and heading.field.needs_unit and not VOCABULARY.read(heading.text).unit
    }
    pairs = []
    for index, heading in enumerate(header.headings):
        if bare and not heading.field and _UNIT.search(heading.text):
            rest = _UNIT.sub("", heading.text).strip(" _.")
            of = VOCABULARY.read(rest) if rest else header.headings[max(index - 1, 0)]
            if name_of(of) in bare:
                pairs.append((bare[name_of(of)], index))
    if not pairs:
        return sheet
    rows = [list(row) for row in sheet.all_rows()]
    for row in rows[header.end :]:
        for figure, unit in pairs:
            if starts_as_number(cell_at(row, figure)) and cell_at(row, unit):
                row[figure], row[unit] = f"{text_of(row[figure])} {row[unit]}", ""
    return replace(sheet, rows=rows, bulk=None)


def _as_catalog_column(heading: Heading) -> Heading:
    if name_of(heading) == "x":
        return named("flow", heading.text)
    return heading if name_of(heading) in ("", *VOCABULARY.fields) else Heading(heading.text)


def read_quantity_column(block: Block) -> Reshaped | None:
    """Read rows such as `A, head, 20, 48.5, m`, which name the quantity of their value."""
    header = find_header(block.sheet, WITH_QUANTITY, block.options)
    if header is None or not {"quantity", "value"} <= header.names:
        return None
    places = {name_of(heading): index for index, heading in enumerate(header.headings)}
    own = {places.get(name, -1) for name in ("quantity", "value", "unit")}
    sides = Sides(
        {
            index: _as_catalog_column(heading)
            for index, heading in enumerate(header.headings)
            if index not in own
        }
    )
    rows, draft, skipped, name = block.sheet.all_rows(), Draft(block.sheet), [], ""
    for index in range(header.end, len(rows)):
        row = rows[index]
        if not has_figures(row):
            continue
        name, entries = text_of(cell_at(row, places["quantity"])) or name, sides.entries(row)
        renamed = block.heading(name, -1)
        quantity = renamed if renamed.field else read_quantity(name)
        if quantity is None:
            skipped.append(block.sheet.number_of(index))
            continue
        cell = cell_at(row, places["value"])
        if unit := text_of(cell_at(row, places["unit"])) if "unit" in places else "":
            quantity = with_unit(
                replace(quantity, unit=None, fault=f"'{unit}' is not its unit"), [unit]
            )
        draft.add(index, [*entries, (chosen(quantity), cell)])
    if skipped:
        draft.notes.append(f"{name_rows(skipped)} skipped: the quantity is not known")
    return draft.finished("one row a value, with a column that names the quantity", header.start)
