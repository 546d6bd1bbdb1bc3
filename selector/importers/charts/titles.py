"""Give each scale the unit and the meaning that the words around it say."""

import re
from dataclasses import dataclass, replace

import numpy as np

from selector.importers.charts.scales import Scale, reach_to_zero, tick_value
from selector.importers.pages.geometry import Box, is_coloured, is_same_colour, matched
from selector.importers.pages.lettering import Text, phrase, phrases_of
from selector.importers.pages.page import Page
from selector.importers.tolerances.scales import Runs, Titles
from selector.vocabulary.units import kind_of
from selector.vocabulary.wording import KIND_OF, wording_of

_TIME_BASE = re.compile(r"(?:flow|capacity) (per (?:minute|hour))", re.IGNORECASE)
_VOLUME = re.compile(r"(?:u\.?s\.? )?gallons|lit(?:er|re)s", re.IGNORECASE)
_ON_TICKS = {"%": "%", "m": "m", "ft": "ft", "'": "ft", "kW": "kW", "hp": "hp"}
_FACTOR = re.compile(
    r"(?<![^\W\d])(?<![\d-])(?<!\d )[x×*] ?(?P<times>10[23]|1,?0{1,3})(?![\w.,/-])"
    r"|(?<=[(\[])(?P<before>10[23]|10{2,3})'?s? (?:of )?(?=[^\W\d])"
    r"|\b(?:in )?(?P<word>hundreds|thousands)(?: of)?\b",
    re.IGNORECASE,
)
_FACTORS = {"102": 100, "103": 1000, "hundreds": 100, "thousands": 1000}  # 10² is read as 102


@dataclass(frozen=True)
class _Title:
    text: Text
    box: Box  # of the unit, where one line holds several
    meaning: str
    unit: str

    @property
    def kind(self) -> str:
        return kind_of(self.unit) if self.unit else KIND_OF.get(self.meaning, "")


def titled(scales: list[Scale], page: Page) -> list[Scale]:
    """Return the scales that have a title."""
    numbers = {
        label
        for scale in scales
        for label in scale.labels
        if scale.on_ticks or len(scale.labels) > 2
    }
    firm = {label for scale in scales for label in scale.labels if len(scale.labels) > 2}
    loose = phrases_of([word for word in page.words if word not in firm])
    loose = [part for each in loose for part in _without_edge_numbers(each, numbers)]
    factors = dict(map(_without_factor, _with_time_base(loose)))
    titles = [title for each in factors for title in _titles_in(each)]
    with_unit = [title for title in titles if title.unit]
    for scale in scales:
        marks = [label.text.lstrip("-0123456789., ") for label in scale.labels]
        if scale.upright and marks[-1] in _ON_TICKS and marks[-1] == marks[-2]:
            scale.unit = _ON_TICKS[marks[-1]]
    used: list[tuple[Scale, _Title]] = []
    for row, column in matched(_costs(scales, with_unit), Titles.FARTHEST).items():
        used.append((scales[row], with_unit[column]))
        scales[row].unit = with_unit[column].unit
    for scale, title in used:
        scale.meaning, scale.title = title.meaning, title.text.text
    used += _second_uses(used, with_unit)
    scales = list(dict.fromkeys([*scales, *(scale for scale, _ in used)]))
    bare = [title for title in titles if not title.unit]
    table = _costs(scales, bare).T
    for title, costs in sorted(zip(bare, table, strict=True), key=lambda e: e[1].min(initial=99)):
        # The lines of one title stand together, however far from the scale.
        mates = [
            scale
            for scale, other in used
            if other.unit and other.kind == title.kind and other.text.quarter == title.text.quarter
            if other.box.gap(title.box) < Titles.LINES_APART * title.text.size
        ]
        if len(mates) == 1 or (len(costs) and costs.min() < Titles.FARTHEST):
            scale = mates[0] if len(mates) == 1 else scales[costs.argmin()]
            second = (
                scale.meaning not in ("", "any_power")
                and not mates
                and costs.min() > Titles.SECOND_TITLE
            )
            if (scale.unit or scale.on_ticks) and not second and _takes(scale, title):
                scale.title = f"{title.text.text} {scale.title}".strip()
                used.append((scale, title))
    for scale, title in used:
        scale.title_words += title.text.words
    _multiply(used, {text: factor for text, factor in factors.items() if factor != 1})
    for scale in (each for each in scales if each.unit == "%"):
        reach_to_zero(scale)
    usable = (s for s in scales if s.values[0] < s.values[-1] or s.meaning == "npshr")
    return [scale for scale in usable if scale.unit or scale.meaning]


