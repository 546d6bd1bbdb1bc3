"""Put the user's tracings in the place of single charts, and leave the rest of a document alone."""

from dataclasses import replace

import numpy as np

from selector.importers.charts.naming import Pump
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.session import Session
from selector.importers.documents.findings import PageFindings
from selector.importers.pages.geometry import mapped, turned
from selector.importers.tracing.marks import Tracing
from selector.importers.tracing.tidy_rows import traced_tables


def add_corrections(pages: list[PageFindings], session: Session) -> None:
    """The charts have been read as ever, so their printed figures and limits are accounted for."""
    tables = traced_tables(session.tracings, session.file, paged=True)
    for tracing, table in zip(session.tracings, tables, strict=True):
        session.page = tracing.page
        page = next((each for each in pages if each.number == tracing.page), None)
        chart = _replaced(tracing, page) if page else None
        if chart:
            _hand_over(chart, tracing, session)
        for why in dict.fromkeys(line.why for line in tracing.left_out):
            session.leave_out(f"a line of the corrected chart: {why}")
        if tracing.curves:
            session.extraction.tables.append(replace(table, heading=chart.title if chart else ""))


def _replaced(tracing: Tracing, page: PageFindings) -> ChartReading | None:
    """A chart is known by a place in it, as its number may change with the user's answers."""
    if tracing.replaces is None:
        return None
    spot = np.array([tracing.replaces])
    if page.to_file is not None:
        spot = mapped(spot, np.linalg.inv(page.to_file))
    for chart in page.charts:
        if chart.chart.head.area.holds(*turned(spot, chart.quarters)[0]):
            return chart
    return None


def _hand_over(chart: ChartReading, tracing: Tracing, session: Session) -> None:
    """Give the chart the traced pumps' names, so that what is said of it goes to them."""
    models = list(dict.fromkeys(curve.model for curve in tracing.curves))
    gone = {pump.model for pump in chart.pumps} - set(models)
    left_out = session.extraction.left_out
    for index, entry in enumerate(left_out):
        lost = [model for model in entry.figures if model in gone]
        if lost and entry.location.page == chart.page:
            kept = {model: text for model, text in entry.figures.items() if model not in gone}
            inherited = dict.fromkeys(models or [""], entry.figures[lost[0]])
            left_out[index] = replace(entry, figures=inherited | kept)
    heads = {pump.model: pump.head for pump in chart.pumps}
    chart.pumps = [
        Pump(heads.get(model, chart.pumps[0].head), {"model": model}) for model in models if heads
    ]
    chart.corrected = True
