"""Tables as makers print them are imported with the right figures under the right names."""

from itertools import product
from random import Random

import numpy as np
import pytest

from tests.sheets.known import LAST, head, head_plot, imported, titled

_ = None  # merged with the cell on its left
RULED_OR_NOT = pytest.mark.parametrize("ruled", [True, False])


def page(rows, ruled=True, title="Performance", width=52):
    canvas = titled(title)
    canvas.table(40, 760, [70] + [width] * (len(rows[0]) - 1), rows, ruled)
    return canvas


def points(outcome, *names):
    """By model: the flow in m3/h with the other figures in SI, wherever all of them are given."""
    assert outcome.catalog, outcome.problems
    rows, found = outcome.catalog.rows, {}
    figures = np.column_stack([rows.number("flow") * 3600, *map(rows.number, names or ["head"])])
    for model, own in zip(rows.text("model"), figures.round(2).tolist(), strict=True):
        if not np.isnan(own).any():
            found.setdefault(model, []).append(tuple(own))
    return found


def only(outcome, name):
    rows = outcome.catalog.rows
    pairs = zip(rows.text("model"), rows.number(name).tolist(), strict=True)
    return {model: pytest.approx(figure) for model, figure in pairs if not np.isnan(figure)}


@RULED_OR_NOT
def test_a_heading_over_four_lines_with_its_unit_in_two_of_them(ruled):
    rows = [
        ["Total", _, "Flow rate", _],
        ["vertical", _, "per", _],
        ["lift", _, "hour", _],
        ["feet", "meters", "gal", "ltr"],
        [0, 0, 264, 1000],
        [33, 10, 238, 900],
        [66, 20, 185, 700],
    ]
    canvas = titled()
    canvas.table(40, 760, [44] * 4, rows, ruled)
    (curve,) = points(imported(canvas)).values()
    assert np.allclose(curve, [(1, 0), (0.9, 10), (0.7, 20)], atol=0.15)


@RULED_OR_NOT
def test_a_word_over_two_columns_holds_for_both(ruled):
    rows = [
        ["Model", "Max.", _, "Motor", _],
        ["^", "Flow", "Head", "Power", "Efficiency"],
        ["^", "m³/h", "m", "kW", "%"],
        ["DR 10", 9, 8, 0.25, 71],
        ["DR 20", 18, 11, 0.55, 78],
    ]
    outcome = imported(page(rows, ruled))
    assert only(outcome, "max_flow") == {"DR 10": 0.0025, "DR 20": 0.005}
    assert only(outcome, "max_head") == {"DR 10": 8, "DR 20": 11}
    assert only(outcome, "motor_power") == {"DR 10": 250, "DR 20": 550}
    assert not only(outcome, "efficiency")


@RULED_OR_NOT
def test_a_model_and_a_speed_midway_along_their_points(ruled):
    rows = [["Model", "Speed", "Flow", "Head"], ["^", "r/min", "m³/h", "m"]]
    for model, speed, heads in (("ZS 12", 1500, (22, 20, 17)), ("ZS 16", 3000, (35, 32, 28))):
        rows += [[model, speed, 5, heads[0]], ["^", "^", 10, heads[1]], ["^", "^", 15, heads[2]]]
    assert points(imported(page(rows, ruled)), "head", "speed") == {
        "ZS 12": [(5, 22, 25), (10, 20, 25), (15, 17, 25)],
        "ZS 16": [(5, 35, 50), (10, 32, 50), (15, 28, 50)],
    }


def test_names_on_their_first_rows_are_not_taken_for_centred_ones():
    rows = [
        ["Model", "Speed", "Flow (m³/h)", _, _],
        ["", "rpm", 0, 2, 4],
        ["", "", "Head (m)", _, _],
    ]
    rows += [["A 1", 3000, 25, 24, 21], ["", 2400, 16, 15, 13], ["", 1800, 9, 8, 6]]
    rows += [["A 2", 3000, 33, 31, 27], ["", 2400, 21, 20, 17]]
    found = points(imported(page(rows, ruled=False)))
    assert (len(found["A 1"]), len(found["A 2"])) == (9, 6)


def test_stripes_behind_merged_names():
    canvas = titled("Performance")
    for row in range(0, 5, 2):
        canvas.box(40, 746 - 14 * row, 330, 760 - 14 * row, (0.88, 0.9, 0.95))
    rows = [["Model", "Q (m³/h)", 0, 5, 10]]
    for model, heads in (("XK 20", (20, 19, 16)), ("XK 30", (30, 28, 24))):
        rows += [[model, "H (m)", *heads], ["^", "NPSH (m)", 1, 1.5, 2.5]]
    canvas.table(40, 760, [70, 70, 50, 50, 50], rows, ruled=False)
    assert points(imported(canvas))["XK 30"] == [(0, 30), (5, 28), (10, 24)]


