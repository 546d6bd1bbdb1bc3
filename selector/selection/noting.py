"""Note the defaults and doubts that arise once a duty has been judged."""

from collections.abc import Iterable

from selector.duty.fields import remarks
from selector.selection.answers import answers_in
from selector.selection.candidates import Candidates
from selector.selection.plausibility import doubts
from selector.selection.running_notes import note_running
from selector.selection.wording import Wording
from selector.sizing.main_line import main_line
from selector.sizing.situation import Situation

_CONTROLS = {
    "fixed": "to run at a fixed speed, starting and stopping",
    "variable_speed": "to have speed or stroke control",
    "throttled": "to run against a control valve",
}


def note_choices(
    wording: Wording, candidates: Candidates | None, rank: int, of_catalog: Iterable[str]
) -> None:
    """Add to the duty's notes. `rank` is that of the pump that the result is about."""
    situation = wording.situation
    duty, notes = situation.conditions.duty, situation.conditions.notes
    for remark in remarks(duty):
        notes.add(remark)
    for doubt in doubts(situation, wording.display):
        notes.add(doubt, prominent=True)
    if duty.pumps.control is None and not situation.holds("fire_duty"):
        notes.add(f"The pumps are taken {_CONTROLS[situation.control]} (pumps.control).")
    if duty.pumps.standby is None:
        notes.add(f"The number of standby pumps is taken to be {situation.scope['standby']:g}.")
    if duty.site.frequency is None:
        notes.add(
            "Types and typical sizes are for ",
            (situation.scope["mains_frequency"], "frequency"),
            " motors.",
        )
    if duty.pumps.lineup and candidates is None:
        notes.add("The lineup is not evaluated without a catalog.")
    for rule, reason in situation.waived.items():
        notes.add(f"The rule {rule} is waived: {reason}", prominent=True)
    if situation.rules.disabled:
        notes.add(f"House rules switch off: {', '.join(situation.rules.disabled)}.", prominent=True)
    for estimate in candidates.screening.estimates() if candidates else ():
        notes.add(*estimate.pieces)
    for note in of_catalog:
        notes.add(f"Catalog: {note}")
    if duty.choose and candidates is None:
        notes.add("The choice of pump is not looked at without a catalog.")
    elif duty.choose and candidates and rank >= candidates.standing:
        notes.add(
            f"The chosen pump, {candidates.name(rank)}, is rejected; choosing it lifts nothing.",
            prominent=True,
        )
    if duty.confirmed:
        _note_answers(situation, candidates)
    note_running(situation, candidates, rank)
    _note_shear(situation)
    _note_surge(situation)
    _note_cases(wording)


def _note_answers(situation: Situation, candidates: Candidates | None) -> None:
    """Say where a maker's answer did not close an open point."""
    notes = situation.conditions.notes
    if candidates is None:
        notes.add("The makers' answers are not looked at without a catalog.")
        return
    screening = candidates.screening
    for rule, answers in answers_in(screening.store, screening.order).items():
        for rank in answers:
            pump = candidates.without_remedies(rank)
            status = next((check.status for check in pump.checks if check.rule == rule), None)
            if status == "fail":
                outcome = "lifts nothing: the pump fails that check"
            elif status != "confirmed":
                outcome = "is not used: the pump has no such open point"
            else:
                continue
            notes.add(f"The maker's answer on {rule} for {pump.name} {outcome}.", prominent=True)


def _note_shear(situation: Situation) -> None:
    liquid = situation.conditions.liquid
    if liquid.law:
        rate = situation.scope["impeller_shear_rate"]
        situation.conditions.notes.add(
            "Each pump is judged at the viscosity of its own shear rate. An impeller meets ",
            (liquid.law.viscosity_at(rate), "dynamic_viscosity"),
            f", at {rate:g} per second; a displacement pump shears less.",
        )


def _note_surge(situation: Situation) -> None:
    conditions = situation.conditions
    if main_line(conditions, conditions.pump_flow) is None:
        return
    pipes = conditions.system.discharge.pipes
    if not all(pipe.material for pipe in pipes):
        conditions.notes.add("For surge, a pipe of unstated material is taken to be steel.")
    if not all(pipe.wall > 0 for pipe in pipes):
        conditions.notes.add("For surge, a pipe of unstated wall has one usual for its material.")


def _note_cases(wording: Wording) -> None:
    """What a case assumes beyond the duty's own assumptions."""
    notes = wording.situation.conditions.notes
    own = {note.text(wording.display) for note in notes}
    for case in wording.situation.cases:
        for doubt in doubts(case, wording.display):
            case.conditions.notes.add(doubt, prominent=True)
        for note in case.conditions.notes:
            if note.text(wording.display) not in own:
                notes.add(f"Case '{case.case}': ", *note.pieces, prominent=note.prominent)
