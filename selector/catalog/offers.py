"""Keep apart the offers that share a model's name, and join the files that complete each other."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

import numpy as np

from selector.catalog.columns import PASCALS_PER_METRE
from selector.catalog.grouping import differ, extremes, firsts, group, shared
from selector.catalog.names import file_name
from selector.catalog.rows import Rows, with_texts
from selector.catalog.store import CatalogRules
from selector.hydraulics.roots import Array
from selector.tables.cells import last_where

_KEYS = ("speed", "stages", "frequency", "impeller", "viscosity")
_SERIES = ("head", "efficiency", "power", "input_power", "npshr")
_CAPACITIES = ("max_flow", "max_head", "displacement")
_MAKE = ("type", "materials", "seal")  # one curve may be offered in several of these
# Files that give other impellers of one pump agree on these.
_BUILD = (*_MAKE, "max_pressure", "max_temperature")


@dataclass(frozen=True)
class _Curve:
    keys: Array  # as _KEYS; NaN where the file does not say
    series: dict[str, Array]  # flows and values, as two rows


@dataclass(eq=False)
class _Share:
    """What one file says of one maker's model."""

    rows: Rows
    positions: Array

    def text(self, name: str) -> str:
        return next(filter(None, self.rows.text(name)[self.positions]), "")

    def stated(self, name: str) -> set[object]:
        if name in self.rows.texts:
            words = (
                text.lower().replace("_", " ") for text in self.rows.text(name)[self.positions]
            )
            return set(filter(None, words))
        values = self.rows.number(name)[self.positions]
        return {f"{value:.3g}" for value in values[~np.isnan(values)]}

    @cached_property
    def curves(self) -> list[_Curve]:
        def column(name: str) -> Array:
            return np.asarray(self.rows.number(name)[self.positions])

        one, flow = np.zeros(len(self.positions), int), column("flow")
        keys = np.array([shared(column(name), one, 1) for name in _KEYS])
        values = {name: column(name) for name in _SERIES}
        values["head"] = np.where(
            np.isnan(values["head"]), column("pressure") / PASCALS_PER_METRE, values["head"]
        )
        numbers, count = group(one, *keys)
        curves = []
        for own in (numbers == number for number in range(count)):
            points = {name: np.array([flow, ys])[:, own] for name, ys in values.items()}
            whole = {name: xy[:, ~np.isnan(xy.sum(axis=0))] for name, xy in points.items()}
            series = {name: xy[:, np.lexsort(xy[::-1])] for name, xy in whole.items() if xy.size}
            curves += [_Curve(keys[:, own.argmax()], series)] * bool(series)
        return curves

    @property
    def has_head(self) -> bool:
        return any("head" in curve.series for curve in self.curves)

    @property
    def is_pump(self) -> bool:
        """Whether it says what the pump delivers, and does not only add to that."""
        return self.has_head or any(map(self.stated, _CAPACITIES))


@dataclass(eq=False)
class _Offer:
    maker: str
    shares: list[_Share]
    doubts: list[str] = field(default_factory=list)


def with_offers(rows: Rows, rules: CatalogRules) -> Rows:
    """Give every row its maker and, where the maker does not tell offers apart, its `offer`.

    An offer is called after its file. The rows stay in their order, but those that could belong to
    any of several offers are taken out, and become an open point of each.
    """
    names = rows.text("model").codes.astype(int)
    rows = replace(rows, texts=dict(rows.texts))
    share, count = _shares(rows, names)
    first = firsts(share, count)
    # Two makers in one file are apart already.
    files = group(rows.text("document").codes[first], _cited(rows)[first])[0]
    low, high = extremes(files.astype(float), names[first], int(names.max()) + 1)
    if not (repeated := np.flatnonzero(differ(low, high)[names[first]])).size:
        return rows
    positions = np.split(np.argsort(share, kind="stable"), np.cumsum(np.bincount(share))[:-1])
    by_name: dict[int, list[_Share]] = {}
    for index in repeated[np.argsort(first[repeated])]:
        by_name.setdefault(names[first[index]], []).append(_Share(rows, positions[index]))
    models = [_offers(shares, rules) for shares in by_name.values()]
    placed = {share for offers in models for offer in offers for share in offer.shares}
    keep = np.ones(len(rows), bool)
    for unplaced in {share for shares in by_name.values() for share in shares} - placed:
        keep[unplaced.positions] = False
    rows = _written(rows, models)
    return rows if keep.all() else rows.take(keep)


def _cited(rows: Rows) -> Array:
    """The maker's file of each row. A row that was added by hand goes with the one above."""
    cited, starts = rows.text("source_file").codes, np.diff(rows.text("document").codes, prepend=-1)
    return np.asarray(cited[last_where((cited > 0) | (starts != 0))] if cited.any() else cited)


