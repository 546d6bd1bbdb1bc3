"""Group a page's scales into axes, and the axes into charts."""

from dataclasses import dataclass, field
from itertools import permutations

import numpy as np

from selector.hydraulics.roots import Array
from selector.importers.charts.scales import Scale
from selector.importers.pages.geometry import Box
from selector.importers.pages.lettering import Text
from selector.importers.tolerances.scales import Axes, Runs
from selector.vocabulary.units import kind_of, unit_size
from selector.vocabulary.wording import KIND_OF, wording_of

_DEFAULT_MEANING = {"flow": "flow", "fraction": "efficiency", "power": "any_power", "length": ""}


@dataclass(eq=False)
class Axis:
    """The scales of one quantity along one plot. The first is the one that is read.

    A chart of flow against pressure is read like any other, with flow and head in each other's
    place, until its table is written.
    """

    scales: list[Scale]
    meaning: str
    flow: "Axis | None" = None
    of_all_stages: bool = False  # though it is titled for one

    @property
    def scale(self) -> Scale:
        return self.scales[0]

    @property
    def is_against_head(self) -> bool:
        return bool(self.flow and kind_on(self.flow.scale) == "length")

    @property
    def strip(self) -> Box:
        return Box.around(scale.strip for scale in self.scales)

    @property
    def area(self) -> Box:
        """The part of the page in which this upright axis can be read."""
        assert self.flow
        across = self.flow.strip
        return self.strip._replace(left=across.left, right=across.right)

    def read(self, points: Array) -> Array:
        """The flows and values of points on the page, as two rows, in SI."""
        assert self.flow
        return np.array([_in_si(self.flow.scale, points[:, 0]), _in_si(self.scale, -points[:, 1])])


@dataclass(eq=False)
class Chart:
    """A head axis, and the other axes that are drawn against the same flows."""

    head: Axis
    axes: list[Axis]
    scales: list[Scale] = field(default_factory=list)  # all of them, read or not
    readings: list[str] = field(default_factory=list)

    @property
    def area(self) -> Box:
        return Box.around(axis.area for axis in self.axes)


def _in_si(scale: Scale, places: Array) -> Array:
    return scale.value_at(places) * (unit_size(scale.unit) if scale.unit else np.nan)


def kind_on(scale: Scale) -> str:
    return kind_of(scale.unit) if scale.unit else KIND_OF.get(scale.meaning, "")


def charts_of(scales: list[Scale], phrases: list[Text]) -> list[Chart]:
    """The charts of head against flow or, if there are none, those of flow against head."""
    return _charts(scales, phrases, "flow") or _charts(scales, phrases, "length")


def _charts(scales: list[Scale], phrases: list[Text], across: str) -> list[Chart]:
    level = [s for s in scales if not s.upright and s.meaning in ("", "flow", "head")]
    flows = [scale for scale in level if kind_on(scale) == across]
    uprights = [scale for scale in scales if scale.upright and kind_on(scale) != across]
    # Each upright scale goes with the flow scales that it stands beside.
    columns: dict[Scale, list[Scale]] = {}
    for scale in uprights:
        if beside := _beside(scale, flows):
            columns[scale] = beside
    _find_metres_and_feet(list(columns))
    axes = _axes(columns)
    for axis in axes:
        _settle_lengths(axis, axes, columns, phrases)
        axis.meaning = "head" if axis.meaning == "flow" else axis.meaning
    charts = {axis: Chart(axis, [axis]) for axis in axes if axis.meaning == "head"}
    for axis in axes:
        heads = [head for head in charts if _share_column(axis, head, columns)]
        if heads and axis not in charts:
            column = [other for other in axes if _share_column(axis, other, columns)]
            charts[_owner(axis, heads, column)].axes.append(axis)
    for chart in charts.values():
        _find_flows(chart, axes, columns)
    found = [chart for chart in charts.values() if chart.head.flow]
    if len(found) == 1:  # its other panels may stand beside it, each with its own flow scale
        for axis in (each for each in axes if each not in found[0].axes and each.meaning != "head"):
            flow = min(columns[axis.scale], key=lambda each: axis.strip.gap(each.strip))
            if (
                axis.strip.gap(flow.strip) < Axes.OWN_FLOW * flow.size
                and flow.unit
                and axis.scale.meaning
            ):
                axis.flow = Axis([flow], "flow")
                found[0].axes.append(axis)
                found[0].scales += [flow, *axis.scales]
    return sorted(found, key=lambda chart: (round(chart.area.top / Axes.ROW), chart.area.left))


