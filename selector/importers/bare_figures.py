"""Lay out pasted figures that have no headings, and tell by their run what each column is."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

from selector.units import GRAVITY, TEST_WATER_DENSITY, UnitError, parse_number
from selector.vocabulary.units import unit_size

Cells = list[list[str]]
Figures = list[float | None]

_MOST_COLUMNS = 8
_LONGEST_POINT = 5  # figures; a longer line is one quantity
_BEST_EFFICIENCY = 20, 95  # percent
_BALANCE = 0.06  # by which a power may differ from what flow, head and efficiency give
_USUAL_UNITS = (
    *((flow, "m", power) for flow in ("m3/h", "L/s", "L/min") for power in ("kW", "hp", "W")),
    ("gpm", "ft", "hp"),
    ("gpm", "ft", "kW"),
)


@dataclass
class Layout:
    """One way to read the figures. A column whose quantity is blank is for the user to name."""

    name: str
    rows: Cells
    columns: list[str] = field(default_factory=list)
    doubt: str = ""


def layouts_of(lines: list[str]) -> list[Layout]:
    """The ways in which the lines can be read, the likeliest first."""
    layouts = []
    for rows, doubt in _partings(lines):
        width = max(map(len, rows))
        if any(len(row) < width for row in rows) and not any("\t" in line for line in lines):
            doubt += " Some lines have fewer figures than others: see that each is in its column."
        rows = [row + [""] * (width - len(row)) for row in rows]
        if width == 1:
            layouts.append(Layout("as one column", rows, doubt=doubt))
            continue
        down = Layout("with a point in each line", rows, doubt=doubt.strip())
        turned = [list(row) for row in zip(*rows, strict=True)]
        across = Layout("with a quantity in each line", turned, doubt=doubt.strip())
        both = [across, down] if _runs_across(rows, turned) else [down, across]
        layouts += [both[0]] + [each for each in both[1:] if len(each.rows[0]) <= _MOST_COLUMNS]
    for layout in layouts:
        layout.columns = _quantities(layout.rows)
    return layouts


def _partings(lines: list[str]) -> list[tuple[Cells, str]]:
    """The cells of the lines. A comma may part two figures or be a decimal mark."""
    text = "\n".join(line.strip() for line in lines)
    if mark := next((mark for mark in "\t;|" if any(mark in line for line in lines)), None):
        inner = (line if mark == "\t" else line.strip().removesuffix(mark) for line in lines)
        rows = [line.removeprefix("|").split(mark) for line in inner]
        return [([[cell.strip() for cell in row] for row in rows], "")]
    several = re.search(r"\d,\d+,\d|\.\d+,\d|,,", text)
    if "," not in text or (" " in text and not several):
        return [([re.split(r",?\s+", line.strip().rstrip(",")) for line in lines], "")]
    rows = [re.split(r"\s*,\s*|\s+", line.strip().rstrip(",")) for line in lines]
    parted = rows, "Each comma was taken to part two figures."
    if several or "." in text:
        return [parted]
    whole = [[line.strip()] for line in lines], "Each comma was taken as part of its figure."
    return [parted, whole] if _is_curve(rows) else [whole, parted]


def _figures(rows: Cells, column: int) -> Figures:
    def figure(row: list[str]) -> float | None:
        with suppress(UnitError, IndexError):
            return parse_number(re.sub(r"(?<=\d)[, ](?=\d{3}\b)", "", row[column]))
        return None

    return [figure(row) for row in rows]


def _is_curve(rows: Cells) -> bool:
    """Whether the first column runs one way and the second, after any hump, the other."""
    pairs = zip(_figures(rows, 0), _figures(rows, 1), strict=True)
    points = [(flow, head) for flow, head in pairs if flow is not None and head is not None]
    if len(points) < 2 or len(rows[0]) > _MOST_COLUMNS:
        return False
    if points[0][0] > points[-1][0]:
        points.reverse()
    heads = [head for _, head in points]
    rising = all(one[0] < other[0] for one, other in pairwise(points))
    falling = all(one >= other for one, other in pairwise(heads[heads.index(max(heads)) :]))
    return rising and falling and heads[-1] < heads[0]


def _runs_across(rows: Cells, turned: Cells) -> bool:
    if len(rows) == 1:
        figures = [each for each in _figures(turned, 0) if each is not None]
        from_shut_off = len(figures) > 2 and figures[0] == 0 and figures == sorted(figures)
        return from_shut_off or len(turned) > _LONGEST_POINT
    if _is_curve(rows) != _is_curve(turned):
        return _is_curve(turned)
    # A curve has more points than quantities, and few have only two.
    return len(turned) > len(rows) and (len(turned) > _LONGEST_POINT or _is_curve(turned))


def _quantities(rows: Cells) -> list[str]:
    """Flow and head come first. Power is told from NPSH only where it balances an efficiency."""
    columns = [_figures(rows, column) for column in range(len(rows[0]))]
    if len(columns) < 2:
        return []
    flows, heads, rest = columns[0], columns[1], range(2, len(columns))
    names = ["flow", "head", *("" for _ in rest)]
    shares = [column for column in rest if _may_be_efficiency(flows, columns[column])]
    balanced = [
        (share, power)
        for share in shares
        for power in rest
        if power != share and _balances(flows, heads, columns[share], columns[power])
    ]
    if balanced:
        names[balanced[0][0]], names[balanced[0][1]] = "efficiency", "power"
    elif len(shares) == 1:
        names[shares[0]] = "efficiency"
    if "efficiency" in names and names.count("") == 1:
        names[names.index("")] = "npshr"
    return names


def _may_be_efficiency(flows: Figures, figures: Figures) -> bool:
    given = [each for each in figures if each is not None]
    at_shut_off = [each for flow, each in zip(flows, figures, strict=True) if flow == 0 and each]
    least, most = _BEST_EFFICIENCY
    return bool(given) and least <= max(given) <= most and not at_shut_off


def _balances(flows: Figures, heads: Figures, shares: Figures, powers: Figures) -> bool:
    ratios = [
        TEST_WATER_DENSITY * GRAVITY * flow * head / (share / 100 * power)
        for flow, head, share, power in zip(flows, heads, shares, powers, strict=True)
        if flow and head and share and power
    ]
    sizes = (
        unit_size(flow) * unit_size(head) / unit_size(power) for flow, head, power in _USUAL_UNITS
    )
    return bool(ratios) and any(
        all(abs(ratio * size - 1) < _BALANCE for ratio in ratios) for size in sizes
    )
