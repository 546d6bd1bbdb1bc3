"""Tables with one row a point or a size, with or without a column that names the quantity."""

import re
from dataclasses import replace

from selector.catalog.columns import FIELDS, VOCABULARY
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
    named,
    with_keys_spread,
    with_unit,
)
from selector.importers.tables.names import read_quantity
from selector.importers.tables.spelling import is_complete
from selector.importers.tables.stacked import find_stacked_header, has_merged_cells
from selector.importers.tolerances.tables import Evidence
from selector.tables.cells import Cell, Sheet, starts_as_number, text_of
from selector.tables.fields import Field, Heading, Vocabulary
from selector.tables.headers import CHOSEN, Header, find_header
from selector.tables.numbers import readings
from selector.tables.table import name_rows
from selector.vocabulary.wording import mentions

_QUANTITY = ("variable", "parameter", "measure", "data type", "curve", "curve type", "series")
_UNIT = re.compile(r"(?i)(?<![a-z])(units?|uom|unidade?|einheit)(?![a-z])")
_AT_SHAFT = r"shaft|brake|bhp|absorb\w*|absorvida|eje|eixo|wellenleistung|leistungsbedarf"
# The usual ratings of motors, in kW and in hp
_MOTOR_SIZES = {
    *(0.12, 0.18, 0.25, 0.37, 0.5, 0.55, 0.75, 1, 1.1, 1.5, 2, 2.2, 3, 3.7, 4, 5, 5.5, 7.5),
    *(9.2, 10, 11, 15, 18.5, 20, 22, 25, 30, 37, 40, 45, 50, 55, 60, 75, 90, 100, 110),
    *(125, 132, 150, 160, 200, 250, 300, 315),
}  # fmt: skip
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
    header = _best_header(block)
    if header is None:
        return None
    header = _with_motor_sizes(header, block.sheet.rows[header.end : header.end + TOP_ROWS])
    contours = name_of(block.quantity) == "efficiency" and {"head", "efficiency"} <= header.names
    sheet = _with_units_in_cells(block.sheet, header)
    if len(sheet.rows) <= TOP_ROWS and not sheet.bulk:
        body = sheet.rows[header.end :]
        if (spread := with_keys_spread(body, dict(enumerate(header.headings)))) is not body:
            sheet = replace(sheet, rows=sheet.rows[: header.end] + spread)
    return Reshaped("one row a point or a size", sheet, header, header.start, [], contours)


def _best_header(block: Block) -> Header | None:
    """Under merged headings, the lowest line alone may name the wrong figure."""
    plain = find_header(block.sheet, VOCABULARY, block.options)
    stacked = find_stacked_header(block)
    if stacked is None or (plain and plain.end > stacked.end):
        return plain
    if has_merged_cells(block.sheet.rows[stacked.start : stacked.end]) or plain is None:
        return stacked if len(stacked.names) > 1 else None
    better = (len(_complete(stacked)), stacked.score) > (len(_complete(plain)), plain.score)
    return stacked if better and plain.start >= stacked.start else plain


def _complete(header: Header) -> set[str]:
    return {name_of(heading) for heading in header.headings if is_complete(heading)}


def _with_motor_sizes(header: Header, body: list[list[Cell]]) -> Header:
    """Beside one point for each model, a bare `Power` in the steps of motors is their rating."""
    names = list(map(name_of, header.headings))
    if "model" not in names or "motor_power" in names:
        return header
    rows = [row for row in body if has_figures(row)]
    if len({cell_at(row, names.index("model")) for row in rows} - {""}) < len(rows):
        return header
    headings = list(header.headings)
    for index, heading in enumerate(headings):
        figures = [found for row in rows if (found := readings(cell_at(row, index)))]
        sizes = {min(found) for found in figures if found & _MOTOR_SIZES}
        is_bare = (
            names[index] == "power"
            and heading.rank != CHOSEN
            and not mentions(_AT_SHAFT, heading.text)
        )
        share = sum(bool(found & _MOTOR_SIZES) for found in figures) / max(len(figures), 1)
        if is_bare and len(sizes) > 1 and share >= Evidence.SHARE_OF_MOTOR_SIZES:
            headings[index] = replace(heading, field=VOCABULARY.fields["motor_power"])
    return replace(header, headings=headings)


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
