"""Whole pages in the manner of selection programs and printed catalogs, and their printed text."""

import numpy as np
import pytest

from tests.sheets.drawing import BLUE, GREEN, RED, WHITE, Canvas, Plot
from tests.sheets.known import (
    FLOWS,
    LAST,
    assert_curves,
    columns_in,
    efficiency,
    head,
    head_plot,
    imported,
    npshr,
    power,
    pumps_in,
    read,
    titled,
    trimmed,
)

GPM, FOOT, HP = 0.227125, 0.3048, 0.7457


def us(function, unit):
    return lambda flow: function(flow * GPM) / unit


@pytest.mark.parametrize("labelled", [True, False])
def test_panels_in_one_frame_with_their_titles_inside(labelled):
    canvas = titled("XP 3085 MT 3~ 460")
    plot = Plot(canvas, (80, 120, 540, 740), range(0, 36, 5), numbers=False, grid=False)
    for flow in plot.flows[:-1]:
        canvas.text(plot.x(flow), 111, f"{flow}", align=0.5)
    canvas.text(540, 111, "[l/s]", align=1)
    panels = [
        (range(0, 46, 5), "[m]", (0.58, 0.97), {"Head": head}),
        (
            range(0, 81, 20),
            "[%]",
            (0.38, 0.53),
            {"Pump Efficiency": efficiency, "Overall Efficiency": lambda q: 0.85 * efficiency(q)},
        ),
        (
            range(2, 11, 2),
            "[kW]",
            (0.19, 0.33),
            {"Power input P1": lambda q: power(q) / 0.85, "Shaft power P2": power},
        ),
        (range(0, 9, 2), "[m]", (0, 0.14), {"NPSHR-values": npshr}),
    ]
    for values, unit, share, curves in panels:
        scale = plot.upright(values, "", share=share)
        canvas.text(76, scale.high + 11, unit, align=1)
        for row, (title, function) in enumerate(curves.items()):
            canvas.text(85, scale.high + 11 - 9 * row, title)
            scale.curve(lambda flow, f=function: f(flow * 3.6), 0, LAST / 3.6)
            ending = f" ({title[-2:]})" if labelled and unit == "[kW]" else ""
            scale.label(LAST / 3.6, function(LAST), f"460 182mm{ending}", 3, size=7)
    [(name, pump)] = pumps_in(read(canvas)).items()
    assert name == "XP 3085 MT 3~ 460 182 mm"
    assert_curves(
        pump,
        head=head,
        efficiency=efficiency,
        power=power,
        npshr=npshr,
        input_power=lambda q: power(q) / 0.85,
    )


def test_quotation_with_the_rated_impeller_between_its_limits():
    canvas = titled("Pump Performance Curve")
    flows = range(0, 601, 100)
    top = Plot(canvas, (110, 650, 480, 760), flows, numbers=False)
    top.upright(range(0, 17, 4), "Power - hp").curve(us(power, HP), 0, LAST / GPM)
    plot = Plot(canvas, (110, 380, 480, 635), flows, numbers=False)
    scale = plot.upright(range(0, 201, 40), "Head - ft")
    for size, ratio in (("7.70 in", 1.1), ("7.00 in", 1), ("5.95 in", 0.85)):
        scale.curve(us(trimmed(head, ratio, 2), FOOT), 0, LAST * ratio / GPM)
        scale.label(4, 40 * ratio**2 / FOOT, size, up=6)
    ratios = np.array([0.8, 1.15])
    canvas.line(np.column_stack([plot.x(80 * ratios), scale.y(128 * ratios**2)]), RED)
    scale.label(92, 170, "MCSF", 2, 4)
    plot.upright(range(0, 101, 20), "Efficiency - %", 1).curve(
        us(efficiency, 1), 0, LAST / GPM, colour=GREEN
    )
    low = Plot(canvas, (110, 270, 480, 365), flows, "Flow - USgpm")
    low.upright(range(0, 31, 10), "NPSHr - ft").curve(us(npshr, FOOT), 80, LAST / GPM)
    canvas.pairs(
        60,
        220,
        {
            "Customer": ": Plant 7",
            "Item number": ": P-101",
            "Size": ": 3x2-8",
            "Stages": ": 1",
            "Speed, rated": ": 3,550 rpm",
        },
        80,
    )
    figures = {
        "Flow, rated": ": 300.0 USgpm",
        "Differential head, rated": ": 100.8 ft",
        "NPSH required": ": 11.0 ft",
        "Efficiency": ": 79.1 %",
        "Maximum allowable working pressure": ": 275 psi.g",
    }
    canvas.pairs(290, 220, figures, 150)
    reading = read(canvas)
    pumps = pumps_in(reading)
    assert list(pumps) == ["3x2-8 7.70 in", "3x2-8 7.00 in", "3x2-8 5.95 in"]
    rated = pumps["3x2-8 7.00 in"]
    assert_curves(rated, head=head, efficiency=efficiency, power=power, npshr=npshr)
    assert_curves(pumps["3x2-8 5.95 in"], 85, head=trimmed(head, 0.85, 2))
    assert rated["speed"] == "3550 rpm"
    assert [pump["max_pressure"] for pump in columns_in(canvas).values()] == ["275 psi"]
    assert float(rated["min_flow"].split()[0]) == pytest.approx(80, rel=0.04)
    assert sum("printed" in line for line in reading.tables[0].readings) == 3


