"""A saturated or subcooled source, on the page in headless Chromium."""

from playwright.sync_api import expect

from selector import load_duty

DEAERATOR = """
liquid: {name: deaerated water, temperature: 105 degC}
flow: 85 m3/h
head: 80 m
suction: {source: tank, pressure: 0.5 barg, level: 2 m}
"""


def test_subcooled_gives_the_vessel_s_pressure_back(user, page):
    user.open("deaerator.yaml", DEAERATOR)
    warning = page.get_by_text("taken as a saturated vessel")
    expect(warning.first).to_be_attached()
    user.section("System")
    page.get_by_text("Pressure, submergence and wet well").click()
    user.field("suction.subcooled").select_option("true")
    expect(warning).to_have_count(0)
    user.sees("5.25 m")  # 2 m, and 30.4 kPa over the steam tables' vapour pressure
    assert load_duty(user.download("Save as a duty file")).suction.subcooled
