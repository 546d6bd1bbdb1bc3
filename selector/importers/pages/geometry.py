"""Boxes and lines on a page, in points from its top left corner."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.tolerances.pages import Colours

Colour = tuple[int, int, int]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, boxes: Iterable["Box"]) -> "Box":
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    @classmethod
    def of(cls, points: Array) -> "Box":
        return cls(*points.min(axis=0).tolist(), *points.max(axis=0).tolist())

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def corners(self) -> Array:
        return np.array([self[:2], self[2:]])

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def within(self, other: "Box") -> "Box":
        """The part that both have; its width or height is negative if they do not meet."""
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def gap_across(self, other: "Box") -> float:
        return max(self.left - other.right, other.left - self.right, 0)

    def gap_down(self, other: "Box") -> float:
        return max(self.top - other.bottom, other.top - self.bottom, 0)

    def gap(self, other: "Box") -> float:
        return float((self.gap_across(other) ** 2 + self.gap_down(other) ** 2) ** 0.5)

    def distances(self, points: Array) -> Array:
        outside = np.maximum(np.maximum(self[:2] - points, points - self[2:]), 0)
        return np.asarray(np.hypot(outside[:, 0], outside[:, 1]))


def turned(points: Array, quarters: int) -> Array:
    """Turn points clockwise about the page's corner, by quarter turns."""
    for _ in range(quarters % 4):
        points = np.column_stack([-points[:, 1], points[:, 0]])
    return points


def mapped(points: Array, matrix: Array) -> Array:
    """Move points by a matrix of three by three, which may hold a perspective."""
    moved = points @ matrix[:, :2].T + matrix[:, 2]
    return np.asarray(moved[:, :2] / moved[:, 2:])


def distances_along(points: Array) -> Array:
    return np.append(0, np.cumsum(np.hypot(*np.diff(points, axis=0).T)))


def resampled(points: Array, count: int) -> Array:
    """Points at equal distances along a line."""
    along = distances_along(points)
    places = np.linspace(0, along[-1], count)
    return np.column_stack([np.interp(places, along, column) for column in points.T])


def is_same_colour(one: Colour, other: Colour) -> bool:
    return max(abs(a - b) for a, b in zip(one, other, strict=True)) <= Colours.SAME


def is_coloured(colour: Colour) -> bool:
    return max(colour) - min(colour) > Colours.COLOURED


def clusters(places: Iterable[float], gap: float) -> list[list[int]]:
    """The positions of the figures, grouped wherever neighbours are within `gap`; ascending."""
    groups: list[list[int]] = []
    last = -np.inf
    for index, place in sorted(enumerate(places), key=lambda pair: pair[1]):
        if place - last > gap:
            groups.append([])
        groups[-1].append(index)
        last = place
    return groups


def matched(costs: Array, most: float) -> dict[int, int]:
    """Pair rows with columns at the least total cost; a row left alone costs `most`."""
    if not costs.size:
        return {}
    nearest = {row: int(each.argmin()) for row, each in enumerate(costs) if each.min() < most}
    if len(set(nearest.values())) == len(nearest):
        return nearest
    from scipy.optimize import linear_sum_assignment

    pairs = zip(*linear_sum_assignment(np.minimum(costs, most)), strict=True)
    return {int(row): int(column) for row, column in pairs if costs[row, column] < most}
