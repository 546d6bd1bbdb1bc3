"""Account for all that a file says beside its table, whatever kind of file it is.

Each statement ends in one of three ways: as a field of its pumps; as an open point, in
`unread_limits`, which makes them conditional; or in the list of what was left out.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from selector.catalog.columns import VOCABULARY
from selector.catalog.grouping import extremes, firsts, group
from selector.catalog.names import name_key
from selector.catalog.rows import Rows, with_texts
from selector.catalog.statements import LeftOut, Statement
from selector.hydraulics.roots import Array
from selector.tables.cells import Location
from selector.units import Quantity, Unit
from selector.vocabulary.bounds import Bound, bounds_in
from selector.vocabulary.limits import LIMIT_COLUMNS

Given = Callable[[str], Collection[str]]  # a model -> the columns that the user has set for it

_LONGEST_CELL = 30_000  # a spreadsheet's cell holds 32,767 characters
_MOST_LISTED_APART = 40  # lines of one sheet
_SAME = 0.003  # one limit, printed twice and rounded; as a temperature it is about 1 K


@dataclass
class Account:
    """The rows with the fields and lists written in, and how each statement ended."""

    rows: Rows
    left_out: list[LeftOut] = field(default_factory=list)
    readings: dict[Location, list[str]] = field(default_factory=dict)  # the fields that were taken
    units: dict[str, Unit] = field(default_factory=dict)  # of those fields


def account(
    rows: Rows,
    statements: Sequence[Statement],
    left_out: Sequence[LeftOut],
    given: Given = lambda _: (),
) -> Account:
    """`left_out` is what the readers have already passed over, each for a reason of its own."""
    if not (len(rows) and (statements or left_out)):
        return Account(rows, list(left_out))
    ledger = _Ledger(replace(rows, numbers=dict(rows.numbers), texts=dict(rows.texts)), given)
    bounds = {statement: bounds_of(statement) for statement in statements}
    ledger.take_fields({statement: own for statement, own in bounds.items() if own})
    entries = [entry for entry in left_out if not ledger.settles(entry)]
    omitted = []
    for statement, own in bounds.items():
        if own and (models := ledger.open_models(statement, own)):
            figures = dict.fromkeys(models, statement.text)
            entries.append(LeftOut(statement.location, "", figures, limit=True))
        elif statement not in ledger.taken:
            omitted.append(statement)
    entries += listed(omitted)
    ledger.write(entries)
    return replace(ledger.result, left_out=entries)


def bounds_of(statement: Statement) -> tuple[Bound, ...]:
    """A key that would be a limit as a column's heading is one in a line too."""
    text, key = statement.text, re.match(r"[#*\s]*([^:=]{1,60})[:=]", statement.text)
    heading = VOCABULARY.read(key[1].strip()) if key else None
    if key and heading and heading.field and heading.field.name in LIMIT_COLUMNS:
        unit = f"[{heading.unit.text}]" if heading.unit else ""
        if not heading.fault and not re.search("(?i)range|outlet", key[1]):
            text = f"{heading.field.name.replace('_', ' ')} {unit}: {text[key.end() :].strip()}"
    return bounds_in(text, quotation=statement.quotation)


def listed(statements: Iterable[Statement]) -> list[LeftOut]:
    """One entry for each statement; the many of a page or a long sheet go together."""
    parts: dict[Location, list[Statement]] = defaultdict(list)
    for statement in statements:
        parts[replace(statement.location, place="")].append(statement)
    entries = []
    for part, own in parts.items():
        if len(own) > (1 if part.page else _MOST_LISTED_APART):
            texts = dict.fromkeys(statement.text for statement in own)
            model = own[0].models[0] if part.page and own[0].models else ""
            entries.append(LeftOut(part, f"{len(texts)} lines", {model: "; ".join(texts)}))
        else:
            entries += [LeftOut(each.location, "", {"": each.text}) for each in own]
    return entries


def _column_of(bound: Bound) -> str:
    dynamic = bound.figure and bound.figure.kind == "dynamic_viscosity"
    return "max_dynamic_viscosity" if dynamic else bound.column


