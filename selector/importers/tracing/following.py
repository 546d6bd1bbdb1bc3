"""From a click on a curve to the few points that describe it."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy import ndimage

from selector.hydraulics.curves import Curves
from selector.hydraulics.roots import Array
from selector.importers.tracing.ink import Ink, Paper
from selector.importers.tracing.tracking import Start, runs_in, walk

Point = tuple[float, float]

_LEAST_SHARE = 0.04  # of the chart's width; anything shorter is a letter or a marker
_LEAST_DENSITY = 0.55  # of a path's points around its start, against its whole length
_COUNTS = (7, 10, 13, 17, 22, 30)  # of points; the fewest that hold the shape are given
_FAITHFUL = 0.6  # pixels


def follow(
    paper: Paper, clicks: Sequence[Point], ticks: Point, origin: float | None, reach: float = 6
) -> list[Point]:
    """Points along the curve through the clicks; none if the last click is not on a curve.

    `ticks` are the x of two ticks of the horizontal scale, and `origin` that of its zero, where
    curves stop. A click may miss its line by `reach` pixels.
    """
    ruled = slice(max(int(min(ticks)), 0), min(int(max(ticks)) + 1, paper.width))
    if ruled.stop - ruled.start < 2:
        return []
    span = max(ruled.stop - ruled.start, 0.35 * paper.width)
    bounds = [0.0, paper.width - 1.0]
    if origin is not None and 0 < origin < paper.width - 1:
        bounds[0 if origin < sum(ticks) / 2 else 1] = origin
    paths = [_path(paper, click, ruled, bounds, span, reach) for click in clicks]
    if paths[-1] is None:
        return []
    found = [(click, path) for click, path in zip(clicks, paths, strict=True) if path is not None]
    path = _spliced(sorted(found, key=lambda pair: pair[0][0]), reach)
    left, right = path[0, 0], path[-1, 0]
    # The axis hides a curve's first pixels.
    left, right = (origin if origin and abs(x - origin) < span / 70 else x for x in (left, right))
    return _described(path, left, right)


def _path(
    paper: Paper, click: Point, ruled: slice, bounds: list[float], span: float, reach: float
) -> Array | None:
    strength = paper.strength()
    for keep_rows in (False, True):  # a curve that is level from end to end looks like the grid
        apart = np.maximum(strength - paper.grid(strength, ruled, keep_rows=keep_rows), 0)
        line = _line_near(apart, click, reach, span)
        colour = paper.colour_at(*_darkest(strength, *line[:2])) if line else None
        if line is None or colour is None:
            continue
        ink = paper.ink(colour, ruled, keep_rows=keep_rows)
        start = _start(ink, *line)
        if start is None or not bounds[0] <= start.x <= bounds[1]:
            continue
        before, after = (walk(ink, start, end, span) for end in bounds)
        path = np.vstack([before[::-1], [(start.x, start.y)], after])
        long = len(path) > 5 and np.ptp(path, axis=0).max() > _LEAST_SHARE * span
        if long and not _starts_on_letters(path[:, 0], start.x, span):
            return path
    return None


def _starts_on_letters(x: Array, start: float, span: float) -> bool:
    """A walk can hop from letter to letter on to a line; it then has far more gaps at its start."""
    left, right = max(start - span / 6, x[0]), min(start + span / 6, x[-1])
    near = ((left <= x) & (x <= right)).sum()
    return bool(near * (x[-1] - x[0]) < _LEAST_DENSITY * len(x) * (right - left))


def _line_near(
    apart: Array, click: Point, reach: float, span: float
) -> tuple[Array, Array, float] | None:
    """The x, y and slope of the short straight stretch near a click that holds most ink."""
    half = max(12, span / 50)
    angles = np.radians(np.arange(-82, 83, 2.0))[:, None, None]
    offsets = np.arange(-reach, reach + 0.1, 0.5)[None, :, None]
    along = np.arange(-half, half + 0.1)
    x = click[0] + along * np.cos(angles) - offsets * np.sin(angles)
    y = click[1] + along * np.sin(angles) + offsets * np.cos(angles)
    # Blurred, so that the middle of a thick line beats a slanting cut through it
    blurred = ndimage.uniform_filter(apart, 3)
    held = sum(
        ndimage.map_coordinates(each, [y - 0.5, x - 0.5], order=1).mean(axis=2) / 2
        for each in (apart, blurred)
    ) * (1 - 0.4 * (offsets[:, :, 0] / reach) ** 2)
    best = np.unravel_index(np.argmax(held), held.shape)
    if held[best] < 0.08:
        return None
    return x[best], y[best], float(np.tan(angles[best[0], 0, 0]))


def _darkest(strength: Array, x: Array, y: Array) -> tuple[Array, Array]:
    """The column and row of the darkest pixel at, above or below each place."""
    height, width = strength.shape
    columns = np.clip(x.astype(int), 0, width - 1)
    rows = np.clip(y.astype(int)[:, None] + [0, -1, 1], 0, height - 1)
    darkest = strength[rows, columns[:, None]].argmax(axis=1)
    return columns, rows[np.arange(len(rows)), darkest]


def _start(ink: Ink, x: Array, y: Array, slope: float) -> Start | None:
    """Measure the line in the columns where it stands free."""
    stretch, found = float(np.hypot(1, slope)), []
    for column in np.unique(np.clip(x.astype(int), 0, ink.cover.shape[1] - 1)):
        runs, height = runs_in(ink, column), np.interp(column + 0.5, x, y)
        on = (runs.top - stretch < height) & (height < runs.bottom + stretch)
        for run in np.flatnonzero(on & (runs.top_seen | runs.bottom_seen)):
            found.append((column + 0.5, runs.middle[run], runs.bottom[run] - runs.top[run]))
    if len(found) < 3:
        return None
    columns, middles, lengths = np.transpose(found)
    length = np.percentile(lengths, 35)
    free = np.abs(lengths - length) <= 0.25 * length + 0.3
    if len(set(columns[free])) > 5:
        slope = float(np.polyfit(columns[free], middles[free], 1)[0])
    middle = int(x.mean()) + 0.5
    height = np.median(middles - slope * (columns - middle))
    return Start(middle, float(height), slope, float(length / np.hypot(1, slope)))


def _spliced(found: list[tuple[Point, Array]], reach: float) -> Array:
    """One path from those of several clicks, changing over where they come nearest."""
    joined = found[0][1]
    for (before, _), (click, path) in pairwise(found):
        x = np.arange(max(before[0], path[0, 0]), min(click[0], joined[-1, 0]))
        cut = min(joined[-1, 0], click[0] - reach)
        if x.size:
            cut = x[np.argmin(np.abs(np.interp(x, *joined.T) - np.interp(x, *path.T)))]
        joined = np.vstack([joined[joined[:, 0] <= cut], path[path[:, 0] > cut]])
    return joined


def _described(path: Array, left: float, right: float) -> list[Point]:
    """Points, evenly spaced along the line, through which selection's own cubic follows it."""
    x, y = path.T
    fine = np.linspace(left, right, 120)
    smooth = np.array([_height(x, y, at, (right - left) / 25) for at in fine])
    length = np.append(0, np.cumsum(np.hypot(np.diff(fine), np.diff(smooth) / 2)))
    for count in _COUNTS:
        at = np.interp(np.linspace(0, length[-1], count), length, fine)
        heights = np.interp(at, fine, smooth)
        error = np.abs(between(at, heights, fine) - smooth) / np.hypot(1, np.gradient(smooth, fine))
        if error.max() < _FAITHFUL:
            break
    return list(zip(at.round(2).tolist(), heights.round(2).tolist(), strict=True))


def _height(x: Array, y: Array, at: float, window: float) -> float:
    """A parabola through the nearby points evens out the steps of the pixels, and spans gaps."""
    distance = np.abs(x - at)
    window = max(window, 3 * distance.min(), np.sort(distance)[:8][-1] + 1)
    weights = np.clip(1 - (distance / window) ** 2, 0, 1)
    powers = np.vander((x - at) / window, 3)
    return float(np.linalg.lstsq(powers * weights[:, None], y * weights)[0][-1])


def between(x: Array, y: Array, at: Array) -> Array:
    """What selection reads at these places, from points in order of x."""
    curve = Curves.from_points(np.zeros(len(x), int), x, y, 1)
    return curve.take(np.zeros(len(at), int)).at(at)
