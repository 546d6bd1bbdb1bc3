"""Turn a picture into a page, at the scale that gives its lettering the usual size."""

import math
from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.drawing import Path, Style
from selector.importers.pages.geometry import Box, mapped
from selector.importers.pages.lettering import Text
from selector.importers.pages.page import Ink, Page, page_of
from selector.importers.pages.pictures.darkness import Darkness
from selector.importers.pages.pictures.lines import Found, lines_in
from selector.importers.pages.pictures.networks import spelling_of
from selector.importers.pages.pictures.rules import Rule, ruling_of
from selector.importers.pages.pictures.slips import Word
from selector.importers.pages.pictures.straightening import resizing, squaring, warped
from selector.importers.pages.pictures.strips import Strip, mask_of, strips_in, with_light_lettering
from selector.importers.pages.pictures.survey import Survey, survey_of_words
from selector.importers.pages.pictures.words import colour_of, words_in
from selector.importers.tolerances.pictures import PIXELS_TO_A_POINT, Finding, Lines, Sizing

# From the middles of pixels to points, which are counted from a corner.
_TO_POINTS = np.array([[1, 0, 0.5], [0, 1, 0.5], [0, 0, PIXELS_TO_A_POINT]])
_TO_CORNER = np.array([[1, 0, 0.5], [0, 1, 0.5], [0, 0, 1]])


def recognised(
    pixels: Array,
    to_file: Array,
    number: int,
    wanted: Survey,
    live: Sequence[Text] = (),
    lines: bool = True,
) -> Page | None:
    """Read an RGB picture, whose pixels `to_file` places in its file.

    It gives None if the picture holds nothing that is `wanted`.
    The `live` words are taken as they are. Without `lines`, only words and rules are found.
    """
    matrix, from_file = np.eye(3), np.linalg.inv(to_file @ _TO_CORNER)
    square = squaring(cv2.cvtColor(pixels, cv2.COLOR_RGB2GRAY))
    shown = pixels
    if square is not None:
        shown, matrix = warped(pixels, square)
    grey = cv2.cvtColor(shown, cv2.COLOR_RGB2GRAY)
    placed = [moved(word, matrix @ from_file) for word in live]
    strips, size = _lettering(grey, placed)
    inside = [Strip.over(w.box) for w in placed if Box(0, 0, *grey.shape[::-1]).gap(w.box) == 0]
    if not any(survey_of_words(strips, inside if lines else [], size).within(wanted)):
        return None
    scale = min(
        Sizing.STRIP / size, math.sqrt(Sizing.MOST_PIXELS / grey.size), Sizing.MOST_ENLARGED
    )
    scale = 1 if abs(math.log(scale)) < Sizing.NEAR_ENOUGH else scale
    turn = np.linalg.matrix_power([[0, -1, 0], [1, 0, 0], [0, 0, 1]], _quarters(strips, grey))
    shown, whole = warped(pixels, turn @ resizing(scale) @ matrix)
    strips = [strip.moved(whole @ np.linalg.inv(matrix)) for strip in strips]
    from_file = whole @ from_file
    printed = [Strip.over(moved(word, from_file).box.grown(Finding.AROUND_LIVE)) for word in live]
    darkness = with_light_lettering(Darkness.of(shown), strips + printed)
    known = mask_of(printed, shown.shape)
    ruling = ruling_of(darkness, mask_of(strips, shown.shape) | known)
    read = words_in(strips, darkness, ruling, known)
    words = [word for word in read if not word.garbled]
    lettering = mask_of([word.strip for word in words], shown.shape) | known
    found = lines_in(darkness, ruling, lettering) if lines else []
    found += [_as_line(rule, darkness.colours, False) for rule in ruling.level]
    found += [_as_line(rule, darkness.colours.swapaxes(0, 1), True) for rule in ruling.plumb]
    texts = _texts(words)
    paths = _paths(found, Box(0, 0, *(side / PIXELS_TO_A_POINT for side in shown.shape[1::-1])))
    page = page_of(number, texts, paths, Ink(darkness.grey, PIXELS_TO_A_POINT))
    return replace(
        page,
        recognised=True,
        has_artwork=True,
        garbled=_texts([word for word in read if word.garbled]),
        to_file=np.linalg.inv(_TO_POINTS @ from_file),
        words=page.words + [moved(word, _TO_POINTS @ from_file) for word in live],
        lines=[line for line in page.lines if not _is_of_grid(line.box, page)],
    )


def _is_of_grid(box: Box, page: Page) -> bool:
    """A short part of a broken rule would pass for a leader line, or for a legend's sample."""
    if min(box.width, box.height) > 0:
        return False
    place, rules = (box.x, page.plumb) if box.height else (box.y, page.level)
    own = rules[abs(rules[:, 0] - place) < Lines.ON_RULE]
    return bool((own[:, 2] - own[:, 1]).sum() > Lines.GRID_LINE + box.width + box.height)


