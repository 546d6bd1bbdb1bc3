"""Makers word and nest the same things in many ways; none may change what is read."""

import json

import pytest

from selector.importers import import_catalog
from tests.sheets.known import RULES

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


def test_a_range_of_flow_and_of_head_gives_the_ends_of_the_curve(read, points):
    for text in (
        "model,type,Qmin [m3/h],Qmax [m3/h],Hmax [m],Hmin [m]\nS,submersible_well,2,6,50,18",
        "model,type,Flow range [m3/h],Head range [m]\nS,submersible_well,2-6,50-18",
    ):
        assert points(read(text)[0], "head") == {("S", None): [(2, 50), (6, 18)]}


def test_a_label_before_a_key(read, points):
    line = "Model: K - Type: inline - Duty point: Flow: {} m3/h - Head: {} m\n"
    store, _ = read(line.format(10, 30) + line.format(20, 27))
    assert points(store, "head") == {("K", None): [(10, 30), (20, 27)]}


def test_a_cell_of_two_lines_does_not_decide_the_separator(read):
    row = 'A,lobe,5,"casing: iron; rotor: steel; shaft: 316;\nseal: SiC; gasket: EPDM"'
    assert len(read(f"model,type,max_flow [m3/h],materials\n{row}")[0].pumps) == 1


def test_the_outline_of_a_range_is_no_curve(attempt):
    result = attempt("Q [m3/h],H [m]\n10,20\n30,18\n50,12\n55,25\n40,35\n20,41\n8,42")
    assert "outline of a range" in result.problems[0].cause


def test_a_bare_type_says_what_it_replaces_and_blanks_have_their_own_answer(attempt):
    text = "Model,Type,Max flow (gpm)\nA,lobe,50\nB,lobe,40\nC,,20"
    assert any("replaces the file's lobe" in note for note in attempt(text).notes)
    (question,) = attempt(text, set={}).questions
    assert (question.key, question.name) == ("types", "(blank)")
    rows = attempt(text, set={}, types={"(blank)": "external_gear"}).catalog.rows
    assert list(rows.text("type")) == ["lobe", "lobe", "external_gear"]


def test_electric_input_and_overall_efficiency_are_not_the_pumps_own(attempt):
    header = "Q (m3/h),H (m),Voltage (V),Power (W),Total efficiency (%)"
    rows = attempt(f"{header}\n1,20,48,200,27\n2,15,48,240,34\n3,8,48,260,25").catalog.rows
    assert set(rows.numbers) == {"flow", "head", "input_power"}


def test_a_maker_may_start_with_a_digit(imported):
    for text in ("Maker: 3P Pumps\n" + TABLE, "Maker;3P Pumps\n" + TABLE):
        assert imported(text).pumps["maker"][0] == "3P Pumps"


def test_models_that_are_named_like_symbols_do_not_turn_the_table():
    lines = [f"{model},inline,{flow},{40 - flow / 4}" for model in "PQH" for flow in (0, 40, 80)]
    table = "\n".join(["model,type,flow [m3/h],head [m]", *lines])
    rows = import_catalog([(table.encode(), "t.csv")], RULES).catalog.rows
    assert list(rows.text("model").unique()) == ["P", "Q", "H"]
