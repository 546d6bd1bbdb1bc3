"""Turn what was read of a chart into marks, from which the user starts to correct it."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from pydantic import BaseModel, ValidationError

from selector.hydraulics.roots import Array
from selector.importers.charts import curves as read
from selector.importers.charts import scales as printed
from selector.importers.charts.axes import Axis
from selector.importers.charts.naming import Pump
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.tidy_rows import places_of, points_of
from selector.importers.documents.findings import PageFindings
from selector.importers.pages.geometry import Box, mapped, turned
from selector.importers.pages.picture_file import LONGEST_SIDE
from selector.importers.tracing.marks import NAMING, Curve, Line, Quantity, Ruler, Spot, Tick, View
from selector.vocabulary.units import PRESSURE_UNITS, kind_of, unit_size

_MARGIN = 0.2  # of a chart's longer side, which is shown around it for its titles and legend
_BEYOND_WORDS = 12  # points of the page that are shown beyond its last word
_FEWEST_TICKS = 3  # of a scale that belongs to no chart
_QUANTITIES: dict[str, Quantity] = {
    "head": "head",
    "efficiency": "efficiency",
    "npshr": "npshr",
    "input_power": "input_power",
    "air_flow": "air_flow",
    **dict.fromkeys(("power", "any_power", "taken_power"), "power"),
}


class Draft(BaseModel):
    """A tracing that may be unfinished: it may lack units, and curves."""

    page: int
    view: View
    replaces: Spot | None = None
    horizontal: Ruler
    vertical: list[Ruler]
    curves: list[Curve] = []
    left_out: list[Line] = []
    naming: dict[str, str] = {}  # for a curve that the user adds
    doubts: list[str] = []  # what the reader would have asked
    withheld: bool = False  # the doubts keep its pumps out of the catalog


def drafts_of(pages: list[PageFindings], pixels_to_a_unit: float) -> list[Draft]:
    """One for each chart that is not corrected yet, and for each page that has only scales.

    The file is drawn with `pixels_to_a_unit` of its own places.
    """
    drafts = []
    for page in pages:
        for chart in (each for each in page.charts if not each.corrected):
            # A chart beyond the limits of a tracing can still be traced from nothing.
            with suppress(ValidationError):
                drafts.append(_of_chart(chart, page, pixels_to_a_unit))
        if not page.charts:
            with suppress(ValidationError):
                drafts += _of_scales(page, pixels_to_a_unit)
    return drafts


def in_file(points: Array, page: PageFindings, quarters: int) -> list[Spot]:
    """Places on a page that was turned to read it, as places in its file."""
    points = turned(points, -quarters)
    shown = points if page.to_file is None else mapped(points, page.to_file)
    return [(x, y) for x, y in shown.round(2).tolist()]


@dataclass(frozen=True)
class _Frame:
    """The part of a page that is shown, upright and square as the reader saw it."""

    box: Box
    zoom: float  # pixels to a point
    view: View

    @classmethod
    def around(cls, area: Box, page: PageFindings, quarters: int, pixels: float) -> "_Frame":
        inked = Box.around([area, *(word.turned(quarters).box for word in page.words)])
        box = area.grown(_MARGIN * max(area.width, area.height)).within(inked.grown(_BEYOND_WORDS))
        left, top, right, bottom = box
        square = np.array([[left, top], [right, top], [right, bottom], [left, bottom]])
        corners = in_file(square, page, quarters)
        zoom = pixels * math.dist(corners[0], corners[1]) / box.width
        zoom = min(zoom, LONGEST_SIDE / max(box.width, box.height))
        size = round(box.width * zoom), round(box.height * zoom)
        return cls(box, zoom, View(corners=corners, size=size))

    def spots(self, points: Array) -> list[Spot]:
        return [(x, y) for x, y in ((points - self.box[:2]) * self.zoom).round(2).tolist()]

    def ruler(self, scale: printed.Scale, quantity: Quantity, plot: Box) -> Ruler:
        """Its ticks are put between its numbers and the plot, where they hide neither."""
        places, box = scale.places[[0, -1]], scale.box
        if scale.upright:
            side = box.right + scale.size if box.x < plot.x else box.left - scale.size
            spots = [(y, x) for x, y in self.spots(np.column_stack([[side] * 2, -places]))]
        else:
            side = box.top - scale.size if box.y > plot.y else box.bottom + scale.size
            spots = self.spots(np.column_stack([places, [side] * 2]))
        first, last = (
            Tick(at=at, value=float(f"{value:.6g}"))
            for (at, _), value in zip(spots, scale.values[[0, -1]], strict=True)
        )
        return Ruler(
            quantity=quantity,
            unit=scale.unit,
            ticks=(first, last),
            logarithmic=scale.logarithmic,
            beside=spots[0][1],
        )


def _of_chart(reading: ChartReading, page: PageFindings, pixels: float) -> Draft:
    chart, head = reading.chart, reading.chart.head
    assert head.flow
    area = Box.around([chart.area, *(scale.box for scale in chart.scales)])
    frame = _Frame.around(area, page, reading.quarters, pixels)
    flow = head.flow.scale
    along: Quantity = "pressure" if flow.unit in PRESSURE_UNITS else "head"
    along = along if head.is_against_head else "flow"
    horizontal = frame.ruler(flow, along, head.area)

    owned = [
        (pump, quantity, curve)
        for pump in reading.pumps
        for quantity, curve in {"head": pump.head, **pump.others}.items()
    ]
    # One axis may serve two quantities, as for shaft power and electric input.
    uses = [(head, "head"), *((curve.series.axis, quantity) for _, quantity, curve in owned)]
    uses += [
        (axis, _QUANTITIES[axis.meaning])
        for axis in chart.axes
        if axis.meaning in _QUANTITIES and all(axis is not used for used, _ in uses)
    ]
    uses = list(dict.fromkeys(uses))
    vertical = [_upright(axis, quantity, horizontal, frame) for axis, quantity in uses]
    curves = []
    for pump, quantity, curve in sorted(owned, key=lambda each: each[2].number):
        index = uses.index((curve.series.axis, quantity))
        curves.append(_marked(pump, curve, quantity, index, vertical[index], horizontal, frame))
    used = {curve for _, _, curve in owned}
    family = {name: reading.printed.only(name) for name in ("speed", "frequency")}
    return Draft(
        page=page.number,
        view=frame.view,
        replaces=in_file(np.array([[head.area.x, head.area.y]]), page, reading.quarters)[0],
        horizontal=horizontal,
        vertical=vertical,
        curves=curves,
        left_out=[
            Line(points=frame.spots(places_of(curve)), why=curve.dropped)
            for curve in reading.curves
            if curve not in used
        ],
        naming={"model": reading.title} | {name: e.text for name, e in family.items() if e},
        doubts=[question.problem.cause for question in reading.questions],
        withheld=reading.withheld,
    )


def _upright(axis: Axis, quantity: str, horizontal: Ruler, frame: _Frame) -> Ruler:
    assert axis.flow
    is_flow = quantity == "head" and axis.is_against_head
    ruler = frame.ruler(axis.scale, "flow" if is_flow else _QUANTITIES[quantity], axis.area)
    own = frame.ruler(axis.flow.scale, horizontal.quantity, axis.area)
    shared = own.unit == horizontal.unit and all(
        abs(own.place_of(tick.value) - tick.at) < 1 for tick in horizontal.ticks
    )
    (_, top), (_, bottom) = frame.spots(axis.area.corners)
    return ruler.model_copy(update={"reach": (top, bottom), "against": None if shared else own})


def _marked(
    pump: Pump,
    curve: read.Curve,
    quantity: str,
    index: int,
    ruler: Ruler,
    horizontal: Ruler,
    frame: _Frame,
) -> Curve:
    """Its points are placed by their values, so that they stay the same on an uneven grid."""
    across, is_main = ruler.against or horizontal, curve is pump.head
    points = [
        (
            round(across.place_of(flow / unit_size(across.unit)), 2),
            round(ruler.place_of(value / curve.factor / unit_size(ruler.unit)), 2),
        )
        for flow, value in points_of(curve, quantity)
        if (flow or not across.logarithmic) and (value or not ruler.logarithmic)
    ]

    def on_line(x: float) -> Spot:
        return frame.spots(np.column_stack([[x], curve.stroke.y_at(np.array([x]))]))[0]

    marks_least = curve.least_flow is not None
    columns = {
        name: text
        for name, text in pump.columns.items()
        if name != "min_flow" or pump.head.least_flow is None
    }
    return Curve(
        quantity=ruler.quantity,
        scale=index,
        **{name: columns.get(name, "") for name in NAMING},
        facts={name: text for name, text in columns.items() if name not in NAMING},
        points=points,
        efficiencies=[(*on_line(x), percent) for x, percent in pump.contours if is_main],
        least_flow=on_line(curve.least_flow or 0)[0] if marks_least else None,
        factor=curve.factor,
    )


def _of_scales(page: PageFindings, pixels: float) -> Iterator[Draft]:
    """The likeliest scales of flow and head, on a page whose curves or units were not found."""
    scales = [scale for scale in page.scales if len(scale.labels) >= _FEWEST_TICKS]
    scales = [scale for scale in scales if scale.on_ticks or scale.unit or scale.meaning]

    def likeliest(upright: bool, meaning: str, kind: str) -> printed.Scale | None:
        fitting = [
            scale
            for scale in scales
            if scale.upright == upright and scale.meaning in ("", meaning)
            if not scale.unit or kind_of(scale.unit) == kind
        ]
        return max(fitting, key=lambda s: (bool(s.unit), s.meaning, len(s.labels)), default=None)

    flow, head = likeliest(False, "flow", "flow"), likeliest(True, "head", "length")
    if not (flow and head):
        return
    upright: dict[Quantity, printed.Scale] = {"head": head}
    for scale in scales:
        if scale.upright and scale.meaning in _QUANTITIES:
            upright.setdefault(_QUANTITIES[scale.meaning], scale)
    area = Box.around(scale.strip for scale in (flow, *upright.values()))
    frame = _Frame.around(area, page, page.scale_quarters, pixels)
    yield Draft(
        page=page.number,
        view=frame.view,
        horizontal=frame.ruler(flow, "flow", area),
        vertical=[frame.ruler(scale, quantity, area) for quantity, scale in upright.items()],
        naming={n: e.text for n in ("speed", "frequency") if (e := page.printed.only(n))},
    )
