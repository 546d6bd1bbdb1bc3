"""Catalog rows: one column a field, in SI units."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from selector.catalog.grouping import firsts
from selector.catalog.names import name_key
from selector.hydraulics.roots import Array

_BLANK = pd.CategoricalDtype(pd.Index([""], dtype=object))


@dataclass(frozen=True)
class Fault:
    """A cell that could not be read or, without a field, a column that was not."""

    position: int
    field: str
    message: str
    text: str = ""  # of the cell
    heading: str = ""  # of its column


@dataclass(frozen=True)
class Rows:
    """Only the columns that the files have are held. Text is categorical, with "" for blanks."""

    row_numbers: Array
    numbers: dict[str, Array]
    texts: dict[str, pd.Categorical]  # with "document", the file, and "file", with its sheet too
    faults: list[Fault] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.row_numbers)

    def number(self, name: str) -> Array:
        return self.numbers.get(name, np.broadcast_to(np.nan, len(self)))

    def text(self, name: str) -> pd.Categorical:
        if name in self.texts:
            return self.texts[name]
        return pd.Categorical.from_codes(np.zeros(len(self), np.int8), dtype=_BLANK)

    def take(self, keep: Array) -> "Rows":
        """Keep the rows marked True."""
        moved = np.cumsum(keep) - 1
        return Rows(
            self.row_numbers[keep],
            {name: values[keep] for name, values in self.numbers.items()},
            {name: values[keep] for name, values in self.texts.items()},
            [replace(f, position=int(moved[f.position])) for f in self.faults if keep[f.position]],
        )

    def with_variants_named(self) -> "Rows":
        """Add the variant, such as a voltage or a material, to the model's name."""
        if "variant" not in self.texts:
            return self
        texts = dict(self.texts)
        pairs = zip(self.text("model"), texts.pop("variant"), strict=True)
        names = [model and f"{model} {variant}".rstrip() for model, variant in pairs]
        return replace(self, texts=texts | {"model": categorical(np.arange(len(self)), names)})

    def cite(self, file: str, page: int) -> None:
        """Record the maker's file and page, unless the rows already name theirs."""
        if "source_file" not in self.texts:
            self.texts["source_file"] = categorical(np.zeros(len(self), np.int8), [file])
        if page and "source_page" not in self.texts:
            self.texts["source_page"] = categorical(np.zeros(len(self), np.int8), [str(page)])

    @classmethod
    def join(cls, parts: Sequence["Rows"]) -> "Rows":
        if len(parts) == 1:
            return parts[0]
        starts = np.cumsum([0, *map(len, parts)]).tolist()
        numbers = dict.fromkeys(name for part in parts for name in part.numbers)
        texts = dict.fromkeys(name for part in parts for name in part.texts)
        return cls(
            np.concatenate([part.row_numbers for part in parts]),
            {name: np.concatenate([part.number(name) for part in parts]) for name in numbers},
            {name: _joined([part.text(name) for part in parts]) for name in texts},
            [
                replace(fault, position=fault.position + start)
                for part, start in zip(parts, starts, strict=False)
                for fault in part.faults
            ],
        )


def with_texts(texts: pd.Categorical, changes: Iterable[tuple[Any, str]]) -> pd.Categorical:
    """Write each text on its rows, which are a position, positions or a mask."""
    codes, known = texts.codes.astype(int), texts.categories.tolist()
    for rows, text in changes:
        codes[rows] = len(known)
        known.append(text)
    return categorical(codes, known)


def categorical(codes: Array, texts: Sequence[str]) -> pd.Categorical:
    """Build text from codes into `texts`. Categories are sorted, and code 0 is always blank."""
    merged, distinct = pd.factorize(np.array(["", *texts], dtype=object))
    order = np.array(sorted(range(len(distinct)), key=distinct.tolist().__getitem__))
    rank = np.empty(len(order), np.int32)
    rank[order] = np.arange(len(order))
    categories = pd.Index(distinct[order], dtype=object)
    return pd.Categorical.from_codes(rank[merged[1:]][codes], categories=categories)


def _joined(parts: list[pd.Categorical]) -> pd.Categorical:
    starts = np.cumsum([0, *(len(part.categories) for part in parts)])
    codes = [part.codes.astype(int) + start for part, start in zip(parts, starts, strict=False)]
    return categorical(np.concatenate(codes), [t for part in parts for t in part.categories])


def with_one_spelling(rows: Rows) -> tuple[Rows, list[str]]:
    """Give each maker and model its most frequent spelling, and return notes that say so."""
    texts, notes = dict(rows.texts), []
    for column in ("maker", "model"):
        values = rows.text(column)
        names = values.categories.tolist()
        keys = list(map(name_key, names))
        if len(set(keys)) == len(keys):
            continue
        uses = np.bincount(values.codes, minlength=len(names))
        kept: dict[str, str] = {}
        for code in np.lexsort((firsts(values.codes, len(names)), -uses)).tolist():
            if kept.setdefault(keys[code], names[code]) != names[code] and uses[code]:
                notes.append(
                    f"{column} '{names[code]}' is taken for '{kept[keys[code]]}': the names "
                    "differ only in case or in the form of their letters"
                )
        texts[column] = categorical(values.codes, [kept[key] for key in keys])
    return replace(rows, texts=texts), notes
