"""Several drawings on one sheet, as an SVG or a PNG file."""

import io
import math
import unicodedata
from dataclasses import dataclass
from functools import cache
from xml.etree import ElementTree

from PIL import Image, ImageDraw, ImageFont

from selector.report.charts.drawing import WHITE, Box

_PIXELS_PER_UNIT = 1.25
_OVERSAMPLING = 2  # Pillow draws lines with hard edges, so they are drawn large and then shrunk.
_FONTS = {
    False: ("arial.ttf", "Arial.ttf", "LiberationSans-Regular.ttf", "DejaVuSans.ttf"),
    True: ("arialbd.ttf", "Arial Bold.ttf", "LiberationSans-Bold.ttf", "DejaVuSans-Bold.ttf"),
}
_ANCHORS = {"start": "ls", "middle": "ms", "end": "rs"}
_PLAIN_SIGNS = str.maketrans({"×": "x", "…": "..."})


@dataclass(frozen=True)
class Tile:
    """A finished drawing, and its place on the sheet."""

    svg: str
    box: Box


def as_svg(tiles: list[Tile]) -> bytes:
    """The sheet as an SVG file, in which text stays text."""
    width, height = _size(tiles)
    placed = "".join(
        f'<svg x="{tile.box.left:g}" y="{tile.box.top:g}" '
        f'width="{tile.box.right - tile.box.left:g}" height="{tile.box.bottom - tile.box.top:g}">'
        f"{tile.svg}</svg>\n"
        for tile in tiles
    )
    return (
        '<?xml version="1.0" encoding="utf-8"?>\n'
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}"><rect width="100%" height="100%" fill="{WHITE}"/>\n'
        f"{placed}</svg>\n"
    ).encode()


def as_png(tiles: list[Tile]) -> bytes:
    """The sheet as a PNG file. It shows no dashes and no hatching."""
    sheet = Image.new("RGB", _pixels(*_size(tiles)), WHITE)
    for tile in tiles:
        box = tile.box
        width, height = _pixels(box.right - box.left, box.bottom - box.top)
        picture = Image.new("RGB", (width * _OVERSAMPLING, height * _OVERSAMPLING), WHITE)
        pen = ImageDraw.Draw(picture)
        for shape in ElementTree.fromstring(tile.svg):
            _paint(pen, shape, _PIXELS_PER_UNIT * _OVERSAMPLING)
        sheet.paste(picture.reduce(_OVERSAMPLING), _pixels(box.left, box.top))
    content = io.BytesIO()
    sheet.save(content, "PNG")
    return content.getvalue()


def _size(tiles: list[Tile]) -> tuple[int, int]:
    return (
        math.ceil(max(tile.box.right for tile in tiles)),
        math.ceil(max(tile.box.bottom for tile in tiles)),
    )


def _pixels(across: float, down: float) -> tuple[int, int]:
    return round(across * _PIXELS_PER_UNIT), round(down * _PIXELS_PER_UNIT)


def _paint(pen: ImageDraw.ImageDraw, shape: ElementTree.Element, scale: float) -> None:
    def length(name: str) -> float:
        return float(shape.get(name, 0)) * scale

    def colour(name: str) -> str | None:
        return None if shape.get(name) == "none" else shape.get(name)

    kind, x, y = shape.tag.rpartition("}")[2], length("x"), length("y")
    fill, stroke, width = colour("fill"), colour("stroke"), round(length("stroke-width"))
    if kind == "polyline":
        places = shape.attrib["points"].replace(",", " ").split()
        pen.line([float(place) * scale for place in places], stroke, width)
    elif kind == "rect":
        pen.rectangle((x, y, x + length("width"), y + length("height")), fill, stroke, width)
    elif kind == "circle":
        pen.circle((length("cx"), length("cy")), length("r") + width / 2, fill, stroke, width)
    elif kind == "text":
        size, text = length("font-size"), shape.text or ""
        font = _installed_font(size, bold="font-weight" in shape.attrib)
        anchor = _ANCHORS[shape.attrib["text-anchor"]]
        if font:
            pen.text((x, y), text, fill, font, anchor)
        else:
            pen.text((x, y), _in_ascii(text), fill, ImageFont.load_default(size), anchor)


@cache
def _installed_font(size: float, *, bold: bool) -> ImageFont.FreeTypeFont | None:
    for name in _FONTS[bold]:
        try:
            return ImageFont.truetype(name, size)
        except OSError:
            continue
    return None


def _in_ascii(text: str) -> str:
    """Pillow's own font, which serves where no other is installed, has few other letters."""
    letters = unicodedata.normalize("NFKD", text.translate(_PLAIN_SIGNS))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return plain.encode("ascii", "replace").decode()
