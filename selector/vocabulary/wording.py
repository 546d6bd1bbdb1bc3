"""The words and units on makers' charts, in the usual languages."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from selector.units import GRAVITY, TEST_WATER_DENSITY, parse_unit

_PER = r" ?(?:/|per|por|par|pro|al) ?"
_HOUR = r"(?:h|hr|hrs|hour|hora|heure|ora|std|stunde|ч|час|sa|saat)"
_MINUTE = r"(?:min|mn|m|minute|minuto|1'|мин|dk|dak)"
_SECOND = r"(?:s|sec|seg|sek|sn|second|segundo|seconde|secondo|с|сек)"
_CUBIC = r"(?:[mм] ?\^?3|mc|cu\.? ?m\.?|cubic met(?:er|re)s?|met(?:ro|re|ri)s? cub(?:ico|e|i)s?)"
_LITRES = r"(?:l|lt|lts|ltr|ltrs|dm3|л|lit(?:er|re|ro|ri)s?)\.?"
_GALLONS = rf"(?:g\.? ?p\.? ?m\.?|gal(?:s|lons?|ones|oes)?\.?{_PER}{_MINUTE})"
_WATER = r"(?: ?(?:of water|h2o|w\.?c\.?|ws|wg|c\.? ?[ae]\.?))?"

# Spelling -> (kind, pattern). Earlier ones are tried first.
_UNITS = {
    "igpm": ("flow", rf"(?:imp(?:erial)?|uk|i)\.? ?\(?{_GALLONS}|{_GALLONS} ?\(?(?:imp|uk)"),
    "gpm": ("flow", rf"(?:u\.? ?s\.? ?)?\(?{_GALLONS}(?: ?\(?us)?"),
    "gph": ("flow", rf"(?:u\.? ?s\.? ?)?(?:g\.?p\.?h\.?|gal(?:s|lons?|ones)?\.?{_PER}{_HOUR})"),
    "mgd": ("flow", r"mgd"),
    "bpd": ("flow", r"bpd|bbl/d(?:ay)?|b/d"),
    "m3/h": ("flow", rf"{_CUBIC}(?:{_PER}| ?){_HOUR}(?:-1)?|cmh|m ?/ ?h"),
    "m3/min": ("flow", rf"{_CUBIC}{_PER}{_MINUTE}"),
    "m3/s": ("flow", rf"{_CUBIC}{_PER}{_SECOND}"),
    "m3/d": ("flow", rf"{_CUBIC}{_PER}(?:d|day|dia|сут)"),
    "L/min": ("flow", rf"{_LITRES}{_PER}{_MINUTE}|l\.?p\.?m\.?"),
    "L/s": ("flow", rf"{_LITRES}{_PER}{_SECOND}|l\.?p\.?s\.?"),
    "L/h": ("flow", rf"{_LITRES}{_PER}{_HOUR}|l\.?p\.?h\.?"),
    "kW": ("power", r"kw|квт|kilowatts?"),
    "hp": ("power", r"[bw]?hp|h\.p\.?|(?:brake )?horse ?power"),
    "cv": ("power", r"cv|c\.v\.?"),
    "W": ("power", r"w|вт|watts?"),
    "psi": ("length", r"psi[gd]?|lbs?/(?:in2|pulg2)"),
    "bar": ("length", r"bar|бар"),
    "kPa": ("length", r"kpa|кпа"),
    "MPa": ("length", r"mpa|мпа"),
    "kgf/cm2": ("length", r"kgf?/cm2"),
    "ft": ("length", rf"(?:ft|feet|foot|pies|pes|pieds|piedi|fuss){_WATER}"),
    "m": ("length", rf"(?:met(?:er|re|ro|ri)s?|mts?|mtrs?|[mм]){_WATER}|米"),
    "%": ("fraction", r"%|per ?cent"),
}
_UNIT = re.compile(
    "|".join(
        rf"(?P<u{index}>{'' if name == '%' else r'(?<![a-zа-я/])'}(?:{pattern})(?![a-zа-я0-9/]))"
        for index, (name, (_, pattern)) in enumerate(_UNITS.items())
    )
)
PRESSURE_UNITS = ("psi", "bar", "kPa", "MPa", "kgf/cm2")

_EFFICIENCY = (
    r"eff?(?:y|ic\w*|izienz)?|eta|rend(?:\w*)|wirkungsgrad|кпд|verim|sprawnosc|效率|η ?[a-z]{0,3}"
)
_POWER = r"p|pa|power|poten[cz]i?a|puissance|\w*leistung\w*|vermogen|мощность|moc|guc|功率"
# Meaning -> pattern. Earlier ones are tried first.
_MEANINGS = {
    "other": r"npsh ?(?:a|d|av\w*|disp\w*|vorh\w*)|system|sistema|systeme|anlage\w*|impianto|"
    r"loss\w*|drop|perdidas?|perdas?|\w*verlust|hs|suction lift|altura de suc\w*|"
    r"amps?|current|corriente|torque|thrust|submergence|air|scfm|cos",
    "npshr": r"npsh\w*|net positive suction|n\.p\.s\.h\.?\w*|cnps\w*|anpa|кавитац\w*|汽蚀余量",
    "overall_efficiency": rf"(?:overall|total|wire.to.water|motor|global|unit)\W+(?:{_EFFICIENCY})|"
    rf"(?:{_EFFICIENCY})\W+(?:overall|total|global|pump ?\+ ?motor.*|gr|tot)|gesamtwirkungsgrad|"
    r"η ?(?:gr|tot|ges)",
    "efficiency": _EFFICIENCY,
    "input_power": r"p ?1|electric\w*|elektrisch\w*|motor input|power consumption",
    "power": r"p ?2|shaft|bhp|brake|absorb\w*|absorvida|assorbita|wellenleistung|leistungsbedarf|"
    r"eje|eixo|arbre|валу|轴功率|pump (?:power )?input",
    "taken_power": r"input|leistungsaufnahme",  # of the pump to some makers, of the motor to others
    "any_power": _POWER,
    "head": r"h|н|head|tdh|hmt|amt|adt|cdt|altura|carga|hauteur|prevalenza|foe?rderhoe?he|"
    r"opvoerhoogte|напор|扬程|basma|podnoszenia|pressure|presion|pressao|pression|pressione|druck|"
    r"q ?[-/] ?h|h ?[-/] ?q",
    "flow": r"q|flow\w*|capacity|caudal|gasto|flujo|vazao|debit|portata|foe?rder(?:strom|menge)|"
    r"volumenstrom|durchfluss|capacidade?|debiet|подача|расход|流量|debi|wydajnosc|delivery",
}
_MEANING = {
    name: re.compile(rf"(?<![a-zа-я0-9])(?:{pattern})(?![a-zа-я0-9])")
    for name, pattern in _MEANINGS.items()
}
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
STAGE = r"stages?|stg|etapas?|estagios?|etages?|stadio?|stufen?|ступен\w*"
IMPELLER = r"impell\w*|imp\.|trim|impulsor\w*|rodete|rotor|roue|girante|laufrad\w*|колес\w*|叶轮"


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
    text = re.sub(r"(?<=npsh) ?r? ?[(\[]?3 ?%?[)\]]?", "", lowered(text))
    text = re.sub(r"(?<=[a-z\])])/(?=(?:stage|etapa|stadio|stufe|m\b|ft\b|kw\b))(?<!l/)", " ", text)
    text = re.sub(r"^(q|h|p ?[12]?|eta|η|npshr?) ?/(?! ?[qh]$)", r"\1 ", text)  # as in Q/m3/h
    names = list(_UNITS)
    units = tuple(
        (names[int(str(found.lastgroup)[1:])], (found.start() + found.end()) / 2 / len(text))
        for found in _UNIT.finditer(text)
    )
    rest = _UNIT.sub(lambda found: " bhp " if re.match("bhp|brake", found[0]) else " ", text)
    meaning = next((name for name, words in _MEANING.items() if words.search(rest)), "")
    for words in _MEANING.values():
        rest = words.sub(" ", rest)
    return Wording(meaning, units, " ".join(re.findall(r"\w+", rest)))


def kind_of(unit: str) -> str:
    return _UNITS[unit][0]


def unit_size(unit: str) -> float:
    """A unit in SI; a pressure as metres of water."""
    found = parse_unit(unit, "flow", "head", "pressure", "power", "fraction")
    return found.scale / (TEST_WATER_DENSITY * GRAVITY if found.kind == "pressure" else 1)


def mentions(pattern: str, text: str) -> bool:
    return bool(re.search(rf"(?<![a-z])(?:{pattern})(?![a-z])", lowered(text)))
