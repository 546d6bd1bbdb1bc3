"""The report as a workbook: its tables with real numbers, and every check of every pump."""

from collections.abc import Iterator, Sequence

from selector.display import Display
from selector.report.blocks import (
    Amount,
    Block,
    Bullets,
    Cell,
    Heading,
    Mark,
    Paragraph,
    Row,
    Table,
    from_metric,
    margin_cell,
    plain,
    sentence,
    words,
)
from selector.report.book import Book
from selector.report.pages import Pages
from selector.selection.results import Candidate, Check
from selector.selection.summary import concerns, full_name

_NARROWEST, _WIDEST = 7, 60
_CHECK_COLUMNS = (
    ("Verdict", 12),
    ("Rule", 26),
    ("Topic", 16),
    ("Level", 8),
    ("Status", 9),
    ("Value", 11),
    ("Limit", 11),
    ("Unit", 8),
    ("Margin [%]", 11),
    ("Finding", 100),
    ("Founded", 11),
    ("Source", 80),
    ("Case", 20),
)
# (heading, attribute of a candidate, kind)
_PUMP_FIGURES = (
    ("Stages", "stages", "number"),
    ("Full speed", "speed_rpm", "speed"),
    ("Impeller", "impeller_mm", "diameter"),
    ("Motor", "motor_kw", "power"),
    ("Maker's motor", "offered_motor_kw", "power"),
    ("Price", "price", "money"),
    ("Electricity a year", "energy_kwh", "energy"),
    ("Life-cycle cost", "life_cycle_cost", "money"),
)
_POINT_FIGURES = (
    ("Running", "running", "number"),
    ("Flow", "flow_m3h", "flow"),
    ("Head", "head_m", "head"),
    ("Speed", "speed_percent", "fraction"),
    ("Efficiency", "efficiency_percent", "fraction"),
    ("Shaft power", "shaft_power_kw", "power"),
    ("Electric power", "input_power_kw", "power"),
    ("NPSH required", "npsh_required_m", "head"),
    ("NPSH available", "npsh_available_m", "head"),
    ("Acceleration head", "acceleration_head_m", "head"),
    ("Air use", "air_flow_m3h", "air_flow"),
    ("Bypassed", "bypass_m3h", "flow"),
)

_Figures = Sequence[tuple[str, str, str]]
_Line = tuple[Sequence[Cell], str]  # cells, style


def result_workbook(pages: Pages, *, brief: bool) -> bytes:
    """A sheet for each section of the report then, unless it is brief, lists to sort and filter."""
    result, display, fields = pages.view.result, pages.view.display, pages.view.title
    book = Book(f"Pump selection {fields['tag']}".strip(), letter=display.system == "us")
    front = [Row([sentence(words(key)), text]) for key, text in fields.items()]
    for number, section in enumerate(pages.sections(brief=brief)):
        title = section.title or sentence(words(section.id))
        opening: list[Block] = [Heading(title)]
        if number == 0:
            opening.append(Table(["", ""], front))
        if section.id != "others":  # the lists below hold all of that, and more
            add_blocks(book, title.partition(": ")[0], [*opening, *section.blocks])
    if brief:
        return book.content()
    rows = (
        [each.name, Mark(each.verdict), *_check_cells(display, check)]
        for each in result.types
        for check in each.checks
    )
    book.listing("Type checks", [("Type", 30), *_CHECK_COLUMNS], rows)
    if result.candidates:
        _add_pumps(book, display, list(result.candidates))
    return book.content()


def _columns(display: Display, figures: _Figures) -> list[tuple[str, float]]:
    units = ((heading, display.unit(kind)) for heading, _, kind in figures)
    return [(f"{heading} [{unit}]" if unit else heading, 13) for heading, unit in units]


def _cells(display: Display, figures: _Figures, record: object) -> list[Cell]:
    return [from_metric(display, getattr(record, key), kind) for _, key, kind in figures]


