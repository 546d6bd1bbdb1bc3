"""Interpret the tables of one file as catalog rows, and keep what is left over."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from selector.catalog.accounting import bounds_of
from selector.catalog.names import name_key
from selector.catalog.statements import LeftOut, Statement, models_of, statements_of
from selector.catalog.tidy_files import describes_pumps
from selector.errors import InputError, Problem
from selector.importers.documents.unproved import unproved
from selector.importers.mapping import ImportMapping
from selector.importers.model import Extraction, FoundTable
from selector.importers.ownership import Source, with_owners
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
from selector.importers.tables.outlines import is_outline
from selector.importers.tables.parts import Part, is_useful, read_part, reshape
from selector.importers.tables.remainder import Taken, unplaced, unread_lines, whole_sheet
from selector.importers.tables.sections import split_sections
from selector.importers.tables.vetting import vetted
from selector.importers.tables.workbook import plan_sheets, scoped
from selector.tables.cells import Sheet, text_of
from selector.tables.options import Options, Question, Unclear


@dataclass
class Interpretation:
    """The parts of one file. Errors are collected, so that all are reported at once.

    The sheets of a workbook complete each other, so a doubt about one stops the file. The pages of
    a document stand alone, so a doubt about one is only `open` while others give pumps.
    """

    name: str
    mapping: ImportMapping
    extraction: Extraction = field(default_factory=Extraction)
    parts: list[Part] = field(default_factory=list)
    readings: dict[str, list[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    open: list[Question] = field(default_factory=list)
    typed: bool = False  # the file says what type its pumps are
    has_outline: bool = False  # of a range, which no answer would make a pump
    seen: set[str] = field(default_factory=set)  # the texts that may be headings
    _passed_over: list[tuple[Sheet, str]] = field(default_factory=list)
    _information: list[Sheet] = field(default_factory=list)

    def read(self, extraction: Extraction) -> None:
        self.extraction = extraction
        self.seen |= extraction.answered
        self.notes += extraction.notes
        context = of_file(self.name, NamePattern(self.mapping.file_name, "file_name"))
        if context is None:
            problem = Problem(self.name, "", f"its name does not fit '{self.mapping.file_name}'")
            raise Unclear.asking([Question("file_name", "", problem, "{maker}_{model}")])
        if extraction.page_texts:
            self._read_pages(context)
            return
        for table in extraction.tables:
            if table.reshaped:
                self._read_points(table.reshaped, context)
        self._read_sheets([each.sheet for each in extraction.tables if not each.reshaped], context)

    @property
    def models(self) -> list[str]:
        return list(dict.fromkeys(model for part in self.parts for model in models_of(part.rows)))

    def remainder(self) -> tuple[list[Statement], list[LeftOut]]:
        """All that is in none of the parts' rows."""
        statements = [each for part in self.parts for each in part.statements]
        left_out = [each for part in self.parts for each in part.left_out]
        for sheet, why in self._passed_over:
            left_out += whole_sheet(sheet, why)
            own = filter(bounds_of, statements_of(sheet))
            statements += (replace(each, models=self._models_on(sheet.page)) for each in own)
        if self._information:
            taken = Taken([part.tables[1] for part in self.parts])
            for sheet in self._information:
                statements += unread_lines(sheet, range(len(sheet.rows)), taken, ())
        renamed = self.mapping.renamed
        headings = {table.sheet.name: table.heading for table in self.extraction.tables}
        sources = [
            Source(sheet.page, headings.get(sheet.name, ""), models_of(part.rows))
            for part in self.parts
            for sheet in [part.tables[0].sheet]
        ]
        owned, foreign = with_owners(self.extraction, sources, renamed)
        left_out += (
            replace(
                entry, figures={model and renamed(model): t for model, t in entry.figures.items()}
            )
            for entry in self.extraction.left_out
        )
        left_out += unproved(self.extraction, self.parts, renamed)
        return [*statements, *owned], [*left_out, *foreign]

    def _models_on(self, page: int) -> tuple[str, ...]:
        own = (part for part in self.parts if page and part.tables[0].sheet.page == page)
        return tuple(model for part in own for model in models_of(part.rows))

    @contextmanager
    def _collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.errors.append(error)

    def _read_pages(self, context: Context) -> None:
        doubts = [
            (table, self._read_page_table(table, context)) for table in self.extraction.tables
        ]
        questions = self.extraction.questions
        if not any(describes_pumps(set(part.rows.numbers)) for part in self.parts):
            self.errors += [error for _, errors in doubts for error in errors]
            if questions:
                raise Unclear.asking([replace(question, part="") for question in questions])
            if not self.errors:
                raise InputError(self._nothing_read())
            return
        self.open += questions
        for table, errors in ((table, errors) for table, errors in doubts if errors):
            problem = errors[0].problems[0]
            why = ": ".join(filter(None, (problem.place, problem.cause)))
            self._passed_over.append((table.sheet, why))
            asked = Unclear.joining(errors).questions
            self.open += (
                replace(question, part=table.sheet.name, page=table.sheet.page)
                for question in asked
                if question.key in ("units", "columns") and not table.reshaped
            )

    def _nothing_read(self) -> Problem:
        advice = ""
        if pages := self.extraction.pages_to_trace:
            advice = (
                f"if page {pages[0]} has a picture of one, drop the file on the page of "
                "`pump-selector serve` and trace its curves"
            )
        return Problem(self.name, "", "has no chart or table of pumps that can be read", advice)

    def _read_page_table(self, table: FoundTable, context: Context) -> list[InputError]:
        """Read a chart or a printed table, and return what is wrong with it."""
        sheet, errors, parts = table.sheet, len(self.errors), len(self.parts)
        around = context.under(of_label(Label(facts=table.facts), f"the text of page {sheet.page}"))
        around = around.under(Context({name: context.facts[name] for name in context.told}))
        if len(self.extraction.tables) > 1 and not table.reshaped:
            around = replace(around, fallback_model=None)  # the file's name is not this table's
        self.typed |= "type" in table.facts
        if table.reshaped:
            self._read_points(table.reshaped, around)
        else:
            self._read_table(sheet, around, self.mapping.options.within(sheet.name))
            answers = (*self.mapping.units, *self.mapping.columns)
            self.seen.update(name for name in answers if name.startswith(f"{sheet.name}/"))
        if not table.reshaped:
            own = self.parts[parts:]
            self.parts[parts:] = [vetted(part, recognised=table.recognised) for part in own]
        if not all(part.rows.text("model").codes.all() for part in self.parts[parts:]):
            problem = sheet.problem("", "does not name the model of every row")
            self.errors.append(Unclear.asking([Question("set", "model", problem, "NAME")]))
        found = self.errors[errors:]
        if found:
            del self.errors[errors:], self.parts[parts:]
            self.readings.pop(sheet.label, None)
        elif sheet.label in self.readings:
            self.readings[sheet.label] += table.readings
        return found

    def _read_points(self, reshaped: Reshaped, context: Context) -> None:
        """A chart or a network's curves come with their own headings and units."""
        mapping = self.mapping
        if reshaped.every_row:
            stated = {h.field.name for h in reshaped.header.headings if h.field and h.unit}
            units = {name: unit for name, unit in mapping.units.items() if name not in stated}
            mapping = mapping.model_copy(update={"columns": {}, "decimal": "", "units": units})
        with self._collecting():
            self._add(read_part(reshaped, context if reshaped.every_row else Context(), mapping))

    def _read_sheets(self, sheets: list[Sheet], context: Context) -> None:
        tables = []
        for sheet in sheets:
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

    def _read_table(self, sheet: Sheet, context: Context, options: Options) -> None:
        self.seen.update(cell for row in sheet.rows[:50] for cell in row if isinstance(cell, str))
        blocks = [sheet] if sheet.bulk else split_blocks(sheet)
        for block in blocks:
            with self._collecting():
                context = self._read_block(block, context, options, several=len(blocks) > 1)

    def _read_block(
        self, sheet: Sheet, context: Context, options: Options, *, several: bool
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
                    self._read_part(section, found, own.under(named), options)
                else:
                    self._passed_over.append((section, "no table is found in it"))
        else:
            self._read_part(sheet, reshaped, own, options)
        lasting = {name: fact for name, fact in titles.facts.items() if name in ("maker", "type")}
        return context.under(Context(lasting, titles.units))

    def _read_part(
        self, sheet: Sheet, reshaped: Reshaped, context: Context, options: Options
    ) -> None:
        self.typed |= "type" in {*reshaped.header.names, *context.facts}
        self.seen.update(heading.text for heading in reshaped.header.headings)
        part = read_part(
            reshaped, context, self.mapping.model_copy(update={"units": options.units})
        )
        if is_outline(part.rows):
            self.has_outline = True
            self._passed_over.append((sheet, "its points lie on more than one line"))
        elif is_useful(part):
            lines, columns = unplaced(sheet, reshaped, part.tables, models_of(part.rows))
            statements, left_out = [*part.statements, *lines], [*part.left_out, *columns]
            self._add(replace(part, left_out=left_out, statements=statements, sheet=sheet))
        else:
            self._passed_over.append((sheet, "it has no points or ratings"))
            self.notes += [f"{sheet.label}: {note}" for note in part.tables[0].notes]

    def _add(self, part: Part) -> None:
        label = part.tables[0].sheet.label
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
                self._passed_over.append((part.sheet, "it names none of the pumps"))


def _context_readings(part: Part) -> list[str]:
    around = part.tables[1]
    readings = []
    for column in around.columns:
        text, unit = column.first_text, column.heading.unit
        shown = f"{text} {unit.text}" if unit and text[-1:].isdigit() else text
        readings.append(f"{column.field.name} is {shown}, from {column.heading.text}")
    return readings
