"""Turn the ways in which a unit is written into one that pint can read."""

import re

from selector.units.numbers import UnitError

_Rewrites = tuple[tuple[re.Pattern[str], str], ...]


def _compiled(*pairs: tuple[str, str]) -> _Rewrites:
    return tuple((re.compile(pattern), replacement) for pattern, replacement in pairs)


_METRE = r"m|mtrs?|mts?|met(?:er|re|ro)s?"
_LENGTH = rf"mm|cm|{_METRE}|ft|feet|foot|in|inch(?:es)?|\"|'"
_WATER = (
    r"h2o|h20|w ?[cgsk]|c ?[ae]|aq|c ?d ?a|(?:of )?water(?: column| gauge| head)?|of h2o"
    r"|de (?:columna de )?agua"
)
_OF_THE_LIQUID = (
    r"tdh|t d h|(?:total )?(?:dynamic )?head|hd|of head|(?:of )?(?:liquid|fluid)(?: column)?"
    r"|l ?c|c ?l|fs|fl s|hmt"
)
_OVER_DATUM = r"a ?m? ?s ?l|msl|a? ?od|ahd|rl|s ?n ?m|s ?l ?m|ngf|nap|ü *m|(?:ü *)?nh?n"

# Spellings that are a factor of a thousand or more apart, by letter case or by trade.
_UNCLEAR = _compiled(
    (r"^mPa(?![ .*-]*(?i:s))", "millipascals or megapascals; write Pa or MPa"),
    (
        r"^M[Ll] ?(?i:/|per) ?(?:(?i:h|s(?!tr))|min)",
        "millilitres or megalitres; write mL/h or ML/d",
    ),
    (r"^ml ?(?:/|per) ?d", "millilitres or megalitres; write mL/d or ML/d"),
    (r"^mg ?(?:/|per) ?d", "milligrams or million gallons; write g/d or MGD"),
    (r"^Mm\^?3", "cubic millimetres or million cubic metres; write m3"),
    (r"(?i)^m{1,2}(?:bpd|bopd|bbl|b/d)", "thousands or millions of barrels; write bbl/d"),
    (r"(?i)^mbtu", "thousands or millions of BTU; write MBH or MMBTU/h"),
    (r"(?i)^tons? ?(?:/|per) ?[hd]", "metric or short tons; write t/h or short ton/h"),
    (r"(?i)^(?:°|deg )?(?:b[eé]|baum[eé])$", "on the heavy or the light scale; write kg/m3"),
)
_MEGA = _compiled(
    (r"^M[Ll]\b(?! ?(?i:/|per) ?(?i:min|rev|r\b|u\b|stroke))", "megalitre"),
    (r"^M[Ww]\b(?![ .]?(?i:[cgsk]))", "megawatt"),
    (r"^Mg\b(?! ?/ ?(?i:l|kg))", "tonne"),
    (r"^MG\b(?! ?/ ?(?i:l|kg))", "mgal"),
    (r"^MN(?=/)", "meganewton"),
)
_REFERENCE = re.compile(
    r"(?P<unit>.*?(?:psi|bars?|pa|hg|m\^?2|in\^?2|ksc|torr|atm|wc|ca|h2o))"
    r"[ ,_.-]*[(\[]?(?P<mark>a|abs|absolute?|g|gauge|gage|ü|e|eff|rel|man|d|diff|vac|vacuum)"
    r"\.?[)\]]?"
)
_TECHNICAL_ATMOSPHERES = {"ata": "ksc abs", "atü": "ksc g", "atu": "ksc g", "ate": "ksc g"}

