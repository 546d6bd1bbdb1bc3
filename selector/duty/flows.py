"""The station's flows: as given, from a dose, or from a heat load."""

import math
from dataclasses import dataclass
from itertools import pairwise

from selector.duty import models
from selector.duty.library import Library
from selector.duty.liquid import LiquidState
from selector.duty.load_profile import Loads, work_out_loads
from selector.duty.models import Duty
from selector.duty.notes import Notes
from selector.units import CONVENTIONAL_WATER_DENSITY


@dataclass(frozen=True)
class StationFlows:
    """The flows of the whole station, in SI."""

    named: dict[str, float]  # minimum, average, maximum, peak and ultimate; NaN if not given
    needed: float  # the peak flow before its design margin
    loads: Loads
    shut_in: bool  # the minimum flow is given as zero


def work_out_flows(duty: Duty, liquid: LiquidState, library: Library, notes: Notes) -> StationFlows:
    """The flows that the pumps are selected for."""
    flows = _given_flows(duty, liquid, notes)
    needed = flows["peak"]
    if margin := duty.margins.flow:
        flows["peak"] *= 1 + margin.value
    loads = work_out_loads(duty, liquid, needed, library)
    if any(flow > flows["peak"] * (1 + 1e-9) for flow, _ in loads):
        raise duty.refusal("economics.profile", "holds a flow above the peak flow")
    if shut_in := flows["minimum"] == 0:
        flows["minimum"] = math.nan
    return StationFlows(flows, needed, loads, shut_in)


def _given_flows(duty: Duty, liquid: LiquidState, notes: Notes) -> dict[str, float]:
    key, written = "flow", duty.flow or models.Flows.model_construct()
    flows = {name: liquid.flow_of(flow) for name, flow in written}
    if dosing := duty.dosing:
        key, written = "dosing.water_flow", dosing.water_flow
        share = dosing.dose.value
        if dosing.basis != "volume":
            share *= CONVENTIONAL_WATER_DENSITY / liquid.density
        if dosing.basis == "dry_weight" and dosing.concentration:
            share /= dosing.concentration.value
        for name, flow in written:
            by_mass = flow is not None and flow.kind == "mass_flow"
            water = (
                flow.value / (CONVENTIONAL_WATER_DENSITY if by_mass else 1) if flow else math.nan
            )
            flows[name] = share * water
    if duty.heat:
        flows["peak"] = _carrying(duty.heat, liquid, notes)
    given = [(name, flow) for name, flow in flows.items() if not math.isnan(flow)]
    for (name, flow), (later_name, later) in pairwise(given):
        if flow > later * (1 + 1e-9):
            raise duty.refusal(key, f"{name} is above {later_name}")
    if math.isnan(flows["peak"]):
        stand_in = "average" if math.isnan(flows["maximum"]) else "maximum"
        if math.isnan(flows[stand_in]):
            raise duty.refusal("flow", "is required (or dosing or heat)")
        flows["peak"] = flows[stand_in]
        notes.add(f"No peak flow is given, so the {stand_in} flow is taken as the peak.")
    return flows


def _carrying(heat: models.Heat, liquid: LiquidState, notes: Notes) -> float:
    difference = heat.temperature_difference
    flow: float = heat.load.value / (liquid.density * liquid.specific_heat * difference.value)
    notes.add(
        f"To carry {heat.load.text} over {difference.text} takes ",
        (flow, "flow"),
        ", at ",
        (liquid.density, "density"),
        " and ",
        (liquid.specific_heat, "specific_heat"),
        ".",
    )
    if "specific_heat" in liquid.assumed:
        notes.add(
            "The flow rests on an assumed specific heat; give liquid.specific_heat.", prominent=True
        )
    return flow