class _Ledger:
    """An owner is one model of one file, so that a file speaks only of its own offer."""

    def __init__(self, rows: Rows, given: Given) -> None:
        self.result, self.rows, self.given = Account(rows), rows, given
        self.taken: set[Statement] = set()
        self.owner, self.count = group(rows.text("document").codes, rows.text("model").codes)
        self.first = firsts(self.owner, self.count)
        self.models = list(rows.text("model")[self.first])
        self.files: dict[str, dict[str, int]] = defaultdict(dict)
        documents = list(rows.text("document")[self.first])
        for owner in np.argsort(self.first).tolist():
            self.files[documents[owner]][name_key(self.models[owner])] = owner
        self._held: dict[str, tuple[Array, Array]] = {}

    def owners(self, file: str, models: Iterable[str]) -> list[int]:
        """Those of the models named or else all of the file's; of a file with none, all."""
        own = self.files.get(file, {})
        named = [own[key] for key in map(name_key, models) if key in own]
        return named or list(own.values()) or list(range(self.count))

    def held(self, column: str) -> tuple[Array, Array]:
        """Each owner's lowest and highest figure in a column."""
        if column not in self._held:
            self._held[column] = extremes(self.rows.number(column), self.owner, self.count)
        return self._held[column]

    def take_fields(self, bounds: dict[Statement, tuple[Bound, ...]]) -> None:
        """A plain limit becomes a field, unless the pump has one or another line differs."""
        said: dict[str, dict[int, list[tuple[Statement, Quantity]]]] = defaultdict(dict)
        for statement, own in sorted(bounds.items(), key=lambda each: each[1][0].yields):
            file = statement.location.file
            owners = self.owners(file, statement.models)
            for bound in own if statement.sure and file in self.files else ():
                # Each size has a minimum flow of its own.
                if bound.plain and bound.figure and (bound.subject != "flow" or len(owners) == 1):
                    for owner in owners:
                        entries = said[_column_of(bound)].setdefault(owner, [])
                        if not (bound.yields and entries):
                            entries.append((statement, bound.figure))
        for column, by_owner in said.items():
            values, blank = np.full(self.count, np.nan), np.isnan(self.held(column)[0])
            for owner, entries in by_owner.items():
                figures = [figure.value for _, figure in entries]
                free = blank[owner] and column not in self.given(self.models[owner])
                if free and max(figures) - min(figures) <= _SAME * max(figures):
                    values[owner] = figures[0]
                    self._note(column, entries)
            if not np.isnan(values).all():
                self.rows.numbers[column] = np.fmax(self.rows.number(column), values[self.owner])
                del self._held[column]

    def _note(self, column: str, entries: list[tuple[Statement, Quantity]]) -> None:
        statement, figure = entries[0]
        if (line := f"{column} is {figure.text}, from '{statement.text}'") not in (
            lines := self.result.readings.setdefault(statement.location, [])
        ):
            lines.append(line)
        self.result.units.setdefault(column, figure.unit)
        self.taken.update(each for each, _ in entries)

    def open_models(self, statement: Statement, bounds: Sequence[Bound]) -> list[str]:
        """The models whose fields do not keep a duty within what the statement says."""
        owners = self.owners(statement.location.file, statement.models)
        return [
            self.models[owner]
            for owner in owners
            if not all(self._covers(owner, bound) for bound in bounds)
        ]

    def _covers(self, owner: int, bound: Bound) -> bool:
        if bound.column in self.given(self.models[owner]):
            return True
        if not bound.figure:
            return False
        value, slack = bound.figure.value, _SAME * abs(bound.figure.value)
        highest = self.held(_column_of(replace(bound, side="max")))[1][owner]
        lowest = self.held(f"min_{bound.subject}")[0][owner]
        if bound.yields and not np.isnan(highest):
            return True
        above, below = value + slack >= highest, value - slack <= lowest
        # A doubtful figure, as in `16 bar at -20 °C`, may stand at either end of the range.
        return bool((above if bound.side == "max" else below) if bound.plain else above or below)

    def settles(self, entry: LeftOut) -> bool:
        if not entry.column:
            return False
        owners = self.owners(entry.location.file, entry.figures)
        return not np.isnan(self.held(entry.column)[0][owners]).any()

    def write(self, entries: Sequence[LeftOut]) -> None:
        """Put each entry on its model's first row; one of no model, on its file's first row."""
        for name, limit in (("left_out", False), ("unread_limits", True)):
            said: dict[int, list[str]] = defaultdict(list)
            for entry in (entry for entry in entries if entry.limit == limit):
                where = entry.location
                for model, figures in entry.figures.items():
                    owners = self.owners(where.file, [model])
                    for owner in owners if limit else owners[:1]:
                        said[int(self.first[owner])].append(
                            ": ".join(filter(None, (where.inside, figures)))
                        )
            if said:
                texts = self.rows.text(name)
                changes = ((row, _joined(str(texts[row]), *own)) for row, own in said.items())
                self.rows.texts[name] = with_texts(texts, changes)


def _joined(*texts: str) -> str:
    whole = "; ".join(dict.fromkeys(filter(None, texts)))
    return whole[:_LONGEST_CELL] + "... and more" * (len(whole) > _LONGEST_CELL)
