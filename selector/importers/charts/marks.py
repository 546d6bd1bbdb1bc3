"""Read what crosses the head curves: lines of equal efficiency, and the mark of the least flow."""

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.charts.curves import Curve
from selector.importers.charts.labels import Label, distance
from selector.importers.charts.strokes import Stroke
from selector.importers.pages.geometry import Box, distances_along, resampled
from selector.importers.pages.lettering import Text
from selector.importers.pages.page import Page
from selector.importers.tolerances.curves import Contours
from selector.vocabulary.wording import mentions, wording_of

_LEAST_FLOW = r"q ?min|mcsf|min\w*\.? (?:continuous |stable )*(?:flow|capacity)|caudal min\w*"

Mark = tuple[float, float]  # a place across the page, and an efficiency in %


def _crossings(line: Array, stroke: Stroke) -> list[float]:
    """The places, across the page, where a line meets a curve."""
    line = line[(line[:, 0] >= stroke.left - 1) & (line[:, 0] <= stroke.right + 1)]
    if len(line) < 2:
        return []
    apart = line[:, 1] - stroke.y_at(line[:, 0])
    changes = np.flatnonzero((apart[:-1] > 0) != (apart[1:] > 0))
    shares = apart[changes] / (apart[changes] - apart[changes + 1])
    places = (line[changes, 0] + shares * (line[changes + 1, 0] - line[changes, 0])).tolist()
    for end in (0, -1):
        if abs(apart[end]) < Contours.TOUCHING and all(
            abs(line[end, 0] - x) > Contours.SAME_CROSSING for x in places
        ):
            places.append(float(line[end, 0]))
    return list(places)


def _other_lines(page: Page, area: Box, curves: list[Curve], solid: bool = False) -> list[Array]:
    """The lines in an area that are no part of a curve that is read, as points close together."""
    read = [curve.stroke for curve in curves if not curve.dropped]
    dropped = [curve.stroke for curve in curves if curve.dropped]
    lines, dashed = [], []
    for line in page.lines:
        length = distances_along(line.points)[-1]
        if length > Contours.SHORTEST and line.box.gap(area) == 0 and line.box.height > 1:
            points = resampled(line.points, int(min(length, Contours.MOST_SAMPLES)) + 2)
            if (solid and line.style.dashes) or any(_lies_on(points, stroke) for stroke in read):
                continue
            # A dash that is drawn by itself has the label of its whole line, not the nearest.
            whole = [s for s in dropped if length < Contours.LONGEST_DASH and _lies_on(points, s)]
            dashed += whole
            lines += [] if whole else [points]
    return lines + [e.fine for e in dict.fromkeys(dashed) if not (solid and e.style.dashes)]


def _lies_on(points: Array, stroke: Stroke) -> bool:
    return bool(abs(points[:, 1] - stroke.y_at(points[:, 0])).max() <= Contours.ON_CURVE)


def _level(label: Label, bare: bool) -> float | None:
    percent = label.figures.get("percent", "").replace(",", ".")
    level = float(percent) if percent else label.number if bare else None
    return level if level and Contours.LOWEST <= level <= Contours.HIGHEST else None


def read_contours(
    heads: list[Curve], curves: list[Curve], labels: list[Label], page: Page, words: str
) -> list[Label]:
    """Give each head curve the efficiencies of the lines that cross it; return their labels."""
    labels = [label for label in labels if not label.sample]
    bare = "%" in words or any(wording_of(word).meaning == "efficiency" for word in words.split())
    levels = {label: level for label in labels if (level := _level(label, bare))}
    if not heads or len(levels) < 2:
        return []
    spent = _read_lines(
        heads, curves, labels, levels, _other_lines(page, heads[0].series.axis.area, curves)
    )
    if not all(head.contours for head in heads):  # dashed lines of equal power may have misled
        solid = _other_lines(page, heads[0].series.axis.area, curves, solid=True)
        spent += _read_lines(heads, curves, labels, levels, solid)
    return spent


