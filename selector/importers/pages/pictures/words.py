"""Read the strips of a picture as words, each with the box of its own ink."""

import math
import re
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import cv2
import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.geometry import Box, Colour
from selector.importers.pages.pictures.darkness import Darkness, spread
from selector.importers.pages.pictures.networks import Spelling, spelling_of
from selector.importers.pages.pictures.rules import Rule, Ruling
from selector.importers.pages.pictures.slips import (
    Word,
    is_garbled,
    is_word,
    is_zero_and_unit,
    mended_text,
    tidied,
)
from selector.importers.pages.pictures.strips import Strip, mask_of, missed_strips
from selector.importers.tolerances.pictures import Reading

_CHINESE = "\u3400"  # the first of its letters, between which there are no spaces


@dataclass(frozen=True)
class _Layers:
    darkness: Darkness
    ink: Array  # without the rules
    walls: Array  # the plumb rules that part the columns of a table
    plumb: Array  # all of them


class _Line(NamedTuple):
    """A strip that is fitted to its letters, and what they spell."""

    strip: Strip
    spelling: Spelling
    glyphs: Array  # the pixels of its letters
    size: float


def words_in(strips: list[Strip], darkness: Darkness, ruling: Ruling, known: Array) -> list[Word]:
    """Read the strips, and then what they missed. `known` marks what needs no reading."""
    walls = [rule for rule in ruling.plumb if _is_wall(rule, strips, ruling)]
    shape = known.shape
    layers = _Layers(darkness, ruling.mended, _drawn(walls, shape), _drawn(ruling.plumb, shape))
    words, garbled = list[Word](), list[Word]()
    for own in (_words(strip, layers) for strip in strips):
        alone = all(len(word.text) == 1 for word in own)
        garbled += [word for word in own if word.garbled or is_garbled(word)]
        words += [word for word in own if is_word(word, alone=alone) and not word.garbled]
    taken = mask_of([word.strip for word in words], shape) | known
    for strip in missed_strips(layers.ink, taken):
        line = _line(strip, layers)
        ruled = (
            line
            and (
                line.strip.cutting(ruling.hidden.view(np.uint8))
                & spread(line.glyphs.astype(np.uint8), 3, 3)
            ).any()
        )
        for word in _parted(line, layers) if line else ():
            # Between the lines of a grid, the scrap of a curve passes for a 1 or a 7.
            plain = r"\w.*\w" if ruled else r"\d|\w.*\w|[HQP%η]"
            if word.sureness > Reading.SURE and re.search(plain, word.text):
                words.append(word)
    return tidied(words) + [word._replace(garbled=True) for word in garbled]


def _drawn(rules: list[Rule], shape: tuple[int, ...]) -> Array:
    mask = np.zeros(shape, np.uint8)
    for rule in rules:
        mask[rule.start : rule.end, round(rule.place)] = rule.length > Reading.SHORTEST_WALL
    return mask


def _is_wall(rule: Rule, strips: list[Strip], ruling: Ruling) -> bool:
    """A table's rule has text beside it along much of its length, unlike the line of a grid."""
    beside = sum(
        strip.height
        for strip in strips
        if rule.start < strip.y < rule.end and not strip.angle
        if abs(strip.x - rule.place) < strip.length / 2 + Reading.BESIDE_WALL
    )
    return beside > Reading.WALL_TEXT * rule.length > Reading.SHORTEST_WALL


def _words(strip: Strip, layers: _Layers) -> list[Word]:
    if strip.angle % 90 == 0:
        strip = strip.turned(-round(strip.angle / 90))
    if strip.angle or strip.height < Reading.STANDING * strip.length:
        strip = strip._replace(angle=(strip.angle + 90) % 180 - 90)
        lines = _level_lines(strip, layers)
    else:
        lines = _standing_lines(strip, layers)
    return [word for line in lines for word in _parted(line, layers)]


def _level_lines(strip: Strip, layers: _Layers) -> list[_Line]:
    rows = _rows(strip, layers) if strip.height > Reading.TWO_LINES else []
    cells = (cell for row in (rows if len(rows) > 1 else [strip]) for cell in _cells(row, layers))
    lines: list[_Line] = []
    for line in filter(None, (_line(cell, layers) for cell in cells)):
        if lines and (whole := _rejoined(lines[-1], line, layers)):
            lines[-1] = whole
        else:
            lines.append(line)
    return lines


