"""What a liquid attacks and what stands it, with all that its name and its duty add."""

from selector.duty.library import Library, LiquidEntry
from selector.duty.liquids.names import HAZARDS
from selector.duty.liquids.reading import Reading

_HARMS = {*HAZARDS, "oxidizer"}


def _standing(entry: LiquidEntry, library: Library) -> set[str]:
    if entry.suits is not None:
        return set(entry.suits)
    families = {name: each for name, each in library.materials.items() if not each.grade_of}
    if entry.avoid:
        return {name for name, each in families.items() if each.charted}
    return set() if _HARMS.intersection(entry.traits) else set(families)


def with_its_materials(
    reading: Reading, traits: frozenset[str], temperature: float, library: Library
) -> LiquidEntry | None:
    """The reading's entry, with lists of materials that hold for the whole liquid.

    A lesser ingredient makes a material doubtful, but rules none out.
    """
    entry = reading.entry
    if entry is None:
        return None
    parts = [entry, *reading.others]
    doubtful = {name for each in parts for name in (*each.avoid, *each.doubtful)} - {*entry.avoid}
    suits = set.intersection(*(_standing(each, library) for each in parts))
    explained = {trait for each in parts for trait in each.traits}
    explained |= {"flammable"} if entry.flash_point else set()
    if reading.unread or (traits & _HARMS) - explained:
        suits = set()
    elif "corrosive" in traits and temperature > library.parameters["charted_temperature"]:
        suits = {name for name in suits if library.materials[name].inert}
    if traits.isdisjoint({"oxidizer", "cryogenic"}):
        suits |= {name for name, each in library.materials.items() if each.like in suits}
    lists = {"doubtful": doubtful, "suits": suits - doubtful - {*entry.avoid}}
    return entry.model_copy(update={key: tuple(sorted(each)) for key, each in lists.items()})
