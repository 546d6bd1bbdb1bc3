"""Find how a scan or a photo must be warped for its rules to be level and plumb."""

import cv2
import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.geometry import mapped
from selector.importers.tolerances.pictures import Squaring


def resizing(scale: float) -> Array:
    """The matrix that takes the middles of pixels to those of an enlarged picture."""
    shift = (scale - 1) / 2
    return np.array([[scale, 0, shift], [0, scale, shift], [0, 0, 1]])


def warped(pixels: Array, matrix: Array) -> tuple[Array, Array]:
    """The whole picture under a matrix, and that matrix with the shift that keeps it in view."""
    height, width = pixels.shape[:2]
    corners = mapped(np.array([[0, 0], [width, 0], [width, height], [0, height]]) - 0.5, matrix)
    shift = np.eye(3)
    shift[:2, 2] = -0.5 - corners.min(axis=0)
    matrix, size = shift @ matrix, np.ptp(corners, axis=0).round().astype(int).tolist()
    scale, step = float(np.sqrt(size[0] * size[1] / width / height)), matrix
    if scale < Squaring.THINNING:  # picking single pixels would lose thin lines
        pixels = cv2.resize(pixels, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
        step = matrix @ resizing(1 / scale)
    result = cv2.warpPerspective(
        pixels, step, size, flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE
    )
    return result, matrix


def squaring(grey: Array) -> Array | None:
    """The matrix that squares a picture; none if it is square already."""
    scale = min(Squaring.SIDE / max(grey.shape), 1)
    small = cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    found = cv2.createLineSegmentDetector(cv2.LSD_REFINE_NONE).detect(small)[0]
    if found is None:
        return None
    half = max(small.shape) / 2
    # About the middle of the picture, in halves of its longer side.
    centred = np.array([[1, 0, -small.shape[1] / 2], [0, 1, -small.shape[0] / 2], [0, 0, half]])
    ends = mapped(found.reshape(-1, 2).astype(float), centred).reshape(-1, 2, 2)
    level, plumb = _fan(ends, half), _fan(ends[:, :, ::-1], half)
    if level is None and plumb is None:
        return None
    if level is None or plumb is None:
        slope = -plumb[0] if plumb else level[0] if level else 0
        level, plumb = (slope, 0), (-slope, 0)
    if max(map(abs, (*level, *plumb))) * half < Squaring.SQUARE:
        return None
    # The rules of each fan meet in a point, which is sent to infinity.
    matrix = np.linalg.inv([[1, plumb[0], 0], [level[0], 1, 0], [-level[1], -plumb[1], 1]])
    into = centred @ resizing(scale)
    return np.asarray(np.linalg.inv(into) @ matrix @ into)


def _fan(ends: Array, half: float) -> tuple[float, float] | None:
    """The slope of the nearly level lines at the middle, and how it grows with their height."""
    steps, middles = ends[:, 1] - ends[:, 0], ends.mean(axis=1)
    own = (abs(steps[:, 0]) * half > Squaring.SHORTEST) & (
        abs(steps[:, 1]) < Squaring.STEEPEST * abs(steps[:, 0])
    )
    lengths, slopes = abs(steps[own, 0]), steps[own, 1] / steps[own, 0]
    if lengths.sum() < Squaring.LEAST_LENGTH:
        return None
    heights = middles[own, 1] - slopes * middles[own, 0]
    slack = Squaring.OFF / (lengths * half)

    def votes(fan: tuple[float, float]) -> Array:
        return np.asarray(lengths * np.exp(-(((slopes - fan[0] - fan[1] * heights) / slack) ** 2)))

    longest = np.argsort(-lengths)[: Squaring.TRIED].tolist()
    fans = [(0.0, 0.0), *((slopes[one], 0.0) for one in longest)]
    plain = max(fans, key=lambda fan: votes(fan).sum())
    for one in longest:
        for other in (each for each in longest if heights[each] - heights[one] > Squaring.APART):
            growth = (slopes[other] - slopes[one]) / (heights[other] - heights[one])
            if abs(growth) < Squaring.STEEPEST:
                fans.append((slopes[one] - growth * heights[one], growth))
    best = max(fans, key=lambda fan: votes(fan).sum())
    if votes((0, 0)).sum() > Squaring.AS_GOOD * votes(best).sum():
        return 0, 0
    best = plain if votes(plain).sum() > Squaring.AS_GOOD * votes(best).sum() else best
    terms = np.column_stack([np.ones(len(heights)), heights])
    for _ in range(Squaring.REFITS):
        weights = np.sqrt(votes(best)) * lengths
        slope, growth = np.linalg.lstsq(
            terms * weights[:, None], slopes * weights, rcond=Squaring.ONE_LINE
        )[0]
        best = float(slope), float(growth)
    return best
