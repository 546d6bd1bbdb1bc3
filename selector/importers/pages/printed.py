"""Read the figures that a page prints as a key and its value: speed, limits, the duty point."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from selector.importers.pages.geometry import Box
from selector.importers.pages.lettering import Text
from selector.units import UnitError, parse_quantity
from selector.vocabulary.figures import FRACTION, RPM, figures_in
from selector.vocabulary.wording import IMPELLER, STAGE, lowered, mentions, wording_of

_MAX = r"max\w*|up to|hasta|ate|bis|jusqu\w*|fino|permissible|allowable|admissi\w*|zul\w*|hochst\w*"
_MIN = r"min|minim\w*|mindest\w*"
_PRESSURE = r"pressure|presion|pressao|pression|pressione|\w*druck"
_SPEED = r"speed|rpm|\w*drehzahl|velocidade?|velocita|vitesse|rotacao|rotation|n"
_SIZE = r"dia\w*|ø|size|trim|\w*durchmesser"
_NOT_THE_PUMP = r"motor\w*|moteur|ambient\w*|ambiante|umgebung\w*|storage|bearing|test|seal|cable"
_SUCTION = r"suction|inlet|succion|succao|aspira\w*|saug\w*|zulauf\w*"
_SOLIDS = r"passage|solids?|solidos|sphere|throughlet|\w*durchgang|particle|passaggio|paso"
_ALLOWED = r"allowable|permissible|mawp"
_RATED_LIQUID = r"(?:density|viscosity|gravity), rated"
_LIMITS_HEADING = r"(?:(?:pump|operating|application) )?limits:?"
_BOUNDED = r"(?:(?:liquid|fluid|working|wkg|operating|casing)\.? )?(?:temperature|pressure)"

# Column -> the kinds of its unit, the words that its key must all have, and those it must not.
_KEYS: dict[str, tuple[tuple[str, ...], tuple[str, ...], str]] = {
    "max_pressure": (
        ("pressure",),
        (rf"{_PRESSURE}|mawp|mwp", rf"{_MAX}|mawp|mwp|rating"),
        rf"{_NOT_THE_PUMP}|{_SUCTION}|vapou?r|shut\w*|diff\w*|connection|air|{_MIN}",
    ),
    "max_temperature": (
        ("temperature",),
        (r"\w*temp\w*", rf"{_MAX}|range|limits?|\w*bereich|rango|faixa|plage|campo|from"),
        rf"{_NOT_THE_PUMP}|amb|rise|{_MIN}",
    ),
    "max_solids_size": (("diameter",), (_SOLIDS,), r"content|concentration|required"),
    "max_lift": (("head",), (_SUCTION, rf"{_MAX}|lift"), rf"{_SIZE}|{_PRESSURE}|pipe"),
    "max_viscosity": (("viscosity", "dynamic_viscosity"), (r"vis[ck]os\w*", _MAX), "coeff"),
    "min_flow": (
        ("flow",),
        (rf"{_MIN}|mcsf|qmin", r"flow|caudal|vazao|debit|portata|mcsf|q|qmin|\w*strom"),
        "cool\\w*|thermal",
    ),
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
LIMITS = tuple(name for name in _KEYS if name.startswith("max_") or name == "min_flow")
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
_UP_TO = re.compile(
    rf"[^\d]{{0,4}}? ?(?:\.\.+|…|-|to|a|bis|÷|~) ?\+?(?P<last>{FRACTION})(?P<rest>.*)"
)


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
    unread: dict[str, str] = field(default_factory=dict)  # limit -> the text that states it

    def add(self, other: "Printed") -> None:
        for name, figures in other.figures.items():
            self.figures[name] += figures
        for name, words in other.words.items():
            self.words[name] += words
        self.unread |= other.unread

    def only(self, name: str) -> Figure | None:
        """The figure, unless the page prints several that differ."""
        found = self.figures[name]
        if name == "speed":  # a motor's rated speed gives way to that of the curve
            own = [f for f in found if mentions("pump\\w*|curve|rotation|bomba|actual", f.key)]
            found = own or [f for f in found if f.key and not mentions("motor", f.key)] or found
        alike = all(abs(f.value - found[0].value) <= 0.02 * abs(found[0].value) for f in found)
        return found[0] if found and alike else None


def printed_in(phrases: list[Text]) -> Printed:
    printed = Printed()
    level = [text for text in phrases if text.quarter == 0]
    limits = _under_limits(level)
    for text in level:
        for clause in _clauses(text):
            for key, value, several in _pairs(clause, level):
                key = lowered(key).strip(" :=.•*-")
                bound = text in limits and re.fullmatch(_BOUNDED, key)
                _take(printed, f"max {key}" if bound else key, value, several, text)
    if any(mentions(_RATED_LIQUID, text.text) for text in level):
        _drop_service_maxima(printed)
    for text in phrases:
        figures, rest = figures_in(text.text)
        for name, unit in (("speed", "rpm"), ("frequency", "Hz")):
            if name in figures and not mentions(rf"{_MAX}|{_MIN}|synchronous|specific", rest):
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


def _under_limits(phrases: list[Text]) -> set[Text]:
    """The keys in a block that is headed `Pump limits`, which need not say `max` themselves."""
    found: set[Text] = set()
    for heading in (each for each in phrases if re.fullmatch(_LIMITS_HEADING, lowered(each.text))):
        last = heading.box
        for text in phrases:  # from the top of the page down
            if abs(text.box.left - last.left) < 3 and 0 < text.box.y - last.y < 2 * heading.size:
                found.add(text)
                last = text.box
    return found


def _clauses(text: Text) -> list[Text]:
    """One line may hold several keys with their values."""
    parts = re.split(r"(?: [-|•]|;) (?=[^\d:]+:)", text.text)
    return [replace(text, text=part) for part in parts] if ":" in parts[0] else [text]


def _drop_service_maxima(printed: Printed) -> None:
    """Beside the buyer's rated liquid, `Temperature, max` is the most that the service reaches."""
    for name in ("max_temperature", "max_solids_size", "max_viscosity", "max_pressure"):
        figures = printed.figures[name]
        allowed = [each for each in figures if mentions(_ALLOWED, each.key)]
        printed.figures[name] = allowed or [f for f in figures if not re.search(", max", f.key)]


