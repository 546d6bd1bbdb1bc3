"""Turn the tracings of a file into tidy tables."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from selector.errors import InputError, Problem
from selector.files import fingerprint
from selector.importers.model import FoundTable
from selector.importers.tracing.marks import Scale, Tracing
from selector.tables.cells import Cell, Sheet, tidy
from selector.vocabulary.units import unit_size


def tracings_in(content: bytes, name: str, tracings: Sequence[Tracing]) -> list[Tracing]:
    """Those that were made on this file."""
    mark = fingerprint(content) if tracings else ""
    own = [tracing for tracing in tracings if tracing.fingerprint == mark]
    if not own and any(tracing.file == PurePath(name).name for tracing in tracings):
        cause = "has changed since its curves were traced; trace them again on the web page"
        raise InputError(Problem(name, "", cause))
    return own


def traced_tables(tracings: Sequence[Tracing], name: str, *, paged: bool) -> list[FoundTable]:
    """The table of each traced chart."""
    tables = []
    for number, tracing in enumerate(tracings, 1):
        page = tracing.page if paged else 0
        beside = tracing.scope == "chart"  # the charts that are read have numbers too
        which = f"{'tracing' if beside else 'chart'} {number}"
        parts = [f"page {page}"] * paged + [which] * (beside or len(tracings) > 1)
        sheet = replace(_sheet(tracing, name, ", ".join(parts)), page=page)
        tables.append(FoundTable(sheet, FoundTable.points(sheet, "traced on a picture")))
    return tables


def _sheet(tracing: Tracing, file: str, name: str) -> Sheet:
    records: list[dict[str, Cell]] = []
    units = {tracing.horizontal.quantity: tracing.horizontal}

    def figure(scale: Scale, place: float, factor: float = 1) -> dict[str, Cell]:
        """A quantity has one column, in the unit of its first scale."""
        first, value = units.setdefault(scale.quantity, scale), scale.value_at(place) * factor
        if first.unit != scale.unit:
            value *= unit_size(scale.unit) / unit_size(first.unit)
        return {first.heading: float(f"{value:.5g}")}

    for curve in tracing.curves:
        named = {key: tidy(text) for key, text in curve.naming.items()}
        scale = tracing.scale_of(curve)
        across = scale.against or tracing.horizontal
        if curve.least_flow is not None:
            least = float(f"{across.value_at(curve.least_flow):.3g}")
            named["min_flow"] = f"{least:g} {across.unit}"
        records += [
            named | figure(across, x) | figure(scale, y, curve.factor)
            for x, y in sorted(curve.points)
        ]
        records += [
            named | figure(across, x) | {"efficiency [%]": percent}
            for x, _, percent in sorted(curve.efficiencies)
        ]
    header = list(dict.fromkeys(key for record in records for key in record))
    rows = [[record.get(key, "") for key in header] for record in records]
    return Sheet(file, name, [[*header], *rows], point_is_decimal=True)
