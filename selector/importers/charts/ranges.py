"""Tell the fields of a range chart, which show where each size is offered, from pumps' curves."""

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.charts.axes import Chart
from selector.importers.charts.curves import Curve
from selector.importers.charts.strokes import Stroke
from selector.importers.pages.geometry import distances_along, resampled
from selector.importers.pages.page import Page
from selector.importers.tolerances.curves import Ranges
from selector.vocabulary.wording import mentions

_TITLES = (
    r"(?:range|coverage|selection|family) (?:charts?|diagrams?)|(?:hydraulic|performance) "
    r"(?:range|coverage)|sammelkennfeld|kennfelder|campo de (?:trabajo|aplicacion)|"
    r"carta de (?:aplicacao|seleccion)|selecao rapida|quick selection|"
    r"diagramme de selection|campo di (?:lavoro|prestazioni)"
)


def is_range_chart(chart: Chart, curves: list[Curve], page: Page, words: str) -> bool:
    """A pump's curve starts at or near shut-off and ends free. A field's edge runs into others."""
    head = chart.head
    lines = [curve for curve in curves if any(each.axis is head for each in curve.options)]
    falling = [c.stroke for c in lines if c.stroke.points[0, 1] < c.stroke.points[-1, 1]]
    if len(falling) < Ranges.FEWEST_FIELDS or any(c.told or c.at_angle for c in curves):
        return False
    area = head.area
    inside = [
        resampled(line.points, int(min(distances_along(line.points)[-1], Ranges.MOST_SAMPLES)) + 2)
        for line in page.lines
        if line.box.gap(area) == 0 and line.box.height > Ranges.TURN
    ]
    if not inside:
        return False
    taken = [c.stroke for c in lines if c.quantity == "head" and not c.dropped] or falling
    late = np.mean([each.left > area.left + Ranges.LATE * area.width for each in taken])
    closed = np.mean([_runs_into_another(each, inside, page) for each in taken])
    # In a picture the corners are blurred, so the joints of a field are often missed.
    if page.recognised and len(taken) >= Ranges.FEWEST_FIELDS and late > Ranges.SHARE:
        return True
    if mentions(_TITLES, words) or (
        head.scale.logarithmic and head.flow and head.flow.scale.logarithmic
    ):
        return bool(closed > (Ranges.SHARE_SEEN if page.recognised else Ranges.SHARE))
    return bool(closed > Ranges.SHARE and late > Ranges.SHARE)


def _runs_into_another(stroke: Stroke, lines: list[Array], page: Page) -> bool:
    """Whether a line goes off downwards from a stroke's end, as the side of a field does."""
    end = stroke.points[-1]
    for line in lines:
        apart = np.hypot(*(line - end).T)
        if apart.min() < Ranges.JOINT:
            near = line[apart < Ranges.SIDE]
            below = near[:, 1] - stroke.y_at(near[:, 0])
            is_outline = np.hypot(*(line[0] - line[-1])) < Ranges.JOINT  # its foot turns upwards
            if (abs(below) if is_outline else below).max() > Ranges.TURN:
                return True
    place, start, stop = page.plumb.T
    upright = (abs(place - end[0]) < Ranges.JOINT) & (abs(start - end[1]) < Ranges.JOINT)
    return bool((upright & (stop - start > Ranges.TURN)).any())
