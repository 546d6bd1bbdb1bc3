"""From a duty to a result."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from selector.display import METRIC, Display
from selector.duty.loading import duty_data
from selector.duty.models import Duty
from selector.engine.criteria import REJECTED, VERDICTS
from selector.engine.values import YES, element
from selector.errors import InputError, Problem
from selector.files import PathLike, bundled
from selector.knowledge.loading import load_rules
from selector.knowledge.pump_types import PREFIX
from selector.knowledge.rules import Advice, Advised, Rules
from selector.selection import results
from selector.selection.answers import with_answers
from selector.selection.candidates import Candidates
from selector.selection.choosing import chosen_rank
from selector.selection.existing.assessment import (
    Assessment,
    assess_existing,
    replacement_rank,
    with_existing,
)
from selector.selection.judging import TypeScreening, screen, screen_types
from selector.selection.liquid_results import liquid_result
from selector.selection.noting import note_choices
from selector.selection.reader_units import Units, display_for
from selector.selection.record import figure, known_figure
from selector.selection.station_results import lineup_result, station_result
from selector.selection.system_working import system_summary
from selector.selection.type_advice import type_warnings
from selector.selection.type_results import type_results
from selector.selection.wording import Wording
from selector.sizing.costs import CostBasis, cost_basis
from selector.sizing.situation import Situation, assess
from selector.version import VERSION

if TYPE_CHECKING:
    from selector.catalog import Catalog

BUNDLED = "bundled:"  # stands for the folder of the bundled catalogs, wherever it is installed


@dataclass(frozen=True)
class Work:
    """The working behind a result, for reports. Not part of the public interface."""

    wording: Wording
    types: TypeScreening
    candidates: Candidates | None
    costs: CostBasis | None
    rank: int = 0  # of the pump that the result is about: the chosen one, or else the first
    existing: Assessment | None = None

    @property
    def situation(self) -> Situation:
        return self.wording.situation

    @property
    def display(self) -> Display:
        return self.wording.display


def work_of(result: results.Selection) -> Work:
    """The working behind a result that `select` or `recommend` returned."""
    work: Work = result._work
    return work


def load_catalog(*paths: PathLike, encoding: str = "", rules: Rules | None = None) -> Catalog:
    """Read catalog files or folders as one catalog; with none, the bundled catalogs.

    Raises InputError with every problem found. Impossible data is no error: it is set aside,
    and the pumps that have it say so. `encoding` is the code page of files that are not Unicode.
    `rules` hold the tolerances by which a PDF is read.
    """
    from selector.importers.opening import (
        read_catalog,  # brings in pandas, which `recommend` does without
    )

    known = (rules or load_rules()).for_catalogs
    files = [_unbundled(path) for path in paths]
    catalog = read_catalog(files, encoding, known) if files else _bundled_catalog()
    folder = bundled("catalogs")
    sources = [
        replace(source, path=BUNDLED + path.name)
        if (path := Path(source.path)).parent == folder
        else source
        for source in catalog.sources
    ]
    catalog = replace(catalog, sources=sources)
    # An unknown type may be a house type; `select` reports it if it is not.
    with suppress(InputError):
        catalog.store(known)
    return catalog


def _unbundled(path: PathLike) -> PathLike:
    name = str(path)
    return (
        bundled("catalogs") / Path(name.removeprefix(BUNDLED)).name
        if name.startswith(BUNDLED)
        else path
    )


@cache
def _bundled_catalog() -> Catalog:
    from selector.importers.opening import read_catalog

    return read_catalog(sorted(bundled("catalogs").glob("*.csv")))


def recommend(
    duty: Duty, *, rules: Rules | None = None, units: Units | None = None
) -> results.Selection:
    """Rank the pump types for a duty. Sentences are in the duty's units, or in "si" or "us"."""
    return _run(duty, None, rules or load_rules(), units)


def select(
    duty: Duty,
    catalog: Catalog | None = None,
    *,
    rules: Rules | None = None,
    units: Units | None = None,
) -> results.Selection:
    """Rank the pump types, and the pumps of a catalog (by default the bundled ones)."""
    return _run(duty, catalog or load_catalog(), rules or load_rules(), units)


