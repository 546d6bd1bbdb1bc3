"""The routes behind the dialog that takes curves in."""

import html
import json
import re
from base64 import b64encode

import pytest

from selector.catalog import catalog_from_bytes
from selector.files import bundled
from selector.importers.tracing.marks import Scale
from tests.drawn_charts import Chart, Style, tracing_of

# 200 mm at 2900 rpm makes about 50 m, so B's 150 m needs three stages.
TWO_MODELS = "model,speed [rpm],impeller [mm],flow [m3/h],head [m]\n" + "".join(
    f"{model},2900,200,{flow},{stages * (50 - flow**2 / 200):g}\n"
    for model, stages in (("A", 1), ("B", 3))
    for flow in (0, 20, 40, 60)
)
TYPED = {"set": {"type": "end_suction"}}


def as_file(content, name):
    content = content.encode() if isinstance(content, str) else content
    return {"name": name, "content": b64encode(content).decode()}


@pytest.fixture
def read(client):
    """The answer for one file, with all that it shows as plain `text`."""

    def send(content, answers=None, name="maker.csv", **more):
        body = {"files": [as_file(content, name)], "answers": answers or {}, **more}
        answer = client.post("/page/files/read", json=body).raise_for_status().json()
        answer["html"] = "".join(answer["parts"].values())
        return answer | {"text": html.unescape(re.sub(r"<[^>]*>", " ", answer["html"]))}

    return send


def test_a_table_is_quoted_beside_its_questions_and_drawn_once_they_are_answered(read):
    table = "model;Q;H\nA;0;30,5\nA;10;28\nA;20;20\n"
    asked = read(table)
    assert asked["tidy"] is None
    assert asked["facts"]["type"]["why"]
    assert all(words in asked["text"] for words in ("Unit of flow", "Unit of head", "30,5"))
    answered = read(table, TYPED | {"units": {"flow": "L/s", "head": "m"}})
    assert "Flow, L/s" in answered["text"]
    heads = catalog_from_bytes(answered["tidy"].encode(), "kept").rows.numbers["head"]
    assert heads.tolist() == [30.5, 28, 20]


def test_the_stages_that_a_finding_asks_for_are_given_to_one_model(read):
    assert "give the stages" in read(TWO_MODELS, TYPED)["text"]
    mended = read(TWO_MODELS, TYPED | {"models": {"B": {"stages": "3", "model": "B 3"}}})
    assert "found nothing wrong" in mended["text"]
    assert {(row[0], row[mended["table"][0].index("stages")]) for row in mended["table"][1:]} == {
        ("A", ""),
        ("B 3", "3"),
    }


def test_a_correction_keeps_its_field_when_the_file_can_no_longer_be_read(read):
    answer = read(TWO_MODELS, {"models": {"B": {"stages": "3"}}})
    assert answer["tidy"] is None
    assert re.search(r'data-name="B" data-field="stages"[^>]* value="3"', answer["html"])


def test_what_is_left_out_is_listed(read, parabola):
    lines = parabola.splitlines()
    table = "\n".join([f"{lines[0]},paint", *(f"{line},RAL 5002" for line in lines[1:])])
    assert re.search(r"Left out.*paint.*RAL 5002", read(table)["text"], re.DOTALL)


def test_columns_are_named_in_words_unless_they_are_quoted(read):
    text = read(
        "model,max_flow [L/h],max_pressure [bar]\nD 1,20,10\n", {"set": {"type": "plunger"}}
    )
    assert "'max_flow [L/h]' read as max flow in L/h" in text["text"]
    assert "No curve; max flow 20 L/h, max pressure 10 bar" in text["text"]
    assert "as you gave it" in text["text"]


def test_typed_points_need_a_name(read):
    points = "flow [gpm],head [ft]\n0,120\n100,115\n200,100\n"
    assert read(points, TYPED, grid=True, nameless=True)["tidy"] is None
    named = {"set": {"type": "end_suction", "model": "KX"}}
    assert read(points, named, grid=True, nameless=True)["model"] == "KX"


def test_questions_speak_of_no_flags_and_a_files_text_stays_text(read):
    answer = read("flow [m3/h],<img src=x>,200,180\n0,1,50,40\n10,1,48,37\n20,1,40,30\n")
    assert answer["tidy"] is None
    assert not re.search(r"--\w|`|\{\w+\}|yaml", answer["text"], re.IGNORECASE)
    assert "<img src=x>" in answer["text"]
    assert "<img" not in answer["html"]


def test_a_pdf_comes_with_its_points_on_its_own_page(read, client):
    content = (bundled("examples") / "sheets" / "end-suction.pdf").read_bytes()
    [proof] = read(content, name="sheet.pdf")["proofs"]
    page = client.post("/page/files/sheet", json={"file": as_file(content, "sheet.pdf")}).json()
    assert sum(curve["caption"].startswith("head") for curve in proof["curves"]) == 4
    spots = [spot for curve in proof["curves"] for spot in curve["points"]]
    assert all(0 < x < page["width"] and 0 < y < page["height"] for x, y in spots)


def test_a_pdf_that_holds_only_an_unreadable_picture_is_offered_for_tracing(read):
    chart = Chart(Style(saved={"format": "PDF"}, lettered=False))
    content = chart.content()
    assert read(content, name="scan.pdf")["need"] == "to be traced"
    traced = read(content, TYPED | {"pictures": [tracing_of(chart, content)]}, name="scan.pdf")
    assert traced["model"] == "K 50"


def test_a_scale_comes_back_with_round_values_or_with_a_plain_refusal(client):
    ticks = [{"at": 500, "value": "0"}, {"at": 100, "value": "2,0"}]
    scale = {"quantity": "power", "unit": "kW", "ticks": ticks}
    marks = client.post("/page/files/scale", json=scale).json()["marks"]
    assert {text: at for at, text in marks}["0.4"] == pytest.approx(420)
    ticks[1]["value"] = "two"
    refused = client.post("/page/files/scale", json=scale).json()
    assert refused["problems"] == [{"key": "", "message": "'two' is not a number."}]


def test_a_damaged_picture_and_a_forgotten_one(client):
    damaged = client.post("/page/files/picture", json={"file": as_file(b"\x89PNG\r\n", "a.png")})
    assert (damaged.status_code, "a.png: is damaged" in damaged.text) == (422, True)
    click = {"token": "gone", "at": [1, 1], "reach": 5, "horizontal": True}
    assert client.post("/page/files/tick", json=click).status_code == 410


def test_every_unit_on_offer_can_be_read(client):
    offered = re.search(r'id="tracer"[^>]*data-units="([^"]*)"', client.get("/").text)[1]
    ticks = [{"at": 0, "value": 0}, {"at": 100, "value": 1}]
    for quantity, units in json.loads(html.unescape(offered)).items():
        for unit in units:
            assert Scale(quantity=quantity, unit=unit, ticks=ticks).value_at(50) == 0.5
