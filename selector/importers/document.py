"""Read a maker's PDF: its charts, its tables and the figures in its text."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from selector.errors import InputError, Problem
from selector.importers.charts.assembly import (
    OF_A_FAMILY,
    complete,
    facts_of,
    tell_apart,
    without_repeats,
)
from selector.importers.charts.curves import listed
from selector.importers.charts.headings import model_in
from selector.importers.charts.page_charts import ChartReading, read_charts
from selector.importers.charts.session import Session
from selector.importers.charts.tidy_rows import caption_of, sheet_of, traces_of
from selector.importers.model import PageTable, PdfReading
from selector.importers.pages import pdf_content as pdf
from selector.importers.pages.grids import Grid, tables_of
from selector.importers.pages.lettering import Text, phrases_of, usual_quarter, words_of
from selector.importers.pages.page import Ink, page_of
from selector.importers.pages.pdf_file import MOST_POINTS_IN_ALL, opened
from selector.importers.pages.printed import LIMITS, Printed, printed_in
from selector.tables.cells import Cell, Sheet
from selector.tables.options import Options
from selector.vocabulary.wording import kind_of, squeezed, wording_of


@dataclass
class _Page:
    number: int
    text: str  # only its letters and digits
    printed: Printed = field(default_factory=Printed)  # unless its charts have taken it
    charts: list[ChartReading] = field(default_factory=list)
    tables: list[Grid] = field(default_factory=list)
    may_hide_chart: bool = False
    points: int = 0


def read_pdf(
    content: bytes,
    name: str,
    parameters: Mapping[str, float],
    options: Options,
    given: Mapping[str, str],
    series_name: str = "",
    progress: Callable[[int, int], None] | None = None,
) -> PdfReading:
    """Read a PDF. `given` is the mapping's `set`; `progress` hears pages done and in all."""
    session = Session(name, parameters, options, given, series_name)
    pages = _read_pages(content, session, progress)
    if session.units_replaced & session.units_needed:  # the chart that it was for came later
        session = replace(session, reading=PdfReading())
        pages = _read_pages(content, session, progress)
    charts = without_repeats([chart for page in pages for chart in page.charts if chart.pumps])
    for chart in charts:
        session.page = chart.page
        _add_other_pages(chart, charts, pages)
        complete(chart, session)
    tell_apart(charts, session)
    for page in pages:
        session.page = page.number
        _add_charts(page, session)
        _add_tables(page, pages, charts, session)
    session.reading.pages_to_trace = [page.number for page in pages if page.may_hide_chart]
    return session.reading


def _read_pages(
    content: bytes, session: Session, progress: Callable[[int, int], None] | None
) -> list[_Page]:
    pages: list[_Page] = []
    with opened(content, session.file) as document:
        for index in range(len(document)):
            session.page, source = index + 1, document[index]
            try:
                if sum(page.points for page in pages) > MOST_POINTS_IN_ALL:
                    raise pdf.TooIntricate(f"is past {MOST_POINTS_IN_ALL:,} points of paths")
                pages.append(_read_page(source, session))
            except pdf.TooIntricate as error:
                cause = f"{error}; save only the pages with curves"
                raise InputError(Problem(session.file, f"page {session.page}", cause)) from None
            finally:
                source.close()
            if progress:
                progress(index + 1, len(document))
    return pages


def _speaks_of_flow(phrases: list[Text]) -> bool:
    wordings = (wording_of(each.text) for each in phrases if len(each.text) < 80)
    return any(w.meaning == "flow" or "flow" in (kind_of(u) for u, _ in w.units) for w in wordings)


