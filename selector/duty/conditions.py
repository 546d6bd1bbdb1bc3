"""Work a duty out into SI: the liquid, the flows, the system and the suction."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from selector.duty.flows import work_out_flows
from selector.duty.library import Library
from selector.duty.liquid import LiquidState, work_out_liquid
from selector.duty.medium import medium_of
from selector.duty.models import Duty
from selector.duty.notes import Notes
from selector.duty.piping import Piping
from selector.duty.route import work_out_route
from selector.duty.stated_heads import stated_heads
from selector.duty.surfaces import Surface, pump_elevation, surfaces
from selector.duty.system_models import OPEN_SOURCES
from selector.hydraulics.profile import Route
from selector.hydraulics.system import Summit, System
from selector.units import GRAVITY, STANDARD_ATMOSPHERE


@dataclass(frozen=True)
class Conditions:
    """A duty in SI, for one number of duty pumps. Unknown figures are NaN."""

    duty: Duty
    liquid: LiquidState
    flows: dict[str, float]  # of the station: minimum, average, maximum, peak, ultimate
    duty_pumps: int
    in_parallel: int
    system: System
    curve_known: bool
    atmosphere: float
    source: Surface
    destination: Surface | None
    source_known: bool
    elevation: float  # of the pump, on the duty's datum
    elevation_guessed: bool
    route: Route | None
    piping: Piping
    notes: Notes

    @property
    def source_absolute(self) -> float:
        """The lowest pressure on the source's surface."""
        return self.atmosphere + self.source.low_pressure

    @property
    def closed_loop(self) -> bool:
        return self.destination is self.source

    @property
    def weight(self) -> float:
        """Pressure for each metre of head."""
        return self.liquid.density * GRAVITY

    @property
    def boiling_head(self) -> float:
        """The gauge pressure at which the liquid boils, as a head."""
        return (self.liquid.vapor_pressure - self.atmosphere) / self.weight

    @property
    def pump_flow(self) -> float:
        """One pump's share of the peak flow."""
        return self.flows["peak"] / self.in_parallel

    @property
    def pump_head(self) -> float:
        """One pump's head at peak flow, on the high curve."""
        return float(self.system.head(self.pump_flow, self.in_parallel))

    @property
    def head(self) -> float:
        """The station's head at peak flow, on the high curve."""
        return self.pump_head * self.system.in_series

    @property
    def suction_pressure(self) -> float:
        """The highest gauge pressure at a pump's inlet, at rest."""
        return self.source.high_head(self.weight) * self.weight

    @property
    def discharge_pressure(self) -> float:
        """The highest gauge pressure at the station's outlet, at peak flow."""
        if self.destination is None:
            return self.suction_pressure + self.head * self.weight
        # Only in a loop does a higher suction raise the discharge too.
        source = self.source.high_head if self.closed_loop else self.source.low_head
        system = self.system
        loss = system.side_loss(system.suction, self.pump_flow, self.in_parallel, system.in_series)
        return (source(self.weight) - float(loss) + self.head) * self.weight

    @property
    def source_vapor_pressure(self) -> float:
        """The vapour pressure that NPSH counts. In a saturated vessel it is the vessel's own."""
        return self.source_absolute if self.source.saturated else self.liquid.vapor_pressure

    @property
    def npsh_over_surface(self) -> float:
        """The NPSH of an inlet just under the source's surface, before any loss."""
        dissolved = self.liquid.head_of(self.duty.suction.dissolved_gas)
        return (self.source_absolute - self.source_vapor_pressure) / self.weight - dissolved

    @property
    def suction_loss(self) -> float:
        """The loss before a pump's inlet at peak flow."""
        return float(self.system.side_loss(self.system.suction, self.pump_flow, self.in_parallel))

    @property
    def npsh_available(self) -> float:
        """The lowest NPSH at peak flow."""
        return float(self.npsh_after(self.suction_loss))

    def fewest_running(self, station_flow: float) -> int:
        """The fewest pumps in parallel whose rated flows add up to a station flow."""
        return min(max(math.ceil(station_flow / self.pump_flow - 1e-9), 1), self.in_parallel)

    def npsh_after(self, loss: Any, immersed: Any = False) -> Any:
        """NPSH available at the low level, after a suction loss.

        A given figure is that at the peak flow's loss. An immersed pump has no lift.
        """
        if given := self.duty.suction.npsh_available:
            return self.liquid.head_of(given) + (self.suction_loss - loss)
        suction = self.duty.suction
        level = depth = self.source.low_level if self.source_known else math.nan
        if self.source_known or suction.source in OPEN_SOURCES:
            depth = suction.submergence.value if suction.submergence else max(0.0, level)
        return self.npsh_over_surface + np.where(immersed, depth, level) - loss


