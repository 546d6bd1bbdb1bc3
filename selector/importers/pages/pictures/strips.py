"""Find the strips of a picture that each hold a line of text."""

import math
from typing import NamedTuple

import cv2
import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.geometry import Box
from selector.importers.pages.pictures.darkness import Darkness, closed, opened, spread
from selector.importers.pages.pictures.networks import lettering_map
from selector.importers.tolerances.pictures import Finding, Paper


class Strip(NamedTuple):
    """A rectangle by its middle, in pixels, whose length lies at `angle` degrees anticlockwise."""

    x: float
    y: float
    length: float
    height: float
    angle: float = 0

    @classmethod
    def over(cls, box: Box) -> "Strip":
        return cls(box.x, box.y, box.width, box.height)

    @property
    def size(self) -> tuple[int, int]:
        return max(round(self.length), 1), max(round(self.height), 1)

    @property
    def matrix(self) -> Array:
        """From the pixels of its cutting to those of the picture."""
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        turn = np.array([[cos, sin], [-sin, cos]])
        corner = (self.x, self.y) - turn @ (np.array(self.size) - 1) / 2
        return np.column_stack([turn, corner.round()])  # on whole pixels, nothing is blurred

    @property
    def corners(self) -> Array:
        length, height = self.size
        return self.placed(np.array([[0, 0], [length, 0], [length, height], [0, height]]) - 0.5)

    def placed(self, points: Array) -> Array:
        matrix = self.matrix
        return np.asarray(points @ matrix[:, :2].T + matrix[:, 2])

    def cutting(self, image: Array) -> Array:
        """Its part of a picture, turned upright."""
        flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
        cut = cv2.warpAffine(
            image, self.matrix, self.size, flags=flags, borderMode=cv2.BORDER_REPLICATE
        )
        return np.asarray(cut)

    def part(self, box: Box) -> "Strip":
        """The strip of a box in its cutting, whose sides lie between pixels."""
        x, y = self.placed(np.array([box.x, box.y]) - 0.5).tolist()
        return Strip(x, y, box.width, box.height, self.angle)

    def turned(self, quarters: int) -> "Strip":
        """The same rectangle, read in another direction."""
        length, height = (self.height, self.length) if quarters % 2 else (self.length, self.height)
        return Strip(self.x, self.y, length, height, (self.angle + 90 * quarters) % 360)

    def moved(self, matrix: Array) -> "Strip":
        """In a picture that is enlarged and turned by this matrix."""
        x, y, _ = (matrix @ (self.x, self.y, 1)).tolist()
        scale, turn = (
            math.hypot(*matrix[0, :2]),
            math.degrees(math.atan2(matrix[0, 1], matrix[0, 0])),
        )
        return Strip(x, y, self.length * scale, self.height * scale, round(self.angle + turn) % 360)


