"""Read the liquids, materials and piping of a rule pack."""

from functools import partial
from typing import Any

from pydantic import Field

from selector.duty import build_library, library
from selector.duty.liquids.solutions import is_solute
from selector.duty.pipe_library import FittingEntry, PipeMaterialEntry
from selector.engine.glossary import Glossary
from selector.engine.schema import Entry
from selector.engine.sections import Sections, Written
from selector.errors import InputError, nearest
from selector.knowledge.profiles import read_profiles


class LibrarySections(Entry):
    """The sections of a rule file that make up the library."""

    liquids: dict[str, library.LiquidEntry] = Field(default_factory=dict)
    hints: dict[str, library.HintEntry] = Field(default_factory=dict)
    materials: dict[str, build_library.MaterialEntry] = Field(default_factory=dict)
    material_classes: dict[str, build_library.MaterialClassEntry] = Field(default_factory=dict)
    seals: dict[str, build_library.SealEntry] = Field(default_factory=dict)
    build_words: dict[str, build_library.BuildWordsEntry] = Field(default_factory=dict)
    pipe_materials: dict[str, PipeMaterialEntry] = Field(default_factory=dict)
    fittings: dict[str, FittingEntry] = Field(default_factory=dict)


_NOT_INHERITED = {
    "names",
    "description",
    "note",
    "by_trade",
    "standard",
    "by_strength",
    "without",
}
_DENSITY = {"density", "density_at", "density_by_strength"}
_VISCOSITY = {"viscosity_at", "viscosity_by_solids", "viscosity_by_strength", "crude", "varies"}
_YIELD = {"yield_stress", "yield_stress_by_solids"}
_OTHER_FIGURES = {"vapor_pressure_at", "vapor_pressure_by_strength", "freezing_by_strength"}
_BY_STRENGTH = {"by_strength", "vapor_pressure_by_strength", "freezing_by_strength"}
_MODELS = {"compound", "solution", "like_water", "petroleum", "typical", "strength"}
_FIGURES = _DENSITY | _VISCOSITY | _OTHER_FIGURES | _MODELS | {"specific_heat"}
# A key that an entry gives -> the keys that it then does not inherit.
_DISPLACES = {
    **dict.fromkeys(_DENSITY, _DENSITY),
    **dict.fromkeys(_VISCOSITY - {"varies"}, _VISCOSITY),
    **dict.fromkeys(_YIELD, _YIELD),
    "compound": _FIGURES,
    "solution": _FIGURES,
}


def read_library(sections: Sections, glossary: Glossary) -> library.Library:
    """Read the library, noting each mistake in `sections`.

    The base pack's liquids are many, so they wait until a duty names them.
    """
    materials, classes = _read_materials(sections)
    seals = sections.read("seals", build_library.SealEntry)
    words = sections.read("build_words", build_library.BuildWordsEntry)
    written = dict(sorted(sections.entries["liquids"].items(), key=lambda each: each[1].layer))
    names = {name: (name, *_names_in(each)) for name, each in written.items()}
    liquids = library.Liquids(names, partial(_read_liquid, written))
    for name, each in written.items():
        if each.layer:
            with sections.noting(each, "source"):
                check_liquid(liquids.by_id(name), each, sections, glossary)
    hints = list(sections.read("hints", library.HintEntry))
    for _, hint, each in hints:
        if hint.implies and hint.implies not in written:
            sections.note(each, _unknown("liquid", hint.implies, written), "implies")
    pipes = sections.read("pipe_materials", PipeMaterialEntry)
    return library.Library(
        parameters={name: glossary.defaults[name] for name in glossary.parameters},
        liquids=liquids,
        hints={name: hint for name, hint, _ in hints},
        house_hints=tuple(name for name, _, each in hints if each.layer),
        materials=materials,
        pipe_materials={name: each for name, each, _ in pipes},
        fittings={name: each for name, each, _ in sections.read("fittings", FittingEntry)},
        material_classes=classes,
        seals={name: each for name, each, _ in seals},
        build_words={name: each for name, each, _ in words},
        profiles=read_profiles(sections, glossary),
    )


