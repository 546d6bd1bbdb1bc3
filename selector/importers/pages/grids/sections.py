"""Tidy the rows of a frame, which may hold titles and more than one table."""

import re
from collections.abc import Iterator
from itertools import pairwise

from selector.importers.pages.grids.pieces import is_figure_text, names_models
from selector.importers.tolerances.tables import Headers
from selector.vocabulary.wording import wording_of

_LABELLED_ZERO = re.compile(r"(.*(?:/(?:h|min|s)|[gl]pm)[)\]]?) ?0", re.IGNORECASE)

Rows = list[list[str]]


def tables_in(rows: Rows, titles: list[str]) -> Iterator[tuple[Rows, list[str]]]:
    """Yield each table with its titles, nearest first. A text with a row to itself is a title."""
    table: Rows = []
    for row in rows:
        if row[0] and len(set(row) - {""}) == 1:
            if table:
                table.append([row[0], *[""] * (len(row) - 1)])
            else:
                titles = [row[0], *titles]
            continue
        if table and _starts_again(table, row):
            own = []
            while not any(table[-1][1:]):
                own.append(table.pop()[0])
            yield _tidied(table), titles
            table, titles = [], own
        table.append(row)
    if table:
        yield _tidied(table), titles


def with_captions(rows: Rows, titles: list[str]) -> Rows:
    """A line just above the frame, such as `Head (m) at flow (l/min)`, may say what it holds."""
    for title in titles[: Headers.MOST_CAPTIONS]:
        wording = wording_of(title)
        if not (wording.meaning and wording.units) or len(wording.rest.split()) > 1:
            break
        rows = [["", *[title] * (len(rows[0]) - 1)], *rows]
    return rows


def _starts_again(table: Rows, row: list[str]) -> bool:
    """Whether the heading of the models comes again below some of them."""
    if not names_models(row[0]) or row[0] not in (each[0] for each in table):
        return False
    last = next(each for each in reversed(table) if any(each[1:]))
    return last[0] != row[0] and sum(map(is_figure_text, last)) > 1 and last is not table[0]


def _tidied(rows: Rows) -> Rows:
    """Columns that only another table needs are left out."""
    columns = list(zip(*rows, strict=True))
    kept = [
        column for before, column in pairwise([(), *columns]) if any(column) and column != before
    ]
    return _with_labels_apart([list(row) for row in zip(*kept, strict=True)])


def _with_labels_apart(rows: Rows) -> Rows:
    """Give `l/min 0`, at the start of a row of steps, a column for its label."""
    for row in rows[: Headers.MOST_LINES]:
        for column, (cell, after) in enumerate(pairwise(row)):
            over_figures = is_figure_text(rows[-1][column] or "-")
            if _LABELLED_ZERO.fullmatch(cell) and is_figure_text(after) and over_figures:
                return [[*r[:column], *_label_and_rest(r[column]), *r[column + 1 :]] for r in rows]
    return rows


def _label_and_rest(cell: str) -> tuple[str, str]:
    labelled = _LABELLED_ZERO.fullmatch(cell)
    return (labelled[1], "0") if labelled else ("", cell)
