"""Fit rotodynamic pumps that list only ratings. Without a curve, their head stays unknown."""

from functools import reduce
from typing import Any

import numpy as np

from selector.catalog.store import Store
from selector.engine.glossary import Scope
from selector.engine.values import YES
from selector.sizing.points import (
    Fit,
    Points,
    lesser_flows,
    npsh_available,
)
from selector.sizing.situation import Situation


def fit_rotodynamic_ratings(situation: Situation, store: Store, scope: Scope) -> Fit:
    """Take each pump to deliver the duty at its one listed efficiency."""
    conditions = situation.conditions
    efficiency, npshr, power = (
        store.pumps[name].to_numpy() for name in ("efficiency", "npshr", "power")
    )

    def serve(station_flow: float, is_rated: bool = False) -> Points:
        running = conditions.fewest_running(station_flow)
        wanted = station_flow / running
        if situation.holds("starts_and_stops"):
            wanted = conditions.pump_flow
        flow: Any = wanted
        if situation.holds("low_flow_relieved"):
            flow = np.fmax(wanted, np.minimum(scope["pump.min_flow"], conditions.pump_flow))
        head = max(conditions.system.head(wanted, running), 0.0)
        useful = flow * (conditions.pump_head if is_rated else head) * conditions.weight
        throttled = (
            not (is_rated or situation.holds("variable_speed")) and wanted < conditions.pump_flow
        )
        if throttled:  # its head rises and its efficiency falls, by how much is not listed
            idle = scope["shut_in_power_share"]
            useful = conditions.pump_flow * conditions.system_head * conditions.weight
            useful *= idle + (1 - idle) * flow / conditions.pump_flow
        return Points(
            running=running * conditions.system.in_series,
            flow=flow,
            efficiency=np.nan if throttled else efficiency,
            power=useful / efficiency,
            bypass=flow - wanted if situation.holds("bypasses") else 0.0,
            npsh_required=npshr,
            npsh_available=npsh_available(conditions, flow, running, scope["immersed"] == YES),
        )

    flows = {"rated": conditions.flows["peak"]} | lesser_flows(situation)
    points = {name: serve(flow, name == "rated") for name, flow in flows.items()}
    values = {
        "pump.lowest_flow": reduce(np.fmin, (point.flow for point in points.values())),
        "pump.greatest_flow": conditions.pump_flow,
        "pump.greatest_power": np.fmax(points["rated"].power, power),
    }
    return Fit(values, points, serve)
