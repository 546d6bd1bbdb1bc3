"""Follow the curves of a chart: join broken and dashed paths, and drop what is not a curve."""

import math
from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.drawing import Style
from selector.importers.pages.geometry import Box, distances_along, is_same_colour, resampled
from selector.importers.pages.page import Line, Page
from selector.importers.tolerances.curves import Joints, Pens, Pieces
from selector.importers.tolerances.pages import Colours, Paths


@dataclass(eq=False)
class Stroke:
    """A line from left to right. `style` is that of most of its length."""

    points: Array
    styles: dict[Style, float] = field(default_factory=dict)  # -> length
    gaps: int = 0
    is_edge: bool = False  # other lines go on from both its ends, at an angle

    @property
    def style(self) -> Style:
        style = max(self.styles, key=lambda each: self.styles[each])
        return style._replace(dashes=(1,)) if self.is_in_dashes and not style.dashes else style

    @property
    def is_in_dashes(self) -> bool:
        return (
            self.gaps > Pens.DASH_GAPS
            and sum(self.styles.values()) < Pens.DASH_INK * distances_along(self.points)[-1]
        )

    @property
    def is_partly_faint(self) -> bool:
        usual = self.style
        faint = (
            s.width < Pens.FAINT * usual.width or s.dashes != usual.dashes for s in self.styles
        )
        return not usual.dashes and (self.gaps > 2 or any(faint))

    @property
    def left(self) -> float:
        return float(self.points[0, 0])

    @property
    def right(self) -> float:
        return float(self.points[-1, 0])

    @cached_property
    def fine(self) -> Array:
        """Points close together, for measuring distances."""
        return resampled(self.points, Pens.FINE_SAMPLES)

    def y_at(self, xs: Array) -> Array:
        return np.asarray(np.interp(xs, *self.points.T))

    def above(self, other: "Stroke") -> Array:
        """How far it lies above another, over the stretch that both cover."""
        left, right = max(self.left, other.left), min(self.right, other.right)
        xs = np.linspace(left, right, Pens.COMPARED_SAMPLES if right > left else 0)
        return np.asarray(other.y_at(xs) - self.y_at(xs))

    def crosses(self, other: "Stroke") -> bool:
        apart = self.above(other)
        return bool(len(apart) and apart.max() > Pens.CROSSING and apart.min() < -Pens.CROSSING)

    def heading(self, end: int) -> Array:
        """Its direction at the start (0) or the end (-1), as a unit vector."""
        points = self.points[::-1] if end else self.points
        far = np.flatnonzero(np.hypot(*(points - points[0]).T) > Joints.HEADING)
        step = (points[far[0] if len(far) else -1] - points[0]) * (-1 if end else 1)
        return np.asarray(step / (np.hypot(*step) or 1))


def is_same_style(one: Style, other: Style) -> bool:
    return (
        is_same_colour(one.colour, other.colour)
        and bool(one.dashes) == bool(other.dashes)
        and abs(one.width - other.width)
        <= Pens.SAME_WIDTH * max(one.width, other.width) + Pens.WIDTH_SLACK
    )


def strokes_in(area: Box, page: Page) -> list[Stroke]:
    """The curves that lie in an area, from the top down."""
    around = area.grown(Pieces.MARGIN)
    pieces: list[Stroke] = []
    for line in page.lines:
        inside = around.distances(line.points) == 0
        if inside.mean() > Pieces.SHARE_INSIDE and min(line.style.colour) < Colours.WHITE_LINE:
            pieces += filter(None, (_piece(part, area) for part in _without_drops(line)))
    pieces = list(map(_off_the_grid, pieces)) if page.recognised else pieces
    pieces = sorted(pieces, key=lambda piece: piece.left - piece.right)[: Pieces.MOST]
    pieces = _joined(_joined(pieces, 1), Joints.DASH_GAP)
    sloping = [
        p
        for p in pieces
        if p.right - p.left > Pieces.SHORTEST and np.ptp(p.points[:, 1]) > Paths.LEVEL
    ]
    pieces = _joined(sloping, Joints.WIDEST)
    wide = [p for p in pieces if p.right - p.left > Pieces.NARROWEST * area.width and _is_smooth(p)]
    shown = [p for p in wide if page.ink.share_shown(Line(p.points, p.style)) > Pieces.SHARE_SHOWN]
    if page.recognised:
        shown = [_from_axis(e, area) for e in shown if not any(_is_fringe(e, o) for o in shown)]
    for stroke in (each for each in shown if each.left > area.left + Pieces.LATE * area.width):
        stroke.is_edge = _is_edge(stroke, page)
    return sorted(_without_repeats(shown), key=lambda each: (each.points[0, 1], each.points[-1, 1]))


