"""Read the table under a header: its columns as text or figures, and notes on how."""

import math
import re
from dataclasses import dataclass, field, replace

import numpy as np

from selector.errors import InputError, Problem
from selector.hydraulics.roots import Array
from selector.tables.cells import Cell, Coded, Column, Sheet, letter, starts_as_number, text_of
from selector.tables.fields import Field, Heading, Vocabulary
from selector.tables.figures import Figures, MissingUnit, read_figures
from selector.tables.headers import CHOSEN, Header, same_name
from selector.tables.numbers import marks_in
from selector.tables.options import Options, Question
from selector.tables.two_figures import in_first_unit, range_minimum
from selector.units import Unit, UnitError

_NO_HEADING = "it has no heading"
_PREFERRED = 3  # the rank from which a heading is read even beside the field's own name
_TOTALS = frozenset(("total", "totals", "total:", "subtotal", "grand total", "sum", "summe"))
_REMARK = re.compile(
    r"[#*†]|//|(notes?|notas?|obs|source|fuente|fonte|quelle|hinweis)\b.*[: ]|"
    r"((sub|grand )?totals?|sum|summe|gesamt|page \d+.*):?$",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Read:
    """A column that was read as a field."""

    heading: Heading
    field: Field
    cells: Column
    figures: Figures | None  # of a numeric field
    letter: str = ""

    @property
    def first_text(self) -> str:
        cells = _coded(self.cells)
        return text_of(cells.cells[cells.codes[0]])


@dataclass(frozen=True)
class Skipped:
    """A column that holds something and was not read."""

    name: str  # its heading, or its letter
    why: str
    cells: Coded
    asked: bool = False  # by the user
    superseded: bool = False  # by a column that is known to be the better one


@dataclass
class Table:
    """The rows under a header. Arrays and faults go by position in `rows`."""

    sheet: Sheet
    rows: Array  # row numbers, as the user sees them
    columns: list[Read] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    dropped: dict[int, list[Cell]] = field(default_factory=dict)  # rows passed over, by number
    kept: Array | None = None  # of `rows`, where a later step has passed over some
    overflowing: list[int] = field(default_factory=list)  # rows with more cells than the header
    readings: list[str] = field(default_factory=list)  # how each column was read
    notes: list[str] = field(default_factory=list)  # what was skipped or assumed
    questions: list[Question] = field(default_factory=list)
    _skips: set[str] = field(default_factory=set)

    @property
    def assumed(self) -> list[str]:
        """The notes that say more than `skipped` and `dropped` do."""
        return [note for note in self.notes if note not in self._skips]

    def skip(self, column: Skipped) -> None:
        self.skipped.append(column)
        if not column.asked:
            name = column.name if column.why == _NO_HEADING else f"'{column.name}'"
            self.notes.append(f"column {name} skipped: {column.why}")
            self._skips.add(self.notes[-1])

    def drop(self, positions: list[int], columns: list[Column], why: str) -> None:
        """Record the rows that are passed over; `why` follows the word "skipped"."""
        coded = list(map(_coded, columns))
        for position in positions:
            cells = [column.cells[column.codes[position]] for column in coded]
            if any(map(text_of, cells)):
                self.dropped[int(self.rows[position])] = cells
        self.notes.append(f"{name_rows(self.rows[positions].tolist())} skipped{why}")
        self._skips.add(self.notes[-1])

    def problem(self, position: int, column: Read, cause: object) -> Problem:
        place = f"row {self.rows[position]}, column '{column.heading.text}'"
        return self.sheet.problem(place, str(cause))


def read_table(
    sheet: Sheet,
    header: Header,
    vocabulary: Vocabulary,
    options: Options,
    *,
    every_row: bool = False,
) -> Table:
    """Read the rows below the header, without empty ones, remarks and repeats of the header."""
    headings = header.headings
    numeric = {i for i, heading in enumerate(headings) if heading.field and heading.field.numeric}
    quick = numeric - _grouped_speeds(sheet, header) if options.decimal != "," else set()
    columns = sheet.columns(header.end, quick)
    count = len(_codes(columns[0])) if columns else 0
    columns += [Coded(np.zeros(count, int), [""])] * (len(headings) - len(columns))
    numbers = np.arange(header.end, header.end + count) + 1
    table = Table(sheet, numbers if sheet.row_numbers is None else _numbers(sheet, numbers))
    filled = [_filled(column) for column in columns]
    keep = (
        np.ones(count, bool)
        if every_row
        else _data_rows(table, header, columns, filled, vocabulary)
    )
    if not keep.all():
        table.rows = table.rows[keep]
        columns, filled = [_take(c, keep) for c in columns], [rows[keep] for rows in filled]
    if sheet.separator and len(columns) > len(headings):
        table.overflowing = np.flatnonzero(np.any(filled[len(headings) :], axis=0)).tolist()
    marks = {index: _marks(columns[index], headings[index]) for index in numeric}
    everywhere = set().union(*marks.values()) or ({"."} if sheet.point_is_decimal else set())
    proven = any(marks.values())
    best = {h.field.name: h.rank for h in sorted(headings, key=lambda h: h.rank) if h.field}
    for index, column in enumerate(columns):
        heading = headings[index] if index < len(headings) else Heading("")
        if heading.field and (heading.rank == best[heading.field.name] or heading.adds):
            seen = marks.get(index) or everywhere
            decimal = options.decimal or (next(iter(seen)) if len(seen) == 1 else "")
            if index in numeric and not (proven or options.decimal) and _has_comma(column):
                decimal = ""  # a comma-separated file may still quote decimal commas
            cells = column
            if heading.field.numeric:
                cells = in_first_unit(heading, column)
                given = _with_given_unit(table, heading, vocabulary, options)
                heading = (
                    _unless_stored_as_share(table, heading, column) if given is heading else given
                )
            _read_column(table, heading, cells, decimal, letter(index))
            least = range_minimum(heading, column, vocabulary)
            if least and least[0].field and least[0].field.name not in best:
                _read_column(table, *least, decimal)
        elif filled[index].any():
            table.skip(_skipped(heading, letter(index), _coded(column), best, vocabulary))
    return table


def _grouped_speeds(sheet: Sheet, header: Header) -> set[int]:
    """The columns of a large file in which 2.900 rpm would be taken for 2.9."""
    return {
        index
        for index, heading in enumerate(header.headings if sheet.bulk else [])
        if heading.field and heading.field.kinds[0] == "speed"
        for row in sheet.rows[header.end :]
        if re.fullmatch(r"\d\d?[.,]\d{3}", str(row[index : index + 1] and row[index]))
    }


def _coded(column: Column) -> Coded:
    if isinstance(column, Coded):
        return column
    numbers, codes = np.unique(column, return_inverse=True)
    return Coded(codes, ["" if math.isnan(number) else number for number in numbers.tolist()])


def _numbers(sheet: Sheet, numbers: Array) -> Array:
    return np.take(np.asarray(sheet.row_numbers, dtype=int), numbers - 1)


def _codes(column: Column) -> Array:
    return column.codes if isinstance(column, Coded) else column


def _take(column: Column, keep: Array) -> Column:
    if not isinstance(column, Coded):
        return column[keep]
    used, codes = np.unique(column.codes[keep], return_inverse=True)
    return Coded(codes, [column.cells[code] for code in used])


def _where(column: Coded, flags: list[bool]) -> Array:
    return np.take(np.array(flags, dtype=bool), column.codes)


def _filled(column: Column) -> Array:
    if isinstance(column, Coded):
        return ~column.among(frozenset(("",)))
    return np.asarray(~np.isnan(column))


def _marks(column: Column, heading: Heading) -> set[str]:
    if not isinstance(column, Coded):
        return set()
    marks = marks_in(column.cells)
    if not marks and heading.field and heading.field.kinds[0] == "speed":
        # A speed of 2,850 shows that the comma parts thousands.
        return {"." for cell in column.cells if re.match(r"[1-9],\d{3}\b", str(cell))}
    return marks


def _has_comma(column: Column) -> bool:
    return isinstance(column, Coded) and any("," in str(cell) for cell in column.cells)


def _data_rows(
    table: Table, header: Header, columns: list[Column], filled: list[Array], vocabulary: Vocabulary
) -> Array:
    numeric = [i for i, h in enumerate(header.headings) if h.field and h.field.numeric]
    keep: Array = np.any(filled, axis=0)
    has_figure = np.zeros(len(keep), bool)
    for index in numeric:
        column = columns[index]
        if isinstance(column, Coded):
            has_figure |= _where(column, [starts_as_number(cell) for cell in column.cells])
        else:
            has_figure |= filled[index]
    above = table.sheet.rows[header.start : header.end]
    first = columns[0]
    doubtful = keep & ~has_figure
    if isinstance(first, Coded):
        doubtful |= first.among(_TOTALS)
    remarks = []
    for position in np.flatnonzero(doubtful).tolist():
        cells = [c.cells[c.codes[position]] if isinstance(c, Coded) else "" for c in columns]
        texts = [text for text in map(text_of, cells) if text]
        repeats = any(texts == [text for text in map(text_of, row) if text] for row in above)
        if not texts or repeats or not re.search(r"\w", "".join(texts)):
            keep[position] = False
        elif _REMARK.match(texts[0]):
            keep[position] = False
            remarks.append(position)
        else:
            for index in numeric:
                _refuse_new_unit(table, position, header.headings[index], cells[index], vocabulary)
    if remarks:
        table.drop(remarks, columns, " as remarks or totals")
    return keep


def _refuse_new_unit(
    table: Table, position: int, heading: Heading, cell: Cell, vocabulary: Vocabulary
) -> None:
    """The figures below a second header would be read in the units of the first."""
    if not (heading.field and heading.unit and len(text := text_of(cell)) > 1):
        return
    again = vocabulary.read(text)
    again = (
        again if again.field else vocabulary.read(f"{heading.field.name} [{text.strip('[]()')}]")
    )
    if again.unit and (again.field, again.unit.scale) != (heading.field, heading.unit.scale):
        place = f"row {table.rows[position]}, column '{heading.text}'"
        cause = f"changes to '{text}' part of the way down; put each table on a sheet of its own"
        raise InputError(table.sheet.problem(place, cause))


def name_rows(rows: list[int]) -> str:
    """Write "row 4" or "rows 4, 9, 12", cut short where there are many."""
    rows = list(dict.fromkeys(rows))
    more = f" and {len(rows) - 6} more" if len(rows) > 6 else ""
    return f"row{'s' * (len(rows) > 1)} {', '.join(map(str, rows[:6]))}{more}"


def _skipped(
    heading: Heading, place: str, cells: Coded, best: dict[str, int], vocabulary: Vocabulary
) -> Skipped:
    if heading.rank == CHOSEN and not heading.field:
        return Skipped(heading.text or place, heading.fault or "as asked", cells, asked=True)
    if not heading.text:
        return Skipped(place, _NO_HEADING, cells)
    if heading.field:
        name = heading.field.name
        better = best[name] >= _PREFERRED
        return Skipped(heading.text, f"another gives {name}", cells, superseded=better)
    why = heading.fault or f"not a known column{vocabulary.suggest(heading.text)}"
    return Skipped(heading.text, why, cells)


def _read_column(
    table: Table, heading: Heading, column: Column, decimal: str, place: str = ""
) -> None:
    of = heading.field
    assert of
    figures = None
    if of.numeric:
        if heading.unit is None and not heading.fault and of.name.endswith("efficiency"):
            heading = replace(heading, unit=_share_unit(table, heading, column, decimal))
        figures = read_figures(column, of, heading.unit, decimal)
        lacking = any(isinstance(fault, MissingUnit) for fault in figures.faults.values())
        if (lacking and np.isnan(figures.numbers).all()) or (heading.fault and heading.unit):
            problem = table.sheet.problem(
                f"column '{heading.text}'", heading.fault or "has no unit"
            )
            table.questions.append(Question("units", of.name, problem))
            figures = Figures(np.full(len(table.rows), np.nan), [None])
    table.columns.append(Read(heading, of, column, figures, place))
    units = " or ".join(unit.text for unit in figures.units if unit) if figures else ""
    table.readings.append(f"'{heading.text}' read as {of.name}{f' in {units}' if units else ''}")
    if heading.rank < 0:
        table.notes.append(f"column '{heading.text}' taken for a misspelling of {of.name}")


def _unless_stored_as_share(table: Table, heading: Heading, column: Column) -> Heading:
    """Small figures under "%" may be percentages that the workbook stores as shares of one."""
    if not (table.sheet.formats_unseen and heading.field and heading.unit):
        return heading
    cells = column.cells if isinstance(column, Coded) else column.tolist()
    stored = [cell for cell in cells if isinstance(cell, float) and cell > 0]
    if (
        heading.unit.kind != "fraction"
        or heading.unit.scale != 0.01
        or not 0 < max(stored, default=0) <= 1
    ):
        return heading
    if heading.field.name.endswith("efficiency"):
        return replace(heading, unit=None)  # no pump is under 1 %, so its figures tell
    fault = "may hold 4 % as 0.04; save the file as xlsx, or confirm that its unit is %"
    return replace(heading, fault=fault)


def _with_given_unit(
    table: Table, heading: Heading, vocabulary: Vocabulary, options: Options
) -> Heading:
    of = heading.field
    assert of
    given = [unit for name, unit in options.units.items() if same_name(name, heading.text)]
    given += [unit for name, unit in options.units.items() if vocabulary.read(name).field == of]
    if not given:
        return heading
    try:
        unit = of.unit(given[0])
    except UnitError as error:
        problem = table.sheet.problem(f"column '{heading.text}'", str(error))
        table.questions.append(Question("units", of.name, problem))
        return heading
    if heading.unit and heading.unit.to_si(1.0) != unit.to_si(1.0):
        table.notes.append(
            f"column '{heading.text}' read in {unit.text}, as asked; "
            f"the file says {heading.unit.text}"
        )
    return replace(heading, unit=unit, fault="")


def _share_unit(table: Table, heading: Heading, column: Column, decimal: str) -> Unit | None:
    """An efficiency needs no unit: above 1 it can only be percent, and no pump is below 1 %."""
    assert heading.field
    share = Unit("-", "fraction", 1.0)
    bare = dict(read_figures(column, heading.field, share, decimal).by_unit()).get(share)
    if bare is None or np.isnan(bare).all():
        return None
    percent = np.nanmax(bare) > 1
    table.notes.append(
        f"column '{heading.text}' has no unit; its figures can only be "
        + ("percent" if percent else "fractions of one")
    )
    return heading.field.unit("%") if percent else share
