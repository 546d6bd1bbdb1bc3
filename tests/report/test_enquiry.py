"""The sheet that goes to makers, and its way back as a catalog."""

import pytest

import selector
from selector import InputError
from selector.report import render_enquiry, write_enquiry
from selector.report.view import View

WATER = {"flow": "90 m3/h", "head": "30 m", "suction": {"level": "2 m"}}
OIL = {
    "flow": "5 m3/h",
    "differential_pressure": "8 bar",
    "liquid": {"name": "lube oil", "viscosity": "800 cP", "specific_gravity": 0.9},
    "pumps": {"types": ["internal_gear"]},
}


def asked(duty, **options):
    view = View(selector.recommend(selector.load_duty(duty), **options))
    return {each.item: each.asks for each in view.requirements}


def fill_in(sheet, rows):
    """Write rows under the headings that they name, as a maker would."""
    headings = next(row for row in sheet.iter_rows() if "model" in [cell.value for cell in row])
    columns = {cell.value.partition(" [")[0]: cell.column for cell in headings if cell.value}
    for number, row in enumerate(rows, start=headings[0].row + 1):
        for name, value in row.items():
            sheet.cell(number, columns[name], value)


@pytest.mark.parametrize(("units", "flow", "head"), [("si", 1, 1), ("us", 4.402868, 1 / 0.3048)])
def test_a_filled_in_workbook_is_a_catalog(tmp_path, read_workbook, units, flow, head):
    duty = selector.load_duty(WATER)
    book = read_workbook(render_enquiry(selector.recommend(duty, units=units), "xlsx"))
    named = {"maker": "Acme", "model": "K 80", "type": "end_suction", "speed": 2900}
    points = [
        {"flow": q * flow, "head": (40 - q**2 / 1000) * head, "npshr": 3 * head}
        | {"efficiency": 0.8 * q * (2 - q / 100)}
        for q in range(0, 141, 20)
    ]
    fill_in(book["Curve"], [named | point for point in points])
    fill_in(book["Ratings"], [{"model": "K 80", "materials": "cast iron", "price": 4200}])
    book.save(offer := tmp_path / "offer.xlsx")

    result = selector.select(duty, selector.load_catalog(offer))
    (pump,) = result.candidates
    assert not [note for note in result.assumptions if "Curve" in note or "Ratings" in note]
    assert (pump.maker, pump.model, pump.verdict, pump.price) == ("Acme", "K 80", "accepted", 4200)
    assert pump.points[0].head_m == pytest.approx(31.9, abs=0.05)  # 40 - 90² / 1000
    with pytest.raises(InputError, match="holds a maker's figures"):
        write_enquiry(result, offer)


def test_a_displacement_pump_comes_back_as_a_table_of_flows(tmp_path, read_workbook):
    duty = selector.load_duty(OIL)
    book = read_workbook(render_enquiry(selector.recommend(duty), "xlsx"))
    named = {"model": "G", "type": "internal_gear", "viscosity": 889}
    rows = [
        named | {"speed": speed, "pressure": pressure, "flow": speed / 100 - pressure / 10}
        for speed in (400, 800)
        for pressure in (0, 10)
    ]
    fill_in(book["Curve"], rows)
    book.save(offer := tmp_path / "offer.xlsx")
    (pump,) = selector.select(duty, selector.load_catalog(offer)).candidates
    assert pump.points[0].speed_percent == pytest.approx(580 / 8, rel=1e-4)  # 5 = n / 100 - 0.8


def test_an_empty_enquiry_may_be_written_again(tmp_path, result):
    write_enquiry(result, tmp_path / "a.xlsx")
    write_enquiry(result, tmp_path / "a.xlsx")
    assert (tmp_path / "a.xlsx").read_bytes() == render_enquiry(result, "xlsx")


def test_design_conditions_cover_the_worst_case():
    cases = [
        {"name": "hot", "liquid": {"temperature": "80 degC"}},
        {"name": "high", "head": "60 m"},
    ]
    lines = asked(WATER | {"cases": cases})
    assert lines["design temperature"] == "105 °C."
    # (2 m + 1.4 × 60 m) × 998.2 × 9.807 × 1.1 is 9.26 bar.
    assert lines["design pressure"].startswith("9.26 bar gauge")
    # Water at 80 °C: (101325 - 47414) / (971.8 × 9.807) + 2 m is 7.66 m, less a margin.
    assert 5 < float(lines["NPSH"].split()[3]) < 7.66 / 1.1


@pytest.mark.parametrize(
    ("liquid", "material", "seal"),
    [
        ("water", "Cast iron casing", "Single mechanical"),
        ("diesel", "Metal", "Single mechanical"),
        ("benzene", "Metal", ("Dual seals", "No shaft seal")),
        ("hydrochloric acid", "An alloy or a plastic", ("Dual seals", "No shaft seal")),
        ("milk", "316L", "Single mechanical"),
    ],
)
def test_materials_and_seal_follow_the_liquid(liquid, material, seal):
    lines = asked(WATER | {"liquid": liquid})
    assert lines["wetted materials"].startswith(material)
    assert lines["seal"].startswith(seal)


def test_a_house_rule_takes_over_an_item_and_a_bad_one_is_refused(house_rules):
    rule = (
        "enquiry: [{id: ours, part: construction, item: seal, asks: '%s', source: Our standard 7}]"
    )
    rules = selector.load_rules(house_rules(rule % "Cartridge seal for {temperature}."))
    assert asked(WATER, rules=rules)["seal"] == "Cartridge seal for 20 °C."
    with pytest.raises(InputError, match=r"asks: unknown name \{temprature\}.*temperature"):
        selector.load_rules(house_rules(rule % "For {temprature}."))


def test_the_sheet_gives_away_no_bid_and_no_budget(run_selection, parabola):
    duty = WATER | {"limits": {"budget": 98765}, "choose": "RIVAL"}
    sheet = render_enquiry(run_selection(duty, parabola.replace("\nP,", "\nRIVAL,")), "html")
    assert b"End-suction centrifugal" in sheet
    assert b"RIVAL" not in sheet
    assert b"98,765" not in sheet
