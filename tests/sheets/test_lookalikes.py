"""Words and lines on a sheet that look like something they are not."""

import numpy as np
import pytest

from selector.importers.charts.headings import model_in
from tests.sheets.drawing import BLUE, RED, Plot
from tests.sheets.known import (
    FLOWS,
    LAST,
    assert_curves,
    columns_in,
    efficiency,
    head,
    head_plot,
    npshr,
    power,
    pumps_in,
    read,
    titled,
    trimmed,
)


def one_curve(title="AB 50-160"):
    canvas = titled(title)
    plot, scale = head_plot(canvas)
    scale.curve(head, 0, LAST)
    return canvas, plot, scale


def times(function, factor):
    return lambda flow: factor * function(flow)


@pytest.mark.parametrize(
    ("title", "beside", "factor"),
    [
        ("Flow - m³/h x 1000", "", 1000),
        ("Hundreds of cubic metres per hour", "", 100),
        ("Q (10³ m³/h)", "", 1000),
        ("Q [m³/h]", "x100", 100),
        ("Q [m³/h]", "MX 100", 1),
    ],
)
def test_a_factor_on_the_flow_scale(title, beside, factor):
    canvas = titled()
    _, scale = head_plot(canvas, title=title)
    scale.curve(head, 0, LAST)
    canvas.text(497, 461, beside)
    [pump] = pumps_in(read(canvas)).values()
    assert_curves(pump, LAST * factor, head=lambda flow: head(flow / factor))


def test_a_motor_code_on_the_only_curve_keeps_the_heading():
    canvas, _, scale = one_curve()
    scale.label(LAST, head(LAST), "PE185/4", 4)
    assert list(pumps_in(read(canvas))) == ["AB 50-160 PE185/4"]


def test_lettered_impellers_go_on_from_a_title_in_the_plot():
    canvas = titled("Characteristic curves")
    _, scale = head_plot(canvas)
    canvas.text(400, 705, "NK 32/16", 11)
    for text, ratio in (("A Ø 170", 1), ("B Ø 153", 0.9)):
        scale.curve(trimmed(head, ratio, 2), 0, LAST * ratio)
        scale.label(4, 40 * ratio**2, text, up=6)
    assert list(pumps_in(read(canvas))) == ["NK 32/16 A 170 mm", "NK 32/16 B 153 mm"]


@pytest.mark.parametrize("keyed", [True, False])
def test_a_key_in_two_columns_and_a_legend_that_names_the_quantity(keyed):
    canvas = titled("Performance")
    _, scale = head_plot(canvas)
    for row, (name, ratio, colour) in enumerate((("KZ 21", 1, RED), ("KZ 15", 0.8, BLUE))):
        y = 700 - 14 * row
        scale.curve(times(head, ratio), 0, LAST, colour=colour)
        if keyed:
            scale.label(LAST, ratio * head(LAST), f"{row + 1}", 4)
            canvas.text(512, y, f"{row + 1}")
        else:
            canvas.line([(505, y), (528, y)], colour, 1.2)
        canvas.text(532, y, name if keyed else f"{name} head")
    pumps = pumps_in(read(canvas))
    assert list(pumps) == ["KZ 21", "KZ 15"]
    assert_curves(pumps["KZ 21"], head=head)


def test_what_stands_under_the_heading_of_a_block_is_no_model():
    canvas, _, _ = one_curve("Horizontal Pump 6/4 AX")
    canvas.pairs(400, 790, {"Pump": "", "Discharge 102 mm": ""})
    assert list(pumps_in(read(canvas))) == ["6/4 AX"]


@pytest.mark.parametrize(("text", "model"), [("3 x 4 - 10", "3 x 4-10"), ("e-SX 22", "e-SX 22")])
def test_whole_codes_in_headings(text, model):
    assert model_in(text) == model


def stage_counts():
    canvas = titled("VM 10")
    scale = Plot(canvas, (110, 470, 480, 760), FLOWS).upright(range(0, 251, 50), "H [m]")
    for count in (3, 4, 5):
        scale.curve(times(head, count), 0, LAST)
        scale.label(4, 40 * count, f"-{count}", up=6)
    return canvas, Plot(canvas, (110, 300, 480, 420), FLOWS)


def test_the_head_of_one_stage_is_no_pump():
    canvas, panel = stage_counts()
    panel.upright(range(0, 51, 10), "H [m]").curve(head, 0, LAST)
    panel.upright(range(0, 13, 3), "NPSH [m]", 1).curve(npshr, 30, LAST)
    pumps = pumps_in(read(canvas))
    assert list(pumps) == ["VM 10-5", "VM 10-4", "VM 10-3"]
    assert_curves(pumps["VM 10-4"], head=times(head, 4), npshr=npshr)


def test_the_power_of_one_stage_is_no_efficiency():
    canvas, panel = stage_counts()
    panel.upright(range(0, 21, 5), "P [kW]").curve(power, 30, LAST)
    scale = panel.upright(range(0, 101, 25), "Efficiency [%]", 1)
    scale.curve(efficiency, 30, LAST)
    scale.label(LAST, efficiency(LAST), "Eta", 4, 4)
    assert_curves(pumps_in(read(canvas))["VM 10-4"], head=times(head, 4), efficiency=efficiency)


