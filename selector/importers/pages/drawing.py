"""The paths of a page, as a PDF draws them or as they are found in a picture."""

from typing import NamedTuple

from selector.importers.pages.geometry import Box, Colour

Point = tuple[float, float]


class Style(NamedTuple):
    colour: Colour
    width: float
    dashes: tuple[float, ...] = ()


class Path(NamedTuple):
    """One unbroken line, with its Béziers flattened. Only what is inside `clip` shows."""

    points: list[Point]
    style: Style
    filled: bool  # an area's outline, and not a stroke
    clip: Box
