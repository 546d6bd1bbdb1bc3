"""Read a liquid's name, and find its figures and hazards."""

from selector.duty.liquids.names import understand
from selector.duty.liquids.reading import Reading
from selector.duty.liquids.suggesting import Suggestion, suggest

__all__ = ["Reading", "Suggestion", "suggest", "understand"]
