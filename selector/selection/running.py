"""Work out the load table, the staging and the pressure tank for the pump of a result."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from selector.engine.glossary import Scope
from selector.engine.values import YES, element
from selector.hydraulics.station import working_volume
from selector.selection.judging import Screening
from selector.selection.record import figure, known_figure
from selector.selection.running_results import Load, PressureTank
from selector.sizing.costs import CostBasis
from selector.sizing.energy import running_at
from selector.sizing.fitting import fit_catalog
from selector.sizing.points import Points
from selector.sizing.situation import Situation
from selector.units import KILOWATT_HOUR

_HALVINGS = 11  # which find a flow to a twentieth of a per cent of the peak


def energy_fields(screening: Screening, position: int, basis: CostBasis) -> dict[str, Any]:
    """The station's `load`, `staging_flows_m3h` and `fixed_speed_energy_kwh`, for one pump."""
    situation = screening.situation
    _, judged, row = screening.locate(position)
    with np.errstate(all="ignore"):
        # Fitted again by itself, since staging asks for many flows and a catalog may be large.
        (alone,) = fit_catalog(situation, screening.store.take(np.array([position])), basis)
        if alone.fit is None:
            return {}
        alone.scope.supply({"installed_motor": element(judged.scope["installed_motor"], row)})
        staging = [known_figure(flow, 3600) for flow in _staging(situation, alone.fit.serve)]
    return {
        "load": [
            _load(situation, alone.scope, alone.fit.serve, flow, share * basis.hours)
            for flow, share in basis.loads
        ],
        "staging_flows_m3h": [float(f"{flow:.3g}") for flow in staging],
        "fixed_speed_energy_kwh": figure(
            element(alone.scope["pump.fixed_speed_energy"], 0), 1 / KILOWATT_HOUR
        ),
    }


def _load(
    situation: Situation, scope: Scope, serve: Callable[[float], Points], flow: float, hours: float
) -> Load:
    running = running_at(situation, scope, serve, flow, situation.holds("variable_speed"))
    point = running.point

    def value(figures: Any, scale: float = 1.0) -> float | None:
        return figure(element(figures, 0), scale)

    return Load(
        flow_m3h=known_figure(flow, 3600),
        hours=known_figure(hours),
        running=int(element(point.running, 0)),
        on_percent=value(running.on_share, 100),
        pump_flow_m3h=value(point.flow, 3600),
        bypass_m3h=value(point.bypass, 3600),
        speed_percent=value(point.speed, 100),
        head_m=value(point.head),
        efficiency_percent=value(point.efficiency, 100),
        shaft_power_kw=value(running.shaft_power, 1e-3),
        input_power_kw=value(running.input_power, 1e-3),
        energy_kwh=value(running.input_power, hours / 1000),
    )


def _staging(situation: Situation, serve: Callable[[float], Points]) -> Iterator[float]:
    """The station flows above which two pumps run, then three, and so on."""
    conditions = situation.conditions
    at_peak = element(serve(conditions.flows["peak"]).running, 0) / conditions.system.in_series
    for count in range(1, int(at_peak)):
        low, high = 0.0, conditions.flows["peak"]
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            more = element(serve(middle).running, 0) > count
            low, high = (low, middle) if more else (middle, high)
        yield (low + high) / 2


def pressure_tank(scope: Scope) -> PressureTank | None:
    """Boyle's law between the two pressures, around the volume that limits the starts."""
    if scope["has_pressure_tank"] != YES:
        return None
    drawdown = working_volume(scope["tank_flow"], scope["station_starts"])
    return PressureTank(
        flow_m3h=known_figure(scope["tank_flow"], 3600),
        cut_in_kpa=known_figure(scope["tank_cut_in"], 1e-3),
        cut_out_kpa=known_figure(scope["tank_cut_out"], 1e-3),
        precharge_kpa=known_figure(scope["tank_precharge"], 1e-3),
        drawdown_m3=known_figure(drawdown),
        volume_m3=figure(drawdown / scope["tank_usable_share"]),
    )
