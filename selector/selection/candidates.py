"""The ranked pumps of a result. Each is put into words only when it is looked at."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, overload

import numpy as np

from selector.catalog.pump_names import PumpNames
from selector.engine.criteria import FAIL, REJECTED, VERDICTS, Criterion
from selector.engine.glossary import Scope
from selector.engine.values import YES, element
from selector.selection.judging import Screening
from selector.selection.record import figure
from selector.selection.remedies import find_remedies
from selector.selection.results import Candidate, Point, Remedy
from selector.selection.wording import Wording
from selector.sizing.points import NAMES, Points
from selector.units import KILOWATT_HOUR, parse_unit

_MOST_KEPT = 2000  # so that writing a very large result does not also hold all of it
_MISSES_SEARCHED = 40


@dataclass(frozen=True)
class Rejections:
    """The pumps that one rule rejects, by their places in the ranking."""

    criterion: Criterion
    ranks: list[int]


class Candidates(Sequence[Candidate]):
    """The pumps of a screening, in rank order."""

    def __init__(self, screening: Screening, wording: Wording) -> None:
        self.screening = screening
        self.wording = wording
        self.names = PumpNames(screening.store.pumps)
        self._made: dict[int, Candidate] = {}

    def __len__(self) -> int:
        return len(self.screening.order)

    def __repr__(self) -> str:
        return f"<{len(self)} candidates, {self.standing} standing>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    @overload
    def __getitem__(self, index: int) -> Candidate: ...
    @overload
    def __getitem__(self, index: slice) -> list[Candidate]: ...
    def __getitem__(self, index: int | slice) -> Candidate | list[Candidate]:
        if isinstance(index, slice):
            return [self[rank] for rank in range(len(self))[index]]
        position = int(self.screening.order[index])
        candidate = self.without_remedies(index)
        if candidate.verdict == "rejected" and position in self._remedies:
            return candidate.model_copy(update={"remedies": self._remedies[position]})
        return candidate

    def without_remedies(self, rank: int) -> Candidate:
        """A candidate, sparing the search for remedies, which runs the selection many times."""
        position = int(self.screening.order[rank])
        candidate = self._made.get(position) or self._make(position)
        if len(self._made) < _MOST_KEPT:
            self._made[position] = candidate
        return candidate

    @cached_property
    def standing(self) -> int:
        """How many are not rejected; they come first."""
        return int((self.screening.verdict != REJECTED).sum())

    def nearest_misses(self, count: int) -> list[int]:
        """The ranks of the rejected pumps that come nearest to standing."""
        shortfall = self.screening.shortfall[self.screening.order[self.standing :]]
        return [int(rank) + self.standing for rank in np.argsort(shortfall, kind="stable")[:count]]

    def best_misses(self, searched: int = _MISSES_SEARCHED) -> list[int]:
        """The nearest of the rejected pumps; those with a proved remedy come first."""
        return sorted(self.nearest_misses(searched), key=lambda rank: not self[rank].remedies)

    def rejections(self) -> list[Rejections]:
        """The failed rules, commonest first. A pump is under every rule that it fails."""
        ranks = np.argsort(self.screening.order)
        found: dict[str, Rejections] = {}
        for group, judged in self.screening.groups:
            for outcome in judged.outcomes:
                failed = ranks[group.positions[outcome.status == FAIL]].tolist()
                if failed:
                    rule = outcome.criterion
                    found.setdefault(rule.entry.id, Rejections(rule, [])).ranks.extend(failed)
        for each in found.values():
            each.ranks.sort()
        return sorted(found.values(), key=lambda each: (-len(each.ranks), each.criterion.entry.id))

    def value(self, rank: int, name: str) -> Any:
        """A variable or formula of the rules for one pump, in SI."""
        _, judged, row = self.screening.locate(int(self.screening.order[rank]))
        return element(judged.scope[name], row)

    def name(self, rank: int) -> str:
        """A pump's name, without making the candidate."""
        return self.names.name(int(self.screening.order[rank]))

    @cached_property
    def _remedies(self) -> dict[int, list[Remedy]]:
        return find_remedies(self.screening, self.wording.display)

    @cached_property
    def _listed(self) -> dict[str, Any]:
        pumps = self.screening.store.pumps
        names = (
            "maker",
            "model",
            "type",
            "generic",
            "stages",
            "speed",
            "frequency",
            "price",
            "source_file",
            "source_page",
        )
        return {name: pumps[name].to_numpy() for name in names}

    def _make(self, position: int) -> Candidate:
        group, judged, row = self.screening.locate(position)
        listed = {name: column[position] for name, column in self._listed.items()}

        def value(name: str, scale: float = 1.0) -> float | None:
            return figure(element(judged.scope[name], row), scale)

        has_motor = element(judged.scope["has_motor"], row) == YES
        situation = self.screening.situation
        case_names = [None, *(case.case for case in situation.cases)]
        has_law = situation.conditions.liquid.law is not None
        return Candidate(
            maker=listed["maker"],
            model=listed["model"],
            name=self.names.name(position),
            type=listed["type"],
            generic=bool(listed["generic"]),
            stages=None if math.isnan(listed["stages"]) else int(listed["stages"]),
            speed_rpm=value("pump.speed", 60),
            frequency_hz=figure(listed["frequency"]),
            verdict=VERDICTS[judged.verdict[row]],
            score=judged.scores.total[row],
            impeller_mm=value("pump.impeller", 1000),
            motor_kw=value("motor_size", 1e-3) if has_motor else None,
            torque_nm=value("pump.torque"),
            price=figure(listed["price"]),
            energy_kwh=value("pump.energy", 1 / KILOWATT_HOUR),
            life_cycle_cost=value("pump.life_cycle_cost"),
            points=list(_points(group.fit.points, row)) if group.fit else [],
            checks=self.wording.checks(judged, row),
            score_terms=self.wording.score_terms(judged, row),
            ancillaries=self.wording.ancillaries(judged, row),
            remedies=[],
            motor_hp=nema_horsepower(judged.scope, row) if has_motor else None,
            motor_case=case_names[element(group.motor_case, row)] if has_motor else None,
            impeller_case=case_names[element(group.impeller_case, row)],
            case_points=[
                point.model_copy(update={"case": name})
                for name, case in zip(case_names[1:], group.cases, strict=True)
                for point in (_points(case.fit.points, row) if case.fit else ())
            ],
            viscosity_cp=value("viscosity", 1e3 * situation.conditions.liquid.density)
            if has_law
            else None,
            shear_rate_per_s=value("shear_rate") if has_law else None,
            source_file=listed["source_file"] or None,
            source_page=listed["source_page"] or None,
            offered_motor_kw=value("pump.motor_power", 1e-3),
            offered_motor_hp=nema_horsepower(judged.scope, row, "pump.motor_power"),
        )


