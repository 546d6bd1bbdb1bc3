"""The short story of a result, shared by the terminal, the reports and the web page."""

import math
from collections.abc import Sequence
from functools import cache

from selector.display import METRIC, Display, format_number
from selector.selection.check import is_open as is_open
from selector.selection.pipeline import work_of
from selector.selection.results import Candidate, Check, Fact, Selection, Sizing, TypeResult
from selector.units import Unit, parse_unit

GENERIC = "typical size, cannot be ordered"
WITHOUT_SHARE = ("temperature", "frequency")  # kinds whose margin means nothing as a percentage
_SEVERITY = {"fail": 0, "unknown": 1, "waived": 2, "caution": 3}


def to_si(value: float | None, kind: str) -> float:
    """A figure of the result in SI; NaN if it is unknown."""
    if value is None:
        return math.nan
    unit = _metric_unit(kind)
    return float(unit.to_si(value)) if unit else value


@cache
def _metric_unit(kind: str) -> Unit | None:
    return parse_unit(METRIC.unit(kind), kind) if METRIC.unit(kind) else None


def shown(display: Display, value: float | None, kind: str, digits: int = 3) -> str:
    """Write a figure of the result, which is in metric units, in the reader's units."""
    return display.format(to_si(value, kind), kind, digits)


def margin_text(margin: float | None) -> str:
    """'+12 %', or nothing where a check has no margin."""
    if margin is None:
        return ""
    return "> +999 %" if margin >= 10 else f"{100 * margin:+.{0 if abs(margin) >= 0.095 else 1}f} %"


def concerns(checks: Sequence[Check]) -> list[Check]:
    """What neither passed nor was confirmed: failures first, then the open points."""
    open_checks = [check for check in checks if check.status in _SEVERITY]
    return sorted(
        open_checks,
        key=lambda c: (
            _SEVERITY[c.status],
            c.level == "should",
            c.margin if c.margin is not None else -1,
        ),
    )


def answered(checks: Sequence[Check]) -> list[Check]:
    """The open points that the maker's answers have closed."""
    return [check for check in checks if check.status == "confirmed"]


def in_reading_order(checks: Sequence[Check]) -> list[Check]:
    """What did not pass comes first."""
    passed = (check for check in checks if check.status == "pass")
    return [*concerns(checks), *answered(checks), *passed]


def tightest(checks: Sequence[Check], count: int = 3) -> list[Check]:
    """The passed musts with the least margin, one for each topic.

    Temperatures are left out: as a fraction of kelvins, every margin looks small.
    """
    measured = [
        check
        for check in checks
        if check.status == "pass"
        and check.level == "must"
        and check.margin is not None
        and check.kind not in WITHOUT_SHARE
        and check.topic != "data"
        # A bypass or a tank holds a pump at just its least flow, by design.
        and not (check.topic in ("operating_region", "turndown") and check.margin < 1e-6)
    ]
    # A type's outer limits say little of a particular pump.
    measured = [check for check in measured if not check.rule.startswith("type.")] or measured
    by_topic: dict[str, Check] = {}
    for check in sorted(measured, key=lambda each: each.margin or 0.0):
        by_topic.setdefault(check.topic, check)
    return list(by_topic.values())[:count]


def duty_line(result: Selection) -> str:
    """'120 m³/h of water at 35 m; NPSH available 8.1 m; 2 duty + 1 standby, variable speed'."""
    work, station = work_of(result), result.station
    conditions, show = work.situation.conditions, work.display.format
    head = show(conditions.head, "head")
    if conditions.duty.differential_pressure:
        head = f"{show(conditions.head * conditions.weight, 'pressure')} ({head})"
    control = {"fixed": "fixed speed"}.get(station.control, station.control.replace("_", " "))
    npsh = f"NPSH available {show(conditions.npsh_available, 'head')}"
    if conditions.npsh_available < 0 and work.situation.holds("suction_lift"):
        npsh = "too high a lift for a pump above the liquid"
    series = " in series" if conditions.system.in_series > 1 else ""
    return (
        f"{show(conditions.flows['peak'], 'flow')} of {conditions.liquid.name} at {head}; "
        f"{npsh}; {station.duty_pumps} duty{series} + {station.standby_pumps} standby, {control}"
    )


