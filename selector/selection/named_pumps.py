"""Find the pumps of a catalog that a duty names."""

import math

from selector.catalog.pump_names import PumpNames
from selector.catalog.store import Store
from selector.duty.models import Duty, NamedPump
from selector.errors import InputError, nearest

_MOST_LISTED = 12


def pumps_fitting(duty: Duty, key: str, named: NamedPump, store: Store) -> list[int]:
    """The positions of the pumps that fit what stands under `key`. Raises InputError if none."""
    pumps, names = store.pumps, PumpNames(store.pumps)
    called = names.called(named.model)
    if not called:
        hint = nearest(named.model, map(str, pumps["model"].unique()))
        raise duty.refusal(f"{key}.model", f"no pump of the catalogs is '{named.model}'{hint}")
    figures = {
        "stages": named.stages,
        "speed": named.speed and named.speed.value,
        "frequency": named.frequency and named.frequency.value,
    }
    fitting = [
        position
        for position in names.of_maker(called, named.maker)
        if all(
            math.isclose(pumps[column].iloc[position], figure, rel_tol=1e-3)
            for column, figure in figures.items()
            if figure
        )
    ]
    if not fitting:
        raise which_of(duty, key, "fits no pump of that model", called, store)
    return fitting


def one_pump(duty: Duty, key: str, fitting: list[int], store: Store) -> int:
    """The first offer of the one pump at these positions. Raises InputError if they are several."""
    first = PumpNames(store.pumps).first_offer(fitting)
    if len(first) != 1:
        raise which_of(duty, key, "fits several pumps", fitting, store)
    return first[0]


def which_of(duty: Duty, key: str, cause: str, positions: list[int], store: Store) -> InputError:
    """The error that asks which of these pumps is meant."""
    listed = "; ".join(sorted(map(PumpNames(store.pumps).name, positions))[:_MOST_LISTED])
    return duty.refusal(
        key, f"{cause}; give the name, or the maker, stages, speed or frequency of one of: {listed}"
    )
