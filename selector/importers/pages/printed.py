"""Read the figures that a page prints as a key and its value: speed, sizes, the duty point."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from selector.catalog.columns import VOCABULARY
from selector.importers.pages.geometry import Box
from selector.importers.pages.lettering import Text
from selector.importers.tolerances.pages import Sentences
from selector.units import UnitError, parse_quantity
from selector.vocabulary.figures import FRACTION, RPM, figures_in
from selector.vocabulary.limits import BOUNDS, words_in
from selector.vocabulary.wording import IMPELLER, STAGE, lowered, mentions, wording_of
from selector.vocabulary.words import spellings

_MAX, _MIN = "max|limit", "min"  # as `words_in` gives them
_SPEED = rf"{spellings('speed')}|rpm|\w*drehzahl|rotation|n"
_SIZE = r"dia\w*|ø|size|trim|\w*durchmesser"
_NOT_THE_PUMP = r"motor\w*|moteur|ambient\w*|ambiante|umgebung\w*|storage|bearing|test|seal|cable"
_SUCTION = r"suction|inlet|succion|succao|aspira\w*|saug\w*|zulauf\w*"
_LIMITS_HEADING = r"(?:(?:pump|operating|application) )?limits:?"

# Column -> the kinds of its unit, the words that its key must all have, and those it must not.
_KEYS: dict[str, tuple[tuple[str, ...], tuple[str, ...], str]] = {
    "min_impeller": (("diameter",), (IMPELLER, _MIN), "eye"),
    "impeller": (
        ("diameter",),
        (rf"{IMPELLER}|selected",),
        rf"{_MAX}|{_MIN}|eye|width|full|clearance|range",
    ),
    "speed": (("speed",), (_SPEED,), rf"{_MAX}|{_MIN}|specific|synchronous|critical|no|range"),
    "stages": (("number",), (rf"{STAGE}|stufenzahl",), rf"{_MAX}|{_MIN}|per|reduced"),
    "motor_power": (
        ("power",),
        (
            r"power|rating|size|output|\w*leistung|poten[cz]i?a|puissance",
            r"motor\w*|moteur|p2|nenn\w*",
        ),
        r"input|p1|factor|absorbed|shaft|required",
    ),
    "discharge_size": (
        ("diameter",),
        (r"discharge|outlet|descarga|druckstutzen",),
        "pipe|head|max",
    ),
    "suction_size": (("diameter",), (_SUCTION,), rf"pipe|head|{_MAX}|lift|{_MIN}"),
    "density": (("density",), (r"density|densidade?|densita|dichte",), _MAX),
    "specific_gravity": (("number",), (r"specific gravity|sg|s\.g|sp\.? gr",), _MAX),
    "viscosity": (("viscosity", "dynamic_viscosity"), (r"vis[ck]os\w*",), _MAX),
}
_WORDS = {
    "model": r"(?:pump |product )?(?:model[oe]?|modell|designation|модель)(?: (?:no|number|name))?|"
    r"(?:pump|product) (?:name|type|size)|pump|bomba|pumpe|pompe|pompa|pumpentyp|"
    r"produktbezeichnung|size ?/ ?type",
    "size": r"size|type?|tipo|product|baugrosse|tamano|tamanho",
    "maker": r"(?:pump )?(?:manufacturer|maker)|hersteller|fabricante|fabricant",
    "type": r"pump type|type of pump|kind of pump",
}
_DUTY_KINDS = {
    "flow": ("flow",),
    "head": ("head", "pressure"),
    "efficiency": ("fraction",),
    "power": ("power",),
    "npshr": ("head",),
}
_NOT_THE_DUTY = (
    rf"{_MAX}|{_MIN}|{_SUCTION}|{_NOT_THE_PUMP}|shut\w*|bep|best|opt\w*|static|geod\w*|range|zero|"
    r"closed|run ?out|end|peak|vapou?r|working|wkg|operating pressure|rating|rise|loss\w*|margin|"
    r"rated power|nominal power|cierre|discharge pressure|atm\w*|overloading"
)
ASKED_FOR = r"request\w*|required|specified|design|angefragt\w*|solicitad\w*|requerid\w*|demand\w*"
_VALUE = re.compile(rf"(?P<first>[-+]?{FRACTION}(?:[.,]\d+)?)(?P<rest>.*)")
_UP_TO = re.compile(r"[^\d]{0,4}? ?(?:\.\.+|…|-|to|a|bis|÷|~) ?\+?\d")


@dataclass(frozen=True)
class Figure:
    key: str
    text: str  # with its unit
    value: float  # in SI
    kind: str
    box: Box


@dataclass
class Printed:
    """By column. The duty point's figures are under flow, head, efficiency, power and npshr."""

    figures: dict[str, list[Figure]] = field(default_factory=lambda: defaultdict(list))
    words: dict[str, list[Text]] = field(default_factory=lambda: defaultdict(list))

    def add(self, other: "Printed") -> None:
        for name, figures in other.figures.items():
            self.figures[name] += figures
        for name, words in other.words.items():
            self.words[name] += words

    def only(self, name: str) -> Figure | None:
        """The figure, unless the page prints several that differ."""
        found = self.figures[name]
        if name == "speed":  # a motor's rated speed gives way to that of the curve
            own = [f for f in found if mentions("pump\\w*|curve|rotation|bomba|actual", f.key)]
            found = own or [f for f in found if f.key and not mentions("motor", f.key)] or found
        alike = all(
            abs(f.value - found[0].value) <= Sentences.SAME_FIGURE * abs(found[0].value)
            for f in found
        )
        return found[0] if found and alike else None


