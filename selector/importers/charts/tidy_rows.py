"""Write the pumps of a chart as a tidy table, and their points as traces on the page."""

from collections.abc import Iterator

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.charts.curves import Curve
from selector.importers.charts.naming import Pump
from selector.importers.charts.page_charts import ChartReading
from selector.importers.model import Trace
from selector.importers.pages.geometry import mapped, turned
from selector.importers.tolerances.curves import Pens, Shapes
from selector.tables.cells import Cell, Sheet
from selector.vocabulary.units import PRESSURE_UNITS, unit_size
from selector.vocabulary.wording import QUANTITIES

Points = tuple[str, str, list[tuple[float, float]]]  # a quantity, its unit, and its points in SI


def places_of(curve: Curve) -> Array:
    xs = np.linspace(curve.stroke.left, curve.stroke.right, Pens.POINTS)
    return np.column_stack([xs, curve.stroke.y_at(xs)])


def points_of(curve: Curve, quantity: str) -> list[tuple[float, float]]:
    """In SI, without the hair by which a line's end misses an axis."""
    flows, values = curve.series.axis.read(places_of(curve))
    flows[flows < Shapes.ZERO_FLOW * flows[-1]] = 0
    values = np.maximum(values * curve.factor, 0)
    if quantity == "efficiency":
        values[flows == 0] = 0
    kept = np.append(np.diff(flows) > 0, True) & (
        (values > 0) | (quantity in ("head", "efficiency"))
    )
    return list(zip(flows[kept].tolist(), values[kept].tolist(), strict=True))


def _crossings(pump: Pump) -> Array:
    places = np.array([place for place, _ in pump.contours])
    return np.column_stack([places, pump.head.stroke.y_at(places)])


def _against_head(pump: Pump) -> Iterator[Points]:
    """Every row has a pressure and its flow, so the other curves are read at the same pressures."""
    heads, flows = np.array(points_of(pump.head, "head")).T
    yield "flow", pump.head.series.axis.scale.unit, list(zip(heads, flows, strict=True))
    for quantity, curve in pump.others.items():
        points = zip(heads, curve.series.at(heads), strict=True)
        yield quantity, curve.series.axis.scale.unit, [point for point in points if point[1] > 0]


def _series(pump: Pump) -> Iterator[Points]:
    if pump.head.series.axis.is_against_head:
        yield from _against_head(pump)
        return
    for quantity, curve in {"head": pump.head, **pump.others}.items():
        yield quantity, curve.series.axis.scale.unit, points_of(curve, quantity)
    if pump.contours:
        flows = pump.head.series.axis.read(_crossings(pump))[0].tolist()
        levels = (level / 100 for _, level in pump.contours)
        yield "efficiency", "%", list(zip(flows, levels, strict=True))


def _rounded(value: float) -> float:
    return float(f"{value:.4g}")


def sheet_of(reading: ChartReading, file: str, name: str) -> Sheet:
    """One row a flow, in the units of the chart."""
    head = reading.chart.head
    assert head.flow
    across = head.flow.scale.unit
    base = "pressure" if across in PRESSURE_UNITS else "head" if head.is_against_head else "flow"
    units = {base: across}
    records: list[dict[str, Cell]] = []
    for pump in reading.pumps:
        rows: dict[float, dict[str, Cell]] = {}
        for quantity, unit, points in _series(pump):
            unit = units.setdefault(quantity, unit)
            for flow, value in points:
                flow = flow / unit_size(across)
                # Curves that are drawn over the same flows share their rows.
                flow = next(
                    (f for f in rows if abs(f - flow) < Shapes.SAME_FLOW * flow), _rounded(flow)
                )
                rows.setdefault(flow, {})[quantity] = _rounded(value / unit_size(unit))
        records += [{**pump.columns, base: flow, **rows[flow]} for flow in sorted(rows)]
    names = list(
        dict.fromkeys(["model", *(n for record in records for n in record if n not in units)])
    )
    header: list[Cell] = [*names, *(f"{column} [{unit}]" for column, unit in units.items())]
    body = [[record.get(column, "") for column in (*names, *units)] for record in records]
    return Sheet(file, name, [header, *body], point_is_decimal=True, page=reading.page)


def caption_of(curve: Curve, pumps: list[Pump]) -> str:
    if curve.dropped:
        return f"left out, as {curve.dropped}"
    for quantity, words in QUANTITIES.items():
        if own := [p for p in pumps if {"head": p.head, **p.others}.get(quantity) is curve]:
            whose = own[0].caption if len(own) == 1 else f"{len(own)} head curves"
            words = "flow" if quantity == "head" and curve.series.axis.is_against_head else words
            return f"{words} of {whose}"
    return "left out"


def traces_of(readings: list[ChartReading], to_file: Array | None = None) -> list[Trace]:
    """The curves of a page in the order of their numbers, and then the crossings of contours."""

    def trace(reading: ChartReading, caption: str, points: Array, used: bool) -> Trace:
        points = turned(points, -reading.quarters)
        shown = (points if to_file is None else mapped(points, to_file)).round(2).tolist()
        return Trace(reading.page, caption, [(x, y) for x, y in shown], used)

    curves = [(curve, each) for each in readings for curve in each.curves]
    return [
        trace(each, caption_of(curve, each.pumps), places_of(curve), not curve.dropped)
        for curve, each in sorted(curves, key=lambda pair: pair[0].number)
    ] + [
        trace(each, f"efficiency of {pump.caption}, from contours", _crossings(pump), True)
        for each in readings
        for pump in each.pumps
        if pump.contours
    ]
