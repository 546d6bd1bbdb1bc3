"""Read a table row by row, as pump lists need: clean text, and each row's own problems."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from selector.errors import InputError, Problem
from selector.files import PathLike
from selector.tables.cells import Coded, starts_as_number, text_of
from selector.tables.fields import Field, Vocabulary
from selector.tables.files import Upload, load, read_sheets
from selector.tables.headers import check_options, find_header, same_name
from selector.tables.numbers import AmbiguousNumber
from selector.tables.options import Options, Question, Unclear
from selector.tables.table import Read, Table, name_rows, read_table
from selector.vocabulary.words import folded

MOST_RECORDS = 100_000
OVERFLOW = "has more cells than the header; a number or a name may hold an unquoted separator"

_FLAGS = {
    **dict.fromkeys(("yes", "y", "true", "1", "x", "si", "sim", "ja", "wahr", "✓"), "yes"),
    **dict.fromkeys(("no", "n", "false", "0", "nao", "nein", "falsch", "falso"), "no"),
    **dict.fromkeys(("verdadero", "verdadeiro"), "yes"),
}


@dataclass(frozen=True)
class Record:
    """One row. `values` leaves out blank cells, and those that `problems` is about."""

    row: int  # as the user sees it
    sheet: str  # its name in a workbook
    values: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)


@dataclass(frozen=True)
class Records:
    """The rows of a file, with how each column was read and what was skipped or assumed."""

    file: str
    rows: list[Record]
    fields: list[str]  # the names of those that the file has
    readings: list[str]
    notes: list[str]


def read_records(
    source: PathLike | Upload,
    fields: Sequence[Field],
    *,
    units: Mapping[str, str] | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: str = "",
    encoding: str = "",
) -> Records:
    """Read a file, or `(content, name)`, as one record a row.

        fields = [
            Field("tag"),
            Field("flow", ("flow", "mass_flow")),
            Field("temperature", ("temperature",), synonyms=("T",)),
            Field("pumps.duty", ("number",)),
            Field("abrasive", ("flag",)),
        ]
        read_records("list.csv", fields, units={"Q": "m3/h"}, columns={"Service": "name"})

    A quantity comes as "12.5 m3/h", a number as "2", a flag as "yes" or "no", and text as it is.
    `units` goes by heading or field name. `columns` maps a heading or a column's letter to a field
    (with a unit if wanted: "flow [gpm]") or to "skip". `decimal` settles numbers such as 1,250.
    `encoding` is the code page of a text file that is not Unicode.
    A blank cell is never "as above", unless it is merged or holds a ditto mark.

    What is wrong with the file or a whole column raises InputError: `Unclear`, with `questions`,
    where an option would settle it. What is wrong with a cell is in its record's `problems`.
    """
    content, name = load(source)
    vocabulary, options = Vocabulary(fields), Options(units or {}, columns or {}, decimal)
    check_options(options, vocabulary)
    sheets = read_sheets(content, name, encoding)
    headers = [find_header(sheet, vocabulary, options) for sheet in sheets]
    fullest = max((header.names for header in headers if header), key=len, default=set())
    if not fullest:
        cause = f"has no header row naming columns such as {', '.join(list(vocabulary.fields)[:8])}"
        raise InputError(Problem(name, "", cause))
    tables = []
    notes = [f"{what} skipped" for sheet in sheets for what in sheet.left_out]
    for sheet, header in zip(sheets, headers, strict=True):
        if header and 2 * len(header.names & fullest) > len(fullest):
            tables.append(read_table(sheet, header, vocabulary, options))
        else:
            notes.append(f"sheet '{sheet.name}' skipped: it lacks the columns of the list")
    if sum(len(table.rows) for table in tables) > MOST_RECORDS:
        raise InputError(Problem(name, "", f"has more than the limit of {MOST_RECORDS:,} rows"))
    _refuse_unclear(tables, vocabulary, options, name)
    rows = [record for table in tables for record in _records(table)]
    if not rows:
        raise InputError(Problem(name, "", "has no rows below its header"))
    return Records(
        name,
        rows,
        list(dict.fromkeys(column.field.name for table in tables for column in table.columns)),
        list(dict.fromkeys(reading for table in tables for reading in table.readings)),
        list(dict.fromkeys([*notes, *(note for table in tables for note in table.notes)])),
    )


def _refuse_unclear(
    tables: list[Table], vocabulary: Vocabulary, options: Options, name: str
) -> None:
    questions = [question for table in tables for question in table.questions]
    for table in tables:
        seen: dict[str, Read] = {}
        for column in table.columns:
            first = seen.setdefault(column.field.name, column)
            if first is not column:
                cause = f"gives {column.field.name}, as '{first.heading.text}' does; skip one"
                problem = table.sheet.problem(f"column '{column.heading.text}'", cause)
                questions.append(Question("columns", column.heading.text, problem))
    read = [column for table in tables for column in table.columns]
    unused = [
        Problem(name, "", f"a unit is given for '{given}', but no such column is read")
        for given in options.units
        if not any(
            same_name(given, column.heading.text) or vocabulary.read(given).field == column.field
            for column in read
        )
    ]
    if questions or unused:
        raise Unclear.asking(questions, *unused)


def read_flag(text: str) -> str | None:
    """Return "yes" or "no" for the ways of writing them, else None."""
    return _FLAGS.get(folded(text))


def _records(table: Table) -> list[Record]:
    records = [Record(int(row), table.sheet.name) for row in table.rows]
    for position in table.overflowing:
        place = f"row {table.rows[position]}"
        records[position].problems.append(table.sheet.problem(place, OVERFLOW))
    for column in table.columns:
        for position, record in enumerate(records):
            text, fault = _value(column, position)
            if fault:
                record.problems.append(table.problem(position, column, fault))
            elif text:
                record.values[column.field.name] = text
    # A lone cell of text is a section title or a footnote; a lone short tag is a row left unfilled.
    numeric = {column.field.name for column in table.columns if column.figures}
    with_figure = {  # though it cannot be read, as where it lacks its unit
        int(table.rows[position])
        for column in table.columns
        if column.figures
        for position in column.figures.faults
        if not isinstance(cells := column.cells, Coded)
        or starts_as_number(cells.cells[cells.codes[position]])
    }
    remarks = {
        r.row for r in records if numeric.isdisjoint(r.values) and _is_remark(r)
    } - with_figure
    if remarks:
        table.notes.append(f"{name_rows(sorted(remarks))} skipped as titles or remarks")
    return [record for record in records if record.row not in remarks]


def _is_remark(record: Record) -> bool:
    if len(record.values) + len(record.problems) > 1:
        return False
    return not any(
        " " not in text and any(map(str.isdigit, text)) for text in record.values.values()
    )


def _value(column: Read, position: int) -> tuple[str, str]:
    """Return a cell's clean text, or what is wrong with it."""
    if column.figures is None:
        assert isinstance(column.cells, Coded)
        text = text_of(column.cells.cells[column.cells.codes[position]])
        if text and column.field.kinds[0] == "flag":
            flag = read_flag(text)
            return (flag, "") if flag else ("", f"'{text[:60]}' should be yes or no")
        return text, ""
    if fault := column.figures.faults.get(position):
        return "", f"{fault}; write one of those" if isinstance(fault, AmbiguousNumber) else str(
            fault
        )
    number, unit = float(column.figures.numbers[position]), column.figures.unit_at(position)
    if math.isnan(number):
        return "", ""
    if unit and unit.text == "-":
        return f"{number * 100:.12g} %", ""
    return f"{number:.12g} {unit.text if unit else ''}".rstrip(), ""
