"""Compare a pump's wetted materials with the liquid."""

from typing import Any, Literal

from selector.builds.materials import Materials, Stated
from selector.duty.library import Library, LiquidEntry
from selector.engine.values import flag

Standing = Literal["attacked", "doubtful", "suits", "unknown"]


def compatibility(found: Materials, liquid: LiquidEntry | None, library: Library) -> dict[str, Any]:
    """Whether the liquid attacks one of the materials, and what keeps that from being known."""
    standings = {each: standing(each, liquid, library) for each in found.wetted}
    unknown = [library.label_of(e.material) for e, own in standings.items() if own == "unknown"]
    if found.unread:
        gap = "not understood: " + ", ".join(f"'{words}'" for words in found.unread)
    elif not found.whole:
        gap = "the casing's material is not stated" if found.wetted else "none are stated"
    else:
        gap = f"no data on {', '.join(dict.fromkeys(unknown))}" if unknown else ""
    attacked = [library.label_of(e.material) for e, own in standings.items() if own == "attacked"]
    # Nothing speaks against what is stated, and the rest is taken to be the standard build.
    standard = not (found.whole or found.unread or unknown or attacked)
    return {
        # A doubtful material is not known to be attacked, and has a check of its own.
        "pump.attacked": flag(bool(attacked), bool(gap) and not attacked),
        "pump.attacked_materials": ", ".join(dict.fromkeys(attacked)),
        "pump.standard_would_suit": flag(standard and _suits_standard(liquid, library)),
        "pump.doubtful": flag("doubtful" in standings.values()),
        "pump.materials_gap": gap or "the casing's material is not stated" * (not found.casing),
    }


def standing(stated: Stated, liquid: LiquidEntry | None, library: Library) -> Standing:
    """What the liquid's lists say of one material."""
    if liquid is None:
        return "unknown"
    entry = library.materials[stated.material]
    names = {stated.material, entry.grade_of}
    if not {*names, entry.no_better_than}.isdisjoint(liquid.avoid):
        # A coating may hold, and of two materials that are offered the other may be bought.
        return "attacked" if stated.sure else "doubtful"
    if not names.isdisjoint(liquid.doubtful):
        return "doubtful"
    return "unknown" if names.isdisjoint(liquid.suits or ()) else "suits"


def suitable_materials(liquid: LiquidEntry | None, library: Library) -> str:
    """What to make a pump of, for a liquid that a standard build is not known to suit."""
    suits = (liquid.suits or ()) if liquid else ()
    # One that only takes after another is left to the maker to propose.
    listed = [
        library.label_of(name)
        for name, entry in library.materials.items()
        if name in suits and entry.like not in suits and not entry.grade_of
    ]
    return "" if _suits_standard(liquid, library) else ", ".join(listed)


def _suits_standard(liquid: LiquidEntry | None, library: Library) -> bool:
    suits = (liquid.suits or ()) if liquid else ()
    return all(name in suits for name, entry in library.materials.items() if entry.standard)
