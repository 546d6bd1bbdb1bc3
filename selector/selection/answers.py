"""The makers' answers of a duty's `confirmed`, each tied to its one pump."""

from dataclasses import replace

import numpy as np

from selector.catalog.store import Store
from selector.duty.models import Duty
from selector.hydraulics.roots import Array
from selector.selection.named_pumps import pumps_fitting, which_of

Answers = dict[str, dict[int, str]]  # rule id -> pump -> what its maker said
_COLUMN = "answers"


def with_answers(store: Store, duty: Duty) -> Store:
    """The store with each answer on its pump, so that it follows the pump into any later trial.

    Raises InputError unless each names just one pump: an answer is of one offer, never of a model.
    """
    if not duty.confirmed:
        return store
    by_pump: dict[int, dict[str, str]] = {}
    for index, answer in enumerate(duty.confirmed):
        key = f"confirmed.{index}"
        fitting = pumps_fitting(duty, key, answer, store)
        if len(fitting) > 1:
            cause = f"'{answer.model}' fits several pumps"
            raise which_of(duty, f"{key}.model", cause, fitting, store)
        own = by_pump.setdefault(fitting[0], {})
        own[answer.rule] = "; ".join(filter(None, (own.get(answer.rule), answer.note.strip())))
    column = np.full(len(store.pumps), None)
    column[list(by_pump)] = list(by_pump.values())
    return replace(store, pumps=store.pumps.assign(**{_COLUMN: column}))


def answers_in(store: Store, positions: Array) -> Answers:
    """The answers for the pumps at these positions, which are numbered from 0."""
    found: Answers = {}
    if _COLUMN in store.pumps:
        column = store.pumps[_COLUMN].to_numpy()[positions]
        for row in np.flatnonzero(column).tolist():
            for rule, note in column[row].items():
                found.setdefault(rule, {})[row] = note
    return found