@RULED_OR_NOT
def test_heads_across_in_two_units_with_a_caption_below(ruled):
    rows = [
        ["Modelo", "Carga en metros (psi)", _, _],
        ["^", 10, 20, 30],
        ["^", "(14.2)", "(28.4)", "(42.6)"],
        ["^", "Gasto (litros por minuto)", _, _],
        ["SC 4", 100, 50, "No operar"],
        ["SC 5", 150, 100, 50],
    ]
    outcome = imported(page(rows, ruled))
    assert points(outcome) == {"SC 4": [(6, 10), (3, 20)], "SC 5": [(9, 10), (6, 20), (3, 30)]}
    assert any("No operar" in str(entry.figures) for entry in outcome.left_out)


def test_a_pump_with_no_single_phase_name_has_its_other_one():
    rows = [
        ["Model", _, "m³/h 0", 2, 4],
        ["Single", "Three", "H (m)", _, _],
        ["Km 10", "K 10", 23, 21, 15],
        ["-", "K 20", 30, 28, 22],
    ]
    assert points(imported(page(rows))) == {
        "Km 10": [(0, 23), (2, 21), (4, 15)],
        "K 20": [(0, 30), (2, 28), (4, 22)],
    }


def test_a_step_that_its_other_unit_contradicts_is_skipped():
    rows = [
        ["Model", "Q (m³/h)", 0, 6, 12, 48],
        ["^", "Q (l/min)", 0, 100, 200, 300],
        ["K 10", "H (m)", 23, 21, 18, 12],
    ]
    outcome = imported(page(rows))
    assert points(outcome) == {"K 10": [(0, 23), (6, 21), (12, 18)]}
    assert any("under 48" in note for note in outcome.notes)


def test_the_frequencies_of_a_drive_are_part_of_the_name():
    rows = [
        ["Model", "Hz", "Flow (m³/h)", _, _],
        ["^", "^", 0, 1, 2],
        ["^", "^", "Head (m)", _, _],
        ["DV 3", 60, 36, 31, 20],
        ["^", 90, 81, 76, 65],
    ]
    assert list(points(imported(page(rows)))) == ["DV 3 60 Hz", "DV 3 90 Hz"]


@RULED_OR_NOT
def test_sizes_across_take_the_first_of_two_pressures(ruled):
    rows = [
        ["Size", "NG", 20, 40],
        ["Speed maximum nnom", "rpm", 3000, 2400],
        ["Flow at nnom", "l/min", 60, 100],
        ["Power at 300 bar", "kW", 33, 55],
        ["Power at 400 bar", "kW", 44, 73],
    ]
    canvas = titled("Technical data")
    canvas.table(40, 760, [110, 50, 50, 50], rows, ruled)
    outcome = imported(canvas, set={"type": "axial_piston"})
    assert points(outcome, "pressure", "power", "speed") == {
        "20": [(3.6, 3e7, 33000, 50)],
        "40": [(6, 3e7, 55000, 40)],
    }


def test_powers_join_the_flows_at_their_pressures():
    rows = [
        ["Model", "Item", "Pressure (bar)", _, _],
        ["^", "^", 2, 4, 8],
        ["GE 1", "l/min", 50, 48, 45],
        ["^", "kW", 0.4, 0.6, 1.0],
    ]
    outcome = imported(page(rows), set={"type": "external_gear"})
    assert points(outcome, "power") == {"GE 1": [(3, 400), (2.88, 600), (2.7, 1000)]}


def test_a_bare_power_in_the_steps_of_motors_is_their_rating():
    rows = [["Model", "Flow m³/h", "Head m", "Power kW"], ["B 1", 8, 15, 0.75], ["B 2", 8, 32, 1.5]]
    assert only(imported(page(rows)), "motor_power") == {"B 1": 750, "B 2": 1500}


def stacked_tables(titles, tables):
    canvas = titled("Performance")
    for number, (title, rows) in enumerate(zip(titles, tables, strict=True)):
        canvas.text(40, 750 - 130 * number, title, 9)
        canvas.table(40, 740 - 130 * number, [70] * len(rows[0]), rows)
    return canvas


def test_one_table_for_each_speed():
    tables = [
        [["Flow m³/h", "Head m"], *((q * n, h * n * n) for q, h in ((0, 10), (5, 9), (10, 6)))]
        for n in (1, 2)
    ]
    outcome = imported(stacked_tables(["RB 40 at 1500 rpm", "3000 rpm"], tables))
    assert points(outcome, "head", "speed")["RB 40"][2:4] == [(10, 6, 25), (0, 40, 50)]


@pytest.mark.parametrize("in_column", [True, False])
def test_one_table_for_each_voltage(in_column):
    tables = [
        [
            ["Head m", "Flow m³/h", "Voltage"],
            *((h, q * n, 12 * n) for h, q in ((5, 3), (9, 2), (20, 1))),
        ]
        for n in (1, 2)
    ]
    titles = ["Model SP 93", ""] if in_column else ["Model SP 93, 12 VDC", "24 VDC"]
    tables = [[row[: 2 + in_column] for row in rows] for rows in tables]
    outcome = imported(stacked_tables(titles, tables), set={"type": "process_diaphragm"})
    assert points(outcome) == {
        "SP 93 12 V": [(3, 5), (2, 9), (1, 20)],
        "SP 93 24 V": [(6, 5), (4, 9), (2, 20)],
    }


