"""Curves side by side: pairs of columns from a digitizer, or one flow column and many curves."""

import re
from dataclasses import dataclass, replace

from selector.importers.tables.draft import (
    CELLS,
    TOP_ROWS,
    Block,
    Draft,
    Entry,
    Reshaped,
    Sides,
    cell_at,
    chosen,
    name_of,
    named,
    with_unit,
)
from selector.importers.tables.names import Label
from selector.importers.tables.series_columns import SeriesColumn, find_header_rows, read_columns
from selector.importers.tables.stacked import is_one_curve
from selector.importers.tables.steps import AXES
from selector.tables.cells import lacks_figure, letter, starts_as_number
from selector.tables.fields import Heading
from selector.tables.headers import CHOSEN
from selector.tables.options import Question, Unclear

CURVE_NAMES = "names of the curves"

_VOLTAGE = re.compile(r"(?i)@? ?\d+ ?v(olts?)? ?([ad]c)?")

Group = tuple[SeriesColumn, list[SeriesColumn]]  # x values, and the curves against them


@dataclass(frozen=True)
class _Curve:
    x_column: int
    x: Heading
    y_column: int
    y: Heading
    facts: list[Entry]
    twins: dict[int, Heading]  # by column; reading holds them against x and y

    @property
    def is_contour(self) -> bool:
        return name_of(self.y) == "head" and any(name_of(h) == "efficiency" for h, _ in self.facts)


def read_side_by_side(block: Block) -> Reshaped | None:
    rows = block.sheet.rows[:TOP_ROWS]
    found = find_header_rows(block, rows)
    if found is None or is_one_curve(block):
        return None
    header, body = found
    columns = read_columns(block, [rows[index] for index in header], rows[body:])
    groups = _groups(_with_twins(_series(columns)))
    if not groups or (header and not _is_side_by_side(block, groups)):
        return None
    top = header[0] if header else body
    curves = [_curve(block, top, x, y) for x, ys in groups for y in ys if _is_curve(y, ys)]
    used = {index for curve in curves for index in (curve.x_column, curve.y_column, *curve.twins)}
    sides = Sides({c.index: c.side or Heading(c.text) for c in columns if c.index not in used})
    rows, draft = block.sheet.all_rows(), Draft(block.sheet)
    beside = {index: sides.entries(rows[index]) for index in range(body, len(rows))}
    for curve in curves:
        for index, entries in beside.items():
            x, y = cell_at(rows[index], curve.x_column), cell_at(rows[index], curve.y_column)
            if starts_as_number(y) or (y and starts_as_number(x) and not lacks_figure(y)):
                twins = [(h, cell_at(rows[index], column)) for column, h in curve.twins.items()]
                draft.add(index, [*entries, *curve.facts, (curve.x, x), (curve.y, y), *twins])
    return draft.finished("curves side by side", top, contours=any(c.is_contour for c in curves))


def _series(columns: list[SeriesColumn]) -> list[SeriesColumn]:
    """`Head A` and `Head B` name two pumps; `Head loss` beside a plain `Head` names none."""
    series = [column for column in columns if column.side is None]
    plain = [column for column in series if column.quantity and not (column.rest or column.facts)]
    has_model = any(name_of(column.side) == "model" for column in columns)
    if has_model or len({name_of(column.quantity) for column in plain} & set(AXES)) > 1:
        return [column for column in series if column.mark or not column.rest]
    return series


def _with_twins(series: list[SeriesColumn]) -> list[SeriesColumn]:
    """Join a column to the one before it, if it gives the same curve in another unit."""
    joined: list[SeriesColumn] = []
    for column in series:
        own, last = column.quantity, joined[-1].quantity if joined else None
        alike = (
            own
            and last
            and own.field == last.field
            and own.unit
            and last.unit not in (None, own.unit)
        )
        if alike and (column.facts, column.rest, column.mark) == (
            joined[-1].facts,
            joined[-1].rest,
            "",
        ):
            joined[-1] = replace(joined[-1], twins=(*joined[-1].twins, column))
        else:
            joined.append(column)
    return joined


