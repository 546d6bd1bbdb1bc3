"""One chart of an existing pump: its curve, the readings, the system and each option."""

from typing import Any

import numpy as np
from markupsafe import Markup

from selector.report.charts.drawing import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    WHITE,
    WIDTH,
    Drawing,
    Stroke,
    shortened,
)
from selector.report.charts.plot import Plot, Scale
from selector.report.view import View
from selector.selection.existing.records import Existing
from selector.selection.results import Selection
from selector.selection.summary import to_si

_TOP, _FOOT = 22, 36
# They differ in weight or dash too, for a printer without colour.
_STROKES = {
    "maker": Stroke(GREY, 1.1),
    "keep": Stroke(BLUE, 2.4),
    "trim": Stroke("#7a3b9c", 1.7, "11 2"),
    "drive": Stroke(BLUE, 1.3, "1.5 2.5"),
    "replace": Stroke(GREEN, 1.7),
}
_SYSTEM, _MEASURED, _RANGE = (
    Stroke(ORANGE, 1.5, "8 3"),
    Stroke(ORANGE, 1.2, "2 3"),
    Stroke(INK, 0.9),
)


def existing_chart(result: Selection, *, width: int = WIDTH, height: int = 210) -> Markup:
    """Empty where the duty has no existing pump."""
    view, existing = View(result), result.existing
    if existing is None:
        return Markup()
    labels = _labels(view, existing)
    lines = {name: line for name, line in view.existing_lines.items() if name in labels}
    if "maker" in lines and np.isclose(lines["maker"][1][0], lines["keep"][1][0], rtol=5e-3):
        labels["keep"] = "Existing pump"
        del lines["maker"]
    if {"trim", "drive"} <= lines.keys() and np.allclose(lines["trim"], lines["drive"], rtol=5e-3):
        labels["trim"] += f", or {labels['drive'].lower()}"  # the affinity laws give one curve
        del lines["drive"]
    duty = view.value("pump_flow"), view.value("pump_head")
    spots = [(to_si(each.flow_m3h, "flow"), each.head_m) for each in existing.readings]
    flows: list[Any] = [
        1.3 * duty[0],
        *(1.1 * flow for flow, _ in spots),
        *(line[0] for line in lines.values()),
    ]
    heads = [
        1.1 * duty[1],
        *(1.1 * head for _, head in spots),
        *(line[1] for line in lines.values()),
    ]
    x = Scale.over(view.display, "flow", "Flow of one pump", flows, width // 75)
    drawing = Drawing("The existing pump and the options", _TOP + height + _FOOT, width)
    plot = Plot(drawing, _TOP, _TOP + height, x, Scale.over(view.display, "head", "Head", heads))
    plot.axes()
    for name, line in lines.items():
        plot.curve(*line, _STROKES[name], labels[name])
    system = next(view.system_curves(1.3 * np.nanmax(np.hstack(flows))))
    known = view.holds("curve_known")
    plot.curve(system.flow, system.head, _SYSTEM, "System" if known else "Duty head")
    if measured := existing.system:
        loss = (measured.head_m - measured.static_head_m) * (system.flow / duty[0]) ** 2
        series = result.station.duty_pumps if view.holds("in_series") else 1
        plot.curve(
            system.flow, (measured.static_head_m + loss) / series, _MEASURED, "System, as measured"
        )
    plot.point(*duty, ORANGE, "Duty")
    for number, (reading, (flow, head)) in enumerate(zip(existing.readings, spots, strict=True), 1):
        if reading.flow_range_m3h and reading.head_range_m:
            plot.curve([to_si(end, "flow") for end in reading.flow_range_m3h], head, _RANGE)
            plot.curve(flow, list(reading.head_range_m), _RANGE)
        plot.point(flow, head, WHITE, f"Reading {number}" if len(spots) > 1 else "Reading")
    plot.finish()
    return drawing.svg()


def _labels(view: View, existing: Existing) -> dict[str, str]:
    """Of the curves that are drawn; a rejected option has none."""
    labels = {"maker": "Maker's curve", "keep": "As found"}
    for option in (each for each in existing.options if each.verdict != "rejected"):
        if option.name == "trim":
            size = view.show(option.impeller_mm, "diameter") or view.show(
                option.trim_percent, "fraction"
            )
            labels["trim"] = f"Trimmed to {size}"
        elif option.name == "drive":
            labels["drive"] = f"Slowed to {view.show(option.speed_percent, 'fraction', 2)}"
        elif option.name == "replace":
            labels["replace"] = shortened(option.pump or "", 30)
    return labels
