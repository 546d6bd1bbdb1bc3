"""The kinds of value that a duty's keys take."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    model_validator,
)
from pydantic_core import core_schema

from selector.units import (
    CONVENTIONAL_WATER_DENSITY,
    Quantity,
    UnitError,
    parse_number,
    parse_quantity,
)


class Part(BaseModel):
    """A block of the duty. Unknown keys are errors; a key left empty is a key left out."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        coerce_numbers_to_str=True,
        allow_inf_nan=False,
        defer_build=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _tidy(cls, data: Any) -> Any:
        data = cls.expand(data) if isinstance(data, str | int | float | Quantity) else data
        if not isinstance(data, dict):
            return data
        # An unknown key stays even when empty: in braces, "k: 3,95" leaves the key "95" behind.
        empty = [key for key in cls.model_fields if data.get(key) in (None, "")]
        return {key: value for key, value in data.items() if key not in empty}

    @classmethod
    def expand(cls, value: Any) -> Any:
        """The block that a single value stands for."""
        return value


def remarks(value: Any) -> Iterator[str]:
    """How each figure of a block was read, where its writer may have meant another."""
    if isinstance(value, Quantity) and value.remark:
        yield value.remark
    elif isinstance(value, Part | tuple):  # a block gives (key, value) pairs
        for each in value:
            yield from remarks(each)


@dataclass(frozen=True)
class Kinds:
    """Marks a key as a quantity of one of these kinds.

    `least` and `most` are the bounds of what can exist, to catch slips of unit or digit.
    """

    kinds: tuple[str, ...]
    sign: Literal["any", "positive", "not negative"] = "any"
    least: str = ""
    most: str = ""

    def read(self, written: Any) -> Quantity:
        """Parse and check a quantity."""
        quantity = parse_quantity(getattr(written, "text", written), *self.kinds)
        if self.sign == "positive" and quantity.value <= 0:
            raise ValueError(f"must be above zero, not {quantity.text}")
        if self.sign == "not negative" and quantity.value < 0:
            raise ValueError(f"cannot be negative, as {quantity.text} is")
        for bound, side, word in ((self.least, -1, "below"), (self.most, 1, "above")):
            if bound and side * (quantity.value - parse_quantity(bound, *self.kinds).value) > 0:
                raise ValueError(
                    f"{quantity.text} is {word} {bound}; check the figure and its unit"
                )
        return quantity

    def __get_pydantic_core_schema__(self, _type: Any, _handler: Any) -> core_schema.CoreSchema:
        text = core_schema.str_schema()
        as_typed = core_schema.plain_serializer_function_ser_schema(
            lambda quantity: quantity.text, return_schema=text
        )
        return core_schema.no_info_plain_validator_function(
            self.read, json_schema_input_schema=text, serialization=as_typed
        )


@dataclass(frozen=True)
class PerLength(Kinds):
    """Marks a key as a quantity for each length, such as 4 ft/100 ft. It is held for a metre."""

    example: str = ""

    def read(self, written: Any) -> Quantity:
        """Parse and check both halves."""
        text = str(getattr(written, "text", written)).strip()
        halves = re.fullmatch(r"(?i)(.+)(?:/|\sper\s)\s*([\d.,]*)\s*([^\d/]+)", text)
        try:
            if not halves:
                raise UnitError(text)
            length = parse_quantity(f"{halves[2] or 1} {halves[3]}", "length").value
            amount = parse_quantity(halves[1], *self.kinds)
        except UnitError:
            raise ValueError(f"'{text}' is not a figure such as {self.example}") from None
        if not (amount.value > 0 and length > 0):
            raise ValueError(f"must be above zero, not {text}")
        unit = replace(amount.unit, scale=amount.unit.scale / length)
        return Quantity(amount.value / length, unit, text)


def _number(written: Any) -> Any:
    if isinstance(written, bool):
        raise ValueError("should be a number")
    return parse_number(written) if isinstance(written, str) else written


def _gravity(written: Any) -> Any:
    if isinstance(written, str) and "api" in written.lower():
        return parse_quantity(written, "density").value / CONVENTIONAL_WATER_DENSITY
    return _number(written)


def as_word(written: Any) -> Any:
    """'Wet well' and 'wet-well' are wet_well."""
    return re.sub(r"[\s-]+", "_", written.strip().lower()) if isinstance(written, str) else written


