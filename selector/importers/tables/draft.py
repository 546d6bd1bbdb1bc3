"""What the layouts share: the block of cells that they read, and the table that they fill."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from selector.catalog.columns import KEYS, MEASURES, VOCABULARY
from selector.importers.tables.names import NamePattern, read_quantity
from selector.importers.tables.spelling import is_complete, read_printed
from selector.tables.cells import Cell, Sheet, letter, starts_as_number, text_of
from selector.tables.fields import Heading
from selector.tables.headers import CHOSEN, Header, read_heading
from selector.tables.limits import refuse_size
from selector.tables.options import Options, Question, Unclear
from selector.units import UnitError

ACROSS, CELLS = "across", "cells"  # stand for a heading where a grid of figures has none
TOP_ROWS = 200
_MOST_REMEMBERED = 4096  # headings, which some layouts make anew for each point

Entry = tuple[Heading, Cell]


@dataclass(frozen=True)
class Block:
    """One table with its titles, and what is known about it from outside."""

    sheet: Sheet
    options: Options
    series_name: NamePattern
    quantity: Heading | None  # named by the sheet or the file

    def heading(self, text: str, index: int) -> Heading:
        heading = read_heading(text, letter(index), VOCABULARY, self.options)
        if is_complete(heading) or heading.rank == CHOSEN or not text:
            return heading
        printed = read_printed(text)
        if is_complete(printed) or (printed.field and not heading.field):
            return printed
        return heading if heading.field else VOCABULARY.read_misspelt(text)

    def stacked_heading(self, texts: list[str], index: int) -> Heading:
        """Read a column's heading from several header rows: together, else one by one."""
        texts = list(dict.fromkeys(filter(None, texts)))
        tried = [self.heading(text, index) for text in (" ".join(texts), *texts)]
        chosen = [heading for heading in tried if heading.rank == CHOSEN]
        if tried[0].fault and not tried[0].field:  # it is known to be no figure of the pump
            return (chosen or tried)[0]
        # `Motor` over `Current` is no motor's power that lacks its unit.
        known = [h for h in tried[1:] if is_complete(h) or name_of(h) in (*KEYS, *MEASURES)]
        best = (chosen or (tried if tried[0].field else known) or tried)[0]
        return best if chosen else with_unit(best, texts[1:])

    def answer(self, name: str) -> Heading | None:
        """What the user has said that `across` or `cells` stands for."""
        given = self.options.columns.get(name)
        return replace(VOCABULARY.read(given), text=name) if given else None

    def asking(self, name: str, index: int, cause: str, example: str) -> Unclear:
        problem = self.sheet.problem(f"row {self.sheet.number_of(index)}", cause)
        return Unclear.asking([Question("columns", name, problem, example)])

    def titled_quantity(self, end: int, other_than: str) -> Heading | None:
        """The one quantity, besides this field, that a cell above row `end` names."""
        texts = (text_of(cell) for row in self.sheet.rows[:end] for cell in row)
        parts = (part.strip() for text in texts for part in text.split("\\") if part)
        found = [q for part in parts if (q := read_quantity(part)) and name_of(q) != other_than]
        measures = [q for q in found if name_of(q) in ("flow", "head", "pressure")] or found
        if len({name_of(quantity) for quantity in measures}) != 1:
            return None
        return max(measures, key=lambda quantity: quantity.unit is not None)


@dataclass(frozen=True)
class Reshaped:
    """A block with one row a point. Its titles are the first `titles` rows of the block."""

    layout: str
    sheet: Sheet
    header: Header
    titles: int
    notes: list[str] = field(default_factory=list)
    contours: bool = False  # rows with both head and efficiency lie on efficiency contours
    every_row: bool = False  # each row is complete, so a blank never means "as above"


@dataclass
class Draft:
    """A table with one row a point, as a layout fills it in."""

    source: Sheet
    notes: list[str] = field(default_factory=list)
    _headings: list[Heading] = field(default_factory=list)
    _columns: dict[object, int] = field(default_factory=dict)
    _met: dict[int, tuple[int, Heading]] = field(default_factory=dict)  # by id: hashing is slow
    _records: list[dict[int, Cell]] = field(default_factory=list)
    _numbers: list[int] = field(default_factory=list)

    def add(self, index: int, entries: Iterable[Entry]) -> None:
        """Add a point that comes from the row at `index`."""
        met = self._met
        self._records.append({(met.get(id(h)) or self._meet(h))[0]: cell for h, cell in entries})
        self._numbers.append(self.source.number_of(index))
        if not len(self._records) % 256:
            refuse_size(self.source.file, len(self._records), len(self._headings))

    def _meet(self, heading: Heading) -> tuple[int, Heading]:
        key = (heading.field, heading.unit) if heading.rank == CHOSEN and heading.field else heading
        if key not in self._columns:
            self._columns[key] = len(self._headings)
            self._headings.append(heading)
        if len(self._met) > _MOST_REMEMBERED:
            self._met.clear()
        self._met[id(heading)] = self._columns[key], heading
        return self._met[id(heading)]

    def without_best_efficiency(self, index: int, entries: list[Entry]) -> list[Entry]:
        """One efficiency beside a whole curve is its best, so it gets a row with no flow."""
        others = [entry for entry in entries if name_of(entry[0]) != "efficiency"]
        if len(others) < len(entries):
            if any(name_of(heading) == "impeller" for heading, _ in entries):
                self.notes.append("one efficiency for a whole impeller is skipped: it has no flow")
            else:
                self.add(index, entries)
        return others

    def __len__(self) -> int:
        return len(self._records)

    def finished(self, layout: str, titles: int, *, contours: bool = False) -> Reshaped:
        columns = range(len(self._headings))
        rows = [[record.get(column, "") for column in columns] for record in self._records]
        sheet = replace(self.source, rows=rows, separator="", row_numbers=self._numbers, bulk=None)
        header = Header(0, 0, self._headings)
        return Reshaped(layout, sheet, header, titles, list(dict.fromkeys(self.notes)), contours)


