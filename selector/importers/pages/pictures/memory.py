"""Remember the latest recognised pages, as each answer to a question reads the file again."""

import threading
from collections import OrderedDict
from collections.abc import Hashable, Sequence
from hashlib import sha256

from selector.hydraulics.roots import Array
from selector.importers.pages.lettering import Text
from selector.importers.pages.page import Page
from selector.importers.pages.pdf_file import MOST_PAGES
from selector.importers.pages.pictures.recognition import recognised
from selector.importers.pages.pictures.survey import Survey
from selector.importers.tolerances.pictures import Rendering

_KEPT: OrderedDict[Hashable, Page | None] = OrderedDict()
_LOCK = threading.Lock()


def remembered(
    pixels: Array,
    to_file: Array,
    number: int,
    wanted: Survey,
    live: Sequence[Text] = (),
    lines: bool = True,
) -> Page | None:
    """What `recognised` gives for these arguments."""
    picture = sha256(pixels.tobytes()).digest(), pixels.shape, to_file.tobytes()
    key = picture, number, wanted, tuple((word.text, word.box) for word in live), lines
    with _LOCK:
        if key in _KEPT:
            _KEPT.move_to_end(key)
            return _KEPT[key]
    found = recognised(pixels, to_file, number, wanted, live, lines)
    with _LOCK:
        _KEPT[key] = found
        while len(_KEPT) > MOST_PAGES or _size() > Rendering.KEPT_BYTES:
            _KEPT.popitem(last=False)
    return found


def _size() -> int:
    return sum(page.ink.grey.size for page in _KEPT.values() if page)
