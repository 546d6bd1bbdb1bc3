"""Gather the figures that describe a whole pump, from whichever rows they stand on."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from selector.catalog.candidates import Candidates
from selector.catalog.columns import FIGURES, PASCALS_PER_METRE, SINGLE_MEASURES, is_limit
from selector.catalog.findings import Log
from selector.catalog.grouping import differ, each, extremes, firsts
from selector.catalog.rows import Rows, categorical
from selector.catalog.store import CatalogRules
from selector.hydraulics.roots import Array

# These change with speed and stages, so one candidate's figure is not lent to another.
_OWN = (
    "max_flow", "min_flow", "max_head", "min_head",
    "duty_flow", "duty_head", "motor_power", *SINGLE_MEASURES,
)  # fmt: skip
_MAY_BE_ZERO = (
    "min_head",
    "min_flow",
    "min_speed",
    "max_solids_size",
    "max_lift",
    "rod_diameter",
    "price",
)
_CAPACITIES = ("max_flow", "displacement", "bore", "pitch_diameter", "gear_module", "eccentricity")


def gather_figures(rows: Rows, found: Candidates, on_curve: Array, log: Log) -> dict[str, Array]:
    """Return each figure by candidate. `on_curve` marks the rows that are points of a curve."""
    columns = {name: rows.numbers[name] for name in FIGURES if name in rows.numbers}
    for name in SINGLE_MEASURES:
        if name in columns:
            columns[name] = np.where(on_curve, np.nan, columns[name])
    own_displacement = found.displacement[found.first]
    if "stages" in rows.numbers and own_displacement.any():
        columns["stages"] = np.where(found.displacement, found.keys["stages"], np.nan)
    rated = found.displacement & ~on_curve & ~np.isnan(rows.number("max_flow"))
    if rated.any():  # a rated flow is that at the speed beside it
        stated = rows.number("max_speed")
        columns["max_speed"] = np.where(rated & np.isnan(stated), rows.number("speed"), stated)
    figures = {name: np.full(len(found), np.nan) for name in (*FIGURES, "stages")}
    for name, values in columns.items():
        positions = np.flatnonzero(~np.isnan(values) & found.usable)
        if positions.size:
            positions = _possible(name, values, positions, found, log)
            figures[name] = _gather(name, values, positions, found, log)
    for name in ("speed", "stages"):
        kept = figures.get(name, np.nan)
        figures[name] = np.where(own_displacement, kept, found.keys[name][found.first])
    figures["frequency"] = found.keys["frequency"][found.first]
    from_head = own_displacement & np.isnan(figures["max_pressure"])
    figures["max_pressure"][from_head] = figures["max_head"][from_head] * PASCALS_PER_METRE
    return figures


def _possible(name: str, values: Array, positions: Array, found: Candidates, log: Log) -> Array:
    given = values[positions]
    wrong = given < 0 if name in _MAY_BE_ZERO else given <= 0
    if name.endswith("efficiency"):
        wrong = (given > 1) | (given <= 0.01)
    elif name in ("turndown", "cylinders"):
        wrong = (given < 1) | ((given % 1 > 0) & (name == "cylinders"))
    for position in positions[wrong]:
        outcome = "the pump is not judged without it" if is_limit(name) else "it is set aside"
        figure = f"{name} of {log.show(values[position], name)}"
        message = f"The {figure} is impossible ({log.row(position)}); {outcome}."
        for pump in [found.pump[position]] if name in _OWN else found.of_model(position):
            log.add("error", pump, position, message)
            if is_limit(name):
                log.unusable.add(int(pump))
    return np.asarray(positions[~wrong])


def _spans(
    name: str, values: Array, positions: Array, found: Candidates
) -> tuple[Array, Array, Callable[[int, float], int]]:
    """Each candidate's lowest and highest value, and a way to find the row of one."""
    own = positions[~found.model_wide[positions]]
    low, high = extremes(values[own], found.pump[own], len(found))
    lent = positions[found.model_wide[positions]] if name in _OWN else positions
    lent_low, lent_high = extremes(values[lent], found.model[lent], int(found.models[-1]) + 1)
    lacking = np.isnan(low)
    low = np.where(lacking, lent_low[found.models], low)
    high = np.where(lacking, lent_high[found.models], high)
    places: dict[tuple[int, float], int] = {}

    def place(pump: int, value: float) -> int:
        if not places:
            keys = zip(found.model[positions].tolist(), values[positions].tolist(), strict=True)
            places.update(reversed(list(zip(keys, positions.tolist(), strict=True))))
        return places[int(found.models[pump]), float(value)]

    if name not in _OWN and not is_limit(name):
        # Where a model's variants each have a price or weight, one that has none has none.
        unstated = lacking & differ(low, high)
        low[unstated] = high[unstated] = np.nan
    return low, high, place


