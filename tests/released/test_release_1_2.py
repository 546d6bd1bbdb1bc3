"""What release 1.2 added goes on working. The files in this folder never change."""

import csv
import inspect
import runpy
from pathlib import Path

import pytest
from typer.testing import CliRunner

import selector
from selector.cli import app

HERE = Path(__file__).parent
FIRST = runpy.run_path(str(HERE / "test_released.py"))


def test_a_mapping_that_corrects_one_chart_and_answers_for_one_page(tmp_path):
    sheet, mapping, out = HERE / "two-pages.pdf", HERE / "two-pages.yaml", tmp_path / "out.csv"
    flags = ["--mapping", mapping, "--out", out, "--accept", "--stages", tmp_path / "stages"]
    assert (
        CliRunner().invoke(app, list(map(str, ["catalog", "import", sheet, *flags]))).exit_code == 0
    )
    rows = list(csv.DictReader(out.read_text("utf-8-sig").splitlines()))
    shut_off = {row["model"]: float(row["head [m]"]) for row in reversed(rows)}
    # They were drawn with 40 m, and with 0.9² of that.
    assert shut_off == pytest.approx({"AB 50-160 B": 40, "CD 65-200": 32.4}, abs=0.1)
    assert {row["type"] for row in rows} == {"inline"}


def test_a_duty_chooses_an_offer_by_its_name():
    catalog = selector.load_catalog(HERE / "offer-a.csv", HERE / "offer-b.csv")
    result = selector.select(selector.load_duty(HERE / "offer-duty.yaml"), catalog)
    assert result.chosen.name == "65-200 (offer-b.csv)"


def test_no_added_name_is_gone():
    names = set((HERE / "names-1.2.txt").read_text().split())
    assert names <= FIRST["names_in"](selector.load_rules())
    assert "rules" in inspect.signature(selector.load_catalog).parameters
