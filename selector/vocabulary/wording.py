"""What a short title or label says: its quantity and its units."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from selector.vocabulary.units import UNIT, name_of, rare_flow_unit
from selector.vocabulary.words import spellings

# Beside the words of the one list, these have only stems, symbols and phrases.
_EFFICIENCY = rf"{spellings('efficiency')}|ef|eff?ic\w*|rend\w*|η ?[a-z]{{0,3}}"
_POWER = rf"{spellings('power')}|p|pa|\w*leistung\w*"
_WHOLE = r"overall|total|wire.to.water|motor|global|unit|system|sistema|conjunto"
# Meaning -> pattern. Earlier ones are tried first.
_MEANINGS = {
    "overall_efficiency": rf"(?:{_WHOLE})\W+(?:{_EFFICIENCY})|gesamtwirkungsgrad|η ?(?:gr|tot|ges)|"
    rf"(?:{_EFFICIENCY})\W+(?:d\w+ )?(?:{_WHOLE}|pump ?\+ ?motor.*|gr|tot)",
    "other": r"npsh ?(?:a|d|av\w*|disp\w*|vorh\w*)|system|sistema|systeme|anlage\w*|impianto|"
    r"loss\w*|drop|perdidas?|perdas?|\w*verlust|hs|suction lift|altura de suc\w*|"
    r"amps?|current|corriente|torque|thrust|submergence|air|scfm|cos",
    "npshr": rf"{spellings('npshr')}|npsh\w*|net positive suction|n\.p\.s\.h\.?\w*|cnps\w*|"
    r"кавитац\w*",
    "efficiency": _EFFICIENCY,
    "input_power": r"p ?1|electric\w*|elektrisch\w*|motor input|(?:power )?consum\w+",
    "power": rf"{spellings('shaft')}|p ?2|bhp|brake|absorb\w*|absorvida|assorbita|wellenleistung|"
    r"leistungsbedarf|arbre|валу|轴功率|pump (?:power )?input",
    "taken_power": r"input|leistungsaufnahme",  # of the pump to some makers, of the motor to others
    "any_power": _POWER,
    "head": rf"{spellings('head')}|{spellings('pressure')}|н|basma|podnoszenia|"
    r"q ?[-/] ?h|h ?[-/] ?q",
    "flow": rf"{spellings('flow')}|flow\w*|delivery",
}
_MEANING = {
    name: re.compile(rf"(?<![a-zа-я0-9])(?:{pattern})(?![a-zа-я0-9])")
    for name, pattern in _MEANINGS.items()
}
_LONGEST_TITLE = 40

KIND_OF = {
    "flow": "flow",
    **dict.fromkeys(("head", "npshr"), "length"),
    **dict.fromkeys(("efficiency", "overall_efficiency"), "fraction"),
    **dict.fromkeys(("power", "input_power", "taken_power", "any_power"), "power"),
}
QUANTITIES = {
    "head": "head",
    "efficiency": "efficiency",
    "power": "shaft power",
    "input_power": "electric input",
    "npshr": "NPSH required",
}
STAGE = spellings("stages")
# Alone, "imp" is imperial.
IMPELLER = rf"(?!imp\b(?!\.))(?:{spellings('impeller')})|imp\.|impell\w*|impulsor\w*|trim|rotor"
IMPELLER += r"|laufrad\w*"


@dataclass(frozen=True)
class Wording:
    """What a title or label says: a meaning, units with their place, and the words left over."""

    meaning: str
    units: tuple[tuple[str, float], ...]  # spelling, and how far along the text it stands (0 to 1)
    rest: str


def lowered(text: str) -> str:
    """Lower case without accents."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("_", " "))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def squeezed(text: str) -> str:
    """Only the letters and digits, for comparing names."""
    return re.sub(r"[\W_]", "", text.casefold())


@lru_cache(maxsize=8192)
def wording_of(text: str) -> Wording:
    rare = rare_flow_unit(text) if len(text) < _LONGEST_TITLE else None
    if rare and not UNIT.search(lowered(text)):
        around = wording_of(f"{text[: rare.start()]} {text[rare.end() :]}")
        if around.meaning in ("flow", "") and not (around.units or around.rest):
            along = (rare.start() + rare.end()) / 2 / len(text)
            return Wording(around.meaning, ((rare[0], along),), "")
    text = re.sub(r"(?<=npsh) ?r? ?[(\[]?3 ?%?[)\]]?", "", lowered(text))
    text = re.sub(r"(?<=[a-z\])])/(?=(?:stage|etapa|stadio|stufe|m\b|ft\b|kw\b))(?<!l/)", " ", text)
    text = re.sub(r"^(q|h|p ?[12]?|eta|η|npshr?) ?/(?! ?[qh]$)", r"\1 ", text)  # as in Q/m3/h
    units = tuple(
        (name_of(found), (found.start() + found.end()) / 2 / len(text))
        for found in UNIT.finditer(text)
    )
    rest = UNIT.sub(lambda found: " bhp " if re.match("bhp|brake", found[0]) else " ", text)
    meaning = next((name for name, words in _MEANING.items() if words.search(rest)), "")
    for words in _MEANING.values():
        rest = words.sub(" ", rest)
    return Wording(meaning, units, " ".join(re.findall(r"\w+", rest)))


def mentions(pattern: str, text: str) -> bool:
    return bool(re.search(rf"(?<![a-z])(?:{pattern})(?![a-z])", lowered(text)))


def is_overall_efficiency(text: str) -> bool:
    """Whether a heading is for the efficiency from wire to water, and not the pump's own."""
    return bool(_MEANING["overall_efficiency"].search(lowered(text)))
