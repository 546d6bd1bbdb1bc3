"""Every figure of a file ends in the catalog or in its list of what was left out."""

import csv
import io
import json
import os
from textwrap import dedent

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector import load_catalog, load_duty, select
from selector.catalog import catalog_from_bytes
from selector.importers import ImportMapping, import_catalog
from selector.vocabulary.limits import is_about_limit, likely_limit

LAYOUTS = [
    "model;Q (m3/h);H (m)\nA;0;50\nA;10;46\nA;20;38",
    "Model;kW;Q (m3/h);0;10;20\nA;4;H (m);50;46;38\nB;3;H (m);30;27;21",
    "model;q1;q2;q3;h1;h2;h3\nA;0;10;20;50;46;38\nB;0;10;20;30;27;21",
    "Speed: 2900 rpm\nHead 200mm;;Head 160mm;\nX;Y;X;Y\n0;50;0;30\n10;46;9;27\n20;38;18;21",
    "model;quantity;flow;value;unit\nA;head;0;50;m\nA;head;10;46;m\nA;head;20;38;m",
    "Model;10 m;;20 m;\n;m3/h;kW;m3/h;kW\nA;9;1;8;2\nB;19;2;18;3",
    "Size;;A;B\nMax flow;m3/h;6;8\nMax head;m;25;21\nWeight;kg;30;40",
    'model;Q (m3/h);H (m)\nA;"[0, 10, 20]";"[50, 46, 38]"',
    "Flow;Head;NPSH flow;NPSH (m)\n0;50;5;2\n10;46;15;3\n20;38;;",
]
MAPPING = ImportMapping(set={"type": "inline"}, units={"flow": "m3/h", "head": "m"})
STRAYS = ["77.7", "Noise 77.7 dB", "Noise: 77.7", "Noise;77.7", ";77.7;77.7"]


@settings(max_examples=int(os.environ.get("TABLE_EXAMPLES", "80")), derandomize=True, deadline=None)
@given(st.sampled_from(LAYOUTS), st.sampled_from(STRAYS), st.integers(0, 6), st.integers(-1, 8))
def test_a_stray_figure_is_written_somewhere(catalog_rules, layout, stray, row, column):
    rows = [line.split(";") for line in layout.splitlines()]
    if column < 0:
        rows.insert(row, [stray])
    else:
        cells = rows[row % len(rows)]
        cells += [""] * (column + 1 - len(cells))
        cells[column] = stray
    content = "\n".join(map(";".join, rows)).encode()
    imported = import_catalog([(content, "t.csv")], catalog_rules, MAPPING)
    assert imported.problems or "77.7" in f"{imported.tidy().decode()} {imported.readings}"


def written(result):
    return list(csv.DictReader(io.StringIO(result.tidy().decode("utf-8-sig"))))


def test_each_model_keeps_its_own_figures(attempt):
    rows = written(attempt("model,max_flow [m3/h],Noise (dB)\nA,5,61\nB,6,64"))
    assert [row["left_out"] for row in rows] == [f"column 'Noise (dB)': {n}" for n in (61, 64)]
    assert {row["source_file"] for row in rows} == {"P.csv"}


def test_the_list_outlasts_a_second_import(attempt):
    first = attempt("model,max_flow [m3/h],Noise (dB)\nA,5,61").tidy()
    assert attempt({"again.csv": first}).tidy() == first


CURVE = "Q (m3/h),H (m),Eff (%),NPSHr (m)\n0,52,0,\n50,49,58,2\n100,42,73,3\n130,34,68,4.5\n"


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("Speed: 2950 rpm\n" + CURVE, "accepted"),
        ("NK range at 2950 rpm\nNoise 70 dB max\n" + CURVE, "accepted"),
        ("Speed: 2950 rpm\n" + CURVE + "* Liquid temperature up to 12 °C", "rejected"),
        ("Speed: 2950 rpm\n" + CURVE + "* With NBR seals up to 52 °C", "conditional"),
        ("Speed: 2950 rpm\nMax. pressure when hot: 4 bar\n" + CURVE, "conditional"),
    ],
)
def test_a_dropped_limit_makes_the_pump_conditional(text, verdict, attempt, tmp_path):
    (tmp_path / "c.csv").write_bytes(attempt(text).tidy())
    (tmp_path / "d.yaml").write_text("flow: 100 m3/h\nhead: 42 m\nsuction: {level: 4 m}")
    (pump,) = select(load_duty(tmp_path / "d.yaml"), load_catalog(tmp_path / "c.csv")).candidates
    assert pump.verdict == verdict


