"""Judge an array of subjects against criteria."""

import math
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, Literal

import numpy as np

from selector.engine.expressions import Expression, ExpressionError, compare, under_key
from selector.engine.glossary import Citation, Glossary, Scope
from selector.engine.schema import CriterionEntry
from selector.engine.sections import Written
from selector.engine.values import dimension_of
from selector.errors import nearest
from selector.units import KINDS

Status = Literal["pass", "confirmed", "waived", "caution", "unknown", "fail"]
Verdict = Literal["accepted", "conditional", "rejected"]

SILENT, PASS, CONFIRMED, WAIVED, CAUTION, UNKNOWN, FAIL = range(7)
STATUSES: dict[int, Status] = {
    PASS: "pass",
    CONFIRMED: "confirmed",
    WAIVED: "waived",
    CAUTION: "caution",
    UNKNOWN: "unknown",
    FAIL: "fail",
}
VERDICTS: tuple[Verdict, ...] = ("accepted", "conditional", "rejected")
REJECTED = VERDICTS.index("rejected")
PLACEHOLDER = re.compile(r"\{([\w.]+)\}")
_BOUNDS = {">=": "at least", ">": "more than", "<=": "at most", "<": "less than", "==": "exactly"}


@dataclass(frozen=True)
class Criterion:
    """A compiled criterion. `kind` is that of the compared value, or "flag"."""

    entry: CriterionEntry
    written: Written
    citation: Citation
    when: Expression
    require: Expression
    kind: str
    missed: str
    met: str
    reads: tuple[str, ...]  # what the requirement is made of

    @property
    def title(self) -> str:
        """A few words for what goes wrong when it is missed."""
        return self.entry.title or f"Misses {self.entry.id}"


def compile_criterion(entry: CriterionEntry, written: Written, glossary: Glossary) -> Criterion:
    """Check a criterion, and word its messages if it has none."""
    with under_key("require"):
        require = glossary.compile(entry.require, "flag")
    if require.form in _BOUNDS:
        value = require.parts[0]
        names = [name for name in require.names if name in glossary.kinds]
        kinds = [*(glossary.kinds[name] for name in names), *KINDS]
        kind = next((each for each in kinds if dimension_of(each) == value.dimension), "number")
        label = glossary.labels.get(value.text, value.text)
        missed = entry.message or (
            f"{label[0].upper()}{label[1:]} is {{value}}; "
            f"{_BOUNDS[require.form]} {{limit}} is required."
        )
        met = entry.met or missed
    elif require.form == "and" and any(part.form in _BOUNDS for part in require.parts):
        raise ExpressionError(
            "must be one comparison, so that the figures shown are those that decided; "
            "write one rule for each"
        )
    else:
        kind = "flag"
        missed = entry.message or entry.why or f"Not met: {require.text}."
        met = entry.met or f"Met: {entry.why or require.text}"
    for name in PLACEHOLDER.findall(missed + met + entry.unknown):
        if name not in glossary.kinds and (kind == "flag" or name not in ("value", "limit")):
            raise ExpressionError(f"unknown name {{{name}}}{nearest(name, glossary.kinds)}")
    citation = glossary.cite(entry.source, entry.founded)
    when = glossary.condition(entry.when)
    reads = glossary.roots(require.names)
    return Criterion(entry, written, citation, when, require, kind, missed, met, reads)


@dataclass(frozen=True)
class Outcome:
    """One criterion's result for every subject. Value and limit may be the same for all."""

    criterion: Criterion
    status: Any
    value: Any
    limit: Any
    found: Any = None  # the status before any waiver or answer, where there is one
    answers: Mapping[int, str] = field(default_factory=dict)  # by subject

    @property
    def is_open(self) -> Any:
        """Where it leaves a question: it cannot be judged, or a `usual` is missed."""
        usual = self.criterion.entry.level == "usual"
        return (self.status == UNKNOWN) | ((self.status == CAUTION) & usual)

    def waived(self) -> "Outcome":
        """With every miss and every unknown set aside."""
        return self._settled(self.status >= CAUTION, WAIVED)

    def answered(self, answers: Mapping[int, str]) -> "Outcome":
        """With the open points of these subjects closed. A failure stays one."""
        has_answer = np.isin(np.arange(len(self.status)), list(answers))
        return replace(self._settled(has_answer & self.is_open, CONFIRMED), answers=answers)

    def _settled(self, where: Any, status: int) -> "Outcome":
        found = self.status if self.found is None else self.found
        return replace(self, status=np.where(where, np.int8(status), self.status), found=found)

    @property
    def gap(self) -> Any:
        """The distance between value and limit, as a share of the larger; 1 at most."""
        with np.errstate(all="ignore"):
            larger = np.maximum(np.abs(self.value), np.abs(self.limit))
            return np.fmin(np.divide(np.abs(self.value - self.limit), larger), 1.0)


def margin(sign: str, value: float, limit: float, status: int) -> float:
    """The distance from the limit as a fraction of it, negative when missed; NaN if it has none."""
    if status in (UNKNOWN, CONFIRMED) or not limit:
        return math.nan
    share = (value - limit) / abs(limit)
    share = -abs(share) if sign == "==" else share if ">" in sign else -share
    return 0.0 if status == PASS and share < 0 else share  # on the limit, but for rounding


# Rows: whether the rule applies. Columns: whether it is met. Both run no, maybe, yes.
@cache
def _status_table(missed: int) -> Any:
    rows = [[SILENT] * 3, [UNKNOWN, UNKNOWN, SILENT], [missed, UNKNOWN, PASS]]
    return np.array(rows, np.int8).ravel()


def judge(
    criteria: Iterable[Criterion], scope: Scope, count: int, waived: Collection[str] = ()
) -> list[Outcome]:
    """Run every criterion on every subject. Criteria that apply to nobody are left out."""
    outcomes = []
    with np.errstate(all="ignore"):
        for criterion in criteria:
            applies = criterion.when.evaluate(scope)
            if not (applies.any() if isinstance(applies, np.ndarray) else applies):
                continue
            require = criterion.require
            if criterion.kind == "flag":
                value = limit = np.nan
                holds = require.evaluate(scope)
            else:
                value, limit = (part.evaluate(scope) for part in require.parts)
                holds = compare(require.form, value, limit)
            table = _status_table(FAIL if criterion.entry.level == "must" else CAUTION)
            status = table.take(applies * np.int8(3) + holds)
            if status.shape != (count,):
                status = np.broadcast_to(status, count)
            outcome = Outcome(criterion, status, value, limit)
            outcomes.append(outcome.waived() if criterion.entry.id in waived else outcome)
    return outcomes


def verdicts(outcomes: Iterable[Outcome], count: int, *, unknown_counts: bool) -> Any:
    """Rejected with any fail; else conditional with an unknown must or a missed `usual`."""
    verdict = np.zeros(count, np.int8)
    for outcome in outcomes:
        level = outcome.criterion.entry.level
        if level == "must":
            np.maximum(verdict, (outcome.status == FAIL) * np.int8(REJECTED), out=verdict)
        if level == "usual":
            np.maximum(verdict, outcome.status == CAUTION, out=verdict)
        elif level == "must" and unknown_counts:
            np.maximum(verdict, outcome.status == UNKNOWN, out=verdict)
    return verdict


def shortfalls(outcomes: Iterable[Outcome], count: int) -> Any:
    """How far each subject is from standing: its failed margins, each counting 1 at most."""
    total = np.zeros(count)
    for outcome in outcomes:
        failed = outcome.status == FAIL
        if failed.any():
            total += failed * outcome.gap
    return total
