"""Judge and score types and catalog pumps, as arrays."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from selector.catalog.store import Store
from selector.duty.notes import Note
from selector.engine import criteria, scoring
from selector.engine.criteria import Outcome
from selector.engine.glossary import Scope
from selector.engine.values import YES, Labels
from selector.hydraulics.roots import Array
from selector.knowledge.schema import Subject
from selector.selection.answers import Answers, answers_in
from selector.sizing.costs import CostBasis
from selector.sizing.estimates import estimate_types
from selector.sizing.fitting import Group, fit_catalog, type_values
from selector.sizing.situation import Situation

# From the mildest finding to the gravest. A caution that is known outweighs one that is not.
_RISING = (
    criteria.SILENT,
    criteria.PASS,
    criteria.CONFIRMED,
    criteria.WAIVED,
    criteria.UNKNOWN,
    criteria.CAUTION,
    criteria.FAIL,
)
_WITHOUT = {
    criteria.REJECTED: "pump.rejected_without",
    criteria.VERDICTS.index("conditional"): "pump.open_without",
}
# rank_by -> (variable, sign that makes smaller better)
_RANKED_BY = {
    "life_cycle_cost": ("pump.life_cycle_cost", 1),
    "efficiency": ("pump.efficiency", -1),
    "price": ("pump.price", 1),
}


@dataclass(frozen=True)
class Judged:
    """Subjects that share a scope, with what the criteria found."""

    situation: Situation
    subject: Subject
    scope: Scope
    outcomes: list[Outcome]
    verdict: Array
    # With operating cases, `outcomes` holds the worst of each rule, and these say where it arose.
    cases: tuple["Judged", ...] = ()
    deciding: tuple[Array, ...] = ()

    def decider(self, at: int, row: int) -> tuple["Judged", Outcome]:
        """The duty or case that decided one of the outcomes for a subject, with its own outcome."""
        outcome = self.outcomes[at]
        if not self.cases:
            return self, outcome
        case = self.cases[self.deciding[at][row]]
        return case, next(each for each in case.outcomes if each.criterion is outcome.criterion)

    @cached_property
    def statuses(self) -> Array:
        """Subjects by outcomes."""
        rows = [outcome.status for outcome in self.outcomes]
        return np.array(rows, np.int8).reshape(len(rows), len(self.verdict)).T

    @cached_property
    def shortfall(self) -> Array:
        """How far each is from standing."""
        return np.asarray(criteria.shortfalls(self.outcomes, len(self.verdict)))

    @cached_property
    def ancillaries(self) -> list[Any]:
        """For each ancillary of the rules, where it is needed."""
        with np.errstate(all="ignore"):
            return [each.when.evaluate(self.scope) for each in self.situation.rules.ancillaries]

    @cached_property
    def scores(self) -> scoring.Scores:
        """Each subject's score."""
        rules, count = self.situation.rules, len(self.verdict)

        def tally(status: int) -> Array:
            return np.asarray((self.statuses == status).sum(axis=1, dtype=np.int16), float)

        # A fact that the duty leaves out never counts against a type.
        self.scope.supply(
            {
                "checks.cautions": tally(criteria.CAUTION),
                "checks.unknowns": 0.0 if self.subject == "types" else tally(criteria.UNKNOWN),
                "checks.shortfall": self.shortfall,
            }
        )
        terms = rules.type_score if self.subject == "types" else rules.pump_score
        return scoring.score(terms, self.scope, count)


def judge(
    situation: Situation, subject: Subject, scope: Scope, count: int, answers: Answers | None = None
) -> Judged:
    """Run the criteria for a kind of subject."""
    outcomes = criteria.judge(situation.rules.criteria[subject], scope, count, situation.waived)
    if answers:
        outcomes = [
            each.answered(own) if (own := answers.get(each.criterion.entry.id)) else each
            for each in outcomes
        ]
    verdict = criteria.verdicts(outcomes, count, unknown_counts=subject != "types")
    return Judged(situation, subject, scope, outcomes, verdict)


