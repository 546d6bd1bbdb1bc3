"""Read one file of an import, of whatever kind, into parts; and keep what is left over."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import PurePosixPath

from selector.catalog.columns import VOCABULARY
from selector.catalog.left_out import LeftOut, models_of
from selector.catalog.names import name_key
from selector.catalog.store import CatalogRules
from selector.catalog.tidy_files import describes_pumps, without_enquiry
from selector.errors import InputError, Problem
from selector.files import decode
from selector.importers.document import read_pdf
from selector.importers.epanet import is_epanet, read_epanet
from selector.importers.mapping import ImportMapping
from selector.importers.model import PdfReading
from selector.importers.pages.kinds import is_pdf
from selector.importers.tables.context import (
    Context,
    is_information,
    of_file,
    of_label,
    of_titles,
    split_blocks,
)
from selector.importers.tables.draft import Block, Reshaped
from selector.importers.tables.names import Label, NamePattern
from selector.importers.tables.parts import Part, is_useful, read_part, reshape
from selector.importers.tables.remainder import Taken, unplaced, unread_lines, whole_sheet
from selector.importers.tables.sections import split_sections
from selector.importers.tables.workbook import plan_sheets, scoped
from selector.importers.tracing.tidy_rows import traced_tables
from selector.tables.cells import Sheet, text_of
from selector.tables.files import read_sheets
from selector.tables.headers import Header
from selector.tables.options import Options, Question, Unclear

Progress = Callable[[str, int, int], None]  # the file, its pages done, and its pages


@dataclass
class FileReader:
    """What one file gives. `read` collects errors, so that all are reported at once."""

    name: str
    mapping: ImportMapping
    parts: list[Part] = field(default_factory=list)
    readings: dict[str, list[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    pdf: PdfReading | None = None
    typed: bool = False  # the file says what type its pumps are
    seen: set[str] = field(default_factory=set)  # the texts that may be headings
    _passed_over: list[tuple[Sheet, str]] = field(default_factory=list)
    _information: list[Sheet] = field(default_factory=list)

    def read(self, content: bytes, rules: CatalogRules, progress: Progress | None) -> None:
        try:
            context = of_file(self.name, NamePattern(self.mapping.file_name, "file_name"))
            if context is None:
                problem = Problem(
                    self.name, "", f"its name does not fit '{self.mapping.file_name}'"
                )
                raise Unclear.asking([Question("file_name", "", problem, "{maker}_{model}")])
            if traced := traced_tables(content, self.name, self.mapping.pictures):
                for page, sheet in traced:
                    own = page if is_pdf(content) else 0
                    self._read_chart(sheet, context, "traced on a picture", own)
            elif is_pdf(content):
                self._read_pdf(content, context, rules, progress)
            elif is_epanet(content):
                text = decode(content, self.name, self.mapping.encoding)
                reshaped, self.left_out = read_epanet(text, self.name)
                self._add(read_part(reshaped, Context(), self.mapping))
            else:
                self._read_sheets(read_sheets(content, self.name, self.mapping.encoding), context)
        except InputError as error:
            self.errors.append(error)
        self._close_accounts()

    @property
    def models(self) -> list[str]:
        return list(dict.fromkeys(model for part in self.parts for model in models_of(part.rows)))

    def _close_accounts(self) -> None:
        """List the sheets that gave no pump, now that it is known which pumps there are."""
        models = self.models
        for sheet, why in self._passed_over:
            self.left_out += whole_sheet(sheet, why, models)
        if self._information:
            taken = Taken([part.tables[1] for part in self.parts])
            for sheet in self._information:
                self.left_out += unread_lines(sheet, range(len(sheet.rows)), taken, models)
        for lost in self.pdf.left_out if self.pdf else ():
            owners = map(self.mapping.renamed, lost.models)
            own = [model for model in owners if model in models] or (models if lost.limit else [""])
            figures = dict.fromkeys(own, lost.what)
            limit = bool(lost.limit) and lost.limit not in self.mapping.set
            self.left_out.append(LeftOut(self.name, f"page {lost.page}", "", figures, limit))

    def _read_pdf(
        self, content: bytes, context: Context, rules: CatalogRules, progress: Progress | None
    ) -> None:
        mapping, told = self.mapping, partial(progress, self.name) if progress else None
        self.pdf = reading = read_pdf(
            content, self.name, rules.parameters, mapping.options, mapping.set,
            mapping.series_name, progress=told,
        )  # fmt: skip
        self.seen |= reading.answered
        self.notes += [f"{self.name}: {note}" for note in reading.notes]
        charted = any(table.from_chart for table in reading.tables)
        for table in reading.tables:
            where = f"the text of page {table.page}"
            around = context.under(of_label(Label(facts=table.facts), where))
            around = around.under(Context({n: context.facts[n] for n in context.told}))
            self.typed |= "type" in table.facts
            if table.from_chart:
                self._read_chart(table.sheet, around, "curves of a chart", table.page)
            else:
                before = len(self.errors)
                self._read_table(table.sheet, around, mapping.options, table.page)
                if charted and len(self.errors) > before:  # the charts are enough to go on with
                    problem = self.errors[before].problems[0]
                    why = ": ".join(filter(None, (problem.place, problem.cause)))
                    self._passed_over.append((table.sheet, why))
                    del self.errors[before:]
            if table.sheet.label in self.readings:
                self.readings[table.sheet.label] += table.readings
        if reading.questions:
            raise Unclear.asking(reading.questions)
        if not (self.parts or self.errors):
            cause = "has no chart or table of pumps that can be read"
            if reading.pages_to_trace:
                cause += (
                    f"; if page {reading.pages_to_trace[0]} has a picture of one, drop the file "
                    "on the page of `pump-selector serve` and trace its curves"
                )
            raise InputError(Problem(self.name, "", cause))

    def _read_chart(self, sheet: Sheet, context: Context, layout: str, page: int) -> None:
        """A chart comes as a tidy table, in the units of its own scales."""
        header = Header(0, 1, [VOCABULARY.read(text_of(cell)) for cell in sheet.rows[0]])
        mapping = self.mapping.model_copy(update={"columns": {}, "decimal": ""})
        stated = {
            heading.field.name for heading in header.headings if heading.field and heading.unit
        }
        units = {n: unit for n, unit in mapping.units.items() if n not in stated}
        try:
            reshaped = Reshaped(layout, sheet, header, 0, every_row=True)
            self._add(
                read_part(reshaped, context, mapping.model_copy(update={"units": units})), page
            )
        except InputError as error:
            self.errors.append(error)

    def _read_sheets(self, sheets: list[Sheet], context: Context) -> None:
        tables = []
        for sheet in without_enquiry(sheets):
            self.notes += [f"{sheet.label}: {note}" for note in sheet.notes]
            self.left_out += [LeftOut(self.name, what, "", {"": ""}) for what in sheet.left_out]
            if len(sheets) > 1 and is_information(sheet, self.mapping.options):
                self._information.append(sheet)
                self.seen.update(text_of(cell) for row in sheet.rows for cell in row)
                facts = of_titles(sheet.rows, self.mapping.options, names_pump=False)
                context = context.under(facts)
            else:
                tables.append(sheet)
        for plan in plan_sheets(tables, self.mapping.options, context.quantity):
            self.seen |= plan.answered
            if plan.label is None:
                self._passed_over.append((plan.sheet, plan.why))
                continue
            before = len(self.errors)
            around = context.under(of_label(plan.label, "the sheet's name"))
            self._read_table(plan.sheet, around, plan.options)
            if len(tables) > 1:
                self.errors[before:] = [scoped(e, plan, self.mapping) for e in self.errors[before:]]

    def _read_table(self, sheet: Sheet, context: Context, options: Options, page: int = 0) -> None:
        self.seen.update(cell for row in sheet.rows[:50] for cell in row if isinstance(cell, str))
        blocks = [sheet] if sheet.bulk else split_blocks(sheet)
        for block in blocks:
            try:
                context = self._read_block(block, context, options, page, several=len(blocks) > 1)
            except InputError as error:
                self.errors.append(error)

    def _read_block(
        self, sheet: Sheet, context: Context, options: Options, page: int, *, several: bool
    ) -> Context:
        """Read one table, and return the context that holds for the next in its sheet."""
        pattern = NamePattern(self.mapping.series_name, "series_name")
        reshaped = reshape(Block(sheet, options, pattern, context.quantity))
        if reshaped is None:
            self._passed_over.append((sheet, "no table is found in it"))
            return context
        titles = of_titles(sheet.rows[: reshaped.titles], options, names_pump=several)
        own = context.under(titles)
        if sections := split_sections(sheet, reshaped, options):
            for section in sections:
                title = section.rows[: section.number_of(0) != sheet.number_of(0)]
                nearest = of_titles(title, options, names_pump=True)
                if found := reshape(Block(section, options, pattern, context.quantity)):
                    named = replace(nearest, fallback_model=None)
                    self._read_part(section, found, own.under(named), options, page)
                else:
                    self._passed_over.append((section, "no table is found in it"))
        else:
            self._read_part(sheet, reshaped, own, options, page)
        lasting = {name: fact for name, fact in titles.facts.items() if name in ("maker", "type")}
        return context.under(Context(lasting, titles.units))

    def _read_part(
        self, sheet: Sheet, reshaped: Reshaped, context: Context, options: Options, page: int
    ) -> None:
        self.typed |= "type" in {*reshaped.header.names, *context.facts}
        self.seen.update(heading.text for heading in reshaped.header.headings)
        part = read_part(reshaped, context, self.mapping)
        if is_useful(part):
            lost = unplaced(sheet, reshaped, part.tables, models_of(part.rows))
            self._add(replace(part, left_out=[*part.left_out, *lost], sheet=sheet), page)
        else:
            self._passed_over.append((sheet, "it has no points or ratings"))
            self.notes += [f"{sheet.label}: {note}" for note in part.tables[0].notes]

    def _add(self, part: Part, page: int = 0) -> None:
        label = part.tables[0].sheet.label
        part.rows.cite(PurePosixPath(self.name.replace("\\", "/")).name, page)
        self.parts.append(part)
        lines = [f"layout: {part.layout}", *part.tables[0].readings, *_context_readings(part)]
        self.readings[label] = list(dict.fromkeys([*self.readings.get(label, []), *lines]))
        self.notes += [f"{label}: {note}" for table in part.tables for note in table.assumed]

    def drop_strangers(self, pumps: set[str]) -> None:
        """A table of prices or limits adds to pumps. If it names none, it is about other things."""
        for part in list(self.parts):
            adds_only = (
                not describes_pumps(set(part.rows.numbers)) and "flow" not in part.rows.numbers
            )
            if adds_only and part.sheet and pumps.isdisjoint(map(name_key, models_of(part.rows))):
                self.parts[:] = [other for other in self.parts if other is not part]
                self.readings.pop(part.sheet.label, None)
                self.left_out += whole_sheet(part.sheet, "it names none of the pumps", self.models)


def _context_readings(part: Part) -> list[str]:
    around = part.tables[1]
    readings = []
    for column in around.columns:
        text, unit = column.first_text, column.heading.unit
        shown = f"{text} {unit.text}" if unit and text[-1:].isdigit() else text
        readings.append(f"{column.field.name} is {shown}, from {column.heading.text}")
    return readings
