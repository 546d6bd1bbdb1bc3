"""A duty as the rules see it: its values, and the facts that follow from them."""

import math
from dataclasses import dataclass, replace
from typing import Any, get_args

import numpy as np

from selector.duty.case_conditions import work_out_case
from selector.duty.conditions import Conditions, work_out
from selector.duty.models import Control, Duty, Limits, LowFlow, Need
from selector.engine.glossary import Scope
from selector.engine.inference import Conclusions
from selector.engine.values import YES, flag
from selector.errors import InputError, nearest
from selector.hydraulics.performance import slurry_head_ratio
from selector.knowledge.rules import Rules
from selector.sizing.liquid_values import liquid_values
from selector.sizing.materials import suitable_materials
from selector.sizing.running_values import running_values
from selector.sizing.station import piping_values, yield_head
from selector.units import Quantity

_OF_THE_STATION = ("us_units", "fire_rating")  # values that no case changes


@dataclass(frozen=True)
class Situation:
    """Everything that is settled before any pump is looked at."""

    rules: Rules
    conditions: Conditions
    facts: Conclusions
    values: dict[str, Any]  # given and concluded
    scope: Scope
    case: str | None = None  # its name, if this is one of the duty's operating cases
    cases: tuple["Situation", ...] = ()

    @property
    def control(self) -> Control:
        """How the flow is controlled, as stated or inferred."""
        if self.holds("variable_speed"):
            return "variable_speed"
        return "throttled" if self.holds("throttled") else "fixed"

    @property
    def low_flow(self) -> LowFlow:
        """What takes the flows that are too low for a pump, as stated or inferred."""
        if self.holds("bypasses"):
            return "bypass"
        return "sleep" if self.holds("sleeps") else "none"

    def viscosity_at(self, shear_rate: Any) -> Any:
        """The kinematic viscosity that a pump of this shear rate meets."""
        liquid = self.conditions.liquid
        return (
            liquid.law.viscosity_at(shear_rate) / liquid.density if liquid.law else liquid.viscosity
        )

    def holds(self, name: str) -> bool:
        """Whether a flag is known to be true."""
        return bool(self.scope[name] == YES)

    def scope_with(self, values: dict[str, Any]) -> Scope:
        """A new scope, for judging types or pumps."""
        scope = Scope(self.rules.glossary, self.values | values)
        if self.conditions.liquid.law and "type.family" in values:
            scope.supply({"viscosity": lambda: self.viscosity_at(scope["shear_rate"])})
        return scope

    @property
    def waived(self) -> dict[str, str]:
        """Rule id -> the reason for waiving it."""
        return {waiver.rule: waiver.reason for waiver in self.conditions.duty.waive}


def assess(duty: Duty, rules: Rules, duty_pumps: int, friction: float = 1.0) -> Situation:
    """Work a duty and its cases out for a number of duty pumps, and run the inference rules.

    `friction` multiplies every loss, to see what ageing would do.
    """
    problems = [problem for error in _unknown_names(duty, rules) for problem in error.problems]
    with np.errstate(all="ignore"):
        try:
            conditions = work_out(duty, rules.library, duty_pumps)
        except InputError as error:
            problems.extend(error.problems)
        if problems:
            raise InputError(*problems)
        situation = _inferred(rules, conditions, friction, {})
        lowest = min((flow for flow, _ in conditions.loads if flow), default=math.nan)
        if (
            situation.holds("holds_profile")
            and lowest > 0
            and not lowest >= conditions.flows["minimum"]
        ):
            conditions = replace(conditions, flows=conditions.flows | {"minimum": lowest})
            conditions.notes.add(
                "The lowest flow of the load profile is judged as the minimum flow."
            )
            situation = _inferred(rules, conditions, friction, {})
        cases = []
        for case in duty.operating_cases:
            own, estimated = work_out_case(conditions, case, situation.control, rules.library)
            shared = {name: situation.values[name] for name in _OF_THE_STATION}
            shared |= {"is_case": YES, "case_estimated": flag(estimated)}
            cases.append(replace(_inferred(rules, own, friction, shared), case=case.name))
    return replace(situation, cases=tuple(cases))


def _inferred(
    rules: Rules, conditions: Conditions, friction: float, shared: dict[str, Any]
) -> Situation:
    if friction != 1:
        conditions = replace(conditions, system=conditions.system.aged(friction))
    given = _values(conditions) | shared
    given["liquid.suitable"] = suitable_materials(conditions.liquid.entry, rules.library)
    facts = rules.infer(given)
    values = given | {name: conclusion.value for name, conclusion in facts.items()}
    situation = Situation(rules, conditions, facts, values, Scope(rules.glossary, values))
    piping = piping_values(conditions, situation.scope)
    values.update(piping)
    situation.scope.supply(piping)
    return situation


