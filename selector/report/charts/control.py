"""The control curve of a station under speed control, with its load points."""

import numpy as np
from markupsafe import Markup

from selector.report.blocks import counted
from selector.report.charts.drawing import BLUE, INK, ORANGE, WIDTH, Drawing, Stroke
from selector.report.charts.plot import Plot, Scale
from selector.report.view import View
from selector.selection.results import Selection
from selector.selection.summary import to_si

_TOP, _HEIGHT, _FOOT = 22, 210, 36
_FULL, _SLOWED, _CONTROL = (
    Stroke(BLUE, 2.4),
    Stroke(BLUE, 1.1, "1.5 2.5"),
    Stroke(ORANGE, 1.8, "8 3"),
)
_MOST_LABELLED = 6  # more loads than this are drawn without their words


def control_chart(result: Selection, *, width: int = WIDTH) -> Markup:
    """The head held against the station's flow, and the running pumps' curve at each load."""
    view = View(result)
    loads = [load for load in result.station.load if load.running and load.speed_percent]
    curves = view.pump.head_curves if view.pump and loads else None
    if not (view.pump and curves and view.holds("variable_speed")):
        return Markup()
    count, peak = result.station.duty_pumps, view.value("peak_flow")
    series = count if view.holds("in_series") else 1
    parallel, top = count // series, view.pump.value("pump.drive_speed")
    full = curves.flow * top * parallel, curves.head * top**2 * series
    reach = min(np.nanmax(full[0]), 1.3 * peak)
    x = Scale.over(view.display, "flow", "Flow of the station", [reach, peak], width // 75)
    drawing = Drawing("Control curve and load points", _TOP + _HEIGHT + _FOOT, width)
    plot = Plot(
        drawing, _TOP, _TOP + _HEIGHT, x, Scale.over(view.display, "head", "Head", [full[1]])
    )
    plot.axes()
    plot.curve(*full, _FULL, f"{counted(count, 'pump')}, {100 * top:.0f} % speed")
    control = next(view.system_curves(peak / parallel))
    plot.curve(control.flow * parallel, control.head * series, _CONTROL, "Control curve")
    for load in loads:
        speed, across = to_si(load.speed_percent, "fraction"), load.running // series
        plot.curve(curves.flow * speed * across, curves.head * speed**2 * series, _SLOWED)
        label = f"{load.running} × {100 * speed:.0f} %" if count > 1 else f"{100 * speed:.0f} %"
        spot = to_si(load.pump_flow_m3h, "flow") * across, to_si(load.head_m, "head") * series
        plot.point(*spot, INK, label if len(loads) <= _MOST_LABELLED else "")
    plot.finish()
    return drawing.svg()
