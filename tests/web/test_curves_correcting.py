"""Correct, accept and reopen what was read of a maker's pages, in a real browser."""

import io
import re

import numpy as np
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from typer.testing import CliRunner

from selector.cli import app
from selector.importers.pages.pdf_file import page_image
from tests.sheets.drawing import BLACK, Plot, pdf_of
from tests.sheets.known import FLOWS, LAST, efficiency, head, head_plot, npshr, titled, trimmed
from tests.web.test_curves_dialog import rows_in, settle

SMALL = trimmed(head, 0.8, 2)


def sheet(title="AB 50-160", **page):
    """Head and efficiency, over a panel of NPSH."""
    canvas = titled(title, **page)
    plot, heads = head_plot(canvas)
    heads.curve(head, 0, LAST)
    plot.upright(range(0, 101, 20), "Efficiency [%]", out=1).curve(efficiency, 0, LAST)
    low = Plot(canvas, (110, 310, 480, 410), FLOWS)
    low.upright(range(0, 9, 2), "NPSH [m]").curve(npshr, 20, LAST)
    canvas.pairs(60, 240, {"Speed": "2900 rpm", "Max. operating pressure": "16 bar"})
    return canvas, heads


def table_page():
    canvas = titled("Series CD")
    rows = [["Model", "Q [m³/h]", 0, 10, 20, 30], ["CD 1", "H [m]", 31, 29, 25, 18]]
    canvas.table(60, 700, [70, 60, 40, 40, 40, 40], [*rows, ["CD 2", "H [m]", 42, 39, 34, 26]])
    return canvas


def as_picture(canvas):
    content = io.BytesIO()
    page_image(pdf_of(canvas), "sheet.pdf", 1, 170)[0].save(content, "PNG")
    return content.getvalue()


def give(user, content, name="sheet.pdf"):
    (user.folder / name).write_bytes(content)
    user.page.set_input_files("#any-file", user.folder / name)
    user.page.locator("[data-fact=type] select").select_option("end_suction")
    expect(user.page.locator("[data-part=status]")).to_contain_text("read.")


def correct(user):
    user.click("Correct this chart")
    expect(user.page.locator("#tracer-step")).to_contain_text("what was read")
    settle(user.page)


def table(user):
    expect(user.page.locator("#tracer")).to_be_hidden()
    settle(user.page)
    return rows_in(user.download("Download as a table"))


def assert_curve(rows, model, column, function):
    own = [row for row in rows if row["model"] == model and row[column]]
    flows, values = np.array([(row["flow [m3/h]"], row[column]) for row in own], float).T
    assert values == pytest.approx(function(flows), abs=0.01 * values.max())


def click_on_chart(page, flow, value):
    """By the marks of the ticks, wherever the chart is shown."""

    def middle(name):
        box = page.get_by_label(name, exact=True).bounding_box()
        return np.array([box["x"] + box["width"] / 2, box["y"] + box["height"] / 2])

    x = np.interp(flow, (0, 120), (middle("Flow tick 0")[0], middle("Flow tick 120")[0]))
    y = np.interp(value, (0, 50), (middle("Head tick 0")[1], middle("Head tick 50")[1]))
    page.mouse.click(x, y)
    settle(page)


def assert_accessible(page):
    found = Axe().run(page).response["violations"]
    serious = [each for each in found if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["target"]) for each in serious] == []


