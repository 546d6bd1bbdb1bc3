"""Keep the pages of the latest PDFs, for a caller who reads a file again after each answer."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from hashlib import sha256

from selector.importers.pages.page import Page
from selector.shelf import Shelf

_MOST_BYTES = 100_000_000
_MOST_FILES = 20


def shelf_of_pages(most_items: int) -> Shelf[list[Page]]:
    return Shelf(most_items, _MOST_BYTES, lambda pages: sum(page.size for page in pages))


_keeping: ContextVar[bool] = ContextVar("keeping", default=False)
_KEPT = shelf_of_pages(_MOST_FILES)


@contextmanager
def keeping_pages() -> Iterator[None]:
    token = _keeping.set(True)
    try:
        yield
    finally:
        _keeping.reset(token)


def kept(content: bytes, pages: Iterator[tuple[Page, int]]) -> Iterator[tuple[Page, int]]:
    """These pages of a file, or the same from an earlier reading that came to its end."""
    if not _keeping.get():
        yield from pages
        return
    key = sha256(content).digest()
    if known := _KEPT.get(key):
        yield from ((page, len(known)) for page in known)
        return
    known, size = [], 0
    for page, count in pages:
        size += page.size
        known = [*known, page] if size <= _MOST_BYTES else []
        yield page, count
    if known:
        _KEPT.put(key, known)
