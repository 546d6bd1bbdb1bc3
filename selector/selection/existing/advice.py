"""The recommendation on an existing pump, in the words that the report, page and terminal share."""

from selector.display import Display, format_number
from selector.selection.existing.records import Existing, Option
from selector.selection.summary import shown

_MONTHS = 12


def action(display: Display, option: Option) -> str:
    """'Trim the impeller to 327 mm'."""
    if option.name == "keep":
        return "Keep the pump as it is"
    if option.name == "drive":
        opened = "Open the valve, and let its drive slow the pump"
        return opened if option.has_drive else "Add a variable-speed drive"
    if option.name == "replace":
        return f"Replace it with {option.pump}" if option.pump else "Replace it"
    if option.verdict == "rejected" or option.trim_percent is None:
        return "Trim the impeller"
    if option.impeller_mm:
        return f"Trim the impeller to {shown(display, option.impeller_mm, 'diameter')}"
    return f"Trim the impeller to {shown(display, option.trim_percent, 'fraction')} of its diameter"


def payback(option: Option) -> str:
    """'9 months' or '2.4 years'; nothing where there is none."""
    years = option.payback_years
    if years is None:
        return ""
    if not years:
        return "at once"
    if years * _MONTHS < 1.5:
        return "a month or less"
    return f"{years * _MONTHS:.0f} months" if years < 1.5 else f"{format_number(years, 2)} years"


def recommendation(display: Display, existing: Existing) -> str:
    """The best option with its payback, as one sentence without its full stop."""
    best = existing.options[0]
    if best.verdict == "rejected":
        return "The pump does not suit its duty, and no option mends that"
    if not _is_worked_out(best):
        return "The pump does not suit its duty; what would mend that is not yet known"
    if not (best.cost and best.worth and best.worth > best.cost):
        return action(display, best)
    return f"{action(display, best)}; it pays back in {payback(best)}"


def reason(display: Display, existing: Existing) -> str:
    """Why the best option is the best, and what renewing a worn pump would save."""
    why, renewal = _why_best(display, existing), existing.renewal_saving_kwh or 0.0
    if renewal > max(existing.options[0].saving_kwh or 0.0, 0.0):
        why += (
            f" It is worn: overhauled, or new of the same model, and sized for the duty, it would "
            f"save {shown(display, renewal, 'energy')} a year. Get a price for that too."
        )
    return why.strip()


def _why_best(display: Display, existing: Existing) -> str:
    best, keep = existing.options[0], next(each for each in existing.options if each.name == "keep")
    faults = " ".join(check.message for check in keep.checks if check.status == "fail")
    opening = f"As it runs now, it is rejected. {faults}" if faults else ""
    if best.verdict == "rejected" or not _is_worked_out(best):
        return opening
    if best is keep:
        return _for_keeping(existing)
    return f"{opening} {_saving(display, best)}".strip()


def _is_worked_out(option: Option) -> bool:
    return option.name == "keep" or any((option.pump, option.trim_percent, option.speed_percent))


def _for_keeping(existing: Existing) -> str:
    others = [each for each in existing.options[1:] if each.verdict != "rejected"]
    if not others:
        return "No other option is open to it."
    if all(each.saving_kwh is None for each in others):
        return "No saving can be worked out yet; see what each option needs."
    if any(
        each.worth is None or each.cost is None for each in others if (each.saving_kwh or 0) > 0
    ):
        return "No option is shown to pay: none that lacks a price saves much."
    if any((each.worth or 0) > (each.cost or 0) for each in others):
        return "No option saves more than the error of the readings."
    return "No option's savings, once discounted, repay its cost within the years that are counted."


def _saving(display: Display, best: Option) -> str:
    if best.saving_kwh is None:
        return "The saving is not known."
    energy = shown(display, abs(best.saving_kwh), "energy")
    if best.saving_kwh <= 0:
        return f"The change is the cheapest remedy that is known, and uses {energy} a year more."
    if best.saving is None:
        return f"The change saves {energy} a year; give the price of a kWh for its payback."
    if ends := best.saving_range_kwh:
        error = float(f"{(ends[1] - ends[0]) / 2:.2g}")
        energy += f" (± {shown(display, error, 'energy')})"
    saves = f"The change saves {energy} a year, worth {shown(display, best.saving, 'money')}"
    if best.cost is None:
        most = shown(display, best.worth, "money")
        return f"{saves}. It pays if it costs under {most}; get a price."
    if not best.cost:
        return f"{saves}, and costs nothing."
    repaid = "" if (best.worth or 0) > best.cost else " The saving alone does not repay that."
    return f"{saves}, for an outlay of {shown(display, best.cost, 'money')}.{repaid}"
