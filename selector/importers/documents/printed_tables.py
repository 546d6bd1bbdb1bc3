"""Hand on the printed tables of a document, without the pumps that its charts have given."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from selector.catalog.accounting import bounds_of
from selector.catalog.statements import statements_of
from selector.importers.charts.assembly import OF_A_FAMILY, facts_of
from selector.importers.charts.naming import Pump
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.session import Session
from selector.importers.documents.captions import captions_of, names_voltage
from selector.importers.documents.findings import PageFindings
from selector.importers.documents.matches import (
    PrintedPump,
    is_same_model,
    name_by_rows,
    printed_pumps,
)
from selector.importers.model import FoundTable
from selector.importers.pages.printed import Printed
from selector.tables.cells import Cell, Sheet
from selector.vocabulary.wording import wording_of

_CURVE = re.compile("curv[ae]|courbe|kennlinie|chart|крив|曲线")
_FOR_GAS = re.compile("blower|soplador|soprador|compres+or|verdichter")
_PUMP = re.compile("pump|bomba|pomp[ae]|насос|泵")


@dataclass(frozen=True)
class PrintedTable:
    """A table with what its titles say, and its pumps."""

    sheet: Sheet
    facts: dict[str, str]
    recognised: bool
    pumps: list[PrintedPump]


def printed_tables(
    pages: list[PageFindings], charts: list[ChartReading], session: Session
) -> list[PrintedTable]:
    """The tables of all pages. Their rows name and prove the curves that they lie on."""
    # A printed point must not stand in for a curve that is there and could not be read.
    if not any(page.charts or page.tables or _CURVE.search(page.text) for page in pages):
        for page in pages:
            page.tables = [page.rated] if page.rated else []
    text = " ".join(page.text for page in pages)
    for page in pages if _FOR_GAS.search(text) and not _PUMP.search(text) else ():
        session.page = page.number
        if page.tables:
            session.leave_out("its tables: the document is about blowers or compressors")
        page.tables = []
    places = [(page.number, *each) for page in pages for each in enumerate(page.tables, 1)]
    captions = captions_of([grid for _, _, grid in places], session.file)
    tables = []
    for (number, index, grid), caption in zip(places, captions, strict=True):
        sheet = Sheet(session.file, f"page {number}, table {index}", caption.rows, page=number)
        facts = caption.facts | ({"model": caption.model} if caption.model else {})
        pumps = printed_pumps(sheet, facts, session.mapping, recognised=grid.recognised)
        tables.append(PrintedTable(sheet, facts, grid.recognised, pumps))
    printed = [row for table in tables for row in table.pumps]
    name_by_rows([(chart.page, pump) for chart in charts for pump in chart.pumps], printed)
    recognised = {page.number for page in pages if page.recognised}
    for chart in charts:
        _compare(chart, printed, recognised=chart.page in recognised)
    return tables


def _compare(chart: ChartReading, printed: list[PrintedPump], *, recognised: bool) -> None:
    """A curve that was followed in a picture gives way to a row of its name that disagrees.

    So does one that no row is for, where the rows on its page bear out most of the others.
    """
    strays = []
    for pump in list(chart.pumps):
        own = [row for row in printed if is_same_model(row.model, pump.model) or not row.model]
        alone = sum(other.model == pump.model for other in chart.pumps) == 1
        if row := next((row for row in own if row.lies_on(pump)), None):
            if pump.head.at_angle:  # a table gives the power too
                pump.derived = "the table gives the figures for that angle"
            chart.borne_out.add(pump)
            chart.proofs.append(
                f"curve {pump.head.number} agrees with the table on page {row.page}"
            )
        elif recognised and alone and any(row.model and row.misses(pump) for row in own):
            _drop(pump, chart, "it disagrees with the printed table, which is used")
        elif recognised and not (own or pump.head.told):
            strays.append(pump)
    beside = [row for row in printed if row.page == chart.page]
    if len(chart.borne_out) > len(strays) and not all(_is_charted(row, [chart]) for row in beside):
        for pump in strays:
            _drop(pump, chart, "no row of the table on its page has its name or its figures")


def _drop(pump: Pump, chart: ChartReading, reason: str) -> None:
    chart.pumps.remove(pump)
    pump.head.dropped = reason


def add_table(
    table: PrintedTable, pages: list[PageFindings], charts: list[ChartReading], session: Session
) -> None:
    sheet, page = table.sheet, next(each for each in pages if each.number == table.sheet.page)
    which = sheet.name.partition(", ")[2]
    charted = [row for row in table.pumps if _is_charted(row, charts)]
    repeats = _other_supplies(table, charted)
    for row, first in repeats.items():
        session.leave_out(f"{which}: {row.model}, which is {first.model} for another supply")
    again = (
        len(charted) + len(repeats) == len(table.pumps)
        if table.pumps
        else _seems_charted(table, charts)
    )
    if again or charted:  # its limits hold for the charted pumps too
        session.extraction.statements += filter(bounds_of, statements_of(sheet))
    if again:
        session.leave_out(f"{which}: its curves are read from a chart")
        return
    if charted:
        session.leave_out(f"{which}: the rows of the pumps that are read from a chart")
    if charted or repeats:
        sheet = replace(sheet, rows=_without(sheet.rows, [*charted, *repeats], table.pumps))
    printed = Printed()
    for other in pages:
        if other is page or not (other.tables or charts):
            printed.add(other.printed)
    for chart in page.charts:
        printed.add(chart.printed)
    if page.printed.figures["speed"]:
        printed.figures["speed"] = page.printed.figures["speed"]
    facts = facts_of(printed, OF_A_FAMILY, session) | table.facts
    heading = table.facts.get("model", "")
    session.extraction.tables.append(
        FoundTable(sheet, None, facts, [], heading, recognised=table.recognised)
    )


def _is_charted(row: PrintedPump, charts: list[ChartReading]) -> bool:
    """Points with no name are those of the chart on their page, or of a curve that they lie on."""
    return any(
        _is_same_pump(row, pump) if row.model else chart.page == row.page or row.lies_on(pump)
        for chart in charts
        for pump in chart.pumps
    )


def _is_same_pump(row: PrintedPump, pump: Pump) -> bool:
    """A name that goes on with letters, as AB 15X does from AB 15, needs the same curve too."""
    goes_on = re.match(rf"{re.escape(pump.model)}[^\W\d]", row.model)
    return is_same_model(row.model, pump.model) and not (goes_on and row.misses(pump))


def _other_supplies(
    table: PrintedTable, charted: list[PrintedPump]
) -> dict[PrintedPump, PrintedPump]:
    """Beside a column of voltages, rows that repeat a curve are order codes of one pump."""
    first = min((min(row.row_numbers) for row in table.pumps), default=1)
    if not any(names_voltage(row) for row in table.sheet.rows[: first - 1]):
        return {}
    repeats: dict[PrintedPump, PrintedPump] = {}
    for one, other in pairwise(table.pumps):
        if other not in charted and other.repeats(one):
            repeats[other] = repeats.get(one, one)
    return repeats


def _seems_charted(table: PrintedTable, charts: list[ChartReading]) -> bool:
    """A table that cannot be read is not worth a question if it names the charts' pumps."""
    texts = {table.facts.get("model", ""), *(str(c) for row in table.sheet.rows for c in row[:2])}
    models = {pump.model for chart in charts for pump in chart.pumps}
    return any(is_same_model(text, model) for text in texts for model in models)


def _without(
    rows: list[list[Cell]], unwanted: list[PrintedPump], pumps: list[PrintedPump]
) -> list[list[Cell]]:
    """Drop the rows of some pumps, but hand on a label such as `H (m)`."""
    needed = {number for pump in pumps if pump not in unwanted for number in pump.row_numbers}
    dropped = {number for pump in unwanted for number in pump.row_numbers}
    names = {pump.model for pump in unwanted}
    kept: list[list[Cell]] = []
    labels: dict[int, Cell] = {}
    for number, row in enumerate(rows, 1):
        if number in dropped and number not in needed:
            labels |= {i: cell for i, cell in enumerate(row) if wording_of(str(cell)).meaning}
            continue
        if number in dropped:  # it names the pumps of all columns
            row = ["" if cell in names else cell for cell in row]
        kept.append([cell or labels.get(index, "") for index, cell in enumerate(row)])
        labels = {}
    return kept
