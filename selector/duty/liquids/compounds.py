"""Water by IAPWS, and pure compounds by the DIPPR fits and safety data that `chemicals` carries."""

import math
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from typing import Any

from selector.duty.library import LiquidEntry, Trait, name_key
from selector.duty.liquids.figures import Figures, lewis_squires
from selector.units import STANDARD_ATMOSPHERE

WATER_LOWEST = 273.15
WATER_CRITICAL = 647.096
_LITRES_A_MOLE = 24.45  # of a gas at 25 degC, by which exposure limits convert


@lru_cache(maxsize=1024)
def water(temperature: float) -> Figures:
    """Saturated liquid water; all unknown outside its liquid range."""
    from chemicals import iapws, viscosity

    if not WATER_LOWEST - 1e-6 <= temperature < WATER_CRITICAL:
        return Figures()
    density = iapws.iapws95_rhol_sat(temperature)
    pressure = iapws.iapws95_Psat(temperature)
    # Just above saturation, to be sure of the liquid's root.
    state = iapws.iapws95_properties(temperature, max(1.01 * pressure, STANDARD_ATMOSPHERE))
    specific_heat, sound = state[5:7]
    thickness = viscosity.mu_IAPWS(temperature, density)
    return Figures(density, thickness, pressure, specific_heat, density * sound**2, WATER_LOWEST)


def nearest_water(temperature: float) -> Figures:
    """Water at the nearest temperature at which it is liquid."""
    return water(min(max(temperature, WATER_LOWEST), WATER_CRITICAL - 5))


@cache
def _names() -> dict[str, str]:
    from chemicals import vapor_pressure

    names = vapor_pressure.Psat_data_Perrys2_8["Chemical"]
    return {number: name.strip().lower() for number, name in names.items() if name.isprintable()}


@cache
def numbers_by_name() -> dict[str, str]:
    """The CAS number of each compound, by the key of its name or number.

    The synonyms of `chemicals` itself are not used: they take trade names and mixtures for pure
    compounds.
    """
    return {
        name_key(spelling): number
        for number, name in _names().items()
        for spelling in (name, f"n-{name}", name.removeprefix("1-"), number)
    }


def compound_names() -> list[str]:
    """The name of every pure compound."""
    return list(_names().values())


def liquid_range(number: str) -> tuple[float, float]:
    """From the triple point to the critical point; NaN for a compound that is not tabulated."""
    from chemicals import vapor_pressure

    table = vapor_pressure.Psat_data_Perrys2_8
    if number not in table.index:
        return math.nan, math.nan
    return float(table.at[number, "Tmin"]), float(table.at[number, "Tmax"])


@cache
def _identity(number: str) -> Any:
    from chemicals import identifiers

    return identifiers.pubchem_db.search_CAS(number, autoload=False)


def _fit(
    table: Any, number: str, temperature: float, equation: Callable[..., float], columns: str
) -> tuple[float, float]:
    """A fit's value at the nearest temperature that it covers, and that temperature."""
    if number not in table.index:
        return math.nan, temperature
    row = table.loc[number]
    nearest = min(max(temperature, float(row["Tmin"])), float(row["Tmax"]))
    return float(equation(nearest, *(float(row[name]) for name in columns.split()))), nearest


def _vapor_pressure(number: str, temperature: float) -> tuple[float, float]:
    from chemicals import dippr, vapor_pressure

    table = vapor_pressure.Psat_data_Perrys2_8
    return _fit(table, number, temperature, dippr.EQ101, "C1 C2 C3 C4 C5")