def printed_in(phrases: list[Text]) -> Printed:
    printed = Printed()
    level = [text for text in phrases if text.quarter == 0]
    limits = under_limits(level)
    for text in level:
        for clause in _clauses(text):
            for key, value, several in _pairs(clause, level):
                key = lowered(key).strip(" :=.•*-")
                _take(printed, key, value, text, several=several, bounded=text in limits)
    for text in phrases:
        figures, rest = figures_in(text.text)
        for name, unit in (("speed", "rpm"), ("frequency", "Hz")):
            if name in figures and not words_in(rest) & {
                *BOUNDS,
                "synchronous",
                "specific",
                "range",
            }:
                number = re.sub(r"[.,](?=\d{3})", "", figures[name])
                if figure := _figure("", f"{number} {unit}", (name,), text.box):
                    printed.figures[name].append(figure)
        for name, words in (
            ("suction_size", "inlet|suction"),
            ("discharge_size", "outlet|discharge"),
        ):
            found = re.search(rf'(?i)\b(?:{words}):? ({FRACTION} ?(?:"|mm))', text.text)
            if found and (figure := _figure("", found[1], ("diameter",), text.box)):
                printed.figures[name].append(figure)
    return printed


def under_limits(phrases: list[Text]) -> set[Text]:
    """The keys in a block that is headed `Pump limits`, which need not say `max` themselves."""
    found: set[Text] = set()
    for heading in (each for each in phrases if re.fullmatch(_LIMITS_HEADING, lowered(each.text))):
        last = heading.box
        for text in phrases:  # from the top of the page down
            if (
                abs(text.box.left - last.left) < Sentences.SAME_EDGE
                and 0 < text.box.y - last.y < 2 * heading.size
            ):
                found.add(text)
                last = text.box
    return found


def _clauses(text: Text) -> list[Text]:
    """One line may hold several keys with their values."""
    parts = re.split(r"(?: [-|•]|;) (?=[^\d:]+:)", text.text)
    return [replace(text, text=part) for part in parts] if ":" in parts[0] else [text]


def _pairs(text: Text, others: list[Text]) -> Iterator[tuple[str, str, bool]]:
    """Yield a phrase's key, its value, and whether more values follow, as in a table."""
    if len(text.text) > Sentences.KEY_LETTERS or not re.match(r"[•*\- ]*[^\W\d]", text.text):
        return
    inner = re.fullmatch(r"([^:=]+)[:=] ?(.+)", text.text) or re.fullmatch(
        r"(.*?[^\d\s]) ((?:DN ?)?[-+]?\d(?! ?%$)\S*.*)", text.text
    )
    key = inner[1] if inner else text.text
    if not _is_key(lowered(key)):
        return
    box, size = text.box, text.size
    right = [
        t
        for t in others
        if t.box.left > box.right and abs(t.box.y - box.y) < Sentences.SAME_LINE * size
    ]
    cells = [
        t.text.lstrip(":= ")
        for t in sorted(right, key=lambda t: t.box.left)
        if t.box.gap(box) < Sentences.KEY_TO_VALUE
    ]
    cells = [cell for cell in cells if cell]
    if inner:
        yield key, f"{inner[2]} {cells[0]}" if cells and is_unit(cells[0]) else inner[2], False
        return
    unit = "".join(re.findall(r"[\[(]([^\])]+)[\])]", key)[-1:]) or key.partition(", ")[2]
    if cells and is_unit(cells[0]):
        unit = cells.pop(0).strip("[]()")
    if not cells or _is_bare_key(cells[0]):
        below = [t for t in others if t.box.top > box.bottom and t.box.gap_across(box) == 0]
        near = below and below[0].box.top - box.bottom < Sentences.VALUE_BELOW * size
        under = [t.text for t in below[:2] if t.box.top - box.bottom < Sentences.UNIT_BELOW * size]
        # In `Pump type | End suction`, what looks like the next key is the value.
        if not (cells and _is_word_key(key) and not _is_whole_key(cells[0])):
            cells = under if near else []
    if cells:
        value, *after = cells
        unit = after.pop(0) if after and is_unit(after[0]) else unit
        several = bool(
            after and _VALUE.match(after[0]) and after[0] != value and value[-1].isdigit()
        )
        yield (
            key,
            f"{value} {unit}" if unit and value[-1].isdigit() and is_unit(unit) else value,
            several,
        )


