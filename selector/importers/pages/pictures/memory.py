"""Remember the latest recognised pages, as each answer to a question reads the file again."""

import threading
from collections import OrderedDict
from collections.abc import Hashable, Sequence
from hashlib import sha256

from selector.hydraulics.roots import Array
from selector.importers.pages.lettering import Text
from selector.importers.pages.page import Page
from selector.importers.pages.pictures.recognition import recognised
from selector.importers.tolerances.pictures import Rendering

_KEPT: OrderedDict[Hashable, Page] = OrderedDict()
_LOCK = threading.Lock()


def remembered(
    pixels: Array, to_file: Array, number: int, live: Sequence[Text] = (), lines: bool = True
) -> Page:
    """What `recognised` gives for these arguments."""
    texts = tuple((word.text, word.box) for word in live)
    key = sha256(pixels.tobytes()).digest(), pixels.shape, to_file.tobytes(), number, texts, lines
    with _LOCK:
        found = _KEPT.pop(key, None)
    found = found or recognised(pixels, to_file, number, live, lines)
    with _LOCK:
        _KEPT[key] = found
        while sum(page.ink.grey.size for page in _KEPT.values()) > Rendering.KEPT_BYTES:
            _KEPT.popitem(last=False)
    return found
