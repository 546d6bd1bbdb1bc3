"""Open a PDF within limits, and draw its pages."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from selector.errors import InputError, Problem

if TYPE_CHECKING:
    from PIL.Image import Image

MOST_BYTES = 100_000_000
MOST_PAGES = 300
MOST_OBJECTS = 200_000  # paths and pieces of text, on one page
MOST_POINTS = 1_000_000  # of the paths on one page
MOST_POINTS_IN_ALL = 4_000_000
MOST_LETTERS = 100_000  # on one page
MOST_PIXELS = 16_000_000  # of a page's picture; a larger page is drawn more coarsely

_LOCK = threading.RLock()  # PDFium may be used by only one thread at a time


@contextmanager
def opened(content: bytes, name: str) -> Iterator[Any]:
    """Yield the PDFium document, or refuse one that is encrypted, damaged or too large."""
    import pypdfium2 as pdfium

    def refusal(cause: str) -> InputError:
        return InputError(Problem(name, "", cause))

    if len(content) > MOST_BYTES:
        raise refusal(f"is larger than {MOST_BYTES // 10**6} MB; save only the pages with curves")
    with _LOCK:
        try:
            document = pdfium.PdfDocument(content)
        except pdfium.PdfiumError as error:
            if error.err_code in (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY):
                raise refusal("is encrypted; open it with its password and save a copy") from None
            raise refusal("is damaged, and cannot be opened as a PDF; get it again") from None
        try:
            if len(document) > MOST_PAGES:
                raise refusal(
                    f"has {len(document):,} pages, and at most {MOST_PAGES} are read; "
                    "save only the pages with curves"
                )
            document.init_forms()  # else the fields of a form are blank
            yield document
        except pdfium.PdfiumError:
            raise refusal("is damaged: a page cannot be read; get it again") from None
        finally:
            document.close()


@contextmanager
def set_aside() -> Iterator[None]:
    """Inside `opened`, let other threads use PDFium while this one does not."""
    _LOCK.release()
    try:
        yield
    finally:
        _LOCK.acquire()


def page_count(content: bytes, name: str) -> int:
    with opened(content, name) as document:
        return len(document)


def page_image(content: bytes, name: str, page: int, dpi: float = 150) -> tuple["Image", float]:
    """Draw a page (from 1) as it is shown. Returns an RGB picture and its pixels to a point."""
    with opened(content, name) as document:
        if not 1 <= page <= len(document):
            raise InputError(Problem(name, f"page {page}", f"the last page is {len(document)}"))
        shown = document[page - 1]
        width, height = shown.get_size()
        scale = min(
            dpi / 72, (MOST_PIXELS / max(width * height, 1)) ** 0.5, 8000 / max(width, height)
        )
        return shown.render(scale=scale).to_pil().convert("RGB"), scale
