"""Gather the statements of a page: every line with a figure that no chart or table has used."""

import re

from selector.catalog.accounting import listed
from selector.catalog.statements import LeftOut, Statement, brief
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.session import Session
from selector.importers.documents.findings import PageFindings
from selector.importers.pages.grids import Grid
from selector.importers.pages.sentences import Sentence
from selector.importers.tolerances.pages import Sentences
from selector.importers.tolerances.scales import Axes
from selector.tables.cells import Location
from selector.vocabulary.bounds import bounds_in
from selector.vocabulary.limits import is_about_limit
from selector.vocabulary.wording import mentions, squeezed

_RATED_LIQUID = r"(?:density|viscosity|gravity), rated"
_ALLOWED = r"allowable|permissible|mawp"
_FIGURES = re.compile(r"\d+(?:[.,]\d+)*")


def add_statements(page: PageFindings, session: Session) -> None:
    charts = [chart for chart in page.charts if chart.quarters == page.quarters]
    names = {text.box for chart in charts for text in chart.names}
    printed = [page.printed, *(chart.printed for chart in page.charts)]
    quotation = any(each.figures["flow"] and each.figures["head"] for each in printed)
    of_service = _of_service(page.sentences)
    location, passed_over = Location.on_page(session.file, page.number), []
    for sentence in page.sentences:
        boxes = {part.box for part in sentence.parts}
        used = (
            boxes <= names or not boxes.isdisjoint(session.taken) or _is_of_chart(sentence, charts)
        )
        if (used and not bounds_in(sentence.text)) or any(_is_in(sentence, t) for t in page.tables):
            continue
        chart = _chart_of(sentence, charts)
        models = tuple(pump.model for pump in chart.pumps) if chart else ()
        sure = sentence.of_pump and all(part.sure for part in sentence.parts)
        statement = Statement(location, sentence.text, models, sure, quotation)
        if sentence in of_service:
            passed_over.append(statement)
        else:
            session.extraction.statements.append(statement)
    session.extraction.left_out += listed(passed_over)
    _add_garbled(page, session)


def _add_garbled(page: PageFindings, session: Session) -> None:
    """A line that could not be spelt gives no field. If it looks like a limit, it stays open."""
    texts = [line.text for line in page.garbled if line.text]
    for text in filter(is_about_limit, texts):
        what = {"": f"a line that is not legible: '{text}'"}
        location = Location.on_page(session.file, page.number)
        session.extraction.left_out.append(LeftOut(location, "", what, limit=True))
    if others := [f"'{text}'" for text in texts if not is_about_limit(text)]:
        session.leave_out(f"lettering that is not legible: {brief(others)}")


def may_hide_limit(page: PageFindings) -> bool:
    """Whether it is a scan that was not read, or has a line beside its plots that is garbled."""
    areas = [chart.chart.area for chart in page.charts]
    return (page.has_artwork and not page.words) or any(
        line.box.width > Sentences.SHORTEST_GARBLED * line.size and all(map(line.box.gap, areas))
        for line in page.garbled
    )


def _is_of_chart(sentence: Sentence, charts: list[ChartReading]) -> bool:
    """A chart's title, or a bare figure on it, as on a scale that two plots have in common."""
    if not re.search(r"[^\W\d]{2}", sentence.text):
        return any(each.chart.area.gap(sentence.box) < Axes.AROUND_PLOT for each in charts)
    return any(chart.title and squeezed(chart.title) == squeezed(sentence.text) for chart in charts)


def _is_in(sentence: Sentence, table: Grid) -> bool:
    """A table accounts for its own cells."""
    if sentence.box.gap(table.box) > 0:
        return False
    held = set(_FIGURES.findall(" ".join(str(cell) for row in table.rows for cell in row)))
    worded = any(len(part.words) > 2 and bounds_in(part.text) for part in sentence.parts)
    return not worded and held.issuperset(_FIGURES.findall(sentence.text))


def _chart_of(sentence: Sentence, charts: list[ChartReading]) -> ChartReading | None:
    """Of several charts, the one that a line stands by. Above or below them all, it is for all."""
    if len(charts) < 2:
        return None
    box, areas = sentence.box, [chart.chart.area for chart in charts]
    if box.bottom < min(area.top for area in areas) or box.top > max(area.bottom for area in areas):
        return None
    return min(charts, key=lambda chart: chart.chart.area.gap(box))


def _of_service(sentences: list[Sentence]) -> list[Sentence]:
    """Beside the buyer's rated liquid, `Temperature, max` is the most that the service reaches."""
    if not any(mentions(_RATED_LIQUID, each.text) for each in sentences):
        return []
    allowed = [each for each in sentences if mentions(_ALLOWED, each.text)]
    subjects = {bound.subject for each in allowed for bound in bounds_in(each.text)}
    return [
        each
        for each in sentences
        if each not in allowed
        if ", max" in each.text.lower() or subjects & {b.subject for b in bounds_in(each.text)}
    ]