def _groups(series: list[SeriesColumn]) -> list[Group]:
    groups: list[Group] = []
    axis = next((name_of(c.quantity) for c in series if c.quantity and not c.mark), "")
    for column in series:
        is_x = column.mark == "x" or (not column.mark and name_of(column.quantity) == axis != "")
        if is_x and (not groups or groups[-1][1]):
            groups.append((column, []))
        elif groups and not is_x:
            groups[-1][1].append(column)
    return [(x, ys) for x, ys in groups if ys]


def _is_side_by_side(block: Block, groups: list[Group]) -> bool:
    """Whether there is more here than a plain table with one row a point."""
    x, ys = groups[0]
    if x.mark or name_of(x.quantity) not in AXES:
        return bool(x.mark)
    if len(groups) > 1:
        units = [axis.quantity.unit for axis, _ in groups if axis.quantity]
        return len(set(units)) < len(units) or any(axis.rest or axis.facts for axis, _ in groups)
    known = [y for y in ys if y.quantity]
    if not known:
        # Beside columns of ratings, an unknown column is no curve.
        return bool(block.quantity or block.answer(CELLS) or ys[0].facts or x.index == 0)
    if len(ys) == 1 and name_of(block.heading(ys[0].text, ys[0].index)) != name_of(ys[0].quantity):
        return True  # only the sheet's name says what it is
    several = len({name_of(y.quantity) for y in known})
    named_apart = len({(name_of(y.quantity), y.rest, *y.facts.values()) for y in known}) > several
    return named_apart or any(column.facts and not column.rest for column in (x, *ys))


def _is_curve(y: SeriesColumn, ys: list[SeriesColumn]) -> bool:
    """Among columns that name their quantity, one that does not is something else."""
    if y.quantity or y.mark or (y.facts and not y.rest):
        return True
    if any(other.mark for other in ys):
        return False  # beside a digitizer's X and Y, it says which curve they are on
    unnamed = not (y.facts or y.rest)
    return not any(other.quantity for other in ys) and (not unnamed or len(ys) == 1)


def _curve(block: Block, top: int, x: SeriesColumn, y: SeriesColumn) -> _Curve:
    facts, label = x.facts | y.facts, Label(rest=y.rest or x.rest)
    value = y.quantity or block.answer(CELLS) or block.quantity
    value = value or block.titled_quantity(top, name_of(x.quantity))
    of_efficiency = "efficiency" in (y.topic, name_of(block.quantity))
    if "efficiency" in facts and name_of(value) in ("", "efficiency"):
        value = named("head")  # a contour is drawn on the chart of head against flow
    if re.fullmatch(r"(all|[\d.]+)_.*", label.rest):
        cause = f"the name '{y.text}' has parts that it does not explain"
        problem = block.sheet.problem(f"column {letter(x.index)}", cause)
        example = "{impeller}_{stages}_{quantity}"
        raise Unclear.asking([Question("series_name", "", problem, example)])
    if value is None:
        errors = [block.asking(CELLS, top, "does not say what quantity its curves hold", "head")]
        if not (x.quantity or any(x.units) or block.options.units):  # so that one more try will do
            errors += [
                Unclear.asking([Question("units", name, block.sheet.problem(place, "has no unit"))])
                for name, index in (("flow", x.index), ("head", y.index))
                for place in [f"column {letter(index)}"]
            ]
        raise Unclear.joining([*errors])
    if label.number:
        is_level = of_efficiency and name_of(value) == "head"
        facts["efficiency" if is_level else "impeller"] = label.number
    elif _VOLTAGE.fullmatch(label.rest):
        facts["variant"] = label.rest.lstrip("@ ")
    elif label.rest:
        facts.setdefault("model", label.rest)
    axis = x.quantity
    if axis is None or (x.mark and axis.field == value.field and axis.rank != CHOSEN):
        axis = with_unit(named("pressure" if name_of(value) == "flow" else "flow", "X"), x.units)
    value = with_unit(replace(value, text="Y" if y.mark else value.text), y.units)
    entries: list[Entry] = [(named(name, CURVE_NAMES), text) for name, text in facts.items()]
    twins = {twin.index: chosen(twin.quantity) for twin in (*x.twins, *y.twins) if twin.quantity}
    return _Curve(x.index, chosen(axis), y.index, chosen(value), entries, twins)
