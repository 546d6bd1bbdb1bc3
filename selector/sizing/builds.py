"""The values that the rules judge of how catalog pumps are built."""

import math
from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import Any

import numpy as np

from selector.builds.flanges import read_flanges
from selector.builds.materials import read_materials
from selector.builds.seals import read_seal
from selector.duty.library import Library, LiquidEntry
from selector.engine.criteria import PLACEHOLDER
from selector.engine.glossary import Scope
from selector.engine.values import YES, Labels, flag
from selector.knowledge.enquiry import Enquiry, Request
from selector.sizing.materials import compatibility, standing


def build_values(scope: Scope, liquid: LiquidEntry | None, library: Library) -> dict[str, Any]:
    """Each is worked out on first use, and once for each text that the catalog has."""
    readers: list[tuple[str, Callable[[str], Mapping[str, Any]]]] = [
        ("pump.materials", cache(partial(_of_materials, liquid=liquid, library=library))),
        ("pump.seal", cache(partial(_of_seal, liquid=liquid, library=library))),
    ]
    flanges = {name: partial(_flanges, scope, name) for name in _of_flanges("")}
    return flanges | {
        name: partial(_by_text, scope, column, read, name)
        for column, read in readers
        for name in read("")
    }


def _flanges(scope: Scope, name: str) -> Any:
    columns = ("pump.built_to", "pump.materials")
    return np.fmax(*(_by_text(scope, column, _of_flanges, name) for column in columns))


def _by_text(scope: Scope, column: str, read: Callable[[str], Mapping[str, Any]], name: str) -> Any:
    texts = scope[column]
    if not isinstance(texts, Labels):
        return read(texts)[name]
    values = [read(text)[name] for text in texts.names]
    if isinstance(values[0], str):
        return Labels(texts.codes, tuple(values))
    return np.array(values).take(texts.codes)


def _of_materials(text: str, liquid: LiquidEntry | None, library: Library) -> dict[str, Any]:
    found = read_materials(text, library)
    casing, unsure = found.casing, bool(found.unread) or not found.whole
    base_metal = any(library.family_of(each.material).base_metal for each in found.wetted)
    # The impeller wears first; where it is not named, any main part may be it.
    impellers = [each for each in found.wetted if "impeller" in each.parts]
    worn = impellers or [each for each in found.wetted if each.parts != {"part"}]
    hard_wearing = any(library.family_of(each.material).hard_wearing for each in worn)
    return compatibility(found, liquid, library) | {
        "pump.casing": (casing and casing.casing) or "",
        "pump.casing_coldest": casing.coldest.value if casing and casing.coldest else math.nan,
        "pump.base_metal": flag(base_metal, unsure and not base_metal),
        "pump.hard_wearing": flag(hard_wearing, unsure and not hard_wearing),
    }


def _of_seal(text: str, liquid: LiquidEntry | None, library: Library) -> dict[str, Any]:
    seal = read_seal(text, library)
    # Its faces and elastomers are wetted too; a metal there may be the outer gland's.
    named = read_materials(text, library).wetted
    soft = (each for each in named if not library.family_of(each.material).metal)
    attacked = any(standing(each, liquid, library) == "attacked" for each in soft)
    return {
        "pump.seal_arrangement": seal.arrangement or "",
        "pump.seal_cooled": flag(seal.cooled),
        "pump.seal_attacked": flag(attacked),
    }


def _of_flanges(text: str) -> dict[str, Any]:
    return dict(zip(("pump.flange_class", "pump.flange_pn"), read_flanges(text), strict=True))


def build_to_order(enquiry: Enquiry, scope: Scope, count: int) -> Labels:
    """For each pump, the construction that an enquiry for its type would ask."""
    # Of the lines for one item, the last that holds speaks. One with no condition asks nothing.
    lines = [each for each in enquiry if each.entry.part == "construction" and each.when.names]
    speaking = {each.entry.item: np.full(count, -1) for each in lines}
    for at, line in sorted(enumerate(lines), key=lambda each: each[1].weight):
        speaking[line.entry.item][np.broadcast_to(line.when.evaluate(scope) == YES, count)] = at
    rows = np.column_stack([np.full(count, -1), *speaking.values()])
    builds, codes = np.unique(rows, axis=0, return_inverse=True)
    texts = (" ".join(_worded(lines[at], scope) for at in own if at >= 0) for own in builds)
    return Labels(codes.ravel(), tuple(texts))


def _worded(line: Request, scope: Scope) -> str:
    item, asks = line.entry.item.capitalize(), line.entry.asks
    if all(isinstance(scope.get(name), str) for name in PLACEHOLDER.findall(asks)):
        return f"{item}: {PLACEHOLDER.sub(lambda found: scope[found[1]], asks)}"
    return f"{item}: as on the enquiry sheet."
