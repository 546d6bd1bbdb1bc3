"""Gather a page's letters into words, and words into phrases."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from selector.importers.pages.geometry import Box, Colour, turned
from selector.importers.tolerances.pages import Spacing

_SPELLINGS = str.maketrans(
    {**dict.fromkeys("‐‑‒–—−\x02\xad\ufffe", "-"), **dict.fromkeys("”“″˝", '"'), "’": "'", "⁰": "°"}
    | {"º": "°", "˚": "°", "⁄": "/", "∅": "Ø", "⌀": "Ø", "\uf0c6": "Ø", "\uf068": "η"}
    | {mark: f" {unicodedata.normalize('NFKC', mark).replace('⁄', '/')}" for mark in "¼½¾⅛⅜⅝⅞⅓"}
)


class Letter(NamedTuple):
    text: str
    x: float  # where its baseline starts
    y: float
    advance: float
    size: float
    angle: float  # degrees, counter-clockwise
    box: Box
    colour: Colour
    owner: int  # the address of its text object


@dataclass(frozen=True, eq=False)
class Text:
    """A word, or a phrase with its `words`."""

    text: str
    box: Box
    size: float
    angle: float = 0
    colour: Colour = (0, 0, 0)
    words: tuple["Text", ...] = ()
    sure: bool = True  # else text recognition doubts it

    def turned(self, quarters: int) -> "Text":
        box = Box.of(turned(self.box.corners, quarters))
        return replace(self, box=box, angle=(self.angle - 90 * quarters) % 360)

    @cached_property
    def quarter(self) -> int:
        return round(self.angle / 90) % 4

    @cached_property
    def upright(self) -> Box:
        """Its box on a page that is turned so that it reads from left to right."""
        return Box.of(turned(self.box.corners, self.quarter)) if self.quarter else self.box


def plain_text(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.translate(_SPELLINGS))
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def _gap(last: Letter, letter: Letter) -> float:
    """The gap along the line between two letters, in sizes; infinite if they are not in line."""
    if abs((letter.angle - last.angle + 180) % 360 - 180) > Spacing.TURN:
        return math.inf
    cos, sin = math.cos(math.radians(last.angle)), math.sin(math.radians(last.angle))
    right, down, size = letter.x - last.x, letter.y - last.y, max(last.size, letter.size)
    along, lower = right * cos - down * sin, right * sin + down * cos
    off, raised = abs(lower), min(last.size, letter.size) < Spacing.RAISED_SIZE * size
    if raised and lower * (last.size - letter.size) > 0 and off > Spacing.LOWERED_OFF_LINE * size:
        return math.inf  # smaller letters this far down are on the next line
    if (
        off > (Spacing.RAISED_OFF_LINE if raised else Spacing.OFF_LINE) * size
        or along < min(Spacing.LEAST_ADVANCE * last.advance, Spacing.LEAST_STEP * size) - 1e-6
    ):
        return math.inf
    return (along - last.advance) / size


def words_of(letters: Sequence[Letter]) -> list[Text]:
    runs: list[list[Letter]] = []
    seen: set[tuple[str, int, int]] = set()
    spaced: set[int] = set()  # the runs that a space ends
    for letter in letters:
        if letter.text.isspace():
            spaced.add(len(runs) - 1)
            continue
        if (mark := (letter.text, round(letter.x), round(letter.y))) in seen:
            continue  # printed twice, for bold or a halo
        seen.add(mark)
        widest = Spacing.GAP_AFTER_SPACE if len(runs) - 1 in spaced else Spacing.GAP_IN_WORD
        if runs and _gap(runs[-1][-1], letter) < widest:
            spaced.discard(len(runs) - 1)
            runs[-1].append(letter)
        else:
            runs.append([letter])
    return _with_thousands([_word(run) for run in _mended(runs)])


def _mended(runs: list[list[Letter]]) -> list[list[Letter]]:
    """Join the pieces of a word that the file draws at different times."""
    starts = defaultdict(list)
    for run in runs:
        starts[run[0].x // Spacing.BAND, run[0].y // Spacing.BAND].append(run)
    for run in runs:
        while run:
            last = run[-1]
            cells = (
                (last.x // Spacing.BAND + i, last.y // Spacing.BAND + j)
                for i in (-1, 0, 1)
                for j in (-1, 0, 1)
            )
            near = (other for cell in cells for other in starts.get(cell, ()))
            touching = (
                o
                for o in near
                if o
                and o is not run
                and -Spacing.OVERLAP < _gap(last, o[0]) < Spacing.GAP_AFTER_SPACE
            )
            if (following := next(touching, None)) is None:
                break
            run += following
            following.clear()
    return [run for run in runs if run]


def _word(run: list[Letter]) -> Text:
    middle, size = run[len(run) // 2], max(letter.size for letter in run)
    text = plain_text(_with_footnote_mark(run))
    return Text(text, Box.around(letter.box for letter in run), size, middle.angle, middle.colour)


def _with_footnote_mark(run: list[Letter]) -> str:
    """The raised number of a footnote is no digit of the figure before it, so it becomes a star."""
    raised = [
        letter.text in "¹²³⁴⁵⁶⁷⁸⁹" or letter.size < Spacing.RAISED_SIZE * run[0].size
        for letter in run
    ]
    text = "".join(letter.text for letter in run)
    start = raised.index(True) if any(raised) else 0
    is_up = run[start].box.y < run[0].box.y and not run[0].angle
    figure, mark = text[:start], text[start:]
    marked = re.fullmatch(r"[\d.,]*\d", figure) and re.fullmatch(r"\(?[\d¹²³⁴⁵⁶⁷⁸⁹]\)?", mark)
    is_power = figure == "10" and mark in "23²³"
    return f"{figure}*" if marked and is_up and not is_power else text


def _with_thousands(words: list[Text]) -> list[Text]:
    joined: list[Text] = []
    for word in filter(lambda each: each.text, words):
        last = joined[-1] if joined else None
        if (
            last
            and re.fullmatch(r"[1-9]\d? \d\d0", f"{last.text} {word.text}")
            and last.box.gap(word.box) < Spacing.GAP_IN_THOUSANDS * word.size
            and abs(last.upright.y - word.upright.y) < Spacing.THOUSANDS_OFF_LINE * word.size
            and int(last.text) < Spacing.MOST_THOUSANDS  # 90 and 100 may be crowded ticks
        ):
            box = Box.around([last.box, word.box])
            joined[-1] = replace(last, text=last.text + word.text, box=box)
        else:
            joined.append(word)
    return joined


def _follows(last: Text, word: Text) -> bool:
    if abs((word.angle - last.angle + 180) % 360 - 180) > Spacing.TURN:
        return False
    size = max(last.size, word.size)
    if last.box.gap(word.box) > Spacing.GAP_IN_PHRASE * size:
        return False
    cos, sin = math.cos(math.radians(last.angle)), math.sin(math.radians(last.angle))
    right, down = word.box.x - last.box.x, word.box.y - last.box.y
    along, off = right * cos - down * sin, abs(right * sin + down * cos)
    small, large = sorted((last, word), key=lambda each: each.size)
    if large.size > Spacing.UNLIKE_SIZE * small.size and small.upright.y > large.upright.bottom:
        return False
    slanted = min(last.angle % 90, -last.angle % 90) > 2
    return (
        along > 0 and off < Spacing.WORD_OFF_LINE * size + Spacing.SLANT_OFF_LINE * along * slanted
    )


def phrases_of(words: Sequence[Text]) -> list[Text]:
    """Join the words that follow each other on a line."""
    lines: list[list[Text]] = []
    ends: dict[tuple[int, int], list[list[Text]]] = defaultdict(list)  # by band of the page
    for word in sorted(words, key=lambda each: (each.quarter, each.upright.left)):
        band, edge = (
            int(word.upright.y // Spacing.BAND),
            word.upright.left - Spacing.LINE_OPEN * word.size,
        )
        near = (line for step in (0, -1, 1) for line in ends[word.quarter, band + step])
        open_lines = (line for line in near if line[-1].upright.right > edge)
        line = next((each for each in open_lines if _follows(each[-1], word)), None)
        if line is None:
            lines.append(line := [])
        if not line or int(line[-1].upright.y // Spacing.BAND) != band:
            ends[word.quarter, band].append(line)
        line.append(word)
    return sorted(map(phrase, lines), key=lambda each: (each.box.top, each.box.left))


def usual_quarter(words: Sequence[Text]) -> int:
    """The quarter turns that bring most of a page's words upright."""
    quarters = [word.quarter for word in words]
    return max(range(4), key=quarters.count)


def phrase(words: Sequence[Text]) -> Text:
    return replace(
        words[0],
        text=" ".join(word.text for word in words),
        box=Box.around(word.box for word in words),
        size=max(word.size for word in words),
        words=tuple(words),
        sure=all(word.sure for word in words),
    )
