"""Compare the scales of each axis with each other, and choose the one to read."""

from itertools import combinations

from selector.importers.charts.axes import Axis, Chart, kind_on, misfit_of
from selector.importers.charts.scales import Scale
from selector.importers.charts.session import Session
from selector.importers.tolerances.scales import Axes
from selector.vocabulary.units import PRESSURE_UNITS


def prove_scales(chart: Chart, session: Session) -> bool:
    """Settle the units, and drop the axes that have none. Returns whether head can be read."""
    for axis in dict.fromkeys([*(axis.flow for axis in chart.axes if axis.flow), *chart.axes]):
        chart.readings += _proved(axis, session)
    chart.axes = [a for a in chart.axes if a.scale.unit and a.flow and a.flow.scale.unit]
    return chart.head in chart.axes


def _proved(axis: Axis, session: Session) -> list[str]:
    """Choose the scale to read, and say how the others bear it out; ask if they do not."""
    if axis.meaning == "other":
        return []
    names = {"flow": "flow", "length": "head", "fraction": "efficiency", "power": "power"}
    name = "npshr" if axis.meaning == "npshr" else names[kind_on(axis.scale)]
    axis.scales.sort(
        key=lambda s: (
            not s.unit,
            not s.on_grid,
            s.unit in PRESSURE_UNITS,
            not s.on_ticks,
            -len(s.labels),
        )
    )
    if answer := session.unit(name):
        axis.scales.sort(key=lambda scale: (scale.unit != answer, bool(scale.unit)))
        if axis.scale.unit in ("", answer):
            session.units_needed.add(name)
        elif name not in session.units_needed:
            session.units_replaced.add(name)
            session.note(f"{name} is read in {answer}, in place of the chart's {axis.scale.unit}")
        if axis.scale.unit in ("", answer) or name not in session.units_needed:
            axis.scale.unit = answer
            return []
    if (
        not axis.scale.unit
        and name == "efficiency"
        and Axes.LEAST_PERCENT < axis.scale.values[-1] <= Axes.MOST_PERCENT
    ):
        axis.scale.unit = "%"
    if not axis.scale.unit:
        # Two figures that stand over each other beside a chart may be no scale at all.
        if name in ("flow", "head") or len(axis.scale.labels) > 2:
            session.ask("units", name, f"the scale '{axis.scale.title}' has no unit")
        return []
    scales = [scale for scale in axis.scales if scale.unit]
    tolerance = session.parameters["sheet_scale_tolerance"]
    _mend_units(scales, tolerance)
    votes = [sum(misfit_of(one, other) <= tolerance for other in scales) for one in scales]
    # Of the scales on which most agree, that of the grid stays first.
    enough = len(scales) // 2 + 1
    axis.scales.sort(key=lambda s: -min(votes[scales.index(s)], enough) if s in scales else 0)
    line = f"{name} in {axis.scale.unit}" + " (logarithmic)" * axis.scale.logarithmic
    line += f", its numbers times {axis.scale.factor}" * (axis.scale.factor != 1)
    for other in (scale for scale in scales if scale is not axis.scale):
        misfit = misfit_of(axis.scale, other)
        line += f"; the {other.unit} scale is {misfit:.1%} off"
        if misfit > tolerance and max(votes) <= len(scales) / 2:
            cause = (
                f"the {name} scales in {axis.scale.unit} and {other.unit} differ by "
                f"{misfit:.0%}; say which to read"
            )
            choices = tuple((scale.unit, f"The scale in {scale.unit}") for scale in scales)
            session.ask("units", name, cause, axis.scale.unit, choices)
    return [line] if len(scales) > 1 or axis.scale.logarithmic or axis.scale.factor != 1 else []


def _mend_units(scales: list[Scale], tolerance: float) -> None:
    """Where two scales agree only as imperial gallons, or with their titles swapped, it is so."""
    for one, other in combinations(scales, 2):
        before = one.unit, other.unit
        imperial = tuple("igpm" if unit == "gpm" else unit for unit in before)
        for units in (before, before[::-1], (imperial[0], before[1]), (before[0], imperial[1])):
            one.unit, other.unit = units
            if misfit_of(one, other) <= tolerance:
                break
        else:
            one.unit, other.unit = before
