"""Operating points and fitted values, as arrays over a group of pumps."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from selector.duty.conditions import Conditions
from selector.duty.notes import Note
from selector.hydraulics.curves import Curves
from selector.hydraulics.roots import Array
from selector.sizing.situation import Situation

NAMES = ("rated", "average", "minimum", "high_head", "low_head", "runout")
TRICKLE = 1e-6  # of one pump's flow; it stands for none, at which no speed could be solved for


@dataclass(frozen=True)
class Points:
    """One operating point of each pump; a figure may be the same for all. NaN flow: no point."""

    running: Any
    flow: Any
    head: Any = math.nan
    speed: Any = math.nan  # share of full speed
    efficiency: Any = math.nan
    power: Any = math.nan  # at the shaft
    input_power: Any = math.nan  # electric, where the maker lists it
    npsh_required: Any = math.nan
    npsh_available: Any = math.nan
    acceleration_head: Any = 0.0
    air_flow: Any = math.nan
    curve_flow: Any = math.nan  # the flow referred to the catalog's speed
    bypass: Any = 0.0  # the part of the flow that is sent back

    def of(self, rows: Array) -> "Points":
        """The points of some of the pumps."""
        return Points(**{k: v[rows] if np.ndim(v) else v for k, v in vars(self).items()})

    def replaced(self, rows: Array, others: "Points") -> "Points":
        """These points, with others in the place of those at `rows`."""
        figures = {}
        for name, value in vars(self).items():
            figures[name] = np.full(len(self.head), value, float)
            figures[name][rows] = getattr(others, name)
        return Points(**figures)


@dataclass(frozen=True)
class Fit:
    """A group of pumps of one kind, fitted to the duty."""

    values: dict[str, Any]  # the `pump.` variables
    points: dict[str, Points]
    serve: Callable[[float], Points]  # how the pumps run to deliver a station flow
    curves: dict[str, Curves] = field(default_factory=dict)  # as selected, on the liquid
    estimates: list[tuple[Any, Note]] = field(default_factory=list)  # and the pumps they concern
    # How they would deliver a station flow without speed control
    serve_unslowed: Callable[[float], Points] | None = None
    # For one pump: flows from the rated one to the curve's end, and the motor that each needs
    run_out: Callable[[int], tuple[Array, Array]] | None = None


def lesser_flows(situation: Situation) -> dict[str, float]:
    """The station's average and minimum flows, where the duty gives them."""
    flows = situation.conditions.flows
    if situation.holds("fire_duty"):
        return {}  # a fire pump churns against closed sprinklers, by design
    if situation.holds("runs_shut_in"):
        flows = flows | {"minimum": situation.conditions.pump_flow * TRICKLE}
    return {name: flows[name] for name in ("average", "minimum") if not math.isnan(flows[name])}


def full_speed_cases(conditions: Conditions) -> dict[str, tuple[int, bool]]:
    """Point name -> (pumps in parallel, on the high curve), where a system curve is known."""
    if not conditions.curve_known:
        return {}
    cases = {
        "high_head": (conditions.in_parallel, True),
        "low_head": (conditions.in_parallel, False),
    }
    return cases | {"runout": (1, False)}


def npsh_available(conditions: Conditions, flow: Any, running: int, immersed: Any) -> Any:
    """NPSH available to each pump at its flow."""
    system = conditions.system
    if np.ndim(flow) and system.suction.pipes:
        loss = system.quick_suction_loss(flow, running)
    else:
        loss = system.side_loss(system.suction, flow, running)
    return conditions.npsh_after(loss, immersed, flow * running)
