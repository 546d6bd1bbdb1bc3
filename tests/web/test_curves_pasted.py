"""Text that people paste in place of a curve."""

import pytest

from selector.importers.text import read_pasted


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("0\t32,5\t\n10\t31\t45\n", [["0", "32,5", ""], ["10", "31", "45"]]),
        ("0, 32.5\n\n10, 31", [["0", "32.5"], ["10", "31"]]),
        ("0;32,5\n1 200;31", [["0", "32,5"], ["1 200", "31"]]),
        ("0 1 2 3 4 5\n9 8 7 6 5 4", [[str(n), str(9 - n)] for n in range(6)]),
    ],
)
def test_bare_figures_become_cells_as_written(text, rows):
    assert read_pasted(text).rows == rows


def test_an_e_mail_gives_its_points_and_lists_every_other_figure():
    pasted = read_pasted(
        "Hello,\nThe KX 80-200 at 1750 rpm does:\nShut-off 120 ft\n"
        "100 gpm at 115 ft, 200 US gpm at 100 ft\n"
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
    "line", ["10-20 m3/h at 30 m", "1 200 gpm at 80 ft", "shut-off 40 m, 10 m3/h at 38 m"]
)
def test_a_doubtful_line_is_listed_and_not_read(line):
    pasted = read_pasted(f"5 m3/h at 39 m\n{line}\n30 m3/h at 25 m")
    assert (len(pasted.rows), pasted.left_out) == (2, [line])


def test_a_table_with_headings_is_left_to_the_importer():
    assert read_pasted("Q (m3/h)\tH (m)\n0\t30\n10\t28").rows is None
