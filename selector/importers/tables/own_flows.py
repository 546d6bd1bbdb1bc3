"""One row a point, where some quantity has a flow column of its own: `NPSHr flow`."""

from dataclasses import replace

from selector.catalog.columns import MEASURES, VOCABULARY
from selector.catalog.headings import flow_of
from selector.importers.tables.draft import (
    Block,
    Draft,
    Reshaped,
    Sides,
    cell_at,
    chosen,
    name_of,
)
from selector.tables.cells import lacks_figure, letter
from selector.tables.fields import Heading
from selector.tables.headers import CHOSEN, find_header, same_name


def _own_flow(block: Block, heading: Heading, column: int) -> tuple[str, Heading] | None:
    if heading.field and not heading.fault:
        return None
    if heading.rank != CHOSEN:
        return flow_of(heading.text)
    answers = (new for old, new in block.options.columns.items() if same_name(old, heading.text))
    answer = next(answers, "") or block.options.columns.get(letter(column), "")
    _, bracket, unit = heading.text.replace("(", "[").replace(")", "]").partition("[")
    found = flow_of(f"{answer} {bracket}{unit}") or flow_of(answer)
    return found and (found[0], replace(found[1], text=heading.text))


def read_own_flows(block: Block) -> Reshaped | None:
    header = find_header(block.sheet, VOCABULARY, block.options)
    if header is None:
        return None
    flows = {
        column: found
        for column, heading in enumerate(header.headings)
        if (found := _own_flow(block, heading, column)) and found[0] in header.names
    }
    if not flows:
        return None
    measures = {
        column: heading
        for column, heading in enumerate(header.headings)
        if name_of(heading) in MEASURES and column not in flows
    }
    own = {name for name, _ in flows.values()}
    common = {column: h for column, h in measures.items() if name_of(h) not in own}
    unit = next((h.unit for h in common.values() if name_of(h) == "flow"), None)
    series = [common] + [
        {column: replace(flow, unit=flow.unit or unit)}
        | {c: heading for c, heading in measures.items() if name_of(heading) == name}
        for column, (name, flow) in flows.items()
    ]
    sides = Sides({c: h for c, h in enumerate(header.headings) if c not in {*measures, *flows}})
    rows, draft = block.sheet.all_rows(), Draft(block.sheet)
    beside = {index: sides.entries(rows[index]) for index in range(header.end, len(rows))}
    for columns in series:
        for index, entries in beside.items():
            cells = [(chosen(heading), cell_at(rows[index], c)) for c, heading in columns.items()]
            if not all(lacks_figure(cell) for _, cell in cells):
                draft.add(index, [*entries, *cells])
    draft.notes += [f"{name} is read against '{flow.text}'" for name, flow in flows.values()]
    return draft.finished("one row a point, with flows of their own", header.start)
