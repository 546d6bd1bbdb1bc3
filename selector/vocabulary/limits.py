"""The words by which a heading or a sentence bounds what a pump may be given to do."""

import re
from functools import lru_cache

from selector.vocabulary.words import folded, words_of

# A catalog has a column for each of these.
LIMIT_COLUMNS = (
    *("max_pressure", "max_temperature", "min_temperature", "max_viscosity"),
    *("max_speed", "min_speed", "max_solids_size", "max_lift", "min_flow"),
)
LONGEST = 400  # letters of a heading or a clause that are looked at

# The word that stands for each phrase, once a text is in lower case without accents
_PHRASES = {
    word: re.compile(pattern)
    for word, pattern in {
        "max": r"\b(?:up ?to|bis(?: zu)?|hasta|ate|jusqu\W?a|fino a|до|at most|or (?:less|below))\b"
        r"|\b(?:hoe?chst|maximal)(?:e[nrs]?\b|ens\b)?|\b(?:highest|mawp|mwp)\b|最高|最大|[<≤]=?",
        "min": r"\b(?:down to|at least|lowest|mcsf)\b|\bmindest(?:ens)?|最低|最小|≥|>=",
        "above": r"\b(?:(?:more|higher|greater|hotter|warmer|larger|longer|bigger|thicker) than|"
        r"over|in excess of|exceed\w*|beyond|uber|uberschreit\w*|mehr als|"
        r"(?:mayor|superior)(?:es)?|mas de|exceder|superar|acima|superieure?s?|au.dessus|"
        r"depasser|oltre|superior[ei]|выше|более)\b|>",
        "below": r"\b(?:(?:less|lower|colder|cooler|smaller) than|under|unter|weniger als|"
        r"(?:menor|inferior)(?:es)?|menos de|abaixo|inferieure?s?|inferior[ei]|ниже)\b",
        "not": r"\b(?:never|cannot|don.t|unsuitable|avoid|nicht|nie|keine?|nao|nunca|ne|pas|non|"
        r"не|no(?= [a-z]))\b",
        "density": r"\b(?:kg/(?:d?m3|l)|g/(?:cm3|ml)|lb/ft3)\b",
        "only": r"\b(?:must|should|keep|nur|solo|solamente|somente|debe|seulement)\b",
        "limit": r"\b(?:limit\w+|allow(?:able|ed)|permi(?:ss?ible|tted|tid[ao])|"
        r"zul(?:assig\w*)?|admis+i\w+|ammess[ao]|ammissibile)\b",
    }.items()
}
_PER_MINUTE = re.compile(r"(?i)(/|\b(l|m3|rev|per)[ _])min\b|\bmin ?(-1|⁻¹)")
_SPAN = re.compile(r"\d ?(°[CF])? ?(to|–|~|\.\.\.?|…) ?\+?\d|\d ?[-aà] ?\+?\d+ ?[°º] ?[CF]", re.I)
# A nominal pressure; with other figures, PN is a part number.
PRESSURE_CLASS = re.compile(r"\bPN ?(6|10|16|25|40|63|64)(?![\w-])")
# German and Chinese join their words: Betriebsüberdruck, Höchsttemperatur, 最高温度.
_JOINED = re.compile(
    r"umgebung|druck(?=bereich|stufe|\b)|temperatur(?=bereich|\b)|bereich\b|drehzahl|durchgang|"
    r"温度|压力"
)
_DEGREES = re.compile(r"[°º] ?[CFС]|[℃℉]|(?<=\d )[CF]\b(?![-/])")

BOUNDS = words_of("max min limit")
# These make a limit of `Pressure range`, but not of `NK range, 2900 rpm`.
WEAK_BOUNDS = words_of("rating range working design casing service esercizio trabajo trabalho")
CONDITIONS = ("pressure", "temperature", "viscosity")
SUBJECTS = {
    "pressure": words_of("pressure pn bar psi psig barg mpa"),
    "temperature": words_of("temperature degc degf"),
    "viscosity": words_of("viscosity cst cp ssu"),
    "speed": words_of("speed rpm"),
    "solids_size": words_of(
        "solids particle particles sphere spheres grain passage passaggio throughlet durchgang "
        "particulas fibre fibres fiber fibers stones debris"
    ),
    "lift": words_of("lift priming saughohe"),
    "other": words_of(
        "density gravity sand arena areia sable ph concentration glycol chloride chlorides "
        "immersion submersion submergence inmersion sumergencia imersao eintauchtiefe"
    ),
}
# A limit of something other than the liquid end, or one that holds only for moments
ELSEWHERE = words_of(
    "ambient ambiente ambiante amb umgebung room surroundings air aire motor motors moteur winding "
    "insulation cable bearing bearings storage store stored transport almacenamiento test tested "
    "testee hydrostatic hydrotest noise sound peak intermittent intermitente paint painting"
)
# A true limit, but not the one that the catalog's column of that name holds
OF_A_PART = words_of("suction switch cut relief tank content contenido")


@lru_cache(maxsize=4096)
def words_in(text: str) -> frozenset[str]:
    """The words of a text in English, with each way of setting a bound as one word."""
    text = _DEGREES.sub(" degc ", re.sub(r"\bPN(?=\d)", "PN ", _PER_MINUTE.sub(" ", text)))
    text = folded(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text))
    for word, phrases in _PHRASES.items():
        text = phrases.sub(f" {word} ", text)
    text = re.sub(r"\bthan\b", " above ", text)  # the word before it stays, so this is never plain
    return words_of(_JOINED.sub(r" \g<0> ", text))


def is_about_limit(text: str) -> bool:
    """Whether a heading, or the words of a line, seem to bound what the pump may be given to do."""
    return any(subjects_of(phrase) for phrase in re.split(r"; |, (?=\D)", text[:LONGEST]))


def is_about_conditions(heading: str) -> bool:
    """Whether a heading names a pressure, temperature or viscosity of the liquid end."""
    words = words_in(heading[:LONGEST]) - {"pn"}
    named = any(words & SUBJECTS[name] for name in CONDITIONS)
    return named and not words & (ELSEWHERE | OF_A_PART | {"flow", "head", "power"})


def likely_limit(heading: str) -> str:
    """The column that a heading such as `Pressure limit hot max` may stand for; else blank."""
    words, subjects = words_in(heading[:LONGEST]), subjects_of(heading[:LONGEST])
    if not subjects or "range" in words or (words & OF_A_PART and subjects[0] != "lift"):
        return ""
    name = f"{'min' if 'min' in words else 'max'}_{subjects[0]}"
    return name if name in LIMIT_COLUMNS else ""


def subjects_of(phrase: str) -> list[str]:
    """What a phrase bounds, going by its words; those that it names outright come first."""
    words = words_in(phrase)
    bounded = (
        words & (BOUNDS | {"passaggio"})
        or (words & WEAK_BOUNDS and words.intersection(CONDITIONS))
        or (words & {"not", "only"} and words & {"above", "below"})
    )
    if words & ELSEWHERE or not (bounded or _SPAN.search(phrase) or PRESSURE_CLASS.search(phrase)):
        return []
    if words & {"flow", "head"}:  # Max flow at 2900 rpm: the speed is only its condition
        return ["flow"] if {"min", "flow"} <= words and "max" not in words else []
    found = [name for name, marks in SUBJECTS.items() if words & marks]
    return sorted(found, key=lambda name: name not in words)
