"""Keep the pump, trim it, give it a drive or replace it: each judged, costed and ranked."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from selector.display import Display
from selector.duty.models import Control
from selector.engine.values import YES, flag
from selector.selection.candidates import Candidates
from selector.selection.check import Check
from selector.selection.existing.energy import as_it_runs, of_replacement, on_curve
from selector.selection.existing.judged import (
    Trial,
    own_checks,
    reading_values,
    trial,
    under_control,
    verdict_of,
)
from selector.selection.existing.records import Option, OptionName
from selector.selection.existing.state import State
from selector.selection.record import figure, known_figure
from selector.sizing.costs import CostBasis
from selector.units import KILOWATT_HOUR

# Topics and rules that speak of a pump to be ordered. Where they matter, an option has its own.
_OF_A_NEW_PUMP = {
    "cost",
    "data.generic",
    "impeller.trim",
    "head.reach",
    "head.reserve",
    "head.rounded",
    "head.throttled",
}
_OF_A_NEW_MOTOR = {"power.fitted_motor", "power.run_out"}


@dataclass(frozen=True)
class Course:
    """One option before it is compared with the others. Energy is in joules a year."""

    name: OptionName
    checks: list[Check]
    energy: float = math.nan
    cost: float = math.nan
    trial: Trial | None = None
    details: dict[str, Any] = field(default_factory=dict)  # further keys of its record


@dataclass(frozen=True)
class Courses:
    """Works the four options out."""

    state: State
    basis: CostBasis
    display: Display

    @property
    def _present_control(self) -> Control:
        """A pump without a drive follows the load by its valve."""
        if self.state.has_drive:
            return "variable_speed"
        return "fixed" if self.state.situation.control == "fixed" else "throttled"

    def _cost(self, name: str) -> float:
        existing = self.state.situation.conditions.duty.existing
        cost = getattr(existing.costs, name) if existing else None
        return math.nan if cost is None else float(cost)

    def _tried(self, control: Control, least_share: float = math.nan) -> Trial | None:
        state, main = self.state, self.state.main
        if state.curve is None:
            return None
        motor = state.motor.rating * state.motor.transmission
        store = state.curve.as_found(main.head_factor, main.power_factor, motor, least_share)
        return trial(under_control(state, control), store, self.display)

    def _checks(self, name: OptionName, tried: Trial | None, **values: Any) -> list[Check]:
        state = self.state
        known = {f"option.{key}": value for key, value in values.items()} | {
            **reading_values(state, state.main),
            "option.name": name,
            "existing.has_drive": flag(state.has_drive),
            "existing.is_throttled": flag(state.is_throttled),
            "existing.system_ratio": state.system_ratio,
        }
        if tried is None:
            return own_checks(state.situation, self.display, "options", known)
        left_out = _OF_A_NEW_PUMP
        known |= {
            "option.head": tried.value("pump.head_available")
            if tried.value("needs_more_speed") != YES
            else math.nan,
            "option.least_head": tried.value("least_head"),
            "option.may_grow": flag(bool(state.curve and state.curve.share_of_largest < 0.99)),
        }
        if not tried.situation.holds("finds_own_flow") and not tried.situation.holds("fire_duty"):
            # Its control keeps it from running out, and its motor has lived with that.
            left_out = left_out | _OF_A_NEW_MOTOR
            known |= {
                "option.motor": tried.value("pump.motor_power"),
                "option.power": tried.held_power,
                "option.greatest_power": tried.value("pump.greatest_power"),
            }
        own = own_checks(state.situation, self.display, "options", known)
        return [
            *own,
            *(each for each in tried.checks if left_out.isdisjoint((each.topic, each.rule))),
        ]

    def keep(self, at_reading: list[Check]) -> Course:
        """It is judged at its main reading as well as on the duty."""
        control = self._present_control
        tried = self._tried(control)
        checks = self._checks("keep", tried)
        told = {(check.rule, check.status) for check in at_reading}
        checks = [*at_reading, *(each for each in checks if (each.rule, each.status) not in told)]
        return Course(
            "keep",
            checks,
            as_it_runs(self.state, tried, self.basis, control != "fixed"),
            0.0,
            tried,
        )

    def trim(self) -> Course:
        """To the diameter that just meets the duty, or as far as the impeller may be cut."""
        curve, scope = self.state.curve, self.state.situation.scope
        if curve is None:
            return Course("trim", self._checks("trim", None), cost=self._cost("trim"))
        usual = scope["deepest_trim"] / curve.share_of_largest
        least = min(usual if math.isnan(curve.least_share) else curve.least_share, 1.0)
        tried = self._tried(self._present_control, least)
        assert tried is not None
        left = tried.value("pump.impeller") / tried.value("pump.largest_impeller")
        checks = self._checks(
            "trim",
            tried,
            diameter_left=left,
            of_largest=left * curve.share_of_largest,
            least_known=flag(not math.isnan(curve.least_share)),
        )
        energy = on_curve(self.state, tried, self.basis, 1 - scope["trim_loss"] * (1 - left))
        details = {
            "impeller_mm": figure(curve.impeller * left, 1000),
            "trim_percent": figure(left, 100),
        }
        return Course("trim", checks, energy, self._cost("trim"), tried, details)

    def drive(self) -> Course:
        """With its present impeller, slowed to each load."""
        tried = self._tried("variable_speed")
        checks = self._checks("drive", tried)
        cost = 0.0 if self.state.has_drive else self._cost("drive")
        if tried is None:
            return Course("drive", checks, cost=cost, details={"has_drive": self.state.has_drive})
        details = {
            "speed_percent": figure(tried.value("pump.rated_speed"), 100),
            "has_drive": self.state.has_drive,
        }
        energy = on_curve(self.state, tried, self.basis)
        return Course("drive", checks, energy, cost, tried, details)

    def _new(self, candidates: Candidates, position: int) -> Trial:
        own = candidates.screening.store.take(np.array([position]))
        return trial(under_control(self.state, self.state.situation.control), own, self.display)

    def renewed(self, candidates: Candidates, position: int) -> float:
        """The energy of its own model as new, selected for the duty; NaN if that is rejected."""
        tried = self._new(candidates, position)
        rejected = verdict_of(tried.checks) == "rejected"
        return math.nan if rejected else of_replacement(self.state, tried, self.basis)

    def replace(self, candidates: Candidates | None, rank: int | None) -> Course:
        """By the pump of this rank, with the drive that the duty asks of it."""
        checks = self._checks(
            "replace", None, has_catalog=flag(bool(candidates)), has_pump=flag(rank is not None)
        )
        if candidates is None or rank is None:
            return Course("replace", checks)
        situation, pump = self.state.situation, candidates.without_remedies(rank)
        conditions = situation.conditions
        # A standby that is only inferred may not be there, so none is bought.
        bought = conditions.duty_pumps + (conditions.duty.pumps.standby or 0)
        if bought < situation.scope["installed_pumps"]:
            conditions.notes.add(
                "The outlay for replacing buys no standby pump (pumps.standby); "
                "the life-cycle costs of new stations do."
            )
        cost = candidates.value(rank, "pump.price") * bought + self.basis.installation
        if situation.holds("variable_speed") and not self.state.has_drive:
            cost += self._cost("drive")
        details = {"pump": pump.name, "impeller_mm": pump.impeller_mm}
        tried = self._new(candidates, int(candidates.screening.order[rank]))
        energy = of_replacement(self.state, tried, self.basis)
        return Course("replace", [*checks, *tried.checks], energy, cost, None, details)


def ranked(courses: list[Course], basis: CostBasis, state: State) -> list[Option]:
    """The options, best first. The first of `courses` is to keep the pump."""
    scope, kept = state.situation.scope, courses[0].energy
    options = [_option(course, kept, basis, state) for course in courses]

    def merit(option: Option) -> tuple[int, float]:
        share = (option.saving_kwh or 0.0) * KILOWATT_HOUR / kept
        if option.verdict == "rejected":
            return 5, 0.0
        if option.name == "keep":
            return 2, 0.0
        if option.worth is not None and option.cost is not None:
            # A saving that is smaller than the error of the readings is no reason to spend.
            pays = option.worth > option.cost and share > scope["least_saving"]
            return 0 if pays else 3, option.cost - option.worth
        if option.saving_kwh is None:
            return 4, 0.0
        return 1 if share >= scope["promising_saving"] else 3, -share

    return sorted(options, key=merit)


def _option(course: Course, kept: float, basis: CostBasis, state: State) -> Option:
    energy = course.energy / KILOWATT_HOUR
    saved = kept / KILOWATT_HOUR - energy
    money = saved * basis.energy_price
    yearly = energy * basis.energy_price + basis.maintenance
    verdict = verdict_of(course.checks)
    point, error = state.main.point, state.main.shaft_error * kept / KILOWATT_HOUR
    if course.name != "replace":  # its energy follows from the measured efficiency, errors and all
        of_point = math.hypot(point.flow_error, point.head_error) if course.name != "keep" else 0.0
        error = math.hypot(state.main.shaft_error * saved, of_point * energy)
    saves = verdict != "rejected" and round(saved) > 0 if math.isfinite(saved) else False
    return Option(
        name=course.name,
        verdict=verdict,
        saving_range_kwh=(known_figure(saved - error), known_figure(saved + error))
        if error > 0
        else None,
        energy_kwh=figure(energy),
        saving_kwh=figure(saved),
        saving=figure(money),
        cost=figure(course.cost),
        payback_years=figure(np.divide(course.cost, money)) if saves and money > 0 else None,
        life_cycle_cost=figure(course.cost + yearly * basis.worth),
        worth=figure(money * basis.worth),
        checks=course.checks,
        **course.details,
    )
