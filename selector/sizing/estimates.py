"""A first sizing of every pump type for a duty: speed, stages, efficiency and NPSH."""

from typing import Any

import numpy as np

from selector.engine.glossary import Scope
from selector.engine.values import YES
from selector.hydraulics import performance
from selector.hydraulics.roots import Array

_POLE_PAIRS = np.array([1, 2, 3, 4, 5, 6, 8, 10, 12, 16])
_GEAR_STEPS = 0.85 ** np.arange(len(_POLE_PAIRS))
_FEW_STAGES = 2


def estimate_types(scope: Scope) -> dict[str, Any]:
    """The `estimate.` values, as arrays over the types."""
    impellers = _estimate_impellers(scope)
    rotodynamic = scope["rotodynamic"] == YES
    stages = np.ceil(scope["differential_pressure"] / scope["type.sizing.stage_pressure"] - 1e-9)
    displacement = {
        "estimate.speed": np.fmin(scope["type.sizing.top_speed"], scope["type_filling_speed"]),
        "estimate.stages": np.fmax(stages, 1.0),
        "estimate.efficiency": _displacement_efficiency(scope),
        "estimate.slowness": 1.0,
    }
    values = {
        name: np.where(rotodynamic, value, displacement.get(name, np.nan))
        for name, value in impellers.items()
    }
    direct = performance.specific_speed(
        _motor_speeds(scope)[0], scope["pump_flow"], scope["pump_head"]
    )
    return values | {"estimate.direct_specific_speed": direct}


def typical_efficiency(scope: Scope) -> Any:
    """The middle of the type's range."""
    high = scope["type.efficiency.high"]
    return (np.fmin(scope["type.efficiency.low"], high) + high) / 2


def _efficiency_by_size(scope: Scope) -> Any:
    """From the type's low figure at its smallest usual flow to its high one at the largest."""
    small, large = scope["type.flow.low"], scope["type.flow.high"]
    place = np.clip(np.log(scope["pump_flow"] / small) / np.log(large / small), 0, 1)
    high = scope["type.efficiency.high"]
    low = np.fmin(scope["type.efficiency.low"], high)
    return np.where(np.isnan(place), typical_efficiency(scope), low + place * (high - low))


def _displacement_efficiency(scope: Scope) -> Any:
    pressure = scope["differential_pressure"]
    friction = np.where(scope["type.needs_relief"] == YES, scope["idling_pressure"], 0)
    return _efficiency_by_size(scope) * pressure / (pressure + friction)


def _motor_speeds(scope: Scope) -> Array:
    return np.asarray(scope["mains_frequency"] / _POLE_PAIRS * (1 - scope["motor_slip"]))


def _table(scope: Scope, name: str, of: str) -> Any:
    return scope.glossary.vocabulary.tables[name].look_up(scope[of])


def _estimate_impellers(scope: Scope) -> dict[str, Array]:
    """Try every motor speed (columns) for every type (rows), and keep the fastest that suits."""

    def sizing(name: str) -> Array:
        return np.asarray(scope[f"type.sizing.{name}"])[:, None]

    flow, head = scope["pump_flow"], scope["pump_head"]
    geared = sizing("geared") == YES
    speed = np.where(geared, sizing("top_speed") * _GEAR_STEPS, _motor_speeds(scope))
    eye_flow = flow / sizing("eyes")
    whole_nq = performance.specific_speed(speed, eye_flow, head)
    stages = np.maximum(head / sizing("stage_head"), (sizing("lowest_nq") / whole_nq) ** (4 / 3))
    stages = np.clip(np.ceil(stages - 1e-9), sizing("least_stages"), sizing("most_stages"))
    nq = whole_nq * stages**0.75
    npsh = performance.npsh_at_suction_speed(speed, eye_flow, sizing("suction_speed"))
    needed = performance.npsh_with_margin(npsh, scope["npsh_ratio"], scope["npsh_extra"])
    available = np.where(np.isnan(scope["type_npsh"]), scope["usual_npsh"], scope["type_npsh"])
    # A can is dug as deep as its first stage needs.
    available = np.where(scope["in_can"] == YES, np.fmax(available, scope["usual_npsh"]), available)

    rows, columns = np.arange(len(speed)), np.arange(speed.shape[1])
    possible = speed <= sizing("top_speed")
    possible[:, -1] = True
    fastest = possible.argmax(axis=1)
    # Slow pumps are built only in large sizes, and slow stacks of stages only in the largest.
    least_speed = np.where(
        stages > _FEW_STAGES,
        _table(scope, "slowest_staged_speed", "pump_flow"),
        _table(scope, "slowest_speed", "pump_flow"),
    )
    workable = possible & (speed >= least_speed) & (nq >= sizing("lowest_nq") * (1 - 1e-9))
    slowest = np.maximum(np.where(workable, columns, 0).max(axis=1), fastest)
    suits = workable & (nq <= sizing("highest_nq")) & (needed <= available[:, None])
    if scope["spares_impeller"] == YES:
        slow = suits & (speed <= scope["solids_speed"])
        suits = np.where(slow.any(axis=1, keepdims=True), slow, suits)
    # Where no speed suits, take the slowest that still makes the head: it needs the least NPSH.
    chosen = rows, np.where(suits.any(axis=1), suits.argmax(axis=1), slowest)

    parameter = performance.duty_viscosity_parameter(
        scope["viscosity"], flow, head / stages[chosen]
    )
    efficiency = _efficiency(scope, nq[chosen]) * performance.viscosity_factors(parameter)[1]
    efficiency *= scope["solids_efficiency"]
    return {
        "estimate.speed": speed[chosen],
        "estimate.stages": stages[chosen],
        "estimate.specific_speed": nq[chosen],
        "estimate.efficiency": efficiency,
        "estimate.npsh_required": npsh[chosen],
        "estimate.least_npsh": npsh[rows, slowest] * scope["inducer_npsh"],
        "estimate.viscosity_parameter": parameter,
        "estimate.slowness": speed[rows, fastest] / speed[chosen],
    }


def _efficiency(scope: Scope, nq: Array) -> Any:
    """The regulation's formula inside its range, falling by power laws below it."""
    flow, constant = scope["pump_flow"], scope["type.sizing.efficiency_constant"]
    held_nq = np.clip(nq, scope["efficiency_lowest_nq"], scope["efficiency_best_nq"])
    held_flow = np.clip(flow, scope["efficiency_lowest_flow"], scope["efficiency_highest_flow"])
    efficiency = np.maximum(
        performance.efficiency_floor(held_nq, held_flow, constant), scope["efficiency_least"]
    )
    efficiency *= np.minimum(nq / held_nq, 1) ** scope["efficiency_nq_exponent"]
    efficiency *= min(flow / held_flow, 1) ** scope["efficiency_flow_exponent"]
    capped = np.minimum(efficiency, scope["type.efficiency.high"])
    if scope["api_process"] == YES:
        capped = np.minimum(capped, _table(scope, "process_efficiency", "pump_flow"))
    return np.where(np.isnan(constant), _efficiency_by_size(scope), capped)
