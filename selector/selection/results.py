"""The result, as the JSON and the Python API show it.

Figures are in the units that their keys name, and None is unknown. Sentences are in the
reader's units.
"""

from collections.abc import Sequence
from typing import Annotated, Any, Literal

from pydantic import PlainSerializer, PrivateAttr, WrapValidator

from selector.engine.criteria import Verdict
from selector.selection.check import Check as Check
from selector.selection.existing.records import Existing
from selector.selection.liquid_results import LiquidSummary
from selector.selection.record import Record
from selector.selection.running_results import Load, PressureTank
from selector.selection.system_results import Surge, SystemSummary


class ScoreTerm(Record):
    """One part of a score: the `points` that it earned, of `most`."""

    label: str
    value: str
    points: float
    most: float


class Ancillary(Record):
    item: str
    why: str
    rule: str


class Reason(Record):
    """Why a type is favoured or, with negative points, held back."""

    message: str
    points: float
    rule: str


class Sizing(Record):
    """A first estimate of a type's pump for the duty."""

    speed_rpm: float | None
    stages: int | None
    specific_speed: float | None
    efficiency_percent: float | None
    shaft_power_kw: float | None
    npsh_required_m: float | None
    motor_kw: float | None = None
    motor_hp: float | None = None  # only of a NEMA motor


class TypeResult(Record):
    id: str
    name: str
    verdict: Verdict
    score: float
    reasons: list[Reason]
    sizing: Sizing | None  # None for a rejected type
    ancillaries: list[Ancillary]
    score_terms: list[ScoreTerm]
    checks: list[Check]


class Point(Record):
    """An operating point, with the figures of one pump."""

    name: str
    running: int
    flow_m3h: float | None
    head_m: float | None
    speed_percent: float | None
    efficiency_percent: float | None
    shaft_power_kw: float | None
    input_power_kw: float | None  # electric, where the maker lists it
    npsh_required_m: float | None
    npsh_available_m: float | None
    acceleration_head_m: float | None
    air_flow_m3h: float | None
    case: str | None = None
    bypass_m3h: float | None = None  # the part of its flow that is sent back


class Remedy(Record):
    """A change to the duty under which the pump was found to stand."""

    message: str
    change: dict[str, str | int | bool]
    verdict: Verdict


class Candidate(Record):
    maker: str
    model: str
    name: str  # the model, with what tells it from others of that model
    type: str
    generic: bool  # a typical size that cannot be ordered
    stages: int | None
    speed_rpm: float | None  # full speed
    frequency_hz: float | None
    verdict: Verdict
    score: float
    impeller_mm: float | None
    motor_kw: float | None
    torque_nm: float | None
    price: float | None
    energy_kwh: float | None  # of the station, a year
    life_cycle_cost: float | None
    points: list[Point]
    checks: list[Check]
    score_terms: list[ScoreTerm]
    ancillaries: list[Ancillary]
    remedies: list[Remedy]
    motor_hp: float | None = None  # only of a NEMA motor
    motor_case: str | None = None  # the operating case that sets the motor
    impeller_case: str | None = None  # and the one that sets the impeller
    case_points: list[Point] = []  # the points of the other operating cases
    viscosity_cp: float | None = None  # at which it is judged, where the liquid has a flow law
    shear_rate_per_s: float | None = None  # that gives this viscosity
    source_file: str | None = None  # that its data was read from
    source_page: str | None = None
    offered_motor_kw: float | None = None  # the maker's; motor_kw is the size that the rules ask
    offered_motor_hp: float | None = None  # only of a NEMA motor


class DutySummary(Record):
    """Peak flow, highest head, and lowest NPSH before any margin or acceleration head."""

    name: str | None
    tag: str | None
    flow_m3h: float
    head_m: float
    npsh_available_m: float | None
    hydraulic_power_kw: float


class Fact(Record):
    """A conclusion. `because` names the facts and duty values that it followed from."""

    name: str
    value: bool | float | None
    unit: str
    rule: str
    text: str
    because: list[str]
    why: str


