"""Take the head and the NPSH apart, term by term, for the result."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from selector.duty.conditions import Conditions
from selector.hydraulics import losses
from selector.hydraulics.friction import Pipe, velocity, velocity_head
from selector.hydraulics.system import Side, Summit, square_loss
from selector.selection.record import figure, known_figure
from selector.selection.system_results import (
    AirValve,
    CurvePoint,
    PipeRun,
    ProfilePoint,
    SideName,
    SystemSummary,
    Term,
    TermKind,
)
from selector.sizing.main_line import MainLine, main_line
from selector.sizing.station import yield_head
from selector.units import GRAVITY

_CURVE_SHARES = np.arange(51) / 20  # of the peak flow


def system_summary(conditions: Conditions) -> SystemSummary:
    """The working of one duty or case."""
    with np.errstate(all="ignore"):
        return _Working(conditions, main_line(conditions, conditions.pump_flow)).summary()


def _term(kind: TermKind, label: str, head: float, **details: Any) -> Term:
    return Term(kind=kind, label=label[0].upper() + label[1:], head_m=known_figure(head), **details)


@dataclass(frozen=True)
class _Working:
    conditions: Conditions
    line: MainLine | None

    def summary(self) -> SystemSummary:
        conditions, system, summit = self.conditions, self.conditions.system, self.summit
        known, profile = conditions.curve_known, self.profile()
        outlet = system.outlet_head(conditions.pump_flow, conditions.in_parallel)
        return SystemSummary(
            governed_by=self.governed_by,
            pump_elevation_m=known_figure(conditions.elevation),
            static_high_m=figure(system.static_high) if known else None,
            static_low_m=figure(system.static_low) if known else None,
            outlet_head_m=figure(outlet) if summit else None,
            summit=profile[summit.point] if summit and profile else None,
            restart_head_m=figure(system.static_high + yield_head(conditions)),
            head_terms=[*self.head_terms(), *self.margin()],
            npsh_terms=list(self.npsh_terms()),
            pipes=[self.pipe(name, pipe) for name, side in self.sides for pipe in side.pipes],
            profile=profile,
            air_valves=self.air_valves(),
            curve=self.curve() if known else [],
        )

    @property
    def governed_by(self) -> Any:
        if self.conditions.destination is None:
            return "given"
        if self.conditions.closed_loop:
            return "closed_loop"
        return "summit" if self.summit else "outlet"

    @property
    def sides(self) -> tuple[tuple[SideName, Side], ...]:
        system = self.conditions.system
        return ("suction", system.suction), ("discharge", system.discharge)

    @cached_property
    def summit(self) -> Summit | None:
        """The summit that asks more than the outlet, if one does."""
        system, at = (
            self.conditions.system,
            (self.conditions.pump_flow, self.conditions.in_parallel),
        )
        asked = list(system.summit_heads(*at))
        if not asked or max(asked) <= system.outlet_head(*at) + 1e-9:
            return None
        return system.summits[int(np.argmax(asked))]

    def head_terms(self) -> Iterator[Term]:
        conditions, system, summit = self.conditions, self.conditions.system, self.summit
        source, destination = conditions.source, conditions.destination
        asked = conditions.system_head * system.in_series
        if destination is None and not conditions.curve_known:
            yield self.given(
                "given",
                "head",
                asked,
                conditions.duty.head or conditions.duty.differential_pressure,
            )
            return
        if destination is None:
            yield self.given(
                "static", "static head", system.static_high, conditions.duty.static_head
            )
            yield _term("losses", "losses at peak flow", asked - system.static_high)
            return
        if summit and conditions.route:
            boiling = max(conditions.boiling_head, 0.0) * conditions.weight
            yield self.level("summit", conditions.route.level[summit.point], 1, "discharge")
            yield from self.pressure("vapour pressure at the summit", boiling, 1, "discharge")
        elif not conditions.closed_loop:
            yield self.level("highest delivery level", destination.high_level, 1, "discharge")
            yield from self.pressure(
                "highest delivery pressure", destination.high_pressure, 1, "discharge"
            )
        if not conditions.closed_loop:
            yield self.level("lowest source level", source.low_level, -1, "suction")
            yield from self.pressure("lowest source pressure", source.low_pressure, -1, "suction")
        elif held := conditions.duty.discharge and conditions.duty.discharge.set_point:
            yield self.given("set_point", "differential set point", system.static_high, held)
        yield from self.drawdown(1)
        yield from self.side_terms("suction", system.in_series, 1)
        yield from self.side_terms("discharge", system.in_series, 1, summit)

    def margin(self) -> Iterator[Term]:
        conditions = self.conditions
        if added := conditions.head - conditions.system_head * conditions.system.in_series:
            yield _term("margin", "design margin", added)

    def drawdown(self, sign: int) -> Iterator[Term]:
        if fall := self.conditions.drawdown:
            flow = figure(self.conditions.flows["peak"], 3600)
            yield _term("drawdown", "drawdown", sign * fall, side="suction", flow_m3h=flow)

    def npsh_terms(self) -> Iterator[Term]:
        conditions, suction = self.conditions, self.conditions.duty.suction
        if suction.npsh_available:
            yield self.given(
                "given", "NPSH available", conditions.npsh_available, suction.npsh_available
            )
        if suction.npsh_available or math.isnan(conditions.npsh_available):
            return
        yield from self.pressure("pressure on the source", conditions.source_absolute, 1, "suction")
        vapor = conditions.source_vapor_pressure
        head = -vapor / conditions.weight
        label = "vapour pressure (saturated)" if conditions.source.saturated else "vapour pressure"
        yield _term("vapor_pressure", label, head, pressure_kpa=figure(vapor, 1e-3))
        yield self.level("lowest source level", conditions.source.low_level, 1, "suction")
        yield from self.drawdown(-1)
        if gas := conditions.liquid.head_of(suction.dissolved_gas):
            yield _term("dissolved_gas", "dissolved gas", -gas)
        yield from self.side_terms("suction", 1, -1)

    def given(self, kind: TermKind, label: str, head: float, written: Any) -> Term:
        as_pressure = written is not None and written.kind == "pressure"
        pressure = figure(head * self.conditions.weight, 1e-3) if as_pressure else None
        return _term(kind, label, head, pressure_kpa=pressure)

    def level(self, label: str, height: float, sign: int, side: SideName) -> Term:
        level = figure(height + self.conditions.elevation)
        return _term("level", label, sign * height, side=side, level_m=level)

    def pressure(self, label: str, pressure: float, sign: int, side: SideName) -> Iterator[Term]:
        if pressure:
            head = sign * pressure / self.conditions.weight
            yield _term("pressure", label, head, side=side, pressure_kpa=figure(pressure, 1e-3))

    def side_terms(
        self, name: SideName, branches: int, sign: int, summit: Summit | None = None
    ) -> Iterator[Term]:
        """The losses of one side, as far as a summit if one is given."""
        conditions, system = self.conditions, self.conditions.system
        flow, running = conditions.pump_flow, conditions.in_parallel
        side: Side = getattr(system, name)
        first = len(system.suction.pipes) if name == "discharge" else 0
        for index, pipe in enumerate(side.pipes[: summit.pipe + 1 if summit else None]):
            share = summit.share if summit and index == summit.pipe else 1.0
            through, count = pipe.flow_at(flow, running), branches if pipe.per_pump else 1
            details = {
                "side": name,
                "pipe": first + index,
                "count": count,
                "flow_m3h": figure(through, 3600),
            }
            wall = share * count * losses.wall_loss(pipe, through, system.medium)
            length = figure(share * pipe.friction_length)
            yield _term(
                "friction", f"friction in the {pipe.name}", sign * wall, length_m=length, **details
            )
            if fittings := count * losses.fittings_loss(pipe, through, system.medium):
                yield _term("fittings", f"fittings of the {pipe.name}", sign * fittings, **details)
        for each in side.others:
            if not (summit and each.kind == "velocity_head"):
                yield _term(
                    each.kind,
                    each.name,
                    sign * square_loss(each, flow, running, branches),
                    side=name,
                    count=branches if each.per_pump else 1,
                    flow_m3h=figure(flow * (1 if each.per_pump else running), 3600),
                    kv=each.kv,
                )

    def pipe(self, side: SideName, pipe: Pipe) -> PipeRun:
        conditions, medium = self.conditions, self.conditions.system.medium
        flow = pipe.flow_at(conditions.pump_flow, conditions.in_parallel)
        by_method = losses.wall_losses(pipe, flow, medium)
        method = max(by_method, key=lambda each: float(by_method[each]))
        friction, fittings = np.float64(by_method[method]), losses.fittings_loss(pipe, flow, medium)
        gradient, dynamic = friction / pipe.friction_length, velocity_head(flow, pipe.diameter)
        stress = gradient * medium.density * GRAVITY * pipe.diameter / 4
        on_line = self.line if side == "discharge" else None
        return PipeRun(
            name=pipe.name,
            side=side,
            per_pump=pipe.per_pump,
            length_m=known_figure(pipe.length),
            equivalent_length_m=known_figure(pipe.equivalent_length),
            bore_mm=known_figure(pipe.diameter, 1000),
            wall_mm=figure(pipe.wall, 1000),
            material=pipe.material,
            flow_m3h=known_figure(flow, 3600),
            velocity_m_s=known_figure(velocity(flow, pipe.diameter)),
            reynolds=figure(losses.reynolds_number(pipe, flow, medium)),
            method=method,
            hazen_williams=pipe.hazen_williams,
            roughness_mm=None if pipe.roughness is None else figure(pipe.roughness, 1000),
            friction_factor=figure(gradient * pipe.diameter / dynamic),
            wall_stress_pa=figure(stress),
            k=known_figure(pipe.k),
            k_used=known_figure(fittings / dynamic),
            friction_m=known_figure(friction),
            fittings_m=known_figure(fittings),
            wave_speed_m_s=figure(on_line.wave_speed_in(pipe)) if on_line else None,
        )

    def profile(self) -> list[ProfilePoint]:
        line, datum = self.line, self.conditions.elevation
        if line is None or not line.route.stated.any():
            return []
        low = line.grade - line.fall_at(line.route.distance)
        columns = line.route.chainage, line.route.level, line.grade, line.surge_high, low
        return [
            ProfilePoint(
                chainage_m=known_figure(chainage),
                level_m=known_figure(level + datum),
                grade_line_m=known_figure(grade + datum),
                surge_high_m=figure(highest + datum),
                surge_low_m=figure(lowest + datum),
            )
            for chainage, level, grade, highest, lowest in zip(*columns, strict=True)
        ]

    def air_valves(self) -> list[AirValve]:
        line = self.line
        if line is None:
            return []
        route = line.route
        places: list[tuple[float, float, Any]] = [
            *((route.distance[at], route.level[at], "high_point") for at in line.high_points),
            *(
                (at, np.interp(at, route.distance, route.level), "long_run")
                for at in line.long_runs
            ),
        ]
        return [
            AirValve(
                chainage_m=known_figure(line.chainage_of(distance)),
                level_m=known_figure(level + self.conditions.elevation),
                reason=reason,
            )
            for distance, level, reason in sorted(places)
        ]

    def curve(self) -> list[CurvePoint]:
        system, running = self.conditions.system, self.conditions.in_parallel
        flows = _CURVE_SHARES * self.conditions.pump_flow
        high, low = (
            system.head(flows, running, high=each) * system.in_series for each in (True, False)
        )
        return [
            CurvePoint(
                flow_m3h=known_figure(flow * running, 3600),
                high_m=known_figure(most),
                low_m=known_figure(least),
            )
            for flow, most, least in zip(flows, high, low, strict=True)
        ]
