"""Find a header row of rising flows or pressures, and say what its numbers are."""

import re
from dataclasses import dataclass
from itertools import groupby, pairwise

from selector.importers.tables.draft import (
    ACROSS,
    TOP_ROWS,
    Block,
    has_figures,
    name_of,
    with_unit,
)
from selector.importers.tables.names import read_quantity
from selector.tables.cells import Cell, starts_as_number, text_of
from selector.tables.fields import Heading
from selector.tables.numbers import read_number
from selector.units import UnitError

AXES = ("flow", "head", "pressure")

_STEP = re.compile(
    r"(?:(?P<value>[^@=]*?) ?(?:@|\bat\b) ?)?(?:(?P<axis>[A-Za-z]+) ?= ?)?"
    r"(?P<number>\d+(?:[.,]\d+)*) ?(?P<unit>[^\d\s(\[][^(\[]*?)? ?(?P<bracket>[(\[].*)?"
)
_ROWS_TRIED = 4  # of figures; the steps are in the first of them, unless titles have figures too


@dataclass(frozen=True)
class Step:
    """A cell of the row across: `10`, `10 m3/h`, `Q=10` or `Flow at 3 bar (L/h)`."""

    number: Cell
    axis: Heading | None = None
    value: Heading | None = None


def read_step(cell: Cell) -> Step | None:
    if not isinstance(cell, str):
        return Step(cell)
    match = _STEP.fullmatch(cell) if len(cell) < 80 else None
    if match is None:
        return None
    unit = "ft" if match["unit"] in ("'", "’", "′") else match["unit"]
    told = f"{match['axis'] or ''} {unit or ''}".strip()
    axis = read_quantity(told)
    if told and name_of(axis) not in AXES:
        return None
    value = read_quantity(f"{match['value'] or ''} {match['bracket'] or ''}".strip())
    if value and not told and not match["value"]:  # 10 (m3/h)
        return Step(match["number"], value)
    return Step(match["number"], axis, value)


def find_steps(block: Block) -> tuple[int, range] | None:
    """Return the index of the row of steps, and its columns."""
    rows = block.sheet.rows[:TOP_ROWS]
    numeric = (i for i, row in enumerate(rows) if sum(bool(read_step(cell)) for cell in row) > 1)
    found = []
    for _, index in zip(range(_ROWS_TRIED), numeric, strict=False):
        run = _ordered_run(rows[index])
        if run and run.start > 0 and _is_axis(block, rows, index, run):
            found.append((index, run))
    # Points numbered 1, 2, 3 across the header come before the row that holds the flows.
    labelled = [(index, run) for index, run in found[:2] if axis_at(block, index, run.start)]
    return next(iter(labelled or found), None)


def _ordered_run(row: list[Cell]) -> range:
    """The longest stretch of steps, if their numbers only rise or only fall."""
    steps = {index: step for index, cell in enumerate(row) if (step := read_step(cell))}
    stretches = [list(run) for found, run in groupby(range(len(row)), steps.__contains__) if found]
    longest = max(stretches, key=len)
    for decimal in ".,":
        try:
            numbers = [read_number(str(steps[index].number), decimal) for index in longest]
        except UnitError:
            continue
        if {(b > a) - (b < a) for a, b in pairwise(numbers)} in ({1}, {-1}):
            return range(longest[0], longest[-1] + 1)
    return range(0)


def _is_axis(block: Block, rows: list[list[Cell]], index: int, run: range) -> bool:
    below = [row for row in rows[index + 1 :] if has_figures(row[run.start : run.stop])]
    if not below or block.answer(ACROSS):
        return bool(below)
    label = row_label(rows[index][: run.start])
    for row in rows[:index]:
        above = {text_of(cell) for cell in row[run.start : run.stop]} - {""}
        words = [text for text in above if not starts_as_number(text)]
        if len(words) > 1 and not (label and all(re.search(r"\d$", text) for text in words)):
            return False  # each column has a heading of its own
    corner = run.start - 1
    down = all(starts_as_number(row[corner]) for row in below[:3])
    # With figures below the label, it names that column and the numbers across name the series.
    over = [
        text for row in rows[: index + 1] for text in map(text_of, row[corner : run.start]) if text
    ]
    if down and (name_of(read_quantity(over[-1])) in AXES if over else corner == 0):
        return False
    return name_of(label) in AXES or not has_figures(rows[index][: run.start])


def row_label(cells: list[Cell]) -> Heading | None:
    """The quantity named just before a row's figures: `Q (m3/h)`, or `Q` and then `m3/h`."""
    texts = [text for text in map(text_of, cells) if text]
    both = read_quantity(" ".join(texts[-2:]))
    if both or not texts:
        return both
    return read_quantity(corner_parts(texts[-1])[-1])


def read_caption(text: str) -> tuple[Heading | None, Heading | None]:
    """Read `GPM at feet of head` as what the cells hold, and what the steps are."""
    parts = re.split(r"(?i) (?:at|@|vs\.?|versus|bei) ", text)
    if len(parts) != 2:
        return None, read_quantity(text)
    steps = re.sub(r"(?i)^(?:total )?(\w+) of (.+)", r"\2 (\1)", parts[1])
    return read_quantity(parts[0]), read_quantity(steps)


def corner_parts(text: str) -> list[str]:
    """Split a corner cell such as `Model \\ Q (m3/h)`: first what runs down, then across."""
    return [part.strip() for part in re.split(r"\\| / ", text)]


def axis_at(block: Block, index: int, start: int) -> Heading | None:
    """What the numbers in a row are, going by the label beside them or above them."""
    rows = block.sheet.rows
    titles = [row for row in rows[max(index - 2, 0) : index] if not has_figures(row)]
    own = [step.axis for cell in rows[index][start:] if (step := read_step(cell))]
    above = [read_caption(text_of(cell))[1] for row in titles for cell in row[start:]]
    corner = [row_label(row[:start]) for row in titles]
    tiers = [
        [heading for heading in tier if heading and name_of(heading) in AXES]
        for tier in (own, [row_label(rows[index][:start])], above, corner)
    ]
    nearest = next(filter(None, tiers), [])
    axis = block.answer(ACROSS)
    if axis is None and len({name_of(heading) for heading in nearest}) == 1:
        axis = nearest[0]
    if axis is None:
        return None
    same = [heading for tier in tiers for heading in tier if heading.field == axis.field]
    below = rows[index + 1][start : start + 2] if index + 1 < len(rows) else []
    units = [heading.unit.text for heading in same if heading.unit]
    return with_unit(axis, [*units, str(below[0])] if are_units(below, axis) else units)


def are_units(cells: list[Cell], axis: Heading) -> bool:
    """Whether these cells, below the steps, each give the steps' unit."""
    texts = set(map(text_of, cells)) - {""}
    return len(texts) == 1 and bool(cells[0] and with_unit(Heading("", axis.field), texts).unit)
