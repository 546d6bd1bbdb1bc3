"""Tell whether a picture may hold a chart or a table, before any text is read.

A glance at its ink rules out most photos. Where its words stand then rules out most drawings.
"""

from collections.abc import Sequence
from typing import NamedTuple

import cv2
import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.pictures.darkness import Darkness, closed, opened, spread
from selector.importers.pages.pictures.strips import Strip
from selector.importers.tolerances.pictures import Glance, Layout


class Survey(NamedTuple):
    """What a picture may hold, or what is wanted of it."""

    chart: bool = False
    table: bool = False
    text: bool = False

    def within(self, other: "Survey") -> "Survey":
        return Survey(*(one and two for one, two in zip(self, other, strict=True)))


def survey_of_ink(pixels: Array) -> Survey:
    scale = min(Glance.SIDE / max(pixels.shape), Glance.MOST_ENLARGED)
    method = cv2.INTER_AREA if scale < 1 else cv2.INTER_LINEAR
    size = [max(round(side * scale), 1) for side in pixels.shape[1::-1]]
    ink = Darkness.of(cv2.resize(pixels, size, interpolation=method)).strength
    # Thickened, so that the rules of a crooked scan still count.
    level = opened(spread(ink, 1, 3), Glance.RULE, 1)
    plumb = opened(spread(ink, 3, 1), 1, Glance.RULE)
    rest = cv2.subtract(ink, np.maximum(level, plumb))
    marks = (rest > np.maximum(spread(rest, 3, 3) // 2, Glance.FAINTEST)).astype(np.uint8)
    boxes = cv2.connectedComponentsWithStats(closed(marks, 3, 1))[2]
    width, height = boxes[1:, 2], boxes[1:, 3]
    letters = (
        (height >= Glance.LOWEST) & (height < Glance.TALLEST) & (width < Glance.WIDEST)
    ).sum()
    ruled = min(level.max(), plumb.max()) > Glance.FAINTEST_RULE
    lettered = bool(letters > Glance.FEWEST_LETTERS)
    return Survey(bool(ruled) and _has_curve(marks), lettered, lettered)


def is_line_art(pixels: Array) -> bool:
    """Whether its ink is in lines and letters, and not in dark areas as in a photo of a pump."""
    grey = cv2.cvtColor(pixels, cv2.COLOR_RGB2GRAY)
    ground = closed(grey, Glance.AREA, Glance.AREA)
    solid = ground < Glance.DARK_AREA
    lines = (cv2.subtract(ground, grey) > Glance.FAINTEST) & ~solid
    return bool(solid.sum() < Glance.SOLID * lines.sum())


def _has_curve(marks: Array) -> bool:
    """Whether there is a long, thin, sloping line. The grid has cut it, so it is mended first."""
    _, _, boxes, _ = cv2.connectedComponentsWithStats(spread(marks, Glance.GAP, Glance.GAP))
    width, height, area = boxes[1:, 2:].T
    long = (width > Glance.CURVE_WIDTH) & (height > Glance.CURVE_HEIGHT)
    return bool((long & (area < Glance.CURVE_FILL * width * height)).any())


def survey_of_words(strips: Sequence[Strip], live: Sequence[Strip], height: float) -> Survey:
    """`height` is that of the usual strip. A chart's numbers may be live, but not a table's."""

    def short(own: Sequence[Strip]) -> Array:
        found = [s[:2] for s in own if max(s.length, s.height) < Layout.LONGEST * height]
        return np.asarray(np.reshape(found[: Layout.MOST_WORDS], (-1, 2)) / height)

    middles = short([*strips, *live])
    runs = sorted(_longest_even_run(each) for each in (middles, middles[:, ::-1]))
    crowded = any(strip.length > Layout.CROWDED * height for strip in strips)
    chart = (crowded or runs[0] >= Layout.SHORTER_SCALE) and runs[1] >= Layout.LONGER_SCALE
    return Survey(chart, _is_tabular(short(strips)), bool(strips))


def _longest_even_run(middles: Array) -> int:
    """The most words in a row that stand at even steps, as the numbers of a scale do."""
    longest = 0
    for x, y in middles.tolist():
        right, down = (middles - (x, y)).T
        in_row = np.sort(right[(abs(down) < Layout.OFF_LINE) & (right > Layout.LEAST_STEP)])
        for step in in_row[: Layout.STEPS_TRIED]:
            due = step * np.arange(2, Layout.LONGER_SCALE + 1)  # one may be missing
            found = abs(in_row[:, None] - due).min(axis=0) < Layout.UNEVEN * step
            longest = max(longest, 2 + int(found.sum()))
        if longest >= Layout.LONGER_SCALE:
            break
    return longest


def _is_tabular(middles: Array) -> bool:
    """Whether many words have others both beside and under them."""
    right, down = (abs(column[:, None] - column) for column in middles.T)
    beside = (down < Layout.OFF_LINE).sum(axis=1)
    under = ((right < Layout.OFF_LINE) & (down < Layout.COLUMN_WITHIN)).sum(axis=1)
    return bool(((beside > 2) & (under > 1)).sum() > Layout.FEWEST_CELLS)
