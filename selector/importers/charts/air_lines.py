"""Name the curves of an air-driven pump, which has one for each pressure of its air."""

import numpy as np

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
    scales = [scale for scale in chart.chart.head.scales if scale.unit in PRESSURE_UNITS]
    if len(pumps) < 2 or chart.chart.head.is_against_head or not mentions(_AIR, chart.words):
        return
    if any(pump.head.series.start > Shapes.FROM_SHUT_OFF for pump in pumps):
        return
    stalls = np.array([-pump.head.stroke.points[0, 1] for pump in pumps])
    for scale in scales:
        step, read = AirLines.STEPS.get(scale.unit, AirLines.OTHER_STEP), scale.value_at(stalls)
        pressures = (read / step).round() * step
        distinct = len(set(pressures.tolist())) == len(pumps)
        if distinct and abs(read - pressures).max() < AirLines.OFF * pressures.max():
            model = chart.title or session.stem
            for pump, pressure in zip(pumps, pressures.tolist(), strict=True):
                pump.columns = {"model": f"{model} at {pressure:g} {scale.unit}"}
                pump.head.label, pump.numbered, pump.derived = None, False, ""
            session.note("each curve is for one air pressure, and is named by where it stalls")
            return
