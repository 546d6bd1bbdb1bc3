"""Limits, bad files, the proof picture, and the example sheets."""

import io
import random

import pytest
from PIL import Image

import selector
from selector.errors import InputError
from selector.files import bundled
from selector.importers import ImportMapping
from selector.importers.documents.proof_pictures import proof_picture
from selector.importers.documents.reader import read_document
from selector.importers.documents.stage_pictures import stage_pictures
from selector.importers.pages import pdf_content as content
from selector.importers.pages import pdf_file as document
from selector.importers.pages.pdf_file import page_image
from tests.sheets.drawing import Canvas, pdf_of
from tests.sheets.known import LAST, RULES, head, head_plot, imported, pumps_in, read, titled

SHEETS = bundled("examples") / "sheets"


def chart():
    canvas = titled()
    head_plot(canvas)[1].curve(head, 0, LAST)
    return canvas


def read_bytes(data, **more):
    return read_document(data, "sheet.pdf", ImportMapping(), RULES.parameters, **more)


def test_an_encrypted_file_is_refused():
    key = "<" + "ab" * 32 + ">"
    lock = f"/Encrypt << /Filter /Standard /V 1 /R 2 /O {key} /U {key} /P -4 >> /ID [<01> <01>]"
    with pytest.raises(InputError, match=r"sheet\.pdf: is encrypted"):
        read_bytes(pdf_of(chart(), trailer=lock))


def test_a_damaged_file_is_refused():
    with pytest.raises(InputError, match=r"sheet\.pdf: is damaged"):
        read_bytes(pdf_of(chart())[:60])


def test_too_many_pages_are_refused():
    with pytest.raises(InputError, match="has 301 pages, and at most 300"):
        read(*[Canvas()] * 301)


@pytest.mark.parametrize("limit", ["MOST_OBJECTS", "MOST_POINTS", "MOST_LETTERS"])
def test_an_intricate_page_is_refused(limit, monkeypatch):
    monkeypatch.setattr(content, limit, 20)
    with pytest.raises(InputError, match="page 1: has more than 20 "):
        read(chart())


def test_a_huge_page_is_drawn_coarsely():
    picture, _ = page_image(pdf_of(Canvas((14000, 14000))), "poster.pdf", 1)
    assert picture.width * picture.height <= 1.001 * document.MOST_PIXELS


def test_progress_counts_the_pages():
    heard = []
    read_bytes(pdf_of(Canvas(), chart()), progress=lambda *count: heard.append(count))
    assert heard == [("sheet.pdf", 1, 2), ("sheet.pdf", 2, 2)]


def test_a_chart_without_text_is_offered_for_tracing():
    canvas = chart()
    canvas.operations = [step for step in canvas.operations if not step.startswith("BT")] * 2
    assert read(canvas).pages_to_trace == [1]
    assert "trace" in str(imported(canvas).problems[0])


def test_the_proof_marks_the_points_on_the_page():
    data = pdf_of(chart())
    picture = Image.open(io.BytesIO(proof_picture(data, "sheet.pdf", 1, read_bytes(data).traces)))
    x, y = (round(place * 150 / 72) for place in (110, 842 - 670))  # shut-off
    colours = {colour for _, colour in picture.crop((x - 5, y - 5, x + 5, y + 5)).getcolors()}
    assert (212, 0, 0) in colours


def test_each_stage_is_drawn():
    stages = dict(stage_pictures(pdf_of(chart()), "sheet.pdf", ImportMapping(), RULES.parameters))
    assert list(stages) == [f"page-1-{s}" for s in ("1-words", "2-lines", "3-scales", "4-curves")]

    def has_red(name):
        colours = Image.open(io.BytesIO(stages[name])).getcolors(100_000)
        return (212, 0, 0) in {colour for _, colour in colours}

    assert list(map(has_red, stages)) == [False, True, True, True]


@pytest.mark.parametrize("seed", range(12))
def test_a_scrambled_chart_is_read_or_refused_without_a_crash(seed):
    chance, canvas = random.Random(seed), chart()
    canvas.operations = [step for step in canvas.operations if chance.random() > 0.1]
    for _ in range(25):
        x, y = chance.uniform(70, 520), chance.uniform(440, 740)
        canvas.text(
            x, y, chance.choice(["0", "50%", "Ø0", "NPSH", "kW", "7", "Qmin", "1/0 in", "-"])
        )
        canvas.line([(x, y), (x + chance.uniform(-90, 90), y + chance.uniform(-40, 40))])
    for trace in read(canvas).traces:
        assert all(60 < x < 620 for x, _ in trace.points)


def test_the_example_quotation_suits_the_example_station():
    duty = selector.load_duty(SHEETS.parent / "sewage-station.yaml")
    result = selector.select(duty, selector.load_catalog(SHEETS / "sewage-quotation.pdf"))
    assert [(pump.model, pump.verdict) for pump in result.candidates] == [("SW 6-250", "accepted")]


def test_the_example_catalog_page_has_four_impellers():
    pumps = pumps_in(read_bytes((SHEETS / "end-suction.pdf").read_bytes()))
    for size in (214, 200, 185, 170):  # as examples/sheets/draw.py has them
        assert pumps[f"EN 65-200 {size} mm"]["head"][0] == pytest.approx(
            (0, 62 * (size / 214) ** 2), rel=0.002
        )
