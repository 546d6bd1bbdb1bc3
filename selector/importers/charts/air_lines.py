"""Name the curves of an air-driven pump, which has one for each pressure of its air."""

import re

import numpy as np

from selector.importers.charts.naming import Pump
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.session import Session
from selector.importers.tolerances.curves import AirLines, Shapes
from selector.vocabulary.units import PRESSURE_UNITS
from selector.vocabulary.wording import mentions

_AIR = (
    r"air (?:inlet |supply )?(?:pressure|consumption|supply)|scfm|nm3/h\w*|nl/min|"
    r"luft(?:druck|verbrauch)|"
    r"(?:presion|consumo) de aire|(?:pressao|consumo) de ar|(?:pression|consommation) d.air|"
    r"(?:pressione|consumo) (?:d.|dell.)?aria"
)


def name_air_lines(chart: ChartReading, session: Session) -> None:
    """Such a pump stalls when its discharge has the pressure of its air, a round figure."""
    pumps = [pump for pump in chart.pumps if not pump.head.told]
    if len(pumps) < 2 or chart.chart.head.is_against_head or not mentions(_AIR, chart.words):
        return
    model = chart.title or session.stem
    whole = [pump for pump in pumps if pump.head.series.start <= Shapes.FROM_SHUT_OFF]
    pressures = dict(zip(whole, _air_pressures(whole, chart), strict=False))
    for pump in pumps:
        if pump in pressures:
            pump.columns = {"model": f"{model} at {pressures[pump]}"}
            pump.head.label, pump.numbered, pump.derived = None, False, ""
        elif (pressures or chart.recognised) and _is_bare(pump):
            # The bare figures on such a chart are of the air that is used, and name no pump.
            pump.columns, pump.head.label, pump.numbered = {"model": model}, None, True
    if pressures:
        session.note("each curve is for one air pressure, and is named by where it stalls")


def _is_bare(pump: Pump) -> bool:
    return bool(pump.head.label and re.fullmatch(r"\w{1,3}", pump.head.label.name))


def _air_pressures(pumps: list[Pump], chart: ChartReading) -> list[str]:
    """None, unless each of several curves stalls at a round pressure of its own."""
    stalls = np.array([-pump.head.stroke.points[0, 1] for pump in pumps])
    for scale in (each for each in chart.chart.head.scales if each.unit in PRESSURE_UNITS):
        step, read = AirLines.STEPS.get(scale.unit, AirLines.OTHER_STEP), scale.value_at(stalls)
        pressures = (read / step).round() * step
        distinct = len(set(pressures.tolist())) == len(pumps) > 1
        if distinct and abs(read - pressures).max() < AirLines.OFF * pressures.max():
            return [f"{pressure:g} {scale.unit}" for pressure in pressures.tolist()]
    return []
