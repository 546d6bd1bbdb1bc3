"""How the station is run, in a few lines for the terminal."""

from collections.abc import Iterator

from selector.report.blocks import counted
from selector.report.view import View


def running_lines(view: View) -> Iterator[str]:
    """The bypass or the pressure tank, and the energy at each load."""
    station, show, pump = view.result.station, view.show, view.pump
    if pump and pump.stands and station.low_flow == "bypass" and pump.figure("pump.idle_flow"):
        yield f"Each pump's bypass must pass {pump.figure('pump.idle_flow')} when nothing is drawn."
    if tank := station.pressure_tank:
        yield (
            f"The pressure tank needs {view.tank_volume(tank.volume_m3)}, of which "
            f"{view.tank_volume(tank.drawdown_m3)} is usable, for "
            f"{show(station.starts_per_hour, 'number')} starts an hour."
        )
    for load in station.load:
        speed = f" at {show(load.speed_percent, 'fraction')} speed" if load.speed_percent else ""
        drawn = f"{view.electric(load.input_power_kw)}, {show(load.energy_kwh, 'energy')}"
        yield (
            f"{show(load.flow_m3h, 'flow')} for {load.hours:.0f} h: {counted(load.running, 'pump')}"
            f"{speed}, {'power not known' if load.energy_kwh is None else drawn}"
        )
    if pump and station.load and pump.record.energy_kwh:
        fixed = show(station.fixed_speed_energy_kwh, "energy")
        against = f", against {fixed} at fixed speed" if fixed else ""
        yield f"In a year: {show(pump.record.energy_kwh, 'energy')}{against}."
