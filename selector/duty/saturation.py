"""Whether the source is a saturated vessel, whose pressure gives no NPSH."""

import math
from collections.abc import Mapping
from typing import Literal

from selector.duty.library import Library, plain_name
from selector.duty.liquid import LiquidState
from selector.duty.models import Duty
from selector.duty.notes import Notes
from selector.duty.system_models import OPEN_SOURCES
from selector.units import GRAVITY

_UNLESS = "If the vessel is blanketed or the liquid cooled, mark the suction as subcooled."


def one_state(duty: Duty, parameters: Mapping[str, float]) -> bool:
    """Whether one figure stands for both the source's pressure and the vapour pressure.

    Unmarked, the first would be read as gauge and the second as absolute, an atmosphere apart.
    """
    vapor, pressures = duty.liquid.vapor_pressure, duty.suction.pressure
    if not (vapor and pressures and vapor.value > 0) or duty.suction.subcooled:
        return False
    bare = vapor.unit.absolute is None or pressures.low.unit.absolute is None
    return bare and math.isclose(
        vapor.value, pressures.low.value, rel_tol=parameters["same_pressure"]
    )


def is_saturated(
    duty: Duty,
    liquid: LiquidState,
    surface: float,
    atmosphere: float,
    library: Library,
    notes: Notes,
) -> bool:
    """Whether NPSH takes the vapour pressure to be the absolute pressure on the `surface`."""
    suction, parameters = duty.suction, library.parameters
    # A given NPSH, or none at all, owes nothing to this reasoning.
    told = notes if (suction.level or suction.pressure) and not suction.npsh_available else Notes()
    margin = (surface - liquid.vapor_pressure) / (liquid.density * GRAVITY)
    matters = abs(margin) >= parameters["slight_npsh"]
    if suction.subcooled:
        if margin >= parameters["slight_npsh"]:
            told.add("The liquid is subcooled, so the pressure on it counts in full towards NPSH.")
        else:
            told.add(
                "The liquid is said to be subcooled, but no pressure above its vapour pressure is "
                "given. Give the vessel's pressure and the liquid's temperature.",
                prominent=True,
            )
        return False
    if one_state(duty, parameters):
        told.add(
            "One figure is given for both the suction pressure and the vapour pressure, so the "
            f"liquid is taken as saturated, and that pressure adds nothing to NPSH. {_UNLESS}",
            prominent=True,
        )
        return True
    sign = _sign_of_boiling(duty, liquid, surface, atmosphere, library)
    if sign is None:
        return False
    # With no level and no source, the pressure may be that at the pump's own inlet.
    if duty.liquid.vapor_pressure or (sign == "figures" and not (suction.level or suction.source)):
        if matters and margin > 0:
            told.add(
                "NPSH available includes ",
                (margin, "head"),
                " by which the pressure on the source exceeds the vapour pressure. Such a "
                "vessel is usually saturated, and then that head is not there; check both figures.",
                prominent=True,
            )
        return False
    if liquid.vapor_pressure > surface * (1 + parameters["saturated_mismatch"]):
        return False  # the figures contradict each other, and the shortfall stands
    if matters:
        told.add(
            "The source is taken as a saturated vessel, so NPSH available is its level less the "
            "losses. The pressure on it is ",
            (surface, "pressure"),
            " absolute and the library's vapour pressure is ",
            (liquid.vapor_pressure, "pressure"),
            "; the difference, ",
            (abs(margin), "head"),
            f", is not counted. {_UNLESS if margin > 0 else 'Check the temperature.'}",
            prominent=True,
        )
    return True


def _sign_of_boiling(
    duty: Duty, liquid: LiquidState, surface: float, atmosphere: float, library: Library
) -> Literal["kind", "figures"] | None:
    """What shows a saturated vessel: the kind of liquid or vessel, or how near it is to boiling."""
    suction, parameters, entry = duty.suction, library.parameters, liquid.entry
    # A circuit is held above its boiling point by its expansion vessel.
    circuit = duty.service == "hvac" or bool(duty.discharge and duty.discharge.closed_loop)
    if circuit or suction.source in ("pipe", *OPEN_SOURCES):
        return None
    if "liquefied" in liquid.traits or _names_a_saturated_vessel(liquid.name, library):
        return "kind"
    volatile = liquid.vapor_pressure >= atmosphere
    if suction.pressure is None:
        return "kind" if volatile else None
    if abs(surface - atmosphere) <= parameters["vented_pressure"]:
        return None
    named = _names_a_saturated_vessel(duty.name or "", library)
    if named or duty.service == "boiler_feed" or (entry and entry.saturated):
        return "kind"
    likely = volatile or surface <= parameters["condenser_pressure"]
    share = parameters["likely_saturated_share" if likely else "saturated_share"]
    return "figures" if liquid.vapor_pressure >= share * surface else None


def _names_a_saturated_vessel(name: str, library: Library) -> bool:
    words = f" {plain_name(name)} "
    hints = (hint for hint in library.hints.values() if hint.state in ("saturated", "boiling"))
    return any(f" {plain_name(each)} " in words for hint in hints for each in hint.words)
