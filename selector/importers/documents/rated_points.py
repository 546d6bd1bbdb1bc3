"""Read a pump that a page gives only as keys and values: `Model`, `Rated flow`, `Rated head`."""

import re
from collections.abc import Iterator

from selector.importers.pages.geometry import Box
from selector.importers.pages.grids import Grid
from selector.importers.pages.lettering import Text
from selector.importers.pages.printed import is_unit
from selector.importers.tables.draft import name_of
from selector.importers.tables.spelling import read_printed
from selector.importers.tolerances.pages import Sentences

_CAPACITIES = (
    ({"flow", "max_flow", "duty_flow"}, {"head", "pressure", "max_head", "duty_head"}),
    ({"max_flow"}, {"max_pressure"}),
)
_FIGURES = {"speed", "efficiency", "npshr", "motor_power", "impeller"}.union(
    *(names for pair in _CAPACITIES for names in pair)
)
_ONE_FIGURE = re.compile(r"\d[\d.,]*(?: ?[^\d\s~÷…(-]\S*)?(?: \(.*\))?")


def rated_point(phrases: list[Text], *, recognised: bool) -> Grid | None:
    """A table of one row. A range, or a key that comes twice, is of a series and gives none."""
    level = [text for text in phrases if text.quarter == 0]
    found: dict[str, tuple[str, str, Box]] = {}
    for key, values, box in _pairs(level):
        name = name_of(read_printed(key))
        if name != "model" and name not in _FIGURES:
            continue
        is_one = (
            re.search(r"\d", values[0]) if name == "model" else _ONE_FIGURE.fullmatch(values[0])
        )
        more = values[1:] and re.match(r"\d" if name != "model" else r"\S*\d", values[1])
        if name in found and found[name][1] != values[0]:
            return None
        if is_one and not more:
            found[name] = key, values[0], box
    names = set(found)
    if "model" not in names or not any(names & one and names & other for one, other in _CAPACITIES):
        return None
    keys, cells, boxes = zip(*found.values(), strict=True)
    return Grid([list(keys), list(cells)], [], Box.around(boxes), recognised)


def _pairs(phrases: list[Text]) -> Iterator[tuple[str, list[str], Box]]:
    """Each phrase as a key, with the values that follow it on its line."""
    for text in phrases:
        box = text.box
        right = [
            other
            for other in phrases
            if 0 < other.box.left - box.right < Sentences.KEY_TO_VALUE
            and abs(other.box.y - box.y) < Sentences.SAME_LINE * text.size
        ]
        key, _, inner = text.text.partition(":")
        texts = [inner, *(other.text for other in sorted(right, key=lambda each: each.box.left))]
        values = [value for each in texts if (value := each.lstrip(":= "))]
        if values and is_unit(values[0]):
            key = f"{key} [{values.pop(0).strip('[]()')}]"
        elif values[1:] and is_unit(values[1]):
            values[:2] = [" ".join(values[:2])]
        if values:
            yield key.strip(" •*-"), values, box
