"""Read a table whose columns are parted by rules or shading."""

import re
from collections import Counter

import numpy as np

from selector.importers.pages.geometry import Box
from selector.importers.pages.grids.borders import Borders
from selector.importers.pages.grids.lattice import centres, set_out
from selector.importers.pages.grids.pieces import (
    height_of,
    is_figure,
    is_model_heading,
    lines_of,
    rows_among,
    size_of,
    with_rows_of_words,
)
from selector.importers.pages.lettering import Text
from selector.importers.tolerances.tables import Frames
from selector.vocabulary.wording import wording_of


def whole_frames(
    frames: list[Box], pieces: list[Text], borders: Borders
) -> tuple[list[Box], Borders]:
    """Many a table has rules only in its header, or a gap between its sections.

    Each frame is taken on down over the rows below it, and so are its upright rules.
    """
    plumb = borders.plumb.copy()
    whole: list[Box] = []
    longer: list[Box] = []
    for frame in sorted(frames, key=lambda each: each.top):
        if any(other.holds(frame.x, frame.y) for other in longer):
            continue
        bottom = _last_row(frame, pieces)
        if bottom > frame.bottom:
            ends = abs(plumb[:, 2] - frame.bottom) < Frames.SLACK
            plumb[ends & (plumb[:, 0] > frame.left) & (plumb[:, 0] < frame.right), 2] = bottom
            longer.append(frame._replace(bottom=bottom))
        whole.append(frame._replace(bottom=bottom))
    return sorted(whole, key=lambda box: box.width * box.height), Borders(borders.level, plumb)


def rejoined(frames: list[Box], pieces: list[Text]) -> list[Box]:
    """Faint rules break in a picture. The part to the right then has no models of its own."""
    joined: list[Box] = []
    for frame in sorted(frames):
        named = any(is_model_heading(p) for p in pieces if frame.holds(p.box.x, p.box.y))
        for index, other in enumerate([] if named else joined):
            level = max(abs(other.top - frame.top), abs(other.bottom - frame.bottom)) < Frames.SLACK
            if level and 0 <= frame.left - other.right < Frames.BREAK:
                joined[index] = Box.around([other, frame])
                break
        else:
            joined.append(frame)
    return joined


def _last_row(frame: Box, pieces: list[Text]) -> float:
    """The foot of the rows of figures that follow a frame at once."""
    own = [p for p in pieces if frame.holds(p.box.x, p.box.y) and is_figure(p)]
    below = [p for p in pieces if p.box.y > frame.bottom and frame.left < p.box.x < frame.right]
    longest = max(map(len, lines_of(own)), default=0)
    bottom = edge = frame.bottom
    for line in lines_of(below) if longest >= Frames.HEADER_FIGURES else ():
        size, box = size_of(own), Box.around(piece.box for piece in line)
        if box.top - edge > Frames.NEXT_ROW * size or any(map(is_model_heading, line)):
            break
        figures, edge = sum(map(is_figure, line)), box.bottom
        words = len(line) - figures
        if 1 < figures <= Frames.SIDE_FIGURES + longest and figures >= words:
            bottom = edge + size / 2
        elif len(line) > Frames.LOOSE_PIECES:
            break
    return bottom


def ruled_rows(frame: Box, pieces: list[Text], borders: Borders) -> list[list[str]] | None:
    """The rows of the pieces in a frame; None unless its rules part nearly all the figures."""
    rooms = {piece: _room(piece, frame, borders) for piece in pieces}
    lines = [line for line in lines_of(list(filter(is_figure, pieces))) if len(line) > 1]
    alone = 0
    for line in lines:
        counts = Counter(round(rooms[piece].left) for piece in line)
        alone += sum(count == 1 for count in counts.values())
    if alone < Frames.SHARE_PARTED * sum(map(len, lines)):
        return None
    columns = centres((room.left, room.right) for room in rooms.values())
    for line in lines_of(pieces):
        sharing = Counter(round(rooms[piece].left) for piece in line)
        figures = {round(rooms[piece].left) for piece in line if is_figure(piece)}
        for piece in line:
            left = round(rooms[piece].left)
            if is_figure(piece) or left in figures:
                rooms[piece] = _narrowed(piece, rooms[piece], columns, alone=sharing[left] == 1)
    heights = _heights(lines, rooms)
    in_rows = [p for line in lines for p in line if height_of(line) in heights]
    # Only a caption that shares a column and a band with figures needs a row of its own.
    crowded = [p for p in pieces if not is_figure(p) and _shares_room(p, in_rows, rooms)]
    heights = with_rows_of_words(heights, crowded) if crowded else heights
    return set_out(rooms, columns, heights, borders)


def _shares_room(piece: Text, figures: list[Text], rooms: dict[Text, Box]) -> bool:
    return sum(rooms[figure].holds(piece.box.x, piece.box.y) for figure in figures) > 1


def has_own_header(pieces: list[Text]) -> bool:
    """Whether a frame has figures, and headings that reach above the first of them."""
    lines = [line for line in lines_of(list(filter(is_figure, pieces))) if len(line) > 1]
    return bool(lines) and any(_is_heading(p) for p in pieces if p.box.top < lines[0][0].box.bottom)


def _narrowed(figure: Text, room: Box, columns: list[float], *, alone: bool) -> Box:
    """A figure that is not alone and centred has one column: a rule beside it was missed."""
    own = [column for column in columns if room.left < column < room.right]
    nearest = min(own, key=lambda column: abs(column - figure.box.x))
    centred = alone and abs(room.x - figure.box.x) < abs(nearest - figure.box.x)
    if centred or len(own) == 1:
        return room
    return room._replace(left=nearest - 1, right=nearest + 1)


def _is_heading(piece: Text) -> bool:
    return not re.search(r"\d", piece.text) or bool(wording_of(piece.text).units)


def _room(piece: Text, frame: Box, borders: Borders) -> Box:
    box = piece.box
    left, right = borders.beside(box.x, box.y)
    top, bottom = borders.over_and_under(box.x, box.y)
    return Box(left, top, right, bottom).within(frame)


def _heights(lines: list[list[Text]], rooms: dict[Text, Box]) -> list[float]:
    """The lines of figures that are rows. Beside those of merged cells, other cells start."""
    tops = np.array([room.top for room in rooms.values()])
    rows = []
    for line in lines:
        top, bottom = max(rooms[p].top for p in line), min(rooms[p].bottom for p in line)
        margin = size_of(line) / 2
        if not ((tops > top + margin) & (tops < bottom - margin)).any():
            rows.append(line)
    return rows_among(rows)
