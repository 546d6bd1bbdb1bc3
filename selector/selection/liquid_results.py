"""The liquid of a result."""

from typing import Literal

from selector.duty.liquid import LiquidState
from selector.duty.liquids.reading import Outcome
from selector.selection.record import Record, figure
from selector.sizing.situation import Situation
from selector.units import ICE_POINT

LawName = Literal["Newtonian", "Bingham", "power law", "Herschel-Bulkley", "paper stock"]


class LiquidSummary(Record):
    """The liquid as it was understood. Every key has a default, as older results lack it."""

    name: str = ""
    outcome: Outcome | None = None
    taken_as: str = ""
    understood: str = ""  # all that the name was found to say, as a sentence
    temperature_c: float | None = None
    strength_percent: float | None = None  # by mass
    density_kg_m3: float | None = None
    viscosity_cp: float | None = None  # apparent, where there is a flow law
    vapor_pressure_kpa: float | None = None
    freezing_point_c: float | None = None
    flow_law: LawName = "Newtonian"
    yield_stress_pa: float | None = None
    consistency_pa_sn: float | None = None
    flow_index: float | None = None
    traits: list[str] = []
    assumed: list[str] = []  # the figures that are only typical
    open_hazards: list[str] = []
    avoid: list[str] = []  # wetted materials
    doubtful: list[str] = []


def _law_name(liquid: LiquidState) -> LawName:
    if liquid.law is None:
        return "paper stock" if liquid.stock else "Newtonian"
    if not liquid.law.yield_stress:
        return "power law"
    return "Bingham" if liquid.law.flow_index == 1 else "Herschel-Bulkley"


def liquid_result(situation: Situation) -> LiquidSummary:
    """Sum up the liquid of a situation."""
    liquid = situation.conditions.liquid
    reading, entry, law = liquid.reading, liquid.entry, liquid.law
    strength = reading.strength or (entry.strength.value if entry and entry.strength else None)
    return LiquidSummary(
        name=liquid.name,
        outcome=reading.outcome,
        taken_as=reading.description,
        understood=reading.sentence,
        temperature_c=figure(liquid.temperature - ICE_POINT),
        strength_percent=figure(strength, 100) if strength else None,
        density_kg_m3=figure(liquid.density),
        viscosity_cp=figure(liquid.viscosity * liquid.density, 1e3),
        vapor_pressure_kpa=figure(liquid.vapor_pressure, 1e-3),
        freezing_point_c=figure(round(liquid.listed.freezing_point - ICE_POINT, 1)),
        flow_law=_law_name(liquid),
        yield_stress_pa=figure(law.yield_stress) if law else None,
        consistency_pa_sn=figure(law.consistency) if law else None,
        flow_index=law.flow_index if law else None,
        traits=sorted(liquid.traits),
        assumed=sorted(liquid.assumed),
        open_hazards=list(liquid.open_hazards),
        avoid=list(entry.avoid) if entry else [],
        doubtful=list(entry.doubtful) if entry else [],
    )
