"""A pump that a document shows at several supply voltages is one pump."""

import re
from collections import defaultdict

import numpy as np

from selector.catalog.rotodynamic import heads
from selector.catalog.rows import Rows
from selector.catalog.statements import LeftOut, models_of
from selector.catalog.store import CatalogRules
from selector.tables.cells import Location

_AT_VOLTAGE = re.compile(r"(.+?)[ ,(]+(\d+) ?V(?:olts?)? ?(?:[AD]C)?\)?", re.IGNORECASE)


def without_lower_supplies(
    rows: Rows, file: str, rules: CatalogRules
) -> tuple[Rows, list[LeftOut]]:
    """A lower voltage only slows an impeller, and a selection calculates that.

    Versions with one curve for different mains all stay. So do a displacement pump's, whose flow
    at another voltage cannot be calculated.
    """
    in_file, supplies = np.asarray(rows.text("document") == file), defaultdict(list)
    for model in models_of(rows):
        if found := _AT_VOLTAGE.fullmatch(model):
            own = in_file & np.asarray(rows.text("model") == model)
            if any(
                rules.families.get(name) == "rotodynamic" for name in set(rows.text("type")[own])
            ):
                supplies[found[1]].append((int(found[2]), model, own))
    keep, left_out, head = np.ones(len(rows), bool), [], heads(rows)
    slower = 1 - rules.parameters["sheet_supply_tolerance"]
    for versions in supplies.values():
        (_, highest, its), *others = sorted(versions, key=lambda each: -each[0])
        for _, model, own in others:
            if np.fmax.reduce(head[own]) < slower * np.fmax.reduce(head[its]):
                keep &= ~own
                why = "it is the same pump, slowed by a lower voltage"
                left_out.append(LeftOut(Location(file, place=model), why, {highest: ""}))
    return rows if keep.all() else rows.take(keep), left_out
