"""Find the temperatures, pressures and other measures in a line of text, and their ranges."""

import re
from dataclasses import dataclass
from functools import cache, partial

from selector.units import Quantity, UnitError, parse_quantity
from selector.vocabulary.figures import RPM

# Subject -> the kinds of its unit, and their spellings
_UNITS = {
    "temperature": (
        ("temperature",),
        r"(?:[°º˚]|(?:deg(?:rees?)?|dgr|grad(?:os?|i)?|graus)\.?) ?"
        r"(?:celsius|centigrad\w+|fahrenheit|[cfс])|[℃℉]|celsius|fahrenheit",
    ),
    "viscosity": (("viscosity", "dynamic_viscosity"), r"cst|cps?|ssu|mm[2²]/s|mpa[ .·]?s"),
    "pressure": (
        ("pressure",),
        r"m?bars?(?: ?\(?g\)?)?|бар|psi(?:[. ]?g|d)?|[km]pa|kgf?/cm[2²]|atm",
    ),
    "speed": (("speed",), RPM),
    "flow": (("flow",), r"(?:us ?)?gp[mh]|lp[smh]|(?:m[3³]|l)/(?:h|hr|s|min)"),
    "solids_size": (("diameter",), r"mm|in(?:ch(?:es)?)?(?! \w)|[\"”]"),
    "lift": (("head",), r"m|ft|feet|met(?:er|re|ro)s?"),
}
# These are temperatures only beside words that say so: AB 100-120 F is a model.
_BARE_DEGREES = r"(?-i:[CF])|degrees?|grad(?:os)?|[°º]"
_NUMBER = r"[-+−]?(?:(?:\d+[ -])?\d/\d+(?!\d)|\d{1,3}(?: 000)+|\d+(?:[.,]\d+)*)"
_TO = r" ?(?:\.\.+|…|-(?!\d/\d)|–|—|~|÷|/(?= ?\+)|to|a|à|bis|hasta|até|and|y|und) ?"
_ALONE = r"(?<![\w.,/])(?<!\w-)"


_SAME = 0.03  # one figure in two units, each rounded by the maker
_SAME_TEMPERATURE = 1.5  # K


@dataclass(frozen=True)
class Measure:
    """A figure, or a range from `low`. One that cannot be read has no `high`."""

    subject: str
    high: Quantity | None
    low: Quantity | None = None

    def restates(self, other: "Measure") -> bool:
        """Whether it is the same figure in another unit."""
        if not (self.high and other.high and self.high.kind == other.high.kind):
            return False
        slack = _SAME_TEMPERATURE if self.subject == "temperature" else _SAME * self.high.value
        return self.high.unit != other.high.unit and abs(self.high.value - other.high.value) < slack


@cache
def _patterns(*, of_heat: bool) -> list[tuple[str, re.Pattern[str]]]:
    after, before = [], []
    for subject, (_, unit) in _UNITS.items():
        unit += f"|{_BARE_DEGREES}" * (of_heat and subject == "temperature")
        span = rf"(?:(?P<low>{_NUMBER}) ?(?P<first>{unit})?{_TO})?(?P<high>{_NUMBER})"
        after.append((subject, rf"{_ALONE}{span} ?(?P<unit>{unit})(?![\w/³²])"))
        # The unit may come first, as in `Pressure [bar]: 16`.
        between = r"[\])]?(?P<between>[ :=]+(?:(?:m[aá]x|m[ií]n)\w*[.:]? |ap+rox\.? )?)"
        before.append(
            (subject, rf"(?<![\w/])(?P<unit>{unit}){between}{span}(?![\w,/]|\.\d| ?[\d°])")
        )
    return [(subject, re.compile(pattern, re.IGNORECASE)) for subject, pattern in after + before]


def measures_in(text: str, *, of_heat: bool) -> tuple[list[Measure], str]:
    """The measures of a text, each once, and the rest of the text."""
    found: list[Measure] = []

    def take(subject: str, match: re.Match[str]) -> str:
        high = _quantity(match["high"], match["unit"], subject)
        low = _quantity(match["low"], match["first"] or match["unit"], subject)
        measure = Measure(subject, None if match["low"] and not low else high, low)
        if not any(map(measure.restates, found)):
            found.append(measure)
        return f" {match.groupdict().get('between', '')} "

    for subject, pattern in _patterns(of_heat=of_heat):
        text = pattern.sub(partial(take, subject), text)
    return found, text


def _quantity(number: str | None, unit: str, subject: str) -> Quantity | None:
    if not number:
        return None
    if subject == "temperature":
        scale = re.search(r"(?i)(f|℉|fahrenheit)$|([cс℃]|celsius|centigrad\w+)$", unit)
        unit = "" if not scale else "°F" if scale[1] else "°C"
    elif subject == "speed":
        number, unit = re.sub(r"[.,](?=\d{3})", "", number), "rpm"
    elif subject == "viscosity":  # no limit of viscosity is given to three decimals
        number = re.sub(r"(?<=\d)[.,](?=\d00\b)", "", number) if number[0] != "0" else number
    try:
        return parse_quantity(
            f"{number.lstrip('+')} {unit.replace('”', 'in')}", *_UNITS[subject][0]
        )
    except UnitError:
        return None
