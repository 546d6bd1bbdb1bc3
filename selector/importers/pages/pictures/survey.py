"""Tell at a glance whether a picture may hold a chart or a table, before any text is read."""

from typing import NamedTuple

import cv2
import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.pictures.darkness import Darkness, closed, opened, spread
from selector.importers.tolerances.pictures import Glance


class Survey(NamedTuple):
    chart: bool = False
    table: bool = False
    lettered: bool = False

    def has(self, wanted: "Survey") -> bool:
        return any(own and other for own, other in zip(self, wanted, strict=True))


def survey_of(pixels: Array) -> Survey:
    scale = min(Glance.SIDE / max(pixels.shape), Glance.MOST_ENLARGED)
    method = cv2.INTER_AREA if scale < 1 else cv2.INTER_LINEAR
    ink = Darkness.of(cv2.resize(pixels, None, fx=scale, fy=scale, interpolation=method)).strength
    # Thickened, so that the rules of a crooked scan still count.
    level = opened(spread(ink, 1, 3), Glance.RULE, 1)
    plumb = opened(spread(ink, 3, 1), 1, Glance.RULE)
    rest = cv2.subtract(ink, np.maximum(level, plumb))
    marks = (rest > np.maximum(spread(rest, 3, 3) // 2, Glance.FAINTEST)).astype(np.uint8)
    _, labels, boxes, _ = cv2.connectedComponentsWithStats(marks)
    small = (boxes[:, 3] < Glance.TALLEST) & (boxes[:, 2] < Glance.WIDEST)
    letters = small & (boxes[:, 3] >= Glance.LOWEST)
    words = cv2.connectedComponentsWithStats(
        closed(letters[labels].astype(np.uint8), Glance.GAP, 1)
    )
    short = words[2][1:, 2] < Glance.WIDEST
    middles = words[3][1:][short]
    rows, columns = _even_runs(middles), _even_runs(middles[:, ::-1])
    ruled = min(level.max(), plumb.max()) > Glance.FAINTEST_RULE
    chart = ruled and rows > 0 and _has_curve(marks)
    return Survey(
        bool(chart),
        _is_tabular(middles) and rows + columns > 0,
        letters.sum() > Glance.FEWEST_LETTERS,
    )


def _even_runs(middles: Array) -> int:
    """How many words begin a row of words at even steps, as the numbers of a scale are."""
    count = 0
    middles = middles[np.argsort(middles[:, 0])][: Glance.MOST_WORDS]
    for index, (x, y) in enumerate(middles.tolist()):
        right, down = (middles[index + 1 :] - (x, y)).T
        in_row = right[abs(down) < Glance.OFF_ROW + Glance.SLANT * right]
        for step in in_row[in_row > Glance.LEAST_STEP][: Glance.STEPS_TRIED]:
            due = step * np.arange(2, Glance.IN_SCALE)
            if (abs(in_row[:, None] - due).min(axis=0) < Glance.UNEVEN * step).all():
                count += 1
                break
    return count


def _is_tabular(middles: Array) -> bool:
    """Whether many words have others both beside and under them."""
    middles = middles[: Glance.MOST_WORDS]
    right, down = (abs(column[:, None] - column) for column in middles.T)
    beside = (down < Glance.OFF_ROW + Glance.SLANT * right).sum(axis=1)
    under = ((right < Glance.OFF_COLUMN) & (down < Glance.COLUMN_WITHIN)).sum(axis=1)
    return bool(((beside > 2) & (under > 2)).sum() > Glance.FEWEST_CELLS)


def _has_curve(marks: Array) -> bool:
    """Whether there is a long, thin, sloping line. The grid has cut it, so it is mended first."""
    _, _, boxes, _ = cv2.connectedComponentsWithStats(spread(marks, Glance.GAP, Glance.GAP))
    width, height, area = boxes[1:, 2:].T
    long = (width > Glance.CURVE_WIDTH) & (height > Glance.CURVE_HEIGHT)
    return bool((long & (area < Glance.CURVE_FILL * width * height)).any())
