"""Read a heading as it is printed, with its unit in words, a symbol, or words that add nothing."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from selector.catalog.columns import MEASURES, VOCABULARY
from selector.importers.tables.names import read_quantity
from selector.tables.fields import Heading
from selector.vocabulary.units import kind_of
from selector.vocabulary.wording import wording_of
from selector.vocabulary.words import folded

_LONGEST_HEADING = 120
_MOST_UNIT_WORDS = 4
_IDLE = re.compile(
    r"in|en|em|a?p+rox\w*|ca|performances?|hydraulic|data|technical|characteristics|theoretical|"
    r"geometric|datos|dados|dati|caracteristicas|caratteristiche|prestazioni|hidraulic[ao]s|"
    r"idrauliche|tecnic[aio]s?|dinamica|column|colonna|columna|water|acqua|agua|[-=:/&*.,]+"
)
_SYMBOL = re.compile(r"[qhndpφø]|q ?v|ng|vg|n ?(?:nom|max)|delivery")
# Each pair is a pattern, and what it is read as.
_REWORDED = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (r"(?<![\d(])\d\)(?!\S)", ""),  # the mark of a footnote
        (r"(?<=\w) /(?=\w)|(?<=\w)/ (?=\w)", "/"),
        (r"\b(per (?:hour|minute|second)) (gal\w*|ltrs?|lit\w+)\b", r"\2 \1"),
        (r"\btotal lift\b", "head"),  # A plain lift may be on the suction side.
        (r"\b(?:(?:best|max\w*\.?) efficiency(?: point)?|m[aá]xima eficiencia)(?= \w)", "bep"),
        (r"\b(?:rated|duty|nominal|design|operating) point(?= \w)", "bep"),
        (r"\b(?-i:I)(?=p[msh]\b|/(?:min|s|h)\b)", "l"),  # as it is recognised in a picture
        (r"^(?:modelo ?/ ?)?c[oó]digo\b.*", "model"),
    )
]


@lru_cache(maxsize=4096)
def read_printed(text: str) -> Heading:
    """What the vocabulary makes of a heading, or failing that, of its plainer forms."""
    strict = VOCABULARY.read(text)
    if is_complete(strict) or (strict.fault and not strict.field) or len(text) > _LONGEST_HEADING:
        return strict
    tried = [
        (VOCABULARY.read(f"{name} [{unit}]" if unit else name), unit)
        for name, unit in _plainer(text)
    ]
    found = [heading for heading, unit in tried if heading.field and (heading.unit or not unit)]
    best = next(filter(is_complete, found), None)
    if best is None and not strict.field:
        best = next((heading for heading in found if not heading.fault), None)
    return replace(best, text=text) if best else strict


def read_printed_quantity(text: str) -> Heading | None:
    """The quantity of a series, such as `Gasto (litros por minuto)` or `Q = Delivery`."""
    strict, printed = read_quantity(text) or read_quantity(unit_spelt(text)), read_printed(text)
    if (strict and strict.unit) or not (printed.field and printed.field.name in MEASURES):
        return strict
    return printed if printed.unit or not strict else strict


def is_complete(heading: Heading) -> bool:
    return bool(heading.field and (heading.unit or not heading.field.needs_unit))


def _plainer(text: str) -> Iterator[tuple[str, str]]:
    """Plainer forms of a heading, each as a name and perhaps a unit."""
    for pattern, plain in _REWORDED:
        text = pattern.sub(plain, text)
    yield text, ""
    words = re.findall(r"[^\s()\[\],=]+", text)
    for unit, others in _units_in(words):
        named = [word for word in others if not _IDLE.fullmatch(folded(word))]
        for name in (named, [w for w in named if not _SYMBOL.fullmatch(w.lower())]):
            if name:
                yield " ".join(name), unit
        if unit and not others:
            yield unit, ""


def _units_in(words: list[str]) -> Iterator[tuple[str, list[str]]]:
    """Each unit that the words may hold, with the other words. Of two units, the first holds."""
    spelt: list[str] = []
    others, start = [], 0
    while start < len(words):
        ends = range(min(start + _MOST_UNIT_WORDS, len(words)), start, -1)
        end = next((end for end in ends if unit_spelt(" ".join(words[start:end]))), start)
        if end > start:
            spelt.append(unit_spelt(" ".join(words[start:end])))
        else:
            others.append(words[start])
        start = max(end, start + 1)
    if len(set(map(kind_of, spelt))) == 1:
        yield spelt[0], others
    if len(words) > 1:
        yield words[-1], words[:-1]
    yield "", words


def unit_spelt(text: str) -> str:
    """The unit that a text spells, if it says nothing else."""
    wording = wording_of(text)
    bare = len(wording.units) == 1 and not (wording.meaning or wording.rest)
    return wording.units[0][0] if bare else ""
