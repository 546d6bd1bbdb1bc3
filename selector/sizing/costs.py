"""Electricity a year and the cost of a station over its life."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from selector.duty.economics import Economics
from selector.duty.load_profile import Loads
from selector.engine.glossary import Scope
from selector.engine.values import YES
from selector.hydraulics.station import present_worth
from selector.sizing.energy import drive_is_flat, motor_is_flat, running_at
from selector.sizing.points import Fit, Points
from selector.sizing.situation import Situation
from selector.units import KILOWATT_HOUR


@dataclass(frozen=True)
class CostBasis:
    """The duty's economics, with the defaults filled in."""

    loads: Loads
    hours: float
    years: int
    discount_rate: float
    inflation: float
    energy_price: float
    installation: float
    maintenance: float

    @property
    def worth(self) -> float:
        """Today's worth of 1 a year."""
        return present_worth(self.years, self.discount_rate, self.inflation)


def cost_basis(situation: Situation) -> CostBasis | None:
    """The basis of costing, where the duty asks for costs."""
    conditions, scope = situation.conditions, situation.scope
    duty, notes, loads = conditions.duty, conditions.notes, conditions.loads
    if duty.economics is None and duty.existing is None and duty.rank_by != "life_cycle_cost":
        return None
    given = duty.economics or Economics()
    if not loads:
        name = "peak" if math.isnan(conditions.flows["average"]) else "average"
        loads = ((conditions.needed_flow if name == "peak" else conditions.flows[name], 1.0),)
        notes.add(f"Energy is reckoned at the {name} flow.")
    basis = CostBasis(
        loads,
        given.hours or scope["default_hours"],
        given.years or int(scope["default_years"]),
        given.discount_rate.value if given.discount_rate else scope["default_discount_rate"],
        given.inflation.value if given.inflation else 0.0,
        math.nan if given.energy_price is None else given.energy_price,
        given.installation_cost,
        given.maintenance_cost,
    )
    if not (given.hours and given.years and given.discount_rate):
        period = (
            f"Costs are for {basis.hours:g} hours a year over {basis.years} years, discounted at "
        )
        notes.add(period, (basis.discount_rate, "fraction"), ".")
    if given.energy_price is None:
        notes.add("No energy_price is given, so life-cycle costs are unknown.", prominent=True)
    _note_losses(situation)
    return basis


def _note_losses(situation: Situation) -> None:
    scope, notes = situation.scope, situation.conditions.notes
    has_drive = situation.holds("variable_speed")
    if motor_is_flat(situation):
        efficiency = scope["motor_efficiency"], "fraction"
        notes.add("Electric power is shaft power over a motor efficiency of ", efficiency, ".")
    else:
        losses = (
            "Motor and drive losses"
            if has_drive and not drive_is_flat(situation)
            else "Motor losses"
        )
        notes.add(f"{losses} go by size and load, for an IE3 or NEMA Premium motor.")
    if has_drive and drive_is_flat(situation):
        passed = scope["drive_efficiency"], "fraction"
        notes.add("The speed control is taken to pass ", passed, " of its power.")
    if situation.holds("lacks_set_point"):
        notes.add(
            "The loop has no set point, so its head falls to nothing with the flow, and the energy "
            "is the least that it could be. Give discharge.set_point.",
            prominent=True,
        )


def cost_values(situation: Situation, basis: CostBasis, fit: Fit, scope: Scope) -> dict[str, Any]:
    """Each pump's electricity a year and life-cycle cost, for the whole station.

    They are worked out on first use, since the losses wait for the motor that suits every case.
    """

    def energy(serve: Callable[[float], Points], with_drive: bool) -> Any:
        return sum(
            running_at(situation, scope, serve, flow, with_drive).input_power * share
            for flow, share in basis.loads
        ) * (basis.hours * 3600)

    def life_cycle_cost() -> Any:
        yearly = scope["pump.energy"] / KILOWATT_HOUR * basis.energy_price + basis.maintenance
        installation = np.where(scope["pump.existing"] == YES, 0.0, basis.installation)
        return scope["station_price"] + installation + yearly * basis.worth

    has_drive = situation.holds("variable_speed")
    values = {
        "pump.energy": partial(energy, fit.serve, has_drive),
        "pump.life_cycle_cost": life_cycle_cost,
    }
    if has_drive and fit.serve_unslowed:
        values["pump.fixed_speed_energy"] = partial(energy, fit.serve_unslowed, False)
    return values