def _shares(rows: Rows, names: Array) -> tuple[Array, int]:
    """Number the shares. A maker that one file writes once for a model holds for all its rows."""
    files, count = group(names, rows.text("document").codes, _cited(rows))
    makers = rows.text("maker")
    if makers.codes.any() and not makers.codes.all():
        codes = shared(np.where(makers.codes > 0, makers.codes, np.nan), files, count)
        rows.texts["maker"] = makers.from_codes(
            np.nan_to_num(codes).astype(int), dtype=makers.dtype
        )
    return group(files, rows.text("maker").codes)


def _offers(shares: list[_Share], rules: CatalogRules) -> list[_Offer]:
    offers: list[_Offer] = []
    for share in sorted(shares, key=lambda each: (not each.has_head, not each.is_pump)):
        maker = share.text("maker")
        fitting = [offer for offer in offers if offer.maker == maker or not (maker and offer.maker)]
        if share.is_pump:
            fitting = [offer for offer in fitting if _completes(share, offer, rules)]
        fitting = [offer for offer in fitting if offer.maker == maker != ""] or fitting
        if len(fitting) > 1 and not share.has_head:
            for offer in fitting:
                offer.doubts.append(
                    f"{_label(share)} has figures for this model, but does not say for which offer"
                )
        elif len(fitting) == 1:
            fitting[0].shares.append(share)
            fitting[0].maker = fitting[0].maker or maker
        else:
            offers.append(_Offer(maker, [share]))
    return offers


def _completes(share: _Share, offer: _Offer, rules: CatalogRules) -> bool:
    """Whether a file gives the same curves as an offer has, or only others of the same pump."""

    def conflicts(names: tuple[str, ...], others: list[_Share]) -> bool:
        pairs = ((share.stated(name), other.stated(name)) for name in names for other in others)
        return any(own and its and own != its for own, its in pairs)

    if not share.has_head:
        return not conflicts(_CAPACITIES, [each for each in offer.shares if not each.has_head])
    slip, same_curve = (rules.parameters[f"data_same_{n}_tolerance"] for n in ("speed", "curve"))
    pairs = list(product(share.curves, (c for other in offer.shares for c in other.curves)))
    slack = np.array([slip, *[same_curve] * (len(_KEYS) - 1)])
    apart = [abs(own.keys - its.keys) > slack * own.keys for own, its in pairs]
    same = [pair for pair, keys in zip(pairs, apart, strict=True) if not keys.any()]
    if compared := list(_comparisons(same, same_curve)):
        return all(compared) and not conflicts(_MAKE, offer.shares)
    # A maker's name is not lent to a pump at another speed, which stands by itself.
    other_pump = all(keys[: _KEYS.index("impeller")].any() for keys in apart)
    lends_maker = share.text("maker") != offer.maker and other_pump
    return not (lends_maker or conflicts(_BUILD, offer.shares))


def _comparisons(pairs: list[tuple[_Curve, _Curve]], tolerance: float) -> Iterator[bool]:
    """For each quantity that two curves both give, whether they give it alike."""
    for own, its in pairs:
        for name in own.series.keys() & its.series.keys():
            fewer, more = sorted((own.series[name], its.series[name]), key=lambda xy: xy.size)
            flow_slack, slack = tolerance * abs(more).max(axis=1)
            inside = (
                more[0, 0] - flow_slack <= fewer[0, 0] <= fewer[0, -1] <= more[0, -1] + flow_slack
            )
            if fewer.shape == more.shape and np.allclose(fewer, more):
                yield True
            else:
                yield bool(inside and abs(np.interp(fewer[0], *more) - fewer[1]).max() <= slack)


def _label(share: _Share, length: int = 0) -> str:
    """Ever longer names for a share's file, until one tells it from the others."""
    document, cited = share.text("document"), share.text("source_file")
    name = file_name(document)
    return (cited or name, name, document, f"{document} {cited}".strip())[length]


def _written(rows: Rows, models: list[list[_Offer]]) -> Rows:
    changes: dict[str, list[tuple[Array, str]]] = {
        name: [] for name in ("maker", "offer", "type", "unread_limits")
    }
    for offers in models:
        makers = [offer.maker for offer in offers]
        unnamed = [
            o for o in offers if len(offers) > 1 and (makers.count(o.maker) > 1 or not o.maker)
        ]
        tried = ([_label(offer.shares[0], length) for offer in unnamed] for length in range(4))
        labels = max(tried, key=lambda each: len(set(each)))
        types = {share.text("type") for offer in offers for share in offer.shares} - {""}
        for offer in offers:
            own = np.concatenate([share.positions for share in offer.shares])
            changes["maker"].append((own, offer.maker))
            if offer in unnamed:
                changes["offer"].append((own, labels[unnamed.index(offer)]))
            if len(types) == 1 and not any(share.text("type") for share in offer.shares):
                changes["type"].append((own, min(types)))
            if offer.doubts:
                said = filter(None, [str(rows.text("unread_limits")[own[0]]), *offer.doubts])
                changes["unread_limits"].append((own[:1], "; ".join(said)))
    texts = {name: with_texts(rows.text(name), own) for name, own in changes.items() if own}
    return replace(rows, texts=rows.texts | texts)
