"""The rules and shaded cells of a page, and the frames that they form."""

from dataclasses import dataclass

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.geometry import Box, clusters
from selector.importers.pages.page import Page
from selector.importers.tolerances.pages import Colours
from selector.importers.tolerances.tables import Frames

FAR = 1e9  # stands for a rule that is not there

Span = tuple[float, float]


@dataclass(frozen=True)
class Borders:
    """Rules are rows of (place, start, end), as on a page."""

    level: Array
    plumb: Array

    @classmethod
    def of(cls, page: Page) -> "Borders":
        boxes = _shaded_cells(page)
        level = [(y, box.left, box.right) for box in boxes for y in (box.top, box.bottom)]
        plumb = [(x, box.top, box.bottom) for box in boxes for x in (box.left, box.right)]
        words = np.array([word.box.grown(1) for word in page.words]).reshape(-1, 4)
        return cls(
            _outside(_joined(np.vstack([page.level, *level])), words[:, [1, 3, 0, 2]]),
            _outside(_joined(np.vstack([page.plumb, *plumb])), words[:, [0, 2, 1, 3]]),
        )

    def beside(self, x: float, y: float) -> Span:
        """The nearest rules to the left and the right of a spot."""
        return _around(self.plumb, x, y)

    def over_and_under(self, x: float, y: float) -> Span:
        """The nearest rules above and below a spot."""
        return _around(self.level, y, x)

    def frames(self) -> list[Box]:
        """The outline of each web of rules that could hold a table, the smallest first."""
        level, plumb = self.level, self.plumb
        if len(level) * len(plumb) > Frames.MOST_CROSSINGS:
            return []
        meets = _reaches(level, plumb) & _reaches(plumb, level).T
        boxes, waiting = [], meets.any(axis=1)
        while waiting.any():
            rows = np.arange(len(level)) == waiting.argmax()
            while (grown := meets[:, meets[rows].any(axis=0)].any(axis=1)).sum() > rows.sum():
                rows = grown
            waiting &= ~rows
            across, down = level[rows], plumb[meets[rows].any(axis=0)]
            places = [len(clusters(each[:, 0], Frames.SLACK)) for each in (across, down)]
            if min(places) > 1 and sum(places) >= Frames.LEAST_RULES:
                boxes += _parts(_outline(across, down), down)
        return sorted(boxes, key=lambda box: box.width * box.height)


def _outline(level: Array, plumb: Array) -> Box:
    """The box that many of the rules fill. A drawing that touches a table adds only a few."""
    left, right = _reach(level)
    top, bottom = _reach(plumb)
    wide = level[level[:, 2] - level[:, 1] > (right - left) / 2, 0]
    return Box(left, wide.min(initial=top), right, wide.max(initial=bottom))


def _parts(frame: Box, plumb: Array) -> list[Box]:
    """A drawing beside two tables may join them, but no upright rule of theirs does."""
    reach = frame.grown(Frames.SLACK)
    own = plumb[(plumb[:, 0] > reach.left) & (plumb[:, 0] < reach.right)]
    parts = [frame]
    reached = own[:, 2].min(initial=frame.bottom)
    for start, end in sorted(own[:, 1:].tolist()):
        if start - reached > Frames.GAP and frame.top < reached and start < frame.bottom:
            parts[-1:] = [parts[-1]._replace(bottom=reached), frame._replace(top=start)]
        reached = max(reached, end)
    return parts


def _reach(rules: Array) -> Span:
    lengths = rules[:, 2] - rules[:, 1]
    long = rules[lengths > Frames.LONG_RULE * lengths.max()]
    share = Frames.SHARE_REACHING
    return (
        float(np.quantile(long[:, 1], share, method="lower")),
        float(np.quantile(long[:, 2], 1 - share, method="higher")),
    )


def _shaded_cells(page: Page) -> list[Box]:
    """Word processors shade each line of a cell's text again, and those patches are no cells."""
    shaded = [
        (box, style.colour)
        for box, style in page.patches
        if min(style.colour) < Colours.WHITE_FILL and box.height > Frames.SHADED_HEIGHT
    ][: Frames.MOST_SHADED]
    sides = np.array([box for box, _ in shaded]).reshape(-1, 4) * (-1, -1, 1, 1)
    cells = []
    for (box, colour), own in zip(shaded, sides, strict=True):
        margins = sides - own
        around = (margins > -Frames.SAME_RULE).all(axis=1) & (margins > Frames.SLACK).any(axis=1)
        alike = (shaded[index][1] for index in np.flatnonzero(around))
        if colour not in alike:
            cells.append(box)
    return cells


def _joined(rules: Array) -> Array:
    """Make one rule of those that lie on each other or continue each other."""
    joined: list[list[float]] = []
    for group in clusters(np.round(rules[:, 0] / Frames.SAME_RULE).tolist(), 0):
        first = len(joined)
        for place, start, end in sorted(rules[group].tolist(), key=lambda rule: rule[1]):
            if len(joined) > first and start <= joined[-1][2] + Frames.SLACK:
                joined[-1][2] = max(joined[-1][2], end)
            else:
                joined.append([place, start, end])
    found = np.array(joined).reshape(-1, 3)
    return np.asarray(found[found[:, 2] - found[:, 1] > Frames.SHORTEST_RULE])


def _outside(rules: Array, words: Array) -> Array:
    """The strokes of drawn letters are no rules. `words` have the extents across and along them."""
    strokes = [
        (
            (words[:, 0] < place)
            & (place < words[:, 1])
            & (words[:, 2] < start)
            & (end < words[:, 3])
        ).any()
        for place, start, end in rules.tolist()
    ]
    return np.asarray(rules[~np.array(strokes, bool)])


def _reaches(rules: Array, others: Array) -> Array:
    """Whether each rule runs as far as the place of each of the others."""
    places = others[:, 0]
    return np.asarray(
        (rules[:, 1:2] - Frames.SLACK <= places) & (places <= rules[:, 2:3] + Frames.SLACK)
    )


def _around(rules: Array, place: float, along: float) -> Span:
    places = rules[(rules[:, 1] <= along) & (rules[:, 2] >= along), 0]
    return places[places < place].max(initial=-FAR), places[places >= place].min(initial=FAR)
