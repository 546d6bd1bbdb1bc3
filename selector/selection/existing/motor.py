"""The existing pump's motor: between what it draws and what reaches the pump."""

import math
from dataclasses import dataclass, replace

from selector.duty.existing import ExistingMotor
from selector.engine.glossary import Scope
from selector.sizing.energy import usual_loss
from selector.sizing.situation import Situation

_ROUNDS = 25  # the loss changes slowly with the load, so repeating settles it


@dataclass(frozen=True)
class Motor:
    """Powers at the shaft are the pump's, after any belt or gear."""

    scope: Scope  # of the rules' figures for a motor of its size
    rating: float  # as stated; NaN where its size is only estimated
    transmission: float
    efficiency: float  # as stated, or NaN
    scale: float = 1.0  # on the usual losses, so that a stated efficiency holds at its load

    def _usual_loss(self, shaft_power: float, with_drive: bool) -> float:
        return float(usual_loss(self.scope, shaft_power / self.transmission, with_drive))

    def load(self, shaft_power: float) -> float:
        """The share of its rating that it carries."""
        return shaft_power / self.transmission / self.rating

    def input_for(self, shaft_power: float, with_drive: bool) -> float:
        """What it draws."""
        loss = self.scale * self._usual_loss(shaft_power, with_drive)
        return shaft_power / self.transmission + loss

    def shaft_for(self, input_power: float, with_drive: bool) -> float:
        """What reaches the pump, at a reading."""
        if self.efficiency > 0:
            return input_power * self._stated(with_drive) * self.transmission
        shaft = input_power
        for _ in range(_ROUNDS):
            shaft = max(input_power - self._usual_loss(shaft, with_drive), 0.0) * self.transmission
        return shaft

    def held_at(self, shaft_power: float, with_drive: bool) -> "Motor":
        """The motor whose losses, at this load, are those of its stated efficiency."""
        loss = shaft_power / self.transmission * (1 / self._stated(with_drive) - 1)
        scale = loss / self._usual_loss(shaft_power, with_drive)
        return self if math.isnan(scale) else replace(self, scale=scale)

    def _stated(self, with_drive: bool) -> float:
        return self.efficiency * (float(self.scope["drive_efficiency"]) if with_drive else 1.0)


def motor_of(
    situation: Situation, written: ExistingMotor, listed: float, speed: float, drawn: float
) -> Motor:
    """The motor as stated, or as the catalog has it, or else the size that carries `drawn`."""
    rating = written.power.value if written.power else listed
    scope = situation.scope_with(
        {"pump.motor_power": rating, "pump.speed": speed, "motor_needed": drawn}
    )
    transmission = written.transmission.value if written.transmission else 1.0
    return Motor(
        scope, rating, transmission, written.efficiency.value if written.efficiency else math.nan
    )
