"""Decide which rows make up which candidate."""

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from selector.catalog.columns import KEYS, MEASURES, is_limit
from selector.catalog.findings import Log
from selector.catalog.grouping import differ, extremes, firsts, group, marked, one_each, shared
from selector.catalog.rows import Rows, categorical
from selector.catalog.store import CatalogRules
from selector.errors import InputError, Problem, nearest
from selector.hydraulics.roots import Array

_CANDIDATE_KEYS = ("stages", "speed", "frequency")


@dataclass(frozen=True)
class Candidates:
    """Up to `keys`, the arrays go by row; from `first` on, by candidate."""

    pump: Array
    model: Array
    displacement: Array
    usable: Array  # False where it is not known which curve the row is on
    model_wide: Array  # the row describes all the candidates of its model
    keys: dict[str, Array]  # with blanks filled where the model has one value
    first: Array
    models: Array
    makers: pd.Categorical
    types: pd.Categorical

    def __len__(self) -> int:
        return len(self.first)

    def of_model(self, position: int) -> range:
        """All the candidates of a row's model."""
        model = self.model[position]
        return range(*np.searchsorted(self.models, [model, model + 1]))

    def limit(self, rules: CatalogRules, name: str) -> Array:
        """A parameter for each candidate: its type's own where the rules have one."""
        general = rules.parameters[name]
        values = [rules.parameters.get(f"{name}_{t}", general) for t in self.types.categories]
        return np.take(np.array(values, dtype=float), self.types.codes)


def find_candidates(rows: Rows, rules: CatalogRules, log: Log) -> Candidates:
    names = rows.text("model").codes.astype(int)
    makers = rows.text("maker")
    model, model_count = group(names, makers.codes, rows.text("offer").codes)
    types = _types(rows, rules, model, model_count)
    families = np.array([rules.families.get(name) == "displacement" for name in types.categories])
    displacement = families[types.codes][model]

    keys = {name: rows.number(name) for name in KEYS}
    usable = np.ones(len(rows), bool)
    usable[[fault.position for fault in rows.faults if fault.field in KEYS]] = False
    impossible = {name: _impossible(name, keys[name]) for name in KEYS if name in rows.numbers}
    for name, wrong in impossible.items():
        if wrong.any():
            usable &= ~wrong
            keys[name] = np.where(wrong, np.nan, keys[name])
    given = [name for name in _CANDIDATE_KEYS if name in rows.numbers]
    for name in given:
        if np.isnan(keys[name]).any():
            others = [keys[other] for other in given if other != name]
            keys[name] = shared(keys[name], *group(model, *others))
            keys[name] = shared(keys[name], model, model_count)

    deciding = {name: keys[name] for name in given}
    if displacement.any():
        for name in set(given) - {"frequency"}:
            deciding[name] = np.where(displacement, np.nan, keys[name])
    lacking = {
        name: blank & marked(model[~blank], model_count)[model]
        for name, values in deciding.items()
        if (blank := np.isnan(values)).any()
    }
    vague = np.any([np.zeros(len(rows), bool), *lacking.values()], axis=0)
    model_wide = vague & ~(usable & _has_performance(rows)) if vague.any() else vague
    model_wide &= marked(model[~model_wide], model_count)[model]
    pump, count = _numbered(model, list(deciding.values()), model_wide)
    first = firsts(np.where(model_wide, count, pump), count + 1)[:count]
    found = Candidates(
        pump, model, displacement, usable, model_wide, keys, first, model[first],
        makers[first], types[model[first]],
    )  # fmt: skip
    for name, blank in lacking.items():
        for position in one_each(np.flatnonzero(blank & ~model_wide), pump):
            message = (
                f"{log.row(position).capitalize()} gives no {name}, but the model has more than "
                f"one; write the {name} on each row."
            )
            log.add("error", pump[position], position, message)
            log.unusable.add(int(pump[position]))
    for name, wrong in impossible.items():
        for position in one_each(np.flatnonzero(wrong), pump):
            value = log.show(rows.numbers[name][position], name)
            message = (
                f"Rows with {name} {value} are set aside: it is impossible ({log.row(position)})."
            )
            log.add("error", pump[position], position, message)
    _log_faults(rows, found, log)
    return found


