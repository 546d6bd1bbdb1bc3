"""One rule's finding, as every part of a result holds it."""

from typing import Literal

from selector.engine.criteria import Status
from selector.engine.schema import Founded
from selector.selection.record import Record


class Check(Record):
    """One rule's finding. `margin` is a fraction of the limit, negative when it is missed."""

    rule: str
    topic: str
    level: Literal["must", "usual", "should"]
    status: Status
    kind: str  # of value and limit: flow, head, ...; "flag" where there are none
    value: float | None
    limit: float | None
    unit: str
    margin: float | None
    message: str
    source: str
    founded: Founded
    case: str | None = None  # the operating case that decided, if not the duty itself
    answer: str | None = None  # the maker's, where the status is "confirmed"


def is_open(check: Check) -> bool:
    """Whether a check leaves a question: a figure is unknown, or past a type's usual range."""
    return check.status == "unknown" or (check.level, check.status) == ("usual", "caution")
