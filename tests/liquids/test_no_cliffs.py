"""A small change of strength, temperature, solids, grain size or flow makes no step.

Each sweep looks at a seeded grid, and halves its most uneven intervals down to a hair's width.
`SWEEP_POINTS=250` makes the grid twenty times finer.
"""

import math
import os
import random

import numpy as np
import pytest

from selector import InputError, load_duty
from selector.duty.conditions import work_out
from selector.duty.liquid import work_out_liquid
from selector.duty.liquids.listed import dissolves
from selector.duty.notes import Notes

POINTS = int(os.environ.get("SWEEP_POINTS", "12"))
STEP = 0.02  # of a figure, across a hair
HAIR = 2e-5  # of a sweep's range


def steps_in(figures_at, low, high, seed, points=POINTS):
    """Where a figure jumps between low and high. `figures_at` gives positive figures by name."""

    def logs(share):
        try:
            figures = figures_at(low + share * (high - low))
        except InputError:  # frozen, or no liquid
            return None
        return {name: math.log(value) for name, value in figures.items()}

    generator = random.Random(seed)
    grid = [0.0, *((index + generator.random()) / points for index in range(points)), 1.0]
    values = [logs(share) for share in grid]
    found, waiting = set(), list(zip(grid, grid[1:], values, values[1:], strict=False))
    while waiting:
        left, right, first, last = waiting.pop()
        if not (first and last):
            if (first or last) and right - left > 0.01:
                middle = logs((left + right) / 2)
                waiting += [
                    (left, (left + right) / 2, first, middle),
                    ((left + right) / 2, right, middle, last),
                ]
            continue
        moved = [name for name in first if abs(last[name] - first[name]) > STEP]
        if moved and right - left <= HAIR:
            at = low + left * (high - low)
            found |= {f"{n} x{math.exp(last[n] - first[n]):.3g} at {at:.4g}" for n in moved}
        elif moved:
            half = (left + right) / 2
            middle = logs(half)
            # A step leaves the middle far off the chord, however narrow the interval.
            bent = middle is None or any(
                abs(first[name] + last[name] - 2 * middle[name]) > STEP for name in moved
            )
            if bent:
                waiting += [(left, half, first, middle), (half, right, middle, last)]
    return sorted(found)


def test_the_sweep_finds_a_step_on_a_slope_and_passes_a_kink():
    assert steps_in(lambda x: {"y": math.exp(5 * x) * (1.05 if x > 0.37 else 1)}, 0, 1, 1)
    assert not steps_in(lambda x: {"y": math.exp(9 * abs(x - 0.37))}, 0, 1, 1)


@pytest.fixture(scope="module")
def entries(library):
    return {name: library.liquids.by_id(name) for name in library.liquids.names}


@pytest.fixture(scope="module")
def figures(library):
    def of(name, celsius, **keys):
        liquid = {"name": name, "temperature": f"{celsius:.6f} degC", **keys}
        duty = load_duty({"flow": "10 m3/h", "head": "20 m", "liquid": liquid})
        state = work_out_liquid(duty, library, 101325.0, Notes())
        return {
            "density": state.density**4,  # so that half a per cent of it counts
            "viscosity": state.viscosity,
            "vapour pressure": state.vapor_pressure + 5000,  # a low one hardly moves NPSH
        }

    return of


@pytest.fixture(scope="module")
def head(library):
    def of(liquid, flow=100.0, bore=150, friction=None):
        pipe = {"length": "500 m", "diameter": f"{bore} mm", "fittings": {"elbow": 4}}
        pipes = [pipe | (friction or {"material": "steel"})]
        duty = {
            "liquid": liquid,
            "flow": f"{flow:.8f} m3/h",
            "discharge": {"level": "2 m", "pipes": pipes},
        }
        conditions = work_out(load_duty(duty), library, 1)
        return {"head": conditions.head, "power": conditions.head * conditions.weight}

    return of


def usual_celsius(entry):
    return entry.temperature.value - 273.15 if entry.temperature else 20.0


def none_of(sweeps):
    assert not (found := [f"{name}: {steps}" for name, steps in sweeps if steps]), "\n".join(found)


def test_strength(entries, figures):
    none_of(
        (
            f"{name} at {celsius} degC",
            steps_in(
                lambda x, n=name, c=celsius: figures(n, c, strength=f"{x:.6f} %"), 0.01, 100, name
            ),
        )
        for name, entry in entries.items()
        if dissolves(entry)
        for celsius in (-25, 20, 85)
    )


