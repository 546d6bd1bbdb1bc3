"""Liquids that one viscosity does not describe."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from selector.units import FOOT

_NEWTON_STEPS = 8


@dataclass(frozen=True)
class FlowLaw:
    """Herschel-Bulkley: stress = yield_stress + consistency * rate ** flow_index.

    An index of 1 is Bingham's law, and no yield stress the power law.
    """

    yield_stress: float
    consistency: float
    flow_index: float = 1.0

    def viscosity_at(self, shear_rate: Any) -> Any:
        """The apparent dynamic viscosity."""
        return (self.yield_stress + self.consistency * shear_rate**self.flow_index) / shear_rate


@dataclass(frozen=True)
class Stock:
    """A pulp's constants in Duffy's correlation, in the US units that they are published in.

    Up to the velocity K' C^sigma (ft/s), the loss is K V^alpha C^beta D^gamma in feet for each
    100 ft, with V in ft/s, the consistency C in per cent and D in inches.
    """

    k: float
    alpha: float
    beta: float
    gamma: float
    velocity_k: float
    sigma: float

    def gradient(self, speed: Any, diameter: float, consistency: float) -> Any:
        """Loss for each length of pipe. Past its highest velocity it stays level."""
        percent = 100 * consistency
        feet_a_second = np.minimum(speed / FOOT, self.velocity_k * percent**self.sigma)
        inches = 12 * diameter / FOOT
        return self.k * feet_a_second**self.alpha * percent**self.beta * inches**self.gamma / 100


def laminar_wall_stress(law: FlowLaw, speed: Any, diameter: float) -> Any:
    """The wall stress that drives laminar flow at a mean velocity.

    Solves the Herschel-Bulkley flow equation, which is Buckingham and Reiner's for an index of 1.
    """
    index, yield_stress = law.flow_index, law.yield_stress
    rate = np.maximum(8 * speed / diameter, 1e-12)
    excess = law.consistency * (rate * (3 * index + 1) / (4 * index)) ** index
    if not yield_stress:
        return excess
    # Newton's method on logarithms, where the equation is nearly a straight line.
    for _ in range(_NEWTON_STEPS):
        stress = yield_stress + excess
        plug = yield_stress / stress
        sheared = excess / stress
        shape = (
            sheared**2 / (3 * index + 1)
            + 2 * sheared * plug / (2 * index + 1)
            + plug**2 / (index + 1)
        )
        wall_rate = (excess / law.consistency) ** (1 / index)
        found = 4 * index * wall_rate * sheared * shape
        slope = sheared * (4 * wall_rate / found - 3)  # Rabinowitsch and Mooney
        excess = excess * (rate / found) ** (1 / slope)
    return yield_stress + excess


def power_law_reynolds(law: FlowLaw, speed: Any, diameter: float, density: float) -> Any:
    """Metzner and Reed's number, leaving the yield stress out."""
    stress = laminar_wall_stress(FlowLaw(0.0, law.consistency, law.flow_index), speed, diameter)
    return 8 * density * speed**2 / stress


def dodge_metzner(reynolds: Any, index: float) -> Any:
    """Darcy's factor of a power-law liquid in turbulent flow through a smooth pipe."""
    slope, offset = 4 / index**0.75, 0.4 / index**1.2
    root = np.full(np.shape(reynolds), 15.0)  # 1 / sqrt(Fanning's factor)
    for _ in range(_NEWTON_STEPS):
        residual = root - slope * np.log10(reynolds * root ** (index - 2)) + offset
        root = np.maximum(root - residual / (1 + slope * (2 - index) / (root * np.log(10))), 1.0)
    return 4 / root**2


@dataclass(frozen=True)
class Settling:
    """Solids that lie towards the bottom of a pipe, by the V50 model of Wilson and others."""

    carrier_density: float
    solids_density: float
    median_size: float
    exponent: float  # M: 1.7 for a narrow grading, less for a wide one
    share: float = 1.0  # of the solids' effect; less where they are fine, or held up

    @property
    def half_suspended(self) -> float:
        """V50, the velocity at which the liquid carries half of the solids' weight."""
        buoyed = max(self.solids_density / self.carrier_density - 1, 0.0)
        return float(3.93 * (1000 * self.median_size) ** 0.35 * (buoyed / 1.65) ** 0.45)

    def gradient(self, carrier_gradient: Any, speed: Any, density: float) -> Any:
        """Loss for each length of pipe as a head of the mixture, from that of the carrier."""
        gravity = density / self.carrier_density
        lying = np.minimum((self.half_suspended / np.maximum(speed, 1e-9)) ** self.exponent, 2.0)
        return (carrier_gradient + 0.22 * (gravity - 1) * lying * self.share) / gravity
