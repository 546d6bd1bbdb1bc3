"""Choose the laws by which a liquid loses head in a pipe."""

from collections.abc import Mapping
from dataclasses import replace

from selector.duty.liquid import LiquidState
from selector.duty.liquids import compounds
from selector.duty.models import Duty
from selector.duty.notes import Notes
from selector.hydraulics.blending import ramp
from selector.hydraulics.losses import Medium
from selector.hydraulics.rheology import Settling
from selector.units import CONVENTIONAL_WATER_DENSITY, GRAVITY


def medium_of(
    duty: Duty, liquid: LiquidState, parameters: Mapping[str, float], notes: Notes
) -> Medium:
    """The liquid as friction sees it."""
    medium = Medium(liquid.viscosity, liquid.density, liquid.law, solids=liquid.solids)
    if not (duty.suction.pipes or (duty.discharge and duty.discharge.pipes)):
        return medium
    if liquid.stock and liquid.solids:
        return _with_stock(medium, liquid, parameters, notes)
    settling = _settling(liquid, parameters)
    if settling is None:
        return medium
    notes.add(
        "Settling solids of median size ",
        (liquid.median_size, "diameter"),
        " add to the friction, by Wilson's method for level pipe; half of them are suspended at ",
        (settling.half_suspended, "velocity"),
        f". Being fine or held up, they add {settling.share:.0%} of what that method gives."
        if settling.share < 1
        else ".",
        prominent=duty.liquid.solids.median_size is None,
    )
    return replace(medium, settling=settling, viscosity=_carrier_viscosity(liquid, parameters))


def _carrier_viscosity(liquid: LiquidState, parameters: Mapping[str, float]) -> float:
    """With a flow law, the liquid's own figure is an apparent one and says nothing of a pipe."""
    if liquid.law is None:
        return liquid.viscosity
    sheared = replace(liquid.law, yield_stress=0.0)
    return float(sheared.viscosity_at(parameters["impeller_shear_rate"]) / liquid.density)


def _with_stock(
    medium: Medium, liquid: LiquidState, parameters: Mapping[str, float], notes: Notes
) -> Medium:
    thick = ramp(
        liquid.solids, parameters["least_stock_consistency"], parameters["full_stock_consistency"]
    )
    colder = max(parameters["stock_temperature"] - liquid.temperature, 0.0)
    factor = 1 + parameters["stock_gain_a_kelvin"] * colder
    fittings = 1 + parameters["stock_fittings_gain"] * 100 * liquid.solids * thick
    thin = f" and {thick:.2f} for being so thin" if thick < 1 else ""
    notes.add(
        f"Stock loses head by Duffy's correlation, times {factor:.2f} for its temperature{thin}, "
        f"and never less than water. Its fittings lose {fittings:.2f} times what they do on water."
    )
    stock = liquid.stock and replace(liquid.stock, k=liquid.stock.k * factor * thick)
    water = compounds.nearest_water(liquid.temperature)
    viscosity = liquid.viscosity ** (1 - thick) * (water.viscosity / water.density) ** thick
    return replace(medium, stock=stock, fittings_factor=fittings, viscosity=viscosity)


def sinking_share(liquid: LiquidState, parameters: Mapping[str, float]) -> float:
    """1 for solids that sink freely, falling to 0 as a yield stress holds them up."""
    if liquid.law is None:
        return 1.0
    buoyed = liquid.solids_gravity * CONVENTIONAL_WATER_DENSITY - liquid.carrier_density
    holding = parameters["holding_yield_share"] * buoyed * GRAVITY * liquid.median_size
    return 1 - ramp(liquid.law.yield_stress, holding, 2 * holding) if holding > 0 else 1.0


def _settling(liquid: LiquidState, parameters: Mapping[str, float]) -> Settling | None:
    solids_density = liquid.solids_gravity * CONVENTIONAL_WATER_DENSITY
    carrier, size = liquid.carrier_density, liquid.median_size
    if not (liquid.solids and solids_density > carrier and liquid.density > carrier):
        return None
    share = ramp(size, parameters["finest_settling"], parameters["fully_settling"])
    share *= sinking_share(liquid, parameters)
    exponent = parameters["settling_exponent"]
    return Settling(carrier, solids_density, size, exponent, share) if share else None
