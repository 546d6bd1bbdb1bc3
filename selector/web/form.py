"""Between a duty and the form, which holds one value under each dotted key.

The form keeps every key that it is given, whether or not it has a field for it.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import yaml

from selector.documents import Document
from selector.duty.loading import duty_data, duty_from, set_dotted
from selector.duty.models import Duty
from selector.errors import InputError
from selector.web.refusals import DUTY

Values = Mapping[str, Any]

# Keys whose single value stands for a block, also inside a case -> the field that shows it
_SHORTHANDS = {
    re.compile(r"(cases\.\d+\.)?(suction|discharge)\.(level|pressure)"): "low",
    re.compile(r".+\.pipes\.\d+\.(hazen_williams|roughness)"): "low",
    re.compile(r"(cases\.\d+\.)?(flow|dosing\.water_flow)"): "peak",
    re.compile(r"(cases\.\d+\.)?liquid"): "name",
    re.compile(r"choose"): "model",
}
# These stay one value, however many points they have.
_TABLES = re.compile(r"(cases\.\d+\.)?(system_curve|discharge\.profile)")


def values_of(duty: Duty) -> dict[str, Any]:
    """The form's values for a duty."""
    return values_of_data(duty_data(duty))


def values_of_data(data: Mapping[str, Any]) -> dict[str, Any]:
    """The form's values for the keys of a duty file, right or wrong."""
    return dict(_flattened(dict(data), ""))


def values_in(document: Document) -> dict[str, Any]:
    """The form's values for a duty file. One with mistakes loads too, to be mended in the form."""
    try:
        return values_of(duty_from(document))
    except InputError:
        if not isinstance(document.data, dict):
            raise
        if document.data.keys().isdisjoint(Duty.model_fields.keys() - {"format", "name"}):
            cause = "is neither a duty nor a project: it has no flow, head or other key of a duty"
            raise InputError(document.problem((), cause)) from None
        return values_of_data(document.data)


def data_of(values: Values) -> dict[str, Any]:
    """What the form holds, with the keys of a duty file. Nothing is checked yet."""
    filled = {key: value for key, value in values.items() if str(value).strip()}
    for key in list(filled):
        block, _, last = key.rpartition(".")
        if last == "low" == _shorthand(block) and f"{block}.high" not in filled:
            filled[block] = filled.pop(key)
    data: dict[str, Any] = {}
    for key in sorted(filled, key=lambda each: each.count(".")):  # a block before its parts
        try:
            set_dotted(data, key, filled[key])
        except InputError as error:  # named as the duty's, it is shown at its field
            raise InputError(*(replace(each, file=DUTY) for each in error.problems)) from None
    return data


def duty_of(values: Values) -> Duty:
    """The duty that the form holds. Raises InputError with each problem under its key."""
    return duty_from(Document(DUTY, data_of(values)))


def as_yaml(duty: Duty) -> str:
    """The duty as a file that `load_duty` reads back to the same duty."""
    text: str = yaml.dump(duty_data(duty), Dumper=_Dumper, sort_keys=False, allow_unicode=True)
    return text.replace("\u00a0", "\\_")  # unescaped, the reader takes it for a plain space


class _Dumper(yaml.SafeDumper):
    """Quotes text that our reader would take for something else, in any letter case."""

    def represent_str(self, data: str) -> yaml.ScalarNode:
        mistaken = data.lower() in ("true", "false", "yes", "no", "null") or not data.isprintable()
        return self.represent_scalar("tag:yaml.org,2002:str", data, '"' if mistaken else None)


_Dumper.add_representer(str, _Dumper.represent_str)


def _shorthand(key: str) -> str:
    return next((field for keys, field in _SHORTHANDS.items() if keys.fullmatch(key)), "")


def _is_flat(data: Any) -> bool:
    return not any(isinstance(each, dict | list) for each in data)


def _is_points(data: Any) -> bool:
    points = data if isinstance(data, list) else [None]
    return all(isinstance(point, dict) and _is_flat(point.values()) for point in points)


def _flattened(data: Any, key: str) -> Iterator[tuple[str, Any]]:
    if _TABLES.fullmatch(key) and _is_points(data):
        yield key, data
    elif isinstance(data, list) and data and _is_flat(data):
        yield key, ", ".join(map(str, data))
    elif isinstance(data, dict | list) and data:
        for step, part in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _flattened(part, f"{key}.{step}" if key else str(step))
    elif isinstance(data, dict | list):
        # An empty block is not always the same as none; but an empty item is a gap in its list.
        if key and not key.rpartition(".")[2].isdecimal():
            yield key, data
    elif data is not None:
        yield f"{key}.{field}" if (field := _shorthand(key)) else key, data