def _read_page(source: Any, session: Session) -> _Page:
    letters, drawn = pdf.letters_of(source), pdf.drawn_words_of(source)
    words = words_of(letters) + drawn
    quarters = usual_quarter(words)
    phrases = phrases_of([word.turned(quarters) for word in words] if quarters else words)
    result = _Page(session.page, squeezed(" ".join(each.text for each in phrases)))
    if _speaks_of_flow(phrases):  # else its paths, which take the time, are of no use
        drawing = pdf.drawing_of(source)
        result.points = drawing.points
        if len(shown := drawing.unclipped(letters)) < len(letters):
            words = words_of(shown) + drawn
        page = page_of(session.page, words, drawing.paths, Ink(*pdf.ink_of(source)))
        result.charts = read_charts(page, session)
        charts = [each.chart for each in result.charts if each.quarters == quarters]
        plots = [chart.area.grown(25) for chart in charts]
        plots += [scale.box for chart in charts for scale in chart.scales]
        result.tables = tables_of(page.turned(quarters), plots)
    for chart in result.charts if result.tables else ():
        if len(chart.pumps) > 1 and all(pump.numbered for pump in chart.pumps):
            chart.drop("it has no label, and the table on its page names the pumps")
    if not any(chart.pumps for chart in result.charts):
        result.printed = printed_in(phrases)
        result.may_hide_chart = pdf.has_artwork(source)
    return result


def _add_other_pages(chart: ChartReading, charts: list[ChartReading], pages: list[_Page]) -> None:
    """A page without a chart speaks of this one if it is the only one, or the only one it names."""
    for page in (each for each in pages if each.printed.figures or each.printed.unread):
        named = [each for each in charts if each.title and squeezed(each.title) in page.text]
        if named == [chart] or len(charts) == 1:
            own = Printed()
            own.add(page.printed)
            for name in ("speed", "frequency", "impeller", "stages"):  # the chart's page knows best
                own.figures[name] = [] if chart.printed.figures[name] else own.figures[name]
            if not named or chart.printed.figures["flow"]:  # it may be another pump's duty
                for name in ("flow", "head", "efficiency", "power", "npshr"):
                    own.figures[name] = []
            chart.printed.add(own)
        elif not named or chart in named:
            for name in LIMITS:
                stated = [f"{f.key} {f.text}" for f in page.printed.figures[name]]
                if stated and not chart.printed.figures[name]:
                    chart.printed.unread[name] = f"{stated[0]}, on page {page.number}"


def _add_charts(page: _Page, session: Session) -> None:
    session.reading.traces += traces_of(page.charts)
    for index, chart in enumerate(page.charts, 1):
        models = tuple(dict.fromkeys(pump.model for pump in chart.pumps))
        for reason in dict.fromkeys(curve.dropped for curve in chart.curves if curve.dropped):
            which = listed(curve for curve in chart.curves if curve.dropped == reason)
            session.leave_out(f"{which}: {reason}", models)
        if chart.pumps:
            name = f"page {page.number}" + f", chart {index}" * (len(page.charts) > 1)
            read = (curve for curve in chart.curves if not curve.dropped)
            lines = [f"curve {curve.number}: {caption_of(curve, chart.pumps)}" for curve in read]
            if any(pump.contours for pump in chart.pumps):
                lines.append("efficiency is taken where its lines cross the head curves")
            readings = [*lines, *dict.fromkeys(chart.chart.readings), *chart.proofs]
            sheet = sheet_of(chart, session.file, name)
            session.reading.tables.append(PageTable(page.number, sheet, True, {}, readings))


def _add_tables(
    page: _Page, pages: list[_Page], charts: list[ChartReading], session: Session
) -> None:
    charted = {pump.model for chart in charts for pump in chart.pumps} - {""}
    own = [pump for chart in page.charts for pump in chart.pumps]
    for index, grid in enumerate(page.tables, 1):
        title = next(filter(None, map(model_in, grid.titles[:2])), "")
        rows = _without_models(grid.rows, charted)
        # Beside a chart, a table whose rows are not models gives that chart's points again.
        again = _names_one_of(title, charted) or (
            own and len(_names(rows)) <= len(own) * (rows == grid.rows)
        )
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
        facts = facts_of(printed, OF_A_FAMILY, set(), session) | ({"model": title} if title else {})
        sheet = Sheet(session.file, f"page {page.number}, table {index}", rows)
        session.reading.tables.append(PageTable(page.number, sheet, False, facts))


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
