"""Read quantities as engineers type them, into SI floats.

pint does the algebra, over a short list of our own. Its full list takes 0.4 s to load and
gives other meanings to trade spellings (`cv`, `mca`, `bbl`, `mt`, `F`).
"""

import math
import re
import threading
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from selector.units.names import METRIC, US, US_NAMES
from selector.units.numbers import (
    LONGEST_TEXT,
    UnitError,
    is_fraction,
    parse_number,
    plain,
    split_quantity,
    split_range,
)
from selector.units.scales import SCALES, Scale
from selector.units.spellings import doubt_about, expression_of, is_standard_volume

__all__ = [
    "CONVENTIONAL_WATER_DENSITY",
    "GRAVITY",
    "KINDS",
    "TEST_WATER_DENSITY",
    "Quantity",
    "Unit",
    "UnitError",
    "is_fraction",
    "parse_number",
    "parse_quantity",
    "parse_unit",
    "split_quantity",
    "split_range",
]

GRAVITY = 9.80665  # m/s2, standard
CONVENTIONAL_WATER_DENSITY = 1000.0  # kg/m3, behind specific gravity and water columns
TEST_WATER_DENSITY = 998.2  # kg/m3, at 20 °C, on which catalog curves are taken
STANDARD_ATMOSPHERE = 101325.0  # Pa
ICE_POINT = 273.15  # K
INCH = 0.0254  # m
FOOT = 0.3048  # m
KILOWATT_HOUR = 3.6e6  # J

# Kind of quantity -> its SI unit. Speed is in revolutions per second.
KINDS = {
    "number": "1",
    "money": "1",
    "fraction": "1",
    "flow": "m**3/s",
    "air_flow": "m**3/s",
    "mass_flow": "kg/s",
    "head": "m",
    "length": "m",
    "diameter": "m",
    "pressure": "kg/m/s**2",
    "stress": "kg/m/s**2",
    "modulus": "kg/m/s**2",
    "consistency": "kg/m/s**2",  # times s^n, which is the same in every system of units
    "temperature": "kelvin",
    "temperature_rise": "kelvin",
    "density": "kg/m**3",
    "dynamic_viscosity": "kg/m/s",
    "viscosity": "m**2/s",
    "specific_heat": "m**2/s**2/kelvin",
    "power": "kg*m**2/s**3",
    "heat_load": "kg*m**2/s**3",
    "energy": "kg*m**2/s**2",
    "torque": "kg*m**2/s**2",
    "speed": "1/s",
    "frequency": "1/s",
    "velocity": "m/s",
    "area": "m**2",
    "volume": "m**3",
    "displacement": "m**3",
    "mass": "kg",
    "time": "s",
    "lead_time": "s",
}

# Spelling -> (scale, offset, is a US unit)
_TEMPERATURES = {
    **dict.fromkeys(("c", "celsius", "centigrade"), (1.0, 273.15, False)),
    **dict.fromkeys(("f", "fahr", "fahrenheit"), (5 / 9, 459.67 * 5 / 9, True)),
    **dict.fromkeys(("k", "kelvin"), (1.0, 0.0, False)),
    "r": (5 / 9, 0.0, True),
}
# Kind -> spelling -> scale. No rule calculates with these, so they need no dimensions.
_ELECTRIC = {
    "current": dict.fromkeys(("a", "amp", "amps", "ampere", "amperes"), 1.0),
    "voltage": {**dict.fromkeys(("v", "vac", "volt", "volts"), 1.0), "kv": 1000.0},
}
_DEGREES = re.compile(r"^(°|deg(rees?)?\.?|grados|graus|grad|o(?=.$))[ _]?")
_EXAMPLES = {
    "flow": "m3/h, L/s or gpm",
    "head": "m or ft",
    "length": "m or ft",
    "diameter": "mm or in",
    "pressure": "bar, kPa or psi",
    "temperature": "degC or degF",
    "density": "kg/m3 or lb/ft3",
    "viscosity": "cP, cSt or SSU",
    "stress": "Pa or lbf/100ft2",
    "modulus": "GPa or ksi",
    "consistency": "Pa.s^n or lbf.s^n/100ft2",
    "temperature_rise": "K or degF",
    "heat_load": "kW, BTU/h or TR",
    "power": "kW or hp",
    "speed": "rpm",
    "frequency": "Hz",
    "fraction": "%",
    "lead_time": "weeks",
    "velocity": "m/s or ft/s",
    "mass": "kg or lb",
    "current": "A",
    "voltage": "V or kV",
}
_PINT_LOCK = threading.Lock()  # a registry fills its caches as it goes, without locking


@dataclass(frozen=True)
class Unit:
    """A unit as it was typed, and how to convert from it."""

    text: str
    kind: str
    scale: float
    offset: float = 0.0
    us: bool = False
    absolute: bool | None = None  # of a pressure; None when it is not marked
    water_column: bool = False
    standard: bool = False  # of a flow that is measured at 15 degC
    trade_scale: Scale | None = None  # in place of scale and offset

    def to_si(self, number: Any) -> Any:
        """Convert a float or an array to SI."""
        if self.trade_scale:
            return self.trade_scale.to_si(number)
        if self.scale < 0:  # a vacuum is below atmosphere, with or without a minus sign
            return abs(number) * self.scale
        return number * self.scale + self.offset

    def from_si(self, value: Any) -> Any:
        """Convert a float or an array from SI."""
        if self.trade_scale:
            return self.trade_scale.from_si(value)
        return (value - self.offset) / self.scale


