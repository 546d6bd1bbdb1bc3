"""The figures of a library entry, at a temperature, a strength and a share of solids."""

import math
from functools import partial

from selector.duty.library import LiquidEntry
from selector.duty.liquids.amounts import Amount
from selector.duty.liquids.compounds import compound, nearest_water, water
from selector.duty.liquids.figures import (
    ROOM,
    Figures,
    Points,
    along,
    arrhenius,
    between,
    covers,
    dead_oil_viscosity,
    lewis_squires,
    oil_density,
    points_of,
    walther,
)
from selector.duty.liquids.solutions import molar_mass, solution, strongest
from selector.hydraulics.blending import ramp
from selector.units import Quantity

STANDARD = 288.706  # 60 degF, at which an API gravity holds
_NEAR_ROOM = 5.0  # K either side of 20 degC, in which a table by strength holds as it is
_SAME_STRENGTH = 0.005


def dissolves(entry: LiquidEntry) -> bool:
    """Whether an entry's figures go by its strength in water."""
    return bool(entry.strength or entry.by_strength)


def by_mass(amount: Amount, entry: LiquidEntry) -> tuple[float, bool]:
    """A strength as a share by mass, and whether the conversion is sure."""
    if amount.basis in ("mass", "trace") or amount.weighed:
        return min(amount.value, 1.0), True
    if amount.basis == "molar" and not entry.solution:
        return entry.strength.value if entry.strength else 1.0, False
    if amount.basis in ("per_volume", "molar"):
        in_a_litre = amount.value
        if amount.basis == "molar" and entry.solution:
            in_a_litre *= molar_mass(entry.solution) / 1000
        return _from_kilograms_a_litre(in_a_litre, entry), True
    densities = points_of(entry.density_by_strength)
    if not (densities and covers(densities, 1.0)):
        return amount.value, False  # a solid or a gas has no volume to measure out
    solute = amount.value * densities[-1][1]
    if amount.basis == "volume" and entry.volume_of_mixture:
        return _from_kilograms_a_litre(solute / 1000, entry), True
    return solute / (solute + (1 - amount.value) * water(ROOM).density), True


def _from_kilograms_a_litre(solute: float, entry: LiquidEntry) -> float:
    share = min(solute, 1.0)
    for _ in range(12):
        density = listed_figures(entry, ROOM, share).density
        share = share if math.isnan(density) else min(solute * 1000 / density, 1.0)
    return share


def listed_figures(
    entry: LiquidEntry,
    temperature: float,
    strength: float | None = None,
    solids: float = 0.0,
    standard_density: float | None = None,
) -> Figures:
    """An entry's own figures, over those of its model. Its solids do not count in the density."""
    usual = entry.strength.value if entry.strength else 1.0
    strength = strength or usual
    figures = Figures()
    if entry.compound:
        figures = compound(entry.compound, temperature, entry.typical)
    elif entry.solution:
        figures = solution(entry.solution, strength, temperature)
    elif entry.like_water:
        figures = nearest_water(temperature)
        if entry.strength or entry.typical:
            figures = figures.having("freezing_point", math.nan).doubting("specific_heat")
    figures = _by_strength(figures, entry, temperature, strength)
    figures = _density(figures, entry, temperature, standard_density)
    figures = _viscosity(figures, entry, temperature, solids)
    if entry.crude and (gravity := standard_density or (entry.density and entry.density.value)):
        figures = figures.having("viscosity", dead_oil_viscosity(gravity, temperature), firm=False)
    if entry.strength and strength != usual:
        figures = _diluted(figures, entry, temperature, strength, usual)
    if points := points_of(entry.vapor_pressure_at):
        firm = temperature <= points[-1][0] + 1e-6
        figures = figures.having("vapor_pressure", arrhenius(points, temperature), firm)
    if entry.specific_heat:
        figures = figures.having("specific_heat", entry.specific_heat.value, not entry.typical)
    if entry.bulk_modulus:
        figures = figures.having("bulk_modulus", entry.bulk_modulus.value, firm=False)
    if entry.lowest_temperature:
        figures = figures.having("freezing_point", entry.lowest_temperature.value)
    if entry.typical:
        figures = figures.doubting("density", "viscosity")
    if standard_density:
        figures = figures.having("density", figures.density)
    return figures.doubting("viscosity") if entry.varies else figures


def _trend(key: str, known_at: float, temperature: float) -> float:
    """By how much a figure of water changes between two temperatures."""
    return float(getattr(nearest_water(temperature), key) / getattr(nearest_water(known_at), key))


