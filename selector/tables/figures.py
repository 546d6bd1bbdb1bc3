"""Read a column's cells as numbers with units."""

import math
import re
from dataclasses import dataclass, field

import numpy as np

from selector.hydraulics.roots import Array
from selector.tables.cells import Cell, Coded, Column, lacks_figure
from selector.tables.fields import Field
from selector.tables.numbers import AmbiguousNumber, read_number, readings
from selector.units import Unit, UnitError, split_quantity

_BARE = re.compile(r"-?\d+(?:[.,]\d+)?")
_UNMISTAKABLE = re.compile(r"[0-9]{1,14}(\.([0-9]{1,2}|[0-9]{4,24}))?")  # under either decimal mark
_MONEY = re.compile(r"^(?:[A-Z]{3}|[A-Z]{0,2}\$|[€£¥₹]) ?| ?(?:[A-Z]{3}|[$€£¥₹]|[.,]-)$")
_RATIO = re.compile(r"1 ?: ?(.+)|(.+?) ?: ?1")
_THREAD = re.compile(r" ?\(?(BSP[PT]?|[FM]?NPT|ANSI|flanged?)\)?$", re.IGNORECASE)
_UP_TO = re.compile(  # of a range, a maximum is the upper end
    r"(?:up to|max\.?|<=?|≤|[-+−]?[\d.,]+ ?(?:°[CF])? ?(?:to|~|–|\.\.\.|…|-(?![^/]*/\d)))"
    r" ?(\+?\d.*)",
    re.IGNORECASE,
)
_NOTE_MARK = re.compile(r" ?(\*+|[†‡]|\(\*?\d?\)|[¹²³⁴-⁹]\)|⁽.⁾|(?<=\d )\d\))$")
_RAISED = re.compile(r"(?<=\d)[⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹]*[/⁄])")
_RESTATED = re.compile(r"(.*\d ?[^\d\s(]+3?(?:/\w+)?) ?(?:\((\d[^()]*)\)|/ ?(\d.*))")
_FROM = re.compile(
    r"([-+−]?\d[\d.,]*?) ?(?:°[CF])? ?(?:to|~|–|\.\.\.|…|-) ?\+?(\d[\d.,]*)( ?[^\d/.,].*)?"
)


class MissingUnit(UnitError):
    """A number with no unit in its cell, its heading or the user's options."""


@dataclass(frozen=True)
class Figures:
    """A column's numbers as written, each with the index of its unit. Faults are by position."""

    numbers: Array
    units: list[Unit | None]
    unit_codes: Array | None = None  # None where all have the first unit
    faults: dict[int, UnitError] = field(default_factory=dict)

    def unit_at(self, position: int) -> Unit | None:
        return self.units[0 if self.unit_codes is None else self.unit_codes[position]]

    def by_unit(self) -> list[tuple[Unit | None, Array]]:
        """For each unit in use, the numbers that have it, with NaN for the others."""
        if self.unit_codes is None:
            return [(self.units[0], self.numbers)]
        given = ~np.isnan(self.numbers)
        return [
            (self.units[code], np.where(self.unit_codes == code, self.numbers, np.nan))
            for code in np.unique(self.unit_codes[given])
        ]


def read_figures(column: Column, of: Field, unit: Unit | None, decimal: str) -> Figures:
    """Read each distinct cell once. A cell's own unit comes before the column's."""
    if not isinstance(column, Coded):
        if unit or not of.needs_unit:
            return Figures(column, [unit])
        given = np.flatnonzero(~np.isnan(column)).tolist()
        unitless: dict[int, UnitError] = dict.fromkeys(given, MissingUnit("has no unit"))
        return Figures(np.full(len(column), np.nan), [None], faults=unitless)
    units: dict[Unit | None, int] = {unit: 0}
    numbers, codes = np.full(len(column.cells), np.nan), np.zeros(len(column.cells), int)
    errors: dict[int, UnitError] = {}
    has_unit = bool(unit) or not of.needs_unit
    for index, cell in enumerate(column.cells):
        if has_unit and isinstance(cell, str) and _UNMISTAKABLE.fullmatch(cell):
            numbers[index] = float(cell)
            continue
        try:
            numbers[index], own = read_figure(cell, of, unit, decimal)
        except UnitError as error:
            errors[index] = error
            continue
        if own is not unit:
            codes[index] = units.setdefault(own, len(units))
    faulty = np.flatnonzero(np.isin(column.codes, list(errors))).tolist() if errors else []
    return Figures(
        numbers[column.codes],
        list(units),
        codes[column.codes] if len(units) > 1 else None,
        {position: errors[column.codes[position]] for position in faulty},
    )


