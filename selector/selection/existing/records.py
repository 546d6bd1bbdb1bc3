"""The existing pump, as a result shows it."""

from typing import Literal

from selector.engine.criteria import Verdict
from selector.selection.check import Check
from selector.selection.record import Record

OptionName = Literal["keep", "trim", "drive", "replace"]
Range = tuple[float, float]  # from the usual errors of the instruments


class Reading(Record):
    """The operating point of one pump, worked out from one reading."""

    flow_m3h: float | None
    flow_range_m3h: Range | None
    flow_from: Literal["meter", "curve"]
    head_m: float
    head_range_m: Range | None
    speed_percent: float | None
    input_power_kw: float | None
    shaft_power_kw: float | None
    shaft_power_range_kw: Range | None
    efficiency_percent: float | None
    efficiency_range_percent: Range | None
    head_deviation_percent: float | None  # from the maker's curve; negative when below it
    head_deviation_range_percent: Range | None
    valve_head_m: float | None  # what the pump makes beyond what the system asks
    valve_head_range_m: Range | None
    motor_load_percent: float | None
    motor_load_range_percent: Range | None
    npsh_available_m: float | None
    npsh_available_range_m: Range | None
    checks: list[Check]


class MeasuredSystem(Record):
    """The parabola through readings at different flows."""

    static_head_m: float
    head_m: float  # at the duty's peak flow, to compare with the duty's own head


class Option(Record):
    """One course of action. Energy and money are the station's, and savings are against keeping."""

    name: OptionName
    verdict: Verdict
    pump: str | None = None  # the replacement
    impeller_mm: float | None = None
    trim_percent: float | None = None  # of the present diameter that is left
    speed_percent: float | None = None  # at the peak flow
    has_drive: bool = False  # the drive is there, and only its valve need be opened
    energy_kwh: float | None = None
    saving_kwh: float | None = None
    saving_range_kwh: Range | None = None
    saving: float | None = None  # in money a year
    cost: float | None = None
    payback_years: float | None = None
    life_cycle_cost: float | None = None
    worth: float | None = None  # today, of all its savings: the most that it may cost
    checks: list[Check]


class Existing(Record):
    """The assessment of the pump that is there."""

    name: str | None  # in the catalog
    readings: list[Reading]
    main_reading: int  # from 1: that nearest the duty, on which the options rest
    system: MeasuredSystem | None
    options: list[Option]  # best first
    renewal_saving_kwh: float | None = None  # of a worn pump, by the same model as new
