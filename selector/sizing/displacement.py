"""Fit displacement pumps, from a flow table or from ratings."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import Any

import numpy as np

from selector.catalog.store import Store
from selector.duty.notes import Note
from selector.engine.glossary import Scope
from selector.engine.values import YES, flag
from selector.hydraulics import displacement
from selector.hydraulics.friction import velocity
from selector.hydraulics.performance import torque
from selector.hydraulics.roots import Array
from selector.sizing.estimates import typical_efficiency
from selector.sizing.flow_tables import FlowTables
from selector.sizing.points import (
    Fit,
    Points,
    full_speed_cases,
    lesser_flows,
    npsh_available,
)
from selector.sizing.situation import Situation

# (flow at full stroke, pressure) -> `share` of top speed, `capacity`, and what else is listed
Reader = Callable[[Any, Any], dict[str, Any]]
_SETTLING_ROUNDS = 12
_TYPICAL_POWER = Note(
    ("Power that a maker does not list comes from the type's typical efficiency.",)
)
_USUAL_CYLINDERS = Note(
    ("A pump that lists no cylinders is taken to have its type's usual number.",)
)
_GEARED = Note(
    ("A displacement pump is taken to be geared for its rated flow at full motor speed.",)
)
_USUAL_SPEED = Note(("A rotary pump that lists no speed is taken to have its type's top speed.",))
_CONSTANT_SLIP = Note(("Below a table's lowest speed, slip is taken to stay as it is there.",))


@dataclass(frozen=True)
class _Drive:
    """A group of displacement pumps in the duty's system."""

    situation: Situation
    store: Store
    scope: Scope
    top_speed: Array
    read: Reader

    @property
    def stroke(self) -> Any:
        return np.where(self.scope["type.reciprocating"] == YES, self.scope["stroke"], 1.0)

    def point(self, flow: Any, head: Any, running: int) -> Points:
        conditions, pumps = self.situation.conditions, self.store.pumps
        pressure = np.maximum(head, 0) * conditions.weight
        found = self.read(flow / self.stroke, pressure)
        useful = flow * pressure
        power = found.get("power", np.nan) * self.stroke
        power = np.where(power >= useful, power, useful / pumps["efficiency"].to_numpy())
        efficiency = useful / power
        power = np.where(np.isnan(power), useful / typical_efficiency(self.scope), power)
        required = found.get("npshr", np.nan)
        return Points(
            running=running * conditions.system.in_series,
            flow=flow,
            head=head,
            speed=found["share"],
            efficiency=efficiency,
            power=np.where(self.scope["type.drive.electric"] == YES, power, np.nan),
            npsh_required=np.where(np.isnan(required), pumps["npshr"].to_numpy(), required),
            npsh_available=npsh_available(conditions, flow, running, self.scope["immersed"] == YES),
            acceleration_head=self._acceleration(
                "suction", flow, running, found["share"] * self.top_speed
            ),
            air_flow=found.get("air_flow", np.nan),
        )

    def at_full_speed(self, running: int, high: bool) -> Points:
        """Flow and pressure depend on each other through slip, so they are settled in turn."""
        conditions = self.situation.conditions
        flow = np.full(len(self.top_speed), conditions.pump_flow)
        for _ in range(_SETTLING_ROUNDS):
            head = conditions.system.head(flow, running, high=high)
            given = (
                self.read(flow, np.maximum(head, 0) * conditions.weight)["capacity"] * self.stroke
            )
            flow, settled = given, np.abs(given - flow) <= 1e-6 * flow
            if (settled | np.isnan(flow)).all():
                break
        flow = np.where(settled, flow, np.nan)
        point = self.point(flow, conditions.system.head(flow, running, high=high), running)
        # Where the table stops short at full speed, the point does not exist.
        return replace(point, flow=np.where(np.abs(point.speed - 1) < 1e-3, point.flow, np.nan))

    def serve(self, station_flow: float, may_slow: bool = True) -> Points:
        situation, conditions = self.situation, self.situation.conditions
        running = conditions.fewest_running(station_flow)
        wanted = (
            conditions.pump_flow if situation.holds("starts_and_stops") else station_flow / running
        )
        # It cannot be throttled: without speed control it stops, or spills the rest back.
        flow: Any = conditions.pump_flow
        spills = True
        if may_slow and situation.holds("variable_speed"):
            flow, spills = wanted, situation.holds("bypasses")
            if situation.holds("low_flow_relieved"):
                least = np.minimum(self.scope["least_steady_flow"], conditions.pump_flow)
                flow = np.fmax(wanted, least)
        point = self.point(flow, conditions.system.head(wanted, running), running)
        return replace(point, bypass=flow - wanted) if spills else point

    def _acceleration(self, side: str, flow: Any, running: int, speed: Array) -> Any:
        conditions, scope = self.situation.conditions, self.scope
        pipes = getattr(conditions.system, side).pipes
        speeds = [velocity(pipe.flow_at(flow, running), pipe.diameter) for pipe in pipes]
        pulsing = sum(pipe.length * each for pipe, each in zip(pipes, speeds, strict=True))
        if pipes and self.situation.holds(f"{side}_dampener"):
            at_pump = -1 if side == "suction" else 0
            damped = scope["dampener_diameters"] * pipes[at_pump].diameter * speeds[at_pump]
            pulsing = np.minimum(pulsing, damped)
        head = displacement.acceleration_head(
            pulsing if pipes else math.nan, speed, scope["pump_constant"], scope["liquid_factor"]
        )
        return np.where(scope["type.reciprocating"] == YES, head, 0.0)

    def fit(self, values: dict[str, Any], estimates: list[tuple[Any, Note]]) -> Fit:
        situation, conditions = self.situation, self.situation.conditions
        rated = self.point(conditions.pump_flow, conditions.pump_head, conditions.in_parallel)
        at_duty = self.read(
            conditions.pump_flow / self.stroke, situation.scope["differential_pressure"]
        )
        # Its least flow follows from these.
        self.scope.supply(
            {"pump.speed": self.top_speed, "pump.capacity": at_duty["capacity"] * self.stroke}
        )
        points = {"rated": rated}
        points |= {name: self.serve(flow) for name, flow in lesser_flows(situation).items()}
        operated = list(points.values())
        points |= {
            name: self.at_full_speed(*case) for name, case in full_speed_cases(conditions).items()
        }
        unstated = (self.scope["type.reciprocating"] == YES) & np.isnan(
            self.scope["pump.cylinders"]
        )
        thick = self.scope["viscosity"] > self.scope["slowing_from"]
        estimates = [
            *estimates,
            ((rated.speed < 1) & ~np.isnan(rated.power), _GEARED),
            (np.isnan(rated.efficiency) & ~np.isnan(rated.power), _TYPICAL_POWER),
            (thick & (self.scope["rotary"] == YES) & np.isnan(self.top_speed), _USUAL_SPEED),
            (unstated & bool(conditions.system.suction.pipes), _USUAL_CYLINDERS),
        ]
        values = {
            "pump.lowest_flow": reduce(np.fmin, (point.flow for point in operated)),
            "pump.discharge_acceleration": self._acceleration(
                "discharge", rated.flow, conditions.in_parallel, rated.speed * self.top_speed
            ),
            "pump.greatest_flow": conditions.pump_flow,
            "pump.lowest_speed": reduce(np.fmin, (point.speed for point in operated)),
            "pump.greatest_power": reduce(np.fmax, (point.power for point in operated)),
            "pump.torque": torque(rated.power, rated.speed * self.top_speed),
        } | values
        unslowed = partial(self.serve, may_slow=False)
        return Fit(values, points, self.serve, estimates=estimates, serve_unslowed=unslowed)


