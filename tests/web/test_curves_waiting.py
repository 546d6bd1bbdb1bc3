"""A long reading: its progress, the requests beside it, and its end when it is abandoned."""

import threading
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from selector.importers.documents import reader
from selector.importers.pages import pdf_pages
from selector.importers.pages.abandoning import Abandoned, stop_if_abandoned
from tests.sheets.drawing import pdf_of
from tests.web.conftest import PATIENCE_SECONDS
from tests.web.test_curves_correcting import sheet, table_page


@pytest.fixture
def slow(monkeypatch):
    """The second page of a document is read until the reading is abandoned."""
    state = SimpleNamespace(stopped=threading.Event(), over=threading.Event())
    read_page = reader._read_page

    def held_up(page, *more, **options):
        try:
            while page.number == 2 and not state.over.wait(0.02):
                stop_if_abandoned()
        except Abandoned:
            state.stopped.set()
            raise
        return read_page(page, *more, **options)

    monkeypatch.setattr(reader, "_read_page", held_up)
    yield state
    state.over.set()


def test_an_answer_does_not_have_the_pages_taken_apart_again(user, monkeypatch):
    user.drop("kept.pdf", pdf_of(sheet("JK 40-125")[0]))
    reading = user.page.locator(".reading")
    expect(reading).to_contain_text("1 question")
    monkeypatch.setattr(pdf_pages, "opened", None)
    reading.get_by_label("Pump type").select_option("end_suction")
    expect(reading).to_contain_text("1 pump read")


def test_a_long_reading_tells_its_page_holds_nothing_up_and_stops_when_it_is_removed(user, slow):
    page = user.page
    user.drop("short.pdf", pdf_of(sheet()[0]))
    short, long = (page.locator(".reading").nth(number) for number in range(2))
    expect(short).to_contain_text("1 question")
    content = pdf_of(table_page(), table_page(), table_page())
    file = {"name": "long.pdf", "mimeType": "application/pdf", "buffer": content}
    page.set_input_files("#catalog-file", file)
    expect(long).to_contain_text("Reading page 2 of 3")

    short.get_by_label("Pump type").select_option("end_suction")
    expect(short).to_contain_text("1 pump read")
    user.click("Close")
    user.give("50", "30")
    user.sees("Choose this pump")

    user.click("Add a catalog or curve")
    assert not slow.stopped.is_set()
    long.get_by_role("button", name="Remove").click()
    assert slow.stopped.wait(PATIENCE_SECONDS)
