"""Find a header row of rising flows or pressures, and say what its numbers are."""

import re
from dataclasses import dataclass
from itertools import groupby, pairwise

from selector.catalog.converting import SAME_FIGURE
from selector.importers.tables.draft import (
    ACROSS,
    TOP_ROWS,
    Block,
    has_figures,
    name_of,
    with_unit,
)
from selector.importers.tables.spelling import read_printed_quantity, unit_spelt
from selector.tables.cells import Cell, starts_as_number, text_of
from selector.tables.fields import Heading
from selector.tables.numbers import read_number, readings
from selector.units import Unit, UnitError

AXES = ("flow", "head", "pressure")

_STEP = re.compile(
    r"(?:(?P<value>[^@=]*?) ?(?:@|\bat\b) ?)?(?:(?P<axis>[A-Za-z]+) ?= ?)?"
    r"(?P<number>\d+(?:[.,]\d+)*) ?(?P<unit>[^\d\s(\[][^(\[]*?)? ?(?P<bracket>[(\[].*)?"
)
_SECOND_UNIT = re.compile(r"(?<=[a-z]) \(?\d[\d.,]* ?[a-z][a-z3/]*\)?$", re.IGNORECASE)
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
    if starts_as_number(cell):
        cell = _SECOND_UNIT.sub("", cell)  # `10 m 14.2 psi`
    match = _STEP.fullmatch(cell) if len(cell) < 80 else None
    if match is None:
        return None
    unit = "ft" if match["unit"] in ("'", "’", "′") else match["unit"]
    told = f"{match['axis'] or ''} {unit or ''}".strip()
    axis = read_printed_quantity(told)
    if told and name_of(axis) not in AXES:
        return None
    value = read_printed_quantity(f"{match['value'] or ''} {match['bracket'] or ''}".strip())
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
    if len(found) > 1 and _is_numbering(rows[found[0][0]], found[0][1]):
        index, run = found[1]
        if axis_at(block, index, run.start) and not axis_at(block, found[0][0], run.start):
            return index, run
    return next(iter(found), None)


def _is_numbering(row: list[Cell], run: range) -> bool:
    return [text_of(row[column]) for column in run] == [str(n + 1) for n in range(len(run))]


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
        captions = 2 * len(words) < len(run) or all(re.search(r"\d$", text) for text in words)
        if len(words) > 1 and not (label and captions):
            return False  # each column has a heading of its own
    corner = run.start - 1
    down = all(starts_as_number(row[corner]) for row in below[:3])
    # With figures below the label, it names that column and the numbers across name the series.
    over = [
        text for row in rows[: index + 1] for text in map(text_of, row[corner : run.start]) if text
    ]
    if down and (name_of(read_printed_quantity(over[-1])) in AXES if over else corner == 0):
        return False
    return name_of(label) in AXES or not has_figures(rows[index][: run.start])


def row_label(cells: list[Cell]) -> Heading | None:
    """The quantity named just before a row's figures: `Q (m3/h)`, or `Q` and then `m3/h`."""
    texts = list(dict.fromkeys(filter(None, map(text_of, cells))))
    both = read_printed_quantity(" ".join(texts[-2:]))
    if both or not texts:
        return both
    return read_printed_quantity(corner_parts(texts[-1])[-1])


def read_caption(text: str) -> tuple[Heading | None, Heading | None]:
    """Read `GPM at feet of head` as what the cells hold, and what the steps are."""
    parts = re.split(r"(?i) (?:at|@|vs\.?|versus|bei|a (?:distint|diferent)[aeo]s) ", text)
    if len(parts) != 2:
        return None, read_printed_quantity(text)
    steps = re.sub(r"(?i)^(?:total )?(\w+) of (.+)", r"\2 (\1)", parts[1])
    return read_printed_quantity(parts[0]), read_printed_quantity(steps)


def corner_parts(text: str) -> list[str]:
    """Split a corner cell such as `Model \\ Q (m3/h)`: first what runs down, then across."""
    return [part.strip() for part in re.split(r"\\| / ", text)]


def axis_at(block: Block, index: int, start: int) -> Heading | None:
    """What the numbers in a row are, going by the label beside them or above them."""
    rows = block.sheet.rows
    titles = [row for row in rows[max(index - 2, 0) : index] if not has_figures(row[start:])]
    own = [step.axis for cell in rows[index][start:] if (step := read_step(cell))]
    above = [read_caption(text_of(cell))[1] for row in titles for cell in row[start:]]
    corner = [row_label(row[:start]) for row in titles]
    below = rows[index + 1][start : start + 2] if index + 1 < len(rows) else []
    # A unit below each step, with no name, is that of the steps. A name would be the cells'.
    bare = len(below) > 1 == len(set(below)) and unit_spelt(str(below[0]))
    captioned = any(any(row[start:]) for row in titles)
    of_unit = [read_printed_quantity(bare)] if bare and not captioned else []
    tiers = [
        [heading for heading in tier if heading and name_of(heading) in AXES]
        for tier in (own, [row_label(rows[index][:start])], above, corner, of_unit)
    ]
    nearest = next(filter(None, tiers), [])
    axis = block.answer(ACROSS)
    if axis is None and len({name_of(heading) for heading in nearest}) == 1:
        axis = nearest[0]
    if axis is None:
        return None
    same = [heading for tier in tiers for heading in tier if heading.field == axis.field]
    units = [heading.unit.text for heading in same if heading.unit]
    return with_unit(axis, [*units, str(below[0])] if are_units(below, axis) else units)


def are_same(first: Step, unit: Unit, second: Step, other_unit: Unit) -> bool:
    """Whether two steps in different units may be one, given how coarsely they are rounded."""
    slack = sum(
        own.scale / 2 / 10 ** len(re.sub(r"^\d*[.,]?", "", text_of(step.number)))
        for step, own in ((first, unit), (second, other_unit))
    )
    gaps = [
        abs(unit.to_si(one) - other_unit.to_si(other)) - SAME_FIGURE * unit.to_si(one)
        for one in readings(first.number)
        for other in readings(second.number)
    ]
    return min(gaps, default=0) <= slack


def are_units(cells: list[Cell], axis: Heading) -> bool:
    """Whether these cells, below the steps, each give the steps' unit."""
    texts = set(map(text_of, cells)) - {""}
    return len(texts) == 1 and bool(cells[0] and with_unit(Heading("", axis.field), texts).unit)