def _unknown_names(duty: Duty, rules: Rules) -> list[InputError]:
    wanted: list[tuple[str, str, Any]] = [("service", duty.service or "general", rules.services)]
    wanted += [("pumps.types", name, rules.types) for name in duty.pumps.types]
    known_rules = [*rules.all_criteria, *rules.disabled]
    wanted += [(f"waive.{i}.rule", each.rule, known_rules) for i, each in enumerate(duty.waive)]
    wanted += [(f"confirmed.{i}.rule", c.rule, known_rules) for i, c in enumerate(duty.confirmed)]
    return [
        duty.refusal(key, f"'{name}' is unknown" + (nearest(name, known) or "; see `rules list`"))
        for key, name, known in wanted
        if name not in known
    ]


def _si(written: Quantity | float | None) -> float:
    if written is None:
        return math.nan
    return written.value if isinstance(written, Quantity) else float(written)


def _values(conditions: Conditions) -> dict[str, Any]:
    duty, liquid, flows = conditions.duty, conditions.liquid, conditions.flows
    system, source, motor = conditions.system, conditions.source, duty.pumps.motor
    discharge, destination = duty.discharge, conditions.destination
    pushed = max(conditions.source_absolute - conditions.atmosphere, 0.0) / conditions.weight
    least = float(np.fmin(flows["minimum"], flows["peak"]))
    running = conditions.fewest_running(least)
    over_vapor = conditions.npsh_available * conditions.weight
    implied = over_vapor + liquid.vapor_pressure - conditions.atmosphere
    values = {
        "service": duty.service or "general",
        "source": duty.suction.source or "",
        "power": duty.site.power or "electric",
        "control": duty.pumps.control or "unstated",
        "motor_series": duty.site.motors or "unstated",
        "us_units": flag(bool(duty.main_flow and duty.main_flow.unit.us)),
        "frequency": _si(duty.site.frequency),
        "duty_pumps": float(conditions.duty_pumps),
        "stated_standby": _si(duty.pumps.standby),
        "in_series": flag(system.in_series > 1),
        "stroke": duty.pumps.stroke.value if duty.pumps.stroke else 1.0,
        "dosing": flag(duty.dosing is not None),
        "waivers": flag(bool(duty.waive)),
        "peak_flow": flows["peak"],
        "average_flow": flows["average"],
        "minimum_flow": flows["minimum"],
        "ultimate_flow": flows["ultimate"],
        "pump_flow": conditions.pump_flow,
        "pump_head": conditions.pump_head,
        "static_head": system.static_high / system.in_series
        if conditions.curve_known
        else math.nan,
        "lowest_head": system.head(least / running, running, high=False),
        "curve_known": flag(conditions.curve_known),
        "differential_pressure": conditions.pump_head * conditions.weight,
        "pressure_range": (system.outlet_high - system.outlet_low) * conditions.weight,
        "system_rating": _si(discharge.rating if discharge else None),
        "yield_head": yield_head(conditions) / system.in_series,
        "solids_head_ratio": slurry_head_ratio(
            liquid.solids, liquid.solids_gravity, liquid.median_size
        ),
        "closed_loop": flag(conditions.closed_loop),
        "closed_source": flag(
            conditions.closed_loop or bool(source.low_pressure or source.high_pressure)
        ),
        "closed_discharge": flag(
            bool(system.discharge.pipes or duty.system_curve or duty.differential_pressure)
            or bool(destination and destination.high_pressure > 0)
            or bool(discharge and (discharge.equipment or discharge.closed_loop))
        ),
        "elevation_guessed": flag(conditions.elevation_guessed),
        "types_named": flag(bool(duty.pumps.types)),
        "has_cases": flag(bool(duty.cases)),
        "suction_pressure": conditions.suction_pressure,
        "discharge_pressure": conditions.discharge_pressure,
        "implied_suction_pressure": implied if duty.suction.npsh_available else 0.0,
        "weight": conditions.weight,
        "lift": conditions.drawdown - source.low_level - pushed
        if conditions.source_known
        else math.nan,
        "npsh_available": conditions.npsh_available,
        "npsh_immersed": conditions.npsh_over_surface,
        "suction_dampener": flag(duty.suction.dampener),
        "discharge_dampener": flag(bool(duty.discharge and duty.discharge.dampener)),
        "atmosphere": conditions.atmosphere,
        "motor.method": flag(motor is not None),
        "motor.service_factor": motor.service_factor if motor else 1.0,
        "motor.efficiency": _si(motor.efficiency if motor else None),
        "well.submergence": _si(duty.suction.submergence) - conditions.drawdown,
        "well.volume": _si(duty.suction.volume),
        "well.starts": _si(duty.suction.starts_per_hour),
    }
    values |= liquid_values(conditions) | running_values(conditions)
    values |= {f"needs.{need}": flag(need in duty.needs) for need in get_args(Need)}
    return values | {f"limits.{key}": _si(getattr(duty.limits, key)) for key in Limits.model_fields}