def read_figure(
    cell: Cell, of: Field, unit: Unit | None, decimal: str
) -> tuple[float, Unit | None]:
    """Read one cell; NaN where it says that there is no figure."""
    if isinstance(cell, str):
        if _BARE.fullmatch(cell):
            digits = cell
        elif lacks_figure(cell):
            return math.nan, unit
        else:
            digits, unit = _split(cell, of, unit)
        # 2.900 is never a speed to three decimals, and US units go with a decimal point.
        is_speed = of.kinds[0] == "speed" and len(digits) < len("980.000")
        groups = ".," if is_speed else "," if unit and unit.us and not decimal else ""
        if of.needs_unit and unit is None and not re.search(r"\d", digits):
            raise UnitError(f"'{cell}' is not a number")
        try:
            number = read_number(digits, decimal, groups)
        except AmbiguousNumber:
            if unit or not of.needs_unit:
                raise
            number = 0.0  # the missing unit is the first thing to settle
    elif abs(number := cell) > 1e15:
        raise UnitError(f"{cell:g} is out of all range")
    if of.needs_unit and unit is None:
        raise MissingUnit("has no unit")
    return number, unit


def _split(cell: str, of: Field, unit: Unit | None) -> tuple[str, Unit | None]:
    shown = cell if len(cell) <= 60 else f"{cell[:60]}..."
    text = _without_asides(cell[:100], of)
    if of.kinds[0] == "money":
        text = _MONEY.sub("", text)
    elif of.kinds[0] == "ratio" and (ratio := _RATIO.fullmatch(text)):
        text = ratio[1] or ratio[2]
    elif of.kinds[0] == "diameter":
        text = re.sub(r"^DN ?(\d+)$", r"\1 mm", text.lstrip("Øø⌀ "))
        text = re.sub(r"^(\d)\.(\d/\d)", r"\1 \2", text)  # 1.1/4, as written in Brazil
        text = _THREAD.sub("", text)
    if of.name.startswith("max_") and (span := _UP_TO.fullmatch(text)):
        ends = [
            float(n.replace(",", "").replace("−", "-"))
            for n in re.findall(r"^[-−]?\d[\d,]*|(?:(?<=\.\.)|(?<![\d.,]))\d[\d,]*", text)
        ]
        if ends[0] <= ends[-1] or len(ends) > 2:  # 30-18 runs downwards
            text = span[1]
        elif of.name == "max_head" and (falling := _FROM.fullmatch(text)):  # as the flow rises
            text = falling[1] + (falling[3] or "")
    parts = split_quantity(text)
    if parts is None or re.match(r"[-~/:]\s*\d|to\b", parts[1]):
        raise UnitError(f"'{shown}' is not a single number")
    if "/" in parts[0] and not _is_plain_fraction(parts[0], of):
        raise UnitError(f"'{shown}' is not a single number")
    if not parts[1]:
        return parts[0], unit
    try:
        return parts[0], of.unit(parts[1])
    except UnitError as error:
        raise UnitError(f"'{shown}' cannot be read: {error}") from None


def lower_end(cell: Cell) -> Cell:
    """The lower end of a range such as `600-3000 rpm` or `50-18 m`; blank if there is none."""
    span = _FROM.fullmatch(cell) if isinstance(cell, str) else None
    if not span:
        return ""
    first, last = (readings(end.replace("−", "-")) for end in (span[1], span[2]))
    falling = first and last and max(last) < min(first)
    return (span[2] if falling else span[1]) + (span[3] or "")


def _without_asides(text: str, of: Field) -> str:
    """Drop a footnote's mark, and the same figure in a second unit: `0.75 kW (1 hp)`."""
    text = _NOTE_MARK.sub("", text)
    if raised := _RAISED.search(text):
        if re.search(r"(?<![\d.,])10$", text[: raised.start()]):
            raise UnitError(f"'{text}' could be a power of ten or have a footnote's mark")
        text = _RAISED.sub("", text)
    if restated := _RESTATED.fullmatch(text):
        halves = [split_quantity(half) for half in (restated[1], restated[2] or restated[3])]
        try:
            if len({of.unit(half[1]).scale for half in halves if half}) == 2:
                return restated[1]
        except UnitError:
            pass
    return text


def _is_plain_fraction(text: str, of: Field) -> bool:
    """Sizes and horsepowers come as 3/4 or 1-1/2; 10/16 bar and 50/60 Hz are pairs of figures."""
    *whole, above, below = map(int, re.findall(r"\d+", text))
    fits = bool(whole) or of.kinds[0] in ("diameter", "length", "power")
    usual = above < below and below in (2, 3, 4, 6, 8, 12, 16, 32, 64)
    return usual and math.gcd(above, below) == 1 and fits
