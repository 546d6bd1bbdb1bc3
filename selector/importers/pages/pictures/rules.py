"""Find the level and plumb rules of a picture with their ticks, and lift them off the rest."""

from dataclasses import dataclass
from typing import NamedTuple

import cv2
import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.pictures.darkness import Darkness, closed, opened, spread
from selector.importers.tolerances.pictures import Paper, Rules


class Rule(NamedTuple):
    """In pixels, counted from the middle of the first. It covers `start` up to `end`."""

    place: float
    start: int
    end: int
    width: float
    strength: float
    dashed: bool = False

    @property
    def length(self) -> int:
        return self.end - self.start


@dataclass(frozen=True)
class Ruling:
    level: list[Rule]
    plumb: list[Rule]
    rest: Array  # the ink without them
    hidden: Array  # where they are too dark to show what else is there

    @property
    def mended(self) -> Array:
        """The rest, with the strokes made whole that a rule cuts."""
        across = np.maximum(closed(self.rest, Rules.CUT, 1), closed(self.rest, 1, Rules.CUT))
        return np.where(self.hidden, across, self.rest)


def ruling_of(darkness: Darkness, lettering: Array) -> Ruling:
    """`lettering` marks where text may be, as a row of letters would pass for a dashed rule."""
    ink = darkness.strength
    views = ink, cv2.transpose(ink)
    free = np.where(lettering, 0, ink).astype(np.uint8)
    solid = [_rules(view, Rules.SHORTEST, False) for view in views]
    solid = [
        _with_their_parts([rule for rule in own if _is_rule(rule, view, text, others)], own)
        for own, others, view, text in zip(
            solid, solid[::-1], views, (lettering, lettering.T), strict=True
        )
    ]
    layers = [_layer(view, rules) for view, rules in zip(views, solid, strict=True)]
    free = cv2.subtract(free, spread(np.maximum(layers[0], layers[1].T), 3, 3))
    for side, view in enumerate((free, cv2.transpose(free))):
        joined = closed(view, Rules.DASH_GAP, 1)
        found = _rules(joined, Rules.SHORTEST_DASHED, True)
        dashed = [
            rule
            for rule in found
            if not _goes_on(rule, joined) and not _is_beside(rule, solid[side])
        ]
        layers[side] = np.maximum(layers[side], np.minimum(_layer(joined, dashed), views[side]))
        solid[side] += dashed
    rest, _ = _lifted(ink, layers[0], cv2.transpose(layers[1]))
    ticks = _ticks(cv2.transpose(rest), solid[1]), _ticks(rest, solid[0])
    for side in (0, 1):
        layers[side] = np.maximum(layers[side], _layer(views[side], ticks[side]))
    rest, hidden = _lifted(ink, layers[0], cv2.transpose(layers[1]))
    grey, taken = darkness.grey, lettering | (ink > Rules.ON_SHADE)
    level = solid[0] + ticks[0] + _light_rules(grey, taken)
    plumb = solid[1] + ticks[1] + _light_rules(cv2.transpose(grey), taken.T)
    return Ruling(level, plumb, rest, hidden)


def _light_rules(grey: Array, taken: Array) -> list[Rule]:
    """White rules between shaded cells, but not the paper between two lines of ink."""
    light = cv2.subtract(grey, opened(grey, 1, Rules.NEAR))
    light[spread(taken.astype(np.uint8), 1, Rules.NEAR) > 0] = 0
    rules = _rules(light, Rules.SHORTEST, False)
    return [rule for rule in rules if Rules.NEAR < rule.place < len(grey) - Rules.NEAR]


def _rules(ink: Array, shortest: int, dashed: bool) -> list[Rule]:
    """The level ridges of ink that keep to one height."""
    long = opened(ink, shortest, 1)
    smooth = cv2.GaussianBlur(long, (1, 5), 0)
    sides = cv2.subtract(smooth, opened(smooth, 1, Paper.WINDOW))
    crests = (smooth >= spread(smooth, 1, 5)) & (sides > Rules.FAINTEST)
    crests = closed(spread(crests.astype(np.uint8), 1, 3), Rules.BREAK, 1)
    _, labels, boxes, _ = cv2.connectedComponentsWithStats(crests, connectivity=4)
    rules = []
    for label, (left, top, length, height, _) in enumerate(boxes.tolist()[1:], 1):
        if length < shortest:
            continue
        own = labels[top : top + height, left : left + length] == label
        # A curve may run into a rule, so the rule is the row that most of the ridge is in.
        counts = own.sum(axis=1)
        row = int(np.median(np.flatnonzero(counts >= Rules.FULL_ROW * counts.max())))
        row = row if counts[row] >= Rules.FULL_ROW * counts.max() else int(counts.argmax())
        columns = left + np.flatnonzero(own[max(row - 1, 0) : row + 2].any(axis=0))
        start, end = int(columns[0]), int(columns[-1]) + 1
        rows, profile = _profile(ink, top + row, start, end)
        if profile.max() > Rules.FAINTEST and end - start >= shortest:
            weights = np.maximum(profile - profile.max() / 4, 0)
            place, width = np.average(rows, weights=weights), profile.sum() / profile.max()
            rules.append(Rule(float(place), start, end, float(width), float(profile.max()), dashed))
    return rules


