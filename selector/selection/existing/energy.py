"""The electricity a year of the existing pump: as it runs now, and trimmed or slowed."""

import math

import numpy as np

from selector.engine.values import element
from selector.selection.existing.judged import Trial
from selector.selection.existing.state import State
from selector.sizing.costs import CostBasis
from selector.sizing.energy import running_at


def runs_all_hours(state: State, basis: CostBasis) -> bool:
    """Whether pumps without flow control run on, though they give more than is needed.

    They stop in between only where a pit stores the inflow, or the duty gives lesser loads.
    """
    situation = state.situation
    one_load = len(basis.loads) == 1 and basis.loads[0][0] == situation.conditions.needed_flow
    return one_load and not (situation.holds("stored_inflow") or situation.holds("sleeps"))


def on_curve(state: State, tried: Trial, basis: CostBasis, kept: float = 1.0) -> float:
    """Over the load profile, in joules. A trim leaves the pump `kept` of its efficiency."""
    runs_on = runs_all_hours(state, basis)
    mean = sum(
        _drawn(state, tried, flow, runs_on, kept) * share for flow, share in basis.loads if flow
    )
    return mean * basis.hours * 3600


def _drawn(state: State, tried: Trial, flow: float, runs_on: bool, kept: float = 1.0) -> float:
    """The station's mean electric input at one load."""
    conditions, fit = tried.situation.conditions, tried.group.fit
    if fit is None:
        return math.nan
    point = fit.serve(flow).of(np.array(0))
    # A curve without power is taken to have the measured efficiency all along it.
    by_reading = point.flow * point.head * conditions.weight / state.main.efficiency
    shaft = (by_reading if math.isnan(point.power) else point.power) / kept
    at_work = flow / (point.flow - point.bypass) * conditions.system.in_series
    drawn = state.motor.input_for(shaft, tried.situation.holds("variable_speed"))
    return float(drawn * (point.running if runs_on else at_work))


def of_replacement(state: State, tried: Trial, basis: CostBasis) -> float:
    """A new pump with its own motor, in joules, on the same footing as the old one."""
    situation, fit, mean = tried.situation, tried.group.fit, 0.0
    if fit is None:
        return math.nan
    runs_on = runs_all_hours(state, basis)
    for flow, share in basis.loads:
        running = running_at(
            situation, tried.group.scope, fit.serve, flow, situation.holds("variable_speed")
        )
        on_share = running.on_share if runs_on else 1.0
        mean += float(element(running.input_power / on_share, 0)) * share
    return mean * basis.hours * 3600


def as_it_runs(state: State, tried: Trial | None, basis: CostBasis, is_held: bool) -> float:
    """What keeping it takes, in joules. `is_held` says that its flow follows the load."""
    situation, main, seconds = state.situation, state.main.point, basis.hours * 3600
    conditions, drawn = situation.conditions, main.input_power
    if math.isnan(drawn):
        drawn = state.motor.input_for(state.main.curve_power, state.has_drive)
    series, all_running = conditions.system.in_series, main.running == conditions.in_parallel
    off_the_duty = abs(main.flow / conditions.pump_flow - 1) > situation.scope["same_flow"]
    if runs_all_hours(state, basis) and all_running and not (is_held and off_the_duty):
        return drawn * conditions.duty_pumps * seconds
    if not is_held and (all_running or tried is None) and main.flow:
        # It gives what was measured, for as long as each load needs.
        pumps = sum(
            min(flow / main.flow, conditions.in_parallel) * share for flow, share in basis.loads
        )
        return drawn * series * pumps * seconds
    energy = on_curve(state, tried, basis) if tried else math.nan
    if tried and state.has_drive and state.is_throttled:
        # Its valve is taken to waste the same share at every load.
        opened = _drawn(state, tried, main.flow * main.running, False)
        energy *= drawn * main.running * series / opened
    if math.isnan(energy):
        loads = (_between_readings(state, flow) * share for flow, share in basis.loads if flow)
        return sum(loads) * series * seconds
    return energy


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