def _from_axis(stroke: Stroke, area: Box) -> Stroke:
    """In a picture, a curve that starts at a tick cannot be told from the tick."""
    if not area.left - Pieces.LONGEST_TICK < stroke.left < area.left < stroke.right:
        return stroke
    start = area.left, float(stroke.y_at(np.array(area.left)))
    return replace(
        stroke, points=np.vstack([start, stroke.points[stroke.points[:, 0] > area.left]])
    )


def _off_the_grid(stroke: Stroke) -> Stroke:
    """No curve falls and then runs level to its end; it has been followed into the grid."""
    xs, ys = stroke.points.T
    off = np.flatnonzero(abs(ys - ys[-1]) > Pieces.ON_GRID)
    if len(off) < 2 or ys[-1] - ys.min() < Pieces.DROP or ys[off[-1]] > ys[-1]:
        return stroke
    level = xs[-1] - xs[off[-1] + 1]
    falling = ys[-1] - stroke.y_at(xs[off[-1]] - level) > Pieces.FALL_BEFORE * Pieces.ON_GRID
    is_astray = level > Pieces.LEVEL_TAIL and falling
    return replace(stroke, points=stroke.points[: off[-1] + 1]) if is_astray else stroke


def _is_fringe(stroke: Stroke, other: Stroke) -> bool:
    """In a picture, a line that runs close along a line of the grid may be found twice there."""
    short = stroke.right - stroke.left < Pieces.FRINGE_SHARE * (other.right - other.left)
    inside = other.left < stroke.left and stroke.right < other.right
    return short and inside and bool(abs(stroke.above(other)).max() < Pieces.FRINGE)


def _is_edge(stroke: Stroke, page: Page) -> bool:
    turns = set()
    for line in page.lines:
        for own, far in ((0, -1), (-1, 0)):
            x, y = line.points[far]
            for end in (0, -1):
                if math.dist(line.points[own], stroke.points[end]) < Pieces.EDGE_JOINT:
                    turns |= {end} if abs(y - stroke.y_at(x)) > Pieces.EDGE_TURN else set()
    return len(turns) == 2


def _without_drops(line: Line) -> list[Line]:
    """Part a line at its upright stretches, as where it goes on around the area under a curve."""
    steps = abs(np.diff(line.points, axis=0))
    cuts = np.flatnonzero((steps[:, 0] < Paths.LEVEL) & (steps[:, 1] > Pieces.DROP)) + 1
    return [Line(part, line.style) for part in np.split(line.points, cuts) if len(part) > 1]


def _piece(line: Line, area: Box) -> Stroke | None:
    """A line as a function of flow; none if it is upright, turns back, or is a tick."""
    points = line.points if line.points[0, 0] <= line.points[-1, 0] else line.points[::-1]
    along = distances_along(points)
    if len(points) > Pieces.CURVED and points[:, 0].argmax() == len(points) - 2:
        # A stray stroke may lead back from the end of a curve, but not so far as to close it.
        along[-1] = along[-2] if along[-1] - along[-2] < along[-2] / 2 else along[-1]
    first, last = int(points[:, 0].argmin()), int(points[:, 0].argmax())
    if along[last] - along[first] < Pieces.SHARE_ONWARD * along[-1]:
        return None
    points = points[first : last + 1]
    reached = np.maximum.accumulate(points[:, 0])
    if (reached - points[:, 0]).max() > Pieces.TURN_BACK or points[-1, 0] - points[
        0, 0
    ] < Pieces.SPECK:
        return None
    if np.ptp(points[:, 1]) < Paths.LEVEL and points[0, 0] < area.left - 1:
        return None
    points = points[np.append(True, np.diff(reached) > 1e-6)]
    return Stroke(points, {line.style: float(along[-1])})


