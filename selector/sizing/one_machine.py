"""What the operating cases of one pump share: its impeller, drive, hand valve or gearing."""

from collections.abc import Sequence

import numpy as np

from selector.catalog.store import Store
from selector.engine.glossary import Scope
from selector.engine.values import Labels, flag
from selector.hydraulics.roots import Array
from selector.sizing.points import Fit
from selector.sizing.rotodynamic import fit_curves, select_curves
from selector.sizing.situation import Situation


def fit_curves_to_cases(
    store: Store, each_case: Sequence[tuple[Situation, Scope]]
) -> tuple[Array, Array, list[Fit]]:
    """For each pump, the places of the cases that set its impeller and its speed; and the fits."""
    needed = [select_curves(case, store, scope)[1].impeller for case, scope in each_case]
    # Single precision, so that a case with the duty's own head does not take the credit.
    setter = np.argmax(np.nan_to_num(needed).astype(np.float32), axis=0)
    wanted = np.fmax.reduce(needed)
    fits = [fit_curves(case, store, scope, wanted) for case, scope in each_case]
    speeds = np.broadcast_arrays(*(fit.values["pump.drive_speed"] for fit in fits))
    if np.any((fastest := np.max(speeds, axis=0)) > 1):
        fits = [fit_curves(case, store, scope, wanted, fastest) for case, scope in each_case]
    names = (f"the case '{case.case}'" if case.case else "the duty itself" for case, _ in each_case)
    setters = Labels(setter, tuple(names))
    for fit, own in zip(fits, needed, strict=True):
        fit.values["pump.impeller_enlarged"] = flag(wanted > own * (1 + 1e-6))
        fit.values["pump.impeller_set_by"] = setters
    _share_valve([case for case, _ in each_case], fits)
    return setter, np.argmax(np.array(speeds, np.float32), axis=0), fits


def _share_valve(cases: Sequence[Situation], fits: Sequence[Fit]) -> None:
    """A hand valve is set once, so it takes no more than the tightest case can spare."""
    resistances = [
        np.maximum(fit.points["rated"].head - case.conditions.system_head, 0)
        / case.conditions.pump_flow**2
        for case, fit in zip(cases, fits, strict=True)
    ]
    for case, fit in zip(cases, fits, strict=True):
        fit.values["pump.valve_head"] = np.fmin.reduce(resistances) * case.conditions.pump_flow**2


def share_gearing(scopes: list[Scope]) -> None:
    """One gearing serves the fastest case, so a slower case's torque counts at that speed."""
    fastest = np.fmax.reduce([scope["pump.rated_speed"] for scope in scopes])
    for scope in scopes:
        gain = np.fmax(fastest / scope["pump.rated_speed"], 1.0)
        scope.supply({"pump.greatest_power": scope["pump.greatest_power"] * gain})
