"""The head that a piping system asks of each pump, and the losses before its inlet."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np

from selector.hydraulics.friction import Pipe
from selector.hydraulics.losses import Medium, fittings_loss, pipe_loss, wall_loss
from selector.hydraulics.roots import Array

# Losses are tabulated against the logarithm of flow, so that a catalog costs the same to screen
# however many pipes there are. At this spacing the table is good to a few parts in a million.
_STEPS_PER_E = 256
_REACH = 8


@dataclass(frozen=True)
class SquareLoss:
    """A loss that goes with the square of flow. A velocity head at the source is a negative one."""

    kind: Literal["known_loss", "equipment", "velocity_head"]
    name: str
    resistance: float  # head over flow squared
    per_pump: bool = False
    kv: float | None = None


@dataclass(frozen=True)
class Side:
    """The suction or the discharge side."""

    pipes: tuple[Pipe, ...] = ()
    others: tuple[SquareLoss, ...] = ()

    def part(self, *, per_pump: bool) -> "Side":
        """Only a pump's own branch, or only what is common. Each pipe keeps its place."""
        absent = Pipe(0.0, 1.0, friction_factor=0.0)
        return Side(
            tuple(pipe if pipe.per_pump == per_pump else absent for pipe in self.pipes),
            tuple(each for each in self.others if each.per_pump == per_pump),
        )


@dataclass(frozen=True)
class Summit:
    """A place on the discharge that the liquid must be lifted over."""

    pipe: int
    share: float  # of that pipe's length
    static_high: float
    static_low: float  # less what a siphon can draw
    point: int  # its place in the route


@dataclass(frozen=True)
class StatedLosses:
    """Losses above the static head at station flows, from zero up."""

    flows: tuple[float, ...]
    losses: tuple[float, ...]

    def at(self, flow: Any) -> Any:
        """Straight against the square of flow, between the points and past the last."""
        squares, square = np.square(self.flows), flow * flow
        slope = (self.losses[-1] - self.losses[-2]) / (squares[-1] - squares[-2])
        if len(squares) == 2:
            return slope * square
        return np.interp(square, squares, self.losses) + slope * np.maximum(square - squares[-1], 0)


