"""What the rules ask of makers, for one type of pump in all operating cases."""

from dataclasses import dataclass

import numpy as np

from selector.engine.criteria import PLACEHOLDER
from selector.engine.glossary import Scope, weakest
from selector.engine.schema import Founded
from selector.engine.values import YES
from selector.knowledge.enquiry import Part, Request
from selector.selection.pipeline import Work


@dataclass(frozen=True)
class Requirement:
    """A line of the enquiry sheet, with its reason."""

    part: Part
    item: str
    asks: str
    why: str
    rule: str
    founded: Founded


def requirements(work: Work, type_id: str) -> list[Requirement]:
    """For each item, the rule of highest priority that holds in any case."""
    rules = work.situation.rules
    of_type = {**rules.types[type_id].figures, "type.id": type_id}
    scopes = [each.scope_with(of_type) for each in (work.situation, *work.situation.cases)]
    speaking: dict[str, tuple[Request, list[Scope]]] = {}
    with np.errstate(all="ignore"):
        for request in rules.enquiry:
            holding = [scope for scope in scopes if request.when.evaluate(scope) == YES]
            earlier = speaking.get(request.entry.item)
            if holding and (not earlier or request.weight > earlier[0].weight):
                speaking[request.entry.item] = request, holding
        return [_worded(work, request, holding) for request, holding in speaking.values()]


def _worded(work: Work, request: Request, scopes: list[Scope]) -> Requirement:
    entry, scope, value = request.entry, scopes[0], np.nan
    names = PLACEHOLDER.findall(entry.asks)
    if request.figure:
        values = np.array([float(request.figure.evaluate(each)) for each in scopes])
        worst = values.argmax() if entry.of_cases == "largest" else values.argmin()
        scope, value = scopes[worst], values[worst]
        names += request.figure.names

    def filled(name: str) -> str:
        if name == "value":
            return work.display.format(value, entry.kind)
        return work.wording.text(name, scope)

    glossary, facts = scope.glossary, work.situation.facts
    cited = [request.citation]
    for name in glossary.roots(names):
        if name in facts:
            cited.append(facts[name].rule.citation)
        elif name in glossary.citations:
            cited.append(glossary.citations[name])
    asks = PLACEHOLDER.sub(lambda match: filled(match[1]), entry.asks)
    return Requirement(entry.part, entry.item, asks, entry.why, entry.id, weakest(cited))
