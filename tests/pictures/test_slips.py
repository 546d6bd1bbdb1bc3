"""The slips of recognition, drawn on purpose on pages that are then read as if recognised."""

from dataclasses import replace

import numpy as np
import pytest

from selector.importers.documents import reader
from selector.importers.pages.geometry import Box
from selector.importers.pages.lettering import Text
from tests.sheets.drawing import Plot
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

LOW = (110, 250, 480, 410)


@pytest.fixture(autouse=True)
def garbled(monkeypatch):
    """The lines that the next page has, and that could not be spelt."""
    lines, drawn = [], reader.pdf_pages

    def as_recognised(content, name):
        for page, count in drawn(content, name):
            yield replace(page, recognised=True, garbled=lines), count

    monkeypatch.setattr(reader, "pdf_pages", as_recognised)
    return lines


def one_pump():
    canvas = titled()
    _, heads = head_plot(canvas)
    heads.curve(head, 0, LAST)
    return canvas, heads


def reasons(reading):
    return " ".join(map(str, reading.left_out))


def test_a_branch_of_a_power_line_is_no_efficiency():
    canvas, _ = one_pump()
    panel = Plot(canvas, LOW, FLOWS).upright(range(0, 81, 20), "Efficiency [%]")
    panel.curve(lambda flow: 30 + 0.1 * flow, 0, 80)
    panel.curve(lambda flow: 34.6 + 0.4 * (flow - 35) - 0.003 * (flow - 35) ** 2, 35, LAST)
    reading = read(canvas)
    assert_curves(pumps_in(reading)["AB 50-160"], head=head)
    assert "branches off a line of another kind" in reasons(reading)


@pytest.mark.parametrize("strayed", [False, True])
def test_lines_that_run_together_must_keep_the_order_of_their_heads(strayed):
    canvas = titled()
    _, heads = head_plot(canvas)
    panel = Plot(canvas, LOW, FLOWS).upright(range(0, 9, 2), "NPSH [m]")

    def lower(flow):
        return npshr(flow) - 0.0003 * np.maximum(60 - flow, 0) ** 2

    for size, own in zip((160, 128), (npshr, lower)[:: -1 if strayed else 1], strict=True):
        curve, last = trimmed(head, size / 160, 2), LAST * size / 160
        heads.curve(curve, 0, last)
        heads.label(last, curve(last), f"{size} mm", 4)
        panel.curve(own, 0, last)
    pump = pumps_in(read(canvas))["AB 50-160 160 mm"]
    assert_curves(pump, head=head, **({} if strayed else {"npshr": npshr}))


@pytest.mark.parametrize("title", ["P1 [kW]", "P1"])
def test_an_efficiency_that_no_electric_input_can_be_compared_with_is_left_out(title):
    canvas, heads = one_pump()
    heads.plot.upright(range(0, 101, 20), "eta [%]", out=1).curve(efficiency, 0, LAST)
    Plot(canvas, LOW, FLOWS).upright(range(0, 13, 2), title)
    reading = read(canvas)
    assert_curves(pumps_in(reading)["AB 50-160"], head=head)
    assert "pump and motor together" in reasons(reading)


def test_the_title_of_a_lost_scale_is_not_given_to_the_next():
    canvas, _ = one_pump()
    Plot(canvas, LOW, FLOWS).upright(range(0, 9, 2), "").curve(npshr, 0, LAST)
    canvas.box(96, 240, 109, 420, (1, 1, 1))  # over its numbers
    canvas.text(104, 330, "NPSH [m]", align=0.5, angle=90)
    canvas.line([(90, 250), (90, 410)])
    for feet in range(0, 26, 5):
        y = 250 + feet * 0.3048 * 20
        canvas.line([(87, y), (90, y)])
        canvas.text(85, y - 3, str(feet), align=1)
    assert_curves(pumps_in(read(canvas))["AB 50-160"], head=head)


