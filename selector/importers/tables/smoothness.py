"""Prove the figures of a table that was recognised in a picture: each curve must run smoothly."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from selector.catalog.columns import KEYS, MEASURES
from selector.catalog.rows import Rows
from selector.catalog.statements import LeftOut
from selector.display import format_number
from selector.hydraulics.roots import Array
from selector.importers.tables.parts import Part
from selector.importers.tolerances.tables import Smoothness

OF_A_POINT = ("flow", "head", "pressure")  # These only rise or only fall, and make a point.


def without_slips(part: Part) -> Part:
    """Leave out and list each figure that is out of line, as one that has lost its comma is."""
    rows, table = part.rows, part.tables[0]
    units = {column.field.name: column.heading.unit for column in table.columns}
    numbers = {name: values.copy() for name, values in rows.numbers.items()}
    keep, left_out = np.ones(len(rows), bool), []
    for positions in curves_of(rows):
        for name in (name for name in MEASURES if not np.isnan(rows.number(name)[positions[0]])):
            for position in positions[slips(rows.numbers[name][positions], name)]:
                value, unit = rows.numbers[name][position], units.get(name)
                text = f"{format_number(value / unit.scale, 4)} {unit.text}" if unit else ""
                place = table.sheet.at(f"row {rows.row_numbers[position]}")
                why = "it is out of line with the figures beside it, and may be misread"
                figures = {str(rows.text("model")[position]): f"{name} {text}".strip()}
                left_out.append(LeftOut(place, why, figures))
                numbers[name][position] = np.nan
                keep[position] &= name not in OF_A_POINT
    rows = replace(rows, numbers=numbers).take(keep)
    return replace(part, rows=rows, left_out=[*part.left_out, *left_out])


def curves_of(rows: Rows) -> Iterator[Array]:
    """The positions of the points of each curve, in the order in which they are printed."""
    keys = np.column_stack(
        [
            rows.text("model").codes,
            *(np.nan_to_num(rows.number(name)) for name in KEYS),
            *(np.isnan(rows.number(name)) for name in MEASURES),
        ]
    )
    groups = defaultdict(list)
    for position, key in enumerate(keys.tolist()):
        groups[tuple(key)].append(position)
    for positions in map(np.array, groups.values()):
        printed = rows.row_numbers[positions]
        if len(set(printed)) == len(printed):
            yield positions
        else:  # a curve along each row
            yield from (positions[printed == number] for number in np.unique(printed))


def slips(values: Array, name: str) -> list[int]:
    """The fewest figures without which the rest run smoothly. Where it may be either, both."""
    kept = list(range(len(values)))
    while _roughness(values[kept], name) > 0:
        if len(kept) <= Smoothness.FEWEST_POINTS:
            return list(range(len(values)))
        rest = [_roughness(np.delete(values[kept], index), name) for index in range(len(kept))]
        kept = [index for index, left in zip(kept, rest, strict=True) if left > min(rest)]
    return [index for index in range(len(values)) if index not in kept]


def _roughness(values: Array, name: str) -> float:
    """By how much the figures leave the room that their neighbours give them."""
    if len(values) < Smoothness.FEWEST_POINTS:
        return 0.0
    before, own, after = values[:-2], values[1:-1], values[2:]
    low, high = np.minimum(before, after), np.maximum(before, after)
    room = Smoothness.BESIDE.get(name, Smoothness.BESIDE["power"]) * high
    excess = np.maximum(np.maximum(low - own, own - high) - room, 0).sum()
    for end, next_one, third in (values[:3], values[:-4:-1]):
        step, size = next_one - third, max(next_one, third)
        reach = Smoothness.END_STEPS * abs(step) + Smoothness.END * size
        miss = max(abs(end - next_one - step) - reach, 0)
        if name in OF_A_POINT and step <= 0 and end < next_one:
            # A curve may fall steeply to its run-out, but a lost digit leaves even less.
            miss = max(Smoothness.RUN_OUT * (next_one + step) - end, 0)
        excess += miss if end else 0
    return float(excess)
