"""Link pieces of line across what interrupts them, wherever they make one smooth line."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.geometry import distances_along
from selector.importers.pages.pictures.pieces import Piece
from selector.importers.tolerances.pictures import Links


@dataclass(eq=False)
class End:
    """A piece as it runs back from one of its ends."""

    piece: Piece

    @cached_property
    def along(self) -> Array:
        return distances_along(self.piece.points)

    def last(self, length: float) -> Array:
        return self.piece.points[: max(int(np.searchsorted(self.along, length)), Links.FEWEST)]

    @cached_property
    def facts(self) -> Array:
        """Its tip, the way that it points, its length, its width and its ink."""
        near = self.last(Links.HEADING_OVER)
        half = len(near) // 2
        step = near[:half].mean(axis=0) - near[half:].mean(axis=0)
        widths, inks = self.piece.widths[: Links.PEN_OVER], self.piece.inks[: Links.PEN_OVER]
        pen = np.sort(np.column_stack([widths, inks]), axis=0)[len(widths) // 2]
        return np.concatenate([near[0], step / math.hypot(*step), self.along[-1:], pen])


def _ends(piece: Piece) -> tuple[End, End]:
    return End(piece), End(piece.part(slice(None, None, -1)))


def chained(
    pieces: list[Piece], covered: Array, rounds: Sequence[tuple[int, int]], again: bool = False
) -> list[Piece]:
    """`covered` marks all ink: a line may be under any of it.

    Each round has a reach, and a length that a piece must have to take part. `again` is for
    lines that are long already, which are judged by more of their length and less strictly.
    """
    ends = [end for piece in pieces for end in _ends(piece)]
    costs: dict[tuple[End, End], float] = {}
    # Short gaps come first, as a longer line then shows better where it goes.
    for reach, shortest in rounds:
        for _ in range(Links.REPEATS):
            links = []
            for one, other in _candidates(ends, reach, shortest):
                pair = ends[one], ends[other]
                if pair not in costs:
                    costs[pair] = _cost(*pair, covered, again)
                if costs[pair] < math.inf:
                    links.append((costs[pair], one, other))
            if not links:
                break
            ends = _linked(ends, links, Links.PLAINLY if again else 0)
    return [end.piece for end in ends[::2]]


def _candidates(ends: list[End], reach: float, shortest: float) -> list[tuple[int, int]]:
    """The pairs of ends that face each other, within reach."""
    if not ends:
        return []
    facts = np.array([end.facts for end in ends])
    order = np.flatnonzero(facts[:, 4] >= shortest)
    order = order[np.argsort(facts[order, 0])]
    counts = np.searchsorted(facts[order, 0], facts[order, 0] + reach) - np.arange(len(order)) - 1
    first = np.repeat(np.arange(len(order)), counts)
    second = first + 1 + np.arange(len(first)) - np.repeat(np.cumsum(counts) - counts, counts)
    one, other = order[first], order[second]
    near = (abs(facts[one, 1] - facts[other, 1]) < reach) & (one // 2 != other // 2)
    one, other = one[near], other[near]
    steps = facts[other, :2] - facts[one, :2]
    gaps = np.hypot(*steps.T)
    lengths = facts[one, 4], facts[other, 4]
    fits = (gaps < reach) & (gaps < Links.GAP_OF_LENGTH * np.maximum(*lengths) + Links.ANY_GAP)
    for own, sign in ((one, 1), (other, -1)):
        heading = sign * facts[own, 2:4]
        ahead = (steps * heading).sum(axis=1)
        aside = abs(steps[:, 0] * heading[:, 1] - steps[:, 1] * heading[:, 0])
        fits &= (ahead > 0) & (aside < Links.ASIDE + (Links.FAN + 1 / facts[own, 4]) * ahead)
    fits &= (facts[one, 2:4] * facts[other, 2:4]).sum(axis=1) < -math.cos(Links.TURN)
    return list(
        zip(
            np.minimum(one, other)[fits].tolist(),
            np.maximum(one, other)[fits].tolist(),
            strict=True,
        )
    )


def _cost(one: End, other: End, covered: Array, again: bool) -> float:
    """How unlikely it is that two ends are of one line; infinite if they are not."""
    gap = math.dist(one.facts[:2], other.facts[:2])
    inks = one.facts[6:], other.facts[6:]
    tint = float(abs(inks[0] / (inks[0].max() + 1) - inks[1] / (inks[1].max() + 1)).max())
    if tint > Links.TINT:
        return math.inf
    masses = [end.facts[5] * (end.facts[6:].max() + 1) for end in (one, other)]
    swell = abs(math.log(masses[0] / masses[1]))
    window = Links.REFIT_OVER if again else max(Links.FIT_OVER, gap)
    misfit, bend, bridge = _fit(one.last(window), other.last(window))
    slack = (Links.REFIT_MISFIT if again else Links.MISFIT) + Links.MISFIT_OF_GAP * gap
    cost = misfit / slack
    if again:  # a line keeps its bend, which shows only over a long stretch
        cost += Links.FAR_COST * _fit(one.last(Links.FAR_OVER), other.last(Links.FAR_OVER))[0]
    if misfit > slack or bend > Links.BEND:
        # A line that is drawn from point to point may turn just where it crosses the grid.
        turn = math.acos(min(-float(one.facts[2:4] @ other.facts[2:4]), 1))
        long = min(one.facts[4], other.facts[4]) > Links.CORNER_ARM
        if not (
            long and gap < Links.CORNER_GAP and turn < Links.CORNER and swell < Links.CORNER_SWELL
        ):
            return math.inf
        cost, bridge = (
            Links.CORNER_COST + turn,
            np.linspace(one.facts[:2], other.facts[:2], int(gap) + 2),
        )
    bare = gap * float(1 - at(covered, bridge).mean())
    shorter = min(one.facts[4], other.facts[4])
    if bare > Links.BARE or (bare > Links.ANY_GAP and swell > Links.CORNER_SWELL):
        return math.inf
    if shorter < Links.SCRAP and swell > Links.SCRAP_SWELL:
        return math.inf
    return float(
        cost
        + tint
        + swell
        + Links.BEND_COST * bend
        + (Links.REFIT_GAP_COST if again else Links.GAP_COST) * gap
        + Links.BARE_COST * bare
        + Links.SHORT_COST / shorter
    )


def at(mask: Array, points: Array) -> Array:
    """A picture's pixels at these points, or at its edge for those outside it."""
    columns, rows = np.clip(points.round().astype(int), 0, np.array(mask.shape[1::-1]) - 1).T
    return np.asarray(mask[rows, columns])


