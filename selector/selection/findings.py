"""One rule's finding for each subject, as a record with its sentence."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from selector.display import METRIC, Display
from selector.engine import criteria
from selector.engine.criteria import PLACEHOLDER, Outcome
from selector.engine.glossary import Scope
from selector.engine.values import YES, element, is_known, reader
from selector.selection.citing import Citing
from selector.selection.record import figure
from selector.selection.results import Check
from selector.sizing.situation import Situation

_FLAG_WORDS = ("no", "unknown", "yes")
_COMPARED = ("value", "limit")
_OF_THE_IMPELLER = ("head", "curve", "operating_region")  # topics that its size decides
_MOST_KEPT = 2000  # so that writing a very large result does not also hold all of it


def listing(words: Iterable[str]) -> str:
    """'a, b and c'."""
    *most, last = words
    return f"{', '.join(most)} and {last}" if most else last


def shown(name: str, scope: Scope, row: int, display: Display) -> str:
    """A variable's value, in words or with its unit."""
    value, kind = element(scope[name], row), scope.glossary.kinds[name]
    if kind == "text":
        is_word = scope.glossary.vocabulary.choices.get(name)
        return (value.replace("_", " ") if is_word else str(value)) or "not stated"
    return _FLAG_WORDS[value] if kind == "flag" else display.format(float(value), kind)


class Findings:
    """Words one outcome. Most subjects share their finding with others, so each is made once."""

    def __init__(self, situation: Situation, display: Display, outcome: Outcome, scope: Scope):
        self.situation, self.display, self.scope = situation, display, scope
        self.outcome, self.criterion = outcome, outcome.criterion
        criterion = outcome.criterion
        self._citing = Citing(situation, criterion, scope)
        named = PLACEHOLDER.findall(criterion.missed + criterion.met + criterion.entry.unknown)
        figures = [outcome.value, outcome.limit, *self._citing.varying]
        figures += [scope[name] for name in dict.fromkeys(named) if name not in _COMPARED]
        self._of_impeller = criterion.entry.topic in _OF_THE_IMPELLER
        if self._of_impeller:
            figures += [scope["pump.impeller_enlarged"], scope["pump.impeller_set_by"]]
        self._readers = [read for each in figures if (read := reader(each))]
        self._made: dict[tuple[Any, ...], Check] = {}

    def of(self, row: int, status: int) -> Check:
        """The finding for one subject."""
        template, answer = self._template(row, status), self.outcome.answers.get(row)
        # NaN equals nothing, so it would never be found again.
        figures = [v if (v := read(row)) == v else None for read in self._readers]
        key = status, template, answer, *figures
        check = self._made.get(key) or self._make(row, status, template)
        if len(self._made) < _MOST_KEPT:
            self._made[key] = check
        return check

    def _compared(self, row: int) -> tuple[float, float]:
        return float(element(self.outcome.value, row)), float(element(self.outcome.limit, row))

    def _template(self, row: int, status: int) -> str:
        criterion = self.criterion
        if status == criteria.PASS:
            return criterion.met
        found = self.outcome.found
        unjudged = (status if found is None else found[row]) == criteria.UNKNOWN
        return (criterion.entry.unknown or self._unknown(row)) if unjudged else criterion.missed

    def _make(self, row: int, status: int, template: str) -> Check:
        criterion, case = self.criterion, self.situation.case
        entry, kind = criterion.entry, criterion.kind
        value, limit = self._compared(row)
        compares = kind != "flag" and ("{value}" in template or "{limit}" in template)
        compared = self.display.format_apart(value, limit, kind) if compares else ("", "")
        words = PLACEHOLDER.split(template)  # the names between braces fall at the odd places
        for place in range(1, len(words), 2):
            name = words[place]
            words[place] = (
                compared[name == "limit"]
                if name in _COMPARED
                else shown(name, self.scope, row, self.display)
            )
        enlarged = self._of_impeller and element(self.scope["pump.impeller_enlarged"], row) == YES
        if enlarged and status != criteria.PASS and "pump.hiding_case" not in template:
            setter = element(self.scope["pump.impeller_set_by"], row)
            words.append(f" Its impeller is the one that {setter} needs.")
        if status == criteria.WAIVED:
            words.append(f" Reason for the waiver: {self.situation.waived[entry.id]}")
        answer = self.outcome.answers[row] if status == criteria.CONFIRMED else None
        if answer:
            words = ["Closed by the maker's answer: “", answer, "”. The point was: ", *words]
        if case is not None:
            words.insert(0, f"Case '{case}': ")
        source, founded = self._citing.of(row)
        return Check(
            rule=entry.id,
            topic=entry.topic,
            level=entry.level,
            status=criteria.STATUSES[status],
            kind=kind,
            value=_metric(value, kind),
            limit=_metric(limit, kind),
            unit=METRIC.unit(kind),
            margin=figure(criteria.margin(criterion.require.form, value, limit, status)),
            message="".join(words),
            source=source,
            founded=founded,
            case=case,
            answer=answer,
        )

    def _unknown(self, row: int) -> str:
        scope, criterion = self.scope, self.criterion

        def missing(names: Iterable[str]) -> Iterator[str]:
            for name in names:
                if name in scope.glossary.kinds and not is_known(element(scope[name], row)):
                    formula = scope.glossary.formulas.get(name)
                    inner = list(missing(formula.names)) if formula else []
                    yield from inner or [scope.glossary.labels[name]]

        labels = list(missing(criterion.require.names)) or list(missing(criterion.when.names))
        return f"Not known: {listing(dict.fromkeys(labels or [criterion.require.text]))}."


@lru_cache(maxsize=4096)
def _metric(value: float, kind: str) -> float | None:
    return figure(METRIC.convert(value, kind)) if math.isfinite(value) else None
