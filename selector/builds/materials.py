"""Read a pump's materials, part by part, from its maker's words."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby
from typing import get_args

from selector.builds.terms import MARK, UNKNOWN, Lexicon, Term, lexicon, stated_terms
from selector.duty.build_library import Casing, MaterialEntry
from selector.duty.library import Library

_NAMED, _LOOSE, _CLASS = "material", "loose material", "class"
_PARTS = ("casing", "impeller", "part", "dry_part")
_BRITTLE = ("white_iron", "grey_iron", "ductile_iron")


@dataclass(frozen=True)
class Stated:
    """One material of a pump."""

    material: str
    parts: frozenset[str] = frozenset()  # roles of the rules' words; none if no part is named
    lined: bool = False  # a metal that the liquid does not reach
    sure: bool = True  # else it is coated, or is one of two that are offered
    by_class: bool = False


@dataclass(frozen=True)
class Materials:
    """What a text says of a pump's materials."""

    wetted: tuple[Stated, ...]
    casing: MaterialEntry | None
    unread: tuple[str, ...]  # the words that name nothing known
    whole: bool  # else it speaks only of lesser parts, or of none


@dataclass
class _Piece:
    """Words that go together: some parts, and what they are made of."""

    parts: list[str] = field(default_factory=list)
    terms: list[Term] = field(default_factory=list)
    parts_first: bool = False
    after: str = ""  # the mark before it


@lru_cache(maxsize=4096)
def read_materials(text: str, library: Library) -> Materials:
    """Every word is accounted for: one that is not known leaves the materials unknown."""
    stated: list[Stated] = []
    unread: list[str] = []
    unknown_parts: set[str] = set()  # of those that are made of something unread
    terms = stated_terms(text, _lexicon(library))
    for ends, clause in groupby(terms, lambda term: term.role == MARK and term.meaning in ";|\n"):
        own = [] if ends else list(clause)
        either = any(term.role == "alternative" for term in own)
        for piece in _paired(_pieces(own)):
            if set(piece.parts) != {"dry_part"}:
                if words := _unread(piece):
                    unread.append(words)
                    unknown_parts.update(piece.parts or ([] if stated else ["casing"]))
                _add(piece, stated, library, sure=not either)
    in_order = any(term.role == MARK and term.meaning == "/" for term in terms)
    return Materials(
        wetted=tuple(each for each in stated if not each.lined),
        casing=None if "casing" in unknown_parts else _casing(stated, library, in_order=in_order),
        unread=tuple(dict.fromkeys(unread)),
        whole=any(not each.parts or "casing" in each.parts for each in stated),
    )


def _pieces(clause: list[Term]) -> list[_Piece]:
    """Cut at each mark, and where a new part begins: "casing WCB impeller 316"."""
    pieces = [_Piece()]
    for term in clause:
        piece = pieces[-1]
        if term.role in ("joining", "alternative") or (
            term.role == MARK and term.meaning not in "()"
        ):
            pieces.append(_Piece(after=term.meaning))
        elif term.role in _PARTS:
            if piece.parts_first and piece.terms:
                pieces.append(piece := _Piece())
            piece.parts_first = not piece.terms
            piece.parts.append(term.role)
        elif term.role not in ("filler", "plan", MARK):
            if piece.parts and not piece.parts_first and term.role not in ("lining", "coating"):
                pieces.append(piece := _Piece())
            piece.terms.append(term)
    return [piece for piece in pieces if piece.parts or piece.terms]


def _paired(pieces: list[_Piece]) -> Iterator[_Piece]:
    """Give their materials to parts that stand alone, as in "casing and impeller: 316"."""
    waiting: list[str] = []
    last = _Piece()
    for index, piece in enumerate(pieces):
        if not piece.terms:
            if last.parts and not last.parts_first and piece.after != ",":
                yield replace(last, parts=piece.parts)  # "316 casing and impeller"
            else:
                waiting += piece.parts
            continue
        following = pieces[index + 1 : index + 2]
        if waiting and (piece.parts_first or not piece.parts):
            parts, waiting = [*waiting, *piece.parts], []
            if following and not following[0].parts and following[0].after == "/":
                parts, waiting = parts[:1], parts[1:]  # "casing/impeller: WCB/316"
            piece = replace(piece, parts=parts, parts_first=True)
        elif not piece.parts and last.parts_first and piece.after != ",":
            piece = replace(piece, parts=last.parts, parts_first=True)
        yield (last := piece)
    if lacking := [part for part in waiting if part in ("casing", "impeller")]:
        yield _Piece(lacking)


