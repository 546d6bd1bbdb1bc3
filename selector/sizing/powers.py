"""The shaft power that a rotodynamic pump's motor must be able to give."""

from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from selector.catalog.grouping import run_starts
from selector.hydraulics.roots import Array
from selector.sizing.operation import Operation
from selector.sizing.points import Points

_SAMPLES = 201


def power_values(operation: Operation, points: list[Points]) -> dict[str, Any]:
    """The greatest power in the range of operation. The first point is the rated one."""
    situation, heads, rated = operation.situation, operation.curves["head"], points[0]
    greatest = np.full(len(heads), np.nan)
    if not _for_whole_curve(operation):
        if not situation.conditions.curve_known:
            return _near_the_duty(operation, points)
        # A point that is off the curve counts with the power at the curve's end.
        at_end = operation.performance(heads.end, heads.end_value)[1] * operation.full_speed**3
        powers = (np.where(np.isnan(point.head), at_end, point.power) for point in points)
        greatest = reduce(np.maximum, powers)
    greatest[np.isnan(rated.head)] = np.nan
    rows = np.flatnonzero(np.isnan(greatest) & ~np.isnan(rated.head))
    greatest[rows] = np.fmax(_on_whole_curve(operation.of(rows)), rated.power[rows])
    return {"pump.greatest_power": greatest}


def _for_whole_curve(operation: Operation) -> bool:
    return operation.situation.holds("motor.method") or operation.situation.holds("non_overloading")


def _near_the_duty(operation: Operation, points: list[Points]) -> dict[str, Any]:
    """With no system curve: the duty's own points, and an allowance to both sides of the rated."""
    heads, rated = operation.curves["head"], points[0]
    stated = reduce(np.fmax, (motor_rating(point.power, point.speed) for point in points))
    allowance = operation.situation.scope["run_out_allowance"]
    greatest = stated
    beyond = rated.curve_flow * (1 + allowance)
    if operation.situation.holds("finds_own_flow"):
        # With its valve open it runs at least as far as a system of nothing but friction lets it.
        conditions = operation.situation.conditions
        steepness = conditions.system_head / conditions.pump_flow**2
        free, _ = heads.crossing(lambda flow, _rows: steepness * flow * flow)
        beyond = np.fmax(
            beyond, np.where(heads.end_value > steepness * heads.end**2, heads.end, free)
        )
    # A propeller takes more power at less flow.
    for unclipped in (rated.curve_flow * (1 - allowance), beyond):
        flow = np.clip(unclipped, heads.start, heads.end)
        power = operation.performance(flow, heads.at(flow))[1] * rated.speed**3
        greatest = np.fmax(greatest, motor_rating(power, rated.speed))
    rows = np.flatnonzero(np.isnan(rated.power) & ~np.isnan(rated.head))
    stated[rows] = greatest[rows] = _on_whole_curve(operation.of(rows))
    unsized = np.isnan(rated.head)
    stated[unsized] = greatest[unsized] = np.nan
    return {"pump.greatest_power": greatest, "pump.duty_power": stated}


def motor_rating(power: Any, speed: Any) -> Any:
    """A slowed motor keeps only its torque, so it must be rated for more than it gives."""
    return power / np.minimum(speed, 1.0)


def _on_whole_curve(operation: Operation) -> Any:
    heads, slack = operation.curves["head"], operation.situation.scope["curve_end_slack"]
    greatest = operation.performance(heads.end, heads.end_value)[1]
    for name in ("power", "efficiency"):
        owner, flow, _ = operation.curves[name].points()
        if owner.size:
            curves = {each: operation.curves[each].take(owner) for each in ("power", "efficiency")}
            head = heads.take(owner).at(flow, slack)
            power = replace(operation, curves=curves).performance(flow, head)[1]
            starts = run_starts(owner)
            found = np.fmax.reduceat(power, starts)
            greatest[owner[starts]] = np.fmax(greatest[owner[starts]], found)
    return greatest * operation.full_speed**3


def run_out(operation: Operation, rated: Points, row: int) -> tuple[Array, Array]:
    """One pump's flows from the rated one to its curve's end, and the motor that each needs."""
    own, point = operation.of(np.full(_SAMPLES, row)), rated.of(np.full(_SAMPLES, row))
    at_full_speed = operation.situation.conditions.curve_known or _for_whole_curve(operation)
    speed = own.full_speed if at_full_speed else point.speed
    heads = own.curves["head"]
    start = point.flow / speed
    flow = np.clip(
        start + np.linspace(0, 1, _SAMPLES) * (heads.end - start), heads.start, heads.end
    )
    power = own.performance(flow, heads.at(flow))[1] * speed**3
    return flow * speed, motor_rating(power, speed)
