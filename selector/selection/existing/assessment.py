"""Assess a duty's existing pump, for its result."""

import math
from dataclasses import dataclass, replace

import numpy as np

from selector.catalog.store import Store
from selector.duty.models import Duty, NamedPump
from selector.selection.candidates import Candidates
from selector.selection.check import Check
from selector.selection.existing import records
from selector.selection.existing.curve import installed_curve
from selector.selection.existing.judged import reading_checks
from selector.selection.existing.options import Course, Courses, ranked
from selector.selection.existing.state import Found, State, state_of
from selector.selection.named_pumps import one_pump, pumps_fitting
from selector.selection.record import figure, known_figure
from selector.selection.wording import Wording
from selector.sizing.costs import CostBasis
from selector.units import KILOWATT_HOUR

_COLUMN = "existing"  # which the rules read as pump.existing
_OF_WEAR = ("reading.wear", "reading.efficiency")
_WARNED = (
    "reading.flat_curve",
    "reading.under_curve",
    "reading.no_flow",
    "reading.too_efficient",
)  # what makes every other figure doubtful


@dataclass(frozen=True)
class Assessment:
    """The record, and the working that a chart of it needs."""

    record: records.Existing
    state: State
    courses: list[Course]
    replacement: int | None  # its rank


def with_existing(store: Store, duty: Duty) -> Store:
    """The store with the existing pump marked. Raises InputError unless just one pump fits."""
    if not (duty.existing and duty.existing.model):
        return store
    named = NamedPump(**{key: getattr(duty.existing, key) for key in NamedPump.model_fields})
    fitting = pumps_fitting(duty, "existing", named, store)
    marks = np.arange(len(store.pumps)) == one_pump(duty, "existing", fitting, store)
    return replace(store, pumps=store.pumps.assign(**{_COLUMN: marks}))


def _position(candidates: Candidates | None) -> int | None:
    pumps = candidates.screening.store.pumps if candidates else None
    return (
        int(pumps[_COLUMN].to_numpy().argmax()) if pumps is not None and _COLUMN in pumps else None
    )


def replacement_rank(candidates: Candidates, chosen: int | None) -> int | None:
    """The chosen pump, or else the first that stands; never the existing one."""
    order, own = candidates.screening.order, _position(candidates)
    ranks = [*([] if chosen is None else [chosen]), *range(min(candidates.standing, 2))]
    return next((rank for rank in ranks if order[rank] != own), None)


def assess_existing(
    wording: Wording, candidates: Candidates | None, basis: CostBasis, rank: int
) -> Assessment:
    """`rank` is that of the pump that the result is about."""
    situation, display, position = wording.situation, wording.display, _position(candidates)
    duty, notes = situation.conditions.duty, situation.conditions.notes
    assert duty.existing is not None
    curve, name, listed_motor = None, duty.existing.model, math.nan
    with np.errstate(all="ignore"):
        if candidates and position is not None:
            own = candidates.screening.store.take(np.array([position]))
            curve = installed_curve(situation, duty.existing, own)
            name, listed_motor = candidates.names.name(position), own.pumps["motor_power"].iloc[0]
        state = state_of(situation, duty.existing, curve, listed_motor)
        checks = [reading_checks(state, found, display) for found in state.found]
        main = next(index for index, found in enumerate(state.found) if found is state.main)
        replacement = (
            replacement_rank(candidates, rank if duty.choose else None) if candidates else None
        )
        each = Courses(state, basis, display)
        courses = [
            each.keep(checks[main]),
            each.trim(),
            each.drive(),
            each.replace(candidates, replacement),
        ]
        worn = any(check.rule in _OF_WEAR and check.status != "pass" for check in checks[main])
        renewed = (
            each.renewed(candidates, position)
            if worn and candidates and position is not None
            else math.nan
        )
        record = records.Existing(
            name=name,
            readings=[_reading(state, *pair) for pair in zip(state.found, checks, strict=True)],
            main_reading=main + 1,
            system=_system(state),
            options=ranked(courses, basis, state),
            renewal_saving_kwh=figure(courses[0].energy - renewed, 1 / KILOWATT_HOUR),
        )
    for check in checks[main]:
        if check.rule in _WARNED and check.status != "pass":
            notes.add(check.message, prominent=True)
    if duty.choose and replacement != rank:
        notes.add("The chosen pump is the existing one, so another stands for its replacement.")
    _note_assumptions(state)
    return Assessment(record, state, courses, replacement)


