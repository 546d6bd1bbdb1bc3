"""The station around the pumps: pipe velocities, the intake and the wet well."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from selector.duty.conditions import Conditions
from selector.duty.medium import sinking_share
from selector.engine.glossary import Scope
from selector.engine.values import YES
from selector.hydraulics import station
from selector.hydraulics.friction import Pipe, velocity
from selector.hydraulics.losses import stress_loss
from selector.hydraulics.performance import deposit_velocity
from selector.sizing.main_line import main_line
from selector.units import CONVENTIONAL_WATER_DENSITY


def piping_values(conditions: Conditions, scope: Scope) -> dict[str, Any]:
    """The highest velocities at peak flow, the main's at the lowest pumped flow, and surge."""
    system, liquid = conditions.system, conditions.liquid

    def at_peak(pipe: Pipe) -> float:
        return float(velocity(pipe.peak_flow, pipe.diameter))

    values: dict[str, Any] = {}
    for name, pipes in (("suction", system.suction.pipes), ("discharge", system.discharge.pipes)):
        if pipes:
            fastest = max(pipes, key=at_peak)
            values[f"piping.{name}_velocity"] = at_peak(fastest)
            values[f"piping.fastest_{name}"] = fastest.name
    values["piping.crest_npsh"] = _crest_npsh(conditions)
    main = _slowest(conditions)
    if main is None:
        return values
    lowest = conditions.pump_flow
    if scope["starts_and_stops"] != YES:
        lowest = float(np.fmin(conditions.flows["minimum"], conditions.flows["peak"]))
    narrowest = min(system.discharge.pipes, key=lambda pipe: pipe.diameter)
    values |= {
        "piping.main_velocity": main_velocity(conditions, lowest),
        "piping.peak_velocity": at_peak(main),
        "piping.slowest": main.name,
        "piping.narrowest": narrowest.diameter,
        "piping.narrowest_pipe": narrowest.name,
        "piping.rating": np.fmin.reduce([pipe.rating for pipe in system.discharge.pipes]),
    }
    sinking = sinking_share(liquid, conditions.piping.library.parameters)
    if liquid.solids and sinking and scope["settling_slurry"] == YES:
        solids_density = liquid.solids_gravity * CONVENTIONAL_WATER_DENSITY
        by_volume = liquid.solids * liquid.density / solids_density
        values["piping.deposit_velocity"] = sinking * deposit_velocity(
            main.diameter, by_volume, liquid.solids_gravity, liquid.median_size
        )
    line = main_line(conditions, conditions.pump_flow)
    return values | (line.values() if line else {})


def _crest_npsh(conditions: Conditions) -> float:
    """The least head over the vapour pressure at the stated ends of the suction pipes."""
    system, heads = conditions.system, []
    for count, pipe in enumerate(conditions.duty.suction.pipes, start=1):
        if pipe.end_elevation:
            so_far = replace(system.suction, pipes=system.suction.pipes[:count])
            loss = system.side_loss(so_far, conditions.pump_flow, conditions.in_parallel)
            height = pipe.end_elevation.value - conditions.elevation - conditions.source.low_level
            height += conditions.drawdown
            heads.append(conditions.npsh_over_surface - height - float(loss))
    return min(heads, default=math.nan)


def main_velocity(conditions: Conditions, flow: Any) -> Any:
    """The velocity in the slowest discharge pipe, with one pump giving this flow."""
    main = _slowest(conditions)
    return velocity(main.flow_at(flow, 1), main.diameter) if main else math.nan


def _slowest(conditions: Conditions) -> Pipe | None:
    pipes = conditions.system.discharge.pipes
    return min(pipes, key=lambda pipe: pipe.flow_at(1.0, 1) / pipe.diameter**2, default=None)


def yield_head(conditions: Conditions) -> float:
    """The head that the yield stress holds back in all the pipes; NaN where there is none."""
    system, law = conditions.system, conditions.liquid.law
    pipes = *system.suction.pipes, *system.discharge.pipes
    if not (law and law.yield_stress and system.discharge.pipes):
        return math.nan
    return float(
        sum(
            stress_loss(pipe, law.yield_stress, conditions.liquid.density)
            * (system.in_series if pipe.per_pump else 1)
            for pipe in pipes
        )
    )


def supply_intake(scope: Scope, flow: Any) -> None:
    """Size the bell and the wet well for one pump's greatest flow."""
    if scope["fire_duty"] == YES:
        flow = np.fmax(flow, scope["fire_overload"])
    scope.supply(
        {
            "intake.flow": flow,
            "intake.bell": lambda: station.bell_diameter(flow, scope["bell_velocity"]),
            "intake.submergence": lambda: station.submergence(flow, scope["intake.bell"]),
            "intake.volume": lambda: station.working_volume(flow, scope["station_starts"]),
        }
    )
