"""Read a header of up to three rows, where a name may stand over several columns."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache

from selector.catalog.columns import FIELDS, MEASURES, VOCABULARY
from selector.importers.tables.draft import (
    Block,
    cell_at,
    has_figures,
    name_of,
    unheaded,
    with_unit,
)
from selector.importers.tables.names import BRACKETS, Label, read_label, read_quantity
from selector.tables.cells import Cell, starts_as_number, text_of
from selector.tables.fields import Heading
from selector.tables.headers import CHOSEN
from selector.vocabulary.limits import is_about_conditions, is_about_limit

_MOST_HEADER_ROWS = 3


@dataclass(frozen=True)
class SeriesColumn:
    """A column, with all that the header rows say about it."""

    index: int
    text: str
    side: Heading | None = None  # where it is no series, but describes the row
    mark: str = ""  # "x" or "y", as digitizers write
    quantity: Heading | None = None
    topic: str = ""  # a quantity named further up, as "Efficiency" above "Flow, Head"
    facts: dict[str, str] = field(default_factory=dict)
    rest: str = ""
    units: tuple[str, ...] = ()  # what may be the unit of a quantity that is named elsewhere
    twins: tuple["SeriesColumn", ...] = ()  # the same figures in other units


def find_header_rows(block: Block, rows: list[list[Cell]]) -> tuple[list[int], int] | None:
    """Return the indexes of the header's rows, and that of the first row of figures."""
    marks = (
        (index, column)
        for index, row in enumerate(rows)
        for column, cell in enumerate(row)
        if cell != "" and _names_axis(block, cell, column) and not is_key_and_value(row)
    )
    marked, column = next(marks, (-1, 0))
    below = (index for index in range(marked + 1, len(rows)) if _is_figures(rows[index]))
    body = next(below, None)
    if body == marked + 1 and cell_at(rows[marked + 1], column) == "":
        body = next(below, None)  # numbers with no flow beside them name the curves
    if body is None:
        return None
    filled = [index for index in range(body) if any(rows[index])][-_MOST_HEADER_ROWS:]
    header: list[int] = []
    for index in reversed(filled):
        if is_key_and_value(rows[index]) or _is_title(rows[index], rows[body]):
            break
        header.insert(0, index)
    return header, body


def _names_axis(block: Block, cell: Cell, index: int) -> bool:
    text = text_of(cell)
    if not text or starts_as_number(cell):
        return False
    return text.lower() == "x" or name_of(block.heading(text, index)) == "flow"


def _is_figures(row: list[Cell]) -> bool:
    numbers = [cell for cell in row if starts_as_number(cell) and "_" not in str(cell)]
    labels = [cell for cell in numbers if _has_letters(cell) and read_label(str(cell)).facts]
    return len(numbers) - len(labels) >= 2 and not is_key_and_value(row)


