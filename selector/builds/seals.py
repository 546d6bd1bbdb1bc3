"""Read a shaft seal's arrangement from its maker's words and its piping plans."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from selector.builds.terms import MARK, UNKNOWN, Lexicon, Term, lexicon, stated_terms
from selector.duty.build_library import Arrangement
from selector.duty.library import Library

_NAMED, _LOOSE = "seal", "loose seal"


@dataclass(frozen=True)
class Seal:
    """What a text shows of a seal; None is what it does not show."""

    arrangement: Arrangement | None
    cooled: bool | None


@lru_cache(maxsize=4096)
def read_seal(text: str, library: Library) -> Seal:
    """A text that names two arrangements, as in "single or double", shows neither."""
    seals, terms = library.seals, stated_terms(text, _lexicon(library))
    plans = set(_plans(terms))
    named = [seals[term.meaning] for term in terms if term.role == _NAMED]
    named += [each for each in seals.values() if plans.intersection(each.plans)]
    loose = [seals[term.meaning] for term in terms if term.role == _LOOSE]
    loose += [each for each in seals.values() if plans.intersection(each.flush_plans)]
    found = {each.arrangement for each in named if each.arrangement}
    either = any(
        {one.role, other.role} == {"alternative", _LOOSE} for one, other in pairwise(terms)
    )
    if either or not found & {"dual", "sealless"}:
        found |= {each.arrangement for each in loose if each.arrangement}
    if found == {"dual", "sealless"}:  # whichever it is, there is a second barrier
        found = {"dual"}
    cooled = any(each.cooled for each in (*named, *loose))
    return Seal(found.pop() if len(found) == 1 else None, cooled or (False if plans else None))


def _plans(terms: list[Term]) -> Iterator[int]:
    """The numbers after "Plan", or those of a text that holds nothing else, as in "11 + 52"."""

    def in_a_list(term: Term) -> bool:
        if term.role == UNKNOWN:
            return len(term.meaning) <= 2
        return term.role in (MARK, "joining", "filler") or term.written[0].isdigit()

    listing = bool(terms) and terms[0].written[0].isdigit() and all(map(in_a_list, terms))
    for term, following in pairwise([*terms, Term(MARK, "")]):
        measured = following.role == "unit"  # "Plan 11, 55 mm"
        listing = term.role == "plan" or (listing and in_a_list(term) and not measured)
        if listing and term.role == UNKNOWN and term.meaning.isdecimal():
            yield int(term.meaning)


@lru_cache(maxsize=8)
def _lexicon(library: Library) -> Lexicon:
    seals = library.seals.items()
    loose = ((_LOOSE, name, each.loose_names) for name, each in seals)
    return lexicon(library, (*loose, *((_NAMED, name, each.names) for name, each in seals)))
