"""Join a page's phrases into the lines that a reader takes as one statement."""

import re
from dataclasses import dataclass, replace

from selector.importers.pages.geometry import Box
from selector.importers.pages.lettering import Text
from selector.importers.pages.printed import is_unit, under_limits
from selector.importers.tolerances.pages import Sentences
from selector.vocabulary.limits import ELSEWHERE, is_about_limit, words_in
from selector.vocabulary.words import words_of

_VALUE = re.compile(
    r"(?i)[:=]|(?:(?:max|min|approx|ca|up to|from|von|de|bis|hasta|PN|DN)\b\.? ?|[≤<~Ø] ?)*[-+]?\d"
)
_BULLET = re.compile(r"[•·*\-] ?")
_SIDE = re.compile(r"(?i)max\.?|min\.?")
_OTHER_THINGS = ELSEWHERE | words_of("accessories accesorios acessorios zubehor accessoires")
_OF_HEADINGS = words_of("data specification specifications details conditions datos daten electric")


@dataclass(frozen=True)
class Sentence:
    """A key with its value, or a sentence with all its lines."""

    text: str
    parts: tuple[Text, ...]
    of_pump: bool = True  # else it stands under a heading such as Motor

    @property
    def box(self) -> Box:
        return Box.around(part.box for part in self.parts)


def sentences_of(phrases: list[Text]) -> list[Sentence]:
    """Those with a figure, from the top of the page down."""
    level = [text for text in phrases if text.quarter == 0 and not _BULLET.fullmatch(text.text)]
    rows = _with_values(level)
    limits, spent, found = under_limits(level), set[Text](), []
    for first, parts in rows.items():
        if first in spent:
            continue
        parts, line = list(parts), first
        while below := _next_line(line, parts, rows, spent):
            spent.add(line := below)
            parts += rows[below]
        if is_about_limit(_text(parts)) and not _has_figure(_text(parts)):
            parts += _column_below(Box.around(part.box for part in parts), first.size, level)
        text = "Limit: " * (first in limits) + _text(parts)
        found.append(Sentence(text, tuple(parts)))
    found += [Sentence(text.text, (text,)) for text in phrases if text.quarter]
    headings = [each for each in found if _is_heading(each)]
    return [
        replace(each, of_pump=not _is_of_other_thing(each, headings))
        for each in found
        if _has_figure(each.text)
    ]


def without_lettering(phrases: list[Text], of_scales: set[Box]) -> list[Text]:
    """Drop the figures and titles of the charts' scales, but nothing that may be a limit."""
    return [
        phrase
        for phrase in phrases
        if is_about_limit(phrase.text) or any(word.box not in of_scales for word in phrase.words)
    ]


def _has_figure(text: str) -> bool:
    """The digits of m3/h are no figure."""
    return bool(re.search(r"\d", re.sub(r"(?<=m)[23]\b", "", text)))


def _text(parts: list[Text]) -> str:
    text = " ".join(part.text for part in parts)
    return re.sub(r"^[•·*\-] ?(?=\D)|(?<=[a-z])- (?=[a-z])", "", text)


def _with_values(phrases: list[Text]) -> dict[Text, list[Text]]:
    """Each phrase that begins a line, with the values and units that stand to its right."""
    rows: dict[Text, list[Text]] = {}
    taken: set[Text] = set()
    for key in sorted(phrases, key=lambda each: each.box.left):
        if key in taken:
            continue
        rows[key] = parts = [key]
        if _has_figure(key.text) and not key.text.endswith(":") and not is_about_limit(key.text):
            continue
        level = Sentences.SAME_LINE * key.size
        right = [
            t for t in phrases if t.box.left > key.box.right and abs(t.box.y - key.box.y) < level
        ]
        for cell in sorted(right, key=lambda each: each.box.left):
            last = parts[-1]
            valued = _has_figure(_text(parts)) and not last.text.endswith(":")
            # Figures after the first are the same in another unit, or those of other models.
            is_value = _VALUE.match(cell.text) and (not valued or _VALUE.match(last.text))
            is_mark = is_unit(cell.text) or _SIDE.fullmatch(cell.text)
            follows = is_value or is_mark or last.text.endswith(":")
            reach = Sentences.NEXT_VALUE * key.size if valued else Sentences.KEY_TO_VALUE
            if cell in taken or not follows or cell.box.gap(last.box) > reach:
                break
            parts.append(cell)
            taken.add(cell)
    return dict(sorted(rows.items(), key=lambda row: (row[0].box.top, row[0].box.left)))


def _next_line(
    line: Text, parts: list[Text], rows: dict[Text, list[Text]], spent: set[Text]
) -> Text | None:
    """The line on which a sentence goes on, or on which a key has its value."""
    said, size = parts[-1].text, line.size
    below = (
        text
        for text in rows
        if text not in spent
        and size / 2 < text.box.y - line.box.y < Sentences.LINE_PITCH * size
        and text.box.gap_across(line.box) == 0
    )
    text = next(below, None)
    if text is None or re.search(r"(?<!max)(?<!min)(?<!approx)[.!]$", said.lower()):
        return None
    if abs(text.size / size - 1) > Sentences.SAME_SIZE or (
        len(rows[line]) > 1 and len(rows[text]) > 1
    ):
        return None
    unfinished = not _has_figure(_text(parts)) or re.search(r"[:,(\-]$|\b[a-zá]{1,5}$", said)
    finished = not unfinished or (is_unit(said.split()[-1]) and _has_figure(said))
    goes_on = text.text[0].islower() or text.text[0] == "(" or is_unit(text.text.rstrip("."))
    return text if goes_on or (not finished and _VALUE.match(text.text)) else None


def _column_below(heading: Box, size: float, phrases: list[Text]) -> list[Text]:
    """The units and figures under a heading, in a table that was not read as one."""
    column, last = [], heading
    for text in phrases:
        if text.box.top > heading.y and text.box.gap_across(heading) == 0:
            far = text.box.top - last.bottom > Sentences.ROW_PITCH * size
            if far or len(text.words) > Sentences.CELL_WORDS:
                break
            column.append(text)
            last = text.box
    return column if any(_VALUE.match(text.text) for text in column) else []


def _is_heading(sentence: Sentence) -> bool:
    return len(sentence.text.split()) <= Sentences.CELL_WORDS and not _has_figure(sentence.text)


def _is_of_other_thing(sentence: Sentence, headings: list[Sentence]) -> bool:
    first = sentence.parts[0]
    above = [
        heading
        for heading in headings
        if 0 < first.box.y - heading.box.y < Sentences.UNDER_HEADING * first.size
        and abs(heading.box.left - first.box.left) < Sentences.INDENT * first.size
    ]
    if not above or words_in(sentence.text) & {"liquid", "water", "pump"}:
        return False
    nearest = max(above, key=lambda heading: heading.box.y).text
    words = words_in(nearest) - _OF_HEADINGS
    return bool(words) and words <= _OTHER_THINGS