def worst_of(each_case: Sequence[Judged]) -> Judged:
    """Join the findings for the duty and for its cases: each rule keeps its worst one."""
    first = each_case[0]
    if len(each_case) == 1:
        return first
    count = len(first.verdict)
    found = [{each.criterion.entry.id: each for each in case.outcomes} for case in each_case]
    outcomes, deciding = [], []
    for criterion in first.situation.rules.criteria[first.subject]:
        if any(criterion.entry.id in case for case in found):
            silent = Outcome(criterion, criteria.SILENT, np.nan, np.nan)
            rivals = [case.get(criterion.entry.id, silent) for case in found]
            status, value, limit = (
                np.array([np.broadcast_to(getattr(each, name), count) for each in rivals])
                for name in ("status", "value", "limit")
            )
            worst = _gravity(criterion.require.form, status, value, limit).argmax(axis=0)
            at = worst, np.arange(count)
            outcomes.append(Outcome(criterion, status[at].astype(np.int8), value[at], limit[at]))
            deciding.append(worst)
    verdict = np.maximum.reduce([case.verdict for case in each_case])
    return replace(
        first, outcomes=outcomes, verdict=verdict, cases=tuple(each_case), deciding=tuple(deciding)
    )


def _gravity(sign: str, status: Array, value: Array, limit: Array) -> Array:
    """Orders findings by status, and those of one status by their margin."""
    with np.errstate(all="ignore"):
        spare = (value - limit) / (np.abs(value) + np.abs(limit))
    spare = np.nan_to_num(spare if ">" in sign else -spare)
    # Rounded, so that the duty itself keeps a finding that no case changes.
    return np.asarray(3 * np.argsort(_RISING).take(status) - np.round(spare, 6))


@dataclass(frozen=True)
class TypeScreening:
    """All types, judged."""

    judged: Judged
    favoured: list[Any]  # for each preference, where it holds
    order: list[int]


def screen_types(situation: Situation) -> TypeScreening:
    """Size, judge and rank every type."""
    rules, names = situation.rules, list(situation.rules.types)
    scope = _sized_types(situation)
    with np.errstate(all="ignore"):
        favoured = [each.when.evaluate(scope) == YES for each in rules.preferences]
    pairs = zip(favoured, rules.preferences, strict=True)
    points = sum((holds * each.entry.points for holds, each in pairs), np.zeros(len(names)))
    scope.supply({"estimate.preference": points})
    cases = (judge(case, "types", _sized_types(case), len(names)) for case in situation.cases)
    judged = worst_of([judge(situation, "types", scope, len(names)), *cases])
    keys = list(zip(judged.verdict.tolist(), (-judged.scores.total).tolist(), names, strict=True))
    return TypeScreening(judged, favoured, sorted(range(len(names)), key=keys.__getitem__))


def _sized_types(situation: Situation) -> Scope:
    scope = situation.scope_with(type_values(situation))
    with np.errstate(all="ignore"):
        scope.supply(estimate_types(scope))
    return scope


@dataclass(frozen=True)
class Screening:
    """A whole catalog, judged. Arrays are in the catalog's order."""

    situation: Situation
    store: Store
    groups: Sequence[tuple[Group, Judged]]

    def gather(self, of: Any, dtype: type = float) -> Array:
        """Put together one array from a function of each group's `Judged`."""
        whole: Array = np.empty(len(self.store.pumps), dtype)
        for group, judged in self.groups:
            whole[group.positions] = of(judged)
        return whole

    @cached_property
    def verdict(self) -> Array:
        """Each pump's verdict."""
        return self.gather(lambda judged: judged.verdict, int)

    @cached_property
    def shortfall(self) -> Array:
        """How far each pump is from standing."""
        return self.gather(lambda judged: judged.shortfall)

    @cached_property
    def rank_keys(self) -> list[Array]:
        """What orders the pumps, most important first; smaller is better and unknown is last."""
        keys = [self.verdict, -self.gather(lambda judged: judged.scores.total)]
        if ranked_by := _RANKED_BY.get(self.situation.conditions.duty.rank_by):
            name, sign = ranked_by
            # Single precision, so that equals stay equal in any units.
            figure = self.gather(lambda judged: judged.scope[name] * sign, np.float32)
            keys.insert(1, np.nan_to_num(figure, nan=np.inf))
        return keys

    @cached_property
    def order(self) -> Array:
        """Positions in rank order. The sort is stable and the catalog is in order of name."""
        return np.lexsort(self.rank_keys[::-1])

    def take_in(self, types: TypeScreening) -> None:
        """Let each pump's score count how well its type suits the duty."""
        scores = dict(zip(self.situation.rules.types, types.judged.scores.total, strict=True))
        best = max(max(scores.values()), 1.0)
        for _, judged in self.groups:
            ids = judged.scope["type.id"]
            if isinstance(ids, Labels):
                score = np.array([scores[name] for name in ids.names]).take(ids.codes)
            else:
                score = scores[ids]
            judged.scope.supply({"pump.type_score": score / best})

    def estimates(self) -> Iterator[Note]:
        """The estimates behind the standing pumps, or behind all if none stands."""
        none_stands = (self.verdict == criteria.REJECTED).all()
        for group, judged in self.groups:
            for concerned, note in group.fit.estimates if group.fit else ():
                if np.any(concerned & (none_stands | (judged.verdict != criteria.REJECTED))):
                    yield note

    def locate(self, position: int) -> tuple[Group, Judged, int]:
        """A pump's group, and its row there."""
        for group, judged in self.groups:
            row = int(np.searchsorted(group.positions, position))
            if row < len(group.positions) and group.positions[row] == position:
                return group, judged, row
        raise IndexError(position)


