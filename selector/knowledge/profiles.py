"""Named load profiles: the tables of the rules whose names begin with `profile_`."""

import math

from selector.engine.expressions import ExpressionError
from selector.engine.glossary import Glossary
from selector.engine.sections import Sections
from selector.engine.values import read_value

PREFIX = "profile_"


def read_profiles(
    sections: Sections, glossary: Glossary
) -> dict[str, tuple[tuple[float, float], ...]]:
    """Each profile's shares of the peak flow and of the hours, from the highest flow down."""
    profiles = {}
    for name, table in glossary.tables.items():
        of_shares = table.takes == table.gives == "fraction"
        if not (name.startswith(PREFIX) and of_shares and isinstance(table.points, dict)):
            continue
        with sections.noting(sections.entries["tables"][name], "points"):
            loads = [
                (read_value(flow, "fraction"), read_value(time, "fraction"))
                for flow, time in table.points.items()
            ]
            if not math.isclose(sum(time for _, time in loads), 1, abs_tol=0.015):
                raise ExpressionError("the shares of the hours must add up to 100 %")
            profiles[name.removeprefix(PREFIX)] = tuple(reversed(loads))
    return profiles