@dataclass(frozen=True)
class Quantity:
    """A value in SI, with the text that it was read from."""

    value: float
    unit: Unit
    text: str

    @property
    def kind(self) -> str:
        return self.unit.kind

    @property
    def remark(self) -> str:
        """How the figure was read, where its writer may have meant another; else nothing."""
        number, spelling = split_quantity(self.text) or ("", "")
        if self.unit.us:
            doubtful = "," in number
        else:  # 1.200 is twelve hundred on much of the continent, and 1/2 may be a pair
            doubtful = bool(re.fullmatch(r"[1-9]\d{0,2}\.\d\d0|\d+/\d+", number))
        if not doubtful:
            return ""
        return f"'{self.text}' is read as {self.unit.from_si(self.value):.9g} {spelling}."


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    registry.load_definitions((METRIC + US).splitlines())
    return registry


def _scale(expression: str, kind: str) -> float | None:
    """Return the SI size of a unit, or None where it is not a unit of that kind."""
    import pint

    with _PINT_LOCK:
        try:
            return float(_registry().Quantity(1.0, expression).to(KINDS[kind]).magnitude)
        except (pint.PintError, ValueError):
            return None


def _unit_of_kind(text: str, kind: str) -> Unit | None:
    spelling = plain(text)
    bare = _DEGREES.sub("", spelling.lower())
    if kind in _ELECTRIC:
        size = _ELECTRIC[kind].get(spelling.lower())
        return Unit(text, kind, size) if size else None
    if kind in ("temperature", "temperature_rise"):
        found = _TEMPERATURES.get(bare.rstrip("."))
        if found is None:
            return None
        return Unit(text, kind, found[0], found[1] if kind == "temperature" else 0.0, found[2])
    if (trade := SCALES.get(re.sub(r"[ .°]", "", bare))) and trade.kind == kind:
        return Unit(text, kind, math.nan, us=trade.us, trade_scale=trade)
    spelling, mark = expression_of(spelling, kind) or ("", "")
    scale = _scale(spelling, kind) if spelling else None
    if scale is None:
        return _named_twice(text, kind)
    return Unit(
        text,
        kind,
        -scale if mark.startswith("vac") else scale,
        us=not US_NAMES.isdisjoint(re.findall("[a-z]+", spelling)),
        absolute=mark.startswith("a") if mark else None,
        water_column=spelling.endswith("wc"),
        standard=is_standard_volume(plain(text)),
    )


def _named_twice(text: str, kind: str) -> Unit | None:
    """A unit with another of its names in brackets: mm2/s (cSt)."""
    both = re.fullmatch(r"([^()]+) ?\(([^()]+)\)", text)
    first, second = (_unit_of_kind(each, kind) for each in both.groups()) if both else (None, None)
    if not (first and second and math.isclose(first.scale, second.scale)):
        return None
    return replace(first, text=text) if first.absolute == second.absolute else None


@lru_cache(maxsize=4096)
def parse_unit(text: str, *kinds: str) -> Unit:
    """Read a unit as the first of the kinds that it fits.

    Water columns (mca, ft H2O) are pressures; `Unit.water_column` marks them.
    """
    text = text.strip()
    if len(text) <= LONGEST_TEXT:
        if doubt := doubt_about(plain(text)):
            raise doubt
        for kind in kinds:
            if unit := _unit_of_kind(text, kind):
                return unit
    name = kinds[0].replace("_", " ")
    raise UnitError(f"'{text[:LONGEST_TEXT]}' is not a unit of {name}{_such_as(kinds[0])}")


def _such_as(kind: str) -> str:
    return f", such as {_EXAMPLES[kind]}" if kind in _EXAMPLES else ""


def parse_quantity(text: object, *kinds: str) -> Quantity:
    """Read a number with its unit, as the first of the kinds that the unit fits."""
    parts = split_quantity(str(text)) if isinstance(text, str | int | float) else None
    if parts is None:
        shown = str(text)[:LONGEST_TEXT]
        raise UnitError(f"'{shown}' is not a number with a unit{_such_as(kinds[0])}")
    number, spelling = parts
    if spelling and not spelling.isalpha() and split_range(str(text)):
        raise UnitError(f"'{text}' is two figures; give the one that the pump must meet")
    if spelling:
        unit = parse_unit(spelling, *kinds)
    elif kinds[0] in ("number", "money"):
        unit = Unit("", kinds[0], 1.0)
    else:
        raise UnitError(f"{number} has no unit; add one{_such_as(kinds[0])}")
    if is_fraction(number) and not _takes_fraction(unit, number):
        decimal = f"{parse_number(number):.3g} {spelling}"
        raise UnitError(f"'{text}' could be {decimal} or two figures; write it without the stroke")
    # Those who write US units write a decimal point, so their comma groups thousands.
    value = float(unit.to_si(parse_number(number, comma_groups=unit.us)))
    return Quantity(value, unit, str(text).strip())


def _takes_fraction(unit: Unit, number: str) -> bool:
    """3/4 in and 1/3 hp are how sizes are named; 3/4 bar and 2/3 ft are as likely to be pairs."""
    if re.search(r"\d[ -]\d", number) or unit.kind in ("number", "power"):
        return True
    if unit.kind == "temperature":
        return False
    above, below = map(int, number.lstrip("+-").split("/"))
    if unit.us:
        return below in (2, 4, 8) or math.isclose(unit.scale, INCH)
    return above == 1 and below in (2, 4)
