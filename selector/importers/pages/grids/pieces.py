"""Cut a page's text into pieces, none of which belongs to two cells."""

import re
from collections.abc import Iterable
from itertools import pairwise
from statistics import median

import numpy as np

from selector.importers.pages.geometry import clusters
from selector.importers.pages.grids.borders import Borders
from selector.importers.pages.lettering import Text, phrase, phrases_of
from selector.importers.tolerances.tables import Cells
from selector.vocabulary.wording import mentions

_UNIT = r"m|ft|psi|bar|kpa|mca|m3/h|l/min|l/s|l/h|lpm|gpm|%|\"|'|\*+"
_FIGURE = re.compile(rf"\(?[-+]?[.,]?\d[\d.,/' -]*(?: ?(?:{_UNIT}))?\)?|-+", re.IGNORECASE)
_STEPS = re.compile(rf"[\d.,]+ ?({_UNIT}) [\d.,]+ ?\1(?!\S)", re.IGNORECASE)  # 2 m 3 m
_MODEL = r"model[oe]?|modell|type?|tipo|codigo|pump|bomba|size"
_NUMBER = re.compile(r"[\d.,]*\d[\d.,]*\)?|-+")


def pieces_of(words: list[Text], borders: Borders) -> list[Text]:
    return [piece for each in phrases_of(words) for piece in _parted(each, borders)]


def _parted(text: Text, borders: Borders) -> list[Text]:
    """Part a phrase at a rule, and between two numbers."""
    parts = [[text.words[0]]]
    for last, word in pairwise(text.words):
        rule, slack = borders.beside(last.box.x, word.box.y)[1], Cells.RULE_SLACK * word.size
        start, end = sorted((last.box.right, word.box.left))
        ruled = text.quarter == 0 and start - slack < rule < min(end + slack, word.box.x)
        numbers = all(_NUMBER.fullmatch(each.text) for each in (last, word, parts[-1][0]))
        again = _STEPS.match(" ".join(w.text for w in text.words[text.words.index(parts[-1][0]) :]))
        next_step = (again or (last.text == "0" and len(parts[-1]) > 1)) and word.text[0].isdigit()
        if ruled or next_step or (numbers and not _is_range(text)):
            parts.append([])
        parts[-1].append(word)
    return [phrase(part) for part in parts]


def _is_range(text: Text) -> bool:
    return bool(re.fullmatch(r"[\d.,]+ - [\d.,]+", text.text))


def is_figure(piece: Text) -> bool:
    return piece.quarter == 0 and is_figure_text(piece.text)


def is_figure_text(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text))


def is_model_heading(piece: Text) -> bool:
    return names_models(piece.text)


def names_models(text: str) -> bool:
    return mentions(_MODEL, text) and not re.search(r"\d", text)


def size_of(pieces: Iterable[Text]) -> float:
    return median(piece.size for piece in pieces)


def height_of(line: Iterable[Text]) -> float:
    return median(piece.box.y for piece in line)


def lines_of(pieces: list[Text]) -> list[list[Text]]:
    """The pieces in reading order, a list for each line."""
    if not pieces:
        return []
    found = clusters((piece.box.y for piece in pieces), Cells.SAME_LINE * size_of(pieces))
    return [sorted((pieces[i] for i in line), key=lambda each: each.box.left) for line in found]


def rows_among(lines: list[list[Text]]) -> list[float]:
    """The heights of the lines of figures that are rows; those of merged cells lie between rows."""
    heights: list[float] = []
    longest = max(map(len, lines), default=0)
    for line in sorted(lines, key=len, reverse=True):
        height, known = height_of(line), sorted(heights)
        room = Cells.OWN_ROW * size_of(line)
        if 2 * len(line) <= longest and len(known) > 1 and known[0] < height < known[-1]:
            room = max(room, Cells.BETWEEN_ROWS * float(np.diff(known).min()))
        if all(abs(height - other) > room for other in heights):
            heights.append(height)
    return heights


def with_rows_of_words(heights: list[float], pieces: list[Text]) -> list[float]:
    """Where the rows of figures leave a line free, it may hold units, a caption or a title."""
    rows, heights = sorted(heights), list(heights)
    pitch = min(np.diff(rows)) if len(rows) > 2 else Cells.LEAST_PITCH * size_of(pieces)
    for line in sorted(lines_of(pieces), key=len, reverse=True) if rows else ():
        height = height_of(line)
        room = min(abs(height - other) for other in heights)
        if room > Cells.FREE_LINE * pitch and rows[0] < height < rows[-1]:
            heights.append(height)
    return heights


def text_of_cell(pieces: list[Text]) -> str:
    """The lines of one cell as one text, whichever way they are turned."""
    if all(piece.quarter == pieces[0].quarter != 0 for piece in pieces):
        ordered = sorted(pieces, key=lambda each: (round(each.upright.y), each.upright.left))
    else:
        ordered = [piece for line in lines_of(pieces) for piece in line]
    return " ".join(piece.text for piece in ordered)
