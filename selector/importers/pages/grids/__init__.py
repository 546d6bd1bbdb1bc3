"""Find the printed tables of a page, ruled or not, and set them out in rows and columns."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from selector.importers.pages.geometry import Box
from selector.importers.pages.grids.blocks import blocks_of, gutters_of
from selector.importers.pages.grids.borders import FAR, Borders
from selector.importers.pages.grids.evidence import is_about_pumps
from selector.importers.pages.grids.pieces import is_figure, lines_of, pieces_of, size_of
from selector.importers.pages.grids.ruled import has_own_header, rejoined, ruled_rows, whole_frames
from selector.importers.pages.grids.sections import tables_in, with_captions
from selector.importers.pages.grids.unruled import UnruledTable
from selector.importers.pages.lettering import Text, phrases_of
from selector.importers.pages.page import Page
from selector.importers.tolerances.tables import Frames, Headers
from selector.tables.cells import Cell
from selector.vocabulary.units import kind_of
from selector.vocabulary.wording import wording_of


@dataclass(frozen=True)
class Grid:
    """A merged cell's text stands in each place that it covers, unless it fills its whole row."""

    rows: list[list[Cell]]
    titles: list[str]  # the lines above it, nearest first
    box: Box
    recognised: bool = False  # in a picture, so that a figure may be misread


@dataclass(frozen=True)
class _Found:
    rows: list[list[str]]
    box: Box


def tables_of(page: Page, plots: list[Box]) -> list[Grid]:
    """The tables that give flow and head or pressure, outside the `plots`, from the top down."""
    borders = Borders.of(page)
    pieces = pieces_of(page.words, borders)
    free = set(pieces)
    # A chart's scale may be taken to reach into a table, but then it covers little of the table.
    frames = [frame for frame in borders.frames() if not any(_covers(p, frame) for p in plots)]
    frames = rejoined(frames, pieces) if page.recognised else frames
    charted = {p for p in pieces if any(plot.holds(p.box.x, p.box.y) for plot in plots)}
    frames, borders = whole_frames(frames, [p for p in pieces if p not in charted], borders)
    found = list(_framed_tables(frames, pieces, free, borders))
    free -= charted
    found += _unruled_tables(pieces, free, borders)
    loose = [piece for piece in pieces if piece in free]
    found.sort(key=lambda table: (round(table.box.top), table.box.left))
    grids = []
    for table in found:
        for own, titles in tables_in(table.rows, _titles(table, found, loose)):
            rows = own if is_about_pumps(own, titles) else with_captions(own, titles)
            if is_about_pumps(rows, titles):
                grids.append(Grid([list(row) for row in rows], titles, table.box, page.recognised))
    return grids


def without_ruled_tables(page: Page) -> Page:
    """The figures and names in a table's cells are no scales or labels of the chart above it."""
    borders = Borders.of(page)
    frames = borders.frames()
    framed = [w for w in page.words if any(frame.holds(w.box.x, w.box.y) for frame in frames)]
    if not any(
        kind_of(unit) == "flow" for w in phrases_of(framed) for unit, _ in wording_of(w.text).units
    ):
        return page
    pieces = pieces_of(framed, borders)
    found = _framed_tables(frames, pieces, set(pieces), borders)
    boxes = [table.box for table in found if is_about_pumps(table.rows, [])]
    words = [w for w in page.words if not any(box.holds(w.box.x, w.box.y) for box in boxes)]
    return replace(page, words=words)


def _covers(plot: Box, frame: Box) -> bool:
    both = plot.within(frame)
    return min(both.width, both.height) > 0 and (
        both.width * both.height > Frames.SHARE_IN_CHART * frame.width * frame.height
    )


def _framed_tables(
    frames: list[Box], pieces: list[Text], free: set[Text], borders: Borders
) -> Iterator[_Found]:
    """Each table takes its pieces out of `free`."""
    for frame in frames:
        own = [p for p in pieces if p in free and frame.holds(p.box.x, p.box.y)]
        if not has_own_header(own):
            continue
        if rows := ruled_rows(frame, own, borders):
            free.difference_update(own)
            yield _Found(rows, frame)
        else:
            yield from _unruled_tables(own, free, borders)


def _unruled_tables(pieces: list[Text], free: set[Text], borders: Borders) -> Iterator[_Found]:
    pieces = [piece for piece in pieces if piece in free]
    for block in blocks_of(pieces, borders):
        for left, right in pairwise([-FAR, *gutters_of(block, pieces, borders), FAR]):
            near = [piece for piece in pieces if piece in free and left < piece.box.x < right]
            kept = set(near)
            lines = [own for line in block if (own := [p for p in line if p in kept])]
            if len(lines) > 1 and max(map(len, lines)) > 1:
                table = UnruledTable(lines, near, borders)
                free.difference_update(table.pieces)
                yield _Found(table.rows(), table.box)


def _titles(table: _Found, tables: list[_Found], loose: list[Text]) -> list[str]:
    """The lines just above a table, as far as the next table up."""
    box = table.box
    over = [t.box for t in tables if t.box.y < box.top and t.box.gap_across(box) == 0]
    ceiling = max((other.bottom for other in over), default=-FAR)
    above = [p for p in loose if ceiling < p.box.y < box.top and p.box.gap_across(box) == 0]
    titles = []
    for line in lines_of(above)[::-1][: Headers.MOST_TITLES]:
        gap = box.top - max(piece.box.bottom for piece in line)
        if gap > Headers.TITLE_REACH * size_of(line) or all(map(is_figure, line)):
            break
        titles.append(" ".join(piece.text for piece in line))
    return titles
