"""Along the discharge: the grade line, its extremes after a sudden stop, and air valves."""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from selector.duty.conditions import Conditions
from selector.engine.values import flag
from selector.hydraulics import surge
from selector.hydraulics.friction import Pipe, velocity
from selector.hydraulics.profile import Route, grade_line
from selector.hydraulics.roots import Array
from selector.units import GRAVITY


@dataclass(frozen=True)
class MainLine:
    """The discharge pipes at one flow of each pump. Heads are levels above the pump."""

    conditions: Conditions
    route: Route
    flow: float

    def _figure(self, name: str) -> float:
        return self.conditions.piping.library.parameters[name]

    @cached_property
    def grade(self) -> Array:
        """The grade line at each point of the route, on the high curve."""
        conditions, route, system = self.conditions, self.route, self.conditions.system
        starts, walls = np.array(system.losses_along(self.flow, conditions.in_parallel)).T
        lost = starts[route.pipe] + route.share * walls[route.pipe]
        governs = route.stated & (not conditions.closed_loop)
        needed = np.where(governs, route.level + max(conditions.boiling_head, 0.0), -np.inf)
        asked = system.outlet_head(self.flow, conditions.in_parallel)
        return grade_line(lost, needed, conditions.source.low_head(conditions.weight) + asked)

    @cached_property
    def high_points(self) -> list[int]:
        return self.route.high_points(self._figure("least_high_point"))

    @property
    def long_runs(self) -> list[float]:
        """Distances at which a long run needs an air valve of its own."""
        if not self.route.stated.any():
            return []
        return self.route.long_runs(self.high_points, self._figure("air_valve_spacing"))

    def wave_speed_in(self, pipe: Pipe) -> float:
        """What is not known of the pipe is taken as steel's, which gives a fast wave."""
        liquid = self.conditions.liquid
        material = self.conditions.piping.library.pipe_materials.get(pipe.material or "")
        ratio = (material and material.usual_ratio) or self._figure("usual_steel_ratio")
        return surge.wave_speed(
            _known(liquid.bulk_modulus, self._figure("usual_bulk_modulus")),
            liquid.density,
            pipe.diameter,
            _known(pipe.wall, pipe.diameter / (ratio - 2)),
            _known(pipe.modulus, self._figure("usual_pipe_modulus")),
        )

    @cached_property
    def length(self) -> float:
        return sum(pipe.length for pipe in self.conditions.system.discharge.pipes)

    @cached_property
    def critical_time(self) -> float:
        """For a wave to reach the outlet and return."""
        pipes = self.conditions.system.discharge.pipes
        return 2 * sum(pipe.length / self.wave_speed_in(pipe) for pipe in pipes)

    @property
    def wave_speed(self) -> float:
        return 2 * self.length / self.critical_time

    @cached_property
    def velocity(self) -> float:
        """The mean over the length."""
        running, pipes = self.conditions.in_parallel, self.conditions.system.discharge.pipes
        moving = (velocity(p.flow_at(self.flow, running), p.diameter) * p.length for p in pipes)
        return float(sum(moving) / self.length)

    @property
    def rise(self) -> float:
        return surge.joukowsky_rise(self.wave_speed, self.velocity)

    @property
    def surge_high(self) -> Array:
        """After a check valve slams shut. In a loop no static head drives the flow back to it."""
        loop = self.conditions.closed_loop
        closure = self.stopping_time if loop else self._figure("quickest_closure")
        share = surge.felt_share(self.length, self.wave_speed, closure)
        return np.asarray(self.grade + self.rise * share)

    @cached_property
    def stopping_time(self) -> float:
        """Mendiluce's: the pump's run-down, and the time for its head to halt the column."""
        head = self.conditions.head
        return self._figure("run_down_time") + self.length * self.velocity / (GRAVITY * head)

    def fall_at(self, distance: Any) -> Any:
        """How far the grade line falls when the pumps lose their power."""
        left = self.length - distance
        return self.rise * surge.felt_share(left, self.wave_speed, self.stopping_time)

    @cached_property
    def trough(self) -> tuple[float, float]:
        """The lowest gauge pressure after a loss of power, and its distance from the pump."""
        route = self.route
        # Between two points, the worst place is where the outlet's relief begins.
        relieved = max(self.length - self.wave_speed * self.stopping_time / 2, 0.0)
        places = np.append(route.distance, relieved)
        over = self.grade - route.level
        heads = np.append(over, np.interp(relieved, route.distance, over)) - self.fall_at(places)
        worst = int(np.argmin(heads))
        return heads[worst] * self.conditions.weight, places[worst]

    @property
    def peak(self) -> float:
        """The highest gauge pressure after a sudden stop."""
        return float((self.surge_high - self.route.level).max() * self.conditions.weight)

    def chainage_of(self, distance: float) -> float:
        """A pump's own branch, which lies before the main, counts as its start."""
        return max(float(distance + self.route.chainage[0]), 0.0)

    def values(self) -> dict[str, Any]:
        """The `profile.` and `surge.` variables."""
        conditions, route, weight = self.conditions, self.route, self.conditions.weight
        over = self.grade - route.level
        lowest, (trough, place) = int(np.argmax(over)), self.trough
        pipes = conditions.system.discharge.pipes
        at_rest = conditions.source.low_head(weight) - route.level.max()
        return {
            "profile.given": flag(bool(route.stated.any())),
            "profile.length": self.length,
            "profile.air_valves": float(len(self.high_points) + len(self.long_runs)),
            "profile.highest_pressure": over[lowest] * weight,
            "profile.highest_pressure_at": self.chainage_of(route.distance[lowest]),
            "profile.top_pressure": at_rest * weight if conditions.closed_loop else math.nan,
            "surge.bore": sum(pipe.diameter * pipe.length for pipe in pipes) / self.length,
            "surge.in_hose": flag(2 * sum(p.length for p in pipes if _is_hose(p)) > self.length),
            "surge.rise": self.rise * weight,
            "surge.critical_time": self.critical_time,
            "surge.peak": self.peak,
            "surge.trough": trough + conditions.atmosphere,
            "surge.trough_at": self.chainage_of(place),
        }


def main_line(conditions: Conditions, flow: float) -> MainLine | None:
    """The discharge at a flow of each pump, where the duty gives it some length."""
    route = conditions.route
    return MainLine(conditions, route, flow) if route and route.distance[-1] > 0 else None


def _is_hose(pipe: Pipe) -> bool:
    return bool(re.search(r"(?i)\bhose\b", f"{pipe.material} {pipe.name}"))


def _known(figure: float, otherwise: float) -> float:
    return otherwise if math.isnan(figure) else figure
