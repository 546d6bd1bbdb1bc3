"""Fit rotodynamic pumps that have curves: derate, trim, and find every operating point."""

import math
from dataclasses import replace
from functools import partial, reduce
from typing import Any

import numpy as np

from selector.catalog.store import Store
from selector.engine.glossary import Scope
from selector.engine.values import YES
from selector.hydraulics import performance
from selector.hydraulics.roots import Array
from selector.sizing.derating import Derated, derate
from selector.sizing.low_flow import least_running_flow
from selector.sizing.operation import Operation
from selector.sizing.points import Fit, Points, full_speed_cases, lesser_flows
from selector.sizing.powers import power_values, run_out
from selector.sizing.situation import Situation
from selector.sizing.trimming import Trim, trim

SERIES = ("head", "efficiency", "power", "input_power", "npshr")


def select_curves(
    situation: Situation, store: Store, scope: Scope, wanted: Array | None = None
) -> tuple[Operation, Trim, Derated]:
    """Correct each pump's curves for the liquid, and trim it to the duty or to `wanted`."""
    conditions = situation.conditions
    owner = store.curves["pump"].to_numpy()
    speed, stages, least = (
        store.pumps[name].to_numpy() for name in ("speed", "stages", "min_impeller")
    )
    series = {name: store.series[name] for name in SERIES}
    derated = derate(situation, series, speed[owner], np.fmax(stages, 1)[owner])
    diameters = store.curves["impeller"].to_numpy()
    duty = conditions.pump_flow, conditions.pump_head
    trimmed = trim(derated.series, owner, diameters, least, *duty, wanted)
    best_flow = _scaled_between(trimmed, derated.best_flow, diameters)
    operation = Operation(situation, trimmed.series, best_flow, scope["immersed"] == YES)
    return operation, trimmed, derated


def _scaled_between(trimmed: Trim, flows: Array, diameters: Array) -> Array:
    scaled = trimmed.between(flows / diameters) * trimmed.impeller
    listed = trimmed.impeller == diameters[trimmed.upper]
    own = flows[trimmed.upper]
    return np.where(np.isnan(scaled) | (listed & ~np.isnan(own)), own, scaled)


def fit_curves(
    situation: Situation,
    store: Store,
    scope: Scope,
    wanted: Array | None = None,
    fastest: Any = 1.0,
) -> Fit:
    """Fit pumps that all have head curves.

    Other cases may have fixed the `wanted` impellers, and the `fastest` that the drives must go.
    """
    conditions = situation.conditions
    operation, trimmed, derated = select_curves(situation, store, scope, wanted)
    operation, rated = _rated_point(operation, scope, fastest)
    # One figure, given without a flow, is the maker's word for the rated point.
    listed = store.pumps["npshr"].to_numpy() * np.fmax(rated.speed, 1.0) ** 2
    has_curve = operation.curves["npshr"].present
    rated = replace(rated, npsh_required=np.where(has_curve, rated.npsh_required, listed))
    values = curve_values(operation, trimmed, derated, store, scope)
    if situation.holds("low_flow_relieved"):
        scope.supply(values)
        operation = replace(operation, least_flow=least_running_flow(operation, scope))
    points = {"rated": rated}
    points |= {name: operation.serve(flow, rated) for name, flow in lesser_flows(situation).items()}
    operated = list(points.values())
    free = _free_points(operation)
    points |= free
    if conditions.system.in_series > 1 and free:
        del free["runout"]  # pumps in series are not run alone
    if situation.holds("finds_own_flow"):
        operated += free.values()
    elif situation.holds("variable_speed"):
        flow, running = conditions.pump_flow, conditions.in_parallel
        lowest = float(conditions.system.head(flow, running, high=False))
        if not math.isclose(lowest, conditions.pump_head):
            operated.append(operation.slowed(flow, lowest, running))
    values |= _range_values(operation, operated, values["pump.end_system_head"])
    npshr = operation.curves["npshr"]
    cut_short = np.isnan(rated.npsh_required) & (rated.curve_flow > npshr.end)
    values["pump.npsh_at_least"] = np.where(cut_short, npshr.end_value * rated.speed**2, np.nan)
    values["pump.free_flow"] = free["high_head"].flow if free else np.nan
    values["pump.header_head"] = lambda: _header_head(operation)
    values |= power_values(operation, [*operated, *free.values()])
    heads = derated.series["head"]
    extremes = {"smallest": heads.take(trimmed.smallest), "largest": heads.take(trimmed.largest)}
    return Fit(
        values,
        points,
        partial(operation.serve, rated=rated),
        operation.curves | extremes,
        serve_unslowed=partial(replace(operation, may_slow=False).serve, rated=rated),
        run_out=partial(run_out, operation, rated),
    )


