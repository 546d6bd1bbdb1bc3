"""Read the limits that a statement sets, such as `Not suitable for liquids above 40 °C`.

A limit is plain only if every word beside its figure is understood. A temperature, pressure or
viscosity that is neither plain nor known to be harmless is doubtful, so that a wording which is
not in these lists holds a pump open instead of passing unseen.
"""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from selector.units import Quantity, parse_quantity
from selector.vocabulary.limits import (
    BOUNDS,
    CONDITIONS,
    ELSEWHERE,
    LIMIT_COLUMNS,
    LONGEST,
    OF_A_PART,
    PRESSURE_CLASS,
    SUBJECTS,
    WEAK_BOUNDS,
    subjects_of,
    words_in,
)
from selector.vocabulary.measures import Measure, measures_in
from selector.vocabulary.words import words_of

_ABBREVIATED = "max|min|approx|aprox|ca|temp|press|zul|amb|wkg|op|diff|visc|dia|no|máx|mín"
_SENTENCE_END = re.compile(rf"(?i:\b(?:{_ABBREVIATED})\.)|((?<!\.)\. +(?=[A-Z\d])|[;•|·] )")
_PAUSE = re.compile(r"(?:,| -| –| and| y| und) (?=[^\W\d])")

_LIQUID = words_of("liquid water")
_SIDES = BOUNDS | words_of("above below not only range")
# Words that leave the meaning of a limit as it is
_PLAIN = _SIDES | _LIQUID | words_of(
    "a an the of for to in on at with is are be it this its do may can from between and pump pumps "
    "note important warning caution suitable suited use used operate operating operation run "
    "pumped pumping handle handles handling designed recommended application duty continuous "
    "working wkg rated rating design casing housing service approx approximately about ca circa "
    "el la los las para con en un una es se entre desde usar utilizar apto apta bombear bombeado "
    "operacion trabajo trabalho operacao aprox der die das des fur von zwischen ist geeignet "
    "einsetzen verwenden betriebs betriebsuber le les du pour utiliser pompe di esercizio per il"
)  # fmt: skip
_PLAIN_FOR = {
    "temperature": words_of("temperature t hot"),
    "pressure": words_of("pressure p discharge system"),
    "viscosity": words_of("viscosity kinematic dynamic"),
    "speed": words_of("speed n shaft rotational"),
    "solids_size": SUBJECTS["solids_size"]
    | words_of(
        "size diameter free spherical ball pass passes suspension "
        "paso libre esfera esferico kugel freier"
    ),
    "lift": SUBJECTS["lift"] | words_of("suction self head height"),
    "flow": words_of("flow stable required"),
}
# The conditions of a test or of the buyer's duty, and settings
_REFERENCE = words_of(
    "curve curves curva curvas kennlinie kennlinien based measured performance valid density "
    "gravity selected during actual requested specified normal vapor atmospheric npsh npshr npsha "
    "tolerance rise loss drop"
)
_DELIVERY = words_of(
    "flow head power torque efficiency gpm lpm shut shutoff off differential diff suction setting "
    "set factory precharge switch cut discharge"
)
_ACCESSORIES = words_of("switch float flotador tank tanque thermostat termostato hose sensor")
_OF_NO_DUTY = words_of(
    "warranty guarantee garantia garantie weight kg lb price delivery days weeks months years "
    "voltage v volts current torque grease oil clearance"
)
_MANY = 3  # measures in one clause make it a row of a table, or a worked example
_ROOM = (277, 299)  # K; water at 4 to 25 °C is that of a test


@dataclass(frozen=True)
class Bound:
    """One end of a limit. Of a doubtful one the side may be blank, and the figure lacking."""

    subject: str
    side: str = ""  # "max" or "min"
    figure: Quantity | None = None
    plain: bool = False
    yields: bool = False  # to a casing's rating: an outlet pressure is the most that the pump makes

    @property
    def column(self) -> str:
        return f"{self.side or 'max'}_{self.subject}"


@lru_cache(maxsize=4096)
def bounds_in(text: str, *, quotation: bool = False) -> tuple[Bound, ...]:
    """In a `quotation`, a temperature or pressure with no word of limit is the buyer's own."""
    found: list[Bound] = []
    for sentence in sentences_in(text):
        about: frozenset[str] = frozenset()
        for clause in (each[:LONGEST] for each in _clauses(sentence)):
            said = words_in(clause)
            of_heat = bool((said | about) & (_LIQUID | BOUNDS | {"temperature"}))
            measures, rest = measures_in(PRESSURE_CLASS.sub("", clause), of_heat=of_heat)
            words = words_in(rest) - {"degc"}
            # In `Ambient: min 0 °C, max 40 °C` the second clause is about what the first is.
            about = words - _SIDES if words - _SIDES else about
            found += _bounds(clause, measures, words | about, quotation=quotation)
    if found and words_in(text[:LONGEST]) & _ACCESSORIES:  # the limit may be the accessory's
        return tuple(replace(bound, plain=False) for bound in found)
    return tuple(found)


def sentences_in(text: str) -> list[str]:
    """Those that hold a figure. The full stop of `max.` or `approx.` ends none."""
    ends = [found.span(1) for found in _SENTENCE_END.finditer(text) if found[1]]
    starts, stops = [0, *(end for _, end in ends)], [*(start for start, _ in ends), len(text)]
    sentences = [""]
    for start, stop in zip(starts, stops, strict=True):
        part = text[start:stop]
        # A figure alone belongs to the key before it.
        if re.match(r"[-+]?\d", part) and not re.search(r"\d", sentences[-1]):
            part = f"{sentences.pop()} {part}".strip()
        sentences.append(part)
    return [sentence for sentence in sentences if re.search(r"\d", sentence)]


