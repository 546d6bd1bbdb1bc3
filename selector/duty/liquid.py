"""Work out the liquid: given figures first, then the library's, then stated assumptions."""

import math
from dataclasses import dataclass, replace

from selector.duty.library import Library, LiquidEntry
from selector.duty.liquids import compounds
from selector.duty.liquids.amounts import read_strength
from selector.duty.liquids.bands import joined
from selector.duty.liquids.figures import ROOM, Figures, oil_density
from selector.duty.liquids.flow_laws import stated_law, typical_law
from selector.duty.liquids.listed import STANDARD, listed_figures
from selector.duty.liquids.names import FIGURES, HAZARDS, understand
from selector.duty.liquids.reading import UNNAMED, Reading
from selector.duty.liquids.solids import Solids, work_out_solids
from selector.duty.liquids.temperatures import (
    check_liquid_state,
    settle_temperature,
    surface_pressure,
)
from selector.duty.liquids.wetted import with_its_materials
from selector.duty.models import PROPERTIES, Duty
from selector.duty.notes import Notes
from selector.hydraulics.rheology import FlowLaw, Stock
from selector.units import CONVENTIONAL_WATER_DENSITY, GRAVITY, Quantity

_KINDS = {"density": "density", "viscosity": "dynamic_viscosity", "vapor_pressure": "pressure"}
_LIQUID_OF_SERVICE = {
    "raw_sewage": "raw sewage",
    **dict.fromkeys(("stormwater", "irrigation", "potable_water", "fire", "boiler_feed"), "water"),
}
# With any of these, a liquid that is not named is not taken for water.
_DESCRIBING = (
    *("density", "specific_gravity", "carrier_density", "strength"),
    *("viscosity", "consistency", "yield_stress"),
)
_SERVICES_OF_OTHER_LIQUIDS = ("chemical_feed", "api_610", "food", "slurry")


@dataclass(frozen=True)
class LiquidState:
    """The liquid at the pump, in SI."""

    name: str
    reading: Reading  # what its name says
    entry: LiquidEntry | None  # what it is taken for, with the materials of the whole liquid
    listed: Figures  # the library's figures, whatever the duty gave
    temperature: float
    density: float
    expansion: float  # its volume over that at 15 degC
    viscosity: float  # kinematic; apparent, at the reference shear rate, where there is a law
    vapor_pressure: float  # absolute
    specific_heat: float
    bulk_modulus: float
    law: FlowLaw | None  # None if it is Newtonian
    stock: Stock | None
    solids: float  # by mass
    solids_size: float
    median_size: float
    solids_gravity: float
    carrier_density: float  # NaN unless solids settle
    traits: frozenset[str]
    assumed: frozenset[str]  # figures that nobody gave and the library does not vouch for
    open_hazards: tuple[str, ...]  # those that neither the duty nor the name settles

    def head_of(self, quantity: Quantity | None) -> float:
        """A head that was written as a length or as a pressure; 0 if it was left out."""
        if quantity is None:
            return 0.0
        if quantity.kind != "pressure":
            return quantity.value
        # To those who write "30 mca" for water, it is 30 m, whatever the temperature.
        watery = math.isclose(self.density, CONVENTIONAL_WATER_DENSITY, rel_tol=0.01)
        conventional = watery and quantity.unit.water_column
        return quantity.value / (
            GRAVITY * (CONVENTIONAL_WATER_DENSITY if conventional else self.density)
        )

    def flow_of(self, quantity: Quantity | None) -> float:
        """A flow that was written by volume or by mass; NaN if it was left out."""
        if quantity is None:
            return math.nan
        if quantity.kind == "mass_flow":
            return quantity.value / self.density
        return quantity.value * (self.expansion if quantity.unit.standard else 1)


