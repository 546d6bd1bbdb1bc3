"""Cut a maker's description into the terms that the rules know, and the words that they do not."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

from selector.duty.library import Library, folded

UNKNOWN, MARK = "unknown", "mark"
# A material number, a whole number, a Chinese character, a word, or a mark that sets things apart
_TOKEN = re.compile(r"(?<![\d.])\d[.,]\d{4}(?!\d)|\d+|[一-鿿]|[^\W\d_一-鿿]+|[;,/+&|()\n]")
_LONGEST_NAME = 8  # tokens
_ENDS_A_PHRASE = frozenset(";,|()\n")


class Term(NamedTuple):
    """A name of the rules, a mark, or one unknown word."""

    role: str
    meaning: str  # the id of the entry that it names; of a mark or unknown word, its plain text
    written: str = ""


Lexicon = Mapping[str, Term]


def lexicon(library: Library, names: Iterable[tuple[str, str, Iterable[str]]]) -> Lexicon:
    """The words between names, and these (role, id, names). Of two alike, the later wins."""
    between = ((each.role, name, each.words) for name, each in library.build_words.items())
    return {
        _key(_plain(token) for token in _TOKEN.findall(_normal(name))): Term(role, meaning)
        for role, meaning, own in (*between, *names)
        for name in own
    }


def stated_terms(text: str, known: Lexicon) -> list[Term]:
    """The terms of a text, less what it only offers or says is absent."""
    phrases: list[list[Term]] = []
    last = None  # the latest phrase of words, which a bare "(optional)" takes back
    for ends, group in groupby(_terms(text, known), _ends_a_phrase):
        phrase = list(group)
        if not ends and any(term.role == "option" for term in phrase):
            if last and all(term.role in ("option", "filler") for term in phrase):
                last.clear()
        elif ends:
            phrases.append(phrase)
        else:
            phrases.append(last := _affirmed(phrase))
    return [term for phrase in phrases for term in phrase]


def _ends_a_phrase(term: Term) -> bool:
    return term.role == MARK and term.meaning in _ENDS_A_PHRASE


def _affirmed(phrase: list[Term]) -> list[Term]:
    """Without what follows "no", or stands before "free"."""
    kept: list[Term] = []
    for term in phrase:
        if term.role == "denial":
            break
        kept = kept[:-1] if term.role == "absence" else [*kept, term]
    return kept


def _terms(text: str, known: Lexicon) -> Iterator[Term]:
    """Longest names first, so that "stainless steel" is not also read as "steel"."""
    text = _normal(text)
    found = list(_TOKEN.finditer(text))
    tokens, start = [_plain(each[0]) for each in found], 0
    while start < len(tokens):
        ends = range(min(start + _LONGEST_NAME, len(tokens)), start, -1)
        end = next((end for end in ends if _key(tokens[start:end]) in known), start + 1)
        other = Term(UNKNOWN if tokens[start][0].isalnum() else MARK, tokens[start])
        term = known.get(_key(tokens[start:end]), other)
        yield term._replace(written=text[found[start].start() : found[end - 1].end()])
        start = end


def _normal(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _plain(token: str) -> str:
    return token.replace(",", ".") if token[0].isdigit() else folded(token.casefold()) or token


def _key(tokens: Iterable[str]) -> str:
    """What "CA-6NM" and "CA6NM" share. Two numbers stay two."""
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(tokens))
