"""What a duty says of how its pumps are run, as values for the rules."""

import math
from typing import Any

from selector.duty.conditions import Conditions
from selector.engine.values import flag


def running_values(conditions: Conditions) -> dict[str, Any]:
    """The duty's variables of rules/operation.yaml."""
    duty, liquid, delivery = conditions.duty, conditions.liquid, conditions.destination
    pumps, discharge = duty.pumps, duty.discharge
    pressed = delivery is not None and not conditions.closed_loop and delivery.high_pressure > 0
    held = conditions.system.static_high if conditions.curve_known else conditions.head
    return {
        "low_flow": pumps.low_flow or "unstated",
        "shut_in": flag(conditions.shut_in),
        "alternates": flag(pumps.alternate),
        "fire_rating": liquid.flow_of(pumps.rated_flow)
        if pumps.rated_flow
        else conditions.needed_flow / conditions.in_parallel,
        "system_head": conditions.system_head,
        "set_point": liquid.head_of(discharge.set_point)
        if discharge and discharge.set_point
        else math.nan,
        "delivers_to_open": flag(
            bool(delivery and discharge and discharge.level and discharge.destination != "pipe")
            and not pressed
        ),
        "delivery_pressure.low": delivery.low_pressure if delivery and pressed else math.nan,
        "delivery_pressure.high": delivery.high_pressure if delivery and pressed else math.nan,
        "resting_pressure": (conditions.source.low_head(conditions.weight) + held)
        * conditions.weight,
        "well.inlet_depth": conditions.inlet_depth if conditions.drawdown else math.nan,
        "well.drawdown": conditions.drawdown or math.nan,
    }