def test_gallons_and_liters_under_one_time_base():
    canvas = titled("PUMP PERFORMANCE CURVE")
    plot = Plot(canvas, (150, 400, 480, 700), range(0, 501, 100), "")
    plot.second_flow(range(0, 1601, 400), 1 / 3.785, "")
    for y, words in ((391, "GALLONS"), (359, "LITERS")):
        canvas.text(135, y, words, align=1)
    canvas.text(315, 343, "FLOW PER MINUTE", align=0.5)
    scale = plot.upright(range(0, 151, 25), "FEET", over=True)
    plot.upright(range(0, 41, 10), "METERS", -2, span=(0, 45.72), over=True)
    canvas.text(70, 550, "TOTAL DYNAMIC HEAD", align=0.5, angle=90)
    scale.curve(us(head, FOOT), 0, LAST / GPM)
    canvas.text(300, 740, "MODEL 264", 12, 0.5)
    assert_curves(pumps_in(read(canvas))["264"], head=head)


def test_catalog_page_with_short_labels_and_a_table_of_more_models():
    canvas = titled("FX 50/160")
    _, scale = head_plot(canvas, (110, 520, 480, 760), title="Flow rate Q (m³/h)")
    powers = Plot(canvas, (110, 350, 480, 480), FLOWS).upright(
        range(0, 11, 2), "Absorbed power P2 (kW)"
    )
    for letter, ratio in zip("AB", (1, 0.9), strict=True):
        scale.curve(trimmed(head, ratio, 2), 20, 90, colour=BLUE, width=2)
        scale.label(22, 40 * ratio**2, f"FX 50/160{letter}", up=4)
        powers.curve(trimmed(power, ratio, 3), 20, 90, colour=BLUE, width=2)
        powers.label(90, trimmed(power, ratio, 3)(90), letter, 4)
    rows = [["Model", "Q (m³/h)", 20, 40, 60, 80]] + [
        [
            f"FX 50/160{letter}",
            "^" if ratio < 1 else "H (m)",
            *trimmed(head, ratio, 2)(np.array([20, 40, 60, 80])).round(1),
        ]
        for letter, ratio in zip("ABC", (1, 0.9, 0.8), strict=True)
    ]
    canvas.table(110, 280, [80, 60, 45, 45, 45, 45], rows)
    reading = read(canvas)
    assert_curves(
        pumps_in(reading)["FX 50/160B"],
        90,
        head=trimmed(head, 0.9, 2),
        power=trimmed(power, 0.9, 3),
    )
    assert reading.tables[1].sheet.rows[1:] == [
        ["FX 50/160C", "H (m)", "24.8", "22.4", "18.4", "12.8"]
    ]


