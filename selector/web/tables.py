"""The lists of types and pumps: filtered, sorted and cut into pages.

Pumps are filtered and sorted as arrays, so only those on the page are put into words.
"""

import json
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from selector.engine.criteria import VERDICTS
from selector.hydraulics.roots import Array
from selector.report.view import Pumps, PumpView, View
from selector.web.requests import Listing

_PUMP_ROWS, _TYPE_ROWS = 8, 12
_LARGEST_FIRST = ("efficiency",)

_Columns = Callable[[str], Array]


@dataclass(frozen=True)
class Page:
    """One page of a list."""

    ranks: list[int]
    counts: dict[str, int]  # by verdict and "all", of the whole list
    first: int  # the place of the page's first row among those that match
    matching: int
    number: int
    pages: int


def key_of(pump: PumpView) -> str:
    """What the page knows a pump by. Unlike its rank, it outlives a change of duty."""
    return json.dumps([pump.record.model, pump.record.name])


def find(pumps: Pumps, key: str | None) -> PumpView | None:
    """The pump of a key, if it is still screened."""
    if not key:
        return None
    models = pumps.column("model")
    model = next((m for m in set(models.tolist()) if key.startswith(f"[{json.dumps(m)},")), None)
    alike = (pumps[rank] for rank in np.flatnonzero(models == model).tolist())
    return next((pump for pump in alike if key_of(pump) == key), None)


def choice_of(pump: PumpView) -> dict[str, str]:
    """The duty's `choose` for a pump. Its name tells it from others of its model."""
    record = pump.record
    return {"model": record.name} | ({"maker": record.maker} if record.maker else {})


def pumps_page(view: View, pumps: Pumps, listing: Listing) -> Page:
    """The page of pumps that a listing asks for. Of the rejected, the nearest come first."""

    def column(name: str) -> Array:
        if name != "words":
            return pumps.column(name)
        types = {each.id: each.name for each in view.result.types}
        parts = zip(*map(pumps.column, ("maker", "name", "type")), strict=True)
        return np.array([f"{maker} {own} {kind} {types[kind]}" for maker, own, kind in parts])

    order = np.array([*range(pumps.standing), *pumps.nearest_misses(len(pumps))])
    return _page(column, order, listing, _PUMP_ROWS)


def types_page(view: View, listing: Listing) -> Page:
    """The page of types that a listing asks for."""
    types = view.result.types

    def column(name: str) -> Array:
        if name == "verdict":
            return np.array([each.verdict for each in types])
        if name in ("name", "words"):
            return np.array([f"{each.name} {each.id}" for each in types])
        return np.zeros(len(types))

    return _page(column, np.arange(len(types)), listing, _TYPE_ROWS)


def _page(column: _Columns, order: Array, listing: Listing, size: int) -> Page:
    verdicts = column("verdict")
    kept = verdicts == listing.verdict if listing.verdict else np.ones(len(verdicts), bool)
    if words := listing.search.lower().split():
        texts = np.char.lower(column("words"))
        kept &= np.all([np.char.find(texts, word) >= 0 for word in words], axis=0)
    ranks = order[kept[order]]
    if listing.sort == "name":
        ranks = ranks[np.argsort(np.char.lower(column("name"))[ranks], kind="stable")]
    elif listing.sort != "rank":
        # Rejected pumps stay last: the smallest motor of all is on one that cannot do the duty.
        figures = column(listing.sort)[ranks] * (-1 if listing.sort in _LARGEST_FIRST else 1)
        ranks = ranks[np.lexsort((figures, verdicts[ranks] == "rejected"))]
    pages = max(1, math.ceil(len(ranks) / size))
    number = min(listing.page, pages - 1)
    return Page(
        ranks[number * size : (number + 1) * size].tolist(),
        {"all": len(verdicts), **{name: int((verdicts == name).sum()) for name in VERDICTS}},
        number * size + 1,
        len(ranks),
        number,
        pages,
    )
