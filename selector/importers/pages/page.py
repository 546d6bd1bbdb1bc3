"""A page as its reader sees it: words, straight rules, and other lines."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.drawing import Path, Point, Style
from selector.importers.pages.geometry import Box, clusters, distances_along, resampled, turned
from selector.importers.pages.lettering import Text
from selector.importers.tolerances.pages import Colours, Paths

_BYTES_OF_AN_OBJECT = 500  # a word, a line or a patch


@dataclass(frozen=True, eq=False)
class Line:
    points: Array
    style: Style

    @cached_property
    def box(self) -> Box:
        return Box.of(self.points)


@dataclass(frozen=True)
class Ink:
    """A grey picture in which the lines that a reader can see stand out from their ground."""

    grey: Array
    scale: float
    quarters: int = 0

    def shows(self, box: Box) -> bool:
        if self.quarters:
            box = Box.of(turned(box.corners, -self.quarters))
        left, top, right, bottom = (max(int(side * self.scale), 0) for side in box)
        patch = self.grey[top : bottom + 1, left : right + 1]
        return bool(patch.size and int(patch.max()) - int(patch.min()) > Colours.FAINTEST)

    def share_shown(self, line: Line) -> float:
        reach = line.style.width / 2 + Paths.INK_REACH
        spots = [
            Box(x, y, x, y).grown(reach)
            for x, y in resampled(line.points, Paths.INK_SAMPLES).tolist()
        ]
        return sum(map(self.shows, spots)) / len(spots)


@dataclass(frozen=True)
class Page:
    """Rules are rows of (place, start, end): `level` ones at a height, `plumb` ones upright."""

    number: int
    words: list[Text]
    lines: list[Line]  # every line but the long rules
    patches: list[tuple[Box, Style]]  # filled areas
    level: Array
    plumb: Array
    ink: Ink
    recognised: bool = False
    has_artwork: bool = False  # a picture, or so many paths that they may be a chart
    to_file: Array | None = None  # the matrix to its file as that is shown, if the two differ
    garbled: Sequence[Text] = ()  # lettering that recognition could not spell

    @classmethod
    def blank(cls, number: int, words: Sequence[Text] = ()) -> "Page":
        """A page of which only these words are known."""
        none, ink = np.zeros((0, 3)), Ink(np.zeros((1, 1), np.uint8), 1)
        return cls(number, list(words), [], [], none, none, ink, has_artwork=True)

    @cached_property
    def size(self) -> int:
        """Roughly the bytes that it takes."""
        objects = len(self.words) + len(self.lines) + len(self.patches)
        points = sum(line.points.nbytes for line in self.lines)
        return int(self.ink.grey.nbytes + points + _BYTES_OF_AN_OBJECT * objects)

    def turned(self, quarters: int) -> "Page":
        if not quarters:
            return self
        level, plumb = self.level, self.plumb
        for _ in range(quarters):
            level, plumb = plumb[:, [0, 2, 1]] * (1, -1, -1), level * (-1, 1, 1)
        return replace(
            self,
            words=[word.turned(quarters) for word in self.words],
            garbled=[line.turned(quarters) for line in self.garbled],
            lines=[Line(turned(line.points, quarters), line.style) for line in self.lines],
            patches=[(Box.of(turned(box.corners, quarters)), style) for box, style in self.patches],
            level=level,
            plumb=plumb,
            ink=replace(self.ink, quarters=quarters),
        )


def page_of(number: int, words: list[Text], paths: list[Path], ink: Ink) -> Page:
    lines, patches = [], []
    level: list[tuple[float, float, float]] = []
    plumb: list[tuple[float, float, float]] = []
    for path in _chained(paths):
        xs, ys = zip(*path.points, strict=True)
        whole = Box(min(xs), min(ys), max(xs), max(ys))
        box, points, style = (
            whole.within(path.clip.grown(Paths.CLIP_SLACK)),
            path.points,
            path.style,
        )
        if min(box.width, box.height) < 0 or max(box.width, box.height) < Paths.SPECK:
            continue
        if path.filled:
            middle, thickness = _middle_line(points, whole)
            if not middle:
                patches.append((box, style))
                continue
            points, style = middle, style._replace(width=round(thickness, 1))
        slants = False
        for (x0, y0), (x1, y1) in pairwise(points):
            width, height = abs(x1 - x0), abs(y1 - y0)
            if (
                height <= Paths.LEVEL + Paths.RULE_SLOPE * width
                and width >= Paths.SHORTEST_RULE
                and box.top <= y0 <= box.bottom
            ):
                level.append((y0, max(min(x0, x1), box.left), min(max(x0, x1), box.right)))
            elif (
                width <= Paths.LEVEL + Paths.RULE_SLOPE * height
                and height >= Paths.SHORTEST_RULE
                and box.left <= x0 <= box.right
            ):
                plumb.append((x0, max(min(y0, y1), box.top), min(max(y0, y1), box.bottom)))
            else:
                slants |= min(width, height) > Paths.LEVEL
        if (
            slants
            or len(points) > Paths.MOST_RULE_POINTS
            or max(box.width, box.height) < Paths.LONG_RULE
        ):
            parts = [np.array(points)] if box == whole else _clipped(np.array(points), path.clip)
            lines += [Line(part, style) for part in parts]
    return Page(number, words, lines, patches, _merged(level), _merged(plumb), ink)


def _chained(paths: list[Path]) -> list[Path]:
    """Join strokes that are drawn one after the other, each from where the last one ended."""
    chains: list[Path] = []
    for path in paths:
        last = chains[-1] if chains else None
        alike = last and not (last.filled or path.filled) and last.style == path.style
        if last and alike and _goes_on(last, path):
            last.points.extend(path.points[1:])
            continue
        chains.append(path._replace(points=list(path.points)))
    return chains


def _goes_on(first: Path, second: Path) -> bool:
    (x0, y0), (x1, y1), (x2, y2) = *first.points[-2:], second.points[1]
    before, after = math.hypot(x1 - x0, y1 - y0), math.hypot(x2 - x1, y2 - y1)
    straightness = (x1 - x0) * (x2 - x1) + (y1 - y0) * (y2 - y1)
    corner = (
        max(before, after) > Paths.CORNER_ARM
        and straightness < Paths.CORNER_COSINE * before * after
    )
    return math.dist(first.points[-1], second.points[0]) < Paths.JOINT and not corner


def _middle_line(outline: list[Point], box: Box) -> tuple[list[Point], float]:
    """The line that a thin filled shape stands for, and its thickness; none for other shapes."""
    closed = [*outline, outline[0]]
    area = abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise(closed))) / 2
    half = sum(map(math.dist, closed, closed[1:])) / 2
    thickness = (half - math.sqrt(max(half * half - 4 * area, 0))) / 2  # as of a rectangle
    if thickness > Paths.THICKEST or half < Paths.SLENDER * thickness:
        return [], 0
    if box.height <= thickness * Paths.BAR + Paths.LEVEL:
        return [(box.left, box.y), (box.right, box.y)], thickness
    if box.width <= thickness * Paths.BAR + Paths.LEVEL:
        return [(box.x, box.top), (box.x, box.bottom)], thickness
    points = np.array(outline)
    along = points @ (points[np.hypot(*(points - points[0]).T).argmax()] - points[0])
    if (
        box.width > Paths.LONG_OUTLINE
    ):  # a long curve may arch, so that its ends are not its farthest points
        along = points[:, 0]
    points, end = (
        np.roll(points, -along.argmin(), 0),
        (along.argmax() - along.argmin()) % len(along),
    )
    one, other = points[: end + 1], np.vstack([points[end:], points[:1]])[::-1]
    count = int(np.clip(half / 2, Paths.FEWEST_SAMPLES, Paths.MOST_SAMPLES))
    one, other = resampled(one, count), resampled(other, count)
    if np.hypot(*(one - other).T).max() > Paths.SIDES_APART * thickness + Paths.SIDES_SLACK:
        return [], 0
    middle = (one + other) / 2
    along = distances_along(middle)
    trim = min(thickness, along[-1] / 4)  # the ends hook into the outline's corners
    places = np.linspace(trim, along[-1] - trim, count)
    xs, ys = (np.interp(places, along, column).tolist() for column in middle.T)
    return list(zip(xs, ys, strict=True)), thickness


def _clipped(points: Array, clip: Box) -> list[Array]:
    count = int(np.clip(distances_along(points)[-1], 2, Paths.CLIP_SAMPLES))
    fine = resampled(points, count)
    inside = clip.grown(Paths.CLIP_SLACK).distances(fine) == 0
    cuts = np.flatnonzero(np.diff(inside)) + 1
    parts = zip(np.split(fine, cuts), np.split(inside, cuts), strict=True)
    return [part for part, shown in parts if shown[0] and len(part) > 1]


def _merged(rules: list[tuple[float, float, float]]) -> Array:
    """Join rules that continue each other."""
    merged: list[list[float]] = []
    for group in clusters((round(place * Paths.RULE_PLACES) for place, _, _ in rules), 0):
        first = len(merged)
        for place, start, end in sorted((rules[index] for index in group), key=lambda r: r[1]):
            if len(merged) > first and start <= merged[-1][2] + Paths.RULE_GAP:
                merged[-1][2] = max(merged[-1][2], end)
            elif end > start:
                merged.append([place, start, end])
    return np.array(merged).reshape(-1, 3)
