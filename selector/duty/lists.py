"""Read a pump list: one duty a row."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from selector.documents import Document
from selector.duty.fields import Kinds, PerLength, as_word
from selector.duty.loading import duty_from, set_dotted
from selector.duty.models import PROPERTIES, Choice, Duty, Flows
from selector.duty.system_models import Range
from selector.errors import InputError, Problem
from selector.files import PathLike
from selector.tables.fields import Field
from selector.tables.files import Upload
from selector.tables.records import Record, read_records

# Short column name -> (dotted key, other headings)
_SHORT = {
    "tag": (
        "tag",
        (
            "tag no",
            "tag number",
            "item",
            "item no",
            "equipment no",
            "pump no",
            "pump tag",
            "mark",
            "unit no",
        ),
    ),
    "name": ("name", ("description", "duty", "pump name")),
    "service": ("service", ()),
    "liquid": ("liquid.name", ("fluid", "medium", "product")),
    "flow": (
        "flow.peak",
        ("Q", "capacity", "flow rate", "rated flow", "peak flow", "design flow", "flow.rated"),
    ),
    "minimum_flow": ("flow.minimum", ("min flow",)),
    "average_flow": ("flow.average", ("normal flow", "flow.normal")),
    "head": ("head", ("H", "TDH", "total head", "differential head", "total dynamic head")),
    "differential_pressure": ("differential_pressure", ("dp", "delta p", "diff pressure")),
    "static_head": ("static_head", ()),
    "temperature": (
        "liquid.temperature",
        ("T", "temp", "pumping temperature", "operating temperature", "op temp"),
    ),
    "density": ("liquid.density", ("rho",)),
    "specific_gravity": ("liquid.specific_gravity", ("SG", "relative density")),
    "viscosity": ("liquid.viscosity", ("visc",)),
    "vapor_pressure": ("liquid.vapor_pressure", ("Pv", "vapour pressure")),
    "solids": ("liquid.solids.concentration", ("solids concentration",)),
    "solids_size": ("liquid.solids.size", ("particle size",)),
    "npsh_available": ("suction.npsh_available", ("NPSHa",)),
    "suction_pressure": ("suction.pressure", ("Ps", "inlet pressure")),
    "source": ("suction.source", ()),
    "subcooled": ("suction.subcooled", ("sub-cooled", "blanketed")),
    "existing_model": ("existing.model", ("existing pump", "installed model")),
    "existing_impeller": ("existing.impeller", ("installed impeller",)),
    "existing_motor": ("existing.motor.power", ("installed motor",)),
    **{
        f"measured_{name}": (f"existing.readings.0.{name}", ())
        for name in ("flow", "head", "current", "voltage", "power_factor", "speed")
    },
    "measured_power": ("existing.readings.0.input_power", ("measured input power",)),
    "suction_gauge": ("existing.readings.0.suction.pressure", ("measured suction pressure",)),
    "discharge_gauge": ("existing.readings.0.discharge.pressure", ("measured discharge pressure",)),
    **{name: (f"liquid.{name}", ()) for name in PROPERTIES},
    "abrasive": ("liquid.abrasive", ("erosive",)),
    "hazardous": ("liquid.hazardous", ("toxic",)),
}
_LIST_ITEMS = 4  # pipes, loads, waivers and answers that a row can hold
_NOT_IN_A_ROW = ("lineup", "cases")


@dataclass(frozen=True)
class Row:
    """A row of the list: its duty, or why it has none."""

    number: int
    tag: str | None
    duty: Duty | None
    error: str = ""
    warnings: tuple[str, ...] = ()  # about the list as a whole, so that each result carries them
    data: dict[str, Any] = field(default_factory=dict)  # the duty as written, even if it is bad
    unread: str = ""  # the problems of cells that are not in `data`


@dataclass(frozen=True)
class PumpList:
    """The rows of a list, and how its columns were read."""

    file: str
    rows: list[Row]
    notes: list[str]


def read_pump_list(
    source: PathLike | Upload,
    services: Mapping[str, str],
    *,
    units: Mapping[str, str] | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: str = "",
    encoding: str = "",
) -> PumpList:
    """Read a list. A bad cell costs only its row; a bad file or column raises InputError."""
    records = read_records(
        source, list_fields(), units=units, columns=columns, decimal=decimal, encoding=encoding
    )
    notes = [*records.readings, *records.notes]
    # In many lists, "Service" holds what the pump is for, in free words.
    written = {as_word(row.values["service"]) for row in records.rows if "service" in row.values}
    as_name = bool(written) and written.isdisjoint(services) and "name" not in records.fields
    if as_name:
        notes.append("the service column names no known service, so it is read as the name")
    # A skipped column with a unit held a figure, which a default may now stand in for.
    skipped = (note for note in records.notes if re.search(r"[\[(°].*' skipped: not a known", note))
    warnings = tuple(f"Pump list: {note}".rstrip("?") + "." for note in skipped)
    rows = [replace(_row(each, records.file, as_name), warnings=warnings) for each in records.rows]
    return PumpList(records.file, rows, notes)


def _row(record: Record, file: str, service_is_name: bool) -> Row:
    tag, problems = record.values.get("tag"), list(record.problems)
    place = f"sheet '{record.sheet}', row {record.row}" if record.sheet else f"row {record.row}"
    data: dict[str, Any] = {}
    keys = {_SHORT.get(name, (name,))[0]: value for name, value in record.values.items()}
    if service_is_name and "service" in keys:
        keys["name"] = keys.pop("service")
    duty = None
    try:
        for key in sorted(keys):  # a block's single figure comes before its parts
            set_dotted(data, key, keys[key])
        duty = duty_from(Document(f"{file}: {place}", data))
    except InputError as error:
        # A cell that could not be read is not also reported as missing.
        problems += [
            each for each in error.problems if not (record.problems and "required" in each.cause)
        ]
    duty, unread = None if problems else duty, one_line(record.problems)
    return Row(record.row, tag, duty, one_line(problems), data=data, unread=unread)


def one_line(problems: list[Problem] | tuple[Problem, ...]) -> str:
    """A row's problems, as one cell or line."""
    return " | ".join(map(str, problems))


