"""A plant survey: one line for each pump of a list that has readings."""

from dataclasses import dataclass

from selector.display import Display
from selector.selection.existing import advice
from selector.selection.existing.records import Existing


@dataclass(frozen=True)
class Surveyed:
    """The main reading of an existing pump, and its best option."""

    flow_m3h: float | None
    head_m: float
    efficiency_percent: float | None
    valve_head_m: float | None
    energy_kwh: float | None  # as it runs now
    present_verdict: str
    recommendation: str
    verdict: str
    saving_kwh: float | None
    saving: float | None
    cost: float | None
    payback_years: float | None


def surveyed(display: Display, existing: Existing) -> Surveyed:
    """An option that is rejected saves nothing."""
    reading, best = existing.readings[existing.main_reading - 1], existing.options[0]
    keep = next(each for each in existing.options if each.name == "keep")
    counted = keep if best.verdict == "rejected" else best
    return Surveyed(
        flow_m3h=reading.flow_m3h,
        head_m=reading.head_m,
        efficiency_percent=reading.efficiency_percent,
        valve_head_m=reading.valve_head_m,
        energy_kwh=keep.energy_kwh,
        present_verdict=keep.verdict,
        recommendation=advice.recommendation(display, existing),
        verdict=best.verdict,
        saving_kwh=counted.saving_kwh,
        saving=counted.saving,
        cost=counted.cost,
        payback_years=counted.payback_years,
    )
