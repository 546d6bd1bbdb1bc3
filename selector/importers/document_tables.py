"""Hand on the printed tables of a document, without the pumps that its charts have given."""

import re
from dataclasses import replace

from selector.catalog.accounting import bounds_of
from selector.catalog.statements import statements_of
from selector.importers.charts.assembly import OF_A_FAMILY, facts_of
from selector.importers.charts.headings import model_in
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.session import Session
from selector.importers.document_pages import PageFindings
from selector.importers.model import FoundTable
from selector.importers.pages.printed import Printed
from selector.tables.cells import Cell, Sheet
from selector.vocabulary.wording import squeezed, wording_of


def add_tables(
    page: PageFindings, pages: list[PageFindings], charts: list[ChartReading], session: Session
) -> None:
    charted = {pump.model for chart in charts for pump in chart.pumps} - {""}
    own = [pump for chart in page.charts for pump in chart.pumps]
    for index, grid in enumerate(page.tables, 1):
        title = next(filter(None, map(model_in, grid.titles[:2])), "")
        sheet = Sheet(
            session.file, f"page {page.number}, table {index}", grid.rows, page=page.number
        )
        rows = _without_models(grid.rows, charted)
        # Beside a chart, a table whose rows are not models gives that chart's points again.
        again = _names_one_of(title, charted) or (
            own and len(_names(rows)) <= len(own) * (rows == grid.rows)
        )
        if again or rows != grid.rows:  # its limits hold for the charted pumps too
            session.extraction.statements += filter(bounds_of, statements_of(sheet))
        if again or (rows != grid.rows and not _names(rows)):
            session.leave_out(f"table {index}: its curves are read from a chart")
            continue
        if rows != grid.rows:
            session.leave_out(f"table {index}: the rows of the pumps that are read from a chart")
        printed = Printed()
        for other in pages:
            if other is page or not (other.tables or charts):
                printed.add(other.printed)
        for chart in page.charts:
            printed.add(chart.printed)
        if page.printed.figures["speed"]:
            printed.figures["speed"] = page.printed.figures["speed"]
        facts = facts_of(printed, OF_A_FAMILY, session) | ({"model": title} if title else {})
        session.extraction.tables.append(
            FoundTable(replace(sheet, rows=rows), None, facts, [], title)
        )


def _names(rows: list[list[Cell]]) -> set[str]:
    """The cells at the start of a table's rows that look like the names of models."""
    texts = (str(cell) for row in rows for cell in row[:2])
    return {
        t
        for t in texts
        if re.match(r"[^\W\d]{2}.*\d|\d+[A-Z]{2}.*\d", t) and not wording_of(t).units
    }


def _names_one_of(text: str, models: set[str]) -> bool:
    """`AB 15/230` is a version of AB 15, but `AB 150` is not."""
    patterns = (r"[\W_]*".join(map(re.escape, squeezed(model))) + r"(?![\d.,])" for model in models)
    return any(re.match(pattern, text.casefold()) for pattern in patterns)


def _without_models(rows: list[list[Cell]], models: set[str]) -> list[list[Cell]]:
    """Drop the rows of these models, but hand on a merged label such as `H (m)`."""
    names, dropping = _names(rows), False
    kept: list[list[Cell]] = []
    labels: dict[int, Cell] = {}
    for row in rows:
        if own := names.intersection(map(str, row[:2])):
            dropping = any(_names_one_of(name, models) for name in own)
        if dropping:
            labels |= {i: cell for i, cell in enumerate(row) if wording_of(str(cell)).meaning}
        else:
            kept.append([cell or labels.get(index, "") for index, cell in enumerate(row)])
            labels = {}
    return kept
