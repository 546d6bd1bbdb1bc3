"""Work an operating case out, carrying over what the duty states only for itself."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from selector.duty.conditions import Conditions, work_out
from selector.duty.library import Library
from selector.duty.liquid import work_out_liquid
from selector.duty.models import Duty, OperatingCase
from selector.duty.notes import Notes
from selector.errors import InputError
from selector.units import parse_quantity

# Figures that change with temperature -> their SI unit and kind
_BY_TEMPERATURE = {"viscosity": ("m2/s", "viscosity"), "vapor_pressure": ("Pa", "pressure")}


def work_out_case(
    base: Conditions, case: OperatingCase, control: str, library: Library
) -> tuple[Conditions, bool]:
    """The case's conditions, and whether they rest on figures given for another temperature."""
    duty = _with(case.duty, "pumps", control=control)
    count = duty.pumps.duty[0] if "pumps.duty" in case.restated else base.duty_pumps
    stale = [
        key
        for key in _BY_TEMPERATURE
        if getattr(duty.liquid, key) and f"liquid.{key}" not in case.restated
    ]
    temperature = duty.liquid.temperature
    warmer = abs(temperature.value - base.liquid.temperature) if temperature else 0.0
    if warmer <= library.parameters["same_temperature"]:
        stale = []
    if stale:
        duty = _at_temperature(base, duty, stale, library)
    conditions = work_out(
        duty, library, count, lambda key: None if key in case.restated else base.needed_flow
    )
    if stale:
        words = " and ".join(stale).replace("vapor_", "vapour ")
        conditions.notes.add(
            f"The duty gives its {words} for another temperature; the change is estimated. "
            "Give this case its own figures.",
            prominent=True,
        )
    if duty.suction.npsh_available and "suction.npsh_available" not in case.restated:
        conditions = _with_npsh_of(base, conditions)
    _note_stated_losses(base, conditions, case, library)
    return conditions, bool(stale)


def _with(duty: Duty, block: str, **keys: Any) -> Duty:
    return duty.model_copy(update={block: getattr(duty, block).model_copy(update=keys)})


def _at_temperature(base: Conditions, duty: Duty, keys: list[str], library: Library) -> Duty:
    """Change given figures as the library's own change for this liquid."""
    with suppress(InputError):  # the library may hold it no liquid without those figures
        before, after = (
            work_out_liquid(
                _with(each, "liquid", **dict.fromkeys(keys)), library, base.atmosphere, Notes()
            )
            for each in (base.duty, duty)
        )
        for key in keys:
            unit, kind = _BY_TEMPERATURE[key]
            if getattr(before, key) > 0:
                value = getattr(base.liquid, key) * getattr(after, key) / getattr(before, key)
                duty = _with(duty, "liquid", **{key: parse_quantity(f"{value:.6e} {unit}", kind)})
    return duty


def _with_npsh_of(base: Conditions, case: Conditions) -> Conditions:
    """A given NPSH moves by as much as a calculated one would."""

    def calculated(conditions: Conditions) -> float:
        level = conditions.source.low_level - conditions.drawdown
        return conditions.npsh_over_surface + level - conditions.suction_loss

    npsh = base.npsh_available + calculated(case) - calculated(base)
    if abs(npsh - case.npsh_available) < 1e-3:
        return case
    case.notes.add("The duty's given NPSH available is taken to become ", (npsh, "head"), ".")
    given = parse_quantity(f"{npsh:.6f} m", "head")
    return replace(case, duty=_with(case.duty, "suction", npsh_available=given))


def _note_stated_losses(
    base: Conditions, conditions: Conditions, case: OperatingCase, library: Library
) -> None:
    system = conditions.system
    stated = system.stated is not None or any(
        each.kind != "velocity_head" for each in (*system.suction.others, *system.discharge.others)
    )
    keys = "head", "differential_pressure", "system_curve", "discharge.loss", "discharge.equipment"
    if not stated or not case.restated.isdisjoint(keys):
        return
    ratio = conditions.liquid.viscosity / base.liquid.viscosity
    if ratio > library.parameters["much_thicker"]:
        conditions.notes.add(
            f"The liquid is {ratio:.3g} times as viscous, but heads and losses that the duty "
            "gives as figures are not raised for that. Give this case its own.",
            prominent=True,
        )
    if system.stated and not case.restated.isdisjoint(("suction.level", "suction.pressure")):
        conditions.notes.add(
            "The suction changes, but the head that the duty gives as a figure does not follow "
            "it. Give this case its own.",
            prominent=True,
        )
    if conditions.curve_known and "flow" in case.restated:
        conditions.notes.add("Losses given for the duty's peak flow go with the square of flow.")
