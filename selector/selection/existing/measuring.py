"""From one reading to an operating point, with the error that its instruments may have."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from selector.duty.existing import Gauge, Reading
from selector.errors import InputError
from selector.hydraulics.gauges import Tapping, three_phase_power
from selector.selection.existing.curve import InstalledCurve
from selector.sizing.situation import Situation
from selector.units import Quantity

_OF_FLOW = Callable[[Any], Any]


@dataclass(frozen=True)
class Measured:
    """One pump's point, in SI, with NaN for what is not known. Errors are shares, either way."""

    key: str
    metered: bool
    flow: float
    flow_ends: tuple[float, float]
    head: float
    head_error: float
    speed: float  # as a share of the curve's
    running: int
    input_power: float
    power_error: float
    system_head: float  # as a gauge past the valve shows it
    npsh_available: float  # as the suction gauge shows it
    npsh_error: float  # in metres

    @property
    def flow_error(self) -> float:
        return (self.flow_ends[1] - self.flow_ends[0]) / 2 / self.flow if self.flow else 0.0


def is_tachometer(speed: Quantity) -> bool:
    """Whether a speed is the shaft's, and not a drive's share or frequency."""
    return speed.kind == "speed" and speed.unit.text.lower() not in ("hz", "hertz")


@dataclass(frozen=True)
class Instruments:
    """Works out one reading."""

    situation: Situation
    curve: InstalledCurve | None
    reading: Reading
    key: str

    def measure(self) -> Measured:
        """Raises InputError where the reading contradicts itself."""
        reading, conditions, scope = self.reading, self.situation.conditions, self.situation.scope
        head_at, error = self._head()
        speed = self._speed()
        flow = conditions.liquid.flow_of(reading.flow)
        ends = flow * (1 - scope["flow_meter_error"]), flow * (1 + scope["flow_meter_error"])
        if reading.flow is None and self.curve:
            flow, ends = self._flow_on(self.curve, head_at, error, speed)
        # Without a flow, the velocity heads are those of the duty's.
        through = conditions.pump_flow if math.isnan(flow) else flow
        head = float(head_at(through))
        if not head > 0:
            raise self._refusal(
                "the discharge gauge shows no more than the suction; "
                "are the two swapped, or is one absolute?"
            )
        power, power_error = self._input_power()
        return Measured(
            key=self.key,
            metered=reading.flow is not None,
            flow=flow,
            flow_ends=ends,
            head=head,
            head_error=error / head,
            speed=speed,
            running=self._running,
            input_power=power,
            power_error=power_error,
            system_head=head - self._valve_head(through, error),
            npsh_available=self._npsh(through),
            npsh_error=self._inlet()[1] if reading.suction else math.nan,
        )

    @property
    def _running(self) -> int:
        return self.reading.running or self.situation.conditions.in_parallel

    def _refusal(self, cause: str, key: str = "") -> InputError:
        return self.situation.conditions.duty.refusal(
            ".".join(filter(None, (self.key, key))), cause
        )

    def _tapping(self, gauge: Gauge, name: str) -> Tapping:
        conditions = self.situation.conditions
        pressure = gauge.pressure.value - (
            conditions.atmosphere if gauge.pressure.unit.absolute else 0
        )
        if pressure + conditions.atmosphere <= 0:
            raise self._refusal("is below a perfect vacuum; check its unit", f"{name}.pressure")
        height = gauge.elevation.value - conditions.elevation if gauge.elevation else 0.0
        # Only the discharge gauge of a pump down a well can be far from it, and then above it.
        furthest = self.situation.scope["furthest_gauge"]
        if height < -furthest or (name == "suction" and height > furthest):
            cause = (
                f"lies {abs(height):.3g} m from the pump; give it on the datum of pumps.elevation"
            )
            raise self._refusal(cause, f"{name}.elevation")
        bore = gauge.diameter.value if gauge.diameter else math.nan
        return Tapping(pressure / conditions.weight, height, bore, gauge.k)

    def _gauge_error(self, tapping: Tapping) -> float:
        scope, weight = self.situation.scope, self.situation.conditions.weight
        least = scope["least_gauge_error"] / weight
        return float(max(abs(tapping.pressure_head) * scope["gauge_error"], least))

    def _head(self) -> tuple[_OF_FLOW, float]:
        """The head as a function of the flow, and its error in metres."""
        reading, conditions = self.reading, self.situation.conditions
        if reading.discharge is None:
            head = conditions.liquid.head_of(reading.head)
            return lambda flow: head + 0 * flow, head * self.situation.scope["gauge_error"]
        outlet = self._tapping(reading.discharge, "discharge")
        inlet_at, inlet_error = self._inlet()
        both = [reading.discharge, reading.suction or reading.discharge]
        if not all(gauge.diameter for gauge in both):
            conditions.notes.add("A gauge without a diameter is taken to have no velocity head.")
        if not all(gauge.elevation for gauge in both):
            conditions.notes.add("A gauge without an elevation is taken to be level with the pump.")
        error = math.hypot(self._gauge_error(outlet), inlet_error)
        return lambda flow: outlet.head_at_pump(flow, upstream=False) - inlet_at(flow), error

    def _inlet(self) -> tuple[_OF_FLOW, float]:
        conditions = self.situation.conditions
        if self.reading.suction:
            inlet = self._tapping(self.reading.suction, "suction")
            return lambda flow: inlet.head_at_pump(flow, upstream=True), self._gauge_error(inlet)
        if not conditions.source_known:
            raise self._refusal("needs the suction gauge too, or the duty's suction level")
        system, weight = conditions.system, conditions.weight
        low, high = conditions.source.low_head(weight), conditions.source.high_head(weight)
        conditions.notes.add(
            "A reading without a suction gauge takes the middle of the duty's suction levels."
        )

        def from_source(flow: Any) -> Any:
            lost = system.side_loss(system.suction, np.maximum(flow, 1e-9), self._running)
            return (low + high) / 2 - lost - system.drawdown * flow * self._running

        return from_source, (high - low) / 2

    def _valve_head(self, flow: float, error: float) -> float:
        if not (self.reading.past_valve and self.reading.discharge):
            return math.nan
        before = self._tapping(self.reading.discharge, "discharge")
        after = self._tapping(self.reading.past_valve, "past_valve")
        if math.isnan(after.bore) or math.isnan(before.bore):
            flow = 0.0  # the pipe is taken to keep its size
        taken = before.head_at_pump(flow, upstream=False) - after.head_at_pump(flow, upstream=False)
        if taken < -2 * error:
            raise self._refusal(
                "shows more than the discharge gauge; are the two swapped?", "past_valve"
            )
        return float(max(taken, 0.0))

    def _npsh(self, flow: float) -> float:
        conditions = self.situation.conditions
        if self.reading.suction is None:
            return math.nan
        inlet = self._tapping(self.reading.suction, "suction")
        return float(inlet.head_at_pump(flow, upstream=True) - conditions.boiling_head)

    def _speed(self) -> float:
        written = self.reading.speed
        if written is None or written.kind == "fraction":
            share = written.value if written else 1.0
        elif is_tachometer(written):
            existing = self.situation.conditions.duty.existing
            stated = existing.speed.value if existing and existing.speed else math.nan
            share = written.value / (
                self.curve.speed if self.curve and self.curve.speed > 0 else stated
            )
        else:
            share = written.value / self.situation.scope["frequency"]
        if math.isnan(share):
            raise self._refusal(
                "the full speed or mains frequency is not known; give it in %", "speed"
            )
        if (
            not self.situation.scope["least_plausible_speed"]
            <= share
            <= self.situation.scope["most_plausible_speed"]
        ):
            raise self._refusal(
                f"is {share:.0%} of full speed; check the figure and its unit", "speed"
            )
        return float(share)

    def _input_power(self) -> tuple[float, float]:
        reading, scope = self.reading, self.situation.scope
        if reading.input_power:
            return reading.input_power.value, scope["power_meter_error"]
        if reading.current and reading.voltage and reading.power_factor:
            clamp = reading.current.value, reading.voltage.value, reading.power_factor
            return three_phase_power(*clamp), scope["clamp_meter_error"]
        return math.nan, math.nan

    def _flow_on(
        self, curve: InstalledCurve, head_at: _OF_FLOW, error: float, speed: float
    ) -> tuple[float, tuple[float, float]]:
        """Where the curve has this head, and the span of flows that the errors leave."""
        flows, heads = curve.line[0] * speed, curve.line[1] * speed**2
        spare = heads - head_at(flows)
        doubt = np.hypot(error, heads * self.situation.scope["curve_error"])
        possible = flows[np.abs(spare) <= doubt]
        if spare.max() < 0 and not possible.size:
            raise self._refusal(
                "its head is above the whole curve of the pump; "
                "check the model, its impeller and the gauges"
            )
        if spare[-1] > 0:  # below the curve's end: worn, or run out past it
            return math.nan, (math.nan, math.nan)
        last = int(np.flatnonzero(spare >= 0)[-1]) if spare.max() >= 0 else int(spare.argmax())
        pair = slice(last, last + 2)
        flow = float(np.interp(0, -spare[pair], flows[pair]))
        return flow, (float(possible.min(initial=flow)), float(possible.max(initial=flow)))
