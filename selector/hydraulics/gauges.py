"""What a pressure gauge and a clamp meter say of a running pump."""

import math
from dataclasses import dataclass
from typing import Any

from selector.hydraulics.friction import velocity_head


@dataclass(frozen=True)
class Tapping:
    """A gauge, in metres of the liquid. Its height is taken from the pump."""

    pressure_head: float  # above atmosphere
    height: float
    bore: float  # NaN if it is not known, and then the velocity head is left out
    k: float

    def head_at_pump(self, flow: Any, *, upstream: bool) -> Any:
        """The total head at the pump's flange, by Bernoulli's equation."""
        dynamic = 0.0 * flow if math.isnan(self.bore) else velocity_head(flow, self.bore)
        return self.pressure_head + self.height + dynamic * (1 - self.k if upstream else 1 + self.k)


def three_phase_power(current: float, voltage: float, power_factor: float) -> float:
    """Watts, from the current in one line and the voltage between two."""
    return math.sqrt(3) * voltage * current * power_factor
