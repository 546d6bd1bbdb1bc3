"""Make whole pumps of the charts: pair their curves, prove them, and add printed figures."""

import re

import numpy as np

from selector.importers.charts.air_lines import name_air_lines
from selector.importers.charts.curves import listed
from selector.importers.charts.duty_point import at_duty, bring_to_water, proved_at_duty
from selector.importers.charts.evidence import (
    ask_if_forked,
    ask_if_small,
    ask_if_tangled,
    settle_unlabelled,
)
from selector.importers.charts.naming import Pump
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.pairing import pair
from selector.importers.charts.session import Session
from selector.importers.pages.printed import Printed
from selector.importers.tolerances.curves import Likeness
from selector.vocabulary.units import unit_size
from selector.vocabulary.wording import squeezed

OF_A_FAMILY = ("speed", "frequency")
_OF_ONE_MODEL = ("suction_size", "discharge_size")
_OF_ONE_CURVE = ("impeller", "stages", "motor_power", "min_impeller")
_IDENTITY = ("model", "speed", "frequency", "stages", "impeller", "viscosity")


def _is_same_curve(one: Pump, other: Pump) -> bool:
    first, second = one.head.series, other.head.series
    apart = abs(first.at(second.flows) - second.values) / second.values.max()
    return bool(
        np.isfinite(apart).mean() > Likeness.SAME_STRETCH
        and np.nanmax(apart) < Likeness.SAME_VALUES
    )


def _richness(chart: ChartReading) -> tuple[int, int, bool, float]:
    axes = {curve.series.axis.meaning for curve in chart.curves if not curve.dropped}
    return len(chart.pumps), len(axes), not chart.recognised, chart.chart.head.area.width


def without_repeats(charts: list[ChartReading]) -> list[ChartReading]:
    """A data sheet often shows its chart again, smaller, beside the figures."""
    kept: list[ChartReading] = []
    for chart in sorted(charts, key=_richness, reverse=True):
        for other in kept:
            one, two = squeezed(chart.title), squeezed(other.title)
            related = one in two or two in one
            if related and all(any(_is_same_curve(p, o) for o in other.pumps) for p in chart.pumps):
                other.printed.add(chart.printed)
                other.proofs.append(f"the chart on page {chart.page} shows the same head")
                chart.drop(f"it repeats the chart on page {other.page}")
                break
        else:
            kept.append(chart)
    return [chart for chart in charts if chart in kept]


def complete(chart: ChartReading, session: Session) -> None:
    """Finish a chart's pumps. What is in doubt goes to the chart's questions."""
    pumps, printed = chart.pumps, chart.printed
    usual = not chart.chart.head.is_against_head
    name_air_lines(chart, session)
    duty = at_duty(pumps, printed, session) if usual else None
    chosen = pumps[0] if len(pumps) == 1 else duty.pump if duty else None
    pair(pumps, chosen, chart.curves, chart.labels, printed, session)
    if duty:
        chart.borne_out.add(duty.pump)
        chart.proofs += [duty.proof, *proved_at_duty(duty, printed, session)]
    if usual:
        bring_to_water(pumps, printed, session)
    chart.questions += session.take_questions()
    nameless = [pump for pump in pumps if not pump.model]
    for pump in nameless:
        pump.columns["model"] = session.stem
    settle_unlabelled(chart, chosen, session)
    ask_if_forked(chart, session)
    for pump in [each for each in pumps if each.derived]:
        _remove(pump, chart, pump.derived)
    ask_if_small(chart, session)
    ask_if_tangled(chart, session)
    chart.questions += session.take_questions()
    if any(pump in pumps for pump in nameless):
        session.note("the page does not name the model, so the file does")
    if (chosen and chosen.derived) or len({pump.columns.get("frequency") for pump in pumps}) > 1:
        printed.figures["speed"] = []  # it is not that of every curve
    chosen = pumps[0] if len(pumps) == 1 else chosen
    models = {pump.model for pump in pumps}
    family = facts_of(printed, OF_A_FAMILY + _OF_ONE_MODEL * (len(models) == 1), session)
    if len(models) == 1 and all("impeller" in pump.columns for pump in pumps):
        family |= facts_of(printed, ("stages",), session)  # trims of one pump
    for pump in pumps:
        own = facts_of(printed, _OF_ONE_CURVE, session) if pump is chosen else {}
        if "impeller" not in own | pump.columns or len(pumps) > 1:
            own.pop("min_impeller", None)
        pump.columns = family | _least_flow(pump, chart, session) | own | pump.columns
        if pump.at_other_speed:
            pump.columns.pop("speed", None)
    if partly := [pump.head for pump in pumps if pump.head.stroke.is_partly_faint]:
        session.note(
            f"{listed(partly)}: the thin or dashed part is read too, though it may mark flows "
            "that the maker advises against"
        )


