"""Set out pieces of text in rows and columns, given the room that each one has."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from selector.importers.pages.geometry import Box
from selector.importers.pages.grids.borders import Borders, Span
from selector.importers.pages.grids.pieces import height_of, is_figure, lines_of, text_of_cell
from selector.importers.pages.lettering import Text
from selector.importers.tolerances.tables import Cells

_Placed = tuple[range, list[Text]]  # the rows of a cell, and its pieces


@dataclass(frozen=True)
class _Room:
    """The pieces that no rule parts. They may be one merged cell, or a cell for each row."""

    box: Box
    columns: range
    pieces: list[Text]


def set_out(
    rooms: dict[Text, Box], columns: list[float], heights: list[float], borders: Borders
) -> list[list[str]]:
    """Return the rows, with a merged cell's text in each place that it covers.

    `columns` are the middles of the columns, and `heights` those of the rows that are known.
    """
    grouped = _grouped(rooms, columns)
    known, heights = heights, centres([(r.box.top, r.box.bottom) for r in grouped], heights)
    placer = _Placer(heights, known, borders, Box.around(piece.box for piece in rooms))
    rows = [[""] * len(columns) for _ in heights]
    by_columns = defaultdict(list)
    for room in grouped:
        by_columns[room.columns].append(room)
    leading = True
    for span, own in sorted(by_columns.items(), key=lambda pair: (pair[0].start, pair[0].stop)):
        placed = placer.place(own, leading=leading)
        figures = sum(len(where) == 1 and is_figure(pieces[0]) for where, pieces in placed)
        leading &= figures < Cells.FULL_COLUMN * len(heights)
        for where, pieces in placed:
            text = text_of_cell(pieces)
            for row in where:
                for column in span:
                    rows[row][column] = f"{rows[row][column]} {text}".strip()
    return [row for row in rows if any(row)]


def centres(spans: Iterable[Span], known: Iterable[float] = ()) -> list[float]:
    """The known places, and as few more as give each span a place inside it."""
    places = list(known)
    for start, end in sorted(set(spans), key=lambda span: span[1] - span[0]):
        if not any(start < place < end for place in places):
            places.append((start + end) / 2)
    return sorted(places)


def _inside(places: list[float], start: float, end: float) -> range:
    return range(*np.searchsorted(places, [start, end]).tolist())


def _grouped(rooms: dict[Text, Box], columns: list[float]) -> list[_Room]:
    """Where no rule is drawn under a heading, its room ends where that of other columns starts."""
    pieces = list(rooms)
    spans = [_inside(columns, rooms[piece].left, rooms[piece].right) for piece in pieces]
    starts, stops = np.array([(span.start, span.stop) for span in spans]).T
    ys = np.array([piece.box.y for piece in pieces])
    tops, bottoms = np.array([(rooms[piece].top, rooms[piece].bottom) for piece in pieces]).T
    found: dict[tuple[range, int, int], _Room] = {}
    for piece, span in zip(pieces, spans, strict=True):
        box, y = rooms[piece], piece.box.y
        others = (starts < span.stop) & (stops > span.start) & (tops < y) & (bottoms > y)
        others &= (starts != span.start) | (stops != span.stop)
        others &= abs(ys - y) > Cells.SAME_LINE * piece.size
        above, below = ys[others & (ys < y)], ys[others & (ys > y)]
        top = (above.max() + y) / 2 if above.size else box.top
        bottom = (below.min() + y) / 2 if below.size else box.bottom
        box = box._replace(top=min(top, y - 1), bottom=max(bottom, y + 1))
        key = (span, round(above.max(initial=rooms[piece].top)), round(rooms[piece].bottom))
        room = found.setdefault(key, _Room(box, span, []))
        found[key] = replace(room, box=Box.around([room.box, box]), pieces=[*room.pieces, piece])
    return list(found.values())


class _Placer:
    """Finds the rows of the cells in one column."""

    def __init__(
        self, heights: list[float], known: list[float], borders: Borders, table: Box
    ) -> None:
        self.heights, self.known = heights, set(known)
        level = borders.level
        self.rules = level[(level[:, 1] < table.right) & (level[:, 2] > table.left), 0]

    def place(self, rooms: list[_Room], *, leading: bool) -> list[_Placed]:
        """A `leading` column comes before the first full one, and its figures may be names."""
        own = [(room, _inside(self.heights, room.box.top, room.box.bottom)) for room in rooms]
        return [each for room, rows in own for each in self._in_room(room, rows, leading=leading)]

    def _in_room(self, room: _Room, rows: range, *, leading: bool) -> Iterator[_Placed]:
        lines = lines_of(room.pieces)
        if len(rows) == 1 or self._is_merged(room, lines, rows, leading=leading):
            yield rows, room.pieces
            return
        heights = self.heights[rows.start : rows.stop]
        places = np.interp([height_of(line) for line in lines], heights, np.arange(len(rows)))
        halves = (2 * places).round().astype(int).tolist()
        between = any(half % 2 for half in halves)
        named = [half for half, line in zip(halves, lines, strict=True) if _has_digit(line)]
        # Names that stand on rows may be on their first rows; only the table's layout can tell.
        may_span = between or not (named or any(map(is_figure, room.pieces)))
        spans = _centred(halves, len(rows), min(named, default=max(halves))) if may_span else None
        for line, span in zip(lines, spans or [_row_at(half) for half in halves], strict=True):
            yield rows[span.start : span.stop], line

    def _is_merged(
        self, room: _Room, lines: list[list[Text]], rows: range, *, leading: bool
    ) -> bool:
        """Whether the lines are one text that stands for all these rows."""
        size = max(piece.size for piece in room.pieces)
        ys = [height_of(line) for line in lines]
        first, last = self.heights[rows[0]], self.heights[rows[-1]]
        figures = all(is_figure(line[0]) for line in lines)
        if self.known.isdisjoint(self.heights[rows.start : rows.stop]) and not figures:
            return True  # a heading beside others that have more levels
        on_rows = all(min(abs(y - row) for row in self.heights) < Cells.ON_ROW * size for y in ys)
        numbered = all(map(_has_digit, lines))
        if len(lines) == len(rows) and on_rows and numbered:
            return False
        if any(below - above > Cells.MERGED_PITCH * size for above, below in pairwise(ys)):
            return False
        middle = (ys[0] + ys[-1]) / 2
        off = min(abs(middle - room.box.y), abs(middle - (first + last) / 2))
        centred = off < Cells.CENTRED * size
        ruled = bool(((self.rules > first) & (self.rules < last)).any())  # in other columns
        if figures:
            return centred and len(lines) == 1 and (ruled or leading)
        return ruled or (centred and len(lines) != len(rows) and (len(lines) > 1 or leading))


def _has_digit(line: list[Text]) -> bool:
    return any(re.search(r"\d", re.sub(r"(?i)m3", "", piece.text)) for piece in line)


def _row_at(half: int) -> range:
    return range(half // 2, half // 2 + 1)


def _centred(halves: list[int], count: int, first: int) -> list[range] | None:
    """Without rules, a word for several rows is printed midway along them.

    `halves` are the words' places in half rows. Those before `first` may be headings.
    """
    between = any(half % 2 for half in halves)
    for header in (1, 2, 3, 0):  # the rows of steps and units, before the first pump
        own = [half for half in halves if half >= 2 * header]
        starts = [header]
        for half in own:
            starts.append(half - starts[-1] + 1)
        spans = np.diff(starts)
        if 2 * header > first or not (
            own and starts[-1] == count and spans.min() > 0 and spans.max() > 1
        ):
            continue
        if between or np.ptp(spans) == 0:
            before = [_row_at(half) for half in halves if half < 2 * header]
            return before + [range(*pair) for pair in pairwise(starts)]
    return None
