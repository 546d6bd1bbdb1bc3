"""Read a liquid's name as an engineer does: substance, strength, state and what else is in it."""

from dataclasses import replace
from functools import lru_cache
from itertools import takewhile
from typing import get_args

from selector.duty.library import Figure, HintEntry, Library, LiquidEntry, plain_name
from selector.duty.liquids.amounts import Amount
from selector.duty.liquids.listed import by_mass, dissolves
from selector.duty.liquids.reading import Reading
from selector.duty.liquids.shares import Shares, is_solid, is_water, shares_of
from selector.duty.liquids.terms import Term, sounds_dissolved, terms_of

FIGURES: tuple[str, ...] = get_args(Figure)
HAZARDS = ("hazardous", "flammable", "corrosive")
_LONGEST_TAG = 2  # letters and numbers, as in 'tank 3 B'
_LONGEST_SYMBOL = 3  # letters, as in 'Fe' or 'COD'
# The traits that a lesser ingredient gives to the whole.
_CARRIED = {
    *(*HAZARDS, "oxidizer", "gassing", "aerated"),
    *("abrasive", "fibrous", "sewage", "silty", "sticky", "shear_sensitive"),
}


@lru_cache(maxsize=2048)
def understand(name: str, library: Library, strength: Amount | None = None) -> Reading:
    """Read a name. A `strength` that is given apart wins over one in the name.

    No word is dropped in silence: each is understood, or listed as unread.
    """
    reading, terms = Reading(name), terms_of(name, library)
    if denied := [term.text for term in terms if term.denied]:
        reading.remarks.append(f"it is said not to be, or to hold: {', '.join(denied)}")
    terms = [term for term in terms if not term.denied]
    _imply(terms, library)
    shares, stray = shares_of(terms)
    _without_slight(reading, terms, shares)
    hints = _read_qualifiers(reading, terms, library)
    _read_figures(reading, terms)
    if stray:
        reading.unread += [amount.text for amount in stray]
        reading.unsettled.update(FIGURES)
    entry, stated = None, list[Amount]()
    if any(term.entry for term in terms):
        entry, stated = _choose(reading, terms, [each for each in shares if each[0].entry], library)
    _read_lesser_shares(reading, shares, entry)
    if is_water(entry) and any(_may_be_solid(term, shares, library) for term in terms):
        reading.remarks.append("what it is said to hold is taken for solids")
        hints.append(HintEntry(words=(), traits=("silty", "lumpy")))
    if not is_water(entry):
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
    telling = any(h.traits or h.unsettles or h.state or h.implies or h.constituent for h in hints)
    measures = term.amount or any(each.entry or each.amount for each in clause)
    return term.added and not (telling or measures)


def _may_be_solid(term: Term, shares: Shares, library: Library) -> bool:
    """Whether a water is said to hold something unknown, whose name is not a chemical's."""
    unknown = term.added and not (term.read or term.respelt) and len(term.text) > _LONGEST_SYMBOL
    trace = any(owner is term and amount.basis == "trace" for owner, amount in shares)
    return unknown and not (trace or sounds_dissolved(term.text, library))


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
    elif not is_water(entry):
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


def _read_figures(reading: Reading, terms: list[Term]) -> None:
    """Take up the figures of a name that are no shares."""
    for amount in (term.amount for term in terms if term.amount):
        if amount.basis == "temperature":
            reading.temperature = max(amount.value, reading.temperature or 0)
        elif amount.basis == "acidity":
            reading.acidity = amount.value
        elif amount.basis == "gravity":
            reading.standard_density = amount.value
        elif amount.basis in ("size", "median_size") and not any(map(is_solid, terms)):
            reading.unread.append(amount.text)
        elif amount.basis == "size":
            reading.solids_size = max(amount.value, reading.solids_size or 0)
        elif amount.basis == "median_size":
            reading.median_size = amount.value


def _without_slight(reading: Reading, terms: list[Term], shares: Shares) -> None:
    """Leave out what there is too little of to matter, as the chlorine in a drinking water."""
    first = next((term for term in terms if term.entry), None)
    for owner, amount in list(shares):
        limits = [hint.slight_below.value for hint in owner.hints if hint.slight_below]
        slight = amount.value <= max(limits, default=0) * 1.001
        hosted = owner is not first or any(is_water(t.entry) for t in terms if t is not owner)
        if slight and hosted and owner in terms:
            reading.remarks.append(f"{amount.text} of {owner.text} is too little to matter")
            terms.remove(owner)
            shares.remove((owner, amount))


