"""Flows or pressures across the header, and a curve along each row, as catalogs are printed."""

import re
from dataclasses import replace

from selector.catalog.columns import VOCABULARY
from selector.importers.tables.draft import (
    ACROSS,
    CELLS,
    TOP_ROWS,
    Block,
    Draft,
    Reshaped,
    Sides,
    cell_at,
    chosen,
    has_figures,
    name_of,
    named,
    with_keys_spread,
    with_unit,
)
from selector.importers.tables.names import read_label
from selector.importers.tables.spelling import read_printed_quantity
from selector.importers.tables.steps import (
    AXES,
    Step,
    are_same,
    are_units,
    axis_at,
    corner_parts,
    find_steps,
    read_caption,
    read_step,
    row_label,
)
from selector.tables.cells import Cell, lacks_figure, starts_as_number, text_of
from selector.tables.fields import Heading
from selector.tables.headers import CHOSEN
from selector.tables.numbers import readings
from selector.tables.options import Question, Unclear
from selector.tables.table import name_rows

_MAINS = {50, 60}  # Hz
_MOST_ROWS_ABOVE = 3  # of the header, above its steps


def read_across(block: Block) -> Reshaped | None:
    found = find_steps(block)
    if found is None:
        return None
    index, run = found
    axis = axis_at(block, index, run.start)
    if axis is None:
        cause = "has numbers across the header, but does not say what they are"
        raise block.asking(ACROSS, index, cause, "flow")
    whole = replace(block.sheet, rows=[list(row) for row in block.sheet.all_rows()], bulk=None)
    return _Grid(replace(block, sheet=whole), index, run, axis).read()


