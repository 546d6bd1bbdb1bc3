"""Bring a chart that is drawn for one stage to the pump's number of stages."""

import re

from selector.importers.charts.axes import Axis, Chart
from selector.importers.charts.curves import POWERS
from selector.importers.charts.session import Session
from selector.importers.pages.lettering import phrases_of
from selector.importers.pages.page import Page
from selector.importers.pages.printed import printed_in
from selector.vocabulary.wording import STAGE, mentions


def multiply_stages(charts: list[Chart], page: Page, session: Session) -> None:
    """Beside a chart of the whole pump's head, that of one stage is not needed."""
    if not all(_is_per_stage(chart.head) for chart in charts):
        return
    printed = printed_in(phrases_of(page.words)).only("stages")
    count = session.mapping.set.get("stages") or (printed.text if printed else "")
    if not re.fullmatch(r"[1-9]\d{0,2}", count.strip()):
        cause = "its head is drawn for one stage; say how many stages the pump has"
        session.ask("set", "stages", cause, "NUMBER")
        return
    for axis in (axis for chart in charts for axis in chart.axes):
        if axis.meaning in ("head", *POWERS) and _is_per_stage(axis):
            for scale in axis.scales:
                scale.values, scale.factor = scale.values * int(count), scale.factor * int(count)
            axis.of_all_stages = True
    session.note(f"what is drawn for one stage is multiplied by {int(count)} stages")


def _is_per_stage(axis: Axis) -> bool:
    """`Head, 5 stages` is for all of them."""
    titles = " ".join(scale.title for scale in axis.scales)
    return mentions(STAGE, titles) and not mentions(rf"(?:[2-9]|\d\d)[ -]?(?:{STAGE})", titles)
