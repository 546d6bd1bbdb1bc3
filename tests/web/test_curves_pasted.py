"""Text that people paste in place of a curve."""

import pytest

from selector.importers.text import read_pasted


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("0\t32,5\t\n10\t31\t45\n", [["0", "32,5", ""], ["10", "31", "45"]]),
        ("0, 32.5\n\n10, 31", [["0", "32.5"], ["10", "31"]]),
        ("(0, 60), (10, 58.5)", [["0", "60"], ["10", "58.5"]]),
        ("0;32,5\n1 200;31", [["0", "32,5"], ["1 200", "31"]]),
        ("0 1 2 3 4 5\n9 8 7 6 5 4", [[str(n), str(9 - n)] for n in range(6)]),
    ],
)
def test_bare_figures_become_cells_as_written(text, rows):
    assert read_pasted(text).rows == rows


FOUR = [["0", "55", "0", "1.5"], ["20", "52", "40", "1.8"], ["40", "46", "62", "2.6"]]
FOUR += [["60", "35", "60", "4.1"]]


@pytest.mark.parametrize("mark", ["\t", " ", ",", ", ", ";"])
@pytest.mark.parametrize("lines", [FOUR, list(zip(*FOUR, strict=True))])
def test_four_columns_or_four_rows_are_told_apart_by_how_they_run(mark, lines):
    first, other = read_pasted("\n".join(map(mark.join, lines))).layouts
    assert (first.rows, first.columns) == (FOUR, ["flow", "head", "efficiency", "npshr"])
    assert other.rows == [list(row) for row in zip(*FOUR, strict=True)]


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("20,52,40,1.8", ["efficiency", "npshr"]),
        ("20,52,40,7.1", ["efficiency", "power"]),
        ("20 52 7.1 40 1.8", ["power", "efficiency", "npshr"]),
        ("0 55 3\n20 52 7\n40 46 8", [""]),
        ("0 55 30\n200 52 50\n400 46 70", [""]),
    ],
)
def test_a_column_is_named_only_where_its_figures_show_what_it_is(text, columns):
    assert read_pasted(text).layouts[0].columns == ["flow", "head", *columns]


def test_a_single_comma_in_each_line_is_offered_both_ways():
    pairs, whole = [["0", "55"], ["20", "52"]], [["32,5"], ["31,8"], ["30,1"]]
    assert read_pasted("0,55\n20,52").rows == pairs
    assert [["0,55"], ["20,52"]] in [each.rows for each in read_pasted("0,55\n20,52").layouts]
    assert read_pasted("32,5\n31,8\n30,1").rows == whole


@pytest.mark.parametrize(
    "text", ["20 m3/h, 52 m, eff. 40 %, NPSHr 1.8 m", "20m3/h,1.8 m NPSHr,52 m,40%"]
)
def test_one_line_with_units_is_a_point(text):
    assert read_pasted(text).rows == [["20 m3/h", "52 m", "40 %", "", "1.8 m"]]


def test_an_e_mail_gives_its_points_and_lists_every_other_figure():
    pasted = read_pasted(
        "Hello,\nThe KX 80-200 at 1750 rpm does:\nShut-off 120 ft\n"
        "100 gpm at 115' TDH, 200 US gpm at 100 ft\n"
        "88 ft @ 250 gpm, 71 %, 7.8 hp, NPSHr 12 ft. Max 300 gpm and 150 psi.\n"
        "Motor 10 hp"
    )
    assert pasted.rows == [
        ["0 gpm", "120 ft", "", "", ""],
        ["100 gpm", "115 ft", "", "", ""],
        ["200 US gpm", "100 ft", "", "", ""],
        ["250 gpm", "88 ft", "71 %", "7.8 hp", "12 ft"],
    ]
    assert pasted.left_out == [
        "The KX 80-200 at 1750 rpm does",
        "Max 300 gpm and 150 psi",
        "Motor 10 hp",
    ]


@pytest.mark.parametrize(
    "line",
    [
        "10-20 m3/h at 30 m",
        "1 200 gpm at 80 ft",
        "shut-off 40 m, 10 m3/h at 38 m",
        "10 m3/h at 24 m at 80 % speed",
    ],
)
def test_a_doubtful_line_is_listed_and_not_read(line):
    pasted = read_pasted(f"5 m3/h at 39 m\n{line}\n30 m3/h at 25 m")
    assert (len(pasted.rows), pasted.left_out) == (2, [line])


def test_a_table_with_headings_is_left_to_the_importer():
    assert read_pasted("Q (m3/h)\tH (m)\n0\t30\n10\t28").rows is None
