"""Turn a PDF into pages."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium

from selector.errors import InputError, Problem
from selector.importers.pages import pdf_content
from selector.importers.pages.kept_pages import kept
from selector.importers.pages.lettering import Text, phrases_of, words_of
from selector.importers.pages.page import Ink, Page, page_of
from selector.importers.pages.pdf_file import MOST_POINTS_IN_ALL, opened, set_aside
from selector.importers.pages.visibility import Sight
from selector.importers.tolerances.pages import Sentences
from selector.vocabulary.units import kind_of
from selector.vocabulary.wording import wording_of

_NO_INK = Ink(np.zeros((1, 1), np.uint8), 1)


def pdf_pages(content: bytes, name: str) -> Iterator[tuple[Page, int]]:
    """Yield each page, with the number of pages."""
    return kept(content, _pages(content, name))


def _pages(content: bytes, name: str) -> Iterator[tuple[Page, int]]:
    with opened(content, name) as document:
        points = 0
        for index in range(len(document)):
            source = document[index]
            try:
                if points > MOST_POINTS_IN_ALL:
                    raise pdf_content.TooIntricate(
                        f"is past {MOST_POINTS_IN_ALL:,} points of paths"
                    )
                stroked = pdf_content.drawn_words_of(source)
                if pdf_content.has_markup(source):  # it becomes part of the page, as in print
                    pdfium.FPDFPage_Flatten(source.raw, pdfium.FLAT_NORMALDISPLAY)
                    source.close()
                    source = document[index]
                page, own = _page(source, index + 1, stroked)
            except pdf_content.TooIntricate as error:
                cause = f"{error}; save only the pages with curves"
                raise InputError(Problem(name, f"page {index + 1}", cause)) from None
            finally:
                source.close()
            points += own
            count = len(document)
            with set_aside():
                yield page, count


def speaks_of_flow(words: list[Text]) -> bool:
    wordings = (
        wording_of(each.text)
        for each in phrases_of(words)
        if len(each.text) < Sentences.TITLE_LETTERS
    )
    if any(
        re.fullmatch(r"[(\[]?(cm3|cc|ml|in3)/(rev|r|u|giro)\.?[)\]]?", w.text.lower())
        for w in words
    ):
        return True  # a displacement
    return any(w.meaning == "flow" or "flow" in (kind_of(u) for u, _ in w.units) for w in wordings)


def _page(source: Any, number: int, stroked: list[Text]) -> tuple[Page, int]:
    """The page, and the number of points in its paths."""
    sight = Sight(source)
    words = words_of(sight.letters()) + stroked
    drawing, ink = pdf_content.Drawing(), _NO_INK
    if speaks_of_flow(words):  # else its paths, which take the time, are of no use
        drawing = pdf_content.drawing_of(source)
        ink = sight.ink_of(drawing.curving)
    page = page_of(number, words, drawing.paths, ink)
    return replace(page, has_artwork=pdf_content.has_artwork(source)), drawing.points
