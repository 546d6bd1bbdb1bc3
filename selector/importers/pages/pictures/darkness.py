"""A picture as its difference from the paper, which may be tinted, shaded or unevenly lit."""

from dataclasses import dataclass

import cv2
import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.tolerances.pictures import Paper


def block(width: float, height: float) -> Array:
    """A rectangle for morphology. Its sides are odd, or each operation would shift the picture."""
    return np.ones((int(height) | 1, int(width) | 1), np.uint8)


def opened(image: Array, width: float, height: float) -> Array:
    """Only what a rectangle of this size fits into."""
    edge = {"borderType": cv2.BORDER_CONSTANT, "borderValue": 0}
    return np.asarray(cv2.morphologyEx(image, cv2.MORPH_OPEN, block(width, height), **edge))


def closed(image: Array, width: float, height: float) -> Array:
    """With the gaps filled that a rectangle of this size does not fit into."""
    return np.asarray(cv2.morphologyEx(image, cv2.MORPH_CLOSE, block(width, height)))


def spread(image: Array, width: float, height: float) -> Array:
    """The greatest value within a rectangle around each pixel."""
    return np.asarray(cv2.dilate(image, block(width, height)))


@dataclass(frozen=True)
class Darkness:
    """All are from 0 to 255. Ink is a share of the paper's light, so shading does not tint it."""

    grey: Array  # the picture itself
    colours: Array  # the ink in red, green and blue
    strength: Array  # the ink of any colour

    @classmethod
    def of(cls, pixels: Array) -> "Darkness":
        grey = cv2.cvtColor(pixels, cv2.COLOR_RGB2GRAY)
        if np.median(grey[:: Paper.SAMPLE, :: Paper.SAMPLE]) < Paper.DARK:
            pixels, grey = 255 - pixels, 255 - grey
        paper = closed(cv2.blur(pixels, (3, 3)), Paper.WINDOW, Paper.WINDOW)
        colours = cv2.divide(
            cv2.subtract(paper, pixels), np.maximum(paper, Paper.DIMMEST), scale=255
        )
        red, green, blue = cv2.split(colours)
        # Yellow is nearly as light as paper, but JPEG smears what is told by its colour alone.
        strongest = np.maximum(np.maximum(red, green), blue)
        strength = cv2.addWeighted(
            strongest, 0.5, cv2.cvtColor(colours, cv2.COLOR_RGB2GRAY), 0.5, 0
        )
        return cls(grey, colours, strength)
