"""Compare a chart with the duty point and the liquid that its page prints."""

from typing import NamedTuple

import numpy as np

from selector.importers.charts.curves import Curve, balance
from selector.importers.charts.naming import Pump
from selector.importers.charts.session import Session
from selector.importers.pages.printed import ASKED_FOR, Figure, Printed
from selector.importers.tolerances.labels import DutyPoints
from selector.units import CONVENTIONAL_WATER_DENSITY, GRAVITY, TEST_WATER_DENSITY
from selector.vocabulary.units import PRESSURE_UNITS, unit_size
from selector.vocabulary.wording import mentions


class Duty(NamedTuple):
    pump: Pump  # whose curve meets it
    flow: Figure
    proof: str


def _in_si(figure: Figure) -> float:
    return figure.value / (TEST_WATER_DENSITY * GRAVITY if figure.kind == "pressure" else 1)


def _shown(curve: Curve, value: float) -> str:
    unit = curve.series.axis.scale.unit
    return f"{value / unit_size(unit):.4g} {unit}"


def _miss(curve: Curve, flow: float, value: float, tolerance: float) -> float:
    """How far a point is off a curve, as a part of its value, within the tolerance on flow."""
    near = curve.series.at(flow * (1 + tolerance * np.linspace(-1, 1, DutyPoints.SAMPLES)))
    return float(np.nanmin(abs(near / value - 1))) if value and np.isfinite(near).any() else np.inf


def at_duty(pumps: list[Pump], printed: Printed, session: Session) -> Duty | None:
    """Find the printed duty point on a head curve, or ask why it is on none."""
    tolerance = session.parameters["sheet_duty_tolerance"]
    points = [
        (q, h)
        for q in printed.figures["flow"]
        for h in printed.figures["head"]
        if q.box.gap(h.box) < DutyPoints.BESIDE
    ]
    points = [(flow, head) for flow, head in points if flow.value > 0 < head.value]
    if not points or not pumps:
        return None
    points.sort(key=lambda point: sum(mentions(ASKED_FOR, figure.key) for figure in point))
    for flow, head in points:
        pump = min(
            pumps, key=lambda each: _miss(each.head, flow.value, _in_si(head), DutyPoints.SAME_FLOW)
        )
        if _miss(pump.head, flow.value, _in_si(head), tolerance) <= tolerance:
            read = _shown(
                pump.head,
                float(np.interp(flow.value, pump.head.series.flows, pump.head.series.values)),
            )
            proof = (
                f"printed duty: {head.text} at {flow.text}; curve {pump.head.number} gives {read}"
            )
            session.taken |= {flow.box, head.box}
            return Duty(pump, flow, proof)
    flow, head = points[0]
    heads = np.array([pump.head.series.at(flow.value) for pump in pumps])
    # A duty that was only asked for, or that needs a trim, lies under a curve.
    under = (heads > _in_si(head)).any()
    excused = under and (len(pumps) > 1 or mentions(ASKED_FOR, f"{flow.key} {head.key}"))
    if not (excused or any(pump.head.told for pump in pumps)):
        curve = pumps[0].head
        read = _shown(curve, heads[0]) if np.isfinite(heads[0]) else "no head"
        cause = (
            f"the printed duty is {head.text} at {flow.text}, but curve {curve.number} gives "
            f"{read} there; if the proof picture is right, say that it is the head"
        )
        session.ask_what(curve.number, cause, "head")
    return None


def proved_at_duty(duty: Duty, printed: Printed, session: Session) -> list[str]:
    """Compare the pump's other curves with the figures that are printed beside its duty."""
    tolerance, lines = session.parameters["sheet_duty_tolerance"], []
    pump, flow, _ = duty
    for quantity, curve in pump.others.items():
        figures = [f for f in printed.figures[quantity] if f.box.gap(flow.box) < DutyPoints.BESIDE]
        value = float(curve.series.at(flow.value))
        if not figures or np.isnan(value):
            continue
        figure = min(figures, key=lambda each: abs(each.value - value))
        told = f"{figure.text}; curve {curve.number} gives {_shown(curve, value)}"
        slack = session.parameters["sheet_npsh_tolerance"] * (quantity == "npshr")
        best = (
            quantity == "efficiency"
            and abs(figure.value / curve.series.values.max() - 1) < DutyPoints.BEST_EFFICIENCY
        )
        if best or abs(figure.value - value) <= max(slack, tolerance * figure.value) or curve.told:
            lines.append(f"printed {figure.key}: {told}")
            session.taken.add(figure.box)
        else:
            cause = f"the printed {figure.key} is {told}; say what the curve is, or skip it"
            session.ask_what(curve.number, cause, quantity)
    return lines


def bring_to_water(pumps: list[Pump], printed: Printed, session: Session) -> None:
    """A quotation may draw power and pressure for the buyer's liquid; a catalog is on water."""
    density, gravity = printed.only("density"), printed.only("specific_gravity")
    stated = (
        density.value if density else gravity.value * CONVENTIONAL_WATER_DENSITY if gravity else 0
    )
    ratio, figure = stated / TEST_WATER_DENSITY, density or gravity
    viscosity = printed.only("viscosity")
    if viscosity:
        kinematic = viscosity.value / (1 if viscosity.kind == "viscosity" else TEST_WATER_DENSITY)
        if kinematic > session.parameters["sheet_water_viscosity"] and not pumps[0].head.told:
            cause = (
                f"the page is for a liquid of {viscosity.text}, and a catalog is on water; "
                f"if curve {pumps[0].head.number} is on water, say that it is the head"
            )
            session.ask_what(pumps[0].head.number, cause, "head")
    if (
        not figure
        or not DutyPoints.LIGHTEST < ratio < DutyPoints.HEAVIEST
        or abs(ratio - 1) <= session.parameters["sheet_water_density_tolerance"]
    ):
        return
    for pump in pumps:
        if pump.head.series.axis.scale.unit in PRESSURE_UNITS:
            pump.head.factor = 1 / ratio
            session.note(f"the pressure is brought to water from a density of {figure.text}")
        power, efficiency = pump.others.get("power"), pump.others.get("efficiency")
        drawn = np.nan
        if power and efficiency:
            drawn = balance(pump.head.series, power.series, efficiency.series) / pump.head.factor
        for quantity in {"power", "input_power"} & set(pump.others):
            curve = pump.others[quantity]
            if abs(drawn - ratio) < abs(ratio - 1) / 2:
                curve.factor = 1 / ratio
                session.note(f"the power is brought to water from a density of {figure.text}")
            elif not (abs(drawn - 1) < abs(ratio - 1) / 2 or curve.told):
                curve.dropped = f"it may be for water, or for the density of {figure.text}"
                del pump.others[quantity]
