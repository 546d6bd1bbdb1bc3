"""Figures against CoolProp, and against published tables where it has none."""

import pytest
from CoolProp.CoolProp import PropsSI

from selector import InputError


def figures(state):
    return state.density, state.viscosity * state.density, state.specific_heat


@pytest.mark.parametrize(
    ("name", "fluid", "celsius"),
    [
        ("water", "Water", 140),
        ("propane", "Propane", 20),
        ("butane", "n-Butane", 60),
        ("NH3", "Ammonia", -33),
        ("liquid nitrogen", "Nitrogen", -190),
        ("LOX", "Oxygen", -180),
        ("methane", "Methane", -160),
        ("liquid CO2", "CO2", -20),
        ("methanol", "Methanol", 40),
        ("ethanol", "Ethanol", 60),
        ("toluene", "Toluene", 90),
        ("heptane", "n-Heptane", 30),
        ("R134a", "R134a", 10),
    ],
)
def test_pure_liquids(name, fluid, celsius, liquid):
    state = liquid(name, celsius)
    expected = [PropsSI(key, "T", celsius + 273.15, "Q", 0, fluid) for key in "DVCP"]
    assert (state.density, state.vapor_pressure) == pytest.approx(expected[::3], rel=0.015)
    assert figures(state)[1:] == pytest.approx(expected[1:3], rel=0.1)


@pytest.mark.parametrize(
    ("name", "fluid", "percent", "celsius", "tolerance"),
    [
        ("ethylene glycol", "MEG", 50, 7, 0.01),
        ("ethylene glycol", "MEG", 25, 85, 0.01),
        ("propylene glycol", "MPG", 40, -10, 0.01),
        ("ethanol", "MEA", 30, 0, 0.01),
        ("methanol", "MMA", 45, -20, 0.01),
        ("CaCl2", "MCA", 25, 30, 0.1),
        ("CaCl2", "MCA", 25, -10, 0.15),
        ("NaCl", "MNA", 20, 10, 0.1),
        ("MgCl2", "MMG", 15, 20, 0.1),
        ("potassium formate", "MKF", 30, 20, 0.1),
        ("potassium carbonate", "MKC", 30, 25, 0.1),
        ("glycerol", "MGL", 50, 20, 0.1),
    ],
)
def test_solutions(name, fluid, percent, celsius, tolerance, liquid):
    state = liquid(name, celsius, strength=f"{percent} %")
    mixture = f"INCOMP::{fluid}[{percent / 100}]"
    expected = [PropsSI(key, "T", celsius + 273.15, "P", 1e6, mixture) for key in "DVC"]
    assert state.density == pytest.approx(expected[0], rel=0.01)
    assert figures(state)[1] == pytest.approx(expected[1], rel=tolerance)
    if "specific_heat" not in state.assumed:
        assert state.specific_heat == pytest.approx(expected[2], rel=0.03)


@pytest.mark.parametrize(
    ("name", "fluid"),
    [("MEG", "MEG"), ("MPG", "MPG"), ("CaCl2", "MCA"), ("NaCl", "MNA"), ("MgCl2", "MMG")],
)
def test_a_solution_is_refused_below_its_freezing_point(name, fluid, liquid):
    freezes = PropsSI("T_freeze", "T", 293, "P", 1e5, f"INCOMP::{fluid}[0.2]") - 273.15
    assert liquid(f"{name} 20 %", round(freezes + 1.5)).density > 1000
    with pytest.raises(InputError, match=r"liquid\.temperature.*freezes"):
        liquid(f"{name} 20 %", round(freezes - 1.5))


def test_seawater_and_the_stiffness_of_water(liquid):
    expected = [PropsSI(key, "T", 333.15, "P", 1e5, "INCOMP::MITSW[0.035]") for key in "DVC"]
    assert figures(liquid("seawater", 60)) == pytest.approx(expected, rel=0.03)
    density, sound = (PropsSI(key, "T", 293.15, "P", 1e5, "Water") for key in "DA")
    assert liquid("water").bulk_modulus == pytest.approx(density * sound**2, rel=1e-3)


@pytest.mark.parametrize(("name", "fluid"), [("Dowtherm A", "TVP1"), ("solar salt", "NaK")])
def test_heat_transfer_liquids(name, fluid, liquid):
    expected = [PropsSI(key, "T", 623.15, "P", 2e6, f"INCOMP::{fluid}") for key in "DV"]
    assert figures(liquid(name, 350))[:2] == pytest.approx(expected, rel=0.08)


def test_a_model_is_not_trusted_beyond_its_range(liquid):
    assert not liquid("MEG 40 %", 90).assumed & {"density", "viscosity"}
    assert {"density", "viscosity"} <= liquid("MEG 40 %", 120).assumed
    assert "viscosity" in liquid("CaCl2 25 %", -10).assumed
    assert "viscosity" in liquid("methanol", 120).assumed
    # Laliberté's fits end at 31 % and 78 %; these acids are about 2 cP and 1836 kg/m3.
    assert figures(liquid("HNO3 65 %"))[1] == pytest.approx(2e-3, rel=0.1)
    assert liquid("H2SO4 98 %").density == pytest.approx(1836, abs=6)


def test_glycol_just_past_the_end_of_its_fit_goes_on_from_it(liquid):
    at_end = PropsSI("V", "T", 243.15, "P", 1e5, "INCOMP::MPG[0.6]")
    state = liquid("propylene glycol", -30, strength="60 % by volume")  # 60.9 % by mass
    assert at_end < figures(state)[1] < 1.15 * at_end and "viscosity" in state.assumed


def test_crude_by_its_gravity(liquid):
    # By hand, at 180 °F: log log (cP + 1) = 1.8653 - 0.025086 x 35 - 0.5644 log 180.
    crude = liquid("crude oil 35 API", 82.222)
    assert figures(crude)[1] == pytest.approx(2.297e-3, rel=1e-3)
    assert liquid("35 API crude", 15.556).density == pytest.approx(849.0, abs=0.1)
    assert "viscosity" in crude.assumed


def test_solids_add_to_their_carrier(liquid):
    # By hand: 1 / (0.35 / 2200 + 0.65 / 1200).
    solids = {"concentration": "35 %", "specific_gravity": 2.2}
    slurry = liquid("brine", carrier_density="1200 kg/m3", solids=solids)
    assert (slurry.density, slurry.carrier_density) == pytest.approx((1427, 1200), abs=1)
    assert liquid("sand slurry", density="1330 kg/m3").solids == pytest.approx(0.4, abs=0.002)
    assert "density" in liquid("water", solids={"concentration": "30 %"}).assumed
