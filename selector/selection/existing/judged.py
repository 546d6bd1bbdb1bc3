"""Judge the existing pump by the rules for a new one, at a reading or under an option."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from selector.catalog.store import Store
from selector.display import Display
from selector.duty.loading import changed, duty_data, load_duty
from selector.duty.models import Control, Duty
from selector.engine.criteria import Verdict
from selector.engine.values import element, flag
from selector.knowledge.schema import Subject
from selector.selection.check import Check, is_open
from selector.selection.existing.state import Found, State
from selector.selection.judging import judge, screen
from selector.selection.wording import Wording
from selector.sizing.fitting import Group
from selector.sizing.points import npsh_available
from selector.sizing.powers import motor_rating
from selector.sizing.situation import Situation, assess

_OF_A_READING = ("operating_region", "npsh")  # topics that its own point decides


@dataclass(frozen=True)
class Trial:
    """The pump as found, fitted to the duty under one control."""

    situation: Situation
    group: Group
    checks: list[Check]

    def value(self, name: str) -> float:
        """A figure of the rules, in SI."""
        return float(element(self.group.scope[name], 0))

    @property
    def held_power(self) -> float:
        """The motor rating that the duty's own flows need, in all cases."""
        fits = [each.fit for each in (self.group, *self.group.cases) if each.fit]
        points = [
            fit.points[name]
            for fit in fits
            for name in ("rated", "average", "minimum")
            if name in fit.points
        ]
        needs = (element(motor_rating(point.power, point.speed), 0) for point in points)
        return float(np.fmax.reduce([math.nan, *needs]))


def verdict_of(checks: Iterable[Check]) -> Verdict:
    """As for any pump: rejected by a failure, and conditional on an open point."""
    checks = list(checks)
    if any(check.status == "fail" for check in checks):
        return "rejected"
    holds_open = any(is_open(check) and check.level != "should" for check in checks)
    return "conditional" if holds_open else "accepted"


def own_checks(
    situation: Situation, display: Display, subject: Subject, values: dict[str, Any]
) -> list[Check]:
    """The findings of the rules that only a reading or an option has."""
    judged = judge(situation, subject, situation.scope_with(values), 1)
    return Wording(situation, display).checks(judged, 0)


def under_control(state: State, control: Control) -> Situation:
    """The duty with a way of controlling its flow, and with no more NPSH than was measured."""
    situation, changes = state.situation, dict[str, str]()
    if control != situation.control:
        changes["pumps.control"] = control
    if not math.isnan(npsh := state.npsh_at_peak):
        changes["suction.npsh_available"] = f"{npsh:.6f} m"
    if not changes:
        return situation
    duty = changed(situation.conditions.duty, changes)
    return assess(duty, situation.rules, situation.conditions.duty_pumps)


def trial(situation: Situation, store: Store, display: Display) -> Trial:
    """Fit and judge a store of one pump."""
    ((group, judged),) = screen(situation, store).groups
    return Trial(situation, group, Wording(situation, display).checks(judged, 0))


def reading_values(state: State, found: Found) -> dict[str, Any]:
    """What the rules of both a reading and an option know of a measured point."""
    point = found.point
    return {
        "reading.flow": point.flow,
        "reading.metered": flag(point.metered),
        "reading.flow_error": point.flow_error,
        "reading.head": point.head,
        "reading.head_error": point.head_error,
        "reading.deviation": found.deviation,
        "reading.valve_head": found.valve_head,
        "existing.has_curve": flag(state.curve is not None),
    }


def reading_checks(state: State, found: Found, display: Display) -> list[Check]:
    """The state of the pump at one reading, and how it fares at that very point."""
    point = found.point
    maker_efficiency = point.flow * found.curve_head * state.situation.conditions.weight
    values = reading_values(state, found) | {
        "reading.least_flow": point.flow_ends[0],
        "reading.most_flow": point.flow_ends[1],
        "reading.efficiency": found.efficiency,
        "reading.efficiency_error": found.efficiency_error,
        "reading.on_curve": flag(
            not math.isnan(found.curve_head), math.isnan(point.flow + point.speed)
        ),
        "reading.curve_efficiency": np.divide(maker_efficiency, found.curve_power),
        "reading.motor_load": state.motor.load(found.likely_power),
        "reading.npsh": point.npsh_available,
    }
    checks = own_checks(state.situation, display, "readings", values)
    if state.curve and point.flow > 0:
        situation = assess(_duty_at(state, found), state.situation.rules, 1)
        store = state.curve.as_found(found.head_factor, found.power_factor, math.nan)
        at_point = trial(situation, store, display).checks
        checks += [
            each.model_copy(update={"message": f"At the reading: {each.message}"})
            for each in at_point
            if each.topic in _OF_A_READING
            and not each.rule.startswith(("type.", "npsh.suction_speed"))
        ]
    return checks


def _duty_at(state: State, found: Found) -> Duty:
    """A duty of just this point, for one pump."""
    conditions, point = state.situation.conditions, found.point
    npsh = point.npsh_available
    if math.isnan(npsh) and state.curve:
        immersed = state.curve.operation.immersed
        npsh = element(npsh_available(conditions, point.flow, point.running, immersed), 0)
    written = duty_data(conditions.duty)
    data = {key: written[key] for key in ("service", "liquid", "site", "waive") if key in written}
    return load_duty(
        data
        | {
            "flow": f"{point.flow:.9e} m3/s",
            "head": f"{point.head:.9e} m",
            "suction": {"npsh_available": None if math.isnan(npsh) else f"{npsh:.6f} m"},
            "pumps": {"control": "variable_speed" if state.has_drive else "throttled"},
        }
    )
