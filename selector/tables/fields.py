"""Say which field a heading names, and in which unit."""

import difflib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from selector.errors import nearest
from selector.tables.cells import starts_as_number
from selector.units import Unit, UnitError, parse_unit
from selector.vocabulary.figures import RPM
from selector.vocabulary.units import spelled_unit
from selector.vocabulary.wording import is_overall_efficiency
from selector.vocabulary.words import folded, in_latin, known_spellings, words_of

_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)|\{([^{}]*)\}")
_CURRENCY = re.compile(r"\b(usd|eur|gbp|brl|mxn|chf|inr|cad|aud)\b|(r|us)?\$|[€£]", re.IGNORECASE)
# On a drawing, H (mm) and Altura (mm) are heights.
_DIMENSION = re.compile(r"(?i)([a-ce-z]|altura|hauteur)[ _,\[(]+(mm|cm|in|inch)[\])]?")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}  # as East Asia types ASCII
_LONGEST_HEADING = 120
_UNITLESS = ("text", "flag", "number", "money", "ratio")
_RESPELT = {
    "in": re.compile(r"(pol(egadas?)?|pulg(adas?)?|plg|zoll)\.?", re.IGNORECASE),
    "rpm": re.compile(RPM, re.IGNORECASE),
}
_PER_REVOLUTIONS = re.compile(r"(.+?) ?(?:/|per) ?(1000?) ?rev(?:s|olutions)?\.?", re.IGNORECASE)
_BRIEFLY = frozenset(("peak", "intermittent"))  # never a slip for a limit that holds for good


@dataclass(frozen=True)
class Field:
    """A column that a reader looks for.

    `kinds` is ("text",), ("flag",), ("ratio",) or the kinds of quantity that its unit may be of.
    Case, accents, punctuation, word order and the translations in `words` need no synonyms.
    """

    name: str
    kinds: tuple[str, ...] = ("text",)
    synonyms: tuple[str, ...] = ()
    named_by_unit: bool = False  # a heading that is only a unit of the first kind, such as RPM
    preferred: tuple[str, ...] = ()  # synonyms that are read even beside the field's own name
    adding: tuple[str, ...] = ()  # headings that each give a part of a text: "casing material"

    @property
    def numeric(self) -> bool:
        return self.kinds[0] not in ("text", "flag")

    @property
    def needs_unit(self) -> bool:
        return self.kinds[0] not in _UNITLESS

    def unit(self, text: str) -> Unit:
        """Read a unit of this field, with or without brackets."""
        text = (text if text.isascii() else in_latin(text.translate(_FULL_WIDTH))).strip()
        if enclosed := _BRACKETS.fullmatch(text):
            text = enclosed[enclosed.lastindex or 0]
        if text == "-" and self.kinds[0] == "fraction":
            return Unit("-", "fraction", 1.0)
        kinds = [kind for kind in self.kinds if kind not in _UNITLESS]
        if not kinds:
            raise UnitError(f"{self.name} takes no unit, but has '{text}'")
        text = next((plain for plain, other in _RESPELT.items() if other.fullmatch(text)), text)
        if kinds == ["displacement"] and (per := _PER_REVOLUTIONS.fullmatch(text)):
            volume = parse_unit(per[1], *kinds)
            return replace(volume, text=f"{per[1]}/{per[2]} rev", scale=volume.scale / int(per[2]))
        try:
            return parse_unit(text, *kinds)
        except UnitError:
            if spelled := spelled_unit(folded(text)):
                return parse_unit(spelled, *kinds)
            if "_" not in text:
                raise
            return parse_unit(text.replace("_per_", "_").replace("_", "/"), *kinds)


@dataclass(frozen=True)
class Heading:
    """What a heading was taken to mean. `fault` says why its unit could not be read."""

    text: str
    field: Field | None = None
    unit: Unit | None = None
    fault: str = ""
    rank: int = 0  # of two headings for one field, the higher is read

    @property
    def adds(self) -> str:
        """The part of its field that it gives, if it is read beside the field's other columns."""
        parts = self.field.adding if self.field else ()
        return next((each for each in parts if words_of(each) == words_of(self.text)), "")


