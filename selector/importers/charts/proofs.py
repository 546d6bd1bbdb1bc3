"""Find which pumps of a recognised chart its own page bears out."""

from selector.importers.charts.curves import Curve, balance
from selector.importers.charts.naming import Pump
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.session import Session
from selector.importers.tolerances.curves import Likeness


def prove(chart: ChartReading, session: Session) -> list[str]:
    """Note the models of which every head curve is proved, and say how.

    Scales that agree prove the scales, but not that the right line was followed.
    """
    lines, doubted = ["its text is recognised in a picture"], set()
    for pump in chart.pumps:
        ratio = _balance(pump)
        balances = abs(ratio - 1) < session.parameters["sheet_balance_tolerance"]
        if balances:
            number, off = pump.head.number, abs(ratio - 1)
            lines.append(f"curve {number}: power and efficiency balance within {off:.1%}")
        label = pump.head.label
        # A printed head does not show that the right one of several efficiencies was followed.
        borne_out = pump in chart.borne_out and not (pump.others and len(chart.pumps) > 1)
        if not (balances or borne_out) or (label and not label.text.sure):
            doubted.add(pump.model)
    session.extraction.proved |= {pump.model for pump in chart.pumps} - doubted
    return lines


def drop_mispaired(chart: ChartReading) -> None:
    """Where lines run together in a picture, a scrap of one may be given to the wrong pump."""

    def ends_with(curve: Curve, pump: Pump) -> bool:
        apart = abs(curve.series.flows[-1] / pump.head.series.flows[-1] - 1)
        return bool(apart < Likeness.SAME_END_IN_PICTURE)

    owned = [curve for pump in chart.pumps for curve in pump.others.values()]
    for pump in chart.pumps:
        for quantity, curve in list(pump.others.items()):
            is_own = curve.told or owned.count(curve) > 1 or ends_with(curve, pump)
            if not is_own and any(ends_with(curve, other) for other in chart.pumps):
                pump.others.pop(quantity).dropped = "it ends with another pump's head curve"


def _balance(pump: Pump) -> float:
    power, efficiency = pump.others.get("power"), pump.others.get("efficiency")
    if not (power and efficiency):
        return float("nan")
    ratio = balance(pump.head.series, power.series, efficiency.series)
    return ratio * power.factor / pump.head.factor