@cache
def list_fields() -> tuple[Field, ...]:
    """The columns that a pump list may have."""
    kinds = dict(_dotted_keys(Duty, ""))
    short = [
        # A schedule heads its flows with no more than their unit: GPM.
        Field(name, kinds[key], (*others, key) if key != name else others, name == "flow")
        for name, (key, others) in _SHORT.items()
    ]
    # A row's cases change the liquid, the flow, the head or the suction.
    changeable = {
        key: each
        for key, each in kinds.items()
        if re.fullmatch(r"name|flow|head|liquid\.\w+|suction\.(level|pressure|npsh_available)", key)
    }
    for index in range(_LIST_ITEMS):
        kinds |= {f"cases.{index}.{key}": each for key, each in changeable.items()}
    taken = {key for key, _ in _SHORT.values()} | {"format", "flow"}
    return (*short, *(Field(key, each) for key, each in kinds.items() if key not in taken))


def _dotted_keys(model: type[BaseModel], prefix: str) -> Iterator[tuple[str, tuple[str, ...]]]:
    for name, key in model.model_fields.items():
        parts = [*key.metadata, *_parts_of(key.annotation)]
        block = next((p for p in parts if isinstance(p, type) and issubclass(p, BaseModel)), None)
        is_list = any(get_origin(part) is tuple for part in parts)
        if (str in parts and block) or any(isinstance(part, PerLength) for part in parts):
            yield prefix + name, ("text",)  # the name of a list, or a figure with two units
            if not block:
                continue
        if block and is_list:
            for index in range(0 if name in _NOT_IN_A_ROW else _LIST_ITEMS):
                yield from _dotted_keys(block, f"{prefix}{name}.{index}.")
        elif block:
            inner = dict(_dotted_keys(block, f"{prefix}{name}."))
            if issubclass(block, Range | Flows | Choice):
                yield prefix + name, next(iter(inner.values()))
            yield from inner.items()
        elif kinds := next((part.kinds for part in parts if isinstance(part, Kinds)), None):
            yield prefix + name, kinds
        elif not any(get_origin(part) is dict for part in parts):
            number = not is_list and (int in parts or float in parts)
            yield prefix + name, ("flag" if bool in parts else "number" if number else "text",)


def _parts_of(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts_of(argument)
