"""The flow law of a liquid that one viscosity does not describe."""

import math
from collections.abc import Mapping

from selector.duty.library import LiquidEntry
from selector.duty.liquid_model import Liquid
from selector.duty.liquids.figures import along, points_of
from selector.hydraulics.blending import ramp
from selector.hydraulics.rheology import FlowLaw


def typical_law(
    entry: LiquidEntry | None,
    solids: float,
    listed: float,
    given: float,
    parameters: Mapping[str, float],
) -> FlowLaw | None:
    """A family's law, through the `given` viscosity if there is one, or else the `listed` one.

    Both count as apparent viscosities. One that is too low for that is a plastic viscosity.
    """
    if entry is None or math.isnan(listed):
        return None
    stress = entry.yield_stress.value if entry.yield_stress else 0.0
    if points := points_of(entry.yield_stress_by_solids):
        line = [(at, math.log(max(each, 1e-9))) for at, each in points]
        stress = math.exp(along(min(solids, points[-1][0]), line)) * ramp(solids, 0, points[0][0])
    stress *= ramp(stress, parameters["least_yield_stress"], 2 * parameters["least_yield_stress"])
    if not (stress or entry.flow_index):
        return None
    rate, index = parameters["reference_shear_rate"], entry.flow_index or 1.0
    # Heat thins a liquid's listed viscosity, and its yield stress goes down with it.
    stress = min(stress, 0.9 * listed * rate)
    viscous = listed * rate - stress
    if not math.isnan(given):
        viscous = max(given * rate - stress, min(given * rate, viscous))
    return FlowLaw(stress, viscous / rate**index, index)


def stated_law(liquid: Liquid, viscosity: float, typical: FlowLaw | None) -> FlowLaw | None:
    """The law that the duty states; None if it states none, or that the liquid is Newtonian."""
    stress = liquid.yield_stress.value if liquid.yield_stress else 0.0
    if liquid.consistency and liquid.flow_index:
        return FlowLaw(stress, liquid.consistency.value, liquid.flow_index)
    if not stress:
        return None
    if typical and not liquid.viscosity:
        return FlowLaw(stress, typical.consistency, typical.flow_index)
    return FlowLaw(stress, viscosity)