def test_an_area_under_the_curve_on_a_tinted_ground():
    canvas = titled()
    canvas.box(110, 470, 480, 720, (0.85, 0.92, 1))
    plot, scale = head_plot(canvas)
    for flow in range(10, 120, 10):
        canvas.line([(plot.x(flow), 470), (plot.x(flow), 720)], WHITE)
    flows = np.linspace(0, LAST, 30)
    outline = [
        (110, 470),
        *zip(plot.x(flows), scale.y(head(flows)), strict=True),
        (plot.x(LAST), 470),
        (110, 470),
    ]
    canvas.fill(outline, (0.7, 0.8, 1))
    canvas.line(outline, BLUE, 1.5)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head)


def test_a_chart_of_ranges_gives_no_curves():
    canvas = titled("Selection chart")
    plot, scale = head_plot(canvas)
    for name, ratio in (("AB 40", 1), ("AB 32", 0.7)):
        flows = np.linspace(40, LAST, 20)
        upper, lower = (
            np.column_stack([plot.x(flows * r), scale.y(head(flows) * r**2)])
            for r in (ratio, 0.8 * ratio)
        )
        for edge in (upper, [lower[0], upper[0]], lower, [upper[-1], lower[-1]]):
            canvas.line(edge, BLUE, 1)
        canvas.text(*(upper[10] + lower[10]) / 2, name)
    assert not read(canvas).tables


def one_pump(figures, title="AB 50-160", powers=power, power_title="P2 [kW]"):
    canvas = titled(title)
    plot, scale = head_plot(canvas)
    scale.curve(head, 0, LAST)
    plot.upright(range(0, 101, 20), "Efficiency [%]", 1).curve(efficiency, 0, LAST)
    Plot(canvas, (110, 300, 480, 420), FLOWS).upright(range(0, 13, 2), power_title).curve(
        powers, 0, LAST
    )
    canvas.pairs(60, 240, figures, 170)
    return canvas


@pytest.mark.parametrize(
    ("key", "value", "column", "expected"),
    [
        ("Drehzahl", "2.900 1/min", "speed", "2900 rpm"),
        ("Speed [rpm]", "1450", "speed", "1450 rpm"),
        ("Rated speed", "2840-2870 rpm", "speed", None),
        ("Max. Betriebsdruck", "16 bar", "max_pressure", "16 bar"),
        ("Presión máxima de trabajo: 10 bar", "", "max_pressure", "10 bar"),
        ("Max. inlet pressure", "4 bar", "max_pressure", None),
        ("Liquid temperature", "from -10 °C to +90 °C", "max_temperature", "90 °C"),
        ("Liquid temperature", "-10 °C to +90 °C", "min_temperature", "-10 °C"),
        ("Liquid temperature", "20 °C", "max_temperature", None),
        ("Liquid temperature up to +40 °C", "", "max_temperature", "40 °C"),
        ("Max. ambient temperature", "40 °C", "max_temperature", None),
        ("Solids handling", '2-1/2"', "max_solids_size", "2.5 in"),
        ("Impeller diameter", "Ø 174 mm", "impeller", "174 mm"),
        ("Max. impeller diameter", "190 mm", "impeller", None),
        ("Discharge flange", "DN 50", "discharge_size", "50 mm"),
        ("Frequency", "50/60 Hz", "frequency", None),
    ],
)
def test_printed_figures(key, value, column, expected):
    assert columns_in(one_pump({key: value})).popitem()[1].get(column) == expected


def test_a_limit_with_two_values_is_an_open_point():
    page = one_pump({"Max. working pressure": "10 bar", "Max. pressure": "16 bar"})
    pump = columns_in(page)["AB 50-160"]
    assert "max_pressure" not in pump
    assert "10 bar" in pump["unread_limits"] and "16 bar" in pump["unread_limits"]


def test_a_wider_limit_for_an_option_leaves_the_plain_one_standing():
    page = one_pump({"Max. working pressure": "10 bar", "Max. pressure with flanges": "16 bar"})
    pump = columns_in(page)["AB 50-160"]
    assert (pump["max_pressure"], pump.get("unread_limits")) == ("10 bar", None)
    assert "with flanges 16 bar" in pump["left_out"]


def test_figures_of_another_page_go_to_the_pump_that_it_names():
    text = titled("Technical data of CD 65-200")
    text.pairs(60, 700, {"Max. working pressure": "25 bar"})
    pumps = columns_in(one_pump({}), one_pump({}, "CD 65-200"), text)
    assert (pumps["AB 50-160"].get("max_pressure"), pumps["CD 65-200"]["max_pressure"]) == (
        None,
        "25 bar",
    )


