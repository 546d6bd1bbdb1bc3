"""Find a sheet's header among its titles and notes, and read it."""

from dataclasses import dataclass, replace
from itertools import zip_longest

from selector.errors import InputError, Problem, nearest
from selector.tables.cells import Cell, Sheet, letter, starts_as_number, text_of
from selector.tables.fields import Heading, Vocabulary
from selector.tables.options import SKIP, Options
from selector.units import UnitError
from selector.vocabulary.words import folded

CHOSEN = 9  # the rank of a heading that the user has renamed or skipped
_MOST_ROWS_ABOVE = 200
_ROWS_TO_SETTLE = 12  # rows of figures after which a header stands


@dataclass(frozen=True)
class Header:
    """The headings, which stand from row index `start` to just before `end`."""

    start: int
    end: int
    headings: list[Heading]

    @property
    def names(self) -> set[str]:
        return {heading.field.name for heading in self.headings if heading.field}

    @property
    def score(self) -> float:
        units = sum(heading.unit is not None for heading in self.headings)
        # Columns renamed by letter are found in any row, so a title must not tie with the header.
        renamed = sum(h.rank == CHOSEN and bool(h.text) for h in self.headings)
        return len(self.names) + (units + renamed) / 4


def check_options(options: Options, vocabulary: Vocabulary) -> None:
    """Refuse a rename to a field that does not exist."""
    problems = [
        Problem("", f"column '{old}'", f"'{new}' is not known{nearest(new, vocabulary.fields)}")
        for old, new in options.columns.items()
        if new != SKIP and new not in vocabulary.fields and not vocabulary.read(new).field
    ]
    if options.decimal not in ("", ".", ","):
        problems.append(Problem("", "decimal", f"should be '.' or ',', not '{options.decimal}'"))
    if problems:
        raise InputError(*problems)


def same_name(first: str, second: str) -> bool:
    return folded(first).split() == folded(second).split()


def read_heading(text: str, column: str, vocabulary: Vocabulary, options: Options) -> Heading:
    """Read one heading, under the user's renames. `column` is its letter, where it has one."""
    heading = vocabulary.read(text)
    new = next((new for old, new in options.columns.items() if same_name(old, text)), None)
    new = new or options.columns.get(column)
    if new is None:
        # The unit decides whether P is a pressure or a power.
        given = [unit for name, unit in options.units.items() if same_name(name, text)]
        told = vocabulary.read(f"{text} [{given[0]}]") if given and not heading.unit else heading
        return replace(told, text=text) if told.unit else heading
    if new == SKIP:
        return Heading(text, rank=CHOSEN)
    renamed = vocabulary.read(new)
    if renamed.field and renamed.field.needs_unit and not renamed.unit:
        # The old heading's unit holds under the new name.
        for start in range(min(len(text), 80)):
            if start == 0 or text[start - 1] in " _" or text[start] in "[(%":
                kept = vocabulary.read(f"{renamed.field.name} {text[start:]}")
                if kept.unit and kept.field == renamed.field and len(text) > 1:
                    return replace(kept, text=text, rank=CHOSEN)
    return replace(renamed, text=text, rank=CHOSEN)


def find_header(sheet: Sheet, vocabulary: Vocabulary, options: Options) -> Header | None:
    """Return the row, or pair of rows, that names the most fields; None where none names two."""
    filled = [i for i, row in enumerate(sheet.rows[:_MOST_ROWS_ABOVE]) if any(map(text_of, row))]
    best, rows_of_figures = None, 0
    for index, following in zip_longest(filled, filled[1:]):
        row = sheet.rows[index]
        figures = sum(map(starts_as_number, row))
        rows_of_figures += bool(figures and best)
        if rows_of_figures > _ROWS_TO_SETTLE:
            break
        if 2 * figures >= sum(cell != "" for cell in row):
            continue
        single = [
            read_heading(text_of(c), letter(i), vocabulary, options) for i, c in enumerate(row)
        ]
        found = [Header(index, index + 1, single)]
        if following and not any(map(starts_as_number, sheet.rows[following])):
            paired = _paired(row, sheet.rows[following], vocabulary, options)
            # A title above the header adds nothing; only a pair that beats both rows counts.
            found.append(Header(index, following + 1, paired))
            if found[0].names and _is_units_row(sheet.rows[following], vocabulary):
                del found[0]
        for header in found:
            wins = best is None or (header.score, best.end == header.end) > (best.score, False)
            if len(header.names) >= 2 and wins:
                best, rows_of_figures = header, 0
    if best is None:
        return None
    best = replace(best, headings=[_completed(h, vocabulary) for h in best.headings])
    return _with_third_row(best, sheet, vocabulary)


