"""Read a header of several rows, in which a column's heading is all that stands above it."""

import re
from dataclasses import replace
from itertools import pairwise

from selector.catalog.columns import KEYS, MEASURES, VOCABULARY, is_limit
from selector.importers.tables.draft import TOP_ROWS, Block, cell_at, has_figures, name_of, named
from selector.importers.tables.series_columns import is_key_and_value
from selector.importers.tables.spelling import is_complete, read_printed
from selector.importers.tolerances.tables import Evidence
from selector.tables.cells import Cell, starts_as_number, text_of
from selector.tables.fields import Heading
from selector.tables.headers import CHOSEN, Header
from selector.tables.numbers import readings
from selector.vocabulary.words import words_of

_MOST_HEADER_ROWS = 6


def find_stacked_header(block: Block) -> Header | None:
    """The rows of words just above the first row of figures."""
    rows = block.sheet.rows[:TOP_ROWS]
    ends = (
        index
        for index, (above, row) in enumerate(pairwise(rows), 1)
        if sum(map(starts_as_number, row)) > 1 and _is_words(above)
    )
    start = end = next(ends, 0)
    while start > max(end - _MOST_HEADER_ROWS, 0) and _is_words(rows[start - 1]):
        start -= 1
    if start == end:
        return None
    headings: list[Heading] = []
    before: list[str] = []
    for index in range(max(map(len, rows[start:end]))):
        texts = [text_of(cell_at(row, index)) for row in rows[start:end]]
        heading = _heading(block, texts, index)
        if any(texts) and not texts[0] and any(before[:-1]) and heading.rank != CHOSEN:
            # A spreadsheet has a merged heading only over the first of its columns.
            level = next(level for level, text in enumerate(texts) if text)
            wider = _heading(block, spanned := before[:level] + texts[level:], index)
            if wider.field and before[level]:
                heading, texts = wider, spanned
        headings.append(
            _unless_incidental(heading, [cell_at(row, index) for row in rows[end:]], block)
        )
        before = texts
    return Header(start, end, _with_lone_point(_with_model(headings, rows[end:])))


def is_one_curve(block: Block) -> bool:
    """Whether merged headings give flow and head just once, so that no curves lie side by side."""
    header = find_stacked_header(block)
    if header is None or not has_merged_cells(block.sheet.rows[header.start : header.end]):
        return False
    known = [(name_of(h), h.unit) for h in header.headings if h.field and h.unit]
    names = {name for name, _ in known}
    once = len(set(known)) == len(known)
    titled = any(map(has_figures, block.sheet.rows[: header.start]))
    return once and not titled and "flow" in names and bool(names & {"head", "pressure"})


def has_merged_cells(rows: list[list[Cell]]) -> bool:
    """Whether a heading stands in several cells, as the merged ones of a printed table do."""
    down = (pair for above, below in pairwise(rows) for pair in zip(above, below, strict=False))
    across = (pair for row in rows[:-1] for pair in pairwise(row))
    return any(one == other != "" for one, other in (*down, *across))


def _is_words(row: list[Cell]) -> bool:
    filled = [cell for cell in row if cell != ""]
    few_figures = sum(map(starts_as_number, row)) <= Evidence.SHARE_OF_STEPS * len(filled)
    return len(filled) > 1 and few_figures and not is_key_and_value(row)


def _heading(block: Block, texts: list[str], index: int) -> Heading:
    """No line is passed over, because `Motor` above `Efficiency` makes it another figure."""
    texts = list(dict.fromkeys(filter(None, texts)))
    joined = block.heading(" ".join(texts), index)
    if is_complete(joined) or joined.rank == CHOSEN or len(texts) < 2:
        return joined
    for heading in (block.heading(text, index) for text in texts):
        if heading.rank == CHOSEN:
            return heading
    if name_of(read_printed(texts[0])) == "model":  # over a supply, such as `Three-phase`
        return replace(read_printed(texts[0]), text=joined.text)
    if name_of(read_printed(texts[0])) in ("flow", "head", "pressure"):
        own = read_printed(texts[-1])  # `Pressure` over `Head ft`
        if own.unit and {name_of(own), name_of(read_printed(texts[0]))} == {"head", "pressure"}:
            return replace(own, text=joined.text)
    return joined


def _unless_incidental(heading: Heading, cells: list[Cell], block: Block) -> Heading:
    """A size or a weight with no unit is left out, as it is not worth a question."""
    name = name_of(heading)
    if not name or is_complete(heading) or name in (*MEASURES, *KEYS) or is_limit(name):
        return heading
    told = heading.rank == CHOSEN or {name, heading.text} & block.options.units.keys()
    if told or not all(readings(cell) for cell in cells if starts_as_number(cell)):
        return heading
    return Heading(heading.text, fault="it has no unit")


def _with_model(headings: list[Heading], body: list[list[Cell]]) -> list[Heading]:
    """A heading such as `Standard model`, over a code for each row, names the pumps."""
    if "model" in map(name_of, headings):
        return headings
    for index, heading in enumerate(headings):
        codes = [text_of(cell_at(row, index)) for row in body if has_figures(row)]
        unknown = not heading.field and heading.rank != CHOSEN
        coded = all(re.search(r"[^\W\d].*\d", code) for code in codes)
        if unknown and coded and "model" in words_of(heading.text):
            return [*headings[:index], named("model", heading.text), *headings[index + 1 :]]
    return headings


def _with_lone_point(headings: list[Heading]) -> list[Heading]:
    """With no curve and no greatest flow beside it, the best point is all that there is."""
    names = set(map(name_of, headings))
    if names & {"flow", "head", "pressure", "max_flow"} or not {"duty_flow", "duty_head"} <= names:
        return headings
    return [
        replace(heading, field=VOCABULARY.fields[name_of(heading).removeprefix("duty_")])
        if heading.field
        else heading
        for heading in headings
    ]