def test_temperature(entries, figures):
    def span(entry):
        cold = "cryogenic" in entry.traits
        return (-270, 30) if cold else (usual_celsius(entry) - 80, usual_celsius(entry) + 180)

    none_of(
        (name, steps_in(lambda x, n=name: figures(n, x), *span(entry), name))
        for name, entry in entries.items()
    )


def test_temperature_of_solutions_at_any_strength(entries, figures):
    strengths = {name: f"{random.Random(name).uniform(1, 99.9):.1f} %" for name in entries}
    none_of(
        (
            f"{name} of {strengths[name]}",
            steps_in(lambda x, n=name: figures(n, x, strength=strengths[n]), -50, 160, name),
        )
        for name, entry in entries.items()
        if dissolves(entry)
    )


def test_share_of_solids(entries, head):
    names = [name for name, entry in entries.items() if entry.solids] + ["water", "sandy water"]
    none_of(
        (
            f"{name} at {flow} m3/h",
            steps_in(
                lambda x, n=name, q=flow: head(
                    {"name": n, "solids": {"concentration": f"{x:.6f} %"}}, q
                ),
                0,
                20 if name in entries and entries[name].stock else 75,
                name,
            ),
        )
        for name in names
        for flow in [random.Random(name).choice((30, 100, 250))]
    )


@pytest.mark.parametrize("flow", [40, 150, 400])
@pytest.mark.parametrize("stress", ["0 Pa", "0.3 Pa", "4 Pa"])
def test_grain_size(head, stress, flow):
    def at(exponent):
        solids = {"concentration": "45 %", "median_size": f"{10**exponent:.9f} mm"}
        liquid = {"name": "tailings", "yield_stress": stress, "viscosity": "3 cP", "solids": solids}
        return head(liquid, flow)

    assert not steps_in(at, -3, 1.5, flow)


@pytest.mark.parametrize("flow", [10, 150])
@pytest.mark.parametrize("name", ["water", "sand slurry", "sludge"])
def test_yield_stress(head, name, flow):
    def at(root):
        return head({"name": name, "yield_stress": f"{root**4:.12f} Pa", "viscosity": "5 cP"}, flow)

    assert not steps_in(at, 0, 2.5, name)


FRICTIONS = [{"material": "steel"}, {"hazen_williams": 140}, {"friction_factor": 0.02}]
MEDIA = ["water", "ISO VG 68", "sludge", "ketchup", "polymer", "paper stock", "sand slurry", "clay"]


@pytest.mark.parametrize("friction", FRICTIONS, ids=str)
def test_flow_by_every_method(head, friction):
    none_of(
        (name, steps_in(lambda x, n=name: head(n, 10**x, friction=friction), -1, 3, name))
        for name in MEDIA
    )


@pytest.mark.parametrize("friction", FRICTIONS, ids=str)
@pytest.mark.parametrize("flow", [5, 200])
def test_viscosity_in_a_pipe(head, friction, flow):
    def at(exponent):
        liquid = {"name": "water", "viscosity": f"{10**exponent:.8f} cSt"}
        return head(liquid, flow, bore=50 if flow < 10 else 150, friction=friction)

    assert not steps_in(at, -0.7, 4, flow)


@pytest.mark.parametrize(
    ("liquid_at", "low", "high"),
    [
        (lambda x: {"name": "diesel", "viscosity": f"{10**x:.8f} cSt"}, 0, 2.5),
        (
            lambda x: {
                "name": "sandy water",
                "solids": {"concentration": f"{x:.6f} %", "median_size": "2 mm"},
            },
            0,
            20,
        ),
        (
            lambda x: {"name": "sand slurry", "solids": {"median_size": f"{10**x:.8f} mm"}},
            -2.5,
            0.5,
        ),
    ],
    ids=["viscosity", "solids", "grain size"],
)
def test_a_small_pump_s_head_and_power(fit, parabola, liquid_at, low, high):
    header, *rows = (line.split(",") for line in parabola.splitlines())
    small = [[*row[:3], f"{float(row[3]) / 50:g}", *row[4:]] for row in rows]
    table = "\n".join(",".join(row) for row in (header, *small))

    def at(x):
        point = fit({"liquid": liquid_at(x), "flow": "0.8 m3/h", "head": "9 m"}, table).points[
            "rated"
        ]
        figures = {"head": point.head_m, "power": point.shaft_power_kw}
        assert np.isfinite(list(figures.values())).all()
        return figures

    assert not steps_in(at, low, high, 1, points=max(POINTS // 3, 4))