def _impossible(name: str, values: Array) -> Array:
    return np.asarray((values <= 0) | ((values % 1 > 0) if name == "stages" else False))


def _has_performance(rows: Rows) -> Array:
    names = ("flow", "head", "pressure", "max_flow", "max_head")
    return np.asarray(np.any([~np.isnan(rows.number(name)) for name in names], axis=0))


def _numbered(model: Array, keys: list[Array], model_wide: Array) -> tuple[Array, int]:
    """Number the candidates. A row for the whole model is filed under its first candidate."""
    if not model_wide.any():
        return group(model, *keys)
    own = ~model_wide
    pump = np.zeros(len(model), int)
    pump[own], count = group(model[own], *(key[own] for key in keys))
    lowest = np.full(model.max() + 1, count)
    np.minimum.at(lowest, model[own], pump[own])
    pump[model_wide] = lowest[model[model_wide]]
    return pump, count


def type_id(text: str, rules: CatalogRules) -> str | None:
    """Return the id of a type written as `End suction`, `end-suction pump` or `OH1`."""
    spaced = " ".join(re.findall(r"[^\W_]+", text.lower()))
    for name in (text.lower(), spaced, re.sub(r" pumps?$", "", spaced)):
        for spelling in (name, name.replace(" ", "_"), name.replace(" ", "-")):
            if spelling in rules.families:
                return spelling
            if spelling in rules.other_names:
                return rules.other_names[spelling]
    return None


def unknown_type(text: str, rules: CatalogRules) -> tuple[str, str]:
    """The cause and the advice of a problem."""
    hint = nearest(text.replace(" ", "_"), [*rules.families, *rules.other_names])
    return f"'{text[:60]}' is not a pump type{hint}", "" if hint else known_types(rules)


def known_types(rules: CatalogRules) -> str:
    return f"the types are {', '.join(sorted(rules.families))}"


def _types(rows: Rows, rules: CatalogRules, model: Array, count: int) -> pd.Categorical:
    """Each model's type id."""

    def problem(position: int, *said: str) -> Problem:
        return Problem(str(rows.text("file")[position]), f"row {rows.row_numbers[position]}", *said)

    written = rows.text("type")
    ids = [type_id(text, rules) if text else "" for text in written.categories]
    first = firsts(written.codes, len(ids))
    problems = [
        problem(position, *unknown_type(text, rules))
        for text, found, position in zip(written.categories, ids, first, strict=True)
        if found is None and position < len(rows)
    ]
    if problems:
        raise InputError(*problems)
    types = categorical(written.codes, [found or "" for found in ids])
    low, high = extremes(np.where(types.codes > 0, types.codes, np.nan), model, count)
    wrong = np.flatnonzero(np.isnan(low) | differ(low, high))
    for index, position in zip(
        wrong, firsts(model, count)[wrong] if wrong.size else (), strict=True
    ):
        cause = "has no type"
        if not np.isnan(low[index]):
            both = types.categories[[int(low[index]), int(high[index])]]
            cause = f"has two types, {' and '.join(both)}; give each pump its own name"
        problems.append(problem(position, f"model '{rows.text('model')[position]}' {cause}"))
    if problems:
        raise InputError(*problems)
    return pd.Categorical.from_codes(low.astype(int), dtype=types.dtype)


def _log_faults(rows: Rows, candidates: Candidates, log: Log) -> None:
    for fault in rows.faults:
        position, name = fault.position, fault.field
        pumps = [candidates.pump[position]]
        if name not in (*KEYS, *MEASURES):  # it may have been meant for the whole model
            pumps = list(candidates.of_model(position))
        start = f"In {log.row(position)}, column '{fault.heading}': {fault.message}"
        for pump in pumps:
            if not name:
                log.add("warning", pump, position, fault.message[0].upper() + fault.message[1:])
            elif is_limit(name):
                log.add("error", pump, position, f"{start}; the pump is not judged without it.")
                log.unusable.add(int(pump))
            elif name in (*KEYS, *MEASURES):
                what = "row" if name in KEYS else "figure"
                log.add("error", pump, position, f"{start}; the {what} is set aside.")
            else:
                log.add("warning", pump, position, f"{start}; it is taken as not given.")
