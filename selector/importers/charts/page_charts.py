"""Read the charts of one page, from their scales to named pumps."""

import re
from dataclasses import dataclass, field, replace

import numpy as np

from selector.importers.charts.axes import Chart, charts_of
from selector.importers.charts.curves import ONE_STAGE, Curve, are_multiples
from selector.importers.charts.head_labels import label_heads
from selector.importers.charts.headings import title_of
from selector.importers.charts.labels import Label, labels_in
from selector.importers.charts.marks import read_contours, read_least_flow
from selector.importers.charts.meanings import curves_of
from selector.importers.charts.naming import Pump, named
from selector.importers.charts.per_stage import multiply_stages
from selector.importers.charts.ranges import is_range_chart
from selector.importers.charts.scale_proofs import prove_scales
from selector.importers.charts.scales import Scale, scales_of
from selector.importers.charts.session import Session
from selector.importers.charts.strokes import Stroke, strokes_in
from selector.importers.charts.titles import other_phrases, titled
from selector.importers.pages.lettering import Text
from selector.importers.pages.page import Page
from selector.importers.pages.printed import Printed, printed_in
from selector.importers.tolerances.labels import Labels
from selector.importers.tolerances.scales import Axes, Runs
from selector.tables.options import Question


@dataclass(eq=False)
class ChartReading:
    """One chart with its curves, and the figures that are printed about it."""

    page: int
    quarters: int  # by which the page was turned to read it
    chart: Chart
    title: str
    curves: list[Curve]
    labels: list[Label]
    pumps: list[Pump]
    printed: Printed
    least_flow_label: str = ""
    proofs: list[str] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    borne_out: set[Pump] = field(default_factory=set)  # by a printed duty or table
    recognised: bool = False  # in a picture
    withheld: bool = False  # until its questions are answered
    corrected: bool = False  # a tracing of the user's stands in its place
    words: str = ""  # the text of its page
    names: set[Text] = field(default_factory=set)  # the phrases that name its curves

    def drop(self, reason: str) -> None:
        self.pumps = []
        for curve in self.curves:
            curve.dropped = reason


def read_charts(page: Page, session: Session) -> list[ChartReading]:
    """Read a page the way up that most of its numbers are, or else another way that some are."""
    counts = np.bincount([w.quarter for w in page.words if w.text[-1].isdigit()], minlength=4)
    readings: list[ChartReading] = []
    unread: list[Question] = []  # about the charts that cannot be read without an answer
    seen, session.scales = False, (0, [])
    for quarters in np.argsort(-counts, kind="stable").tolist():
        if readings or counts[quarters] < Axes.FEWEST_NUMBERS:
            break
        turned = page.turned(quarters)
        found = scales_of(turned)
        scales = titled(found, turned)
        turned = _without_untitled(turned, [scale for scale in found if scale not in scales])
        session.scales = max(session.scales, (quarters, scales), key=lambda each: len(each[1]))
        drawn, asked = {}, {}
        for chart in charts_of(scales, other_phrases(scales, turned)):
            strokes = strokes_in(chart.area, turned)
            if strokes and prove_scales(chart, session):
                drawn[chart], asked[chart] = strokes, session.take_questions()
            else:
                unread += session.take_questions()
        if drawn:
            multiply_stages(list(drawn), turned, session)
            asked[next(iter(drawn))] += session.take_questions()
        readings = _read(turned, drawn, asked, session) if drawn else []
        seen = _has_other_chart(scales, list(drawn)) or (seen and not drawn)
    if any(each.page == page.number and not each.replaces for each in session.tracings):
        return readings  # the user has traced what could not be read
    if seen:
        session.leave_out("a chart is not read, as no curve of head is found against its scales")
        session.extraction.unread_pages.add(page.number)
    session.extraction.questions += unread
    return readings


def _without_untitled(page: Page, scales: list[Scale]) -> Page:
    """A flow scale whose title is lost in a picture would name the curves that end on it."""
    rows = (s for s in scales if s.on_ticks and not s.upright and len(s.labels) > Runs.ENOUGH)
    spent = {label for scale in rows for label in scale.labels} if page.recognised else ()
    return replace(page, words=[e for e in page.words if e not in spent]) if spent else page


def _has_other_chart(scales: list[Scale], charts: list[Chart]) -> bool:
    """Whether a level scale and an upright one meet outside the charts that are read."""
    spare = [
        scale
        for scale in scales
        if scale.on_ticks and len(scale.labels) > 2
        if not any(scale in chart.scales or chart.area.gap(scale.strip) == 0 for chart in charts)
    ]
    return any(
        upright.strip.gap(level.strip) < Axes.OWN_FLOW * level.size
        for upright in spare
        for level in spare
        if upright.upright and not level.upright
    )