def test_a_likely_limit_is_asked_about_and_either_answer_settles_it(attempt, imported):
    text = "Model,Max flow (m3/h),Pressure limit hot max [bar]\nL1,5,8"
    (question,) = attempt(text).questions
    assert (question.name, question.example) == ("Pressure limit hot max [bar]", "max_pressure")
    read = imported(text, columns={question.name: "max_pressure"}).pumps.iloc[0]
    assert (read["max_pressure"], read["unread_limits"]) == (8e5, "")
    skipped = imported(text, columns={question.name: "skip"}).pumps.iloc[0]
    assert skipped["unread_limits"] == "column 'Pressure limit hot max [bar]': 8"


def test_a_value_that_the_user_sets_leaves_no_limit_unread(imported):
    text = "Model,Max flow (m3/h),Max pressure (bar)\nL1,5,8"
    store = imported(text, set={"type": "lobe", "max_pressure": "6 bar"})
    assert store.pumps.loc[0, ["max_pressure", "unread_limits"]].tolist() == [6e5, ""]


def test_a_pressure_range_beside_a_curve_is_no_casing_rating(imported):
    pumps = imported("Q (m3/h),H (m),Pressure range (bar)\n0,30,1.1 - 2.2\n20,22,").pumps
    assert pumps["max_pressure"].isna().all()
    assert "1.1 - 2.2" in pumps["unread_limits"][0]


@pytest.mark.parametrize(
    ("text", "limit", "column"),
    [
        ("Allowable diff. pressure (bar)", True, "max_pressure"),
        ("Lowest liquid temp. allowed", True, "min_temperature"),
        ("Max inlet pressure", True, ""),
        ("Liquid -10 to 90 °C", True, "max_temperature"),
        ("Max ambient temperature", False, ""),
        ("Max current (A)", False, ""),
        ("Leakage flow l/min", False, ""),
        ("Max flow at 2900 rpm", False, ""),
        ("Design speed 2900 min-1", False, ""),
    ],
)
def test_what_is_taken_for_a_limit(text, limit, column):
    assert (is_about_limit(text), likely_limit(text)) == (limit, column)


def test_a_list_of_other_things_joins_no_pump(attempt, imported):
    content = {
        "pumps": [{"name": "Ox", "max_flow": "9 L/h", "max_pressure": "7 bar"}],
        "materials": [{"name": "Rubber", "max temperature": "60 C"}],
    }
    pumps = imported({"a.json": json.dumps(content)}, set={"type": "lobe"}).pumps
    assert pumps["model"].tolist() == ["Ox"]
    assert pumps["max_temperature"].isna().all()
    assert "60 C" in pumps["unread_limits"][0]


def test_a_tidy_catalog_with_an_unread_limit(catalog_rules):
    text = """\
        Max temperature when dry: 80 C
        model,type,max_flow [gpm],Max inlet pressure
        A,lobe,5,2 bar
        B,lobe,6,"""
    store = catalog_from_bytes(dedent(text).encode(), "a.csv").store(catalog_rules)
    assert store.pumps["unread_limits"].tolist() == [
        "column 'Max inlet pressure': 2 bar; row 1: Max temperature when dry: 80 C",
        "row 1: Max temperature when dry: 80 C",
    ]


def test_the_bundled_catalogs_leave_no_limit_unread(catalog_rules):
    assert set(load_catalog().store(catalog_rules).pumps["unread_limits"]) == {""}
