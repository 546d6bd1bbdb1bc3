"""Columns whose meaning shows only beside the others, or under the sheet's name."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise

import numpy as np

from selector.catalog.columns import KEYS, MEASURES, VOCABULARY
from selector.catalog.rows import Rows
from selector.catalog.statements import models_of
from selector.hydraulics.roots import Array
from selector.importers.tables.context import Context
from selector.importers.tables.draft import TOP_ROWS, Reshaped, cell_at, name_of, unheaded
from selector.tables.cells import Cell, Coded, letter, starts_as_number, text_of
from selector.tables.fields import Field, Heading
from selector.tables.figures import read_figures
from selector.tables.headers import CHOSEN
from selector.tables.limits import MOST_COLUMNS
from selector.tables.numbers import readings
from selector.tables.options import SKIP, Question
from selector.tables.table import Table
from selector.vocabulary.limits import likely_limit
from selector.vocabulary.words import folded, words_of

_SAME_FLOWS = 0.1  # the spread of the ratio between two columns that differ only in unit
_OF_THE_SHAFT = words_of("shaft p2 brake absorbed")
_ELECTRICAL = words_of(
    "v volt volts voltage amp amps ampere current spannung strom tension corriente"
)
_DESIGNATION = re.compile(r"(?!.*\b(OH|BB|VS)\d\b).*\d", re.IGNORECASE)  # OH2 is a type
_SIZED = re.compile(r"[ _\[(](mm|in|inch)[\])]?$")
_RATED = re.compile(r"rated|nominale?|duty|design|(at )?bep|nenn|(?<=^[QH])n\b", re.IGNORECASE)


def settled(reshaped: Reshaped, context: Context, given: set[str]) -> Reshaped:
    """Mend the headings. `given` names the fields that the user has set for all the pumps."""
    header = reshaped.header
    body = reshaped.sheet.rows[header.end : header.end + TOP_ROWS]
    headings, contours = list(header.headings), reshaped.contours
    headings += [Heading("")] * (max(map(len, body), default=0) - len(headings))
    filled = [[t for r in body if (t := text_of(cell_at(r, c)))] for c in range(len(headings))]
    unnamed = "model" not in {*header.names, *context.facts, *given}
    has_curve = {"flow", "head"} <= header.names
    p_is_power = name_of(context.quantity) == "power" or "head" in header.names
    for index, heading in enumerate(header.headings):
        name = name_of(heading) if heading.rank != CHOSEN else ""
        if name == "type" and unnamed and "type" in given:
            if filled[index] and all(map(_DESIGNATION.match, filled[index])):
                headings[index] = replace(heading, field=VOCABULARY.fields["model"])
        elif p_is_power and name and not heading.unit and words_of(heading.text) == {"p"}:
            headings[index] = replace(heading, field=VOCABULARY.fields["power"])
        elif name == "power" and not reshaped.every_row and _is_electric(heading, reshaped):
            headings[index] = replace(heading, field=VOCABULARY.fields["input_power"])
        elif name == "max_pressure" and has_curve and "range" in words_of(heading.text):
            why = "beside a head curve it may be a switch's setting, and not the casing's rating"
            headings[index] = Heading(heading.text, fault=why)
        elif name == "motor_power" and "flow" in header.names and _changes_along(reshaped, index):
            why = "it changes along the curve; say whether it is power or input_power"
            headings[index] = Heading(heading.text, fault=why)
    bare = [
        index
        for index, cells in enumerate(filled)
        if index and not headings[index].text and cells and all(map(starts_as_number, cells))
    ]
    lacks_level = has_curve and "efficiency" not in header.names
    if name_of(context.quantity) == "efficiency" and lacks_level and len(bare) == 1:
        assert context.quantity
        headings[bare[0]] = replace(context.quantity, text=unheaded(bare[0]))
        contours = True
    while len(headings) > len(header.headings) and not headings[-1].text:
        headings.pop()
    header = replace(header, headings=_with_duty_point(headings))
    return replace(reshaped, header=header, contours=contours)


def _is_electric(heading: Heading, reshaped: Reshaped) -> bool:
    """Makers give a small pump's electric input in watts, and call it no more than power."""
    if not (heading.unit and heading.unit.scale == 1) or words_of(heading.text) & _OF_THE_SHAFT:
        return False
    others = (words_of(each.text) for each in reshaped.header.headings)
    return bool(reshaped.sheet.page) or any(words & _ELECTRICAL for words in others)