def _beside(scale: Scale, flows: list[Scale]) -> list[Scale]:
    def distance(flow: Scale) -> float:
        return (
            scale.strip.gap_across(flow.strip)
            + scale.strip.gap_down(flow.strip) / Axes.HEIGHT_DISCOUNT
        )

    near = [
        flow for flow in flows if scale.strip.gap_across(flow.strip) < Axes.FARTHEST * scale.size
    ]
    if not near:
        return []
    nearest = min(near, key=distance).strip
    return [flow for flow in near if _share(flow.strip[::2], nearest[::2]) > Axes.SAME_COLUMN]


def _share(one: tuple[float, ...], other: tuple[float, ...]) -> float:
    """The part of the longer of two stretches that both cover."""
    both = min(one[1], other[1]) - max(one[0], other[0])
    return both / max(one[1] - one[0], other[1] - other[0])


def _share_column(one: Axis, other: Axis, columns: dict[Scale, list[Scale]]) -> bool:
    return not set(columns[one.scale]).isdisjoint(columns[other.scale])


def _ratio(one: Scale, other: Scale) -> float:
    """What one scale reads where the other reads 1, at the top of the stretch that both number."""
    place = np.array([min(one.places[-1], other.places[-1])])
    first, second = float(_in_si(one, place)[0]), float(_in_si(other, place)[0])
    return first / second if second else np.nan


def _find_metres_and_feet(scales: list[Scale]) -> None:
    """Two head scales without units are in metres and feet if one reads 3.28 times the other."""
    bare = [s for s in scales if s.meaning == "head" and not s.unit and len(s.labels) > Runs.FEW]
    for metres, feet in permutations(bare, 2):
        if not (metres.unit or feet.unit) and _share(metres.reach, feet.reach) > Axes.SAME_REACH:
            metres.unit, feet.unit = "m", "ft"
            if misfit_of(metres, feet) > Axes.METRES_AND_FEET:
                metres.unit = feet.unit = ""


def _axes(columns: dict[Scale, list[Scale]]) -> list[Axis]:
    for scale in columns:  # as in `p [kPa]`, the unit knows better
        if scale.meaning != "other" and KIND_OF.get(scale.meaning) != kind_on(scale):
            scale.meaning = ""
    axes: list[Axis] = []
    for scale in sorted(columns, key=lambda each: (not each.meaning, each.meaning == "any_power")):
        beside = (axis for axis in axes if not set(columns[axis.scale]).isdisjoint(columns[scale]))
        if alike := [axis for axis in beside if _may_join(axis, scale)]:
            min(alike, key=lambda a: abs(_ratio(a.scale, scale) - 1)).scales.append(scale)
        else:
            axes.append(Axis([scale], scale.meaning or _DEFAULT_MEANING[kind_on(scale)]))
    return axes


def _may_join(axis: Axis, scale: Scale) -> bool:
    """Whether a scale gives the axis's quantity again, in another unit."""
    if kind_on(axis.scale) != kind_on(scale) or scale.meaning not in (
        "",
        "any_power",
        axis.meaning,
    ):
        return False
    share = _share(axis.scale.reach, scale.reach)
    if scale.meaning == "head" or not (scale.unit and axis.scale.unit):
        return share > Axes.SAME_REACH or (
            share > Axes.SOME_REACH and abs(_ratio(axis.scale, scale) - 1) < Axes.SAME_READING
        )
    return (
        share > Axes.SOME_REACH
        and Axes.LOWEST_RATIO < _ratio(axis.scale, scale) < Axes.HIGHEST_RATIO
    )


