"""Give each head curve the label that is meant for it."""

import re
from dataclasses import replace

import numpy as np

from selector.importers.charts.curves import Curve
from selector.importers.charts.label_proofs import believed, without_stray_letters
from selector.importers.charts.labels import (
    Label,
    attached,
    distance,
    is_nearer_another,
    label_of,
)
from selector.importers.charts.strokes import Stroke
from selector.importers.pages.lettering import Text
from selector.importers.tolerances.curves import Contours
from selector.importers.tolerances.labels import Labels, Legends


def label_heads(
    heads: list[Curve],
    labels: list[Label],
    phrases: list[Text],
    lines: list[Stroke],
    recognised: bool = False,
) -> None:
    """Give the head curves labels of one sort: the sort that names most of them.

    `lines` are those that are left out, which may have labels of their own.
    """
    if any(curve.at_angle for curve in heads):
        return
    strokes = [curve.stroke for curve in heads]
    labels = [label for label in labels if label.meaning in ("", "head")]
    if recognised:
        labels = without_stray_letters(labels)
    speeds = any(label.figures.get("percent") == "100" for label in labels)
    numbers = [label for label in labels if label.number is not None]
    names = [label for label in labels if label.name and label.number is None]
    if len(names) > (2 if recognised else len(heads)) and len(heads) > 2:
        # The page's heading may stand near the top curve.
        usual = np.median([label.text.size for label in names])
        top = min(stroke.points[:, 1].min() for stroke in strokes)
        names = [e for e in names if e.text.size < Labels.HEADING * usual or e.text.box.y > top]
    motors = [label for label in labels if "motor_power" in label.figures]
    sorts = [
        [label for label in labels if "impeller" in label.figures],
        names,
        *(
            [label for label in labels if key in label.figures]
            for key in ("stages", "speed", "frequency", "viscosity", "voltage")
        ),
        [label for label in labels if "percent" in label.figures and speeds],
        [
            label for label in numbers if (label.number or 0) > Contours.HIGHEST
        ],  # too large for efficiencies
        numbers + names,
        *(
            [label for label in numbers if abs(label.text.size - size) < Labels.SAME_SIZE]
            for size in {round(n.text.size, 1) for n in numbers}
        ),
        motors if len(motors) >= len(heads) > 1 else [],  # else they are of lines of equal power
    ]

    def worth(found: dict[Stroke, Label]) -> int:
        texts = [label.text.text for label in found.values()]
        return sum(texts.count(text) == 1 for text in texts)

    best = max((attached(sort, strokes) for sort in sorts), key=worth)
    if 2 * len(best) < len(heads):  # so few may have strayed from other lines
        best = {s: e for s, e in best.items() if not is_nearer_another(e, [s], lines)}
    best = _with_names(best, names)
    if recognised:
        best = believed(best, strokes)
    for curve in heads:
        curve.label = best.get(curve.stroke)
    keyed = [_from_key(curve.label, phrases) for curve in heads]
    if all(keyed) and len(heads) > 1:
        for curve, label in zip(heads, keyed, strict=True):
            curve.label = label


def _with_names(sizes: dict[Stroke, Label], names: list[Label]) -> dict[Stroke, Label]:
    """Each curve may have two labels: one for its impeller, and one for its model."""
    if all(e.name for e in sizes.values()) or any(
        "impeller" not in e.figures for e in sizes.values()
    ):
        return sizes
    codes = [
        label
        for label in names
        if re.match(r"[^\W\d]{2}.*\d", label.name)
        if any(distance(label, stroke) < Labels.FARTHEST for stroke in sizes)
    ]
    if not len(codes) == len({label.name for label in codes}) == len(sizes) > 1:
        return sizes
    found = attached(codes, list(sizes))
    if all(one.text.box.gap_across(codes[0].text.box) == 0 for one in codes):  # a column
        place = np.array(codes[0].text.box.x)
        strokes = sorted(sizes, key=lambda stroke: float(stroke.y_at(place)))
        found = dict(zip(strokes, sorted(codes, key=lambda e: e.text.box.y), strict=True))
    if len(found) < len(sizes):
        return sizes
    return {stroke: replace(label, name=found[stroke].name) for stroke, label in sizes.items()}


def _from_key(label: Label | None, phrases: list[Text]) -> Label | None:
    """What a key such as `2 = AB 40` says for a curve that is marked by a number or a letter."""
    if label is None or not 0 < len(label.name) < 3:
        return None
    found = []
    for text in (each for each in phrases if each is not label.text):
        if entry := re.fullmatch(rf"\(?{re.escape(label.name)}(?:[.):]| ?[=-])? (.+)", text.text):
            found.append(label_of(replace(text, text=entry[1])))
        elif text.text.strip("().:") == label.name:  # ringed, or in a column of its own
            after = [each for each in phrases if _is_next(text, each)]
            found += [label_of(each) for each in after]
    meant = [each for each in found if each and (each.name or "impeller" in each.figures)]
    return meant[0] if len(meant) == 1 else None


def _is_next(mark: Text, text: Text) -> bool:
    in_line = abs(text.box.y - mark.box.y) < Legends.KEY_OFF_LINE * mark.size
    return (
        in_line
        and 0 < text.box.left - mark.box.right < Legends.KEY_GAP * mark.size
        and len(text.text) > 2
    )
