"""Give each amount in a liquid's name to the thing beside it."""

from dataclasses import replace

from selector.duty.library import LiquidEntry, name_key
from selector.duty.liquids.amounts import Amount
from selector.duty.liquids.listed import dissolves
from selector.duty.liquids.terms import Term

Shares = list[tuple[Term, Amount]]
SHARE_BASES = ("mass", "volume", "per_volume", "molar", "ratio", "trace")
_SMALL = 0.05  # a share that is more likely an impurity's, where a name could mean either
_OF_SOLIDS = {"abrasive", "fibrous", "silty"}


def is_water(entry: LiquidEntry | None) -> bool:
    """Whether an entry is a kind of water, and no solution."""
    return bool(entry and entry.like_water and "watery" in entry.traits and not dissolves(entry))


def is_solid(term: Term) -> bool:
    """Whether a term names solids that a liquid may carry."""
    hinted = any(h.state == "solids" or _OF_SOLIDS.intersection(h.traits) for h in term.hints)
    return hinted or bool(term.entry and term.entry.solids)


def shares_of(terms: list[Term]) -> tuple[Shares, list[Amount]]:
    """Each share with the term that it belongs to, and the shares that belong to none."""
    shares, stray = Shares(), []
    for position, term in enumerate(terms):
        if term.amount and term.amount.basis in SHARE_BASES:
            owner = _owner(terms, position, term.amount, [each for each, _ in shares])
            if owner:
                shares.append(_assayed(owner, term.amount, terms))
            else:
                stray.append(term.amount)
    return shares, stray


def _assayed(owner: Term, amount: Amount, terms: list[Term]) -> tuple[Term, Amount]:
    """'12 % chlorine' is a bleach's own strength, and '2 % sulfur' no second liquid in an oil."""
    hosts = [term for term in terms if term.entry and term is not owner]
    for host in hosts:
        assays = host.entry.assayed_as if host.entry else {}
        factors = {name_key(name): factor for name, factor in assays.items()}
        if factor := factors.get(name_key(owner.text)):
            terms.remove(owner)
            return host, replace(amount, value=min(amount.value * factor, 1.0))
    if _is_constituent(owner) and any(not is_water(host.entry) for host in hosts):
        owner.entry = None
    return owner, amount


def _is_constituent(term: Term) -> bool:
    return any(hint.constituent or hint.state == "solids" for hint in term.hints)


def _owner(terms: list[Term], position: int, amount: Amount, served: list[Term]) -> Term | None:
    own = terms[position]
    if amount.basis == "ratio":
        return next((term for term in terms if term.entry), None)

    small = amount.basis != "molar" and amount.value <= _SMALL

    def measurable(term: Term) -> bool:
        if term.entry or _is_constituent(term):
            return True
        # After 'with', or in parts per million, whatever is named is an ingredient.
        noun = not term.read or any(h.implies and not h.state for h in term.hints)
        vague = noun or any(h.traits or h.hazards_vary or h.trade for h in term.hints)
        return (vague and (term.added or amount.basis == "trace")) or (noun and small)

    before = [term for term in reversed(terms[:position]) if measurable(term)]
    after = [term for term in terms[position + 1 :] if measurable(term) and term.clause >= 0]
    left = next((term for term in before if term.clause == own.clause), None)
    right = _head_of([term for term in after if term.clause == own.clause], terms)
    if left and right and left not in served:
        # 'glycol 30 % water 70 %', and 'glycol 30 % water mixture'
        has_its_own = any(term.amount for term in terms[terms.index(right) + 1 :][:1])
        solvent = is_water(right.entry) and left.entry and not is_water(left.entry)
        wet = small and right is terms[-1]  # 'ammonia 0.2 % water'
        if has_its_own or (solvent and not wet and amount.basis != "trace" and _mixes(left.entry)):
            return left
    if right or left:
        return right or left
    if not all(term.read for term in terms if term.clause == own.clause):
        return None
    return min(before + after, key=lambda term: is_water(term.entry), default=None)


def _head_of(following: list[Term], terms: list[Term]) -> Term | None:
    """The first term, or the substance that it qualifies: the acid of 'spent acid'."""
    for term in following:
        if any(each.amount for each in terms[terms.index(following[0]) : terms.index(term)]):
            break
        if term.entry or _is_constituent(term):
            return term
    return next(iter(following), None)


def _mixes(entry: LiquidEntry | None) -> bool:
    return bool(entry and dissolves(entry))