def asked(reading):
    return [(question.key, question.name) for question in reading.questions]


def test_a_duty_off_the_curve_is_asked_about_until_the_curve_is_confirmed():
    page = one_pump({"Flow": "60 m³/h", "Head": "38 m"})  # the curve gives 32.8 m
    assert asked(read(page)) == [("columns", "page 1 curve 1")]
    assert "gives 32.8 m" in read(page).questions[0].problem.cause
    assert imported(page, columns={"page 1 curve 1": "head"}).catalog


def test_a_power_off_its_printed_figure_can_be_skipped():
    page = one_pump({"Flow": "60 m³/h", "Head": "32.8 m", "Shaft power": "9.1 kW"})
    assert asked(read(page)) == [("columns", "page 1 curve 3")]
    pumps = pumps_in(read(page, columns={"page 1 curve 3": "skip"}))
    assert_curves(pumps["AB 50-160"], head=head, efficiency=efficiency)


def test_scales_that_disagree_are_asked_about():
    canvas = titled()
    plot, scale = head_plot(canvas)
    scale.curve(head, 0, LAST)
    plot.upright(range(0, 181, 30), "H [ft]", 1)  # 50 m is 164 ft
    assert asked(read(canvas)) == [("units", "head")]
    assert_curves(pumps_in(read(canvas, units={"head": "m"}))["AB 50-160"], head=head)


def test_plain_gpm_is_imperial_where_the_other_scale_shows_it():
    canvas = titled()
    plot = Plot(canvas, (110, 470, 480, 720), range(0, 401, 100), "GPM")
    plot.second_flow(range(0, 101, 20), 1 / 0.272766, "m³/h")
    plot.upright(range(0, 51, 10), "H [m]").curve(lambda q: head(q * 0.272766), 0, LAST / 0.272766)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head)


def test_a_missing_unit_is_asked_for_and_the_file_names_a_nameless_pump():
    canvas = Canvas()
    head_plot(canvas, title="Capacity")[1].curve(head, 0, LAST)
    assert asked(read(canvas)) == [("units", "flow")]
    assert_curves(pumps_in(read(canvas, units={"flow": "m3/h"}))["sheet"], head=head)


@pytest.mark.parametrize(
    ("title", "figures", "name"),
    [
        ("Performance curve: KM 80-50, 50 Hz, ISO 9906", {}, "KM 80-50"),
        ("Quotation 2025-114", {"Model": "3000", "Size": "2x3-8"}, "3000 2x3-8"),
        ("NB 65-200/219", {"Product": "96512345", "Type": "3~"}, "NB 65-200/219"),
        ("Submittal", {"Curve No.": "A-8123", "Pump": "Borealis"}, "Borealis"),
        ("ETA 80-20 at 1450 rpm", {}, "ETA 80-20"),
    ],
)
def test_the_model_is_found_among_other_codes(title, figures, name):
    assert list(pumps_in(read(one_pump(figures, title)))) == [name]


def test_curves_that_are_numbered_by_a_key():
    page = bare_numbers("1", "2", "3")
    for row, entry in enumerate(["1 = TR 200", "2 = TR 150", "3 = TR 100"]):
        page.text(400, 705 - 11 * row, entry)
    assert_curves(pumps_in(read(page))["TR 150"], 90, head=trimmed(head, 0.9, 2))


def test_the_power_of_a_reduced_speed_is_not_given_to_full_speed():
    canvas = titled()
    _, scale = head_plot(canvas)
    for percent in (100, 85):
        scale.curve(trimmed(head, percent / 100, 2), 0, percent)
        scale.label(3, 40 * (percent / 100) ** 2, f"{percent} %", up=6)
    powers = Plot(canvas, (110, 300, 480, 420), FLOWS).upright(range(0, 13, 2), "P2 [kW]")
    powers.curve(trimmed(power, 0.85, 3), 0, 85)
    canvas.pairs(60, 240, {"Flow": "51 m³/h", "Head": "23.7 m", "Speed": "2465 rpm"})
    pump = pumps_in(read(canvas))["AB 50-160"]
    assert_curves(pump, head=head)
    assert "speed" not in pump


