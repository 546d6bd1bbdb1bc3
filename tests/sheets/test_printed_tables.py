"""Tables on a page come out as a spreadsheet would hold them."""

import pytest

from tests.sheets.known import imported, read, titled

ACROSS = [
    ["Model", "Motor kW", "Q (m³/h)", 0, 10, 20, 30],
    ["AB 32", 1.5, "H (m)", 22, 21, 18, "-"],
    ["AB 40", 2.2, "^", 30, 29, 26, 21],
    ["AB 50", 3, "^", 38, 37, 34, 29],
]
WIDTHS = [60, 55, 55, 35, 35, 35, 35]


def cells(rows):
    """The rows with each merged cell's text in all of its places."""
    filled = []
    for row in rows:
        filled.append(own := [])
        for column, cell in enumerate(row):
            cell = own[-1] if cell is None else filled[-2][column] if cell == "^" else cell
            own.append(str(cell).replace("³", "3"))
    return filled


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize(
    "rows",
    [
        ACROSS,
        [
            ["Model", "Item", "Flow (l/min)", None, None, None, None],
            ["^", "^", 0, 100, 200, 300, 400],
            ["AB 32", "H (m)", 22, 21, 18, 14, 9],
            ["^", "P2 (kW)", 0.5, 0.7, 0.9, 1.0, 1.1],
            ["^", "NPSH (m)", 1, 1.2, 1.8, 2.5, 4],
            ["AB 40", "H (m)", 30, 29, 26, 21, 15],
            ["^", "P2 (kW)", 0.8, 1.0, 1.3, 1.5, 1.6],
            ["^", "NPSH (m)", 1, 1.1, 1.6, 2.2, 3],
        ],
        [["Flow gpm", "Head ft", "Eff %"], [0, 90, 0], [50, 86, 48], [100, 75, 66], [150, 55, 61]],
    ],
)
def test_cells(rows, ruled):
    canvas = titled("Performance")
    canvas.table(80, 700, WIDTHS[: len(rows[0])], rows, ruled)
    found = read(canvas).tables[0].sheet.rows
    if not ruled and rows[0][3:4] == [
        None
    ]:  # without rules, headings and names stay where they are
        found, rows = [row[1:] for row in found[2:]], [row[1:] for row in rows[2:]]
    assert found == cells(rows)


def test_tables_under_each_other_keep_their_own_flows_and_titles():
    canvas = titled("Performance")
    for top, model, heads in ((700, "KL 20", (20, 18, 12)), (600, "KL 30", (30, 27, 19))):
        canvas.text(80, top + 10, f"Model {model}", 10)
        canvas.table(80, top, [60, 60], [["Q (l/s)", "H (m)"], *zip((0, 2, 4), heads, strict=True)])
    tables = read(canvas).tables
    assert [(t.facts["model"], t.sheet.rows[-1]) for t in tables] == [
        ("KL 20", ["4", "12"]),
        ("KL 30", ["4", "19"]),
    ]


@pytest.mark.parametrize("ruled", [True, False])
def test_tables_side_by_side_are_two(ruled):
    canvas = titled("Performance")
    for left, model, heads in ((60, "KL 20", (20, 18, 12)), (300, "KL 30", (30, 27, 19))):
        canvas.text(left, 710, f"Model {model}", 10)
        canvas.table(
            left, 700, [60, 60], [["Q (l/s)", "H (m)"], *zip((0, 2, 4), heads, strict=True)], ruled
        )
    tables = read(canvas).tables
    assert [(t.facts["model"], t.sheet.rows[-1]) for t in tables] == [
        ("KL 20", ["4", "12"]),
        ("KL 30", ["4", "19"]),
    ]


def test_a_table_of_dimensions_is_passed_over():
    canvas = titled()
    canvas.table(
        80,
        700,
        [60, 40, 40, 40],
        [["Model", "H", "Q", "L"], ["A 1", 200, 90, 300], ["A 2", 220, 95, 320]],
    )
    assert not read(canvas).tables


def test_a_table_is_imported_with_the_limits_of_another_page():
    cover, canvas = titled("Series AB"), titled("Performance at 2900 rpm")
    cover.text(60, 700, "Max. working pressure: 10 bar")
    canvas.table(80, 700, WIDTHS, ACROSS)
    rows = imported(cover, canvas).catalog.rows
    assert len(rows) == 11
    assert set(rows.number("max_pressure")) == {1e6}
    assert rows.number("head").max() == 38