@pytest.mark.parametrize("slip", ["F", "CD 55 -11.5 hp)"])
def test_a_scrap_or_a_label_without_its_bracket_names_no_curve(slip):
    canvas = titled()
    _, heads = head_plot(canvas)
    for number, ratio in enumerate((1, 0.9, 0.8, 0.7, 0.6), 1):
        curve = trimmed(head, ratio, 2)
        heads.curve(curve, 0, LAST * ratio)
        heads.label(10, curve(10), f"CD {60 - number}" if number < 5 else slip, up=5)
    reading = read(canvas)
    assert {row[0] for row in reading.tables[0].sheet.rows[1:]} == {
        f"CD {number}" for number in range(56, 60)
    }
    assert "curve 5 has no label" in reading.questions[0].problem.cause


def family(labels):
    canvas = titled()
    _, heads = head_plot(canvas)
    for ratio, label in zip((1, 0.8, 0.6), labels, strict=True):
        curve = trimmed(head, ratio, 2)
        heads.curve(curve, 0, LAST * ratio)
        heads.label(10, curve(10), label, up=5)
    return canvas, heads


def test_labels_that_give_more_head_to_less_voltage_are_not_believed():
    assert len(pumps_in(read(family(["240 V", "210 V", "180 V"])[0]))) == 3
    reading = read(family(["180 V", "240 V", "210 V"])[0])
    assert not reading.tables and "has no label" in reading.questions[0].problem.cause


def test_a_curve_that_forks_is_asked_about():
    canvas, heads = family(["CD 3", "CD 2", "CD 1"])
    heads.curve(lambda flow: head(flow) - 0.004 * (flow - 65) ** 2, 65, LAST)
    reading = read(canvas)
    assert {row[0] for row in reading.tables[0].sheet.rows[1:]} == {"CD 2", "CD 1"}
    assert "curve 1 forks" in reading.questions[-1].problem.cause
    assert "CD 3" in pumps_in(read(canvas, columns={"page 1 curve 1": "head"}))


def test_a_curve_ends_where_it_was_followed_into_the_grid():
    canvas = titled()
    head_plot(canvas)[1].curve(lambda flow: np.maximum(head(flow), 30), 0, LAST)
    flows, heads = np.array(pumps_in(read(canvas))["AB 50-160"]["head"]).T
    assert heads == pytest.approx(head(flows), abs=0.1) and 65 < flows[-1] < 71


def test_a_name_does_not_move_to_a_curve_whose_own_is_lost():
    canvas = titled()
    _, heads = head_plot(canvas)
    for stages, top in ((9, 45), (7, 36), (5, 27), (4, 18), (3, 15)):
        heads.curve(lambda flow, top=top: head(flow) * top / 40, 0, LAST)
        if stages != 4:
            heads.label(10, top, f"CD {stages}", up=7 if stages == 3 else 4)
    reading = read(canvas)
    tops = {row[0]: row[-1] for row in reading.tables[0].sheet.rows[:0:-1]}
    assert tops == pytest.approx({"CD 9": 45, "CD 7": 36, "CD 5": 27}, abs=0.1)


def proved_pump():
    canvas, heads = one_pump()
    heads.plot.upright(range(0, 101, 20), "Efficiency [%]", out=1).curve(efficiency, 0, LAST)
    Plot(canvas, LOW, FLOWS).upright(range(0, 11, 2), "P2 [kW]").curve(power, 0, LAST)
    return canvas


def test_a_garbled_line_is_listed_and_its_page_proves_nothing(garbled):
    assert "unread_limits" not in columns_in(proved_pump())["AB 50-160"]
    garbled.append(Text("Ne ps dpssr 8,6", Box(60, 700, 200, 708), 8, sure=False))
    columns = columns_in(proved_pump())["AB 50-160"]
    assert "not legible: 'Ne ps dpssr 8,6'" in columns["left_out"]
    assert "recognised in a picture" in columns["unread_limits"]


def test_a_garbled_limit_stays_open_and_gives_no_field(garbled):
    garbled.append(Text("Max. pressure 76 bar", Box(60, 700, 200, 708), 8, sure=False))
    columns = columns_in(proved_pump())["AB 50-160"]
    assert "not legible: 'Max. pressure 76 bar'" in columns["unread_limits"]
    assert "max_pressure" not in columns
