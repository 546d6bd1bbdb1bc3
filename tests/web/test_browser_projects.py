"""Projects in headless Chromium: from an empty page to a report, and back the next day."""

import json

import openpyxl
from playwright.sync_api import expect

from selector.files import bundled

LIST = "tag,liquid,flow,head [m]\nP-1,water,100,29\nP-2,water,many,30\nP-3,water,100,60\n"


def test_from_an_empty_page_through_a_pdf_and_a_choice_to_a_brief_and_back(visit, command):
    sheet = bundled("examples") / "sheets" / "sewage-quotation.pdf"
    with visit() as user:
        page = user.page
        user.click("Sewage lift station")
        user.sees("Typical size, cannot be ordered")
        user.drop(sheet.name, sheet.read_bytes())
        expect(page.locator("#catalog-dialog svg").first).to_be_visible()
        page.locator("#catalog-use").click()
        user.sees("SW 6-250")
        user.click("Choose this pump")
        page.get_by_label("Reason for the choice").fill("Spares are in store")
        page.get_by_label("Name of the project").fill("Waterworks")
        brief = user.download("Brief report").read_text(encoding="utf-8")
        assert "SW 6-250" in brief and "Spares are in store" in brief
        assert openpyxl.load_workbook(user.download("Enquiry sheet")).active.max_row > 10
        before = json.loads(user.download("JSON", "Result as data").read_text())
        expect(page.locator("#kept")).to_have_attribute("data-state", "kept")

    with visit() as user:
        user.sees("Chosen: ")
        expect(user.page.get_by_label("Name of the project")).to_have_value("Waterworks")
        assert json.loads(user.download("JSON", "Result as data").read_text()) == before
        file = user.download("Save project")
    assert file.name == "Waterworks.project.json"
    assert json.loads(command("batch", file, "--json").stdout) == before


def test_a_catalog_that_the_server_dropped_is_sent_again(user, page, app, parabola):
    with page.expect_response("**/page/project/catalog") as held:
        user.add_catalog(parabola)
    app.state.workspace.forget(held.value.json()["token"])
    user.give("100", "29")
    user.sees("1–1 of 1")


def test_a_catalog_is_replaced_by_its_correction_but_not_by_a_namesake(user, page, parabola):
    for model in "PQ":
        user.add_catalog(parabola.replace("\nP,", f"\n{model},"))
    user.give("100", "29")
    user.sees("1–2 of 2")
    user.go_to("Catalogs")
    user.click("View or correct: maker (2)")
    page.locator("#catalog-dialog").get_by_label("Speed, rpm").fill("2950")
    page.keyboard.press("Tab")
    expect(page.locator("#catalog-dialog")).to_contain_text("2950 rpm")
    page.locator("#catalog-use").click()
    user.click("Q")
    user.sees("2950 rpm")
    user.sees("1–2 of 2")


def test_opening_a_project_leaves_the_earlier_one_in_the_browser(user, page, parabola):
    user.add_catalog(parabola)
    user.give("100", "29")
    page.get_by_label("Name of the project").fill("First")
    text = (
        user.download("Save project").read_text().replace("First", "Second").replace("29 m", "28 m")
    )
    user.open("second.json", text)
    user.sees("at 28 m")
    user.sees("1–1 of 1")
    user.open("cut.project.json", text[:200])
    expect(page.locator("#alert")).to_contain_text("damaged or cut short")
    user.go_to("Project")
    user.click("Open First")
    user.go_to("Selection")
    user.sees("at 29 m")


def test_a_second_tab_follows_the_first_rather_than_undoing_it(user, page):
    user.give("100", "29")
    user.sees("at 29 m")
    other = type(user)(page.context.new_page(), user.folder)
    other.page.goto(page.url)
    other.sees("at 29 m")
    user.field("head").fill("31")
    other.sees("at 31 m")
    other.field("flow.peak").fill("90")
    user.sees("90 m³/h of water at 31 m")


def test_a_browser_that_keeps_nothing_says_so_and_still_works(user, page, parabola):
    page.add_init_script("indexedDB.open = () => { throw new Error('refused'); }")
    page.reload()
    user.add_catalog(parabola)
    user.give("100", "29")
    user.sees("1–1 of 1")
    expect(page.locator("#kept")).to_contain_text("Not kept")
    assert json.loads(user.download("Save project").read_text())["catalogs"][0]["text"]


def test_a_pump_list_becomes_a_table_whose_rows_open_as_duties(user, page, parabola):
    user.add_catalog(parabola)
    user.go_to("Project")
    user.drop("plant.csv", LIST.encode())
    page.get_by_label("Unit of flow", exact=True).fill("m3/h")
    page.keyboard.press("Enter")
    user.click("Add them to the project")
    verdicts = page.locator("#duty-table .badge")
    expect(verdicts).to_have_text(["conditional", "unfinished", "rejected"])
    # 100 m3/h at 30 m and 80 % is 10.2 kW, by hand, and the end of the curve asks more than 11;
    # so a 15 kW motor, and another on standby
    expect(page.locator("[data-total=installed]")).to_have_text("30")
    page.get_by_role("radio", name="Unfinished").check()
    expect(verdicts).to_have_text(["unfinished"])

    user.click("P-2")
    expect(page.locator("#unread")).to_contain_text("many")
    user.field("flow.peak").fill("90")
    user.click("I have put it right")
    user.click("Choose this pump")
    user.sees("Chosen: P")
    user.go_to("Project")
    page.locator("[data-page=project]").get_by_role("radio", name="All").check()
    expect(page.locator("[data-total=title]")).to_contain_text("3 duties, 1 with a chosen pump")
    user.click("Remove P-1")
    expect(verdicts).to_have_count(2)
    user.click("Undo")
    sheet = openpyxl.load_workbook(user.download("Download the summary workbook")).active
    assert [cell.value for cell in sheet["B"]] == ["Tag", "P-1", "P-2", "P-3"]