def _pairs(text: Text, others: list[Text]) -> Iterator[tuple[str, str, bool]]:
    """Yield a phrase's key, its value, and whether more values follow, as in a table."""
    if len(text.text) > 90 or not re.match(r"[•*\- ]*[^\W\d]", text.text):
        return
    inner = re.fullmatch(r"([^:=]+)[:=] ?(.+)", text.text) or re.fullmatch(
        r"(.*?[^\d\s]) ((?:DN ?)?[-+]?\d(?! ?%$)\S*.*)", text.text
    )
    key = inner[1] if inner else text.text
    if not _is_key(lowered(key)):
        return
    box, size = text.box, text.size
    right = [t for t in others if t.box.left > box.right and abs(t.box.y - box.y) < 0.7 * size]
    cells = [
        t.text.lstrip(":= ")
        for t in sorted(right, key=lambda t: t.box.left)
        if t.box.gap(box) < 300
    ]
    cells = [cell for cell in cells if cell]
    if inner:
        yield key, f"{inner[2]} {cells[0]}" if cells and _is_unit(cells[0]) else inner[2], False
        return
    unit = "".join(re.findall(r"[\[(]([^\])]+)[\])]", key)[-1:]) or key.partition(", ")[2]
    if cells and _is_unit(cells[0]):
        unit = cells.pop(0).strip("[]()")
    if not cells or (_is_key(lowered(cells[0])) and not re.search(r"\d", cells[0])):
        below = [t for t in others if t.box.top > box.bottom and t.box.gap_across(box) == 0]
        near = below and below[0].box.top - box.bottom < 1.8 * size
        cells = [t.text for t in below[:2] if t.box.top - box.bottom < 4 * size] if near else []
    if cells:
        value, *after = cells
        unit = after.pop(0) if after and _is_unit(after[0]) else unit
        several = bool(
            after and _VALUE.match(after[0]) and after[0] != value and value[-1].isdigit()
        )
        yield (
            key,
            f"{value} {unit}" if unit and value[-1].isdigit() and _is_unit(unit) else value,
            several,
        )


def _is_unit(text: str) -> bool:
    wording = wording_of(text)
    others = rf'[\[(]?(?:mm|in|inch|"|° ?[cf]|{RPM}|kg/d?m3|cst|cp|mm2/s|hz)[\])]?'
    return bool(
        re.fullmatch(others, text.lower())
        or (wording.units and not (wording.rest or wording.meaning))
    )


def _is_key(key: str) -> bool:
    return bool(
        wording_of(key).meaning
        or any(re.fullmatch(words, key.strip(" :.")) for words in _WORDS.values())
        or any(mentions(needed[0], key) for _, needed, _ in _KEYS.values())
    )


def _is_another_entry(value: str) -> bool:
    """`Pump` may head a block, so that what follows it is the next key and not a name."""
    entry = re.fullmatch(rf"(\D{{4,}}) {FRACTION} ?(\D+)", value)
    return value.endswith(":") or bool(entry and _is_key(lowered(entry[1])) and _is_unit(entry[2]))


def _take(printed: Printed, key: str, value: str, several: bool, text: Text) -> None:
    for name, words in _WORDS.items():
        if re.fullmatch(words, key) and not (several or _is_another_entry(value)):
            printed.words[name].append(Text(value, text.box, text.size))
    value = re.sub(r"(?i)^(?:from|de|von|da) ", "", value)
    span = _VALUE.match(value)
    is_limit = mentions(_MAX, value[:8]) or (span and _UP_TO.match(span["rest"]) and "temp" in key)
    told, value = key + " max" * bool(is_limit), re.sub(rf"(?i)^(?:{_MAX})\.? ", "", value)
    for name, (kinds, needed, barred) in _KEYS.items():
        if all(mentions(words, told) for words in needed) and not mentions(barred, told):
            figure = None if several else _figure(key, value, kinds, text.box, upper=name in LIMITS)
            printed.figures[name] += filter(None, [figure])
            if figure and name == "max_temperature" and span and _UP_TO.match(span["rest"]):
                lowest = f"{span['first']} {figure.text.partition(' ')[2]}"
                printed.figures["min_temperature"] += filter(
                    None, [_figure(key, lowest, kinds, text.box)]
                )
            if span and not figure and name in LIMITS and mentions(f"{_MAX}|range", told):
                printed.unread[name] = f"{key} {value}"
            if figure or name in LIMITS:
                return
    meaning = wording_of(key).meaning
    of_duty = meaning in _DUTY_KINDS and not several and not mentions(_NOT_THE_DUTY, told)
    if of_duty and (figure := _figure(key, value, _DUTY_KINDS[meaning], text.box)):
        printed.figures[meaning].append(figure)


def _figure(
    key: str, value: str, kinds: tuple[str, ...], box: Box, upper: bool = False
) -> Figure | None:
    """Read a value; of a range, the `upper` end or nothing."""
    value = re.sub(r"^DN ?(\d+)", r"\1 mm", value.lstrip("Ø≤<~ "))
    found = _VALUE.match(value)
    if not found:
        return None
    number, rest = found["first"], found["rest"]
    if span := _UP_TO.match(rest):
        if not upper:
            return None
        number, rest = span["last"], span["rest"]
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
