"""What the duty says of running costs: prices, and the hours at each load."""

import re
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, ConfigDict, Field, TypeAdapter, WrapValidator, model_validator

from selector.duty import fields
from selector.duty.fields import Part
from selector.duty.rivals import at_most_one

_HOURS_IN_A_YEAR = 8784
_ROUNDING = 0.015  # three thirds are often written as 33 % each


def _without_unit(written: Any) -> Any:
    return (
        re.sub(r"(?i)\s*(h|hrs?|hours?)\s*$", "", written) if isinstance(written, str) else written
    )


Hours = Annotated[fields.Positive, Field(le=_HOURS_IN_A_YEAR), BeforeValidator(_without_unit)]


class Load(Part):
    flow: fields.FlowOrShare  # a share is one of the peak flow
    share: fields.PositiveShare | None = None  # of the hours
    hours: Hours | None = None  # a year

    @model_validator(mode="after")
    def _has_its_time(self) -> Self:
        if not at_most_one(self, "share", "hours"):
            raise ValueError("needs its hours a year, or its share of the hours")
        return self


def _name_or_loads(written: Any, _either: Any) -> str | tuple[Load, ...]:
    """Choosing here keeps a mistake in a load from also being reported as a bad name."""
    if isinstance(written, str):
        return str(fields.as_word(written))
    return _LOADS.validate_python(written)


_LOADS: TypeAdapter[tuple[Load, ...]] = TypeAdapter(
    Annotated[tuple[Load, ...], Field(max_length=24)], config=ConfigDict(defer_build=True)
)


class Economics(Part):
    hours_per_year: Hours | None = None
    energy_price: fields.Number | None = None  # of a kWh
    years: Annotated[fields.Count, Field(ge=1)] | None = None
    discount_rate: fields.Share | None = None
    inflation: fields.Share | None = None
    installation_cost: fields.Number = 0.0  # of the station
    maintenance_cost: fields.Number = 0.0  # of the station, a year
    profile: Annotated[tuple[Load, ...] | str, WrapValidator(_name_or_loads)] = ()

    @property
    def loads(self) -> tuple[Load, ...]:
        """The loads that are written out; none for a named profile."""
        return () if isinstance(self.profile, str) else self.profile

    @property
    def hours(self) -> float | None:
        """The hours a year: those of the loads, or else as they are stated."""
        return sum(load.hours or 0.0 for load in self.loads) or self.hours_per_year

    @model_validator(mode="after")
    def _time_adds_up(self) -> Self:
        shares = [load.share.value for load in self.loads if load.share]
        if shares and len(shares) < len(self.loads):
            raise ValueError("the profile mixes hours and shares; give every load the same")
        if shares and abs(sum(shares) - 1) > _ROUNDING:
            raise ValueError(f"the profile's shares add up to {sum(shares):.0%}, not 100%")
        hours, stated = self.hours or 0.0, self.hours_per_year
        if hours > _HOURS_IN_A_YEAR:
            raise ValueError(f"the profile's hours add up to {hours:g}, which is over a year")
        if stated and abs(hours / stated - 1) > _ROUNDING:
            raise ValueError(
                f"the profile's hours add up to {hours:g}, but hours_per_year is {stated:g}; "
                "leave hours_per_year out"
            )
        return self
