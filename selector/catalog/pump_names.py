"""The names that tell a model's pumps apart, and the pump that a name stands for."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from selector.catalog.names import file_name, name_key
from selector.hydraulics.roots import Array

if TYPE_CHECKING:
    import pandas as pd

_MARKS: dict[str, Callable[[Any], str]] = {
    "maker": str,
    "offer": str,
    "stages": lambda stages: f"{stages:g} stage{'' if stages == 1 else 's'}",
    "speed": lambda speed: f"{speed * 60:g} rpm",
    "frequency": lambda frequency: f"{frequency:g} Hz",
}


class PumpNames:
    """The names of a store's pumps, which go by their positions in it."""

    def __init__(self, pumps: "pd.DataFrame") -> None:
        self._pumps = pumps

    @cached_property
    def _columns(self) -> dict[str, Any]:
        names = ("model", "document", "source_file", "position", *_MARKS)
        return {name: self._pumps[name].to_numpy() for name in names}

    @cached_property
    def _tells_apart(self) -> dict[str, Array]:
        """Column -> for each pump, whether pumps of its model differ in that column."""
        models = self._pumps["model"].factorize()[0]
        firsts = np.unique(models, return_index=True)[1]
        differing = {}
        for column in _MARKS:
            codes = self._pumps[column].factorize()[0]
            differing[column] = np.bincount(models, codes != codes[firsts[models]])[models] > 0
        return differing

    def _marks(self, position: int) -> dict[str, str]:
        own = {column: self._columns[column][position] for column in _MARKS}
        return {
            name: _MARKS[name](value) for name, value in own.items() if value == value and value
        }

    def name(self, position: int) -> str:
        """Its model, with what tells it from the model's other pumps."""
        marks = [
            t for name, t in self._marks(position).items() if self._tells_apart[name][position]
        ]
        model = str(self._columns["model"][position])
        return f"{model} ({', '.join(marks)})" if marks else model

    def called(self, text: str) -> list[int]:
        """The pumps that a model or a name stands for.

        A name holds after its rivals have left the catalog, and may have any of the pump's marks.
        """
        wanted = plain(text)
        models = {str(model): plain(model) for model in self._pumps["model"].unique()}
        if exact := [model for model, key in models.items() if key == wanted]:
            return np.flatnonzero(self._pumps["model"].isin(exact)).tolist()
        begun = [model for model, key in models.items() if wanted.startswith(f"{key} (")]
        alike = np.flatnonzero(self._pumps["model"].isin(begun)).tolist()
        named = [position for position in alike if plain(self.name(position)) == wanted]
        return named or [position for position in alike if self._answers_to(position, wanted)]

    def _answers_to(self, position: int, wanted: str) -> bool:
        model, document, cited = (
            str(self._columns[name][position]) for name in ("model", "document", "source_file")
        )
        rest = f", {wanted.removeprefix(f'{plain(model)} (').removesuffix(')')}, "
        marks = {*self._marks(position).values(), document, file_name(document), cited}
        for mark in sorted(filter(None, marks), key=len, reverse=True):
            rest = rest.replace(f", {plain(mark)}, ", ", ")
        return rest == ", "

    def of_maker(self, positions: list[int], maker: str | None) -> list[int]:
        makers = self._columns["maker"]
        return [each for each in positions if not maker or plain(makers[each]) == plain(maker)]

    def first_offer(self, positions: list[int]) -> list[int]:
        """Of pumps that come from several files, those of the offer that was given first."""
        columns = self._columns
        if len({(columns["document"][p], columns["source_file"][p]) for p in positions}) < 2:
            return positions
        first = min(positions, key=lambda position: columns["position"][position])
        own = columns["maker"][first], columns["offer"][first]
        return [p for p in positions if (columns["maker"][p], columns["offer"][p]) == own]

    def warning(self, text: str, taken: int, fitting: list[int]) -> str:
        """Which offer was taken for a name that fits several; blank if it fits only that one."""
        others = "; ".join(self.name(position) for position in fitting if position != taken)
        return others and (
            f"'{text}' fits several offers, so the first is taken: {self.name(taken)}. "
            f"To take another, give its name: {others}."
        )


def plain(name: object) -> str:
    return " ".join(name_key(str(name)).split())
