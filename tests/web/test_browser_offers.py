"""A second offer of one model, as it comes in on the page."""

import io

import openpyxl
from playwright.sync_api import expect

HEADER = "model,type,speed [rpm],flow [m3/h],head [m],efficiency [%],npshr [m]\n"
POINTS = [(20, 52, 35), (50, 50, 62), (80, 46, 74), (110, 40, 75), (140, 31, 66)]


def offer(model, more_head):
    return "".join(f"{model},end_suction,2900,{q},{h + more_head},{e},3\n" for q, h, e in POINTS)


def second_offer(user, answer):
    user.add_catalog(HEADER + offer("65-200", 0) + offer("80-200", -30), "first.csv")
    user.give("80", "45")
    user.click("Choose this pump")
    expect(user.page.locator("#reason")).to_be_focused()
    user.open("second.csv", HEADER + offer("65-200", 2))
    user.page.locator("#catalog-use").click()
    asked = user.page.locator("#offer-dialog")
    expect(asked).to_contain_text("65-200, in first")
    expect(asked).to_contain_text("The earlier offer is chosen")
    user.click(answer)
    expect(asked).to_be_hidden()


def test_a_choice_stays_with_its_offer_when_both_are_kept(user):
    second_offer(user, "Keep both")
    user.sees("65-200 (second.csv)")
    expect(user.field("choose.model")).to_have_value("65-200 (first)")
    expect(user.page.locator("#results")).not_to_contain_text("fits several offers")


def test_replacing_takes_out_only_that_model_and_its_choice(user):
    second_offer(user, "Replace the earlier one")
    expect(user.page.locator("#catalog-rows small")).to_have_text(["1 pump", "1 pump"])
    expect(user.field("choose.model")).to_have_value("")
    user.sees("80-200")


def test_cancelling_adds_nothing_and_keeps_the_file(user):
    second_offer(user, "Cancel")
    expect(user.page.locator(".reading")).to_be_visible()
    expect(user.page.locator("#catalog-rows b")).to_have_text(["first"])


def enquiry(maker, more_head):
    book = openpyxl.Workbook()
    book.active.title = "Enquiry"
    book.active.append(["Pump enquiry"])
    curve, ratings = book.create_sheet("Curve"), book.create_sheet("Ratings")
    curve.append(["maker", *HEADER.strip().split(",")])
    for line in offer("50-160", more_head).splitlines():
        curve.append([maker, *line.split(",")])
    ratings.append(["model", "max_pressure [bar]"])
    ratings.append(["50-160", 16])
    book.save(content := io.BytesIO())
    return {"name": "enquiry.xlsx", "mimeType": "application/zip", "buffer": content.getvalue()}


def test_returned_enquiries_are_listed_by_maker(user):
    user.page.set_input_files("#any-file", [enquiry("Alfa", 0), enquiry("Bravo", 2)])
    user.click("Use these 2 catalogs")
    user.click("Keep both")
    names = ["Alfa (enquiry.xlsx)", "Bravo (enquiry.xlsx)"]
    expect(user.page.locator("#catalog-rows b")).to_have_text(names)
    user.give("80", "45")
    user.sees("50-160 (Bravo)")
