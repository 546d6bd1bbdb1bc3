"""The solids in a liquid, and what they add to its density."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from selector.duty.liquids.reading import Reading
from selector.duty.models import Duty
from selector.duty.notes import Notes
from selector.hydraulics.performance import slurry_density
from selector.units import CONVENTIONAL_WATER_DENSITY


@dataclass(frozen=True)
class Solids:
    """The solids in SI."""

    share: float  # by mass
    gravity: float
    median_size: float
    largest: float
    heavy: bool  # they add to the density, and may settle
    share_assumed: bool
    gravity_assumed: bool

    def mixture_density(self, carrier: float) -> float:
        """The density of a carrier with these solids in it."""
        return float(slurry_density(self.share, self.gravity * CONVENTIONAL_WATER_DENSITY, carrier))

    def carrier_density(self, mixture: float) -> float:
        """The density of the carrier in a mixture; NaN if the mixture cannot be that heavy."""
        volume = 1 / mixture - self.share / (self.gravity * CONVENTIONAL_WATER_DENSITY)
        return (1 - self.share) / volume if volume > 0 and self.share < 1 else math.nan


def work_out_solids(
    duty: Duty,
    reading: Reading,
    traits: frozenset[str],
    densities: tuple[float, float],
    parameters: Mapping[str, float],
    notes: Notes,
) -> Solids:
    """Settle the solids. `densities` are the carrier's, and the mixture's if it is given."""
    given, entry = duty.liquid.solids, reading.entry
    named = [each for each in (entry, *reading.others) if each and each.solids_gravity]
    gravity = given.specific_gravity or (named[0].solids_gravity if named else None)
    gravity = gravity or parameters["default_solids_gravity"]
    largest = given.size.value if given.size else reading.solids_size
    size = given.median_size.value if given.median_size else reading.median_size
    if size is None:
        usual = named[0].median_size.value if named and named[0].median_size else None
        size = min(filter(None, (usual, largest)), default=parameters["default_median_size"])
    if reading.solids_size and not given.size:
        notes.add("From its name, the solids are up to ", (reading.solids_size, "diameter"), ".")
    heavy = bool(
        traits & {"abrasive", "slurry"}
        or duty.service == "slurry"
        or given.specific_gravity
        or duty.liquid.carrier_density
    ) and not (entry and entry.density and not entry.strength and "watery" not in entry.traits)

    share, assumed = reading.solids or 0.0, False
    carrier, mixture = densities
    solid = gravity * CONVENTIONAL_WATER_DENSITY
    if given.concentration:
        share = given.concentration.value
    elif share:
        if reading.solids_by_volume:
            share = share * solid / (share * solid + (1 - share) * carrier)
        notes.add("From its name, the liquid holds ", (share, "fraction"), " solids by mass.")
    elif entry and entry.solids and heavy and carrier < mixture < solid:
        share = (1 / carrier - 1 / mixture) / (1 / carrier - 1 / solid)
        words = f" solids of specific gravity {gravity:g}."
        notes.add("From its density, the liquid holds ", (share, "fraction"), words)
    elif entry and entry.solids:
        share, assumed = entry.solids.value, True
        notes.add("The liquid is taken to hold ", (share, "fraction"), " solids.")
    return Solids(
        share=share,
        gravity=gravity,
        median_size=size,
        largest=math.nan if largest is None else largest,
        heavy=heavy and share > 0,
        share_assumed=assumed,
        gravity_assumed=not given.specific_gravity,
    )