@pytest.mark.parametrize("rotate", [0, 90])
def test_one_chart_is_corrected_and_the_rest_of_the_file_stays(user, rotate):
    page, other = user.page, titled("EF 80-200")
    head_plot(other)[1].curve(SMALL, 0, 80)
    give(user, pdf_of(sheet(rotate=rotate)[0], other, table_page()))
    before = table(user)
    correct(user)
    expect(page.locator("#curve-1-speed")).to_have_value("2900")
    page.fill("#tick-1-1", "100")
    page.fill("#curve-1-model", "<b>AB</b> 2")
    page.get_by_label("Curve 2 is").select_option(label="Left out")
    user.click("Finish tracing")

    rows = table(user)
    assert_curve(rows, "<b>AB</b> 2", "head [m]", lambda flow: 2 * head(flow))
    assert_curve(rows, "<b>AB</b> 2", "npshr [m]", npshr)
    assert "efficiency [%]" not in rows[0]
    first = next(row for row in rows if row["model"] == "<b>AB</b> 2")
    assert (first["speed [rpm]"], first["max_pressure [bar]"]) == ("2900", "16")
    assert {row["model"] for row in rows} == {"<b>AB</b> 2", "EF 80-200", "CD 1", "CD 2"}
    assert_curve(rows, "EF 80-200", "head [m]", SMALL)
    expect(page.locator(".proof-key").first).to_contain_text("Head of <b>AB</b> 2")

    mapping, out = user.download("Save the tracing for the command line"), user.folder / "out.csv"
    command = ["catalog", "import", user.folder / "sheet.pdf", "--mapping", mapping, "--out", out]
    assert CliRunner().invoke(app, list(map(str, command))).exit_code == 0
    assert rows_in(out) == rows
    user.click("Discard the tracing")
    assert table(user) == before
    page.set_input_files("#catalog-file", mapping)
    expect(page.locator(".reading")).to_contain_text("as you traced it")
    assert table(user) == rows

    user.click("Remove")
    (user.folder / "sheet.pdf").write_bytes(pdf_of(other))
    page.set_input_files("#catalog-file", [user.folder / "sheet.pdf", mapping])
    expect(page.locator(".reading")).to_contain_text("made on another file")
    assert {row["model"] for row in table(user)} == {"EF 80-200"}


def test_a_missed_curve_takes_one_click_and_a_curve_is_offered_what_it_can_be(user):
    page, (canvas, heads) = user.page, sheet()
    for flow in np.linspace(0, 80, 500):  # specks, which are no line to the reader
        x, y = heads.plot.x(flow), heads.y(SMALL(flow))
        canvas.box(x - 0.3, y - 0.6, x + 0.3, y + 0.6, BLACK)
    give(user, pdf_of(canvas))
    correct(user)
    offered = page.get_by_label("Curve 1 is").locator("option")
    expect(offered).to_have_text(["Head, m", "Efficiency, %", "Left out"])
    expect(page.get_by_label("Curve 3 is").locator("option")).to_have_count(2)
    click_on_chart(page, 62, SMALL(62))
    page.fill("#curve-4-model", "AB 50-125")
    page.select_option("#curve-3-of", "1")

    # A line that was dropped is taken again, here for the other pump.
    page.get_by_label("Curve 2 is").select_option(label="Left out")
    page.get_by_text("1 line left out").click()
    assert_accessible(page)
    page.get_by_label("Line A is").select_option(label="Efficiency, %")
    page.select_option("#curve-2-of", "4")
    user.click("Finish tracing")
    rows = table(user)
    assert_curve(rows, "AB 50-125", "head [m]", SMALL)
    assert_curve(rows, "AB 50-125", "efficiency [%]", efficiency)
    assert_curve(rows, "AB 50-160", "npshr [m]", npshr)


def test_a_contour_is_marked_from_one_head_curve_to_the_next(user):
    page, canvas = user.page, titled()
    heads = head_plot(canvas)[1]
    for function, last, name in ((head, LAST, "Ø 170"), (SMALL, 80, "Ø 136")):
        heads.curve(function, 0, last)
        heads.label(8, function(8), name, up=7)
    give(user, pdf_of(canvas))
    correct(user)
    user.click("Curve 1")
    user.click("Printed efficiencies")
    for flow, percent in ((33, "50"), (52, "65"), (73, "60")):
        click_on_chart(page, flow, head(flow))
        page.keyboard.type(percent)
        click_on_chart(page, 0.8 * flow, SMALL(0.8 * flow))
    user.click("Finish tracing")
    marked = [row for row in table(user) if row["efficiency [%]"]]
    assert [row["efficiency [%]"] for row in marked] == ["50", "65", "60"] * 2
    assert [row["impeller [mm]"] for row in marked] == ["170"] * 3 + ["136"] * 3


