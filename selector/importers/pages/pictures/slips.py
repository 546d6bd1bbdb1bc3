"""Mend the slips of text recognition that can be mended without guessing a figure."""

import math
import re
from typing import NamedTuple

import numpy as np

from selector.importers.pages.geometry import Box, Colour
from selector.importers.pages.lettering import plain_text
from selector.importers.pages.pictures.strips import Strip
from selector.importers.tolerances.pictures import Reading
from selector.vocabulary.wording import wording_of

_LOOK_ALIKES = str.maketrans(
    {**dict.fromkeys("ΦφϕøΘ⌀∅", "Ø"), "【": "[", "】": "]", "。": ".", "一": "-"}
)
_SYMBOLS = "HQPmnxXηØ"  # the letters that stand alone on a chart
_SLIPS = (
    (r"^[Oo○〇](?=$|[.,]\d+$)", "0"),
    (r"(?<![A-Za-z\d])[I1|íìi](?=/(?:min|s|h|sec)\b)", "l"),
    (r"(?<![A-Za-z])I(?=p[msh]\b)", "l"),
    (r"(?<=[mM])[2?'\"ª°](?=/[hHs])", "3"),
    (r"^([\[(])/?(?=min[\])])", r"\1l/"),  # the thin letters are lost beside the bracket
    (r"(?<=\[m)(?=/h\])", "3"),  # the small figure is lost
    (r"(?<=[mM])33(?=/)", "3"),
    (r"^\[9[6%]\]$", "[%]"),
    (r"^n(?=\W?%)", "η"),
    (r"(?<=[)\]])[1—-]$|^-(?=-\d)", ""),  # the shaft of an arrow, or a line of the grid
    (r"^[\u3001'`·]+|[\u3001`·]+$", ""),
    (r"^_+|[_►▶▲→]+$", ""),
)


class Word(NamedTuple):
    """A word in pixels, with the chance of its least sure letter."""

    text: str
    strip: Strip
    size: float
    colour: Colour
    sureness: float
    garbled: bool = False  # it is a whole line, whose spelling is a guess


def mended_text(text: str) -> str:
    text = plain_text(text.translate(_LOOK_ALIKES))
    if re.fullmatch(r"\d[\d.,]*[Oo][\d.,Oo]*", text):
        text = re.sub("[Oo]", "0", text)
    for slip, right in _SLIPS:
        text = re.sub(slip, right, text)
    return text


def is_zero_and_unit(first: str, second: str) -> bool:
    """The unit of a scale often stands so close to its zero that they are read as one word."""
    if "0" not in (first, second):
        return False
    other = second if first == "0" else first
    return len(other) > 2 and bool(wording_of(other).units) and not wording_of(other).rest


def is_word(word: Word, *, alone: bool) -> bool:
    """A marker or a scrap of line may be read as a letter, so one letter `alone` must be plain."""
    if word.strip.angle % 90 and re.fullmatch(r"[1lI|/\\-]+", word.text):
        return False  # the dashes of a line
    if len(word.text) > 1:
        return word.sureness > Reading.LEAST_SURE
    if (
        word.text in ".,'"
        or (word.text == "|" and word.sureness < Reading.SURE)
        or (word.size > Reading.LARGEST_ALONE and not word.text.isdigit())
    ):
        return False
    if word.text == "1":  # so is a dash, or the edge of a cell; but they have no flag
        wide = word.strip.length > Reading.NARROWEST_ONE * word.strip.height
        return wide and word.sureness > Reading.SURE_ONE
    if alone and word.text.isalpha() and word.text not in _SYMBOLS:
        return word.text.isascii() and word.sureness > Reading.SURE_LETTER
    return word.sureness > Reading.SURE_ALONE


def is_garbled(word: Word) -> bool:
    """Whether it is too long for a scrap of line, and too doubtful for a word."""
    return len(word.text) >= Reading.FEWEST_GARBLED and word.sureness <= Reading.LEAST_SURE


def _is_accent(mark: Word, word: Word) -> bool:
    if mark.size > Reading.ACCENT * word.size or not word.text.isalpha():
        return False
    box = Box.of(word.strip.corners)
    return box._replace(top=box.top - mark.size, bottom=box.y).holds(*mark.strip[:2])


def _without_numbers(text: str) -> str:
    found = re.fullmatch(r"\d{0,3}([^\W\d]{4,})\d{0,3}", text)
    return found[1] if found and wording_of(found[1]).units else text


def tidied(words: list[Word]) -> list[Word]:
    """Without the words that two strips both hold, and with each n beside a % as an η."""
    words = sorted(words, key=lambda word: -len(word.text) * word.sureness)
    boxes = np.array([Box.of(word.strip.corners) for word in words]).reshape(-1, 4)
    signs = [word.strip[:2] for word in words if re.fullmatch(r"\W*%\W*", word.text)]
    kept: list[Word] = []
    for index, word in enumerate(words):
        own, better = boxes[index], boxes[:index]
        shared = np.minimum(own[2:], better[:, 2:]) - np.maximum(own[:2], better[:, :2])
        twice = np.maximum(shared, 0).prod(axis=1) > Reading.SHARED * (own[2:] - own[:2]).prod()
        if any(words[other].strip.angle % 90 == 0 for other in np.flatnonzero(twice)):
            continue
        if len(word.text) == 1 and any(_is_accent(word, other) for other in words[:index]):
            continue
        if word.strip.angle % 180 == 90:  # a title may touch the upright numbers of its scale
            word = word._replace(text=_without_numbers(word.text))
        near = (math.dist(word.strip[:2], sign) < Reading.ETA * word.size for sign in signs)
        kept.append(word._replace(text="η") if word.text == "n" and any(near) else word)
    return kept
