"""Work a duty out into SI: the liquid, the flows, the system and the suction."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from selector.duty.flows import work_out_flows
from selector.duty.library import Library
from selector.duty.liquid import LiquidState, work_out_liquid
from selector.duty.load_profile import Loads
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
    needed_flow: float  # the peak flow before its design margin
    loads: Loads
    shut_in: bool  # at times nothing at all is drawn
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
    def system_head(self) -> float:
        """What the high curve asks of one pump at peak flow."""
        return float(self.system.head(self.pump_flow, self.in_parallel))

    @property
    def pump_head(self) -> float:
        """The head that one pump is selected for: the system's, with its design margin."""
        margin = self.duty.margins.head
        return self.system_head * (1 + margin.value if margin else 1)

    @property
    def head(self) -> float:
        """The head that the station is selected for."""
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
        return (source(self.weight) - self.drawdown - float(loss) + self.head) * self.weight

    @property
    def source_vapor_pressure(self) -> float:
        """The vapour pressure that NPSH counts. In a saturated vessel it is the vessel's own."""
        return self.source_absolute if self.source.saturated else self.liquid.vapor_pressure

    @property
    def level_known(self) -> bool:
        """Whether NPSH can be told. In a saturated vessel, a pressure stands for no level."""
        return bool(self.duty.suction.level) or (self.source_known and not self.source.saturated)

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
    def drawdown(self) -> float:
        """How far a well's level falls at peak flow."""
        return self.system.drawdown * self.flows["peak"]

    @property
    def inlet_depth(self) -> float:
        """How far an immersed inlet lies under the lowest level at rest; NaN if it is not told."""
        if stated := self.duty.suction.submergence:
            return stated.value
        return self.source.low_level if self.source.low_level > 0 else math.nan

    @property
    def npsh_available(self) -> float:
        """The lowest NPSH at peak flow."""
        return float(self.npsh_after(self.suction_loss))

    def fewest_running(self, station_flow: float) -> int:
        """The fewest pumps in parallel whose rated flows add up to a station flow."""
        return min(max(math.ceil(station_flow / self.pump_flow - 1e-9), 1), self.in_parallel)

    def npsh_after(self, loss: Any, immersed: Any = False, station_flow: Any = None) -> Any:
        """NPSH available at the low level, after a suction loss; by default at peak flow.

        A given figure is that at the peak flow's loss. An immersed pump has no lift, and where its
        depth is not told, it is taken to hang just under the level that it pumps down to.
        """
        fall = self.drawdown
        if fall and station_flow is not None:
            fall = self.system.drawdown * station_flow
        if given := self.duty.suction.npsh_available:
            return self.liquid.head_of(given) + (self.suction_loss + self.drawdown - fall - loss)
        level = depth = self.source.low_level - fall if self.level_known else math.nan
        if self.source_known or self.duty.suction.source in OPEN_SOURCES:
            depth = 0.0 if math.isnan(self.inlet_depth) else self.inlet_depth - fall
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
    _refuse_misfits(duty)
    flows = work_out_flows(duty, liquid, library, notes)
    peak, weight = flows.named["peak"], liquid.density * GRAVITY
    in_series = duty_pumps if duty.pumps.arrangement == "series" else 1
    in_parallel = duty_pumps // in_series
    medium = medium_of(duty, liquid, parameters, notes)
    piping = Piping(
        duty,
        library,
        liquid,
        medium,
        peak,
        in_parallel,
        lambda key: stated_at(key) or flows.needed,
        notes,
    )
    sides = piping.sides()
    elevation, guessed = pump_elevation(duty, parameters, notes)
    source, destination = surfaces(duty, liquid, atmosphere, elevation, library, notes)
    stated, route = None, None
    if destination is None:
        high, stated = stated_heads(piping, flows.needed)
        low = high
        if duty.static_head or duty.system_curve:
            low -= source.high_head(weight) - source.low_head(weight)
        if low < high:
            notes.add("The static head is taken to hold at the lowest suction level and pressure.")
    elif destination is source:
        high = low = liquid.head_of(duty.discharge.set_point if duty.discharge else None)
        route = work_out_route(duty, elevation, 0.0, parameters, notes)
    else:
        high = destination.high_head(weight) - source.low_head(weight)
        low = destination.low_head(weight) - source.high_head(weight)
        outlet = destination.high_level if duty.discharge and duty.discharge.level else None
        route = work_out_route(duty, elevation, outlet, parameters, notes)
    capacity = duty.suction.specific_capacity
    drawdown = 1 / capacity.value if capacity else 0.0
    conditions = Conditions(
        duty=duty,
        liquid=liquid,
        flows=flows.named,
        needed_flow=flows.needed,
        loads=flows.loads,
        shut_in=flows.shut_in,
        duty_pumps=duty_pumps,
        in_parallel=in_parallel,
        system=System(peak, high, low, medium, *sides, in_series, stated, drawdown=drawdown),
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


def _refuse_misfits(duty: Duty) -> None:
    """Keys that mean nothing in this duty, and would otherwise be passed over in silence."""
    if duty.pumps.rated_flow and duty.service != "fire":
        cause = "is the listed flow of a fire pump; give service: fire, or use flow.rated"
        raise duty.refusal("pumps.rated_flow", cause)
    if duty.pumps.low_flow == "sleep" and duty.discharge and duty.discharge.closed_loop:
        cause = "a closed loop cannot be fed from a pressure tank; choose bypass or none"
        raise duty.refusal("pumps.low_flow", cause)
    if duty.suction.specific_capacity and duty.suction.source not in (None, "well"):
        cause = f"belongs to a well, and the source is a {duty.suction.source}".replace("_", " ")
        raise duty.refusal("suction.specific_capacity", cause)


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
    if suction.specific_capacity:
        notes.add(
            "The suction level and any submergence are those of the well at rest. Its level falls "
            "in proportion to the flow, by ",
            (conditions.drawdown, "head"),
            " at the peak."
            if conditions.destination
            else " at the peak, which the given head is taken to include.",
        )
    if suction.npsh_available:
        if conditions.curve_known and not (suction.pipes or suction.loss or suction.equipment):
            notes.add("The given NPSH available is taken to hold at every flow.")
    elif conditions.level_known:
        if suction.level is None:
            notes.add("The suction pressure is taken to act at the level of the pump.")
        if not (suction.pipes or suction.loss or suction.equipment):
            notes.add("No suction piping is given, so NPSH available counts no suction loss.")
