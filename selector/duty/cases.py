"""Lay an operating case over its duty."""

from collections.abc import Iterator
from typing import Any

from selector.duty.library import plain_name

FLOW_KEYS = ("flow", "dosing", "heat")
_STATED_HEADS = ("head", "differential_pressure", "system_curve")
# Giving one key of a group takes the others of that group away.
_RIVALS = (
    FLOW_KEYS,
    _STATED_HEADS,
    ("static_head", "system_curve"),
    ("density", "specific_gravity"),
)
_SHORTHANDS = {"liquid": "name", "flow": "peak"}
_OF_THE_WHOLE_DUTY = ("cases", "choose", "confirmed", "economics", "existing")
PUMP_KEYS = ("duty", "stroke")  # the rest of `pumps` is built, and cannot change with the case


def laid_over(duty: dict[str, Any], case: dict[str, Any]) -> dict[str, Any]:
    """The data of the duty as it is in one case."""
    base = {key: value for key, value in duty.items() if key not in _OF_THE_WHOLE_DUTY}
    changes = _expanded(case)
    if "flow" in changes:
        base.pop("flow", None)  # the duty's lesser flows are judged with the duty
    liquid, other = base.get("liquid", {}), changes.get("liquid")
    renamed = isinstance(other, dict) and "name" in other
    if renamed and plain_name(str(changes["liquid"]["name"])) != plain_name(
        liquid.get("name") or ""
    ):
        base["liquid"] = {key: liquid[key] for key in ["temperature"] if key in liquid}
    if not changes.keys().isdisjoint(_STATED_HEADS) and "discharge" in base:
        base["discharge"] = {k: v for k, v in base["discharge"].items() if k == "rating"}
    merged: dict[str, Any] = _merged(base, changes)
    return merged


def restated_keys(case: dict[str, Any]) -> frozenset[str]:
    """The dotted keys that a case gives anew."""

    def keys(node: Any, prefix: str) -> Iterator[str]:
        for key, value in node.items() if isinstance(node, dict) else ():
            yield f"{prefix}{key}"
            yield from keys(value, f"{prefix}{key}.")

    return frozenset(keys(_expanded(case), ""))


def _expanded(case: dict[str, Any]) -> dict[str, Any]:
    return {
        key: {_SHORTHANDS[key]: value} if key in _SHORTHANDS and isinstance(value, str) else value
        for key, value in case.items()
        if key != "name" and value is not None
    }


def _merged(base: Any, changes: Any) -> Any:
    if not (isinstance(base, dict) and isinstance(changes, dict)):
        return changes
    gone = {key for group in _RIVALS if not changes.keys().isdisjoint(group) for key in group}
    kept = {key: value for key, value in base.items() if key not in gone}
    return kept | {key: _merged(base.get(key), value) for key, value in changes.items()}