def _has_letters(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(re.search(r"[^\d.,eE+-]", cell))


def is_key_and_value(row: list[Cell]) -> bool:
    texts = [text for text in map(text_of, row) if text]
    if not texts or re.match(r"[^:]+:( |$)", texts[0]):
        return bool(texts)
    name = name_of(VOCABULARY.read(texts[0]))
    return len(texts) <= 3 and name not in ("", *MEASURES) and has_figures(row[1:2])


def _is_title(row: list[Cell], figures: list[Cell]) -> bool:
    """A lone text in the first column names a curve only if there is just one pair of columns."""
    texts = [text for text in map(text_of, row) if text]
    lone = len(texts) == 1 and row[0] != ""
    if lone and is_about_limit(texts[0]) and is_about_conditions(re.split(r"\d", texts[0])[0]):
        return True  # Liquid temperature -10 to 110 °C
    return lone and (texts[0].startswith("#") or sum(map(starts_as_number, figures)) > 2)


def read_columns(
    block: Block, header: list[list[Cell]], body: list[list[Cell]]
) -> list[SeriesColumn]:
    """Describe each column that has anything in it."""
    width = max(map(len, [*header, *body]))
    used = [index for index in range(width) if any(cell_at(row, index) != "" for row in body)]
    texts = [[text_of(cell_at(row, index)) for row in header] for index in range(width)]
    if _are_unmarked_pairs(block, used, texts):
        marks = dict(zip(used, "xy" * len(used), strict=False))
        texts = [[*own, marks.get(index, "")] for index, own in enumerate(texts)]
    stacks, spanning = {}, [""] * len(texts[0])
    for index, own in enumerate(texts):
        # A name stands over the first of its columns, up to the next name at its level or above.
        for level, text in enumerate(own):
            if text:
                spanning[level:] = [text] + [""] * (len(own) - level - 1)
        if index in used:
            lowest = max((level for level, text in enumerate(own) if text), default=-1)
            stacks[index] = list(dict.fromkeys(filter(None, spanning[: lowest + 1])))
    over_units = {tuple(s[:-1]) for s in stacks.values() if len(s) > 1 and _is_unit(s[-1])}
    columns = []
    for index, stack in stacks.items():
        numeric = any(starts_as_number(cell_at(row, index)) for row in body)
        column = _column(block, index, texts[index], stack, numeric=numeric)
        if tuple(stack[:-1]) in over_units and column.side is None and _is_stranger(column, stack):
            column = SeriesColumn(index, column.text, side=Heading(column.text))
        columns.append(column)
    return columns


def _is_stranger(column: SeriesColumn, stack: list[str]) -> bool:
    """Below `Flow`, beside `GPM` and `LPM`, the column `Amps` is no flow."""
    told = column.quantity and column.quantity.rank == CHOSEN
    return not (told or _is_unit(stack[-1])) and read_label(stack[-1]).rest == stack[-1]


def _are_unmarked_pairs(block: Block, used: list[int], texts: list[list[str]]) -> bool:
    """Whether each name stands over two columns with no heading of their own, or there is none."""
    if len(used) % 2 or any(block.heading("", index).rank == CHOSEN for index in used):
        return False
    if any(any(texts[index]) for index in used[1::2]):
        return False
    names = [" ".join(texts[index]).strip() for index in used[::2]]
    if any(name_of(read_quantity(name)) == "flow" for name in names):
        return False
    return all(names) or len(used) == 2


@lru_cache(maxsize=1024)
def _is_unit(text: str) -> bool:
    if starts_as_number(text):
        return False
    return any(with_unit(Heading("", of), [text]).unit for of in FIELDS if of.name in MEASURES)


def _column(
    block: Block, index: int, own: list[str], stack: list[str], *, numeric: bool
) -> SeriesColumn:
    heading = block.stacked_heading(own, index)
    text = " ".join(stack)
    is_series = name_of(heading) in MEASURES or not (heading.field or heading.rank == CHOSEN)
    if not (numeric and is_series):
        return SeriesColumn(index, text, side=heading)
    marks = [part.lower() for part in stack if part.lower() in ("x", "y")]
    names = [part for part in stack if part.lower() not in marks]
    unit = names.pop() if names and _is_unit(names[-1]) else ""
    labels = [_label(block, name, index) for name in reversed(names)]
    for level, label in enumerate(labels[1:], 1):  # above Flow and Head, P or CV is a pump
        if label.quantity and len(label.quantity.text) <= 2:
            labels[level] = Label(rest=label.quantity.text)
    units = [unit, *(found for name in reversed(names) for found in BRACKETS.findall(name))]
    named = [label.quantity for label in labels if label.quantity]
    quantity = with_unit(named[0], units) if named else None
    if heading.rank == CHOSEN:
        quantity = with_unit(heading, units)
    elif unit and not (quantity and quantity.unit):
        quantity = _of_unit(block, unit)
    return SeriesColumn(
        index,
        text or unheaded(index),
        mark=marks[0] if marks else "",
        quantity=quantity,
        topic=name_of(named[-1]) if named else "",
        facts={name: value for label in reversed(labels) for name, value in label.facts.items()},
        rest=" ".join(label.rest for label in reversed(labels) if label.rest),
        units=tuple(units),
    )


def _of_unit(block: Block, unit: str) -> Heading | None:
    """Metres are head, unless the sheet is about NPSH."""
    told = block.quantity and with_unit(replace(block.quantity, unit=None), [unit])
    return told if told and told.unit else read_quantity(unit)


def _label(block: Block, text: str, index: int) -> Label:
    heading = block.heading(text, index)
    if heading.rank == CHOSEN and text in block.options.columns:
        return Label(heading)
    label = (not read_quantity(text) and block.series_name.read(text)) or read_label(text)
    misspelt = name_of(heading) in MEASURES and heading.rank < 0
    return Label(heading) if misspelt and not label.quantity else label
