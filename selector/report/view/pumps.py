"""The pumps of a result: one at a time in full, or all at once as columns."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from selector.engine.criteria import VERDICTS
from selector.engine.values import YES
from selector.hydraulics.roots import Array
from selector.report.blocks import Figure, motor_figure
from selector.report.view import curves
from selector.report.view.ledger import Decided, ledger
from selector.report.view.values import Values
from selector.selection import summary
from selector.selection.candidates import Candidates
from selector.selection.pipeline import Work
from selector.selection.results import Candidate, Check, Point, Remedy
from selector.selection.robustness import WhatIf, what_ifs
from selector.selection.running_notes import covered_flow

TYPICAL_MARK = "†"
_NOTICEABLE = 0.3  # points of a score
_LISTED = ("maker", "model", "type", "generic", "stages", "speed", "source_file", "source_page")
_FIGURES = {
    "efficiency": "pump.efficiency",
    "npsh": "pump.npsh_required",
    "cost": "pump.life_cycle_cost",
}


@dataclass(frozen=True)
class Rejection:
    """A rule that rejects pumps, and their ranks."""

    title: str
    ranks: list[int]


class PumpView(Values):
    """One pump. `rank` counts from 0, and `record` is its entry in the result, less remedies."""

    def __init__(self, work: Work, candidates: Candidates, rank: int) -> None:
        super().__init__(work)
        self._candidates, self.rank = candidates, rank
        self.record: Candidate = candidates.without_remedies(rank)

    def _read(self, name: str) -> Any:
        return self._candidates.value(self.rank, name)

    @property
    def name(self) -> str:
        """Maker and model, with a dagger on a typical size."""
        return _short_name(self.record.name, self.record.maker, self.record.generic)

    @property
    def full_name(self) -> str:
        """Maker and model; a typical size says in words what it is."""
        return summary.full_name(self.record)

    @property
    def type_name(self) -> str:
        return self._work.situation.rules.types[self.record.type].entry.name

    @property
    def stands(self) -> bool:
        """Whether it is accepted or conditional."""
        return self.record.verdict != "rejected"

    @property
    def rated(self) -> Point | None:
        """The point at its share of the peak flow, if it reaches that."""
        return next((point for point in self.record.points if point.name == "rated"), None)

    @property
    def motor(self) -> Figure:
        """The maker's motor, or else the one to order: NEMA sizes in hp and IEC sizes in kW."""
        return motor_figure(self.record)

    @property
    def advised_motor(self) -> Figure:
        """The size that the rules ask for, whatever the maker offers."""
        return motor_figure(self.record, offered=False)

    @property
    def covered_flow(self) -> float:
        """The SI flow up to which its motor is not overloaded; infinite for the whole curve."""
        return covered_flow(self._candidates, self.rank)

    @property
    def misses(self) -> list[Check]:
        """What it fails, then the advice that it does not follow."""
        missed = [
            check for check in summary.concerns(self.record.checks) if not summary.is_open(check)
        ]
        return [check for check in missed if check.rule != "data.generic"]

    @property
    def to_confirm(self) -> list[Check]:
        """What its maker must still settle."""
        return [check for check in summary.concerns(self.record.checks) if summary.is_open(check)]

    @property
    def remedies(self) -> list[Remedy]:
        """Proved changes under which a rejected pump stands. The first call searches for all."""
        return self._candidates[self.rank].remedies

    @cached_property
    def trials(self) -> list[WhatIf]:
        """How a standing pump fares under worse conditions."""
        return what_ifs(self._candidates, self.rank) if self.stands else []

    @property
    def fatal_trials(self) -> list[WhatIf]:
        """Those under which it would be rejected."""
        return [trial for trial in self.trials if trial.verdict == "rejected"]

    @cached_property
    def head_curves(self) -> curves.HeadCurves | None:
        """None unless it is a rotodynamic pump with curves."""
        return curves.head_curves(self._candidates, self.rank) if self.holds("on_curves") else None

    @cached_property
    def flow_against_speed(self) -> tuple[Array, Array] | None:
        """Shares of full speed and flows in SI; None unless it is a displacement pump."""
        if self.holds("displacing") and self.value("pump.capacity") > 0:
            return curves.flow_against_speed(self._candidates, self.rank)
        return None

    def ahead_of(self, other: "PumpView") -> list[str]:
        """The terms of the score in which it does better than another, the weightiest first."""
        theirs = {term.label: term.points for term in other.record.score_terms}
        terms = (term for term in self.record.score_terms if term.label in theirs)
        gains = sorted((theirs[term.label] - term.points, term.label) for term in terms)
        return [label for loss, label in gains if loss < -_NOTICEABLE]

    def listed(self, column: str) -> str:
        """A text of its catalog entry, such as seal or built_to."""
        screening = self._candidates.screening
        return str(screening.store.pumps[column].iloc[screening.order[self.rank]])


