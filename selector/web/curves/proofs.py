"""What was read, as places on the maker's own pages."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

import numpy as np

from selector.importers.model import Extraction, Trace
from selector.importers.pages.geometry import mapped
from selector.importers.tracing.drafts import Draft, in_file
from selector.importers.tracing.marks import NAMING, Spot, Tracing, View
from selector.tables.cells import Cell, text_of
from selector.tables.options import Question
from selector.web.curves.previews import QUANTITIES
from selector.web.curves.views import to_file

Quoted = list[list[tuple[str, int]]]  # rows of texts, each with the columns that it spans

_MOST_QUOTED_ROWS = 300


@dataclass(frozen=True)
class Proof:
    route: str  # that gives the page in the units of these points
    page: int
    curves: list[Trace] = field(default_factory=list)
    turn: int = 0
    view: View | None = None
    frames: list[list[Spot]] = field(default_factory=list)  # around its tables
    quoted: list[Quoted] = field(default_factory=list)  # the tables that were recognised
    ticks: list[tuple[Spot, str]] = field(default_factory=list)  # of its scales, as they were read
    drafts: list[int] = field(default_factory=list)  # the charts on it that can be corrected
    tracing: int | None = None  # that it shows, counted from 0
    unchecked: bool = False  # it gave pumps that wait to be accepted

    @property
    def is_marked(self) -> bool:
        return bool(self.curves or self.frames)


def proofs_of(
    document: Extraction | None,
    route: str,
    tracings: Sequence[Tracing],
    drafts: Sequence[Draft],
    questions: Sequence[Question],
) -> list[Proof]:
    """A proof for each chart that was traced, and for each page that was read or is in question."""
    proofs = [_of_tracing(tracing, index) for index, tracing in enumerate(tracings)]
    if document is None:
        return proofs
    asked = {question.page for question in questions} | document.unread_pages
    printed = [table for table in document.tables if not table.reshaped]
    for page in document.pages:
        number = page.number
        tables = [table for table in printed if table.sheet.page == number]
        proof = Proof(
            route,
            number,
            [trace for trace in document.traces if trace.page == number and trace.points],
            drafts=[index for index, draft in enumerate(drafts) if draft.page == number],
        )
        if page.recognised:  # rings on a curve do not show whether its scales were read right
            ticks = [tick for index in proof.drafts for tick in _ticks_in_file(drafts[index])]
            proof = replace(proof, ticks=ticks)
        if tables:
            frames = [in_file(grid.box.corners, page, page.quarters) for grid in page.tables]
            quoted = [_quoted(table.sheet.rows) for table in tables if table.recognised]
            proof = replace(proof, frames=frames, quoted=quoted)
        if proof.is_marked or number in asked:
            proofs.append(proof)
    return sorted(proofs, key=lambda proof: (not proof.is_marked, proof.page))


def _ticks(chart: Draft | Tracing) -> list[tuple[Spot, str]]:
    """The far tick of the horizontal scale and both of each upright one, with their values."""
    ticks = []
    for scale in (chart.horizontal, *chart.vertical):
        upright = scale is not chart.horizontal
        for tick in scale.ticks[0 if upright else 1 :]:
            if scale.beside is not None:
                spot = (scale.beside, tick.at) if upright else (tick.at, scale.beside)
                ticks.append((spot, f"{tick.value:g} {scale.unit.replace('m3', 'm³')}"))
    return ticks


def _ticks_in_file(draft: Draft) -> list[tuple[Spot, str]]:
    spots, texts = zip(*_ticks(draft), strict=True)
    moved = mapped(np.array(spots), to_file(draft.view)).round(2).tolist()
    return [((x, y), text) for (x, y), text in zip(moved, texts, strict=True)]


def _quoted(rows: list[list[Cell]]) -> Quoted:
    """A heading that stands in several cells is merged again."""
    quoted: Quoted = []
    for row in rows[:_MOST_QUOTED_ROWS]:
        quoted.append([])
        for text, own in groupby(map(text_of, row)):
            count = len(list(own))
            quoted[-1] += [(text, count)] if text[:1].isalpha() else [(text, 1)] * count
    return quoted


def _of_tracing(tracing: Tracing, index: int) -> Proof:
    captions: dict[tuple[Spot, ...], list[str]] = {}  # one line may hold for several pumps
    for curve in tracing.curves:
        quantity = QUANTITIES.get(curve.quantity, curve.quantity.capitalize())
        names = [
            f"{text} stages" if key == "stages" else text
            for key, text in curve.naming.items()
            if key in NAMING
        ]
        captions.setdefault(tuple(curve.points), [quantity]).append(", ".join(names))
    curves = [
        Trace(
            tracing.page,
            f"{quantity} of {names[0] if len(names) == 1 else f'{len(names)} curves'}",
            list(points),
            True,
        )
        for points, (quantity, *names) in captions.items()
    ]
    curves += [
        Trace(tracing.page, f"left out, as {line.why}", line.points, False)
        for line in tracing.left_out
    ]
    return Proof(
        "picture",
        tracing.page,
        curves,
        tracing.turn,
        tracing.view,
        ticks=_ticks(tracing),
        tracing=index,
    )
