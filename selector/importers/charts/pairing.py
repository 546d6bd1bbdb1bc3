"""Find the head curve that each efficiency, power and NPSH curve belongs to."""

from collections.abc import Callable

import numpy as np

from selector.importers.charts.curves import POWERS, Curve, are_multiples, balance, can_drive
from selector.importers.charts.labels import Label, attached, is_nearer_another
from selector.importers.charts.naming import Pump
from selector.importers.charts.session import Session
from selector.importers.pages.geometry import is_same_colour
from selector.importers.pages.printed import Printed
from selector.importers.tolerances.curves import Likeness
from selector.vocabulary.figures import figures_in
from selector.vocabulary.wording import squeezed

Owners = dict[Curve, list[Pump]]


def pair(
    pumps: list[Pump],
    chosen: Pump | None,
    curves: list[Curve],
    labels: list[Label],
    printed: Printed,
    session: Session,
) -> None:
    """Fill each pump's `others`, and drop the curves that belong to no pump for certain.

    `chosen` is the pump that a quotation is for.
    """
    heads = [pump.head for pump in pumps]
    rest = [curve for curve in curves if not curve.dropped and curve not in heads]
    known = [head.label for head in heads if head.label]
    near = [e for e in labels if any(map(e.is_for, known)) and (e.sample or e not in known)]
    owners: Owners = {}
    for axis in dict.fromkeys(curve.series.axis for curve in rest):
        own = [curve for curve in rest if curve.series.axis is axis]
        strokes, others = [c.stroke for c in own], [c.stroke for c in rest if c not in own]
        by_stroke = attached(
            [label for label in near if not is_nearer_another(label, strokes, others)], strokes
        )
        names = {curve: by_stroke[curve.stroke] for curve in own if curve.stroke in by_stroke}
        owners |= _owners(own, names, pumps, chosen, session)
    owners |= _by_balance(rest, owners, pumps, session)
    for pump in pumps:
        _choose(pump, [curve for curve in rest if pump in owners.get(curve, ())], printed, session)
    for curve in rest:
        if any(curve in pump.others.values() for pump in pumps):
            curve.dropped = ""
        elif not curve.dropped:
            curve.dropped = (
                "the pump has several such curves, and nothing says which one holds"
                if owners.get(curve)
                else "the chart does not show which head curve it belongs to"
            )


def _by_balance(curves: list[Curve], owners: Owners, pumps: list[Pump], session: Session) -> Owners:
    """A power and an efficiency belong to the one head curve with which they balance."""
    tolerance = session.parameters["sheet_balance_tolerance"] / Likeness.BALANCE_STRICTNESS
    fitting = [
        (pump, power, efficiency)
        for power in curves
        if power.quantity in POWERS
        for efficiency in curves
        if efficiency.quantity == "efficiency" and not (power in owners and efficiency in owners)
        for pump in pumps
        if pump in owners.get(power, pumps) and pump in owners.get(efficiency, pumps)
        if abs(balance(pump.head.series, power.series, efficiency.series) - 1) < tolerance
    ]
    found: Owners = {}
    for pump, *both in fitting:
        for curve in (each for each in both if each not in owners):
            if {other for other, *its in fitting if curve in its} == {pump}:
                found[curve] = [pump]
    return found


def _owners(
    curves: list[Curve],
    names: dict[Curve, Label],
    pumps: list[Pump],
    chosen: Pump | None,
    session: Session,
) -> Owners:
    def by_answer(curve: Curve, pump: Pump) -> bool:
        figures, name = figures_in(curve.told_name)
        said = [squeezed(text) for text in (name, *figures.values()) if text]
        return bool(said) and all(text in squeezed(pump.caption) for text in said)

    def by_label(curve: Curve, pump: Pump) -> bool:
        own = pump.head.label
        return bool(own and curve in names and names[curve].is_for(own))

    def by_end(curve: Curve, pump: Pump) -> bool:
        return bool(
            abs(curve.series.flows[-1] / pump.head.series.flows[-1] - 1) < Likeness.SAME_END
        )

    def by_colour(curve: Curve, pump: Pump) -> bool:
        distinct = not any(
            is_same_colour(pump.head.stroke.style.colour, p.head.stroke.style.colour)
            for p in pumps
            if p is not pump
        )
        several = len({each.stroke.style.colour for each in curves}) > 1
        return (
            distinct
            and several
            and is_same_colour(curve.stroke.style.colour, pump.head.stroke.style.colour)
        )

    if len(pumps) == 1 and len(curves) == 1:
        return {curves[0]: pumps}
    owners: Owners = {}
    tests: list[Callable[[Curve, Pump], bool]] = [by_answer, by_label, by_colour, by_end]
    for test in tests:
        if test is by_colour and len(curves) == 1 and not owners:
            # A lone curve may be for all, and end with one of them by chance.
            if chosen and not _is_stage_family(pumps):
                ending = [pump for pump in pumps if by_end(curves[0], pump)]
                return {curves[0]: ending if len(ending) == 1 else [chosen]}
            if shared := _shared(curves[0], pumps, session):
                return shared
        for curve in (each for each in curves if each not in owners):
            if len(fitting := [pump for pump in pumps if test(curve, pump)]) == 1:
                owners[curve] = fitting
    if len(pumps) == 1:
        return owners or dict.fromkeys(curves, pumps)
    left = [curve for curve in curves if curve not in owners]
    free = [pump for pump in pumps if [pump] not in owners.values()]
    if len(left) == len(free) == 1 and len(curves) == len(pumps):
        owners[left[0]] = free
    elif len(left) == len(free) and all(curve.quantity in POWERS for curve in left):
        owners |= _in_order(left, free)
    return owners