def _without_factor(text: Text) -> tuple[Text, int]:
    """`GPM x 1000` and `Hundreds of GPM` are titles in GPM, with a factor for the numbers."""
    found = _FACTOR.search(text.text)
    if not found:
        return text, 1
    said = found[str(found.lastgroup)].lower().replace(",", "")
    rest = " ".join(text.text.replace(found[0], " ").split())
    return replace(text, text=rest), _FACTORS.get(said) or int(said)


def _multiply(used: list[tuple[Scale, _Title]], factors: dict[Text, int]) -> None:
    """A factor is in a scale's title, or stands alone next to the scale or its title."""
    for text, factor in factors.items():
        own = [scale for scale, title in used if title.text is text]
        if not re.search(r"\w", text.text):
            gaps = {s: min(s.strip.gap(text.box), t.box.gap(text.box)) for s, t in reversed(used)}
            own = sorted(
                (s for s in gaps if gaps[s] < Titles.FACTOR_AWAY * s.size), key=gaps.__getitem__
            )
        for scale in own[:1]:
            scale.values, scale.factor = scale.values * factor, factor
            scale.title_words += text.words


def _second_uses(
    used: list[tuple[Scale, _Title]], titles: list[_Title]
) -> list[tuple[Scale, _Title]]:
    """One row of numbers may serve several quantities, as under `Head (m), Power (kW)`."""
    taken = [title for _, title in used]
    return [
        (replace(scale, unit=title.unit, meaning=title.meaning), title)
        for scale, own in used
        for title in titles
        if title.text is own.text and title not in taken and scale.upright
        if title.meaning and all(t.meaning != title.meaning for t in taken if t.text is own.text)
    ]


def _takes(scale: Scale, title: _Title) -> bool:
    """Add a title's meaning. A scale that is titled for both P1 and P2 is for either."""
    differs = title.meaning not in (scale.meaning, "any_power")
    if scale.meaning in ("", "any_power") and not scale.of_both:
        scale.meaning = title.meaning
    elif differs and title.kind == KIND_OF.get(scale.meaning) in ("power", "fraction"):
        scale.meaning = "any_power" if title.kind == "power" else "efficiency"
        scale.of_both = True
    return title.kind == KIND_OF.get(scale.meaning, "")


def other_phrases(scales: list[Scale], page: Page) -> list[Text]:
    """The page's text without the numbers and titles of these scales."""
    spent = {word for scale in scales for word in (*scale.labels, *scale.title_words)}
    if page.recognised:  # a misread number of a scale is no label of a curve
        boxes = [scale.box for scale in scales if len(scale.labels) > Runs.ENOUGH]
        figures = (word for word in page.words if tick_value(word.text) is not None)
        spent |= {e for e in figures if any(box.holds(e.box.x, e.box.y) for box in boxes)}
    return phrases_of([word for word in page.words if word not in spent])


def _without_edge_numbers(text: Text, numbers: set[Text]) -> list[Text]:
    """A title may stand close beside a number of a scale that has only two."""
    words = list(text.words)
    if len(words) > 1 and words[-1] in numbers and wording_of(words[0].text).units:
        words.pop()
    return [phrase(words)]


def _with_time_base(phrases: list[Text]) -> list[Text]:
    """Two rows headed `GALLONS` and `LITERS` may share one `FLOW PER MINUTE`."""
    bases = {found[1] for text in phrases if (found := _TIME_BASE.fullmatch(text.text))}
    if len(bases) != 1:
        return phrases
    return [
        replace(text, text=f"{text.text} {min(bases)}") if _VOLUME.fullmatch(text.text) else text
        for text in phrases
    ]


