"""Compare the labels of a recognised chart with each other, as one may be misread or lost."""

import re
from collections import Counter

import numpy as np

from selector.importers.charts.labels import Label, distance
from selector.importers.charts.naming import diameter_of
from selector.importers.charts.strokes import Stroke
from selector.importers.tolerances.labels import Labels


def without_stray_letters(labels: list[Label]) -> list[Label]:
    """Among longer names, a single letter or digit is the dash of a line."""
    letters = [label for label in labels if len(label.name) == 1]
    longer = sum(len(label.name) > 1 and label.number is None for label in labels)
    outvoted = longer >= max(Labels.FEWEST_TO_OUTVOTE, 2 * len(letters) + 1)
    return [label for label in labels if not (outvoted and label in letters)]


def believed(found: dict[Stroke, Label], heads: list[Stroke]) -> dict[Stroke, Label]:
    """Those of the head curves' labels that the others do not speak against."""
    if 2 * len(found) < len(heads):
        return {}
    return _in_order_of_settings(_without_slips(_of_one_form(_on_one_side(found, heads))))


def _on_one_side(found: dict[Stroke, Label], heads: list[Stroke]) -> dict[Stroke, Label]:
    """Names stand over their curves, or under. Where one is lost, the next may take its curve."""

    def side(label: Label, stroke: Stroke) -> int:
        box = label.text.box
        along = stroke.left < box.x < stroke.right and not (label.sample or label.pointer)
        return int(np.sign(stroke.y_at(np.array(box.x)) - box.y)) * along

    sides = {stroke: side(label, stroke) for stroke, label in found.items()}
    usual = int(np.sign(sum(sides.values())))
    if not usual or list(sides.values()).count(usual) < Labels.FEWEST_ON_A_SIDE:
        return found

    def has_strayed(stroke: Stroke, label: Label) -> bool:
        return sides[stroke] == -usual and any(
            side(label, other) == usual
            and distance(label, other) < Labels.NEARER * distance(label, stroke) + Labels.CLOSE
            for other in heads
        )

    return {stroke: label for stroke, label in found.items() if not has_strayed(stroke, label)}


def _of_one_form(found: dict[Stroke, Label]) -> dict[Stroke, Label]:
    """Where most names have one form, a doubtful word of another is no name."""

    def form(label: Label) -> str:
        return re.sub(r"[^\W\d]+", "A", re.sub(r"\d+", "9", label.name.replace(" ", "")))

    forms = Counter(map(form, found.values()))
    if max(forms.values(), default=0) < Labels.FEWEST_TO_OUTVOTE:
        return found
    return {s: label for s, label in found.items() if label.text.sure or forms[form(label)] > 1}


def _without_slips(found: dict[Stroke, Label]) -> dict[Stroke, Label]:
    """Where the sizes fall from each curve to the next but for one, that one is misread."""
    sizes = {
        stroke: label.number or diameter_of(label.figures.get("impeller", ""))
        for stroke, label in found.items()
    }
    order = sorted(found, key=lambda stroke: stroke.points[0, 1])

    def fall(strokes: list[Stroke]) -> bool:
        return bool((np.diff([sizes[stroke] for stroke in strokes]) < 0).all())

    if len(order) < Labels.FEWEST_TO_OUTVOTE or fall(order) or np.isnan([*sizes.values()]).any():
        return found
    odd = [stroke for stroke in order if fall([each for each in order if each is not stroke])]
    return {stroke: label for stroke, label in found.items() if stroke not in odd}


def _in_order_of_settings(found: dict[Stroke, Label]) -> dict[Stroke, Label]:
    """One pump makes more head at more speed, voltage or stages; else its labels have strayed."""
    labels = [found[stroke] for stroke in sorted(found, key=lambda each: each.points[0, 1])]
    if len({(label.name, label.figures.get("impeller")) for label in labels}) > 1:
        return found
    for key in ("speed", "frequency", "voltage", "stages"):
        figures = [re.sub(r"[.,](?=\d{3})", "", label.figures.get(key, "")) for label in labels]
        numbers = [int(figure) for figure in figures if figure.isdigit()]
        if numbers != sorted(numbers, reverse=True):
            return {}
    return found
