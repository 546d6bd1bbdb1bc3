"""What an unknown heading or a loose line is about: a limit, or the flows of another quantity."""

import re
from dataclasses import replace

from selector.catalog.columns import MEASURES, VOCABULARY
from selector.tables.fields import Heading
from selector.vocabulary.words import words_of

_BOUNDS = words_of(
    "max min limit limits limited allowable allowed permissible permitted exceed lowest highest "
    "zul zulassig zulassige zulassiger admissible admisible admissivel ammessa ammissibile limite "
    "passaggio"
)
# These make a limit of `Pressure range`, but not of `NK range, 2900 rpm`.
_WEAK_BOUNDS = words_of("rating range working design casing service esercizio")
_BOUNDED = words_of("pressure temperature viscosity")
_PER_MINUTE = re.compile(r"(?i)(/|\b(l|m3|rev|per)[ _])min\b|\bmin ?(-1|⁻¹)")
_SPAN = re.compile(r"\b(up to|bis|hasta)\b|[<≤]|\d ?(°[CF])? ?(to|–|~|\.\.\.|…) ?\+?\d", re.I)
_SPAN_OF_DEGREES = re.compile(r"\d ?[-aà] ?\+?\d+ ?[°º] ?[CF]")
_FORBIDDEN = re.compile(
    r"(?i)\b(not|never|only|nicht|nur)\b.*\b(above|over|below|under|über|unter)\b"
)
# A nominal pressure; with other figures, PN is a part number.
PRESSURE_CLASS = re.compile(r"\bPN ?(6|10|16|25|40|63|64)(?![\w-])")
# German and Chinese join their words: Betriebsüberdruck, Höchsttemperatur, 最高温度.
_HIGHEST = re.compile(r"(?i)\bh(ö|oe?)chst|最高|最大")
_JOINED = re.compile(
    r"(?i)umgebung|druck(?=bereich|stufe|\b)|temperatur(?=bereich|\b)|bereich\b|温度|压力"
)
_DEGREES = re.compile(r"[°º] ?[CFС]|[℃℉]|(?<=\d )[CF]\b(?![-/])")
_SUBJECTS = {
    "pressure": words_of("pressure pn bar psi psig barg mpa"),
    "temperature": words_of("temperature degc degf"),
    "viscosity": words_of("viscosity cst cp ssu"),
    "speed": words_of("speed rpm"),
    "solids_size": words_of("solids solidi particle particles sphere grain passage"),
    "lift": words_of("lift"),
    "other": words_of("density gravity sand ph concentration"),
}
# A limit of something other than the liquid end, or one that holds only for moments.
_ELSEWHERE = words_of(
    "ambient ambiente air motor storage test noise sound peak intermittent room winding "
    "umgebung ambiante"
)
# A true limit, but not the one that the catalog's column of that name holds.
_OF_A_PART = words_of("suction switch cut relief tank content")
_LONGEST = 400


def is_about_limit(text: str) -> bool:
    """Whether a heading or a line seems to bound what the pump may be given to do."""
    return any(_subjects(phrase) for phrase in re.split(r"; |, (?=\D)", text[:_LONGEST]))


def is_about_conditions(heading: str) -> bool:
    """Whether a heading names a pressure, temperature or viscosity of the liquid end."""
    words = _words(heading[:_LONGEST]) - {"pn"}
    named = any(words & _SUBJECTS[name] for name in _BOUNDED)
    return named and not words & (_ELSEWHERE | _OF_A_PART | {"flow", "head", "power"})


def likely_limit(heading: str) -> str:
    """The column that a heading such as `Pressure limit hot max` may stand for; else blank."""
    words, subjects = _words(heading[:_LONGEST]), _subjects(heading[:_LONGEST])
    if not subjects or "range" in words or (words & _OF_A_PART and subjects[0] != "lift"):
        return ""
    name = f"{'min' if words & {'min', 'lowest'} else 'max'}_{subjects[0]}"
    return name if name in VOCABULARY.fields else ""


def _words(text: str) -> frozenset[str]:
    text = _HIGHEST.sub(" max ", _PER_MINUTE.sub(" ", text))
    text = re.sub(r"\bPN(?=\d)", "PN ", _JOINED.sub(r" \g<0> ", text))
    return words_of(_DEGREES.sub(" degc ", text))


def _subjects(phrase: str) -> list[str]:
    words = _words(phrase)
    bounded = words & _BOUNDS or (words & _WEAK_BOUNDS and words & _BOUNDED)
    worded = any(p.search(phrase) for p in (_SPAN, _SPAN_OF_DEGREES, _FORBIDDEN, PRESSURE_CLASS))
    if words & _ELSEWHERE or not (bounded or worded):
        return []
    if words & {"flow", "head"}:  # Max flow at 2900 rpm: the speed is only its condition
        return ["flow"] if {"min", "flow"} <= words and "max" not in words else []
    found = [name for name, marks in _SUBJECTS.items() if words & marks]
    return sorted(found, key=lambda name: name not in words)


def flow_of(text: str) -> tuple[str, Heading] | None:
    """Read `NPSHr flow [L/s]`, `Q_eff` or `Flow (power)` as a quantity and its own flow."""
    spaced = re.sub(r"(?i)^q(?=npsh|eff|eta)|(?<=[a-z])(?-i:(?=Flow))", r"\g<0> ", text[:120])
    for word in re.finditer(r"(?i)(?:(?:for|of|at) )?((?:input[ _])?[^\W_]+)", spaced):
        named = VOCABULARY.read(word[1])
        if named.field and named.field.name in MEASURES[1:-1] and not named.unit:
            rest = f"{spaced[: word.start()]} {spaced[word.end() :]}"
            flow = VOCABULARY.read(re.sub(r"(?i)[\[(]\s*[\])]|curve", "", rest).strip(" _.-"))
            if flow.field and flow.field.name == "flow" and not flow.fault:
                return named.field.name, replace(flow, text=text)
    return None
