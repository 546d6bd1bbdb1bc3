"""What release 1.3 added goes on working. The files in this folder never change."""

import json
import runpy
from pathlib import Path

import selector
from selector.duty.lists import read_pump_list
from selector.selection.verifying import verify

HERE = Path(__file__).parent
FIRST = runpy.run_path(str(HERE / "test_released.py"))


def test_a_duty_that_says_how_its_pumps_are_run_and_what_is_there():
    saved = json.loads((HERE / "running-result.json").read_text())
    duty = selector.load_duty(HERE / "running-duty.yaml")
    result = selector.select(duty, selector.load_catalog(HERE / "running-catalog.csv")).to_dict()
    assert result["inputs"]["duty"] == saved["inputs"]["duty"]
    assert FIRST["keys_in"](saved) <= FIRST["keys_in"](result)
    assert len(result["station"]["load"]) == len(result["existing"]["readings"]) == 2


def test_its_saved_result_can_be_verified():
    found = verify(HERE / "running-result.json")
    assert all(each.was and each.now for each in found.verdicts_changed if each.subject == "pump")


def test_a_pump_list_with_readings_and_named_profiles():
    listed = read_pump_list(HERE / "running-list.csv", selector.load_rules().services)
    assert [row.error for row in listed.rows] == [""] * 4
    assert not [note for note in listed.notes if "skipped" in note]
    catalog = selector.load_catalog(HERE / "running-catalog.csv")
    assessed = [bool(selector.select(row.duty, catalog).existing) for row in listed.rows]
    assert assessed == [True, False, False, False]


def test_no_added_name_is_gone():
    names = set((HERE / "names-1.3.txt").read_text().split())
    assert names <= FIRST["names_in"](selector.load_rules())
