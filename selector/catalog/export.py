"""Write catalog rows as a tidy CSV file or workbook, as a rule in the units they came in."""

import csv
import io
import math

import numpy as np
import pandas as pd

from selector.catalog.columns import FIELDS, MEASURES, TEXTS, VOCABULARY, kind_of
from selector.catalog.rows import Rows
from selector.catalog.tidy_files import usual_unit
from selector.errors import InputError, Problem
from selector.tables.cells import Cell, guarded
from selector.units import Unit, parse_unit

_MOST_WORKBOOK_ROWS = 1_048_575
# Curves are written in these, so that other programs can read them: metric first, then US.
_PLAIN_UNITS = {
    "flow": ("m3/h", "gpm", "L/s", "L/min", "L/h", "m3/s", "igpm"),
    "head": ("m", "ft"),
    "pressure": ("bar", "psi", "kPa"),
    "power": ("kW", "hp", "W", "cv"),
    "diameter": ("mm", "in"),
    "temperature": ("°C", "°F"),
}


def tidy_table(rows: Rows, units: dict[str, Unit]) -> list[list[Cell]]:
    """Return the header and the distinct rows. A cell that could not be read is kept as it was."""
    columns: dict[str, list[Cell]] = {}
    headings = {}
    held = {*rows.texts, *rows.numbers, *(fault.field for fault in rows.faults), "max_viscosity"}
    for name in (field.name for field in FIELDS if field.name in held):
        if name in TEXTS:
            columns[name], headings[name] = np.asarray(rows.text(name)).tolist(), name
        else:
            columns[name], headings[name] = _figures(rows, name, units.get(name))
    for fault in rows.faults:
        if fault.field:
            columns[fault.field][fault.position] = fault.text
    names = [name for name, cells in columns.items() if cells.count("") < len(cells)]
    distinct = dict.fromkeys(zip(*(columns[name] for name in names), strict=True))
    return [[headings[name] for name in names], *map(list, distinct)]


def _figures(rows: Rows, name: str, unit: Unit | None) -> tuple[list[Cell], str]:
    if not VOCABULARY.fields[name].needs_unit:
        return _cells(rows, name, None), name
    if unit is None or unit.kind != kind_of(name) or unit.kind == "fraction":
        unit = parse_unit(usual_unit(name), kind_of(name))
    else:
        unit = _plain(unit, keep_rare=name not in (*MEASURES, "impeller"))
    cells = _cells(rows, name, unit)
    if name == "max_viscosity":
        dynamic = _cells(rows, "max_dynamic_viscosity", parse_unit("cP", "dynamic_viscosity"))
        if all(cell == "" for cell in cells):
            return dynamic, f"{name} [cP]"
        cells = [a if b == "" else f"{b:.6f} cP" for a, b in zip(cells, dynamic, strict=True)]
    return cells, f"{name} [{unit.text}]"


def _plain(unit: Unit, *, keep_rare: bool) -> Unit:
    """The same unit in its plain spelling; for a rare one, the usual unit of its system."""
    plain = [parse_unit(text, unit.kind) for text in _PLAIN_UNITS.get(unit.kind, ())]
    same = (each for each in plain if math.isclose(each.to_si(1), unit.to_si(1), rel_tol=1e-6))
    return next(same, plain[unit.us] if plain and not keep_rare else unit)


def _cells(rows: Rows, name: str, unit: Unit | None) -> list[Cell]:
    if name not in rows.numbers:
        return [""] * len(rows)
    values = unit.from_si(rows.numbers[name]) if unit else rows.numbers[name]
    codes, distinct = pd.factorize(values)  # a blank gets -1, the last of the cells
    cells = [*(float(f"{value:.10g}") for value in distinct.tolist()), ""]
    return list(np.array(cells, dtype=object)[codes])


def as_csv(table: list[list[Cell]]) -> bytes:
    text = io.StringIO()
    written = {
        cell: guarded(cell) if isinstance(cell, str) else f"{cell:.10g}"
        for cell in set().union(*table)
    }
    csv.writer(text).writerows(map(written.__getitem__, row) for row in table)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles accents


def as_workbook(table: list[list[Cell]]) -> bytes:
    import xlsxwriter

    if len(table) > _MOST_WORKBOOK_ROWS:
        raise InputError(Problem("", "", "the catalog has too many rows for a workbook; use .csv"))
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet("catalog")
        sheet.freeze_panes(1, 0)
        sheet.set_column(0, len(table[0]) - 1, 16)
        for row, cells in enumerate(table):
            for column, cell in enumerate(cells):
                if not isinstance(cell, str):
                    sheet.write_number(row, column, cell)
                elif cell:  # as a string it is never a formula; reading drops one leading quote
                    sheet.write_string(row, column, guarded(cell) if cell[0] == "'" else cell)
    return content.getvalue()
