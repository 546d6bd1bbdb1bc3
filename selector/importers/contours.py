"""Turn efficiency contours into an efficiency curve for each impeller."""

import numpy as np

from selector.catalog.grouping import each, group, marked
from selector.catalog.rows import Rows
from selector.hydraulics.roots import Array

ON_CONTOUR = "on_contour"  # a column of the rows, while they are imported

# In parts of the chart's width and height.
_LONGEST_STROKE = 0.3  # a longer gap parts two branches of a contour
_TOUCHING = 0.012  # a contour that ends this near a curve meets it
_SAME_PLACE = 0.04
# The best point lies midway inside the highest contour. This marks it, and claims no more.
_CREST = 1e-4
_MOST_POINTS = 2_000  # of one contour


def resolve_contours(rows: Rows) -> tuple[Rows, list[str]]:
    """Replace the points of contours by the points at which they cross the head curves."""
    flow, head, efficiency, impeller = map(rows.number, ("flow", "head", "efficiency", "impeller"))
    told = rows.numbers.pop(ON_CONTOUR, np.zeros(len(rows))) == 1
    keys = (rows.number(name) for name in ("speed", "stages"))
    has_head = ~np.isnan(flow + head)
    both = has_head & ~np.isnan(efficiency)
    # A file that has both contours and head curves keeps them from another offer's.
    files, count = group(rows.text("document").codes, rows.text("model").codes)
    level = both & (told | np.isnan(impeller))
    whole = marked(files[level], count) & marked(files[has_head & ~level], count)
    offer = np.where(whole[files], files, -1)
    chart, count = group(rows.text("model").codes, rows.text("maker").codes, offer, *keys)
    sized = marked(chart[has_head & ~np.isnan(impeller)], count)[chart]
    drawn = marked(chart[has_head & ~(both & told)], count)[chart]
    contour = both & ((told & drawn) | (np.isnan(impeller) & sized))
    if not contour.any():
        return rows, []
    sources, flows, levels, notes = [], [], [], []
    loose = contour & np.isnan(impeller)
    for own in (chart == index for index in np.unique(chart[loose])):
        on_curves = np.flatnonzero(own & has_head & ~contour)
        points = np.column_stack([flow, head, efficiency])[own & loose]
        size = np.abs([flow[on_curves], head[on_curves]]).max(axis=1) + 1e-12
        curves, number = group(np.zeros(len(on_curves), int), impeller[on_curves])
        crossed = 0
        for curve in (on_curves[curves == index] for index in range(number)):
            curve = curve[np.argsort(flow[curve])]
            found = _along(flow[curve] / size[0], head[curve] / size[1], points / [*size, 1])
            crossed += bool(found)
            sources += [curve[0]] * len(found)
            flows += [x * size[0] for x, _ in found]
            levels += [level for _, level in found]
        notes.append(
            f"{rows.text('model')[on_curves[0]]}: efficiency is taken where its contours cross "
            f"the head curves ({crossed} of {number} curves)"
        )
    # A point that names its impeller is already a crossing; its head is only roughly on the curve.
    rows.numbers["head"] = np.where(contour, np.nan, head)
    added = _copies(rows, np.array(sources, dtype=int))
    added.numbers.update(
        flow=np.array(flows, dtype=float), efficiency=np.array(levels, dtype=float)
    )
    return Rows.join([rows.take(~loose), added]), notes


def _copies(rows: Rows, positions: Array) -> Rows:
    keys = [name for name in ("speed", "stages", "frequency", "impeller") if name in rows.numbers]
    return Rows(
        rows.row_numbers[positions],
        {name: rows.numbers[name][positions] for name in keys},
        {name: values[positions] for name, values in rows.texts.items()},
    )


def _along(flow: Array, head: Array, points: Array) -> list[tuple[float, float]]:
    """The (flow, efficiency) at which contours cross a curve, falling away from the best."""
    kept: list[tuple[float, float]] = []
    for level in np.unique(points[:, 2])[::-1]:
        contour = points[points[:, 2] == level, :2]
        crossings = _crossings(flow, head, contour[:: len(contour) // _MOST_POINTS + 1])
        if not crossings:
            continue
        left, right = min(crossings), max(crossings)
        if not kept:
            kept = [((left + right) / 2, level)]
            if right - left > _SAME_PLACE:
                kept = [(left, level), (kept[0][0], level + _CREST), (right, level)]
            continue
        if left < kept[0][0]:
            kept.insert(0, (left, level))
        if right > kept[-1][0]:
            kept.append((right, level))
    return kept


def _crossings(flow: Array, head: Array, contour: Array) -> list[float]:
    x = contour[:, 0]
    above = contour[:, 1] - np.interp(x, flow, head)
    found = []
    for first, second in _strokes(contour):
        if above[first] * above[second] < 0:
            share = above[first] / (above[first] - above[second])
            found.append(float(x[first] + share * (x[second] - x[first])))
    touching = each(np.abs(above) < _TOUCHING)
    for index in sorted(touching, key=lambda index: abs(above[index])):
        if all(abs(x[index] - other) > _SAME_PLACE for other in found):
            found.append(float(x[index]))
    return [place for place in found if flow[0] <= place <= flow[-1]]


def _strokes(points: Array) -> list[tuple[int, int]]:
    """Join a contour's points, which come in any order, by the shortest lines (Prim's tree)."""
    distance = np.full(len(points), np.inf)
    nearest, joined = np.zeros(len(points), int), np.zeros(len(points), bool)
    strokes, latest = [], 0
    for _ in range(len(points) - 1):
        joined[latest] = True
        lengths = np.hypot(*(points - points[latest]).T)
        nearest[lengths < distance] = latest
        distance = np.where(joined, np.inf, np.minimum(distance, lengths))
        latest = int(distance.argmin())
        if distance[latest] < _LONGEST_STROKE:
            strokes.append((int(nearest[latest]), latest))
    return strokes
