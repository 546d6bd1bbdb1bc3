"""The points that were read, as places on the maker's own pages."""

from collections.abc import Sequence
from dataclasses import dataclass

from selector.importers.model import Trace
from selector.importers.tracing.marks import Tracing
from selector.web.curves.previews import QUANTITIES


@dataclass(frozen=True)
class Proof:
    route: str  # that gives the page in the units of these points
    page: int
    turn: int
    curves: list[Trace]


def proofs_of(traces: Sequence[Trace], tracings: Sequence[Tracing]) -> list[Proof]:
    """A proof for each page of a PDF that was read, and for each chart that was traced."""
    proofs = [
        Proof("sheet", page, 0, [each for each in traces if each.page == page and each.points])
        for page in sorted({trace.page for trace in traces})
    ]
    for tracing in tracings:
        curves = []
        for curve in tracing.curves:
            quantity = QUANTITIES.get(curve.quantity, curve.quantity.capitalize())
            names = [
                f"{text} stages" if key == "stages" else text for key, text in curve.naming.items()
            ]
            curves.append(
                Trace(tracing.page, f"{quantity} of {', '.join(names)}", curve.points, True)
            )
        proofs.append(Proof("picture", tracing.page, tracing.turn, curves))
    return proofs
