"""A curve becomes a pump only on evidence, and a doubt about one page costs only that page."""

import numpy as np
import pytest

from selector import load_catalog, load_duty, load_rules, select
from selector.cli.options import flag_for
from tests.sheets.drawing import BLUE, Canvas, Plot, pdf_of
from tests.sheets.known import (
    FLOWS,
    LAST,
    columns_in,
    efficiency,
    head,
    head_plot,
    imported,
    power,
    titled,
    trimmed,
)


def family(ratios, labels=(), power_title="", title="AB 50-160"):
    canvas = titled(title)
    _, scale = head_plot(canvas)
    lower = power_title and Plot(canvas, (110, 300, 480, 420), FLOWS).upright(
        range(0, 13, 2), power_title
    )
    for index, ratio in enumerate(ratios):
        scale.curve(trimmed(head, ratio, 2), 0, LAST * ratio)
        if lower:
            lower.curve(trimmed(power, ratio, 3), 0, LAST * ratio)
        if labels:
            scale.label(4, 40 * ratio**2, labels[index], up=6)
    return canvas, scale


def test_the_many_speeds_of_one_motor_are_one_pump_at_the_greatest():
    canvas, _ = family((1, 0.9, 0.8, 0.7, 0.6), power_title="P1 [kW]")
    assert {model: row["head"] for model, row in columns_in(canvas).items()} == {
        "AB 50-160": "40 m"
    }


def test_the_steps_of_a_switch_are_named_as_its_speeds():
    canvas, _ = family((1, 0.85, 0.7), power_title="P1 [kW]")
    assert list(columns_in(canvas)) == ["AB 50-160", "AB 50-160 speed 2", "AB 50-160 speed 1"]


def test_a_control_line_is_no_pump():
    canvas, scale = family((1,))
    scale.curve(lambda flow: np.minimum(30, head(flow)), 0, LAST)
    assert list(columns_in(canvas)) == ["AB 50-160"]


def test_a_control_line_is_no_pump_though_it_has_a_name():
    canvas, scale = family((1,))
    scale.curve(lambda flow: np.minimum(26, head(flow)), 0, LAST)
    scale.label(20, 26, "CP26", up=5)
    assert list(columns_in(canvas)) == ["AB 50-160"]


def test_two_pumps_in_series_are_no_pump():
    canvas, scale = family((0.7,))
    scale.curve(lambda flow: 2 * trimmed(head, 0.7, 2)(flow), 0, 70)
    scale.label(5, 39, "2 in series", up=6)
    assert [row["head"] for row in columns_in(canvas).values()] == ["19.6 m"]


def test_lower_voltages_are_the_same_pump():
    canvas, _ = family((1, 0.85, 0.7), ("120 V", "105 V", "90 V"))
    assert list(columns_in(canvas)) == ["AB 50-160 120 V"]


def test_curves_without_labels_are_asked_about_and_a_stored_name_vouches_for_one():
    canvas, _ = family((1, 0.85))
    asked = imported(canvas)
    assert asked.catalog is None
    assert [question.name for question in asked.questions] == ["page 1 curve 1", "page 1 curve 2"]
    assert list(columns_in(canvas, models={"AB 50-160 curve 2": {"model": "AB 50-140"}})) == [
        "AB 50-140"
    ]


def test_a_range_chart_gives_no_pump_and_says_so():
    canvas = titled("Hydraulic coverage")
    plot, scale = head_plot(canvas)
    for name, ratio in (("AB 50", 1), ("AB 40", 0.8), ("AB 32", 0.6)):
        flows = np.linspace(0, LAST, 20)
        top = np.column_stack([plot.x(flows * ratio), scale.y(head(flows) * ratio**2)])
        canvas.line(top, BLUE, 1)
        canvas.line([top[-1], top[-1] - (25, 20)], BLUE, 1)
        canvas.text(*(top[8] - (0, 8)), name)
    result = imported(canvas)
    assert result.catalog is None
    assert any("whole range" in str(entry) for entry in result.left_out)


