"""Walk along a line, a column of pixels at a time.

A Kalman filter holds the line's height, slope and bend, which carry it over grid lines, gaps and
crossings. Where the way is in doubt several are kept, and the one that finds most ink wins.
"""

from dataclasses import dataclass

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.tracing.ink import Ink

_INKED = 0.3
_WAYS = 24
_STEPS = 600  # across a chart; a larger picture is not looked at in every column
_STEEPEST = 12
# What a column adds to a way's score
_ON_LINE, _ON_EDGE, _UNSEEN, _IN_BLOT, _ON_PAPER = 1.0, 0.5, -0.05, -0.1, -0.55
_CORNER = -9.0  # a line drawn straight from point to point turns at each
_LOST = 50  # a way that falls this far below the best score yet has left the line
# A way that trails the leader for this many steps is dropped. Else a turn on to a longer curve
# would win in the end, once the right curve has stopped.
_PATIENCE, _TRAILING = 40, 5.0
_BENDING = 150  # how freely the bend changes, over the width of a chart


@dataclass(frozen=True)
class Start:
    """A place on a line, with its slope and its width there."""

    x: float
    y: float
    slope: float
    width: float


@dataclass(frozen=True)
class Runs:
    """The unbroken stretches of ink down one column. An edge under the grid is not `seen`."""

    top: Array
    bottom: Array
    middle: Array
    top_seen: Array
    bottom_seen: Array


def runs_in(ink: Ink, column: int) -> Runs:
    cover, hidden = np.pad(ink.cover[:, column], 1), np.pad(ink.hidden[:, column], 1)
    changes = np.flatnonzero(np.diff((cover > _INKED) | hidden))
    before, last = changes[::2], changes[1::2]  # positions in the padded column
    filled = np.where(hidden, 1, cover).astype(float)
    mass, moment = (
        np.append(0, np.cumsum(filled * by)) for by in (1, np.arange(len(filled)) - 0.5)
    )
    length = mass[last + 2] - mass[before]
    middle = (moment[last + 2] - moment[before]) / length
    long = last - before > 2
    top = np.where(long, before + 1 - filled[before] - filled[before + 1], middle - length / 2)
    bottom = np.where(long, last - 1 + filled[last] + filled[last + 1], middle + length / 2)
    return Runs(top, bottom, middle, ~hidden[before + 1], ~hidden[last])


def walk(ink: Ink, start: Start, end: float, span: float) -> Array:
    """The (x, y) at which the line is seen, from the start towards the column `end`.

    `span` is about the width of the chart, and sets how sharply a line may bend.
    """
    step = max(1, round(span / _STEPS)) * (1 if end > start.x else -1)
    pace = abs(step) * _STEPS / span  # makes scores the same at any size of picture
    advance = np.array([[1, step, step**2 / 2], [0, 1, step], [0, 0, 1]])
    state = np.array([[start.y, start.slope, 0.0]])
    steep = 1 + start.slope**2
    doubt = np.diag([steep, (0.05 * steep) ** 2, (3 * steep / span) ** 2])[None]
    score, trailed = np.zeros(1), np.zeros(1)
    best, best_step = 0.0, -1
    history: list[tuple[float, Array, Array]] = []
    for column in range(int(start.x) + step, int(end) + np.sign(step), step):
        state = state @ advance.T
        doubt = advance @ doubt @ advance.T
        doubt[:, 2, 2] += _BENDING * abs(step) / span**3 * (1 + state[:, 1] ** 2) ** 2
        # The leader may also turn a corner here.
        origin = np.append(np.arange(len(score)), 0)
        state, doubt, score = state[origin], doubt[origin], score[origin]
        doubt[-1, 1, 1] += (0.12 * (1 + state[-1, 1] ** 2)) ** 2
        score[-1] += _CORNER

        seen, gain, noise = _choices(runs_in(ink, column), state, doubt[:, 0, 0], start.width)
        totals = score[:, None] + gain * pace
        order = np.argsort(-totals, axis=None)[: 3 * _WAYS]
        way, choice = np.unravel_index(order, totals.shape)
        seen, score = seen[way, choice], totals[way, choice]
        state, doubt = _corrected(state[way], doubt[way], seen, noise[way, choice])

        trailed = (trailed[origin[way]] + pace * (score[0] > best)) * (score < score[0] - _TRAILING)
        alike = np.column_stack([state[:, 0] * 1.5, state[:, 1] * 40, np.log(doubt[:, 1, 1]) / 3])
        kept = np.sort(np.unique(alike.round() @ [1e6, 1e2, 1], return_index=True)[1])
        alive = (score > best - _LOST) & (trailed < _PATIENCE) & (np.abs(state[:, 1]) < _STEEPEST)
        kept = kept[alive[kept]][:_WAYS]
        if not kept.size:
            break
        state, doubt, score, trailed = state[kept], doubt[kept], score[kept], trailed[kept]
        history.append((column + 0.5, seen[kept], origin[way[kept]]))
        if score[0] > best:
            best, best_step = score[0], len(history) - 1

    points, index = [], 0
    for x, seen, earlier in reversed(history[: best_step + 1]):
        if not np.isnan(seen[index]):
            points.append((x, seen[index]))
        index = earlier[index]
    return np.array(points[::-1]).reshape(-1, 2)


def _choices(runs: Runs, state: Array, variance: Array, width: float) -> tuple[Array, Array, Array]:
    """For each way and each thing that it may do: the height seen, the score, and its noise.

    It may take the middle of a run that is as thick as the line, or either edge of a thicker one,
    where lines touch; or, in the last column of the answer, see nothing and go straight on.
    """
    height, stretch = state[:, :1], np.hypot(1, state[:, 1:2])
    thickness = width * stretch
    excess = runs.bottom - runs.top - thickness
    slack = 0.6 * stretch + 0.2 * thickness
    whole = (np.abs(excess) <= slack) & (runs.top_seen | runs.bottom_seen)
    thick = excess > slack
    thin = (excess < -slack) & runs.top_seen & runs.bottom_seen
    seen = np.hstack(
        np.broadcast_arrays(runs.middle, runs.top + thickness / 2, runs.bottom - thickness / 2)
    )
    gain = np.hstack(
        [
            np.select([whole, thin], [_ON_LINE, _UNSEEN], -np.inf),
            np.where(thick & runs.top_seen, _ON_EDGE, -np.inf),
            np.where(thick & runs.bottom_seen, _ON_EDGE, -np.inf),
        ]
    )
    noise = (0.4 * stretch + 0.04 * thickness) ** 2 * np.repeat([1, 2, 2], len(runs.top))
    spread = variance[:, None] + noise
    gain -= 0.25 * (seen - height) ** 2 / spread + 0.5 * np.log(spread / noise)

    inside = (height > runs.top - 0.7) & (height < runs.bottom + 0.7)
    under_grid = inside & ~(runs.top_seen | runs.bottom_seen)
    blind = np.select([under_grid.any(axis=1), inside.any(axis=1)], [_UNSEEN, _IN_BLOT], _ON_PAPER)
    nothing = np.full(len(state), np.nan)
    return (
        np.column_stack([seen, nothing]),
        np.column_stack([gain, blind]),
        np.column_stack([noise, np.ones(len(state))]),
    )


def _corrected(state: Array, doubt: Array, seen: Array, noise: Array) -> tuple[Array, Array]:
    weight = doubt[:, 0] / (doubt[:, 0, 0] + noise)[:, None] * ~np.isnan(seen)[:, None]
    surprise = np.nan_to_num(seen - state[:, 0])
    return state + weight * surprise[:, None], doubt - weight[:, :, None] * doubt[:, None, 0]