class Station(Record):
    """The station for the chosen or the leading pump, or for the duty where none stands."""

    duty_pumps: int
    standby_pumps: int
    control: Literal["fixed", "variable_speed", "throttled"]
    firm_capacity_m3h: float  # at rated flows, with one pump out
    suction_velocity_m_s: float | None
    discharge_velocity_m_s: float | None
    bell_diameter_mm: float | None
    submergence_m: float | None
    floor_clearance_mm: tuple[float, float] | None
    wall_distance_mm: float | None
    bell_spacing_mm: float | None
    wet_well_volume_m3: float | None
    starts_per_hour: float | None
    checks: list[Check]
    surge: Surge | None = None  # None without discharge pipes
    low_flow: Literal["bypass", "sleep", "none"] = "none"
    pressure_tank: PressureTank | None = None
    load: list[Load] = []  # in the order of the duty's profile
    staging_flows_m3h: list[float] = []  # of the station, above which one more pump runs
    fixed_speed_energy_kwh: float | None = None  # of the same pumps without their speed control


class Chosen(Record):
    """The pump that the duty's `choose` names."""

    model: str
    reason: str | None
    name: str
    rank: int  # from 1: it is `candidates[rank - 1]`
    verdict: Verdict


class Case(Record):
    """An operating case besides the duty itself."""

    name: str
    flow_m3h: float
    head_m: float
    npsh_available_m: float | None
    temperature_c: float | None
    duty_pumps: int
    liquid: LiquidSummary
    system: SystemSummary


class Arrangement(Record):
    """The best that one number of duty pumps gives."""

    duty_pumps: int
    standby_pumps: int
    chosen: bool
    pump_flow_m3h: float
    best: str | None  # a pump's name, or a type's id without a catalog
    generic: bool  # that pump is a typical size
    verdict: Verdict
    score: float | None
    standing: int
    motor_kw: float | None
    energy_kwh: float | None
    life_cycle_cost: float | None
    offered_motor_kw: float | None = None


class LineupCase(Record):
    """One combination of running pumps. Each point is named after its model."""

    system_curve: Literal["high", "low"]
    flow_m3h: float | None  # None where a pump is pushed off its curve
    points: list[Point]


class Lineup(Record):
    """A mixed station, as `pumps.lineup` gives it."""

    verdict: Verdict
    firm_capacity_m3h: float | None
    cases: list[LineupCase]
    checks: list[Check]


class InputFile(Record):
    path: str
    fingerprint: str


class Inputs(Record):
    """What it takes to run the selection again."""

    duty: dict[str, Any]
    units: Literal["si", "us"] | None
    catalogs: list[InputFile]
    house_rules: list[str]
    house_changes: dict[str, str]  # "section/name" -> fingerprint of that entry
    rules_fingerprint: str


class Selection(Record):
    """Ranked types and pumps, with every check behind each verdict."""

    format: Literal[1] = 1
    version: str
    duty: DutySummary
    liquid: LiquidSummary = LiquidSummary()
    assumptions: list[str]
    warnings: list[str]  # those of the assumptions that most need a second look
    facts: list[Fact]
    types: list[TypeResult]
    # Each candidate is made when it is first looked at, so a large catalog costs only its arrays.
    candidates: Annotated[
        Sequence[Candidate],
        WrapValidator(lambda given, check: check(given) if isinstance(given, list) else given),
        PlainSerializer(list, return_type=list[Candidate]),
    ]
    chosen: Chosen | None = None
    station: Station
    system: SystemSummary | None = None  # None only in results of the first release
    cases: list[Case] = []
    arrangements: list[Arrangement]
    lineup: Lineup | None
    existing: Existing | None = None
    questions: list[str]
    not_checked: list[str] = []  # what matters here and was never examined
    inputs: Inputs

    _work: Any = PrivateAttr(default=None)

    def to_json(self) -> str:
        """The result as one line of JSON, in ASCII so that no code page can spoil it."""
        return self.model_dump_json(ensure_ascii=True)

    def to_dict(self) -> dict[str, Any]:
        """The result as plain data."""
        return self.model_dump(mode="json")