def _run(
    duty: Duty, catalog: Catalog | None, rules: Rules, units: Units | None
) -> results.Selection:
    if units not in (None, "si", "us"):
        raise InputError(Problem("", "units", f"should be 'si' or 'us', not '{units}'"))
    options = [_work(duty, catalog, rules, units, count) for count in sorted(set(duty.pumps.duty))]
    work = min(options, key=_merit)
    situation, wording = work.situation, work.wording
    conditions = situation.conditions
    types = type_results(work.types, wording)
    lineup = None
    if duty.pumps.lineup and work.candidates:
        lineup = lineup_result(wording, work.candidates.screening)
    if duty.existing and work.costs:
        work = replace(
            work, existing=assess_existing(wording, work.candidates, work.costs, work.rank)
        )
    for warning in catalog.warnings if catalog else ():
        conditions.notes.add(f"Catalog: {warning}", prominent=True)
    note_choices(wording, work.candidates, work.rank, catalog.notes if catalog else ())
    notes = sorted(conditions.notes, key=lambda note: not note.prominent)
    first = list(type_warnings(types, work.candidates)) if work.candidates else []
    result = results.Selection(
        version=VERSION,
        duty=results.DutySummary(
            name=duty.name,
            tag=duty.tag,
            flow_m3h=known_figure(conditions.flows["peak"], 3600),
            head_m=known_figure(conditions.head),
            npsh_available_m=figure(conditions.npsh_available),
            hydraulic_power_kw=known_figure(
                conditions.flows["peak"] * conditions.head * conditions.weight, 1e-3
            ),
        ),
        liquid=liquid_result(situation),
        assumptions=[*first, *(note.text(work.display) for note in notes)],
        warnings=[*first, *(note.text(work.display) for note in notes if note.prominent)],
        facts=[*wording.facts(), *_facts_of_leader(work, types[0])],
        types=types,
        candidates=work.candidates or [],
        station=station_result(wording, work.candidates, work.rank, work.costs),
        chosen=_chosen(work),
        system=system_summary(conditions),
        cases=[_case(case) for case in situation.cases],
        arrangements=[
            _arrangement(each, each.wording is wording) for each in options if len(options) > 1
        ],
        lineup=lineup,
        existing=work.existing.record if work.existing else None,
        questions=[entry.ask for entry in _holding(situation.rules.questions, situation)],
        not_checked=_not_checked(work),
        inputs=results.Inputs(
            duty=duty_data(duty),
            units=units,
            catalogs=[
                results.InputFile(path=source.path, fingerprint=source.fingerprint)
                for source in (catalog.sources if catalog else ())
            ],
            house_rules=list(rules.paths),
            house_changes=dict(rules.changes),
            rules_fingerprint=rules.fingerprint,
        ),
    )
    result._work = work
    return result


def _work(
    duty: Duty, catalog: Catalog | None, rules: Rules, units: Units | None, count: int
) -> Work:
    situation = assess(duty, rules, count)
    wording = Wording(situation, display_for(situation.conditions, units))
    types = screen_types(situation)
    if catalog is None:
        return Work(wording, types, None, cost_basis(situation) if duty.existing else None)
    costs = cost_basis(situation)
    store = with_existing(with_answers(catalog.store(rules.for_catalogs), duty), duty)
    screening = screen(situation, store, costs)
    screening.take_in(types)
    candidates = Candidates(screening, wording)
    rank = chosen_rank(duty, duty.choose, candidates) if duty.choose else 0
    if duty.existing and not duty.choose:
        rank = replacement_rank(candidates, None) or 0
    return Work(wording, types, candidates, costs, rank)


def _chosen(work: Work) -> results.Chosen | None:
    choice = work.situation.conditions.duty.choose
    if choice is None or work.candidates is None:
        return None
    pump = work.candidates.without_remedies(work.rank)
    return results.Chosen(
        model=pump.model,
        reason=choice.reason,
        name=pump.name,
        rank=work.rank + 1,
        verdict=pump.verdict,
    )