class _Grid:
    """The header is the rows from `top` to just before `body`; `index` is its row of steps."""

    def __init__(self, block: Block, index: int, run: range, axis: Heading) -> None:
        self.block, self.index, self.run, self.axis = block, index, run, axis
        self.rows = rows = block.sheet.rows
        self.closed = any(cell != "" for cell in rows[index][run.stop :])  # side columns follow
        self.top, self.body = index, index + 1
        while self.top > max(index - _MOST_ROWS_ABOVE, 0) and self._is_header(rows[self.top - 1]):
            self.top -= 1
        while self.body < len(rows) and self._continues_header(rows[self.body]):
            self.body += 1
        self.sample = rows[self.body : self.body + TOP_ROWS]
        self.labels = [column for column in range(run.start) if self._holds_labels(column)]
        self.headings = self._side_headings()
        starts_pump = rows[index][0] != "" and not self._is_merged_heading(rows[index][0])
        if len(rows) <= TOP_ROWS and not starts_pump:
            rows[self.body :] = with_keys_spread(rows[self.body :], self.headings)

    def _grid(self, row: list[Cell]) -> list[Cell]:
        return row[self.run.start : self.run.stop if self.closed else None]

    def _names_field(self, cell: Cell, column: int) -> bool:
        return bool(self.block.heading(corner_parts(text_of(cell))[0], column).field)

    def _is_header(self, row: list[Cell]) -> bool:
        if has_figures(row[: self.run.start]) or any(str(cell).endswith(":") for cell in row):
            return False
        return any(self._names_field(cell, column) for column, cell in enumerate(row))

    def _continues_header(self, row: list[Cell]) -> bool:
        stub, own = row[: self.run.start], self.rows[self.index][: self.run.start]
        if stub[:1] == own[:1] and self._is_merged_heading(own[0]):
            return True
        if not any(stub) and all(re.fullmatch(r"(\(.+\))?", str(c)) for c in self._grid(row)):
            return True  # an empty row, or the steps in another unit in brackets
        if not has_figures(self._grid(row)):
            return self._is_header(row) or are_units(self._grid(row), self.axis)
        label = row_label(stub)
        return bool(label and label.field == self.axis.field)  # the same steps in another unit

    def _is_merged_heading(self, cell: Cell) -> bool:
        """Whether the first cell beside the steps is a heading, and not the first pump's name."""
        above = self.rows[self.index - 1][:1] if self.index else []
        return cell != "" and (above == [cell] or self._names_field(cell, 0))

    def _holds_labels(self, column: int) -> bool:
        """Whether a column says what each row is, as `H (m)` and `kW` do."""
        texts = [text_of(cell_at(row, column)) for row in self.sample]
        header = [text_of(cell_at(row, column)) for row in self.rows[self.top : self.body]]
        heading = self.block.stacked_heading(header, column)
        if heading.rank == CHOSEN or name_of(heading) not in ("", "type", *AXES):
            return False
        if not any(texts):
            return True
        return any(map(read_printed_quantity, texts)) and not any(map(starts_as_number, texts))

    def _side_headings(self) -> dict[int, Heading]:
        header = self.rows[self.top : self.body]
        stub = [(c, cell) for c, cell in enumerate(self.rows[self.index][: self.run.start])]
        if self.labels and not any(
            self._names_field(v, c) for c, v in stub if c not in self.labels
        ):
            header = self.rows[self.top : self.index]  # the row of steps is the first pump's own
        headings, spanning = {}, ""
        for column in range(max(map(len, self.rows[self.top : self.body]))):
            if column in self.run or column in self.labels:
                continue
            texts = [corner_parts(text_of(cell_at(row, column)))[0] for row in header] or [""]
            spanning = texts[0] or spanning
            heading = self.block.stacked_heading(texts, column)
            if not texts[0] and any(texts) and heading.rank != CHOSEN:  # under a merged heading
                wider = self.block.heading(" ".join(filter(None, [spanning, *texts])), column)
                heading = wider if wider.field else heading
            headings[column] = self._unless_of_drive(heading, column)
        if not {"model", "impeller"} & set(map(name_of, headings.values())) and 0 in headings:
            headings[0] = self._first_column(headings[0])
        return headings

    def _unless_of_drive(self, heading: Heading, column: int) -> Heading:
        """Frequencies other than those of the mains are a drive's, and part of the curve's name."""
        found = {number for row in self.sample for number in readings(cell_at(row, column))}
        if name_of(heading) != "frequency" or heading.rank == CHOSEN or found <= _MAINS:
            return heading
        for row in self.rows[self.body :]:
            if readings(cell_at(row, column)):
                row[column] = f"{text_of(row[column])} Hz"
        return named("variant", heading.text)

    def _first_column(self, heading: Heading) -> Heading:
        """A first column without a heading of its own names the curves."""
        if heading.rank == CHOSEN or name_of(heading) not in ("", *AXES):
            return heading
        names = [read_label(text) for row in self.sample if row and (text := text_of(row[0]))]
        for name in ("impeller", "speed"):
            if names and all(set(label.facts) == {name} and not label.rest for label in names):
                return named(name, "column A")
        return named("model", "column A")

    def _first_value(self) -> Heading:
        """What the cells hold, until a row's label says otherwise."""
        if answer := self.block.answer(CELLS):
            return answer
        header = self.rows[self.top : self.body]
        corners = [
            cell_at(row, c) for row in header for c in range(self.run.start) if not self._side(c)
        ]
        texts = [
            text_of(cell) for cell in (*(c for row in header for c in self._grid(row)), *corners)
        ]
        titles = [text_of(cell) for row in self.rows[: self.top] for cell in row]
        found = [
            *(read_printed_quantity(part) for text in texts for part in corner_parts(text)),
            *(read_caption(text)[0] for text in texts),
            *(self._label(row) for row in self.sample),
            self.block.quantity,
            *(read_caption(text)[0] for text in titles),
            *(read_label(text).quantity for text in titles),
        ]
        others = [heading for heading in found if heading and heading.field != self.axis.field]
        value = (
            others[0]
            if others
            else named("head" if name_of(self.axis) == "flow" else "flow", CELLS)
        )
        return with_unit(value, [h.unit.text for h in others if h.unit and h.field == value.field])

    def _side(self, column: int) -> bool:
        return column in self.headings and self.headings[column].text != "column A"

    def _label(self, row: list[Cell]) -> Heading | None:
        return row_label([cell_at(row, column) for column in self.labels])

    def _steps(self, row: list[Cell]) -> dict[int, Step]:
        cells = enumerate(self._grid(row), self.run.start)
        return {column: step for column, cell in cells if (step := read_step(cell))}

    def _proven(self, steps: dict[int, Step]) -> dict[int, Step]:
        """The steps that their other units bear out. If most are not, the unit is in doubt."""
        name, unit = name_of(self.axis), self.axis.unit
        told = any(
            VOCABULARY.read(key).field == self.axis.field for key in self.block.options.units
        )
        verdicts: dict[int, list[bool]] = {column: [] for column in steps}
        for index in range(self.index + 1, self.body):
            label, again = (
                row_label(self.rows[index][: self.run.start]),
                self._steps(self.rows[index]),
            )
            if told or not (unit and label and label.unit and label.unit.kind == unit.kind):
                continue
            shared = [c for c in steps if c in again and any(readings(steps[c].number))]
            wrong = [c for c in shared if not are_same(steps[c], unit, again[c], label.unit)]
            if 2 * len(wrong) > len(shared):
                cause = (
                    f"{text_of(again[wrong[-1]].number)} {label.unit.text} is not the "
                    f"{text_of(steps[wrong[-1]].number)} {unit.text} above it; give the true unit"
                )
                place = f"row {self.block.sheet.number_of(index)}"
                raise Unclear.asking(
                    [Question("units", name, self.block.sheet.problem(place, cause))]
                )
            for column in shared:
                verdicts[column].append(column not in wrong)
        return {c: step for c, step in steps.items() if any(verdicts[c]) or not verdicts[c]}

    def read(self) -> Reshaped:
        draft, sides = Draft(self.block.sheet), Sides(self.headings)
        axis, printed = self.axis, self._steps(self.rows[self.index])
        steps = self._proven(printed)
        draft.notes += [
            f"the figures under {text_of(step.number)} are skipped: its other unit disagrees"
            for column, step in printed.items()
            if column not in steps
        ]
        value: Heading | None = self._first_value()
        units = {name_of(value): value}
        header_words = {
            (column, cell)
            for row in self.rows[self.top : self.body]
            for column, cell in enumerate(row)
            if column in self.headings and cell != "" and self._names_field(cell, column)
        }
        if not header_words & set(enumerate(self.rows[self.index])):
            sides.entries(self.rows[self.index])
        skipped, in_header, has_steps = [], False, True
        for index in range(self.body, len(self.rows)):
            row, label = self.rows[index], self._label(self.rows[index])
            repeats_header = not header_words.isdisjoint(enumerate(row))
            if repeats_header and not in_header:
                in_header, has_steps = True, False
            if not has_figures(self._grid(row)):
                if any(row) and not in_header:
                    skipped.append(self.block.sheet.number_of(index))
                continue
            if (label and label.field == axis.field) or (in_header and not has_steps):
                if not (in_header and has_steps):  # a second row of steps gives another unit
                    steps = self._steps(row)
                    again = axis_at(self.block, index, self.run.start)
                    axis = again if again and again.unit else axis
                    sides.entries([] if repeats_header else row)
                in_header = has_steps = True
                continue
            in_header = False
            entries = sides.entries(row)
            if label:
                known = units.get(name_of(label))
                value = units[name_of(label)] = label if label.unit or not known else known
            elif any(cell_at(row, column) for column in self.labels):
                value = None
            if value is None:
                skipped.append(self.block.sheet.number_of(index))
                continue
            entries = draft.without_best_efficiency(index, entries)
            for column, cell in enumerate(self._grid(row), self.run.start):
                if step := None if lacks_figure(cell) else steps.get(column):
                    own = [(step.axis or axis, step.number), (step.value or value, cell)]
                    draft.add(index, [*entries, *((chosen(h), figure) for h, figure in own)])
                elif not (lacks_figure(cell) or name_of(self.headings.get(column))):
                    draft.notes.append("figures with no step above them are skipped")
        if skipped:
            draft.notes.append(f"{name_rows(skipped)} skipped: no figures of a known quantity")
        return draft.finished(f"{name_of(axis)} across the header, one row a curve", self.top)
