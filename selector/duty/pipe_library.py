"""What the rules know about pipes and fittings, and how their names are matched."""

import difflib
import re
from collections.abc import Mapping
from typing import Literal

from pydantic import Field

from selector.duty import fields
from selector.duty.fields import Part
from selector.units import UnitError

Founded = Literal["published", "secondary", "estimate"]
_FILLERS = frozenset(
    ("pipe", "pipes", "piping", "tube", "tubing", "new", "deg", "degree", "degrees")
)


class PipeMaterialEntry(Part):
    """A pipe material. Figures by size are in inches for inch sizes, and else in millimetres."""

    names: tuple[str, ...] = ()
    roughness: fields.Length
    modulus: fields.Modulus | None = None
    # schedule: steel's sizes; outside: a wall by its ratio; bore: the size is the bore
    sized_by: Literal["schedule", "outside", "bore"] = "schedule"
    usual_ratio: fields.Positive | None = None  # outside diameter over wall
    hottest: fields.Temperature | None = None
    design_stress: fields.PositivePressure | None = None  # turns a PN into a ratio
    cast_iron_ratios: tuple[float, ...] = ()  # made to ductile iron's outside diameters
    cast_iron_sizes: bool = False  # all its inch sizes are
    two_series_from: fields.Size | None = None  # from this size, a ratio is made in both series
    grades: dict[str, fields.PositivePressure] = Field(default_factory=dict)  # design stresses
    class_stress: fields.PositivePressure | None = None  # turns a class in psi into a ratio
    outside: dict[str, float] = Field(default_factory=dict)
    lining: dict[str, float] = Field(default_factory=dict)
    walls: dict[str, dict[str, float]] = Field(default_factory=dict)  # the first is the default
    source: str
    founded: Founded | None = None


class FittingEntry(Part):
    names: tuple[str, ...] = ()
    k: fields.Number
    laminar_k: fields.Number = 0.0  # Hooper's K1
    source: str
    founded: Founded | None = None


def _words(name: str) -> list[str]:
    words = re.findall(r"[^\W\d_]+|\d+", name.lower().replace(".", "").replace("ised", "ized"))
    return [word for word in words if word not in _FILLERS]


def find_material(name: str, materials: Mapping[str, PipeMaterialEntry]) -> str | None:
    """The material whose names account for every word: 'HDPE PE100', but not 'old steel'."""
    written = set(_words(name))
    known = {
        key: [set(_words(each)) for each in (key, *entry.names)] for key, entry in materials.items()
    }
    exact = [key for key, names in known.items() if written in names]
    if exact:
        return exact[-1]  # house rules come last
    for key, names in known.items():
        if written and written == set().union(*(each for each in names if each <= written)):
            return key
    return None


def find_fitting(name: str, fittings: Mapping[str, FittingEntry]) -> FittingEntry:
    """The fitting of this name, in any order of words, singular or plural."""

    def singular(text: str) -> set[str]:
        return {word.removesuffix("s") for word in _words(text)}

    if name in fittings:
        return fittings[name]
    names = {each: entry for key, entry in fittings.items() for each in (key, *entry.names)}
    wanted = singular(name)
    for each, entry in names.items():
        if singular(each) == wanted:
            return entry
    # Only a slip of the keys earns a hint: another valve may lose ten times as much.
    close = difflib.get_close_matches(name.replace("_", " "), names, 1, 0.88)
    otherwise = "list it under equipment with its loss, kv or cv, or add it to the pipe's k"
    hint = f"did you mean '{close[0]}'?" if close else otherwise
    raise UnitError(f"unknown fitting '{name}'; {hint}")
