"""The existing pump, in the terminal."""

from collections.abc import Iterator

from selector.cli.terminal import heading, say, section
from selector.report.view import View
from selector.selection.existing import advice
from selector.selection.existing.records import Existing, Option, Reading
from selector.selection.summary import concerns

_MOST_CONCERNS = 3


def print_existing(view: View, existing: Existing) -> None:
    """The recommendation, the readings, and each option with what stands against it."""
    heading(advice.recommendation(view.display, existing))
    say(advice.reason(view.display, existing), 2)
    section("Readings", (", ".join(_figures(view, each)) for each in existing.readings))
    heading("Options, best first")
    for place, option in enumerate(existing.options, start=1):
        say(f"{advice.action(view.display, option)}: {option.verdict}", 2, f"{place}. ")
        if option.energy_kwh is not None and (
            option.verdict != "rejected" or option.name == "keep"
        ):
            say(", ".join(_account(view, option)), 5)
        for check in concerns(option.checks)[:_MOST_CONCERNS]:
            say(check.message, 5, f"{check.status}: ")


def _figures(view: View, reading: Reading) -> Iterator[str]:
    show = view.show
    yield f"{show(reading.flow_m3h, 'flow') or 'an unknown flow'} at {show(reading.head_m, 'head')}"
    if reading.flow_from == "curve" and (ends := reading.flow_range_m3h):
        yield f"read off the curve ({show(ends[0], 'flow')} to {show(ends[1], 'flow')})"
    if reading.shaft_power_kw:
        yield f"{show(reading.shaft_power_kw, 'power')} at the shaft"
    if reading.efficiency_percent and (ends := reading.efficiency_range_percent):
        yield f"{reading.efficiency_percent:.0f} % efficient ({ends[0]:.0f} to {ends[1]:.0f})"
    if reading.head_deviation_percent is not None:
        yield f"{reading.head_deviation_percent:+.1f} % against its curve"


def _account(view: View, option: Option) -> Iterator[str]:
    yield f"{view.show(option.energy_kwh, 'energy')} a year"
    if option.name != "keep" and option.saving_kwh is not None:
        word = "less" if option.saving_kwh >= 0 else "more"
        yield f"{view.show(abs(option.saving_kwh), 'energy')} {word}"
        yield (
            "no cost is given"
            if option.cost is None
            else f"outlay {view.show(option.cost, 'money')}"
        )
    if time := advice.payback(option):
        yield f"payback {time}"