def _rated_point(operation: Operation, scope: Scope, fastest: Any) -> tuple[Operation, Points]:
    """The rated point, and the operation with its drive set no faster than is needed."""
    conditions = operation.situation.conditions
    flow, running = conditions.pump_flow, conditions.in_parallel
    if not operation.situation.holds("variable_speed"):
        return operation, operation.throttled(flow, running)
    allowed, operation = (
        scope["fastest_allowed"],
        replace(operation, slowest=scope["slowest_allowed"]),
    )
    rated = replace(operation, full_speed=allowed).slowed(flow, conditions.pump_head, running)
    if np.all(allowed == 1):
        return operation, rated
    # At no flow it must still open against the other pumps, and fill any pressure tank.
    heads, held = operation.curves["head"], scope["static_head"]
    if running > 1:
        held = conditions.system.common.head(flow, running - 1)
    if operation.situation.holds("has_pressure_tank"):
        held = np.fmax(held, scope["head_to_stop"])
    to_open = np.minimum(np.sqrt(held / heads.y.take(heads.first)), allowed)
    return replace(operation, full_speed=np.fmax(np.fmax(rated.speed, to_open), fastest)), rated


def _header_head(operation: Operation) -> Any:
    """What the other duty pumps hold at the header, on the high curve, when the last is started."""
    conditions, heads = operation.situation.conditions, operation.curves["head"]
    others = conditions.in_parallel - 1
    if not (others and conditions.curve_known):
        return np.nan
    # Pumps that would run off their curve hold no more than they do at its end.
    flow = np.fmin(operation.free(others, high=True).flow, heads.end * operation.full_speed)
    if operation.situation.holds("variable_speed"):
        flow = np.minimum(flow, conditions.pump_flow)  # the last can be started before they strain
    held = conditions.system.common.quick_head(flow, others)
    return np.minimum(held, heads.y.take(heads.peak) * operation.full_speed**2)


def _free_points(operation: Operation) -> dict[str, Points]:
    conditions = operation.situation.conditions
    system = conditions.system
    solved: dict[tuple[int, bool], Points] = {}
    points = {}
    for name, (running, high) in full_speed_cases(conditions).items():
        case = running, high or not system.varies
        if name == "runout" and system.in_series > 1:
            points[name] = operation.free(*case, in_series=1)
        else:
            points[name] = solved[case] = solved.get(case) or operation.free(*case)
    return points


