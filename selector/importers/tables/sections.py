"""Split a table at the titles inside it, such as `1450 rpm` over some rows and `2900 rpm` below."""

from dataclasses import replace

from selector.catalog.columns import KEYS
from selector.importers.tables.context import of_titles
from selector.importers.tables.draft import Reshaped
from selector.tables.cells import Cell, Sheet, starts_as_number
from selector.tables.options import Options


def split_sections(sheet: Sheet, reshaped: Reshaped, options: Options) -> list[Sheet]:
    """Return each section under its own title and the table's header; none if there are none."""
    if sheet.bulk or len(sheet.rows) <= reshaped.titles + 1:
        return []
    rows = sheet.rows
    lone = [
        index
        for index in range(reshaped.titles + 1, len(rows))
        if len(rows[index]) - rows[index].count("") == 1
    ]
    if not lone:
        return []
    numbers = [sheet.number_of(index) for index in range(len(rows))]
    if reshaped.sheet.rows is rows:
        body = reshaped.header.end
    else:
        first = min(map(reshaped.sheet.number_of, range(len(reshaped.sheet.rows))))
        body = numbers.index(first)
        body -= body - 1 in lone
    starts = [i for i in lone if i >= body and _is_title(rows[i], rows[i + 1 : i + 3], options)]
    if not starts or body <= reshaped.titles:
        return []
    titles, header = range(reshaped.titles), range(reshaped.titles, body)
    sections = [[*titles, *header, *range(body, starts[0])]] if starts[0] > body else []
    for start, end in zip(starts, [*starts[1:], len(rows)], strict=True):
        # The title comes first, where it wins over a title of the whole table.
        sections.append([start, *titles, *header, *range(start + 1, end)])
    return [
        replace(sheet, rows=[rows[i] for i in own], row_numbers=[numbers[i] for i in own])
        for own in sections
    ]


def _is_title(row: list[Cell], below: list[list[Cell]], options: Options) -> bool:
    if not any(sum(map(starts_as_number, cells)) > 1 for cells in below):
        return False
    keyed = set(of_titles([row], options, names_pump=False).facts)
    named = of_titles([row], options, names_pump=True)
    return bool(keyed & {"model", *KEYS} or (named.facts and not named.fallback_model))
