"""Draw the points that were read over the maker's own page."""

import io
import math
from collections.abc import Sequence

from selector.importers.model import Trace
from selector.importers.pages.kinds import is_picture
from selector.importers.pages.pdf_file import page_image

_COLOURS = ("#d40000", "#007a33", "#c000c0", "#d96b00", "#0072b2", "#7a4a00", "#008080")
_UNUSED = "#707070"
_MARGIN, _LINE, _RADIUS = 14, 24, 4  # pixels


def proof_picture(content: bytes, name: str, page: int, traces: Sequence[Trace]) -> bytes:
    """A PNG of the page with a ring on each point read, a cross on each left out, and a key."""
    from PIL import Image, ImageDraw, ImageFont

    from selector.importers.pages.picture_file import open_picture

    if is_picture(content):
        shown, scale = open_picture(content, name, page).image, 1.0
    else:
        shown, scale = page_image(content, name, page)
    own = [trace for trace in traces if trace.page == page and trace.points]
    picture = Image.new(
        "RGB", (shown.width, shown.height + 2 * _MARGIN + _LINE * len(own)), "white"
    )
    picture.paste(Image.blend(shown, Image.new("RGB", shown.size, "white"), 0.25))
    pen, font = ImageDraw.Draw(picture), ImageFont.load_default(17)
    pen.line((0, shown.height, shown.width, shown.height), "black")

    def mark(x: float, y: float, colour: str, used: bool) -> None:
        left, top, right, bottom = x - _RADIUS, y - _RADIUS, x + _RADIUS, y + _RADIUS
        if used:
            pen.ellipse((left, top, right, bottom), outline=colour, width=2)
        else:
            pen.line((left, top, right, bottom), colour, 2)
            pen.line((left, bottom, right, top), colour, 2)

    for index, trace in enumerate(own):
        colour = _COLOURS[index % len(_COLOURS)] if trace.used else _UNUSED
        for x, y in trace.points:
            mark(x * scale, y * scale, colour, trace.used)
        others = [point for each in own if each is not trace for point in each.points] or [(0, 0)]
        x, y = max(trace.points[1:-1], key=lambda p: min(math.dist(p, other) for other in others))
        place = (x * scale, y * scale - 2 * _RADIUS)
        pen.text(place, str(index + 1), colour, font, "ms", stroke_width=3, stroke_fill="white")
        row = shown.height + _MARGIN + _LINE * (index + 0.5)
        mark(2 * _MARGIN, row, colour, trace.used)
        pen.text((3 * _MARGIN, row), f"curve {index + 1}: {trace.caption}", colour, font, "lm")
    written = io.BytesIO()
    picture.save(written, "PNG")
    return written.getvalue()
