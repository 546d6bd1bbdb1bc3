"""What is said around a table: in `key: value` lines, titles, and the names of sheet and file."""

import re
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath

from selector.catalog.columns import MEASURES, VOCABULARY, is_limit
from selector.catalog.statements import line_of
from selector.importers.tables.draft import Entry, has_figures, name_of, named
from selector.importers.tables.names import Label, NamePattern, is_nameless, read_label, read_name
from selector.tables.cells import Cell, Sheet, starts_as_number, text_of
from selector.tables.fields import Heading
from selector.tables.headers import CHOSEN, read_heading
from selector.tables.options import Options
from selector.vocabulary.bounds import bounds_in
from selector.vocabulary.limits import LIMIT_COLUMNS

_KEY_VALUE = re.compile(r"[#/;! ]*([^:=]{1,60}?) ?[:=] ?(.*)")
_MODEL = re.compile(r"(?i:(?:pump )?model[lo]?)(?: (?i:no)\.?)? ((?:\S+ )?\S*\d\S*)")
_KEY_AND_FIGURE = re.compile(r"([^\d]{5,60}?) (-?\d[\d.,]* ?(\S+))")
_UNIT_OF = re.compile(r"(.+?)[ _]units?|units?[ _](?:of )?(.+)", re.IGNORECASE)


@dataclass(frozen=True)
class Context:
    """Figures by field, for the rows that lack their own."""

    facts: dict[str, Entry] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    quantity: Heading | None = None
    fallback_model: Entry | None = None  # only where nothing else names the pump
    told: frozenset[str] = frozenset()  # the facts that come from the user's pattern

    def under(self, nearer: "Context") -> "Context":
        return Context(
            self.facts | nearer.facts,
            self.units | nearer.units,
            nearer.quantity or self.quantity,
            nearer.fallback_model or self.fallback_model,
            self.told | nearer.told,
        )


def of_label(label: Label, where: str) -> Context:
    facts: dict[str, Entry] = {
        name: (named(name, where), text) for name, text in label.facts.items()
    }
    model = (named("model", where), label.rest) if label.rest else None
    return Context(facts, {}, label.quantity, model)


def of_file(name: str, pattern: NamePattern) -> Context | None:
    """Read a file's name and its folder's; None where they do not fit the pattern."""
    path = PurePosixPath(name.replace("\\", "/"))
    if pattern.text:
        parts = (*path.parent.parts, path.stem)[-1 - pattern.text.count("/") :]
        whole = "/".join(parts)
        fields = pattern.read(whole) or pattern.read(whole + path.suffix)
        if fields is None:
            return None
        stem = Label(fields.quantity, fields.facts, "" if "impeller" in fields.facts else path.stem)
        own = replace(of_label(stem, "the file's name"), told=frozenset(fields.facts))
        return of_folder(path).under(own)
    label = read_name(path.stem)
    size = re.fullmatch(r"(?i:d|curve[ _-]?)?(\d{2,3}(?:[.,]\d+)?|\d[.,]\d+)", label.rest)
    if size and path.parent.name and "impeller" not in label.facts:  # a file for each impeller
        label = Label(label.quantity, {**label.facts, "impeller": size[1]})
    if is_nameless(label.rest):  # each folder may have its own curve1
        label = replace(label, rest=f"{path.parent.name} {label.rest}".strip())
    own = of_label(label, "the file's name")
    return own if label.rest else of_folder(path).under(own)


def of_folder(path: PurePosixPath) -> Context:
    return of_label(read_name(path.parent.name.strip(".")), "the folder's name")


def of_titles(rows: list[list[Cell]], options: Options, *, names_pump: bool) -> Context:
    """Read the lines above a table. With `names_pump`, a plain title is the name of the model."""
    found = Context()
    for row in rows:
        cells = [cell for cell in row if cell != ""]
        pairs = _pairs(cells) or _unmarked_pair(cells)
        for key, value in pairs:
            found = found.under(_of_pair(key, value, options))
        if len(cells) == 1 and not pairs and not text_of(cells[0]).startswith("#"):
            label = read_label(text_of(cells[0]))
            if not names_pump:  # a sentence may mention sizes and viscosities for other reasons
                label = Label(
                    facts={n: v for n, v in label.facts.items() if n in ("speed", "frequency")}
                )
            found = of_label(label, "the title").under(found)
    return found


