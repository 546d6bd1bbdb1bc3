"""Turn the tracings of a file into tidy tables."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from selector.errors import InputError, Problem
from selector.files import fingerprint
from selector.importers.model import FoundTable
from selector.importers.pages.kinds import is_pdf
from selector.importers.tracing.marks import Tracing
from selector.tables.cells import Cell, Sheet, tidy


def traced_tables(content: bytes, name: str, tracings: Sequence[Tracing]) -> list[FoundTable]:
    """The table of each chart traced in this file."""
    mark = fingerprint(content) if tracings else ""
    own = [tracing for tracing in tracings if tracing.fingerprint == mark]
    if not own and any(tracing.file == PurePath(name).name for tracing in tracings):
        cause = "has changed since its curves were traced; trace them again on the web page"
        raise InputError(Problem(name, "", cause))
    tables = []
    for number, tracing in enumerate(own, 1):
        page = tracing.page if is_pdf(content) else 0
        parts = [f"page {page}"] * bool(page) + [f"chart {number}"] * (len(own) > 1)
        sheet = replace(_sheet(tracing, name, ", ".join(parts)), page=page)
        tables.append(FoundTable(sheet, FoundTable.points(sheet, "traced on a picture")))
    return tables


def _sheet(tracing: Tracing, file: str, name: str) -> Sheet:
    across = tracing.horizontal
    scales = {scale.quantity: scale for scale in tracing.vertical}
    records: list[dict[str, Cell]] = []
    for curve in tracing.curves:
        named = {key: tidy(text) for key, text in curve.naming.items()}
        scale = scales[curve.quantity]
        records += [
            {**named, across.heading: across.value_at(x), scale.heading: scale.value_at(y)}
            for x, y in sorted(curve.points)
        ]
        records += [
            {**named, across.heading: across.value_at(x), "efficiency [%]": percent}
            for x, _, percent in sorted(curve.efficiencies)
        ]
    header = list(dict.fromkeys(key for record in records for key in record))
    rows = [[record.get(key, "") for key in header] for record in records]
    return Sheet(file, name, [[*header], *rows], point_is_decimal=True)
