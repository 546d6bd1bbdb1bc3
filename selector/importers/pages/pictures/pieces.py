"""Find the pieces of line that run free: not across a rule, a letter or another line."""

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.pictures.darkness import spread
from selector.importers.tolerances.pictures import Pieces


@dataclass(eq=False)
class Piece:
    """The middle of a line, about a point a pixel, with its width and its ink at each."""

    points: Array
    widths: Array
    inks: Array  # red, green and blue

    def __len__(self) -> int:
        return len(self.points)

    def part(self, which: slice | Array) -> "Piece":
        return Piece(self.points[which], self.widths[which], self.inks[which])

    @cached_property
    def length(self) -> float:
        return float(np.hypot(*(self.points[-1] - self.points[0])))


def inked(rest: Array) -> Array:
    """The pixels of lines. A faint line counts, but not the haze beside a dark one."""
    darkest = spread(rest, Pieces.NEAR, Pieces.NEAR)
    return np.asarray(
        rest > np.maximum(cv2.convertScaleAbs(darkest, alpha=Pieces.EDGE), Pieces.FAINTEST)
    )


def pieces_of(rest: Array, hidden: Array, colours: Array) -> list[Piece]:
    """Lines are measured down the columns, and what is too steep for that along the rows."""
    marks = inked(rest)
    marks &= ~_seams(marks, colours)
    flat = _pieces(cv2.transpose(rest), marks.T, hidden.T, np.zeros_like(marks.T), Pieces.STEEPEST)
    claimed = np.zeros(rest.shape, np.uint8)
    for points, _ in flat:
        claimed[tuple(points.round().astype(int).T[::-1])] = 1
    steep = _pieces(rest, marks, hidden, spread(claimed, 3, 3) > 0, 1)
    pieces = []
    for points, widths in [*flat, *((points[:, ::-1], widths) for points, widths in steep)]:
        columns, rows = points.round().astype(int).T
        pieces += _between_corners(Piece(points, widths, colours[rows, columns]))
    return pieces


def _seams(marks: Array, colours: Array) -> Array:
    """Where two lines of different colours lie against each other, one over the other."""
    reach = Pieces.SEAM_OVER
    rows, columns = np.nonzero(marks[: -2 * reach] & marks[reach:-reach] & marks[2 * reach :])
    sides = colours[rows, columns], colours[rows + 2 * reach, columns]
    tops = [side.max(axis=1, keepdims=True, initial=1) for side in sides]
    differ = abs(sides[0] / tops[0] - sides[1] / tops[1]).max(axis=1, initial=0) > Pieces.SEAM_TINT
    differ &= np.minimum(*tops)[:, 0] > Pieces.SEAM_INK
    seams = np.zeros_like(marks)
    seams[rows[differ] + reach, columns[differ]] = True
    return seams


def _pieces(
    ink: Array, marks: Array, hidden: Array, claimed: Array, steepest: float
) -> list[tuple[Array, Array]]:
    """Chain the runs of ink in each row to those in the next. Points are (row, place in it)."""
    width = marks.shape[1]
    marks = marks.copy()
    marks[:, [0, -1]] = False
    spots = np.flatnonzero(marks)
    if not len(spots):
        return []
    rows, columns = np.divmod(spots, width)
    is_first = np.diff(spots, prepend=-2) > 1
    firsts, run_of = np.flatnonzero(is_first), np.cumsum(is_first) - 1
    row, start = rows[firsts], columns[firsts]
    end = start + np.diff(firsts, append=len(spots))
    weights = ink[rows, columns].astype(float)
    before, after = ink[row, start - 1].astype(float), ink[row, end].astype(float)
    mass = np.add.reduceat(weights, firsts) + before + after
    middle = (
        np.add.reduceat(weights * columns, firsts) + before * (start - 1) + after * end
    ) / mass
    thickness = mass / np.maximum.reduceat(weights, firsts)
    free = ~(hidden[row, start - 1] | hidden[row, end] | claimed[row, middle.round().astype(int)])
    free &= end - start <= Pieces.LONGEST_RUN
    # Two runs follow each other if they touch, and neither touches a third.
    pairs = []
    for below in (spots + width + step for step in (-1, 0, 1)):
        found = np.minimum(np.searchsorted(spots, below), len(spots) - 1)
        touching = spots[found] == below
        pairs.append(run_of[touching] * len(firsts) + run_of[found[touching]])
    upper, lower = np.divmod(np.unique(np.concatenate(pairs)), len(firsts))
    alone = (np.bincount(upper)[upper] == 1) & (np.bincount(lower)[lower] == 1)
    alike = abs(mass[upper] - mass[lower]) < Pieces.SWELL * np.maximum(mass[upper], mass[lower])
    linked = alone & alike & free[upper] & free[lower]
    following = dict(zip(upper[linked].tolist(), lower[linked].tolist(), strict=True))
    pieces = []
    for first in sorted(following.keys() - set(following.values())):
        runs = [first]
        while runs[-1] in following:
            runs.append(following[runs[-1]])
        if len(runs) >= Pieces.SHORTEST:
            points = np.column_stack([row[runs], middle[runs]])
            pieces += _even_parts(points, mass[runs], thickness[runs], steepest)
    return pieces


def _even_parts(
    points: Array, mass: Array, thickness: Array, steepest: float
) -> list[tuple[Array, Array]]:
    """Leave out where a line swells or tapers, as at its end or where another leaves it."""
    index = np.arange(len(points))
    ahead, behind = (
        np.minimum(index + Pieces.SLOPE_OVER, index[-1]),
        np.maximum(index - Pieces.SLOPE_OVER, 0),
    )
    slopes = (points[ahead, 1] - points[behind, 1]) / (ahead - behind)
    stretch = np.hypot(1, slopes)
    across = mass / stretch
    if len(points) > Pieces.USUAL_OVER:
        windows = np.lib.stride_tricks.sliding_window_view(across, Pieces.USUAL_OVER)
        usual = np.pad(np.median(windows, axis=1), Pieces.USUAL_OVER // 2, "edge")
    else:
        usual = np.sort(across)[len(across) // 2]
    good = (abs(across - usual) < Pieces.UNEVEN * usual) & (abs(slopes) <= steepest)
    widths = thickness / stretch
    good &= widths < Pieces.WIDEST
    edges = np.flatnonzero(np.diff(good, prepend=False, append=False)).reshape(-1, 2).tolist()
    return [(points[a:b], widths[a:b]) for a, b in edges if b - a >= Pieces.SHORTEST]


def _between_corners(piece: Piece) -> list[Piece]:
    if len(piece) < 2 * Pieces.SHORTEST:
        return [piece]
    corners = cv2.approxPolyDP(piece.points.astype(np.float32), Pieces.CORNER_OFF, False)[:, 0]
    steps = np.diff(corners, axis=0)
    turns = abs(np.diff(np.unwrap(np.arctan2(steps[:, 1], steps[:, 0]))))
    sharp = corners[1:-1][turns > Pieces.CORNER]
    cuts = [int(abs(piece.points - corner).sum(axis=1).argmin()) for corner in sharp]
    parts = (
        piece.part(slice(a + bool(a), b)) for a, b in zip([0, *cuts], [*cuts, None], strict=True)
    )
    return [part for part in parts if len(part) >= Pieces.SHORTEST]