def _gather(name: str, values: Array, positions: Array, found: Candidates, log: Log) -> Array:
    low, high, place = _spans(name, values, positions, found)
    lower_is_safer = name.startswith("max_") or name in ("turndown", "efficiency")
    higher_is_safer = name.startswith("min_") or name in ("npshr", "power", "price", "lead_time")
    chosen = high if higher_is_safer else low.copy()
    for pump in each(differ(low, high)):
        first, second = place(pump, low[pump]), place(pump, high[pump])
        if not (lower_is_safer or higher_is_safer):
            chosen[pump] = np.nan
        outcome = "neither is used" if np.isnan(chosen[pump]) else "the less favourable is used"
        message = (
            f"The {name} is {log.show(low[pump], name)} in {log.row(first)} but "
            f"{log.show(high[pump], name)} in {log.row(second)}; {outcome}. "
            "If these are different pumps, give each its own model name."
        )
        grave = is_limit(name) or name in (*SINGLE_MEASURES, "displacement")
        log.add("error" if grave else "warning", pump, max(first, second), message)
    return chosen


def gather_text(name: str, rows: Rows, found: Candidates, log: Log) -> pd.Categorical:
    """Return a text column by candidate; blank where its rows disagree."""
    texts = rows.text(name)
    positions = np.flatnonzero(texts.codes)
    low, high, place = _spans(name, texts.codes.astype(float), positions, found)
    for pump in each(high > low):
        first, second = place(pump, low[pump]), place(pump, high[pump])
        message = (
            f"The {name} column has '{texts[first]}' in {log.row(first)} but '{texts[second]}' in "
            f"{log.row(second)}; neither is used. If these are different pumps, give each its own "
            "model name."
        )
        log.add("warning", pump, second, message)
    return pd.Categorical.from_codes(np.where(low == high, low, 0).astype(int), dtype=texts.dtype)


def gather_list(name: str, rows: Rows, found: Candidates) -> pd.Categorical:
    """Return all that a column says of each candidate's model, in the order of the rows."""
    texts = rows.text(name)
    positions = np.flatnonzero(texts.codes)
    # Each speed of a model may come from a page of its own.
    by_candidate = name.startswith("source_")
    owners = (found.pump if by_candidate else found.model)[positions]
    pairs = pd.unique(owners.astype(np.int64) * len(texts.categories) + texts.codes[positions])
    known = texts.categories.tolist()
    said: dict[int, list[str]] = {}
    for pair in pairs.tolist():
        said.setdefault(pair // len(known), []).append(known[pair % len(known)])
    codes = np.zeros(len(found), int)
    codes[list(said)] = np.arange(len(said)) + 1
    mark = ", " if name == "source_page" else "; "
    joined = ["", *(mark.join(own) for own in said.values())]
    return categorical(codes if by_candidate else codes[found.models], joined)


def check_figures(
    figures: dict[str, Array], found: Candidates, rated: Array, rules: CatalogRules, log: Log
) -> None:
    """Hold figures against each other. `rated` marks the candidates that have no curves."""
    for low, high in (("min_flow", "max_flow"), ("min_speed", "max_speed")):
        for pump in each(figures[low] > figures[high]):
            first = found.first[pump]
            message = (
                f"The {low} of {log.show(figures[low][pump], low)} is above the {high} of "
                f"{log.show(figures[high][pump], high)} ({log.row(first)})."
            )
            log.add("error", pump, first, message)
            log.unusable.add(int(pump))
    swept = figures["displacement"] * figures["max_speed"]
    share = figures["max_flow"] / swept
    factor = rules.parameters["data_swept_flow_factor"]
    for pump in each((share > factor) | (share < 1 / factor)):
        first = found.first[pump]
        message = (
            f"The max_flow is {log.show(figures['max_flow'][pump], 'flow')}, but displacement "
            f"times max_speed is {log.show(swept[pump], 'flow')} ({log.row(first)}); "
            "check the units."
        )
        log.add("warning", pump, first, message, suspects=("max_flow", "displacement"))
    for name in ("speed", "max_speed"):
        for pump in each(figures[name] > rules.parameters["data_speed_limit"]):
            first = found.first[pump]
            figure = f"{name} of {log.show(figures[name][pump], name)}"
            log.add("warning", pump, first, f"The {figure} is beyond belief ({log.row(first)}).")
    sized = np.any([~np.isnan(figures[name]) for name in _CAPACITIES], axis=0)
    sized |= ~found.displacement[found.first] & ~np.isnan(figures["max_head"])
    for pump in each(rated & ~sized):
        if pump not in log.unusable:
            first = found.first[pump]
            message = (
                "It has no flow with a head or pressure, and no max_flow or displacement "
                f"({log.row(first)})."
            )
            log.add("error", pump, first, message)
            log.unusable.add(int(pump))


def note_repeats(rows: Rows, found: Candidates, on_curve: Array, log: Log) -> None:
    """Point out ratings that are listed more than once."""
    positions = np.flatnonzero(~on_curve & ~np.isnan(rows.number("max_flow")))
    pumps = found.pump[positions]
    first = firsts(pumps, len(found))
    troubled = {entry.pump for entry in log.entries}
    for index in each(first[pumps] != np.arange(len(pumps))):
        if pumps[index] not in troubled:
            earlier, position = positions[first[pumps[index]]], positions[index]
            message = (
                f"{log.row(position).capitalize()} repeats {log.row(earlier)}; they are merged."
            )
            log.add("warning", pumps[index], position, message, harmless=True)
