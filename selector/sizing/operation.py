"""Where selected rotodynamic pumps run: throttled, slowed, or free on a system curve."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from selector.hydraulics.curves import Curves
from selector.hydraulics.performance import hydraulic_power, npsh_with_margin
from selector.hydraulics.roots import Array
from selector.sizing.points import Points, npsh_available
from selector.sizing.situation import Situation
from selector.units import TEST_WATER_DENSITY


@dataclass(frozen=True)
class Operation:
    """The selected curves of a group of pumps, in the duty's system."""

    situation: Situation
    curves: dict[str, Curves]
    best_flow: Array
    immersed: Any
    full_speed: Any = 1.0  # as a share of the catalog's; a drive may take it higher
    slowest: Any = 0.0
    least_flow: Array | None = None  # at the catalog's speed, where a bypass or a tank keeps it up
    may_slow: bool = True  # if the duty has speed control

    def performance(self, curve_flow: Any, head: Array) -> tuple[Array, Array]:
        """Efficiency and shaft power at full speed; where one is not listed, from the other."""
        scope, density = self.situation.scope, self.situation.conditions.liquid.density
        useful = hydraulic_power(curve_flow, head, density)
        efficiency = self.curves["efficiency"].at(curve_flow, scope["curve_end_slack"])
        implied = useful / np.where(efficiency > 0, efficiency, np.nan)
        if not self.curves["power"].present.any():
            return efficiency, implied
        listed = self.curves["power"].at(curve_flow, scope["curve_end_slack"])
        listed *= density / TEST_WATER_DENSITY
        listed[listed < useful] = np.nan
        distrusted = np.isnan(listed) | (implied > listed * (1 + scope["power_disagreement"]))
        efficiency = np.where(np.isnan(efficiency), useful / listed, efficiency)
        return efficiency, np.where(distrusted, implied, listed)

    def point(
        self,
        curve_flow: Any,
        curve_head: Array,
        speed: Any,
        running: int,
        flow: float | None = None,
    ) -> Points:
        """The point at this flow and head on the full-speed curve; `flow` if all give the same."""
        conditions = self.situation.conditions
        slack = self.situation.scope["curve_end_slack"]
        efficiency, power = self.performance(curve_flow, curve_head)
        given, squared = curve_flow * speed if flow is None else flow, speed * speed
        input_power: Any = np.nan
        if self.curves["input_power"].present.any():
            gain = squared * speed * conditions.liquid.density / TEST_WATER_DENSITY
            input_power = self.curves["input_power"].at(curve_flow, slack) * gain
        return Points(
            running=running * conditions.system.in_series,
            flow=given,
            head=curve_head * squared,
            speed=speed,
            efficiency=efficiency,
            power=power * squared * speed,
            input_power=input_power,
            npsh_required=self.curves["npshr"].at(curve_flow, slack) * squared,
            npsh_available=npsh_available(conditions, given, running, self.immersed),
            curve_flow=curve_flow,
        )

    def throttled(self, flow: float, running: int) -> Points:
        """At full speed, held to a flow by a valve."""
        curve_flow = flow / self.full_speed
        return self.point(
            curve_flow, self.curves["head"].at(curve_flow), self.full_speed, running, flow
        )

    def free(self, running: int, high: bool, in_series: int | None = None) -> Points:
        """At full speed and unthrottled, on the high or the low system curve."""
        system = self.situation.conditions.system
        share = system.in_series / (in_series or system.in_series)

        def asked(curve_flow: Array, rows: Array) -> Array:
            speed = _at(self.full_speed, rows)
            head = system.quick_head(curve_flow * speed, running, high=high)
            return np.asarray(head * (share / speed**2))

        point = self.point(*self.curves["head"].crossing(asked), self.full_speed, running)
        return replace(point, running=running * in_series) if in_series else point

    def slowed(self, flow: float, head: float, running: int) -> Points:
        """At the speed that gives a flow and a head, or at full speed if that is short.

        Similar points lie on a parabola through the origin, so the speed follows from where that
        parabola meets the full-speed curve. Off the curve, only `curve_flow` is given, as a guide.
        """
        heads = self.curves["head"]
        steepness = head / flow**2
        curve_flow, curve_head = heads.crossing(lambda x, _rows: steepness * x * x)
        off_curve = np.flatnonzero(np.isnan(curve_flow))
        if off_curve.size:
            ends = heads.take(off_curve)
            beyond = ends.end_value > steepness * ends.end**2
            nearest = ends.y.take(np.where(beyond, ends.last, ends.first))
            curve_flow[off_curve] = flow * np.sqrt(nearest / head) if head > 0 else np.nan
        short = np.flatnonzero(curve_flow < flow / self.full_speed)
        curve_flow[short] = flow / _at(self.full_speed, short)
        curve_head[short] = heads.take(short).at(curve_flow[short])
        speed = np.where(np.isnan(curve_head), np.nan, flow / curve_flow)
        return self.point(curve_flow, curve_head, speed, running, flow)

    def serve(self, station_flow: float, rated: Points) -> Points:
        """How the pumps deliver a station flow under the duty's flow control."""
        situation, conditions = self.situation, self.situation.conditions
        fewest = conditions.fewest_running(station_flow)
        if situation.holds("starts_and_stops"):
            # They run as they do at peak flow, and stop in between.
            if not conditions.curve_known:
                return replace(rated, running=fewest * conditions.system.in_series)
            free = self.free(fewest, high=True)
            rows = np.flatnonzero(np.isnan(free.flow))
            free = free.replaced(rows, replace(rated, running=free.running).of(rows))
            for running in range(fewest - 1, 0, -1):  # each gives more when fewer run
                fewer = self.free(running, high=True)
                rows = np.flatnonzero(fewer.flow * running >= station_flow)
                free = free.replaced(rows, fewer.of(rows))
            return free
        best = self._held(station_flow, fewest)
        for running in (fewest - 1, fewest + 1):
            # Only with a system curve is the motor sized for a pump that gives more than its share.
            if (1 if conditions.curve_known else fewest) <= running <= conditions.in_parallel:
                # Fewer pumps each run further out, so they can help only one left of its best flow.
                worse = (best.curve_flow - self.best_flow) * (running - fewest) <= 0
                rows = np.flatnonzero(np.isnan(best.head) | ~worse)
                if not rows.size:
                    continue
                some = self.of(rows)
                other = some._held(station_flow, running)
                each = station_flow / running
                better = np.flatnonzero(some._better(other, best.of(rows), each, running))
                best = best.replaced(rows[better], other.of(better))
        return best

    def _held(self, station_flow: float, running: int) -> Points:
        flow = station_flow / running
        head = None
        if self.may_slow and self.situation.holds("variable_speed"):
            head = float(self.situation.conditions.system.head(flow, running))
        point = self.throttled(flow, running) if head is None else self.slowed(flow, head, running)
        least = self.least_flow
        return point if least is None else self._kept_up(point, least, head, running)

    def _kept_up(self, point: Points, least: Array, head: float | None, running: int) -> Points:
        """Move each pump up to its least flow and speed; `head` is what speed control holds.

        The flow that is not wanted goes back through the bypass, or else into the pressure tank.
        """
        heads, speed = self.curves["head"], self.full_speed
        under = point.curve_flow < least
        if head is not None:
            speed = np.where(under, np.sqrt(head / heads.at(least)), point.flow / point.curve_flow)
            under |= speed < self.slowest
            speed = np.minimum(np.maximum(speed, self.slowest), self.full_speed)
        curve_flow = np.fmax(least, point.flow / speed)
        raised = self.point(curve_flow, heads.at(curve_flow), speed, running)
        if self.situation.holds("bypasses"):
            spare = raised.flow - point.flow
            raised = replace(raised, bypass=np.where(spare > 1e-9 * point.flow, spare, 0.0))
        rows = np.flatnonzero(under & ~np.isnan(raised.head))
        return point.replaced(rows, raised.of(rows))

    def of(self, rows: Array) -> "Operation":
        """The operation of some of the pumps."""
        return replace(
            self,
            curves={name: each.take(rows) for name, each in self.curves.items()},
            best_flow=self.best_flow[rows],
            immersed=_at(self.immersed, rows),
            full_speed=_at(self.full_speed, rows),
            slowest=_at(self.slowest, rows),
            least_flow=_at(self.least_flow, rows),
        )

    def _better(self, point: Points, rival: Points, flow: float, running: int) -> Array:
        """Whether a point works, and lies nearer to the best-efficiency flow than its rival."""
        needed = self.situation.conditions.system.head(flow, running)
        surplus = self.npsh_surplus(point)
        # An NPSH that is not known is no drawback only where the rival's is not known either.
        has_npsh = (surplus >= 0) | np.isnan(surplus) & np.isnan(self.npsh_surplus(rival))
        works = (point.head >= needed * (1 - 1e-6)) & has_npsh
        works &= point.speed >= np.minimum(self.slowest, self.full_speed)
        distances = [np.abs(np.log(each.curve_flow / self.best_flow)) for each in (point, rival)]
        return np.asarray(works & (np.isnan(rival.head) | (distances[0] < distances[1])))

    def npsh_surplus(self, point: Points) -> Array:
        """NPSH available beyond what is needed with the service's margin."""
        scope, required = self.situation.scope, point.npsh_required
        needed = npsh_with_margin(required, scope["npsh_ratio"], scope["npsh_extra"])
        return np.asarray(point.npsh_available - needed)


def _at(values: Any, rows: Array) -> Any:
    return values[rows] if np.ndim(values) else values
