"""Recognise a picture file, or the pictures on a page of a PDF, and remember the latest."""

import threading
from collections import OrderedDict
from collections.abc import Hashable, Sequence
from hashlib import sha256
from typing import Any

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.drawing import Path
from selector.importers.pages.geometry import Box
from selector.importers.pages.lettering import Text
from selector.importers.pages.page import Ink, page_of
from selector.importers.pages.picture_file import finest_picture
from selector.importers.pages.pictures.recognition import Recognised, moved, recognised
from selector.importers.tolerances.pictures import Rendering

_KEPT: OrderedDict[Hashable, Recognised] = OrderedDict()
_LOCK = threading.Lock()


def remembered(
    pixels: Array, to_file: Array, number: int, live: Sequence[Text] = (), lines: bool = True
) -> Recognised:
    """Each answer to a question reads the file again, and recognition is what takes the time."""
    digest = sha256(pixels.tobytes()).digest()
    key = (
        digest,
        pixels.shape,
        to_file.tobytes(),
        number,
        lines,
        tuple((w.text, w.box) for w in live),
    )
    with _LOCK:
        found = _KEPT.pop(key, None)
    found = found or recognised(pixels, to_file, number, live, lines)
    with _LOCK:
        _KEPT[key] = found
        while sum(each.page.ink.grey.size for each in _KEPT.values()) > Rendering.KEPT_BYTES:
            _KEPT.popitem(last=False)
    return found


def from_picture_file(content: bytes, name: str, number: int = 1) -> Recognised:
    """Its page leads back to the pixels of `open_picture`."""
    image, to_shown = finest_picture(content, name, number)
    return remembered(np.asarray(image), to_shown, number)


def rendered(source: Any, box: Box, scale: float) -> tuple[Array, Array]:
    """A part of a PDF's page in RGB, and the matrix from its pixels to the page's points."""
    width, height = source.get_size()
    most = (Rendering.MOST_PIXELS / (box.width * box.height)) ** 0.5
    scale = min(scale, most, Rendering.LONGEST_SIDE / max(box.width, box.height))
    crop = box.left, height - box.bottom, width - box.right, box.top
    picture = source.render(scale=scale, crop=crop, draw_annots=False).to_pil().convert("RGB")
    left, top = (np.ceil(side * scale) / scale for side in box[:2])
    return np.asarray(picture), np.array([[1 / scale, 0, left], [0, 1 / scale, top], [0, 0, 1]])


def from_pdf_page(
    source: Any, number: int, box: Box, scale: float, live: Sequence[Text]
) -> Recognised:
    """Its page leads back to the points of the PDF's page, and has all of that page's live text."""
    return remembered(*rendered(source, box, scale), number, live)


def from_outlines(
    source: Any, number: int, live: Sequence[Text], paths: list[Path], ink: Ink
) -> Recognised:
    """A page whose lettering is drawn as shapes. Its own paths are its lines, in its own points."""
    pixels, to_points = rendered(source, Box(0, 0, *source.get_size()), Rendering.USUAL)
    found = remembered(pixels, to_points, number, live, lines=False)
    own = found.page.words[: len(found.page.words) - len(live)]
    words = [moved(word, found.back) for word in own]
    boxes = np.array(
        [word.box.grown(Rendering.AROUND_LETTER * word.size) for word in words]
    ).reshape(-1, 4)

    def is_letter(path: Path) -> bool:
        box = Box.of(np.array(path.points))
        return bool(((boxes[:, :2] <= box[:2]) & (boxes[:, 2:] >= box[2:])).all(axis=1).any())

    page = page_of(number, [*words, *live], [path for path in paths if not is_letter(path)], ink)
    doubtful = frozenset(new for new, old in zip(words, own, strict=True) if old in found.doubtful)
    return Recognised(page, np.eye(3), doubtful)
