"""One statement gives one verdict, whether it comes in a CSV file, a PDF or pasted text."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector import load_duty, select
from selector.catalog import catalog_from_bytes
from selector.catalog.columns import VOCABULARY
from selector.importers import ImportMapping, import_catalog
from selector.vocabulary.limits import LIMIT_COLUMNS
from tests.sheets.drawing import WHITE, pdf_of
from tests.sheets.known import LAST, RULES, columns_in, efficiency, head, head_plot, npshr, titled

DUTY = load_duty(
    {
        "liquid": {"name": "water", "temperature": "55 degC"},
        "flow": "70 m3/h",
        "head": "29.5 m",
        "suction": {"npsh_available": "9 m"},
    }
)
POINTS = [(q, round(head(q), 2), round(efficiency(q), 1), npshr(q)) for q in range(0, 101, 10)]
MAPPING = ImportMapping(set={"type": "end_suction", "model": "AB 50-160", "speed": "2900 rpm"})

# The duty is at 55 °C, and the pump makes 3.9 bar at shut-off.
TEMPERATURES = [
    "Not suitable for liquids above {} °C",
    "Liquid temperature: {} °C max.",
    "Do not use with water hotter than {} °C.",
    "Fluid temperature range 0 to {} °C",
    "Medium max. {} °C, briefly 120 °C",
    "Liquid temperature range: -10 .. {} °C",
    "Temperatura máxima del fluido: {}°C",
    "Nicht für Flüssigkeiten über {} °C geeignet",
]
PRESSURES = ["Max. working pressure: approx. {} bar", "Casing pressure must not exceed {} bar"]
DOUBTFUL = [
    "Never run below {} % of the best flow",
    "Max. immersion depth {} m",
    "Only for liquids lighter than 1.{} kg/l",
    "{} °C max.",
    "The seal faces blister at {} °C",
    "Max. {} °C with NBR elastomers",
]
HARMLESS = [
    "Weight {} kg",
    "The warranty shall not exceed {} months",
    "Store below {} °C",
    "Warranty: {} months from delivery",
    "Printed in 20{}, edition 3",
    "Max. ambient temperature {} °C",
    "Noise {} dB max",
    "Curves are for water at 20 °C, tolerance class {}",
]


def cases(forms, figures, verdict):
    return st.tuples(st.builds(str.format, st.sampled_from(forms), figures), st.just(verdict))


STATEMENTS = st.one_of(
    cases(TEMPERATURES, st.integers(30, 54), "rejected"),
    cases(TEMPERATURES, st.integers(60, 99), "accepted"),
    cases(PRESSURES, st.integers(1, 3), "rejected"),
    cases(PRESSURES, st.integers(6, 25), "accepted"),
    cases(DOUBTFUL, st.integers(30, 99), "conditional"),
    cases(HARMLESS, st.integers(10, 99), "accepted"),
)


def sheet():
    canvas = titled()
    plot, scale = head_plot(canvas)
    scale.curve(head, 0, LAST)
    plot.upright(range(0, 101, 20), "Efficiency [%]", 1).curve(efficiency, 0, LAST)
    plot.upright(range(0, 21, 5), "NPSH [m]", 2).curve(npshr, 0, LAST)
    return canvas


def files_with(statement):
    table = io.StringIO()
    header = ["flow [m3/h]", "head [m]", "efficiency [%]", "npshr [m]"]
    csv.writer(table).writerows([[statement], header, *POINTS])
    lines = [f"Flow: {q} m3/h - Head: {h} m - Eff: {e} % - NPSHr: {n:g} m" for q, h, e, n in POINTS]
    page = sheet()
    page.text(60, 300, statement)
    return {
        "table.csv": table.getvalue().encode(),
        "pasted.txt": "\n".join([*lines, statement]).encode(),
        "sheet.pdf": pdf_of(page),
    }


@settings(max_examples=30, derandomize=True, deadline=None)
@given(STATEMENTS)
def test_one_statement_gives_one_verdict_in_every_kind_of_file(case):
    statement, verdict = case
    for name, content in files_with(statement).items():
        written = import_catalog([(content, name)], RULES, MAPPING).tidy()
        (pump,) = select(DUTY, catalog_from_bytes(written, "out.csv")).candidates
        assert pump.verdict == verdict, name
        text = written.decode()
        assert statement in text or "max_temperature" in text or "max_pressure" in text, name


@pytest.mark.parametrize("column", LIMIT_COLUMNS)
def test_every_heading_of_a_limit_is_that_limit_in_a_line_too(column):
    field = VOCABULARY.fields[column]
    unit = {"pressure": "bar", "temperature": "°C", "viscosity": "cSt", "speed": "rpm"}
    unit |= {"diameter": "mm", "head": "m", "flow": "m3/h"}
    for name in (column, *field.synonyms, *field.preferred):
        if "range" not in name:
            table = f"{name}: 70 {unit[field.kinds[0]]}\nQ (m3/h);H (m)\n0;30\n90;20".encode()
            rows = import_catalog([(table, "t.csv")], RULES, MAPPING).catalog.rows
            assert column in rows.numbers, name


def test_a_sentence_goes_on_in_the_next_line():
    page = sheet()
    page.text(60, 300, "This pump must not be used for")
    page.text(60, 290, "liquids above 45 °C.")
    page.text(60, 270, "Maximum ambient")
    page.text(60, 260, "temperature: 30 °C")
    assert columns_in(page)["AB 50-160"]["max_temperature"] == "45 °C"


def test_a_limit_under_the_heading_of_the_motor_is_not_taken_for_the_pumps():
    page = sheet()
    page.pairs(60, 300, {"Motor data": "", "Max. temperature": "130 °C"})
    pump = columns_in(page)["AB 50-160"]
    assert "max_temperature" not in pump
    assert "130 °C" in pump["unread_limits"]


def test_a_rating_that_is_not_given_is_listed_as_not_checked():
    def not_checked(statement):
        content = files_with(statement)["table.csv"]
        catalog = import_catalog([(content, "t.csv")], RULES, MAPPING).catalog
        return " ".join(select(DUTY, catalog).not_checked)

    assert "pump's pressure rating" in not_checked("Max. liquid temperature 90 °C")
    assert "highest liquid temperature" not in not_checked("Max. liquid temperature 90 °C")
    assert "pump's pressure rating" not in not_checked("Max. pressure 16 bar")


def test_figures_that_are_covered_over_are_not_read():
    page = sheet()
    page.text(60, 300, "Max. working pressure 16 bar")
    page.box(141, 294, 200, 306, WHITE)
    page.text(143, 300, "10 bar")
    assert columns_in(page)["AB 50-160"]["max_pressure"] == "10 bar"


def test_a_layer_that_is_switched_off_is_not_read():
    page = titled()
    _, scale = head_plot(page)
    scale.curve(head, 0, LAST)
    page.text(60, 300, "Speed 1450 rpm")
    page.add("/OC /Old BDC")
    page.text(60, 300, "Speed 2900 rpm")
    scale.curve(lambda flow: head(flow) + 6, 0, LAST)
    page.add("EMC")
    layer = "<< /Type /OCG /Name (Old) >>"
    page.resources = "/Properties << /Old 6 0 R >>"
    catalog = "/OCProperties << /OCGs [6 0 R] /D << /OFF [6 0 R] >> >>"
    (pump,) = columns_in(pdf_of(page, catalog=catalog, more=[layer])).values()
    assert (pump["speed"], pump["head"]) == ("1450 rpm", "40 m")


def test_filled_form_fields_are_read():
    page = sheet()
    page.text(60, 300, "Max. working pressure")
    page.entries = "/Annots [6 0 R]"
    field = (
        "<< /Type /Annot /Subtype /Widget /FT /Tx /T (p) /V (12 bar) /F 4 /Rect [200 293 260 307] "
        "/DA (/F 8 Tf 0 g) >>"
    )
    catalog = "/AcroForm << /Fields [6 0 R] /NeedAppearances true /DR << /Font << /F 3 0 R >> >> >>"
    pump = columns_in(pdf_of(page, catalog=catalog, more=[field]))["AB 50-160"]
    assert pump["max_pressure"] == "12 bar"


def test_type_and_maker_in_two_columns():
    page = sheet()
    page.pairs(
        60, 300, {"Manufacturer": "3P Pumps", "Pump type": "End suction", "Speed": "2900 rpm"}
    )
    pump = columns_in(page, set={})["AB 50-160"]
    assert (pump["maker"], pump["type"], pump["speed"]) == ("3P Pumps", "end_suction", "2900 rpm")


def test_a_pasted_limit_with_two_figures_is_no_point():
    content = files_with("Medium max. 35 °C, briefly 60 °C")["pasted.txt"]
    rows = import_catalog([(content, "t.txt")], RULES, MAPPING).catalog.rows
    assert rows.number("max_temperature")[0] == pytest.approx(273.15 + 35)
