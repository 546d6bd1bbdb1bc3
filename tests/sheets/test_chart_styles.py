"""The same known curves, drawn in the ways that makers draw them."""

import numpy as np
import pytest

from tests.sheets.drawing import BLUE, GREEN, GREY, PENS, RED, WHITE, Plot
from tests.sheets.known import (
    FLOWS,
    LAST,
    assert_curves,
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

ALL = {"head": head, "efficiency": efficiency, "power": power, "npshr": npshr}


def four_curves(
    canvas, titles=("H [m]", "eta [%]", "P2 [kW]", "NPSH [m]"), flow="Q [m³/h]", pen="line", **style
):
    top = Plot(canvas, (110, 470, 480, 720), FLOWS, flow, **style)
    top.upright(range(0, 51, 10), titles[0]).curve(head, 0, LAST, pen)
    top.upright(range(0, 101, 20), titles[1], 1).curve(efficiency, 0, LAST, pen)
    low = Plot(canvas, (110, 270, 480, 420), FLOWS, flow, **style)
    low.upright(range(0, 11, 2), titles[2]).curve(power, 0, LAST, pen)
    low.upright(range(0, 21, 4), titles[3], 1).curve(npshr, 20, LAST, pen)
    return canvas


@pytest.mark.parametrize("pen", PENS)
def test_pens(pen):
    assert_curves(pumps_in(read(four_curves(titled(), pen=pen)))["AB 50-160"], **ALL)


@pytest.mark.parametrize(
    "titles",
    [
        "Förderstrom in m³/h|Förderhöhe in m|Wirkungsgrad in %|Leistung in kW|NPSH-Wert in m",
        "Débit (m3/h)|HMT (mCE)|Rendement (%)|Puissance (kW)|NPSHr (m)",
        "Portata Q mc/h|Prevalenza H (metri)|Rendimento %|Potenza assorbita kW|NPSH (metri)",
        "Vazão (m³/h)|Altura manométrica (mca)|Rendimento (%)|Potência (kW)|NPSH (m)",
        "METROS CÚBICOS POR HORA|CARGA EN METROS|EFICIENCIA|POTENCIA kW|NPSH EN METROS",
        "Q/m³/h|H/m|eta/%|P2/kW|NPSH/m",
        "Capacity - m³/hr|Total Head - m|Efficiency - %|Power - kW|NPSH3 - m",
    ],
)
def test_languages(titles):
    flow, *others = titles.split("|")
    assert_curves(pumps_in(read(four_curves(titled(), others, flow)))["AB 50-160"], **ALL)


@pytest.mark.parametrize("style", [{"grid": False}, {"form": "{:.1f}"}])
def test_axes_without_a_grid_or_with_decimals(style):
    assert_curves(pumps_in(read(four_curves(titled(), **style)))["AB 50-160"], **ALL)


@pytest.mark.parametrize("rotate", [90, 180, 270])
def test_turned_pages(rotate):
    reading = read(four_curves(titled(rotate=rotate)))
    assert_curves(pumps_in(reading)["AB 50-160"], **ALL)
    # Shut-off is drawn at (110, 670) from the bottom left of an upright page of 595 by 842.
    shown = {90: (670, 110), 180: (485, 670), 270: (172, 485)}[rotate]
    assert reading.traces[0].points[0] == pytest.approx(shown, abs=0.5)


def test_logarithmic_axes():
    canvas = titled()
    plot = Plot(canvas, (110, 400, 480, 720), [10, 20, 30, 50, 100, 200], log=True)
    plot.upright([5, 10, 20, 30, 50], "H [m]", log=True).curve(head, 12, LAST)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head)


@pytest.mark.parametrize("mark", [",", ".", " "])
def test_thousands(mark):
    canvas = titled()
    plot = Plot(canvas, (110, 400, 480, 720), range(0, 2001, 500), numbers=False)
    for flow in plot.flows:
        canvas.text(plot.x(flow), 391, f"{flow:,}".replace(",", mark), align=0.5)
    canvas.text(300, 378, "Flow (l/min)")
    plot.upright(range(0, 51, 10), "H [m]").curve(lambda flow: head(flow * 0.06), 0, LAST / 0.06)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head)