def _pairs(cells: list[Cell]) -> list[tuple[str, Cell]]:
    """Read `key: value`, `key, value` and `key, value, unit`, one or more to a row."""
    pairs: list[tuple[str, Cell]] = []
    waiting = list(cells)
    while waiting:
        text = text_of(waiting.pop(0))
        match = _KEY_VALUE.fullmatch(text)
        if match and match[2]:
            value = re.sub(r" (#|//) .*", "", match[2])
            # In a comma-separated file, a decimal comma or a thousands mark splits the line.
            if waiting and re.match(r"\d{1,3}(?![\d.,])", str(waiting[0])) and value[-1].isdigit():
                value = f"{value},{waiting.pop(0)}"
            pairs.append((match[1], value))
        elif waiting:
            key, cell = match[1] if match else text, waiting.pop(0)
            if waiting and VOCABULARY.read(with_unit := f"{key} {waiting[0]}").unit:
                key = with_unit
                waiting.pop(0)
            pairs.append((key, cell))
    return pairs


def _unmarked_pair(cells: list[Cell]) -> list[tuple[str, Cell]]:
    """Read `Model CP 40` or `Max flow 10 m3/h`, where the colon is left out."""
    text = text_of(cells[0]) if len(cells) == 1 else ""
    if named := _MODEL.fullmatch(text):
        return [("model", named[1])]
    found = _KEY_AND_FIGURE.fullmatch(text)
    heading = VOCABULARY.read(found[1]) if found else None
    if not (found and heading and heading.field and is_limit(heading.field.name)):
        return []
    return [(found[1], found[2])] if VOCABULARY.read(f"{found[1]} {found[3]}").unit else []


def _of_pair(key: str, value: Cell, options: Options) -> Context:
    if about := _UNIT_OF.fullmatch(key):
        name = name_of(VOCABULARY.read(about[1] or about[2]))
        return Context(units={name: text_of(value)} if name else {})
    heading = read_heading(key, "", VOCABULARY, options)
    name = name_of(heading)
    if name in MEASURES and not starts_as_number(value):
        return Context(
            units={name: text_of(value)} if VOCABULARY.read(f"{key} {value}").unit else {}
        )
    if name == "power":  # one power for the whole pump is its motor's
        name, heading = "motor_power", replace(heading, field=VOCABULARY.fields["motor_power"])
    # Limits are left to the accounting, which reads them alike in every kind of file.
    is_stated_limit = name in LIMIT_COLUMNS and heading.rank != CHOSEN
    if not name or name in MEASURES or is_stated_limit or not text_of(value):
        return Context()
    assert heading.field
    if heading.field.numeric and not re.search(r"\d", str(value)):
        return Context()
    return Context({name: (replace(heading, text=f"the line '{key}'"), value)})


def is_information(sheet: Sheet, options: Options) -> bool:
    """Whether a sheet lists keys and values, and not a table."""
    filled = [row for row in sheet.rows if any(cell != "" for cell in row)]
    if any(sum(map(starts_as_number, row)) > 1 for row in filled):
        return False
    keys = [next(text_of(cell) for cell in row if cell != "") for row in filled]
    known = {name_of(VOCABULARY.read(key.partition(":")[0])) for key in keys} - {""}
    several = len(known) > 1 or (len(filled) <= 2 and len(known) == len(filled))
    facts = of_titles(filled, options, names_pump=False).facts
    return several and bool(facts or any(bounds_in(line_of(row, sheet)) for row in filled))


def split_blocks(sheet: Sheet) -> list[Sheet]:
    """Split a sheet where its header comes again under a new title, as for another pump."""
    rows = sheet.all_rows()
    headers: set[tuple[Cell, ...]] = set()
    starts, after_figures, last_header = [0], 0, 0
    for index, row in enumerate(rows):
        cells = tuple(cell for cell in row if cell != "")
        if sum(map(starts_as_number, row)) > 1:
            after_figures = index + 1
        elif len(cells) > 1 and not has_figures(row) and _is_header(cells):
            titled = any(any(above) for above in rows[after_figures:index])
            if headers and after_figures > last_header and (titled or cells not in headers):
                starts.append(after_figures)
            headers.add(cells)
            last_header = index
    if len(starts) == 1:
        return [sheet]
    numbers = [sheet.number_of(index) for index in range(len(rows))]
    return [
        replace(sheet, rows=rows[start:end], row_numbers=numbers[start:end], bulk=None)
        for start, end in zip(starts, [*starts[1:], len(rows)], strict=True)
    ]


def _is_header(cells: tuple[Cell, ...]) -> bool:
    names = {name_of(VOCABULARY.read(text_of(cell))) for cell in cells} - {""}
    return len(names) > 1 and bool(names & {"flow", "max_flow"})
