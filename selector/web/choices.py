"""What the page offers to choose from."""

from functools import cache
from typing import Any, get_args

from selector.duty.load_profile import Loads
from selector.duty.loading import load_duty
from selector.duty.models import PROPERTIES, Control, Need
from selector.duty.system_models import Source
from selector.files import bundled
from selector.knowledge.rules import Rules
from selector.web.form import values_of

_FLOWS = ("m³/h", "L/s", "L/min", "L/h", "m³/s", "m³/d", "ML/d")
_US_FLOWS = ("gpm", "gph", "MGD", "ft³/s", "bbl/d")

# Kind of field -> (metric units, US units), the usual one first. Any other can be typed.
UNITS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "flow": ((*_FLOWS, "kg/h", "t/h"), (*_US_FLOWS, "lb/h")),
    "load": ((*_FLOWS, "kg/h", "t/h", "%"), (*_US_FLOWS, "lb/h")),
    "head": (("m", "bar", "kPa"), ("ft", "psi")),
    "length": (("m", "mm", "km"), ("ft", "in")),
    "diameter": (("mm",), ("in",)),
    "pressure": (("bar", "kPa", "MPa"), ("psi",)),
    "gauge": (("barg", "bara", "kPag", "kPa abs"), ("psig", "psia")),
    "absolute": (("kPa", "bar", "mmHg"), ("psia",)),
    "temperature": (("°C", "K"), ("°F",)),
    "density": (("kg/m³",), ("lb/ft³",)),
    "viscosity": (("cP", "cSt", "Pa·s", "SSU"), ()),
    "volume": (("m³", "L"), ("gal", "ft³")),
    "mass": (("kg",), ("lb",)),
    "fraction": (("%",), ()),
    "dose": (("ppm", "mg/L", "%"), ()),
    "lead_time": (("weeks", "days"), ()),
    "power": (("kW", "W"), ("hp",)),
    "speed": (("rpm",), ()),
    "drive_speed": (("%", "rpm", "Hz"), ()),
    "current": (("A",), ()),
    "voltage": (("V", "kV"), ()),
    "strength": (("% by mass", "% by volume", "g/L"), ()),
    "stress": (("Pa",), ("lbf/100ft²",)),
    "consistency": (("Pa·s^n",), ()),
    "modulus": (("GPa", "MPa"), ("psi",)),
    "specific_heat": (("kJ/kg/K",), ("Btu/lb/°F",)),
    "heat": (("kW", "MW"), ("Btu/h", "MMBtu/h", "TR")),
    "temperature_difference": (("K",), ("°F",)),
}
_CAPITALS = ("abs", "api", "cpvc", "frp", "grp", "hdpe", "hvac", "pe", "pex", "pp", "pvc", "pvdf")
_ANGLES = ("45", "90", "180")


def words(name: str) -> str:
    """'wet_well' as 'Wet well'."""
    spelled = " ".join(
        word.upper() if word in _CAPITALS else f"{word}°" if word in _ANGLES else word
        for word in name.split("_")
    )
    return spelled[:1].upper() + spelled[1:]


def type_names(rules: Rules) -> dict[str, str]:
    """Each type's name by its id, in the order of the names."""
    names = {name: each.entry.name for name, each in rules.types.items()}
    return dict(sorted(names.items(), key=lambda pair: pair[1]))


def _profile_words(name: str, loads: Loads) -> str:
    flows, times = (
        "/".join(f"{100 * share:g}" for share in shares) for shares in zip(*loads, strict=True)
    )
    return f"{words(name)}: {flows} % flow for {times} % of the time"


def form_choices(rules: Rules) -> dict[str, Any]:
    """The lists behind the form's choosers, with any house rules' additions."""
    library = rules.library
    titles = {name: each.entry.title or each.entry.why for name, each in rules.all_criteria.items()}
    listed = {
        "services": rules.services,
        "sources": get_args(Source),
        "controls": get_args(Control),
        "needs": get_args(Need),
        "properties": PROPERTIES,
        "pipe_materials": library.pipe_materials,
        "fittings": library.fittings,
    }
    return {
        **{key: {name: words(name) for name in names} for key, names in listed.items()},
        "types": type_names(rules),
        "profiles": {name: _profile_words(name, loads) for name, loads in library.profiles.items()},
        "rules": dict(sorted(titles.items(), key=lambda pair: pair[1])),
    }


@cache
def examples() -> list[dict[str, Any]]:
    """The form's values for each bundled example."""
    paths = sorted(bundled("examples").glob("*.yaml"))
    found = [values_of(load_duty(path)) for path in paths]
    return sorted(found, key=lambda values: values["name"])
