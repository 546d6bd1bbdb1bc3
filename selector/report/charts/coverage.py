"""The flows and heads that a catalog's pumps reach, on logarithmic axes."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from markupsafe import Markup

from selector.catalog.columns import PASCALS_PER_METRE
from selector.catalog.store import Store
from selector.display import Display, format_number
from selector.hydraulics.roots import Array
from selector.report.charts.drawing import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    RED,
    Box,
    Drawing,
    Stroke,
    shortened,
)
from selector.report.charts.plot import Plot, Scale

COLOURS = (BLUE, ORANGE, GREEN, RED, "#6b3fa0", "#0b7285", "#a61e6d", "#6b6a00", GREY, "#6d4426")

_MOST_COVERED = 1_000
_MOST_NAMED = 40
_LONGEST_NAME = 26
_LEAST_SHARE = 1 / 8  # The flat start of a curve would take up most of a logarithmic axis.
_ROOM = 1.1  # the factor between the outermost point and the end of an axis
_MOST_FINE_DECADES = 3.5  # A longer axis is marked only at the powers of ten.
_MOST_TICKS = 14
_SQUARE = 3  # half its side

_Line = tuple[Array, Array]  # flows and heads


@dataclass(frozen=True)
class _LogarithmicScale(Scale):
    @classmethod
    def around(cls, display: Display, kind: str, values: list[Array]) -> "_LogarithmicScale":
        shown = display.convert(np.hstack(values), kind) if values else np.ones(1)
        low, high = math.log10(shown.min() / _ROOM), math.log10(shown.max() * _ROOM)
        first, last = math.floor(low), math.ceil(high)
        stride = math.ceil((last - first) / _MOST_TICKS)
        sizes = (1,) if high - low > _MOST_FINE_DECADES else (1, 2, 5)
        ticks = [size * 10.0**n for n in range(first, last + stride, stride) for size in sizes]
        start = max(index for index, tick in enumerate(ticks) if math.log10(tick) <= low)
        end = min(index for index, tick in enumerate(ticks) if math.log10(tick) >= high)
        title = f"{kind.capitalize()}, {display.unit(kind)}"
        return cls(display, kind, title, ticks[start : end + 1])

    def share(self, value: Any) -> Any:
        return self._share_of(self.display.convert(np.asarray(value, float), self.kind))

    def marks(self, start: float, end: float) -> list[tuple[float, str]]:
        return [(start + self._share_of(t) * (end - start), format_number(t)) for t in self.ticks]

    def _share_of(self, shown: Any) -> Any:
        first, last = np.log10([self.ticks[0], self.ticks[-1]])
        return (np.log10(shown) - first) / (last - first)


def coverage_chart(store: Store, display: Display, width: float, height: float) -> Markup:
    """A line for each curve, and a square for each rating. A large catalog is sampled."""
    usable = np.flatnonzero(~store.pumps["unusable"].to_numpy())
    pumps = usable[:: len(usable) // _MOST_COVERED + 1]
    # Makers of displacement pumps speak of pressure.
    has_heads = store.series["head"].present.any() or store.pumps["max_head"].notna().any()
    name, factor = ("head", 1.0) if has_heads else ("pressure", PASCALS_PER_METRE)
    reaches = [[(flow, head * factor) for flow, head in _reach(store, pump)] for pump in pumps]
    x = _LogarithmicScale.around(display, "flow", [f for lines in reaches for f, _ in lines])
    y = _LogarithmicScale.around(display, name, [h for lines in reaches for _, h in lines])

    drawing = Drawing("Coverage chart", height, width)
    sample = f", {len(pumps):,} of {len(usable):,} pumps" if len(pumps) < len(usable) else ""
    title = f"Coverage on water{sample} (a square is a rating or a single point)"
    drawing.text(width / 2, 16, title, "middle", size=13, bold=True)
    plot = Plot(drawing, 36, height - 38, x, y)
    plot.axes()
    names = []
    for number, (pump, lines) in enumerate(zip(pumps, reaches, strict=True)):
        stroke = Stroke(COLOURS[number % len(COLOURS)], 1.2)
        for line in lines:
            _draw_line(plot, line, stroke)
        if lines and len(pumps) <= _MOST_NAMED:
            flow, head = max(lines, key=lambda line: (line[0] * line[1]).max())
            spots = list(zip(*plot.place(flow, head), strict=True))
            names.append((_name(store, pump), spots[:: len(spots) // 8 + 1], stroke))
    for text, spots, stroke in names:
        drawing.label(text, spots, plot.box, stroke)
    return drawing.svg()


def _name(store: Store, pump: int) -> str:
    row = store.pumps.iloc[pump]
    stages = f" ×{row['stages']:g}" if row["stages"] > 1 else ""
    return shortened(row["model"], _LONGEST_NAME) + stages


def _draw_line(plot: Plot, line: _Line, stroke: Stroke) -> None:
    xs, ys = plot.place(*line)
    if len(xs) > 1:
        plot.drawing.solid_line(xs, ys, stroke)
    else:
        x, y = xs[0], ys[0]
        plot.drawing.box(Box(x - _SQUARE, y - _SQUARE, x + _SQUARE, y + _SQUARE), stroke.colour)


def points_of(store: Store, name: str, curve: int) -> tuple[Array, Array]:
    """The catalog's own points of one quantity along one curve."""
    curves = store.series[name]
    span = slice(curves.first[curve], curves.last[curve] + 1)
    return curves.x[span], curves.y[span]


def _reach(store: Store, pump: int) -> list[_Line]:
    """The flows and heads of a pump's curves, or the corner of its ratings."""
    curves = range(*np.searchsorted(store.curves["pump"].to_numpy(), [pump, pump + 1]))
    lines = [points_of(store, "head", c) for c in curves if store.series["head"].present[c]]
    for curve in (c for c in curves if store.series["flow"].present[c]):
        pressure, flow = points_of(store, "flow", curve)
        lines.append((flow, pressure / PASCALS_PER_METRE))
    if not lines:
        row = store.pumps.iloc[pump]
        flow = np.fmax(row["max_flow"], 0) or row["displacement"] * row["max_speed"]
        head = np.fmin(row["max_head"], row["max_pressure"] / PASCALS_PER_METRE)
        lines.append((np.array([flow]), np.array([head])))
    return [
        _without_ends(flow[keep], head[keep])
        for flow, head in lines
        if (keep := np.isfinite(flow * head) & (flow > 0) & (head > 0)).any()
    ]


def _without_ends(flow: Array, head: Array) -> _Line:
    keep = (flow >= flow.max() * _LEAST_SHARE) & (head >= head.max() * _LEAST_SHARE)
    return (flow[keep], head[keep]) if keep.sum() > 1 else (flow, head)