def _joined(pieces: list[Stroke], widest: float) -> list[Stroke]:
    """Join each end to the start that best continues it, within a gap."""
    if len(pieces) < 2:
        return pieces
    starts, ends = (np.array([piece.points[end] for piece in pieces]) for end in (0, -1))
    onward, inward = (np.array([piece.heading(end) for piece in pieces]) for end in (0, -1))
    lengths = np.hypot(*(ends - starts).T)
    level = abs(ends[:, 1] - starts[:, 1]) < Paths.LEVEL
    links = []
    for first, piece in enumerate(pieces):
        steps = starts - ends[first]
        gaps = np.hypot(*steps.T)
        near = (
            (gaps < widest + Joints.TOUCHING)
            & (steps[:, 0] > -Joints.TOUCHING)
            & (ends[:, 0] > ends[first, 0])
        )
        for second in np.flatnonzero(near).tolist():
            gap, one, other = float(gaps[second]), piece.style, pieces[second].style
            if second == first or not is_same_colour(one.colour, other.colour):
                continue
            shorter, longer = sorted(lengths[[first, second]])
            turn = math.acos(np.clip(inward[first] @ onward[second], -1, 1))
            middle = inward[first] + onward[second]
            aside = abs(middle[0] * steps[second, 1] - middle[1] * steps[second, 0]) / 2
            alike = abs(one.width - other.width) < Joints.SAME_WIDTH
            if (level[first] or level[second]) and not alike:
                continue  # a piece of the grid
            if gap < Joints.TOUCHING:
                fits = turn < (
                    Joints.TURN_OF_SHORT
                    if shorter < Joints.SHORT_PIECE
                    else Joints.TURN_OF_ALIKE
                    if alike
                    else Joints.TURN
                )
            elif gap < Joints.NEAR:
                fits = (
                    turn < Joints.NEAR_TURN
                    and aside < Joints.NEAR_ASIDE + Joints.NEAR_ASIDE_GROWTH * gap
                    and gap < Joints.NEAR_LENGTHS * longer + 2
                )
            else:
                fits = (
                    turn < Joints.TURN
                    and aside < Joints.FAR_ASIDE + Joints.FAR_ASIDE_GROWTH * gap
                    and gap < min(2 * shorter, longer)
                )
            if fits:
                links.append(
                    (
                        gap / Joints.GAP_DISCOUNT + aside + Joints.TURN_WEIGHT * turn + (not alike),
                        first,
                        second,
                        gap,
                    )
                )
    following: dict[int, tuple[int, float]] = {}
    followers: set[int] = set()
    for _, first, second, gap in sorted(links):
        if first not in following and second not in followers:
            following[first] = second, gap
            followers.add(second)
    chains = []
    for index in (each for each in range(len(pieces)) if each not in followers):
        chain, breaks = [pieces[index]], 0
        while index in following:
            index, gap = following[index]
            chain.append(pieces[index])
            breaks += gap > Joints.BREAK
        chains.append(_union(chain, breaks) if len(chain) > 1 else chain[0])
    return chains


def _union(parts: list[Stroke], breaks: int = 0) -> Stroke:
    points = np.vstack([part.points for part in parts])
    points = points[np.append(True, np.diff(np.maximum.accumulate(points[:, 0])) > 1e-6)]
    styles: dict[Style, float] = defaultdict(float)
    for part in parts:
        for style, length in part.styles.items():
            styles[style] += length
    return Stroke(points, styles, breaks + sum(part.gaps for part in parts))


def _is_smooth(stroke: Stroke) -> bool:
    """Not a rule, a corner that marks a duty, or a zigzag."""
    steps = np.diff(resampled(stroke.points, Pieces.SMOOTHNESS_SAMPLES), axis=0)
    angles = np.arctan2(steps[:, 1], steps[:, 0])
    turns = abs(np.diff(angles))
    square = (abs(angles) < Pieces.LEVEL) | (abs(angles) > Pieces.UPRIGHT)
    return bool(
        square.mean() < Pieces.SHARE_SQUARE
        and turns.sum() < Pieces.ALL_TURNS
        and turns.max() < Pieces.ONE_TURN
    )


def _without_repeats(strokes: list[Stroke]) -> list[Stroke]:
    """A curve may be drawn twice, as where its working range is drawn again more heavily."""
    kept: list[Stroke] = []
    for stroke in sorted(strokes, key=lambda each: each.left - each.right):
        for index, other in enumerate(kept):
            shared = min(stroke.right, other.right) - max(stroke.left, other.left)
            apart = abs(stroke.above(other))
            if (
                shared > 1
                and apart.max() < Pieces.REPEAT_APART
                and apart.mean() < Pieces.REPEAT_MEAN
            ):
                inside = stroke.left > other.left - 1 and stroke.right < other.right + 1
                if not inside:
                    kept[index] = _union(sorted([stroke, other], key=lambda each: each.left))
                break
        else:
            kept.append(stroke)
    return kept