def work_out_liquid(duty: Duty, library: Library, atmosphere: float, notes: Notes) -> LiquidState:
    """Settle every figure of the liquid, noting each one that the duty did not give."""
    own, parameters = duty.liquid, library.parameters
    reading, given = _identify(duty, library, notes), _given(duty, atmosphere)
    room = parameters["default_temperature"]
    temperature, unsure = settle_temperature(
        duty, reading, given.vapor_pressure, atmosphere, room, notes
    )
    traits = _traits(duty, reading, temperature, notes)

    clear = _listed(reading, temperature, 0.0, given, library)
    carrier = own.carrier_density.value if own.carrier_density else clear.density
    solids = work_out_solids(duty, reading, traits, (carrier, given.density), parameters, notes)
    listed = _listed(reading, temperature, solids.share, given, library).doubting(*unsure)
    if not check_liquid_state(duty, reading, temperature, listed, notes):
        listed = listed.doubting(*FIGURES)
    listed = _with_solids(listed, duty, reading, solids, library)
    listed = _no_higher_than_its_source(listed, duty, reading, atmosphere)

    density = listed.density if math.isnan(given.density) else given.density
    if own.viscosity and own.viscosity.kind == "viscosity":
        given = replace(given, viscosity=own.viscosity.value * density)
    law = typical_law(reading.entry, solids.share, listed.viscosity, given.viscosity, parameters)
    law_assumed = bool(law) and not (own.consistency or own.yield_stress)
    figures, assumed = _settled(duty, reading, given, listed, solids, notes)
    if not law_assumed:
        law = stated_law(own, figures.viscosity, law)
    if law and not law_assumed:
        figures = replace(figures, viscosity=law.viscosity_at(parameters["reference_shear_rate"]))
    stock = _stock(reading, solids, law, parameters["least_stock_consistency"])
    if law and law_assumed:
        assumed.add("flow_law")
        _note_law(reading, law, notes)
    settles = solids.heavy and (bool(traits & {"abrasive", "slurry"}) or duty.service == "slurry")
    if settles and not (math.isnan(given.density) or own.carrier_density):
        carrier = solids.carrier_density(given.density)
    if solids.share_assumed:
        assumed.add("solids")
    if reading.strength_assumed and assumed & {"density", "viscosity"}:
        assumed.add("strength")
    specific_heat = figures.specific_heat
    return LiquidState(
        name=reading.name,
        reading=reading,
        entry=with_its_materials(reading, traits, temperature, library),
        listed=listed,
        temperature=temperature,
        density=figures.density,
        expansion=_expansion(duty, reading, temperature, figures, library, notes),
        viscosity=figures.viscosity / figures.density,
        vapor_pressure=figures.vapor_pressure,
        specific_heat=parameters["default_specific_heat"]
        if math.isnan(specific_heat)
        else specific_heat,
        bulk_modulus=figures.bulk_modulus,
        law=law,
        stock=stock,
        solids=solids.share,
        solids_size=solids.largest,
        median_size=solids.median_size,
        solids_gravity=solids.gravity,
        carrier_density=carrier if settles or (solids.heavy and own.carrier_density) else math.nan,
        traits=traits | {"non_newtonian"} if law or stock else traits,
        assumed=frozenset(assumed),
        open_hazards=_open_hazards(duty, reading, traits, given, listed, library),
    )


def _identify(duty: Duty, library: Library, notes: Notes) -> Reading:
    own, name = duty.liquid, duty.liquid.name
    if name is None or not name.strip():
        described = any(getattr(own, key) for key in _DESCRIBING)
        other = duty.dosing or duty.service in _SERVICES_OF_OTHER_LIQUIDS
        if other or (described and duty.service not in _LIQUID_OF_SERVICE):
            return Reading(UNNAMED, hazards_open=True)
        name = _LIQUID_OF_SERVICE.get(duty.service or "", "water")
        notes.add(f"No liquid is named, so it is taken to be {name}.")
    reading = understand(name, library, read_strength(own.strength.text) if own.strength else None)
    if reading.entry is None:
        notes.add(f"'{name}' is not in the liquid library, so its hazards come from the duty.")
    elif reading.unread:
        unread = ", ".join(reading.unread)
        notes.add(f"Part of the liquid's name is not understood: {unread}.", prominent=True)
    if reading.entry and reading.entry.note:
        notes.add(reading.entry.note, prominent=True)
    return reading