def _rejoined(first: _Line, second: _Line, layers: _Layers) -> _Line | None:
    """Only numbers stand so close on both sides of a rule; else it runs through one name."""
    one, other = (Box.of(line.strip.corners) for line in (first, second))
    close = one.gap(other) < Reading.GAP_IN_NAME * first.size and one.gap_down(other) == 0
    texts = first.spelling.text, second.spelling.text
    if first.strip.angle or not close or not re.search("[A-Z]", "".join(texts)):
        return None
    in_line = abs(one.y - other.y) < Reading.GAP_IN_NAME * first.size
    return _line(Strip.over(Box.around([one, other])), layers) if in_line else None


def _standing_lines(strip: Strip, layers: _Layers) -> list[_Line]:
    """A tall strip reads upwards, or downwards, or is upright text in one or more short lines."""
    upwards = _level_lines(strip.turned(1), layers)
    sure = all(line.spelling.least_sure > Reading.SURE for line in upwards)
    if sure and sum(_worth(line.spelling) for line in upwards) > Reading.PLAIN_WORTH:
        return upwards
    stacked = [line for row in _rows(strip, layers) if (line := _line(row, layers))]
    if len(stacked) > 1 and all(len(line.spelling.text) == 1 for line in stacked):
        stacked = [line for line in stacked if line.spelling.text.isdigit()]
    # A dash that is turned is a 1, so one letter alone is never taken as turned.
    turned = upwards, _level_lines(strip.turned(3), layers)
    ways = [stacked, *(way for way in turned if any(len(e.spelling.text) > 1 for e in way))]
    worths = [sum(_worth(line.spelling) for line in way) for way in ways]
    worths[0] += Reading.UPRIGHT_WORTH
    return ways[int(np.argmax(worths))]


def _marks(ink: Array) -> Array:
    # A decimal point is fainter than the digits, so each pixel is held against its neighbours.
    edge = Reading.EDGE * spread(ink, Reading.NEAR, Reading.NEAR)
    return np.asarray(ink > np.maximum(edge, max(Reading.DOT * ink.max(), Reading.FAINTEST)))


def _stretches(filled: Array | np.bool) -> list[list[int]]:
    edges = np.flatnonzero(np.diff(filled, prepend=False, append=False))
    return list(edges.reshape(-1, 2).tolist())


def _rows(strip: Strip, layers: _Layers) -> list[Strip]:
    """The lines of a strip. A descender or a bracket may reach from one to the next."""
    counts = _marks(strip.cutting(layers.ink)).sum(axis=1)
    rows = _stretches(counts > 0)
    if len(rows) == 1 and rows[0][1] - rows[0][0] > Reading.TWO_LINES:
        rows = _stretches(counts > Reading.BETWEEN_LINES * counts.max())
    return [
        strip.part(Box(0, top - 2, strip.size[0], bottom + 2))
        for top, bottom in rows
        if bottom - top > Reading.LOWEST_LINE
    ]


