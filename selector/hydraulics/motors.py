"""The losses of an induction motor, alone or with its drive, at part load."""

from collections.abc import Sequence
from typing import Any

import numpy as np


def part_load_loss(shaft_power: Any, rating: Any, efficiency: Any, terms: Sequence[Any]) -> Any:
    """The loss in watts: that of the motor at full load, times a polynomial in its load.

    `efficiency` is the motor's at full load, and `terms` run from the constant upwards. The load
    counts as 100 % at most. This is the method of 10 CFR 431, subpart Y, appendix A.
    """
    load = np.minimum(shaft_power / rating, 1.0)
    share = sum(term * load**power for power, term in enumerate(terms))
    return (rating / efficiency - rating) * share