def _unread(piece: _Piece) -> str:
    """Its unknown words, unless they only add to a grade: "A48 30 B", "shaft 420 tempered"."""
    if not piece.terms:
        return " and ".join(piece.parts)
    is_graded = any(term.role in (_NAMED, _CLASS) for term in piece.terms)

    def is_detail(term: Term) -> bool:
        if term.meaning.isdecimal():
            return is_graded
        if len(term.meaning) == 1 and term.meaning.isascii():
            return len(piece.terms) > 1 or piece.after == "+"  # "+N" is a heat treatment
        # With no part named, the word may be the part, and the grade then not the casing's.
        return is_graded and bool(piece.parts) and term.written.isalpha() and term.written.islower()

    unknown = [term for term in piece.terms if term.role == UNKNOWN]
    return "" if all(map(is_detail, unknown)) else " ".join(term.written for term in unknown)


def _add(piece: _Piece, stated: list[Stated], library: Library, *, sure: bool) -> None:
    roles, parts = {term.role for term in piece.terms}, frozenset(piece.parts)
    sure = sure and "coating" not in roles
    names = list(_narrowed(piece.terms, library))
    metals = [name for name in names if library.family_of(name).metal]
    lines = "lining" in roles and len(metals) < len(names)
    if stated and not metals and parts <= {"casing", *stated[-1].parts}:
        # "Cast iron with PTFE lining" speaks of the metal before it.
        base = stated[-1]
        if library.family_of(base.material).metal and not base.by_class:
            stated[-1] = replace(base, lined=base.lined or lines, sure=base.sure and sure)
    for term in piece.terms:
        if term.role == _CLASS:
            for part, name in library.material_classes[term.meaning]:
                stated.append(Stated(name, frozenset([part]), sure=sure, by_class=True))
    for name in names:
        # In "cast iron bronze fitted", only the bronze is of the impeller.
        is_own = piece.parts_first or lines or "casing" in parts or name == names[-1]
        lined = lines and name in metals
        stated.append(Stated(name, parts if is_own else frozenset(), lined, sure))


def _narrowed(terms: list[Term], library: Library) -> Iterator[str]:
    """The materials that are named; "13 % Cr stainless steel" is one."""
    named = [term for term in terms if term.role in (_NAMED, _LOOSE)]
    for term in named:
        narrower = library.materials[term.meaning].narrowed_by if term.role == _LOOSE else ()
        if not any(other.meaning in narrower for other in named):
            yield term.meaning


def _casing(stated: list[Stated], library: Library, *, in_order: bool) -> MaterialEntry | None:
    """What is said to be the casing's; else that of the class; else the first of a list."""

    def entries(part: str | None, *, by_class: bool = False) -> list[MaterialEntry]:
        own = (e for e in stated if (part in e.parts if part else not e.parts))
        found = [library.materials[each.material] for each in own if each.by_class == by_class]
        # A metal casing with a plastic lining is as strong as its metal.
        is_lined = any(each.lined for each in stated)
        return [
            each for each in found if each.casing and not (is_lined and each.casing == "plastic")
        ]

    def weakest(found: list[MaterialEntry]) -> MaterialEntry:
        return min(found, key=lambda each: get_args(Casing).index(each.casing))

    named, classed, loose = entries("casing"), entries("casing", by_class=True), entries(None)
    if named:
        return weakest(named)
    if classed:  # "S-6 (LCB)" names the grade of its steel
        return next((each for each in loose if each.casing == classed[0].casing), weakest(classed))
    if any("casing" in each.parts for each in stated) or not loose:
        return None
    if not all(each.sure for each in stated):
        return weakest(loose)
    # Only "WCB / cast iron" has an order. In any other list, an iron may well be the casing.
    irons = [each for each in loose if each.casing in _BRITTLE]
    return weakest(irons) if irons and not in_order else loose[0]


@lru_cache(maxsize=8)
def _lexicon(library: Library) -> Lexicon:
    materials = library.materials.items()
    return lexicon(
        library,
        (
            *((_CLASS, name, [name]) for name in library.material_classes),
            *((_LOOSE, name, each.loose_names) for name, each in materials),
            *((_NAMED, name, each.names) for name, each in materials),
        ),
    )