def _traits(duty: Duty, reading: Reading, temperature: float, notes: Notes) -> frozenset[str]:
    traits = set(reading.traits)
    flash_point = reading.entry.flash_point if reading.entry else None
    if flash_point and temperature >= flash_point.value:
        traits.add("flammable")
    given = {key: getattr(duty.liquid, key) for key in PROPERTIES}
    if denied := [key for key in HAZARDS if given[key] is False and key in traits]:
        words = f"The duty says that '{reading.name}' is not {' or '.join(denied)}"
        notes.add(f"{words}, against the library; the duty is followed.", prominent=True)
    traits -= {key for key, value in given.items() if value is not None}
    if told := sorted(traits - {"watery"}):
        notes.add(f"From its name, the liquid is treated as: {_in_words(told)}.")
    return frozenset(traits | {key for key, value in given.items() if value})


def _in_words(traits: list[str]) -> str:
    return ", ".join(traits).replace("non_", "non-").replace("_", " ")


def _given(duty: Duty, atmosphere: float) -> Figures:
    own = duty.liquid
    written = {key: getattr(own, key) for key in ("density", "specific_heat", "bulk_modulus")}
    if own.viscosity and own.viscosity.kind == "dynamic_viscosity":
        written["viscosity"] = own.viscosity
    figures = Figures(**{key: each.value for key, each in written.items() if each})
    if own.specific_gravity:
        figures = replace(figures, density=own.specific_gravity * CONVENTIONAL_WATER_DENSITY)
    if pressure := own.vapor_pressure:
        gauge = pressure.unit.absolute is False
        figures = replace(figures, vapor_pressure=max(pressure.value + gauge * atmosphere, 0.0))
    return figures


def _listed(
    reading: Reading, temperature: float, solids: float, given: Figures, library: Library
) -> Figures:
    """The library's figures, with a stand-in for each that it lacks."""
    entry, figures = reading.entry, Figures()
    if entry:
        standard = reading.standard_density
        if entry.crude and not standard and not math.isnan(given.density):
            standard = oil_density(given.density, temperature, STANDARD)
        figures = listed_figures(entry, temperature, reading.strength, solids, standard)
        figures = joined(figures, reading, temperature)
        slight = figures.vapor_pressure <= library.parameters["negligible_vapor_pressure"]
        if entry.typical and not (entry.like_water or entry.solution or slight):
            figures = figures.doubting("vapor_pressure")
    # Only what is watery thins and boils as water does; for the rest these are mere stand-ins.
    watery = "watery" in reading.traits or bool(entry and (entry.like_water or entry.solution))
    hot = compounds.nearest_water(temperature)
    for key in FIGURES:
        if math.isnan(getattr(figures, key)):
            stand_in = hot if watery or key == "vapor_pressure" else compounds.water(ROOM)
            figures = figures.having(key, getattr(stand_in, key), firm=False)
    return figures.doubting(*reading.unsettled, *(["specific_heat"] if reading.unsettled else []))


def _with_solids(
    listed: Figures, duty: Duty, reading: Reading, solids: Solids, library: Library
) -> Figures:
    carrier, entry = duty.liquid.carrier_density, reading.entry
    if carrier:
        listed = listed.having("density", carrier.value)
    much = solids.share > library.parameters["slurry_from"]
    if solids.heavy:
        # A mineral slurry's carrier is water, so its stated solids settle its density.
        known = listed.firm("density") or bool(
            entry and entry.like_water and entry.solids and not reading.unsettled
        )
        guessed = solids.share_assumed or (solids.gravity_assumed and much)
        density = solids.mixture_density(listed.density)
        listed = listed.having("density", density, known and not guessed)
        return listed.doubting("specific_heat") if much else listed
    if much and not (entry and entry.solids):
        return listed.doubting("density", "viscosity", "specific_heat")
    return listed


def _no_higher_than_its_source(
    listed: Figures, duty: Duty, reading: Reading, atmosphere: float
) -> Figures:
    """A guessed vapour pressure is at most that on the surface; a liquefied gas's is just that."""
    entry, surface = reading.entry, surface_pressure(duty, atmosphere)
    modelled = entry and (entry.like_water or entry.solution or entry.compound)
    if duty.suction.subcooled and "liquefied" in reading.traits:
        return listed
    if listed.firm("vapor_pressure") or (modelled and entry and not entry.typical):
        return listed
    if "liquefied" in reading.traits:
        pressure = listed.vapor_pressure if math.isnan(surface) else surface
    elif entry and entry.like_water:
        return listed
    else:
        pressure = min(listed.vapor_pressure, atmosphere if math.isnan(surface) else surface)
    return listed.having("vapor_pressure", max(pressure, 0.0), firm=False)