def fit_tables(situation: Situation, store: Store, scope: Scope) -> Fit:
    """Fit pumps that list flow against pressure."""
    tables = FlowTables.at_viscosity(store, scope["viscosity"], scope["slip_viscosity_exponent"])
    stated = store.pumps["max_speed"].to_numpy()
    listed = tables.highest(store.curves["speed"].to_numpy())
    top_speed = np.where(np.isnan(stated), listed, stated)
    # An air-driven pump lists no speed; its curve is its full output.
    top = np.where(np.isnan(listed), 1.0, top_speed)

    def read(flow: Any, pressure: Any) -> dict[str, Any]:
        found = tables.read(flow, pressure, top)
        return found | {"share": found["speed"] / top}

    drive = _Drive(situation, store, scope, top_speed, read)
    rated = read(scope["pump_flow"] / drive.stroke, scope["differential_pressure"])
    tolerance = 1 + scope["nominal_size_tolerance"]
    faster = (rated["speed"] > rated["listed_speed"] * tolerance) & (rated["share"] <= 1)
    values = {
        "pump.table_pressure": tables.highest(store.series["flow"].end),
        "pump.table_viscosity": tables.thickest,
        "pump.thinnest_table": tables.thinnest,
        "pump.volumetric_efficiency": rated["volumetric_efficiency"],
        "pump.slip_estimated": flag((tables.slip_factor > tolerance) | faster),
    }
    return drive.fit(values, [(rated["below_table"] > 0, _CONSTANT_SLIP)])


def fit_displacement_ratings(situation: Situation, store: Store, scope: Scope) -> Fit:
    """Fit pumps that list a greatest flow, or a displacement or geometry with a top speed."""
    names = ("max_flow", "max_speed", "speed", "volumetric_efficiency")
    max_flow, max_speed, speed, stated = (store.pumps[name].to_numpy() for name in names)
    top_speed = np.where(np.isnan(max_speed), speed, max_speed)
    swept = _swept_volume(store, scope)
    estimated = np.isnan(max_flow) & np.isnan(stated) & ~np.isnan(swept * top_speed)
    efficiency = np.where(estimated, scope["default_volumetric_efficiency"], stated)
    share = scope["default_volumetric_efficiency"], "fraction"
    note = Note(("A pump that lists only its displacement is taken to deliver ", share, " of it."))
    capacity = np.where(np.isnan(max_flow), swept * top_speed * efficiency, max_flow)
    values = {
        "pump.volumetric_efficiency": displacement.volumetric_efficiency(
            capacity, swept, top_speed
        ),
        "pump.slip_estimated": flag(estimated),
    }

    def read(flow: Any, _pressure: Any) -> dict[str, Any]:
        return {"share": flow / capacity, "capacity": capacity}

    return _Drive(situation, store, scope, top_speed, read).fit(values, [(estimated, note)])


def _swept_volume(store: Store, scope: Scope) -> Array:
    def columns(*names: str) -> list[Array]:
        return [store.pumps[name].to_numpy() for name in names]

    listed, bore, stroke, rod = columns("displacement", "bore", "stroke_length", "rod_diameter")
    # What is not listed counts for the least: one cylinder, single-acting.
    cylinders, double = np.fmax(scope["pump.cylinders"], 1), scope["pump.double_acting"] == YES
    volumes = (
        listed,
        displacement.piston_displacement(bore, stroke, cylinders, double, np.nan_to_num(rod)),
        displacement.gear_displacement(*columns("pitch_diameter", "gear_module", "gear_width")),
        displacement.single_screw_displacement(
            *columns("eccentricity", "rotor_diameter", "stator_pitch")
        ),
    )
    return reduce(lambda known, other: np.where(np.isnan(known), other, known), volumes)
