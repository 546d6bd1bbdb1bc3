"""Makers word and nest the same things in many ways; none may change what is read."""

import json

import pytest

CURVE = [{"flow": 0, "head": 30}, {"flow": 10, "head": 27}, {"flow": 20, "head": 21}]
HEADS = [(0, 30), (10, 27), (20, 21)]
UNITS = {"flow": "m3/h", "head": "m"}
TABLE = "Q [m3/h];H [m]\n0;30\n10;27\n20;21\n"


def as_json(content):
    return {"a.json": json.dumps(content)}


@pytest.mark.parametrize(
    ("heading", "cell", "limit"),
    [
        ("Remarks", "only up to 60 °C", True),
        ("Medium", "-10...+80 °C", True),
        ("Liquid temperature [°C]", "80", True),
        ("PN", "16", True),
        ("Casing", "GG25 PN16", True),
        ("PN", "160234", False),
        ("Motor", "up to 40 °C", False),
        ("Remarks", "ships in 3 weeks", False),
    ],
)
def test_a_limit_may_show_only_in_the_cells(heading, cell, limit, imported):
    pumps = imported(f"Model;Max flow [m3/h];{heading}\nA;5;{cell}").pumps
    assert bool(pumps["unread_limits"][0]) == limit


def test_a_flange_class_beside_a_rating_and_a_test_temperature_are_no_limits(imported):
    rated = "Model;Max flow [m3/h];Max pressure [bar];Flange\nA;5;10;DN50 PN16"
    tested = "Q [m3/h];H [m];Water [°C]\n0;30;20\n20;21;20"
    assert [imported(text).pumps["unread_limits"][0] for text in (rated, tested)] == ["", ""]


@pytest.mark.parametrize(
    ("heading", "column"),
    [
        ("Zul. Betriebsüberdruck [bar]", "max_pressure"),
        ("Pression de service (bar)", "max_pressure"),
        ("Viscosità ammessa [cP]", "max_viscosity"),
        ("最高温度(℃)", "max_temperature"),
    ],
)
def test_a_limit_in_another_language_is_asked_about(heading, column, attempt):
    (question,) = attempt(f"Model;Max flow [m3/h];{heading}\nA;5;8").questions
    assert question.example == column


@pytest.mark.parametrize(
    ("text", "celsius"),
    [
        (TABLE + "Do not run on water above 104 F", 40),
        (TABLE + "Temperatura: de 0 a 35 ºC", 35),
        ("Mediumtemperatur -10 bis +110 °C\n" + TABLE, 110),
    ],
)
def test_a_limit_in_a_line(text, celsius, imported):
    pump = imported(text).pumps.iloc[0]
    assert (pump["model"], pump["unread_limits"]) == ("P", "")
    assert pump["max_temperature"] == pytest.approx(celsius + 273.15)


def test_words_for_types_are_found_under_any_heading(attempt):
    types = {"Sump": "submersible_sewage", "Deep*": "submersible_well", "Slip": "lobe"}
    text = "Model,Family,Max flow (gpm)\nA,Sump,50\nB,Deep well,20\nC,General,9"
    result = attempt(text, types=types)
    found = list(result.catalog.rows.text("type"))
    assert found == ["submersible_sewage", "submersible_well", "end_suction"]
    assert "no model or type is named 'Slip'" in result.notes


@pytest.mark.parametrize(
    "headings",
    [
        "Qn [m3/h];Hn [m]",
        "Nennförderstrom [m3/h];Nennförderhöhe [m]",
        "Flow at BEP [m3/h];Head at BEP [m]",
        "Portata nominale [m3/h];Prevalenza nominale [m]",
        "Wydajność [m3/h];Wysokość podnoszenia [m]",
        "Debi [m3/h];Basma yüksekliği [m]",
    ],
)
def test_other_names_for_a_point(headings, imported, points):
    assert points(imported(f"Model;{headings}\nA;9;14"), "head") == {("A", None): [(9, 14)]}


@pytest.mark.parametrize("second", ["Flow [m3/h]", "X2"])
def test_the_suggested_answer_settles_a_second_column_of_flows(second, attempt, imported, points):
    text = f"Head [m];Flow [m3/h];NPSH [m];{second}\n30;0;2;5\n27;10;3;12\n21;20;5;18"
    (question,) = attempt(text, units=UNITS).questions
    store = imported(text, units=UNITS, columns={question.name: question.example})
    assert points(store, "npshr") == {("P", None): [(5, 2), (12, 3), (18, 5)]}


def test_millimetres_that_tell_curves_apart_are_suggested_as_impellers(attempt):
    text = "D [mm];Q [m3/h];H [m]\n200;0;50\n200;9;46\n200;20;38\n180;0;40\n180;9;36\n180;20;28"
    assert [question.example for question in attempt(text).questions] == ["impeller"]


def test_contours_without_their_levels_are_asked_about(attempt):
    text = "Level;Q [m3/h];H [m]\n50;5;29\n50;5;22\n60;9;27\n60;9;21"
    (question,) = attempt({"Efficiency.csv": text}).questions
    assert (question.name, question.example) == ("Level", "efficiency")


@pytest.mark.parametrize("headings", ["flow;flow unit;head;head_unit", "Flow;Unit;Head;Unit"])
def test_units_in_columns_of_their_own(headings, imported, points):
    store = imported(f"model;{headings}\nA;10;l/s;30;m\nB;10;m3/h;100;ft", units=UNITS)
    assert points(store, "head") == {("A", None): [(36, 30)], ("B", None): [(10, 30.48)]}


@pytest.mark.parametrize(
    "content",
    [
        {"model": "A 1", "curve": CURVE, "duty_points": [{"flow": 15, "head": 22}]},
        {"model": "A 1", "head_curve": HEADS, "system_curve": [[5, 10], [15, 20]]},
        {"model": "A 1", "curve": HEADS, "current_curve": [[5, 3], [15, 4]]},
        {"model": "A 1", "head_vs_flow": HEADS},
        {"version": 2, "Acme": {"inline": {"A 1": {"flow": [0, 10, 20], "head": [30, 27, 21]}}}},
        {"pumps": [{"model": "A 1", "curve": CURVE}], "motors": [{"model": "M", "power": "1 kW"}]},
    ],
)
def test_json_gives_the_pump_and_only_its_own_curve(content, imported, points):
    store = imported(as_json(content), units=UNITS)
    assert points(store, "head") == {("A 1", None): HEADS}
    assert len(store.pumps) == 1


def test_json_may_state_its_units_once(imported, points):
    content = {"units": {"flow": "l/s", "head": "m"}, "data": [{"model": "A", "curve": CURVE}]}
    assert points(imported(as_json(content)), "head") == {
        ("A", None): [(0, 30), (36, 27), (72, 21)]
    }
