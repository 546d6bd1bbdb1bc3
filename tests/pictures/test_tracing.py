"""A tracing in a mapping gives the figures of the formulas that the picture was drawn from."""

import csv
import io

import pytest
from pydantic import ValidationError

from selector import load_rules
from selector.importers import ImportMapping, import_catalog, read_mapping
from selector.importers.tracing.marks import Scale, Tracing
from tests.drawn_charts import KNOWN, Chart, Style, tracing_of

CHART = Chart(Style())


@pytest.fixture(scope="module")
def content():
    return CHART.content()


def imported(content, *tracings, name="chart.png"):
    mapping = ImportMapping(set={"type": "end_suction"}, pictures=tracings)
    return import_catalog([(content, name)], load_rules().for_catalogs, mapping)


def rows_of(result):
    return list(csv.DictReader(io.StringIO(result.tidy().decode("utf-8-sig"))))


def test_each_quantity_is_read_on_its_own_scale(content):
    tracing = tracing_of(CHART, content, impeller="200 mm", speed="2900 rpm")
    rows = rows_of(imported(content, tracing, name="renamed.png"))
    for known, column in (("large", "head [m]"), ("efficiency", "efficiency [%]")):
        read = {float(row["flow [m3/h]"]): float(row[column]) for row in rows if row[column]}
        assert read == pytest.approx({q: KNOWN[known][2](q) for q in range(0, 91, 10)}, abs=0.001)
    assert {(row["model"], row["impeller [mm]"], row["speed [rpm]"]) for row in rows} == {
        ("K 50", "200", "2900")
    }


def test_efficiencies_printed_on_a_curve_are_taken_at_their_flows(content):
    tracing = tracing_of(CHART, content)
    printed = [(*CHART.on("large", 30), "57"), (*CHART.on("large", 62), "77,5")]
    tracing["curves"] = [tracing["curves"][0] | {"efficiencies": printed}]
    rows = rows_of(imported(content, tracing))
    read = {row["flow [m3/h]"]: row["efficiency [%]"] for row in rows if row["efficiency [%]"]}
    assert read == {"30": "57", "62": "77.5"}


def test_a_saved_mapping_holds_the_whole_tracing(content, tmp_path):
    mapping = ImportMapping(pictures=[tracing_of(CHART, content, model="0750", stages="3")])
    (tmp_path / "mapping.yaml").write_text(mapping.as_yaml(), encoding="utf-8")
    assert read_mapping(tmp_path / "mapping.yaml") == mapping


def test_a_tracing_holds_only_for_its_own_picture(content):
    other = Chart(Style(size=(450, 310))).content()
    assert "has changed since" in str(imported(other, tracing_of(CHART, content)).problems[0])


def test_a_logarithmic_scale():
    ticks = [{"at": 100, "value": 10}, {"at": 500, "value": 1000}]
    scale = Scale(quantity="flow", unit="gpm", ticks=ticks, logarithmic=True)
    assert (scale.value_at(300), scale.value_at(400)) == (100, 316.23)
    assert scale.place_of(100) == pytest.approx(300)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda t: t["horizontal"].update(unit="kW"), "not a unit of flow"),
        (lambda t: t["horizontal"]["ticks"][1].update(value=20), "the same value"),
        (lambda t: t["horizontal"]["ticks"][1].update(value="1,200"), "could be 1200 or 1.200"),
        (lambda t: t["horizontal"]["ticks"][1].update(at=CHART.x(21)), "too close together"),
        (lambda t: t["vertical"][1].update(logarithmic=True), "must be above zero"),
        (lambda t: t["vertical"].pop(), "efficiency has no vertical scale"),
        (lambda t: t["vertical"].append(t["vertical"][0]), "the same quantity"),
        (lambda t: t["curves"].append(t["curves"][0]), "curves 1 and 3 cannot be told apart"),
    ],
)
def test_marks_that_cannot_be_read_are_refused(spoil, cause):
    tracing = tracing_of(CHART, b"")
    spoil(tracing)
    with pytest.raises(ValidationError, match=cause):
        Tracing.model_validate(tracing)
