"""Rules for what an enquiry asks of makers."""

from dataclasses import dataclass
from typing import Literal, TypeVar

from selector.engine import schema
from selector.engine.criteria import PLACEHOLDER
from selector.engine.expressions import Expression, ExpressionError, under_key
from selector.engine.glossary import Citation, Glossary
from selector.engine.sections import Sections, Written
from selector.errors import nearest

Part = Literal["margins", "design", "construction", "driver"]
Followed = TypeVar("Followed", bound=schema.CriterionEntry)


class EnquiryEntry(schema.Rule):
    """A line of the enquiry sheet. Of the rules for one `item` that hold, the highest `priority`
    speaks. `asks` may name any value in braces, and `{value}` for the rule's own `figure`.
    """

    part: Part
    item: str
    asks: str
    priority: int = 0
    figure: str = ""
    kind: schema.Kind = "number"
    of_cases: Literal["largest", "smallest"] = "largest"  # which case's figure counts


@dataclass(frozen=True)
class Request:
    """A compiled line of the enquiry sheet."""

    entry: EnquiryEntry
    written: Written
    citation: Citation
    when: Expression
    figure: Expression | None

    @property
    def weight(self) -> tuple[int, int]:
        """Of the lines for one item that hold, the weightiest speaks; of equals, a house rule."""
        return self.entry.priority, self.written.layer


Enquiry = tuple[Request, ...]


def read_enquiry(sections: Sections, glossary: Glossary) -> Enquiry:
    """Compile the `enquiry` section, noting each mistake in `sections`."""
    requests = []
    for _, entry, written in sections.read("enquiry", EnquiryEntry):
        with sections.noting(written):
            requests.append(_compile(entry, written, glossary))
    return tuple(requests)


def following(entry: Followed, request: Request, glossary: Glossary) -> Followed:
    """A criterion that applies only where a line of the enquiry holds, and may quote it."""
    asks = request.entry.asks.replace("{value}", "the figure on the enquiry sheet")
    return entry.model_copy(
        update={
            "when": f"({request.when.text}) and ({glossary.condition(entry.when).text})",
            "why": entry.why or request.entry.why,
            "message": entry.message.replace("{asks}", asks),
        }
    )


def _compile(entry: EnquiryEntry, written: Written, glossary: Glossary) -> Request:
    with under_key("figure"):
        if entry.kind in ("flag", "text"):
            raise ExpressionError("must be a quantity")
        figure = glossary.compile(entry.figure, entry.kind) if entry.figure else None
    with under_key("asks"):
        for name in PLACEHOLDER.findall(entry.asks):
            if name not in glossary.kinds and not (figure and name == "value"):
                raise ExpressionError(f"unknown name {{{name}}}{nearest(name, glossary.kinds)}")
    citation = glossary.cite(entry.source, entry.founded)
    return Request(entry, written, citation, glossary.condition(entry.when), figure)
