"""Read a duty from a file or from plain data, and write it back."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from selector.documents import Document, read_document
from selector.duty.cases import FLOW_KEYS, PUMP_KEYS, laid_over, restated_keys
from selector.duty.models import Duty, OperatingCase
from selector.duty.point_tables import PROFILE, SYSTEM_CURVE, table_text
from selector.errors import InputError, Problem
from selector.files import PathLike

HEAD_KEYS = ("head", "differential_pressure", "discharge", "system_curve")
_BESIDE_A_HEAD = {"rating", "dampener"}  # keys of the discharge that calculate nothing
_TABLES = {("discharge", "profile"): PROFILE, ("system_curve",): SYSTEM_CURVE}


def load_duty(source: PathLike | Mapping[str, Any]) -> Duty:
    """Read a duty from a YAML or JSON file, or from a mapping with the same keys.

    Raises InputError with every problem found.
    """
    if isinstance(source, Mapping):
        return duty_from(Document("duty", dict(source)))
    document = read_document(source)
    _read_named_tables(document, Path(source).parent)
    return duty_from(document)


def _read_named_tables(document: Document, folder: Path) -> None:
    """Put each table that a duty file names in its place, so that the duty is whole by itself."""
    for (*blocks, key), columns in _TABLES.items():
        block = document.data
        for name in blocks:
            block = block.get(name) if isinstance(block, dict) else None
        named = block.get(key) if isinstance(block, dict) else None
        if isinstance(named, str) and named.strip() and "\n" not in named.strip():
            block[key] = table_text(columns, folder / named.strip().replace("\\", "/"))


def duty_from(document: Document) -> Duty:
    """Validate a document as a duty."""
    data = document.data
    if not isinstance(data, dict):
        cause = "should hold 'key: value' lines, at least a flow and a head"
        raise InputError(document.problem((), cause))
    problems = list(_missing_or_rival(document))
    try:
        duty = document.validate(Duty, data)
    except InputError as error:
        raise InputError(*_as_written(document, error.problems), *problems) from None
    if problems:
        raise InputError(*problems)
    return duty.remember(document, tuple(_cases(duty, document)))


def _cases(duty: Duty, document: Document) -> Iterator[OperatingCase]:
    data = duty.model_dump(mode="json", exclude_unset=True) if duty.cases else {}
    for index, case in enumerate(data.get("cases", ())):
        name, pumps = case["name"], case.get("pumps") or {}
        if name in [each.name for each in duty.cases[:index]]:
            raise InputError(document.problem(["cases", index, "name"], "names two cases"))
        if not isinstance(pumps, dict) or not pumps.keys() <= set(PUMP_KEYS):
            cause = f"a case can change only the pumps' {' and '.join(PUMP_KEYS)}"
            raise InputError(document.problem(["cases", index, "pumps"], cause))
        lines = {at[2:]: line for at, line in document.lines.items() if at[:2] == ("cases", index)}
        own = Document(f"{document.name}: cases.{index} ({name})", laid_over(data, case), lines)
        yield OperatingCase(name, duty_from(own), restated_keys(case))


def duty_data(duty: Duty) -> dict[str, Any]:
    """The duty as plain data, which `load_duty` reads back to the same duty."""
    data: dict[str, Any] = _shortened(duty.model_dump(mode="json", exclude_unset=True))
    return data


def changed(duty: Duty, changes: Mapping[str, Any]) -> Duty:
    """The duty with new values at dotted keys, such as `discharge.pipes.0.diameter`."""
    data = duty.model_dump(mode="json", exclude_unset=True)
    for key, value in changes.items():
        set_dotted(data, key, value)
    return duty_from(Document(duty.origin.name, data))


def set_dotted(data: dict[str, Any], key: str, value: Any) -> None:
    """Set a value at a dotted key, making the blocks and list items on the way."""
    steps = key.split(".")
    node: Any = data
    for step, following in zip(steps, [*steps[1:], None], strict=True):
        place: Any = step
        if isinstance(node, list):
            if not (step.isdecimal() and int(step) < 100):
                raise InputError(Problem("", key, f"'{step}' should be a position in the list"))
            place = int(step)
            node.extend({} for _ in range(place + 1 - len(node)))
        if following is None:
            node[place] = value
            return
        held = node[place] if isinstance(node, list) else node.get(place)
        if isinstance(held, str) and following.isdecimal():
            cause = f"is given as '{held}' and also as a list; leave one out"
            raise InputError(Problem("", key.partition(f".{following}")[0], cause))
        if isinstance(held, str | int | float):  # one figure, standing for a whole block
            both_ends = following in ("low", "high")
            single = {"liquid": "name", "choose": "model"}.get(step, "peak")
            held = {"low": held, "high": held} if both_ends else {single: held}
        if not isinstance(held, dict | list) or not held:
            held = [] if following.isdecimal() else {}
        node[place] = held
        node = held


def _shortened(data: Any) -> Any:
    if isinstance(data, list):
        return [_shortened(item) for item in data]
    if not isinstance(data, dict):
        return data
    if data.keys() == {"low", "high"} and data["low"] == data["high"]:
        return data["low"]
    if data.keys() == {"peak"}:
        return data["peak"]
    short = {key: _shortened(value) for key, value in data.items()}
    if isinstance(short.get("duty"), list) and len(short["duty"]) == 1:
        short["duty"] = short["duty"][0]
    return short


def _missing_or_rival(document: Document) -> Iterator[Problem]:
    given = {key for key, value in document.data.items() if value not in (None, "", {})}
    discharge = document.data.get("discharge")
    if isinstance(discharge, dict) and discharge.keys() <= _BESIDE_A_HEAD:
        given.discard("discharge")
    for keys in (FLOW_KEYS, HEAD_KEYS):
        present = [key for key in keys if key in given]
        if not present:
            yield document.problem([keys[0]], f"is required (or {' or '.join(keys[1:])})")
        elif len(present) > 1:
            yield document.problem([present[1]], f"cannot be given together with {present[0]}")
    for key in sorted(given & {"discharge", "system_curve"} if "static_head" in given else ()):
        yield document.problem(["static_head"], f"is calculated from {key}; leave one out")


def _as_written(document: Document, problems: tuple[Problem, ...]) -> Iterator[Problem]:
    """Name the key that the user wrote, where one figure stood for a block."""
    for problem in problems:
        line, _, key = problem.place.rpartition(", ")
        steps = key.split(".")
        node = document.data
        for step in steps[:-1]:
            if isinstance(node, list) and step.isdecimal():
                node = dict(enumerate(node)).get(int(step))
            else:
                node = node.get(step) if isinstance(node, dict) else None
        if steps[-1] in ("peak", "low", "high", "0") and isinstance(node, str | int | float):
            key = ".".join(steps[:-1])
        yield Problem(problem.file, f"{line}, {key}" if line else key, problem.cause)