def test_many_scales_with_titles_over_them():
    canvas = titled()
    plot = Plot(canvas, (150, 400, 480, 700), FLOWS)
    plot.second_flow(range(0, 501, 100), 0.22712, "US gpm", above=True)
    plot.second_flow(range(0, 31, 5), 3.6, "l/s")
    plot.upright(range(0, 51, 10), "H|[m]", over=True).curve(head, 0, LAST)
    plot.upright(range(0, 401, 100), "p|[kPa]", -2, span=(0, 489.5), over=True)
    plot.upright(range(0, 161, 40), "ft", 1, span=(0, 164.04))
    reading = read(canvas)
    assert_curves(pumps_in(reading)["AB 50-160"], head=head)
    assert sum(line.count("0.0% off") for line in reading.tables[0].readings) == 4


@pytest.mark.parametrize("numbered", [0, 1, 2])
def test_panels_share_one_flow_axis(numbered):
    canvas = titled()
    scales = [
        (range(0, 11, 2), "Power - kW", power),
        (range(0, 51, 10), "Head - m", head),
        (range(0, 9, 2), "NPSHr - m", npshr),
    ]
    for index, (values, title, function) in enumerate(scales):
        box = (110, 580 - 190 * index, 480, 735 - 190 * index)
        Plot(canvas, box, FLOWS, numbers=index == numbered).upright(values, title).curve(
            function, 0, LAST
        )
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head, power=power, npshr=npshr)


def test_offset_scales_on_one_grid():
    canvas = titled()
    plot = Plot(canvas, (110, 200, 480, 720), FLOWS)
    plot.upright(range(10, 51, 10), "Head (m)", share=(0.6, 1)).curve(head, 0, LAST)
    plot.upright(range(0, 81, 20), "Eff (%)", 1, share=(0.3, 0.7)).curve(efficiency, 0, LAST)
    plot.upright(range(0, 11, 5), "Power (kW)", share=(0, 0.3)).curve(power, 0, LAST)
    plot.upright(range(0, 11, 5), "NPSH (m)", 1, share=(0, 0.15)).curve(npshr, 20, LAST)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], **ALL)


@pytest.mark.parametrize("telling", ["legend", "coloured axes", "labels", "physics"])
def test_four_scales_on_one_plot(telling):
    canvas = titled()
    plot = Plot(canvas, (130, 400, 460, 720), FLOWS)
    scales = [
        (range(0, 51, 10), "Head", "m", -1, head, BLUE),
        (range(0, 101, 20), "Efficiency", "%", 1, efficiency, GREEN),
        (range(0, 26, 5), "Power", "kW", -2, power, RED),
        (range(0, 41, 8), "NPSHr", "m", 2, npshr, (0.6, 0.3, 0.7)),
    ]
    for index, (values, name, unit, out, function, colour) in enumerate(scales):
        tint = {"colour": colour} if telling == "coloured axes" else {}
        scale = plot.upright(values, f"{name} ({unit})", out, **tint)
        scale.curve(function, 0, LAST, **({"colour": colour} if telling == "legend" else tint))
        if telling == "legend":
            canvas.line([(130 + 85 * index, 350), (150 + 85 * index, 350)], colour, 1.2)
            canvas.text(154 + 85 * index, 350, name)
        if telling == "labels":
            scale.label(LAST, function(LAST), name, 4)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], **ALL)


