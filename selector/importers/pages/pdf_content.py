"""Take the letters and paths of a page out of PDFium, placed as the page is shown."""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium

from selector.importers.pages.drawing import Path, Point, Style
from selector.importers.pages.geometry import Box, Colour
from selector.importers.pages.lettering import Letter, Text, plain_text
from selector.importers.pages.pdf_file import MOST_LETTERS, MOST_OBJECTS, MOST_POINTS
from selector.importers.tolerances.pages import Colours, Fonts, Paths

Matrix = tuple[float, float, float, float, float, float]

_DEEPEST_FORM = 20
_MOST_ANNOTATIONS = 5000


class TooIntricate(Exception):
    """A page is past a limit; the message says which."""


@dataclass
class Drawing:
    paths: list[Path] = field(default_factory=list)
    curving: list[Any] = field(default_factory=list)  # the objects that are more than long rules
    objects: int = 0
    points: int = 0


def _shown(page: Any) -> Matrix:
    """From the file's coordinates to those of the page as it is shown."""
    left, bottom, right, top = page.get_bbox()
    matrices: dict[int, Matrix] = {
        0: (1, 0, 0, -1, -left, top),
        90: (0, 1, 1, 0, -bottom, -left),
        180: (-1, 0, 0, 1, right, -bottom),
        270: (0, -1, -1, 0, top, right),
    }
    return matrices[page.get_rotation()]


def _placed(matrix: Matrix, x: float, y: float) -> Point:
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f


def _box(matrix: Matrix, left: float, bottom: float, right: float, top: float) -> Box:
    (x0, y0), (x1, y1) = _placed(matrix, left, bottom), _placed(matrix, right, top)
    return Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def _inside(own: Any, outer: Matrix) -> Matrix:
    a, b, c, d, _, _ = outer
    turned = (own.a * a + own.b * c, own.a * b + own.b * d, own.c * a + own.d * c)
    return (*turned, own.c * b + own.d * d, *_placed(outer, own.e, own.f))


def letters_of(page: Any) -> list[Letter]:
    shown, text = _shown(page), page.get_textpage()
    count, handle = text.count_chars(), text.raw
    if count > MOST_LETTERS:
        raise TooIntricate(f"has more than {MOST_LETTERS:,} letters")
    x, y, left, right, bottom, top = (ctypes.c_double() for _ in range(6))
    channels = [ctypes.c_uint() for _ in range(4)]
    own, loose = pdfium.FS_MATRIX(), pdfium.FS_RECTF()
    letters: list[Letter] = []
    for index in range(count):
        code = pdfium.FPDFText_GetUnicode(handle, index)
        if not 0 < code < 0x110000 or pdfium.FPDFText_IsGenerated(handle, index):
            continue
        pdfium.FPDFText_GetMatrix(handle, index, own)
        pdfium.FPDFText_GetCharOrigin(handle, index, x, y)
        pdfium.FPDFText_GetCharBox(handle, index, left, right, bottom, top)
        pdfium.FPDFText_GetLooseCharBox(handle, index, loose)
        pdfium.FPDFText_GetFillColor(handle, index, *channels)
        a, b, c, d, _, _ = _inside(own, shown)
        box = _box(shown, left.value, bottom.value, right.value, top.value)
        size = abs(pdfium.FPDFText_GetFontSize(handle, index)) * math.hypot(c, d)
        if (
            not Fonts.LEAST_SIZE * (extent := max(box.width, box.height))
            < size
            < Fonts.MOST_SIZE * extent + Fonts.MOST_SPACE * (code == 32)
        ):
            size = Fonts.SIZE_OF_EXTENT * extent  # a font with a scale of its own
        if not (size > 0 and math.isfinite(size + a + b + x.value + y.value)):
            continue
        start, angle = _placed(shown, x.value, y.value), math.atan2(-b, a)
        if letters and letters[-1].text in ("f", "ff", "t") and letters[-1][1:3] == start:
            letters[-1] = letters[-1]._replace(text=letters[-1].text + chr(code))  # a ligature
            continue
        cos, sin = math.cos(angle), -math.sin(angle)
        if min(abs(cos), abs(sin)) < Fonts.SQUARE:
            wide = _box(shown, loose.left, loose.bottom, loose.right, loose.top)
            advance = wide.width if abs(cos) > 0.5 else wide.height
        else:  # the ink is about midway along a slanted letter
            advance = 2 * ((box.x - start[0]) * cos + (box.y - start[1]) * sin)
        colour = (channels[0].value, channels[1].value, channels[2].value)
        owner = pdfium.FPDFText_GetTextObject(handle, index)
        address, degrees = (
            ctypes.addressof(owner.contents) if owner else 0,
            math.degrees(angle) % 360,
        )
        letters.append(Letter(chr(code), *start, advance, size, degrees, box, colour, address))
    text.close()
    return letters


def _cad_sign(code: re.Match[str]) -> str:
    return {"c": "Ø", "d": "°", "p": "±"}[code[0][-1].lower()]


