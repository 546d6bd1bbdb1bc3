"""Read tidy catalogs from files or from bytes."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np

from selector.catalog.accounting import account, bounds_of
from selector.catalog.building import build_store
from selector.catalog.columns import FIGURES, MEASURES, VOCABULARY
from selector.catalog.converting import rows_of
from selector.catalog.headings import flow_of
from selector.catalog.rows import Rows, with_one_spelling
from selector.catalog.statements import (
    Statement,
    dropped_rows,
    line_of,
    models_of,
    skipped_columns,
    statements_of,
)
from selector.catalog.store import CatalogRules, Finding, Store
from selector.display import Display
from selector.errors import InputError, Problem
from selector.files import fingerprint
from selector.tables.cells import Sheet
from selector.tables.files import read_sheets
from selector.tables.headers import Header, find_header
from selector.tables.options import Options, Question, Unclear
from selector.tables.table import Table, read_table

_USE_IMPORT = "for other layouts, or to supply what is missing, use `pump-selector catalog import`"
_REMEDIES = {
    "decimal": "write it without a thousands mark, or use `catalog import --decimal`",
    "columns": "rename or remove the column, or use `catalog import`",
}


@dataclass(frozen=True)
class Source:
    """A file that a catalog was read from."""

    path: str
    fingerprint: str


@dataclass(frozen=True, eq=False)
class Catalog:
    """Catalog rows as read. What they mean depends on the rules, which know the pump types."""

    sources: list[Source]
    notes: list[str]  # what was skipped or assumed
    rows: Rows
    units: dict[str, str]  # kind of quantity -> the unit that the files use
    warnings: tuple[str, ...] = ()  # of pumps that may be missing
    _built: list[tuple[CatalogRules, Store, list[Finding]]] = field(
        default_factory=list, repr=False
    )

    @classmethod
    def of(
        cls, sources: list[Source], notes: list[str], rows: Rows, units: dict[str, str]
    ) -> "Catalog":
        """A catalog in which each maker and model has one spelling."""
        rows, merged = with_one_spelling(rows)
        return cls(sources, [*notes, *merged], rows, units)

    @classmethod
    def combine(cls, catalogs: Iterable["Catalog"]) -> "Catalog":
        """Join catalogs. One with the same content as an earlier one is left out."""
        distinct: dict[tuple[str, ...], Catalog] = {}
        for catalog in catalogs:
            distinct.setdefault(tuple(source.fingerprint for source in catalog.sources), catalog)
        parts = list(distinct.values())
        if not parts:
            raise InputError(Problem("", "", "no catalog is given"))
        if len(parts) == 1:
            return parts[0]
        joined = cls.of(
            [source for part in parts for source in part.sources],
            [note for part in parts for note in part.notes],
            Rows.join([part.rows for part in parts]),
            {kind: unit for part in reversed(parts) for kind, unit in part.units.items()},
        )
        return replace(joined, warnings=tuple(text for part in parts for text in part.warnings))

    @property
    def display(self) -> Display:
        """Shows figures in the units of the files."""
        return Display("si", self.units)

    def store(self, rules: CatalogRules) -> Store:
        """The candidates as arrays, without the data that the checks set aside."""
        return self._build(rules)[0]

    def findings(self, rules: CatalogRules) -> list[Finding]:
        """What the data checks found, in order of candidate, errors first."""
        return list(self._build(rules)[1])

    def _build(self, rules: CatalogRules) -> tuple[Store, list[Finding]]:
        for known, store, findings in self._built:
            if known == rules:
                return store, findings
        store, findings = build_store(self.rows, rules, self.display)
        self._built[:] = [(rules, store, findings), *self._built[:1]]
        return store, findings


def catalog_from_bytes(content: bytes, name: str, encoding: str = "") -> Catalog:
    """Read one file's content. The name is only shown, never opened."""
    parts, tables, notes, errors, limits = [], [], [], [], []
    statements: list[Statement] = []
    for sheet in without_enquiry(read_sheets(content, name, encoding)):
        notes += [f"{name}: {what} skipped" for what in sheet.left_out]
        header = find_header(sheet, VOCABULARY, Options())
        if header is None or not header.names & {*MEASURES, "model", "max_flow"}:
            notes.append(f"{sheet.label}: skipped, as it has no catalog header")
            statements += filter(bounds_of, statements_of(sheet))
            continue
        try:
            table, rows = _read_sheet(sheet, header)
        except InputError as error:
            errors.append(error)
            continue
        tables.append(table)
        parts.append(rows)
        statements += _beside_table(header, table, rows)
        limits += [column for column in skipped_columns(table, rows) if column.limit]
        notes += [f"{sheet.label}: {note}" for note in (*sheet.notes, *table.notes)]
    if errors:
        raise Unclear.joining(errors)
    if not parts:
        cause = f"has no header row with columns such as model, type, flow and head; {_USE_IMPORT}"
        raise InputError(Problem(name, "", cause))
    if not any(map(len, parts)):
        raise InputError(Problem(name, "", "has no pumps: there are no figures below its header"))
    sources = [Source(name, fingerprint(content))]
    accounted = account(Rows.join(parts), statements, limits)
    notes += [f"{name}: {line}" for lines in accounted.readings.values() for line in lines]
    return Catalog.of(sources, notes, accounted.rows, units_of(tables))


