"""A mixed station: unequal pumps in parallel, each on its own branch."""

from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np

from selector.catalog.pump_names import PumpNames
from selector.catalog.store import Store
from selector.duty.models import Member
from selector.engine.glossary import Scope
from selector.engine.values import element
from selector.errors import nearest
from selector.hydraulics.roots import Array, find_roots
from selector.hydraulics.system import Side
from selector.sizing.fitting import listed_scope
from selector.sizing.operation import Operation
from selector.sizing.points import Points
from selector.sizing.rotodynamic import curve_values, select_curves
from selector.sizing.situation import Situation

_MOST_CASES = 200


@dataclass(frozen=True)
class _Unit:
    """One kind of pump in the station."""

    position: int  # in the catalog
    scope: Scope  # of its own curve, at its own impeller and speed
    operation: Operation
    speed: float
    branch: tuple[Side, Side]  # its own suction and discharge

    @property
    def shutoff_head(self) -> float:
        """The head at the start of its curve."""
        heads = self.operation.curves["head"]
        return float(heads.y[heads.first[0]]) * self.speed**2

    def net_flow(self, header: Array, high: Array) -> Array:
        """Its flow against each header head: 0 when shut in, its last flow when off the curve."""
        system = self.operation.situation.conditions.system
        heads = self.operation.curves["head"].take(np.zeros(len(header), int))

        def demand(flow: Array, rows: Array) -> Array:
            old, new = (
                sum(system.side_loss(side, flow * self.speed, 1, old=age) for side in self.branch)
                for age in (True, False)
            )
            loss = np.where(high[rows], old, new)
            return np.asarray((header[rows] + loss) / self.speed**2)

        flow, _ = heads.crossing(demand)
        beyond = heads.end_value > demand(heads.end, np.arange(len(header)))
        return np.asarray(np.where(beyond, heads.end, np.nan_to_num(flow)) * self.speed)


@dataclass(frozen=True)
class Lineup:
    """Every combination of running pumps on both system curves; one case a row."""

    members: tuple[Member, ...]
    positions: list[int]  # of the members, in the catalog
    scopes: list[Scope]  # of the members, each on its own curve
    running: Array  # cases by members
    high: Array
    flow: Array  # of the station
    solved: Array  # every running pump is on its curve
    points: list[Points]  # for each member
    values: dict[str, Any]  # the `lineup.` variables


def evaluate_lineup(situation: Situation, store: Store) -> Lineup:
    """Find the header head at which the running pumps together meet the common pipes."""
    conditions = situation.conditions
    duty, system = conditions.duty, conditions.system
    members = duty.pumps.lineup
    combinations = list(product(*(range(member.count + 1) for member in members)))[1:]
    if not conditions.curve_known or system.in_series > 1:
        raise duty.refusal(
            "pumps.lineup", "needs pumps in parallel, and discharge, static_head or system_curve"
        )
    if len(combinations) > _MOST_CASES:
        raise duty.refusal("pumps.lineup", f"has over {_MOST_CASES} combinations of pumps")
    units = [_unit(situation, store, index) for index in range(len(members))]
    running = np.array(combinations * 2)
    high = np.repeat([True, False], len(combinations))
    static = np.where(high, system.static_high, system.static_low)
    common = system.common

    def total(header: Array, rows: Array) -> Array:
        return np.asarray(
            sum(
                running[rows, i] * unit.net_flow(header, high[rows]) for i, unit in enumerate(units)
            )
        )

    def residual_for(rows: Array) -> Any:
        def residual(header: Array) -> Array:
            flow = total(header, rows)
            asked = np.where(high[rows], common.head(flow, 1), common.head(flow, 1, high=False))
            return np.asarray(asked - header)

        return residual

    cases = np.arange(len(running))
    top = max(float(np.nanmax(unit.operation.curves["head"].y)) * unit.speed**2 for unit in units)
    ends = static.astype(float), np.maximum(static, top) + 1.0
    header = find_roots(residual_for, *ends, *(residual_for(cases)(end) for end in ends))
    flow = total(header, cases)
    points = [
        _points(unit, unit.net_flow(header, high), flow, running[:, i], common.suction)
        for i, unit in enumerate(units)
    ]
    balanced = np.abs(residual_for(cases)(header)) < 1e-4 * top
    on_curve = [(running[:, i] == 0) | ~np.isnan(point.head) for i, point in enumerate(points)]
    opens, delivered = _starting(units, running, high, header, static, flow)
    solved = balanced & np.all(on_curve, axis=0) & opens

    whole = np.array([member.count for member in members])
    one_out = high & ((whole - running).sum(axis=1) == 1)
    pairs = list(zip(units, points, strict=True))
    shares = np.concatenate([point.curve_flow / unit.operation.best_flow for unit, point in pairs])
    surplus = np.concatenate([unit.operation.npsh_surplus(point) for unit, point in pairs])
    at_work = ~np.isnan(np.concatenate([point.head for point in points]))
    worst = np.fmin.reduce(surplus[at_work], initial=np.nan)
    loads = np.concatenate([point.power / unit.scope["pump.motor_power"] for unit, point in pairs])
    values = {
        "lineup.firm_capacity": delivered[one_out].min() if one_out.any() else 0.0,
        "lineup.off_curve": float((~solved).sum()),
        "lineup.npsh_surplus": worst
        if worst < 0 or not np.isnan(surplus[at_work]).any()
        else np.nan,
        "lineup.motor_load": np.fmax.reduce(loads, initial=np.nan),
        "lineup.lowest_share": np.fmin.reduce(shares[at_work], initial=np.nan),
        "lineup.highest_share": np.fmax.reduce(shares[at_work], initial=np.nan),
    }
    positions, scopes = [unit.position for unit in units], [unit.scope for unit in units]
    return Lineup(members, positions, scopes, running, high, flow, solved, points, values)


