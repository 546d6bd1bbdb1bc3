"""Find what a PDF's page really shows, by drawing it with and without the things in question.

That holds whatever hides them: a white box, a picture, a clip, or a layer that is switched off.
"""

import ctypes
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import combinations, count
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium

from selector.hydraulics.roots import Array
from selector.importers.pages.lettering import Letter
from selector.importers.pages.page import Ink
from selector.importers.pages.pdf_content import letters_of
from selector.importers.tolerances.pages import Colours, Paths, Spacing


class Sight:
    """One page of PDFium's, as it is drawn."""

    def __init__(self, page: Any) -> None:
        self._page = page
        self._scale = min(Paths.INK_SCALE, Paths.INK_SIDE / max(*page.get_size(), 1))

    def _drawn(self) -> Array:
        picture = self._page.render(scale=self._scale, draw_annots=False, may_draw_forms=False)
        return np.array(picture.to_numpy())

    @cached_property
    def _whole(self) -> Array:
        return self._drawn()

    def ink_of(self, objects: Iterable[Any]) -> Ink:
        """By how much these objects change each pixel."""
        whole = self._whole
        with _switched_off(objects):
            without = self._drawn()
        change = np.maximum(whole, without) - np.minimum(whole, without)
        return Ink(np.maximum.reduce([change[:, :, channel] for channel in range(3)]), self._scale)

    def letters(self) -> list[Letter]:
        """The letters that a reader sees."""
        letters = letters_of(self._page)
        shown = self._shown(letters)
        hidden = {letter.owner for letter in set(letters) - set(shown) if letter.owner}
        if not hidden:
            return shown
        # PDFium drops a letter that lies on its like, even if that one is covered over.
        with _switched_off(map(_object_at, hidden)):
            again = [each for each in letters_of(self._page) if each.owner not in hidden]
        if set(again) <= set(letters):
            return shown
        return self._shown([*(each for each in letters if each.owner in hidden), *again])

    def _shown(self, letters: list[Letter]) -> list[Letter]:
        """The letters that leave a mark. Those that lie over each other are tried in turn."""
        turn = _turns(letters)
        seen = [True] * len(letters)
        for number in sorted(set(turn.values())):
            owners = [owner for owner, own in turn.items() if own == number and owner]
            ink = self.ink_of(map(_object_at, owners))
            for index, letter in enumerate(letters):
                if letter.owner and turn[letter.owner] == number:
                    seen[index] = _leaves_mark(letter, ink)
        # A decimal point is too small to judge, so marks and spaces go with their neighbours.
        for index, letter in enumerate(letters):
            if not letter.text.isalnum():
                near = range(max(index - 1, 0), min(index + 2, len(letters)))
                mates = [i for i in near if letters[i].owner == letter.owner]
                mates = [i for i in mates if letters[i].text.isalnum()]
                seen[index] = (
                    any(seen[i] for i in mates) if mates else seen[index] or letter.text.isspace()
                )
        return [letter for letter, shows in zip(letters, seen, strict=True) if shows]


def _object_at(address: int) -> Any:
    return ctypes.cast(address, pdfium.FPDF_PAGEOBJECT)


@contextmanager
def _switched_off(objects: Iterable[Any]) -> Iterator[None]:
    objects = list(objects)
    for item in objects:
        pdfium.FPDFPageObj_SetIsActive(item, False)
    try:
        yield
    finally:
        for item in objects:
            pdfium.FPDFPageObj_SetIsActive(item, True)


def _leaves_mark(letter: Letter, ink: Ink) -> bool:
    """The edges of its box are left out, as a neighbour's ink may reach them."""
    box = letter.box.grown(-Spacing.LETTER_EDGE * min(letter.box.width, letter.box.height))
    left, top, right, bottom = (max(int(side * ink.scale), 0) for side in box)
    patch = ink.grey[top : bottom + 1, left : right + 1]
    return bool(patch.size and patch.max() > Colours.FAINTEST)


def _turns(letters: list[Letter]) -> dict[int, int]:
    """Number the text objects, so that two whose letters overlap never have the same number."""
    cells: dict[tuple[float, float], list[Letter]] = defaultdict(list)
    side = Spacing.OVERLAP_CELL
    for letter in letters:
        if not letter.text.isspace():
            left, top, right, bottom = (each // side for each in letter.box)
            for cell in {(left, top), (left, bottom), (right, top), (right, bottom)}:
                cells[cell].append(letter)
    rivals: dict[int, set[int]] = {letter.owner: set() for letter in letters}
    for own in cells.values():
        for one, other in combinations(own[: Spacing.MOST_IN_CELL], 2):
            if one.owner != other.owner and _overlap(one, other):
                rivals[one.owner].add(other.owner)
                rivals[other.owner].add(one.owner)
    turn: dict[int, int] = {}
    for owner, others in rivals.items():
        taken = {turn.get(other) for other in others}
        turn[owner] = min(next(n for n in count() if n not in taken), Spacing.MOST_LAYERS)
    return turn


def _overlap(one: Letter, other: Letter) -> bool:
    both = one.box.within(other.box)
    if min(both.width, both.height) <= 0:
        return False
    twice = one.text == other.text and abs(one.x - other.x) + abs(one.y - other.y) < Spacing.TWICE
    return not twice
