"""Find the pictures on a PDF's page that are large enough to hold a chart or a table."""

import ctypes
import math
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from selector.importers.pages.geometry import Box
from selector.importers.pages.pdf_content import placed_objects, unit_box
from selector.importers.tolerances.pictures import Rendering


class Placed(NamedTuple):
    box: Box
    scale: float  # its pixels to a point


def pictures_on(page: Any) -> list[Placed]:
    """A program may cut one picture into bands or tiles, so those that abut are one."""
    whole = Box(0, 0, *page.get_size())
    pictures: list[Placed] = []
    for picture in islice(_pictures(page), Rendering.MOST_PICTURES):
        box, scale = picture.box.within(whole), picture.scale
        for other in [each for each in pictures if _abut(each.box, box)]:
            pictures.remove(other)
            box, scale = Box.around([box, other.box]), max(scale, other.scale)
        pictures.append(Placed(box, scale))
    return [
        Placed(box, scale)
        for box, scale in pictures
        if min(box.width, box.height) > Rendering.LEAST_SIDE
        if max(box.width, box.height) * scale > Rendering.FEWEST_PIXELS
    ]


def _pictures(page: Any) -> Iterator[Placed]:
    width, height = ctypes.c_uint(), ctypes.c_uint()
    for item, matrix in placed_objects(page, pdfium.FPDF_PAGEOBJ_IMAGE):
        length = math.hypot(*matrix[:2])
        if length > 1 and pdfium.FPDFImageObj_GetImagePixelSize(item, width, height):
            yield Placed(unit_box(matrix), width.value / length)


def _abut(one: Box, other: Box) -> bool:
    apart = [abs(a - b) < Rendering.ABUTTING for a, b in zip(one, other, strict=True)]
    return one.gap(other) < Rendering.ABUTTING and (all(apart[::2]) or all(apart[1::2]))