_WORDS = _compiled(
    (r"\s+per\s+", "/"),
    (r"\s*/\s*", "/"),
    (r"^%\s*\(?(w/w|wt\.?|m/m|by (mass|weight|wt\.?))?\)?$|^(wt|mass)[ .-]*%$", "percent"),
    (r"(?<![a-z])([a-z])\. ?(?=[a-z]\.|[a-z]$)(?<![nj]\.)", r"\1"),  # u.s., m.l.c., g.p.m.
    (r"\b(?:sq\.?|square) ?(mm|cm|m|ft|in)(?:ch|et(?:er|re))?(?=[ag]?\b)\.?", r"\g<1>2"),
    (r"\bsquare (?:foot|feet)", "ft2"),
    (rf"\b(?:cu\.?|cubic) ?(?:{_METRE})\b\.?", "m3"),
    (r"\b(?:cu\.?|cubic) ?(?:ft|feet|foot)\b\.?", "ft3"),
    (r"^(?:cu\.?|cubic) ?in(?:ch(?:es)?)?\b\.?", "in3"),
    (r"^(m?g[a-z]+)((?:/\w+)?) ?\(?(us|uk|imp)(?:erial)?\.?\)?", r"\3 \1\2"),
    (r"^us[. ]*(?=m?g)", ""),
    (r"^(?:imp(?:erial)?|uk)[. ]*(?=m?g)", "i"),
    (r"^million ", "million*"),
    (r"^(short|long|metric) tons?(?:nes?)?", r"\1ton"),
    (r"^(?:acre|ac)[ .-]*(?:ft|feet|foot)", "acreft"),
)
_LENGTHS = _compiled(
    (r"[.()]+", " "),
    (rf"^({_LENGTH}) *(?:{_OF_THE_LIQUID}|{_OVER_DATUM}) *$", r"\1"),
    (rf"^(?:{_METRE}) *$", "m"),
)
_PRESSURES = _compiled(
    (rf"^({_LENGTH})[ .(]*(?:{_WATER.replace(' ?', '[ .]*')})[.)]*$", r"\1 wc"),
    (rf"^({_LENGTH})[ .]*(?:of )?(?:hg|mercury)$", r"\1 hg"),
    (rf"^(?:{_METRE}) (?=wc|hg)", "m"),
    (r"^(?:ft|feet|foot|') (?=wc|hg)", "ft"),
    (r"^(?:in|inch(?:es)?|\") (?=wc|hg)", "inch"),
    (r"^(mm|cm) (?=wc|hg)", r"\1"),
    (r"^(?:lbf?s?|pounds?)/100 ?ft\^?2$", "lbf/hundredsqft"),
    (r"^kgs?(?=/(?:c|m)?m\^?2$)", "kgf"),
    (r"^(?:lbs?|pounds?)(?=/(?:in|ft)\^?2$)", "lbf"),
    (r"^mpa$", "megapascal"),
)
_STANDARD = r"^(?:s|std\.? ?|standard )(?=m\^?3)"
_FLOWS = _compiled(
    (_STANDARD, ""),
    (r"^stb(?:/d(?:ay)?|p?d)$", "bpd"),
    (r"^n?m3[ _]?p?(h|hr)$", "m3/h"),
    (r"^nm3|^mc(?=/)", "m3"),
    (r"^(l|lt|ltrs?|gal)/m$", r"\1/min"),
    (r"/(?:u|uur|ora|heure)$", "/h"),
    (r"/(?:j|jour|tag)$", "/d"),
    (r"/a$", "/year"),
    (r"^b/d$", "bpd"),
    (r"^cms$", "m3/s"),
)
_SPEEDS = _compiled(
    (r"^(revs?|r|u|tr|t|giri|omw|obr|strokes?|cycles?|c|1)?/(min|mn|minute|s|sec)\.?$", r"1/\2"),
    (r"^(cycles?|cps)$", "hz"),
)
_OF_A_KIND: dict[str, _Rewrites] = {
    **dict.fromkeys(("head", "length", "diameter"), _LENGTHS),
    **dict.fromkeys(("pressure", "stress", "modulus"), _PRESSURES),
    **dict.fromkeys(("flow", "air_flow"), _FLOWS),
    **dict.fromkeys(("speed", "frequency"), _SPEEDS),
    "consistency": (*_compiled((r"^mpa$", "pa/thousand")), *_PRESSURES),
    "mass_flow": (*_compiled((r"^(?:mt|te)(?=/)", "t")), *_FLOWS),
    "fraction": _compiled((r"^(?:mg/l|g/m3)$", "ppm")),  # of a dose in water
    "density": _compiled((r"^(?:sg|s\.g\.?)$", "kg/l"), (r"^(?:gm|gr|gms)(?=/)", "g")),
    "dynamic_viscosity": _compiled(
        (r"^(m?)pa[ .*-]*s(?:ec)?\.?$", r"\1pas"),
        (r"^n[ .*-]*s(?:ec)?/m\^?2$", "pas"),
        (r"^mn[ .*-]*s/m\^?2$", "mpas"),
        (r"^(kg|lbm?)/\(?(m|ft)[ .*-]*(s|sec|h|hr)\)?$", r"\1/\2/\3"),
    ),
    "specific_heat": _compiled(
        (r"(?<=btu/)\(?lbm?[ .*/-]*(°|deg)? ?[fr]\)?", "lb/rankine"),
        (r"(j|cal)/\(?(k?g)[ .*/-]*(°|deg)? ?[kc]\)?", r"\1/\2/kelvin"),
    ),
    "heat_load": _compiled((r"^(tr|rt|tons?( of)?( refrigeration)?)$", "tonref")),
    "torque": _compiled((r"^nm$", "n*m")),
    "displacement": _compiled((r"/(rev|r|u|stroke)\.?$", "")),
}
_ALGEBRA = _compiled(
    (r"^(\"|'')\s*$", "inch"),
    (r"^'\s*$", "ft"),
    (r"\bin([23])?\b", r"inch\1"),
    (r"(?<=[a-z])\^?(-?[123])\b", r"**\1"),
    (r"[. ]+(?=/|$)", ""),
    (r"(?<=[a-z0-9])[ .]+(?=[a-z])", "*"),
)
_FACTOR = r"[a-z]+(\*\*-?[123])?"
_READABLE = re.compile(rf"(1|{_FACTOR})([*/]{_FACTOR}){{0,3}}")
_TIME_TO_THE_N = re.compile(r"[ .*-]*s(ec)? ?(\^|\*\*)?n\b")


