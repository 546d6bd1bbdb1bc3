"""Keep a head curve as a pump only on evidence that it is a pump's own."""

from itertools import permutations

import numpy as np

from selector.catalog.names import name_key
from selector.importers.charts.curves import Curve, Series, listed
from selector.importers.charts.naming import Pump, is_control_line
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.session import Session
from selector.importers.charts.strokes import Stroke
from selector.importers.pages.geometry import is_same_colour
from selector.importers.tolerances.curves import Lookalikes, Ranges, Shapes
from selector.tables.options import SKIP
from selector.vocabulary.wording import mentions

_SPEED_CONTROL = r"variable speed|speed control\w*|vfd|vsd|inverter|variador|drehzahlregel\w*|ecm"


def settle_unlabelled(chart: ChartReading, chosen: Pump | None, session: Session) -> None:
    """Name, or set aside as `derived`, the head curves that have no label among others.

    `chosen` is the one that meets the printed duty.
    """
    pumps = [pump for pump in chart.pumps if not pump.derived]
    unnamed = [pump for pump in pumps if pump.numbered] if len(pumps) > 1 else []
    known = set(map(name_key, session.mapping.models))
    for pump in list(unnamed):
        name = f"{pump.model} curve {pump.head.number}"
        if pump.head.told or name_key(name) in known:  # the user vouches for it
            unnamed.remove(pump)
            if pump is not chosen:
                pump.columns["model"] = name
                pump.at_other_speed = True
    if len(unnamed) > 1 and all(pump.numbered for pump in pumps) and _is_one_pump(chart):
        _settle_speeds(chart, unnamed, chosen)
        return
    doubtful = [pump for pump in unnamed if pump is not chosen]
    for pump in doubtful:
        pump.derived = "no label says which pump it is"
        if chosen is None or not chosen.numbered:
            number = pump.head.number
            cause = f"curve {number} has no label; say whose head it is, or skip it"
            choices = (("head", "It is a pump's head curve"), (SKIP, "Leave it out"))
            session.ask("columns", session.curve_name(number), cause, "head: MODEL", choices)
    session.extraction.questions += session.take_questions()  # the other curves are sure


def _is_one_pump(chart: ChartReading) -> bool:
    """A chart with electric input and no labels is for one motor, at its several settings."""
    electric = any(axis.meaning == "input_power" for axis in chart.chart.axes)
    said = mentions(_SPEED_CONTROL, chart.words)
    return bool(chart.title) and (electric or said or _has_control_lines(chart))


def is_tangle(chart: ChartReading) -> bool:
    """Whether it is a picture of a controlled pump, whose many lines are not told apart."""
    unnamed = all(pump.numbered for pump in chart.pumps)
    electric = any(scale.meaning == "input_power" for scale in chart.chart.scales)
    return chart.recognised and unnamed and electric and len(chart.curves) > Ranges.MOST_LINES


def _has_control_lines(chart: ChartReading) -> bool:
    return any(is_control_line(a.head, b.head) for a, b in permutations(chart.pumps, 2))


def _settle_speeds(chart: ChartReading, pumps: list[Pump], chosen: Pump | None) -> None:
    """The greatest curve is the pump's. The few steps of a switch are curves that it has too."""
    *slower, greatest = sorted(pumps, key=lambda pump: _reach(pump.head.series))
    greatest.at_other_speed = chosen is not None and chosen is not greatest
    heads = [pump.head.stroke for pump in pumps]
    stepped = (
        len(pumps) <= Ranges.MOST_STEPS
        and all("input_power" in pump.others for pump in pumps)
        and not any(one.crosses(other) for one in heads for other in heads)
        and not (_has_control_lines(chart) or is_tangle(chart))
    )
    for step, pump in enumerate(slower, 1):
        if stepped:
            pump.columns["model"] += f" speed {step}"
            pump.at_other_speed = pump is not chosen
        else:
            pump.derived = "it is a lower speed or a control line of the same pump"


def _reach(head: Series) -> float:
    return float(np.trapezoid(head.values, head.flows))


