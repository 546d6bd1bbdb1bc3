"""Read a maker's document: the charts, the tables and the statements of its pages."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from selector.catalog.statements import LeftOut
from selector.files import fingerprint
from selector.importers.charts.assembly import (
    complete,
    tell_apart,
    withhold_doubtful,
    without_repeats,
)
from selector.importers.charts.curves import listed
from selector.importers.charts.doubts import drop_doubtful
from selector.importers.charts.page_charts import ChartReading, read_charts
from selector.importers.charts.proofs import prove
from selector.importers.charts.session import Session
from selector.importers.charts.tidy_rows import caption_of, sheet_of, traces_of
from selector.importers.documents.findings import PageFindings
from selector.importers.documents.pictured_pages import has_curves, picture_pages, pictured_pages
from selector.importers.documents.printed_tables import add_table, printed_tables
from selector.importers.documents.rated_points import rated_point
from selector.importers.documents.statements import add_statements, may_hide_limit
from selector.importers.mapping import ImportMapping
from selector.importers.model import Extraction, FoundTable, Progress
from selector.importers.pages.geometry import Box, mapped
from selector.importers.pages.grids import tables_of, without_ruled_tables
from selector.importers.pages.kinds import is_picture
from selector.importers.pages.lettering import phrases_of, usual_quarter
from selector.importers.pages.page import Page
from selector.importers.pages.pdf_pages import pdf_pages, speaks_of_flow
from selector.importers.pages.printed import Printed, printed_in
from selector.importers.pages.sentences import sentences_of, without_lettering
from selector.importers.tolerances.scales import Axes
from selector.importers.tracing.corrections import add_corrections
from selector.importers.tracing.marks import Tracing
from selector.tables.cells import Location
from selector.vocabulary.wording import squeezed


def read_document(
    content: bytes,
    name: str,
    mapping: ImportMapping,
    parameters: Mapping[str, float],
    progress: Progress | None = None,
    tracings: Sequence[Tracing] = (),
    *,
    keep_pages: bool = False,
) -> Extraction:
    """The user's `tracings` replace single charts, or all charts and tables; never the text."""
    session = Session(name, parameters, mapping, tracings=tracings, keeps_pages=keep_pages)
    traced = any(tracing.scope == "file" for tracing in tracings)
    pages = _read_pages(content, session, progress, text_only=traced)
    if session.units_replaced & session.units_needed:  # the chart that it was for came later
        session = replace(session, extraction=Extraction())
        pages = _read_pages(content, session, progress)
    extraction = session.extraction
    extraction.pages = pages
    charts = without_repeats([chart for page in pages for chart in page.charts if chart.pumps])
    tables = printed_tables(pages, charts, session)
    for chart in charts:
        session.page = chart.page
        _add_other_pages(chart, charts, pages)
        complete(chart, session)
    tell_apart(charts, session)
    add_corrections(pages, session)
    for page in pages:
        session.page, extraction.page_texts[page.number] = page.number, page.text
        _add_charts(page, session)
        for table in (each for each in tables if each.sheet.page == page.number):
            add_table(table, pages, charts, session)
        add_statements(page, session)
    _add_artwork(pages, session)
    if any(map(may_hide_limit, pages)):
        extraction.proved.clear()
    if fingerprint(content) not in mapping.accept:
        extraction.unaccepted = _recognised_tables(pages, extraction)
    return extraction


def _read_pages(
    content: bytes,
    session: Session,
    progress: Progress | None,
    *,
    text_only: bool = False,
) -> list[PageFindings]:
    found, name, drawn = [], session.file, not is_picture(content)
    for page, count in (
        pdf_pages(content, name) if drawn else picture_pages(content, name, progress)
    ):
        session.page = page.number
        found.append(_read_page(page, session, text_only=text_only))
        if progress:
            progress(session.file, page.number, count)
    for page in (
        pictured_pages(content, found, session, progress) if drawn and not text_only else ()
    ):
        session.page, live = page.number, found[page.number - 1]
        found[page.number - 1] = _with_picture(live, _read_page(page, session, text_only=False))
    return found


def _with_picture(live: PageFindings, seen: PageFindings) -> PageFindings:
    """Live text wins: its tables stay, and a picture that adds nothing changes nothing."""
    seen.has_artwork = True
    if live.tables and seen.charts:
        back = np.eye(3) if seen.to_file is None else np.linalg.inv(seen.to_file)
        tables = [replace(e, box=Box.of(mapped(e.box.corners, back))) for e in live.tables]
        return replace(seen, tables=tables)
    return seen if seen.charts or not live.words or (seen.tables and not live.tables) else live


