"""Make the paths of a picture's lines: smooth, drawn out to their ends, and with their pens."""

import math
from typing import NamedTuple

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from selector.hydraulics.roots import Array
from selector.importers.pages.geometry import Colour, distances_along, resampled
from selector.importers.pages.pictures.chains import at, chained
from selector.importers.pages.pictures.darkness import Darkness, spread
from selector.importers.pages.pictures.pieces import Piece, inked, pieces_of
from selector.importers.pages.pictures.rules import Rule, Ruling
from selector.importers.pages.pictures.words import colour_of
from selector.importers.tolerances.pictures import Lines, Links, Rules


class Found(NamedTuple):
    """A line in pixels."""

    points: Array
    colour: Colour
    width: float
    dashed: bool


def lines_in(darkness: Darkness, ruling: Ruling, lettering: Array) -> list[Found]:
    """`lettering` marks the boxes of the words."""
    lettering = spread(lettering.astype(np.uint8), Lines.AROUND_WORD, Lines.AROUND_WORD) > 0
    rest = _without_letters(ruling.rest, lettering)
    pieces = [
        piece
        for piece in pieces_of(rest, ruling.hidden, darkness.colours)
        if piece.length > Lines.LONGEST_IN_LETTER or at(lettering, piece.points).mean() < 1 / 2
        if not _is_of_rule(piece, ruling.level)
    ]
    pieces = sorted(pieces, key=len, reverse=True)[: Lines.MOST_PIECES]
    seen = spread(inked(rest).astype(np.uint8), 3, 3) > 0
    hidden = spread(ruling.hidden.astype(np.uint8), 3, 3) > 0
    covered = seen | hidden | lettering
    lines = _drawn_out(chained(pieces, covered, Links.ROUNDS), seen, hidden)
    # Where two lines cross at a small angle, the first links may have gone astray.
    parts = _apart(lines, rest.shape)
    known = dict(lines)
    lines = _drawn_out(chained(parts, covered, Links.AGAIN, again=True), seen, hidden, known)
    lines = [
        (chain, _along_rules(points, chain, darkness.strength, ruling.level))
        for chain, points in _spliced(lines)
    ]
    return [found for chain, points in lines for found in _styled(points, chain, covered)]


def _is_of_rule(piece: Piece, rules: list[Rule]) -> bool:
    """A curve cuts a rule that it crosses at a small angle, and would go on along its rest."""
    heights = piece.points[:, 1]
    if len(piece) < Lines.SHORTEST or np.ptp(heights) > Lines.STRAIGHT:
        return False
    y, pen = float(heights.mean()), float(np.median(piece.widths * piece.inks.max(axis=1)))
    return any(
        abs(rule.place - y) < Rules.IN_LINE
        and abs(pen / (rule.width * rule.strength) - 1) < Rules.SAME_PEN
        for rule in rules
        if rule.length > Rules.LONGEST_LEVEL_CURVE
    )


def _drawn_out(
    chains: list[Piece], seen: Array, hidden: Array, known: dict[Piece, Array] | None = None
) -> list[tuple[Piece, Array]]:
    """Each chain with its smooth line from end to end, the longest first."""
    lines = []
    drawn = np.zeros(seen.shape, np.uint8)
    for chain in sorted(chains, key=len, reverse=True):
        # What lies on a longer line is its edge, or a stretch that it shares with another.
        short = distances_along(chain.points)[-1] < Lines.SHORTEST
        if short or at(drawn, chain.points).mean() > Lines.ON_ANOTHER:
            continue
        if (points := (known or {}).get(chain)) is None:
            points = _smoothed(chain.points)
            for _ in range(2):
                points = np.vstack([points, _continuation(points, seen, hidden)])[::-1]
        width = max(round(float(np.median(chain.widths))), 2)
        cv2.polylines(drawn, [points.round().astype(np.int32)], False, 1, width)
        lines.append((chain, points))
    return lines


def _apart(lines: list[tuple[Piece, Array]], shape: tuple[int, ...]) -> list[Piece]:
    """The chains, without the stretches in which two long ones run together."""
    long = {chain: points for chain, points in lines if len(chain) > Lines.SHORTEST_RIVAL}
    counts = np.zeros(shape, np.uint8)
    for chain, points in long.items():
        width = round(2 * float(np.median(chain.widths)) + Lines.TOGETHER)
        corner = np.maximum(points.min(axis=0) - width, 0).astype(int)
        right, bottom = (points.max(axis=0) + width).astype(int)
        patch = counts[corner[1] : bottom, corner[0] : right]
        patch += cv2.polylines(
            np.zeros_like(patch), [(points - corner).round().astype(np.int32)], False, 1, width
        )
    parts = [chain for chain, _ in lines if chain not in long]
    for chain, points in long.items():
        fine = resampled(points, int(distances_along(points)[-1]) + 2)
        shared = np.flatnonzero(np.diff(at(counts, fine) > 1, prepend=False, append=False))
        cuts = [0]
        for start, end in shared.reshape(-1, 2).tolist():
            if Lines.SHORTEST_SHARED < end - start < Lines.LONGEST_SHARED:
                tips = fine[[start, end - 1], None]
                cuts += sorted(abs(chain.points - tips).sum(axis=2).argmin(axis=1).tolist())
        stretches = np.reshape([*cuts, len(chain)], (-1, 2)).tolist()
        kept = [chain.part(slice(a, b)) for a, b in stretches if b - a > Lines.SHORTEST]
        parts += kept if len(cuts) > 1 else [chain]
    return parts


