"""A pump whose curves are formulas, in m3/h, m and kW, and a check of what is read against them."""

import csv
import io

import numpy as np

import selector
from selector.importers import ImportMapping, import_catalog
from selector.importers.documents.reader import read_document
from selector.units import parse_unit
from tests.sheets.drawing import Canvas, Plot, pdf_of

RULES = selector.load_rules().for_catalogs
FLOWS = range(0, 121, 20)
LAST = 100


def head(flow):
    return 40 - 0.002 * flow**2


def power(flow):
    return 4 + 0.055 * flow - 0.00012 * flow**2


def efficiency(flow):
    return 100 * flow * head(flow) / 367.76 / power(flow)  # 3.6e6 / (998.2 x 9.80665)


def npshr(flow):
    return 1.5 + 0.0004 * flow**2


def trimmed(function, ratio, exponent):
    """By the affinity laws."""
    return lambda flow: function(flow / ratio) * ratio**exponent


def titled(title="AB 50-160", **page):
    canvas = Canvas(**page)
    canvas.text(60, canvas.size[1] - 40, title, 14)
    return canvas


def head_plot(canvas, box=(110, 470, 480, 720), **style):
    plot = Plot(canvas, box, FLOWS, **style)
    return plot, plot.upright(range(0, 51, 10), "H [m]")


def read(*pages, units=None, columns=None, given=None, series_name=""):
    mapping = ImportMapping(
        units=units or {}, columns=columns or {}, set=given or {}, series_name=series_name
    )
    return read_document(pdf_of(*pages), "sheet.pdf", mapping, RULES.parameters)


def imported(*pages, **mapping):
    mapping = ImportMapping(**{"set": {"type": "end_suction"}, **mapping})
    content = pages[0] if isinstance(pages[0], bytes) else pdf_of(*pages)
    return import_catalog([(content, "sheet.pdf")], RULES, mapping)


_USUAL = {"m3/h": "flow", "m": "head", "kW": "power", "%": "fraction"}


def _factor(unit):
    if unit in ("bar", "psi", "kPa"):
        return parse_unit(unit, "pressure").scale / (998.2 * 9.80665)
    found = parse_unit(unit, *_USUAL.values())
    return found.scale / next(parse_unit(u, k).scale for u, k in _USUAL.items() if k == found.kind)


def pumps_in(reading):
    """By model and impeller: each column's text, and each curve as rows of flows and values."""
    assert not reading.questions, [str(question.problem) for question in reading.questions]
    pumps = {}
    for table in (each for each in reading.tables if each.reshaped):
        header, *rows = table.sheet.rows
        for row in rows:
            cells = {name: cell for name, cell in zip(header, row, strict=True) if cell != ""}
            pump = pumps.setdefault(f"{cells['model']} {cells.get('impeller', '')}".strip(), {})
            for heading, cell in cells.items():
                name, _, unit = heading.rstrip("]").partition(" [")
                if name == "flow":
                    flow = cell * _factor(unit)
                elif unit:
                    pump.setdefault(name, []).append((flow, cell * _factor(unit)))
                else:
                    pump[name] = cell
    return pumps


def assert_curves(pump, last=LAST, **functions):
    """The pump has just these curves, each within 1 % of its greatest value, out to its end."""
    assert {name for name, value in pump.items() if isinstance(value, list)} == set(functions)
    for name, function in functions.items():
        flows, values = np.array(pump[name]).T
        assert abs(values - function(flows)).max() < 0.01 * values.max(), name
        assert flows[0] < 0.35 * last and abs(flows[-1] / last - 1) < 0.015, name


def columns_in(*pages, **mapping):
    """By model: what the first row of the written catalog holds, each figure with its unit."""
    rows = csv.DictReader(io.StringIO(imported(*pages, **mapping).tidy().decode("utf-8-sig")))
    models = {}
    for row in rows:
        named = ((*heading.rstrip("]").partition(" ["), cell) for heading, cell in row.items())
        cells = {name: f"{cell} {unit}".strip() for name, _, unit, cell in named if cell}
        models.setdefault(row["model"], cells)
    return models
