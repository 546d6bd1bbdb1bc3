"""Read what is written beside the curves, and find which curve each label is for."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.charts.strokes import Stroke
from selector.importers.pages.drawing import Style
from selector.importers.pages.geometry import (
    Box,
    distances_along,
    is_coloured,
    is_same_colour,
    matched,
)
from selector.importers.pages.lettering import Text, phrase
from selector.importers.pages.page import Line, Page
from selector.importers.pages.printed import is_unit
from selector.importers.tolerances.labels import Labels, Legends
from selector.vocabulary.figures import NUMBER, figures_in
from selector.vocabulary.wording import IMPELLER, lowered, mentions, wording_of

_NOT_A_NAME = (
    r"iso|din|en \d+|ansi|annex|grade|sf|ph|phase|mei|bep|mcsf|q ?m(?:in|ax)|"
    r"duty|operating|point|range|tolerance|page|date|rev|curves?|curvas?|limit|flow|"
    rf"rated|max\w*|min\w*|{IMPELLER}|diameter|water|density|viscosity|speed|recommended"
)


@dataclass(frozen=True, eq=False)
class Label:
    text: Text
    meaning: str
    name: str
    figures: dict[str, str] = field(default_factory=dict)
    sample: Style | None = None  # of the line before it, in a legend
    pointer: tuple[float, float] | None = None  # the far end of its leader line

    @property
    def number(self) -> float | None:
        bare = re.fullmatch(NUMBER, self.name) and "impeller" not in self.figures
        return float(self.name.replace(",", ".")) if bare else None

    @cached_property
    def _marks(self) -> dict[str, str]:
        told = {key: text for key, text in self.figures.items() if key != "percent"}
        told["impeller" if self.number else "name"] = self.name
        marks = {key: re.sub(r"[^\w.]|mm|in$", "", lowered(text)) for key, text in told.items()}
        return {key: text for key, text in marks.items() if text}

    def is_for(self, head: "Label") -> bool:
        """Whether it names the same pump as the label of a head curve, perhaps by its last part."""
        own, other = self._marks, head._marks
        shared = own.keys() & other.keys()
        ending = re.escape(self.name.lstrip("-/"))
        if self.name and re.search(rf"(?:(?<=\d)(?!\d)|[ /-]){ending}$", head.name):
            return True
        return bool(shared) and all(own[key] == other[key] for key in shared)


def label_of(text: Text) -> Label | None:
    if not text.sure:  # a scrap of line beside a label may be recognised as a letter
        words = [word for word in text.words if word.sure or len(word.text) > 2]
        if not words:
            return None
        text = text if len(words) == len(text.words) else phrase(words)
    if re.fullmatch(rf"\d+ (?:{IMPELLER}) diameter", lowered(text.text)) and text.words:
        text = phrase(text.words[:1])  # the heading of the sizes stands beside the first
    if len(text.text) > Labels.MOST_LETTERS:
        return None
    figures, rest = figures_in(re.sub(r"(?i)^(?:model[oe]?|type)[ :]+", "", text.text))
    wording = wording_of(rest)
    meaning = wording.meaning
    # In `P 200` and `H-40` the letter is part of a name.
    if meaning and re.match(r"(?i)(?:[pqh]|pa|eta|amt)[ -]?\d\d", rest):
        meaning = ""
    if meaning:
        named = re.search(r"(?<![\w=])(?!(?i:p[12]|npsh))(?:[A-Z]+ ?)?\d[\w./-]*$", rest)
        code, _, last = rest.rpartition(" ")
        if not named and wording_of(last).meaning and not wording_of(code).meaning:  # AB 40 head
            named = re.match(r"[A-Z]+[ -]?\d[\w./-]*", code)
        rest = named[0] if named and "=" not in rest else ""
    elif wording.units and not wording.rest:
        meaning, rest = (
            {"kW": "any_power", "hp": "any_power", "%": "efficiency"}.get(wording.units[0][0], ""),
            "",
        )
    elif mentions(_NOT_A_NAME, rest) or "=" in rest or _is_a_quantity(rest):
        rest = "" if figures or not re.fullmatch(r"(?i)(speed|curve) \w{1,3}", rest) else rest
    elif not (re.search(r"\d", rest) or re.fullmatch(r"[A-Z]{1,4}", rest)):
        rest = ""
    rest = rest.removesuffix(" -")
    return Label(text, meaning, rest, figures) if meaning or rest or figures else None


def _is_a_quantity(text: str) -> bool:
    units = r"m|ft|feet|gpm|us ?gpm|m3/h|l/s|l/min|l/h|lp[msh]|bar|psi|°[cf]"
    return bool(re.search(rf"(?:^|[ (]){NUMBER} ?(?:{units})(?![\w-])", text))


def labels_in(area: Box, phrases: list[Text], page: Page, strokes: list[Stroke]) -> list[Label]:
    """The labels in and around a chart; a legend may stand farther off."""
    labels = []
    near = [line for line in page.lines if line.box.gap(area) < Legends.WITHIN]
    short = [
        line
        for line in near
        if line.box.height < Legends.SAMPLE_HEIGHT and line.box.width < Legends.LONGEST_SAMPLE
    ]
    straight = [line for line in near if line.box.height > 1 and _is_leader(line)]
    patches = [patch for patch in page.patches if is_coloured(patch[1].colour)]
    if page.recognised:  # the marker of a duty is recognised as a large letter
        largest = Labels.MARKER * np.median([word.size for word in page.words])
        phrases = _with_upper_lines([e for e in phrases if len(e.text) > 1 or e.size < largest])
        # Without its bracket, `-26 (1.5 hp)` would be 261.5 hp.
        phrases = [e for e in phrases if e.text.count("(") == e.text.count(")")]
    for text in phrases:
        if text.box.gap(area) > Legends.WITHIN or not (label := label_of(text)):
            continue
        beside = Box(
            text.box.left - 2 * text.size, text.box.top, text.box.left + 1, text.box.bottom
        )
        samples = [
            line.style
            for line in short
            if line.box.width > Legends.SHORTEST_SAMPLE * text.size
            if beside.holds(line.box.right, line.box.y)
        ] + [
            style
            for box, style in patches
            if box.height < Legends.PATCH_HEIGHT * text.size
            and box.width < Legends.PATCH_WIDTH * text.size
            if beside.holds(box.right, box.y)
        ]
        in_line = any(
            text.box.distances(s.points[[0, -1]]).min() < Labels.AT_END * text.size for s in strokes
        )
        sample = next(
            (s for s in samples if any(_unlikeness(s, k.style) < Legends.UNLIKE for k in strokes)),
            None,
        )
        if page.recognised and _is_among(text, strokes):
            labels.append(label)  # the dash of a curve would pass for its sample or its leader
        elif sample and not in_line:
            labels.append(replace(label, sample=sample))
        elif text.box.gap(area) < Labels.FARTHEST * text.size:
            labels.append(replace(label, pointer=_pointer(text, straight, strokes)))
    if page.recognised and any("motor_power" in label.figures for label in labels):
        # Beside 5 hp and 10 hp, a bare hp has lost its number, and is not a curve of power.
        labels = [
            e for e in labels if e.meaning != "any_power" or not is_unit(e.text.text.strip(",."))
        ]
    # A lone line before a label is more likely a leader or a piece of the grid than a legend.
    entries = [label for label in labels if label.sample]
    return [
        label if _is_in_legend(label, entries) else replace(label, sample=None) for label in labels
    ]


def _is_among(text: Text, strokes: list[Stroke]) -> bool:
    """Whether curves run close over and under it."""
    x = np.array(text.box.x)
    below = [float(each.y_at(x)) - text.box.y for each in strokes if each.left < x < each.right]
    return len({gap > 0 for gap in below if abs(gap) < Labels.FARTHEST * text.size}) == 2


def _with_upper_lines(phrases: list[Text]) -> list[Text]:
    """A name may be set in two lines, with the letters of its range over its size."""
    ranges = [
        e
        for e in phrases
        if re.fullmatch("[A-Z]{2,}", e.text)
        and not wording_of(e.text).units
        and not wording_of(e.text).meaning
    ]

    def whole(text: Text) -> Text:
        for upper in ranges if re.fullmatch(r"\d+[A-Z][\w./-]*", text.text) else ():
            close = 0 < text.box.y - upper.box.y < Labels.NEXT_LINE * text.size
            if close and abs(upper.box.x - text.box.x) < text.size:
                return phrase([*upper.words, *text.words])
        return text

    return list(map(whole, phrases))


def _is_in_legend(label: Label, entries: list[Label]) -> bool:
    box = label.text.box
    return any(
        other.sample != label.sample
        and (
            abs(other.text.box.left - box.left) < Legends.IN_LINE
            or abs(other.text.box.y - box.y) < Legends.IN_LINE
        )
        for other in entries
    )


def _is_leader(line: Line) -> bool:
    chord = math.dist(line.points[0], line.points[-1])
    return len(line.points) < 4 or bool(
        distances_along(line.points)[-1] < Legends.LEADER_BEND * chord
    )


def _pointer(text: Text, lines: list[Line], strokes: list[Stroke]) -> tuple[float, float] | None:
    """Where a leader line from the label ends on a curve."""
    curves = [stroke for stroke in strokes if len(stroke.points) > 3]
    for own in (curve.points[[0, -1]] for curve in curves):
        level = abs(own[:, 1] - text.box.y) < text.size / 2
        if (text.box.distances(own) < np.where(level, text.size, text.size / 2)).any():
            return None  # it stands at the end of its own curve
    for line in lines:
        if line.box.gap(text.box) > text.size:
            continue
        ends = line.points[[0, -1]]
        gaps = text.box.distances(ends)
        if not gaps.min() < text.size < gaps.max() < Legends.LONGEST_LEADER:
            continue
        tip = ends[gaps.argmax()]
        reaches = any(np.hypot(*(c.fine - tip).T).min() < Legends.LEADER_TIP for c in curves)
        if reaches and not any(_is_drawn_with(ends, gaps.argmin(), curve) for curve in curves):
            return float(tip[0]), float(tip[1])
    return None


def _is_drawn_with(ends: Array, near: np.intp, curve: Stroke) -> bool:
    """A curve's own thin start is no leader, and nor is a line that sets out from a curve."""
    on = abs(ends[:, 1] - curve.y_at(ends[:, 0])) < Legends.ON_CURVE
    along = on.all() or (on[near] and curve.left < ends[near, 0] < curve.right)
    from_end = np.hypot(*(curve.points[[0, -1]] - ends[near]).T).min() < Legends.FROM_END
    return bool(along or from_end)


