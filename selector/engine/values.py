"""What an expression works on: numbers, three-valued flags and text, singly or as arrays.

An unknown number is NaN and unknown text is empty. Flags are ordered NO < MAYBE < YES, so that
`and` is the smaller of two and `or` the larger.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from selector.units import KINDS, UnitError, parse_quantity

NO, MAYBE, YES = np.int8(0), np.int8(1), np.int8(2)
ROUNDING = 1e-9  # a value this close to its limit is on it, whatever units it came in

# Powers of length, mass, time and temperature; or what is not a number at all.
Dimension = tuple[float, ...] | Literal["flag", "text"]
_HEDGES = re.compile(r" (no|non|not|without|option\w*|request|available|similar|or) ")
PLAIN = (0.0, 0.0, 0.0, 0.0)


@dataclass(frozen=True)
class Labels:
    """An array of text as codes into a few names, so that comparing it is cheap."""

    codes: NDArray[Any]
    names: tuple[str, ...]


def flag(truth: Any, unknown: Any = False) -> Any:
    """Make a flag from a bool or an array of bools; None is unknown."""
    if truth is None:
        return MAYBE
    if isinstance(truth, np.ndarray) and truth.ndim:
        return (truth & ~np.asarray(unknown)).astype(np.int8) * YES + unknown
    return MAYBE if unknown else YES if truth else NO


def is_known(value: Any) -> Any:
    """Say, as plain bools, where a value is known."""
    if isinstance(value, Labels):
        return np.array([bool(name) for name in value.names])[value.codes]
    if isinstance(value, str):
        return bool(value)
    return value != MAYBE if getattr(value, "dtype", None) == np.int8 else value == value


def element(value: Any, row: int) -> Any:
    """Return one row of a value that may be an array or the same for every row."""
    if isinstance(value, np.ndarray):
        return value[row] if value.ndim else value
    return value.names[value.codes[row]] if isinstance(value, Labels) else value


def reader(value: Any) -> Callable[[int], Any] | None:
    """A quick way to tell a value's rows apart; None where it is the same for every row."""
    rows = value.codes if isinstance(value, Labels) else value
    return rows.item if isinstance(rows, np.ndarray) and rows.ndim else None


def mentions(text: Any, phrases: frozenset[str]) -> Any:
    """Whether a text holds one of the phrases, whatever its case, spaces and punctuation.

    A phrase does not count in a clause that denies it or only offers it: 'non-API 610',
    'double seal on request'.
    """
    if isinstance(text, Labels):
        return np.array([mentions(name, phrases) for name in text.names], np.int8).take(text.codes)
    stated = [_spaced(clause) for clause in affirmed_clauses(text)]
    return flag(any(_spaced(each) in clause for each in phrases for clause in stated), not text)


def affirmed_clauses(text: str) -> list[str]:
    """The clauses of a text that neither deny a thing nor only offer it."""
    return [each for each in re.split(r"[;,\n]", text) if not _HEDGES.search(_spaced(each))]


def _spaced(text: str) -> str:
    words = re.findall(r"\d+|[^\W\d_]+", text.casefold())
    return f" {' '.join(words)} "


def unknown_of(kind: str) -> Any:
    """The unknown value of a kind."""
    return {"flag": MAYBE, "text": ""}.get(kind, np.nan)


@cache
def dimension_of(kind: str) -> Dimension:
    """The dimension of a kind of quantity, read from its SI unit."""
    if kind == "flag":
        return "flag"
    if kind == "text":
        return "text"
    powers = dict.fromkeys(("m", "kg", "s", "kelvin"), 0.0)
    for divide, base, power in re.findall(r"(/?)([a-z]+)(?:\*\*(\d))?", KINDS[kind]):
        powers[base] += int(power or 1) * (-1 if divide else 1)
    return tuple(powers.values())


def describe(dimension: Dimension) -> str:
    """Name a dimension for an error message."""
    if isinstance(dimension, str):
        return "yes/no" if dimension == "flag" else "text"
    kinds = [kind for kind in KINDS if dimension_of(kind) == dimension]
    return kinds[0].replace("_", " ") if kinds else "a compound quantity"


def read_value(written: object, kind: str) -> Any:
    """Read a figure as a rule file writes it."""
    if written is None or written == "unknown":
        return unknown_of(kind)
    if kind == "text":
        return str(written)
    if kind == "flag":
        if not isinstance(written, bool):
            raise UnitError(f"should be true or false, not '{written}'")
        return flag(written)
    if written == "unlimited":
        return np.inf
    return _figure(str(written), kind)


@lru_cache(maxsize=4096)  # a pack repeats its round figures
def _figure(text: str, kind: str) -> float:
    return parse_quantity(text, kind).value
