"""Find the printed tables of a page, ruled or not, and set them out as a spreadsheet would."""

import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.pages.geometry import Box, clusters
from selector.importers.pages.lettering import Text, phrase, phrases_of
from selector.importers.pages.page import Page
from selector.importers.tolerances.pages import Colours
from selector.importers.tolerances.tables import Blocks, Cells, Headers
from selector.tables.cells import Cell
from selector.vocabulary.units import kind_of
from selector.vocabulary.wording import mentions, wording_of

_FIGURE = re.compile(r"[-+]?[.,]?\d[\d.,/' -]*(?: ?(?:m|ft|psi|bar|%|\"|\*+))?|-+")
_MODEL = r"model[oe]?|modell|type?|tipo|codigo|pump|bomba"
_FAR = 1e9  # stands for a rule that is not there

Span = tuple[float, float]


@dataclass(frozen=True)
class Grid:
    """A merged cell's text is in its first row and column."""

    rows: list[list[Cell]]
    titles: list[str]  # the lines above it, nearest first
    box: Box


def tables_of(page: Page, plots: list[Box]) -> list[Grid]:
    """The tables that mention both flow and head or pressure, outside the `plots`."""
    level, plumb = _borders(page)
    words = [w for w in page.words if not any(plot.holds(w.box.x, w.box.y) for plot in plots)]
    cells = [part for each in phrases_of(words) for part in _parted(each, plumb)]
    grids: list[Grid] = []
    spent: set[Text] = set()
    for block in _blocks(cells, plumb):
        for left, right in pairwise([-_FAR, *_gutters(block, cells, level), _FAR]):
            rows = [own for row in block if (own := [c for c in row if left < c.box.x < right])]
            near = [cell for cell in cells if cell not in spent and left < cell.box.x < right]
            if len(rows) > 1:
                table = _Table(rows, near, level, plumb)
                spent |= set(table.body)
                grids += filter(_is_about_pumps, [table.grid()])
    return grids


def _borders(page: Page) -> tuple[Array, Array]:
    """The page's rules, and the edges of its shaded cells."""
    boxes = [
        box
        for box, style in page.patches
        if min(style.colour) < Colours.WHITE_FILL and box.height > Cells.SHADED_HEIGHT
    ]
    level = [(y, box.left, box.right) for box in boxes for y in (box.top, box.bottom)]
    plumb = [(x, box.top, box.bottom) for box in boxes for x in (box.left, box.right)]
    return np.vstack([page.level, *level]), np.vstack([page.plumb, *plumb])


def _around(rules: Array, place: float, along: float) -> Span:
    """The nearest rules on either side of a place, of those that pass `along`."""
    places = rules[(rules[:, 1] <= along) & (rules[:, 2] >= along), 0]
    return places[places < place].max(initial=-_FAR), places[places > place].min(initial=_FAR)


def _parted(text: Text, plumb: Array) -> list[Text]:
    """Part a phrase at a rule, and between two numbers."""
    parts = [[text.words[0]]]
    for last, word in pairwise(text.words):
        ruled = (
            text.quarter == 0
            and _around(plumb, last.box.right - Cells.RULE_SLACK, word.box.y)[1]
            < word.box.left + Cells.RULE_SLACK
        )
        numbers = all(re.fullmatch(r"[\d.,]+|-+", w.text) for w in (last, word, text.words[0]))
        if numbers or (ruled and last.box.gap(word.box) > Cells.RULED_GAP * word.size):
            parts.append([])
        parts[-1].append(word)
    return [phrase(part) for part in parts]


def _is_figure(cell: Text) -> bool:
    return cell.quarter == 0 and bool(_FIGURE.fullmatch(cell.text))


def _lines(cells: list[Text]) -> list[list[Text]]:
    gap = Cells.SAME_LINE * float(np.median([cell.size for cell in cells])) if cells else 0
    middles = (cell.box.y for cell in cells)
    return [
        sorted((cells[i] for i in line), key=lambda c: c.box.left)
        for line in clusters(middles, gap)
    ]