def _read_page(page: Page, session: Session, *, text_only: bool) -> PageFindings:
    quarters = usual_quarter(page.words)
    upright = page.turned(quarters)
    phrases = phrases_of(upright.words)
    text = squeezed(" ".join(each.text for each in phrases))
    found = PageFindings(page.number, text, quarters=quarters, has_artwork=page.has_artwork)
    found.words, found.to_file = page.words, page.to_file
    found.recognised, found.has_curves = page.recognised, has_curves(page)
    found.garbled = upright.garbled
    found.page = page if session.keeps_pages else None
    spent: set[Box] = set()
    if not text_only and speaks_of_flow(page.words):
        found.charts = read_charts(page if quarters else without_ruled_tables(page), session)
        found.scale_quarters, found.scales = session.scales
        charts = [each.chart for each in found.charts if each.quarters == quarters]
        scales = [scale for chart in charts for scale in chart.scales]
        plots = [chart.area.grown(Axes.AROUND_PLOT) for chart in charts]
        found.tables = tables_of(upright, plots + [scale.box for scale in scales])
        spent = {word.box for scale in scales for word in (*scale.labels, *scale.title_words)}
    found.sentences = sentences_of(without_lettering(phrases, spent))
    for chart in found.charts if found.tables else ():
        if len(chart.pumps) > 1 and all(
            pump.numbered and not pump.head.told for pump in chart.pumps
        ):
            chart.drop("it has no label, and the table on its page names the pumps")
            chart.questions = []
    if not any(chart.pumps for chart in found.charts):
        found.printed = printed_in(phrases)
    if not (text_only or found.charts or found.tables):
        found.rated = rated_point(phrases, recognised=page.recognised)
    return found


def _add_other_pages(
    chart: ChartReading, charts: list[ChartReading], pages: list[PageFindings]
) -> None:
    """A page without a chart speaks of this one if it is the only one, or the only one it names."""
    for page in (each for each in pages if each.printed.figures):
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


def _add_charts(page: PageFindings, session: Session) -> None:
    extraction = session.extraction
    for index, chart in enumerate(page.charts, 1):
        if chart.corrected:
            continue
        withhold_doubtful(chart, session)
        if page.recognised:
            drop_doubtful(chart)
        models = tuple(dict.fromkeys(pump.model for pump in chart.pumps))
        for reason in dict.fromkeys(curve.dropped for curve in chart.curves if curve.dropped):
            which = listed(curve for curve in chart.curves if curve.dropped == reason)
            session.leave_out(f"{which}: {reason}", models)
        if chart.withheld:
            session.leave_out(f"a chart that is in doubt: {chart.questions[0].problem.cause}")
            extraction.unread_pages.add(page.number)
        elif chart.pumps:
            name = f"page {page.number}" + f", chart {index}" * (len(page.charts) > 1)
            read = (curve for curve in chart.curves if not curve.dropped)
            lines = [f"curve {curve.number}: {caption_of(curve, chart.pumps)}" for curve in read]
            if any(pump.contours for pump in chart.pumps):
                lines.append("efficiency is taken where its lines cross the head curves")
            if page.recognised:
                lines += prove(chart, session)
            readings = [*lines, *dict.fromkeys(chart.chart.readings), *chart.proofs]
            sheet = sheet_of(chart, session.file, name)
            points = FoundTable.points(sheet, "curves of a chart")
            extraction.tables.append(FoundTable(sheet, points, {}, readings, chart.title))
    extraction.traces += traces_of([e for e in page.charts if not e.corrected], page.to_file)


def _recognised_tables(pages: list[PageFindings], extraction: Extraction) -> set[str]:
    charted = {page.number for page in pages if page.recognised}
    return {
        table.sheet.name
        for table in extraction.tables
        if table.recognised or (table.reshaped and table.sheet.page in charted)
    }


def _add_artwork(pages: list[PageFindings], session: Session) -> None:
    """List the pages whose pictures and drawings may hold a chart that was not seen."""
    extraction = session.extraction
    read = {table.sheet.page for table in extraction.tables if table.reshaped}
    extraction.pages_to_trace = [p.number for p in pages if p.has_artwork and p.number not in read]
    charted = {page.number for page in pages if page.charts} | extraction.unread_pages
    numbers = set(extraction.pages_to_trace) - charted
    numbers |= {page.number for page in pages if page.has_picture_beside}
    if unseen := list(map(str, sorted(numbers))):
        place = f"page{'s' * (len(unseen) > 1)} {', '.join(unseen)}"
        what = "pictures or drawings, in which no chart is read"
        extraction.left_out.append(LeftOut(Location(session.file, place=place), "", {"": what}))
