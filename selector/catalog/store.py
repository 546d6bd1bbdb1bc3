"""A catalog as arrays, ready to be screened."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

import numpy as np

from selector.hydraulics.curves import Curves
from selector.hydraulics.roots import Array

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class CatalogRules:
    """The part of the rules that reading a catalog depends on."""

    families: Mapping[str, str]  # type id -> "rotodynamic" or "displacement"
    other_names: Mapping[str, str]  # lower-case name or API 610 designation -> type id
    parameters: Mapping[str, float]  # in SI


@dataclass(frozen=True)
class Finding:
    """Something wrong or doubtful in a catalog's data."""

    model: str
    severity: Literal["error", "warning"]
    message: str
    file: str
    row: int
    pump: int  # position in `Store.pumps`
    suspects: tuple[str, ...] = ()  # columns, of which one in a wrong unit would explain it


@dataclass(frozen=True)
class Store:
    """The candidates of a catalog, in SI units with NaN for what is not given.

    `pumps` has one row a candidate, in order of model, maker, offer, stages, speed and frequency;
    its `position` among the catalog's rows says which of two offers was given first.
    `curves` has one row a usable curve (`pump`, `impeller`, `speed`, `viscosity`), in order of
    pump, then impeller, viscosity and speed. `series` holds one curve for each of those rows:
    `head`, `efficiency`, `power`, `input_power` and `npshr` against flow for rotodynamic pumps;
    `flow`, `power`, `npshr` and `air_flow` against pressure for displacement pumps.
    """

    pumps: "pd.DataFrame"
    curves: "pd.DataFrame"
    series: Mapping[str, Curves]

    def take(self, positions: Array) -> "Store":
        """Keep the pumps at these rising positions."""
        if len(positions) == len(self.pumps):
            return self
        renumbered = np.full(len(self.pumps), -1)
        renumbered[positions] = np.arange(len(positions))
        owners = renumbered[self.curves["pump"].to_numpy()]
        rows = np.flatnonzero(owners >= 0)
        return Store(
            self.pumps.take(positions).reset_index(drop=True),
            self.curves.take(rows).assign(pump=owners[rows]).reset_index(drop=True),
            {name: curves.take(rows) for name, curves in self.series.items()},
        )
