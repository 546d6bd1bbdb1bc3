"""Turn a table into catalog rows."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

import numpy as np

from selector.catalog.columns import KEYS, LISTS, PASCALS_PER_METRE, TEXTS, VOCABULARY, is_limit
from selector.catalog.filling import fill_from_above
from selector.catalog.rows import Fault, Rows, categorical
from selector.errors import Problem
from selector.hydraulics.roots import Array
from selector.tables.cells import Coded, last_where
from selector.tables.figures import MissingUnit
from selector.tables.headers import same_name
from selector.tables.numbers import AmbiguousNumber
from selector.tables.options import Question, Unclear
from selector.tables.records import OVERFLOW, read_flag
from selector.tables.table import Read, Skipped, Table, name_rows
from selector.units import CONVENTIONAL_WATER_DENSITY, GRAVITY, Unit

_EITHER_FREQUENCY = re.compile(r"50 ?(hz)? ?[/-] ?60 ?(hz)?", re.IGNORECASE)
_SPANNING = ("maker", "type")
SAME_FIGURE = 0.1  # two columns in different units, each rounded by the maker
_CLEARLY_UNREAD = 3  # cells, where no other in the column can be read


def rows_of(table: Table, *, every_row: bool = False, spans: Sequence[str] = _SPANNING) -> Rows:
    """Convert a table, adding to its notes. What concerns more than one cell is refused.

    The columns in `spans` may be written once over several models.
    """
    count = len(table.rows)
    origin = {"file": table.sheet.label, "document": table.sheet.file}
    everywhere = np.zeros(count, np.int8)
    rows = Rows(table.rows, {}, {n: categorical(everywhere, [text]) for n, text in origin.items()})
    problems = [table.sheet.problem(f"row {table.rows[p]}", OVERFLOW) for p in table.overflowing]
    seen: dict[str, Read] = {}
    for column in table.columns:
        first = seen.setdefault(column.field.name, column)
        if column.figures is None:
            _add_text(rows, table, column, first, problems)
        else:
            _add_numbers(rows, table, column, first)
            _add_faults(rows, table, column, problems)
    if problems or table.questions:
        raise Unclear.asking(table.questions, *problems)
    if every_row:
        return rows
    _name_ratings(rows, table)
    _note_head_against_pressure(rows, table)
    rows = _without_strays(rows, table)
    fill_from_above(rows, table, spans)
    if "impeller" in rows.numbers and (none := rows.numbers["impeller"] == 0).any():
        rows.numbers["impeller"] = np.where(none, np.nan, rows.numbers["impeller"])
        table.notes.append("an impeller of 0 is read as blank: it holds for all impellers")
    return rows


def _name_ratings(rows: Rows, table: Table) -> None:
    """In a table of ratings, a plain `pressure` or `flow` is the most that it is rated for."""
    given = set(rows.numbers)
    names = []
    if "flow" not in given and given & {"max_flow", "displacement"}:
        names = ["pressure", "head", *(["speed"] if "displacement" in given else [])]
    elif given & {"max_pressure", "max_head"} and not given & {"head", "pressure"}:
        names = ["flow"]
    for name in names:
        if name in given and f"max_{name}" not in given:
            rows.numbers[f"max_{name}"] = rows.numbers.pop(name)
            rows.faults[:] = [
                replace(f, field=f"max_{name}") if f.field == name else f for f in rows.faults
            ]
            table.notes.append(f"{name} is read as max_{name}, since the table has no curves")


def _note_head_against_pressure(rows: Rows, table: Table) -> None:
    if {"head", "pressure"} <= rows.numbers.keys():
        head, other = rows.numbers["head"], rows.numbers["pressure"] / PASCALS_PER_METRE
        apart = np.abs(head - other) > SAME_FIGURE * np.fmax.reduce(head, initial=0)
        if apart.any():
            table.notes.append(
                f"head and pressure disagree in {name_rows(table.rows[apart].tolist())}; a "
                "rotodynamic pump goes by the head, and a displacement pump by the pressure"
            )


def _ask_which(table: Table, column: Read, first: Read) -> None:
    cause = f"gives {column.field.name}, and so does '{first.heading.text}'; keep one"
    problem = table.sheet.problem(f"column '{column.heading.text}'", cause)
    # An answer under a heading that comes twice would hold for both columns.
    twice = same_name(column.heading.text, first.heading.text) and column.letter
    before = [each.field.name for each in takewhile(lambda c: c is not column, table.columns)]
    example = ""
    if column.field.name == "flow" and before[-1] in ("efficiency", "power", "npshr"):
        example = f"{before[-1]} flow"
        problem = replace(problem, cause=f"{cause}, or say that {before[-1]} goes by it")
    table.questions.append(Question("columns", twice or column.heading.text, problem, example))


def _add_text(rows: Rows, table: Table, column: Read, first: Read, problems: list[Problem]) -> None:
    assert isinstance(column.cells, Coded)
    name, codes = column.field.name, column.cells.codes
    texts = column.cells.texts()
    if name in ("generic", "action"):
        read, allowed = (
            (read_flag, "yes or no") if name == "generic" else (_action, "single or double")
        )
        for code, text in enumerate(texts):
            texts[code] = read(text) or ""
            if text and not texts[code]:
                cause = f"'{text[:60]}' should be {allowed}"
                problems.append(table.problem(int(np.argmax(codes == code)), column, cause))
    if part := column.heading.adds:
        texts = [text and f"{part}: {text}" for text in texts]
    values = categorical(codes, texts)
    # Standard beside Approvals, or one part's material beside another's
    if first is not column and (name in (*LISTS, "seal") or part or first.heading.adds):
        both = zip(rows.texts[name], values, strict=True)
        joined = ["; ".join(dict.fromkeys(filter(None, pair))) for pair in both]
        values = categorical(np.arange(len(joined)), joined)
    elif first is not column and list(values) != list(rows.texts[name]):
        _ask_which(table, column, first)
    rows.texts[name] = values


def _action(text: str) -> str | None:
    found = re.fullmatch(r"(single|double)([ _-]act(ing|ion))?", text.lower())
    return found[1] if found else None


def to_si(name: str, unit: Unit | None, numbers: Array) -> tuple[str, Array]:
    """Convert numbers, and say under which name they are held."""
    if unit is None:
        return name, numbers
    values, wanted = unit.to_si(numbers), VOCABULARY.fields[name].kinds[0]
    if unit.kind == wanted:
        return name, values
    if name == "max_viscosity":
        return "max_dynamic_viscosity", values
    if name == "viscosity":
        return name, values / CONVENTIONAL_WATER_DENSITY
    if wanted == "pressure":
        return name, values * PASCALS_PER_METRE
    # A head in metres of water column is that many metres.
    column_of_water = CONVENTIONAL_WATER_DENSITY * GRAVITY
    return name, values / (column_of_water if unit.water_column else PASCALS_PER_METRE)


def _add_numbers(rows: Rows, table: Table, column: Read, first: Read) -> None:
    assert column.figures
    for unit, numbers in column.figures.by_unit():
        name, values = to_si(column.field.name, unit, numbers)
        if unit and name == "viscosity" and unit.kind != name:
            table.notes.append(f"viscosity in {unit.text} is converted at 1000 kg/m3")
        if unit and name in (*KEYS[:2], "max_speed", "min_speed"):
            # Both are "per second", but a drive's 50 Hz is not a shaft's 3000 rpm.
            in_hertz = unit.text.lower() == "hz"
            if in_hertz != (name == "frequency"):
                cause = f"is in {unit.text}; a speed is in rpm and a mains frequency in Hz"
                problem = table.sheet.problem(f"column '{column.heading.text}'", cause)
                table.questions.append(Question("columns", column.heading.text, problem))
        earlier = rows.numbers.get(name)
        if earlier is not None:
            both = ~np.isnan(earlier + values)
            same_unit = first.heading.unit == column.heading.unit
            tolerance = 0.0 if same_unit else SAME_FIGURE
            apart = np.abs(earlier - values)[both] > tolerance * np.abs(earlier[both])
            if apart.sum() > (0 if same_unit else len(apart) // 4):
                _ask_which(table, column, first)
            elif apart.any():
                where = name_rows(table.rows[both][apart].tolist())
                table.notes.append(
                    f"'{column.heading.text}' disagrees with '{first.heading.text}' in {where}; "
                    f"'{first.heading.text}' is used"
                )
            values = np.where(np.isnan(earlier), values, earlier)
        rows.numbers[name] = values


def _add_faults(rows: Rows, table: Table, column: Read, problems: list[Problem]) -> None:
    assert column.figures
    name, faults = column.field.name, column.figures.faults
    if name == "frequency" and isinstance(cells := column.cells, Coded):
        either = [bool(_EITHER_FREQUENCY.fullmatch(str(cell))) for cell in cells.cells]
        faults = {p: fault for p, fault in faults.items() if not either[cells.codes[p]]}
    unclear = [p for p, fault in faults.items() if isinstance(fault, AmbiguousNumber)]
    if unclear:
        problem = table.problem(unclear[0], column, faults[unclear[0]])
        table.questions.append(Question("decimal", "", problem))
    elif unitless := [p for p, fault in faults.items() if isinstance(fault, MissingUnit)]:
        problem = table.problem(unitless[0], column, "has no unit, though other cells have one")
        table.questions.append(Question("units", name, problem))
    elif len(faults) >= _CLEARLY_UNREAD and np.isnan(column.figures.numbers).all():
        position, fault = next(iter(faults.items()))
        problem = table.problem(position, column, f"{fault}, and no cell of the column can be read")
        if name in KEYS or is_limit(name) or name in ("flow", "head", "pressure"):
            table.questions.append(Question("columns", column.heading.text, problem))
        else:
            assert isinstance(column.cells, Coded)
            table.skip(Skipped(column.heading.text, str(fault), column.cells))
    else:
        for position, fault in faults.items():
            assert isinstance(column.cells, Coded)
            text = str(column.cells.cells[column.cells.codes[position]])
            rows.faults.append(Fault(position, name, str(fault), text, column.heading.text))


def _without_strays(rows: Rows, table: Table) -> Rows:
    """Drop titles and footnotes: rows with no figure, of a model that has none anywhere."""
    has_figure = np.zeros(len(rows), bool)
    for values in rows.numbers.values():
        has_figure |= ~np.isnan(values)
    for column in table.skipped:
        if not (column.asked or VOCABULARY.read(column.name).field) and (
            hint := VOCABULARY.suggest(column.name)
        ):
            filled = ~column.cells.among(frozenset(("",)))
            starts = np.diff(rows.text("model").codes[filled], prepend=-1) != 0
            message = f"column '{column.name}' is not read{hint}"
            rows.faults.extend(
                Fault(p, "", message) for p in np.flatnonzero(filled)[starts].tolist()
            )
    if has_figure.all():
        return rows
    named = rows.text("model").codes
    # A sentence is a footnote, even where rows follow it that leave their model blank.
    wordy = np.array([text.count(" ") > 4 for text in rows.text("model").categories])[named]
    typed = rows.text("type").codes > 0
    models = named[last_where((named > 0) & (has_figure | typed | ~wordy))]
    lone_text = ~has_figure & (named == 0) & ~typed
    for name in TEXTS[3:]:
        lone_text &= rows.text(name).codes == 0
    faults = np.bincount([f.position for f in rows.faults if f.field], minlength=len(rows))
    keep = np.isin(models, models[has_figure]) & (has_figure | typed | ~wordy)
    keep = (keep & ~lone_text) | (faults > 1) | (typed & (named > 0) & (faults > 0))
    if not keep.all():
        columns = [*(c.cells for c in table.columns), *(c.cells for c in table.skipped)]
        table.drop(np.flatnonzero(~keep).tolist(), columns, ": no figures")
        table.kept = keep
    return rows.take(keep)