def test_a_picture_is_conditional_until_it_is_accepted(user):
    page, status = user.page, user.page.locator("[data-part=status]")
    give(user, as_picture(sheet()[0]), "sheet.png")
    expect(status).to_contain_text("conditional until you accept")
    expect(status).not_to_contain_text("nothing wrong")
    expect(page.locator(".proof")).to_contain_text("50 m")
    assert_accessible(page)
    assert "recognised" in table(user)[0]["unread_limits"]
    user.click("I have compared them: accept")
    expect(status).to_contain_text("You have accepted")
    assert "unread_limits" not in table(user)[0]

    # What is read in another way has not been seen yet.
    correct(user)
    page.fill("#tick-0-1", "60")
    user.click("Finish tracing")
    expect(status).to_contain_text("conditional until you accept")
    user.click("Edit the figures")
    expect(page.locator(".proof circle").first).to_be_visible()
    settle(page)
    user.click("I have compared them: accept")
    expect(status).not_to_contain_text("conditional")
    assert "unread_limits" not in table(user)[0]


def test_a_recognised_table_is_printed_under_its_picture(user):
    give(user, as_picture(table_page()), "table.png")
    expect(user.page.locator(".proof .framed")).to_be_visible()
    expect(user.page.locator(".recognised tr").last).to_contain_text(re.compile("42.*39.*34.*26"))
    expect(user.page.locator("#catalog-status")).to_contain_text("conditional until you accept")


def test_a_table_is_shown_on_its_page_beside_a_question_about_another(user):
    page, unitless = user.page, titled("GH 25")
    Plot(unitless, (110, 470, 480, 720), FLOWS, "Q").upright(range(0, 51, 10), "H [m]").curve(
        head, 0, LAST
    )
    give(user, pdf_of(table_page(), unitless))
    status = page.locator("[data-part=status]")
    expect(page.locator(".proof .framed")).to_have_count(1)
    expect(status).to_contain_text("1 question about the rest")
    expect(status).not_to_contain_text("nothing wrong")

    # The chart's scales are found, and its curve is the user's to click.
    page.get_by_text("Page 2 of the maker's sheet").click()
    user.click("Trace this chart")
    page.select_option("#scale-0-unit", "m³/h")
    settle(page)
    click_on_chart(page, 30, head(30))
    page.fill("#curve-1-model", "GH 25")
    user.click("Finish tracing")
    expect(status).to_contain_text("3 pumps read")
    expect(status).not_to_contain_text("question")
    assert_curve(table(user), "GH 25", "head [m]", head)


def test_the_flow_scale_of_a_side_panel_is_corrected(user):
    page, canvas = user.page, titled(size=(842, 595))
    Plot(canvas, (70, 200, 400, 480), FLOWS).upright(range(0, 51, 10), "H [m]").curve(head, 0, LAST)
    side = Plot(canvas, (500, 200, 780, 480), FLOWS)
    side.upright(range(0, 9, 2), "NPSH [m]").curve(npshr, 20, LAST)
    give(user, pdf_of(canvas))
    correct(user)
    own = page.get_by_role("group", name="Flow scale of this panel")
    expect(own.get_by_label("Second tick")).to_have_value("120")
    assert_accessible(page)
    own.get_by_label("Second tick").fill("")
    user.click("Finish tracing")
    expect(page.locator("#tracer-problem")).to_contain_text("Flow needs two ticks")
    own.get_by_label("Second tick").fill("108")
    user.click("Finish tracing")
    rows = table(user)
    assert_curve(rows, "AB 50-160", "head [m]", head)
    assert_curve(rows, "AB 50-160", "npshr [m]", lambda flows: npshr(flows * 120 / 108))


def test_a_file_as_large_as_a_photo_of_50_megapixels_gets_through(user):
    give(user, as_picture(sheet()[0]).ljust(30_000_000, b"\0"), "photo.png")
    assert_curve(table(user), "AB 50-160", "head [m]", head)
