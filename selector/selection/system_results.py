"""The system of a result: head and NPSH term by term, the pipes, the profile and surge."""

from typing import Literal

from selector.hydraulics.losses import Method
from selector.selection.record import Record

SideName = Literal["suction", "discharge"]
TermKind = Literal[
    "given",  # a head, or an NPSH, that the duty states outright
    "static",  # a stated static head, or that of a stated system curve
    "losses",  # what a stated head or system curve holds above its static head
    "level",
    "pressure",
    "friction",
    "fittings",
    "equipment",
    "known_loss",
    "velocity_head",
    "vapor_pressure",
    "dissolved_gas",
    "drawdown",
    "set_point",
    "margin",
]


class Term(Record):
    """One line of a sum, at peak flow. The signed heads of a list add up to its total."""

    kind: TermKind
    label: str
    head_m: float
    side: SideName | None = None
    pipe: int | None = None  # its place in `pipes`
    count: int = 1  # pumps in series each have their own branch
    length_m: float | None = None  # of the pipe, as far as it counts
    level_m: float | None = None  # on the duty's datum
    pressure_kpa: float | None = None  # gauge in a head, absolute in an NPSH
    flow_m3h: float | None = None
    kv: float | None = None


class PipeRun(Record):
    """One pipe at peak flow, in its oldest state."""

    name: str
    side: SideName
    per_pump: bool
    length_m: float
    equivalent_length_m: float  # added to the length, for fittings
    bore_mm: float
    wall_mm: float | None
    material: str | None
    flow_m3h: float
    velocity_m_s: float
    reynolds: float | None  # Metzner and Reed's, for a liquid with a flow law
    method: Method
    hazen_williams: float | None
    roughness_mm: float | None
    friction_factor: float | None  # the Darcy factor that gives `friction_m`, by any method
    wall_stress_pa: float | None
    k: float  # of all fittings, in turbulent flow
    k_used: float  # at this Reynolds number, and on this liquid
    friction_m: float
    fittings_m: float
    wave_speed_m_s: float | None


class ProfilePoint(Record):
    """A place on the discharge. Levels are on the duty's datum."""

    chainage_m: float
    level_m: float
    grade_line_m: float  # at peak flow, on the high curve
    surge_high_m: float | None = None  # the grade line's extremes after a sudden stop
    surge_low_m: float | None = None


class AirValve(Record):
    chainage_m: float
    level_m: float
    reason: Literal["high_point", "long_run"]


class CurvePoint(Record):
    """The station's head at a flow, with all duty pumps running."""

    flow_m3h: float
    high_m: float
    low_m: float


class SystemSummary(Record):
    """How the head and the NPSH come about, at peak flow on the high curve."""

    governed_by: Literal["given", "outlet", "summit", "closed_loop"]
    pump_elevation_m: float
    static_high_m: float | None
    static_low_m: float | None
    outlet_head_m: float | None  # what the outlet alone would ask, where a summit governs
    summit: ProfilePoint | None  # the place that governs
    restart_head_m: float | None  # to set a liquid with a yield stress moving
    head_terms: list[Term]
    npsh_terms: list[Term]  # empty where NPSH is not known
    pipes: list[PipeRun]
    profile: list[ProfilePoint]  # empty where the duty gives no elevations along the discharge
    air_valves: list[AirValve]
    curve: list[CurvePoint]  # empty where no system curve is known


class Surge(Record):
    """A screening of the discharge for a sudden stop. It is no transient analysis."""

    wave_speed_m_s: float
    rise_m: float  # Joukowsky's a V / g
    critical_time_s: float  # 2 L / a
    length_m: float
    velocity_m_s: float  # the mean over the length
    stopping_time_s: float  # of the flow, when the pumps lose their power
    fall_m: float  # at the pump then: 2 L V / (g T), and at most the rise
    peak_pressure_kpa: float  # gauge, at the worst place
    trough_pressure_kpa: float  # gauge; below a vacuum, the column parts
    trough_chainage_m: float
    study_needed: bool
