"""The state that the readings show: powers, wear, the valve's share and the system curve."""

import math
from dataclasses import dataclass, replace

import numpy as np

from selector.duty.existing import Existing
from selector.selection.existing.curve import InstalledCurve
from selector.selection.existing.measuring import Instruments, Measured, is_tachometer
from selector.selection.existing.motor import Motor, motor_of
from selector.sizing.points import npsh_available
from selector.sizing.situation import Situation


@dataclass(frozen=True)
class Found:
    """A measured point beside the maker's curve, in SI."""

    point: Measured
    shaft_power: float  # as measured
    shaft_error: float
    efficiency: float
    curve_head: float  # at its flow and speed
    curve_power: float
    valve_head: float
    head_factor: float  # by which the curve passes through it; 1 where they cannot be compared
    power_factor: float

    @property
    def likely_power(self) -> float:
        """The shaft power as measured, or else as the curve has it."""
        return self.curve_power if math.isnan(self.shaft_power) else self.shaft_power

    @property
    def deviation(self) -> float:
        """A flow that was read off the curve can show none."""
        return self.point.head / self.curve_head - 1 if self.point.metered else math.nan

    @property
    def efficiency_error(self) -> float:
        return math.hypot(self.point.flow_error, self.point.head_error, self.shaft_error)


@dataclass(frozen=True)
class State:
    """All that is known of the existing pump."""

    situation: Situation
    curve: InstalledCurve | None
    motor: Motor
    has_drive: bool
    found: list[Found]
    main: Found  # the reading nearest the duty, on which the options rest
    system: tuple[float, float] | None  # static head, and loss over the square of station flow

    @property
    def is_throttled(self) -> bool:
        """Whether a valve takes a part of its head worth having."""
        return bool(
            self.main.valve_head > self.main.point.head * self.situation.scope["valve_from"]
        )

    @property
    def head_at_peak(self) -> float:
        """What the measured system curve asks at the peak flow; NaN if there is none."""
        static, resistance = self.system or (math.nan, math.nan)
        return static + resistance * self.situation.conditions.flows["peak"] ** 2

    @property
    def system_ratio(self) -> float:
        """The measured head of the system over the duty's; NaN if the readings show none."""
        conditions, point = self.situation.conditions, self.main.point
        if self.system:
            return self.head_at_peak / (conditions.system_head * conditions.system.in_series)
        # A flat head holds up to the duty's flow; beyond it, the real system asks more.
        reach = conditions.pump_flow * (1 + self.situation.scope["same_flow"])
        asked = float(conditions.system.head(point.flow, point.running))
        known = asked > 0 and (conditions.curve_known or point.flow <= reach)
        return point.system_head / asked if known else math.nan

    @property
    def npsh_at_peak(self) -> float:
        """What the suction gauge leaves of the duty's NPSH; NaN unless that is less, or news."""
        conditions, point = self.situation.conditions, self.main.point
        if math.isnan(conditions.npsh_available):
            reaches = point.flow >= conditions.pump_flow * (1 - self.situation.scope["same_flow"])
            return point.npsh_available if reaches else math.nan
        expected = float(npsh_available(conditions, point.flow, point.running, immersed=False))
        short = expected - point.npsh_available
        return conditions.npsh_available - short if short > point.npsh_error else math.nan


def state_of(
    situation: Situation, existing: Existing, curve: InstalledCurve | None, listed_motor: float
) -> State:
    """Work all readings out. Raises InputError for those that cannot all be true."""
    conditions = situation.conditions
    points = [
        Instruments(situation, curve, reading, f"existing.readings.{index}").measure()
        for index, reading in enumerate(existing.readings)
    ]
    has_drive = any(
        not is_tachometer(reading.speed) or abs(point.speed - 1) > situation.scope["same_speed"]
        for reading, point in zip(existing.readings, points, strict=True)
        if reading.speed
    )
    if not has_drive and _trace_the_system(points, situation.scope["greatest_droop"]):
        # One pump at one speed cannot make more head at more flow, so it must have been slowed.
        fastest, has_drive = max(point.flow for point in points), True
        points = [
            each if each.flow == fastest else replace(each, speed=math.nan) for each in points
        ]
        conditions.notes.add(
            "The readings' heads rise with their flows, so the pump is taken to have a drive, and "
            "to be at full speed at the greatest flow. Give each reading its speed.",
            prominent=True,
        )
    drawn = [point.input_power for point in points]
    drawn += [curve.at(point.flow, point.speed)[1] for point in points if curve]
    speed = curve.speed if curve else existing.speed.value if existing.speed else math.nan
    motor = motor_of(situation, existing.motor, listed_motor, speed, np.fmax.reduce(drawn))
    found = [_found(situation, curve, motor, has_drive, point) for point in points]
    for each in found:
        if cause := _impossible(situation, motor, each):
            raise conditions.duty.refusal(each.point.key, cause)
    main = min(
        found,
        key=lambda each: np.nan_to_num(abs(each.point.flow - conditions.pump_flow), nan=np.inf),
    )
    if not main.point.flow and any(each.point.flow for each in found):
        main = next(each for each in found if each.point.flow)
    motor = motor.held_at(main.likely_power, has_drive)
    return State(
        situation, curve, motor, has_drive, found, main, _system(situation, points, has_drive)
    )


