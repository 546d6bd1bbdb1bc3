"""Build the array store from a catalog's rows, checking the data on the way."""

from typing import Any

import numpy as np
import pandas as pd

from selector.catalog.candidates import Candidates, find_candidates, type_id
from selector.catalog.columns import DESCRIPTIONS, KEYS, LISTS
from selector.catalog.displacement import displacement_curves
from selector.catalog.findings import Log
from selector.catalog.grouping import each, marked, one_each
from selector.catalog.offers import with_offers
from selector.catalog.points import Family
from selector.catalog.printed_checks import check_against_printed
from selector.catalog.ratings import (
    check_figures,
    gather_figures,
    gather_list,
    gather_text,
    note_repeats,
)
from selector.catalog.rotodynamic import rotodynamic_curves
from selector.catalog.rows import Rows, categorical
from selector.catalog.store import CatalogRules, Finding, Store
from selector.display import Display
from selector.hydraulics.curves import Curves
from selector.hydraulics.roots import Array

_SERIES = ("head", "efficiency", "power", "input_power", "npshr", "flow", "air_flow")


def build_store(rows: Rows, rules: CatalogRules, display: Display) -> tuple[Store, list[Finding]]:
    rows = with_offers(_with_range_ends(rows, rules), rules)
    log = Log(rows, display)
    found = find_candidates(rows, rules, log)
    has_flow = ~np.isnan(rows.number("flow"))
    has_head = ~(np.isnan(rows.number("head")) & np.isnan(rows.number("pressure")))
    if (lone := _lone_points(rows, found, has_flow & has_head)).any():
        has_flow, has_head = has_flow & ~lone, has_head & ~lone
    on_curve = np.where(found.displacement, has_head, has_flow)
    _report_half_points(found, np.where(found.displacement, has_flow, has_head) & ~on_curve, log)
    points = on_curve & found.usable & ~found.model_wide
    turning, displacing = (
        np.flatnonzero(points & (found.displacement == d)) for d in (False, True)
    )
    families = {
        "head": rotodynamic_curves(rows, found, turning, rules, log),
        "flow": displacement_curves(rows, found, displacing, rules, log),
    }
    curves, series = _usable_curves(families)

    count = len(found)
    listed = marked(found.pump[has_flow & has_head], count)
    log.unusable.update(np.flatnonzero(listed & ~marked(curves["pump"].to_numpy(), count)).tolist())
    figures = gather_figures(rows, found, on_curve & listed[found.pump], log)
    check_figures(figures, found, ~listed, rules, log)
    check_against_printed(figures, curves, series["head"], found, rules, log)
    texts = {name: gather_text(name, rows, found, log) for name in DESCRIPTIONS}
    texts |= {name: gather_list(name, rows, found) for name in LISTS}
    note_repeats(rows, found, on_curve, log)
    for pump in each(texts["unread_limits"].codes):
        message = f"It is conditional, as a point is open: {texts['unread_limits'][pump]}."
        log.add("warning", pump, found.first[pump], message, harmless=True)

    layouts = ["ratings", "rotodynamic_curves", "displacement_curves"]
    pumps: dict[str, Any] = {
        "maker": found.makers,
        "model": rows.text("model")[found.first],
        "offer": rows.text("offer")[found.first],
        "document": rows.text("document")[found.first],
        "position": found.first,
        "type": found.types,
        "layout": categorical(listed * (1 + found.displacement[found.first]), layouts),
        "file": rows.text("file")[found.first],
        "row": rows.row_numbers[found.first],
        **texts,
        "generic": np.asarray(texts["generic"].categories == "yes")[texts["generic"].codes],
        **figures,
        "data_error": log.summary("error", count),
        "data_warning": log.summary("warning", count),
        "unusable": marked(np.array(list(log.unusable), dtype=int), count),
    }
    return Store(pd.DataFrame(pumps), curves, series), log.findings()


def _with_range_ends(rows: Rows, rules: CatalogRules) -> Rows:
    """A range of flow with a range of head gives the two ends of a rotodynamic pump's curve."""
    if not {"min_flow", "max_flow", "min_head", "max_head"} <= rows.numbers.keys():
        return rows
    figures, types, models = rows.numbers, rows.text("type"), rows.text("model").codes
    displacing = [
        rules.families.get(type_id(t, rules) or "") == "displacement" for t in types.categories
    ]
    ranged = (figures["min_flow"] < figures["max_flow"]) & (
        figures["min_head"] < figures["max_head"]
    )
    ranged &= ~np.isin(
        models, models[np.take(displacing, types.codes) | ~np.isnan(rows.number("flow"))]
    )
    own = rows.take(ranged)
    keys = {name: values for name, values in own.numbers.items() if name in KEYS}
    ends = [
        Rows(own.row_numbers, keys | {"flow": own.numbers[q], "head": own.numbers[h]}, own.texts)
        for q, h in (("min_flow", "max_head"), ("max_flow", "min_head"))
    ]
    return Rows.join([rows, *ends])


def _lone_points(rows: Rows, found: Candidates, points: Array) -> Array:
    """One point is no curve. A pump that also has both its maxima is judged by those."""
    if not {"max_flow", "max_head"} <= rows.numbers.keys():
        return np.zeros(0, bool)
    count = len(found)
    rated = np.bincount(found.pump[points], minlength=count) == 1
    for name in ("max_flow", "max_head"):
        rated &= marked(found.pump[~np.isnan(rows.numbers[name])], count)
    return np.asarray(points & rated[found.pump] & ~found.displacement)


def _report_half_points(found: Candidates, halves: Array, log: Log) -> None:
    positions = np.flatnonzero(halves & found.usable)
    unread = [fault.position for fault in log.rows.faults if fault.field]
    positions = positions[~np.isin(positions, unread)]
    for position in one_each(positions, found.pump):
        given, lacking, rating = (
            ("flow", "pressure", "max_flow")
            if found.displacement[position]
            else ("head", "flow", "max_head")
        )
        message = (
            f"A {given} with no {lacking} is not used ({log.row(position)}); "
            f"if it is a rating, put it under {rating}."
        )
        log.add("warning", found.pump[position], position, message)


def _usable_curves(families: dict[str, Family]) -> tuple[pd.DataFrame, dict[str, Curves]]:
    """Join the families' curves that still have their main series, in order of pump."""
    kept = [np.flatnonzero(family.series[main].present) for main, family in families.items()]
    parts = list(zip(families.values(), kept, strict=True))
    pump = np.concatenate([family.pump[rows] for family, rows in parts])
    order = np.argsort(pump, kind="stable")
    columns = {"pump": pump[order]}
    for key in ("impeller", "speed", "viscosity"):
        columns[key] = np.concatenate([family.keys[key][rows] for family, rows in parts])[order]
    places = np.split(np.argsort(order), [len(kept[0])])
    series = {}
    for name in _SERIES:
        joined = Curves.empty(len(pump))
        for (family, rows), place in zip(parts, places, strict=True):
            if name in family.series and family.series[name].present.any():
                own = family.series[name].take(rows)
                joined = own if len(rows) == len(pump) else joined.replaced(place, own)
        series[name] = joined
    return pd.DataFrame(columns), series