def test_closed_fields_give_no_pump():
    canvas = titled("Series AB")
    plot, scale = head_plot(canvas)
    for name, first, last, top in (
        ("AB 32", 20, 40, 20),
        ("AB 40", 40, 70, 28),
        ("AB 50", 70, 105, 38),
    ):
        flows = np.linspace(first, last, 12)
        edge = np.column_stack([plot.x(flows), scale.y(top - 8 * np.linspace(0, 1, 12) ** 2)])
        canvas.line([*edge, *(edge - (0, 45))[::-1], edge[0]], BLUE, 1)
        canvas.text(*(edge[4] - (0, 25)), name)
    assert any("whole range" in str(entry) for entry in imported(canvas).left_out)


def test_two_pumps_in_parallel_are_no_pump_though_the_chart_cuts_their_curve_short():
    canvas, scale = family((1,))
    scale.curve(lambda flow: head(flow / 2), 0, 120)
    assert list(columns_in(canvas)) == ["AB 50-160"]


def test_a_small_curve_beside_a_larger_unread_one_is_a_question():
    canvas, scale = family((0.5,))
    scale.curve(lambda flow: 48 - 0.2 * flow + 3 * np.sin(flow / 6), 0, LAST)
    (question,) = imported(canvas).questions
    assert "small part of its chart" in question.problem.cause
    assert imported(canvas, columns={question.name: "head"}).catalog


def test_watts_with_no_other_word_are_electric_and_their_efficiency_is_not_the_pumps():
    canvas = titled()
    plot, scale = head_plot(canvas)
    scale.curve(head, 0, LAST)
    plot.upright(range(0, 101, 20), "Efficiency [%]", 1).curve(efficiency, 0, LAST)
    watts = Plot(canvas, (110, 300, 480, 420), FLOWS).upright(range(0, 12001, 2000), "P [W]")
    watts.curve(lambda flow: 1000 * power(flow), 0, LAST)
    assert {"input_power", "power", "efficiency"} & set(columns_in(canvas)["AB 50-160"]) == {
        "input_power"
    }


def doubtful_page():
    """Its second scale of head is 13 % from the first."""
    canvas = titled("CD 65-200")
    plot, scale = head_plot(canvas)
    plot.upright(range(0, 151, 50), "H [ft]", 1, span=(0, 186))
    scale.curve(trimmed(head, 0.9, 2), 0, 90)
    return canvas


def test_a_doubtful_page_costs_only_itself_and_its_flag_settles_only_it():
    pages = family((1,))[0], doubtful_page()
    result = imported(*pages)
    assert list(columns_in(*pages)) == ["AB 50-160"]
    assert [flag_for(question) for question in result.questions] == ['--unit "page 2/head=UNIT"']
    assert any("page 2: a chart that is in doubt" in str(entry) for entry in result.left_out)
    answered = columns_in(*pages, units={"page 2/head": "ft"})
    assert list(answered) == ["AB 50-160", "CD 65-200"]
    assert answered["AB 50-160"]["head"] == "40 m"


def test_a_selection_warns_of_what_is_open_and_house_tolerances_can_settle_it(tmp_path):
    pages = family((1,))[0], doubtful_page()
    for page in pages:
        page.text(60, 300, "Pump type: End suction")
    (tmp_path / "s.pdf").write_bytes(pdf_of(*pages))
    (tmp_path / "house.yaml").write_text(
        "format: 1\nparameters:\n  sheet_scale_tolerance: {value: 15 %}"
    )
    duty = load_duty({"flow": "60 m3/h", "head": "25 m"})
    assert any(
        "pumps may be missing" in w for w in select(duty, load_catalog(tmp_path / "s.pdf")).warnings
    )
    rules = load_rules(tmp_path / "house.yaml")
    assert (
        len(select(duty, load_catalog(tmp_path / "s.pdf", rules=rules), rules=rules).candidates)
        == 2
    )


@pytest.mark.parametrize("title", ["H [m]", "NPSH [m]"])
def test_a_chart_that_is_seen_and_not_read_is_listed(title):
    other = Canvas()
    Plot(other, (110, 470, 480, 720), FLOWS).upright(range(0, 51, 10), title)
    result = imported(family((1,))[0], other)
    assert any("page 2: a chart is not read" in str(entry) for entry in result.left_out)
