"""Find the pump that the duty's `choose` names."""

from selector.duty.models import Choice, Duty
from selector.selection.candidates import Candidates
from selector.selection.named_pumps import one_pump, pumps_fitting


def chosen_rank(duty: Duty, choice: Choice, candidates: Candidates) -> int:
    """Its place among the candidates, from 0. Raises InputError unless just one pump fits."""
    screening, names = candidates.screening, candidates.names
    fitting = pumps_fitting(duty, "choose", choice, screening.store)
    position = one_pump(duty, "choose", fitting, screening.store)
    if warning := names.warning(choice.model, position, fitting):
        screening.situation.conditions.notes.add(warning, prominent=True)
    return int((screening.order == position).argmax())