def _clauses(sentence: str) -> list[str]:
    """Part a sentence at its pauses, where each side has a figure of its own."""
    clauses, start = [], 0
    for pause in _PAUSE.finditer(sentence):
        before, after = sentence[start : pause.start()], sentence[pause.end() :]
        if re.search(r"\d", before) and re.search(r"\d", after):
            clauses.append(before)
            start = pause.end()
    return [*clauses, sentence[start:]]


def _bounds(
    clause: str, measures: list[Measure], words: frozenset[str], *, quotation: bool
) -> list[Bound]:
    momentary = words & {"peak", "intermittent", "intermitente", "test", "tested"}
    if words & ELSEWHERE and (momentary or not words & _LIQUID or words & {"amb"}):
        return []
    own = [each for each in measures if _is_limit(each, words, measures, quotation=quotation)]
    alone, outlet = len(measures) == 1, "outlet" in clause.lower()
    found = [bound for each in own for bound in _ends(each, words, alone=alone, outlet=outlet)]
    for nominal in PRESSURE_CLASS.findall(clause):
        found.append(Bound("pressure", "max", parse_quantity(f"{nominal} bar", "pressure")))
    # The words may bound something whose figure has no unit that is known here.
    measured = {each.subject for each in measures} | {each.subject for each in found}
    subjects = [name for name in subjects_of(clause) if name not in measured]
    if "other" in subjects and words & (BOUNDS | {"above", "below"}) and "ph" not in words:
        return [*found, Bound("other")]
    if re.search(r"\b(?:pH|PH\b.*\d.* \d)", clause):  # "3 ph" is three phases
        return [*found, Bound("other")]
    named = [
        name for name in subjects if name != "other" and (name in words or name not in CONDITIONS)
    ]
    return found or [Bound(name) for name in named[:1] or ["other"] * _forbids(words)]


def _forbids(words: frozenset[str]) -> bool:
    """Whether a sentence lays down a bound, though of nothing that is known here."""
    ruled = ("not" in words and words & {"above", "below"}) or (
        "only" in words and words & _SIDES - {"only", "not", "range"}
    )
    return bool(ruled and not words & _OF_NO_DUTY)


def _is_limit(
    measure: Measure, words: frozenset[str], beside: list[Measure], *, quotation: bool
) -> bool:
    subject, bounded = measure.subject, bool(words & _SIDES or measure.low)
    if subject == "solids_size":
        return bool(words & SUBJECTS[subject]) and not words & {"required", "cable"}
    if subject == "lift":
        named = words & SUBJECTS[subject] and not words & {"total", "vertical", "static"}
        sucks = "suction" in words and not words & {"pipe", "npsh", "npshr", "npsha", "length"}
        return bool((named or sucks) and (bounded or (named and not quotation)))
    if subject == "flow":
        return _side(words) == "min" and not words & {"cooling", "thermal"}
    delivers = words & {"flow", "head", "power"} or any(e.subject == "flow" for e in beside)
    if subject == "speed":
        return not delivers and bool(words & (BOUNDS | {"above"}) or {"speed", "range"} <= words)
    if bounded:  # in `Max flow 20 gpm at 50 psi`, the pressure is only a condition
        return not (words & {"flow", "head"} and subject not in words and "at" in words)
    if quotation or not words or words & _REFERENCE or len(beside) >= _MANY:
        return False
    if subject == "temperature":
        return not (measure.high and _ROOM[0] <= measure.high.value <= _ROOM[1])
    if words & WEAK_BOUNDS:
        return True
    return subject == "pressure" and not (delivers or words & _DELIVERY or "at" in words)


def _ends(measure: Measure, words: frozenset[str], *, alone: bool, outlet: bool) -> list[Bound]:
    subject = measure.subject
    if subject in CONDITIONS and words & OF_A_PART:
        return [Bound("other")]
    named = words & (_PLAIN_FOR[subject] | _LIQUID) or subject in ("speed", "viscosity")
    plain = bool(alone and named and measure.high and words <= _PLAIN | _PLAIN_FOR[subject])
    if measure.low and measure.high:
        # A range of pressure may be a switch's setting, and one of sizes is of several models.
        plain &= subject in ("temperature", "speed", "viscosity") and "not" not in words
        plain &= measure.low.value < measure.high.value
        ends = [("max", measure.high), ("min", measure.low)]
        return [
            Bound(subject, side, figure, plain)
            for side, figure in ends
            if f"{side}_{subject}" in LIMIT_COLUMNS
        ]
    side = _side(words) or ("max" if subject in ("solids_size", "lift") else "")
    if side == "min" and subject == "viscosity":
        return [Bound("other")]
    if side == "min" and subject not in ("temperature", "speed", "flow"):
        return []
    return [Bound(subject, side, measure.high, plain and bool(side), outlet)]


def _side(words: frozenset[str]) -> str:
    """Which end of the allowed range a figure is; blank where the words leave that open."""
    said = words & {"max", "min", "above", "below"}
    if "not" in words:
        return {"above": "max", "below": "min"}.get("".join(said), "")
    if said in ({"max"}, {"min"}):
        return "".join(said)
    if said:
        return "max" if said == {"below"} and words & {"only", "suitable", "for"} else ""
    return "max" if words & {"limit", "rating", "rated"} else ""
