"""Find the scales on a page: rows and columns of numbers that step evenly along ticks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations
from typing import Any

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.geometry import Box, clusters
from selector.importers.pages.lettering import Text
from selector.importers.pages.page import Page
from selector.importers.tolerances.scales import Runs, Ticks

_TICK = re.compile(r"(-?\d{0,6}(?:[.,']\d+){0,2}) ?(%|m|ft|'|kW|hp)?-?")


@dataclass(eq=False)
class Scale:
    """Places run to the right, or upwards (as minus the page's y) on an `upright` scale."""

    upright: bool
    labels: list[Text]
    values: Array
    places: Array
    logarithmic: bool
    on_ticks: bool = False
    on_grid: bool = False
    reach: tuple[float, float] = (0, 0)  # the places between which it may be read
    foot: float = np.inf  # the place at which its axis line starts
    line: float = np.nan  # where that line stands across it; known only in a picture
    unit: str = ""
    factor: int = 1  # by which its title says that its numbers are multiplied; `values` has it
    meaning: str = ""
    of_both: bool = False  # it is titled for the pump, and for pump and motor together
    title: str = ""
    title_words: tuple[Text, ...] = ()

    @cached_property
    def box(self) -> Box:
        return Box.around(label.box for label in self.labels)

    @cached_property
    def size(self) -> float:
        return float(np.median([label.size for label in self.labels]))

    @property
    def strip(self) -> Box:
        """The box of its numbers, drawn out to its reach."""
        low, high = self.reach
        if self.upright:
            return self.box._replace(top=-high, bottom=-low)
        return self.box._replace(left=low, right=high)

    def value_at(self, places: Any) -> Array:
        """Read between the nearest ticks, as a person does on a grid that is slightly uneven."""
        values = np.log(self.values) if self.logarithmic else self.values
        slope = (values[-1] - values[0]) / (self.places[-1] - self.places[0])
        beyond = places - np.clip(places, self.places[0], self.places[-1])
        read = np.interp(places, self.places, values) + slope * beyond
        return np.asarray(np.exp(read) if self.logarithmic else read)


def scales_of(page: Page) -> list[Scale]:
    keys = [word for word in page.words if word.text.endswith(":")]
    numbers = [
        word
        for word in page.words
        if tick_value(word.text) is not None and not _is_value(word, keys, page.words)
    ]
    found: list[Scale] = []
    for upright in (False, True):
        for line in _in_line(numbers, upright):
            found += (_completed(scale, line) for scale in _runs(line, upright, 1))
            if upright:  # NPSH is sometimes scaled downwards
                found += (
                    scale for scale in _runs(line, upright, -1) if len(scale.labels) > Runs.FEW
                )
    if page.recognised:
        found = list(filter(_is_no_chance, found))
    for scale in found:
        _snap(scale, page.level * (-1, 1, 1) if scale.upright else page.plumb)
    kept: list[Scale] = []
    for scale in sorted(found, key=lambda each: (-len(each.labels), not each.on_ticks)):
        # A lone zero may serve both axes, but no other number is on two scales.
        own = {label for label in scale.labels if tick_value(label.text)}
        if _is_regular(scale) and all(own.isdisjoint(k.labels) for k in kept):
            kept.append(scale)
    for scale in kept:
        scale.reach = _reach(scale, page)
    for lower, upper in permutations((s for s in kept if s.upright and s.on_ticks), 2):
        if lower.box.gap_across(upper.box) == 0 and lower.places[-1] <= upper.places[0]:
            lower.reach = lower.reach[0], min(lower.reach[1], float(upper.places[0]))
            upper.reach = max(upper.reach[0], float(lower.places[-1])), upper.reach[1]
    return kept


def _completed(scale: Scale, line: list[Text]) -> Scale:
    """The other numbers outvote one that has lost its decimal point, as 20 before 3.0 and 4.0."""
    places = {len(re.split("[.,]", label.text + ".")[1]) for label in scale.labels} - {0}
    if scale.logarithmic or len(scale.labels) <= Runs.FEW or len(places) != 1:
        return scale
    found = dict(zip(scale.labels, scale.values.tolist(), strict=True))
    slope = np.ptp(scale.values) / np.ptp(scale.places)
    for label in (each for each in line if each not in found and each.text.isdigit()):
        value = int(label.text) / 10 ** min(places)
        off = abs(float(scale.value_at(_place(label, scale.upright))) - value) / slope
        if off < Runs.OUTVOTED * scale.size and value not in found.values():
            found[label] = value
    labels = sorted(found, key=found.__getitem__)
    values, own = zip(*((found[e], _place(e, scale.upright)) for e in labels), strict=True)
    return Scale(scale.upright, labels, np.array(values), np.array(own), False)


def _is_no_chance(scale: Scale) -> bool:
    """Scraps of line pass for digits, and any two stand in a line."""
    if len(scale.labels) > 2:
        return True
    first, second = scale.values
    step = second - first
    is_round = f"{step:g}".replace(".", "").strip("0") in ("1", "2", "25", "4", "5")
    in_step = is_round and abs(first / step - round(first / step)) < Runs.EXACT
    return all(label.sure for label in scale.labels) and (first == 0 or in_step)


def _is_value(number: Text, keys: list[Text], words: list[Text]) -> bool:
    """In a column of entries such as `Head: 128 ft`, a few numbers may step evenly by chance."""

    def follows(first: Text, second: Text, sizes: float) -> bool:
        level = abs(first.box.y - second.box.y) < Runs.KEY_OFF_LINE * number.size
        return level and 0 < second.box.left - first.box.right < sizes * number.size

    return any(follows(key, number, Runs.AFTER_KEY) for key in keys) and any(
        follows(number, word, Runs.BEFORE_UNIT) and word.text[0].isalpha() for word in words
    )


def _is_regular(scale: Scale) -> bool:
    """A few numbers must be round, and numbers without ticks must go up in even steps."""
    steps = np.diff(scale.values)
    digits = max(len(re.sub(r"\D", "", f"{value:g}").strip("0")) for value in scale.values)
    if len(scale.labels) < Runs.ENOUGH and digits > len(scale.labels):
        return False
    if len(steps) == 2 and not scale.logarithmic and steps.min() > 0:
        count = steps.max() / steps.min()
        if abs(2 * count - round(2 * count)) > Runs.EXACT:
            return False
    if scale.on_ticks or scale.logarithmic:
        return scale.on_ticks or len(steps) > Runs.FEW
    return (
        len(steps) > 1
        and steps.min() > 0
        and bool(np.ptp(steps) < Runs.UNEVEN * steps.min() or len(steps) > Runs.ENOUGH)
    )


def tick_value(text: str, groups: bool = False) -> float | None:
    """With `groups`, 1,500 and 1.500 are fifteen hundred."""
    match = _TICK.fullmatch(text[1:-1] if text[0] + text[-1] in ("()", "[]") else text)
    if not match or not re.search(r"\d", match[1]):
        return None
    if groups and re.fullmatch(r"[1-9]\d{0,2}([.,']\d{3})+", match[1]):
        return float(re.sub(r"\D", "", match[1]))
    try:
        return float(match[1].replace(",", "."))
    except ValueError:
        return None


def _values(labels: Sequence[Text]) -> Array:
    """Beside 0.500 or 2.5, the mark in 1.000 is a decimal one; beside 0 or 500, it groups."""
    texts = [label.text for label in labels]
    decimal = any(re.search(r"^0[.,]\d{3}|^0?[.,]\d*[1-9]", text) for text in texts)
    return np.array([tick_value(text, groups=not decimal) for text in texts], float)


def _in_line(numbers: list[Text], upright: bool) -> Iterator[list[Text]]:
    """Numbers that share a baseline, or in a column an edge or a middle."""
    seen = set()
    for side in ("right", "left", "x") if upright else ("y", "top", "bottom"):
        for group in clusters((getattr(number.box, side) for number in numbers), Runs.IN_LINE):
            if 1 < len(group) <= Runs.MOST_IN_LINE and (key := frozenset(group)) not in seen:
                seen.add(key)
                yield sorted((numbers[index] for index in group), key=lambda n: _place(n, upright))


def _place(label: Text, upright: bool) -> float:
    return -label.box.y if upright else label.box.x


def _runs(line: list[Text], upright: bool, sign: int) -> Iterator[Scale]:
    """Take the longest even run out of a line of numbers, again and again."""
    while len(line) > 1:
        values, places = _values(line), np.array([_place(label, upright) for label in line])
        logs = np.log(np.where(values > 0, values, np.nan))
        best, logarithmic = _longest(line, places.tolist(), (sign * values).tolist()), False
        if len(best) < len(line) > Runs.FEW and sign > 0:
            other = _longest(line, places.tolist(), logs.tolist())
            if (
                len(other) > max(len(best), 2)
                and values[other[-1]] >= Runs.LOGARITHMIC_SPAN * values[other[0]]
            ):
                best, logarithmic = other, True
        if not best:
            return
        steps = abs(np.diff(values[best]))
        # A duty's figure may stand among the ticks, and a tick may lack its number.
        counts = (steps / usual for usual in (steps.min(), np.median(steps)))
        if logarithmic or any(
            (abs(each - each.round()) < Runs.UNEVEN).mean() > Runs.SHARE_EVEN for each in counts
        ):
            yield Scale(upright, [line[i] for i in best], values[best], places[best], logarithmic)
        line = [label for index, label in enumerate(line) if index not in best]


def _longest(line: list[Text], places: list[float], values: list[float]) -> list[int]:
    best: list[int] = []
    for first in range(len(line) - 1):
        if len(line) - first <= len(best):
            break
        size = line[first].size
        for second in range(first + 1, min(first + Runs.STRANGERS, len(line))):
            apart = places[second] - places[first]
            if not (
                values[second] > values[first]
                and Runs.NEAREST * size < apart < Runs.FARTHEST * size
            ):
                continue
            if not Runs.SMALLEST < line[second].size / size < Runs.LARGEST:
                continue
            run = [first, second]
            for index in range(second + 1, len(line)):
                last = run[-1]
                span = places[last] - places[first]
                due = span * (values[index] - values[last]) / (values[last] - values[first])
                went = places[index] - places[last]
                if index - last > Runs.STRANGERS or went > Runs.WIDEST_GAP * span / (len(run) - 1):
                    break
                if due > Runs.NEAREST * size and abs(went - due) < min(
                    Runs.OFF_PLACE * size + Runs.OFF_PLACE_GROWTH * due, Runs.MOST_OFF_PLACE * due
                ):
                    run.append(index)
            unbroken = run[-1] - first == len(run) - 1
            if (
                len(run) > len(best)
                and (unbroken or len(run) > Runs.FEW)
                and _is_even(run, places, values, size)
            ):
                best = run
    return best


def _is_even(run: list[int], places: list[float], values: list[float], size: float) -> bool:
    own, figures = np.take(places, run), np.take(values, run)
    return len(run) < 3 or abs(
        _misses(figures, own)
    ).max() < Runs.OFF_STRAIGHT * size + Runs.OFF_STRAIGHT_GROWTH * np.ptp(own)


def _misses(values: Array, places: Array) -> Array:
    """How far each place is from the straight line that most of them lie on."""
    first, second = np.triu_indices(len(values), 1)
    slope = np.median((places[second] - places[first]) / (values[second] - values[first]))
    off = places - slope * values
    return np.asarray(off - np.median(off))


def _snap(scale: Scale, rules: Array) -> None:
    """Move each number's place to its tick or grid line, if those make an even scale too."""
    if not len(rules):
        return
    boxes = np.array([label.box for label in scale.labels])
    near, far = (boxes[:, :1], boxes[:, 2:3]) if scale.upright else (boxes[:, 1:2], boxes[:, 3:])
    away = np.maximum(np.maximum(rules[:, 1] - far, near - rules[:, 2]), 0)
    off = abs(rules[:, 0] - scale.places[:, None])
    off[(off > Ticks.ALONG * scale.size) | (away > Ticks.AWAY * scale.size)] = np.inf
    values = np.log(scale.values) if scale.logarithmic else scale.values
    own_misses = abs(_misses(values, scale.places)).mean()
    best, ticks = np.zeros(0, int), scale.places
    for costs in (
        off + away / Ticks.AWAY_DISCOUNT,
        off,
    ):  # its own ticks are nearest, unless it has none
        has, places = np.isfinite(costs.min(axis=1)), rules[costs.argmin(axis=1), 0]
        if has.sum() > 1:
            misses = abs(_misses(values[has], places[has]))
            good = np.flatnonzero(has)[misses < 1 + Ticks.OFF_STRAIGHT * np.ptp(scale.places)]
            even = (
                misses.mean() < own_misses + Ticks.LESS_EVEN and (np.diff(places[good]) > 0).all()
            )
            if even and len(good) > Ticks.MORE_TICKS * len(best):
                best, ticks = good, places[good]
    if len(best) >= max(2, Ticks.SHARE * len(values)):
        long = rules[
            (rules[:, 2] - rules[:, 1] > Ticks.GRID_LENGTH * scale.size)
            & (away.min(0) < Ticks.GRID_AWAY * scale.size)
        ]
        scale.on_grid = bool(
            (abs(long[:, :1] - ticks) < Ticks.ON_GRID).any(axis=0).mean() > Ticks.SHARE_ON_GRID
        )
        if len(values) == 2:
            ticks = _without_guesses(ticks, scale, rules[np.isfinite(off).any(axis=0), 0])
        scale.on_ticks, scale.values, scale.places = True, scale.values[best], ticks


def _without_guesses(ticks: Array, scale: Scale, rules: Array) -> Array:
    """Any two ticks make an even scale, so a number halfway between two rules keeps its place."""
    off = ticks - scale.places
    mirrored = abs(rules - (scale.places - off)[:, None]).min(axis=1) < abs(off) / 2
    return np.where(mirrored & (abs(off) > Ticks.OFF_TICK * scale.size), scale.places, ticks)


def reach_to_zero(scale: Scale) -> None:
    """An efficiency starts from nothing, though its scale may be numbered only near the top."""
    if scale.upright and scale.on_grid and not scale.logarithmic:
        zero = float(
            scale.places[0] - scale.values[0] * np.ptp(scale.places) / np.ptp(scale.values)
        )
        if scale.foot - scale.size < zero:
            scale.reach = min(scale.reach[0], zero), scale.reach[1]


def _reach(scale: Scale, page: Page) -> tuple[float, float]:
    """Along its axis line, but never far beyond its numbers, nor below zero."""
    first, last = scale.places[0], scale.places[-1]
    step = np.diff(scale.places).max() if scale.logarithmic else np.median(np.diff(scale.places))
    rules = page.plumb[:, [0, 2, 1]] * (1, -1, -1) if scale.upright else page.level
    box = scale.box
    near, far = (box.left, box.right) if scale.upright else (box.top, box.bottom)
    away = np.maximum(near - rules[:, 0], rules[:, 0] - far)
    along = (rules[:, 1] < first + scale.size) & (rules[:, 2] > last - scale.size)
    along &= away < Ticks.AXIS_AWAY * scale.size
    low, high = first - step, last + step
    if along.any():
        line, start, end = rules[along][away[along].argmin()]
        scale.foot, scale.line = float(start), float(line) if page.recognised else np.nan
        low = min(max(start, first - Ticks.STEPS_PAST * step), first)
        high = max(min(end, last + Ticks.STEPS_PAST * step), last)
    if page.recognised:  # the ticks or the line may be lost where a number stands
        places = [_place(label, scale.upright) for label in scale.labels]
        low, high = min(low, *places), max(high, *places)
    if not scale.logarithmic and 0 <= scale.values[0] < scale.values[-1]:
        low = max(low, first - scale.values[0] * (last - first) / np.ptp(scale.values))
    return float(low), float(high)