def _spliced(lines: list[tuple[Piece, Array]]) -> list[tuple[Piece, Array]]:
    """Two lines are one if each runs on into the other and no third line does, as at a knee."""
    long = [index for index, (chain, _) in enumerate(lines) if len(chain) > Lines.SHORTEST_RIVAL]
    tails = {
        (index, way): lines[index][1][::way][-Lines.SPLICE_OVER :]
        for index in long
        for way in (1, -1)
    }
    tips = np.array([tail[-1] for tail in tails.values()]).reshape(-1, 2)
    keys = list(tails)
    on = (
        np.array(
            [
                np.hypot(*(resampled(tail, len(tail) * Lines.STEP)[:, None] - tips).T).min(axis=1)
                for tail in tails.values()
            ]
        ).reshape(len(keys), len(keys))
        < Lines.SPLICE_OFF
    )
    headings = np.array([tail[-1] - tail[-Lines.HEADING_OVER] for tail in tails.values()]).reshape(
        -1, 2
    )
    headings /= np.hypot(*headings.T)[:, None]
    meet = on & on.T & (headings @ headings.T < -math.cos(Lines.SPLICE_TURN))
    alone = meet.sum(axis=1) == 1
    for one, other in np.argwhere(np.triu(meet) & alone & alone[:, None]).tolist():
        (first, way), (second, back) = keys[one], keys[other]
        chains, (ahead, behind) = (
            (lines[first][0], lines[second][0]),
            (lines[first][1][::way], lines[second][1][::-back]),
        )
        inks = [np.median(chain.inks, axis=0) for chain in chains]
        if first == second or math.dist(*inks) > Lines.SPLICE_COLOUR:
            continue
        # Each is followed to the middle of what both cover, as its end is the less sure.
        middle = ahead[(int(np.hypot(*(ahead - behind[0]).T).argmin()) + len(ahead)) // 2]
        cuts = [int(np.hypot(*(points - middle).T).argmin()) for points in (ahead, behind)]
        points = np.vstack([ahead[: cuts[0] + 1], behind[cuts[1] + 1 :]])
        others = [line for index, line in enumerate(lines) if index not in (first, second)]
        return _spliced([(max(chains, key=len), points), *others])
    return lines


def _without_letters(rest: Array, lettering: Array) -> Array:
    count, labels, boxes, _ = cv2.connectedComponentsWithStats(inked(rest).astype(np.uint8))
    inside = np.bincount(labels[lettering], minlength=count) > Lines.IN_WORD * boxes[:, 4]
    inside &= boxes[:, 2] < Lines.WIDEST_LETTER * np.maximum(boxes[:, 3], Lines.SHORTEST)
    inside[0] = False
    return np.where(spread(inside[labels].astype(np.uint8), 3, 3), 0, rest).astype(np.uint8)


def _smoothed(points: Array) -> Array:
    """Points at even steps, each on the parabola that fits the line around it."""
    along = distances_along(points)
    # The jitter of single pixels would lengthen the line unevenly, so it is measured again.
    coarse = np.unique(np.append(np.arange(0, len(points), Lines.STEP), len(points) - 1))
    along = np.interp(along, along[coarse], distances_along(points[coarse]))
    places = np.linspace(0, along[-1], int(along[-1] / Lines.STEP) + 2)
    apart = along - places[:, None]
    count = min(Lines.SMOOTH_OVER, len(points) - 1)
    reach = np.partition(abs(apart), count, axis=1)[:, count : count + 1]
    # In a gap, both sides must have their say.
    after = np.clip(np.searchsorted(along, places), 1, len(along) - 1)
    apart /= np.maximum(reach, (along[after] - along[after - 1])[:, None]) + 1
    weights = np.exp(-2 * np.minimum(apart * apart, Lines.FAR))
    terms = [weights, weights * apart, weights * apart * apart]
    sums = [
        *(term.sum(axis=1) for term in terms),
        *((term * apart * apart).sum(axis=1) for term in terms[1:]),
    ]
    normal = np.stack([np.stack(sums[row : row + 3], axis=1) for row in range(3)], axis=1)
    fitted = np.linalg.pinv(normal) @ np.stack([term @ points for term in terms], axis=1)
    return np.asarray(fitted[:, 0])


def _continuation(points: Array, seen: Array, hidden: Array) -> Array:
    """How a line goes on from its last point, for as long as there is ink on its way."""
    length = distances_along(points)[-1]
    near = points[-Lines.AIM_OVER // Lines.STEP :]
    along = distances_along(near)
    degree = 2 if length > Lines.AIM_OVER else 1
    arc = np.polynomial.polynomial.polyfit(along - along[-1], near, degree)
    arc[0] = points[-1]
    steps = np.arange(1, min(length / 2, Lines.FARTHEST) + 2)
    way = np.polynomial.polynomial.polyval(steps, arc).T
    plain, ruled = at(seen, way), at(hidden, way)
    count = int(np.argmin(np.append(plain | ruled, False)))
    # A rule alone is no sign of the line, but the line may end on one.
    last = int(np.flatnonzero(np.append(True, plain[:count]))[-1])
    count = count - 1 if count - last <= Lines.INTO_RULE else last
    return np.asarray(way[: max(count - 1, 0)][:: -Lines.STEP][::-1])


def _along_rules(points: Array, chain: Piece, ink: Array, rules: list[Rule]) -> Array:
    """A curve that starts level has been taken for a rule there. Its pen shows from where."""
    if len(chain) < Links.FAR_OVER:
        return points
    onward = points if points[0, 0] < points[-1, 0] else points[::-1]
    (x, y), (right, down) = onward[0], onward[Lines.HEADING_OVER] - onward[0]
    own = [rule for rule in rules if abs(rule.place - y) < Lines.ON_LEVEL]
    width = float(np.median(chain.widths))
    least = Lines.OWN_PEN * width * float(np.median(at(ink, chain.points)))
    # A line of the grid that is as heavy would hide where the curve starts.
    heavy = [rule for rule in own if rule.width * rule.strength > least]
    hidden = any(abs(np.interp(rule.end, *onward.T) - y) > Lines.LEFT_RULE for rule in heavy)
    steepest = Lines.LEVEL if heavy else Lines.LEVEL_ON_GRID  # else it only crosses the grid there
    if not own or hidden or abs(down) > steepest * right or x < Lines.PEN_OVER:
        return points
    y = heavy[0].place if heavy else y
    reach, row = math.ceil(width / 2) + 1, round(y)
    columns = ink[max(row - reach, 0) : row + reach + 1, : round(x)].sum(axis=0, dtype=float)
    windows = sliding_window_view(np.pad(columns, Lines.PEN_OVER // 2, "edge"), Lines.PEN_OVER)
    count = int(np.argmin(np.append(np.median(windows, axis=1)[::-1] > least, False)))
    count = min(count, max(round(x - min(rule.start for rule in own)), 0))  # a label may follow
    xs = np.linspace(x - count, x, count // Lines.STEP, endpoint=False)
    return np.vstack([np.column_stack([xs, np.full_like(xs, y)]), onward])


def _styled(points: Array, chain: Piece, covered: Array) -> list[Found]:
    """A line as one path, or as several if it is in dashes at an end."""
    along = distances_along(points)
    places = np.arange(0, along[-1])
    fine = np.column_stack([np.interp(places, along, column) for column in points.T])
    breaks = np.flatnonzero(np.diff(at(covered, fine).astype(int)) < 0)
    marks = np.concatenate([[0], breaks, along[-1:]])
    longest = int(np.diff(marks).argmax())
    colour, width = colour_of(chain.inks), float(np.median(chain.widths))
    if len(breaks) > Lines.FEWEST_GAPS and np.diff(marks).max() < max(
        Lines.LONGEST_DASH, along[-1] / 4
    ):
        return [Found(_simplified(points), colour, width, True)]
    first, last = np.searchsorted(along, marks[longest : longest + 2]).tolist()
    first = first if longest >= Lines.FEWEST_GAPS else 0
    last = last if len(breaks) - longest >= Lines.FEWEST_GAPS else len(points)
    parts = (points[: first + 1], True), (points[first : last + 1], False), (points[last:], True)
    return [
        Found(_simplified(part), colour, width, dashed) for part, dashed in parts if len(part) > 1
    ]


def _simplified(points: Array) -> Array:
    """A straight line has two points, and is exactly level or plumb if it is nearly so."""
    chord = points[-1] - points[0]
    aside = (points - points[0]) @ (-chord[1], chord[0]) / (math.hypot(*chord) or 1)
    if np.ptp(aside) > Lines.STRAIGHT:
        return points
    ends = points[[0, -1]]
    across = int(abs(chord).argmin())
    if abs(chord[across]) < Lines.STRAIGHT:
        ends[:, across] = points[:, across].mean()
    return ends
