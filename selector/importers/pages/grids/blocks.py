"""Where rules do not show a table, find it by its figures: lines of them under each other."""

from itertools import pairwise

import numpy as np

from selector.importers.pages.geometry import Box
from selector.importers.pages.grids.borders import Borders
from selector.importers.pages.grids.pieces import is_figure, is_model_heading, lines_of
from selector.importers.pages.lettering import Text
from selector.importers.tolerances.tables import Blocks

Block = list[list[Text]]  # the figures of each line


def blocks_of(pieces: list[Text], borders: Borders) -> list[Block]:
    blocks: list[Block] = []
    for row in lines_of(list(filter(is_figure, pieces))):
        block = next(
            (b for b in reversed(blocks[-2:]) if _continues(b, row, pieces, borders)), None
        )
        if len(row) > 1 and not block:
            blocks.append([row])
        elif block and (len(row) > 1 or _distance(block[-1], row) > Blocks.LONE_ROW):
            block.append(row)
    return [b for b in blocks if len(b) > 1 and sum(map(len, b)) >= Blocks.LEAST_FIGURES]


def _distance(upper: list[Text], lower: list[Text]) -> float:
    """How far apart two lines are, in sizes of the lettering."""
    return (lower[0].box.y - upper[0].box.y) / lower[0].size


def _continues(block: Block, row: list[Text], pieces: list[Text], borders: Borders) -> bool:
    last, here = (Box.around(piece.box for piece in each) for each in (block[-1], row))
    size, distance = row[0].size, _distance(block[-1], row)
    known = [piece.box for line in block[-Blocks.ROWS_COMPARED :] for piece in line]
    under = sum(any(p.box.gap_across(box) < Blocks.UNDER * size for box in known) for p in row)
    if under < Blocks.SHARE_UNDER * min(len(row), len(block[-1])):
        return False
    if not 0 < distance < Blocks.ROW_PITCH:
        return False
    around, plumb = last.grown(Blocks.MARGIN * size), borders.plumb
    beside = plumb[(plumb[:, 0] > around.left) & (plumb[:, 0] < around.right)]
    through = [((beside[:, 1] <= y) & (beside[:, 2] >= y)).any() for y in (last.y, here.top - size)]
    if through == [True, False] and distance > Blocks.UNRULED_BREAK:
        return False
    between = [
        piece
        for piece in pieces
        if last.bottom < piece.box.top
        and piece.box.y < here.bottom
        and piece.box.gap_across(here) < Blocks.HEADING_REACH * size
    ]
    headed = any(map(is_model_heading, between))
    over = [piece for piece in between if piece.box.gap_across(here) == 0]
    in_header = len(block) <= Blocks.HEADER_ROWS and distance < Blocks.HEADER_PITCH
    # A long caption may stand below the steps across a header.
    prose = sum(len(p.text) > Blocks.PROSE_LETTERS for p in over) > (
        len(block) <= Blocks.HEADER_ROWS
    )
    words = [piece for piece in over if not is_figure(piece) and piece.box.bottom < here.top]
    if len(words) >= len(row) > len(block[-1]):
        return False  # the figures above are headings, each over several columns
    headed |= len(words) >= len(row) > 1
    return not (prose or (headed and not in_header))


def gutters_of(block: Block, pieces: list[Text], borders: Borders) -> list[float]:
    """Where tables stand side by side: their rules stop, or without rules their header repeats."""
    row, level = max(block, key=len), borders.level
    box = Box.around(p.box for line in block for p in line).grown(Blocks.MARGIN * row[0].size)
    rules = level[(level[:, 0] > box.top) & (level[:, 0] < box.bottom)]
    above = [piece for piece in pieces if piece.box.y < block[0][0].box.top]

    def is_ruled(x: float) -> bool:
        return bool(((rules[:, 1] <= x) & (rules[:, 2] >= x)).any())

    def heading(figure: Text) -> str:
        over = [piece for piece in above if piece.box.gap_across(figure.box) == 0]
        return max(over, key=lambda each: each.box.y).text if over else ""

    gutters = []
    usual = np.median([b.box.left - a.box.right for a, b in pairwise(row)])
    for index, (last, figure) in enumerate(pairwise(row[1:-1]), 2):
        if is_ruled(last.box.x) and is_ruled(figure.box.x):
            bare = [x for x in np.arange(last.box.right, figure.box.left) if not is_ruled(x)]
            if len(bare) > Blocks.RULED_GUTTER:
                gutters.append(float(bare[len(bare) // 2]))
        elif (
            figure.box.left - last.box.right > Blocks.GUTTER * usual
            and heading(figure) == heading(row[0]) != ""
            and heading(row[index + 1]) == heading(row[1])
        ):
            lefts = (p.box.left for p in pieces if box.top < p.box.y < box.bottom)
            gutters.append(min(left for left in lefts if left > last.box.right + last.size) - 1)
    return gutters