def _unlikeness(sample: Style, style: Style) -> float:
    if not is_same_colour(sample.colour, style.colour):
        return np.inf
    dashes = (
        0
        if sample.dashes == style.dashes
        else 2
        if sample.dashes and style.dashes
        else Legends.UNLIKE
    )
    tint = max(abs(a - b) for a, b in zip(sample.colour, style.colour, strict=True)) / Legends.TINT
    return (
        dashes
        + tint
        + (min(abs(sample.width - style.width), Legends.WIDTH_COST) if sample.width else 0)
    )


def from_legend(labels: list[Label], stroke: Stroke) -> Label | None:
    """The entry of the legend that is drawn like this curve, if only one is."""
    costs = sorted(
        (
            (_unlikeness(label.sample, stroke.style), index)
            for index, label in enumerate(labels)
            if label.sample
        )
    )
    if not costs or costs[0][0] >= Legends.UNLIKE:
        return None
    best = labels[costs[0][1]]
    rivals = [labels[index] for cost, index in costs[1:] if cost < costs[0][0] + Legends.RIVAL]
    return None if any(rival.text.text != best.text.text for rival in rivals) else best


def distance(label: Label, stroke: Stroke) -> float:
    """From a label to a curve, in sizes of its letters; ends count as nearer than the middle."""
    text = label.text
    if label.pointer:
        return float(np.hypot(*(stroke.fine - label.pointer).T).min() / Legends.TIP_DISCOUNT)
    box = text.box
    if min(text.angle % 90, -text.angle % 90) > Labels.SLANTED:  # its box is mostly empty
        box = Box(box.x, box.y, box.x, box.y).grown(text.size / Labels.SLANTED_CORE)
    middle = np.hypot(*(stroke.fine - (box.x, box.y)).T).min()
    body = (
        Labels.EDGE_WEIGHT * box.distances(stroke.fine).min()
        + Labels.MIDDLE_WEIGHT * middle
        + Labels.ALONG_CURVE * text.size
    )
    ends = stroke.points[[0, -1]]
    end = (
        Labels.END_WEIGHT * box.distances(ends) + Labels.END_HEIGHT_WEIGHT * abs(ends[:, 1] - box.y)
    ).min()
    cost = min(body, end) / text.size + Labels.UNSURE * (not text.sure)
    if is_coloured(text.colour) and is_coloured(stroke.style.colour):
        cost = (
            cost / 2
            if is_same_colour(text.colour, stroke.style.colour)
            else cost + Labels.OTHER_COLOUR
        )
    return float(cost)


