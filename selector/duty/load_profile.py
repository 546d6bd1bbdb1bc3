"""The flows that a station delivers over a year, and for what share of its hours."""

from selector.duty.library import Library
from selector.duty.liquid import LiquidState
from selector.duty.models import Duty
from selector.errors import nearest

Loads = tuple[tuple[float, float], ...]  # (station flow, share of the hours)


def work_out_loads(duty: Duty, liquid: LiquidState, peak: float, library: Library) -> Loads:
    """The duty's load profile, in its own order. `peak` is the flow that shares refer to."""
    economics = duty.economics
    if economics is None:
        return ()
    if isinstance(name := economics.profile, str):
        if name not in library.profiles:
            hint = nearest(name, library.profiles) or f"; choose {', '.join(library.profiles)}"
            raise duty.refusal("economics.profile", f"no load profile is called '{name}'{hint}")
        return tuple((share * peak, time) for share, time in library.profiles[name])
    loads = tuple(
        (
            load.flow.value * peak if load.flow.kind == "fraction" else liquid.flow_of(load.flow),
            load.share.value if load.share else (load.hours or 0.0) / (economics.hours or 1.0),
        )
        for load in economics.loads
    )
    if loads and not any(flow for flow, _ in loads):
        raise duty.refusal("economics.profile", "holds no flow above zero")
    return loads