def _titles_in(text: Text) -> list[_Title]:
    wording = wording_of(text.text)
    rest = wording.rest.split()
    is_key = text.text.endswith(":") and not wording.units
    if (
        is_key
        or len(rest) > Titles.OTHER_WORDS
        or any(tick_value(word) is not None or word[0].isdigit() for word in rest)
    ):
        return []
    parts = [wording_of(part).meaning for part in re.split(r",|/| and | & ", text.text)]
    if len(wording.units) == 1 and {"head", "npshr"} <= set(parts):  # one scale for both
        return [_Title(text, text.box, name, wording.units[0][0]) for name in ("head", "npshr")]
    if len(wording.units) < 2:
        unit = wording.units[0][0] if wording.units else ""
        if (wording.meaning, unit) == ("flow", "m"):  # the rest of m3/h is lost
            unit = ""
        return [_Title(text, text.box, wording.meaning, unit)] if unit or wording.meaning else []
    titles = []
    mixed = len({kind_of(unit) for unit, _ in wording.units}) > 1 or wording.meaning == "npshr"
    start = 0.0
    for unit, along in wording.units:
        # `Head (m) / Efficiency (%)` is two titles.
        end = round(along * len(text.text))
        meaning = wording_of(text.text[int(start) : end]).meaning if mixed else wording.meaning
        start, box = end, text.box
        if text.quarter == 0:
            middle = box.left + along * box.width
            box = box._replace(left=middle - text.size / 2, right=middle + text.size / 2)
        titles.append(_Title(text, box, meaning, unit))
    return titles


def _costs(scales: list[Scale], titles: list[_Title]) -> np.ndarray:
    costs = [[_cost(scale, title) for title in titles] for scale in scales]
    return np.array(costs, float).reshape(len(scales), len(titles))


def _cost(scale: Scale, title: _Title) -> float:
    """How far a title is from a scale, counting against it whatever makes it unlikely."""
    strip, box, size = scale.strip, title.box, max(scale.size, Titles.LEAST_SIZE)
    across, down = strip.gap_across(box) / size, strip.gap_down(box) / size
    if max(across, down) > Titles.FARTHEST:
        return np.inf
    if scale.unit and (
        title.unit != scale.unit if title.unit else title.kind != kind_of(scale.unit)
    ):
        in_legend = (
            scale.upright and title.text.quarter == 0 and across > Titles.IN_PLOT and down == 0
        )
        renames = title.meaning == "other" and not (title.unit or in_legend)
        return Titles.RENAMING + across + down if renames else np.inf
    if scale.upright:
        beside = title.text.quarter % 2 == 1
        if beside and not scale.on_grid and (box.x - scale.line) * (strip.x - scale.line) < 0:
            return np.inf  # beyond its line stands the title of the next scale, which may be lost
        # Level words in the plot name a curve. Those of the axis stand over or outside its numbers.
        cost = (
            across + Titles.ALONG * down if beside else Titles.ASIDE * across + Titles.OVER * down
        )
        cost += Titles.OFF_CENTRE * abs(box.x - strip.x) / size + Titles.BELOW * (
            box.top > strip.bottom
        )
        cost += Titles.UNLIKELY * (title.kind == "flow") + 2 * (beside and down > 0)
        if not (beside or title.unit) and across > Titles.IN_PLOT and down == 0:
            cost += np.inf if scale.unit else Titles.UNLIKELY
    else:
        if title.text.quarter % 2 and across > 0:
            return np.inf
        cost = (
            Titles.ALONG * across
            + (Titles.ASIDE if across else 1) * down
            + Titles.OFF_CENTRE * abs(box.y - strip.y) / size
        )
        cost += Titles.UNLIKELY * (title.kind != "flow")
    own, other = scale.labels[-1].colour, title.text.colour
    cost += (is_coloured(own) or is_coloured(other)) and not is_same_colour(own, other)
    return (
        cost
        + Titles.WEAK_SCALE * (not scale.on_ticks)
        + Titles.WEAK_SCALE * (len(scale.labels) < 3)
    )
