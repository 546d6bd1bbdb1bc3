"""What the user marks on a chart. It is kept in the import mapping, under `pictures`.

Places are pixels from the top left of the picture as the page shows it.
"""

import math
from typing import Annotated, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from selector.catalog.columns import VOCABULARY
from selector.units import parse_number, parse_unit

Quantity = Literal[
    "head", "pressure", "efficiency", "power", "input_power", "npshr", "flow", "air_flow"
]
Pixel = Annotated[float, Field(ge=-10_000, le=20_000)]
Figure = Annotated[
    float,
    Field(ge=-1e9, le=1e9),
    BeforeValidator(lambda figure: parse_number(figure) if isinstance(figure, str) else figure),
]
Words = Annotated[str, Field(max_length=200)]
Spot = tuple[Pixel, Pixel]
Points = Annotated[list[Spot], Field(min_length=2, max_length=200)]
Side = Annotated[int, Field(ge=20, le=2400)]

NAMING = ("model", "impeller", "speed", "stages", "viscosity")

_LEAST_TICK_DISTANCE = 20  # pixels; nearer, a slip of one pixel is 5 % of every reading
_ZERO_WITHIN = 1.5  # pixels


class _Marked(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class Tick(_Marked):
    at: Pixel  # along its own axis
    value: Figure


class View(_Marked):
    """A part of a page, drawn square. Its corners are places in the file, from the top left."""

    corners: Annotated[list[Spot], Field(min_length=4, max_length=4)]  # clockwise
    size: tuple[Side, Side]


class Ruler(_Marked):
    """An axis, known by two of its ticks. Its unit may be open."""

    quantity: Quantity
    unit: Words
    ticks: tuple[Tick, Tick]
    logarithmic: bool = False
    beside: Pixel | None = None  # where its ticks are shown, across the axis
    reach: tuple[Pixel, Pixel] | None = None  # the top and the foot of its panel
    against: "Ruler | None" = None  # the panel's own horizontal scale, if it has one

    @property
    def heading(self) -> str:
        return f"{self.quantity} [{self.unit}]"

    def value_at(self, place: float) -> float:
        """The reading at a pixel, to five digits. One that a pixel's slip would zero is zero."""
        first, second = self.ticks
        share = (place - first.at) / (second.at - first.at)
        if self.logarithmic:
            decades = share * math.log10(second.value / first.value)
            value = first.value * 10 ** min(decades, 12)
        else:
            value = first.value + share * (second.value - first.value)
            if abs(place - self.place_of(0)) <= _ZERO_WITHIN:
                value = 0
        return float(f"{value:.5g}")

    def place_of(self, value: float) -> float:
        first, second = self.ticks
        if self.logarithmic:
            share = math.log(value / first.value) / math.log(second.value / first.value)
        else:
            share = (value - first.value) / (second.value - first.value)
        return first.at + share * (second.at - first.at)


class Scale(Ruler):
    """An axis that can be read."""

    against: "Scale | None" = None

    @model_validator(mode="after")
    def _can_be_read(self) -> Self:
        first, second = self.ticks
        parse_unit(self.unit, *VOCABULARY.fields[self.quantity].kinds)
        if abs(first.at - second.at) < _LEAST_TICK_DISTANCE:
            raise ValueError("the two ticks are too close together; mark two that lie far apart")
        if first.value == second.value:
            raise ValueError("the two ticks have the same value")
        if self.logarithmic and min(first.value, second.value) <= 0:
            raise ValueError("the ticks of a logarithmic scale must be above zero")
        return self


class Line(_Marked):
    """A line of the chart that is left out."""

    points: Points
    why: Annotated[str, Field(max_length=1000)] = ""


class Curve(_Marked):
    """One line of the chart. What is blank here may come from the mapping's `set`."""

    quantity: Quantity
    model: Annotated[Words, Field(min_length=1)]
    impeller: Words = ""
    speed: Words = ""
    stages: Words = ""
    viscosity: Words = ""
    facts: Annotated[dict[Words, Words], Field(max_length=30)] = {}  # other columns of its pump
    scale: Annotated[int, Field(ge=0)] | None = None  # which vertical one, if its quantity has two
    factor: Annotated[float, Field(gt=0, le=100)] = 1  # brings its values to water
    least_flow: Pixel | None = None  # where the chart marks it
    points: Points
    # Efficiencies printed along the line: where, and how many percent
    efficiencies: Annotated[list[tuple[Pixel, Pixel, Figure]], Field(max_length=50)] = []

    @property
    def naming(self) -> dict[str, str]:
        """The catalog's columns that say which curve this is."""
        given = {name: getattr(self, name) for name in NAMING} | self.facts
        return {name: text.strip() for name, text in given.items() if text.strip()}


class Tracing(_Marked):
    """One chart: a horizontal scale, a vertical scale for each quantity, and the curves."""

    file: Words
    fingerprint: Words  # of the file's content: places mean nothing on any other picture
    page: Annotated[int, Field(ge=1)] = 1
    turn: Literal[0, 90, 180, 270] = 0  # degrees clockwise
    view: View | None = None  # in place of the whole page
    # It stands for all charts and tables of the file, or for one chart beside those that are read.
    scope: Literal["file", "chart"] = "file"
    replaces: Spot | None = None  # a place in the file, on the chart that it corrects
    horizontal: Scale
    vertical: Annotated[list[Scale], Field(min_length=1, max_length=8)]
    curves: Annotated[list[Curve], Field(max_length=300)]
    left_out: Annotated[list[Line], Field(max_length=300)] = []

    def scale_of(self, curve: Curve) -> Scale:
        own = self.vertical if curve.scale is None else self.vertical[curve.scale :][:1]
        fitting = [scale for scale in own if scale.quantity == curve.quantity]
        if not fitting:
            raise ValueError(f"a curve of {curve.quantity} has no vertical scale")
        if len(fitting) > 1:
            raise ValueError("two scales are for the same quantity")
        return fitting[0]

    @model_validator(mode="after")
    def _has_a_scale_for_each_curve(self) -> Self:
        if any(scale.quantity == self.horizontal.quantity for scale in self.vertical):
            raise ValueError("two scales are for the same quantity")
        if not (self.curves or self.replaces):
            raise ValueError("it has no curve")
        for curve in self.curves:
            self.scale_of(curve)
        return self

    @model_validator(mode="after")
    def _tells_its_curves_apart(self) -> Self:
        names = [(curve.quantity, curve.naming) for curve in self.curves]
        for number, name in enumerate(names, 1):
            if (first := names.index(name) + 1) < number:
                raise ValueError(
                    f"curves {first} and {number} cannot be told apart; give each its own model, "
                    "impeller, speed or number of stages"
                )
        return self