def test_order_codes_for_other_supplies_are_one_pump():
    rows = [
        ["Model", "Volts", "Flow (m³/h)", _, _],
        ["^", "^", "5 m", "10 m", "15 m"],
        ["AL7/230", 230, 30, 18, 4],
        ["AL7/460", 460, 30, 18, 4],
        ["AL9/230", 230, 40, 27, 13],
    ]
    assert list(points(imported(page(rows)))) == ["AL7/230", "AL9/230"]


def test_dimensions_in_the_same_frame_are_no_points():
    rows = [
        ["Model", "Q (m³/h)", 0, 5, 10],
        ["CT 1", "H (m)", 20, 18, 15],
        ["Dimensions", _, _, _, _],
        ["Model", "A", "B", "C", "D"],
        ["CT 1", 310, 180, 160, 95],
    ]
    assert points(imported(page(rows))) == {"CT 1": [(0, 20), (5, 18), (10, 15)]}


@pytest.mark.parametrize(
    ("title", "header"),
    [
        ("Motors", ["Motor", "Cooling flow m³/h", "Submergence m"]),
        ("Fittings", ["Model", "Flow m³/h", "Pressure drop bar"]),
        ("Pressure tanks", ["Model", "Max. flow l/min", "Max. pressure bar"]),
    ],
)
def test_a_table_of_other_goods_gives_no_pump(title, header):
    rows = [header, ["M 1", 5, 2], ["M 2", 9, 3], ["M 3", 14, 6]]
    assert imported(page(rows, title=title, width=90)).catalog is None


def keys_and_values(figures, title="Technical data"):
    canvas = titled(title)
    canvas.pairs(60, 740, {"Model": "DM 40", **figures})
    return imported(canvas)


def test_a_rated_point_as_keys_and_values():
    outcome = keys_and_values({"Rated flow": "40 m³/h", "Rated head": "32 m", "Efficiency": "70 %"})
    assert points(outcome, "head", "efficiency") == {"DM 40": [(40, 32, 0.7)]}


def test_neither_the_range_of_a_series_nor_the_point_of_an_unread_curve_is_a_pump():
    assert keys_and_values({"Flow": "5 - 400 m³/h", "Head": "10 - 90 m"}).catalog is None
    assert keys_and_values({"Flow": "40 m³/h", "Head": "32 m"}, "Pump curve").catalog is None


def test_a_row_names_the_curve_that_it_lies_on():
    canvas = titled("Performance")
    scale = head_plot(canvas)[1]
    scale.curve(head, 0, LAST)
    flows = (0, 40, 80, 100)
    rows = [["Model", "Q (m³/h)", *flows], ["KA 7", "H (m)", *(round(head(q), 1) for q in flows)]]
    canvas.table(110, 380, [60, 55, 40, 40, 40, 40], [*rows, ["KA 5", "^", 25, 22, 14, 8]])
    outcome = imported(canvas)
    assert {model: len(own) > 4 for model, own in points(outcome).items()} == {
        "KA 7": True,
        "KA 5": False,
    }
    assert "agrees with the table" in str(outcome.readings)


def test_a_test_record_with_named_points():
    rows = [
        ["Quantity", "Unit", "Closed", "Rated", "End"],
        ["Flow", "m³/h", 0, 80, 110],
        ["Head", "m", 52, 44, 35],
        ["Speed", "rpm", 3000, 3000, 3000],
    ]
    outcome = imported(page(rows, title="Model TR 80"))
    assert points(outcome, "head", "speed") == {"TR 80": [(0, 52, 50), (80, 44, 50), (110, 35, 50)]}


def test_the_number_of_a_footnote_is_no_digit():
    canvas = page([["Model", "Q (m³/h)", 0, 5, 10], ["FN 1", "H (m)", 30, 28, 19]])
    canvas.text(296.6, 741.8, "2", 5)
    assert points(imported(canvas)) == {"FN 1": [(0, 30), (5, 28), (10, 19)]}


def test_a_caption_above_the_frame():
    canvas = page([["Model", 0, 5, 10], ["CA 1", 30, 28, 19], ["CA 2", 41, 38, 27]])
    canvas.text(110, 768, "Head (m) at flow (m³/h)")
    assert points(imported(canvas))["CA 2"] == [(0, 41), (5, 38), (10, 27)]


@pytest.mark.parametrize("seed", range(10))
def test_scattered_words_and_rules_do_not_crash(seed):
    random, canvas = Random(seed), titled()
    texts = ["Model", "Q (m³/h)", "H (m)", "l/min 0", "AB 1", "-", "10 m", *"0123456789", "12.5"]
    for x, y in product(range(40, 280, 30), range(600, 740, 14)):
        if random.random() < 0.8:
            canvas.text(x + random.uniform(2, 12), y + random.gauss(7, 2), random.choice(texts))
        for end in ((x + 30, y), (x, y + 14)):
            if random.random() < seed % 10 / 9:
                canvas.line([(x, y), end])
    imported(canvas)
