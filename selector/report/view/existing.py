"""The curves of an existing pump, for drawing. They are one pump's, in SI."""

import numpy as np

from selector.hydraulics.roots import Array
from selector.report.view.curves import head_curves
from selector.selection.pipeline import Work

Line = tuple[Array, Array]  # flows and heads
_SAMPLES = 61


def existing_lines(work: Work) -> dict[str, Line]:
    """By the option's name; `maker` is the curve that the pump had when it was new."""
    assessment, lines = work.existing, {}
    if assessment is None:
        return {}
    if assessment.state.curve:
        lines["maker"] = assessment.state.curve.line
    for course in assessment.courses:
        if course.trial and course.trial.group.fit:
            heads = course.trial.group.fit.curves["head"].take(np.zeros(_SAMPLES, int))
            flows = np.linspace(heads.start[0], heads.end[0], _SAMPLES)
            speed = course.trial.value("pump.rated_speed") if course.name == "drive" else 1.0
            lines[course.name] = flows * speed, heads.at(flows) * speed**2
    candidates, rank = work.candidates, assessment.replacement
    if candidates and rank is not None and candidates.value(rank, "pump.curve_end") > 0:
        curves, speed = head_curves(candidates, rank), candidates.value(rank, "pump.rated_speed")
        lines["replace"] = curves.flow * speed, curves.head * speed**2
    return lines
