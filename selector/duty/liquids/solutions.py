"""Solutions in water, by Melinder's fits (SecondaryCoolantProps) and Laliberté's model (thermo)."""

import math
from functools import cache, lru_cache
from importlib import import_module
from typing import Any

from selector.duty.liquids.compounds import nearest_water
from selector.duty.liquids.figures import Figures, lewis_squires
from selector.units import ICE_POINT

_WATER_WEIGHT = 18.015
# Solute -> its class in SecondaryCoolantProps, and its molar mass.
_MELINDER = {
    "ethylene_glycol": ("EthyleneGlycol", 62.07),
    "propylene_glycol": ("PropyleneGlycol", 76.09),
    "ethyl_alcohol": ("EthylAlcohol", 46.07),
    "methyl_alcohol": ("MethylAlcohol", 32.04),
}
_MELINDER_STRONGEST = 0.6
# A figure that the models fit -> the suffix of its range's columns in Laliberté's table.
FITTED = {"density": "", "viscosity": ".1", "specific_heat": ".2"}
_LAST_STRETCH = 0.04  # of strength, whose slope a fit keeps past its end
_MOST_BELOW = 30.0  # K under its data, to which a fit of Laliberté's is followed
_COLDEST = 238.15  # K; his water stops thickening soon after


def is_solute(solute: str) -> bool:
    """Whether either model covers a solute."""
    if solute in _MELINDER:
        return True
    from thermo import electrochem

    return solute in electrochem.Laliberte_data.index


def molar_mass(solute: str) -> float:
    """In grams a mole."""
    if solute in _MELINDER:
        return _MELINDER[solute][1]
    return float(_laliberte_row(solute)["MW"])


@cache
def _laliberte_row(solute: str) -> dict[str, float]:
    from thermo import electrochem

    return dict(electrochem.Laliberte_data.loc[solute])


def strongest(solute: str, key: str) -> float:
    """The strength at which the fit of a figure ends; NaN if there is no such fit."""
    if key not in FITTED:
        return math.nan
    if solute in _MELINDER:
        return _MELINDER_STRONGEST
    # The limits are not round figures.
    return float(_laliberte_row(solute)[f"Max w{FITTED[key]}"]) + 0.005


@lru_cache(maxsize=1024)
def solution(solute: str, strength: float, temperature: float) -> Figures:
    """A solution's figures at a strength by mass.

    Beyond a fit's strengths or temperatures, a figure goes on from its end, and is doubtful.
    """
    figures = Figures()
    for key in FITTED:
        end = strongest(solute, key)
        if math.isnan(end):
            continue
        value, firm = _fitted(solute, key, min(strength, end), temperature)
        if strength > end + 1e-9:
            weaker = _fitted(solute, key, end - _LAST_STRETCH, temperature)[0]
            stretches, firm = (strength - end) / _LAST_STRETCH, False
            if key == "density":
                value += (value - weaker) * stretches
            else:
                value *= (value / weaker) ** stretches
        figures = figures.having(key, value, firm)
    if solute in _MELINDER and strength <= _MELINDER_STRONGEST + 1e-9:
        figures = figures.having("freezing_point", _melinder(solute, strength).t_min + ICE_POINT)
    # Raoult's law, counting no ions: on the high side for all that does not itself evaporate.
    moles_of_water = (1 - strength) / _WATER_WEIGHT
    share = moles_of_water / (moles_of_water + strength / molar_mass(solute))
    return figures.having("vapor_pressure", share * nearest_water(temperature).vapor_pressure)


def _melinder(solute: str, strength: float) -> Any:
    fluid = getattr(import_module(f"scp.{solute}"), _MELINDER[solute][0])
    return fluid(min(strength, _MELINDER_STRONGEST))


def _fitted(solute: str, key: str, strength: float, temperature: float) -> tuple[float, bool]:
    """A fit's figure, and whether it covers the temperature. Hotter, it goes on as water's does."""
    if solute in _MELINDER:
        fluid = _melinder(solute, strength)
        low, high = fluid.t_min + ICE_POINT, fluid.t_max + ICE_POINT
        at = min(max(temperature, low), high)
        value = getattr(fluid, key)(min(max(at - ICE_POINT, fluid.t_min), fluid.t_max))
    else:
        from thermo import electrochem

        row = _laliberte_row(solute)
        low, high = (row[f"{end} T{FITTED[key]}"] + ICE_POINT for end in ("Min", "Max"))
        # The fits have poles below their data; that of viscosity is at -1 / v4 degC.
        halfway = ICE_POINT - 0.5 / row["v4"] if key == "viscosity" and row["v4"] > 0 else 0.0
        at = min(max(temperature, low - _MOST_BELOW, min(halfway, low), _COLDEST), high)
        model = getattr(electrochem, "Laliberte_" + key.replace("specific_heat", "heat_capacity"))
        value = model(at, [strength], [solute])
        value = value if isinstance(value, float) and value > 0 else math.nan
    if temperature > at:
        value *= getattr(nearest_water(temperature), key) / getattr(nearest_water(at), key)
    elif temperature < at and key == "viscosity":
        value = lewis_squires(value, at, temperature)
    return float(value), low - 1e-6 <= temperature <= high + 1e-6
