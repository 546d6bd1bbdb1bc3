"""The way that the pumps are run, on the page in headless Chromium."""

from playwright.sync_api import expect

from selector import load_duty
from selector.duty.loading import duty_data


def test_a_loop_gets_its_load_table_and_control_curve(user, page):
    user.click("Chilled-water set")
    user.sees("1200 gpm of water")
    user.view("Station")
    user.sees("Energy by load")
    station = page.locator("[data-part=station]")
    expect(station).to_contain_text("Control curve")
    expect(station).to_contain_text("2,250")  # 45 % of 5000 hours
    user.section("Cost")
    user.field("economics.profile").select_option("even")
    expect(station).to_contain_text("1,250")


def test_loads_are_typed_in_per_cent_and_hours(user, page):
    user.give("100", "30")
    user.section("Pumps")
    user.field("pumps.control").select_option("variable_speed")
    user.field("pumps.low_flow").select_option("sleep")
    user.section("Cost")
    user.click("Add a load")
    user.field("economics.profile.0.flow").fill("40 %")
    user.field("economics.profile.0.hours").fill("3000")
    user.view("Station")
    user.sees("Least pressure tank")
    user.sees("3,000")
    saved = duty_data(load_duty(user.download("Save as a duty file")))
    assert saved["economics"]["profile"] == [{"flow": "40 %", "hours": 3000}]
    user.field("economics.profile").select_option("heating")
    expect(page.locator("#duty")).to_contain_text("also as a list")
