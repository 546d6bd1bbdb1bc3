"""Import makers' files, in four steps: extract, interpret, account and validate."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PureWindowsPath

import numpy as np

from selector.catalog.accounting import account
from selector.catalog.candidates import known_types
from selector.catalog.columns import VOCABULARY
from selector.catalog.export import as_csv, as_workbook, tidy_table
from selector.catalog.headings import flow_of
from selector.catalog.names import name_key
from selector.catalog.rows import Rows, with_one_spelling
from selector.catalog.statements import LeftOut, models_of
from selector.catalog.store import CatalogRules
from selector.catalog.tidy_files import Catalog, Source, describes_pumps, units_of, usual_unit
from selector.errors import InputError, Problem, nearest
from selector.files import PathLike, fingerprint
from selector.importers.contours import resolve_contours
from selector.importers.documents.supplies import without_lower_supplies
from selector.importers.extraction import extract
from selector.importers.folders import catalog_files
from selector.importers.interpretation import Interpretation
from selector.importers.mapping import ImportMapping
from selector.importers.model import Extraction, Progress, Trace
from selector.importers.pump_types import resolve_types
from selector.importers.tables.draft import ACROSS, CELLS
from selector.importers.tables.long import WITH_QUANTITY
from selector.importers.tables.names import NamePattern
from selector.importers.tables.parts import Part
from selector.importers.validation import failed_proofs
from selector.tables.files import SUFFIXES, Upload, load
from selector.tables.headers import check_options, same_name
from selector.tables.options import Question, Unclear
from selector.units import Unit

ANY_HEADING = "HEADING"  # in a question, for a column that the user must find

_SUFFIXES = (*SUFFIXES, ".inp", ".dat")
_NO_TABLE = (
    "no table of pumps is found: it needs flow with head or pressure, or max_flow, or displacement"
)


@dataclass(frozen=True)
class Imported:
    """The outcome of an import. Without a catalog, `problems` says why, all at once.

    `questions` are those of the problems that an entry in the mapping would settle. Beside a
    catalog, they are about the pages of a document that it lacks.
    """

    catalog: Catalog | None
    readings: dict[str, list[str]]  # file or sheet -> its layout, and how each column was read
    notes: list[str]  # what was assumed
    questions: list[Question] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    units: dict[str, Unit] = field(default_factory=dict)  # by field, as in the files
    left_out: list[LeftOut] = field(default_factory=list)  # all that is not in the catalog
    traces: dict[str, list[Trace]] = field(default_factory=dict)  # the curves read, by PDF
    pages_to_trace: dict[str, list[int]] = field(default_factory=dict)  # pictures, by PDF
    enquiries: list[str] = field(default_factory=list)  # the files that are our own, filled in
    documents: dict[str, Extraction] = field(default_factory=dict)  # the files that have pages

    def tidy(self, suffix: str = ".csv") -> bytes:
        """The catalog as the content of a .csv or .xlsx file."""
        if self.catalog is None:
            raise InputError(*self.problems)
        table = tidy_table(self.catalog.rows, self.units)
        return as_workbook(table) if suffix.lower() == ".xlsx" else as_csv(table)


def files_to_import(
    paths: Sequence[PathLike], mapping: ImportMapping | None = None
) -> tuple[list[Path], list[str]]:
    """Files, and those in folders and their subfolders; and notes on what is passed over."""
    traced = {Path(tracing.file).name for tracing in mapping.pictures} if mapping else set()
    pictures = {Path(name).suffix.lower() for name in traced} - {".pdf"}
    found, notes = [], []
    for path in paths:
        files, own = catalog_files(path, (*_SUFFIXES, *sorted(pictures)), deep=True)
        notes += own
        found += [
            file
            for file in files
            if file.suffix.lower() not in pictures or file.name in traced or file == Path(path)
        ]
    return found, notes


def uploads_from(paths: Sequence[PathLike]) -> list[Upload]:
    """Read files, and the table files in folders and their subfolders."""
    return list(map(load, files_to_import(paths)[0]))


def import_catalog(
    uploads: Sequence[Upload],
    rules: CatalogRules,
    mapping: ImportMapping | None = None,
    progress: Progress | None = None,
) -> Imported:
    """Import `(content, name)` pairs. Names are only read as text: no file is ever opened.

    Bad input is returned in the result, not raised. Findings name the rows of the makers' files.
    `progress` is called with the name, the pages done and the pages of a PDF.
    """
    run = _Run(mapping or ImportMapping())
    try:
        catalog = run.catalog(uploads, rules, progress)
    except InputError as error:
        asked = error.questions if isinstance(error, Unclear) else ()
        questions = [_with_example(question) for question in asked]
        return replace(run.outcome(), questions=questions, problems=list(error.problems))
    columns = [column for part in run.parts for table in part.tables for column in table.columns]
    units = {
        column.field.name: unit
        for column in reversed(columns)
        for unit in reversed(column.figures.units if column.figures else [])
        if unit
    }
    still_open = [_with_example(question) for file in run.files for question in file.open]
    return replace(run.outcome(), catalog=catalog, units=run.units | units, questions=still_open)


def _with_example(question: Question) -> Question:
    examples = {"decimal": ".", "columns": "skip", "set": "VALUE"}
    example = usual_unit(question.name) if question.key == "units" else examples.get(question.key)
    return replace(question, example=question.example or example or "")


@dataclass
class _Run:
    mapping: ImportMapping
    files: list[Interpretation] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    left_out: list[LeftOut] | None = None  # once it is accounted for
    units: dict[str, Unit] = field(default_factory=dict)  # of the limits that were stated in lines

    @property
    def parts(self) -> list[Part]:
        return [part for file in self.files for part in file.parts]

    def outcome(self) -> Imported:
        left_out = self.left_out
        if left_out is None:
            left_out = [entry for file in self.files for entry in file.remainder()[1]]
        found = {file.name: file.extraction for file in self.files}
        return Imported(
            None,
            {label: lines for file in self.files for label, lines in file.readings.items()},
            list(dict.fromkeys(self.notes)),
            left_out=list({str(entry): entry for entry in left_out}.values()),
            traces={name: each.traces for name, each in found.items() if each.traces},
            pages_to_trace={n: e.pages_to_trace for n, e in found.items() if e.pages_to_trace},
            enquiries=[name for name, each in found.items() if each.enquiry],
            documents={name: each for name, each in found.items() if each.pages},
        )

    def catalog(
        self, uploads: Sequence[Upload], rules: CatalogRules, progress: Progress | None
    ) -> Catalog:
        self._check_mapping()
        self._read(uploads, rules, progress)
        self._check_names()
        rows, notes = resolve_contours(self._rows(uploads, rules))
        self.notes += notes
        rows = self._accounted(rows, rules)
        sources = [Source(name, fingerprint(content)) for content, name in uploads]
        tables = [table for part in self.parts for table in part.tables]
        so_far = self.outcome()
        notes = [*so_far.notes, *(f"left out: {entry}" for entry in so_far.left_out)]
        warnings = tuple(
            f"Not all of {file.name} was read, so pumps may be missing: {file.open[0].problem}"
            + f" (and {len(file.open) - 1} more)" * (len(file.open) > 1)
            for file in self.files
            if file.open
        )
        catalog = Catalog(sources, notes, rows, units_of(tables), warnings)
        if questions := failed_proofs(catalog, rules, self.mapping):
            raise Unclear.asking(questions)
        return catalog

    def _read(
        self, uploads: Sequence[Upload], rules: CatalogRules, progress: Progress | None
    ) -> None:
        short = [PureWindowsPath(name).name for _, name in uploads]
        for (content, name), cited in zip(uploads, short, strict=True):
            self.files.append(file := Interpretation(name, self.mapping))
            try:
                file.read(extract(content, name, self.mapping, rules.parameters, progress))
            except InputError as error:
                file.errors.append(error)
            if short.count(cited) > 1:  # each maker's folder may hold a datasheet.pdf
                cited = "/".join(PureWindowsPath(name).parts[-2:])
            for part in file.parts:
                part.rows.cite(cited, part.tables[0].sheet.page)
        self.errors = [error for file in self.files for error in file.errors]
        described = (part.rows for part in self.parts if describes_pumps(set(part.rows.numbers)))
        pumps = {name_key(model) for rows in described for model in models_of(rows)}
        for file in self.files:
            if pumps and not self.errors:
                file.drop_strangers(pumps)
            self.notes += file.notes

    def _accounted(self, rows: Rows, rules: CatalogRules) -> Rows:
        statements, left_out = [], []
        for file in self.files:
            said, passed_over = file.remainder()
            statements += said
            left_out += passed_over
            if file.extraction.page_texts:
                rows, slower = without_lower_supplies(rows, file.name, rules)
                left_out += slower
        accounted = account(rows, statements, left_out, self.mapping.columns_set_for)
        self.left_out, self.units = accounted.left_out, accounted.units
        readings = {file.name: file.readings for file in self.files}
        for location, lines in accounted.readings.items():
            label = ", ".join(filter(None, (location.file, location.part)))
            readings[location.file].setdefault(label, []).extend(lines)
        return accounted.rows

    def _rows(self, uploads: Sequence[Upload], rules: CatalogRules) -> Rows:
        columns = (column for part in self.parts for column in part.rows.numbers.items())
        names = {name for name, values in columns if not np.isnan(values).all()}
        if not self.errors and not describes_pumps(names):
            files = ", ".join(name for _, name in uploads[:3])
            if any(file.has_outline for file in self.files):
                cause = (
                    "has points that make no single curve; they may be the outline of a range, or "
                    "several curves that each need their impeller or model"
                )
                raise InputError(Problem(files, "", cause))
            cause = f"{_NO_TABLE}; say which columns those are"
            raise Unclear.asking(
                [Question("columns", ANY_HEADING, Problem(files, "", cause), "flow")]
            )
        for part in self.parts:
            if not part.rows.text("model").codes.all():
                problem = part.tables[0].sheet.problem("", "does not name the model of every row")
                question = Question("set", "model", problem, "NAME")
                if "flow" not in part.rows.numbers:  # each row is a size
                    question = Question("columns", ANY_HEADING, problem, "model")
                self.errors.append(Unclear.asking([question]))
        rows = Rows.join([part.rows for part in self.parts]) if self.parts else None
        unclear = any(isinstance(error, Unclear) for error in self.errors)  # else nothing was read
        typed = any(file.typed for file in self.files)
        try:
            if rows is not None:
                replaced = [word for part in self.parts for word in part.replaced_types]
                rows, merged = with_one_spelling(rows)
                self.notes += [*merged, *resolve_types(rows, self.mapping, rules, replaced)]
            elif unclear and not (typed or self.mapping.types or "type" in self.mapping.set):
                problem = Problem("", "", "the type of the pumps is not given", known_types(rules))
                raise Unclear.asking([Question("set", "type", problem, "end_suction")])
        except InputError as error:
            self.errors.append(error)
        if self.errors or rows is None:
            raise Unclear.joining(self.errors)
        return rows

    def _check_mapping(self) -> None:
        # A chart's curve may be given a name too: "head: AB 40".
        answers = ((name, new.partition(":")[0]) for name, new in self.mapping.columns.items())
        columns = {name: new for name, new in answers if not flow_of(new)}
        check_options(replace(self.mapping.options, columns=columns), WITH_QUANTITY)
        NamePattern(self.mapping.file_name, "file_name")
        NamePattern(self.mapping.series_name, "series_name")
        problems = [
            Problem("", "set", f"'{name}' is not a column{nearest(name, VOCABULARY.fields)}")
            for values in (self.mapping.set, *self.mapping.models.values())
            for name in values
            if not VOCABULARY.read(name).field
        ]
        problems += [
            Problem("", "columns", f"'{name}' should be a quantity such as flow, head or pressure")
            for name in (ACROSS, CELLS)
            if name in self.mapping.columns
            and not ((of := VOCABULARY.read(self.mapping.columns[name]).field) and of.numeric)
        ]
        if problems:
            raise InputError(*problems)

    def _check_names(self) -> None:
        """A reusable mapping may name columns that these files lack, but a slip must show."""
        loose = [name for name in self.mapping.units if not VOCABULARY.read(name).field]
        loose += [
            name
            for name in self.mapping.columns
            if name not in (ACROSS, CELLS) and not (name.isupper() and len(name) <= 2)
        ]
        seen = {text for file in self.files for text in file.seen} if loose else set()
        for name in loose:
            if name not in seen and not any(same_name(name, text) for text in seen):
                self.notes.append(f"no column is headed '{name}'{nearest(name, seen)}")
        models = (
            {name_key(m): m for f in self.files for m in f.models} if self.mapping.models else {}
        )
        for name in self.mapping.models:
            if name_key(self.mapping.renamed(name)) not in models and not self.errors:
                self.notes.append(f"no model is named '{name}'{nearest(name, models.values())}")
