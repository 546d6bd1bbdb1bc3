"""Figures inside a liquid's name: a strength, a temperature, a pH or an API gravity."""

import re
from dataclasses import dataclass, field, replace
from typing import Literal, Self

from selector.duty.library import folded

Basis = Literal[
    "mass",
    "volume",
    "per_volume",
    "molar",
    "ratio",
    "trace",
    "temperature",
    "gravity",
    "acidity",
    "size",
    "median_size",
]

_MOST_TRACE = 0.005  # more than this changes a liquid's figures
_NUMBER = r"(?:\d+(?:[.,]\d+)?|\.\d+)"
_BY_MASS = r"(?:by\s+)?(?:weight|mass|wt\.?|w/w|m/m|w)"
_BY_VOLUME = r"(?:by\s+)?(?:volume|vol\.?|v/v|abv|v)"
_MARK = rf"(?:w/v|{_BY_MASS}|{_BY_VOLUME})"
_PERCENT = r"(?:%|per\s?cent|pct)"
_DEGREES = r"(?:°|deg(?:rees?)?\.?)"
# Left for `re` to compile on first use, as a duty on water never needs it.
AMOUNT = rf"""(?x)(?<![\d.])(?:
      (?<![a-z])(?P<first>\d\d)\s*[/:]\s*(?P<second>\d\d)(?!\d)(?:\s*%)?
    | (?:(?<![a-z])(?P<low>{_NUMBER})\s*(?:%\s*)?(?:-|–|~|to)\s*)?(?P<share>{_NUMBER})\s*
      (?:(?P<before>{_MARK})[\s-]*)?{_PERCENT}(?:\s*\(?(?P<after>{_MARK})(?![a-z])\)?)?
    | (?P<brix>{_NUMBER})\s*{_DEGREES}?\s*(?:brix|bx)\b
    | (?P<proof>{_NUMBER})\s*proof\b
    | (?P<grams>{_NUMBER})\s*(?:g/l|gpl)\b
    | (?<![a-z])(?P<molar>{_NUMBER})\s*(?:m|molar|mol/l)(?![a-z\d/])
    | \bph\s*[=~]?\s*(?P<ph>{_NUMBER})(?:\s*(?:-|–|to)\s*(?P<ph_to>{_NUMBER}))?
    | (?:{_NUMBER}\s*(?:-|–|to)\s*)?(?P<trace>{_NUMBER})\s*(?:w?ppm[wv]?|ppb|mg/l|mg/kg|g/m3)\b
    | (?P<api>{_NUMBER})\s*{_DEGREES}?\s*api\b(?:\s*gravity)?
    | \bapi\s*(?:gravity\s*)?(?P<api_after>\d\d?(?:[.,]\d+)?)(?!\d)°?
    | (?P<median>d\s?50\s*(?:of|=|:)?\s*)?(?:{_NUMBER}\s*(?:-|–|to)\s*)?
      (?<!/)(?P<size>{_NUMBER})[\s-]*(?P<length>mm|cm|[uμ]m|microns?|inch(?:es)?|")(?![a-z\d/])
    | (?<![a-z\d])(?P<degrees>[-−]?{_NUMBER})\s*{_DEGREES}?\s*(?P<scale>[cf])\b(?!\s?\d)
    )"""
# A basis that stands apart from its figure: '30 % glycol by volume'.
LONE_MARK = (
    r"\b(?:by\s+(?:weight|mass|wt|volume|vol)|(?:weight|mass|volume)\s+basis"
    r"|w/w|w/v|v/v|m/m|vol|wt)\b\.?"
)
_METRES = {"mm": 1e-3, "cm": 1e-2, "in": 0.0254, '"': 0.0254}  # by how a unit starts; else microns


@dataclass(frozen=True)
class Amount:
    """A figure in SI, but for kilograms or moles in a litre. A `gravity` is a density."""

    value: float
    basis: Basis
    text: str
    exact: bool = True  # not the top of a range
    unmarked: bool = field(default=False, compare=False)  # a share that does not say of what
    weighed: bool = False  # a ratio that is by mass

    def marked(self, mark: str) -> Self:
        """This share, on the basis that a match of LONE_MARK gives."""
        basis = _basis(mark.removesuffix("basis").strip(), "mass")
        if self.basis == "ratio":
            return replace(self, weighed=basis == "mass", unmarked=False)
        return replace(self, basis=basis, text=f"{self.text} {mark}", unmarked=False)


def _number(text: str) -> float:
    return float(text.replace(",", ".").replace("−", "-"))


def _basis(mark: str | None, otherwise: Basis) -> Basis:
    if not mark:
        return otherwise
    if mark == "w/v":
        return "per_volume"
    return "volume" if re.fullmatch(_BY_VOLUME, mark) else "mass"


def amount_of(found: re.Match[str]) -> Amount | None:
    """What a match of AMOUNT says; None if it cannot be so."""
    text = found[0].strip(" ()")
    if found["first"]:
        whole = int(found["first"]) + int(found["second"]) == 100
        return Amount(int(found["first"]) / 100, "ratio", text, unmarked=True) if whole else None
    if found["degrees"]:
        degrees = _number(found["degrees"])
        kelvin = degrees + 273.15 if found["scale"] == "c" else (degrees + 459.67) / 1.8
        return Amount(kelvin, "temperature", text) if 1 < kelvin < 2000 else None
    if gravity := found["api"] or found["api_after"]:
        density = 141.5 * 999.016 / (131.5 + _number(gravity))
        return Amount(density, "gravity", text) if _number(gravity) <= 100 else None
    if found["ph"]:
        ends = (_number(end) for end in (found["ph"], found["ph_to"]) if end)
        return Amount(max(ends, key=lambda end: abs(end - 7.5)), "acidity", text)
    if found["size"]:
        size = _number(found["size"]) * _METRES.get(found["length"][:2], 1e-6)
        return Amount(size, "median_size" if found["median"] else "size", text) if size else None
    if found["molar"]:
        return Amount(_number(found["molar"]), "molar", text) if _number(found["molar"]) else None
    if found["trace"]:
        parts = _number(re.sub(r",(?=\d{3})", "", found["trace"]))
        share = parts * (1e-9 if "ppb" in text else 1e-6)
        amount = Amount(share, "trace" if share < _MOST_TRACE else "mass", text)
    elif found["grams"]:
        amount = Amount(_number(found["grams"]) / 1000, "per_volume", text)
    elif found["proof"]:
        amount = Amount(_number(found["proof"]) / 200, "volume", text)
    elif found["brix"]:
        amount = Amount(_number(found["brix"]) / 100, "mass", text)
    else:
        share = max(_number(found["share"]), _number(found["low"] or "0")) / 100
        mark = found["before"] or found["after"]
        amount = Amount(share, _basis(mark, "mass"), text, not found["low"], unmarked=not mark)
    return amount if 0 < amount.value <= (2 if amount.basis == "per_volume" else 1) else None


def read_strength(text: str) -> Amount:
    """Read a strength that stands alone. Raises ValueError, with a message for the user."""
    found = re.fullmatch(AMOUNT, folded(text).strip()[:60])
    amount = amount_of(found) if found else None
    if amount is None or amount.basis not in ("mass", "volume", "per_volume", "molar", "trace"):
        raise ValueError(
            f"'{text[:60]}' is not a strength; write it as 30 %, 30 % by volume or 120 g/L, "
            "above zero and at most 100 %"
        )
    return amount
