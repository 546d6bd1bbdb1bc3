"""The pump that is already there, and what was read from its gauges and meters."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from selector.duty import fields
from selector.duty.fields import Part
from selector.duty.rivals import at_most_one
from selector.units import Quantity, parse_quantity


def _as_ratio(written: Any) -> Any:
    is_share = isinstance(written, str) and "%" in written
    return parse_quantity(written, "fraction").value if is_share else written


class Gauge(Part):
    pressure: fields.Pressure
    elevation: fields.Level | None = None  # on the datum of the levels; by default the pump's
    diameter: fields.Bore | None = None  # of the pipe at its tapping
    k: fields.Number = 0.0  # the losses between it and the pump

    @classmethod
    def expand(cls, value: Any) -> Any:
        return {"pressure": value}

    @model_validator(mode="after")
    def _has_its_bore(self) -> Self:
        if self.k and not self.diameter:
            raise ValueError("k needs the diameter of the pipe")
        return self


class Reading(Part):
    """What one pump's instruments showed at one time."""

    flow: fields.LowFlow | None = None
    head: fields.Head | None = None
    suction: Gauge | None = None
    discharge: Gauge | None = None
    past_valve: Gauge | None = None  # a gauge beyond the throttling valve
    input_power: fields.Power | None = None
    current: fields.Current | None = None
    voltage: fields.Voltage | None = None  # between two of the three phases
    power_factor: (
        Annotated[fields.Positive, Field(ge=0.1, le=1), BeforeValidator(_as_ratio)] | None
    ) = None
    speed: Annotated[Quantity, fields.Kinds(("fraction", "speed"), sign="positive")] | None = None
    running: fields.PumpCount | None = None  # pumps in parallel; by default the duty pumps

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not at_most_one(self, "head", "discharge"):
            raise ValueError("needs the discharge gauge, or the head")
        if self.past_valve and not self.discharge:
            raise ValueError("past_valve needs the discharge gauge, before the valve")
        at_most_one(self, "input_power", "current")
        clamp = self.current, self.voltage, self.power_factor
        if not self.input_power and any(clamp) and not all(clamp):
            raise ValueError("a clamp meter's reading needs current, voltage and power_factor")
        return self


class ExistingMotor(Part):
    power: fields.Power | None = None
    efficiency: fields.PositiveShare | None = None  # at the load of the readings
    transmission: fields.PositiveShare | None = None  # of a belt or a gear

    @classmethod
    def expand(cls, value: Any) -> Any:
        return {"power": value}


class OptionCosts(Part):
    """For the whole station."""

    trim: fields.Number | None = None
    drive: fields.Number | None = None


class Existing(Part):
    model: str | None = None  # in the catalog; the next four tell apart pumps of one model
    maker: str | None = None
    stages: fields.Count | None = None
    speed: fields.Speed | None = None
    frequency: fields.Frequency | None = None
    impeller: fields.Size | None = None
    motor: ExistingMotor = ExistingMotor()
    readings: Annotated[tuple[Reading, ...], Field(min_length=1, max_length=8)]
    costs: OptionCosts = OptionCosts()

    @model_validator(mode="after")
    def _flows_can_be_known(self) -> Self:
        if not self.model and not all(reading.flow for reading in self.readings):
            raise ValueError("a reading without a flow needs the pump's curve; give its model")
        return self
