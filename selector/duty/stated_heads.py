"""A head or a system curve that the duty gives outright."""

import numpy as np

from selector.duty.piping import Piping
from selector.duty.point_tables import PointTable
from selector.hydraulics.system import StatedLosses


def stated_heads(piping: Piping, needed_flow: float) -> tuple[float, StatedLosses]:
    """The static head, and the losses above it. A curve must reach the flow that is needed."""
    duty, liquid, notes = piping.duty, piping.liquid, piping.notes
    if duty.system_curve:
        return _curve(piping, duty.system_curve, needed_flow)
    head = liquid.head_of(duty.head or duty.differential_pressure)
    flows = 0.0, piping.stated_at("head" if duty.head else "differential_pressure")
    if duty.static_head is None:
        notes.add("No system curve is known, so the head is taken as the same at every flow.")
        return head, StatedLosses(flows, (0.0, 0.0))
    static = liquid.head_of(duty.static_head)
    if static > head * (1 + 1e-9):
        raise duty.refusal("static_head", "is above the head, which includes it")
    notes.add("Losses are taken to grow with the square of flow, above the static head.")
    return static, StatedLosses(flows, (0.0, max(head - static, 0.0)))


def _curve(piping: Piping, table: PointTable, needed_flow: float) -> tuple[float, StatedLosses]:
    duty, liquid, notes = piping.duty, piping.liquid, piping.notes
    flows = [liquid.flow_of(flow) for flow, _ in table.points]
    heads = [liquid.head_of(head) for _, head in table.points]
    if len(flows) < 2 or not (np.diff(flows) > 0).all():
        raise duty.refusal("system_curve", "needs two or more points, each at a higher flow")
    if (np.diff(heads) < 0).any():
        raise duty.refusal("system_curve", "its head falls as the flow rises; check the points")
    if not flows[0] * (1 - 1e-6) <= needed_flow <= flows[-1] * (1 + 1e-6):
        span = f"{table.points[0][0].text} to {table.points[-1][0].text}"
        raise duty.refusal("system_curve", f"runs from {span}, which leaves out the peak flow")
    if flows[0] > 0:
        slope = (heads[1] - heads[0]) / (flows[1] ** 2 - flows[0] ** 2)
        flows, heads = [0.0, *flows], [heads[0] - slope * flows[0] ** 2, *heads]
        notes.add(
            "The system curve has no point at zero flow; its static head is taken as ",
            (heads[0], "head"),
            ".",
            prominent=True,
        )
    notes.add("Between its points and past the last, the system curve follows the square of flow.")
    return heads[0], StatedLosses(tuple(flows), tuple(head - heads[0] for head in heads))
