"""Columns whose cells hold two figures: a range, or one figure in two units."""

import re
from dataclasses import replace

from selector.tables.cells import Cell, Coded, Column
from selector.tables.fields import Heading, Vocabulary
from selector.tables.figures import lower_end
from selector.units import UnitError
from selector.vocabulary.words import words_of

_TWO_UNITS = re.compile(r"[\[( ]([A-Za-z]+) ?/ ?([A-Za-z]+)[\])]?$")


def in_first_unit(heading: Heading, column: Column) -> Column:
    """Under `Motor (kW/hp)`, `3/4` is 3 kW and no fraction."""
    both = _TWO_UNITS.search(heading.text) if heading.fault else None
    if not (both and heading.field and isinstance(column, Coded)):
        return column
    try:
        first, _ = map(heading.field.unit, both.groups())
    except UnitError:
        return column
    halves = [str(cell).split("/") for cell in column.cells]
    # A lone figure could be in either unit, so it is left without one.
    cells: list[Cell] = [
        f"{parts[0].strip()} {first.text}" if len(parts) == 2 and parts[0][:1].isdigit() else cell
        for cell, parts in zip(column.cells, halves, strict=True)
    ]
    return Coded(column.codes, cells)


def range_minimum(
    heading: Heading, column: Column, vocabulary: Vocabulary
) -> tuple[Heading, Column] | None:
    """The minimum that a column such as `Speed range` gives beside its maximum."""
    name = heading.field.name if heading.field else ""
    least = vocabulary.fields.get(f"min_{name[4:]}") if name.startswith("max_") else None
    if not (least and isinstance(column, Coded) and "range" in words_of(heading.text)):
        return None
    return replace(heading, field=least), Coded(column.codes, list(map(lower_end, column.cells)))
