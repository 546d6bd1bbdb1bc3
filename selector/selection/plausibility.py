"""Point out figures of a duty that are legal but unlikely, as lists often hold."""

import math
import re
from collections.abc import Iterator

from selector.display import Display
from selector.duty.liquids.figures import Figures
from selector.duty.models import Duty
from selector.sizing.situation import Situation


def doubts(situation: Situation, display: Display) -> Iterator[str]:
    """A sentence for each doubtful figure."""
    conditions, scope, show = situation.conditions, situation.scope, display.format
    liquid, given = conditions.liquid, conditions.duty.liquid
    viscosity = liquid.viscosity * liquid.density
    firm = [key for key in ("density", "viscosity") if liquid.listed.firm(key)]
    listed = Figures(**{key: getattr(liquid.listed, key) for key in firm})
    if given.viscosity and not liquid.law:
        stated = f"A viscosity of {show(viscosity, 'dynamic_viscosity', 4)} is unlikely"
        off = abs(math.log(viscosity / listed.viscosity)) > math.log(
            scope["plausible_viscosity_ratio"]
        )
        if off:
            usual = show(listed.viscosity, "dynamic_viscosity")
            yield f"{stated}: {liquid.name} has about {usual}."
        elif (
            viscosity > scope["plausible_aqueous_viscosity"]
            and "watery" in liquid.traits
            and not liquid.solids
        ):
            yield f"{stated} for {liquid.name}; has it lost a decimal point?"
        elif viscosity < scope["plausible_thinnest"]:
            yield f"{stated} for any liquid."
    if given.density or given.specific_gravity:
        stated = f"A density of {show(liquid.density, 'density')} is unlikely"
        if (
            abs(math.log(liquid.density / listed.density))
            > math.log(scope["plausible_density_ratio"])
            and not liquid.solids
        ):
            yield f"{stated}: {liquid.name} has about {show(listed.density, 'density')}."
        elif not scope["plausible_lightest"] <= liquid.density <= scope["plausible_heaviest"]:
            yield f"{stated}; check the figure and its unit."
    if conditions.duty.suction.npsh_available and conditions.npsh_available <= 0:
        npsh = show(conditions.npsh_available, "head")
        yield f"An NPSH available of {npsh} means that the liquid boils before the pump; check it."
    elif conditions.duty.suction.npsh_available and conditions.level_known:
        most = conditions.npsh_over_surface + conditions.source.low_level
        sure = not liquid.assumed & {"density", "vapor_pressure"}
        if sure and conditions.npsh_available > most * (1 + scope["head_tolerance"]):
            yield f"The given NPSH is more than the {show(most, 'head')} that the suction allows."
    yield from _pressures_as_heads(conditions.duty)
    for side in filter(None, (conditions.duty.suction, conditions.duty.discharge)):
        if side.pressure and side.pressure.low.value > 0:
            pressure = side.pressure.low
            if pressure.unit.absolute is None and re.search("(?i)torr|atm|hg", pressure.unit.text):
                yield f"'{pressure.text}' is read as gauge; add 'abs' or 'vac' if it is not."


def _pressures_as_heads(duty: Duty) -> Iterator[str]:
    """A head is a difference, so a figure marked absolute is probably the pressure at one place."""
    heads = {
        "head": duty.head,
        "differential pressure": duty.differential_pressure,
        "static head": duty.static_head,
        "system curve's head": duty.system_curve.points[-1][1] if duty.system_curve else None,
        "suction loss": duty.suction.loss,
        "discharge loss": duty.discharge.loss if duty.discharge else None,
    }
    pressed = duty.suction.pressure and duty.suction.pressure.low.value
    for name, head in heads.items():
        # From a source at atmospheric pressure, a gauge figure is the difference too.
        gauge = head and head.unit.absolute is False and "d" not in head.unit.text.lower()  # psid
        if head and (head.unit.absolute or (gauge and pressed and "loss" not in name)):
            mark = "absolute" if head.unit.absolute else "gauge"
            yield (
                f"The {name} is a difference, but '{head.text}' is marked {mark}. It is used as it "
                "stands; if it is the pressure at the outlet, give it as the discharge pressure."
            )