@lru_cache(maxsize=1024)
def compound(number: str, temperature: float, mixture: bool = False) -> Figures:
    """A saturated pure liquid. A figure is doubtful outside the range of its own fit.

    A `mixture` that it stands for does not share its critical point, and stays dense there.
    """
    from chemicals import dippr, heat_capacity, viscosity, volume

    lowest, critical = liquid_range(number)
    weight = _identity(number).MW if _identity(number) else math.nan
    figures = Figures(freezing_point=lowest)

    value, at = _vapor_pressure(number, temperature)
    figures = figures.having("vapor_pressure", value, at == temperature)
    # Past the critical point the fit would give a gas's density; a dense phase is nearer this.
    dense = min(0.97 * critical, temperature) if mixture or temperature >= critical else temperature
    value, at = _fit(volume.rho_data_Perry_8E_105_l, number, dense, dippr.EQ105, "C1 C2 C3 C4")
    figures = figures.having("density", value * weight / 1000, at == temperature)  # from mol/m3
    table = viscosity.mu_data_Perrys_8E_2_313
    value, at = _fit(table, number, temperature, dippr.EQ101, "C1 C2 C3 C4 C5")
    figures = figures.having("viscosity", lewis_squires(value, at, temperature), at == temperature)

    table = heat_capacity.Cp_data_Perry_Table_153_100
    value, at = _fit(table, number, temperature, dippr.EQ100, "A B C D E")
    if math.isnan(value) and dense < critical:
        table = heat_capacity.Cp_data_Perry_Table_153_114
        value, at = _fit(
            table, number, dense, lambda t, *terms: dippr.EQ114(t, critical, *terms), "A B C D"
        )
    return figures.having("specific_heat", value / weight, at == temperature)  # from J/kmol/K


@lru_cache(maxsize=1024)
def boiling_point(number: str | None, pressure: float) -> float:
    """The temperature at which a compound, or else water, boils; NaN if it never does."""
    from chemicals import iapws

    def vapor_pressure(temperature: float) -> float:
        return (
            _vapor_pressure(number, temperature)[0] if number else iapws.iapws95_Psat(temperature)
        )

    low, high = liquid_range(number) if number else (WATER_LOWEST, WATER_CRITICAL - 1e-3)
    if not vapor_pressure(low) <= pressure < vapor_pressure(high):
        return math.nan
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if vapor_pressure(middle) <= pressure else (low, middle)
    return low


def compound_entry(number: str, parameters: Mapping[str, float]) -> LiquidEntry:
    """An entry for a compound that the library does not list, with its tabulated hazards."""
    from chemicals import safety

    identity = _identity(number)
    boils = boiling_point(number, STANDARD_ATMOSPHERE)
    gas = not boils > parameters["default_temperature"]
    flash_point = safety.T_flash(number)
    burns = safety.LFL(CASRN=number) is not None
    limits = [
        value * (1e-6 if unit == "ppm" else 1e-6 * _LITRES_A_MOLE / identity.MW)
        for value, unit in filter(None, (safety.TWA(number), safety.Ceiling(number)))
        if unit == "ppm" or identity
    ]
    listings = " ".join(safety.Carcinogen(number).values())
    carcinogen = any(mark in listings for mark in ("(1)", "(2A)", "Known", "Anticipated"))
    elements = set(filter(str.isalpha, identity.formula)) if identity else set()
    hydrocarbon = elements == {"C", "H"}
    flammable = flash_point <= parameters["flammable_flash_point"] if flash_point else burns
    found: dict[Trait, bool] = {
        "flammable": flammable or (hydrocarbon and not flash_point),
        "hazardous": carcinogen or min(limits, default=1) <= parameters["harmful_exposure_limit"],
        "corrosive": _names()[number].endswith(("acid", "anhydride", "amine", "chlorosilane")),
        "hydrocarbon": hydrocarbon,
        "non_lubricating": not boils > parameters["lubricating_boiling_point"],
        "liquefied": gas,
        "cryogenic": boils < parameters["cryogenic_boiling_point"],
        "solidifies": liquid_range(number)[0] > parameters["setting_temperature"],
    }
    return LiquidEntry.model_validate(
        {
            "names": [_names()[number]],
            "description": f"pure {_names()[number]}",
            "family": "pure compounds",
            "compound": number,
            "flash_point": f"{flash_point:.2f} K" if flash_point else None,
            "hazards_vary": not (limits or carcinogen or hydrocarbon),
            "traits": [trait for trait, holds in found.items() if holds],
            "suits": ["ptfe", "ceramic", *(["iron", "stainless"] if hydrocarbon else [])],
            "source": "perry",
        }
    )