@dataclass(frozen=True)
class System:
    """A station of equal pumps between two surfaces. Flows are those of one pump.

    The high curve has the greatest static head and old pipe; the low one the least, and new pipe.
    """

    peak_flow: float  # of the station
    outlet_high: float
    outlet_low: float
    medium: Medium
    suction: Side = Side()
    discharge: Side = Side()
    in_series: int = 1
    # With a head or a curve given outright, the sides only serve NPSH and velocities.
    stated: StatedLosses | None = None
    summits: tuple[Summit, ...] = ()
    drawdown: float = 0.0  # of a well's level, for each unit of the station's flow
    _tables: dict[tuple[str, int], Callable[[Array], Array]] = field(
        default_factory=dict, compare=False, repr=False, init=False
    )

    @property
    def static_high(self) -> float:
        """The greatest head that must be overcome before anything is delivered."""
        return max([self.outlet_high, *(summit.static_high for summit in self.summits)])

    @property
    def static_low(self) -> float:
        """The least such head."""
        return max([self.outlet_low, *(summit.static_low for summit in self.summits)])

    @property
    def varies(self) -> bool:
        """Whether the low curve differs from the high one."""
        ages = any(pipe.when_new for pipe in (*self.suction.pipes, *self.discharge.pipes))
        return self.outlet_low < self.outlet_high or bool(self.summits) or ages

    @cached_property
    def common(self) -> "System":
        """The system without the pumps' own branches: what is asked at their header."""
        suction, discharge = (side.part(per_pump=False) for side in (self.suction, self.discharge))
        return replace(self, suction=suction, discharge=discharge)

    def side_loss(
        self, side: Side, flow: Any, running: Any, branches: int = 1, *, old: bool = True
    ) -> Any:
        """Loss on one side, with `running` pumps in parallel, through `branches` in a row."""
        total = 0.0 * flow
        for each in side.others:
            total = total + square_loss(each, flow, running, branches)
        for pipe, through, times in _runs(side, flow, running, branches, old):
            total = total + times * pipe_loss(pipe, through, self.medium)
        return total

    def outlet_head(self, flow: Any, running: Any, *, high: bool = True) -> Any:
        """The station's head that the outlet asks."""
        static = self.outlet_high if high else self.outlet_low
        if self.stated:
            return static + self.stated.at(flow * running)
        sides = self.suction, self.discharge
        lost = sum(self.side_loss(side, flow, running, self.in_series, old=high) for side in sides)
        return static + self.drawdown * flow * running + lost

    def losses_along(self, flow: Any, running: Any, *, old: bool = True) -> list[tuple[Any, Any]]:
        """For each discharge pipe, all that is lost before its wall, and the loss along that.

        Where equipment and fittings lie is not known, so they count as early as they can.
        """
        before = self.side_loss(self.suction, flow, running, self.in_series, old=old)
        before = before + self.drawdown * flow * running
        for each in self.discharge.others:
            if each.kind != "velocity_head":
                before = before + square_loss(each, flow, running, self.in_series)
        along = []
        for pipe, through, times in _runs(self.discharge, flow, running, self.in_series, old):
            wall = times * wall_loss(pipe, through, self.medium)
            start = before + times * fittings_loss(pipe, through, self.medium)
            along.append((start, wall))
            before = start + wall
        return along

    def summit_heads(self, flow: Any, running: Any, *, high: bool = True) -> Iterator[Any]:
        """The station's head that each summit asks."""
        along = self.losses_along(flow, running, old=high) if self.summits else []
        for summit in self.summits:
            start, wall = along[summit.pipe]
            yield (summit.static_high if high else summit.static_low) + start + summit.share * wall

    def head(self, flow: Any, running: Any, *, high: bool = True) -> Any:
        """The head asked of one pump: by the outlet or by a summit, whichever asks more."""
        head = self.outlet_head(flow, running, high=high)
        for asked in self.summit_heads(flow, running, high=high):
            head = np.maximum(head, asked)
        return head / self.in_series

    def quick_head(self, flow: Array, running: int, *, high: bool = True) -> Array:
        """`head` for a large array."""
        high = high or not self.varies
        static = (self.static_high if high else self.static_low) / self.in_series
        exact = lambda q: self.head(q, running, high=high) - static  # noqa: E731
        return static + self._table("high" if high else "low", running, exact)(flow)

    def quick_suction_loss(self, flow: Array, running: int) -> Array:
        """The suction side's loss for a large array."""
        exact = lambda q: self.side_loss(self.suction, q, running)  # noqa: E731
        return self._table("suction", running, exact)(flow)

    def aged(self, factor: float) -> "System":
        """The system with all its friction multiplied."""

        def older(side: Side) -> Side:
            longer = (
                replace(pipe, equivalent_length=pipe.friction_length * factor - pipe.length)
                for pipe in side.pipes
            )
            fouled = (
                each
                if each.kind == "velocity_head"
                else replace(each, resistance=each.resistance * factor)
                for each in side.others
            )
            return Side(tuple(longer), tuple(fouled))

        stated = self.stated and StatedLosses(
            self.stated.flows, tuple(loss * factor for loss in self.stated.losses)
        )
        return replace(
            self, suction=older(self.suction), discharge=older(self.discharge), stated=stated
        )

    def _table(
        self, name: str, running: int, exact: Callable[[Array], Array]
    ) -> Callable[[Array], Array]:
        if (name, running) not in self._tables:
            self._tables[name, running] = _tabulate(exact, self.peak_flow / running)
        return self._tables[name, running]


def square_loss(loss: SquareLoss, flow: Any, running: Any, branches: int = 1) -> Any:
    """The head that it takes, at one pump's flow."""
    return loss.resistance * (branches if loss.per_pump else running * running) * flow * flow


def _runs(
    side: Side, flow: Any, running: Any, branches: int, old: bool
) -> Iterator[tuple[Pipe, Any, int]]:
    """Each pipe with its flow, and how many times the liquid passes through such a pipe."""
    for pipe in side.pipes:
        aged = pipe if old else pipe.when_new or pipe
        yield aged, pipe.flow_at(flow, running), branches if pipe.per_pump else 1


def _tabulate(loss: Callable[[Array], Array], middle: float) -> Callable[[Array], Array]:
    half = _REACH * _STEPS_PER_E
    flows = middle * np.exp(np.arange(-half, half + 1) / _STEPS_PER_E)
    resistance = loss(flows) / flows**2
    change = np.diff(resistance, append=resistance[-1])
    lowest = np.log(flows[0])

    def look_up(flow: Array) -> Array:
        # fmax and fmin also bring NaN into the table; the last product makes it NaN again.
        position = (np.log(np.fmin(np.fmax(flow, flows[0]), flows[-1])) - lowest) * _STEPS_PER_E
        index = position.astype(np.intp)
        return np.asarray(
            (resistance.take(index) + (position - index) * change.take(index)) * (flow * flow)
        )

    return look_up
