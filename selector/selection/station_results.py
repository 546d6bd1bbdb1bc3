"""The station and the mixed lineup of a result."""

from typing import Any

import numpy as np

from selector.engine.criteria import VERDICTS, Criterion, verdicts
from selector.engine.values import element
from selector.selection import results
from selector.selection.answers import answers_in
from selector.selection.candidates import Candidates, point_record
from selector.selection.judging import Judged, Screening, judge, worst_of
from selector.selection.record import figure, known_figure
from selector.selection.running import energy_fields, pressure_tank
from selector.selection.system_results import Surge
from selector.selection.wording import Wording
from selector.sizing.costs import CostBasis
from selector.sizing.fitting import Group
from selector.sizing.lineup import evaluate_lineup
from selector.sizing.main_line import MainLine, main_line
from selector.sizing.situation import Situation
from selector.sizing.station import supply_intake

_OF_THE_POINT = ("flow", "head", "npsh", "turndown", "operating_region", "curve", "cost")
_OF_THE_LEADER = ("pump.greatest_power", "piping.main_velocity", "pump.idle_flow")


def station_result(
    wording: Wording, candidates: Candidates | None, rank: int, costs: CostBasis | None
) -> results.Station:
    """Size the intake and the wet well for the pump of this rank, and judge the station."""
    situation = wording.situation
    conditions = situation.conditions
    pump, energy = None, {}
    if candidates and rank < candidates.standing:
        position = int(candidates.screening.order[rank])
        group, _, row = candidates.screening.locate(position)
        energy = energy_fields(candidates.screening, position, costs) if costs else {}
        pump = [(each, row) for each in (group, *group.cases)]
    each_case = [
        _with_pump(case, pump[index] if pump else None)
        for index, case in enumerate((situation, *situation.cases))
    ]
    checks = wording.checks(worst_of([judged for judged, _ in each_case]), 0)
    scope = max((judged.scope for judged, _ in each_case), key=lambda each: each["intake.flow"])
    lines = [line for _, line in each_case if line]
    has_bell = situation.holds("has_intake")
    cycles = situation.holds("starts_and_stops") and situation.holds("stored_inflow")
    tank = pressure_tank(each_case[0][0].scope)
    standby = int(situation.scope["standby"])

    def of_bell(share: float = 1.0) -> Any:
        return figure(scope["intake.bell"] * share, 1000) if has_bell else None

    left = conditions.in_parallel - (standby == 0)
    floor = of_bell(scope["bell_to_floor_from"]), of_bell(scope["bell_to_floor_to"])
    return results.Station(
        duty_pumps=conditions.duty_pumps,
        standby_pumps=standby,
        control=situation.control,
        firm_capacity_m3h=known_figure(left * conditions.pump_flow, 3600),
        suction_velocity_m_s=figure(scope["piping.suction_velocity"]),
        discharge_velocity_m_s=figure(scope["piping.discharge_velocity"]),
        bell_diameter_mm=of_bell(),
        submergence_m=figure(scope["intake.submergence"]) if has_bell else None,
        floor_clearance_mm=floor if None not in floor else None,
        wall_distance_mm=of_bell(scope["bell_to_wall"]),
        bell_spacing_mm=of_bell(scope["bell_spacing"]),
        wet_well_volume_m3=figure(scope["intake.volume"]) if cycles else None,
        starts_per_hour=figure(scope["starts_per_hour"]) if cycles or tank else None,
        checks=checks,
        surge=_surge(max(lines, key=lambda line: line.peak), checks) if lines else None,
        low_flow=situation.low_flow,
        pressure_tank=tank,
        **energy,
    )


def _with_pump(
    situation: Situation, pump: tuple[Group, int] | None
) -> tuple[Judged, MainLine | None]:
    """Judge the station in one case, at the flows that its pump really gives."""
    conditions, scope = situation.conditions, situation.scope_with({})
    alone = together = conditions.pump_flow
    if pump:
        group, row = pump
        alone = np.fmax(alone, element(group.scope["pump.greatest_flow"], row))
        scope.supply({name: element(group.scope[name], row) for name in _OF_THE_LEADER})
        if group.fit and group.fit.curves and situation.holds("on_and_off"):
            free = group.fit.points.get("low_head")
            together = np.fmax(together, element(free.flow, row)) if free else together
    supply_intake(scope, alone)
    line = main_line(conditions, together)
    scope.supply(line.values() if line else {})
    return judge(situation, "station", scope, 1), line


def _surge(line: MainLine, checks: list[results.Check]) -> Surge:
    trough, place = line.trough
    return Surge(
        wave_speed_m_s=known_figure(line.wave_speed),
        rise_m=known_figure(line.rise),
        critical_time_s=known_figure(line.critical_time),
        length_m=known_figure(line.length),
        velocity_m_s=known_figure(line.velocity),
        stopping_time_s=known_figure(line.stopping_time),
        fall_m=known_figure(line.fall_at(0.0)),
        peak_pressure_kpa=known_figure(line.peak, 1e-3),
        trough_pressure_kpa=known_figure(trough, 1e-3),
        trough_chainage_m=known_figure(line.chainage_of(place)),
        study_needed=any(each.topic == "surge" and each.status != "pass" for each in checks),
    )


def lineup_result(wording: Wording, screening: Screening) -> results.Lineup:
    """Solve and judge the duty's mixed station."""
    situation = wording.situation
    with np.errstate(all="ignore"):
        each_case = [
            (case, evaluate_lineup(case, screening.store)) for case in (situation, *situation.cases)
        ]
    lineup = each_case[0][1]
    judged = worst_of(
        [judge(case, "lineup", case.scope_with(own.values), 1) for case, own in each_case]
    )
    verdict, checks = judged.verdict[0], wording.checks(judged, 0)
    for index, member in enumerate(lineup.members):
        answers = answers_in(screening.store, np.array([lineup.positions[index]]))
        own = worst_of(
            [judge(case, "pumps", each.scopes[index], 1, answers) for case, each in each_case]
        )
        general = [each for each in own.outcomes if _holds_anywhere(each.criterion)]
        verdict = max(verdict, verdicts(general, 1, unknown_counts=True)[0])
        anywhere = {each.criterion.entry.id for each in general}
        checks += [
            each.model_copy(update={"message": f"{member.model}: {each.message}"})
            for each in wording.checks(own, 0)
            if each.rule in anywhere and each.status != "pass"
        ]
    cases = [
        results.LineupCase(
            system_curve="high" if lineup.high[row] else "low",
            flow_m3h=figure(lineup.flow[row], 3600) if lineup.solved[row] else None,
            points=[
                point_record(member.model, points, row)
                for member, points in zip(lineup.members, lineup.points, strict=True)
                if points.running[row]
            ],
        )
        for row in range(len(lineup.flow))
    ]
    return results.Lineup(
        verdict=VERDICTS[verdict],
        firm_capacity_m3h=figure(lineup.values["lineup.firm_capacity"], 3600),
        cases=cases,
        checks=checks,
    )


def _holds_anywhere(criterion: Criterion) -> bool:
    """Whether a criterion judges the pump itself, and not the point that it was selected for."""
    by_point = {"within_curve", "meets_head", "sized"} & set(criterion.when.names)
    return criterion.entry.topic not in _OF_THE_POINT and not by_point
