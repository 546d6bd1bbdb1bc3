"""Fit a whole catalog, group by group, and gather the values that the rules judge."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from selector.catalog.store import Store
from selector.engine.glossary import Scope
from selector.engine.values import YES, Labels, element, flag
from selector.hydraulics.roots import Array
from selector.sizing.builds import build_to_order, build_values
from selector.sizing.costs import CostBasis, cost_values
from selector.sizing.displacement import fit_displacement_ratings, fit_tables
from selector.sizing.one_machine import fit_curves_to_cases, share_gearing
from selector.sizing.points import TRICKLE, Fit
from selector.sizing.ratings import fit_rotodynamic_ratings
from selector.sizing.rotodynamic import fit_curves
from selector.sizing.situation import Situation
from selector.sizing.station import main_velocity, supply_intake

if TYPE_CHECKING:
    import pandas as pd

Fitter = Callable[[Situation, Store, Scope], Fit]
_FROM_RATED_POINT = {
    "pump.rated_head": "head",
    "pump.rated_speed": "speed",
    "pump.rated_power": "power",
    "pump.efficiency": "efficiency",
    "pump.npsh_required": "npsh_required",
    "pump.npsh_available": "npsh_available",
    "pump.acceleration_head": "acceleration_head",
    "pump.air_flow": "air_flow",
}


@dataclass(frozen=True)
class Group:
    """Pumps with the same kind of data, fitted together."""

    positions: Array  # in the catalog
    scope: Scope
    fit: Fit | None  # None for pumps without usable data
    cases: tuple["Group", ...] = ()  # the same pumps in each operating case
    impeller_case: Any = 0  # which sets each impeller: 0 is the duty itself, 1 its first case
    motor_case: Any = 0
    speed_case: Any = 0  # which sets the highest speed of each drive


def fit_catalog(situation: Situation, store: Store, basis: CostBasis | None) -> Iterator[Group]:
    """Fit every pump of a catalog."""
    whole = listed_scope(situation, store)
    fitters: list[tuple[Any, Fitter | None]] = [
        (whole["on_curves"], fit_curves),
        (whole["on_table"], fit_tables),
        (np.minimum(whole["on_ratings"], whole["rotodynamic"]), fit_rotodynamic_ratings),
        (np.minimum(whole["on_ratings"], whole["displacement"]), fit_displacement_ratings),
        (YES - whole["pump.usable"], None),
    ]
    for belongs, fitter in fitters:
        positions = np.flatnonzero(np.broadcast_to(belongs == YES, len(store.pumps)))
        if positions.size:
            members = store.take(positions)
            scope = whole if members is store else listed_scope(situation, members)
            yield _fit_group(situation, members, Group(positions, scope, None), fitter, basis)


def _fit_group(
    situation: Situation, store: Store, group: Group, fitter: Fitter | None, basis: CostBasis | None
) -> Group:
    """Fit the pumps to the duty and to each case, as the one machine that must serve them all."""
    scopes = [group.scope, *(listed_scope(case, store) for case in situation.cases)]
    each_case = list(zip((situation, *situation.cases), scopes, strict=True))
    impeller_case: Any = 0
    speed_case: Any = 0
    fits: list[Fit | None]
    if fitter is fit_curves and situation.cases:
        impeller_case, speed_case, shared = fit_curves_to_cases(store, each_case)
        fits = [*shared]
    else:
        fits = [fitter(case, store, scope) if fitter else None for case, scope in each_case]
    for (case, scope), fit in zip(each_case, fits, strict=True):
        if fit:
            _supply_fitted(case, scope, fit, basis if case is situation else None)
    if situation.cases and fitter in (fit_tables, fit_displacement_ratings):
        share_gearing(scopes)
    first, *cases = (Group(group.positions, *each) for each in zip(scopes, fits, strict=True))
    return replace(first, cases=tuple(cases), impeller_case=impeller_case, speed_case=speed_case)


def _supply_fitted(situation: Situation, scope: Scope, fit: Fit, basis: CostBasis | None) -> None:
    rated = fit.points["rated"]
    scope.supply({name: getattr(rated, figure) for name, figure in _FROM_RATED_POINT.items()})
    scope.supply(fit.values)
    scope.supply(_low_flow_values(situation, fit))
    supply_intake(scope, scope["pump.greatest_flow"])
    if situation.holds("on_and_off"):
        alone = fit.points.get("high_head", rated).flow
        flow = np.fmax(alone, situation.conditions.pump_flow) if fit.curves else rated.flow
        scope.supply({"piping.main_velocity": main_velocity(situation.conditions, flow)})
    if basis:
        scope.supply(cost_values(situation, basis, fit, scope))


def _low_flow_values(situation: Situation, fit: Fit) -> dict[str, Any]:
    """What the bypass takes at the lesser flows, and the least flow that a pump is run at."""
    values = {
        f"pump.{name}_bypass": fit.points[name].bypass
        for name in ("minimum", "average")
        if name in fit.points
    }
    if situation.holds("low_flow_relieved"):
        trickle = situation.conditions.pump_flow * TRICKLE
        least = fit.serve(trickle).flow
        values["pump.idle_flow"] = np.where(least > trickle, least, np.nan)
    return values


def listed_scope(situation: Situation, store: Store) -> Scope:
    """A scope with what the catalog and the types say of each pump, worked out on first use."""
    rules, pumps, liquid = situation.rules, store.pumps, situation.conditions.liquid
    types = _labels(pumps["type"])
    order = list(rules.types)
    codes = np.array([order.index(name) for name in types.names])[types.codes]
    values: dict[str, Any] = {
        name: partial(_of_types, column, codes, len(types.names) == 1)
        for name, column in type_values(situation).items()
    }
    columns = set(pumps.columns)
    for name, variable in rules.glossary.variables.items():
        column = name.removeprefix("pump.")
        if column != name and column in columns and name not in _FROM_RATED_POINT:
            values[name] = partial(_of_column, pumps, column, variable.kind)
    values["pump.max_viscosity"] = lambda: np.fmin(
        _of_column(pumps, "max_viscosity", "viscosity"),
        _of_column(pumps, "max_dynamic_viscosity", "viscosity") / liquid.density,
    )
    values["pump.double_acting"] = partial(_acts_twice, pumps)
    values["pump.usable"] = lambda: YES - _of_column(pumps, "unusable", "flag")
    scope = situation.scope_with(values)
    scope.supply(build_values(scope, liquid.entry, rules.library))
    scope.supply({"pump.to_order": partial(build_to_order, rules.enquiry, scope, len(pumps))})
    return scope


def type_values(situation: Situation) -> dict[str, Any]:
    """The `type.` variables over all types, with the duty's own choice among them."""
    rules, wanted = situation.rules, situation.conditions.duty.pumps.types
    chosen = np.array([not wanted or name in wanted for name in rules.types])
    return rules.type_columns | {"type.chosen": flag(chosen)}


def _labels(column: "pd.Series[Any]") -> Labels:
    codes, names = column.factorize()
    return Labels(codes, tuple(str(name) for name in names))


# A value that is the same for every pump is kept as one value, which lets rules skip whole arrays.
def _of_types(column: Any, codes: Array, one_type: bool) -> Any:
    if one_type:
        return element(column, codes[0])
    return Labels(codes, column.names) if isinstance(column, Labels) else column.take(codes)


def _acts_twice(pumps: "pd.DataFrame") -> Array:
    action = _labels(pumps["action"])
    return np.array([flag(name == "double", not name) for name in action.names]).take(action.codes)


def _of_column(pumps: "pd.DataFrame", name: str, kind: str) -> Any:
    column = pumps[name]
    if kind == "text":
        labels = _labels(column)
        return labels.names[0] if len(labels.names) == 1 else labels
    values = column.to_numpy()
    if kind == "flag":
        return flag(values) if values.any() != values.all() else flag(bool(values[0]))
    return np.nan if np.isnan(values).all() else values