def _read_lines(
    heads: list[Curve],
    curves: list[Curve],
    labels: list[Label],
    levels: dict[Label, float],
    lines: list[Array],
) -> list[Label]:
    found: dict[Curve, list[Mark]] = {head: [] for head in heads if not head.contours}
    spent = []
    for line in lines:

        def away(label: Label, line: Array = line) -> float:
            box = label.text.box
            ends = np.hypot(*(line[[0, -1]] - (box.x, box.y)).T).min()
            on_it = (
                np.hypot(*(line - (box.x, box.y)).T).min() + Contours.ALONG_LINE * label.text.size
            )
            return float(min(ends, on_it) / label.text.size)

        nearest, *others = sorted(labels, key=away)
        rivals = [each for each in others[:3] if levels.get(each) != levels.get(nearest)]
        if nearest in levels and away(nearest) < Contours.LABEL_AWAY:
            if rivals and away(rivals[0]) < Contours.RIVAL * away(nearest):
                continue
            for head in found:
                places = _crossings(line, head.stroke)
                found[head] += [(x, levels[nearest]) for x in places]
                spent += [nearest] * bool(places)
    for head, points in found.items():
        own = [
            e
            for e in levels
            if e not in spent and min(heads, key=lambda h: distance(e, h.stroke)) is head
        ]
        printed = [(e.text.box.x, levels[e]) for e in own if distance(e, head.stroke) < 2]
        head.contours = _efficiency_curve(sorted(points), printed)
        if not (points or any(curve.quantity == "efficiency" for curve in curves)):
            spent += _read_marks(head, {label: levels[label] for label in own})
    return spent if any(head.contours for head in found) else []


def _read_marks(head: Curve, levels: dict[Label, float]) -> list[Label]:
    """Efficiencies may be printed along a curve itself, each by a tick. Returns their labels."""
    fine, marks = head.stroke.fine, {}
    for label, level in levels.items():
        box = label.text.box
        if box.distances(fine).min() < Contours.MARK_AWAY * label.text.size:
            marks[label] = float(fine[np.hypot(*(fine - (box.x, box.y)).T).argmin(), 0]), level
    if len(marks) >= Contours.FEWEST_MARKS:
        head.contours = _efficiency_curve(sorted(marks.values()), [], may_only_rise=True)
    return list(marks) if head.contours else []


def _efficiency_curve(
    points: list[Mark], printed: list[Mark], may_only_rise: bool = False
) -> list[Mark]:
    """The crossings, if they rise to a top and fall again as an efficiency must; else none.

    One of the `printed` figures beside the curve may be the best efficiency.
    """
    points = [
        p for i, p in enumerate(points) if not i or p[0] - points[i - 1][0] > Contours.SAME_PLACE
    ]
    if len(points) < 3:
        return []
    places, levels = np.array(points).T
    tops = np.flatnonzero(levels == levels.max())
    first, last = tops[0], tops[-1]
    steps = np.diff(levels)
    arched = (steps[:first] > 0).all() and (steps[last:] < 0).all() and last - first < 2
    if not arched or (first == len(points) - 1 and not may_only_rise) or last == 0:
        return []
    fitted = np.polynomial.Polynomial.fit(
        places, levels, min(3, len(points) - 2) if len(points) > 4 else 2
    )
    if abs(fitted(places) - levels).max() > Contours.MISFIT:
        return []
    if last > first:
        top = float(levels.max())
        best = [
            v
            for x, v in printed
            if places[first] < x < places[last] and top < v < top + Contours.BEST_ABOVE
        ]
        points.insert(
            last, (float(places[tops].mean()), best[0] if len(best) == 1 else top + Contours.CREST)
        )
    return points


def read_least_flow(
    heads: list[Curve], curves: list[Curve], phrases: list[Text], page: Page
) -> str:
    """Give the head curves the flow at which a line of least flow meets them; return its label."""
    area = heads[0].series.axis.area
    for text in phrases:
        if (
            len(text.text) > Contours.MARK_LETTERS
            or text.box.gap(area) > 0
            or not mentions(_LEAST_FLOW, text.text)
        ):
            continue
        lines = _other_lines(page, area, curves)
        away = [float(text.box.distances(line).min()) for line in lines]
        if lines and min(away) < text.size:
            for head in heads:
                places = _crossings(lines[int(np.argmin(away))], head.stroke)
                head.least_flow = places[0] if len(places) == 1 else None
        return text.text
    return ""
