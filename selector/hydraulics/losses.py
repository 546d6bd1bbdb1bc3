"""Head lost in a pipe and its fittings, by whichever law the liquid follows."""

from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from selector.hydraulics import rheology
from selector.hydraulics.friction import (
    LAMINAR_UP_TO,
    TURBULENT_FROM,
    Pipe,
    darcy_factor,
    friction_loss,
    velocity,
    velocity_head,
)
from selector.hydraulics.rheology import FlowLaw, Settling, Stock
from selector.units import GRAVITY

Method = Literal[
    "hazen_williams",
    "darcy_weisbach",
    "given_factor",
    "laminar_flow_law",
    "turbulent_flow_law",
    "paper_stock",
    "settling_slurry",
]

# Tabulated loss coefficients hold from here, so Hooper's laminar term is counted from here down.
_FITTINGS_TURBULENT_FROM = 10_000.0


@dataclass(frozen=True)
class Medium:
    """What friction needs to know of a liquid."""

    viscosity: float  # kinematic; that of the carrier for stock and settling solids
    density: float = 1000.0
    law: FlowLaw | None = None
    stock: Stock | None = None
    solids: float = 0.0
    settling: Settling | None = None
    fittings_factor: float = 1.0


def pipe_loss(pipe: Pipe, flow: Any, medium: Medium) -> Any:
    """Loss along the wall and in the fittings."""
    return wall_loss(pipe, flow, medium) + fittings_loss(pipe, flow, medium)


def wall_loss(pipe: Pipe, flow: Any, medium: Medium) -> Any:
    """The largest loss among the methods that apply, which also finds the transition."""
    loss, *others = wall_losses(pipe, flow, medium).values()
    for other in others:
        loss = np.maximum(loss, other)
    return loss


def wall_losses(pipe: Pipe, flow: Any, medium: Medium) -> dict[Method, Any]:
    """The loss along the wall by each method that applies."""
    speed, length = velocity(flow, pipe.diameter), pipe.friction_length
    losses: dict[Method, Any] = {}
    law = None if medium.stock else medium.law
    if pipe.friction_factor is not None:
        losses["given_factor"] = friction_loss(pipe, flow, medium.viscosity)
    elif pipe.hazen_williams is not None:
        alone = replace(pipe, roughness=None)
        losses["hazen_williams"] = friction_loss(alone, flow, medium.viscosity)
    if pipe.roughness is not None and not law:
        alone = replace(pipe, hazen_williams=None, friction_factor=None)
        losses["darcy_weisbach"] = pipe.darcy_share * friction_loss(alone, flow, medium.viscosity)
    if law:
        stress = rheology.laminar_wall_stress(law, speed, pipe.diameter)
        losses["laminar_flow_law"] = stress_loss(pipe, stress, medium.density)
        factor = _turbulent_factor(pipe, speed, law, medium.density)
        slenderness = length / pipe.diameter
        losses["turbulent_flow_law"] = factor * slenderness * velocity_head(flow, pipe.diameter)
    if medium.stock:
        losses["paper_stock"] = length * medium.stock.gradient(speed, pipe.diameter, medium.solids)
    if medium.settling and length:
        losses["settling_slurry"] = length * _settling(pipe, flow, medium, medium.settling)
    return losses


def stress_loss(pipe: Pipe, stress: Any, density: float) -> Any:
    """The head that a wall stress takes: 4 stress L / (rho g D)."""
    return 4 * stress * pipe.friction_length / (density * GRAVITY * pipe.diameter)


def reynolds_number(pipe: Pipe, flow: Any, medium: Medium) -> Any:
    """With a flow law, Metzner and Reed's: that which makes the laminar factor 64 / Re."""
    speed = velocity(flow, pipe.diameter)
    if medium.law is None or medium.stock:
        return speed * pipe.diameter / medium.viscosity
    stress = rheology.laminar_wall_stress(medium.law, speed, pipe.diameter)
    return 8 * medium.density * speed**2 / stress


def fittings_loss(pipe: Pipe, flow: Any, medium: Medium) -> Any:
    """Hooper's two constants: (K + K1 / Re) velocity heads."""
    k = pipe.k * medium.fittings_factor
    if pipe.laminar_k:
        reynolds = np.maximum(reynolds_number(pipe, flow, medium), 1e-30)
        k = k + pipe.laminar_k * np.maximum(1 / reynolds - 1 / _FITTINGS_TURBULENT_FROM, 0)
    return k * velocity_head(flow, pipe.diameter)


def _turbulent_factor(pipe: Pipe, speed: Any, law: FlowLaw, density: float) -> Any:
    """Dodge and Metzner's factor, raised for roughness as Colebrook's is; none in laminar flow."""
    reynolds = rheology.power_law_reynolds(law, speed, pipe.diameter, density)
    turbulent = np.maximum(reynolds, TURBULENT_FROM)
    rough = darcy_factor(turbulent, (pipe.roughness or 0.0) / pipe.diameter)
    factor = rheology.dodge_metzner(turbulent, law.flow_index) * rough / darcy_factor(turbulent, 0)
    share = np.clip((reynolds - LAMINAR_UP_TO) / (TURBULENT_FROM - LAMINAR_UP_TO), 0, 1)
    laminar = 64 / LAMINAR_UP_TO
    return np.where(share > 0, laminar + share * (factor - laminar), 0.0)


def _settling(pipe: Pipe, flow: Any, medium: Medium, settling: Settling) -> Any:
    """The gradient, kept from rising as the flow falls, so that a pump has one operating point.

    Where it would fall it is level, and it passes through the peak flow's own loss.
    """

    def gradient(at: Any) -> Any:
        carrier = friction_loss(pipe, at, medium.viscosity) / pipe.friction_length
        return settling.gradient(carrier, velocity(at, pipe.diameter), medium.density)

    trials = np.geomspace(0.1, 12, 512) / velocity(1.0, pipe.diameter)
    least_ahead = np.append(np.minimum.accumulate(gradient(trials)[::-1])[::-1], np.inf)

    def rising(at: Any) -> Any:
        return np.minimum(gradient(at), least_ahead[np.searchsorted(trials, at)])

    if np.isnan(pipe.peak_flow):
        return rising(flow)
    at_peak = gradient(pipe.peak_flow)
    below = rising(flow) + at_peak - rising(pipe.peak_flow)
    return np.where(flow < pipe.peak_flow, below, np.maximum(rising(flow), at_peak))
