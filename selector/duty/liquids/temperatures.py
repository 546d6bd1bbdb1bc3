"""The temperature of a liquid for which the duty gives none, and whether it is liquid there."""

import math

from selector.duty.liquids import compounds
from selector.duty.liquids.figures import Figures
from selector.duty.liquids.reading import Reading
from selector.duty.models import Duty
from selector.duty.notes import Notes

_SUPERHEAT = 20.0  # K above its melting point, for a compound that is said to be molten


def surface_pressure(duty: Duty, atmosphere: float) -> float:
    """The lowest absolute pressure stated on the source; NaN if none is."""
    if duty.suction.pressure is None:
        return math.nan
    low = duty.suction.pressure.low
    return float(low.value + (0 if low.unit.absolute else atmosphere))


def settle_temperature(
    duty: Duty,
    reading: Reading,
    vapor_pressure: float,
    atmosphere: float,
    room: float,
    notes: Notes,
) -> tuple[float, set[str]]:
    """The temperature, and the figures that are in doubt for want of it."""
    if duty.liquid.temperature:
        return duty.liquid.temperature.value, set()
    if reading.temperature:
        notes.add("From its name, the liquid is at ", (reading.temperature, "temperature"), ".")
        return reading.temperature, set()
    boiling = _saturated(duty, reading, vapor_pressure, atmosphere, notes)
    if not math.isnan(boiling):
        guessed = duty.suction.subcooled and math.isnan(vapor_pressure)
        return boiling, {"vapor_pressure"} if guessed else set()
    entry, temperature, doubtful = reading.entry, room, set[str]()
    if entry and entry.temperature:
        temperature = entry.temperature.value
    elif entry and entry.compound and "molten" in reading.states:
        temperature = max(compounds.liquid_range(entry.compound)[0] + _SUPERHEAT, room)
    hot = duty.service == "boiler_feed" or reading.states & {"hot", "molten"}
    if hot or (entry and (entry.hot or ("liquefied" in reading.traits and temperature != room))):
        doubtful.add("vapor_pressure")
    plain_water = entry and entry.like_water and not (entry.strength or entry.viscosity_at)
    pressed = surface_pressure(duty, atmosphere) > atmosphere and duty.suction.source != "pipe"
    if pressed and "non_lubricating" in reading.traits:
        doubtful.add("vapor_pressure")  # the vessel's pressure may be the liquid's own
    if (temperature != room or doubtful or "cold" in reading.states) and not plain_water:
        doubtful.add("viscosity")
    taken = "The liquid is taken to be at ", (temperature, "temperature")
    if doubtful or (entry and not plain_water and not duty.liquid.viscosity):
        notes.add(*taken, "; give its temperature, as its figures depend on it.", prominent=True)
    else:
        notes.add(*taken, ".")
    return temperature, doubtful


def _saturated(
    duty: Duty, reading: Reading, vapor_pressure: float, atmosphere: float, notes: Notes
) -> float:
    """The boiling point of a liquid that stands at it; NaN for any other."""
    entry, pressure = reading.entry, surface_pressure(duty, atmosphere)
    if entry is None or entry.solution or not (entry.compound or entry.like_water):
        return math.nan
    if duty.suction.subcooled:
        pressure = math.nan  # it says nothing of the temperature
    from_vessel = duty.suction.source != "pipe" and not math.isnan(pressure)
    said = "boiling" in reading.states
    feed_water = entry.like_water and duty.service == "boiler_feed"
    boils = said or entry.saturated or feed_water or "saturated" in reading.states
    liquefied = "liquefied" in reading.traits
    if not math.isnan(vapor_pressure) and (liquefied or boils or vapor_pressure > atmosphere):
        pressure, where = vapor_pressure, "its stated vapour pressure"
    elif from_vessel and (liquefied or boils):
        where = "the pressure of its vessel"
    elif liquefied and not math.isnan(pressure):
        where = "the pressure in its pipe"
    elif said or "cryogenic" in reading.traits or (liquefied and "cold" in reading.states):
        pressure, where = atmosphere, "atmospheric pressure"
    else:
        return math.nan
    temperature = compounds.boiling_point(entry.compound, pressure)
    if math.isnan(temperature):
        if where == "atmospheric pressure" or entry.typical or not math.isnan(vapor_pressure):
            return math.nan
        cause = f"is required: {entry.description} has no boiling point at {where}"
        raise duty.refusal("liquid.temperature", cause)
    notes.add(
        f"No temperature is given, so the liquid is taken to be at its boiling point at {where}: ",
        (temperature, "temperature"),
        ".",
        prominent=True,
    )
    return temperature


def check_liquid_state(
    duty: Duty, reading: Reading, temperature: float, listed: Figures, notes: Notes
) -> bool:
    """Refuse a liquid that is frozen or past its critical point. Returns whether it is neither.

    Where the duty has figures of its own, or the name is not certain, it is only a warning.
    """
    entry = reading.entry
    if entry is None:
        return True
    critical = compounds.WATER_CRITICAL if entry.like_water or entry.solution else math.nan
    if entry.compound and not entry.typical:
        critical = compounds.liquid_range(entry.compound)[1]
    if temperature < listed.freezing_point - 1e-6:
        limit, change = listed.freezing_point, "freezes or sets at about"
    elif temperature >= critical:
        limit, change = critical, "is no liquid above"
    else:
        return True
    own = duty.liquid
    stated = own.density or own.specific_gravity or own.viscosity or own.consistency
    if stated or reading.unsettled or entry.typical:
        words = f"As {reading.description}, the liquid {change} "
        notes.add(words, (limit, "temperature"), "; check its temperature.", prominent=True)
        return False
    raise duty.refusal(
        "liquid.temperature",
        f"{reading.description} is not a liquid at {temperature - 273.15:.4g} degC: it {change} "
        f"{limit - 273.15:.3g} degC; give its temperature, or its own density and viscosity",
    )
