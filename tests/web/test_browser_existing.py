"""An existing pump on the page, in headless Chromium."""

import re

from playwright.sync_api import expect


def test_from_two_gauge_readings_to_the_report(user, page, parabola):
    """2.937 bar is 30 m, which the parabola makes at 100 m3/h."""
    user.add_catalog(parabola)
    user.give("100", "18")
    user.sees("100 m³/h of water at 18 m")
    expect(page.get_by_role("tab", name="Existing pump")).to_be_hidden()
    user.section("Cost")
    user.field("economics.energy_price").fill("0.15")
    user.section("Existing")
    for key, text in {
        "readings.0.suction.pressure": "0.5",
        "readings.0.discharge.pressure": "3.437",
        "model": "P",
        "motor.power": "15",
        "costs.trim": "900",
    }.items():
        user.field(f"existing.{key}").fill(text)
    user.sees("it pays back in")
    user.click("See the existing pump")
    user.sees("from the curve")
    expect(page.locator("[data-part=existing] svg")).to_contain_text("Reading")
    report = user.download("Report on the existing pump").read_text()
    assert report.index("Trim the impeller to 83.7") < report.index("Design basis")
    assert re.search(r"gives 100\sm³/h\sat\s30\sm", re.sub(r"<[^>]*>", "", report))


def test_a_project_with_readings_is_sorted_by_saving(user, page):
    user.go_to("Project")
    page.locator("#list-file").set_input_files(
        {
            "name": "survey.csv",
            "mimeType": "text/csv",
            "buffer": b"tag,flow [m3/h],head [m],"
            b"measured_flow [m3/h],measured_head [m],measured_power [kW]\n"
            b"P-1,50,30,50,35,8\nP-2,200,30,200,55,42\n",
        }
    )
    user.click("Add them to the project")
    expect(page.locator("#duty-table [data-cell=title]").first).to_have_text("P-2")
    expect(page.locator("#duty-table [data-cell=pump]").first).to_contain_text("Replace it with")
    expect(page.get_by_role("button", name="Saving a year")).to_be_visible()
