"""The models of a catalog on its way in, each with its curves and the fields that correct it."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from selector.catalog import Finding, Store
from selector.catalog.columns import kind_of
from selector.display import Display
from selector.importers import ImportMapping
from selector.web.asking import Prompt, in_words
from selector.web.curves.previews import curves_chart

MOST_MODELS = 30

_MOST_CHARTS = 3  # of one model, which may come at many speeds and stage counts
_MOST_IN_OVERVIEW = 12
_FIELDS = {"model": "Model", "type": "Pump type", "speed": "Speed, rpm", "stages": "Stages"}
_RATINGS = ("max_flow", "max_head", "max_pressure", "displacement", "max_speed")


@dataclass(frozen=True)
class Pumps:
    """Some of a catalog's pumps."""

    store: Store
    display: Display
    types: Mapping[str, str]

    def take(self, positions: Sequence[int]) -> "Pumps":
        return Pumps(self.store.take(np.array(positions)), self.display, self.types)

    def said(self, name: str) -> str:
        """What they have in a column, in a few words."""
        column = self.store.curves[name] if name == "impeller" else self.store.pumps[name]
        values = [v for v in column.unique() if (v if isinstance(v, str) else not math.isnan(v))]
        if len(values) > 3:
            return "Several"
        return ", ".join(
            (self.types.get(value, value) if name == "type" else value)
            if isinstance(value, str)
            else self.display.format(value, kind_of(name), 4)
            for value in values
        )

    @property
    def description(self) -> str:
        speed, stages = self.said("speed"), self.said("stages")
        parts = [speed] * (speed not in ("", "Several"))
        return ", ".join(parts + [f"{stages.lower()} stages"] * (stages not in ("", "1")))

    @property
    def ratings(self) -> str:
        rated = [f"{in_words(name)} {text}" for name in _RATINGS if (text := self.said(name))]
        return f"No curve; {', '.join(rated)}." if rated else "No usable curve."

    def charts(self) -> list[tuple[str, Markup]]:
        """A title and a chart for each of the first that have curves."""
        drawn = [self.take([pump]) for pump in self.store.curves["pump"].unique()[:_MOST_CHARTS]]
        title = self.said("model")
        return [(one.description, curves_chart(one.store, self.display, title)) for one in drawn]

    def overview(self) -> Markup:
        first = self.take(self.store.curves["pump"].unique()[:_MOST_IN_OVERVIEW].tolist() or [0])
        return curves_chart(first.store, self.display, "The curves read", main_only=True)


@dataclass(frozen=True)
class Model:
    name: str
    read_as: str  # before the user renamed it
    pumps: Pumps | None
    findings: int
    prompts: dict[str, Prompt]


def models_of(
    pumps: Pumps | None,
    findings: Sequence[Finding],
    answers: ImportMapping,
    types: Mapping[str, str],
) -> list[Model]:
    """Of many, those with findings. A corrected one stays, as its fields hold the answers."""
    positions: dict[str, list[int]] = {}
    for position, name in enumerate(pumps.store.pumps["model"] if pumps else ()):
        positions.setdefault(name, []).append(position)
    troubles = Counter(finding.model for finding in findings)
    names = {read_as: answers.renamed(read_as) for read_as in answers.models}
    others = [name for name in positions if name not in names.values()]
    names |= {name: name for name in sorted(others, key=lambda n: not troubles[n])[:MOST_MODELS]}

    def model(read_as: str, name: str) -> Model:
        own = pumps.take(positions[name]) if pumps and name in positions else None
        given = answers.models.get(read_as, {})
        prompts = {
            field: Prompt(
                key="models",
                name=read_as,
                label=label,
                answer=given.get(field, ""),
                example=own.said(field) if own else "",
                options=types if field == "type" else {},
            )
            for field, label in _FIELDS.items()
        }
        return Model(name, read_as, own, troubles[name], prompts)

    return [model(read_as, names[read_as]) for read_as in sorted(names, key=_by_size)]


def _by_size(name: str) -> str:
    """Puts P 20 before P 100."""
    return re.sub(r"\d+", lambda figure: figure[0].zfill(9), name)
