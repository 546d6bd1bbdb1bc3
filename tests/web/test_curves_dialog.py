"""The dialog that takes curves in, in a real browser."""

import csv
import re

import pytest
from playwright.sync_api import expect
from typer.testing import CliRunner

from selector.cli import app
from selector.files import bundled
from tests.drawn_charts import KNOWN, Chart, Style

_ON_SCREEN = """([x, y]) => {
    const matrix = document.querySelector("#tracer-picture svg").getScreenCTM();
    const spot = new DOMPoint(x, y).matrixTransform(matrix);
    return [spot.x, spot.y];
}"""
_PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
}"""


def settle(page):
    expect(page.locator("#tracer[aria-busy], .reading .working:visible")).to_have_count(0)


def click_at(page, spot):
    settle(page)
    page.mouse.click(*page.evaluate(_ON_SCREEN, list(spot)))
    settle(page)


def mark_scale(page, number, unit, ticks):
    for value, spot in ticks.items():
        click_at(page, spot)
        page.keyboard.type(str(value))
    settle(page)
    page.select_option(f"#scale-{number}-unit", unit)


def rows_in(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_a_picture_is_traced_and_the_command_line_repeats_it(user, tmp_path):
    page, picture = user.page, tmp_path / "chart.png"
    chart = Chart(Style(clutter=True, lettered=False))
    picture.write_bytes(chart.content())
    user.drop(picture.name, picture.read_bytes())
    expect(page.locator("#tracer-step")).to_contain_text("flow axis")
    left, right, foot = chart.x(0), chart.x(100), chart.y("head", 0)
    mark_scale(page, 0, "m³/h", {flow: (chart.x(flow) + 2, foot) for flow in (0, 100)})
    mark_scale(page, 1, "m", {head: (left, chart.y("head", head) - 2) for head in (0, 60)})
    click_at(page, chart.on("large", 22))
    page.fill("#curve-1-model", "K 50")

    # A point moves by pointer and by keyboard, and each move can be undone.
    ends, last = page.locator(".curve > .hint"), page.get_by_label("Curve 1, point at").last
    traced = ends.inner_text()
    last.hover()
    page.mouse.down()
    page.mouse.move(*page.evaluate(_ON_SCREEN, [chart.x(95), chart.y("head", 10)]), steps=3)
    page.mouse.up()
    expect(ends).to_contain_text(re.compile(r"to 9[45][.\d]* m³/h, (10|9\.9)[.\d]* m"))
    dragged = ends.inner_text()
    last.press("Shift+ArrowUp")
    expect(ends).not_to_have_text(dragged)
    for text in (dragged, traced):
        user.click("Undo")
        expect(ends).to_have_text(text)

    user.click("+ Efficiency")
    mark_scale(page, 2, "%", {share: (right, chart.y("efficiency", share)) for share in (0, 80)})
    click_at(page, chart.on("efficiency", 18))
    user.click("Finish tracing")
    page.locator(".reading").get_by_label("Pump type").select_option("end_suction")
    expect(page.locator(".reading")).to_contain_text("1 pump read")
    expect(page.locator(".proof circle").first).to_be_visible()

    rows = rows_in(user.download("Download as a table"))
    for known, column in (("large", "head [m]"), ("efficiency", "efficiency [%]")):
        read = {float(row["flow [m3/h]"]): float(row[column]) for row in rows if row[column]}
        assert (min(read), max(read)) == pytest.approx((0, 90), abs=1)
        assert read == pytest.approx({flow: KNOWN[known][2](flow) for flow in read}, abs=0.5)
    mapping, out = user.download("Save the tracing for the command line"), tmp_path / "out.csv"
    command = ["catalog", "import", picture, "--mapping", mapping, "--out", out]
    assert CliRunner().invoke(app, list(map(str, command))).exit_code == 0
    assert rows_in(out) == rows

    # The saved tracing opens again, with its marks.
    user.click("Remove")
    page.set_input_files("#catalog-file", [picture, mapping])
    user.click("Change the tracing")
    expect(page.locator("#curve-1-model")).to_have_value("K 50")
    expect(page.locator("#tick-2-1")).to_have_value("80")
    user.click("Finish tracing")
    settle(page)
    assert rows_in(user.download("Download as a table")) == rows


def test_quotations_and_pasted_curves_go_in_together(user):
    page, sheets = user.page, bundled("examples") / "sheets"
    page.set_input_files("#any-file", [sheets / "end-suction.pdf", sheets / "sewage-quotation.pdf"])
    first, second, typed = (page.locator(".reading").nth(number) for number in range(3))
    expect(second).to_contain_text("system curve")
    expect(first.locator(".proof circle").first).to_be_visible()
    first.get_by_label("Pump type").select_option("end_suction")

    user.click("Type or paste points")
    mail = "Shut-off 120 ft\n100 gpm at 115 ft\n200 gpm at 100 ft\nMax pressure 150 psi"
    typed.get_by_label("Flow, row 2").evaluate(_PASTE, mail)
    expect(typed.get_by_label("Head, row 4")).to_have_value("100")
    typed.get_by_label("Pump type").select_option("end_suction")
    expect(typed).to_contain_text("1 pump read")
    expect(typed.get_by_label("Highest pressure")).to_have_attribute(
        "placeholder", re.compile("^(150|10.3)")
    )
    typed.get_by_label("Speed, rpm").fill("1750")
    typed.get_by_label("Model", exact=True).fill("KX 80")
    page.keyboard.press("Tab")
    expect(typed).to_contain_text("found nothing wrong")
    user.click("Type or paste points")
    pasted = page.locator(".reading").nth(3)
    pasted.get_by_label("Flow, row 2").evaluate(_PASTE, "Q (L/s)\tH (m)\n0\t30\n5\t28\n9\t20")
    expect(pasted).to_contain_text("Pasted table")
    pasted.get_by_label("Pump type").select_option("inline")
    expect(pasted).to_contain_text("needs a name")
    pasted.get_by_label("Model", exact=True).fill("IL 50")
    page.click("#catalog-use")

    expect(page.locator("#catalog-dialog")).to_be_hidden()
    names = ["EN 65-200 (end-suction.pdf)", "SW 6-250 (sewage-quotation.pdf)", "KX 80", "IL 50"]
    expect(page.locator("#catalog-rows b")).to_have_text(names)