def with_types(reshaped: Reshaped, words: Collection[str]) -> Reshaped:
    """An unknown column holds the types, if it has a word that the user has given a type for."""
    header, named = reshaped.header, {word.lower() for word in words}
    if not named or "type" in header.names:
        return reshaped
    body = reshaped.sheet.all_rows()[header.end :]
    held = [
        {text_of(cell_at(row, index)).lower() for row in body} & named
        for index in range(len(header.headings))
    ]
    models = (own for own, h in zip(held, header.headings, strict=True) if name_of(h) == "model")
    named = named.difference(*models)
    for index, heading in enumerate(header.headings):
        if held[index] & named and not heading.field and heading.rank != CHOSEN:
            headings = list(header.headings)
            headings[index] = Heading(heading.text, VOCABULARY.fields["type"])
            return replace(reshaped, header=replace(header, headings=headings))
    return reshaped


def _changes_along(reshaped: Reshaped, column: int) -> bool:
    """Whether a column changes from most points of a pump's curve to the next."""
    header = reshaped.header
    keys = [i for i, h in enumerate(header.headings) if name_of(h) in ("model", "variant", *KEYS)]
    rows = reshaped.sheet.rows[header.end : header.end + TOP_ROWS]
    changes = [
        cell_at(below, column) not in ("", cell_at(above, column))
        for above, below in pairwise(rows)
        if all(cell_at(below, key) in ("", cell_at(above, key)) for key in keys)
    ]
    return 2 * sum(changes) > len(changes) > 1


def _with_duty_point(headings: list[Heading]) -> list[Heading]:
    """A rated flow with a rated head is a point: on its own the curve, and else a proof of it."""
    rated = {
        index: replace(
            VOCABULARY.read(_RATED.sub("", heading.text).strip(" _.")), text=heading.text
        )
        for index, heading in enumerate(headings)
        if heading.rank != CHOSEN and _RATED.search(heading.text)
    }
    point = {index: h for index, h in rated.items() if name_of(h) in ("flow", "head")}
    if len(set(map(name_of, point.values()))) < 2:
        return headings
    others = {name_of(heading) for index, heading in enumerate(headings) if index not in point}
    has_curve = bool(others & {"flow", "head", "pressure"})
    return [
        replace(
            point[index],
            field=VOCABULARY.fields["duty_" * has_curve + name_of(point[index])],
            unit=point[index].unit or heading.unit,  # which may have stood in a row below
        )
        if index in point
        else heading
        for index, heading in enumerate(headings)
    ]


def ask_about_limits(table: Table, known: set[str]) -> list[Question]:
    """Ask about an unknown column that seems to be a limit which the table lacks."""
    questions = []
    for column in table.skipped:
        name = "" if column.asked else likely_limit(column.name)
        if name and name not in known and any(map(starts_as_number, column.cells.cells)):
            cause = f"may be the pumps' {name}; say so, or skip it, which makes them conditional"
            problem = table.sheet.problem(f"column '{column.name}'", cause)
            choices = ((name, name.replace("_", " ")), (SKIP, "something else"))
            questions.append(Question("columns", column.name, problem, name, choices))
    return questions


def ask_about_flows(table: Table, rows: Rows) -> list[Question]:
    """Ask about a second column of flows: efficiency, power or NPSH may go by it."""
    others = [name for name in MEASURES[3:-1] if name in rows.numbers]
    if not others or "flow" not in rows.numbers or table.kept is not None:
        return []
    questions = []
    for column in table.skipped:
        words = words_of(re.sub(r"\d", " ", column.name))
        of_flow = ("flow" in words or words == {"x"}) and not column.asked
        if of_flow and len(column.cells.cells) > 2 * len(models_of(rows)):
            figures = read_figures(column.cells, Field("", ("number",)), None, ".").numbers
            with np.errstate(all="ignore"):
                ratios = (figures / rows.numbers["flow"])[rows.numbers["flow"] > 0]
            ratios = ratios[np.isfinite(ratios)]
            if ratios.size and np.ptp(ratios) > _SAME_FLOWS * np.abs(ratios).max():
                cause = f"has other flows; say if {' or '.join(others)} goes by them, or skip it"
                problem = table.sheet.problem(f"column '{column.name}'", cause)
                answers = [*(f"{name} flow" for name in others), SKIP]
                choices = tuple((answer, answer) for answer in answers)
                questions.append(Question("columns", column.name, problem, answers[0], choices))
    return questions