def is_unit(text: str) -> bool:
    wording = wording_of(text)
    others = rf'[\[(]?(?:mm|in|inch|"|° ?[cf]|{RPM}|kg/d?m3|cst|cp|mm2/s|hz)[\])]?'
    return bool(
        re.fullmatch(others, text.lower())
        or (wording.units and not (wording.rest or wording.meaning))
    )


def _is_bare_key(text: str) -> bool:
    return _is_key(lowered(text)) and not re.search(r"\d", text)


def _is_whole_key(text: str) -> bool:
    """Whether a text is a key and nothing else, as `Speed` is and `End suction` is not."""
    heading = VOCABULARY.read(text)
    return text.endswith(":") or _is_word_key(text) or bool(heading.field)


def _is_word_key(key: str) -> bool:
    return any(re.fullmatch(words, lowered(key).strip(" :.")) for words in _WORDS.values())


def _is_key(key: str) -> bool:
    return bool(
        wording_of(key).meaning
        or _is_word_key(key)
        or any(mentions(needed[0], key) for _, needed, _ in _KEYS.values())
    )


def _is_another_entry(value: str) -> bool:
    """`Pump` may head a block, so that what follows it is the next key and not a name."""
    entry = re.fullmatch(rf"(\D{{4,}}) {FRACTION} ?(\D+)", value)
    return value.endswith(":") or bool(entry and _is_key(lowered(entry[1])) and is_unit(entry[2]))


def _take(
    printed: Printed, key: str, value: str, text: Text, *, several: bool, bounded: bool
) -> None:
    for name, words in _WORDS.items():
        if re.fullmatch(words, key) and not (several or _is_another_entry(value)):
            printed.words[name].append(Text(value, text.box, text.size))
    if several:
        return
    sides = (words_in(key) | words_in(value)) & BOUNDS
    told = " ".join([key, *sides, "limit" * bounded])
    for name, (kinds, needed, barred) in _KEYS.items():
        fits = all(mentions(words, told) for words in needed) and not mentions(barred, told)
        if fits and (figure := _figure(key, value, kinds, text.box)):
            printed.figures[name].append(figure)
            return
    meaning = wording_of(key).meaning
    of_duty = meaning in _DUTY_KINDS and not mentions(_NOT_THE_DUTY, told)
    if of_duty and (figure := _figure(key, value, _DUTY_KINDS[meaning], text.box)):
        printed.figures[meaning].append(figure)


def _figure(key: str, value: str, kinds: tuple[str, ...], box: Box) -> Figure | None:
    """Read a value, unless it is a range."""
    value = re.sub(r"^DN ?(\d+)", r"\1 mm", value.lstrip("Ø≤<~ "))
    found = _VALUE.match(value)
    if not found:
        return None
    number, rest = found["first"], found["rest"]
    if _UP_TO.match(rest):
        return None
    words = rest.split()
    units = [" ".join(words[:count]).strip(",;.)") for count in (3, 2, 1)]
    if kinds == ("speed",):
        number, units = re.sub(r"[.,](?=\d{3})", "", number), ["rpm"]
        if not re.match(rf" ?(?:{RPM}|$)", rest.lower()) or not re.fullmatch(
            r"\d{3,5}(\.0)?", number
        ):
            return None
    elif spelled := wording_of(" ".join(words[:2])).units:
        units.append(spelled[0][0])
    for unit in units:
        try:
            quantity = parse_quantity(f"{number.lstrip('+')} {unit}".strip(), *kinds)
        except UnitError:
            continue
        return Figure(key, quantity.text, quantity.value, quantity.kind, box)
    return None
