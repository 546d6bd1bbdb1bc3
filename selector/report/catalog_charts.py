"""Draw a catalog as it was read, so that a person can compare it with the maker's sheets."""

import math
from collections import defaultdict
from collections.abc import Sequence
from html import escape

import numpy as np

from selector.catalog.columns import kind_of
from selector.catalog.grouping import each
from selector.catalog.store import Finding, Store
from selector.display import Display
from selector.errors import printable
from selector.report.charts.collage import Tile, as_png, as_svg
from selector.report.charts.coverage import COLOURS, coverage_chart, points_of
from selector.report.charts.drawing import Box, Drawing, Stroke
from selector.report.charts.plot import Plot, Scale

MOST_ON_PAGE = 100  # pumps whose curves are drawn; those with findings come first
MOST_IN_PICTURE = 12

_QUANTITIES = {
    "head": "Head",
    "flow": "Flow",
    "efficiency": "Efficiency",
    "power": "Shaft power",
    "input_power": "Input power",
    "npshr": "NPSH required",
    "air_flow": "Air flow",
}
_WIDTH, _COVERAGE_HEIGHT, _TITLE_HEIGHT, _PANEL_HEIGHT = 1200, 600, 36, 240
_PANELS_ACROSS = 4
_PANEL_WIDTH = _WIDTH / _PANELS_ACROSS
_MOST_LABELLED = 10  # curves of one pump
_MANY_POINTS = 30  # A curve with more gets small dots.
_POINTS_BETWEEN = 40
_PAGE = """<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>Catalog curves</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body {{ font: 15px/1.4 system-ui, sans-serif; max-width: 76rem; margin: auto; padding: 1rem }}
svg {{ display: block; width: 100% }} section {{ break-inside: avoid; border-top: 1px solid #ccc }}
.panels {{ display: grid; grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr)) }}
.error b {{ color: #b00020 }} .warning b {{ color: #8a5a00 }}
</style></head><body><h1>Catalog curves</h1>
<p>Dots are the catalog's points, and lines are what selection reads between them. Whatever an error
has set aside is not drawn. {count}</p>
{body}
</body></html>
"""


def draw_catalog(
    store: Store, findings: Sequence[Finding], display: Display, suffix: str
) -> tuple[bytes, int]:
    """Return the content of an .html, .svg or .png file, and how many pumps' curves it has."""
    found: dict[int, list[Finding]] = defaultdict(list)
    for finding in findings:
        found[finding.pump].append(finding)
    with_curves = np.unique(store.curves["pump"]).tolist()
    most = MOST_ON_PAGE if suffix == ".html" else MOST_IN_PICTURE
    drawn = sorted(sorted(with_curves, key=lambda pump: pump not in found)[:most])
    if suffix == ".html":
        return _page(store, found, display, drawn, len(with_curves)).encode(), len(drawn)
    tiles = _tiles(store, display, drawn)
    return as_svg(tiles) if suffix == ".svg" else as_png(tiles), len(drawn)


def _tiles(store: Store, display: Display, drawn: list[int]) -> list[Tile]:
    coverage = coverage_chart(store, display, _WIDTH, _COVERAGE_HEIGHT)
    tiles = [Tile(coverage, Box(0, 0, _WIDTH, _COVERAGE_HEIGHT))]
    for pump in drawn:
        title, top = _title(store, pump, display), tiles[-1].box.bottom
        heading = Drawing(title, _TITLE_HEIGHT, _WIDTH)
        heading.text(10, _TITLE_HEIGHT - 12, title, size=13, bold=True)
        tiles.append(Tile(heading.svg(), Box(0, top, _WIDTH, top + _TITLE_HEIGHT)))
        for number, panel in enumerate(_panels(store, pump, display)):
            row, column = divmod(number, _PANELS_ACROSS)
            x, y = column * _PANEL_WIDTH, top + _TITLE_HEIGHT + row * _PANEL_HEIGHT
            tiles.append(Tile(panel, Box(x, y, x + _PANEL_WIDTH, y + _PANEL_HEIGHT)))
    return tiles


def _page(
    store: Store, found: dict[int, list[Finding]], display: Display, drawn: list[int], total: int
) -> str:
    sections: list[str] = [coverage_chart(store, display, _WIDTH, _COVERAGE_HEIGHT)]
    for pump in sorted({*drawn, *found}):
        parts = [f"<h2>{escape(_title(store, pump, display))}</h2>"]
        parts += [
            f'<p class="{f.severity}"><b>{f.severity.capitalize()}:</b> '
            f"{escape(printable(f.message))}</p>"
            for f in found.get(pump, [])
        ]
        if pump in drawn:
            parts.append(f'<div class="panels">{"".join(_panels(store, pump, display))}</div>')
        sections.append(f"<section>{''.join(parts)}</section>")
    count = f"Of {total:,} pumps with curves, {len(drawn)} are drawn." if total > len(drawn) else ""
    return _PAGE.format(count=count, body="\n".join(sections))


def _title(store: Store, pump: int, display: Display) -> str:
    row = store.pumps.iloc[pump]
    parts = [f"{row['maker']} {row['model']}".strip()[:80]]
    parts += [
        display.format(row[n], n, 4) for n in ("speed", "frequency") if not math.isnan(row[n])
    ]
    parts += [f"{row['stages']:g} stages"] if row["stages"] > 1 else []
    return printable(", ".join(parts))


def _panels(store: Store, pump: int, display: Display) -> list[str]:
    """A drawing for each quantity of a pump. The first one names the curves."""
    curves = list(each(store.curves["pump"].to_numpy() == pump))
    against = "pressure" if store.series["flow"].present[curves].any() else "flow"
    points = {
        name: {c: points_of(store, name, c) for c in curves if store.series[name].present[c]}
        for name in _QUANTITIES
    }
    along = [xs for own in points.values() for xs, _ in own.values()]
    panels: list[str] = []
    for name, own in points.items():
        if not own:
            continue
        title = f"{_QUANTITIES[name]} of {_title(store, pump, display)}"
        drawing = Drawing(title, _PANEL_HEIGHT, _PANEL_WIDTH)
        x = Scale.over(display, against, against.capitalize(), along)
        y = Scale.over(display, kind_of(name), _QUANTITIES[name], [ys for _, ys in own.values()])
        plot = Plot(drawing, 22, _PANEL_HEIGHT - 36, x, y)
        plot.axes()
        for curve, (xs, ys) in own.items():
            colour = COLOURS[(curve - curves[0]) % len(COLOURS)]
            fine = np.union1d(np.linspace(xs[0], xs[-1], _POINTS_BETWEEN), xs)
            line = store.series[name].take(np.full(len(fine), curve)).at(fine)
            named = not panels and len(own) <= _MOST_LABELLED
            label = _label(store, curve, against, display) if named else ""
            plot.curve(fine, line, Stroke(colour, 1.2), label)
            radius = 1.5 if len(xs) < _MANY_POINTS else 0.6
            for at in zip(*plot.place(xs, ys), strict=True):
                drawing.dot(at[0], at[1], radius, colour, Stroke(colour))
        plot.finish()
        panels.append(drawing.svg())
    return panels


def _label(store: Store, curve: int, against: str, display: Display) -> str:
    keys = ("speed", "viscosity") if against == "pressure" else ("impeller",)
    values = [(store.curves[key].iloc[curve], kind_of(key)) for key in keys]
    return ", ".join(display.format(v, kind, 4) for v, kind in values if not math.isnan(v))