def test_four_charts_on_a_page():
    canvas = titled("Performance curves, 2900 rpm")
    ratios = {"CD 32-125": 1, "CD 32-160": 0.9, "CD 40-125": 0.8, "CD 40-160": 0.7}
    for index, (name, ratio) in enumerate(ratios.items()):
        left, top = 70 + 275 * (index % 2), 750 - 370 * (index // 2)
        canvas.text(left, top + 12, name, 10)
        flows = range(0, 101, 20) if index % 3 else FLOWS
        plot = Plot(canvas, (left, top - 170, left + 200, top), flows, numbers=False)
        plot.upright(range(0, 51, 10), "H [m]").curve(trimmed(head, ratio, 2), 0, LAST * ratio)
        plot = Plot(canvas, (left, top - 290, left + 200, top - 190), flows)
        plot.upright(range(0, 11, 2), "P2 [kW]").curve(trimmed(power, ratio, 3), 0, LAST * ratio)
    pumps = pumps_in(read(canvas))
    assert set(pumps) == set(ratios)
    for name, ratio in ratios.items():
        assert_curves(
            pumps[name], LAST * ratio, head=trimmed(head, ratio, 2), power=trimmed(power, ratio, 3)
        )
        assert pumps[name]["speed"] == "2900 rpm"


def test_hidden_and_clipped_curves_are_not_read():
    canvas = titled()
    _, scale = head_plot(canvas, grid=False)
    scale.curve(trimmed(head, 0.8, 2), 0, 80)
    canvas.box(111, 471, 479, 719, WHITE)
    canvas.add("q 0 0 5 5 re W n")
    scale.curve(trimmed(head, 0.9, 2), 0, 90)
    scale.label(90, 16, "AB 99")
    canvas.add("Q")
    scale.curve(head, 0, LAST)
    pumps = pumps_in(read(canvas))
    assert list(pumps) == ["AB 50-160"]
    assert_curves(pumps["AB 50-160"], head=head)


def test_a_curve_drawn_again_over_its_working_range_is_one_curve():
    canvas = titled()
    _, scale = head_plot(canvas)
    scale.curve(head, 0, LAST, width=0.4)
    scale.curve(head, 30, 80, colour=BLUE, width=2)
    assert_curves(*pumps_in(read(canvas)).values(), head=head)


@pytest.mark.parametrize("static", [0, 12])
def test_a_system_curve_is_not_taken_for_npsh(static):
    canvas = titled()
    plot, scale = head_plot(canvas)
    scale.curve(head, 0, LAST)
    scale.curve(lambda flow: static + (head(70) - static) * (flow / 70) ** 2, 0, 70)
    canvas.line([(110, scale.y(head(70))), (plot.x(70), scale.y(head(70))), (plot.x(70), 470)], RED)
    plot.upright(range(0, 26, 5), "NPSH [m]", 1).curve(npshr, 20, LAST)
    reading = read(canvas)
    assert_curves(*pumps_in(reading).values(), head=head, npshr=npshr)
    assert "system curve" in reading.left_out[0].words


SIZES = {200: 1, 180: 0.9, 160: 0.8}


def impeller_chart(canvas, form="Ø{}", place="end"):
    plot, scale = head_plot(canvas, (110, 400, 480, 720))
    for index, (size, ratio) in enumerate(SIZES.items()):
        function, text = trimmed(head, ratio, 2), form.format(size)
        colour = (BLUE, RED, GREEN)[index] if place == "legend" else BLUE
        dashes = ("", "6 3", "1.5 2")[index] if place == "dashed legend" else ""
        scale.curve(function, 0, LAST * ratio, colour=colour, dashes=dashes)
        if place == "end":
            scale.label(LAST * ratio, function(LAST * ratio), text, 3, -4)
        elif place in ("above", "below"):
            scale.label(5, function(10), text, up=7 if place == "above" else -7)
        elif place == "slanted":
            scale.label(60, function(60), text, 3, 6, angle=-27, align=0.5)
        elif place == "leader":
            start = np.array([plot.x(30 + 15 * index), scale.y(function(30 + 15 * index))])
            canvas.line([start, (start[0] + 25, 695)])
            canvas.text(start[0] + 25, 701, text, align=0.5)
        else:
            canvas.line([(390, 700 - 12 * index), (412, 700 - 12 * index)], colour, 1.2, dashes)
            canvas.text(416, 700 - 12 * index, text)
    return plot, scale


def assert_impellers(pumps, **others):
    assert set(pumps) == {f"AB 50-160 {size} mm" for size in SIZES}
    for size, ratio in SIZES.items():
        functions = {
            name: trimmed(ALL[name], ratio, n) for name, n in {"head": 2, **others}.items()
        }
        assert_curves(pumps[f"AB 50-160 {size} mm"], LAST * ratio, **functions)


@pytest.mark.parametrize(
    "place", ["end", "above", "below", "slanted", "leader", "legend", "dashed legend"]
)
@pytest.mark.parametrize("form", ["Ø{}", "{} mm"])
def test_impeller_labels(place, form):
    canvas = titled()
    impeller_chart(canvas, form, place)
    assert_impellers(pumps_in(read(canvas)))


def test_lines_of_equal_power_are_not_head_curves():
    canvas = titled()
    _, scale = impeller_chart(canvas)
    for kilowatts, first, last in ((4, 25, 75), (5.5, 36, 95), (7.5, 55, 105)):
        scale.curve(lambda flow, kw=kilowatts: kw * 520 / (flow + 35), first, last, dashes="4 2")
        scale.label(last, kilowatts * 520 / (last + 35), f"{kilowatts} kW", 3)
    assert_impellers(pumps_in(read(canvas)))


def test_unlabelled_powers_follow_their_heads():
    canvas = titled()
    impeller_chart(canvas)
    scale = Plot(canvas, (110, 200, 480, 350), FLOWS).upright(range(0, 11, 2), "P [kW]")
    for ratio in SIZES.values():
        scale.curve(trimmed(power, ratio, 3), 0, LAST * ratio)
    assert_impellers(pumps_in(read(canvas)), power=3)


def contour(level):
    """The flows at which the full impeller has an efficiency."""
    flows = np.linspace(1, LAST, 2000)
    return flows[np.flatnonzero(np.diff(np.sign(efficiency(flows) - level)))]


@pytest.mark.parametrize("form", ["{}%", "{}"])
def test_efficiency_contours(form):
    canvas = titled()
    plot, scale = impeller_chart(canvas, place="above")
    canvas.text(400, 705, "Efficiency %")
    ratios = np.linspace(0.78, 1.02, 9)
    for level in (55, 65, 70, 75, 77):
        for flow in contour(level):
            points = np.column_stack([plot.x(flow * ratios), scale.y(head(flow) * ratios**2)])
            canvas.line(points, GREY if level % 10 else RED)
            canvas.text(points[-1, 0] + 3, points[-1, 1] + 6, form.format(level), 7, 0.5)
    for ratio in SIZES.values():  # the best point, by hand: 79.2 % at 69 m3/h
        scale.label(69 * ratio, head(69) * ratio**2, form.format(79.2), up=7, size=7, align=0.5)
    pumps = pumps_in(read(canvas))
    for size, ratio in SIZES.items():
        flows, values = np.array(pumps[f"AB 50-160 {size} mm"]["efficiency"]).T
        assert len(flows) >= 7
        assert values == pytest.approx(efficiency(flows / ratio), abs=0.5)


@pytest.mark.parametrize(
    ("title", "labels", "names"),
    [
        ("Series CV 10", ["-12", "-10", "-8"], ["CV 10-12", "CV 10-10", "CV 10-8"]),
        ("Sump pumps", ["SP 150", "SP 100", "SP 50"], ["SP 150", "SP 100", "SP 50"]),
        ("NX 40", ["40/200A", "40/200B", "40/200C"], ["NX 40/200A", "NX 40/200B", "NX 40/200C"]),
        ("Model WE30", ["1 HP", "3/4 HP", "1/2 HP"], ["WE30 1 HP", "WE30 3/4 HP", "WE30 1/2 HP"]),
        ("Effluent pumps", ["98", "137", "53"], ["98", "137", "53"]),
        ("Well pumps", ["4SR2/13", "4SR2/10", "4SR2/7"], ["4SR2/13", "4SR2/10", "4SR2/7"]),
        ("Drainage pumps", ["Model 292", "Model 293", "Model 294"], ["292", "293", "294"]),
    ],
)
def test_names(title, labels, names):
    canvas = titled(title)
    _, scale = head_plot(canvas)
    for label, ratio in zip(labels, SIZES.values(), strict=True):
        scale.curve(trimmed(head, ratio, 2), 0, LAST * ratio)
        scale.label(4, 40 * ratio**2, label, up=6)
    pumps = pumps_in(read(canvas))
    assert list(pumps) == names
    for name, ratio in zip(names, SIZES.values(), strict=True):
        assert_curves(pumps[name], LAST * ratio, head=trimmed(head, ratio, 2))


def test_pumps_in_parallel_and_reduced_speeds_are_no_other_pumps():
    canvas = titled()
    plot = Plot(canvas, (110, 400, 480, 720), range(0, 201, 50))
    scale = plot.upright(range(0, 51, 10), "H [m]")
    scale.curve(lambda flow: head(flow / 2), 0, 2 * LAST)
    for percent in (100, 80, 60):
        scale.curve(trimmed(head, percent / 100, 2), 0, percent)
        scale.label(percent, 20 * (percent / 100) ** 2, f"{percent} %", 3, -4)
    pumps = pumps_in(read(canvas))
    assert list(pumps) == ["AB 50-160"]
    assert_curves(pumps["AB 50-160"], head=head)


def test_several_heads_and_powers_on_twin_axes_in_two_units_each():
    canvas = titled()
    plot, _ = impeller_chart(canvas, place="above")
    plot.upright(range(0, 401, 100), "p [kPa]", -2, span=(0, 489.5))
    plot.upright(range(0, 21, 5), "P [hp]", 2, span=(0, 33.53))
    scale = plot.upright(range(0, 26, 5), "P2 [kW]", 1)
    for ratio in SIZES.values():
        scale.curve(trimmed(power, ratio, 3), 0, LAST * ratio, colour=BLUE)
    assert_impellers(pumps_in(read(canvas)), power=3)


def test_the_figures_of_a_duty_among_the_ticks():
    canvas = titled()
    plot, scale = head_plot(canvas)
    scale.curve(head, 0, LAST)
    canvas.text(105, scale.y(head(50)), "35.0", align=1)
    canvas.text(plot.x(52), 461, "52", align=0.5)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head)


