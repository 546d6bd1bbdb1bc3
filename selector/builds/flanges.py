"""Read the class of a pump's flanges from its maker's words."""

import math
import re

from selector.engine.values import affirmed_clauses

_CLASSES = "125|150|250|300|600|900|1500|2500"
_CLASS = re.compile(
    rf"\b(?:class|classe|clase|cl|ansi|asme|flange rating)\W*({_CLASSES})\b"
    rf"|\b({_CLASSES}) ?(?:#|lbs?\b|rf\b|ff\b)",
    re.IGNORECASE,
)
_PN = re.compile(r"\bPN\W?(6|10|16|25|40|63|64|100|160|250)\b", re.IGNORECASE)
_BAR = 1e5


def read_flanges(text: str) -> tuple[float, float]:
    """The ASME class, and the PN as a pressure; NaN where none is named.

    Of two, the higher is the discharge flange's, which meets the pump's pressure.
    """
    stated = "; ".join(affirmed_clauses(text))
    classes = (float(first or second) for first, second in _CLASS.findall(stated))
    pressures = (float(each) * _BAR for each in _PN.findall(stated))
    return max(classes, default=math.nan), max(pressures, default=math.nan)