def work_out(
    duty: Duty,
    library: Library,
    duty_pumps: int,
    stated_at: Callable[[str], float | None] = lambda _key: None,
) -> Conditions:
    """Work a duty out for a number of duty pumps.

    `stated_at` gives the station flow at which the figure of a dotted key holds, where that is
    not this duty's peak flow.
    """
    notes, parameters = Notes(), library.parameters
    atmosphere = _atmosphere(duty, notes)
    liquid = work_out_liquid(duty, library, atmosphere, notes)
    flows = work_out_flows(duty, liquid, notes)
    peak, weight = flows["peak"], liquid.density * GRAVITY
    in_series = duty_pumps if duty.pumps.arrangement == "series" else 1
    in_parallel = duty_pumps // in_series
    medium = medium_of(duty, liquid, parameters, notes)
    piping = Piping(
        duty, library, liquid, medium, peak, in_parallel, lambda key: stated_at(key) or peak, notes
    )
    sides = piping.sides()
    elevation, guessed = pump_elevation(duty, parameters, notes)
    source, destination = surfaces(duty, liquid, atmosphere, elevation, library, notes)
    stated, route = None, None
    if destination is None:
        high, stated = stated_heads(piping)
        low = high
        if duty.static_head or duty.system_curve:
            low -= source.high_head(weight) - source.low_head(weight)
        if low < high:
            notes.add("The static head is taken to hold at the lowest suction level and pressure.")
    elif destination is source:
        high = low = 0.0
        route = work_out_route(duty, elevation, 0.0, parameters, notes)
    else:
        high = destination.high_head(weight) - source.low_head(weight)
        low = destination.low_head(weight) - source.high_head(weight)
        outlet = destination.high_level if duty.discharge and duty.discharge.level else None
        route = work_out_route(duty, elevation, outlet, parameters, notes)
    conditions = Conditions(
        duty=duty,
        liquid=liquid,
        flows=flows,
        duty_pumps=duty_pumps,
        in_parallel=in_parallel,
        system=System(peak, high, low, medium, *sides, in_series, stated),
        curve_known=bool(destination or duty.static_head or duty.system_curve),
        atmosphere=atmosphere,
        source=source,
        destination=destination,
        source_known=bool(duty.suction.level or duty.suction.pressure),
        elevation=elevation,
        elevation_guessed=guessed,
        route=route,
        piping=piping,
        notes=notes,
    )
    conditions = _with_summits(conditions)
    if not conditions.head > 0:
        cause = f"the head comes to {conditions.head:.3g} m, so the peak flow needs no pump"
        raise duty.refusal("system_curve" if duty.system_curve else "discharge", cause)
    _note_suction(conditions)
    return conditions


def _atmosphere(duty: Duty, notes: Notes) -> float:
    if given := duty.site.atmospheric_pressure:
        return given.value
    if duty.site.altitude:
        from fluids.atmosphere import ATMOSPHERE_1976

        return float(ATMOSPHERE_1976(duty.site.altitude.value).P)
    if duty.suction.level or duty.suction.pressure:
        notes.add("The site is taken to be at sea level.")
    return STANDARD_ATMOSPHERE


def _with_summits(conditions: Conditions) -> Conditions:
    """On the high curve air is let in at a summit; on the low one a siphon draws over it."""
    route, source, weight = conditions.route, conditions.source, conditions.weight
    if route is None or not route.stated.any() or conditions.closed_loop:
        return conditions
    boiling = conditions.boiling_head
    summits = tuple(
        Summit(
            pipe=int(route.pipe[point]),
            share=float(route.share[point]),
            static_high=route.level[point] + max(boiling, 0.0) - source.low_head(weight),
            static_low=route.level[point] + boiling - source.high_head(weight),
            point=point,
        )
        for point in route.crests()
    )
    conditions.notes.add(
        "On the high curve the pump lifts the liquid over each summit, with equipment and "
        "fittings counted before it. On the low curve a siphon helps, down to the vapour pressure."
    )
    return replace(conditions, system=replace(conditions.system, summits=summits))


def _note_suction(conditions: Conditions) -> None:
    suction, notes = conditions.duty.suction, conditions.notes
    if suction.npsh_available:
        if conditions.curve_known and not (suction.pipes or suction.loss or suction.equipment):
            notes.add("The given NPSH available is taken to hold at every flow.")
    elif conditions.source_known:
        if suction.level is None:
            notes.add("The suction pressure is taken to act at the level of the pump.")
        if not (suction.pipes or suction.loss or suction.equipment):
            notes.add("No suction piping is given, so NPSH available counts no suction loss.")