def _starting(
    units: list[_Unit], running: Array, high: Array, header: Array, static: Array, flow: Array
) -> tuple[Array, Array]:
    """Whether any pump of a case can be the last to open, and the flow of those that can start."""
    shutoff = [unit.shutoff_head for unit in units]
    rows = {(bool(high[row]), *running[row]): row for row in range(len(flow))}
    opens, starts, delivered = (
        np.ones(len(flow), bool),
        np.zeros(len(flow), bool),
        np.zeros(len(flow)),
    )
    for row in range(len(flow)):  # a case comes after those with one pump fewer
        for member in np.flatnonzero(running[row]):
            before = rows.get(
                (bool(high[row]), *(running[row] - (np.arange(len(units)) == member)))
            )
            can_open = shutoff[member] >= (static[row] if before is None else header[before])
            opens[row] &= can_open
            starts[row] |= can_open and (before is None or starts[before])
            delivered[row] = max(delivered[row], 0.0 if before is None else delivered[before])
        if starts[row]:
            delivered[row] = flow[row]
    return opens, delivered


def _points(unit: _Unit, flow: Array, station_flow: Array, running: Array, suction: Side) -> Points:
    conditions = unit.operation.situation.conditions
    system = conditions.system
    curves = {
        name: each.take(np.zeros(len(flow), int)) for name, each in unit.operation.curves.items()
    }
    curve_flow = flow / unit.speed
    on_curve = (running > 0) & (flow > 0) & (curve_flow < curves["head"].end * (1 - 1e-9))
    curve_flow = np.where(on_curve, curve_flow, np.nan)
    operation = replace(unit.operation, curves=curves)
    point = operation.point(curve_flow, curves["head"].at(curve_flow), unit.speed, 1)
    own = system.side_loss(system.suction.part(per_pump=True), flow, 1)
    loss = system.side_loss(suction, station_flow, 1) + own
    available = conditions.npsh_after(loss, operation.immersed, station_flow)
    return replace(point, running=running, flow=flow, npsh_available=available)


def _unit(situation: Situation, store: Store, index: int) -> _Unit:
    conditions, pumps = situation.conditions, store.pumps
    duty, system, key = conditions.duty, conditions.system, f"pumps.lineup.{index}"
    member = duty.pumps.lineup[index]
    names = PumpNames(pumps)
    able = (pumps["layout"] == "rotodynamic_curves") & ~pumps["unusable"]
    if member.stages:
        able &= pumps["stages"] == member.stages
    fitting = [position for position in names.called(member.model) if able.iloc[position]]
    positions = np.array(names.first_offer(fitting), int)
    if len(positions) != 1:
        missing = f"no pump with curves is called '{member.model}'"
        hint = nearest(member.model, map(str, pumps["model"].unique()))
        several = f"'{member.model}' is several pumps; give its stages, or a name of its own"
        raise duty.refusal(f"{key}.model", several if fitting else missing + hint)
    if warning := names.warning(member.model, int(positions[0]), fitting):
        conditions.notes.add(warning, prominent=True)
    own = store.take(positions)
    wanted = np.array([member.impeller.value if member.impeller else np.inf])
    scope = listed_scope(situation, own)
    operation, trimmed, derated = select_curves(situation, own, scope, wanted)
    speed = member.speed.value if member.speed else 1.0
    allowed = float(np.fmax(element(scope["pump.max_speed"] / scope["pump.speed"], 0), 1.0))
    if speed > allowed * (1 + 1e-6):
        cause = f"is above the {allowed:.0%} that its maker allows (max_speed in the catalog)"
        raise duty.refusal(f"{key}.speed", cause)
    # A slowed pump can still be run up to its catalog speed.
    fastest = replace(operation, full_speed=max(speed, 1.0))
    scope.supply(curve_values(fastest, trimmed, derated, own, scope))
    least = np.fmin(own.curves["impeller"].min(), own.pumps["min_impeller"].min())
    in_range = wanted[0] >= least * (1 - 1e-6) and np.isclose(trimmed.impeller[0], wanted[0])
    if member.impeller and not in_range:
        raise duty.refusal(f"{key}.impeller", "is outside the impellers that the catalog lists")
    discharge = system.discharge.part(per_pump=True)
    if member.pipes is not None:
        discharge = replace(discharge, pipes=conditions.piping.pipes(f"{key}.pipes", member.pipes))
    suction = system.suction.part(per_pump=True) if duty.piped else Side()
    return _Unit(int(positions[0]), scope, operation, speed, (suction, discharge))