@pytest.mark.parametrize(
    ("title", "others"),
    [
        ("Power (kW) / NPSH (m)", {"power": power, "npshr": npshr}),
        ("Power (kW)", {"power": power}),
    ],
)
def test_one_scale_for_two_quantities(title, others):
    canvas = titled()
    plot, scale = head_plot(canvas)
    scale.curve(head, 0, LAST)
    second = plot.upright(range(0, 13, 2), title, 1)
    for row, (name, function, colour) in enumerate((("Power", power, RED), ("NPSH", npshr, GREEN))):
        second.curve(function, 0, LAST, colour=colour)
        canvas.line([(150 + 80 * row, 420), (170 + 80 * row, 420)], colour, 1.2)
        canvas.text(174 + 80 * row, 420, name)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head, **others)


def bare_numbers(*labels):
    canvas = titled()
    _, scale = head_plot(canvas)
    for label, ratio in zip(labels, (1, 0.9, 0.8), strict=True):
        scale.curve(trimmed(head, ratio, 2), 0, LAST * ratio)
        scale.label(LAST * ratio, 20 * ratio**2, label, 3)
    return canvas


def test_bare_numbers_that_may_be_impellers_are_asked_about():
    page = bare_numbers("200", "180", "160")
    assert asked(read(page)) == [("series_name", "")]
    assert "AB 50-160 180 mm" in pumps_in(read(page, series_name="{impeller}"))


def test_impellers_out_of_order_are_asked_about():
    page = bare_numbers("Ø200", "Ø160", "Ø180")
    assert asked(read(page)) == [("columns", "page 1 curve 1")]
    answers = {"page 1 curve 2": "head: 180 mm", "page 1 curve 3": "head: 160 mm"}
    pumps = pumps_in(read(page, columns=answers))
    assert_curves(pumps["AB 50-160 180 mm"], 90, head=trimmed(head, 0.9, 2))


def test_power_for_a_heavy_liquid_is_brought_to_water():
    page = one_pump({"Density": "1250 kg/m³"}, powers=lambda flow: power(flow) * 1250 / 998.2)
    assert_curves(pumps_in(read(page))["AB 50-160"], head=head, efficiency=efficiency, power=power)


def test_curves_for_a_thick_liquid_are_asked_about():
    assert "220 cSt" in read(one_pump({"Viscosity": "220 cSt"})).questions[0].problem.cause


def test_an_efficiency_that_agrees_with_electric_input_is_not_the_pumps():
    pumps = pumps_in(read(one_pump({}, power_title="P1 [kW]")))
    assert_curves(pumps["AB 50-160"], head=head, input_power=power)


def test_power_for_one_stage_is_left_out():
    pumps = pumps_in(read(one_pump({}, power_title="kW/stage")))
    assert_curves(pumps["AB 50-160"], head=head, efficiency=efficiency)


def test_flow_against_pressure_of_a_displacement_pump():
    canvas = titled("GP 25")
    flows = Plot(canvas, (110, 470, 480, 720), range(0, 13, 2), "Differential pressure (bar)")
    powers = Plot(canvas, (110, 270, 480, 420), range(0, 13, 2), "Differential pressure (bar)")
    scales = (
        flows.upright(range(0, 101, 20), "Flow (l/min)"),
        powers.upright(range(4), "Power (kW)"),
    )
    for speed in (1450, 950):
        curves = (lambda p, n=speed: 0.06 * n - 0.8 * p, lambda p, n=speed: n * (2 + p) / 8000)
        for scale, function in zip(scales, curves, strict=True):
            scale.curve(function, 0, 10)
            scale.label(10, function(10), f"{speed} rpm", 4)
    rows = imported(canvas, set={"type": "internal_gear"}).catalog.rows
    speed, bar = rows.number("speed") * 60, rows.number("pressure") / 1e5
    assert set(speed.round()) == {1450, 950}
    assert rows.number("flow") * 6e4 == pytest.approx(0.06 * speed - 0.8 * bar, abs=0.1)
    assert rows.number("power") / 1e3 == pytest.approx(speed * (2 + bar) / 8000, abs=0.01)
