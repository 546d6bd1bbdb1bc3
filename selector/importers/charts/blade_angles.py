"""Find the curves of a propeller pump, which has one for each angle of its blades."""

import re
from dataclasses import replace

from selector.importers.charts.curves import Curve
from selector.importers.charts.labels import Label

_ANGLE = re.compile(r"(?:[βφØ] ?= ?)?([+-]?) ?(\d\d?(?:\.5)?) ?°")


def mark_blade_angles(curves: list[Curve], labels: list[Label]) -> None:
    """Such curves start far from shut-off, and more pitch gives more flow.

    They are taken only if there is just one for each angle on the chart.
    """
    angles = {
        float(sign + number): label
        for label in labels
        if not _ANGLE.sub("", label.text.text).strip()  # several may stand in a row
        for sign, number in _ANGLE.findall(label.text.text)
    }
    falling = [curve for curve in curves if curve.may_be("head")]
    crossing = any(a.stroke.crosses(b.stroke) for a in falling for b in falling)
    if len(angles) < 2 or len(angles) != len(falling) or crossing:
        return
    falling.sort(key=lambda curve: curve.stroke.right)
    for curve, angle in zip(falling, sorted(angles), strict=True):
        # Names are compared without their marks, so the sign is a word.
        sign = "minus " if angle < 0 else "plus " if angle > 0 > min(angles) else ""
        curve.label = replace(angles[angle], name=f"{sign}{abs(angle):g}°", meaning="")
        curve.options = [each for each in curve.options if each.axis.meaning == "head"]
        curve.at_angle = True
