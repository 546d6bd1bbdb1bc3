"""The maker's curve of the existing pump, and the same pump as its readings find it."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from selector.catalog.store import Store
from selector.duty.existing import Existing
from selector.hydraulics.roots import Array
from selector.sizing.fitting import listed_scope
from selector.sizing.operation import Operation
from selector.sizing.rotodynamic import SERIES, select_curves
from selector.sizing.situation import Situation
from selector.sizing.trimming import trim

_SAMPLES = 121
_NOMINAL = 1.0  # stands for a diameter that nobody gives; a trim is then known only as a share


@dataclass(frozen=True)
class InstalledCurve:
    """One pump with the one impeller that it has."""

    situation: Situation
    store: Store
    impeller: float  # NaN if it is not known
    least_share: float  # of that diameter, to which its maker trims; NaN if it is not known
    share_of_largest: float

    @cached_property
    def operation(self) -> Operation:
        """Its curves on the duty's liquid."""
        scope = listed_scope(self.situation, self.store)
        return select_curves(self.situation, self.store, scope)[0]

    @property
    def speed(self) -> float:
        return float(self.store.pumps["speed"].iloc[0])

    @cached_property
    def line(self) -> tuple[Array, Array]:
        """Flows and heads along it, at full speed."""
        heads = self.operation.of(np.zeros(_SAMPLES, int)).curves["head"]
        flows = np.linspace(heads.start[0], heads.end[0], _SAMPLES)
        return flows, heads.at(flows)

    def at(self, flow: float, speed: float) -> tuple[float, float]:
        """The head and the shaft power at a flow and a share of speed; NaN off the curve."""
        slack = self.situation.scope["curve_end_slack"]
        head = self.operation.curves["head"].at(flow / speed, slack)
        power = self.operation.performance(flow / speed, head)[1]
        return float(head[0]) * speed**2, float(power[0]) * speed**3

    def as_found(
        self, head: float, power: float, motor: float, least_share: float = math.nan
    ) -> Store:
        """The pump with its head and power multiplied, which may be trimmed to `least_share`."""
        factors = {"head": head, "efficiency": head / power, "power": power, "input_power": power}
        series = {
            name: replace(each, y=each.y * factors[name], cubic=each.cubic * factors[name])
            if name in factors
            else each
            for name, each in self.store.series.items()
        }
        columns: dict[str, Any] = {"min_impeller": self.store.curves["impeller"] * least_share}
        if motor > 0:
            columns["motor_power"] = motor
        return Store(self.store.pumps.assign(**columns), self.store.curves, series)


def installed_curve(situation: Situation, existing: Existing, own: Store) -> InstalledCurve | None:
    """Cut a catalog's pump down to its installed impeller. None unless it has head curves."""
    if own.pumps["layout"].iloc[0] != "rotodynamic_curves" or own.pumps["unusable"].iloc[0]:
        return None
    conditions, listed = situation.conditions, own.curves["impeller"].to_numpy()
    largest, least = np.fmax.reduce(listed), float(own.pumps["min_impeller"].iloc[0])
    if math.isnan(least) and len(listed) > 1:
        least = np.fmin.reduce(listed)
    diameter = existing.impeller.value if existing.impeller else largest
    if diameter > largest * (1 + situation.scope["nominal_size_tolerance"]):
        cause = "is larger than any impeller that the catalog lists for this pump"
        raise conditions.duty.refusal("existing.impeller", cause)
    if diameter < largest * situation.scope["least_plausible_impeller"]:
        cause = "is far smaller than the impellers of this pump; check the figure and its unit"
        raise conditions.duty.refusal("existing.impeller", cause)
    if existing.impeller is None and len(listed) > 1:
        conditions.notes.add(
            "The existing pump is taken to have its largest impeller; give existing.impeller.",
            prominent=True,
        )
    wanted = np.fmin([diameter], largest)
    water = {name: own.series[name] for name in SERIES}
    duty = conditions.pump_flow, conditions.pump_head
    trimmed = trim(water, np.zeros(len(listed), int), listed, wanted, *duty, wanted)
    series = {name: each.take(trimmed.upper) for name, each in own.series.items()} | trimmed.series
    curves = own.curves.take(trimmed.upper).reset_index(drop=True)
    curves = curves.assign(impeller=np.nan_to_num(wanted, nan=_NOMINAL))
    store = Store(own.pumps.assign(min_impeller=np.nan), curves, series)
    share = float(np.nan_to_num(wanted[0] / largest, nan=1.0))
    return InstalledCurve(situation, store, float(wanted[0]), least / wanted[0], share)
