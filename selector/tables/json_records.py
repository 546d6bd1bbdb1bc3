"""Read JSON records as sheets, however they are wrapped, and lose none of their figures."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from selector.errors import InputError, Problem
from selector.tables.cells import Cell, Sheet, starts_as_number, tidy
from selector.tables.limits import MOST_JSON_BYTES, refuse_size
from selector.vocabulary.words import words_of

Record = dict[str, Cell]

_GROUP = "filed under"  # the heading for keys that do not name the record
_QUANTITIES = words_of("head efficiency power npsh npshr npsh3 pressure bhp")
_DELIVERY = words_of("head flow displacement gpm lpm x curve curves points")  # no motor has these
_PERFORMANCE = _QUANTITIES | _DELIVERY
_WRAPPERS = (
    _PERFORMANCE | words_of("data catalog result results response root pumps specs") | {"pump"}
)
_CURVE_WORDS = re.compile(r"(?i)(?<![a-z])(curves?|points?|data|performance|chart|qh|hq)(?![a-z])")
_NOT_THE_PUMPS = words_of(
    "system sistema anlagenkennlinie duty operating envelope boundary current torque thrust noise"
)
_AGAINST_FLOW = re.compile(r"(?i)[ _-](vs\.?|versus|against)[ _-](flow|q)$")
_SIZE = re.compile(r'(?i)[øØd]?[ _]?(\d+(?:[.,]\d+)?)[ _]?(mm|in|inch|"|rpm|hz|)')


def read_json(text: str, file: str) -> list[Sheet]:
    """Return the records, with a sheet for each list that is no part of another's records.

    Row 1 is the first record. Nested objects give dotted names; a record's list of records, of
    figures or of pairs gives a row each.
    """
    if len(text) > MOST_JSON_BYTES:
        raise InputError(Problem(file, "", f"is past the limit of {MOST_JSON_BYTES / 1e6:g} MB"))
    reader = _Reader()
    try:
        records = list(reader.records(_parse(text), {}, ""))
    except json.JSONDecodeError as error:
        raise InputError(Problem(file, f"line {error.lineno}", f"not JSON: {error.msg}")) from None
    except _RepeatedKey as error:
        raise InputError(Problem(file, "", f"has the key '{error}' twice in one object")) from None
    except (RecursionError, ValueError, OverflowError):
        raise InputError(Problem(file, "", "is nested too deeply or holds a huge number")) from None
    own = _sheet(file, "", _named_apart(records), tuple(dict.fromkeys(reader.notes)))
    return [own, *(_sheet(file, name, rows, ()) for name, rows in reader.others.items())]


def _sheet(file: str, name: str, records: list[Record], notes: tuple[str, ...]) -> Sheet:
    records = list(map(_with_units, records))
    names: list[Cell] = list(dict.fromkeys(name for record in records for name in record))
    refuse_size(file, len(records), len(names))
    rows = [names, *([record.get(str(name), "") for name in names] for record in records)]
    numbers = range(len(rows))
    return Sheet(file, name, rows, point_is_decimal=True, row_numbers=numbers, notes=notes)


def _with_units(record: Record) -> Record:
    """Put what `"units": {"flow": "l/s"}` says into the headings."""
    units = {
        key.partition(".")[2]: key
        for key, cell in record.items()
        if key.lower().startswith("units.") and isinstance(cell, str) and cell
    }
    units = {name: key for name, key in units.items() if isinstance(record.get(name), float)}
    if not units:
        return record
    return {
        f"{name} [{record[units[name]]}]" if name in units else name: cell
        for name, cell in record.items()
        if name not in units.values()
    }


class _RepeatedKey(Exception):
    """Python would keep only the last of the two."""


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    for key, value in pairs if len(found) < len(pairs) else ():
        if value != found[key]:
            raise _RepeatedKey(key[:60])
    return found


def _parse(text: str) -> Any:
    decoder = json.JSONDecoder(parse_constant=str, object_pairs_hook=_object)
    try:
        return decoder.decode(text)
    except json.JSONDecodeError as error:
        if error.msg != "Extra data":
            raise
    return [decoder.decode(line) for line in text.splitlines() if line.strip()]


@dataclass
class _Reader:
    others: dict[str, list[Record]] = field(default_factory=dict)  # lists that are not of pumps
    notes: list[str] = field(default_factory=list)

    def records(self, value: Any, above: Record, key: str) -> Iterator[Record]:
        """The rows of a value that stands under `key`; `above` is what holds for all of them."""
        if _is_pairs(value):
            yield from self._pairs(value, above, key)
        elif isinstance(value, list):
            # A database export lists its header and its tables side by side.
            items = [item for item in value if isinstance(item, dict | list)]
            tables = [_get(item, "data") for item in items if _get(item, "type") == "table"]
            for item in list(filter(None, tables)) or items:
                yield from self.records(item, above, key)
        elif self._is_filing(value):
            for name, item in value.items():
                yield from self.records(item, self._filed(above, key, name), key)
        elif isinstance(value, dict):
            yield from self._record(value, above, key)

    def _is_filing(self, value: Any, *, names: bool = True) -> bool:
        """Whether keys such as `{"A": {...}, "B": {...}}` are names or, failing `names`, sizes."""
        if not (isinstance(value, dict) and (names or all(map(_SIZE.fullmatch, value)))):
            return False
        items = list(value.values())
        if not items or not all(isinstance(item, dict) or _holds_rows(item) for item in items):
            return False
        if any(words_of(key) & _QUANTITIES or words_of(key) == {"flow"} for key in value):
            return False
        if all(map(_is_pairs, items)):
            return not all(map(_CURVE_WORDS.search, value))
        firsts = [item if isinstance(item, dict) else item[0] for item in items]
        if not all(isinstance(first, dict) for first in firsts):
            return False
        if len(items) == 1:  # a wrapper, unless its key can only be a name
            (key,), item = value, items[0]
            unnamed = isinstance(item, dict) and not (self._name_key(item) or self._is_filing(item))
            is_name = re.search(r"\d", key) or (unnamed and not words_of(key) & _WRAPPERS)
            return bool(is_name) and self._performs(item)
        if all(first and self._is_filing(first) for first in firsts):
            return True  # names, filed under groups
        shared = set.intersection(*map(set, firsts))
        if not shared or all(key.isdigit() or key in ("value", "values", "unit") for key in shared):
            return False  # the keys name columns
        return len({(self._performs(i), self._performs(i, _DELIVERY)) for i in items}) == 1

    def _wraps_filing(self, value: Any) -> bool:
        """Whether names are filed below a lone key, as in `{"inline": {"A": ..., "B": ...}}`."""
        if not (isinstance(value, dict) and len(value) == 1 and self._performs(value)):
            return False
        (item,) = value.values()
        return self._is_filing(item) or self._wraps_filing(item)

    def _filed(self, above: Record, key: str, name: str) -> Record:
        """A key names a pump or, below a pump or a curve, one of its sizes or speeds."""
        size, words = _SIZE.fullmatch(name), words_of(key)
        of_curves = words & (_PERFORMANCE | {"impeller", "impellers", "speed", "speeds", "rpm"})
        if size and (size[2] or of_curves or self._name_key(above)):
            # A bare number's unit is asked for, so this only decides what the question is about.
            fast = words & {"speed", "speeds", "rpm"} or re.match(r"\d{4}", size[1])
            told = size[2].lower() or ("rpm" if fast else "")
            column = {"rpm": "speed", "hz": "frequency"}.get(told, "impeller")
            return above | {column: f"{size[1]} {size[2]}".strip()}
        if self._name_key(above) not in ("", "name"):
            return above | {"variant": tidy(name)}
        return _renamed(above) | {"name": tidy(name)}

    def _name_key(self, record: dict[str, Any]) -> str:
        names = ({"name"}, {"model"}, {"model", "name"}, {"pump"}, {"product", "name"}, {"tag"})
        return next((key for key in record if words_of(key) in names), "")

    def _performs(self, value: Any, marks: frozenset[str] = _PERFORMANCE) -> bool:
        """Whether anything in a value speaks of flow, head or the like."""
        if isinstance(value, list):
            return _is_pairs(value) or any(self._performs(item, marks) for item in value[:20])
        return isinstance(value, dict) and any(
            (words_of(key) & marks and not words_of(key) <= {"max", "pressure"})
            or self._performs(item, marks)
            for key, item in value.items()
        )

    def _record(self, value: dict[str, Any], above: Record, key: str) -> Iterator[Record]:
        if headed := _with_headings(value):
            value = headed
        wraps = not self._name_key(above | value)
        nested = {
            name: item
            for name, item in value.items()
            if _holds_rows(item)
            or self._is_filing(item, names=wraps)
            or (wraps and self._wraps_filing(item))
        }
        own = {name: item for name, item in value.items() if name not in nested}
        # A system's curve or a duty point has flows and heads too, but is not on the pump's curve.
        foreign = [name for name in nested if words_of(name) & _NOT_THE_PUMPS]
        if any(self._performs(item) for name, item in nested.items() if name not in foreign):
            own |= {name: json.dumps(nested.pop(name), ensure_ascii=False) for name in foreign}
        # Beside a list of pumps, one of motors is another thing, though it has powers too.
        lists_pumps = wraps and any(self._performs(item, _DELIVERY) for item in nested.values())
        aside = {
            name: item
            for name, item in nested.items()
            if not self._performs(
                item, _DELIVERY if lists_pumps and not self._quantity(name) else _PERFORMANCE
            )
        }
        if aside and (len(aside) < len(nested) or self._performs(own)):
            # A list of materials or ports gives no points, and its names are no pumps' names.
            for name, item in aside.items():
                del nested[name]
                if self._name_key(above | own) or self._performs(own):
                    own[name] = item
                else:
                    self.others.setdefault(name, []).extend(self.records(item, {}, name))
        leaves = dict(_leaves(own, ""))
        if quantity := self._quantity(key):
            headings = {"x": "flow", "y": quantity, "value": quantity, "values": quantity}
            leaves = {headings.get(name.lower(), name): item for name, item in leaves.items()}
        if self._name_key(above) and (size := _SIZE.fullmatch(str(leaves.get("name", "")))):
            above = self._filed(above, "curves", size[0])
            del leaves["name"]
        series = {name: item for name, item in leaves.items() if _is_series(item)}
        cells = {name: _cell(item) for name, item in leaves.items() if name not in series}
        record = (_renamed(above) if "name" in cells else above) | cells
        for name, item in nested.items():
            yield from self.records(
                item, record, name if self._quantity(name) else quantity or name
            )
        if series or not nested:
            yield from self._points(series, record)

    def _points(self, series: dict[str, list[Any]], record: Record) -> Iterator[Record]:
        """Lists side by side are points. One of another length has no place among them."""
        flows: dict[str, set[int]] = {}  # their lengths, by the object that holds them
        for name in (name for name in series if "flow" in words_of(name)):
            flows.setdefault(name.rpartition(".")[0], set()).add(len(series[name]))
        odd = {
            name: item
            for name, item in series.items()
            if len(item) not in (flows.get(name.rpartition(".")[0]) or flows.get("") or [len(item)])
        }
        record = record | {f"{name}, a list of other length": _cell(i) for name, i in odd.items()}
        series = {name: item for name, item in series.items() if name not in odd}
        for index in range(max(map(len, series.values()), default=1)):
            yield record | {
                n: _cell(item[index]) for n, item in series.items() if index < len(item)
            }

    def _quantity(self, key: str) -> str:
        """`head_curve` holds heads, and `npsh_m` NPSH in metres."""
        key = _AGAINST_FLOW.sub("", key)
        plain = _CURVE_WORDS.sub("", re.sub(r"(?<=[a-z])(?=Curve|Points)", "_", key)).strip(" _-")
        words = words_of(plain)
        return plain if words & _QUANTITIES and "flow" not in words else ""

    def _pairs(self, pairs: list[list[Any]], above: Record, key: str) -> Iterator[Record]:
        width = max(map(len, pairs))
        headings = [f"{key} item {index + 1}".strip() for index in range(width)]
        if not any(map(starts_as_number, map(_cell, pairs[0]))):
            headings[: len(pairs[0])], pairs = map(str, pairs[0]), pairs[1:]
        elif width == 2 and (self._quantity(key) or _CURVE_WORDS.search(key)) and key != "data":
            headings = ["flow", self._quantity(key) or "head"]
            self.notes.append(f"the pairs under '{key}' are taken as flow, then {headings[1]}")
        for pair in pairs:
            yield above | dict(zip(headings, map(_cell, pair), strict=False))


def _with_headings(value: dict[str, Any]) -> dict[str, Any] | None:
    """Put `"columns": ["flow", "head"]` at the top of the rows that stand beside it."""
    key = next((key for key in value if key.lower() in ("columns", "headers", "fields")), "")
    names = value.get(key)
    if not (isinstance(names, list) and all(isinstance(name, str) for name in names)):
        return None
    own = {name: item for name, item in value.items() if name != key}
    tables = {name: [names, *item] for name, item in own.items() if _is_pairs(item)}
    return own | tables if tables else None


def _get(value: Any, key: str) -> Any:
    return value.get(key) if isinstance(value, dict) else None


def _renamed(above: Record) -> Record:
    """Make room for a nearer name; the one before it becomes its group."""
    if "name" not in above:
        return above
    group = " ".join(str(above[key]) for key in (_GROUP, "name") if key in above)
    return {key: cell for key, cell in above.items() if key != "name"} | {_GROUP: group}


def _named_apart(records: list[Record]) -> list[Record]:
    """Where a name comes in several groups, the group is part of the name."""
    groups: dict[Cell, set[Cell]] = {}
    for record in records:
        groups.setdefault(record.get("name", ""), set()).add(record.get(_GROUP, ""))
    return [
        record | {"name": f"{record[_GROUP]} {record['name']}"}
        if _GROUP in record and "name" in record and len(groups[record["name"]]) > 1
        else record
        for record in records
    ]


def _is_pairs(value: Any) -> bool:
    return (
        isinstance(value, list)
        and bool(value)
        and all(isinstance(item, list) and not _holds_rows(item) for item in value)
    )


def _holds_rows(value: Any) -> bool:
    if isinstance(value, dict):
        return any(map(_holds_rows, value.values()))
    return isinstance(value, list) and any(isinstance(item, dict | list) for item in value)


def _leaves(value: dict[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    if set(value) == {"value", "unit"} and prefix:
        figure, unit = value["value"], value["unit"]
        yield (
            (f"{prefix[:-1]} [{unit}]", figure)
            if isinstance(figure, list)
            else (prefix[:-1], "" if figure is None else f"{figure} {unit or ''}")
        )
        return
    for key, item in value.items():
        if isinstance(item, dict):
            yield from _leaves(item, f"{prefix}{key}.")
        elif _holds_rows(item):
            listed = {f"item {index}": each for index, each in enumerate(item, 1)}
            yield from _leaves(listed, f"{prefix}{key}.")
        else:
            yield str(tidy(f"{prefix}{key}")), item


def _is_series(value: Any) -> bool:
    return isinstance(value, list) and any(isinstance(item, int | float) for item in value)


def _cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return float(value)
    if isinstance(value, list):
        return tidy(", ".join(map(str, value)))
    return "" if value is None else tidy(str(value))
