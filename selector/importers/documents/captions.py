"""Say which pump, speed and supply a printed table is for, where its rows do not."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import PureWindowsPath

from selector.importers.charts.headings import model_in
from selector.importers.pages.grids import Grid
from selector.importers.tables.draft import name_of
from selector.importers.tables.spelling import read_printed
from selector.tables.cells import Cell, starts_as_number, text_of
from selector.vocabulary.figures import figures_in
from selector.vocabulary.wording import mentions

_VOLTAGE = re.compile(r"(?<![\w/-])(\d{2,3}) ?V(?:olts?)? ?(?:[AD]C)?\b", re.IGNORECASE)
_KEYED = re.compile(r"\bmodel[lo]?\b", re.IGNORECASE)
_NEAR_TITLES = 2
_LEAST_POINTS = 3  # for each voltage of a column, or it is no setting


@dataclass
class Caption:
    """`rows` are the table's, with a column of voltages turned into one of variants."""

    rows: list[list[Cell]]
    model: str = ""
    facts: dict[str, str] = field(default_factory=dict)


def captions_of(grids: list[Grid], file: str) -> list[Caption]:
    """Tables with the same header are read together: each may be for one speed or voltage."""
    captions = [Caption(grid.rows, _model(grid.titles), _settings(grid.titles)) for grid in grids]
    families: dict[str, list[Caption]] = {}
    for caption in captions:
        families.setdefault(str(_header(caption.rows)), []).append(caption)
    for family in families.values():
        names_models = "model" in (name_of(read_printed(str(c))) for c in family[0].rows[0])
        if not names_models:
            _mark_voltage_column(family)
        if len({caption.facts.get("variant") for caption in family}) == 1:
            for caption in family:
                caption.facts.pop("variant", None)
        if len(family) > 1 and not names_models:
            _hand_on_model(family, PureWindowsPath(file).stem if len(families) == 1 else "")
    return captions


def names_voltage(cells: Iterable[Cell]) -> bool:
    return mentions(r"volt\w*|vdc|tension|tensao|spannung", " ".join(map(str, cells)))


def _header(rows: list[list[Cell]]) -> list[list[Cell]]:
    return list(takewhile(lambda row: sum(map(starts_as_number, row)) < 2, rows))


def _model(titles: list[str]) -> str:
    keyed = [title[found.start() :] for title in titles if (found := _KEYED.search(title))]
    names = (model_in(_VOLTAGE.sub(",", title)) for title in (*keyed, *titles[:_NEAR_TITLES]))
    return next(
        (name for name in names if re.search(r"[^\W\d]|\d\d", name) and "=" not in name), ""
    )


def _settings(titles: list[str]) -> dict[str, str]:
    """The speed, frequency and voltage in a table's nearest titles."""
    facts = {}
    for title in reversed(titles[:_NEAR_TITLES]):
        figures = figures_in(title)[0]
        if "speed" in figures:
            facts["speed"] = re.sub("[.,]", "", figures["speed"]) + " rpm"
        if figures.get("frequency") in ("50", "60") and not re.search(r"[56]0 ?/ ?[56]0", title):
            facts["frequency"] = f"{figures['frequency']} Hz"
        if len(voltages := _VOLTAGE.findall(title)) == 1:
            facts["variant"] = f"{voltages[0]} V"
    return facts


def _mark_voltage_column(family: list[Caption]) -> None:
    header = _header(family[0].rows)
    body = [row for caption in family for row in caption.rows[len(header) :]]
    for column, heading in enumerate(zip(*header, strict=True)):
        if not names_voltage(heading):
            continue
        cells = [text_of(row[column]) for row in body if starts_as_number(row[column])]
        if not 1 < len(set(cells)) <= len(cells) / _LEAST_POINTS:
            continue
        for caption in family:
            caption.facts.pop("variant", None)
            caption.rows = [list(row) for row in caption.rows]
            for row in caption.rows:
                if row[column] in heading and row[column] != "":
                    row[column] = "Variant"
                elif starts_as_number(row[column]):
                    row[column] = f"{text_of(row[column]).rstrip('Vv ')} V"
        return


def _hand_on_model(family: list[Caption], model: str) -> None:
    """A table with no name goes on with the pump before it, if it is for another setting."""
    seen: list[object] = []
    for caption in family:
        variants = [
            row[i] for row in caption.rows for i, c in enumerate(caption.rows[0]) if c == "Variant"
        ]
        setting = (caption.facts, set(variants))
        if caption.model and caption.model != model:
            model, seen = caption.model, []
        if setting not in seen:
            caption.model = model
        seen.append(setting)
