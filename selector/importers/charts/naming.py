"""Name each head curve by its model, impeller, speed or stages."""

import re
from dataclasses import dataclass, field
from itertools import product
from pathlib import PureWindowsPath

import numpy as np

from selector.importers.charts.curves import Curve
from selector.importers.charts.session import Session
from selector.importers.tolerances.curves import Likeness, Ranges
from selector.importers.tolerances.labels import Numbers
from selector.units import UnitError, parse_quantity
from selector.vocabulary.figures import NUMBER, figures_in
from selector.vocabulary.wording import IMPELLER, STAGE, mentions, squeezed
from selector.vocabulary.words import spellings

_SETTING = re.compile(r"I{1,3}|Stufe \d|\d+ V|V\d(?: \D+)?")
_TOGETHER = r"(?:in|en|em) (?:series?|reihe)|paral+el+[oe]?"
_CONTROL = re.compile(r"(?i)[PC]P ?\d|[Δd]p-?[cv] ?\d?")


@dataclass(eq=False)
class Pump:
    """One head curve, with the columns that name it and its other curves by quantity."""

    head: Curve
    columns: dict[str, str] = field(default_factory=dict)
    others: dict[str, Curve] = field(default_factory=dict)
    derived: str = ""  # why it is no pump of its own
    numbered: bool = False  # the page does not say which pump it is
    at_other_speed: bool = False  # it may not be at the speed that the page prints

    @property
    def model(self) -> str:
        return self.columns.get("model", "")

    @property
    def contours(self) -> list[tuple[float, float]]:
        return [] if "efficiency" in self.others else self.head.contours

    @property
    def caption(self) -> str:
        return ", ".join(
            self.columns[c] for c in ("model", "impeller", "speed") if c in self.columns
        )


def named(heads: list[Curve], title: str, words: str, session: Session) -> list[Pump]:
    """`words` is the text of the page, which may say what bare numbers on the curves are."""
    bare = _meaning_of_numbers(heads, title, words, session)
    pumps, stem = [], PureWindowsPath(session.file).stem
    for curve in heads:
        name, figures = "", dict[str, str]()
        if curve.told_name:
            figures, name = figures_in(curve.told_name)
        elif curve.label:
            name, figures = curve.label.name, dict(curve.label.figures)
            if curve.label.number is not None and bare != "model":
                name, figures = "", figures | ({bare: name} if bare else {})
        if name and diameter_of(figures.get("impeller", "")) < Numbers.SMALLEST_IMPELLER:
            name = f"{name} {figures.pop('impeller')}"
        voltage = figures.pop("voltage", "")
        if voltage and not (name or figures) and len(heads) > 1:
            name = f"{voltage} V"
        if not name and set(figures) == {"motor_power"}:
            name = figures["motor_power"]
        units = {"speed": " rpm", "frequency": " Hz"}
        columns = {
            key: text + units.get(key, "") for key, text in figures.items() if key != "percent"
        }
        if "speed" in columns:
            columns["speed"] = re.sub("[.,]", "", columns["speed"])
        told = curve.told_name and name
        columns["model"] = (
            name if told else _joined(title or stem * _is_setting(name), name, len(heads) == 1)
        )
        pumps.append(Pump(curve, columns, {}, _derivation(curve, heads), not (name or figures)))
    _settle_impellers(pumps, session)
    return pumps


def _is_setting(name: str) -> bool:
    """Whether a label is a position of a switch or a supply, and so names no model by itself."""
    return bool(_SETTING.fullmatch(name)) or mentions(f"{spellings('speed')}|curve", name)


def _derivation(curve: Curve, heads: list[Curve]) -> str:
    """A selection calculates reduced speeds and pumps together, so their curves are not needed."""
    if curve.told:
        return ""
    if curve.label and _CONTROL.fullmatch(curve.label.name) and len(heads) > 1:
        return "it is a line that the pump's control holds"
    if curve.label and mentions(_TOGETHER, curve.label.text.text) and len(heads) > 1:
        return "it is for several pumps together"
    if curve.label and not curve.label.name and len(heads) > 1:
        figures = curve.label.figures
        by_percent = set(figures) == {"percent"} and figures["percent"] != "100"
        if by_percent or figures.get("frequency", "50") not in ("50", "60"):
            return "it is for another speed of the same pump"
    own = curve.series
    if curve.label and "viscosity" in curve.label.figures and not own.axis.is_against_head:
        return "" if curve is heads[0] else "it is for a thicker liquid"
    if own.axis.is_against_head and len(heads) > 1 and not curve.label:
        return "no label says for which speed, liquid or model it is"
    others = [each for each in heads if each is not curve]
    if any(is_control_line(curve, other) for other in others):
        return "it is a line that the pump's control holds"
    # The edge of the chart may cut such a curve short, so its last flow does not give the count.
    for other, count in product(others, range(2, Likeness.MOST_IN_PARALLEL + 1)):
        apart = abs(other.series.at(own.flows / count) - own.values) / own.values.max()
        if (
            own.flows[-1] > other.series.flows[-1] * (1 + Likeness.PAST_END)
            and np.isfinite(apart).mean() > Likeness.SHARED_STRETCH
            and np.nanmax(apart) < Likeness.PARALLEL
        ):
            return f"it is for {count} pumps in parallel"
    return ""


