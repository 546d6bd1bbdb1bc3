"""The piping on both sides of the pumps, as the user writes it."""

import re
from contextlib import suppress
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, ValidationError, field_validator, model_validator

from selector.duty import fields
from selector.duty.fields import WORD, Part
from selector.duty.point_tables import Profile
from selector.duty.rivals import at_most_one
from selector.units import Quantity, split_range

Source = Literal["wet_well", "tank", "sump", "well", "channel", "pipe"]
OPEN_SOURCES = ("wet_well", "sump", "well", "channel")
FRICTION_KEYS = ("hazen_williams", "roughness", "friction_factor", "friction_rate")
NO_FRICTION = "needs one of hazen_williams, roughness, material, friction_factor or friction_rate"
Coefficient = Annotated[fields.Positive, Field(ge=20, le=170)]
Ratio = Annotated[fields.Positive, Field(ge=4, le=200)]


def is_above(first: Quantity, second: Quantity) -> bool:
    """Unlike kinds or references can only be compared once the liquid and the site are known."""
    alike = first.kind == second.kind and bool(first.unit.absolute) == bool(second.unit.absolute)
    return alike and first.value > second.value + 1e-9 * abs(second.value)


class Range(Part):
    """A low and a high value; one figure stands for both, and "2 to 6 ft" for the two."""

    low: Any
    high: Any

    @classmethod
    def expand(cls, value: Any) -> Any:
        ends = split_range(value) if isinstance(value, str) else None
        if ends is None:
            return {"low": value, "high": value}
        low, high = ends
        with suppress(ValidationError):  # 80/60 is as good a range as 60/80
            cls.model_validate({"low": high, "high": low})
            low, high = high, low
        return {"low": low, "high": high}

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if is_above(self.low, self.high):
            raise ValueError(f"low ({self.low.text}) is above high ({self.high.text})")
        return self


class Levels(Range):
    low: fields.Level
    high: fields.Level


class Pressures(Range):
    low: fields.Pressure
    high: fields.Pressure

    @classmethod
    def expand(cls, value: Any) -> Any:
        is_open = re.fullmatch(
            r"(?i)atmospher(e|ic)|atm\.?|atmos\.?|open|vented", str(value).strip()
        )
        return super().expand("0 kPa g" if is_open else value)


class Roughnesses(Range):
    """New pipe is low, old pipe high."""

    low: fields.Length
    high: fields.Length


class Coefficients(Range):
    """Hazen and Williams' C: old pipe is low, new pipe high."""

    low: Coefficient
    high: Coefficient

    @classmethod
    def expand(cls, value: Any) -> Any:
        ends = re.fullmatch(r"(\d+) *(?:-|–|/|to) *(\d+)", str(value).strip())
        low, high = sorted(map(int, ends.groups())) if ends else (value, value)
        return {"low": low, "high": high}

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.low > self.high:
            raise ValueError(f"low ({self.low:g}) is above high ({self.high:g})")
        return self


def _without_name(written: Any) -> Any:
    """'SDR 17' is 17, and 'PN10' is 10."""
    return re.sub(r"(?i)^\s*(s?dr|pn)[ -]*", "", written) if isinstance(written, str) else written


_NAMED = BeforeValidator(_without_name)


