"""Drop the efficiency, power and NPSH curves of a recognised chart that may not be their pump's.

Where lines run together in a picture they come out in scraps, and a scrap has any shape.
"""

from dataclasses import replace

import numpy as np

from selector.importers.charts.curves import Curve, balance
from selector.importers.charts.naming import Pump
from selector.importers.charts.page_charts import ChartReading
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
    is_shared = sum(curve in each.others.values() for each in chart.pumps) > 1
    ending = [each for each in chart.pumps if _ends_with(curve, each)]
    if ending and pump not in ending and not is_shared:
        return "it ends with another pump's head curve"
    if _is_branch_of_other_kind(curve, chart):
        return "it branches off a line of another kind, so it is not known what it shows"
    meanings = {axis.meaning for axis in chart.chart.axes}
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


def _is_of_pump_alone(curve: Curve, pump: Pump) -> bool:
    """It is the pump's own if it is called so, or lies well over what the electric input gives."""
    if curve.label and curve.label.meaning == "efficiency" and curve.series.axis.scale.of_both:
        return True
    electric = pump.others.get("input_power")
    ratio = balance(pump.head.series, electric.series, curve.series) if electric else np.nan
    return bool(ratio > Likeness.OVER_OVERALL)