def _settled(
    duty: Duty, reading: Reading, given: Figures, listed: Figures, solids: Solids, notes: Notes
) -> tuple[Figures, set[str]]:
    """Each figure from the duty or else the library, and those of them that are assumed."""
    figures, assumed, vouched = given, set(), list[str | tuple[float, str]]()
    for key in (*_KINDS, "specific_heat", "bulk_modulus"):
        if given.firm(key) or (key == "viscosity" and duty.liquid.consistency):
            continue
        value = getattr(listed, key)
        figures = figures.having(key, value)
        if not listed.firm(key):
            assumed.add(key)
        if key not in _KINDS:
            continue
        label = key.replace("_", " ").replace("vapor", "vapour")
        laden = key == "density" and solids.heavy
        solids_words = f" with solids of specific gravity {solids.gravity:g}" if laden else ""
        if listed.firm(key):
            vouched += [", " if vouched else "", f"{label}{solids_words} ", (value, _KINDS[key])]
        else:
            basis = _basis(reading)
            words = f"The {label} of '{reading.name}' is not known: "
            notes.add(
                words, (value, _KINDS[key]), f" is assumed{solids_words}, {basis}.", prominent=True
            )
    if vouched:
        notes.add(f"Liquid figures are for {reading.description or reading.name}: ", *vouched, ".")
    return figures, assumed


def _basis(reading: Reading) -> str:
    """What an assumed figure rests on."""
    entry = reading.entry
    if entry is None:
        return "a stand-in from water"
    vague = entry.typical or entry.varies or reading.unsettled
    fitted = (entry.solution or entry.compound) and not vague
    return "carried on from the nearest data" if fitted else "a typical figure"


def _expansion(
    duty: Duty,
    reading: Reading,
    temperature: float,
    figures: Figures,
    library: Library,
    notes: Notes,
) -> float:
    """What a standard volume grows to: by the library, or else as an oil of its density would."""
    standard = any(flow and flow.unit.standard for _, flow in duty.flow or ())
    if standard and "cryogenic" in reading.traits:
        raise duty.refusal("flow", "a standard volume of a cryogen is gas; give its mass flow")
    if reading.entry and not reading.entry.petroleum:
        cold, warm = (_listed(reading, at, 0.0, figures, library) for at in (STANDARD, temperature))
        growth = cold.density / warm.density
    else:
        growth = oil_density(figures.density, temperature, STANDARD) / figures.density
    if standard:
        notes.add(
            f"The flow is a standard volume; at the pump's temperature it is {growth:.3f} times "
            "as large."
        )
    return growth


def _note_law(reading: Reading, law: FlowLaw, notes: Notes) -> None:
    notes.add(
        f"'{reading.name}' is not Newtonian, and its flow law is not given. Typical figures are "
        "assumed: a yield stress of ",
        (law.yield_stress, "stress"),
        ", a consistency of ",
        (law.consistency, "consistency"),
        f" and a flow index of {law.flow_index:g}.",
        prominent=True,
    )


def _stock(reading: Reading, solids: Solids, law: FlowLaw | None, least: float) -> Stock | None:
    constants = reading.entry.stock if reading.entry else None
    return Stock(**dict(constants)) if constants and solids.share > least and not law else None


def _open_hazards(
    duty: Duty,
    reading: Reading,
    traits: frozenset[str],
    given: Figures,
    listed: Figures,
    library: Library,
) -> tuple[str, ...]:
    # A 'water' far lighter than water is something else.
    lighter = given.density * library.parameters["lighter_than_water_ratio"] < listed.density
    if not (reading.hazards_open or (lighter and "watery" in traits)):
        return ()
    return tuple(key for key in HAZARDS if key not in traits and getattr(duty.liquid, key) is None)
