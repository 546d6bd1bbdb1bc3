"""The grid of points, in a real browser."""

import pytest
from playwright.sync_api import expect

from tests.web.test_curves_correcting import assert_accessible, table
from tests.web.test_curves_dialog import _PASTE

POINTS = [(0, 55, 0, 1.5), (20, 52, 40, 1.8), (40, 46, 62, 2.6), (60, 35, 60, 4.1)]


@pytest.fixture
def paste(user):
    user.click("Add a catalog or curve")
    user.click("Type or paste points")
    user.page.locator("[data-fact=model] input").fill("KX")
    user.page.locator("[data-fact=type] select").select_option("end_suction")

    def into(row, text):
        cell = user.page.get_by_label(f"Flow, row {row}", exact=True)
        cell.evaluate(_PASTE, text)
        expect(cell).not_to_have_value("")

    return into


def choose_units(page, **units):
    for name, unit in units.items():
        page.locator(".points").get_by_label(f"Unit of {name}").select_option(unit)


def points_in(user, *columns):
    return [tuple(float(row[column]) for column in columns) for row in table(user)]


@pytest.mark.parametrize(
    "pastes",
    [
        ["\n".join("\t".join(map(str, point)) for point in POINTS)],
        ["\n".join(" ".join(map(str, row)) for row in zip(*POINTS, strict=True))],
        [",".join(map(str, point)) for point in (*POINTS[1:], POINTS[0])],
        ["{} m3/h, {} m, eff. {} %, NPSHr {} m".format(*point) for point in POINTS],
    ],
    ids=["columns", "rows", "commas", "units"],
)
def test_four_quantities_are_pasted(user, paste, pastes):
    for row, text in enumerate(pastes, 2):
        paste(row, text)
    choose_units(user.page, Flow="m³/h", Head="m", NPSH="m")
    columns = "flow [m3/h]", "head [m]", "efficiency [%]", "npshr [m]"
    assert sorted(points_in(user, *columns)) == POINTS


def test_columns_are_named_exchanged_and_added(user, paste):
    page = user.page
    paste(2, "55 0 3\n52 20 7\n46 40 8\n35 60 9")
    expect(page.locator("#catalog-status")).to_contain_text("say what column 3 holds")
    assert_accessible(page)
    user.click("Read it with a quantity in each line")
    expect(page.get_by_label("Head, row 2")).to_have_value("52")
    user.click("Read it with a point in each line")
    page.get_by_label("Column 3 holds").select_option(label="Shaft power")
    page.get_by_label("Column 1 holds").select_option(label="Head")
    user.click("Add a column")
    page.get_by_label("Column 4 holds").select_option(label="NPSH required")
    page.get_by_label("NPSH required, row 2").evaluate(_PASTE, "1,5\n1,8\n2,6\n4,1")
    expect(page.get_by_label("NPSH required, row 5")).to_have_value("4,1")
    choose_units(page, Flow="m³/h", Head="m", Shaft="kW", NPSH="m")
    read = points_in(user, "flow [m3/h]", "head [m]", "power [kW]", "npshr [m]")
    assert read[1] == (20, 52, 7, 1.8)
