"""The hand calculation must be the calculation that the selection made."""

import math
import re

import pytest

import selector
from selector.files import bundled
from selector.report.blocks import Table
from selector.report.pages import Pages
from selector.report.view import View

_BRANCH = {"length": "10 m", "diameter": "80 mm", "material": "steel", "k": 3, "per_pump": True}
DUTIES = {
    **{path.stem: path for path in sorted(bundled("examples").glob("*.yaml"))},
    "series": {
        "flow": "40 m3/h",
        "suction": {"level": "1 m", "loss": "0.1 bar", "pipes": [_BRANCH]},
        "discharge": {"level": "60 m", "pressure": "2 barg", "loss": "3 m", "pipes": [_BRANCH]},
        "pumps": {"duty": 2, "arrangement": "series"},
    },
    "drawdown": {
        "flow": "40 m3/h",
        "margins": {"flow": "10 %", "head": "5 %"},
        "suction": {"source": "well", "level": "-2 m", "specific_capacity": "20 m3/h/m"},
        "discharge": {"level": "30 m", "pipes": [_BRANCH]},
    },
    "in transition": {
        "flow": "9 m3/h",
        "liquid": {"viscosity": "16 cSt", "density": "900 kg/m3"},
        "discharge": {
            "level": "5 m",
            "pipes": [
                _BRANCH,
                {"length": "50 m", "diameter": "40 mm", "hazen_williams": 150},
                {"length": "50 m", "diameter": "40 mm", "friction_factor": 0.03},
            ],
        },
    },
    "boiling": {
        "flow": "9 m3/h",
        "liquid": {"name": "water", "temperature": "130 degC"},
        "head": "5 bar",
        "static_head": "20 m",
        "suction": {"level": "6 m", "dissolved_gas": "0.05 bar"},
    },
    "loop": {
        "liquid": {"name": "30 % ethylene glycol", "temperature": "10 degC"},
        "heat": {"load": "200 kW", "temperature_difference": "6 K"},
        "suction": {"pressure": "1.5 barg"},
        "discharge": {
            "closed_loop": True,
            "equipment": [{"name": "chiller", "loss": "0.5 bar"}, {"kv": 40, "per_pump": True}],
            "pipes": [_BRANCH | {"equivalent_length": "25 m"}],
        },
    },
    "bingham": {
        "flow": "20 m3/h",
        "liquid": {"yield_stress": "8 Pa", "viscosity": "30 cP", "density": "1030 kg/m3"},
        "suction": {"source": "pipe", "pressure": "-0.1 barg", "pipes": [_BRANCH]},
        "discharge": {
            "level": "-2 m",
            "destination": "pipe",
            "pressure": "1 barg",
            "pipes": [_BRANCH],
        },
    },
    "many pipes": {"flow": "20 m3/h", "discharge": {"level": "5 m", "pipes": [_BRANCH] * 12}},
    "given outright": {"flow": "9 m3/h", "head": "30 mca", "suction": {"npsh_available": "4 m"}},
    "dry weight": {
        "liquid": {"specific_gravity": 1.3},
        "dosing": {
            "dose": "20 ppm",
            "basis": "dry_weight",
            "concentration": "40 %",
            "water_flow": "500000 kg/h",
        },
        "differential_pressure": "4 bar",
    },
}


def by_hand(figures):
    """Work out the printed arithmetic, as a reviewer with a calculator would."""
    text = re.sub(r"√([\d.]+)", r"sqrt(\1)", figures)
    for sign, meaning in {"×": "*", "−": "-", "²": "**2", "^": "**", "π": "pi"}.items():
        text = text.replace(sign, meaning)
    return eval(text, {"sqrt": math.sqrt, "log": math.log10, "pi": math.pi})


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("name", [*DUTIES, "summit"])
def test_terms_add_up_and_their_printed_figures_give_them(name, units, summit):
    result = selector.recommend(selector.load_duty(DUTIES.get(name, summit)), units=units)
    sections = Pages(result, None, folds=False).sections(brief=True)
    blocks = next(each.blocks for each in sections if each.id == "hydraulics")
    tables = [each for each in blocks if isinstance(each, Table) and each.style == "working"]
    sums = [
        sum(row.cells[3].number for row in table.rows if row.style != "total")
        for table in tables
        if table.headings[0] == "Term"
    ]
    metres = 0.3048 if units == "us" else 1
    view = View(result)
    npsh = (
        view.npsh_immersed.number * metres if view.in_the_liquid else result.duty.npsh_available_m
    )
    known = [each for each in (result.duty.head_m, npsh) if each is not None]
    assert [total * metres for total in sums] == pytest.approx(known, rel=1e-6)
    for label, figures, _, value in (row.cells for table in tables for row in table.rows):
        if figures:
            # Four digits, and a bore to the power of 4.871, leave up to 0.3 %.
            expected = pytest.approx(abs(value.number), rel=3e-3, abs=1e-4)
            assert by_hand(figures) == expected, label
