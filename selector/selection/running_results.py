"""How the station of a result is run: its loads over a year, and its pressure tank."""

from selector.selection.record import Record


class Load(Record):
    """One line of the load profile. Flow, powers and energy are the station's; the rest, a pump's.

    Powers are means over the hours, so the input power times the hours is the energy.
    """

    flow_m3h: float
    hours: float
    running: int
    on_percent: float | None  # of the hours; pumps that give more than is asked stop in between
    pump_flow_m3h: float | None  # while it runs
    bypass_m3h: float | None
    speed_percent: float | None
    head_m: float | None
    efficiency_percent: float | None
    shaft_power_kw: float | None
    input_power_kw: float | None
    energy_kwh: float | None


class PressureTank(Record):
    """The least tank that keeps the pumps within their starts an hour. Pressures are gauge."""

    flow_m3h: float  # that fills it
    cut_in_kpa: float
    cut_out_kpa: float
    precharge_kpa: float
    drawdown_m3: float
    volume_m3: float | None
