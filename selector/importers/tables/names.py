"""Read what the name of a series, a sheet or a file says: `Head 139 mm`, `2900rpm`, `60 %`."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache

from selector.catalog.columns import MEASURES, VOCABULARY
from selector.errors import InputError, Problem, nearest
from selector.tables.fields import Heading
from selector.units import UnitError
from selector.vocabulary.figures import RPM
from selector.vocabulary.wording import IMPELLER, STAGE
from selector.vocabulary.words import folded

_NUMBER = r"\d+(?:[.,]\d+)*"
_START, _END = r"(?<![^\W_])(?<![.,])(?<!\d/)(?<!\d / )(?:(?:@|at ) ?)?", r"(?![^\W_]|/)"
_SIZE = rf'(?:\d+[ -])?\d+/\d+ ?(?:in|inch|")|{_NUMBER} ?(?:mm|in|inch|")'
_FACTS = {
    name: re.compile(_START + pattern + _END, re.IGNORECASE)
    for name, pattern in {
        "speed": rf"(?:n ?= ?)?({_NUMBER} ?{RPM})",
        "frequency": r"([56]0 ?hz)",
        "stages": rf"(\d+)[ _-]?(?:{STAGE}|estágios|stufig)",
        "impeller": rf"(?:(?:[øØ⌀]|d2? ?=|(?:imp|{IMPELLER}|dia(?:meter)?)\.?)[ _=:-]*"
        rf"({_SIZE}|{_NUMBER})|d?({_SIZE}))",
        "viscosity": rf"({_NUMBER} ?(?:cst|cp|ssu))",
        "efficiency": rf"({_NUMBER} ?%)(?: ?(?:l|r|left|right))?",
    }.items()
}
_NO_NAME = re.compile(
    r"((default|pump|performance|test|raw|all|iso)[ _-]?)*"
    r"(sheet|tabelle|hoja|planilha|feuil|data ?set|data|series|curves?|contours?|values?|table|y)?"
)
_NO_CURVE = re.compile("boundar|envelope|outline|system|coverage", re.IGNORECASE)
_CURVE_NAMES = {
    "qh": "head", "hq": "head", "qp": "power", "pq": "power", "qeta": "efficiency",
    "qnpsh": "npshr", "%": "efficiency",
}  # fmt: skip
BRACKETS = re.compile(r"[\[(][^\[\]()]*[\])]")
_EDGES = " _-,;:=@/"
_MOST_PLACEHOLDERS = 6
_LONGEST_LABEL = 120


@dataclass(frozen=True)
class Label:
    """The quantity that a name mentions, its figures by field, and what is left over."""

    quantity: Heading | None = None
    facts: dict[str, str] = field(default_factory=dict)
    rest: str = ""

    @property
    def number(self) -> str:
        """What is left over, if that is a bare number."""
        return self.rest if re.fullmatch(_NUMBER, self.rest) else ""


@lru_cache(maxsize=4096)
def read_quantity(text: str) -> Heading | None:
    """Read `H (m)`, `l/min`, `QH` or `Head vs flow` as the quantity that a series holds."""
    plain = re.sub(r"(?i)[ _]*(curves?|(x|vs\.?|versus|against)[ _]*(flow|q))\b", "", text)
    name = re.sub(r"[ _/-]", "", folded(BRACKETS.sub("", plain)))
    if name in _CURVE_NAMES:
        plain = " ".join([_CURVE_NAMES[name], *(BRACKETS.findall(plain) or re.findall("%", name))])
    elif plain.strip("[]() ") in ("m", "%"):
        plain = f"{'head' if 'm' in plain else 'efficiency'} {plain}"
    heading = VOCABULARY.read(plain)
    if heading.field is None or heading.field.name not in MEASURES:
        return None
    return replace(heading, text=text)


def read_label(text: str) -> Label:
    if len(text) > _LONGEST_LABEL:
        return Label(rest=text)
    quantity = read_quantity(text)
    if quantity and not (quantity.fault and any(fact.search(text) for fact in _FACTS.values())):
        return Label(quantity)
    facts = {}
    for name, pattern in _FACTS.items():
        found = list(pattern.finditer(text))
        if len(found) == 1:
            facts[name] = found[0][found[0].lastindex or 0]
            text = f"{text[: found[0].start()]} {text[found[0].end() :]}"
    rest = " ".join(re.sub(r"[\[(]\s*[\])]", "", text).split()).strip(_EDGES)
    quantity, rest = _split_off_quantity(rest, short=bool(facts))
    return Label(quantity, facts, "" if _NO_NAME.fullmatch(rest.lower()) else rest)


def is_nameless(text: str) -> bool:
    """Whether a name is only a serial one, such as Sheet2 or curve_1."""
    stem = re.sub(r"[ _-]?\d+$", "", text.lower())
    return bool(stem and "pump" not in stem and _NO_NAME.fullmatch(stem))


def sheet_labels(names: list[str]) -> list[Label | None]:
    """Read the names of a workbook's sheets.

    Where the sheets are one pump's quantities, `Limits` or `Boundary` is no other pump: it is None.
    """
    labels = []
    for label in map(read_label, names):
        rest = "" if is_nameless(label.rest) or label.number or len(names) == 1 else label.rest
        size = {"impeller": label.number} if label.number and len(names) > 1 else {}
        labels.append(Label(label.quantity, label.facts | size, rest))
    quantities = {
        label.quantity.field.name
        for label in labels
        if label.quantity and label.quantity.field and not label.rest
    }
    words = [label for label in labels if label.rest and not re.search(r"\d", label.rest)]
    # A sheet named Diameter beside Power holds the heads of each diameter.
    has_head = "head" in quantities or any(VOCABULARY.read(label.rest).field for label in words)
    found: list[Label | None] = []
    for label in labels:
        if not quantities or label.quantity or label not in words:
            found.append(label)
        elif _NO_CURVE.search(label.rest):
            found.append(None)
        elif VOCABULARY.read(label.rest).field or (not has_head and len(words) == 1):
            found.append(replace(label, rest=""))
        else:
            found.append(None if has_head else label)
    return found


def read_name(text: str) -> Label:
    """Read the name of a file or folder, where P or CV alone is a pump and not a quantity."""
    label = read_label(text)
    # Many a short word is also a unit of pressure, and no file is named for that.
    by_unit = label.quantity and label.quantity.unit and label.quantity.unit.kind == "pressure"
    return Label(rest=text) if len(text) <= 2 or (by_unit and text.isalpha()) else label


def _split_off_quantity(text: str, *, short: bool) -> tuple[Heading | None, str]:
    if quantity := read_quantity(text):
        return quantity, ""
    unit = "".join(BRACKETS.findall(text)[-1:])
    bare = text.replace(unit, "").strip()
    for gap in re.finditer(r"[ _:-]+", bare):
        before, after = bare[: gap.start()], bare[gap.end() :]
        for named, rest in ((after, before), (before, after)):
            # In H-200 and CP 40 the letters belong to the model's name.
            telling = len(named) > 2 or short or unit
            quantity = read_quantity(f"{named} {unit}".strip()) if telling else None
            if quantity and not quantity.fault:
                return quantity, rest
    return None, text


class NamePattern:
    """A name with fields in braces, such as `{maker}_{model}_{speed}rpm`; `{}` is passed over."""

    def __init__(self, pattern: str, key: str) -> None:
        self.text = pattern
        pieces = re.split(r"\{(\w*)\}", pattern)
        literals, self._names = pieces[::2], pieces[1::2]
        known = ["", "quantity", *VOCABULARY.fields]
        causes = [f"'{n}' is no field{nearest(n, known)}" for n in self._names if n not in known]
        if pattern and not 0 < len(self._names) <= _MOST_PLACEHOLDERS:
            causes.append(f"should have 1 to {_MOST_PLACEHOLDERS} fields in braces, like {{model}}")
        if causes:
            raise InputError(*(Problem("", key, cause) for cause in causes))
        self._units = list(map(_unit_after, self._names, literals[1:]))
        parts = map(str.__add__, map(_matcher, self._names), map(re.escape, literals[1:]))
        self._regex = re.compile(re.escape(literals[0]) + "".join(parts), re.IGNORECASE)

    def read(self, text: str) -> Label | None:
        match = self._regex.fullmatch(text) if self.text and len(text) <= _LONGEST_LABEL else None
        if match is None:
            return None
        found = zip(self._names, match.groups(), self._units, strict=True)
        facts = {
            name: "" if value.lower() == "all" else f"{value} {unit}".strip()
            for name, value, unit in found
            if name
        }
        named = facts.pop("quantity", "")
        quantity = read_quantity(named)
        return None if named and not quantity else Label(quantity, facts)


def _matcher(name: str) -> str:
    if name in VOCABULARY.fields and VOCABULARY.fields[name].numeric:
        return rf'(all|{_NUMBER}(?: ?[a-z"%]{{1,4}})??)'
    # A model's name may hold the mark that parts the fields, so it takes all that it can.
    return "([^/]+)" if name == "model" else "([^/_]+?)" if name else "([^/]*?)"


def _unit_after(name: str, literal: str) -> str:
    spelling = re.match(r' ?([A-Za-z"%]*)', literal)
    try:
        return VOCABULARY.fields[name].unit(spelling[1] if spelling else "").text
    except (KeyError, UnitError):
        return ""