def ask_if_small(chart: ChartReading, session: Session) -> None:
    """A small curve beside a larger one that was not read may be only the pump's slowest."""
    axis, heads = chart.chart.head, [pump.head for pump in chart.pumps]
    if not heads or axis.is_against_head or any(head.told for head in heads):
        return
    largest = max(heads, key=lambda head: head.series.values.max())
    own, share = largest.series, session.parameters["sheet_small_curve"]

    def is_larger(curve: Curve) -> bool:
        line = Series(curve.stroke, axis)
        falls = line.start < Lookalikes.LATE and line.values[-1] < line.values[0]
        covered = any(option.axis is axis for option in curve.options) or not curve.options
        return bool(falls and covered and own.values.max() < share * line.values.max())

    larger = [c for c in chart.curves if c.dropped and not c.told and is_larger(c)]
    area, stroke = axis.area, largest.stroke
    in_corner = (
        area.bottom - stroke.points[:, 1].min() < share**2 * area.height
        and stroke.right - area.left < share * area.width
    )
    if larger or in_corner:
        beside = f", beside {listed(larger[:1])}, which was not read" if larger else ""
        cause = (
            f"curve {largest.number} covers only a small part of its chart{beside}; if it is the "
            "pump's own curve, say that it is the head"
        )
        session.ask_what(largest.number, cause, "head")


def ask_if_forked(chart: ChartReading, session: Session) -> None:
    """Where a line that is no pump's leaves a curve in a picture, either may be the right way."""
    if not chart.recognised or len(chart.pumps) < 2:
        return
    named = [pump.head for pump in chart.pumps if not pump.derived]
    spare = [
        c
        for c in chart.curves
        if c not in named and any(e.axis is chart.chart.head for e in c.options)
    ]
    for pump in (each for each in chart.pumps if not (each.derived or each.head.told)):
        # A label past the fork shows the way.
        named_at = pump.head.label.text.box.x if pump.head.label else 0
        if any(c.stroke.left > named_at and _leaves(c.stroke, pump.head.stroke) for c in spare):
            pump.derived, number = (
                "it forks, and may have been followed the wrong way",
                pump.head.number,
            )
            cause = f"curve {number} forks; if it is followed rightly, say that it is the head"
            session.ask_what(number, cause, "head")
    session.extraction.questions += session.take_questions()  # the other curves are sure


def _leaves(branch: Stroke, trunk: Stroke) -> bool:
    """Whether a line starts along another of its colour, and then parts from it."""
    xs = np.arange(branch.left, min(branch.right, trunk.right))
    if branch.left < trunk.left + Lookalikes.TRUNK or len(xs) < 2 * Lookalikes.TRUNK:
        return False
    apart = abs(branch.y_at(xs) - trunk.y_at(xs))
    return is_same_colour(branch.style.colour, trunk.style.colour) and bool(
        apart[: Lookalikes.TRUNK].max() < Lookalikes.TOGETHER and apart[-1] > Lookalikes.BRANCHING
    )


def ask_if_tangled(chart: ChartReading, session: Session) -> None:
    """Among the many lines of a controlled pump, the greatest may have been lost in a picture."""
    if not chart.recognised or not chart.pumps or not all(pump.numbered for pump in chart.pumps):
        return
    head = max((pump.head for pump in chart.pumps), key=lambda each: _reach(each.series))
    lines = [
        curve.stroke
        for curve in chart.curves
        if curve.dropped and any(each.axis is chart.chart.head for each in curve.options)
        if curve.stroke.points[0, 1] < curve.stroke.points[-1, 1]
    ]
    top = head.stroke.points[:, 1].min()
    higher = any(line.points[0, 1] < top - Lookalikes.TOUCHING for line in lines)
    if (
        not head.told
        and len(lines) >= Ranges.TANGLE
        and (higher or head.series.start > Shapes.FROM_SHUT_OFF or len(lines) >= 2 * Ranges.TANGLE)
    ):
        cause = (
            f"curve {head.number} is one of many lines that run into each other; if it follows the "
            "pump's greatest curve from end to end, say that it is the head"
        )
        session.ask_what(head.number, cause, "head")
