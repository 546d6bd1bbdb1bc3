"""Closing an open point on the page: one click, and a note."""

from playwright.sync_api import expect

NOTE = "<i>Letter</i> of 3 May, item 4"


def conditional_offer(user, parabola):
    header, *rows = parabola.splitlines()
    table = "\n".join([f"{header},unread_limits", *(f"{row},Sand up to 50 g/m3" for row in rows)])
    user.add_catalog(table, "first.csv")
    user.open("duty.yaml", "flow: 100 m3/h\nhead: 28 m\nsuction: {npsh_available: 9 m}\n")
    user.sees("Sand up to 50 g/m3")
    user.click("Enter the maker's answer")
    expect(user.page.get_by_label("The maker's answer, for the report")).to_be_focused()
    return table


def close_it(user):
    user.page.keyboard.type(NOTE)
    user.page.keyboard.press("Enter")
    user.sees(f"Closed by the maker's answer: “{NOTE}”")


def verdict(user):
    return expect(user.page.locator("#results:not([data-stale]) [data-part=stage] h3 .badge"))


def test_one_click_and_a_note_close_the_point(user, parabola):
    conditional_offer(user, parabola)
    user.click("Close the point")  # without a note, nothing is closed
    verdict(user).to_have_text("conditional")
    close_it(user)
    verdict(user).to_have_text("accepted")
    expect(user.field("confirmed.0.note")).to_have_value(NOTE)
    assert "rule: data.unread_limit" in user.download("Save as a duty file").read_text()
    user.page.locator("#undo").click()
    verdict(user).to_have_text("conditional")


def second_offer(user, parabola):
    table = conditional_offer(user, parabola)
    close_it(user)
    user.open("second.csv", table.replace(",100,30,", ",100,30.5,"))
    user.page.locator("#catalog-use").click()


def test_an_answer_stays_with_its_offer_when_both_are_kept(user, parabola):
    second_offer(user, parabola)
    user.click("Keep both")
    expect(user.field("confirmed.0.model")).to_have_value("P (first)")
    expect(user.page.locator(".ranking.pumps .badge")).to_have_text(["accepted", "conditional"])


def test_an_answer_goes_with_the_offer_that_is_replaced(user, parabola):
    second_offer(user, parabola)
    user.click("Replace the earlier one")
    verdict(user).to_have_text("conditional")
    expect(user.field("confirmed.0.note")).to_have_count(0)