def is_nearer_another(label: Label, own: list[Stroke], others: Iterable[Stroke]) -> bool:
    """Whether a label stands plainly nearer to one of the other lines than to any of its own."""
    nearest = min((distance(label, stroke) for stroke in others), default=np.inf)
    return not label.sample and all(
        distance(label, each) > Labels.NEARER * nearest + Labels.NEARER_SLACK for each in own
    )


def attached(labels: list[Label], strokes: list[Stroke]) -> dict[Stroke, Label]:
    """One label for each curve, leaving out any that would fit another curve nearly as well."""
    found = {s: label for s in strokes if (label := from_legend(labels, s))}
    strokes = [stroke for stroke in strokes if stroke not in found]
    labels = [label for label in labels if not label.sample]
    costs = np.array([[distance(label, s) ** 2 for label in labels] for s in strokes])
    most = Labels.FARTHEST**2

    def total(table: np.ndarray) -> tuple[float, dict[int, int]]:
        pairs = matched(table, most)
        return sum(table[pair] - most for pair in pairs.items()), pairs

    best, pairs = total(costs)
    for row, column in pairs.items():
        barred = costs.copy()
        barred[row, [each.text.text == labels[column].text.text for each in labels]] = np.inf
        second, others = total(barred)
        moved = column in others.values()  # to another curve
        if not moved or second - best > Labels.RIVAL * costs[row, column] + Labels.RIVAL_SLACK:
            found[strokes[row]] = labels[column]
    return found
