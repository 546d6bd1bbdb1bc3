"""The electricity a year of the existing pump: as it runs now, and trimmed or slowed."""

import math

import numpy as np

from selector.engine.values import element
from selector.selection.existing.judged import Trial
from selector.selection.existing.state import State
from selector.sizing.costs import CostBasis


def on_curve(state: State, tried: Trial, basis: CostBasis, kept: float = 1.0) -> float:
    """Over the load profile, in joules. A trim leaves the pump `kept` of its efficiency."""
    conditions, fit, mean = tried.situation.conditions, tried.group.fit, 0.0
    for flow, share in basis.loads:
        if fit and flow:
            point = fit.serve(flow).of(np.array(0))
            # A curve without power is taken to have the measured efficiency all along it.
            by_reading = point.flow * point.head * conditions.weight / state.main.efficiency
            shaft = (by_reading if math.isnan(point.power) else point.power) / kept
            at_work = flow / (point.flow - point.bypass) * conditions.system.in_series
            drawn = state.motor.input_for(shaft, tried.situation.holds("variable_speed"))
            mean += drawn * at_work * share
    return float(element(mean, 0)) * basis.hours * 3600


def as_it_runs(state: State, tried: Trial | None, basis: CostBasis, is_held: bool) -> float:
    """What keeping it takes, in joules. `is_held` says that its flow follows the load."""
    situation, main = state.situation, state.main.point
    conditions = situation.conditions
    drawn = main.input_power
    if math.isnan(drawn):
        drawn = state.motor.input_for(state.main.curve_power, state.has_drive)
    one_load = len(basis.loads) == 1 and basis.loads[0][0] == conditions.needed_flow
    at_the_reading = abs(main.flow / conditions.pump_flow - 1) <= situation.scope["same_flow"]
    runs_free = not (is_held or situation.holds("stored_inflow"))
    if one_load and (at_the_reading or runs_free or math.isnan(main.flow)):
        return drawn * conditions.duty_pumps * basis.hours * 3600
    series = conditions.system.in_series
    if not is_held:  # it gives what was measured, for as long as each load needs
        pumps = (
            min(flow / main.flow, conditions.in_parallel) * share for flow, share in basis.loads
        )
        return drawn * series * sum(pumps) * basis.hours * 3600 if main.flow else math.nan
    if tried and not math.isnan(energy := on_curve(state, tried, basis)):
        return energy
    mean = sum(
        _between_readings(state, flow) * series * share for flow, share in basis.loads if flow
    )
    return mean * basis.hours * 3600


def _between_readings(state: State, station_flow: float) -> float:
    """What the running pumps draw, by the readings alone; beyond those it is an estimate."""
    conditions, scope = state.situation.conditions, state.situation.scope
    points = [
        each.point for each in state.found if each.point.input_power > 0 and each.point.flow >= 0
    ]
    if not any(point.flow for point in points):
        return math.nan
    flows, powers = zip(*sorted((point.flow, point.input_power) for point in points), strict=True)
    running = conditions.fewest_running(station_flow)
    flow = station_flow / running
    nearest = min(max(flow, flows[0]), flows[-1])
    idle = 0.0 if state.has_drive else scope["shut_in_power_share"]
    if not math.isclose(flow, nearest, rel_tol=scope["same_flow"]):
        conditions.notes.add(
            "With no curve, the existing pump's power beyond its readings is an estimate.",
            prominent=True,
        )
    return float(np.interp(nearest, flows, powers) * (idle + (1 - idle) * flow / nearest) * running)
