"""Remember the latest recognised pages, as each answer to a question reads the file again."""

from collections.abc import Sequence
from hashlib import sha256

from selector.hydraulics.roots import Array
from selector.importers.pages.kept_pages import shelf_of_pages
from selector.importers.pages.lettering import Text
from selector.importers.pages.page import Page
from selector.importers.pages.pdf_file import MOST_PAGES
from selector.importers.pages.pictures.recognition import recognised
from selector.importers.pages.pictures.survey import Survey

_KEPT = shelf_of_pages(MOST_PAGES)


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
    if (known := _KEPT.get(key)) is None:
        found = recognised(pixels, to_file, number, wanted, live, lines)
        known = _KEPT.put(key, [found] if found else [])
    return known[0] if known else None
