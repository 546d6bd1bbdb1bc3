"""Find which pumps of a recognised chart its own page bears out."""

from selector.importers.charts.curves import balance
from selector.importers.charts.naming import Pump
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.session import Session


def prove(chart: ChartReading, session: Session) -> list[str]:
    """Note the models of which every head curve is proved, and say how.

    Scales that agree prove the scales, but not that the right line was followed.
    """
    lines, doubted = ["its text is recognised in a picture"], set()
    for pump in chart.pumps:
        ratio = balance_of(pump)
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


def balance_of(pump: Pump) -> float:
    power, efficiency = pump.others.get("power"), pump.others.get("efficiency")
    if not (power and efficiency):
        return float("nan")
    ratio = balance(pump.head.series, power.series, efficiency.series)
    return ratio * power.factor / pump.head.factor