def is_enquiry(sheets: list[Sheet]) -> bool:
    """A maker returns our enquiry with its first sheet, which is the duty and no pump's data."""
    if len(sheets) < 2 or sheets[0].name != "Enquiry":
        return False
    header = find_header(sheets[0], VOCABULARY, Options())
    return header is None or "model" not in header.names


def without_enquiry(sheets: list[Sheet]) -> list[Sheet]:
    return sheets[1:] if is_enquiry(sheets) else sheets


def _read_sheet(sheet: Sheet, header: Header) -> tuple[Table, Rows]:
    table = read_table(sheet, header, VOCABULARY, Options())
    questions = [
        Question("set", name, sheet.problem("", f"has no '{name}' column; {_USE_IMPORT}"))
        for name in ("model", "type")
        if name not in header.names
    ]
    problems = [
        sheet.problem(f"column '{h.text}'", f"gives {own[0]} flows of its own; {_USE_IMPORT}")
        for h in header.headings
        if not h.field and (own := flow_of(h.text)) and own[0] in header.names
    ]
    if not describes_pumps(header.names):
        unknown = [h.text for h in header.headings if h.text and not h.field]
        hints = "".join(
            f" ('{t}'{VOCABULARY.suggest(t)})" for t in unknown if VOCABULARY.suggest(t)
        )
        cause = f"has neither flow with head or pressure, nor max_flow{hints}; {_USE_IMPORT}"
        # A table of prices or limits alone may add to the curves in another.
        adds_figures = "model" in header.names and header.names & set(FIGURES) - set(MEASURES)
        if header.names & set(MEASURES) or not adds_figures:
            problems.append(sheet.problem("", cause))
        else:
            questions = []
    try:
        rows = rows_of(table).with_variants_named()
    except Unclear as error:
        asked = {question.problem for question in error.questions}
        questions += map(_with_remedy, error.questions)
        problems += [problem for problem in error.problems if problem not in asked]
    else:
        nameless = np.flatnonzero(rows.text("model").codes == 0)
        if nameless.size and "model" in header.names:
            problems.append(sheet.problem(f"row {rows.row_numbers[nameless[0]]}", "has no model"))
    if questions or problems:
        raise Unclear.asking(questions, *problems)
    return table, rows


def _beside_table(header: Header, table: Table, rows: Rows) -> list[Statement]:
    """The titles and footnotes of a table that state a limit."""
    sheet = table.sheet
    models = tuple(models_of(rows)) if header.start else ()
    titles = [
        Statement(sheet.at(f"row {sheet.number_of(index)}"), line_of(row, sheet), models)
        for index, row in enumerate(sheet.rows[: header.start])
    ]
    for title in titles:
        key, colon, _ = title.text.partition(":")
        if colon and (of := VOCABULARY.read(key).field) and of.numeric and not bounds_of(title):
            table.notes.append(
                f"the line '{title.text}' above the header is not read; `catalog import` reads "
                "such lines"
            )
    return list(filter(bounds_of, [*titles, *dropped_rows(table, rows)]))


def describes_pumps(names: set[str]) -> bool:
    """Whether these columns can say how much a pump delivers."""
    ratings = {"max_flow", "max_head", "displacement", "bore", "gear_width", "eccentricity"}
    against = {"head", "pressure", "max_pressure"}
    return bool(names & ratings or ("flow" in names and names & against))


def _with_remedy(question: Question) -> Question:
    problem = question.problem
    remedy = _REMEDIES.get(question.key) or (
        f"write its unit in the heading, as in '{question.name} [{usual_unit(question.name)}]'"
    )
    return Question(
        question.key, question.name, replace(problem, cause=f"{problem.cause}; {remedy}")
    )


def usual_unit(name: str) -> str:
    """The metric unit in which a column is most often given, to use as an example."""
    return Display().unit(VOCABULARY.fields[name].kinds[0]).replace("³", "3")


def units_of(tables: list[Table]) -> dict[str, str]:
    """The unit that these tables use for each kind of quantity."""
    units: dict[str, str] = {}
    for table in tables:
        # In the order of the fields, so that flow sets the unit before max_flow does.
        for column in sorted(
            table.columns, key=lambda c: list(VOCABULARY.fields).index(c.field.name)
        ):
            unit = column.heading.unit
            own_spelling = unit and ("_" in unit.text or "/100" in unit.text)
            if unit and unit.kind == column.field.kinds[0] != "fraction" and not own_spelling:
                units.setdefault(unit.kind, unit.text)
    units.pop("speed", None)
    return units