def _read_lesser_shares(reading: Reading, shares: Shares, entry: LiquidEntry | None) -> None:
    """Take up the shares of all but the liquid itself. Those of solids add up."""
    carried = []
    for owner, amount in shares:
        total = any(hint.state == "solids" for hint in owner.hints)
        lesser = owner.entry is None or owner.entry in reading.others
        if total and amount.basis in ("mass", "volume", "trace", "per_volume"):
            reading.solids, reading.solids_by_volume = amount.value, amount.basis == "volume"
        elif lesser and is_solid(owner) and entry and not entry.solids:
            carried.append(amount)
        elif owner.entry is None:
            reading.remarks.append(f"it also holds {amount.text} of {owner.text}")
            if amount.basis != "trace":
                reading.unsettled.update(FIGURES if not owner.read else ("density", "viscosity"))
    if carried and reading.solids is None:
        reading.solids = sum(each.value for each in carried)
        reading.solids_by_volume = carried[0].basis == "volume"
    if reading.solids and reading.solids > 1:
        reading.unread.append("its share of solids")
        reading.solids = None


def _choose(
    reading: Reading, terms: list[Term], shares: Shares, library: Library
) -> tuple[LiquidEntry, list[Amount]]:
    """The liquid that gives the figures, and the strengths stated for it."""
    substances = [term for term in terms if term.entry]
    entries = {id(term): term.entry for term in substances if term.entry}
    lineages = {key: library.liquids.lineage(entry) for key, entry in entries.items()}

    def covered(term: Term, by: Term) -> bool:
        """Whether one term only restates another, as 'oil' does in 'olive oil'."""
        wide, narrow = lineages[id(term)], lineages[id(by)]
        traced = any(owner is term and each.basis == "trace" for owner, each in shares)
        solvent = is_water(term.entry) and not entries[id(term)].typical
        if wide != narrow and (term.added or traced) and not solvent:
            return False  # an additive, though of the same family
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
    water = next((term for term in others if is_water(term.entry)), None)
    if minor and water and not (dissolves(entries[id(base)]) or entries[id(base)].solids):
        # '2 % oil in water' is a water.
        base, others = water, [term for term in substances if not covered(term, water)]
    elif is_water(base.entry) and len({lineages[id(term)][0] for term in others}) == 1:
        solute = entries[id(others[0])]
        measured = any(term in others and each.basis != "trace" for term, each in shares)
        measured = measured or any(each.basis == "ratio" for _, each in shares)
        blended = solute.compound and solute.by_strength and "trace" not in reading.states
        blended = blended and not any(each.basis == "trace" for _, each in shares)
        if blended or (measured and (dissolves(solute) or solute.solids)):
            base, others = others[0], [term for term in substances if term not in others]
    entry = entries[id(base)]

    carriers = [t for t in others if is_water(t.entry) and not entries[id(t)].typical]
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
    if reading.solids and not stated and entry.solids_dissolve and "solids" in reading.states:
        stated, reading.solids = [Amount(reading.solids, "mass", "")], None
    amount = max(stated, key=lambda each: each.value, default=None)
    if amount and (not amount.exact or len({round(each.value, 4) for each in stated}) > 1):
        reading.remarks.append("the highest of its strengths is taken")
        reading.unsettled.update(FIGURES)
    starts = sorted((at.value, name) for at, name in entry.by_strength.items())
    reading.bands = bands = [(at, library.liquids.by_id(name)) for at, name in starts]
    weakest = bands[0][1] if bands else entry
    if amount and amount.basis in ("mass", "volume", "trace") and entry.solids:
        reading.solids_by_volume = amount.basis == "volume" and not reading.solids
        reading.solids = reading.solids or amount.value
    elif amount and dissolves(weakest):
        reading.strength, sure = by_mass(amount, weakest)
        if amount.basis not in ("mass", "trace") and not amount.weighed:
            by = " by volume" if amount.basis == "ratio" else ""
            reading.remarks.append(f"that is its {amount.text}{by}")
        if not sure:
            reading.unsettled.update(FIGURES)
    elif amount and (amount.basis == "molar" or amount.value < library.parameters["neat_strength"]):
        reading.remarks.append(f"its figures are not known at {amount.text}")
        reading.unsettled.update(FIGURES)
        reading.hazards_open |= "watery" in entry.traits
    elif "neat" in reading.states and bands and bands[-1][1].compound:
        reading.strength = 1.0
    elif reading.states & {"aqueous", "dilute"}:
        reading.entry = weakest
        if not (weakest.like_water or dissolves(weakest)):
            reading.remarks.append(
                "it is in solution, but the figures are those of the neat liquid"
            )
            reading.unsettled.update(FIGURES)
    if reading.strength and bands:
        reached = [each for at, each in bands if at <= reading.strength + 1e-9]
        reading.entry = reached[-1] if reached else weakest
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