def _profile(ink: Array, row: int, start: int, end: int) -> tuple[Array, Array]:
    """The rows that a rule covers, and its usual ink in each."""
    top = max(row - Paper.WINDOW // 2, 0)
    band = ink[top : row + Paper.WINDOW // 2 + 1, start : end : 1 + (end - start) // Rules.SAMPLES]
    usual = np.sort(band, axis=1)[:, int(Rules.USUAL * band.shape[1])].astype(float)
    first = last = row - top
    edge = usual[first] / 2
    while first > 0 and (usual[first] > edge or usual[first - 1] < usual[first]):
        first -= 1
    while last < len(usual) - 1 and (usual[last] > edge or usual[last + 1] < usual[last]):
        last += 1
    return np.arange(top + first, top + last + 1), usual[first : last + 1]


def _is_rule(rule: Rule, ink: Array, lettering: Array, crossing: list[Rule]) -> bool:
    """Not the stem of a large letter, nor the level stretch of a curve."""
    held = sum(
        any(
            abs(other.place - end) < Rules.CORNER + other.width
            and other.start - Rules.CORNER < rule.place < other.end + Rules.CORNER
            and other.length > Rules.SHORTEST_IN_TEXT
            for other in crossing
        )
        for end in (rule.start, rule.end)
    )
    in_text = lettering[round(rule.place), rule.start : rule.end].mean() > 1 / 2
    if in_text and rule.length < Rules.SHORTEST_IN_TEXT:
        return held == 2
    if rule.length > Rules.LONGEST_LEVEL_CURVE and held:
        return held == 2 or not _drifts(rule, ink)
    return not (_goes_on(rule, ink) or (held < 2 and _drifts(rule, ink)))


def _with_their_parts(rules: list[Rule], ridges: list[Rule]) -> list[Rule]:
    """A label or a curve breaks a rule into parts, which are known by their height and pen."""
    long = [rule for rule in rules if rule.length > Rules.SHORTEST_IN_TEXT]
    return [
        ridge
        for ridge in ridges
        if ridge in rules
        or any(
            abs(rule.place - ridge.place) < Rules.IN_LINE
            and max(rule.start - ridge.end, ridge.start - rule.end) < Rules.LONGEST_LEVEL_CURVE
            and abs(ridge.width * ridge.strength / (rule.width * rule.strength) - 1)
            < Rules.SAME_PEN
            for rule in long
        )
    ]


def _drifts(rule: Rule, ink: Array) -> bool:
    """Whether its parts lie at different heights."""
    reach, row = int(rule.width / 2) + 2, round(rule.place)
    band = ink[max(row - reach, 0) : row + reach + 1, rule.start : rule.end]
    parts = np.array(
        [np.median(part, axis=1) for part in np.array_split(band, Rules.PARTS, axis=1)]
    )
    heights = parts @ np.arange(len(band)) / np.maximum(parts.sum(axis=1), 1)
    off = np.sort(abs(heights - np.median(heights)))
    return bool(off[-2] > Rules.DRIFT + Rules.DRIFT_ALONG * rule.length)


def _goes_on(rule: Rule, ink: Array) -> bool:
    """Whether ink as dark as its own goes on from either end, as a curve does."""
    reach, row = int(rule.width) + Rules.ASIDE, round(rule.place)
    band = ink[max(row - reach, 0) : row + reach + 1]
    before = band[:, max(rule.start - Rules.BEYOND, 0) : rule.start]
    after = band[:, rule.end : rule.end + Rules.BEYOND]
    return any(
        part.shape[1] == Rules.BEYOND and part.max(axis=0).min() > rule.strength / 2
        for part in (before, after)
    )


def _is_beside(rule: Rule, others: list[Rule]) -> bool:
    return any(
        abs(other.place - rule.place) < other.width + Rules.ASIDE
        and min(other.end, rule.end) - max(other.start, rule.start) > rule.length / 2
        for other in others
    )


def _layer(ink: Array, rules: list[Rule]) -> Array:
    """The ink that these level rules would leave on blank paper."""
    layer = np.zeros_like(ink)
    for rule in rules:
        rows, profile = _profile(ink, round(rule.place), rule.start, rule.end)
        if rule.length < Rules.SHORTEST:  # beside a tick there may be a number
            profile = np.where(abs(rows - rule.place) < rule.width + 1, profile, 0)
        part = layer[rows[0] : rows[-1] + 1, max(rule.start - 1, 0) : rule.end + 1]
        np.maximum(part, profile[:, None].astype(np.uint8), out=part)
    return layer


def _lifted(ink: Array, level: Array, plumb: Array) -> tuple[Array, Array]:
    """The ink without the rules, and where they hide it."""
    darkest = spread(ink, Rules.NEAR, Rules.NEAR)
    ruled = np.maximum(level, plumb)
    hidden = ruled > cv2.convertScaleAbs(darkest, alpha=Rules.OPAQUE, beta=1)
    # A line covers what is under it, so over a grey rule it adds less than on paper.
    gain = cv2.multiply(cv2.subtract(ink, ruled), darkest, dtype=cv2.CV_32F)
    rest = cv2.divide(gain, np.maximum(cv2.subtract(darkest, ruled), 1), dtype=cv2.CV_8U)
    faint = rest < cv2.convertScaleAbs(darkest, alpha=Rules.FRINGE)
    rest[hidden | (faint & (ruled > 0))] = 0
    return rest, hidden


def _ticks(rest: Array, rules: list[Rule]) -> list[Rule]:
    """The short strokes that stand on level rules."""
    ticks: list[Rule] = []
    for rule in (each for each in rules if each.length > Rules.SHORTEST_AXIS):
        left = max(rule.start - Rules.CORNER, 0)
        for side in (-1, 1):
            first = round(rule.place + side * (rule.width / 2 + 1))
            rows = first + side * np.arange(Rules.LONGEST_TICK)
            rows = rows[(rows >= 0) & (rows < len(rest))]
            if len(rows) <= Rules.SHORTEST_TICK:
                continue
            beside = rest[rows, left : rule.end + Rules.CORNER]
            band = np.minimum.accumulate(beside, axis=0)
            foot = band[Rules.SHORTEST_TICK - 1].astype(float)
            edges = np.flatnonzero(
                np.diff(foot > Rules.TICK_STRENGTH * rule.strength, prepend=0, append=0)
            )
            found = []
            for start, end in edges.reshape(-1, 2).tolist():
                strength = foot[start:end].max()
                length = int((band[:, start:end].max(axis=1) > strength / 2).sum())
                own = beside[:length, max(start - Rules.ASIDE, 0) : end + Rules.ASIDE]
                if (
                    end - start <= Rules.WIDEST_TICK
                    and length < Rules.LONGEST_TICK
                    and _is_square(own)
                ):
                    place = left + np.average(np.arange(start, end), weights=foot[start:end])
                    low, high = sorted((round(rule.place), int(rows[length - 1])))
                    found.append(Rule(float(place), low, high + 1, end - start, strength))
            ticks += _in_step(found)
    return ticks


def _is_square(stroke: Array) -> bool:
    """Whether it stands square on its rule. A family of curves may cross one at even steps."""
    places = stroke @ np.arange(stroke.shape[1]) / np.maximum(stroke.sum(axis=1), 1)
    return bool(np.ptp(places[: max(len(places) - 1, 2)]) < Rules.TICK_LEAN)


def _in_step(ticks: list[Rule]) -> list[Rule]:
    """Ticks stand at even steps, unlike the letters and curves that touch a rule."""
    if len(ticks) < Rules.FEWEST_TICKS:
        return []
    steps = np.diff([tick.place for tick in ticks])
    counts = steps / np.median(steps)
    even = (abs(counts - counts.round()) < Rules.TICK_STEP) & (counts.round() > 0)
    if even.mean() < Rules.EVEN_TICKS:
        return []
    kept = np.append(even, False) | np.append(False, even)
    return [tick for tick, keep in zip(ticks, kept, strict=True) if keep]