def moved(word: Text, matrix: Array) -> Text:
    box = word.box
    start, step = mapped(np.array([[box.x, box.y], [box.x + 1, box.y]]), matrix)
    right, down = (step - start).tolist()
    angle = (word.angle - 90 * round(math.degrees(math.atan2(down, right)) / 90)) % 360
    size = word.size * math.hypot(right, down)
    return replace(word, box=Box.of(mapped(box.corners, matrix)), size=size, angle=angle)


def _without_words(image: Array, words: list[Text]) -> Array:
    """With the ground painted over these words."""
    image = image.copy()
    for word in words:
        left, top, right, bottom = (max(round(side), 0) for side in word.box.grown(2))
        if (patch := image[top:bottom, left:right]).size:
            patch[:] = np.median(np.concatenate([patch[0], patch[-1]]), axis=0)
    return image


def _lettering(grey: Array, live: list[Text]) -> tuple[list[Strip], float]:
    """The strips of text that is not live, and the usual height of its smaller lettering."""
    grey = _without_words(grey, live)
    scale = min(math.sqrt(Finding.PIXELS / grey.size), Finding.MOST_ENLARGED)
    strips = strips_in(grey, scale)
    if strips and _height(strips) * scale < Finding.SMALLEST:
        finer = min(Finding.BEST / _height(strips), math.sqrt(Finding.MOST_PIXELS / grey.size))
        strips = strips_in(grey, finer)
    return strips, _height(strips) if strips else Sizing.STRIP


def _height(strips: list[Strip]) -> float:
    long = [s for s in strips if max(s.length, s.height) > Sizing.LONG * min(s.length, s.height)]
    return float(np.percentile([min(s.length, s.height) for s in long or strips], Sizing.SMALLER))


def _quarters(strips: list[Strip], grey: Array) -> int:
    """The quarter turns clockwise that bring most of the lettering upright.

    A strip's shape does not tell: titles stand, and a short number is as high as it is wide.
    """
    square = [strip for strip in strips if not strip.angle]
    short = [
        s for s in square if max(s.length, s.height) < Sizing.TELLING * min(s.length, s.height)
    ]
    tried = (short or square)[:: len(short or square) // Sizing.TRIED + 1]

    def sureness(quarters: int) -> float:
        fitting = (strip.turned(quarters) for strip in tried)
        read = [
            spelling_of(strip.cutting(grey)) for strip in fitting if strip.length > strip.height
        ]
        # Nearly anything is surely read as some one letter, so only longer readings count.
        return sum(each.least_sure**2 for each in read if len(each.text) > 1)

    return int(np.argmax([Sizing.PLAINLY * sureness(0), *map(sureness, (1, 2, 3))]))


def _texts(words: list[Word]) -> list[Text]:
    sizes = _evened(
        [word.size for word in words], [len(word.text) for word in words], Sizing.SAME_SIZE
    )
    return [
        Text(
            word.text,
            Box.of(mapped(word.strip.corners, _TO_POINTS)),
            size / PIXELS_TO_A_POINT,
            word.strip.angle % 360,
            word.colour,
            sure=word.sureness > Sizing.SURE,
        )
        for word, size in zip(words, sizes, strict=True)
    ]


def _evened(figures: list[float], weights: Sequence[float], within: float) -> list[float]:
    """A page has few sizes and pens, so figures that differ by chance get the commonest one."""
    logs, left = np.log(figures), np.array(weights, float) + 1
    evened = logs.copy()
    while left.any():
        tried = np.unique(logs[left > 0].round(2))
        common = tried[(np.exp(-(((tried[:, None] - logs) / within * 2) ** 2)) @ left).argmax()]
        near = (abs(logs - common) <= within) & (left > 0)
        evened[near], left[near] = common, 0
    return list(np.exp(evened).tolist())


def _as_line(rule: Rule, colours: Array, plumb: bool) -> Found:
    points = np.array([[rule.start - 0.5, rule.place], [rule.end - 0.5, rule.place]])
    colour = colour_of(colours[round(rule.place), rule.start : rule.end])
    return Found(points[:, ::-1] if plumb else points, colour, rule.width, rule.dashed)


def _paths(lines: list[Found], page: Box) -> list[Path]:
    lengths = [math.dist(line.points[0], line.points[-1]) for line in lines]
    widths = _evened([line.width for line in lines], lengths, Lines.SAME_WIDTH)
    pens: list[tuple[int, int, int]] = []
    paths = []
    for index in np.argsort(lengths)[::-1].tolist():
        line = lines[index]
        alike = (pen for pen in pens if math.dist(pen, line.colour) < Lines.SAME_COLOUR)
        if (colour := next(alike, None)) is None:
            pens.append(colour := line.colour)
        style = Style(colour, round(widths[index] / PIXELS_TO_A_POINT, 2), (1,) * line.dashed)
        points = [(x, y) for x, y in mapped(line.points, _TO_POINTS).tolist()]
        paths.append(Path(points, style, False, page))
    return paths
