"""Join the entries that describe one substance at different strengths."""

import math
from dataclasses import replace

from selector.duty.library import LiquidEntry
from selector.duty.liquids.figures import Figures
from selector.duty.liquids.listed import listed_figures
from selector.duty.liquids.reading import Reading
from selector.duty.liquids.solutions import strongest
from selector.hydraulics.blending import ramp

_JOINED = ("density", "viscosity", "vapor_pressure", "specific_heat")
_APPROACH = 0.09  # of strength, over which a solution nears the neat liquid if no data end sooner
_LAST_WATER = 0.02


def joined(figures: Figures, reading: Reading, temperature: float) -> Figures:
    """Bend a band's figures so that they meet those of its neighbours.

    A neat compound is known best, so the solution before it bends. Any other band bends to the
    one before it, and is itself again at its usual strength.
    """
    strength, entry = reading.strength, reading.entry
    index = next((i for i, (_, each) in enumerate(reading.bands) if each is entry), None)
    if strength is None or entry is None or index is None or entry.compound:
        return figures
    start = reading.bands[index][0]
    if index and entry.strength and strength < entry.strength.value:
        share = 1 - ramp(strength, start, entry.strength.value)
        shares = dict.fromkeys(_JOINED, share)
        figures = _bent(figures, entry, reading.bands[index - 1][1], start, temperature, shares)
    for end, neat in reading.bands[index + 1 : index + 2]:
        if neat.compound:
            shares = {key: ramp(strength, _leaves_at(entry, key, end), end) for key in _JOINED}
            figures = _bent(figures, entry, neat, end, temperature, shares)
    return figures


def _leaves_at(entry: LiquidEntry, key: str, neat: float) -> float:
    """The strength from which a figure is no longer the solution's own."""
    table = getattr(entry, f"{key}_by_strength", {})
    last = max((strength.value for strength in table), default=math.nan)
    fitted = strongest(entry.solution, key) if entry.solution else math.nan
    # A table that runs on to the neat liquid is only an estimate away from 20 degC.
    ends = [end for end in (fitted, last) if end < neat - _APPROACH]
    by_raoult = key == "vapor_pressure" and not table  # which holds almost to the end
    return max(ends, default=neat - (_LAST_WATER if by_raoult else _APPROACH))


def _bent(
    figures: Figures,
    entry: LiquidEntry,
    neighbour: LiquidEntry,
    strength: float,
    temperature: float,
    shares: dict[str, float],
) -> Figures:
    if not any(shares.values()):
        return figures
    own, other = (listed_figures(each, temperature, strength) for each in (entry, neighbour))
    changes = {
        key: getattr(figures, key) * (getattr(other, key) / getattr(own, key)) ** share
        for key, share in shares.items()
        if getattr(own, key) > 0 and getattr(other, key) > 0
    }
    return replace(figures, **changes)
