"""Find the rows of printed tables that are of the pumps on a document's charts."""

import re
from dataclasses import dataclass

import numpy as np

from selector.catalog.rotodynamic import heads
from selector.errors import InputError
from selector.hydraulics.roots import Array
from selector.importers.charts.naming import Pump
from selector.importers.mapping import ImportMapping
from selector.importers.tables.context import of_label, split_blocks
from selector.importers.tables.draft import Block
from selector.importers.tables.names import Label, NamePattern
from selector.importers.tables.parts import read_part, reshape
from selector.importers.tables.vetting import vetted
from selector.importers.tolerances.tables import Agreement
from selector.tables.cells import Sheet
from selector.vocabulary.wording import squeezed


@dataclass(frozen=True, eq=False)
class PrintedPump:
    """What a table gives under one name, in SI."""

    model: str
    page: int
    row_numbers: frozenset[int]
    flows: Array
    heads: Array

    def share_on(self, pump: Pump) -> float:
        """The part of its points that lie on a chart's head curve; NaN if too few reach it."""
        series = pump.head.series
        scale = np.array([series.flows.max(), series.values.max()])
        curve = np.column_stack([series.flows, series.values]) / scale
        points = np.column_stack([self.flows, self.heads]) / scale
        # A chart may leave out the start of a curve.
        points = points[points[:, 0] >= curve[:, 0].min() - Agreement.SAME]
        if len(points) < Agreement.FEWEST_POINTS:
            return np.nan
        return float((_distances(points, curve) < Agreement.SAME).mean())

    def repeats(self, other: "PrintedPump") -> bool:
        """Whether it is the other's code with another ending, and has the same points."""
        stems = {re.sub(r"[/ _-][^/ _-]*$", "", pump.model) for pump in (self, other)}
        points = [np.column_stack([pump.flows, pump.heads]).tolist() for pump in (self, other)]
        return len(stems) == 1 and len(self.flows) > 1 and points[0] == points[1]

    def lies_on(self, pump: Pump) -> bool:
        return self.share_on(pump) >= Agreement.SHARE_ON_CURVE

    def misses(self, pump: Pump) -> bool:
        return self.share_on(pump) < Agreement.SHARE_ON_CURVE

    def distance(self, pump: Pump) -> float:
        """The usual gap between its heads and a chart's, which tells close curves apart."""
        series = pump.head.series
        return float(
            np.median(abs(np.interp(self.flows, series.flows, series.values) - self.heads))
        )


def _distances(points: Array, line: Array) -> Array:
    starts, steps = line[:-1], np.diff(line, axis=0)
    offsets = points[:, None] - starts
    along = np.clip((offsets * steps).sum(axis=2) / (steps**2).sum(axis=1).clip(1e-12), 0, 1)
    return np.asarray(np.linalg.norm(offsets - along[..., None] * steps, axis=2).min(axis=1))


def printed_pumps(
    sheet: Sheet, facts: dict[str, str], mapping: ImportMapping, *, recognised: bool
) -> list[PrintedPump]:
    """Read a table ahead of the import. One that leaves a question open gives no pumps."""
    options, context = mapping.options.within(sheet.name), of_label(Label(facts=facts), "its title")
    mapping = mapping.model_copy(update={"units": options.units, "models": {}, "set": {}})
    pumps = []
    for block in split_blocks(sheet):
        try:
            reshaped = reshape(
                Block(block, options, NamePattern(mapping.series_name, "series_name"), None)
            )
            part = read_part(reshaped, context, mapping) if reshaped else None
        except InputError:
            continue
        if part is None:
            continue
        rows = vetted(part, recognised=recognised).rows
        models, flows, head = np.asarray(rows.text("model")), rows.number("flow"), heads(rows)
        for model in dict.fromkeys(models.tolist()):
            own = models == model
            points = own & np.isfinite(flows + head)
            printed = part.rows.row_numbers[np.asarray(part.rows.text("model") == model)]
            numbers = frozenset(printed.tolist())
            pumps.append(PrintedPump(model, sheet.page, numbers, flows[points], head[points]))
    return pumps


def is_same_model(printed: str, charted: str) -> bool:
    """`AB 15/230` is a version of the chart's AB 15, and its `Series AB 15` is one too."""
    if not (squeezed(printed) and squeezed(charted)):
        return False
    is_version = re.match(_pattern(charted) + r"(?![\d.,])", printed.casefold())
    return bool(is_version) or _is_within(printed, charted)


def _is_within(printed: str, charted: str) -> bool:
    return bool(
        squeezed(printed) and re.search(rf"(?<!\S){_pattern(printed)}(?!\S)", charted.casefold())
    )


def _pattern(model: str) -> str:
    return r"[\W_]*".join(map(re.escape, squeezed(model)))


def name_by_rows(charted: list[tuple[int, Pump]], printed: list[PrintedPump]) -> None:
    """A curve with no name, or one that its page's table lacks, takes that of the row on it."""
    for _, pump in charted:  # A label may have taken in the words beside it.
        ending = {
            row.model
            for row in printed
            if _is_within(row.model, pump.model)
            and squeezed(pump.model).endswith(squeezed(row.model))
        }
        if len(ending) == 1 and not (pump.head.told or pump.numbered):
            pump.columns["model"] = ending.pop()
    named = [pump for _, pump in charted if not pump.numbered]
    free = [
        row
        for row in printed
        if row.model and not any(is_same_model(row.model, p.model) for p in named)
    ]
    pairs = [
        (row, pump)
        for page, pump in charted
        if not pump.head.told and "impeller" not in pump.columns
        if pump.numbered or not any(is_same_model(row.model, pump.model) for row in printed)
        for row in free
        if (pump.numbered or row.page == page) and row.lies_on(pump)
    ]
    taken: set[object] = set()
    for row, pump in sorted(pairs, key=lambda pair: pair[0].distance(pair[1])):
        if not taken & {row, id(pump)}:
            pump.columns["model"], pump.numbered = row.model, False
            taken |= {row, id(pump)}
