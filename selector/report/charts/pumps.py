"""Pumps' curves on the system curves, and displacement pumps' flow against speed."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from markupsafe import Markup

from selector.report.blocks import counted, sentence, words
from selector.report.charts.drawing import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PALE_GREEN,
    RED,
    WHITE,
    WIDTH,
    Drawing,
    Stroke,
    shortened,
)
from selector.report.charts.plot import Plot, Scale
from selector.report.view import HeadCurves, PumpView, View
from selector.selection.results import Point, Selection
from selector.selection.summary import to_si

_SELECTED, _OTHER_IMPELLER = Stroke(BLUE, 2.4), Stroke(GREY, 0.9)
_SLOWED, _REGION = Stroke(BLUE, 1.1, "1.5 2.5"), Stroke(GREEN, 0.7, "2 2")
_HIGH, _LOW, _ALONE = (Stroke(ORANGE, 1.5, dash) for dash in ("8 3", "3 3", "8 3 2 3"))
_CASE = Stroke(ORANGE, 1.0, "1.5 2")
# They differ in weight or dash too, for a printer without colour.
_BIDS = (_SELECTED, Stroke(GREEN, 1.5), Stroke("#7a3b9c", 1.7, "11 2"), Stroke(GREY, 1.5, "5 2"))
_TOP, _SMALL_PANEL, _BETWEEN, _FOOT = 22, 48, 24, 36
_SAME_SPOT = 7  # points nearer than this on the drawing share a label
_TICK_SPACING = 75

_Trace = tuple[Any, Stroke, str]  # values along the head curve's flows, stroke, label


def pump_chart(
    result: Selection, rank: int, *, brief: bool = False, width: int = WIDTH, height: int = 190
) -> Markup:
    """The chart of the pump at a rank. A `brief` one has only the head, or the flow.

    `height` is that of the main panel.
    """
    view = View(result)
    if view.pumps is None:
        return Markup()
    pump = view.pumps[rank]
    if pump.head_curves:
        return _rotodynamic(view, pump, pump.head_curves, brief, width, height)
    return _displacement(view, [pump], width, height)


def comparison_chart(
    result: Selection, ranks: Sequence[int], *, width: int = WIDTH, height: int = 190
) -> Markup:
    """Up to four pumps on the system curves, with their efficiencies below."""
    view = View(result)
    pumps = [view.pumps[rank] for rank in ranks[: len(_BIDS)]] if view.pumps else []
    drawn = [_at_drive_speed(pump, pump.head_curves) for pump in pumps if pump.head_curves]
    if not drawn:
        return _displacement(view, pumps, width, height)
    flows: list[Any] = [view.value("pump_flow"), *(curves.flow for curves in drawn)]
    heads = [view.value("pump_head"), *(curves.head for curves in drawn)]
    efficiencies = np.hstack([curves.efficiency for curves in drawn])
    below = _BETWEEN + 70 if np.isfinite(efficiencies).any() else 0
    drawing = Drawing("The pumps compared", _TOP + height + below + _FOOT, width)
    x = Scale.over(view.display, "flow", "Flow of one pump", flows, width // _TICK_SPACING)
    plot = Plot(drawing, _TOP, _TOP + height, x, Scale.over(view.display, "head", "Head", heads))
    plot.axes(titled=not below)
    y = Scale.over(view.display, "fraction", "Efficiency at full speed", [efficiencies], 4)
    lower = Plot(drawing, _TOP + height + _BETWEEN, _TOP + height + below, x, y)
    if below:
        lower.axes()
    for pump, stroke in zip(pumps, _BIDS, strict=False):
        name = shortened(pump.name, 34)
        if curves := pump.head_curves:
            fastest = _at_drive_speed(pump, curves)
            plot.curve(fastest.flow, fastest.head, stroke, name)
            lower.curve(curves.flow, curves.efficiency, stroke)
            _mark_rated(lower, pump, curves, curves.efficiency, stroke.colour)
        if rated := pump.rated:
            spot = to_si(rated.flow_m3h, "flow"), to_si(rated.head_m, "head")
            plot.point(*spot, stroke.colour, "" if curves else name)
    _draw_system(plot, view, 1.3 * np.nanmax(np.hstack(flows)), alone=False)
    plot.point(view.value("pump_flow"), view.value("pump_head"), ORANGE, "Duty", 2.4)
    plot.finish()
    return drawing.svg()


def system_chart(result: Selection, *, width: int = WIDTH, height: int = 190) -> Markup:
    """The system curves with the duty, where a system curve is known."""
    view = View(result)
    if not view.holds("curve_known"):
        return Markup()
    flow, head = view.value("pump_flow"), view.value("pump_head")
    drawing = Drawing("System curves", _TOP + height + _FOOT, width)
    x = Scale.over(view.display, "flow", "Flow of one pump", [1.3 * flow], width // _TICK_SPACING)
    heads = [curve.head for curve in view.system_curves(1.3 * flow)]
    plot = Plot(drawing, _TOP, _TOP + height, x, Scale.over(view.display, "head", "Head", heads))
    plot.axes()
    _draw_system(plot, view, 1.6 * flow)
    plot.point(flow, head, INK, f"Duty: {view.figure('pump_flow')} at {view.figure('pump_head')}")
    plot.finish()
    return drawing.svg()


def station_chart(result: Selection, rank: int, *, width: int = WIDTH) -> Markup:
    """One to all duty pumps together, in parallel or in series, on the station's system curves."""
    view, count = View(result), result.station.duty_pumps
    curves = view.pumps[rank].head_curves if view.pumps and count > 1 else None
    if curves is None or view.pumps is None:
        return Markup()
    curves = _at_drive_speed(view.pumps[rank], curves)
    series = count if view.holds("in_series") else 1
    parallel, peak = count // series, view.value("peak_flow")
    head = view.value("pump_head") * series
    flows = [curves.flow * parallel, peak]
    x = Scale.over(view.display, "flow", "Flow of the station", flows, width // _TICK_SPACING)
    y = Scale.over(view.display, "head", "Head", [curves.head * series, head])
    drawing = Drawing("The duty pumps together", _TOP + 170 + _FOOT, width)
    plot = Plot(drawing, _TOP, _TOP + 170, x, y)
    plot.axes()
    for running in range(1, count + 1):
        across, up = (running, 1) if parallel > 1 else (1, running)
        stroke = _SELECTED if running == count else Stroke(BLUE, 1.1)
        plot.curve(curves.flow * across, curves.head * up, stroke, counted(running, "pump"))
    for curve in view.system_curves(1.3 * max(curves.flow[-1], view.value("pump_flow"))):
        if curve.running == parallel and not curve.case:
            label = ", ".join(filter(None, ["System", curve.level]))
            stroke = _LOW if curve.level == "low" else _HIGH
            plot.curve(curve.flow * parallel, curve.head * series, stroke, label)
    plot.point(peak, head, INK, "Peak flow")
    plot.finish()
    return drawing.svg()


def _at_drive_speed(pump: PumpView, curves: HeadCurves) -> HeadCurves:
    """The head curve at the highest speed of its drive, which may be above the catalog's."""
    top = pump.value("pump.drive_speed")
    return replace(curves, flow=curves.flow * top, head=curves.head * top**2)


def _draw_system(plot: Plot, view: View, reach: float, alone: bool = True) -> None:
    count = view.result.station.duty_pumps
    for curve in view.system_curves(reach):
        stroke, label = _LOW if curve.level == "low" else _HIGH, ["System", curve.level]
        if curve.case:
            stroke, label = _CASE, [sentence(shortened(curve.case, 28))]
        elif not view.holds("curve_known"):
            label = ["Duty head (no system curve given)"]
        elif count > 1 and view.holds("in_series"):
            label.append(f"shared by {count}")
        elif count > 1:
            label.append(f"{curve.running} running")
            if curve.running == 1:
                stroke = _ALONE
        if alone or stroke != _ALONE:
            plot.curve(curve.flow, curve.head, stroke, ", ".join(filter(None, label)))


def _rotodynamic(
    view: View, pump: PumpView, curves: HeadCurves, brief: bool, width: int, height: int
) -> Markup:
    flow, head = view.value("pump_flow"), view.value("pump_head")
    top = pump.value("pump.drive_speed")
    flows: list[Any] = [curves.flow * top, curves.largest[0], flow]
    if view.holds("fire_duty"):
        flows.append(view.value("fire_overload"))
    x = Scale.over(view.display, "flow", "Flow of one pump", flows, width // _TICK_SPACING)
    y = Scale.over(
        view.display, "head", "Head", [curves.head * top**2, curves.largest[1] * 1.03, head], 7
    )
    panels = [] if brief else list(_panels(curves, "catalog" if top > 1 else "full"))
    bottom = _TOP + height
    whole = bottom + len(panels) * (_SMALL_PANEL + _BETWEEN) + _FOOT
    drawing = Drawing(f"Curves of {pump.full_name}", whole, width)
    start, end = (
        pump.value(f"region_{at}") * pump.value("pump.best_flow") for at in ("from", "to")
    )
    region = start, min(end, curves.flow[-1]), PALE_GREEN, _REGION

    if view.holds("fire_duty"):
        region = math.nan, *region[1:]  # a fire pump is not judged by it

    plot = Plot(drawing, _TOP, bottom, x, y)
    plot.band(*region)
    plot.axes(titled=not panels)
    plot.name_band(f"Preferred region at {'catalog' if top > 1 else 'full'} speed", GREEN)
    _draw_heads(plot, pump, curves)
    _draw_system(plot, view, 1.3 * np.nanmax(np.hstack(flows)))
    if view.holds("fire_duty"):
        _draw_overload(plot, view, pump)
    rated = pump.rated.head_m if pump.rated else None
    if not math.isclose(rated or 0.0, head, rel_tol=5e-3):
        plot.point(flow, head, ORANGE, "Duty")
    for point in (each for each in pump.record.case_points if each.name == "rated"):
        plot.point(to_si(point.flow_m3h, "flow"), to_si(point.head_m, "head"), ORANGE, radius=2.2)
    _draw_points(plot, pump.record.points, ("flow_m3h", "flow"), ("head_m", "head"))
    plot.finish()

    for number, (title, kind, traces) in enumerate(panels, start=1):
        top, bottom = bottom + _BETWEEN, bottom + _BETWEEN + _SMALL_PANEL
        y = Scale.over(view.display, kind, title, [values for values, _, _ in traces], 3)
        plot = Plot(drawing, top, bottom, x, y)
        plot.band(*region)
        plot.axes(titled=number == len(panels))
        for values, stroke, label in traces:
            plot.curve(curves.flow, values, stroke, label)
        _mark_rated(plot, pump, curves, traces[0][0], INK)
        plot.finish()
    return drawing.svg()


def _draw_heads(plot: Plot, pump: PumpView, curves: HeadCurves) -> None:
    """The selected curve, the trim range around it, and the same curve at each other speed."""
    impeller, speed = pump.figure("pump.impeller"), pump.figure("pump.speed")
    label = f"Ø {impeller}" if impeller else "Pump"
    plot.curve(curves.flow, curves.head, _SELECTED, f"{label}, {speed}" if speed else label)
    drawn = [curves.head]
    for name, (flows, heads) in (("Largest", curves.largest), ("Smallest", curves.smallest)):
        if np.isfinite(heads).any() and not any(np.allclose(heads, h, rtol=2e-3) for h in drawn):
            plot.curve(flows, heads, _OTHER_IMPELLER, f"{name} listed impeller")
            drawn.append(heads)
    percents = {round(point.speed_percent or 100) for point in pump.record.points}
    for share in (percent / 100 for percent in sorted(percents - {100})):
        plot.curve(curves.flow * share, curves.head * share**2, _SLOWED)


def _draw_overload(plot: Plot, view: View, pump: PumpView) -> None:
    """A fire pump's overload point, and the least head that it may have there."""
    flow = view.value("fire_overload")
    if view.figure("fire_rating") != view.figure("pump_flow"):
        plot.point(view.value("fire_rating"), pump.value("pump.fire_head"), WHITE, "Listed rating")
    least = pump.value("pump.fire_head") * view.value("fire_overload_head")
    plot.point(flow, least, RED, f"Least: {view.figure('fire_overload_head')} of rated head", 2.4)
    label = f"{view.figure('fire_overload_flow')} flow: {pump.figure('pump.overload_head')}"
    plot.point(flow, pump.value("pump.overload_head"), WHITE, label)


def _mark_rated(plot: Plot, pump: PumpView, curves: HeadCurves, values: Any, fill: str) -> None:
    flow = pump.value("pump.curve_flow")
    plot.point(flow, np.interp(flow, curves.flow, values, np.nan, np.nan), fill)


def _panels(curves: HeadCurves, speed: str) -> Iterator[tuple[str, str, list[_Trace]]]:
    line, other = Stroke(BLUE, 1.8), Stroke(ORANGE, 1.5, "8 3")
    power = [(curves.power, line, "Shaft"), (curves.input_power, other, "Electric")]
    npsh = [(curves.npsh_required, line, "Required")]
    if np.isfinite(curves.npsh_required).any():
        available = np.where(curves.npsh_available >= 0, curves.npsh_available, np.nan)
        npsh.append((available, other, "Available"))
    for title, kind, traces in (
        ("Efficiency", "fraction", [(curves.efficiency, line, "")]),
        ("Power", "power", power),
        ("NPSH", "head", npsh),
    ):
        if known := [trace for trace in traces if np.isfinite(trace[0]).any()]:
            yield f"{title} at {speed} speed", kind, known


def _draw_points(
    plot: Plot, points: Sequence[Point], across: tuple[str, str], up: tuple[str, str]
) -> None:
    """Mark operating points; `across` and `up` are each an attribute and its kind."""
    spots: list[tuple[float, float, list[Point]]] = []
    for point in points:
        x, y = (to_si(getattr(point, key), kind) for key, kind in (across, up))
        for other_x, other_y, together in spots:
            if math.dist(plot.place(x, y), plot.place(other_x, other_y)) < _SAME_SPOT:
                together.append(point)
                break
        else:
            spots.append((x, y, [point]))
    for x, y, together in reversed(spots):
        names = [point.name for point in together]
        # Pumps that start and stop meet the lesser flows at a point that has a name already.
        names = [name for name in names if name not in ("average", "minimum")] or names
        rated = "rated" in names
        label = "Rated" if rated else sentence(", ".join(map(words, names)))
        if {"high_head", "low_head", "runout"} == set(names):
            label = "At full speed"
        if (percent := round(together[0].speed_percent or 100)) != 100:
            label += f", {percent} % speed"
        plot.point(x, y, INK if rated else WHITE, label)


def _displacement(view: View, pumps: Sequence[PumpView], width: int, height: int) -> Markup:
    lines = [(pump, line) for pump in pumps if (line := pump.flow_against_speed)]
    if not lines:
        return Markup()
    first, alone = lines[0][0], len(pumps) == 1
    full = first.figure("pump.speed") if alone else ""
    needed = [np.fmin(pump.value("pump.rated_speed"), 2.0) for pump, _ in lines]
    title = f"Speed, as a share of {full or 'full output'}"
    x = Scale.over(view.display, "fraction", title, [1.0, *needed], width // 55)
    flows = [view.value("pump_flow"), *(line[1] for _, line in lines)]
    y = Scale.over(view.display, "flow", "Flow of one pump", flows)
    drawing = Drawing("Flow against speed", _TOP + height + _FOOT, width)
    plot = Plot(drawing, _TOP, _TOP + height, x, y)
    plot.axes()
    for (pump, line), stroke in zip(lines, _BIDS, strict=False):
        if not alone:
            plot.curve(*line, stroke, shortened(pump.name, 34))
            plot.point(pump.value("pump.rated_speed"), view.value("pump_flow"), stroke.colour)
        elif pump.holds("on_table"):
            plot.curve(
                *line, stroke, f"The maker's table, at {view.figure('differential_pressure')}"
            )
        else:
            plot.curve(*line, stroke, "In proportion to its rating")
    plot.curve([0, 1], view.value("pump_flow"), _HIGH, f"Duty: {view.figure('pump_flow')}")
    if alone:
        _draw_points(plot, first.record.points, ("speed_percent", "fraction"), ("flow_m3h", "flow"))
    plot.finish()
    return drawing.svg()
