"""The electricity that a station draws at each of its loads."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from selector.engine.glossary import Scope
from selector.hydraulics.motors import part_load_loss
from selector.sizing.points import Points
from selector.sizing.situation import Situation

_MOTOR_TERMS = ("motor_loss_constant", "motor_loss_linear", "motor_loss_square", "motor_loss_cube")
_DRIVE_TERMS = ("drive_loss_constant", "drive_loss_linear", "drive_loss_square")


@dataclass(frozen=True)
class Running:
    """How the pumps deliver one station flow. Powers are the station's, as means over the time."""

    point: Points
    on_share: Any  # of the time; pumps that deliver more than is asked stop in between
    shaft_power: Any
    input_power: Any


def motor_is_flat(situation: Situation) -> bool:
    """Whether the duty or a house rule sets one motor efficiency for every size and load."""
    changes = situation.rules.changes
    by_house = (
        "parameters/default_motor_efficiency" in changes or "formulas/motor_efficiency" in changes
    )
    return by_house or not np.isnan(situation.scope["motor.efficiency"])


def drive_is_flat(situation: Situation) -> bool:
    """The method by load covers motor and drive together, so it cannot serve for one alone."""
    return motor_is_flat(situation) or "parameters/drive_efficiency" in situation.rules.changes


def usual_loss(scope: Scope, shaft_power: Any, with_drive: bool) -> Any:
    """What a motor of the scope's size loses at this load, alone or together with its drive."""
    terms = [scope[name] for name in (_DRIVE_TERMS if with_drive else _MOTOR_TERMS)]
    motor = scope["installed_motor"], scope["full_load_efficiency"]
    return part_load_loss(shaft_power, *motor, terms)


def electric_power(situation: Situation, scope: Scope, point: Points, with_drive: bool) -> Any:
    """What one pump draws from the mains."""
    drive = scope["drive_efficiency"] if with_drive else 1.0
    if motor_is_flat(situation):
        drawn = point.power / scope["motor_efficiency"] / drive
    else:
        together = with_drive and not drive_is_flat(situation)
        drawn = (point.power + usual_loss(scope, point.power, together)) / (
            1.0 if together else drive
        )
    return np.where(np.isnan(point.input_power), drawn, point.input_power / drive)


def running_at(
    situation: Situation,
    scope: Scope,
    serve: Callable[[float], Points],
    station_flow: float,
    with_drive: bool,
) -> Running:
    """How pumps that are run by `serve` deliver a flow, and what they draw."""
    if not station_flow:
        return Running(Points(running=0, flow=0.0), 0.0, 0.0, 0.0)
    with np.errstate(all="ignore"):
        point = serve(station_flow)
        in_parallel = point.running / situation.conditions.system.in_series
        on_share = station_flow / ((point.flow - point.bypass) * in_parallel)
        at_work = point.running * on_share
        drawn = electric_power(situation, scope, point, with_drive)
        return Running(point, on_share, point.power * at_work, drawn * at_work)
