"""Units as makers spell them out, in any language. `selector.units` knows their symbols."""

import re

from selector.units import GRAVITY, TEST_WATER_DENSITY, UnitError, parse_unit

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
    "mbar": ("length", r"mbar"),
    "kPa": ("length", r"kpa|кпа"),
    "MPa": ("length", r"mpa|мпа"),
    "kgf/cm2": ("length", r"kgf?/cm2"),
    "ft": ("length", rf"(?:ft|feet|foot|pies|pes|pieds|piedi|fuss){_WATER}"),
    "m": ("length", rf"(?:met(?:er|re|ro|ri)s?|mts?|mtrs?|[mм]){_WATER}|米"),
    "%": ("fraction", r"%|per ?cent"),
}

UNIT = re.compile(
    "|".join(
        rf"(?P<u{index}>{'' if name == '%' else r'(?<![a-zа-я/])'}(?:{pattern})(?![a-zа-я0-9/]))"
        for index, (name, (_, pattern)) in enumerate(_UNITS.items())
    )
)
PRESSURE_UNITS = ("psi", "bar", "mbar", "kPa", "MPa", "kgf/cm2")

_NAMES = list(_UNITS)
_SYMBOL = re.compile(r"(?<=[\[(])[^\[\]()]{3,20}(?=[\])])|(?<!\S)[^\W\d]\S{2,12}$")


def name_of(found: re.Match[str]) -> str:
    """The plain spelling of a match of UNIT."""
    return _NAMES[int(str(found.lastgroup)[1:])]


def spelled_unit(text: str) -> str:
    """The plain spelling of a lower-case text that is one unit and nothing else; else blank."""
    found = UNIT.fullmatch(text)
    return name_of(found) if found else ""


def rare_flow_unit(text: str) -> re.Match[str] | None:
    """A unit of flow such as MLD or cfs, in brackets or at the end of a title."""
    for found in _SYMBOL.finditer(text):
        try:
            parse_unit(found[0], "flow")
        except UnitError:
            continue
        return found
    return None


def kind_of(unit: str) -> str:
    """Flow, power or fraction; or length, for a head and for a pressure."""
    return _UNITS[unit][0] if unit in _UNITS else "flow"


def unit_size(unit: str) -> float:
    """A unit in SI; a pressure as metres of water."""
    found = parse_unit(unit, "flow", "head", "pressure", "power", "fraction")
    return found.scale / (TEST_WATER_DENSITY * GRAVITY if found.kind == "pressure" else 1)
