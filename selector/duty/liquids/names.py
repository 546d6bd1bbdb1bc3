"""Read a liquid's name as an engineer does: substance, strength, state and what else is in it."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import takewhile
from typing import Literal, get_args

from selector.duty.library import Figure, HintEntry, Library, LiquidEntry, plain_name
from selector.duty.liquids.amounts import Amount
from selector.duty.liquids.listed import by_mass, dissolves
from selector.duty.liquids.terms import Term, terms_of

Outcome = Literal["identified", "family", "unknown"]
FIGURES: tuple[str, ...] = get_args(Figure)
UNNAMED = "unnamed liquid"
HAZARDS = ("hazardous", "flammable", "corrosive")
_LONGEST_TAG = 2  # letters and numbers, as in 'tank 3 B'
# The traits that a lesser ingredient gives to the whole.
_CARRIED = {
    *(*HAZARDS, "oxidizer", "gassing", "aerated"),
    *("abrasive", "fibrous", "sewage", "silty", "sticky", "shear_sensitive"),
}


@dataclass
class Reading:
    """What a name says. Figures are in SI, and None where it gives none."""

    name: str
    entry: LiquidEntry | None = None
    others: list[LiquidEntry] = field(default_factory=list)  # lesser ingredients
    traits: frozenset[str] = frozenset()
    strength: float | None = None  # by mass
    solids: float | None = None
    solids_by_volume: bool = False
    temperature: float | None = None
    standard_density: float | None = None  # at 60 degF, from an API gravity
    acidity: float | None = None  # pH
    states: set[str] = field(default_factory=set)
    unsettled: set[str] = field(default_factory=set)  # figures that the name puts in doubt
    hazards_open: bool = False
    unread: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def outcome(self) -> Outcome:
        """Identified, placed in a family, or unknown."""
        if self.entry is None:
            return "unknown"
        loose = self.entry.typical or self.entry.varies or self.unsettled or self.others
        return "family" if loose or self.hazards_open else "identified"

    @property
    def strength_assumed(self) -> bool:
        """Whether it is a solution whose strength nobody stated."""
        return bool(self.entry and self.entry.strength and self.strength is None)

    @property
    def description(self) -> str:
        """The liquid that the name is taken for."""
        if self.entry is None:
            return ""
        strength = self.strength or (self.entry.strength.value if self.entry.strength else 0)
        if self.entry.compound or not (strength and dissolves(self.entry)):
            return self.entry.description
        taken = "of unstated strength, taken as" if self.strength_assumed else "of"
        taken = "of the usual" if self.strength_assumed and self.entry.standard else taken
        return f"{self.entry.description} {taken} {strength * 100:.3g} % by mass"

    @property
    def sentence(self) -> str:
        """What was understood, for the user."""
        if self.name == UNNAMED:
            return "No liquid is named."
        if self.entry is None:
            start = f"'{self.name}' is not a liquid that the library knows"
        elif self.outcome == "identified":
            start = f"'{self.name}' is identified as {self.description}"
        else:
            family = f" among {self.entry.family}" if self.entry.family else ""
            start = f"'{self.name}' is placed{family} as {self.description}"
        solids = [f"it holds {self.solids * 100:g} % solids"] if self.solids else []
        sentence = "; ".join([start, *solids, *self.remarks]) + "."
        if self.unread and self.entry:
            sentence += f" Not understood: {', '.join(self.unread)}."
        return sentence


@lru_cache(maxsize=2048)
def understand(name: str, library: Library, strength: Amount | None = None) -> Reading:
    """Read a name. A `strength` that is given apart wins over one in the name.

    No word is dropped in silence: each is understood, or listed as unread.
    """
    reading, terms = Reading(name), terms_of(name, library)
    if denied := [term.text for term in terms if term.denied]:
        reading.remarks.append(f"it is said not to be, or to hold: {', '.join(denied)}")
    terms = [term for term in terms if not term.denied]
    hints = _read_qualifiers(reading, terms, library)
    _imply(terms, library)
    substances = [term for term in terms if term.entry]
    shares = _read_amounts(reading, terms)
    entry, stated = _choose(reading, terms, shares, library) if substances else (None, [])
    if not _is_water(entry):
        reading.unread += [term.text for term in terms if any(h.waters_only for h in term.hints)]
    entry = _read_codes(reading, entry, terms, library)
    entry = entry and _in_its_trade(reading, entry, hints, library)
    if strength and stated and strength != replace(stated[0], text=strength.text):
        reading.remarks.append(
            f"the duty's strength stands in place of the name's {stated[0].text}"
        )
    _read_strength(reading, entry, [strength] if strength else stated, library)
    _read_traits(reading, hints, library)
    return reading


def _read_qualifiers(reading: Reading, terms: list[Term], library: Library) -> list[HintEntry]:
    words = f" {plain_name(reading.name)} "
    house = [library.hints[name] for name in library.house_hints]
    hints = [hint for hint in house if any(f" {plain_name(w)} " in words for w in hint.words)]
    hints += [hint for term in terms for hint in term.hints]
    reading.states = {hint.state for hint in hints if hint.state}
    reading.unsettled = {figure for hint in hints for figure in hint.unsettles}
    reading.hazards_open = any(hint.hazards_vary for hint in hints)
    telling = [
        term.text
        for term in terms
        if not term.entry and any(h.traits or h.unsettles or h.hazards_vary for h in term.hints)
    ]
    if telling:
        reading.remarks.append(f"qualified as: {', '.join(dict.fromkeys(telling))}")
    for term in terms:
        if term.respelt:
            reading.remarks.append(f"'{term.text}' may be '{term.respelt}'")
        if term.respelt or not (term.read or _is_code(term)) or _adds_unknown(term, terms):
            reading.unread.append(term.text)
    return hints


def _imply(terms: list[Term], library: Library) -> None:
    """Where no liquid is named first, a word such as 'condensate' or 'solution' stands for one."""
    named = [term.clause for term in terms if term.entry]
    for term in terms:
        implied = next((hint.implies for hint in term.hints if hint.implies), None)
        if implied and term.clause < min(named, default=term.clause + 1):
            term.entry = library.liquids.by_id(implied)
            return


def _adds_unknown(term: Term, terms: list[Term]) -> bool:
    """Whether a word that tells nothing is all that follows a 'with', as in 'water with zinc'."""
    clause = [each for each in terms if each.clause == term.clause]
    hints = [hint for each in clause for hint in each.hints]
    telling = any(hint.traits or hint.unsettles or hint.state or hint.implies for hint in hints)
    return term.added and not (telling or term.amount or any(each.entry for each in clause))


def _is_code(term: Term) -> bool:
    lone_letter = len(term.text) == 1 and term.text.isascii() and term.text.isalpha()
    return not term.read and (lone_letter or term.text[0].isdigit())


def _read_codes(
    reading: Reading, entry: LiquidEntry | None, terms: list[Term], library: Library
) -> LiquidEntry | None:
    """Take up lone letters and numbers: an oil's grade, a water's tag, or else a doubt."""
    codes = [term.text for term in terms if _is_code(term)]
    if entry is None or not codes:
        return entry
    grade = library.liquids.get(f"{entry.graded_as} {codes[0]}") if entry.graded_as else None
    if grade and len(codes) == 1:
        return grade
    if len(codes) > _LONGEST_TAG:
        reading.unread.append(" ".join(codes))  # it may be a formula
    elif not _is_water(entry):
        reading.remarks.append(f"'{' '.join(codes)}' is not understood as a grade or strength")
        reading.unsettled.update(("density", "viscosity"))
    return entry


def _in_its_trade(
    reading: Reading, entry: LiquidEntry, hints: list[HintEntry], library: Library
) -> LiquidEntry:
    """What a word means in the trade that the name shows: 'mango pulp' is no paper stock."""
    trades = [hint.trade for hint in hints if hint.trade]
    added = {trait for hint in hints for trait in hint.traits}
    added.update(trait for other in reading.others for trait in other.traits)
    if trades or reading.hazards_open or reading.unread or added.intersection(HAZARDS):
        trades.append("industry")
    meant = next((entry.by_trade[trade] for trade in trades if trade in entry.by_trade), None)
    return library.liquids.by_id(meant) if meant else entry


def _read_amounts(reading: Reading, terms: list[Term]) -> list[tuple[Term, Amount]]:
    """Take up the figures of a name. Returns the shares, each with its substance."""
    shares = []
    for position, term in enumerate(terms):
        if (amount := term.amount) is None:
            continue
        near = [each for each in terms if each.clause == term.clause]
        if amount.basis == "temperature":
            reading.temperature = max(amount.value, reading.temperature or 0)
        elif amount.basis == "acidity":
            reading.acidity = amount.value
        elif amount.basis == "gravity":
            reading.standard_density = amount.value
        elif amount.basis == "mass" and any(h.state == "solids" for n in near for h in n.hints):
            reading.solids = amount.value
        elif owner := _owner(terms, position, amount):
            shares.append((owner, amount))
        else:
            reading.unread.append(amount.text)
            reading.unsettled.update(FIGURES)
    return shares


def _owner(terms: list[Term], position: int, amount: Amount) -> Term | None:
    """The substance that a share belongs to."""
    clause = terms[position].clause
    before = [term for term in reversed(terms[:position]) if term.entry]
    after = [term for term in terms[position + 1 :] if term.entry]
    if amount.basis == "ratio":
        return next(iter([*reversed(before), *after]), None)
    own_before = [term for term in before if term.clause == clause]
    own_after = [term for term in after if term.clause == clause]
    adjacent = (
        own_before and own_before[0] is terms[position - 1] and not _is_water(own_before[0].entry)
    )
    near = own_before + own_after if adjacent else own_after + own_before
    if not near and all(term.read for term in terms if term.clause == clause):
        near = sorted(before + after, key=lambda term: _is_water(term.entry))
    return next(iter(near), None)


def _is_water(entry: LiquidEntry | None) -> bool:
    return bool(entry and entry.like_water and "watery" in entry.traits and not dissolves(entry))


def _choose(
    reading: Reading, terms: list[Term], shares: list[tuple[Term, Amount]], library: Library
) -> tuple[LiquidEntry, list[Amount]]:
    """The liquid that gives the figures, and the strengths stated for it."""
    substances = [term for term in terms if term.entry]
    entries = {id(term): term.entry for term in substances if term.entry}
    lineages = {key: library.liquids.lineage(entry) for key, entry in entries.items()}

    def covered(term: Term, by: Term) -> bool:
        """Whether one term only restates another, as 'oil' does in 'olive oil'."""
        wide, narrow = lineages[id(term)], lineages[id(by)]
        return wide[0] in narrow and (wide == narrow or by.clause <= term.clause or not by.joined)

    # The noun comes last in English, but the main liquid first in a list or in 'milk 3 % fat'.
    first = substances[0]
    phrase = takewhile(
        lambda term: term.clause == first.clause and not term.amount, terms[terms.index(first) :]
    )
    base = [term for term in phrase if term.entry][-1]
    for term in substances:
        if covered(base, term):
            base = term
    others = [term for term in substances if not covered(term, base)]
    minor = any(term is base and each.value < 0.5 for term, each in shares)
    water = next((term for term in others if _is_water(term.entry)), None)
    if minor and water and not (dissolves(entries[id(base)]) or entries[id(base)].solids):
        # '2 % oil in water' is a water.
        base, others = water, [term for term in substances if not covered(term, water)]
    elif _is_water(base.entry) and len({lineages[id(term)][0] for term in others}) == 1:
        solute = entries[id(others[0])]
        measured = any(term in others and each.basis != "trace" for term, each in shares)
        measured = measured or any(each.basis == "ratio" for _, each in shares)
        blended = solute.compound and solute.by_strength and "trace" not in reading.states
        blended = blended and not any(each.basis == "trace" for _, each in shares)
        if blended or (measured and (dissolves(solute) or solute.solids)):
            base, others = others[0], [term for term in substances if term not in others]
    entry = entries[id(base)]

    carriers = [t for t in others if _is_water(t.entry) and not entries[id(t)].typical]
    if not (entry.like_water or dissolves(entry)):
        carriers = []
    if carriers and dissolves(entry):
        reading.states.add("aqueous")
    # Plain water adds nothing to what is watery already; sea water does.
    others = [t for t in others if t not in carriers or _CARRIED & {*entries[id(t)].traits}]
    reading.others = list({lineages[id(t)][0]: entries[id(t)] for t in others}.values())
    if others:
        named = ", ".join(dict.fromkeys(term.text for term in others))
        reading.remarks.append(f"it also holds: {named}")
        traces = all(any(term is t and a.basis == "trace" for t, a in shares) for term in others)
        if not (traces or "trace" in reading.states):
            reading.unsettled.update(FIGURES)
    stated = [each for term, each in shares if term not in others and term not in carriers]
    rest = [replace(a, value=1 - a.value) for t, a in shares if t in carriers and a.value < 1]
    return entry, stated or rest


def _read_strength(
    reading: Reading, entry: LiquidEntry | None, stated: list[Amount], library: Library
) -> None:
    """Settle the strength, and the entry that holds at it."""
    reading.entry = entry
    if entry is None:
        return
    if reading.solids and not stated and entry.strength and "watery" not in entry.traits:
        # The solids of a syrup or a black liquor are dissolved.
        stated, reading.solids = [Amount(reading.solids, "mass", "")], None
    amount = max(stated, key=lambda each: each.value, default=None)
    if amount and (not amount.exact or len({round(each.value, 4) for each in stated}) > 1):
        reading.remarks.append("the highest of its strengths is taken")
        reading.unsettled.update(FIGURES)
    bands = sorted((at.value, name) for at, name in entry.by_strength.items())
    weakest = library.liquids.by_id(bands[0][1]) if bands else entry
    if amount and amount.basis in ("mass", "volume", "trace") and entry.solids:
        reading.solids_by_volume = amount.basis == "volume" and not reading.solids
        reading.solids = reading.solids or amount.value
    elif amount and dissolves(weakest):
        reading.strength, sure = by_mass(amount, weakest)
        if amount.basis not in ("mass", "trace"):
            by = " by volume" if amount.basis == "ratio" else ""
            reading.remarks.append(f"that is its {amount.text}{by}")
        if not sure:
            reading.unsettled.update(FIGURES)
    elif amount and (amount.basis == "molar" or amount.value < library.parameters["neat_strength"]):
        reading.remarks.append(f"its figures are not known at {amount.text}")
        reading.unsettled.update(FIGURES)
        reading.hazards_open |= "watery" in entry.traits
    elif "neat" in reading.states and bands and library.liquids.by_id(bands[-1][1]).compound:
        reading.strength = 1.0
    elif reading.states & {"aqueous", "dilute"}:
        reading.entry = weakest
        if not (weakest.like_water or dissolves(weakest)):
            reading.remarks.append(
                "it is in solution, but the figures are those of the neat liquid"
            )
            reading.unsettled.update(FIGURES)
    if reading.strength and bands:
        reached = [name for at, name in bands if at <= reading.strength + 1e-9]
        reading.entry = library.liquids.by_id(reached[-1]) if reached else weakest
    vague = reading.states & {"dilute", "strong"} and reading.strength is None
    if vague or (reading.strength_assumed and not (entry.standard and reading.entry is entry)):
        reading.unsettled.update(("density", "viscosity"))


def _read_traits(reading: Reading, hints: list[HintEntry], library: Library) -> None:
    entry = reading.entry
    traits: set[str] = {trait for hint in hints for trait in hint.traits}
    traits.update(entry.traits if entry else ())
    for other in reading.others:
        carried = _CARRIED - ({"flammable"} if "trace" in reading.states else set())
        traits.update(carried.intersection(other.traits))
        if other.solids and "watery" in traits:
            traits.add("silty")
    if "solids" in reading.states and "watery" in traits:
        traits.add("silty")
    mildest = library.parameters["lowest_mild_ph"], library.parameters["highest_mild_ph"]
    if reading.acidity is not None and not mildest[0] <= reading.acidity <= mildest[1]:
        traits.add("corrosive")
    if "abrasive" in traits:
        traits.discard("lubricating")
    if reading.unread and entry and not (entry.like_water and "watery" in traits):
        reading.unsettled.update(FIGURES)
    reading.traits = frozenset(traits)
    reading.hazards_open |= bool(
        entry is None
        or reading.unread
        or any(each.hazards_vary for each in (entry, *reading.others))
    )