def _cells(strip: Strip, layers: _Layers) -> list[Strip]:
    """Part a strip at wide gaps, and at the rules between cells."""
    marks = _marks(strip.cutting(layers.ink))
    height = len(marks)
    filled = marks[height // 4 : height - height // 8].sum(axis=0) > 0
    walls: Array = strip.cutting(layers.walls)[height // 2] > 0
    plumb = strip.cutting(layers.plumb)[height // 2] > 0
    cuts = {0, len(filled)} | set(np.flatnonzero(walls).tolist() if not strip.angle else ())
    for (_, start), (end, _) in pairwise(_stretches(filled)):
        widest = Reading.GAP_AT_RULE if plumb[start:end].any() else Reading.GAP_IN_LINE
        if end - start > widest * height and not walls[start:end].any():
            cuts.add((start + end) // 2)
    return [
        strip.part(Box(a, 0, b, height)) for a, b in pairwise(sorted(cuts)) if filled[a:b].any()
    ]


def _line(strip: Strip, layers: _Layers) -> _Line | None:
    ink = strip.cutting(layers.ink)
    _, labels, boxes, _ = cv2.connectedComponentsWithStats(_marks(ink).astype(np.uint8))
    left, top, width, height, _ = boxes.T
    # What only reaches in from above or below is of the next line.
    inner = (top + height > Reading.RIM * len(ink)) & (top < (1 - Reading.RIM) * len(ink))
    inner[0] = False
    if not inner.any() or height[inner].max() < Reading.LOWEST:
        return None
    tall = inner & (height > height[inner].max() / 2)
    letters = tall & (width < Reading.WIDEST_LETTER * height)
    letters = letters if letters.any() else tall
    capital = float(np.percentile(height[letters], Reading.CAPITALS, method="lower"))
    middle = float(np.median((top + height / 2)[letters & (height >= capital)]))
    size = capital / Reading.CAPITAL_HEIGHT
    reach = Reading.HALF_LINE * size
    box = Box(
        left[inner].min(), round(middle - reach), (left + width)[inner].max(), round(middle + reach)
    )
    fitted = strip.part(box)
    glyphs = np.pad(inner[labels], math.ceil(reach) + 1)
    shift = math.ceil(reach) + 1
    glyphs = glyphs[
        int(box.top) + shift : int(box.bottom) + shift,
        int(box.left) + shift : int(box.right) + shift,
    ]
    grey = fitted.cutting(layers.darkness.grey)
    spelling = _spelt(grey, size)
    if (
        spelling.least_sure < Reading.SURE
        or fitted.cutting(layers.plumb).any()
        or re.search(r"^\W|[\[(/]", spelling.text)
    ):
        alone = cv2.dilate(glyphs.astype(np.uint8), np.ones((3, 3), np.uint8))
        second = _spelt(255 - fitted.cutting(layers.ink) * alone, size, Reading.SECOND_STRETCH)
        spelling = _likelier(spelling, second)
    return _Line(fitted, spelling, glyphs, size) if spelling.text.strip() else None


def _likelier(shown: Spelling, lifted: Spelling) -> Spelling:
    """Of two readings, with the rules and without them."""
    paired = [each for each in (shown, lifted) if each.text.count("(") == each.text.count(")")]
    if len(paired) == 1 and "(" in paired[0].text:  # a bracket may be lifted with a rule
        return paired[0]
    if len({re.sub(r"\W", "", each.text) for each in (shown, lifted)}) > 1:
        return max(shown, lifted, key=_worth)
    # A decimal mark is more often lost than made up, but a mark at either end may be a rule.
    return max(
        shown,
        lifted,
        key=lambda each: (
            len(re.findall(r"\d ?[.,] ?\d", each.text)),
            -len(re.findall(r"^[-.,:_]|[-.,_]$", each.text)),
            each.least_sure,
        ),
    )


def _worth(spelling: Spelling) -> float:
    """How much text is surely read."""
    letters = zip(spelling.text, spelling.sureness, strict=True)
    return float(sum(sure - Reading.GUESS for letter, sure in letters if letter.isalnum()))


def _spelt(grey: Array, size: float, stretch: float = 1) -> Spelling:
    grey = cv2.normalize(grey, None, 0, 255, cv2.NORM_MINMAX)
    margin, paper = round(Reading.MARGIN * size), np.percentile(grey, Reading.PAPER)
    spelling = spelling_of(np.pad(grey, ((0, 0), (margin, margin)), constant_values=paper), stretch)
    return spelling._replace(places=spelling.places - margin)


def _parted(line: _Line, layers: _Layers) -> list[Word]:
    """Part a line at its spaces, and at gaps in the ink for which the network gave none."""
    text, places, sureness = line.spelling
    letters = [index for index, letter in enumerate(text) if letter != " "]
    gaps = [(a, b) for (_, a), (b, _) in pairwise(_stretches(line.glyphs.any(axis=0)))]
    unsure = int((sureness[letters] < Reading.GARBLED).sum())
    if unsure >= max(Reading.FEWEST_GARBLED, Reading.SHARE_GARBLED * len(letters)):
        # As where labels are printed over each other.
        return [Word(mended_text(text), line.strip, line.size, (0, 0, 0), 0, garbled=True)]
    if re.fullmatch(r"-[\d.,]+%?", text) and _follows_rule(line, layers):
        letters.pop(0)  # a tick
    groups, cuts = [[letters[0]]], [0.0]
    for last, index in pairwise(letters):
        between = [(a, b) for a, b in gaps if places[last] < (a + b) / 2 <= places[index]]
        halfway = (places[last] + places[index]) / 2
        start, end = max(between, key=lambda gap: gap[1] - gap[0], default=(halfway, halfway))
        in_number = re.fullmatch(r"\d ?[.,]|[.,] ?\d", text[last : index + 1])
        spaced = index - last > 1 or end - start > Reading.GAP_IN_WORD * line.size
        so_far = text[groups[-1][0] : last + 1]
        if (
            (spaced and not in_number)
            or text[last:index] == ", "
            or _is_break(text[last], text[index])
            or (re.fullmatch(r"[\d.,]+", so_far) and re.match(r"Q(?!\w)", text[index:]))
            or is_zero_and_unit(so_far, text[index:].split()[0])
        ):
            groups.append([])
            cuts.append((start + end) / 2)
        groups[-1].append(index)
    words = []
    for group, (start, end) in zip(groups, pairwise([*cuts, line.glyphs.shape[1]]), strict=True):
        if re.fullmatch(r"[\d.,]*\d[-_—.]", text[group[0] : group[-1] + 1]):  # a tick
            end = (places[group.pop()] + places[group[-1]]) / 2
        # A curve that runs into a word is no part of its box.
        before, after = (
            Reading.DIGIT_OVERHANG if text[group[side]].isdigit() else Reading.OVERHANG
            for side in (0, -1)
        )
        start = max(start, places[group[0]] - before * line.size, 0)
        end = min(end, places[group[-1]] + after * line.size)
        rows, columns = np.nonzero(line.glyphs[:, int(start) : max(math.ceil(end), 0)])
        spelt = mended_text("".join(text[index] for index in group))
        if len(rows) and spelt:
            if re.fullmatch(r"[0Oo][1-9]\d\d?(?:[.,]\d)?(?:mm)?", spelt) and _is_slashed(
                line, places[group[0]], layers
            ):
                spelt = "Ø" + spelt[1:]
            columns = columns + int(start)
            strip = line.strip.part(
                Box(columns.min(), rows.min(), columns.max() + 1, rows.max() + 1)
            )
            inks = line.strip.cutting(layers.darkness.colours)[rows, columns]
            words.append(
                Word(spelt, strip, line.size, colour_of(inks), float(sureness[group].min()))
            )
    return words


def _is_break(last: str, letter: str) -> bool:
    """Whether two letters are of different words, though no space shows."""
    other_script = (last >= _CHINESE) != (letter >= _CHINESE) and (last + letter).isalnum()
    return other_script or "|" in (last, letter)


def _is_slashed(line: _Line, place: float, layers: _Layers) -> bool:
    """The sign of a diameter is read as a zero, but has ink in its middle."""
    stretches = _stretches(line.glyphs.any(axis=0))
    start, end = min(stretches, key=lambda each: max(each[0] - place, place - each[1]))
    end = min(end, start + round(Reading.LETTER_WIDTH * line.size))
    rows = np.flatnonzero(line.glyphs[:, start:end].any(axis=1))
    ink = line.strip.cutting(layers.ink)[rows[0] : rows[-1] + 1, start:end]
    row, column = len(ink) // 2, ink.shape[1] // 2
    return bool(ink[max(row - 2, 0) : row + 3, column].max() > Reading.SLASH * ink.max())


def _follows_rule(line: _Line, layers: _Layers) -> bool:
    before = Box(-Reading.MARGIN * line.size, 0, 2, line.glyphs.shape[0])
    return bool(line.strip.part(before).cutting(layers.plumb).any())


def colour_of(inks: Array) -> Colour:
    """The colour of the darker half of some pixels; the others are partly paper."""
    sums = inks.sum(axis=1, dtype=int)
    red, green, blue = (255 - np.median(inks[sums >= np.median(sums)], axis=0)).tolist()
    return round(red), round(green), round(blue)
