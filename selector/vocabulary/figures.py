"""Figures that say what they are by their unit or mark: `2900 rpm`, `Ø 180`, `3 stages`."""

import re

from selector.vocabulary.wording import IMPELLER, STAGE

NUMBER = r"\d+(?:[.,]\d+)?"
FRACTION = rf"(?:(?:\d+[ -])?\d+/\d+|{NUMBER})"
RPM = (
    r"(?:r\.? ?p\.? ?m\.?|upm|(?:1|u|r|tr|rev|giri|obr|ot|dev|omw|об)\.?/ ?(?:min|dk|мин)\.?"
    r"|min ?-1|/min)"
)
_ALONE, _END = r"(?<![\w.,/-])", r"(?![\w/])"
_SIZE = rf'{FRACTION} ?(?:mm|in(?:ch(?:es)?)?\.?|"|\'\')'
_FIGURES = {
    name: re.compile(pattern, re.IGNORECASE)
    for name, pattern in {
        "speed": rf"(?:n ?[=~≈] ?)?{_ALONE}(\d[.,]?\d{{2,4}}) ?(?:{RPM}|\[{RPM}\]){_END}"
        rf"|\[{RPM}\] ?=? ?(\d{{3,4}}){_END}",
        "frequency": rf"{_ALONE}({NUMBER}) ?hz{_END}",
        "voltage": rf"{_ALONE}(\d{{2,3}}) ?(?:(?-i:V) ?(?:[ad]c)?|volts?)(?![\w/-])",
        "stages": rf"{_ALONE}(\d+)[ -]?(?:{STAGE}|stufig)\.?{_END}",
        "motor_power": rf"{_ALONE}({FRACTION} ?(?:kw|b?hp|cv)){_END}",
        "viscosity": rf"{_ALONE}({NUMBER} ?(?:cst|cps?|ssu|mm2/s|mpa ?s)){_END}",
        "percent": rf"(?:(?:η|eta|eff\.?) ?[=:]? ?)?{_ALONE}({NUMBER}) ?%",
        "impeller": rf"(?:[øφϕФ]|{_ALONE}(?:d2? ?=|(?:{IMPELLER}|dia(?:m\w*)?\.?)[ :=ø]*))"
        rf" ?({_SIZE}|{NUMBER})|{_ALONE}d?({_SIZE})(?: ?(?:dia\w*\.?|ø))?{_END}|({NUMBER}) ?ø",
    }.items()
}


def figures_in(text: str) -> tuple[dict[str, str], str]:
    """The speed, impeller and the like that a text holds, and the rest of it."""
    figures = {}
    for name, pattern in _FIGURES.items():
        if found := pattern.search(text):
            figures[name] = found[found.lastindex or 0]
            text = pattern.sub(" ", text)
    return figures, " ".join(re.sub(r"[(\[][\s,;/]*[)\]]", " ", text).split()).strip(",;:=@ ")
