"""The summary workbook of a pump list."""

from collections.abc import Sequence

from selector.display import Display
from selector.report.blocks import Mark, from_metric, plain
from selector.report.book import Book, Entry
from selector.selection.batch import RowSummary, by_saving
from selector.selection.existing.survey import Surveyed


def list_workbook(
    rows: Sequence[RowSummary], reports: Sequence[str], notes: Sequence[str]
) -> bytes:
    """A row for each tag, in the units that most of the list uses, and how the list was read."""
    in_us_units = 2 * sum(row.us_units for row in rows) > sum(not row.error for row in rows)
    display = Display("us" if in_us_units else "si")
    columns = [
        ("Row", 6),
        ("Tag", 14),
        ("Report", 18),
        ("Name", 26),
        ("Liquid", 18),
        (f"Flow [{display.unit('flow')}]", 10),
        (f"Head [{display.unit('head')}]", 10),
        (f"NPSH available [{display.unit('head')}]", 11),
        ("Best type", 26),
        ("Type verdict", 12),
        ("Next types", 30),
        ("Best pump", 36),
        ("Pump verdict", 12),
        ("As selected", 40),
        (f"Motor [{display.unit('power')}]", 9),
        ("Deciding margins", 46),
        ("Failures, open points and cautions", 70),
        ("Doubtful figures", 50),
        ("Assumed, waived or confirmed", 50),
        ("Open questions", 90),
        ("Error", 60),
        ("Duty pumps", 8),
        ("Standby pumps", 9),
    ]
    book = Book("Pump list summary")
    if survey := by_saving(rows):
        _survey_sheet(book, display, survey)
    sheet = book.listing("Summary", columns, (_entries(display, row) for row in rows), "wrapped")
    sheet.freeze_panes(1, 2)
    for number, file in enumerate(reports, start=1):
        if file:
            book.link(sheet, number, 2, file)
    book.listing("How the list was read", [("Note", 120)], ([note] for note in notes), "wrapped")
    return book.content()


def _survey_sheet(book: Book, display: Display, survey: list[tuple[RowSummary, Surveyed]]) -> None:
    columns = [
        ("Tag", 14),
        ("Name", 26),
        (f"Measured flow [{display.unit('flow')}]", 10),
        (f"Measured head [{display.unit('head')}]", 10),
        ("Efficiency [%]", 10),
        (f"Burnt in the valve [{display.unit('head')}]", 10),
        ("Electricity a year [kWh]", 13),
        ("As it runs", 12),
        ("Recommendation", 50),
        ("Its verdict", 12),
        ("Saving [kWh]", 12),
        ("Worth a year", 12),
        ("Outlay", 12),
        ("Payback [years]", 9),
    ]
    lines: list[list[Entry]] = [
        [
            row.tag or f"row {row.row}",
            row.name,
            from_metric(display, each.flow_m3h, "flow"),
            from_metric(display, each.head_m, "head"),
            plain(each.efficiency_percent),
            from_metric(display, each.valve_head_m, "head"),
            plain(each.energy_kwh),
            Mark(each.present_verdict),
            each.recommendation,
            Mark(each.verdict),
            *map(plain, (each.saving_kwh, each.saving, each.cost)),
            plain(each.payback_years, 2),
        ]
        for row, each in survey
    ]

    def total(name: str) -> Entry:
        return plain(sum(getattr(each, name) or 0.0 for _, each in survey))

    sheet = book.listing("Survey", columns, lines, "wrapped")
    # Below a blank row, so that sorting and filtering leave it where it is.
    sums = ["Total of what is known", *[""] * 5, total("energy_kwh"), "", "", ""]
    book.write(sheet, len(lines) + 2, [*sums, *map(total, ("saving_kwh", "saving", "cost"))])


def _entries(display: Display, row: RowSummary) -> list[Entry]:
    return [
        plain(row.row),
        row.tag or "",
        "",
        row.name,
        row.liquid,
        from_metric(display, row.flow_m3h, "flow"),
        from_metric(display, row.head_m, "head"),
        from_metric(display, row.npsh_available_m, "head"),
        row.best_type,
        Mark(row.type_verdict) if row.type_verdict else "",
        row.other_types,
        f"{row.best_pump} (chosen)" if row.chosen else row.best_pump,
        Mark(row.pump_verdict) if row.pump_verdict else "",
        row.pump_details,
        from_metric(display, row.motor_kw, "power"),
        *map(list, (row.margins, row.concerns, row.doubts, row.warnings, row.questions)),
        row.error,
        *(plain(None if row.error else count) for count in (row.duty_pumps, row.standby_pumps)),
    ]
