"""Turn curves on water into curves on the liquid: density, viscosity and settling solids."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from selector.hydraulics import performance
from selector.hydraulics.blending import ramp
from selector.hydraulics.curves import Curves
from selector.hydraulics.roots import Array
from selector.sizing.situation import Situation


@dataclass(frozen=True)
class Derated:
    """Every listed curve on the liquid. Power is still for the density of water."""

    series: Mapping[str, Curves]
    best_flow: Array
    water_best_flow: Array
    water_best_head: Array
    parameter: Any = np.nan
    flow_factor: Any = 1.0
    efficiency_factor: Any = 1.0
    head_ratio: float = 1.0


def best_flows(series: Mapping[str, Curves]) -> Array:
    """Each curve's best-efficiency flow: from efficiency, or else from head over power."""
    best = _flow_at_peak(series["efficiency"])
    for name in ("power", "input_power"):
        rows = np.flatnonzero(np.isnan(best) & series[name].present)
        if rows.size:
            owner, flow, power = series[name].take(rows).points()
            with np.errstate(all="ignore"):
                merit = flow * series["head"].take(rows[owner]).at(flow) / power
            known = np.isfinite(merit)
            merits = Curves.from_points(owner[known], flow[known], merit[known], len(rows))
            best[rows] = _flow_at_peak(merits)
    return best


def _flow_at_peak(curves: Curves) -> Array:
    """Midway between two equal highest points; unknown for a single point, which shows no peak."""
    peak = curves.peak
    before = np.maximum(peak - 1, curves.first)
    level = curves.y.take(before) == curves.y.take(peak)
    flow = (curves.x.take(peak) + curves.x.take(np.where(level, before, peak))) / 2
    return np.where((curves.last > curves.first) & (flow > 0), flow, np.nan)


def derate(
    situation: Situation, series: Mapping[str, Curves], speed: Array, stages: Array
) -> Derated:
    """Correct the listed curves, each by its own best-efficiency point."""
    conditions, scope = situation.conditions, situation.scope
    liquid = conditions.liquid
    best = best_flows(series)
    derated = Derated(series, best, best, series["head"].at(best, scope["curve_end_slack"]))
    viscosity = situation.viscosity_at(scope["impeller_shear_rate"])
    if share := ramp(
        viscosity,
        min(scope["correction_fades_at"], scope["correction_from"]),
        scope["correction_from"],
    ):
        parameter = performance.viscosity_parameter(
            viscosity, best, derated.water_best_head / stages, speed
        )
        from_duty = performance.duty_viscosity_parameter(
            viscosity, conditions.pump_flow, conditions.pump_head / stages
        )
        parameter = np.where(np.isnan(parameter), from_duty, parameter)
        # Past its limit the pump is rejected; holding B there keeps its curve drawable.
        flow, efficiency = performance.viscosity_factors(
            np.minimum(parameter, scope["correction_highest_b"])
        )
        flow, efficiency = flow**share, efficiency**share
        derated = replace(
            derated,
            best_flow=best * flow,
            parameter=parameter,
            flow_factor=flow,
            efficiency_factor=efficiency,
        )
    if liquid.solids and situation.holds("heavy_solids"):
        ratio = scope["solids_head_ratio"]
        derated = replace(derated, head_ratio=max(ratio, scope["least_head_ratio"]))
        conditions.notes.add(
            "Solids of median size ",
            (liquid.median_size, "diameter"),
            f" and specific gravity {liquid.solids_gravity:g} leave an impeller ",
            (derated.head_ratio, "fraction"),
            " of its head and efficiency on water (Cave's estimate).",
        )
    if derated.head_ratio == 1 and np.all(derated.flow_factor == 1):
        return derated
    reference = np.where(np.isnan(best), conditions.pump_flow / derated.flow_factor, best)
    corrected = {name: _corrected(name, each, derated, reference) for name, each in series.items()}
    return replace(derated, series=corrected)


def _corrected(name: str, curves: Curves, derated: Derated, best_flow: Array) -> Curves:
    owner, flow, value = curves.points()
    flow_factor = np.broadcast_to(derated.flow_factor, len(curves))[owner]
    efficiency_factor = np.broadcast_to(derated.efficiency_factor, len(curves))[owner]
    head_factor = np.maximum(
        performance.viscous_head_factor(flow_factor, flow / best_flow[owner]), 0
    )
    if name == "head":
        value = value * head_factor * derated.head_ratio
    elif name == "efficiency":
        value = value * efficiency_factor * derated.head_ratio
    elif name != "npshr":
        value = value * flow_factor * head_factor / efficiency_factor
    return Curves.from_points(owner, flow * flow_factor, value, len(curves))