def test_the_unit_for_one_page_does_not_replace_that_of_another():
    first, second = titled(), titled("CD 32")
    head_plot(first)[1].curve(head, 0, LAST)
    plot = Plot(second, (110, 400, 480, 720), range(0, 31, 5), "Capacity")
    plot.upright(range(0, 51, 10), "H [m]").curve(lambda flow: head(3.6 * flow), 0, LAST / 3.6)
    for pump in pumps_in(read(first, second, units={"flow": "l/s"})).values():
        assert_curves(pump, head=head)


def test_npsh_on_a_scale_that_runs_downwards():
    canvas = titled()
    plot, scale = head_plot(canvas)
    scale.curve(head, 0, LAST)
    plot.upright(range(30, -1, -5), "NPSH [m]", 1).curve(npshr, 0, LAST)
    # Both fall across the page, so either may be the head.
    assert [question.name for question in read(canvas).questions] == [
        "page 1 curve 1",
        "page 1 curve 2",
    ]
    pumps = pumps_in(read(canvas, columns={"page 1 curve 2": "head"}))
    assert_curves(pumps["AB 50-160"], head=head, npshr=npshr)


def test_panels_side_by_side():
    canvas = titled()
    head_plot(canvas, (70, 500, 270, 700))[1].curve(head, 0, LAST)
    plot = Plot(canvas, (350, 500, 550, 700), FLOWS)
    plot.upright(range(0, 11, 2), "P2 [kW]").curve(power, 0, LAST)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head, power=power)


def test_a_number_halfway_between_two_lines_of_the_grid_is_not_moved_to_either():
    canvas = titled()
    plot, heads = head_plot(canvas)
    heads.curve(head, 0, LAST)
    for y in range(480, 720, 10):
        canvas.line([(110, y), (480, y)], width=0.2)
    for value, y in ((0, 470), (4, 525)):
        canvas.text(484, y, str(value))
    canvas.text(505, 500, "NPSH [m]", align=0.5, angle=90)
    canvas.line([(plot.x(q), 470 + npshr(q) * 55 / 4) for q in range(20, 101, 5)], width=1.2)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head, npshr=npshr)
