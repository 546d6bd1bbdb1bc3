"""A result and its working, as reports, the terminal and the page see them.

This package is the only code above `selection` that reaches behind a result. `View(result)` costs
nothing to make, and works each thing out when it is first asked for. Templates get one as `view`.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

from selector.display import METRIC, Display, format_number
from selector.duty.models import Duty
from selector.duty.surfaces import Surface
from selector.engine.values import element
from selector.report.blocks import Amount, Figure, amount, from_metric, margin_cell, motor_figure
from selector.report.view.curves import HeadCurves, SystemCurve, system_curves
from selector.report.view.existing import Line, existing_lines
from selector.report.view.pumps import TYPICAL_MARK, Pumps, PumpView
from selector.report.view.requests import Requirement, requirements
from selector.report.view.sources import Sources
from selector.report.view.values import Values
from selector.selection import summary
from selector.selection.pipeline import Work, work_of
from selector.selection.results import Check, Fact, Selection, TypeResult
from selector.selection.system_results import Term
from selector.sizing.costs import CostBasis

__all__ = ["TYPICAL_MARK", "HeadCurves", "PumpView", "Pumps", "Surface", "TypeView", "View"]

_BIDS, _TYPICAL_SIZES = 4, 3  # how many are compared
_TITLE_KEYS = ("project", "name", "tag", "revision", "date", "prepared_by", "checked_by")


class TypeView(Values):
    """One pump type. `rank` counts from 0, and `record` is its entry in the result."""

    def __init__(self, work: Work, record: TypeResult, rank: int) -> None:
        super().__init__(work)
        self.record, self.rank = record, rank
        self._known = work.situation.rules.types[record.id]

    def _read(self, name: str) -> Any:
        return element(self._work.types.judged.scope[name], self._work.types.order[self.rank])

    @property
    def works(self) -> str:
        """A sentence on how it works."""
        return self._known.entry.works

    @property
    def motor(self) -> Figure:
        """The motor of its first sizing: NEMA sizes in hp and IEC sizes in kW."""
        return motor_figure(self.record.sizing) if self.record.sizing else ""

    def limit(self, name: str) -> float:
        """One of its own figures in SI, such as `flow.most`; NaN if it has none."""
        return float(self._known.figures.get(f"type.{name}", math.nan))


class View(Values):
    """Everything that is shown of one result. Its named values are those of the duty."""

    def __init__(self, result: Selection) -> None:
        super().__init__(work_of(result))
        self.result = result
        self.display: Display = self._work.display  # the reader's units
        self._conditions = self._work.situation.conditions
        self.duty: Duty = self._conditions.duty  # as it was written

    def _read(self, name: str) -> Any:
        return self._work.situation.scope[name]

    # ---- Figures

    def show(self, value: float | None, kind: str, digits: int = 3) -> Figure:
        """A figure of the result, which is in metric units, in the reader's units."""
        return from_metric(self.display, value, kind, digits)

    def show_si(self, value: float | None, kind: str, digits: int = 3) -> Figure:
        """An SI value in the reader's units."""
        return amount(self.display, value, kind, digits)

    def compared(self, check: Check) -> tuple[Figure, Figure, Figure]:
        """A check's value, limit and margin, with enough digits to tell value and limit apart."""
        kind, margin = check.kind, check.margin
        if kind in ("flag", "frequency"):  # that of a frequency is a difference; its words say more
            return "", "", ""
        value, limit = summary.to_si(check.value, kind), summary.to_si(check.limit, kind)
        for digits in (3, 4, 5):
            first, second = self.show_si(value, kind, digits), self.show_si(limit, kind, digits)
            if str(first) != str(second) or not abs(value - limit) > 1e-6 * abs(limit):
                break
        if kind != "temperature" or margin is None:
            return first, second, margin_cell(margin)
        # As a fraction of kelvins, every margin would look small.
        gap = self.show_si(math.copysign(value - limit, margin), "temperature_rise")
        if gap and margin >= 0:
            gap = Amount(gap.number, gap.unit, f"+{gap.written}")
        return first, second, gap

    def electric(self, kilowatts: float | None) -> Figure:
        """Electric power, which is in kW in any system of units."""
        return from_metric(METRIC, kilowatts, "power", 4)

    def tank_volume(self, cubic_metres: float | None) -> Figure:
        """The volume of a pressure tank, which is sold by the litre or the gallon."""
        if cubic_metres is None or self.display.system == "us":
            return self.show(cubic_metres, "volume")
        return Amount(cubic_metres * 1000, "L", format_number(cubic_metres * 1000))

    def label(self, name: str) -> str:
        """A value of the rules, in words."""
        return self._work.situation.rules.glossary.labels[name]

    # ---- The duty

    @property
    def title(self) -> dict[str, str]:
        """What the duty says of the document; empty where it says nothing."""
        fields = {key: getattr(self.duty, key) or "" for key in _TITLE_KEYS}
        return fields | {"version": self.result.version}

    @property
    def flows(self) -> dict[str, float]:
        """The station's flows that are known, by name, in SI."""
        return {name: flow for name, flow in self._conditions.flows.items() if math.isfinite(flow)}

    @property
    def ends(self) -> tuple[Surface | None, Surface | None]:
        """The source and the destination, where they are known; levels are from the pump."""
        conditions = self._conditions
        return conditions.source if conditions.source_known else None, conditions.destination

    @property
    def npsh_immersed(self) -> Figure:
        """The NPSH of a pump that stands in the liquid, where it differs from that beside it."""
        conditions = self._conditions
        immersed = float(conditions.npsh_after(conditions.suction_loss, immersed=True))
        if math.isclose(immersed, conditions.npsh_available):
            return ""
        return self.show_si(immersed, "head")

    @property
    def in_the_liquid(self) -> bool:
        """Whether the report's pump or type is immersed, and has another NPSH for that."""
        return bool(self.npsh_immersed) and (self.pump or self.type).holds("immersed")

    @property
    def npsh_terms(self) -> list[Term]:
        """The terms of the NPSH that the report's pump or type has."""
        terms = self.result.system.npsh_terms if self.result.system else []
        if not terms or not self.in_the_liquid:
            return terms
        others = [term for term in terms if term.kind not in ("level", "drawdown")]
        whole = float(self._conditions.npsh_after(self._conditions.suction_loss, immersed=True))
        depth = round(whole - sum(term.head_m for term in others), 6)
        return [*others, Term(kind="level", label="Depth of the inlet", head_m=depth)]

    @property
    def specific_heat(self) -> float:
        """That of the liquid, in SI."""
        return self._conditions.liquid.specific_heat

    @property
    def conclusions(self) -> list[Fact]:
        """What was inferred from the duty, less the steps on the way."""
        known = self._work.situation.rules.glossary.facts
        facts = (fact for fact in self.result.facts if "type.id" not in fact.because)
        return [fact for fact in facts if not known[fact.name].step]

    @property
    def costs(self) -> CostBasis | None:
        """The basis of costing, where the duty asks for costs."""
        return self._work.costs

    @cached_property
    def existing_lines(self) -> dict[str, Line]:
        """The head curves of the existing pump: its maker's, and one for each option."""
        return existing_lines(self._work)

    def system_curves(self, reach: float) -> Iterator[SystemCurve]:
        """The duty's curves up to a flow of one pump, then the high curve of each other case."""
        own = list(system_curves(self._conditions, reach))
        yield from own
        for situation in self._work.situation.cases:
            high = next(system_curves(situation.conditions, reach))
            if not any(abs(high.head - each.head).max() < 0.01 * high.head.max() for each in own):
                yield replace(high, case=situation.case)

    # ---- Types and pumps

    @cached_property
    def types(self) -> list[TypeView]:
        """Every type, in rank order."""
        return [TypeView(self._work, each, rank) for rank, each in enumerate(self.result.types)]

    def type_called(self, name: str) -> TypeView | None:
        """The type with this id, or with this as one of its names."""
        wanted = name.strip().lower()
        known = self._work.situation.rules.for_catalogs.other_names
        type_id = known.get(wanted, wanted.replace(" ", "_").replace("-", "_"))
        return next((each for each in self.types if each.record.id == type_id), None)

    @cached_property
    def pumps(self) -> Pumps | None:
        """None where no catalog was screened."""
        return Pumps(self._work, self._work.candidates) if self._work.candidates else None

    @cached_property
    def bids(self) -> list[PumpView]:
        """The pumps to compare: the chosen one, the best others, then the nearest misses."""
        pumps, chosen = self.pumps, self.result.chosen
        if pumps is None:
            return []
        count = _TYPICAL_SIZES if pumps[0].record.generic else _BIDS
        ranks = [self._work.rank] if chosen or pumps.standing else []
        ranks += range(min(pumps.standing, count))
        ranks += pumps.nearest_misses(count) if pumps.standing else pumps.best_misses()
        return [pumps[rank] for rank in list(dict.fromkeys(ranks))[:count]]

    @property
    def pump(self) -> PumpView | None:
        """The pump that a report is about: the chosen one, else the best, else the nearest miss."""
        return self.bids[0] if self.bids else None

    @cached_property
    def type(self) -> TypeView:
        """The type that a report is about: that of its pump if it stands, else the leading one."""
        pump = self.pump
        own = (t for t in self.types if pump and pump.stands and t.record.id == pump.record.type)
        return next(own, self.types[0])

    @property
    def preferred_type(self) -> TypeView:
        """The type that an enquiry asks for: that of a chosen pump, else the leading one."""
        return self.type if self.result.chosen else self.types[0]

    @cached_property
    def requirements(self) -> list[Requirement]:
        """What an enquiry for that type asks of makers."""
        return requirements(self._work, self.preferred_type.record.id)

    @cached_property
    def sources(self) -> Sources:
        """The rules behind the report's pump or type, the station and every rejection."""
        result = self.result
        subject = self.pump.record if self.pump else self.type.record
        checks = [*subject.checks, *result.station.checks]
        checks += (
            [c for each in result.existing.options for c in each.checks] if result.existing else []
        )
        checks += result.lineup.checks if result.lineup else []
        checks += [e.example for e in self.pumps.ledger if e.example] if self.pumps else []
        checks += [c for each in result.types for c in each.checks if c.status == "fail"]
        return Sources(self._work, checks, [fact.rule for fact in self.conclusions])