def ask_about_levels(table: Table, context: Context) -> list[Question]:
    """On a sheet for efficiency, a third column decides whether `y` is head or efficiency."""
    if name_of(context.quantity) != "efficiency":
        return []
    if not any(c.heading.text == "Y" for c in table.columns):
        return _ask_for_levels(table)
    cause = "may give each contour's efficiency, with head for y; or else the impeller"
    choices = (
        ("efficiency", "the contours' efficiency"),
        ("impeller", "the impeller"),
        (SKIP, SKIP),
    )
    return [
        Question("columns", "C", table.sheet.problem("column C", cause), "efficiency", choices)
        for column in table.skipped
        if column.name == unheaded(2) and all(map(_may_be_percent, column.cells.cells))
    ]


def _ask_for_levels(table: Table) -> list[Question]:
    """Without their levels, the points of contours would join the head curve."""
    names = {column.field.name for column in table.columns}
    if "efficiency" in names or not {"flow", "head"} <= names:
        return []
    cause = "may give each contour's efficiency; say so, or skip it"
    choices = (("efficiency", "the contours' efficiency"), (SKIP, SKIP))
    for column in table.skipped:
        if not column.asked and all(map(_may_be_percent, filter(None, column.cells.cells))):
            problem = table.sheet.problem(f"column '{column.name}'", cause)
            return [Question("columns", column.name, problem, "efficiency", choices)]
    return []


def _may_be_percent(cell: Cell) -> bool:
    return 0 < max(readings(cell), default=0) <= 100


def ask_which_holds(table: Table, context: Context) -> list[Question]:
    """Ask where a column says otherwise than the user's pattern for the file's name."""
    questions = []
    for column in table.columns:
        name = column.field.name
        if name in context.told and column.heading.rank != CHOSEN:
            told = text_of(context.facts[name][1])
            cells = column.cells.cells if isinstance(column.cells, Coded) else column.cells.tolist()
            other = next((t for t in map(text_of, cells) if t and not _agrees(told, t)), "")
            if told and other:
                cause = (
                    f"gives the {name} as '{other}', but the file's name as '{told}'; "
                    f"skip the column, or say that it holds the {name}"
                )
                problem = table.sheet.problem(f"column '{column.heading.text}'", cause)
                choices = ((SKIP, "go by the file's name"), (name, "go by the column"))
                questions.append(Question("columns", column.heading.text, problem, SKIP, choices))
    return questions


def _agrees(told: str, written: str) -> bool:
    told, written = (re.sub(r"[\W_]", "", folded(text)) for text in (told, written))
    return told in written or (written.isdigit() and told.startswith(written))


def ask_what_parts_curves(table: Table, rows: Rows) -> list[Question]:
    """Ask about a skipped column that changes just where the flows start again."""
    if not table.skipped or "flow" not in rows.numbers:
        return []
    keys = [rows.text(name).codes for name in ("model", "variant")]
    keys += [np.nan_to_num(rows.number(name)) for name in KEYS]
    same = np.all([np.diff(key) == 0 for key in keys], axis=0)
    rise = np.nan_to_num(np.sign(np.diff(rows.numbers["flow"])))
    if len(table.rows) != len(rows) or _runs_one_way(rise, same):
        return []
    for name, column in ((each.name, each.cells) for each in table.skipped if not each.asked):
        within = same & (np.diff(column.codes) == 0)
        if within.sum() >= 2 * (same & ~within).sum() and _runs_one_way(rise, within):
            cause = "seems to tell curves apart; say what it is: impeller, speed, variant or skip"
            problem = table.sheet.problem(f"column '{name}'", cause)
            letters = {unheaded(index): letter(index) for index in range(MOST_COLUMNS)}
            name = letters.get(name, name)
            sized = name.isupper() and starts_as_number(column.cells[0])
            example = "impeller [mm]" if sized else "variant"
            return [
                Question("columns", name, problem, "impeller" if _SIZED.search(name) else example)
            ]
    return []


def _runs_one_way(rise: Array, joined: Array) -> bool:
    return not ((rise[joined] > 0).any() and (rise[joined] < 0).any())