def screen(situation: Situation, store: Store, basis: CostBasis | None = None) -> Screening:
    """Fit and judge every pump of a catalog."""
    with np.errstate(all="ignore"):
        groups = [
            _judged(situation, store, group, answers_in(store, group.positions))
            for group in fit_catalog(situation, store, basis)
        ]
    return Screening(situation, store, groups)


def _judged(
    situation: Situation, store: Store, group: Group, answers: Answers
) -> tuple[Group, Judged]:
    count = len(group.positions)
    each_case = zip((situation, *situation.cases), (group, *group.cases), strict=True)
    judged = worst_of([judge(case, "pumps", own.scope, count, answers) for case, own in each_case])
    if not judged.cases:
        return group, judged
    if hidden := _hidden_by_cases(situation, store, group, judged.verdict):
        group.scope.supply(hidden)
        judged = worst_of(
            [judge(situation, "pumps", group.scope, count, answers), *judged.cases[1:]]
        )
    # One motor serves every case. It is not known while any case's power is not.
    motors = {
        name: np.array([np.broadcast_to(case.scope[name], count) for case in judged.cases])
        for name in ("motor_needed", "motor_size")
    }
    judged.scope.supply({name: each.max(axis=0) for name, each in motors.items()})
    needed = np.nan_to_num(motors["motor_needed"]).astype(np.float32)
    return replace(group, motor_case=needed.argmax(axis=0)), judged


def _hidden_by_cases(
    situation: Situation, store: Store, group: Group, verdict: Array
) -> dict[str, Labels]:
    """What is wrong with each pump before the last case that enlarges or speeds it is added."""
    setter = np.broadcast_to(np.maximum(group.impeller_case, group.speed_case), len(verdict))
    faults = {name: np.full(len(verdict), "", object) for name in _WITHOUT.values()}
    for place in np.unique(setter[setter > 0]):
        rows = np.flatnonzero((setter == place) & (verdict != criteria.REJECTED))
        if not rows.size:
            continue
        fewer = replace(situation, cases=situation.cases[: place - 1])
        ((_, earlier),) = screen(fewer, store.take(group.positions[rows])).groups
        for at in np.flatnonzero(earlier.verdict > verdict[rows]):
            faults[_WITHOUT[earlier.verdict[at]]][rows[at]] = _deciding_fault(earlier, int(at))
    found = {
        name: np.unique(words, return_inverse=True) for name, words in faults.items() if any(words)
    }
    hidden = {name: Labels(codes, tuple(words)) for name, (words, codes) in found.items()}
    names = "", *(case.case or "" for case in situation.cases)
    return hidden | {"pump.hiding_case": Labels(setter, names)} if hidden else {}


def _deciding_fault(judged: Judged, row: int) -> str:
    """A few words on the first finding that, by itself, gives a pump its verdict."""
    count = len(judged.verdict)
    entry = next(
        each.criterion.entry
        for each in judged.outcomes
        if criteria.verdicts([each], count, unknown_counts=True)[row] == judged.verdict[row]
    )
    return f"“{entry.title or entry.why.removesuffix('.')}” ({entry.id})"