def _read_materials(
    sections: Sections,
) -> tuple[dict[str, build_library.MaterialEntry], dict[str, build_library.MaterialClassEntry]]:
    known, materials, classes = sections.entries["materials"], {}, {}

    def check(written: Written, *names: str | None) -> None:
        for name in names:
            if name and name not in known:
                sections.note(written, _unknown("material", name, known))

    for name, each, written in sections.read("materials", build_library.MaterialEntry):
        check(written, each.grade_of, each.like, each.no_better_than, *each.narrowed_by)
        materials[name] = each
    for name, whole, written in sections.read("material_classes", build_library.MaterialClassEntry):
        check(written, whole.casing, whole.impeller)
        classes[name] = whole
    return materials, classes


def check_liquid(
    liquid: library.LiquidEntry, written: Written, sections: Sections, glossary: Glossary
) -> None:
    """Note what is wrong with a liquid beyond its form."""
    materials, liquids = sections.entries["materials"], sections.entries["liquids"]
    for material in sorted({*liquid.avoid, *liquid.doubtful, *(liquid.suits or ())} - {*materials}):
        sections.note(written, _unknown("material", material, materials))
    for other in sorted({*liquid.by_strength.values(), *liquid.by_trade.values()} - {*liquids}):
        sections.note(written, _unknown("liquid", other, liquids))
    dynamic = any(each.kind != "viscosity" for each in liquid.viscosity_at.values())
    if dynamic and not any(getattr(liquid, key) for key in _DENSITY | _MODELS - {"typical"}):
        sections.note(written, "a dynamic viscosity needs the liquid's density")
    if (liquid.solution or liquid.density_by_strength) and not liquid.strength:
        sections.note(written, "a solution needs its usual `strength`")
    if liquid.solution and not is_solute(liquid.solution):
        sections.note(written, f"no model covers the solute '{liquid.solution}'", "solution")
    glossary.cite(liquid.source)


def _unknown(kind: str, name: str, known: dict[str, Written]) -> str:
    return f"unknown {kind} '{name}'{nearest(name, known)}"


def _names_in(written: Written) -> list[str]:
    names = written.data.get("names") if isinstance(written.data, dict) else None
    return [str(name) for name in names] if isinstance(names, list) else []


def _without_replaced_figures(written: Written) -> Any:
    """A house liquid's own figures displace the library's other ways to the same figures."""
    data, earlier = written.data, written.earlier
    if not (isinstance(data, dict) and isinstance(earlier, dict)):
        return data
    changed = {key for key, value in data.items() if earlier.get(key) != value}
    replaced = set().union(*(_DISPLACES.get(key, ()) for key in changed))
    if changed & _DENSITY and changed & _VISCOSITY:
        replaced |= {"typical", "temperature", "strength", "solution", *_BY_STRENGTH}
    return data | dict.fromkeys(replaced - changed)


def _read_liquid(
    entries: dict[str, Written], name: str, heirs: tuple[str, ...] = ()
) -> library.LiquidEntry:
    """An entry, laid over the one that it is like."""
    written = entries[name]
    data = _without_replaced_figures(written)
    own = written.document.validate(library.LiquidEntry, data, written.location)
    update = {
        "names": (name, *own.names),
        "description": own.description or name.replace("_", " "),
    }
    if own.like is None:
        return own.model_copy(update=update)
    if own.like not in entries or name in heirs:
        cause = "it is like itself" if name in heirs else _unknown("liquid", own.like, entries)
        raise InputError(written.document.problem((*written.location, "like"), cause))
    parent = _read_liquid(entries, own.like, (*heirs, name))
    given = set(data)  # a key that is left empty clears the parent's
    displaced = _NOT_INHERITED.union(given, *(_DISPLACES.get(key, ()) for key in given))
    inherited = {key: value for key, value in parent if key not in displaced}
    traits = [each for each in (*parent.traits, *own.traits) if each not in own.without]
    return own.model_copy(update=inherited | update | {"traits": tuple(dict.fromkeys(traits))})
