"""Whether the source is a saturated vessel, whose pressure gives no NPSH."""

import math
from collections.abc import Mapping
from typing import Literal

from selector.duty.library import Library, State, plain_name
from selector.duty.liquid import LiquidState
from selector.duty.models import Duty
from selector.duty.notes import Notes
from selector.duty.system_models import OPEN_SOURCES
from selector.units import GRAVITY

_BOILING: tuple[State, ...] = ("saturated", "boiling")
_UNLESS = (
    "If the vessel is blanketed or the liquid cooled, mark the suction as subcooled; if the pump "
    "draws from a pipe, give that as the source."
)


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
    source = _likely_source(duty, liquid, surface, atmosphere, library)
    if source is None:
        return False
    if source == "pipe" or duty.liquid.vapor_pressure:
        if matters and margin > 0:
            told.add(
                "NPSH available includes ",
                (margin, "head"),
                " by which the pressure on the source exceeds the vapour pressure. ",
                "No source is given, so it is taken to be a pipe or a pressurised circuit. A "
                "deaerator or drum is usually saturated, and then that head is not there; give "
                "the source."
                if source == "pipe"
                else "Such a vessel is usually saturated, and then that head is not there; check "
                "both figures.",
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


def _likely_source(
    duty: Duty, liquid: LiquidState, surface: float, atmosphere: float, library: Library
) -> Literal["vessel", "pipe"] | None:
    """A saturated vessel; a pipe, where that is only the likelier; None where there is no doubt."""
    suction, parameters, entry = duty.suction, library.parameters, liquid.entry
    # A circuit is held above its boiling point by its expansion vessel.
    circuit = duty.service == "hvac" or bool(duty.discharge and duty.discharge.closed_loop)
    if circuit or suction.source in ("pipe", *OPEN_SOURCES):
        return None
    share, volatile = liquid.vapor_pressure / surface, liquid.vapor_pressure >= atmosphere
    if "liquefied" in liquid.traits or (volatile and suction.pressure is None):
        return "vessel"
    near_boiling = share >= parameters["saturated_share"]
    warm = share >= parameters["likely_saturated_share"]
    of_a_vessel = _names(liquid.name, _BOILING, library)
    at_a_vessel = _names(duty.name or "", _BOILING, library)
    feed_water = duty.service == "boiler_feed" or bool(entry and entry.saturated)
    if abs(surface - atmosphere) <= parameters["vented_pressure"]:
        # Some deaerators and reflux drums work at little or no pressure.
        closed = not math.isclose(surface, atmosphere)
        vented = suction.pressure is not None and not closed
        marked = (at_a_vessel and not vented) or (closed and (feed_water or volatile))
        return "vessel" if of_a_vessel or (marked and near_boiling) else None
    # Water under pressure comes more often from a main or a circuit than from a vessel.
    unsourced = suction.source is None
    may_be_piped = unsourced and surface > atmosphere and "watery" in liquid.traits
    if of_a_vessel or at_a_vessel or feed_water:
        return "pipe" if may_be_piped and not (volatile or warm) else "vessel"
    if not (near_boiling or (warm and (volatile or surface <= parameters["condenser_pressure"]))):
        return None
    named = f"{liquid.name} {duty.name or ''}"
    in_a_circuit = surface > atmosphere and _names(named, ("circulating",), library)
    # With no level either, the pressure may be that at the pump's own inlet.
    piped = unsourced and (in_a_circuit or not suction.level)
    return "pipe" if piped or (may_be_piped and not near_boiling) else "vessel"


def _names(name: str, states: tuple[State, ...], library: Library) -> bool:
    words = f" {plain_name(name)} "
    hints = (hint for hint in library.hints.values() if hint.state in states)
    return any(f" {plain_name(each)} " in words for hint in hints for each in hint.words)
