"""Find the pump that the duty's `choose` names."""

import math

from selector.duty.models import Choice, Duty
from selector.errors import nearest
from selector.selection.candidates import Candidates


def chosen_rank(duty: Duty, choice: Choice, candidates: Candidates) -> int:
    """Its place among the candidates, from 0. Raises InputError unless just one pump fits."""
    screening, names = candidates.screening, candidates.names
    pumps, called = screening.store.pumps, names.called(choice.model)
    if not called:
        hint = nearest(choice.model, map(str, pumps["model"].unique()))
        raise duty.refusal("choose.model", f"no pump of the catalogs is '{choice.model}'{hint}")
    figures = {
        "stages": choice.stages,
        "speed": choice.speed and choice.speed.value,
        "frequency": choice.frequency and choice.frequency.value,
    }
    fitting = [
        position
        for position in names.of_maker(called, choice.maker)
        if all(
            math.isclose(pumps[column].iloc[position], figure, rel_tol=1e-3)
            for column, figure in figures.items()
            if figure
        )
    ]
    first = names.first_offer(fitting)
    if len(first) != 1:
        listed = "; ".join(sorted(map(names.name, fitting or called))[:12])
        cause = "fits several pumps" if fitting else "fits no pump of that model"
        raise duty.refusal(
            "choose", f"{cause}; give the maker, stages, speed or frequency of one of: {listed}"
        )
    if warning := names.warning(choice.model, first[0], fitting):
        screening.situation.conditions.notes.add(warning, prominent=True)
    return int((screening.order == first[0]).argmax())
