"""The duty as the user writes it. Quantities keep their text, so a duty saves back unchanged."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import AliasChoices, ConfigDict, Field, PrivateAttr, field_validator, model_validator

from selector.documents import Document
from selector.duty import fields
from selector.duty.economics import Economics
from selector.duty.existing import Existing
from selector.duty.fields import LISTED, WORD, Part
from selector.duty.liquid_model import Liquid
from selector.duty.point_tables import SystemCurve
from selector.duty.system_models import Discharge, Pipe, Suction, is_above
from selector.errors import InputError
from selector.units import Quantity

Need = Literal["self_priming", "metering", "sanitary", "dry_running", "smooth_flow", "sealless"]
Control = Literal["fixed", "variable_speed", "throttled"]
LowFlow = Literal["bypass", "sleep", "none"]
PROPERTIES = get_args(fields.Property)
_FLOW_NAMES = {"normal": "average", "rated": "peak"}  # as process data sheets call them


def _with_other_names(schema: dict[str, Any]) -> None:
    schema["properties"] |= {other: schema["properties"][own] for other, own in _FLOW_NAMES.items()}


class Flows(Part):
    """Flows of the whole station."""

    model_config = ConfigDict(json_schema_extra=_with_other_names)

    minimum: fields.LowFlow | None = None
    average: fields.Flow | None = Field(None, validation_alias=AliasChoices("average", "normal"))
    maximum: fields.Flow | None = None
    peak: fields.Flow | None = Field(None, validation_alias=AliasChoices("peak", "rated"))
    ultimate: fields.Flow | None = None

    @classmethod
    def expand(cls, value: Any) -> Any:
        return {"peak": value}

    @model_validator(mode="before")
    @classmethod
    def _named_once(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        data = {key: flow for key, flow in data.items() if flow or key not in _FLOW_NAMES}
        for other, own in _FLOW_NAMES.items():
            if other in data and data.get(own):
                raise ValueError(f"{other} is another name for {own}; give only one of them")
        return data

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if not (self.peak or self.maximum or self.average):
            raise ValueError("needs a peak flow")
        given = [(name, flow) for name, flow in self if flow]
        for position, (name, flow) in enumerate(given):
            for later_name, later in given[position + 1 :]:
                if is_above(flow, later):
                    raise ValueError(f"{name} ({flow.text}) is above {later_name} ({later.text})")
        return self


class Dosing(Part):
    dose: fields.PositiveShare
    basis: Annotated[Literal["volume", "liquid_weight", "dry_weight"], WORD]
    water_flow: Flows
    concentration: fields.PositiveShare | None = None

    @model_validator(mode="after")
    def _has_concentration(self) -> Self:
        if self.basis == "dry_weight" and self.concentration is None:
            raise ValueError("a dose by dry_weight needs the solution's concentration")
        return self


class Heat(Part):
    """A heat load that the flow is to carry."""

    load: fields.HeatLoad
    temperature_difference: fields.TemperatureDifference


class Margins(Part):
    """Design margins. The flow is raised first; the head follows the system, and is then raised."""

    flow: fields.Share | None = None
    head: fields.Share | None = None


class Motor(Part):
    service_factor: Annotated[fields.Positive, Field(ge=1, le=3)] = 1.0
    efficiency: fields.PositiveShare | None = None


class Member(Part):
    """One or more like pumps of a mixed station."""

    model: str
    count: fields.PumpCount = 1
    stages: fields.PumpCount | None = None
    impeller: fields.Size | None = None
    speed: fields.SpeedShare | None = None
    pipes: tuple[Pipe, ...] | None = None  # its own branch, in place of the per_pump pipes


class Pumps(Part):
    duty: Annotated[tuple[fields.PumpCount, ...], Field(min_length=1, max_length=8), LISTED] = (1,)
    standby: fields.Count | None = None
    elevation: fields.Level | None = None
    arrangement: Annotated[Literal["parallel", "series"], WORD] = "parallel"
    control: Annotated[Control, WORD] | None = None
    low_flow: Annotated[LowFlow, WORD] | None = None
    alternate: bool = False  # the installed pumps take turns
    rated_flow: fields.Flow | None = None  # at which one fire pump is listed
    stroke: fields.PositiveShare | None = None
    types: Annotated[tuple[fields.Word, ...], LISTED] = ()
    motor: Motor | None = None
    lineup: Annotated[tuple[Member, ...], Field(max_length=4)] = ()


class Site(Part):
    altitude: fields.Altitude | None = None
    atmospheric_pressure: fields.Atmosphere | None = None
    frequency: fields.Frequency | None = None
    power: Annotated[Literal["electric", "air", "engine", "steam"], WORD] | None = None
    motors: Annotated[Literal["iec", "nema"], WORD] | None = None


class Limits(Part):
    lead_time: fields.Duration | None = None
    budget: fields.Number | None = None  # for all pumps, standby included
    weight: fields.Mass | None = None
    length: fields.Length | None = None
    width: fields.Length | None = None
    height: fields.Length | None = None


class Waiver(Part):
    rule: str
    reason: str


class NamedPump(Part):
    """One pump of the catalogs. The other keys tell apart pumps of one model."""

    model: str
    maker: str | None = None
    stages: fields.Count | None = None
    speed: fields.Speed | None = None
    frequency: fields.Frequency | None = None


class Choice(NamedPump):
    """The engineer's own pump."""

    reason: str | None = None

    @classmethod
    def expand(cls, value: Any) -> Any:
        return {"model": value}