def _case(situation: Situation) -> results.Case:
    conditions = situation.conditions
    return results.Case(
        name=situation.case or "",
        flow_m3h=known_figure(conditions.flows["peak"], 3600),
        head_m=known_figure(conditions.head),
        npsh_available_m=figure(conditions.npsh_available),
        temperature_c=figure(METRIC.convert(conditions.liquid.temperature, "temperature")),
        duty_pumps=conditions.duty_pumps,
        liquid=liquid_result(situation),
        system=system_summary(conditions),
    )


def _merit(work: Work) -> tuple[float, ...]:
    """Orders arrangements by their pump, or leading type. Of equals, the fewest pumps win."""
    if work.candidates:
        screening = work.candidates.screening
        return tuple(float(key[screening.order[work.rank]]) for key in screening.rank_keys)
    return (float(work.types.judged.verdict[work.types.order[0]]),)


def _arrangement(work: Work, chosen: bool) -> results.Arrangement:
    situation, judged, row = work.situation, work.types.judged, work.types.order[0]
    name, verdict, score = (
        list(situation.rules.types)[row],
        VERDICTS[judged.verdict[row]],
        judged.scores.total[row],
    )
    leader = work.candidates.without_remedies(0) if work.candidates else None
    if leader:
        name, verdict, score = leader.name, leader.verdict, leader.score
    stands = verdict != "rejected"
    leader = leader if stands else None
    return results.Arrangement(
        duty_pumps=situation.conditions.duty_pumps,
        standby_pumps=int(situation.scope["standby"]),
        chosen=chosen,
        pump_flow_m3h=known_figure(situation.conditions.pump_flow, 3600),
        best=name if stands else None,
        generic=bool(leader and leader.generic),
        verdict=verdict,
        score=score if stands else None,
        standing=work.candidates.standing
        if work.candidates
        else int((judged.verdict != REJECTED).sum()),
        motor_kw=leader.motor_kw if leader else None,
        offered_motor_kw=leader.offered_motor_kw if leader else None,
        energy_kwh=leader.energy_kwh if leader else None,
        life_cycle_cost=leader.life_cycle_cost if leader else None,
    )


def _facts_of_leader(work: Work, leader: results.TypeResult) -> list[results.Fact]:
    """The end of the chain: what the leading type brings with it."""
    rules, scope, row = work.situation.rules, work.types.judged.scope, work.types.order[0]
    conditions = {each.entry.id: each.when for each in rules.ancillaries}
    return [
        results.Fact(
            name=ancillary.rule.rpartition(".")[2],
            value=True,
            unit="",
            rule=ancillary.rule,
            text=ancillary.item,
            because=[
                "type.id",
                *(
                    name
                    for name in conditions[ancillary.rule].names
                    if (name in work.situation.facts or name.startswith(PREFIX))
                    and rules.glossary.kinds[name] == "flag"
                    and element(scope[name], row) == YES
                ),
            ],
            why=ancillary.why,
        )
        for ancillary in leader.ancillaries
    ]


def _holding(advice: Iterable[Advice[Advised]], situation: Situation) -> list[Advised]:
    """The entries that hold for the duty or for one of its cases."""
    scopes = [each.scope for each in (situation, *situation.cases)]
    with np.errstate(all="ignore"):
        return [each.entry for each in advice if YES in map(each.when.evaluate, scopes)]


def _not_checked(work: Work) -> list[str]:
    """An entry may also ask about the pump that the result is about, as `pump.max_pressure`."""
    entries = work.situation.rules.not_checked
    of_pump = [each for each in entries if any(n.startswith("pump.") for n in each.when.names)]
    holding = _holding((each for each in entries if each not in of_pump), work.situation)
    if work.candidates:
        screening = work.candidates.screening
        _, judged, row = screening.locate(int(screening.order[work.rank]))
        holding += [
            each.entry for each in of_pump if element(each.when.evaluate(judged.scope), row) == YES
        ]
    return [entry.text for entry in holding]