def _in_order(powers: list[Curve], pumps: list[Pump]) -> Owners:
    """More head takes more power, where neither the heads nor the powers cross."""
    heads = [pump.head for pump in pumps]
    if any(a.stroke.crosses(b.stroke) for group in (powers, heads) for a in group for b in group):
        return {}

    def rank(curve: Curve, among: list[Curve]) -> int:
        return sum(curve.stroke.above(other.stroke).sum() > 0 for other in among)

    by_rank = {rank(pump.head, heads): pump for pump in pumps}
    if len(by_rank) < len(pumps) or {rank(each, powers) for each in powers} != set(by_rank):
        return {}
    return {power: [by_rank[rank(power, powers)]] for power in powers}


def _is_stage_family(pumps: list[Pump]) -> bool:
    trimmed = any("impeller" in pump.columns for pump in pumps)
    return not trimmed and are_multiples([pump.head.series for pump in pumps])


def _shared(curve: Curve, pumps: list[Pump], session: Session) -> Owners:
    """One curve under several head curves: stage counts share efficiency, and all share NPSH."""
    ends = np.array([pump.head.series.flows[-1] for pump in pumps])
    if curve.quantity == "npshr" and ends.min() > Likeness.SHARED_NPSH * ends.max():
        session.note(
            f"curve {curve.number} is the only NPSH curve, and is taken for each head curve"
        )
        return {curve: pumps}
    if not _is_stage_family(pumps):
        return {}
    if curve.quantity in POWERS:
        curve.dropped = (
            "it is the only power under several stage counts, so it may be for one stage"
        )
    return {curve: pumps if curve.quantity == "efficiency" else []}


def _choose(pump: Pump, curves: list[Curve], printed: Printed, session: Session) -> None:
    """Of a pump's curves, take one for each quantity: shaft and electric power are told apart."""
    head, tolerance = pump.head.series, session.parameters["sheet_balance_tolerance"]

    def of(*quantities: str) -> list[Curve]:
        found = [c for c in curves if c.quantity in quantities and c not in pump.others.values()]
        return [curve for curve in found if curve.told] or found

    def agree(power: Curve, efficiency: Curve) -> bool:
        return abs(balance(head, power.series, efficiency.series) * power.factor - 1) < tolerance

    for curve in of(*POWERS):
        if not (curve.told or can_drive(curve.series, head)):
            curve.dropped = (
                "it does not fit the power that the liquid receives, as if for one stage"
            )
            curves.remove(curve)
    for quantity in ("power", "input_power", "npshr"):
        if len(of(quantity)) == 1:
            pump.others[quantity] = of(quantity)[0]
    efficiencies = sorted(of("efficiency"), key=lambda curve: -curve.series.values.max())
    vague = sorted(of("any_power", "taken_power"), key=lambda curve: curve.series.values.mean())
    titled_both = len(vague) == 2 and vague[0].series.axis.scale.of_both
    if titled_both or (
        len(vague) == len(efficiencies) == 2 and all(map(agree, vague, efficiencies))
    ):
        pump.others |= {"power": vague[0], "input_power": vague[1]}
    elif (
        len(vague) == 1
        and vague[0].series.axis.scale.unit == "W"
        and not pump.others.keys() & POWERS
    ):
        # Makers give a small pump's electric input in watts, and call it no more than power.
        pump.others["input_power"] = vague[0]
    elif "power" not in pump.others:
        fitting = [p for p in vague if efficiencies and agree(p, efficiencies[0])]
        if len(fitting) == 1 or (len(vague) == 1 and vague[0].quantity == "any_power"):
            pump.others["power"] = (fitting or vague)[0]
        elif len(vague) == 1:
            shaft = [f.value for f in printed.figures["power"]]
            on_it = any(
                vague[0].series.values.min() <= each <= vague[0].series.values.max()
                for each in shaft
            )
            pump.others.setdefault("power" if on_it else "input_power", vague[0])
    shaft_power, electric = pump.others.get("power"), pump.others.get("input_power")
    for curve in list(efficiencies):
        overall = (
            electric and agree(electric, curve) and not (shaft_power and agree(shaft_power, curve))
        )
        if overall and not curve.told:
            curve.dropped = "it agrees with the electric input, so it is of pump and motor together"
            efficiencies.remove(curve)
    if shaft_power and len(efficiencies) > 1:
        ratios = [abs(balance(head, shaft_power.series, e.series) - 1) for e in efficiencies]
        efficiencies = [
            e
            for e, ratio in zip(efficiencies, ratios, strict=True)
            if ratio == min(ratios) < tolerance
        ]
    if len(efficiencies) == 2 and efficiencies[0].series.axis.scale.of_both:
        efficiencies.pop().dropped = "it is the efficiency of pump and motor together"
    if len(efficiencies) == 1:
        pump.others["efficiency"] = efficiencies[0]
