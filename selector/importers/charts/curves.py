"""A curve of a chart, and the shapes that each quantity can have."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.charts.axes import Axis
from selector.importers.charts.labels import Label
from selector.importers.charts.strokes import Stroke
from selector.importers.tolerances.curves import Likeness, Pens, Shapes
from selector.units import GRAVITY, TEST_WATER_DENSITY

POWERS = ("power", "input_power", "taken_power", "any_power")
EFFICIENCIES = ("efficiency", "overall_efficiency")
ONE_STAGE = "it is for one stage only"  # why a curve is left out


@dataclass(frozen=True, eq=False)
class Series:
    """A stroke read on one axis, in SI."""

    stroke: Stroke
    axis: Axis

    @cached_property
    def _read(self) -> Array:
        xs = np.linspace(self.stroke.left, self.stroke.right, Pens.READ_SAMPLES)
        return self.axis.read(np.column_stack([xs, self.stroke.y_at(xs)]))

    @property
    def flows(self) -> Array:
        return np.asarray(self._read[0])

    @property
    def values(self) -> Array:
        return np.asarray(self._read[1])

    @property
    def start(self) -> float:
        """Its first flow as a part of its last."""
        return float(self.flows[0] / max(self.flows[-1], 1e-12))

    @property
    def bulge(self) -> float:
        """How far it lies above its chord on the whole, as a part of its greatest value."""
        chord = np.interp(self.flows, self.flows[[0, -1]], self.values[[0, -1]])
        return float((self.values - chord).mean() / max(self.values.max(), 1e-12))

    def at(self, flows: Array | float) -> Array:
        margin = Shapes.PAST_END * self.flows[-1]
        inside = (flows >= self.flows[0] - margin) & (flows <= self.flows[-1] + margin)
        return np.where(inside, np.interp(flows, self.flows, self.values), np.nan)

    def is_possible(self) -> bool:
        """Whether a pump's curve of the axis's quantity can have this shape."""
        values, meaning = self.values, self.axis.meaning
        first, last, top, crest = values[0], values[-1], values.max(), int(values.argmax())
        if top <= 0 or values.min() < -Shapes.BELOW_ZERO * top:
            return False
        rise = (values[crest:] - np.minimum.accumulate(values[crest:])).max()
        if meaning != "head" and self.start > Shapes.LATEST_START:
            return False
        if self.axis.is_against_head:  # a displacement pump's flow is nearly level
            return bool(
                last < Shapes.DISPLACEMENT_END * first and rise < Shapes.DISPLACEMENT_RISE * top
                if meaning == "head"
                else last > first
            )
        if meaning == "head":
            return bool(
                first > Shapes.HEAD_START * top
                and last < Shapes.HEAD_END * first
                and rise < Shapes.HEAD_RISE * top
            )
        if meaning in EFFICIENCIES:
            from_nothing = (
                first < (Shapes.EFFICIENCY_START + Shapes.EFFICIENCY_SLOPE * self.start) * top
            )
            return bool(
                top < Shapes.MOST_EFFICIENCY
                and from_nothing
                and crest > Shapes.EFFICIENCY_CREST
                and self.bulge > Shapes.EFFICIENCY_BULGE
                and rise < Shapes.EFFICIENCY_RISE * top
            )
        if meaning == "npshr":
            return bool(
                last > Shapes.NPSH_END * top
                and last > Shapes.NPSH_END_OF_FIRST * first
                and self.bulge < Shapes.NPSH_BULGE
                and top < Shapes.MOST_NPSH
            )
        if meaning in POWERS:
            return bool(values.min() > Shapes.LEAST_POWER * top)
        return True


@dataclass(eq=False)
class Curve:
    """A stroke with what it may be. It is settled when one option is left."""

    stroke: Stroke
    number: int  # on its page, as the proof picture shows it
    options: list[Series]
    label: Label | None = None
    quantity: str = ""
    told: bool = False  # the user said what it is
    told_name: str = ""  # and whose it is
    dropped: str = ""  # why it is left out
    at_angle: bool = False  # its label is an angle of a propeller's blades
    factor: float = 1.0  # brings it to water
    # Of a head curve, by their places across the page:
    contours: list[tuple[float, float]] = field(default_factory=list)  # with efficiency in %
    least_flow: float | None = None

    @property
    def series(self) -> Series:
        return self.options[0]

    def may_be(self, *meanings: str) -> bool:
        return not self.dropped and any(each.axis.meaning in meanings for each in self.options)

    def is_only(self, *meanings: str) -> bool:
        return len(self.options) == 1 and self.may_be(*meanings)


def listed(curves: Iterable[Curve]) -> str:
    numbers = [str(curve.number) for curve in curves]
    return f"{'each of curves' if len(numbers) > 1 else 'curve'} {', '.join(numbers)}"


def are_multiples(heads: list[Series]) -> bool:
    """Whether head curves are multiples of each other over the same flows, as stage counts are."""
    ends = np.array([head.flows[-1] for head in heads])
    if ends.min() < Likeness.STAGES_END * ends.max():
        return False
    shapes = np.array([head.at(ends.min() * np.array(Likeness.STAGES_FLOWS)) for head in heads])
    return bool(np.ptp(shapes / shapes[:, :1], axis=0).max() < Likeness.STAGES_SHAPE)


def implied_efficiency(head: Series, power: Series, flows: Array) -> Array:
    return np.asarray(TEST_WATER_DENSITY * GRAVITY * flows * head.at(flows) / power.at(flows))


def balance(head: Series, power: Series, efficiency: Series) -> float:
    """The drawn power over that which head and efficiency give on water; NaN if not comparable."""
    flows = head.flows[Likeness.BALANCE_FROM : Likeness.BALANCE_TO]
    with np.errstate(all="ignore"):
        ratios = efficiency.at(flows) / implied_efficiency(head, power, flows)
    ratios = ratios[np.isfinite(ratios)]
    return float(np.median(ratios)) if len(ratios) > Likeness.BALANCE_SAMPLES else np.nan


def can_drive(power: Series, head: Series) -> bool:
    """Whether a power is more than the liquid receives, and not absurdly more."""
    with np.errstate(all="ignore"):
        implied = implied_efficiency(head, power, head.flows)
    implied = implied[np.isfinite(implied)]
    return bool(
        len(implied) > Likeness.DRIVE_SAMPLES
        and Likeness.LEAST_IMPLIED < implied.max() < Likeness.MOST_IMPLIED
    )
