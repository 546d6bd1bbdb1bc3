"""Read a workbook's sheets in the light of each other: what each holds, and its own answers."""

import re
from dataclasses import dataclass, field, replace

from selector.catalog.columns import VOCABULARY
from selector.errors import InputError
from selector.importers.mapping import ImportMapping
from selector.importers.tables.draft import CELLS, cell_at, has_figures, name_of
from selector.importers.tables.names import Label, sheet_labels
from selector.tables.cells import Cell, Sheet, letter, text_of
from selector.tables.fields import Heading
from selector.tables.headers import find_header, same_name
from selector.tables.options import SKIP, Options, Unclear

WHOLE = "all"  # `Boundary/all=skip`

_LEVEL = re.compile(r"(\d{1,9}(?:\.\d+)?) ?(%?)")
_LETTER = re.compile("[A-Z]{1,2}")


@dataclass(frozen=True)
class Plan:
    """How to read a sheet. Without a label it is passed over, and `why` says why."""

    sheet: Sheet
    label: Label | None
    options: Options
    why: str = ""
    answered: set[str] = field(default_factory=set)  # the answers that name this sheet


def plan_sheets(sheets: list[Sheet], options: Options, quantity: Heading | None) -> list[Plan]:
    """`quantity` is the one that the file's name gives, if any."""
    labels = sheet_labels([sheet.name for sheet in sheets])
    letters = [name for name in options.columns if _LETTER.fullmatch(name)]
    headings = [_headings(sheet) if letters else {} for sheet in sheets]
    unclear = {place for own in headings for place, (_, name) in own.items() if not name}
    unsaid = any(label and not label.quantity for label in labels)
    plans = []
    for sheet, label, own in zip(sheets, labels, headings, strict=True):
        # An answer is for the sheets that leave the matter open, and not for those that say.
        columns = dict(options.columns)
        for name in letters:
            headed = any(text == name for text, _ in own.values())  # D=impeller, of a heading D
            if headed or (name in unclear and own.get(name, ("", ""))[1]):
                columns[name.lower()] = columns.pop(name)  # a letter is always a capital
        if unsaid and label and label.quantity:
            columns.pop(CELLS, None)
        answers = _answers_for(sheet, options)
        if label and name_of(label.quantity or quantity) == "efficiency" and not answers:
            sheet, columns = _with_contours_named(sheet, sheets, columns)
        columns |= answers
        own_options = replace(options, columns=columns)
        names = {f"{sheet.name}/{name}" for name in answers}
        if answers.get(WHOLE) == SKIP:
            plans.append(Plan(sheet, None, own_options, "as asked", names))
        elif label is None and not (answers or _names_models(sheet, own_options)):
            why = "the sheets are named for quantities, and this one is not"
            plans.append(Plan(sheet, None, own_options, why))
        else:
            plans.append(Plan(sheet, label or Label(), own_options, "", names))
    return plans


def _answers_for(sheet: Sheet, options: Options) -> dict[str, str]:
    """The answers written as `Sheet/C` or `Sheet/cells`."""
    start = len(sheet.name) + 1
    return {
        name[start:]: answer
        for name, answer in options.columns.items()
        if sheet.name and same_name(name[:start], f"{sheet.name}/")
    }


def scoped(error: InputError, plan: Plan, mapping: ImportMapping) -> InputError:
    """Ask about this sheet alone, where an answer for all sheets has not settled it."""
    if not isinstance(error, Unclear):
        return error
    questions = [
        replace(question, name=f"{plan.sheet.name}/{question.name}")
        if question.key == "columns" and question.name in mapping.columns
        else question
        for question in error.questions
    ]
    return Unclear.asking(questions, *error.problems)


def _names_models(sheet: Sheet, options: Options) -> bool:
    header = find_header(sheet, VOCABULARY, options)
    return header is not None and "model" in header.names


def _headings(sheet: Sheet) -> dict[str, tuple[str, str]]:
    """Each column's heading and field, by letter."""
    if header := find_header(sheet, VOCABULARY, Options()):
        return {letter(i): (h.text, name_of(h)) for i, h in enumerate(header.headings)}
    texts = [] if has_figures(sheet.rows[0]) else list(map(text_of, sheet.rows[0]))
    return {letter(i): (text, _meaning(text)) for i, text in enumerate(texts)}


def _meaning(heading: str) -> str:
    """A digitizer's x and y say what their columns are, too."""
    return heading.lower() if heading.lower() in ("x", "y") else name_of(VOCABULARY.read(heading))


def _margin(sheet: Sheet) -> int:
    """The number of empty columns before a sheet's table."""
    return min(index for row in sheet.rows for index, cell in enumerate(row) if cell != "")


def _third_column(sheet: Sheet) -> set[str]:
    """The figures beside a lone pair of columns, with any percent sign."""
    margin = _margin(sheet)
    rows = [row[margin:] for row in sheet.rows]
    if any(any(row[3:]) for row in rows):
        return set()
    found = (_LEVEL.search(text_of(cell_at(row, 2))) for row in rows if has_figures(row[:1]))
    return {f"{float(match[1]):g}{match[2]}" for match in found if match}


def _holds_levels(sheet: Sheet, sheets: list[Sheet], heading: str, answer: str) -> bool:
    """Whether the third column holds efficiencies, and not the sizes of impellers."""
    own, named = _third_column(sheet), name_of(VOCABULARY.read(heading))
    if not own or named:
        return bool(own) and named == "efficiency"
    if name_of(VOCABULARY.read(answer)) == "efficiency" or all("%" in text for text in own):
        return True
    sizes = set().union(*(_third_column(other) for other in sheets if other is not sheet))
    # With nothing to hold them against, they could be either, and are asked about.
    return bool(sizes) and not own & sizes and all(float(t.rstrip("%")) <= 100 for t in own)


def _with_contours_named(
    sheet: Sheet, sheets: list[Sheet], columns: dict[str, str]
) -> tuple[Sheet, dict[str, str]]:
    """On a sheet for efficiency, `x, y` beside a column of efficiencies are flow and head."""
    margin = _margin(sheet)
    top = next(index for index, row in enumerate(sheet.rows) if any(cell != "" for cell in row))
    first, blanks, place = sheet.rows[top][margin:], [""] * margin, letter(margin + 2)
    x, y, third = ("" if has_figures(first) else text_of(cell_at(first, i)) for i in range(3))
    answer = columns.get(place) or columns.get(third, "")
    if not _holds_levels(sheet, sheets, third, answer):
        return sheet, columns
    others = {name: answer for name, answer in columns.items() if name not in (place, third)}
    level = third if name_of(VOCABULARY.read(third)) else "efficiency"
    if has_figures(first):
        rows: list[list[Cell]] = [[*blanks, "flow", "head", level], *sheet.rows]
        return replace(sheet, rows=rows, row_numbers=range(len(rows))), others
    if (x[:1].lower(), y[:1].lower()) == ("x", "y"):
        x, y = f"flow{x[1:]}", f"head{y[1:]}"
    elif name_of(VOCABULARY.read(y)) != "head":
        return sheet, columns
    return replace(
        sheet, rows=[*sheet.rows[:top], [*blanks, x, y, level], *sheet.rows[top + 1 :]]
    ), others