def doubt_about(spelling: str) -> UnitError | None:
    """The refusal for a spelling that means two things."""
    for pattern, meanings in _UNCLEAR:
        if pattern.match(spelling):
            return UnitError(f"'{spelling}' could be {meanings}")
    return None


def is_standard_volume(spelling: str) -> bool:
    """Whether a flow is in standard cubic metres or stock tank barrels."""
    return bool(re.match(rf"{_STANDARD}|stb", spelling.lower()))


def expression_of(spelling: str, kind: str) -> tuple[str, str] | None:
    """A unit as a product of known names, and its mark of gauge, absolute or vacuum."""
    spelling, mark = _rewritten(spelling, _MEGA).lower(), ""
    if kind == "consistency":
        spelling, count = _TIME_TO_THE_N.subn("", spelling)
        if not count:
            return None
    if kind == "pressure":
        spelling = _TECHNICAL_ATMOSPHERES.get(spelling, spelling)
    spelling = _rewritten(spelling, _WORDS)
    if kind == "pressure" and (marked := _REFERENCE.fullmatch(spelling)):
        spelling, mark = marked["unit"], marked["mark"]
    spelling = _rewritten(spelling, (*_OF_A_KIND.get(kind, ()), *_ALGEBRA))
    return (spelling, mark) if _READABLE.fullmatch(spelling) else None


def _rewritten(spelling: str, rewrites: _Rewrites) -> str:
    for pattern, replacement in rewrites:
        spelling = pattern.sub(replacement, spelling)
    return spelling
