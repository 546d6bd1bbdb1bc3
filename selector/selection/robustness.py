"""How far a standing pump is from failing, found by screening it under worse conditions."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from selector.catalog.store import Store
from selector.duty.liquids.compounds import water
from selector.duty.loading import changed
from selector.engine.criteria import REJECTED, VERDICTS, Verdict
from selector.errors import InputError
from selector.selection.candidates import Candidates
from selector.selection.judging import Screening, screen
from selector.selection.wording import Wording
from selector.sizing.situation import Situation, assess

_FURTHER = 2  # times the usual allowance


@dataclass(frozen=True)
class WhatIf:
    """A worse condition: what happens at the usual allowance, and at twice that."""

    name: str
    allowance: str
    verdict: Verdict
    outcome: str
    reach: str


@dataclass(frozen=True)
class _Stress:
    name: str
    words: Callable[[float], str]  # of a multiple of the usual allowance
    duty: Callable[[float], dict[str, Any]] = lambda _: {}
    friction: Callable[[float], float] = lambda _: 1.0
    curve: Callable[[float], float] = lambda _: 1.0


def what_ifs(candidates: Candidates, rank: int) -> list[WhatIf]:
    """Try an aged pipe, a low test curve, and a hotter or thicker liquid on one pump."""
    screening = candidates.screening
    store = screening.store.take(screening.order[rank : rank + 1])
    return [_try(stress, candidates, rank, store) for stress in _stresses(candidates.wording)]


def _stresses(wording: Wording) -> Iterator[_Stress]:
    situation, show = wording.situation, wording.display.format
    conditions, scope = situation.conditions, situation.scope
    liquid, system = conditions.liquid, conditions.system
    if conditions.curve_known and conditions.head > system.static_high:
        aged = scope["aged_friction"]
        yield _Stress(
            "Aged pipes",
            lambda times: f"{show(aged * times, 'fraction', 2)} more friction",
            friction=lambda times: 1 + aged * times,
        )
    tolerance = scope["head_tolerance"]
    yield _Stress(
        "Test tolerance",
        lambda times: f"performance {show(tolerance * times, 'fraction', 2)} under the catalog",
        curve=lambda times: 1 - tolerance * times,
    )
    hotter, thicker = scope["hotter_by"], scope["thicker_by"]
    yield _Stress(
        "Hotter liquid",
        lambda times: f"at {show(liquid.temperature + hotter * times, 'temperature')}",
        duty=lambda times: _with_temperature(situation, liquid.temperature + hotter * times),
    )
    yield _Stress(
        "Thicker liquid",
        lambda times: f"at {show(liquid.viscosity * thicker**times, 'viscosity', 2)}",
        duty=lambda times: {
            "liquid.viscosity": f"{liquid.viscosity * thicker**times * 1e6:.6e} cSt"
        },
    )


def _with_temperature(situation: Situation, temperature: float) -> dict[str, Any]:
    """A vapour pressure that the duty fixes is raised as water's would be."""
    conditions = situation.conditions
    duty, liquid = conditions.duty, conditions.liquid
    change = {"liquid.temperature": f"{temperature:.6f} K"}
    growth = water(temperature).vapor_pressure / water(liquid.temperature).vapor_pressure
    raised = liquid.vapor_pressure * (1.0 if np.isnan(growth) else growth)
    if conditions.source.saturated:
        return change  # the vessel's pressure rises with it
    if duty.liquid.vapor_pressure:
        change["liquid.vapor_pressure"] = f"{raised:.6f} Pa"
    if duty.suction.npsh_available and liquid.vapor_pressure < conditions.source_absolute:
        lost = (raised - liquid.vapor_pressure) / conditions.weight
        change["suction.npsh_available"] = f"{conditions.npsh_available - lost:.6f} m"
    return change


def _screened(
    stress: _Stress, times: float, situation: Situation, store: Store
) -> Screening | None:
    """None where the stressed duty cannot exist, as with a liquid past its critical point."""
    conditions, factor = situation.conditions, stress.curve(times)
    try:
        duty = changed(conditions.duty, stress.duty(times))
        after = assess(
            duty, situation.rules, conditions.duty_pumps, friction=stress.friction(times)
        )
    except InputError:
        return None
    lowered = {
        name: replace(curves, y=curves.y * factor, cubic=curves.cubic * factor)
        for name, curves in store.series.items()
        if name in ("head", "flow")
    }
    rated = {name: store.pumps[name] * factor for name in ("max_flow", "max_head", "displacement")}
    return screen(
        after, Store(store.pumps.assign(**rated), store.curves, {**store.series, **lowered})
    )


def _failure(screening: Screening | None, wording: Wording) -> str:
    if screening is None:
        return "The duty itself can no longer be worked out."
    checks = Wording(screening.situation, wording.display).checks(screening.groups[0][1], 0)
    return next(check.message for check in checks if check.status == "fail")


def _try(stress: _Stress, candidates: Candidates, rank: int, store: Store) -> WhatIf:
    wording = candidates.wording
    usual = _screened(stress, 1.0, wording.situation, store)
    if usual is None or usual.verdict[0] == REJECTED:
        return WhatIf(stress.name, stress.words(1), "rejected", _failure(usual, wording), "")
    worse, words = _screened(stress, _FURTHER, wording.situation, store), stress.words(_FURTHER)
    phrase = words if words.startswith("at ") else f"with {words}"
    if worse is None or worse.verdict[0] == REJECTED:
        reach = f"Rejected {phrase}. {_failure(worse, wording)}"
    else:
        reach = f"Still stands {phrase}."
    outcome = _adjustment(usual, candidates, rank)
    return WhatIf(stress.name, stress.words(1), VERDICTS[usual.verdict[0]], outcome, reach)


def _adjustment(after: Screening, candidates: Candidates, rank: int) -> str:
    """What must change for the pump to go on meeting the duty."""
    scope, show = after.groups[0][1].scope, candidates.wording.display.format
    needs = []
    for name, label in (
        ("pump.impeller", "impeller"),
        ("pump.rated_speed", "speed"),
        ("motor_size", "motor"),
    ):
        kind = scope.glossary.kinds[name]
        before, now = float(candidates.value(rank, name)), float(np.ravel(scope[name])[0])
        if now > before * 1.002 and show(now, kind) != show(before, kind):
            needs.append(f"the {label} from {show(before, kind)} to {show(now, kind)}")
    return (
        f"Meets the duty after raising {' and '.join(needs)}."
        if needs
        else "Meets the duty as selected."
    )