def _by_strength(figures: Figures, entry: LiquidEntry, at: float, strength: float) -> Figures:
    """Fill from the tables by strength what the entry's model does not reach."""
    near_room = abs(at - ROOM) <= _NEAR_ROOM + 1e-6
    tables = {"density": entry.density_by_strength, "viscosity": entry.viscosity_by_strength}
    for key, table in tables.items():
        end = strongest(entry.solution, key) if entry.solution else math.nan
        if not table or strength <= end + 1e-9:
            continue
        points = _from_water(points_of(table, partial(_dynamic, figures=figures)), key)
        if points[-1][0] <= end:
            continue
        value = _tabled(key, points, strength, at)
        if entry.solution and not math.isnan(end):
            # The table takes over the model's trend with temperature, and by its next point is
            # rid of their difference at its own.
            here, at_room = (
                getattr(solution(entry.solution, end, each), key) / _tabled(key, points, end, each)
                for each in (at, ROOM)
            )
            rid_at = next((x for x, _ in points if x > end + _SAME_STRENGTH), 1.0)
            value *= here / at_room ** ramp(strength, end, rid_at)
        firm = covers(points, strength) and (near_room or key == "density")
        figures = figures.having(key, value, firm)
    if points := points_of(entry.vapor_pressure_by_strength):
        points = _from_water(points, "vapor_pressure")
        pressure = between(strength, points, logarithmic=True) * _trend("vapor_pressure", ROOM, at)
        firm = at <= ROOM + _NEAR_ROOM + 1e-6 and covers(points, strength)
        figures = figures.having("vapor_pressure", pressure, firm)
    modelled = entry.solution and not math.isnan(figures.freezing_point)
    if not modelled and (points := points_of(entry.freezing_by_strength)):
        points = _from_water(points, "freezing_point")
        figures = figures.having("freezing_point", between(strength, points))
    return figures


def _from_water(points: Points, key: str) -> Points:
    return points if points[0][0] == 0 else [(0.0, getattr(water(ROOM), key)), *points]


def _tabled(key: str, points: Points, strength: float, temperature: float) -> float:
    """A density or a viscosity from a table at 20 degC."""
    if key == "density":
        return along(strength, points) * _trend("density", ROOM, temperature)
    return lewis_squires(between(strength, points, logarithmic=True), ROOM, temperature)


def _dynamic(viscosity: Quantity, figures: Figures) -> float:
    return viscosity.value * (figures.density if viscosity.kind == "viscosity" else 1)


def _density(
    figures: Figures, entry: LiquidEntry, temperature: float, standard_density: float | None
) -> Figures:
    if standard_density:
        return figures.having("density", oil_density(standard_density, STANDARD, temperature))
    if points := points_of(entry.density_at):
        density = max(along(temperature, points), points[-1][1] / 2)
        return figures.having("density", density, covers(points, temperature))
    if entry.density is None:
        return figures
    density = entry.density.value
    if entry.petroleum:
        density = oil_density(density, ROOM, temperature)
    elif entry.like_water:
        density *= _trend("density", ROOM, temperature)
    return figures.having("density", density)


def _viscosity(figures: Figures, entry: LiquidEntry, temperature: float, solids: float) -> Figures:
    if entry.viscosity_by_solids:
        points = points_of(entry.viscosity_by_solids, lambda each: _dynamic(each, figures))
        viscosity = between(solids, points, logarithmic=True)
        return figures.having("viscosity", viscosity, covers(points, solids))
    if not entry.viscosity_at:
        return figures
    # Without a density, a house liquid's kinematic viscosity must survive the round trip.
    density = water(ROOM).density if math.isnan(figures.density) else figures.density
    if all(each.kind != "viscosity" for each in entry.viscosity_at.values()):
        # One density for the whole table, so that its line is the same at every temperature.
        at_room = _density(Figures(water(ROOM).density), entry, ROOM, None)
        density = at_room.density
    points = points_of(
        entry.viscosity_at, lambda each: each.value / (1 if each.kind == "viscosity" else density)
    )
    known_at, viscosity = points[0][0], points[0][1] * density
    if len(points) > 1:
        viscosity = walther(points, temperature) * density
    elif entry.like_water:
        viscosity *= _trend("viscosity", known_at, temperature)
    else:
        viscosity = lewis_squires(viscosity, known_at, temperature)
    return figures.having("viscosity", viscosity, covers(points, temperature))


def _diluted(
    figures: Figures, entry: LiquidEntry, temperature: float, strength: float, usual: float
) -> Figures:
    """Carry figures that are listed for one strength toward water's, or away from them."""
    pure, ratio = nearest_water(temperature), strength / usual
    same = abs(strength - usual) <= _SAME_STRENGTH
    if entry.density:
        density = pure.density + (figures.density - pure.density) * min(ratio, 2)
        figures = figures.having("density", density, same and figures.firm("density"))
    if entry.viscosity_at:
        viscosity = pure.viscosity * (figures.viscosity / pure.viscosity) ** min(ratio, 2)
        figures = figures.having("viscosity", viscosity, same and figures.firm("viscosity"))
    return figures
