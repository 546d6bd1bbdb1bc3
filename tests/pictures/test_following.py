"""Curves are traced on pictures that are drawn here, and held against the formulas behind them."""

import numpy as np
import pytest

from selector.importers.pages.picture_file import open_picture
from selector.importers.tracing.following import between, follow
from selector.importers.tracing.ink import Paper, snapped
from tests.drawn_charts import KNOWN, Chart, Style

COLOURS = ("#14508c", "#14508c", "#2b7a4b", "#c0392b")
STYLES = {
    "thin black on a black grid": Style(
        line={"linewidth": 0.9}, grid={"color": "black", "linewidth": 0.8}
    ),
    "coloured, in a rough JPEG": Style(colours=COLOURS, saved={"format": "JPEG", "quality": 45}),
    "dashed on a dotted grid": Style(
        line={"linewidth": 1.6, "linestyle": "--"}, grid={"color": "0.2", "linestyle": ":"}
    ),
    "cluttered": Style(clutter=True),
    "crooked scan": Style(size=(1260, 868), scanned=True, slant=1.3, paper="#f3eedd"),
    "light on dark": Style(
        colours=("w", "w", "yellow", "cyan"), paper="#182030", grid={"color": "0.35"}
    ),
    "spreadsheet with markers": Style(
        colours=COLOURS, corners=16, line={"linewidth": 2.2, "marker": "s", "markersize": 6}
    ),
    "small and jagged": Style(size=(450, 310), line={"linewidth": 2, "antialiased": False}),
    "logarithmic flow": Style(logarithmic=True),
    "pale on a dark grid": Style(
        colours=("#f0a030",) * 2 + ("#70b0e0",) * 2, grid={"color": "0.15", "linewidth": 1}
    ),
}


def opened(style):
    """The chart, its picture, and how far straightening has moved it."""
    chart = Chart(style)
    image = open_picture(chart.content(), "chart").image
    return chart, Paper.of(image), (np.array(image.size) - style.size) / 2


def traced(chart, paper, shift, *clicks):
    first = 10 if chart.style.logarithmic else 0
    ticks = (chart.x(first) + shift[0], chart.x(100) + shift[0])
    points = follow(paper, [click + shift for click in clicks], ticks, None if first else ticks[0])
    return np.reshape(points, (-1, 2)) - shift


@pytest.mark.parametrize("style", STYLES)
def test_one_click_gives_the_whole_curve(style):
    chart, paper, shift = opened(STYLES[style])
    width, height = chart.style.size
    for name in ("small", "efficiency"):  # they cross, and the first ends inside the grid
        last = KNOWN[name][1]
        x, y = traced(chart, paper, shift, np.add(chart.on(name, 17), (1, -2))).T
        first = 10 if chart.style.logarithmic else 0
        assert [x[0], x[-1]] == pytest.approx(chart.x(np.array([first, last])), abs=width / 100), (
            name
        )
        true_x, true_y = chart.on(name, np.linspace(first + 2, last - 2, 40))
        assert between(x, y, true_x) == pytest.approx(true_y, abs=max(1.5, height / 350)), name


def test_a_click_on_bare_paper_or_on_a_letter_gives_nothing():
    chart, paper, shift = opened(Style(grid={}))
    assert not traced(chart, paper, shift, np.array([chart.x(20), chart.y("head", 57)])).size
    assert not traced(chart, paper, shift, np.array([chart.x(50), chart.y("head", -4.5)])).size


def test_a_second_click_carries_a_curve_past_a_wide_gap():
    chart, paper, shift = opened(Style())
    paper.darkness[:, round(chart.x(30)) : round(chart.x(55))] = 0
    first, second = np.array(chart.on("large", 17)), np.array(chart.on("large", 80))
    assert traced(chart, paper, shift, first)[-1, 0] == pytest.approx(chart.x(30), abs=4)
    x, y = traced(chart, paper, shift, first, second).T
    true_x, true_y = chart.on("large", np.arange(1, 90))
    assert between(x, y, true_x) == pytest.approx(true_y, abs=1.5)


def test_a_rough_click_lands_on_its_tick():
    chart, paper, _ = opened(Style(grid={}))
    x = snapped(paper, chart.x(40) + 4, chart.y("head", 0) + 2, 6, upright=True)
    y = snapped(paper, chart.x(0) - 2, chart.y("head", 30) - 4, 6, upright=False)
    assert (x, y) == pytest.approx((chart.x(40), chart.y("head", 30)), abs=1)
