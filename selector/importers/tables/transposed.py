"""Ratings with a column a size and a row a figure, as data sheets print them."""

import re
from dataclasses import dataclass, field, replace

from selector.catalog.columns import MEASURES
from selector.importers.tables.draft import (
    TOP_ROWS,
    Block,
    Draft,
    Entry,
    Reshaped,
    cell_at,
    name_of,
    named,
)
from selector.importers.tables.spelling import is_complete
from selector.tables.cells import Cell, lacks_figure, starts_as_number, text_of
from selector.tables.fields import Heading
from selector.vocabulary.figures import NUMBER, RPM

_CAPACITIES = {"max_flow", "max_head", "displacement"}
_MOST_LABEL_COLUMNS = 6
_AT = r"(?:\b(?:at|bei|a|and)\b|@) ?(?:[Δ∆d]?[pn] ?= ?)?"
_CONDITIONS = {
    "pressure": re.compile(rf"{_AT}({NUMBER} ?(?:bar|psi|[km]pa))\b", re.IGNORECASE),
    "speed": re.compile(rf"{_AT}({NUMBER} ?{RPM}|n ?(?:nom|max)\b)", re.IGNORECASE),
}


@dataclass(frozen=True)
class _Row:
    """A row's heading, and the pressure or speed at which its figures hold."""

    heading: Heading
    conditions: dict[str, str] = field(default_factory=dict)


def read_transposed(block: Block) -> Reshaped | None:
    rows = block.sheet.rows
    found = _find_sizes(block) if len(rows) <= TOP_ROWS else None
    if found is None:
        return None
    top, start = found
    labelled, label = {top: _Row(named("model", text_of(rows[top][0])))}, ""
    for index in range(top + 1, len(rows)):
        if any(rows[index][start:]):
            label = text_of(rows[index][0]) or label  # the same figure again, in another unit
            labelled[index] = _read_label(block, [label, *rows[index][1:start]])
    names = {name_of(row.heading) for row in labelled.values()} - {""}
    if len(names) < 3 or ({"flow", "head"} <= names and not _names_sizes(block, rows[top], start)):
        return None
    draft = Draft(block.sheet)
    sizes = [column for column in range(start, len(rows[top])) if rows[top][column] != ""]
    curve = [row.conditions for row in labelled.values() if _is_point(row)]
    for column in sizes:
        cells = {index: _figure(rows[index], start, column) for index in labelled}
        for conditions in {tuple(each.items()): each for each in curve}.values() or [{}]:
            draft.add(top, _point(labelled, cells, dict(conditions)))
    for index, row in labelled.items():
        if row.heading.field and len(sizes) > 1 and not any(rows[index][start + 1 :]):
            draft.notes.append(f"'{row.heading.text}' is written once, and taken for every size")
    return draft.finished("one column a size", top)


def _is_point(row: _Row) -> bool:
    return name_of(row.heading) == "flow" and "pressure" in row.conditions


def _point(
    rows: dict[int, _Row], cells: dict[int, Cell], conditions: dict[str, str]
) -> list[Entry]:
    """The figures that hold together. A second pressure may be a peak, so it is left out."""
    entries: list[Entry] = []
    taken = set()
    for index, row in rows.items():
        heading, key = row.heading, (name_of(row.heading), row.heading.unit)
        fits = all(conditions.get(name, text) == text for name, text in row.conditions.items())
        if heading.field and fits and key not in taken:
            conditions |= row.conditions
            taken.add(key)
        elif _is_point(row):
            continue
        elif heading.field:
            heading = Heading(heading.text, fault="an earlier row gives that figure")
        entries.append((heading, cells[index]))
    for name, text in conditions.items():
        if starts_as_number(text):
            entries.append((named(name, f"the {name} in the labels"), text))
            continue
        # The condition is a symbol, such as nnom, and a row of speeds gives its figure.
        for index, row in rows.items():
            if name_of(row.heading).endswith(name) and text in row.heading.text:
                entries.append((replace(named(name, text), unit=row.heading.unit), cells[index]))
    return entries


def _find_sizes(block: Block) -> tuple[int, int] | None:
    """The row that names the sizes, and the first of their columns."""
    rows = block.sheet.rows
    for first, row in enumerate(rows):
        start, name = _first_figure(block, row)
        if name not in (*_CAPACITIES, "flow"):
            continue
        sizes = [column for column in range(start, len(row)) if row[column] != ""]
        full = [i for i in range(first) if all(cell_at(rows[i], c) != "" for c in sizes)]
        top = next((index for index in full if _names_sizes(block, rows[index], start)), None)
        if top is not None:
            return top, start
        if name != "flow":
            return (full[0], start) if full else None
    return None


def _names_sizes(block: Block, row: list[Cell], start: int) -> bool:
    """Whether a row is labelled as the models, and has another one in each column."""
    names = [cell for cell in row[start:] if cell != ""]
    is_model = name_of(_read_label(block, row[:start]).heading) == "model"
    numbered = [text_of(name) for name in names] == [str(n + 1) for n in range(len(names))]
    is_header = sum(bool(block.heading(text_of(name), -1).unit) for name in names) > 1
    return is_model and not is_header and len(set(names)) == len(names) and not numbered


def _read_label(block: Block, cells: list[Cell]) -> _Row:
    """Read a row's name, its unit, and perhaps a condition and a symbol between them."""
    texts = list(dict.fromkeys(filter(None, map(text_of, cells)))) or [""]
    whole = bare = " ".join(texts)
    conditions = {}
    for name, pattern in _CONDITIONS.items():
        if found := pattern.search(bare):
            conditions[name], bare = found[1], pattern.sub(" ", bare)
    measure = block.heading(" ".join(bare.split()), -1)
    if conditions and name_of(measure) in MEASURES:
        return _Row(replace(measure, text=whole), conditions)
    tried = [whole, f"{texts[0]} [{texts[-1]}]"][: len(texts)]
    headings = [block.heading(text, -1) for text in tried]
    known = sorted((h for h in headings if h.field), key=lambda h: not is_complete(h))
    return _Row((known or headings)[0])


def _first_figure(block: Block, row: list[Cell]) -> tuple[int, str]:
    """Where the figures start in a row that has one for several sizes, and what they are."""
    cells = enumerate(row[:_MOST_LABEL_COLUMNS])
    start = next((column for column, cell in cells if starts_as_number(cell)), 0)
    figures = [cell for cell in row[start:] if not lacks_figure(cell)]
    if not any(row[:start]) or len(figures) < 2 or not all(map(starts_as_number, figures)):
        return 0, ""
    return start, name_of(_read_label(block, row[:start]).heading)


def _figure(row: list[Cell], start: int, column: int) -> Cell:
    """A figure that is written once, in the first column, is merged over all the sizes."""
    return cell_at(row, column if any(cell != "" for cell in row[start + 1 :]) else start)
