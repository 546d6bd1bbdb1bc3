"""The least that a rotodynamic pump may be run at, where a bypass or a tank takes the rest."""

from typing import Any

import numpy as np

from selector.engine.glossary import Scope
from selector.hydraulics.performance import temperature_rise
from selector.hydraulics.roots import Array, Residual, find_roots
from selector.sizing.operation import Operation

_SAFE_SIDE = 1e-6  # so that rounding never leaves a pump a hair under its limit


def least_running_flow(operation: Operation, scope: Scope) -> Array:
    """Its minimum continuous flow, on its curve, and high enough that the liquid stays cool."""
    flow = np.fmax(operation.curves["head"].start, scope["least_continuous_flow"])
    limit = scope["highest_temperature_rise"] * (1 - _SAFE_SIDE)
    hot = np.flatnonzero(_warming(operation, flow) > limit)
    if hot.size:
        some = operation.of(hot)

        def residual_for(rows: Array) -> Residual:
            own = some.of(rows)
            return lambda flow: 1 / limit - 1 / _warming(own, flow)  # nearly straight in flow

        ends = flow[hot], some.best_flow
        residual = residual_for(np.arange(len(hot)))
        flow[hot] = np.fmax(flow[hot], find_roots(residual_for, *ends, *map(residual, ends)))
    return np.asarray(flow)


def _warming(operation: Operation, flow: Array) -> Any:
    head = operation.curves["head"].at(flow)
    efficiency = operation.performance(flow, head)[0]
    heat = operation.situation.conditions.liquid.specific_heat
    return temperature_rise(head * operation.full_speed**2, efficiency, heat)