def withhold_doubtful(chart: ChartReading, session: Session) -> None:
    """A doubt about a scale of power, efficiency or NPSH costs only its curves; another, all."""
    for question in chart.questions:
        if question.key == "units" and question.name in ("power", "efficiency", "npshr"):
            for pump in chart.pumps:
                for quantity in [name for name in pump.others if name.endswith(question.name)]:
                    pump.others.pop(quantity).dropped = "a question about its scale is open"
            if not any(curve.dropped for curve in chart.curves):
                continue  # every curve has its scale, so this one is a stray
        else:
            chart.withheld = True
        session.extraction.questions.append(question)


def _remove(pump: Pump, chart: ChartReading, reason: str) -> None:
    chart.pumps.remove(pump)
    shared = {curve for each in chart.pumps for curve in each.others.values()}
    for curve in {pump.head, *pump.others.values()} - shared:
        curve.dropped = reason


def _least_flow(pump: Pump, chart: ChartReading, session: Session) -> dict[str, str]:
    flow = chart.chart.head.flow
    if flow and pump.head.least_flow is not None:
        value = chart.chart.head.read(np.array([[pump.head.least_flow, 0]]))[0, 0]
        rounded = float(f"{value / unit_size(flow.scale.unit):.3g}")
        return {"min_flow": f"{rounded:g} {flow.scale.unit}"}
    if chart.least_flow_label:
        what = f"the minimum flow that the chart marks as '{chart.least_flow_label}'"
        session.leave_out(what, (pump.model,), "min_flow")
    return {}


def facts_of(printed: Printed, names: tuple[str, ...], session: Session) -> dict[str, str]:
    """The printed figures of these columns, where the page has just one for each."""
    facts = {name: found.text for name in names if (found := printed.only(name))}
    session.taken.update(figure.box for name in facts for figure in printed.figures[name])
    for name in ("maker", "type") if "speed" in names else ():
        # A type has no digits, and a maker's name may have some beside its letters.
        pattern = r"\D+" if name == "type" else r".*[^\W\d].*"
        texts = [text for text in printed.words[name] if re.fullmatch(pattern, text.text)]
        if len({text.text for text in texts}) == 1:
            facts[name] = texts[0].text
            session.taken.update(text.box for text in texts)
    return facts


def tell_apart(charts: list[ChartReading], session: Session) -> None:
    """Two different curves must not come out under one name."""
    seen: dict[tuple[str, ...], Pump] = {}
    for chart in charts:
        session.page = chart.page
        for pump in list(chart.pumps):
            key = tuple(squeezed(pump.columns.get(column, "")) for column in _IDENTITY)
            other = seen.setdefault(key, pump)
            if other is pump:
                continue
            if _is_same_curve(pump, other):  # as on a chart of the whole range
                poorer, seen[key] = sorted([pump, other], key=lambda each: len(each.others))
                owner = next(each for each in charts if poorer in each.pumps)
                _remove(poorer, owner, "another chart has the same pump")
            else:
                session.note(
                    f"curve {pump.head.number} differs from another of '{pump.model}', "
                    "so its name says where it is"
                )
                pump.columns["model"] += f" {session.curve_name(pump.head.number)}"