def nema_horsepower(scope: Scope, row: int, motor: str = "motor_size") -> float | None:
    """A pump's motor in horsepower, if it is one of the NEMA sizes."""
    size = float(element(scope[motor], row))
    if size > 0 and math.isclose(size, scope.glossary.vocabulary.tables["nema_size"].look_up(size)):
        return figure(parse_unit("hp", "power").from_si(size))
    return None


def _points(points: dict[str, Points], row: int) -> Iterator[Point]:
    for name in NAMES:
        if name in points and not math.isnan(element(points[name].flow, row)):
            yield point_record(name, points[name], row)


def point_record(name: str, points: Points, row: int) -> Point:
    """One pump's point, in the result's units."""

    def value(figures: Any, scale: float = 1.0) -> float | None:
        return figure(element(figures, row), scale)

    return Point(
        name=name,
        running=int(element(points.running, row)),
        flow_m3h=value(points.flow, 3600),
        head_m=value(points.head),
        speed_percent=value(points.speed, 100),
        efficiency_percent=value(points.efficiency, 100),
        shaft_power_kw=value(points.power, 1e-3),
        input_power_kw=value(points.input_power, 1e-3),
        npsh_required_m=value(points.npsh_required),
        npsh_available_m=value(points.npsh_available),
        acceleration_head_m=value(points.acceleration_head),
        air_flow_m3h=value(points.air_flow, 3600),
        bypass_m3h=value(points.bypass, 3600),
    )