def sizing_line(display: Display, pump_type: TypeResult) -> str:
    """'about 2910 rpm, 1 stage, 68 % efficient, 14 kW at the shaft, 18.5 kW motor'."""
    sizing = pump_type.sizing
    if sizing is None:
        return ""
    stages = f"{sizing.stages} stage{'' if sizing.stages == 1 else 's'}"
    parts = [
        f"about {shown(display, float(f'{sizing.speed_rpm or 0:.3g}'), 'speed')}",
        stages if sizing.specific_speed or sizing.stages != 1 else "",
        f"{shown(display, sizing.efficiency_percent, 'fraction', 2)} efficient",
        f"{shown(display, sizing.shaft_power_kw, 'power', 2)} at the shaft",
        _motor(sizing),
    ]
    return ", ".join(filter(None, parts))


def motor_rating(sized: Candidate | Sizing, *, offered: bool = True) -> tuple[float | None, str]:
    """The maker's motor, or else the size that the rules ask: NEMA in hp, and IEC in kW."""
    horsepower, kilowatts = sized.motor_hp, sized.motor_kw
    if offered and isinstance(sized, Candidate) and sized.offered_motor_kw:
        horsepower, kilowatts = sized.offered_motor_hp, sized.offered_motor_kw
    return (horsepower, "hp") if horsepower else (kilowatts, "kW")


def _motor(sized: Candidate | Sizing) -> str:
    number, unit = motor_rating(sized)
    return f"{format_number(number)} {unit} motor" if number else ""


def lead_reason(pump_type: TypeResult) -> str:
    """The strongest reason for a standing type."""
    if pump_type.reasons and pump_type.reasons[0].points > 0:
        return pump_type.reasons[0].message
    return "It would work, but is not a first choice for this job."


def pump_line(display: Display, pump: Candidate) -> str:
    """'impeller 180 mm, 3500 rpm, 40 % efficient, 4.1 kW at the shaft, 5.5 kW motor'."""
    rated = pump.points[0] if pump.points else None
    parts = []
    if pump.impeller_mm:
        parts.append(f"impeller {shown(display, pump.impeller_mm, 'diameter')}")
    if rated and rated.speed_percent and abs(rated.speed_percent - 100) > 0.05:
        of = f" of {shown(display, pump.speed_rpm, 'speed')}" if pump.speed_rpm else " speed"
        parts.append(shown(display, rated.speed_percent, "fraction") + of)
    elif pump.speed_rpm:
        parts.append(shown(display, pump.speed_rpm, "speed"))
    if rated and rated.efficiency_percent:
        parts.append(f"{shown(display, rated.efficiency_percent, 'fraction', 2)} efficient")
    if rated and rated.shaft_power_kw:
        parts.append(f"{shown(display, rated.shaft_power_kw, 'power')} at the shaft")
    if rated and rated.input_power_kw:
        parts.append(f"{shown(display, rated.input_power_kw, 'power')} electric")
    if rated and rated.air_flow_m3h:
        parts.append(f"{shown(display, rated.air_flow_m3h, 'air_flow')} of air")
    return ", ".join(filter(None, [*parts, _motor(pump)]))


def full_name(pump: Candidate) -> str:
    """Maker and model; a generic pump always says what it is."""
    if pump.generic:
        return f"{pump.name} ({GENERIC})"
    return pump.name if pump.maker in pump.name else f"{pump.maker} {pump.name}".strip()


def chains(result: Selection) -> list[list[str]]:
    """The inference as chains of statements, each from the duty to a last conclusion."""
    work = work_of(result)
    facts = {fact.name: fact for fact in result.facts}

    glossary = work.situation.rules.glossary

    def trace(fact: Fact) -> list[str]:
        earlier = [facts[name] for name in fact.because if name in facts and name != fact.name]
        start = max((trace(each) for each in earlier), key=len, default=[])
        given = [name for name in fact.because if name not in facts]
        if not start and "type.id" in given:
            start = [
                f"{result.types[0].name} pump",
                *(glossary.labels[name] for name in given[1:2]),
            ]
        elif not start and given:
            start = [work.wording.statement(given[0])]
        # "service: raw sewage" and "raw sewage" are one step.
        if start and start[-1].lower().endswith(fact.text.lower()):
            return start
        return [*start, fact.text]

    steps = {name for name, fact in glossary.facts.items() if fact.step}
    traced = [trace(fact) for fact in result.facts if fact.name not in steps]
    merged: dict[tuple[str, ...], list[str]] = {}
    for chain in traced:
        if len(chain) > 1 and not any(other[: len(chain)] == chain != other for other in traced):
            merged.setdefault(tuple(chain[:-1]), []).append(chain[-1])
    return [[*start, "; ".join(ends)] for start, ends in merged.items()]


def nothing_stands(result: Selection) -> bool:
    """Whether every pump, or without a catalog every type, is rejected."""
    candidates = work_of(result).candidates
    return candidates.standing == 0 if candidates else result.types[0].verdict == "rejected"