class Vocabulary:
    """The fields of one kind of table."""

    def __init__(self, fields: Sequence[Field]) -> None:
        self.fields = {field.name: field for field in fields}
        self._by_words: dict[frozenset[str], list[Field]] = {}
        for field in fields:
            self._by_words.setdefault(words_of(field.name), []).append(field)
        for field in fields:
            for synonym in (*field.synonyms, *field.preferred, *field.adding):
                self._by_words.setdefault(words_of(synonym), []).append(field)
        self._spellings = sorted(known_spellings().union(*self._by_words))
        self._named_by_unit = [field for field in fields if field.named_by_unit]
        # Finding a header and a layout asks about the same few texts many times.
        self.read = lru_cache(maxsize=4096)(self._read)
        self.read_misspelt = lru_cache(maxsize=4096)(self._read_misspelt)
        self._mended = lru_cache(maxsize=4096)(self._mend)

    def _read(self, text: str) -> Heading:
        """Read a heading such as `flow [m3/h]`, `Q (gpm)`, `Eff. %`, `p_bar` or `RPM`."""
        if not text or len(text) > _LONGEST_HEADING:
            return Heading(text)
        plain = text.translate(_FULL_WIDTH).rstrip("*:†¹ ").lstrip("#").strip()
        faulty = Heading(text)
        if _DIMENSION.fullmatch(plain):
            return faulty
        if "efficiency" in self.fields and is_overall_efficiency(plain):
            return Heading(text, fault="it is the efficiency of pump and motor together")
        for name, spelling, enclosed in _splits(plain):
            for field in self._by_words.get(words_of(name), ()):
                rank = 1 + (words_of(name) == words_of(field.name))
                rank += 2 * (words_of(name) in map(words_of, field.preferred))
                if not spelling or (
                    enclosed and not field.needs_unit and _is_aside(spelling, field)
                ):
                    rank += plain.lower() == field.name and not field.numeric
                    return Heading(text, field, self._implied(name, field), rank=rank)
                try:
                    return Heading(text, field, field.unit(spelling), rank=rank)
                except UnitError as error:
                    if enclosed and field.needs_unit and not faulty.field:
                        faulty = Heading(text, field, fault=str(error))
        for field in self._named_by_unit:
            if unit := self._implied(plain, field):
                return Heading(text, field, unit)
            for name, spelling, _ in _splits(plain):  # Max GPM, Motor kW
                named = self._by_words.get(words_of(f"{name} {field.name}"), [])
                if named and not faulty.field and (unit := self._implied(spelling, field)):
                    return Heading(text, named[0], unit)
        return faulty

    def _read_misspelt(self, text: str) -> Heading:
        """Read a heading that has a slip of one letter in a long word."""
        short = text[: _LONGEST_HEADING + 1]
        heading = self.read(re.sub(r"[^\W\d_]{7,}", lambda word: self._mended(word[0]), short))
        return replace(heading, text=text, rank=-1)

    def _mend(self, written: str) -> str:
        word = folded(written)
        alike = [known for known in self._spellings if abs(len(known) - len(word)) <= 1]
        close = difflib.get_close_matches(word, alike, n=1, cutoff=0.88)
        return close[0] if close and close[0][0] == word[0] else written

    def suggest(self, text: str) -> str:
        """Return "; did you mean 'x'?" where a heading is close to a field's name."""
        if words_of(text[:_LONGEST_HEADING]) & _BRIEFLY:
            return ""
        name = "_".join(re.findall(r"[^\W_]+", folded(_BRACKETS.sub("", text[:_LONGEST_HEADING]))))
        alike = [known for known in self.fields if abs(len(known) - len(name)) <= 2]
        return nearest(name, difflib.get_close_matches(name, alike, n=1, cutoff=0.75))

    @staticmethod
    @lru_cache(maxsize=4096)
    def _implied(text: str, field: Field) -> Unit | None:
        # Single letters are symbols of quantities more often than they are units.
        if not field.named_by_unit or len(text) < 2 or starts_as_number(text):
            return None
        try:
            unit = field.unit(text)
        except UnitError:
            return None
        if field.kinds[0] == "head":  # millimetres and inches are sizes
            return unit if unit.water_column or 0.3 < unit.scale <= 1 else None
        return unit if unit.kind == field.kinds[0] else None


def _is_aside(text: str, field: Field) -> bool:
    """Whether brackets after a field without a unit can be passed over."""
    if field.kinds[0] == "money":  # a currency, but not thousands of one
        return bool(re.fullmatch(r"[A-Z]{3}|net|list|each|-?", _CURRENCY.sub("", text).strip()))
    return field.kinds[0] != "number" or text.strip() in ("-", "1", "#", "")


def _splits(text: str) -> Iterator[tuple[str, str, bool]]:
    """Yield the ways to split a heading: name, unit, and whether that stood in brackets."""
    for group in reversed(list(_BRACKETS.finditer(text))):
        yield f"{text[: group.start()]} {text[group.end() :]}", group[group.lastindex or 0], True
    yield _CURRENCY.sub("", text), "", False
    for gap in reversed(list(re.finditer(r"[\s_,/:-]+(?:(?:in|en|em) +)?|(?=[%°])", text))):
        if 0 < gap.start() <= gap.end() < len(text):
            yield text[: gap.start()], text[gap.end() :], False