def _found(
    situation: Situation,
    curve: InstalledCurve | None,
    motor: Motor,
    has_drive: bool,
    point: Measured,
) -> Found:
    conditions, scope = situation.conditions, situation.scope
    shaft = motor.shaft_for(point.input_power, has_drive) if point.input_power > 0 else math.nan
    useful = point.flow * point.head * conditions.weight
    asked = point.system_head
    near_the_duty = abs(point.flow / conditions.pump_flow - 1) <= scope["same_flow"]
    if math.isnan(asked) and point.flow > 0 and (conditions.curve_known or near_the_duty):
        asked = float(conditions.system.head(point.flow, point.running))
    curve_head, curve_power = curve.at(point.flow, point.speed) if curve else (math.nan, math.nan)
    # Without a drive it always turns as it did at the reading, so that is its full speed.
    full = (curve_head, curve_power) if has_drive or not curve else curve.at(point.flow, 1.0)
    return Found(
        point=point,
        shaft_power=shaft,
        shaft_error=math.hypot(point.power_error, scope["motor_efficiency_error"]),
        efficiency=float(np.divide(useful, shaft)),
        curve_head=curve_head,
        curve_power=curve_power,
        valve_head=point.head - asked,
        head_factor=float(np.nan_to_num(point.head / full[0], nan=1.0)),
        power_factor=float(np.nan_to_num(shaft / full[1], nan=1.0)),
    )


def _impossible(situation: Situation, motor: Motor, found: Found) -> str:
    """Why a reading's figures cannot all be true, with the likely cause; else nothing."""
    scope, point = situation.scope, found.point
    load = motor.load(found.shaft_power)
    least_efficiency = found.efficiency * (1 - found.efficiency_error)
    if found.shaft_power <= 0:
        return "the motor would draw more than this with no load; check the unit of its power"
    if least_efficiency > scope["best_plausible_efficiency"] or (
        point.metered and found.efficiency > 1
    ):
        return f"would make the pump {found.efficiency:.0%} efficient; {_likely_cause(found)}"
    if load > scope["most_plausible_motor_load"]:
        return (
            f"the motor would carry {load:.0%} of its rating; "
            "is the power that of several pumps, or is a unit wrong?"
        )
    if found.deviation > scope["most_plausible_excess"] + point.head_error:
        return (
            f"the head is {found.deviation:.0%} above the maker's curve; check the model, its "
            "impeller and its speed, and whether the flow is that of several pumps"
        )
    return ""


def _likely_cause(found: Found) -> str:
    if not found.point.metered:
        return "it gives less flow than its curve says, as a worn pump does, so meter the flow"
    if found.point.running > 1:
        return "most likely the flow is that of all pumps together, and not of this one"
    if found.efficiency > 3:  # more than a reading of one phase in three can explain
        return "most likely a figure has the wrong unit"
    return "most likely the power is that of one phase, or the flow meter reads high"


def _trace_the_system(points: list[Measured], droop: float) -> bool:
    """Whether the heads rise with the flows, by more than their errors or a drooping curve."""
    metered = sorted(
        (each for each in points if each.metered and each.flow), key=lambda each: each.flow
    )
    if (
        len(metered) < 2
        or len(metered) < len(points)
        or len({each.running for each in metered}) > 1
    ):
        return False
    low, high = metered[0], metered[-1]
    return high.head * (1 - high.head_error) > low.head * (1 + low.head_error) * (1 + droop)


def _system(
    situation: Situation, points: list[Measured], has_drive: bool
) -> tuple[float, float] | None:
    """The parabola through what the system asked at each reading."""
    usable = [each for each in points if each.flow > 0]
    past_valve = [each for each in usable if not math.isnan(each.system_head)]
    unthrottled = has_drive or len({each.running for each in usable}) > 1
    chosen = past_valve if len(past_valve) > 1 or not unthrottled else usable
    flows = np.array([each.flow * each.running for each in chosen])
    series = situation.conditions.system.in_series
    heads = [series * np.fmin(each.system_head, each.head) for each in chosen]
    if len(chosen) > 1 and flows.min() < flows.max() * (1 - situation.scope["least_flow_spread"]):
        resistance, static = np.polyfit(flows**2, heads, 1)
        if resistance >= 0:
            return float(static), float(resistance)
    if len(usable) > 1:
        situation.conditions.notes.add(
            "The readings give no system curve. That takes flows well apart, with a gauge past the "
            "valve (past_valve), or set by speed or by the number of pumps."
        )
    return None