def _with_third_row(header: Header, sheet: Sheet, vocabulary: Vocabulary) -> Header:
    """Units may stand below a header of two rows."""
    row = sheet.rows[header.end] if header.end < len(sheet.rows) else []
    texts = list(map(text_of, row))
    if not any(texts) or any(map(starts_as_number, row)) or not _is_units_row(row, vocabulary):
        return header
    headings = list(header.headings)
    for index, (heading, text) in enumerate(zip(header.headings, texts, strict=False)):
        if text and heading.field:
            if not heading.field.needs_unit:
                return header  # a pump named like a unit
            headings[index] = _with_unit_below(heading, text)
    return Header(header.start, header.end + 1, headings)


def _is_units_row(row: list[Cell], vocabulary: Vocabulary) -> bool:
    kinds = {field.kinds: field for field in vocabulary.fields.values() if field.needs_unit}

    def is_unit(text: str) -> bool:
        return any(_with_unit_below(Heading("", field), text).unit for field in kinds.values())

    return all(is_unit(text) for text in map(text_of, row) if text)


def _paired(
    upper: list[Cell], lower: list[Cell], vocabulary: Vocabulary, options: Options
) -> list[Heading]:
    """Read two rows as one header: names over units, or a merged name over its parts."""
    headings, spanning = [], ""
    for index, cells in enumerate(zip_longest(upper, lower, fillvalue="")):
        top, bottom = map(text_of, cells)
        spanning = top or (spanning if bottom else "")
        alone = read_heading(top or bottom, letter(index), vocabulary, options)
        joined = vocabulary.read(f"{spanning} {bottom}") if bottom and top != bottom else alone
        if joined.field and joined is not alone and alone.rank < CHOSEN:
            headings.append(replace(joined, text=top if top and joined.unit else joined.text))
            continue
        if top and not alone.field and alone.rank < CHOSEN:
            alone = vocabulary.read_misspelt(top)
        if top and bottom and top != bottom and alone.field and alone.field.needs_unit:
            alone = _with_unit_below(alone, bottom)
            if alone.fault and alone.rank < CHOSEN and _is_other_name(alone, bottom):
                alone = Heading(f"{top} {bottom}")
        headings.append(alone)
    return headings


def _is_other_name(heading: Heading, below: str) -> bool:
    """`Motor` over `Voltage` is no motor power. Below flow or head, a word is meant as a unit."""
    main = heading.field and heading.field.name in ("flow", "head")
    return not (main or heading.unit) and len(below) > 2 and below.replace(" ", "").isalpha()


def _with_unit_below(heading: Heading, text: str) -> Heading:
    assert heading.field
    try:
        unit = heading.field.unit(text)
    except UnitError as error:
        return heading if heading.unit else replace(heading, fault=str(error))
    if heading.unit and heading.unit.to_si(1.0) != unit.to_si(1.0) and heading.rank < CHOSEN:
        return replace(heading, fault=f"has two units, {heading.unit.text} and {unit.text}")
    return replace(heading, unit=heading.unit or unit)


def _completed(heading: Heading, vocabulary: Vocabulary) -> Heading:
    if heading.text and not heading.field and heading.rank < CHOSEN:
        heading = vocabulary.read_misspelt(heading.text)
    return heading