def _span(value: float, error: float, scale: float) -> records.Range | None:
    return _ends(value * (1 - error), value * (1 + error), scale)


def _ends(low: float, high: float, scale: float) -> records.Range | None:
    return None if math.isnan(low + high) else (known_figure(low, scale), known_figure(high, scale))


def _reading(state: State, found: Found, checks: list[Check]) -> records.Reading:
    point = found.point
    # A flow that is off by its error also moves the head that the curve gives.
    expected = [state.curve.at(flow, point.speed)[0] for flow in point.flow_ends if state.curve]
    moved = np.fmax.reduce([0.0, *(abs(head / found.curve_head - 1) for head in expected)])
    doubt = math.hypot(point.head_error, moved)
    load, slack = state.motor.load(found.likely_power), point.head * point.head_error
    return records.Reading(
        flow_m3h=figure(point.flow, 3600),
        flow_range_m3h=_ends(*point.flow_ends, 3600),
        flow_from="meter" if point.metered else "curve",
        head_m=known_figure(point.head),
        head_range_m=_span(point.head, point.head_error, 1),
        speed_percent=figure(point.speed, 100),
        input_power_kw=figure(point.input_power, 1e-3),
        shaft_power_kw=figure(found.shaft_power, 1e-3),
        shaft_power_range_kw=_span(found.shaft_power, found.shaft_error, 1e-3),
        efficiency_percent=figure(found.efficiency, 100),
        efficiency_range_percent=_span(found.efficiency, found.efficiency_error, 100),
        head_deviation_percent=figure(round(found.deviation, 9), 100),
        head_deviation_range_percent=_ends(found.deviation - doubt, found.deviation + doubt, 100),
        valve_head_m=figure(np.maximum(found.valve_head, 0.0)),
        valve_head_range_m=_ends(
            max(found.valve_head - slack, 0.0), max(found.valve_head + slack, 0.0), 1
        ),
        motor_load_percent=figure(load, 100),
        motor_load_range_percent=_span(load, found.shaft_error, 100),
        npsh_available_range_m=_ends(
            point.npsh_available - point.npsh_error, point.npsh_available + point.npsh_error, 1
        ),
        npsh_available_m=figure(point.npsh_available),
        checks=checks,
    )


def _system(state: State) -> records.MeasuredSystem | None:
    if state.system is None:
        return None
    return records.MeasuredSystem(
        static_head_m=known_figure(state.system[0]), head_m=known_figure(state.head_at_peak)
    )


def _note_assumptions(state: State) -> None:
    notes, motor = state.situation.conditions.notes, state.motor
    conditions = state.situation.conditions
    if not math.isnan(npsh := state.npsh_at_peak):
        notes.add(
            "By the suction gauge, NPSH available is ",
            (npsh, "head"),
            " at the peak flow, and the options are judged on that.",
            prominent=npsh < conditions.npsh_available * (1 - state.situation.scope["same_system"]),
        )
    if abs(state.system_ratio - 1) > state.situation.scope["same_system"]:
        asked = conditions.system_head * conditions.system.in_series
        notes.add(
            "By the readings the system asks ",
            (asked * state.system_ratio, "head"),
            " at the peak flow; the duty says ",
            (asked, "head"),
            ". The options rest on the duty's figure.",
            prominent=True,
        )
    if math.isnan(motor.efficiency):
        size = "its size" if motor.rating > 0 else "the size that would carry it"
        notes.add(
            f"The existing motor's losses are those of an IE3 or NEMA Premium motor of {size}; an "
            "older one loses more. Give existing.motor.efficiency."
        )
    if state.curve:
        notes.add(
            "The existing pump's whole curve is taken to differ from the maker's by as much as at "
            "the reading nearest the duty."
        )