def is_control_line(curve: Curve, other: Curve) -> bool:
    """A control holds the head level, and its line runs into the curve of the greatest speed."""
    start = curve.series.values[: Ranges.LEVEL_SAMPLES]
    apart = abs(curve.stroke.above(other.stroke))[-Ranges.MERGED_SAMPLES :]
    level = np.ptp(start) < Ranges.LEVEL * start.max()
    below = start.max() < (1 - Ranges.LEVEL) * other.series.values[0]
    return bool(level and below and len(apart) and apart.max() < Ranges.MERGED)


def _exponent(sizes: list[float], heads: list[Curve]) -> float:
    """The power of the numbers that head follows; NaN unless it rises with them throughout."""
    flow = max(curve.series.flows[0] for curve in heads)
    order = np.argsort(sizes)
    tops = np.array([np.interp(flow, c.series.flows, c.series.values) for c in heads])[order]
    numbers = np.array(sizes)[order]
    if (
        numbers[0] <= 0
        or tops[0] <= 0
        or (np.diff(tops) <= 0).any()
        or (np.diff(numbers) <= 0).any()
    ):
        return np.nan
    return float(np.log(tops[-1] / tops[0]) / np.log(numbers[-1] / numbers[0]))


def _meaning_of_numbers(heads: list[Curve], title: str, words: str, session: Session) -> str:
    """Whether bare numbers on the curves are models, impellers or stages; blank if none."""
    labelled = [(curve, curve.label) for curve in heads if curve.label and curve.label.name]
    sizes = [label.number for _, label in labelled if label.number is not None]
    if not sizes:
        return "model"
    if told := re.fullmatch(r"\{(model|impeller|stages|speed)\}.*", session.mapping.series_name):
        return told[1]
    if len(sizes) < len(labelled):
        return "model"
    said = mentions(f"{IMPELLER}|ø", words) or "impeller" in session.options.units
    if len(sizes) == 1:
        return (
            "impeller" if said and len(heads) == 1 and sizes[0] >= 100 else "" if title else "model"
        )
    exponent = _exponent(sizes, [curve for curve, _ in labelled])
    if Numbers.LEAST_STAGE_EXPONENT < exponent < Numbers.MOST_STAGE_EXPONENT and mentions(
        STAGE, words
    ):
        return "stages"
    least = Numbers.MOST_STAGE_EXPONENT if said else Numbers.LEAST_IMPELLER_EXPONENT
    if not least < exponent < Numbers.MOST_IMPELLER_EXPONENT:
        return "model"
    if said:
        return "impeller"
    cause = (
        f"the curves are named by bare numbers ({sizes[0]:g}, {sizes[1]:g}); "
        "say whether they are impellers, speeds or models"
    )
    choices = tuple((f"{{{name}}}", f"They are {name}s") for name in ("impeller", "speed", "model"))
    session.ask("series_name", "", cause, "{impeller}", choices)
    return "model"


def _joined(title: str, name: str, lone: bool) -> str:
    """A label such as -12 or 40/160 goes on from the title; a whole name stands alone.

    The code on a `lone` curve may be that of its motor or test, so it keeps an unrelated title.
    """
    if not (title and name) or name in title.split() or squeezed(name) in (squeezed(title), ""):
        return title or name
    if (
        re.match(r"(?:\d\.\d|\d)?[^\W\d]{2,}.*\d", name)
        and "°" not in name
        and not _is_setting(name)
    ):
        related = squeezed(name)[:2] in (squeezed(word)[:2] for word in title.split())
        return f"{title} {name}" if lone and not related else name
    if len(squeezed(title)) > 2 and squeezed(title) in squeezed(name)[1:] and name[0].isalpha():
        return name
    if name[0] in "-/":
        return title + name
    words = title.split()
    for index in range(len(words)):
        if squeezed(name).startswith(squeezed("".join(words[index:]))):
            return " ".join([*words[:index], name])
    return f"{title} {name}"


def _settle_impellers(pumps: list[Pump], session: Session) -> None:
    sized = [pump for pump in pumps if "impeller" in pump.columns]
    # Among other models that have none, the inches after a name are of its motor or port.
    alone = len(sized) == 1 and len({pump.model for pump in pumps}) == len(pumps) > 2
    if alone and sized[0].columns["impeller"].endswith('"') and not sized[0].head.told:
        columns = sized.pop().columns
        columns["model"] += f" {columns.pop('impeller')}"
    for pump in sized:
        text = pump.columns["impeller"].replace("''", '"').rstrip(".").lower()
        text = re.sub(r"(?<=\d)(?=[a-z])", " ", text)
        if re.fullmatch(NUMBER, text):
            # No impeller on such a chart is 30 mm across, or 60 in.
            number = float(text.replace(",", "."))
            unit = session.options.units.get("impeller") or (
                "mm"
                if number >= Numbers.FEWEST_MILLIMETRES
                else "in"
                if number <= Numbers.MOST_INCHES
                else ""
            )
            if not unit:
                session.ask("units", "impeller", "the impellers on the curves have no unit", "mm")
            text = f"{number:g} {unit}"
        pump.columns["impeller"] = text
    if len(sized) > 1 and len({(p.model, p.columns.get("speed")) for p in sized}) == 1:
        sizes = [diameter_of(pump.columns["impeller"]) for pump in sized]
        if np.isnan(_exponent(sizes, [p.head for p in sized])) and not any(
            p.head.told for p in sized
        ):
            cause = (
                "a larger impeller would make less head, so the labels are not understood; "
                "name the curves, or skip them"
            )
            session.ask("columns", session.curve_name(sized[0].head.number), cause, "head: 200 mm")


def diameter_of(text: str) -> float:
    try:
        return parse_quantity(text, "diameter").value
    except UnitError:
        return np.nan
