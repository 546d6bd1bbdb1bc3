"""Read a table whose columns show only in how its figures stand under each other."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from selector.importers.pages.geometry import Box
from selector.importers.pages.grids.blocks import Block
from selector.importers.pages.grids.borders import FAR, Borders, Span
from selector.importers.pages.grids.lattice import set_out
from selector.importers.pages.grids.pieces import (
    is_figure,
    lines_of,
    rows_among,
    size_of,
    with_rows_of_words,
)
from selector.importers.pages.lettering import Text, phrase
from selector.importers.tolerances.tables import Cells, Headers
from selector.vocabulary.wording import wording_of


class UnruledTable:
    """A block of figures, with the names beside it and the headings above it."""

    def __init__(self, block: Block, pieces: list[Text], borders: Borders) -> None:
        self._borders = borders
        figures = [piece for row in block for piece in row]
        self._size = size = size_of(figures)
        self.box = Box.around(piece.box for piece in figures)
        self._top = self.box.top - Cells.ABOVE_ROW * size
        self._bottom = self.box.bottom + Cells.BELOW_ROW * size
        self._columns: list[Span] = []
        for row in sorted(block, key=len, reverse=True):
            for piece in row:
                self._add_column(piece)
        self._heights = rows_among(block)
        inside = self._take([p for p in pieces if self._top < p.box.y < self._bottom])
        above = [p for p in pieces if p.box.y <= self._top and p.box.gap_across(self.box) == 0]
        lines = self._header_lines(above)
        self.pieces = [*inside, *(piece for line in lines for piece in line)]
        self.body = [part for piece in inside for part in self._parted(piece)]
        self.header = [[part for p in line for part in self._parted(p)] for line in lines]
        self._heights = with_rows_of_words(self._heights, self.body)
        self.box = Box.around(p.box for line in (self.body, *self.header) for p in line)

    def rows(self) -> list[list[str]]:
        rooms = {p: self._room(p, self._span(p), self._top, self._bottom) for p in self.body}
        for piece in self._behind_stripes(rooms):
            rooms[piece] = rooms[piece]._replace(top=self._top, bottom=self._bottom)
        for line in self.header:
            for piece in line:
                span = self._heading_span(piece, line)
                rooms[piece] = self._room(piece, span, self.box.top - 1, self._top)
        middles = [(left + right) / 2 for left, right in self._columns]
        stepped = any(sum(map(is_figure, line)) > 1 for line in self.header)
        above = rows_among(self.header) if stepped else []
        return set_out(rooms, middles, self._heights + above, self._borders)

    def _behind_stripes(self, rooms: dict[Text, Box]) -> Iterator[Text]:
        """Stripes run behind merged cells too, so in a sparse column they part nothing."""
        columns = defaultdict(list)
        for piece in rooms:
            columns[self._span(piece)].append(piece)
        rows = list(pairwise(sorted(self._heights)))
        for pieces in columns.values():
            x = pieces[0].box.x
            striped = all(
                self._borders.over_and_under(x, upper)[1] < lower for upper, lower in rows
            )
            names = [piece for piece in pieces if re.search(r"\d", piece.text)]
            if striped and 1 < len(names) <= Cells.FULL_COLUMN * len(rows):
                yield from pieces

    def _is_apart(self, height: float, heights: list[float]) -> bool:
        return all(abs(height - other) > Cells.OWN_ROW * self._size for other in heights)

    def _add_column(self, piece: Text) -> None:
        box, own = piece.box, self._under(piece)
        if not own:
            self._columns = sorted([*self._columns, (box.left, box.right)])
        elif len(own) == 1:
            left, right = self._columns[own[0]]
            self._columns[own[0]] = min(left, box.left), max(right, box.right)

    def _under(self, piece: Text) -> list[int]:
        left, right = piece.box.left, piece.box.right
        return [i for i, (start, end) in enumerate(self._columns) if start < right and end > left]

    def _take(self, pieces: list[Text]) -> list[Text]:
        """The pieces among the figures and beside them, but not the prose of another column."""
        taken = []
        figures = self.box
        for piece in sorted(pieces, key=lambda each: each.box.gap_across(figures)):
            gap = piece.box.gap_across(self.box)
            is_prose = gap and len(piece.words) >= Cells.PROSE_WORDS
            if gap < Cells.BESIDE * self._size and not is_prose:
                taken.append(piece)
                self.box = Box.around([self.box, piece.box])._replace(top=figures.top)
        headings: list[Text] = []
        others: list[Text] = []
        # Narrow pieces come first, so that a long label does not make one column of two.
        for piece in sorted(taken, key=lambda each: each.box.width):
            if piece.box.gap_across(figures) > 0 or not self._is_apart(piece.box.y, self._heights):
                (headings if self._may_span(piece) else others).append(piece)
        for piece in others:
            self._add_column(piece)
        for piece in headings:
            if not self._midway(piece):
                self._add_column(piece)
        return taken

    def _may_span(self, piece: Text) -> bool:
        """Whether it may be a heading beside the first row of steps, and not that row's label."""
        wording = wording_of(piece.text)
        is_label = wording.meaning in ("flow", "head") or (wording.units and not wording.meaning)
        return not (is_figure(piece) or is_label) and piece.box.top < min(self._heights)

    def _midway(self, piece: Text) -> range:
        """The two columns that a short heading stands midway between, if any."""
        for first, pair in enumerate(pairwise(self._columns)):
            one, other = (sum(column) / 2 for column in pair)
            if abs(piece.box.x - (one + other) / 2) < Headers.CENTRED * (other - one):
                return range(first, first + 2)
        return range(0)

    def _parted(self, piece: Text) -> list[Text]:
        """Part the texts of neighbouring columns, where they come close to each other."""
        parts = [[piece.words[0]]]
        for last, word in pairwise(piece.words):
            before, after = self._under(phrase(parts[-1])), self._under(word)
            wide = last.box.gap(word.box) > Cells.COLUMN_GAP * word.size
            if wide and before and after and set(before).isdisjoint(after):
                parts.append([])
            parts[-1].append(word)
        return [phrase(part) for part in parts] if len(parts) > 1 else [piece]

    def _header_lines(self, above: list[Text]) -> list[list[Text]]:
        """The lines of headings, from the figures upwards."""
        header: list[list[Text]] = []
        edge = self.box.top
        for line in lines_of(above)[::-1][: Headers.MOST_LINES]:
            box = Box.around(piece.box for piece in line)
            if edge - box.bottom > Headers.REACH * self._size or self._is_title(line):
                break
            header.append(line)
            edge = box.top
        return header

    def _is_title(self, line: list[Text]) -> bool:
        piece, wording = line[0], wording_of(line[0].text)
        if len(line) > 1:
            return False
        if piece.size > Headers.TITLE_SIZE * self._size:
            return True
        at_margin = piece.box.left < self._columns[0][1] and len(self._under(piece)) > 1
        if (wording.meaning or wording.units) and len(wording.rest.split()) < Headers.CAPTION_WORDS:
            return at_margin
        wide = piece.box.width > Headers.TITLE_WIDTH * self.box.width
        return at_margin or wide or bool(re.search(r"\d", piece.text))

    def _span(self, piece: Text) -> range:
        """The columns that a piece stands over, or else the nearest one."""
        own = self._under(piece)
        if not (own or is_figure(piece)) and (midway := self._midway(piece)):
            return midway
        if not own or (is_figure(piece) and len(own) > 1):
            own = [int(np.argmin([abs(sum(column) / 2 - piece.box.x) for column in self._columns]))]
        return range(own[0], own[-1] + 1)

    def _heading_span(self, piece: Text, line: list[Text]) -> range:
        """The columns between a heading's rules, those that it is underlined across, or its own."""
        box, own = piece.box, self._span(piece)
        level = self._borders.level
        under = (level[:, 0] > box.y) & (level[:, 0] < box.bottom + piece.size)
        underlines = level[under & (level[:, 1] < box.x) & (level[:, 2] > box.x), 1:].tolist()
        neighbours = {index for other in line if other is not piece for index in self._span(other)}
        for left, right in (self._borders.beside(box.x, box.y), *underlines):
            ruled = [i for i, column in enumerate(self._columns) if left < sum(column) / 2 < right]
            bounded = left > -FAR and right < FAR and 0 < len(ruled) < len(self._columns)
            if bounded and neighbours.isdisjoint(ruled):
                return range(ruled[0], ruled[-1] + 1)
        if len(own) > 1:
            free = [index for index in own if index not in neighbours]
            return range(free[0], free[-1] + 1) if free else own
        midway = self._midway(piece)
        return midway if midway and neighbours.isdisjoint(midway) else own

    def _room(self, piece: Text, span: range, top: float, bottom: float) -> Box:
        left, right = (sum(self._columns[index]) / 2 for index in (span[0], span[-1]))
        over, under = self._borders.over_and_under(piece.box.x, piece.box.y)
        return Box(left - 1, max(over, top), right + 1, min(under, bottom))