def curve_values(
    operation: Operation, trimmed: Trim, derated: Derated, store: Store, scope: Scope
) -> dict[str, Any]:
    """What can be read from the selected curves alone. Heads are at the drive's full speed."""
    conditions, heads = operation.situation.conditions, operation.curves["head"]
    system = conditions.system
    diameters = store.curves["impeller"].to_numpy()
    speed, eyes = scope["pump.speed"], scope["type.sizing.eyes"]
    gain, allowed = operation.full_speed**2, scope["fastest_allowed"]
    start_head = heads.y.take(heads.first) * gain
    # Specific speeds describe the design, so they are those of the full impeller on water.
    full_flow = derated.water_best_flow[trimmed.largest] / eyes
    stage_head = derated.water_best_head[trimmed.largest] / np.fmax(scope["pump.stages"], 1)
    full_npsh = derated.series["npshr"].take(trimmed.largest).at(derated.best_flow[trimmed.largest])
    least = store.pumps["min_impeller"].to_numpy()
    return {
        "pump.impeller": trimmed.impeller,
        "pump.smallest_impeller": np.where(np.isnan(least), diameters[trimmed.smallest], least),
        "pump.largest_impeller": diameters[trimmed.largest],
        "pump.head_available": trimmed.head_available,
        "pump.head_at_max_speed": lambda: heads.at(conditions.pump_flow / allowed) * allowed**2,
        "pump.drive_speed": operation.full_speed,
        "pump.curve_start": heads.start,
        "pump.curve_end": heads.end,
        "pump.start_head": start_head,
        "pump.shutoff_head": np.where(
            heads.start <= scope["shutoff_flow_share"] * heads.end, start_head, np.nan
        ),
        "pump.highest_head": heads.y.take(heads.peak) * gain,
        "pump.end_head": heads.end_value * gain,
        "pump.end_system_head": system.quick_head(heads.end * operation.full_speed, 1, high=False),
        "pump.fire_head": lambda: heads.at(scope["fire_rating"]),
        "pump.overload_head": lambda: heads.at(scope["fire_overload"]),
        "pump.best_flow": operation.best_flow,
        "pump.best_efficiency": lambda: operation.performance(
            operation.best_flow, heads.nearest(operation.best_flow)
        )[0],
        "pump.specific_speed": performance.specific_speed(speed, full_flow, stage_head),
        "pump.suction_specific_speed": performance.specific_speed(
            speed, full_flow, np.where(full_npsh > 0, full_npsh, np.nan)
        ),
        "pump.viscosity_parameter": trimmed.between(derated.parameter),
        "pump.flow_factor": trimmed.between(derated.flow_factor),
        "pump.efficiency_factor": trimmed.between(derated.efficiency_factor),
        "pump.head_ratio": derated.head_ratio,
    }


def _range_values(
    operation: Operation, operated: list[Points], end_system_head: Array
) -> dict[str, Any]:
    """The extremes over the points that the pumps are operated at; the first is the rated one."""
    situation, heads = operation.situation, operation.curves["head"]
    rated = operated[0]

    def extreme(choose: Any, name: str) -> Any:
        return reduce(choose, (getattr(point, name) for point in operated))

    others = operated[1:]
    if situation.holds("fire_duty"):
        running = situation.conditions.in_parallel
        others.append(operation.throttled(situation.scope["fire_overload"], running))
    if situation.holds("finds_own_flow") and situation.conditions.curve_known:
        # A pump that runs off its curve needs at least the NPSH at the curve's end.
        end_head = heads.end_value
        reached = np.where(end_system_head < end_head, heads.end, np.nan)
        others.append(operation.point(reached, end_head, 1.0, 1))
    rises = (
        performance.temperature_rise(
            point.head,
            np.where(point.efficiency > 0, point.efficiency, np.nan),
            situation.conditions.liquid.specific_heat,
        )
        for point in operated
    )
    return {
        "pump.curve_flow": rated.curve_flow,
        "pump.lowest_curve_flow": extreme(np.fmin, "curve_flow"),
        "pump.highest_curve_flow": extreme(np.fmax, "curve_flow"),
        "pump.lowest_flow": extreme(np.fmin, "flow"),
        "pump.greatest_flow": extreme(np.fmax, "flow"),
        "pump.lowest_speed": extreme(np.fmin, "speed"),
        "pump.temperature_rise": reduce(np.fmax, rises),
    } | _least_npsh(operation, rated, others)


def _least_npsh(operation: Operation, rated: Points, others: list[Points]) -> dict[str, Any]:
    """Of the points further out than the rated one, that with the least NPSH to spare."""
    count = len(operation.best_flow)
    flow, required, available = (np.full(count, np.nan) for _ in range(3))
    least = np.full(count, np.inf)
    for point in others:
        surplus = operation.npsh_surplus(point)
        # An unknown figure ranks below every pass and above every failure.
        surplus = np.where(np.isnan(surplus), -1e-12, surplus)
        further = (point.flow > rated.flow * (1 + 1e-6)) & ~np.isnan(point.head)
        worse = further & (surplus < least)
        least, flow = np.where(worse, surplus, least), np.where(worse, point.flow, flow)
        required = np.where(worse, point.npsh_required, required)
        available = np.where(worse, point.npsh_available, available)
    return {
        "pump.far_flow": flow,
        "pump.far_npsh_required": required,
        "pump.far_npsh_available": available,
    }
