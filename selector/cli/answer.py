"""The short answer that `recommend` and `select` print, and the long one of `explain`."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence

from selector.cli.existing import print_existing
from selector.cli.running import running_lines
from selector.cli.terminal import heading, say, section
from selector.display import Display, format_number
from selector.errors import InputError, Problem, nearest
from selector.report.view import Pumps, PumpView, TypeView, View
from selector.selection import summary
from selector.selection.liquid_results import LiquidSummary
from selector.selection.results import Arrangement, Candidate, Check, Selection, TypeResult
from selector.selection.summary import concerns, margin_text, shown

_LEADERS = 3
_MOST_REASONS = 6
_MOST_PLACES = 8
_MARKS = {"fail": "fails: ", "unknown": "open: ", "caution": "caution: ", "waived": "waived: "}


def print_answer(result: Selection) -> None:
    """The best types and pumps, why, and what was assumed."""
    view = View(result)
    _print_duty(view)
    if result.existing:
        print_existing(view, result.existing)
    if view.pumps:
        _print_pumps(view, view.pumps)
    _print_types(result, view.display, brief=bool(view.pumps))
    section("Arrangements", (_arrangement(each, view.display) for each in result.arrangements))
    if result.lineup:
        section(
            f"Mixed station: {result.lineup.verdict}", (c.message for c in result.lineup.checks)
        )
    section(
        "Station", (*_system_lines(view), *(c.message for c in concerns(result.station.checks)))
    )
    section("Running", running_lines(view))
    section("Inferred", (" -> ".join(chain) for chain in summary.chains(result)))
    section("Assumed", (each for each in result.assumptions if each not in result.warnings))
    section("Could change the answer", result.questions)
    section("Not checked", result.not_checked)


def _print_duty(view: View) -> None:
    result, show = view.result, view.show
    say(" ".join(filter(None, [result.duty.tag, result.duty.name])) or "Duty", bold=True)
    say(summary.duty_line(result), 2)
    if view.duty.liquid.name:
        say(result.liquid.understood, 2)
    if result.liquid.flow_law != "Newtonian":
        say(_flow_law(result.liquid), 2, "Flow law: ")
    for case in result.cases:
        npsh = show(case.npsh_available_m, "head") or "unknown"
        line = (
            f"{show(case.flow_m3h, 'flow')} at {show(case.head_m, 'head')}; NPSH available {npsh}"
        )
        say(f"{case.name}: {line}", 2, "case ")
    section("Check these first", result.warnings, "! ")


def _flow_law(liquid: LiquidSummary) -> str:
    parts: list[str] = [liquid.flow_law]
    if liquid.yield_stress_pa:
        parts.append(f"yield stress {format_number(liquid.yield_stress_pa)} Pa")
    if liquid.consistency_pa_sn:
        parts.append(f"consistency {format_number(liquid.consistency_pa_sn)} Pa.s^n")
        parts.append(f"flow index {liquid.flow_index:.3g}")
    if "flow_law" in liquid.assumed:
        parts.append("all assumed")
    return ", ".join(parts)


def _system_lines(view: View) -> Iterator[str]:
    system, surge, show = view.result.system, view.result.station.surge, view.show
    if system and system.summit and system.governed_by == "summit":
        yield (
            f"The summit at {show(system.summit.chainage_m, 'length', 4)} sets the head; "
            f"the outlet alone would ask {show(system.outlet_head_m, 'head')}."
        )
    if system and system.air_valves:
        places = [str(show(each.chainage_m, "length", 4)) for each in system.air_valves]
        more = f", and {len(places) - _MOST_PLACES} more" if places[_MOST_PLACES:] else ""
        yield f"Air valves are needed at {', '.join(places[:_MOST_PLACES])}{more}."
    if system and system.restart_head_m:
        yield f"To set the liquid moving from rest takes {show(system.restart_head_m, 'head')}."
    if surge:
        study = "a surge study is needed" if surge.study_needed else "it calls for no surge study"
        yield (
            f"Surge screening: a stop within {surge.critical_time_s:.2g} s changes the head by "
            f"{show(surge.rise_m, 'head')}; {study}."
        )


def _print_concerns(checks: Sequence[Check], most: int, *, of_pump: bool = False) -> None:
    # The generic label is already in the pump's name.
    open_checks = [check for check in concerns(checks) if check.rule != "data.generic"]
    for check in open_checks[:most]:
        if of_pump and summary.is_open(check):
            say(f"{check.message} [{check.rule}]", 5, "open: ")
        else:
            say(check.message, 5, _MARKS[check.status])
    if len(open_checks) > most:
        say(f"and {len(open_checks) - most} more; see `explain`", 5)


def _print_types(result: Selection, display: Display, *, brief: bool) -> None:
    standing = [each for each in result.types if each.verdict != "rejected"]
    heading(f"Best types ({len(standing)} of {len(result.types)} stand)")
    for place, each in enumerate(standing[: _LEADERS if brief else _LEADERS + 2], start=1):
        say(f"{each.name} [{each.id}]: {each.verdict}, score {each.score:.0f}", 2, f"{place}. ")
        say(summary.lead_reason(each), 5)
        if not brief:
            say(summary.sizing_line(display, each), 5, "sizing: ")
            _print_concerns(each.checks, 2)
    if not standing:
        say(f"None. The nearest is {result.types[0].name}:", 2)
        _print_concerns(result.types[0].checks, 3)
    topics = Counter(
        topic
        for each in result.types
        for topic in sorted({c.topic for c in each.checks if c.status == "fail"})
    )
    if topics:
        counted = ", ".join(
            f"{topic.replace('_', ' ')} {count}" for topic, count in topics.most_common()
        )
        say(f"Types rejected for: {counted}.", 2)


def _print_pumps(view: View, pumps: Pumps) -> None:
    if chosen := view.result.chosen:
        heading(f"Chosen pump (rank {chosen.rank} of {len(pumps)})")
        _print_pump(pumps[chosen.rank - 1], view.display, "   ")
        if chosen.reason:
            say(chosen.reason, 5, "reason: ")
    if pumps.standing:
        heading(f"Best pumps ({pumps.standing} of {len(pumps)} stand)")
        ranks = list(range(min(pumps.standing, _LEADERS)))
    else:
        heading(f"No pump of the {len(pumps)} is acceptable. The nearest:")
        ranks = pumps.best_misses()[:_LEADERS]
    for place, rank in enumerate(ranks, start=1):
        _print_pump(pumps[rank], view.display, f"{place}. ")
    offers = (pumps[rank] for rank in ([chosen.rank - 1] if chosen else []) + ranks)
    if waiting := next((p for p in offers if _awaits_its_maker(p.record)), None):
        _print_how_to_confirm(waiting)
    if pumps.rejections:
        heading(f"Rejected pumps ({len(pumps) - pumps.standing}; one can fail several rules)")
    for each in pumps.rejections[:_MOST_REASONS]:
        say(each.title, 2, f"{len(each.ranks):>5}  ")
    if others := {rank for each in pumps.rejections[_MOST_REASONS:] for rank in each.ranks}:
        say("For other reasons, which a report lists", 2, f"{len(others):>5}  ")


def _awaits_its_maker(pump: Candidate) -> bool:
    return pump.verdict == "conditional" and not pump.generic


def _print_how_to_confirm(pump: PumpView) -> None:
    heading("To close an open point, add the maker's answer to the duty")
    model, rule = json.dumps(pump.record.name, ensure_ascii=False), pump.to_confirm[0].rule
    say(f'confirmed: [{{model: {model}, rule: {rule}, note: "..."}}]', 2)


def _print_pump(pump: PumpView, display: Display, lead: str) -> None:
    record = pump.record
    say(f"{pump.full_name}: {record.verdict}, score {record.score:.0f}", 2, lead)
    if pump.stands:
        say(summary.pump_line(display, record), 5)
        narrow = summary.tightest(record.checks)
        margins = [f"{each.topic.replace('_', ' ')} {margin_text(each.margin)}" for each in narrow]
        if margins:
            say(", ".join(margins), 5, "tightest margins: ")
    if record.viscosity_cp:
        say(shown(display, record.viscosity_cp, "dynamic_viscosity"), 5, "judged at: ")
    if record.source_file:
        page = f", page {record.source_page}" if record.source_page else ""
        say(record.source_file + page, 5, "read from: ")
    _print_concerns(record.checks, 3, of_pump=True)
    for check in summary.answered(record.checks):
        say(check.message, 5)
    for remedy in pump.remedies:
        say(remedy.message, 5, "remedy: ")


def _arrangement(each: Arrangement, display: Display) -> str:
    name = f"{each.best} ({summary.GENERIC})" if each.generic else each.best
    best = f"{name}, {each.verdict}, score {each.score:.0f}" if each.best else "nothing stands"
    if each.life_cycle_cost:
        best += f", life-cycle cost {shown(display, each.life_cycle_cost, 'money')}"
    if each.chosen:
        best += " (shown above)"
    flow = shown(display, each.pump_flow_m3h, "flow")
    return f"{each.duty_pumps} duty + {each.standby_pumps} standby, {flow} each: {best}"


def print_explanation(result: Selection, name: str) -> None:
    """Answer "why this?" or "why not?" for a type or a model."""
    view, wanted = View(result), name.strip().lower()
    names = [each.lower() for each in view.pumps.column("name")] if view.pumps else []
    ranks = [rank for rank, each in enumerate(names) if wanted in (each, each.rpartition(" (")[0])]
    pump_type = view.type_called(name)
    if not ranks and not pump_type:
        hint = nearest(wanted, [*(each.id for each in result.types), *names])
        raise InputError(Problem("", "NAME", f"no type or model is called '{name}'{hint}"))
    _print_duty(view)
    for rank in ranks:
        _explain_pump(result.candidates[rank], f"{rank + 1} of {len(names)}", view.display)
    if pump_type and not ranks:
        _explain_type(view, pump_type)


def _explain_type(view: View, viewed: TypeView) -> None:
    result, pump_type, place = view.result, viewed.record, viewed.rank + 1
    heading(f"{pump_type.name}: {pump_type.verdict}, place {place} of {len(result.types)}")
    say(viewed.works, 2)
    if pump_type.sizing:
        say(summary.sizing_line(view.display, pump_type), 2, "Sizing: ")
    section("For it", (reason.message for reason in pump_type.reasons if reason.points > 0))
    section("Against it", (reason.message for reason in pump_type.reasons if reason.points < 0))
    if place > 1 and pump_type.verdict != "rejected":
        leader = result.types[0]
        section(
            f"Why {leader.name} leads",
            [f"{summary.lead_reason(leader)} It scores {leader.score:.0f}."],
        )
    _explain_checks(pump_type)


def _explain_pump(pump: Candidate, place: str, display: Display) -> None:
    heading(f"{summary.full_name(pump)}: {pump.verdict}, place {place}")
    say(summary.pump_line(display, pump) or pump.type, 2)
    section(
        "Operating points, of one pump",
        (
            f"{point.name.replace('_', ' ')}: {shown(display, point.flow_m3h, 'flow')} at "
            f"{shown(display, point.head_m, 'head')}, {point.running} running"
            + (f", in the case {point.case}" if point.case else "")
            for point in (*pump.points, *pump.case_points)
        ),
    )
    _explain_checks(pump)
    section("Remedies", (remedy.message for remedy in pump.remedies))


def _explain_checks(subject: Candidate | TypeResult) -> None:
    heading("Checks")
    for check in summary.in_reading_order(subject.checks):
        margin = f" Margin {margin_text(check.margin)}." if check.margin is not None else ""
        say(f"{check.message}{margin} [{check.rule}]", 2, f"{check.status:<7} ")
        if check.status != "pass":
            say(f"{check.source} ({check.founded})", 10, "Source: ")
    section(
        f"Score: {subject.score:.0f}",
        (
            f"{term.label} ({term.value}): {term.points:.1f} of {term.most:.1f}"
            for term in subject.score_terms
        ),
    )
    section("It brings with it", (f"{each.item}. {each.why}" for each in subject.ancillaries))