class Pumps:
    """All screened pumps in rank order; `pumps[rank]` is one of them."""

    def __init__(self, work: Work, candidates: Candidates) -> None:
        self._work, self._candidates = work, candidates
        self._seen: dict[int, PumpView] = {}
        self.standing: int = candidates.standing  # how many are not rejected; they come first
        self.rejected: int = len(candidates) - self.standing

    def __len__(self) -> int:
        return len(self._candidates)

    def __getitem__(self, rank: int) -> PumpView:
        if rank not in self._seen:
            self._seen[rank] = PumpView(self._work, self._candidates, rank)
        return self._seen[rank]

    def nearest_misses(self, count: int) -> list[int]:
        """The ranks of the rejected pumps that come nearest to standing."""
        return self._candidates.nearest_misses(count)

    def best_misses(self, searched: int = 40) -> list[int]:
        """The nearest misses, those with a proved remedy first. It searches for remedies."""
        return self._candidates.best_misses(searched)

    @cached_property
    def rejections(self) -> list[Rejection]:
        """The failed rules, commonest first. A pump is under every rule that it fails."""
        return [Rejection(r.criterion.title, r.ranks) for r in self._candidates.rejections()]

    @cached_property
    def ledger(self) -> list[Decided]:
        """Every pump under the one rule that decided its verdict."""
        return ledger(self._candidates)

    @cached_property
    def names(self) -> list[str]:
        """Maker and model of each, with a dagger on typical sizes."""
        parts = self.column("name"), self.column("maker"), self.column("generic")
        return [
            _short_name(str(name), str(maker), bool(generic))
            for name, maker, generic in zip(*parts, strict=True)
        ]

    @cached_property
    def origins(self) -> list[str]:
        """The file and page that each was read from, where its catalog says."""
        places = zip(self.column("source_file"), self.column("source_page"), strict=True)
        return [f"{file}, page {page}" if page else str(file) for file, page in places]

    def names_of(self, ranks: Iterable[int]) -> list[str]:
        """Their names, in the order of the alphabet."""
        return sorted(self.names[rank] for rank in ranks)

    def checks(self, rank: int) -> list[Check]:
        """One pump's checks, at less cost than the whole pump."""
        screening = self._candidates.screening
        _, judged, row = screening.locate(int(screening.order[rank]))
        return self._candidates.wording.checks(judged, row)

    def mendable(self, most: int) -> list[PumpView]:
        """The nearest misses that have a proved remedy."""
        return [self[rank] for rank in self.best_misses() if self[rank].remedies][:most]

    def is_typical(self, model: str) -> bool:
        """Whether a model is a typical size, which cannot be ordered."""
        return bool(self.column("generic")[self.column("model") == model].any())

    def column(self, name: str) -> Array:
        """One value for each pump, in rank order; figures are in SI, and NaN where unknown.

        The names: verdict, name, maker, model, type, generic, stages, speed, score, efficiency,
        npsh, motor, cost (over the life cycle), source_file and source_page.
        """
        screening = self._candidates.screening

        def ranked(of: Callable[[Any], Any]) -> Array:
            return screening.gather(of)[screening.order]

        if name == "verdict":
            return np.array(VERDICTS)[screening.verdict[screening.order]]
        if name == "name":
            return np.array([self._candidates.name(rank) for rank in range(len(self))])
        if name in _LISTED:
            return np.array(screening.store.pumps[name].tolist())[screening.order]
        if name == "score":
            return ranked(lambda judged: judged.scores.total)
        if name == "motor":
            has_motor = ranked(lambda judged: judged.scope["has_motor"]) == YES
            sized = np.where(has_motor, ranked(lambda judged: judged.scope["motor_size"]), np.nan)
            offered = ranked(lambda judged: judged.scope["pump.motor_power"])
            return np.where(np.isnan(offered), sized, offered)
        return ranked(lambda judged: judged.scope[_FIGURES[name]])


def _short_name(name: str, maker: str, generic: bool) -> str:
    if generic:
        return f"{name} {TYPICAL_MARK}"
    return name if maker in name else f"{maker} {name}"
