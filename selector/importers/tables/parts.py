"""Read one table of a maker's file, with what its context and the user add, as catalog rows."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from selector.catalog.columns import MEASURES, VOCABULARY
from selector.catalog.converting import rows_of
from selector.catalog.rows import Rows, with_texts
from selector.catalog.statements import LeftOut, Statement, dropped_rows, models_of, skipped_columns
from selector.catalog.tidy_files import describes_pumps
from selector.errors import InputError, Problem
from selector.importers.contours import ON_CONTOUR
from selector.importers.mapping import ImportMapping
from selector.importers.tables.across import read_across
from selector.importers.tables.context import Context
from selector.importers.tables.draft import Block, Entry, Reshaped, name_of
from selector.importers.tables.grouped import read_grouped
from selector.importers.tables.headings import (
    ask_about_flows,
    ask_about_levels,
    ask_about_limits,
    ask_what_parts_curves,
    ask_which_holds,
    settled,
    with_types,
)
from selector.importers.tables.listed import read_listed
from selector.importers.tables.long import read_plain, read_quantity_column
from selector.importers.tables.named_points import read_named_points
from selector.importers.tables.numbered import read_numbered
from selector.importers.tables.own_flows import read_own_flows
from selector.importers.tables.side_by_side import CURVE_NAMES, read_side_by_side
from selector.importers.tables.transposed import read_transposed
from selector.tables.cells import Sheet, text_of
from selector.tables.fields import Heading
from selector.tables.headers import CHOSEN, Header
from selector.tables.options import Options, Question, Unclear
from selector.tables.table import Table, read_table
from selector.vocabulary.words import words_of

# The more particular a layout's marks, the earlier it is tried.
_LAYOUTS = (
    read_numbered,
    read_quantity_column,
    read_listed,
    read_own_flows,
    read_transposed,
    read_named_points,
    read_grouped,
    read_across,
    read_side_by_side,
    read_plain,
)


@dataclass(frozen=True)
class Part:
    """The rows of one table, and the tables (its own and its context's) that they came from."""

    layout: str
    rows: Rows
    tables: list[Table]
    left_out: list[LeftOut]
    statements: list[Statement]
    replaced_types: list[str]  # the file's own words, where the user has given a type for all
    sheet: Sheet | None = None  # as it stands in the file


def reshape(block: Block) -> Reshaped | None:
    found = (layout(block) for layout in _LAYOUTS)
    return next((reshaped for reshaped in found if reshaped and reshaped.sheet.rows), None)


def read_part(reshaped: Reshaped, context: Context, mapping: ImportMapping) -> Part:
    given = {name_of(VOCABULARY.read(name)): (name, text) for name, text in mapping.set.items()}
    reshaped = with_types(settled(reshaped, context, set(given)), mapping.types)
    # Where types are given by name, the file's words for them are still needed.
    by_word = bool(mapping.types) and "type" in reshaped.header.names
    replaced = set(given) - ({"type"} if by_word else set())
    headings = [_prepared(heading, context, replaced) for heading in reshaped.header.headings]
    header = replace(reshaped.header, headings=headings)
    table = read_table(reshaped.sheet, header, VOCABULARY, mapping.options)
    table.notes[:0] = reshaped.notes
    if any(name_of(h) == "impeller" and h.text == CURVE_NAMES for h in headings):
        table.questions[:] = map(_with_other_reading, table.questions)
    table.questions += [*ask_which_holds(table, context), *ask_about_levels(table, context)]
    table.questions += ask_about_limits(table, {*header.names, *context.facts, *given})
    facts = _with_duty_point(context.facts)
    one_pump = "flow" in header.names or len(table.rows) == 1  # else each row is a size
    if context.fallback_model and "model" not in header.names and one_pump:
        facts.setdefault("model", context.fallback_model)
    if "model" in header.names:  # the name of a file with many models describes none of them
        facts = {n: f for n, f in facts.items() if n != "impeller" or f[0].rank != CHOSEN}
    filled = {column.field.name for column in table.columns if _is_filled(column.cells)}
    entries = [entry for name, entry in facts.items() if name not in filled | set(given)]
    entries += [
        (replace(VOCABULARY.read(key), text="the mapping or a flag"), text)
        for name, (key, text) in given.items()
        if text and name in replaced
    ]
    around = _table_of(entries, reshaped.sheet, mapping.options)
    rows = _combined(table, around, reshaped, ("maker",) if "type" in given else ("maker", "type"))
    questions = [] if reshaped.contours else ask_what_parts_curves(table, rows)
    if questions := questions or ask_about_flows(table, rows):
        raise Unclear.asking(questions)
    rows = _with_corrections(rows.with_variants_named(), reshaped.sheet, mapping)
    if reshaped.contours:
        rows.numbers[ON_CONTOUR] = np.ones(len(rows))
    left_out = list(skipped_columns(table, rows, replaced))
    own_types = _own_types(table, context) if "type" in replaced else []
    return Part(
        reshaped.layout, rows, [table, around], left_out, dropped_rows(table, rows), own_types
    )


def _own_types(table: Table, context: Context) -> list[str]:
    columns = (c for c in table.skipped if name_of(VOCABULARY.read(c.name)) == "type")
    cells = [cell for column in columns for cell in column.cells.cells]
    cells += [context.facts["type"][1]] if "type" in context.facts else []
    return list(filter(None, map(text_of, cells)))


def _with_duty_point(facts: dict[str, Entry]) -> dict[str, Entry]:
    """Beside a rated head, a rated flow is no maximum."""
    facts = dict(facts)
    if "duty_head" in facts and "max_flow" in facts:
        heading, cell = facts["max_flow"]
        if words_of(heading.text) & {"rated", "nominal"}:
            del facts["max_flow"]
            facts["duty_flow"] = replace(heading, field=VOCABULARY.fields["duty_flow"]), cell
    return facts


def _with_corrections(rows: Rows, like: Sheet, mapping: ImportMapping) -> Rows:
    """Lay what the mapping sets for single models over the rows."""
    models = rows.text("model")
    for model in models_of(rows) if mapping.models else ():
        values, own = mapping.of_model(model), np.asarray(models == model)
        entries: list[Entry] = [
            (replace(VOCABULARY.read(name), text=f"{name} of {model}"), text)
            for name, text in values.items()
        ]
        if not entries:
            continue
        facts = _facts_of(_table_of(entries, like, Options(decimal=mapping.decimal)))
        for name, figures in facts.numbers.items():
            rows.numbers[name] = np.where(own, figures[0], rows.number(name))
        for name, texts in facts.texts.items():
            if name in VOCABULARY.fields and (name != "model" or texts[0]):
                rows.texts[name] = with_texts(rows.text(name), [(own, str(texts[0]))])
        rows.faults[:] = [f for f in rows.faults if not (own[f.position] and f.field in values)]
    return rows


def _with_other_reading(question: Question) -> Question:
    if (question.key, question.name) != ("units", "impeller"):
        return question
    cause = "are bare numbers; if they are impellers, give their unit"
    advice = 'if they are models, add --series-name "{model}"'
    return replace(question, problem=Problem(question.problem.file, CURVE_NAMES, cause, advice))


def _is_filled(cells: object) -> bool:
    if isinstance(cells, np.ndarray):
        return not np.isnan(cells).all()
    return any(cell != "" for cell in getattr(cells, "cells", ()))


def _prepared(heading: Heading, context: Context, overridden: set[str]) -> Heading:
    name = name_of(heading)
    if name in overridden:
        return Heading(heading.text, fault="a given value takes its place", rank=CHOSEN)
    if heading.field and heading.field.needs_unit and not heading.unit and not heading.fault:
        if name in context.units:
            return replace(
                VOCABULARY.read(f"{name} [{context.units[name]}]"),
                text=heading.text,
                rank=heading.rank,
            )
        if context.quantity and context.quantity.field == heading.field:
            return replace(heading, unit=context.quantity.unit)
    return heading


def _table_of(entries: list[Entry], like: Sheet, options: Options) -> Table:
    """Read loose figures as a table of one row, so that they are read as any others are."""
    cells = [cell for _, cell in entries]
    sheet = Sheet(like.file, like.name, [cells], "", like.point_is_decimal, row_numbers=[0])
    header = Header(0, 0, [heading for heading, _ in entries])
    return read_table(sheet, header, VOCABULARY, options, every_row=True)


def _facts_of(around: Table) -> Rows:
    facts = rows_of(around, every_row=True)
    if unread := [fault for fault in facts.faults if fault.field]:
        raise Unclear.asking(
            [Question("set", f.field, around.sheet.problem(f.heading, f.message)) for f in unread]
        )
    return facts


def _combined(table: Table, around: Table, reshaped: Reshaped, spans: tuple[str, ...]) -> Rows:
    parts, errors = [], []
    own = partial(rows_of, table, every_row=reshaped.every_row, spans=spans)
    for read in (own, partial(_facts_of, around)):
        try:
            parts.append(read())
        except InputError as error:
            errors.append(error)
    if errors:
        raise Unclear.joining(errors)
    rows, facts = parts
    if len(facts):
        everywhere = np.zeros(len(rows), int)
        rows.numbers.update({name: values[everywhere] for name, values in facts.numbers.items()})
        rows.texts.update({name: values[everywhere] for name, values in facts.texts.items()})
    return rows


def is_useful(part: Part) -> bool:
    """Whether a table holds points of a curve, or figures of named models."""
    names = set(part.rows.numbers)
    has_points = len(names & set(MEASURES)) > 1
    return bool(
        len(part.rows)
        and (
            has_points
            or describes_pumps(names)
            or (names - set(MEASURES) and "model" in part.rows.texts)
        )
    )