def _listed(written: Any) -> Any:
    if isinstance(written, str):
        return [word for word in re.split(r"\s*[,;]\s*", written.strip(" []")) if word]
    return [written] if isinstance(written, int | float) else written


WORD = BeforeValidator(as_word)
LISTED = BeforeValidator(_listed)
_NUMBER = BeforeValidator(_number)

Word = Annotated[str, WORD]
Property = Literal[
    "abrasive", "fibrous", "shear_sensitive", "corrosive", "hazardous", "flammable", "gassing"
]
Number = Annotated[float, Field(ge=0, le=1e15), _NUMBER]
Positive = Annotated[float, Field(ge=1e-6, le=1e6), _NUMBER]
Count = Annotated[int, Field(ge=0, le=100), _NUMBER]
PumpCount = Annotated[int, Field(ge=1, le=24), _NUMBER]

Flow = Annotated[Quantity, Kinds(("flow", "mass_flow"), sign="positive")]
LowFlow = Annotated[Quantity, Kinds(("flow", "mass_flow"), sign="not negative")]
FlowOrShare = Annotated[Quantity, Kinds(("flow", "mass_flow", "fraction"), sign="not negative")]
SpecificCapacity = Annotated[Quantity, PerLength(("flow",), example="4 m3/h/m or 5 gpm/ft")]
FrictionRate = Annotated[
    Quantity, PerLength(("head", "pressure"), example="4 ft/100 ft, 12 m/km or 300 Pa/m")
]
Head = Annotated[Quantity, Kinds(("head", "pressure"), sign="positive")]
SignedHead = Annotated[Quantity, Kinds(("head", "pressure"))]
Loss = Annotated[Quantity, Kinds(("head", "pressure"), sign="not negative")]
Level = Annotated[Quantity, Kinds(("length",))]
Length = Annotated[Quantity, Kinds(("length",), sign="not negative")]
Size = Annotated[Quantity, Kinds(("diameter",), sign="positive")]
Bore = Annotated[Quantity, Kinds(("diameter",), least="0.1 mm", most="12 m")]
Altitude = Annotated[Quantity, Kinds(("length",), least="-5000 m", most="9000 m")]
Pressure = Annotated[Quantity, Kinds(("pressure",))]
PositivePressure = Annotated[Quantity, Kinds(("pressure",), sign="positive")]
Atmosphere = Annotated[Quantity, Kinds(("pressure",), least="0.3 bar", most="2 bar")]
Temperature = Annotated[Quantity, Kinds(("temperature",), least="1 K", most="2000 K")]
Density = Annotated[
    Quantity, Kinds(("density",), sign="positive", least="50 kg/m3", most="20000 kg/m3")
]
Gravity = Annotated[float, Field(ge=0.05, le=20), BeforeValidator(_gravity)]
Viscosity = Annotated[Quantity, Kinds(("viscosity", "dynamic_viscosity"), sign="positive")]
SpecificHeat = Annotated[Quantity, Kinds(("specific_heat",), sign="positive")]
Share = Annotated[Quantity, Kinds(("fraction",), sign="not negative", most="100 %")]
PositiveShare = Annotated[Quantity, Kinds(("fraction",), sign="positive", most="100 %")]
SpeedShare = Annotated[Quantity, Kinds(("fraction",), sign="positive", most="400 %")]
Power = Annotated[Quantity, Kinds(("power",), sign="positive")]
Current = Annotated[Quantity, Kinds(("current",), sign="positive")]
Voltage = Annotated[Quantity, Kinds(("voltage",), least="100 V", most="25 kV")]
Speed = Annotated[Quantity, Kinds(("speed",), sign="positive")]
Frequency = Annotated[Quantity, Kinds(("frequency",), least="10 Hz", most="400 Hz")]
Duration = Annotated[Quantity, Kinds(("lead_time",), sign="positive")]
Mass = Annotated[Quantity, Kinds(("mass",), sign="positive")]
Volume = Annotated[Quantity, Kinds(("volume",), sign="positive")]
Stress = Annotated[Quantity, Kinds(("stress",), sign="not negative", most="1000 kPa")]
Consistency = Annotated[Quantity, Kinds(("consistency",), sign="positive")]
Modulus = Annotated[Quantity, Kinds(("modulus",), least="1 MPa", most="1000 GPa")]
HeatLoad = Annotated[Quantity, Kinds(("heat_load",), sign="positive")]
TemperatureDifference = Annotated[
    Quantity, Kinds(("temperature_rise",), sign="positive", most="1000 K")
]