def _read(
    page: Page,
    charts: dict[Chart, list[Stroke]],
    asked: dict[Chart, list[Question]],
    session: Session,
) -> list[ChartReading]:
    phrases = other_phrases([scale for chart in charts for scale in chart.scales], page)

    def nearest(text: Text) -> Chart:
        return min(charts, key=lambda chart: chart.area.gap(text.box))

    readings: list[ChartReading] = []
    words = " ".join(text.text for text in phrases)
    for chart, strokes in charts.items():
        own = [text for text in phrases if nearest(text) is chart]
        labels = labels_in(chart.area, own, page, strokes)
        first = 1 + sum(len(each.curves) for each in readings)
        curves = curves_of(chart, strokes, labels, first, session)
        heads = [curve for curve in curves if curve.quantity == "head" and not curve.dropped]
        usual = not chart.head.is_against_head
        on_contours = read_contours(heads, curves, labels, page, words) if usual else []
        labels = [label for label in labels if label not in on_contours]
        least = read_least_flow(heads, curves, own, page) if heads and usual else ""
        label_heads(
            heads, labels, own, [curve.stroke for curve in curves if curve.dropped], page.recognised
        )
        names = [curve.label for curve in heads if curve.label]
        spent = {e.text for e in labels if e in names or any(map(e.is_for, names))}
        spent |= {text for text in own for name in names if text.box == name.text.box}
        if len(heads) > 1 and any(re.match(r"[^\W\d]{2}", name.name) for name in names):
            # The curves have whole names, so no label among them is the title.
            spent |= {e.text for e in labels if e.name and e.text.box.gap(chart.head.area) == 0}
        if len(names) > 1:  # nor is the name of a curve that is left out
            ends = np.array([curve.stroke.points[-1] for curve in curves])
            at_end = (e.text for e in labels if e.name)
            spent |= {e for e in at_end if e.box.distances(ends).min() < Labels.AT_END * e.size}
        printed = printed_in([text for text in own if text not in spent])
        if len(charts) > 1:  # what heads the page holds for each chart that does not say otherwise
            top = min(each.area.top for each in charts)
            common = printed_in(
                [text for text in phrases if text.box.bottom < top and text not in own]
            )
            for name in ("speed", "frequency"):
                printed.figures[name] = printed.figures[name] or common.figures[name]
        title = session.mapping.set.get("model") or title_of(
            chart, list(charts), phrases, printed, spent
        )
        pumps = named(heads, title, words, session)
        quarters = page.ink.quarters
        readings.append(
            ChartReading(page.number, quarters, chart, title, curves, labels, pumps, printed, least)
        )
        readings[-1].words, readings[-1].recognised = words, page.recognised
        readings[-1].questions = asked[chart] + session.take_questions()
        readings[-1].names = {label.text for label in (*names, *on_contours)}
        if is_range_chart(chart, curves, page, words):
            readings[-1].drop("it is the edge of a size's field on a chart of the whole range")
            readings[-1].questions = []
    return _with_stage_panels(readings)


def _with_stage_panels(readings: list[ChartReading]) -> list[ChartReading]:
    """A low panel under stage counts may show one stage's head, beside curves that hold for all."""
    kept: list[ChartReading] = []
    for reading in readings:
        if main := next((each for each in kept if _is_stage_of(reading, each)), None):
            for pump in reading.pumps:
                pump.head.dropped = ONE_STAGE
            main.chart.axes += reading.chart.axes
            main.chart.readings += reading.chart.readings
            main.curves += reading.curves
            main.labels += reading.labels
            main.questions += reading.questions
            main.printed.add(reading.printed)
        else:
            kept.append(reading)
    return kept


def _is_stage_of(panel: ChartReading, main: ChartReading) -> bool:
    low, high = panel.chart.head.area, main.chart.head.area
    under = low.top > high.bottom and low.gap_across(high) == 0 and low.height < high.height / 2
    if not under or not 0 < len(panel.pumps) < 3 <= len(main.pumps):
        return False
    own, counts = ([pump.head.series for pump in each.pumps] for each in (panel, main))
    told = any(pump.head.told for pump in panel.pumps)
    small = max(s.values.max() for s in own) < max(s.values.max() for s in counts) / 2
    return small and not told and are_multiples(own + counts)
