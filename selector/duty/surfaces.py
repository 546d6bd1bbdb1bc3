"""Where the liquid comes from and where it goes. Head and NPSH both read these."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from selector.duty.library import Library
from selector.duty.liquid import LiquidState
from selector.duty.models import Duty
from selector.duty.notes import Notes
from selector.duty.saturation import is_saturated, one_state
from selector.duty.system_models import OPEN_SOURCES, Side


@dataclass(frozen=True)
class Surface:
    """Levels above the pump, and gauge pressures."""

    low_level: float
    high_level: float
    low_pressure: float
    high_pressure: float
    saturated: bool = False  # the liquid boils at its pressure, whatever its temperature says

    def low_head(self, weight: float) -> float:
        return self.low_level + self.low_pressure / weight

    def high_head(self, weight: float) -> float:
        return self.high_level + self.high_pressure / weight


def pump_elevation(duty: Duty, parameters: Mapping[str, float], notes: Notes) -> tuple[float, bool]:
    """The pump's level on the duty's datum, and whether that is a guess."""
    if duty.pumps.elevation:
        return duty.pumps.elevation.value, False
    level, source = duty.suction.level, duty.suction.source
    if level is None:
        return 0.0, False
    depth = parameters["deepest_open_source" if source in OPEN_SOURCES else "highest_vessel"]
    if level.low.value <= depth:
        notes.add("Levels are taken as heights above the pump.")
        return 0.0, False
    notes.add(
        f"A suction level of {level.low.text} looks like a site level, and no pump elevation is "
        "given, so the pump is taken to stand at that level. Give pumps.elevation, even 0 m.",
        prominent=True,
    )
    return level.low.value, True


def surfaces(
    duty: Duty,
    liquid: LiquidState,
    atmosphere: float,
    elevation: float,
    library: Library,
    notes: Notes,
) -> tuple[Surface, Surface | None]:
    """The source, and the destination if the head is to be calculated."""
    boils_at = liquid.vapor_pressure - atmosphere
    boiling = "The liquid's vapour pressure is ", (liquid.vapor_pressure, "pressure"), " absolute"
    # A liquid that would boil in the open can only be kept under its own vapour.
    closed = boils_at > 1e-6 * atmosphere and duty.suction.source not in OPEN_SOURCES
    unstated = boils_at if closed else 0.0
    absolute = one_state(duty, library.parameters) and _absolute_like_its_vapor(duty)
    source = _surface(duty, "suction", atmosphere, elevation, unstated, notes, absolute)
    surface = source.low_pressure + atmosphere
    source = replace(
        source, saturated=is_saturated(duty, liquid, surface, atmosphere, library, notes)
    )
    if closed and not duty.suction.pressure:
        notes.add(*boiling, ", so it is taken to stand at its boiling point in a closed vessel.")
    elif boils_at > source.low_pressure + 1e-6 * atmosphere and not source.saturated:
        notes.add(*boiling, ", above the pressure on it, so it boils there.", prominent=True)
    discharge = duty.piped
    if discharge is None:
        return source, None
    if discharge.closed_loop:
        return source, source
    for key, side in (("suction", duty.suction), ("discharge", discharge)):
        if side.level is None:
            notes.add(f"No {key} level is given, so the head counts it as level with the pump.")
    if discharge.pressure is None:
        # No credit is taken for a source above its vapour pressure, unless the duty says so.
        unstated = min(unstated, max(source.low_pressure, 0.0))
        if unstated:
            notes.add(
                "No discharge pressure is given, so the liquid is taken to arrive in a closed "
                "vessel at its own vapour pressure.",
                prominent=True,
            )
        elif source.low_pressure > 0:
            notes.add("No discharge pressure is given, so the outlet is open to the atmosphere.")
    return source, _surface(duty, "discharge", atmosphere, elevation, unstated, notes)


def _absolute_like_its_vapor(duty: Duty) -> bool:
    """A discharge pressure that is just as bare is on the suction's scale, so both stay gauge."""
    vapor, outlet = duty.liquid.vapor_pressure, duty.piped and duty.piped.pressure
    bare_outlet = outlet and outlet.high.unit.absolute is None
    return bool(vapor and vapor.unit.absolute is not False and not bare_outlet)


def _surface(
    duty: Duty,
    key: str,
    atmosphere: float,
    elevation: float,
    unstated: float,
    notes: Notes,
    bare_is_absolute: bool = False,
) -> Surface:
    side: Side = getattr(duty, key)
    levels, pressures = [0.0, 0.0], [unstated, unstated]
    if side.level:
        levels = [end.value - elevation for end in (side.level.low, side.level.high)]
    if side.pressure:
        ends = side.pressure.low, side.pressure.high
        marks = [bare_is_absolute if e.unit.absolute is None else e.unit.absolute for e in ends]
        pressures = [end.value - mark * atmosphere for end, mark in zip(ends, marks, strict=True)]
        if any(end.unit.absolute is None and end.value for end in ends):
            taken = "gauge, as it is not marked absolute"
            taken = "absolute, as the vapour pressure is" if bare_is_absolute else taken
            notes.add(f"The {key} pressure is taken as {taken}.")
    if pressures[0] < -atmosphere * (1 + 1e-9):
        raise duty.refusal(f"{key}.pressure", "is below a perfect vacuum")
    if pressures[0] > pressures[1] + 1e-3:
        raise duty.refusal(f"{key}.pressure", "low is above high")
    return Surface(levels[0], levels[1], pressures[0], pressures[1])