def drawn_words_of(page: Any) -> list[Text]:
    """CAD programs draw their lettering as strokes, and keep its text in hidden annotations."""
    words, rect = [], pdfium.FS_RECTF()
    buffer = (ctypes.c_ushort * 200)()

    def value(note: Any, key: bytes) -> str:
        length = pdfium.FPDFAnnot_GetStringValue(note, key, buffer, 400)
        return bytes(buffer)[: length - 2].decode("utf-16-le", "replace") if length <= 400 else ""

    for index in range(min(pdfium.FPDFPage_GetAnnotCount(page.raw), _MOST_ANNOTATIONS)):
        note = pdfium.FPDFPage_GetAnnot(page.raw, index)
        if "SHX" in value(note, b"T") and pdfium.FPDFAnnot_GetRect(note, rect):
            box = _box(_shown(page), rect.left, rect.bottom, rect.right, rect.top)
            if text := plain_text(re.sub("(?i)%%[cdp]", _cad_sign, value(note, b"Contents"))):
                standing = (
                    len(text) > Fonts.STANDING_LETTERS
                    and box.height > Fonts.STANDING_HEIGHT * box.width
                )
                words.append(Text(text, box, box.width if standing else box.height, 90 * standing))
        pdfium.FPDFPage_CloseAnnot(note)
    return words


def has_artwork(page: Any) -> bool:
    """Whether a page has a picture, or so many paths that they may be a chart."""
    kinds = Counter(item.type for item in islice(page.get_objects(), Paths.OBJECTS_SEEN))
    return bool(kinds[pdfium.FPDF_PAGEOBJ_IMAGE] or kinds[pdfium.FPDF_PAGEOBJ_PATH] > Paths.ARTWORK)


def placed_objects(page: Any, kind: int) -> Iterator[tuple[Any, Matrix]]:
    """The objects of one kind, each with its matrix to the page as it is shown."""
    count, own = pdfium.FPDFPage_CountObjects(page.raw), pdfium.FS_MATRIX()
    shown = _shown(page)
    waiting = [(pdfium.FPDFPage_GetObject(page.raw, index), shown) for index in range(count)]
    for item, outer in islice(waiting, MOST_OBJECTS):  # the list grows by what its forms hold
        found = pdfium.FPDFPageObj_GetType(item)
        if found in (kind, pdfium.FPDF_PAGEOBJ_FORM) and pdfium.FPDFPageObj_GetMatrix(item, own):
            matrix = _inside(own, outer)
            if found == kind:
                yield item, matrix
            else:
                inner = range(pdfium.FPDFFormObj_CountObjects(item))
                waiting += [(pdfium.FPDFFormObj_GetObject(item, index), matrix) for index in inner]


def unit_box(matrix: Matrix) -> Box:
    """Where a picture stands that has this matrix."""
    return Box.of(np.array([_placed(matrix, x, y) for x in (0, 1) for y in (0, 1)]))


def drawing_of(page: Any) -> Drawing:
    drawing, count = Drawing(), pdfium.FPDFPage_CountObjects(page.raw)
    items = (pdfium.FPDFPage_GetObject(page.raw, index) for index in range(count))
    _gather(items, count, _shown(page), Box(0, 0, *page.get_size()), drawing, 0)
    return drawing


def _gather(
    items: Iterator[Any], count: int, outer: Matrix, clip: Box, drawing: Drawing, depth: int
) -> None:
    drawing.objects += count
    if drawing.objects > MOST_OBJECTS or depth > _DEEPEST_FORM:
        raise TooIntricate(f"has more than {MOST_OBJECTS:,} paths")
    own = pdfium.FS_MATRIX()
    clips: dict[tuple[int, ...], Box] = {}
    for item in items:
        kind = pdfium.FPDFPageObj_GetType(item)
        if not pdfium.FPDFPageObj_GetMatrix(item, own):
            continue
        matrix = _inside(own, outer)
        if kind == pdfium.FPDF_PAGEOBJ_PATH:
            _add_paths(item, matrix, _clip_of(item, outer, clip, clips), drawing)
        elif kind == pdfium.FPDF_PAGEOBJ_FORM:
            inner = pdfium.FPDFFormObj_CountObjects(item)
            parts = (pdfium.FPDFFormObj_GetObject(item, index) for index in range(inner))
            _gather(parts, inner, matrix, _clip_of(item, outer, clip, clips), drawing, depth + 1)


def _clip_of(item: Any, outer: Matrix, clip: Box, known: dict[tuple[int, ...], Box]) -> Box:
    """The box around an object's clipping paths. Many objects share them, so they are kept."""
    handle = pdfium.FPDFPageObj_GetClipPath(item)
    count = pdfium.FPDFClipPath_CountPaths(handle) if handle else 0
    if count <= 0:
        return clip
    firsts = (pdfium.FPDFClipPath_GetPathSegment(handle, path, 0) for path in range(count))
    key = tuple(ctypes.addressof(first.contents) if first else 0 for first in firsts)
    if key not in known:
        x, y = ctypes.c_float(), ctypes.c_float()
        for path in range(count):
            points = []
            for index in range(pdfium.FPDFClipPath_CountPathSegments(handle, path)):
                segment = pdfium.FPDFClipPath_GetPathSegment(handle, path, index)
                pdfium.FPDFPathSegment_GetPoint(segment, x, y)
                points.append(_placed(outer, x.value, y.value))
            clip = clip.within(Box.of(np.array(points))) if points else clip
        known[key] = clip
    return known[key]


