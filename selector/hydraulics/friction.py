"""A pipe, and its friction on a Newtonian liquid."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from selector.units import GRAVITY

LAMINAR_UP_TO = 2000.0
TURBULENT_FROM = 3000.0


@dataclass(frozen=True)
class Pipe:
    """A run of pipe, with one of the three ways to its friction."""

    length: float
    diameter: float
    k: float = 0.0
    per_pump: bool = False
    roughness: float | None = None
    hazen_williams: float | None = None
    friction_factor: float | None = None
    darcy_share: float = 1.0  # of the loss by roughness, where that is only a floor
    laminar_k: float = 0.0  # Hooper's first constant, summed over the fittings
    equivalent_length: float = 0.0
    share: float = 1.0  # of the station's flow, after what is drawn off
    peak_flow: float = math.nan
    when_new: "Pipe | None" = None  # where its friction is given as a range; this one is old
    name: str = ""
    material: str | None = None
    wall: float = math.nan
    modulus: float = math.nan
    rating: float = math.nan  # its pressure class

    @property
    def friction_length(self) -> float:
        return self.length + self.equivalent_length

    def flow_at(self, pump_flow: Any, running: Any) -> Any:
        """Its flow, with `running` pumps in parallel."""
        return pump_flow if self.per_pump else pump_flow * running * self.share


def velocity(flow: Any, diameter: Any) -> Any:
    """Mean velocity in a full round pipe."""
    return flow / (np.pi / 4 * diameter**2)


def darcy_factor(reynolds: Any, relative_roughness: float) -> Any:
    """Darcy's factor (four times Fanning's): 64/Re, Colebrook's, and a straight line between."""
    turbulent = np.maximum(reynolds, TURBULENT_FROM)
    rough, viscous = relative_roughness / 3.7, 2.51 / turbulent
    root = -2 * np.log10(rough + 7 * viscous)  # 1/sqrt(f), refined by Newton's method
    for _ in range(3):
        inner = rough + viscous * root
        root = root - (root + 2 * np.log10(inner)) / (1 + 2 / np.log(10) * viscous / inner)
    share = np.clip((reynolds - LAMINAR_UP_TO) / (TURBULENT_FROM - LAMINAR_UP_TO), 0, 1)
    laminar = 64 / np.clip(reynolds, 1e-30, LAMINAR_UP_TO)
    return laminar + share * (root**-2 - laminar)


def pipe_factor(pipe: Pipe, flow: Any, viscosity: float) -> Any:
    """The pipe's Darcy factor at a flow: the given one, or from its roughness."""
    if pipe.friction_factor is not None:
        return pipe.friction_factor
    reynolds = velocity(flow, pipe.diameter) * pipe.diameter / viscosity
    return darcy_factor(reynolds, (pipe.roughness or 0.0) / pipe.diameter)


def hazen_williams_loss(flow: Any, length: float, diameter: float, coefficient: float) -> Any:
    """h = 10.67 L Q^1.852 / (C^1.852 D^4.871), in m and m3/s. For water only."""
    return 10.67 * length * (flow / coefficient) ** 1.852 / diameter**4.871


def velocity_head(flow: Any, diameter: float) -> Any:
    """V^2 / 2g."""
    return velocity(flow, diameter) ** 2 / (2 * GRAVITY)


def friction_loss(pipe: Pipe, flow: Any, viscosity: float) -> Any:
    """Loss along the wall. With both a coefficient and a roughness, the larger of the two."""
    loss = 0.0
    if pipe.hazen_williams is not None:
        loss = hazen_williams_loss(flow, pipe.friction_length, pipe.diameter, pipe.hazen_williams)
        if pipe.roughness is None:
            return loss
    slenderness = pipe.friction_length / pipe.diameter
    darcy = pipe_factor(pipe, flow, viscosity) * slenderness * velocity_head(flow, pipe.diameter)
    return np.maximum(loss, darcy * (pipe.darcy_share if pipe.hazen_williams else 1))


def bore_for_gradient(flow: float, gradient: float, viscosity: float, roughness: float) -> float:
    """The bore in which a flow loses this much head for each metre, by Darcy and Weisbach."""
    bore = math.sqrt(flow)
    for _ in range(20):  # the factor changes little with the bore, so this settles quickly
        factor = float(darcy_factor(velocity(flow, bore) * bore / viscosity, roughness / bore))
        bore = (8 * factor * flow**2 / (math.pi**2 * GRAVITY * gradient)) ** 0.2
    return bore
