"""Charts whose curves are for air pressures or blade angles, or are marked in uncommon ways."""

import numpy as np
import pytest

from tests.sheets.drawing import RED, Plot
from tests.sheets.known import (
    FLOWS,
    LAST,
    assert_curves,
    columns_in,
    head,
    head_plot,
    imported,
    power,
    pumps_in,
    read,
    titled,
)

BOX = (110, 470, 480, 720)


def test_lines_of_air_pressure():
    canvas = titled("AD 50")
    scale = Plot(canvas, BOX, FLOWS).upright(range(9), "Pressure [bar]")
    canvas.text(110, 420, "Air consumption", colour=RED)
    for bars in (7, 4, 2):
        scale.curve(lambda flow, b=bars: b - 0.0006 * flow**2, 0, (bars / 0.0006) ** 0.5)
    pumps = pumps_in(read(canvas))
    assert list(pumps) == ["AD 50 at 7 bar", "AD 50 at 4 bar", "AD 50 at 2 bar"]
    assert pumps["AD 50 at 4 bar"]["head"][0] == pytest.approx((0, 40.86), abs=0.1)


def test_blade_angles():
    canvas = titled("PR 700")
    scale = Plot(canvas, BOX, range(3000, 6001, 500)).upright(range(2, 10), "H [m]")
    for angle, first in (("-2°", 3400), ("0°", 3700), ("+2°", 4000)):
        scale.curve(
            lambda q, f=first: 8 - (q - f) / 600 - ((q - f) / 900) ** 2, first, first + 1400
        )
        scale.label(first + 1400, 2.9, angle, align=0.5)
    pumps = pumps_in(read(canvas))
    starts = {name: round(pump["head"][0][0]) for name, pump in pumps.items()}
    assert starts == {"PR 700 minus 2°": 3400, "PR 700 0°": 3700, "PR 700 plus 2°": 4000}


def test_efficiencies_printed_along_the_curve():
    canvas = titled()
    scale = head_plot(canvas)[1]
    scale.curve(head, 0, LAST)
    marks = {20: 40, 35: 55, 55: 66, 70: 68.5, 90: 63}
    for flow, percent in marks.items():
        scale.label(flow, head(flow), f"{percent}%", up=8, align=0.5)
    flows, values = np.array(pumps_in(read(canvas))["AB 50-160"]["efficiency"]).T
    assert values.tolist() == pytest.approx(list(marks.values()))
    assert flows.tolist() == pytest.approx(list(marks), abs=1.5)


def test_two_head_scales_without_units_are_metres_and_feet():
    canvas = titled()
    plot = Plot(canvas, BOX, FLOWS)
    plot.upright(range(0, 51, 10), "Head").curve(head, 0, LAST)
    plot.upright(range(0, 161, 40), "Head", out=1, span=(0, 50 / 0.3048))
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head)


def per_stage():
    canvas = titled("VT 8")
    Plot(canvas, (110, 470, 480, 720), FLOWS).upright(range(0, 51, 10), "Head per stage [m]").curve(
        head, 0, LAST
    )
    Plot(canvas, (110, 320, 480, 420), FLOWS).upright(range(0, 13, 2), "Power [kW/stage]").curve(
        power, 0, LAST
    )
    return canvas


def test_the_head_of_one_stage_is_multiplied_by_the_stages_that_are_printed():
    canvas = per_stage()
    canvas.pairs(60, 250, {"Stages": "4"})
    pump = columns_in(canvas)["VT 8"]
    assert (pump["stages"], pump["head"], pump["power"]) == ("4", "160 m", "16 kW")


def test_stages_that_are_not_printed_are_asked_for():
    assert [question.name for question in imported(per_stage()).questions] == ["stages"]
    pump = columns_in(per_stage(), set={"type": "vertical_turbine", "stages": "3"})["VT 8"]
    assert pump["head"] == "120 m"
