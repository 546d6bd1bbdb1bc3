"""The practical changes to a duty that might let a rejected pump stand."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from selector.display import Display
from selector.duty import system_models as models
from selector.duty.pipe_names import with_material_apart
from selector.duty.pipe_sizes import NOMINAL_SIZES, wider_sizes
from selector.duty.piping import material_of
from selector.sizing.situation import Situation
from selector.units import parse_unit

Change = dict[str, str | int | bool]

# Steps that one would draw, in metres and in feet
_STEPS = {
    "m": (0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10, 15, 20),
    "ft": (0.5, 1, 1.5, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 50, 65),
}
_MOST_PIPES = 3  # on each side; those that lose the most
_SUCTION = frozenset({"npsh", "lift"})
_REACH = frozenset({"head", "flow", "pressure"})
_RANGE = frozenset({"curve", "operating_region", "turndown", "temperature", "speed"})


@dataclass(frozen=True)
class Ladder:
    """Ever larger changes of one kind, and the topics that they can mend."""

    topics: frozenset[str]
    steps: list[tuple[str, Change]]
    steady: bool = False  # more never harms, so a pump that the last step fails needs no others


def ladders(situation: Situation, display: Display) -> Iterator[Ladder]:
    """Every kind of change that this duty leaves open."""
    yield from _levels(situation, display)
    for side in ("suction", "discharge"):
        yield from _pipes(situation, side)
    if not situation.holds("fire_duty"):  # it is one pump, at full speed, with its valves open
        yield from _low_flow(situation)
        yield from _pumps(situation)


def _levels(situation: Situation, display: Display) -> Iterator[Ladder]:
    duty, liquid = situation.conditions.duty, situation.conditions.liquid
    suction, name = duty.suction, display.unit("length")
    unit = parse_unit(name, "length")
    greatest = situation.scope["greatest_level_change"]
    steps = [
        (f"{step:g} {name}", unit.to_si(step))
        for step in _STEPS[name]
        if unit.to_si(step) <= greatest
    ]

    def written(metres: float) -> str:
        return f"{round(unit.from_si(metres), 4) + 0.0:.10g} {name}"

    if suction.npsh_available:
        now = liquid.head_of(suction.npsh_available)
        changes: list[tuple[str, Change]] = [
            (f"Provide {text} more NPSH", {"suction.npsh_available": written(now + step)})
            for text, step in steps
        ]
        yield Ladder(frozenset({"npsh"}), changes, steady=True)
    elif suction.level:
        elevation = situation.conditions.elevation
        changes = [
            (f"Lower the pump by {text}", {"pumps.elevation": written(elevation - step)})
            for text, step in steps
        ]
        yield Ladder(_SUCTION, changes, steady=True)
        low, high = suction.level.low.value, suction.level.high.value
        changes = []
        # Each step costs a screening and none can be ruled out beforehand, so there are fewer.
        for text, step in steps[1::2]:
            ends = ("low", "high") if low + step > high - 1e-3 else ("low",)
            raised: Change = {f"suction.level.{end}": written(low + step) for end in ends}
            changes.append((f"Raise the lowest suction level by {text}", raised))
        yield Ladder(_SUCTION | (_REACH if duty.piped else frozenset()), changes)
    if suction.pipes and not suction.dampener:
        yield Ladder(_SUCTION, [("Fit a dampener at the pump's inlet", {"suction.dampener": True})])


def _pipes(situation: Situation, side: str) -> Iterator[Ladder]:
    conditions = situation.conditions
    written: tuple[models.Pipe, ...] = getattr(getattr(conditions.duty, side), "pipes", ())
    pipes = getattr(conditions.system, side).pipes
    narrowest = sorted(
        range(len(pipes)),
        key=lambda i: (
            -(pipes[i].length / pipes[i].diameter + 50 * pipes[i].k) / pipes[i].diameter ** 4
        ),
    )
    for index in sorted(narrowest[:_MOST_PIPES]):
        pipe = written[index]
        if pipe.friction_rate:
            continue  # its loss is stated, and would not follow its bore
        if pipe.diameter:
            inches = pipe.diameter.unit.us
            # Bores run a few per cent off their nominal sizes.
            now = pipe.diameter.value * 1.06 / (0.0254 if inches else 0.001)
            sizes = NOMINAL_SIZES if inches else NOMINAL_SIZES.values()
            key, unit = "diameter", "in" if inches else "mm"
            texts = [f"{size:g} {unit}" for size in sizes if size > now]
        else:
            plain = with_material_apart(pipe, situation.rules.library.pipe_materials)
            material = material_of(plain, situation.rules.library)[1]
            named = "" if pipe.material or not plain.material else f" {plain.material}"
            key, texts = "size", [each + named for each in wider_sizes(plain.size or "", material)]
        which = f"the {side} pipe" if len(pipes) == 1 else f"{side} pipe {index + 1}"
        changes: list[tuple[str, Change]] = [
            (f"Widen {which} to {text}", {f"{side}.pipes.{index}.{key}": text})
            for text in texts[: int(situation.scope["most_pipe_sizes"])]
        ]
        yield Ladder(_REACH | (_SUCTION if side == "suction" else frozenset()), changes)


def _low_flow(situation: Situation) -> Iterator[Ladder]:
    held = situation.holds("flow_varies") and not situation.holds("on_and_off")
    if not held or situation.holds("metering") or situation.holds("low_flow_relieved"):
        return
    yield Ladder(_RANGE, [("Fit a minimum-flow bypass", {"pumps.low_flow": "bypass"})])
    if situation.holds("could_sleep"):
        message = "Let the pumps sleep at low flow, with a pressure tank"
        yield Ladder(_RANGE, [(message, {"pumps.low_flow": "sleep"})])


def _pumps(situation: Situation) -> Iterator[Ladder]:
    conditions = situation.conditions
    pumps, count = conditions.duty.pumps, conditions.duty_pumps
    more = range(count + 1, count + 1 + int(situation.scope["most_extra_pumps"]))
    steps: list[tuple[str, Change]] = []
    for number in more:
        message = f"Run {number} duty pumps in {pumps.arrangement}"
        steps.append((message, {"pumps.duty": number}))
        if not situation.holds("variable_speed"):
            slowed: Change = {"pumps.duty": number, "pumps.control": "variable_speed"}
            steps.append((f"{message}, with speed control", slowed))
    yield Ladder(_SUCTION | _REACH | _RANGE, steps)
    if count > 1:
        yield Ladder(_RANGE, [("Run one duty pump fewer", {"pumps.duty": count - 1})])
    else:
        in_series: Change = {"pumps.duty": 2, "pumps.arrangement": "series"}
        yield Ladder(frozenset({"head"}), [("Run 2 duty pumps in series", in_series)])
    controls = {
        "variable_speed": ("variable_speed", "Add speed control"),
        "throttled": ("throttled", "Hold the flow with a control valve"),
        "fixed": ("on_and_off", "Start and stop the pumps in place of holding the low flows"),
    }
    for control, (fact, message) in controls.items():
        helps = conditions.curve_known or not math.isnan(conditions.flows["minimum"])
        barred = control != "variable_speed" and situation.holds("metering")
        barred |= control == "fixed" and situation.holds("continuous")
        # A drive also helps a pump whose maker lets it run faster.
        if (helps or control == "variable_speed") and not barred and not situation.holds(fact):
            topics = _SUCTION | _RANGE | {"flow"} if helps else frozenset()
            topics |= {"head", "flow"} if control == "variable_speed" else set()
            yield Ladder(topics, [(message, {"pumps.control": control})])
    if pumps.stroke and pumps.stroke.value < 1:
        yield Ladder(_REACH, [("Open the stroke to 100 %", {"pumps.stroke": "100 %"})])