def _fit(one: Array, other: Array) -> tuple[float, float, Array]:
    """Lay one arc through both: how far they miss it, its curvature, and its part between them."""
    chord = other[-1] - one[-1]
    span = math.hypot(*chord) or 1
    frame = np.array([chord, (-chord[1], chord[0])]) / span
    along, aside = frame @ (np.vstack([one, other]) - one[0]).T
    terms = np.vander(along / span, 4 if min(len(one), len(other)) > Links.CUBIC else 3)
    arc = np.linalg.lstsq(terms, aside, rcond=None)[0]
    squares = (terms @ arc - aside) ** 2
    tips = squares[: len(one)][: Links.TIP], squares[len(one) :][: Links.TIP]
    misfit = math.sqrt(max(squares.mean(), *(tip.mean() for tip in tips)))
    gap = along[len(one)]
    places = np.linspace(0, gap, int(abs(gap)) + 2)
    bridge = one[0] + np.column_stack([places, np.polyval(arc, places / span)]) @ frame
    bends = np.polyval(np.polyder(arc, 2), np.array([0, gap / span])) / span**2
    return misfit, float(abs(bends).max()), bridge


def _linked(ends: list[End], links: list[tuple[float, int, int]], margin: float) -> list[End]:
    """Make the links that are the best for both their ends.

    Two lines that touch may cross or may not. Unless one way is better by `margin`, they end there.
    """
    best: dict[int, int] = {}
    costs: dict[int, dict[int, float]] = defaultdict(dict)
    for cost, one, other in sorted(links):
        best.setdefault(one, other)
        best.setdefault(other, one)
        costs[one][other] = costs[other][one] = cost

    def is_in_doubt(one: int, other: int) -> bool:
        return any(
            costs[one][third] + costs[other][fourth]
            < costs[one][other] + costs[third][fourth] + margin
            for third in costs[one].keys() - {other}
            for fourth in (costs[other].keys() & costs[third].keys()) - {one}
        )

    mates = {a: b for a, b in best.items() if best[b] == a and not (margin and is_in_doubt(a, b))}
    result: list[End] = []
    done: set[int] = set()
    # Open lines first. What is left then is a ring, which is opened anywhere.
    for start in sorted(range(len(ends)), key=mates.__contains__):
        parts, index = [], start
        while index >= 0 and index // 2 not in done:
            done.add(index // 2)
            parts.append(ends[index].piece)
            index = mates.get(index ^ 1, -1)
        if len(parts) == 1:
            result += ends[start], ends[start ^ 1]
        elif parts:
            points = np.vstack([part.points for part in parts])
            widths = np.concatenate([part.widths for part in parts])
            result += _ends(Piece(points, widths, np.vstack([part.inks for part in parts])))
    return result