def _settle_lengths(
    axis: Axis, axes: list[Axis], columns: dict[Scale, list[Scale]], phrases: list[Text]
) -> None:
    """A scale in metres without a name is for head, unless a larger one is."""
    if axis.meaning:
        return
    area = Box.around([axis.strip, *(flow.strip for flow in columns[axis.scale])])
    area = area._replace(top=axis.strip.top, bottom=axis.strip.bottom).grown(axis.scale.size)
    inside = [wording_of(t.text).meaning for t in phrases if area.holds(t.box.x, t.box.y)]

    def top(of: Axis) -> float:
        return float(_in_si(of.scale, of.scale.places[-1:])[0])

    rivals = [
        other
        for other in axes
        if other is not axis
        and other.meaning in ("", "head")
        and _share_column(axis, other, columns)
        if other.meaning == "head" or top(other) > top(axis)
    ]
    served = any(
        e.meaning == "npshr"
        and e.strip.gap_down(axis.strip) == 0
        and _share_column(axis, e, columns)
        for e in axes
    )
    if rivals and served:
        axis.meaning = "other"
    elif rivals and "npshr" in inside and top(axis) < Axes.MOST_NPSH:
        axis.meaning = "npshr"
    elif any(
        other.strip.gap_down(axis.strip) == 0
        or other.strip.height > Axes.TALLER * axis.strip.height
        for other in rivals
    ):
        axis.meaning = "other"
    else:
        axis.meaning = "head"


def _owner(axis: Axis, heads: list[Axis], column: list[Axis]) -> Axis:
    """Of several charts above each other, the one that a panel belongs to."""
    level = [head for head in heads if head.strip.top < axis.strip.y < head.strip.bottom]
    above = [head for head in heads if head.strip.y < axis.strip.y]
    heads_lead = (
        min(other.strip.bottom for other in column)
        > min(head.strip.top for head in heads) + Axes.LEAD
    )
    return min(
        level or (above if heads_lead else []) or heads, key=lambda h: h.strip.gap(axis.strip)
    )


def _find_flows(chart: Chart, axes: list[Axis], columns: dict[Scale, list[Scale]]) -> None:
    """Each flow scale belongs to the panel that it touches; the others borrow the nearest."""

    def distance(axis: Axis, flow: Scale) -> float:
        above = flow.box.y < axis.strip.y  # as a rule they are below
        return axis.strip.gap_down(flow.strip) * (2 if above else 1) + Axes.FLOW_ABOVE * above

    own: list[Scale] = []
    for flow in columns[chart.head.scale]:
        users = [axis for axis in axes if flow in columns[axis.scale]]
        if min(users, key=lambda axis: distance(axis, flow)) in chart.axes:
            own.append(flow)
    if not own:  # charts above each other may share one
        own = [flow for flow in columns[chart.head.scale] if flow.box.y > chart.head.strip.y]
    chart.scales = [*own, *(scale for axis in chart.axes for scale in axis.scales)]
    groups: list[Axis] = []
    for flow in sorted(own, key=lambda each: distance(chart.head, each)):
        # A panel may have a flow scale of its own in a unit that the chart has already.
        same = [g for g in groups if flow.unit not in {scale.unit for scale in g.scales}]
        if same:
            same[0].scales.append(flow)
        else:
            groups.append(Axis([flow], "flow"))
    for axis in chart.axes if groups else ():
        nearest = min(groups, key=lambda g: min(distance(axis, flow) for flow in g.scales))
        agrees = abs(_ratio(nearest.scale, groups[0].scale) - 1) < Axes.SAME_FLOWS
        axis.flow = (
            groups[0]
            if agrees and nearest.scale.reach[0] > groups[0].strip.left - Axes.SAME_START
            else nearest
        )


def misfit_of(one: Scale, other: Scale) -> float:
    """The greatest difference between two scales, as a part of the most that both show."""
    places = np.linspace(
        max(one.places[0], other.places[0]), min(one.places[-1], other.places[-1]), Axes.SAMPLES
    )
    first, second = _in_si(one, places), _in_si(other, places)
    return float(abs(first - second).max() / max(abs(first).max(), 1e-12))