def name_of(heading: Heading | None) -> str:
    return heading.field.name if heading and heading.field else ""


def chosen(heading: Heading) -> Heading:
    """Mark a heading as the layout's own, so that no side column is read in its place."""
    return replace(heading, rank=CHOSEN)


def named(name: str, text: str = "") -> Heading:
    return Heading(text or name, VOCABULARY.fields[name], rank=CHOSEN)


def with_unit(heading: Heading, texts: Iterable[str]) -> Heading:
    """Give a heading without a unit the first of these that fits it."""
    for text in texts if heading.field and not heading.unit else ():
        try:
            assert heading.field
            return replace(heading, unit=heading.field.unit(text), fault="")
        except UnitError:
            continue
    return heading


def as_side_column(heading: Heading) -> Heading:
    """Beside a curve, one power for the whole row is the motor's rating."""
    if name_of(heading) == "power" and heading.rank != CHOSEN:
        return replace(heading, field=VOCABULARY.fields["motor_power"])
    return heading


def cell_at(row: list[Cell], index: int) -> Cell:
    return row[index] if index < len(row) else ""


def has_figures(row: list[Cell]) -> bool:
    return any(map(starts_as_number, row))


def with_keys_spread(body: list[list[Cell]], headings: dict[int, Heading]) -> list[list[Cell]]:
    """A model or a speed that is printed midway along its rows holds for all of them."""
    figures = [index for index, row in enumerate(body) if sum(map(starts_as_number, row)) > 1]
    keys = [
        c for name in ("model", "variant", *KEYS) for c in headings if name_of(headings[c]) == name
    ]
    models = [column for column in keys if name_of(headings[column]) == "model"][:1]
    for column in keys if figures else ():
        spans: list[tuple[Cell, list[int]]] = []
        start = 0
        for place, index in enumerate(figures):
            if (cell := cell_at(body[index], column)) != "":
                spans.append((cell, figures[start : 2 * place - start + 1]))
                start = 2 * place - start + 1
        fits = start == len(figures) and cell_at(body[figures[0]], column) == ""
        named = ({cell_at(body[i], c) for i in own for c in models} - {""} for _, own in spans)
        if fits and all(own for _, own in spans) and all(len(names) < 2 for names in named):
            body = [row + [""] * (column + 1 - len(row)) for row in body]
            for cell, own in spans:
                for index in own:
                    body[index][column] = cell
    return body


class Sides:
    """The columns beside a layout's series, with blanks filled in "as above"."""

    def __init__(self, headings: dict[int, Heading]) -> None:
        self._headings = {index: as_side_column(heading) for index, heading in headings.items()}
        self._above: dict[int, Cell] = {}
        models = [index for index, heading in headings.items() if name_of(heading) == "model"]
        best = max((headings[index].rank for index in models), default=0)
        self._models = [index for index in models if headings[index].rank == best]
        for index in self._models[1:]:
            self._headings[index] = Heading(headings[index].text, fault="it gives other names")

    def entries(self, row: list[Cell]) -> list[Entry]:
        keys = ("model", "variant", *KEYS)
        entries = []
        if len(self._models) > 1:  # a name for each supply, of which a pump may lack one
            names = [text_of(cell_at(row, index)) for index in self._models]
            row = [*row, *[""] * (self._models[0] + 1 - len(row))]
            row[self._models[0]] = next(filter(None, names), "")
        for index in self._models[:1]:
            if cell_at(row, index) not in ("", self._above.get(index)):
                self._above = {}
        for index, heading in self._headings.items():
            cell = cell_at(row, index)
            if name_of(heading) in keys:
                cell = self._above[index] = self._above.get(index, "") if cell == "" else cell
            if heading.text or heading.field:
                entries.append((heading, cell))
            elif cell != "":
                entries.append((Heading(unheaded(index)), cell))
        return entries


def unheaded(index: int) -> str:
    """The name of a column that has no heading."""
    return f"{letter(index)} (no heading)"