def _colour(getter: Any, item: Any) -> Colour | None:
    red, green, blue, alpha = (ctypes.c_uint() for _ in range(4))
    if not getter(item, red, green, blue, alpha):
        return (0, 0, 0)  # a pattern
    return (red.value, green.value, blue.value) if alpha.value > Colours.TRANSPARENT else None


def _add_paths(item: Any, matrix: Matrix, clip: Box, drawing: Drawing) -> None:
    fills, strokes, width = ctypes.c_int(), ctypes.c_int(), ctypes.c_float()
    pdfium.FPDFPath_GetDrawMode(item, fills, strokes)
    pen = _colour(pdfium.FPDFPageObj_GetStrokeColor, item) if strokes.value else None
    brush = _colour(pdfium.FPDFPageObj_GetFillColor, item) if fills.value else None
    colour = pen or brush
    if colour is None or clip.width <= 0 or clip.height <= 0:
        return
    style = Style(colour, 0)
    if pen:
        scale = abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]) ** 0.5
        pdfium.FPDFPageObj_GetStrokeWidth(item, width)
        dashes = (ctypes.c_float * max(pdfium.FPDFPageObj_GetDashCount(item), 0))()
        if len(dashes):
            pdfium.FPDFPageObj_GetDashArray(item, dashes, len(dashes))
        broken = len(dashes) == 1 or any(dashes[1::2])
        pattern = tuple(round(dash * scale, 1) for dash in dashes) if broken else ()
        style = Style(pen, round(width.value * scale, 2), pattern)
    lines = _lines(item, matrix, drawing)
    if not all(map(_is_ruling, lines)):
        drawing.curving.append(item)
    for points in lines:
        if len(points) > 1:
            filled = not pen or (brush == pen and len(points) > 3 and points[0] == points[-1])
            drawing.paths.append(Path(points, style, filled, clip))


def _is_ruling(points: list[Point]) -> bool:
    steps = [(abs(x1 - x0), abs(y1 - y0)) for (x0, y0), (x1, y1) in pairwise(points)]
    square = all(min(step) <= Paths.LEVEL for step in steps)
    return square and max(map(max, steps), default=0) > Paths.LONG_RULE


def _lines(item: Any, matrix: Matrix, drawing: Drawing) -> list[list[Point]]:
    count = pdfium.FPDFPath_CountSegments(item)
    drawing.points += count
    if drawing.points > MOST_POINTS:
        raise TooIntricate(f"has more than {MOST_POINTS:,} points in its paths")
    x, y = ctypes.c_float(), ctypes.c_float()
    lines: list[list[Point]] = []
    controls: list[Point] = []
    for index in range(count):
        segment = pdfium.FPDFPath_GetPathSegment(item, index)
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        point, kind = _placed(matrix, x.value, y.value), pdfium.FPDFPathSegment_GetType(segment)
        if not math.isfinite(point[0] + point[1]):
            return []
        if kind == pdfium.FPDF_SEGMENT_MOVETO or not lines:
            lines.append([point])
        elif kind == pdfium.FPDF_SEGMENT_LINETO:
            lines[-1].append(point)
        else:
            controls.append(point)
            if len(controls) == 3:
                lines[-1] += _flattened(lines[-1][-1], *controls)
                controls = []
    return lines


def _flattened(*controls: Point) -> list[Point]:
    (x0, y0), (x1, y1), (x2, y2), (x3, y3) = controls
    steps = min(
        int(sum(map(math.dist, controls, controls[1:])) / Paths.BEZIER_STEP) + 1,
        Paths.MOST_BEZIER_STEPS,
    )
    points = []
    for step in range(1, steps + 1):
        t = step / steps
        a, b, c, d = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3
        points.append((a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3))
    return points


def has_markup(page: Any) -> bool:
    """Whether a page has form fields, or notes that are typed or stamped over it."""
    kinds = set()
    for index in range(min(pdfium.FPDFPage_GetAnnotCount(page.raw), _MOST_ANNOTATIONS)):
        note = pdfium.FPDFPage_GetAnnot(page.raw, index)
        kinds.add(pdfium.FPDFAnnot_GetSubtype(note))
        pdfium.FPDFPage_CloseAnnot(note)
    shown = (pdfium.FPDF_ANNOT_WIDGET, pdfium.FPDF_ANNOT_FREETEXT, pdfium.FPDF_ANNOT_STAMP)
    return not kinds.isdisjoint(shown)