class Pipe(Part):
    name: str | None = None
    length: fields.Length
    diameter: fields.Bore | None = None
    size: str | None = None  # nominal: 6 in, DN 150, 50 NB, or 2" Sch 40 with its wall
    schedule: str | None = None  # or another name of a wall: K9, class 350, type L, medium
    sdr: Annotated[Ratio, _NAMED] | None = None
    dr: Annotated[Ratio, _NAMED] | None = None
    pn: Annotated[fields.Positive, Field(le=420), _NAMED] | None = None
    wall: fields.Size | None = None
    hazen_williams: Coefficients | None = None
    roughness: Roughnesses | None = None
    material: str | None = None
    friction_factor: fields.Positive | None = None
    friction_rate: fields.FrictionRate | None = None  # at its peak flow
    k: fields.Number = 0.0
    fittings: dict[fields.Word, fields.Count] = Field(default_factory=dict)
    equivalent_length: fields.Length | None = None  # of its fittings, besides its own length
    per_pump: bool = False
    end_elevation: fields.Level | None = None
    flow: fields.Flow | None = None  # at peak, where some is drawn off before it

    @field_validator("fittings", mode="before")
    @classmethod
    def _named_once(cls, fittings: Any) -> Any:
        if isinstance(fittings, dict) and len(set(map(fields.as_word, fittings))) < len(fittings):
            raise ValueError("names a fitting twice; give it once, with its whole count")
        return fittings

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not at_most_one(self, "diameter", "size") and not self.friction_rate:
            raise ValueError("needs a diameter (the bore), or a nominal size")
        if self.diameter and self.schedule:
            raise ValueError("diameter is the bore; a schedule goes with a nominal size")
        at_most_one(self, "schedule", "sdr", "dr", "wall")
        # A size may name its material, which only the library can tell.
        if not (at_most_one(self, *FRICTION_KEYS) or self.material or self.size):
            raise ValueError(NO_FRICTION)
        if self.per_pump and self.flow:
            raise ValueError("a pump's own branch carries that pump's flow; leave flow out")
        return self


class Equipment(Part):
    """Anything else that takes head: by its loss, or by a valve's flow coefficient."""

    name: str | None = None
    loss: fields.Loss | None = None
    flow: fields.Flow | None = None  # at which that loss holds; by default its own peak flow
    kv: fields.Positive | None = None
    cv: fields.Positive | None = None
    per_pump: bool = False

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not at_most_one(self, "loss", "kv", "cv"):
            raise ValueError("needs one of loss, kv or cv")
        if self.flow and not self.loss:
            raise ValueError("flow says where a loss holds; a kv or cv needs none")
        return self


class Side(Part):
    level: Levels | None = None
    pressure: Pressures | None = None
    loss: fields.Loss | None = None
    pipes: Annotated[tuple[Pipe, ...], Field(max_length=50)] = ()
    equipment: Annotated[tuple[Equipment, ...], Field(max_length=50)] = ()
    dampener: bool = False


class Suction(Side):
    source: Annotated[Source, WORD] | None = None
    subcooled: bool = False  # blanketed or cooled, so the pressure on it counts in full
    specific_capacity: fields.SpecificCapacity | None = None  # of a well, whose level is at rest
    dissolved_gas: fields.Loss | None = None
    npsh_available: fields.SignedHead | None = None
    submergence: fields.Length | None = None  # of the inlet at low level
    volume: fields.Volume | None = None  # of a wet well, between start and stop
    starts_per_hour: fields.Positive | None = None


def _as_pressure(written: Any) -> Any:
    """PN 16 is 16 bar. A class may be psi, or a flange's, so it is not read."""
    if isinstance(written, str) and re.match(r"(?i)\s*(class|ansi|asme|\d+ ?#)", written):
        raise ValueError(f"'{written}' holds at another pressure for each material; give that")
    return (
        re.sub(r"(?i)^\s*pn ?([\d.]+)\s*$", r"\1 bar", written)
        if isinstance(written, str)
        else written
    )


class Discharge(Side):
    destination: Annotated[Literal["tank", "pipe"], WORD] | None = None
    rating: Annotated[fields.PositivePressure, BeforeValidator(_as_pressure)] | None = None
    closed_loop: bool = False
    set_point: fields.Loss | None = None  # the differential that a loop's control holds
    profile: Profile | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.closed_loop and (self.level or self.pressure):
            raise ValueError(
                "a closed loop returns to the suction, so it has no level or pressure of its own"
            )
        if self.set_point and not self.closed_loop:
            raise ValueError(
                "set_point is the differential that a closed loop holds; give closed_loop too, "
                "or for an open system the pressure that is held"
            )
        if self.closed_loop and not (self.loss or self.pipes or self.equipment):
            raise ValueError("a closed loop needs a loss, pipes or equipment")
        if self.profile and not self.pipes:
            raise ValueError("a profile needs the pipes that it runs along")
        if self.profile and any(pipe.end_elevation for pipe in self.pipes):
            raise ValueError("give either a profile or each pipe's end_elevation")
        return self
