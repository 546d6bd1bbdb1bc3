"""Say what was assumed of the way that the pumps are run, and what their motor covers."""

import math

import numpy as np

from selector.engine.values import YES
from selector.selection.candidates import Candidates
from selector.sizing.situation import Situation

_LOW_FLOW = {
    "bypass": "The pumps are taken to have a minimum-flow bypass, as is usual in this service",
    "sleep": "The pumps are taken to stop at low flow and leave it to a pressure tank, as is usual",
}


def note_running(situation: Situation, candidates: Candidates | None, rank: int) -> None:
    """Add to the duty's notes. `rank` is that of the pump that the result is about."""
    duty, notes = situation.conditions.duty, situation.conditions.notes
    pumps = candidates if candidates and rank < candidates.standing else None
    if duty.pumps.low_flow is None and situation.low_flow != "none":
        # It is a warning where the pump would be rejected without it.
        needed = pumps is not None and pumps.value(rank, "pump.minimum_bypass") > 0
        notes.add(f"{_LOW_FLOW[situation.low_flow]} (pumps.low_flow).", prominent=bool(needed))
    if duty.pumps.low_flow in ("bypass", "sleep") and (
        situation.holds("metering") or situation.holds("fire_duty")
    ):
        notes.add(
            "A bypass or a pressure tank earns a dosing or fire pump nothing (pumps.low_flow).",
            prominent=True,
        )
    if situation.holds("shut_in") and not situation.holds("runs_shut_in"):
        notes.add("A minimum flow of zero is taken to mean that the pumps stop.")
    if situation.holds("sleeps") and not situation.holds("has_pressure_tank"):
        notes.add(
            "The pumps deliver to an open surface, so they sleep by its level and need no tank."
        )
    if duty.pumps.alternate and situation.scope["installed_pumps"] > 1:
        notes.add(
            "The pumps share their starts, so with one out of service the others start more often."
        )
    if duty.margins.flow:
        needed_flow = situation.conditions.needed_flow, "flow"
        notes.add(
            f"The peak flow holds a margin of {duty.margins.flow.text} over ", needed_flow, "."
        )
    if pumps and pumps.value(rank, "has_motor") == YES:
        _note_motor(situation, pumps, rank)


def _note_motor(situation: Situation, candidates: Candidates, rank: int) -> None:
    flow, notes = covered_flow(candidates, rank), situation.conditions.notes
    if (
        candidates.value(rank, "pump.duty_power") > 0
        and candidates.value(rank, "pump.rated_speed") < 0.99
    ):
        notes.add(
            "A slowed motor keeps only its torque, so it must be rated for more than it gives."
        )
    opening = f"The motor of {candidates.name(rank)} covers "
    if math.isinf(flow):
        notes.add(opening, "run-out to the end of its curve.")
    elif flow > 0:
        notes.add(opening, "run-out to ", (flow, "flow"), ", and not the rest of its curve.")


def covered_flow(candidates: Candidates, rank: int) -> float:
    """The flow up to which a pump's motor is not overloaded, in any case.

    It is infinite if that is the whole curve, and NaN if the pump's power is not known.
    """
    group, _, row = candidates.screening.locate(int(candidates.screening.order[rank]))
    motor, covered = candidates.value(rank, "installed_motor"), []
    for case in (group, *group.cases):
        if not (case.fit and case.fit.run_out):
            return math.nan
        with np.errstate(all="ignore"):
            flows, powers = case.fit.run_out(row)
        beyond = np.flatnonzero(~(powers <= motor * (1 + 1e-9)))
        if beyond.size and not beyond[0]:
            return math.nan
        covered.append(float(flows[beyond[0] - 1]) if beyond.size else math.inf)
    return min(covered)
