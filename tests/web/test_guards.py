"""What the server refuses, and what it keeps to itself."""

import json
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest
from starlette.responses import Response

from selector.shelf import Shelf
from selector.web.guards import MOST_AT_WORK, MOST_BODY_BYTES, Guards

DUTY = {"flow": "100 m3/h", "head": "29 m"}
VALUES = {"flow.peak": "100 m3/h", "head": "29 m"}


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("[::1]:8000", 200),
        ("other.example", 403),
        ("localhost.other.example", 403),
        ("127.0.0.1.other.example", 403),
        ("other.example@localhost", 403),
        ("192.0.2.1", 403),
    ],
)
def test_the_host_must_be_this_computer(client, host, status):
    assert client.get("/static/main.js", headers={"Host": host}).status_code == status


def test_a_server_open_to_others_takes_addresses_and_its_own_name_but_no_other():
    guards = Guards(Response(), "0.0.0.0", {})
    hosts = ("192.0.2.1:8000", socket.gethostname().lower(), "other.example")
    assert [guards.is_own(host) for host in hosts] == [True, True, False]


@pytest.mark.parametrize("origin", ["http://other.example", "null", "http://127.0.0.1:1", ""])
def test_a_foreign_origin_is_refused(client, origin):
    assert client.post("/api/recommend", json=DUTY, headers={"Origin": origin}).status_code == 403


@pytest.mark.parametrize("chunked", [False, True])
def test_a_large_body_is_refused(client, chunked):
    body = b" " * (MOST_BODY_BYTES + 1)
    answer = client.post("/api/select", content=iter([body[:9], body[9:]]) if chunked else body)
    assert ("transfer-encoding" in answer.request.headers) == chunked
    assert answer.status_code == 413


def test_a_catalog_may_be_larger_than_a_duty(client, parabola):
    sent = {"name": "large", "text": parabola + "\n" * MOST_BODY_BYTES}
    assert client.post("/page/project/catalog", json=sent).json()["pumps"] == 1


@pytest.mark.parametrize("path", ["/", "/nothing"])
def test_every_answer_forbids_outside_and_inline_content(client, path):
    policy = client.get(path).headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


@pytest.mark.parametrize("path", ["/docs", "/redoc", "/static/..%2Fapp.py", "/static/..%5Capp.py"])
def test_only_the_page_s_own_files_are_served(client, path):
    assert client.get(path).status_code == 404


def test_a_path_in_a_request_is_never_read(client, tmp_path, own_catalog, sent_file):
    duty = tmp_path / "duty.yaml"
    duty.write_text("flow: 100 m3/h\nhead: 29 m\n")
    assert client.post("/api/select", json=str(duty)).status_code == 422
    assert client.post("/page/project/open", json=sent_file("", str(duty))).status_code == 422
    asked = {"values": VALUES, "catalogs": [str(own_catalog)]}
    assert client.post("/page/results", json=asked).status_code == 410
    files = {"files": [sent_file("", str(own_catalog))]}
    assert "own.csv: is empty" in client.post("/page/files/list", json=files).json()["html"]


def test_a_duty_sent_to_the_server_cannot_name_a_table_s_file(client, tmp_path, sent_file):
    table = tmp_path / "curve.csv"
    table.write_text("flow [m3/h],head [m]\n0,10\n100,20\n200,50\n")
    duty = {"flow": "100 m3/h", "system_curve": str(table)}
    assert client.post("/api/recommend", json=duty).status_code == 422
    opened = client.post("/page/project/open", json=sent_file(json.dumps(duty), "duty.json"))
    assert opened.json()["values"]["system_curve"] == str(table)
    assert client.post("/page/results", json=opened.json()).status_code == 422


def test_a_request_cannot_name_a_template(client, tmp_path):
    asked = {"values": VALUES, "templates": str(tmp_path)}
    assert client.post("/page/download/report/html", json=asked).status_code == 422
    assert (
        client.post("/page/download/report/report.html", json={"values": VALUES}).status_code == 422
    )


def test_no_answer_shows_a_server_path(own_client, own_catalog):
    asked = {"values": VALUES, "catalogs": ["server"]}
    answers = [
        own_client.get("/"),
        own_client.get("/page/rules"),
        own_client.post("/api/select", json=DUTY),
        own_client.post("/page/results", json=asked),
        own_client.post("/page/download/report/html", json=asked),
    ]
    assert [answer.status_code for answer in answers] == [200] * len(answers)
    assert not any(own_catalog.parent.name in answer.text for answer in answers)
    inputs = answers[2].json()["inputs"]
    assert (inputs["catalogs"][0]["path"], inputs["house_rules"]) == ("own.csv", ["company.yaml"])


def test_only_a_few_requests_work_at_once(client, app, monkeypatch):
    run, working, most = app.state.workspace.run, [], []

    def counting(*arguments):
        working.append(None)
        most.append(len(working))
        try:
            return run(*arguments)
        finally:
            working.pop()

    monkeypatch.setattr(app.state.workspace, "run", counting)
    with ThreadPoolExecutor(8) as pool:
        answers = list(pool.map(lambda _: client.post("/api/recommend", json=DUTY), range(8)))
    assert [answer.status_code for answer in answers] == [200] * 8
    assert max(most) <= MOST_AT_WORK


def test_an_upload_is_seen_only_with_its_token(own_client, parabola):
    sent = {"name": "mine", "text": parabola.replace("\nP,", "\nSecret 7,")}
    token = own_client.post("/page/project/catalog", json=sent).json()["token"]

    def results(*catalogs):
        return own_client.post("/page/results", json={"values": VALUES, "catalogs": catalogs})

    assert "Secret 7" in results("server", token).text
    others = [results("server"), own_client.get("/"), own_client.post("/api/select", json=DUTY)]
    assert not any("Secret 7" in answer.text for answer in others)
    assert own_client.post("/page/project/catalog", json=sent).json()["token"] != token
    own_client.post("/page/project/forget", json={"token": token})
    assert results("server", token).status_code == 410


def test_a_shelf_drops_what_was_unused_for_longest():
    shelf = Shelf(most_items=2, most_size=6, size_of=len)
    shelf.put("first", "a")
    shelf.put("second", "b")
    shelf.get("first")
    shelf.put("third", "c")
    assert [shelf.get(key) for key in ("first", "second", "third")] == ["a", None, "c"]
    shelf.put("large", "dddddd")
    assert [shelf.get(key) for key in ("first", "third", "large")] == [None, None, "dddddd"]
