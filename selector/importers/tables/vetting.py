"""Finish a table that was read from a page, where nobody can mend a cell before it is imported."""

from dataclasses import replace

import numpy as np

from selector.catalog.columns import KEYS, MEASURES
from selector.catalog.rows import Rows
from selector.catalog.statements import LeftOut
from selector.importers.tables.parts import Part
from selector.importers.tables.smoothness import OF_A_POINT, without_slips


def vetted(part: Part, *, recognised: bool) -> Part:
    part = _without_unreadable(part)
    part = without_slips(part) if recognised else part
    return replace(part, rows=_joined_by_pressure(part.rows))


def _without_unreadable(part: Part) -> Part:
    """A cell such as `Do not run here` is listed, and is no fault of the catalog."""
    rows, sheet = part.rows, part.tables[0].sheet
    keep, left_out = np.ones(len(rows), bool), []
    for fault in (fault for fault in rows.faults if fault.field in MEASURES):
        model, place = str(rows.text("model")[fault.position]), rows.row_numbers[fault.position]
        figures = {model: f"{fault.field} '{fault.text}'"}
        left_out.append(LeftOut(sheet.at(f"row {place}"), "it is no single figure", figures))
        keep[fault.position] &= fault.field not in OF_A_POINT
    rows = replace(rows, faults=[fault for fault in rows.faults if fault.field not in MEASURES])
    return replace(part, rows=rows.take(keep), left_out=[*part.left_out, *left_out])


def _joined_by_pressure(rows: Rows) -> Rows:
    """A row of flows and a row of powers under the same pressures give one point for each."""
    pressures = np.fmax(rows.number("pressure"), rows.number("head"))
    lacks_flow = np.isnan(rows.number("flow"))
    if not (lacks_flow & np.isfinite(pressures)).any():
        return rows
    keys = np.column_stack(
        [rows.text("model").codes, pressures, *(np.nan_to_num(rows.number(key)) for key in KEYS)]
    )
    points = {tuple(keys[position]): position for position in np.flatnonzero(~lacks_flow)}
    numbers = {name: values.copy() for name, values in rows.numbers.items()}
    keep = np.ones(len(rows), bool)
    for position in np.flatnonzero(lacks_flow):
        point = points.get(tuple(keys[position]))
        own = [n for n in MEASURES if n not in OF_A_POINT and np.isfinite(rows.number(n)[position])]
        if point is not None and own and all(np.isnan(numbers[name][point]) for name in own):
            for name in own:
                numbers[name][point] = numbers[name][position]
            keep[position] = False
    return replace(rows, numbers=numbers).take(keep)