def _blocks(cells: list[Text], plumb: Array) -> list[list[list[Text]]]:
    """Runs of lines of figures that stand under each other."""
    blocks: list[list[list[Text]]] = []
    for row in _lines([cell for cell in cells if _is_figure(cell)]):
        block = next((b for b in reversed(blocks[-2:]) if _continues(b, row, cells, plumb)), None)
        if len(row) > 1 and not block:
            blocks.append([row])
        elif block and (
            len(row) > 1 or row[0].box.y - block[-1][0].box.y > Cells.LONE_ROW * row[0].size
        ):
            block.append(row)
    return [
        block for block in blocks if len(block) > 1 and sum(map(len, block)) > Blocks.FEW_FIGURES
    ]


def _continues(block: list[list[Text]], row: list[Text], cells: list[Text], plumb: Array) -> bool:
    last, here = (Box.around(cell.box for cell in each) for each in (block[-1], row))
    size, known = row[0].size, [cell for line in block[-Blocks.ROWS_COMPARED :] for cell in line]
    under = sum(
        any(cell.box.gap_across(k.box) < Blocks.UNDER * size for k in known) for cell in row
    )
    if not 0 < here.y - last.y < Blocks.ROW_PITCH * size or under < Blocks.SHARE_UNDER * min(
        len(row), len(block[-1])
    ):
        return False
    beside = plumb[(plumb[:, 0] > last.left - 3 * size) & (plumb[:, 0] < last.right + 3 * size)]
    through = [
        ((beside[:, 1] <= y) & (beside[:, 2] >= y)).any() for y in (last.y, (last.y + here.y) / 2)
    ]
    if through == [True, False] and here.y - last.y > Blocks.UNRULED_BREAK * size:
        return False
    between = [
        c
        for c in cells
        if last.bottom < c.box.top
        and c.box.y < here.bottom
        and c.box.gap_across(here) < Blocks.HEADING_REACH * size
    ]
    headed = any(mentions(_MODEL, c.text) and not re.search(r"\d", c.text) for c in between)
    prose = any(len(c.text) > Blocks.PROSE_LETTERS and c.box.gap_across(here) == 0 for c in between)
    return not (prose or (headed and len(block) > 2))


