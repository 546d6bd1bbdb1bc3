"""Draw what each step has made of a page, so that the cause of a misread can be found."""

import io
import re
import unicodedata
from collections.abc import Iterator, Mapping
from itertools import cycle

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from selector.hydraulics.roots import Array
from selector.importers.charts.tidy_rows import caption_of
from selector.importers.documents.findings import PageFindings
from selector.importers.documents.reader import read_document
from selector.importers.mapping import ImportMapping
from selector.importers.pages.geometry import Box, resampled, turned
from selector.importers.pages.page import Page
from selector.importers.pages.pdf_pages import speaks_of_flow

_COLOURS = ("#d40000", "#007a33", "#c000c0", "#d96b00", "#0072b2", "#7a4a00", "#008080")
_PLACES = 7  # along a curve, over which the captions are spread
_FAINT = "#b8b8b8"
_LONGER_SIDE, _MARGIN, _CAPTION = 2000, 60, 18  # pixels


def stage_pictures(
    content: bytes, name: str, mapping: ImportMapping, parameters: Mapping[str, float]
) -> Iterator[tuple[str, bytes]]:
    """Read a document, and yield a name and a PNG for each stage of each page that has words."""
    stages = {"1-words": _words, "2-lines": _lines, "3-scales": _scales, "4-curves": _curves}
    for found in read_document(content, name, mapping, parameters, keep_pages=True).pages:
        if not (found.page and found.words):
            continue
        # Of a page that does not mention flow, only the words are read.
        for stage, draw in list(stages.items())[: None if speaks_of_flow(found.words) else 1]:
            canvas, written = _Canvas(found.page), io.BytesIO()
            draw(canvas, found.page, found)
            canvas.image.save(written, "PNG")
            yield f"page-{found.number}-{stage}", written.getvalue()


class _Canvas:
    """A white picture that holds all of a page's words."""

    def __init__(self, page: Page) -> None:
        whole = Box.around(word.box for word in page.words)
        self._corner = np.array([whole.left, whole.top])
        self._scale = _LONGER_SIDE / max(whole.width, whole.height, 1)
        size = self._placed(whole.corners).max(axis=0) + _MARGIN
        self.image = Image.new("RGB", (int(size[0]), int(size[1])), "white")
        self._pen = ImageDraw.Draw(self.image)

    def _placed(self, points: Array, quarters: int = 0) -> Array:
        return np.asarray((turned(points, -quarters) - self._corner) * self._scale + _MARGIN)

    def line(self, points: Array, colour: str, width: int = 1, quarters: int = 0) -> None:
        self._pen.line(self._placed(points, quarters).ravel().tolist(), colour, width)

    def box(self, box: Box, colour: str, width: int = 1, quarters: int = 0) -> None:
        self._pen.rectangle(Box.of(self._placed(box.corners, quarters)), None, colour, width)

    def caption(self, text: str, point: Array, colour: str, quarters: int = 0) -> None:
        x, y = self._placed(np.array([point]), quarters)[0]
        font = ImageFont.load_default(_CAPTION)
        x = max(min(x, self.image.width - font.getlength(text)), 0)
        self._pen.text((x, y), text, colour, font, "ld", stroke_width=3, stroke_fill="white")

    def words(self, page: Page, colour: str) -> None:
        for word in page.words:
            font = ImageFont.load_default(min(max(word.size * self._scale * 0.85, 6), _MARGIN))
            x, y = self._placed(np.array([[word.box.x, word.box.y]]))[0]
            # The font has no accents.
            text = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", word.text))
            self._pen.text((x, y), text, colour, font, "mm")

    def rules(self, page: Page) -> None:
        for place, start, end in page.level:
            self.line(np.array([[start, place], [end, place]]), _FAINT)
        for place, start, end in page.plumb:
            self.line(np.array([[place, start], [place, end]]), _FAINT)


def _words(canvas: _Canvas, page: Page, _: PageFindings) -> None:
    for word in page.words:
        canvas.box(word.box, _FAINT if word.sure else _COLOURS[0])
    canvas.words(page, "black")


def _lines(canvas: _Canvas, page: Page, _: PageFindings) -> None:
    canvas.rules(page)
    for line, colour in zip(page.lines, cycle(_COLOURS)):
        canvas.line(line.points, colour, 2)


def _scales(canvas: _Canvas, page: Page, found: PageFindings) -> None:
    canvas.rules(page)
    canvas.words(page, "grey")
    for reading in found.charts:
        chart, quarters = reading.chart, reading.quarters
        axes = [*chart.axes, *(axis.flow for axis in chart.axes if axis.flow)]
        meanings = {id(scale): axis.meaning for axis in axes for scale in axis.scales}
        for axis in chart.axes:
            canvas.box(axis.area, "black", 2, quarters)
        for scale, colour in zip(chart.scales, cycle(_COLOURS)):
            meaning = meanings.get(id(scale), "not read")
            said = (
                f"{meaning} [{scale.unit or 'no unit'}] "
                f"{scale.values.min():g} to {scale.values.max():g}"
            )
            canvas.box(scale.strip, colour, 3, quarters)
            corner = np.array([scale.strip.left, scale.strip.top])
            canvas.caption(said + ", logarithmic" * scale.logarithmic, corner, colour, quarters)
    for number, table in enumerate(found.tables, 1):
        canvas.box(table.box, "blue", 3, found.quarters)
        said = f"table {number}: {len(table.rows)} rows"
        canvas.caption(said, np.array([table.box.left, table.box.top]), "blue", found.quarters)


def _curves(canvas: _Canvas, page: Page, found: PageFindings) -> None:
    canvas.words(page, _FAINT)
    for reading in found.charts:
        for curve, own in zip(reading.curves, cycle(_COLOURS)):
            points, colour = curve.stroke.points, "grey" if curve.dropped else own
            canvas.line(points, colour, 3, reading.quarters)
            said = f"{curve.number}: {caption_of(curve, reading.pumps)}"
            canvas.caption(
                said, resampled(points, _PLACES)[curve.number % _PLACES], colour, reading.quarters
            )