def test_the_label_of_an_efficiency_does_not_claim_the_npsh_beside_it():
    canvas = titled()
    _, scale = head_plot(canvas)
    panel = Plot(canvas, (110, 300, 480, 420), FLOWS)
    shares = panel.upright(range(0, 101, 25), "Efficiency [%]")
    for name, ratio in (("AB 50A", 1), ("AB 50B", 0.85)):
        scale.curve(trimmed(head, ratio, 2), 0, LAST * ratio)
        scale.label(4, 40 * ratio**2, name, up=6)
        shares.curve(trimmed(efficiency, ratio, 0), 0, LAST * ratio)
        shares.label(LAST * ratio, efficiency(LAST), name, 3)
    panel.upright(range(0, 11, 2), "NPSH [m]", 1).curve(npshr, 0, LAST)
    assert all("npshr" in pump for pump in pumps_in(read(canvas)).values())


def test_a_band_of_tolerance_gives_no_pumps():
    canvas, _, scale = one_curve()
    for factor in (0.95, 1.05):
        scale.curve(times(head, factor), 0, LAST, width=0.5, dashes="3 2")
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head)


def test_the_limits_of_a_standard_are_no_head_curve():
    canvas, plot, scale = one_curve()
    corners = np.column_stack([plot.x(np.array([0, 60, 90])), scale.y(np.array([33, 32, 20]))])
    canvas.line(corners, RED, 0.6, "4 3")
    assert list(pumps_in(read(canvas))) == ["AB 50-160"]


def test_the_label_of_a_line_across_the_curves_names_none_of_them():
    canvas = titled()
    plot, scale = head_plot(canvas)
    for ratio in (1, 0.85, 0.7):
        scale.curve(trimmed(head, ratio, 2), 0, LAST * ratio)
    canvas.line([(plot.x(20), scale.y(43)), (plot.x(50), scale.y(10))], width=0.5)
    scale.label(20, 43, "(10) [17]", 1, 2)
    reading = read(canvas)
    assert not reading.tables
    assert [question.name[-1] for question in reading.questions] == ["2", "3", "4"]


def test_a_dash_beside_the_label_of_a_contour_is_no_contour():
    canvas, plot, scale = one_curve()
    for flow, level in ((30, 50), (45, 65), (60, 70), (80, 70), (95, 65)):
        x, y = plot.x(flow), scale.y(head(flow))
        canvas.line([(x - 3, y - 40), (x, y + 6)])
        canvas.text(x, y + 11, f"{level}%", align=0.5)
    scale.curve(lambda flow: 57.5 - 0.45 * flow, 20, 90, "dashes", width=0.5)
    scale.label(90, 17, "5 hp", 0, -4, align=0.5)
    assert "efficiency" in pumps_in(read(canvas))["AB 50-160"]


def test_a_legend_beside_a_scale_is_not_its_title():
    canvas, plot, _ = one_curve()
    plot.form = "{:g}%"
    plot.upright(range(0, 101, 20), "", 1).curve(efficiency, 0, LAST)
    canvas.text(535, 600, "System curve")
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head, efficiency=efficiency)


def test_a_column_of_entries_is_no_scale():
    canvas = titled()
    _, scale = head_plot(canvas, (230, 470, 560, 720))
    scale.curve(head, 0, LAST)
    entries = {"Head:": "30 m", "Min flow:": "20 m³/h", "Max. lift:": "10 m"}
    canvas.pairs(60, 600, entries, 50)
    assert columns_in(canvas)["AB 50-160"]["min_flow"] == "20 m3/h"


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        (
            {"Pump Limits:": "", "Temperature:": "120 °C", "Wkg Pressure:": "16 bar"},
            {"max_temperature": "120 °C", "max_pressure": "16 bar"},
        ),
        (
            {
                "Temperature, max": "20 °C",
                "Solids diameter, max": "0 mm",
                "Viscosity, rated": "1 cP",
                "Maximum working pressure": "4 bar",
                "Maximum allowable working pressure": "16 bar",
            },
            {"max_temperature": None, "max_solids_size": None, "max_pressure": "16 bar"},
        ),
        (
            {"Ambient temperature: 40 °C - Liquid temperature range: -10 °C to +140 °C": ""},
            {"max_temperature": "140 °C"},
        ),
        ({"~ 2900 [rpm]": ""}, {"speed": "2900 rpm"}),
        ({"n [min-1] 1450": ""}, {"speed": "1450 rpm"}),
    ],
)
def test_figures_that_take_their_meaning_from_their_neighbours(entries, expected):
    canvas, _, _ = one_curve()
    canvas.pairs(60, 300, entries, 170)
    pump = columns_in(canvas)["AB 50-160"]
    assert {name: pump.get(name) for name in expected} == expected


def test_the_printed_stages_hold_for_each_impeller():
    canvas = titled()
    _, scale = head_plot(canvas)
    for text, ratio in (("170 mm", 1), ("153 mm", 0.9)):
        scale.curve(trimmed(head, ratio, 2), 0, LAST * ratio)
        scale.label(4, 40 * ratio**2, text, up=6)
    canvas.pairs(60, 300, {"Stages": "2"})
    assert [pump.get("stages") for pump in pumps_in(read(canvas)).values()] == ["2", "2"]