def _gutters(block: list[list[Text]], cells: list[Text], level: Array) -> list[float]:
    """Where tables stand side by side: their rules stop, or without rules their header repeats."""
    row = max(block, key=len)
    box = Box.around(cell.box for line in block for cell in line).grown(Blocks.MARGIN * row[0].size)
    rules = level[(level[:, 0] > box.top) & (level[:, 0] < box.bottom)]

    def is_ruled(x: float) -> bool:
        return bool(((rules[:, 1] <= x) & (rules[:, 2] >= x)).any())

    def heading(cell: Text) -> str:
        over = [
            c for c in cells if c.box.gap_across(cell.box) == 0 and c.box.y < block[0][0].box.top
        ]
        return max(over, key=lambda each: each.box.y).text if over else ""

    gutters = []
    usual = np.median([b.box.left - a.box.right for a, b in pairwise(row)])
    for index, (last, cell) in enumerate(pairwise(row[1:-1]), 2):
        if is_ruled(last.box.x) and is_ruled(cell.box.x):
            bare = [x for x in np.arange(last.box.right, cell.box.left, 2) if not is_ruled(x)]
            gutters += [float(bare[len(bare) // 2])] if len(bare) > Blocks.GUTTER_SAMPLES else []
        elif (
            cell.box.left - last.box.right > Blocks.GUTTER * usual
            and heading(cell) == heading(row[0]) != ""
        ):
            between = (
                c.box.left
                for c in cells
                if c.box.left > last.box.right + last.size and box.top < c.box.y < box.bottom
            )
            gutters += (
                [min(between, default=cell.box.left) - 1]
                if heading(row[index + 1]) == heading(row[1])
                else []
            )
    return gutters


class _Table:
    def __init__(
        self, block: list[list[Text]], cells: list[Text], level: Array, plumb: Array
    ) -> None:
        self.level, self.plumb = level, plumb
        figures = [cell for row in block for cell in row]
        self.size = size = float(np.median([cell.size for cell in figures]))
        self.box = box = Box.around(cell.box for cell in figures)
        self.columns: list[Span] = []
        for row in sorted(block, key=lambda each: -len(each)):
            self._add_columns(row)
        inside = [
            c
            for c in cells
            if box.top - Cells.ABOVE_ROW * size < c.box.y < box.bottom + Cells.BELOW_ROW * size
        ]
        self.body = self._take(inside)
        self.heights = [float(np.median([cell.box.y for cell in row])) for row in block]
        for line in _lines(self.body):  # a row of units
            alone = (
                min(abs(line[0].box.y - height) for height in self.heights) > Cells.OWN_ROW * size
            )
            if alone and len(line) > max(len(self.columns) / 2, 1):
                self.heights = sorted([*self.heights, float(np.median([c.box.y for c in line]))])
        self.above = [
            c
            for c in cells
            if c.box.y <= box.top - Cells.ABOVE_ROW * size and c.box.gap_across(self.box) == 0
        ]

    def _add_columns(self, cells: list[Text]) -> None:
        for cell in cells:
            own = self._under(cell.box.left, cell.box.right)
            if not own:
                self.columns = sorted([*self.columns, (cell.box.left, cell.box.right)])
            elif len(own) == 1:
                left, right = self.columns[own[0]]
                self.columns[own[0]] = min(left, cell.box.left), max(right, cell.box.right)

    def _under(self, left: float, right: float) -> list[int]:
        return [i for i, (start, end) in enumerate(self.columns) if start < right and end > left]

    def _take(self, cells: list[Text]) -> list[Text]:
        """The cells among the figures and beside them, but not the prose of another column."""
        taken = []
        second = (
            self.box.top + Headers.FIRST_ROW * self.size
        )  # a heading in the first row may span columns
        for cell in sorted(
            cells, key=lambda c: (c.box.y < second, c.box.gap_across(self.box), c.box.width)
        ):
            if (
                cell.box.gap_across(self.box) < Cells.BESIDE * self.size
                and len(cell.words) < Cells.PROSE_WORDS
            ):
                taken.append(cell)
                left, right = _around(self.plumb, cell.box.x, cell.box.y)
                heads_some = [c for c in self.columns if left < c[0] and c[1] < right]
                if not (heads_some and left > -_FAR and len(heads_some) < len(self.columns) / 2):
                    self._add_columns([cell])
                self.box = self.box._replace(left=self.columns[0][0], right=self.columns[-1][1])
        return taken

    def _span(self, cell: Text) -> list[int]:
        """The columns of a heading: those between its rules, or else those that it stands over."""
        left = _around(self.plumb, cell.box.left + Cells.RULE_SLACK, cell.box.y)[0]
        right = _around(self.plumb, cell.box.right - Cells.RULE_SLACK, cell.box.y)[1]
        middles = [(start + end) / 2 for start, end in self.columns]
        ruled = [index for index, middle in enumerate(middles) if left < middle < right]
        if (
            ruled
            and abs((left + right) / 2 - cell.box.x) < Headers.CENTRED * (right - left)
            and len(ruled) < len(middles)
        ):
            return ruled
        own = self._under(cell.box.left, cell.box.right)
        return own or [int(np.argmin([abs(middle - cell.box.x) for middle in middles]))]

    def _header(self) -> tuple[list[list[Cell]], list[str]]:
        stacks: list[tuple[list[int], list[Text]]] = []
        titles: list[str] = []
        edge = self.box.top
        for line in _lines(self.above)[::-1][: Headers.MOST_LINES]:
            box = Box.around(cell.box for cell in line)
            wording = wording_of(line[0].text)
            captions = (
                bool(wording.meaning or wording.units)
                and len(wording.rest.split()) < Headers.CAPTION_WORDS
            )
            lone = (
                len(line) == 1
                and not captions
                and (
                    box.width > Headers.TITLE_WIDTH * self.box.width
                    or re.search(r"\d", line[0].text)
                    or line[0].size > Headers.TITLE_SIZE * self.size
                )
            )
            if edge - box.bottom > Headers.TITLE_REACH * max(self.size, line[0].size) or (
                any(map(_is_figure, line)) and titles
            ):
                break
            if edge - box.bottom > Headers.REACH * self.size or lone or titles:
                titles.append(" ".join(cell.text for cell in line))
                continue
            edge = box.top
            for cell in line:
                span = self._span(cell)
                below = next((s for s in reversed(stacks) if set(s[0]) & set(span)), None)
                joined = below[1] if below and below[0] == span else []
                if joined and abs(joined[0].box.y - cell.box.y) < Cells.SAME_LINE * cell.size:
                    joined.insert(sum(each.box.gap_down(cell.box) == 0 for each in joined), cell)
                elif joined and _around(self.level, cell.box.y, cell.box.x)[1] > joined[0].box.y:
                    joined.insert(0, cell)
                else:
                    stacks.append((span, [cell]))
        rows: list[list[Cell]] = []
        depth = [0] * len(self.columns)
        for span, cells in stacks:  # from the figures upwards
            row = max(depth[index] for index in span)
            rows += [[""] * len(self.columns) for _ in range(row + 1 - len(rows))]
            rows[row][span[0]] = " ".join(cell.text for cell in cells)
            for index in span:
                depth[index] = row + 1
        return rows[::-1], titles

    def _rows_of(self, cells: list[Text]) -> list[int]:
        """The row of each cell of a column; of a merged cell, its first row."""
        heights = np.array(self.heights)
        across = (self.level[:, 1] < self.box.right) & (self.level[:, 2] > self.box.left)
        rules = self.level[across, 0]
        if not ((rules > heights[-2]) & (rules < heights[-1])).any():
            centred = None if any(map(_is_figure, cells)) else _centred(cells, heights)
            if centred:
                return centred
        rows = []
        for cell in cells:
            top, bottom = _around(self.level, cell.box.y, cell.box.x)
            inside = np.flatnonzero((heights > top) & (heights < bottom))
            mates = [each.box.y for each in cells if top < each.box.y < bottom]
            merged = (
                len(inside) > len(mates) > 0
                and np.ptp(mates) < Cells.MERGED_PITCH * cell.size * (len(mates) - 1) + 1
                # Rules part these rows in other columns, but not in this one.
                and ((rules > heights[inside[0]]) & (rules < heights[inside[-1]])).any()
            )
            rows.append(
                int(inside[0] if merged else abs(heights - cell.box.y + Cells.UPPER_ROW).argmin())
            )
        return rows

    def grid(self) -> Grid:
        by_column = defaultdict(list)
        for cell in sorted(self.body, key=lambda each: (round(each.box.y), each.box.left)):
            own = self._under(cell.box.left, cell.box.right) if _is_figure(cell) else []
            by_column[(own or self._span(cell))[0]].append(cell)
        body: list[list[Cell]] = [[""] * len(self.columns) for _ in self.heights]
        for column, cells in by_column.items():
            for cell, row in zip(cells, self._rows_of(cells), strict=True):
                body[row][column] = f"{body[row][column]} {cell.text}".strip()
        header, titles = self._header()
        return Grid([*header, *body], titles, self.box)


def _centred(cells: list[Text], heights: Array) -> list[int] | None:
    """Without rules, a word for several rows is printed midway along them. Returns first rows."""
    places = np.interp([cell.box.y for cell in cells], heights, np.arange(len(heights)))
    halves = (2 * places).round().astype(int).tolist()
    for header in (1, 2, 0):  # the rows of steps and units, before the first pump
        own = [half for half in halves if half >= 2 * header]
        starts = [header]
        for half in own:
            starts.append(half - starts[-1] + 1)
        spans = np.diff(starts)
        tiles = own and starts[-1] == len(heights) and spans.min() > 0 and spans[0] > 1
        # Names that stand on their first rows could fit by chance, but not evenly.
        if tiles and (np.ptp(spans) == 0 or any(half % 2 for half in own)):
            return [half // 2 for half in halves if half < 2 * header] + starts[:-1]
    return None


def _is_about_pumps(grid: Grid) -> bool:
    texts = [str(cell) for row in grid.rows[: Blocks.TOP_ROWS] for cell in row] + [
        str(r[0]) for r in grid.rows
    ]
    wordings = [wording_of(text) for text in [*texts, *grid.titles[:1]]]
    kinds = {kind_of(unit) for wording in wordings for unit, _ in wording.units}
    meanings = {wording.meaning for wording in wordings}
    figures = np.array(
        [[bool(_FIGURE.fullmatch(str(c)) and c != "-") for c in row] for row in grid.rows]
    )
    filled = sum(cell != "" for row in grid.rows for cell in row)
    if figures.sum() < Blocks.SHARE_OF_FIGURES * filled:  # a form, with keys and values
        return False
    return "flow" in kinds and ("length" in kinds or "head" in meanings)