def _add_pumps(book: Book, display: Display, pumps: list[Candidate]) -> None:
    named = [("Rank", 7), ("Pump", 48)]
    labels = [(plain(rank), full_name(pump)) for rank, pump in enumerate(pumps, start=1)]
    pairs = list(zip(labels, pumps, strict=True))
    figures = _columns(display, _PUMP_FIGURES)
    columns = [*named, ("Type", 22), ("Verdict", 12), ("Score", 8), *figures]
    book.listing(
        "Pumps",
        [*columns, ("Failures, open points and cautions", 100), ("Remedies", 80)],
        (
            [
                *label,
                pump.type,
                Mark(pump.verdict),
                plain(pump.score, 1),
                *_cells(display, _PUMP_FIGURES, pump),
                " ".join(check.message for check in concerns(pump.checks)),
                " Or: ".join(remedy.message for remedy in pump.remedies),
            ]
            for label, pump in pairs
        ),
    )
    book.listing(
        "Operating points",
        [*named, ("Point", 11), *_columns(display, _POINT_FIGURES), ("Case", 20)],
        (
            [
                *label,
                sentence(words(point.name)),
                *_cells(display, _POINT_FIGURES, point),
                point.case or "",
            ]
            for label, pump in pairs
            for point in (*pump.points, *pump.case_points)
        ),
    )
    book.listing(
        "Pump checks",
        [*named, *_CHECK_COLUMNS],
        (
            [*label, Mark(pump.verdict), *_check_cells(display, check)]
            for label, pump in pairs
            for check in pump.checks
        ),
    )


def _check_cells(display: Display, check: Check) -> list[Cell]:
    return [
        check.rule,
        words(check.topic),
        check.level,
        Mark(check.status),
        from_metric(display, check.value, check.kind),
        from_metric(display, check.limit, check.kind),
        display.unit(check.kind),
        margin_cell(check.margin),
        check.message,
        check.founded,
        check.source,
        check.case or "",
    ]


def _lines(block: Block) -> Iterator[_Line]:
    if isinstance(block, Heading):
        yield from [([], ""), ([block.text], "group")]
    elif isinstance(block, Paragraph):
        yield [block.text], ""
    elif isinstance(block, Bullets):
        yield from (([item], "") for item in block.items)
    elif isinstance(block, Table):
        yield from _table_lines(block)
        yield [], ""


def _table_lines(table: Table) -> Iterator[_Line]:
    """Each column that has units gets a column for them beside it."""
    rows = table.rows
    with_units = {
        column
        for row in rows
        for column, cell in enumerate(row.cells)
        if isinstance(cell, Amount) and cell.unit
    }

    def spread(cells: Sequence[Cell], other: str = "") -> Iterator[Cell]:
        for column, cell in enumerate(cells):
            yield cell
            if column in with_units:
                yield cell.unit if isinstance(cell, Amount) else other

    if any(table.headings):
        yield list(spread(table.headings, "Unit")), "heading"
    for row in rows:
        yield list(spread(row.cells)), row.style or "wrapped"


def add_blocks(book: Book, name: str, blocks: Sequence[Block]) -> None:
    """Add a sheet that reads like a page. The first block is its title."""
    lines = [line for block in blocks for line in _lines(block)]
    if lines and not lines[0][0]:
        lines[:2] = [(lines[1][0], "title")]
    widths: dict[int, int] = {}
    for cells, _ in lines:
        for column, cell in enumerate(cells if len(cells) > 1 else ()):
            widths[column] = min(max(widths.get(column, _NARROWEST), len(str(cell)) + 2), _WIDEST)
    sheet = book.sheet(name, [widths[column] for column in sorted(widths)])
    for row, (cells, style) in enumerate(lines):
        if len(cells) == 1 and not style and len(widths) > 1:
            book.paragraph(sheet, row, str(cells[0]), list(widths.values()))
        else:
            book.write(sheet, row, cells, style)
