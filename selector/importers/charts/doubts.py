"""Drop the efficiency, power and NPSH curves of a recognised chart that may not be their pump's.

Where lines run together in a picture they come out in scraps, and a scrap has any shape.
"""

from dataclasses import replace

import numpy as np

from selector.importers.charts.curves import Curve, balance
from selector.importers.charts.evidence import is_tangle
from selector.importers.charts.naming import Pump
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.proofs import balance_of
from selector.importers.charts.strokes import Stroke
from selector.importers.pages.geometry import is_same_colour
from selector.importers.tolerances.curves import Likeness, Lookalikes


def drop_doubtful(chart: ChartReading) -> None:
    doubts = [
        (pump, quantity, reason)
        for pump in chart.pumps
        for quantity, curve in pump.others.items()
        if not curve.told and (reason := _doubt(curve, pump, chart))
    ]
    for pump, quantity, reason in doubts:
        pump.others.pop(quantity).dropped = reason


def _doubt(curve: Curve, pump: Pump, chart: ChartReading) -> str:
    if is_tangle(chart):
        return "it is one of many lines that run into each other"
    is_shared = sum(curve in each.others.values() for each in chart.pumps) > 1
    ending = [each for each in chart.pumps if _ends_with(curve, each)]
    if ending and pump not in ending and not is_shared:
        return "it ends with another pump's head curve"
    if _is_branch_of_other_kind(curve, chart):
        return "it branches off a line of another kind, so it is not known what it shows"
    if _may_have_strayed(curve, pump, chart):
        return "it runs together with another line, and may have been followed into that"
    meanings = {scale.meaning for scale in chart.chart.scales}  # with those that lack a unit
    electric = "input_power" in meanings and "power" not in meanings
    if curve.quantity == "efficiency" and electric and not _is_of_pump_alone(curve, pump):
        return "the chart gives electric input, so it may be of pump and motor together"
    return ""


def _ends_with(curve: Curve, pump: Pump) -> bool:
    apart = abs(curve.series.flows[-1] / pump.head.series.flows[-1] - 1)
    return bool(apart < Likeness.SAME_END_IN_PICTURE)


def _is_branch_of_other_kind(curve: Curve, chart: ChartReading) -> bool:
    """Whether it starts in another line, and with that line's start has no possible shape."""
    stroke = curve.stroke
    x, y = stroke.points[0]
    wholes = (
        replace(stroke, points=np.vstack([line.points[line.points[:, 0] < x], stroke.points]))
        for line in (each.stroke for each in chart.curves)
        if line.left < x - Lookalikes.TRUNK and x < line.right
        if abs(line.y_at(x) - y) < Lookalikes.BRANCHING
    )
    possible = [replace(curve.series, stroke=whole).is_possible() for whole in wholes]
    return bool(possible) and not any(possible)


def _may_have_strayed(curve: Curve, pump: Pump, chart: ChartReading) -> bool:
    """Whether it comes together with a line of its kind, and nothing shows which came from where.

    The balance shows it. So does their order, as more head takes more power and more NPSH.
    """
    stroke, axis = curve.stroke, curve.series.axis
    kin = [e for e in chart.curves if e is not curve and e.options and e.series.axis is axis]
    places = [at for other in kin if (at := _farthest_apart(curve, other)) is not None]
    if not places:
        return False
    if curve.quantity != "npshr" and abs(balance_of(pump) - 1) < Likeness.PLAIN_BALANCE:
        return False
    x = np.array(min(places))

    def rank(own: Stroke, among: list[Curve]) -> int:
        there = (each.stroke for each in among if each.stroke.left <= x <= each.stroke.right)
        return sum(bool(other.y_at(x) < own.y_at(x)) for other in there)

    heads = [each for each in chart.curves if each.quantity == "head"]
    return curve.quantity == "efficiency" or rank(stroke, kin) != rank(pump.head.stroke, heads)


def _farthest_apart(curve: Curve, other: Curve) -> float | None:
    """The place at which two lines of one colour are farthest apart before they run together."""
    one, two = curve.stroke, other.stroke
    xs = np.arange(max(one.left, two.left), min(one.right, two.right))
    together = abs(one.y_at(xs) - two.y_at(xs)) < Lookalikes.TOGETHER
    if together.sum() < Lookalikes.TRUNK or not is_same_colour(one.style.colour, two.style.colour):
        return None
    xs = xs[: np.flatnonzero(together)[-1]]
    own, its = (curve.series.axis.read(np.column_stack([xs, e.y_at(xs)]))[1] for e in (one, two))
    apart = abs(own - its) / curve.series.values.max()
    return float(xs[apart.argmax()]) if apart.max() > Likeness.DIFFERENT else None


def _is_of_pump_alone(curve: Curve, pump: Pump) -> bool:
    """It is the pump's own if it is called so, or lies well over what the electric input gives."""
    if curve.label and curve.label.meaning == "efficiency" and curve.series.axis.scale.of_both:
        return True
    electric = pump.others.get("input_power")
    ratio = balance(pump.head.series, electric.series, curve.series) if electric else np.nan
    return bool(ratio > Likeness.OVER_OVERALL)