def strips_in(grey: Array, scale: float) -> list[Strip]:
    """Look for text in a picture, at this scale. Which way a strip reads is not yet known."""
    method = cv2.INTER_AREA if scale < 1 else cv2.INTER_CUBIC
    chances = lettering_map(cv2.resize(grey, None, fx=scale, fy=scale, interpolation=method))
    cores = (chances > Finding.CORE).astype(np.uint8)
    strips = []
    for outline in cv2.findContours(cores, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        left, top, width, height = cv2.boundingRect(outline)
        if chances[top : top + height, left : left + width].max() < Finding.SURE:
            continue
        strip = Strip(left + (width - 1) / 2, top + (height - 1) / 2, width, height)
        corners = cv2.boxPoints(cv2.minAreaRect(outline))
        short, long = sorted(np.diff(corners[:3], axis=0).tolist(), key=lambda s: math.hypot(*s))
        angle = (math.degrees(math.atan2(-long[1], long[0])) + 90) % 180 - 90
        length, thickness = math.hypot(*long) + 1, math.hypot(*short) + 1
        if Finding.SLANT < abs(angle) < 90 - Finding.SLANT and length > Finding.LONG * thickness:
            x, y = corners.mean(axis=0).tolist()
            strip = Strip(x, y, length, thickness, angle % 360)
        # The network marks a core that is shrunk by this much on each side.
        margin = Finding.MARGIN * strip.length * strip.height / (strip.length + strip.height)
        x, y = ((each + 0.5) / scale - 0.5 for each in strip[:2])
        sides = ((side + margin) / scale for side in (strip.length, strip.height))
        strips.append(Strip(x, y, next(sides), next(sides), strip.angle))
    return _merged(strips)


def _merged(strips: list[Strip]) -> list[Strip]:
    """The parts of one line may overlap, and the letter that they share would be read twice."""
    merged = [strip for strip in strips if strip.angle]
    boxes: list[Box] = []
    for box in sorted(Box.of(strip.corners) for strip in strips if not strip.angle):
        in_line = (
            index
            for index, other in enumerate(boxes)
            if other.right > box.left and other.width > other.height
            if max(abs(other.top - box.top), abs(other.bottom - box.bottom))
            < Finding.IN_LINE * box.height
        )
        if (index := next(in_line, None)) is None:
            boxes.append(box)
        else:
            boxes[index] = Box.around([boxes[index], box])
    return merged + [Strip.over(box) for box in boxes]


def mask_of(strips: list[Strip], shape: tuple[int, ...]) -> Array:
    mask = np.zeros(shape[:2], np.uint8)
    for strip in strips:
        cv2.fillConvexPoly(mask, strip.corners.round().astype(np.int32), 1)
    return mask.astype(bool)


def with_light_lettering(darkness: Darkness, strips: list[Strip]) -> Darkness:
    """Where letters are lighter than their ground, they are the ink, and not the gaps in them."""
    light = []
    for strip in strips:
        grey = strip.cutting(darkness.grey)
        low, ground, high = np.percentile(grey, Finding.TONES)
        rim = np.median(np.concatenate([grey[0], grey[-1], grey[:, 0], grey[:, -1]]))
        if max(ground, rim) < (low + high) / 2 and high - low > Finding.CONTRAST:
            light.append(strip._replace(length=strip.length + 2, height=strip.height + 2))
    if not light:
        return darkness
    mask, grey = mask_of(light, darkness.grey.shape), darkness.grey
    ink = cv2.subtract(grey, opened(grey, Paper.WINDOW, Paper.WINDOW))
    strength = np.where(mask, ink, darkness.strength)
    colours = np.where(mask[:, :, None], ink[:, :, None], darkness.colours)
    return Darkness(np.where(mask, 255 - ink, grey), colours, strength)


def missed_strips(ink: Array, taken: Array) -> list[Strip]:
    """Blots of the size of letters outside the text that is read: lone digits are often missed."""
    marks = ink > np.maximum(spread(ink, Finding.NEAR, Finding.NEAR) // 2, Finding.FAINTEST)
    _, labels, boxes, _ = cv2.connectedComponentsWithStats(marks.astype(np.uint8))
    width, height = boxes[:, 2], boxes[:, 3]
    letters = (height < Finding.TALLEST) & (width < Finding.WIDEST) & (boxes[:, 4] > Finding.SPECK)
    letters &= np.bincount(labels[taken], minlength=len(boxes)) < boxes[:, 4] / 2
    # The dashes of an upright line would each pass for a 1, were they not joined.
    words = closed(spread(letters[labels].astype(np.uint8), Finding.GAP, 1), 1, Finding.NEAR)
    strips = [
        Strip(left + (wide - 1) / 2, top + (high - 1) / 2, wide, high + Finding.GAP)
        for left, top, wide, high, _ in cv2.connectedComponentsWithStats(words)[2].tolist()[1:]
        if Finding.LOWEST < high < Finding.TALLEST
    ]
    return strips[: Finding.MOST_MISSED]