class Confirmation(NamedPump):
    """The maker's answer to one open point of one pump."""

    rule: str
    note: str

    @field_validator("note")
    @classmethod
    def _says_something(cls, note: str) -> str:
        if not note.strip():
            raise ValueError("needs the maker's answer, or where to find it")
        return note


class Case(Part):
    """What differs in one operating case. It is checked once it is laid over the duty."""

    name: str
    liquid: Any = None
    flow: Any = None
    heat: Any = None
    dosing: Any = None
    head: Any = None
    differential_pressure: Any = None
    static_head: Any = None
    system_curve: Any = None
    suction: Any = None
    discharge: Any = None
    pumps: Any = None


@dataclass(frozen=True)
class OperatingCase:
    """A case, laid over its duty."""

    name: str
    duty: "Duty"
    restated: frozenset[str]  # the dotted keys that it gives anew


class Duty(Part):
    """What is to be pumped, how much, against what, and under which conditions."""

    format: Literal[1] = 1
    name: str | None = None
    tag: str | None = None
    project: str | None = None
    revision: str | None = None
    date: str | None = None
    prepared_by: str | None = None
    checked_by: str | None = None
    service: fields.Word | None = None
    liquid: Liquid = Liquid()
    flow: Flows | None = None
    dosing: Dosing | None = None
    heat: Heat | None = None
    head: fields.Head | None = None
    differential_pressure: fields.PositivePressure | None = None
    static_head: fields.SignedHead | None = None
    system_curve: SystemCurve | None = None
    margins: Margins = Margins()
    suction: Suction = Suction()
    discharge: Discharge | None = None
    pumps: Pumps = Pumps()
    needs: Annotated[tuple[Annotated[Need, WORD], ...], LISTED] = ()
    site: Site = Site()
    economics: Economics | None = None
    limits: Limits = Limits()
    rank_by: Annotated[Literal["score", "life_cycle_cost", "efficiency", "price"], WORD] = "score"
    waive: tuple[Waiver, ...] = ()
    confirmed: tuple[Confirmation, ...] = ()
    cases: Annotated[tuple[Case, ...], Field(max_length=8)] = ()
    choose: Choice | None = None
    existing: Existing | None = None

    _origin: Document = PrivateAttr(default=Document("duty", None))
    _operating_cases: tuple[OperatingCase, ...] = PrivateAttr(default=())

    @property
    def operating_cases(self) -> tuple[OperatingCase, ...]:
        """Each of `cases`, as a whole duty."""
        return self._operating_cases

    @property
    def origin(self) -> Document:
        """Where the duty was read from, for naming the place of a problem."""
        return self._origin

    @property
    def main_flow(self) -> Quantity | None:
        """The figure that sets the flow, as it was written."""
        if self.heat:
            return self.heat.load
        flows = self.dosing.water_flow if self.dosing else self.flow
        return (flows.peak or flows.maximum or flows.average) if flows else None

    @property
    def piped(self) -> Discharge | None:
        """The discharge, where the head is to be calculated from it."""
        stated = self.head or self.differential_pressure or self.system_curve
        return None if stated else self.discharge

    def remember(self, origin: Document, cases: tuple[OperatingCase, ...] = ()) -> Self:
        """Record where the duty was read from, and its cases."""
        self._origin, self._operating_cases = origin, cases
        return self

    def refusal(self, key: str, cause: str) -> InputError:
        """The error for a problem at a dotted key."""
        steps = [int(step) if step.isdigit() else step for step in key.split(".")]
        return InputError(self._origin.problem(steps, cause))
