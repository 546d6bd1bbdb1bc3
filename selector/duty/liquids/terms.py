"""Cut a liquid's name into terms: substances, qualifying words, figures and what is left over."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache

from selector.duty.library import HintEntry, Library, LiquidEntry, folded, name_key, plain_name
from selector.duty.liquids import compounds
from selector.duty.liquids.amounts import AMOUNT, LONE_MARK, Amount, amount_of

LONGEST_NAME = 300  # characters; the rest is reported as not read
_MOST_TOKENS = 9  # in one name of the library
_TOKEN = re.compile(r"[^\W\d_]+|\d+(?:\.\d+)?|[#%,;:()\[\]/+&]|\s[-–]\s")
# What follows these is another ingredient; what follows other marks may restate the first.
_ADDERS = {"with", "w", "containing", "contains", "plus", "+", "carrying", "including", "incl"}
_JOINERS = {*_ADDERS, "and", "or", "&", "/", "from", "for"}
_ASIDES = {",", ";", ":", "(", ")", "[", "]", "-", "–"}
_DENIALS = {"no", "non", "not", "without", "freeof", "freefrom", "zero", "nil"}


@dataclass(eq=False)
class Term:
    """A stretch of a name, and what it means."""

    text: str
    clause: int
    joined: bool  # it comes somewhere after a word such as 'and'
    added: bool = False  # it is among the things listed after a word such as 'with'
    entry: LiquidEntry | None = None
    hints: list[HintEntry] = field(default_factory=list)
    amount: Amount | None = None
    denied: bool = False  # as in 'acid-free'
    respelt: str = ""  # the known word that it was taken for

    @property
    def read(self) -> bool:
        """Whether it means anything."""
        return bool(self.entry or self.hints or self.amount)


@lru_cache(maxsize=8)
def _hints_by_key(library: Library) -> dict[str, list[HintEntry]]:
    found: dict[str, list[HintEntry]] = {}
    for hint in library.hints.values():
        for word in () if hint.dissolved else hint.words:
            found.setdefault("-" * word.startswith("-") + name_key(word), []).append(hint)
    return found


def terms_of(name: str, library: Library) -> list[Term]:
    """The terms of a name, in order. The longest known phrase wins: 'milk of lime' is no milk."""
    text = re.sub(r"\b[ei]\.[ge]\.", ",", folded(name[:LONGEST_NAME]).replace("º", "°"))
    for whole in (name, " ".join(reversed(text.split(",")))):  # 'acid, sulfuric'
        if entry := library.liquids.get(whole):
            return [Term(text, 0, False, entry=entry)]
    pieces = _pieces(re.sub(r"(?<=[a-z]{3})water\b", " water", text))  # 'lakewater'
    terms = list(_scan(pieces, library, with_compounds=False))
    if sum(bool(term.entry) for term in terms) != 1 or not all(term.read for term in terms):
        terms = list(_scan(pieces, library, with_compounds=True))
    slips = {term.text: word for term in terms if (word := _respelt(term, library))}
    if slips:
        pieces = [slips.get(piece, piece) if isinstance(piece, str) else piece for piece in pieces]
        terms = list(_scan(pieces, library, with_compounds=True))
    for term in terms:
        term.hints = term.hints if term.read else _by_ending(term.text, library)
    terms += [Term(slip, -1, True, respelt=word) for slip, word in slips.items()]
    return [*terms, Term("...", 0, True)] if name[LONGEST_NAME:].strip() else terms


def _pieces(text: str) -> list[str | Amount]:
    pieces: list[str | Amount] = []
    start = 0
    for found in re.finditer(f"{AMOUNT}|(?P<lone>{LONE_MARK})", text):
        pieces_before = [token.strip() for token in _TOKEN.findall(text[start : found.start()])]
        if found["lone"]:
            bare = [
                i for i, each in enumerate(pieces) if isinstance(each, Amount) and each.unmarked
            ]
            if bare and isinstance(share := pieces[bare[-1]], Amount):
                pieces[bare[-1]] = share.marked(found["lone"])
                pieces, start = pieces + pieces_before, found.end()
        elif amount := amount_of(found):
            pieces, start = [*pieces, *pieces_before, amount], found.end()
    return pieces + [token.strip() for token in _TOKEN.findall(text[start:])]


def _scan(pieces: list[str | Amount], library: Library, with_compounds: bool) -> Iterator[Term]:
    clause, position, joined, added, denying = 0, 0, False, False, False
    last: Term | None = None
    while position < len(pieces):
        piece = pieces[position]
        term = Term(piece.text if isinstance(piece, Amount) else piece, clause, joined, added)
        if isinstance(piece, Amount):
            term.amount, length = piece, 1
        else:
            length = _match(
                pieces[position : position + _MOST_TOKENS], term, library, with_compounds
            )
        position += length
        key = name_key(term.text)
        if term.text == "free" and last and not last.amount:  # '5 % free acid' is acid
            last.denied = True
        elif key in _DENIALS:
            denying = True
        elif term.text == "by" and last and last.text.endswith("ed"):  # 'contaminated by'
            clause, joined, added, last = clause + 1, True, True, None
        elif not term.read and (term.text in _JOINERS or term.text in _ASIDES or key == "in"):
            clause, joined, last = clause + 1, joined or term.text not in _ASIDES, None
            added = term.text in _ADDERS or (added and term.text in ("and", "or", "&"))
            denying = denying and term.text == "or"
        else:
            term.denied, denying, last = denying and not term.text[0].isdigit(), False, term
            yield term


def _match(pieces: list[str | Amount], term: Term, library: Library, with_compounds: bool) -> int:
    """Give a term the longest meaning that starts at the first piece. Returns its length."""
    words: list[str] = []
    for piece in pieces:
        if isinstance(piece, Amount):
            break
        words.append(piece)
    if not name_key(words[0]):
        return 1
    for length in range(len(words), 0, -1):
        if not name_key(words[length - 1]):
            continue
        key = name_key(" ".join(words[:length]))
        plural = len(key) > 3 and key.endswith("s") and words[length - 1] != "s"
        for each in (key, key[:-1]) if plural else (key,):
            if each in _DENIALS or _look_up(each, term, library, with_compounds):
                term.text = re.sub(
                    r"(?<=[^\W\d]) (?=\d)|(?<=\d) (?=\w\b)", "", " ".join(words[:length])
                )
                return length
    return 1


def _look_up(key: str, term: Term, library: Library, with_compounds: bool) -> bool:
    term.hints = _hints_by_key(library).get(key, [])
    if key in library.liquids.ids:
        term.entry = library.liquids.by_id(library.liquids.ids[key])
    elif with_compounds and not term.hints and (number := compounds.numbers_by_name().get(key)):
        term.entry = _compound(number, library)
    return term.read


@lru_cache(maxsize=512)
def _compound(number: str, library: Library) -> LiquidEntry:
    """The library's own entry for a compound, or else one from the tables."""
    keys = (key for key, each in compounds.numbers_by_name().items() if each == number)
    listed = (library.liquids[key] for key in keys if key in library.liquids.ids)
    own = next((entry for entry in listed if entry.compound == number), None)
    return own or compounds.compound_entry(number, library.parameters)


@lru_cache(maxsize=8)
def _known_words(library: Library) -> list[str]:
    phrases = [*library.liquids, *(word for hint in library.hints.values() for word in hint.words)]
    return sorted({word for each in phrases if each[0] != "-" for word in plain_name(each).split()})


def _respelt(term: Term, library: Library) -> str:
    """The known word for which an unread one may be a slip of the pen."""
    known = [] if term.read or len(term.text) < 6 else _known_words(library)
    near = [word for word in known if word[:2] == term.text[:2]]
    close = get_close_matches(term.text, near, n=1, cutoff=0.88)
    return close[0] if close and close[0] != term.text else ""


def _by_ending(word: str, library: Library) -> list[HintEntry]:
    hints, stem = _hints_by_key(library), word.removesuffix("s")
    endings = (f"-{stem[start:]}" for start in range(3, len(stem)))
    return next((hints[ending] for ending in endings if ending in hints), [])


def sounds_dissolved(word: str, library: Library) -> bool:
    """Whether an unknown word ends as the name of a chemical does."""
    endings = (each for hint in library.hints.values() if hint.dissolved for each in hint.words)
    return word.removesuffix("s").endswith(tuple(each.lstrip("-") for each in endings))
