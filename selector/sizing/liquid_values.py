"""The liquid as the rules see it."""

import math
from typing import Any, get_args

from selector.duty.conditions import Conditions
from selector.duty.library import Trait
from selector.duty.liquids.names import HAZARDS
from selector.engine.values import flag
from selector.units import CONVENTIONAL_WATER_DENSITY


def liquid_values(conditions: Conditions) -> dict[str, Any]:
    """The variables of rules/variables/liquid.yaml."""
    duty, liquid, entry = conditions.duty, conditions.liquid, conditions.liquid.entry
    settled = duty.suction.npsh_available or conditions.source.saturated
    vapor_matters = "vapor_pressure" in liquid.assumed and not settled
    values = {
        "temperature": liquid.temperature,
        "specific_gravity": liquid.density / CONVENTIONAL_WATER_DENSITY,
        "viscosity": liquid.viscosity,
        "vapor_pressure": liquid.vapor_pressure,
        "solids": liquid.solids,
        "solids_size": liquid.solids_size or math.nan,
        "liquid.name": liquid.name,
        "liquid.assumed": flag(bool(liquid.assumed & {"density", "viscosity"})),
        "liquid.viscosity_assumed": flag("viscosity" in liquid.assumed),
        "liquid.vapor_assumed": flag(vapor_matters),
        "liquid.attacks": flag(bool((entry and entry.avoid) or liquid.traits & {*HAZARDS})),
        "liquid.unidentified": flag(bool(liquid.open_hazards)),
        "liquid.open_hazards": ", ".join(liquid.open_hazards),
        "liquid.fibres_assumed": flag("fibrous" in liquid.traits and not duty.liquid.fibrous),
        "liquid.law_assumed": flag("flow_law" in liquid.assumed),
        "liquid.strength_assumed": flag("strength" in liquid.assumed),
        "liquid.solids_assumed": flag("solids" in liquid.assumed),
        "liquid.yield_stress": liquid.law.yield_stress if liquid.law else 0.0,
    }
    return values | {f"liquid.{trait}": flag(trait in liquid.traits) for trait in get_args(Trait)}
