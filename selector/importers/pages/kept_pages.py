"""Keep the pages of the latest PDFs, for a caller who reads a file again after each answer."""

import threading
from collections import OrderedDict
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from hashlib import sha256

from selector.importers.pages.page import Page

_MOST_FILES = 20
_MOST_BYTES = 100_000_000
_BYTES_OF_AN_OBJECT = 500  # a word, a line or a patch, roughly

_keeping: ContextVar[bool] = ContextVar("keeping", default=False)
_kept: OrderedDict[bytes, tuple[list[Page], int]] = OrderedDict()  # with their size
_LOCK = threading.Lock()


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
    with _LOCK:
        known, size = _kept.pop(key, ([], 0))
    if known:
        _keep(key, known, size)
        yield from ((page, len(known)) for page in known)
        return
    for page, count in pages:
        size += _size_of(page)
        known = [*known, page] if size <= _MOST_BYTES else []
        yield page, count
    if known:
        _keep(key, known, size)


def _keep(key: bytes, pages: list[Page], size: int) -> None:
    with _LOCK:
        _kept[key] = pages, size
        while len(_kept) > _MOST_FILES or sum(size for _, size in _kept.values()) > _MOST_BYTES:
            _kept.popitem(last=False)


def _size_of(page: Page) -> int:
    objects = len(page.words) + len(page.lines) + len(page.patches)
    points = sum(line.points.nbytes for line in page.lines)
    return int(page.ink.grey.nbytes + points + _BYTES_OF_AN_OBJECT * objects)
