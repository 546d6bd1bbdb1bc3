"""The pressure of a saturated vessel gives no NPSH. The expected heads are hand calculations."""

import pytest

from selector import load_duty, recommend
from selector.duty.lists import read_pump_list

LPG = {"name": "LPG", "temperature": "45 degC", "specific_gravity": 0.52, "viscosity": "0.12 cP"}


def result(liquid, suction, **keys):
    duty = {"flow": "50 m3/h", "liquid": liquid, "suction": {"level": "2 m", **suction}}
    return recommend(load_duty(duty | ({} if "discharge" in keys else {"head": "80 m"}) | keys))


def at(name, celsius):
    return {"name": name, "temperature": f"{celsius} degC"}


def warns(found, words):
    return any(words in warning for warning in found.warnings)


@pytest.mark.parametrize(
    ("liquid", "suction", "keys"),
    [
        (at("deaerated water", 105), {"pressure": "0.5 barg"}, {}),
        (at("water", 108), {"pressure": "0.2 barg"}, {}),  # the mismatch is the other way
        (at("water", 85), {"pressure": "1 barg"}, {"service": "boiler_feed"}),
        (at("water", 35), {"pressure": "0.1 bara", "source": "tank"}, {}),
        (at("hotwell condensate", 40), {}, {}),
        (at("hexane", 80), {"pressure": "2.5 barg"}, {}),
        (at("toluene reflux", 60), {"pressure": "0.3 barg"}, {}),
        (at("toluene", 60), {"pressure": "0.3 barg"}, {"name": "Reflux pump"}),
        (at("propane", 20), {"pressure": "150 psig"}, {}),
        (at("ammonia", -38), {}, {}),
        (at("nitrogen", -196), {"pressure": "3 barg"}, {}),
        (at("water", 110), {"pressure": "4 barg", "source": "tank"}, {}),
        (at("boiler feed water", 105), {"pressure": "6 barg"}, {}),
        (at("water", 98), {"pressure": "0.05 barg"}, {"service": "boiler_feed"}),
        (at("toluene", 105), {}, {"name": "Reflux pump"}),
    ],
)
def test_a_saturated_vessel_gives_only_its_level(liquid, suction, keys):
    found = result(liquid, suction, **keys)
    assert found.duty.npsh_available_m == pytest.approx(2)
    assert warns(found, "saturated")
    assert sum(term.head_m for term in found.system.npsh_terms) == pytest.approx(2)


@pytest.mark.parametrize(
    ("liquid", "suction", "keys", "over_level"),
    [
        # (absolute pressure less vapour pressure) over density and g, from the steam tables.
        (at("water", 105), {"pressure": "0.5 barg", "subcooled": True}, {}, 30.4 / 9.363),
        (at("water", 105), {"pressure": "0.5 barg", "source": "pipe"}, {}, 30.4 / 9.363),
        (at("water", 105), {"pressure": "0.5 barg"}, {"service": "hvac"}, 30.4 / 9.363),
        (at("water", 20), {"pressure": "2 barg", "source": "tank"}, {}, 299.0 / 9.789),
        (at("water", 105), {"pressure": "20 barg", "source": "tank"}, {}, 1980.4 / 9.363),
        (at("water", 20), {"pressure": "0.4 bara"}, {}, 37.66 / 9.789),
        (at("steam condensate", 80), {"pressure": "vented"}, {}, 53.91 / 9.530),
        (at("boiler feed water", 90), {}, {}, 31.14 / 9.466),
        (at("condenser water", 35), {}, {}, 95.70 / 9.748),
        (at("water", 130), {"pressure": "0.2 barg"}, {}, -148.96 / 9.167),
    ],
)
def test_any_other_source_counts_its_pressure(liquid, suction, keys, over_level):
    found = result(liquid, suction, **keys)
    assert found.duty.npsh_available_m == pytest.approx(2 + over_level, abs=0.03)
    assert not warns(found, "saturated")


@pytest.mark.parametrize(
    ("vapor", "vessel"),
    [
        ("11.5 bar", "11.5 bar"),
        ("1150 kPa", "11.5 bar"),
        ("165 psi", "165 psig"),
        ("11.5 bara", "11.5 bar"),
        ("11.5 barg", "11.5 bar"),
    ],
)
def test_one_figure_for_both_pressures_is_one_state(vapor, vessel):
    found = result(LPG | {"vapor_pressure": vapor}, {"pressure": vessel})
    assert found.duty.npsh_available_m == pytest.approx(2) and warns(found, "One figure")


@pytest.mark.parametrize(("outlet", "rise_kpa"), [("5 bara", 490), ("5 bar", 490)])
def test_one_state_leaves_the_head_whole(outlet, rise_kpa):
    water = at("water", 45) | {"vapor_pressure": "0.1 bar"}
    found = result(water, {"pressure": "0.1 bar"}, discharge={"level": "2 m", "pressure": outlet})
    assert found.duty.head_m == pytest.approx(rise_kpa / 9.711, rel=1e-3)


def test_a_stated_vapour_pressure_keeps_its_credit_with_a_warning():
    found = result(LPG | {"vapor_pressure": "11.5 bara"}, {"pressure": "12 bara"})
    assert found.duty.npsh_available_m == pytest.approx(2 + 50 / 5.099, abs=0.03)
    assert warns(found, "usually saturated")


def test_a_pressure_with_no_level_may_be_the_inlet_s_and_only_warns():
    found = result(at("water", 105), {"pressure": "0.5 barg", "level": None})
    assert found.duty.npsh_available_m == pytest.approx(30.4 / 9.363, abs=0.03)
    assert warns(found, "usually saturated")


@pytest.mark.parametrize(
    ("liquid", "pressure", "over_level"),
    [
        # From the steam tables, as above.
        (at("water", 110), "4 barg", 357.9 / 9.326),
        (at("district heating water", 180), "14 barg", 498.5 / 8.699),
        (at("steam condensate", 40), "3 barg", 393.9 / 9.730),
    ],
)
def test_water_held_well_above_boiling_is_taken_to_be_piped(liquid, pressure, over_level):
    found = result(liquid, {"pressure": pressure})
    assert found.duty.npsh_available_m == pytest.approx(2 + over_level, abs=0.05)
    assert warns(found, "pressurised circuit")


def test_a_saturated_vessel_without_a_level_has_no_known_npsh():
    found = result(at("propane", 20), {"pressure": "10 barg", "level": None})
    assert found.duty.npsh_available_m is None and warns(found, "saturated")


def test_subcooled_does_not_make_a_guessed_vapour_pressure_known():
    for name in ("propane", "nitrogen", "boiler feed water"):
        found = result(name, {"pressure": "12 barg", "subcooled": True})
        assert "vapor_pressure" in found.liquid.assumed


def test_a_pump_list_can_say_subcooled(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("tag,flow [m3/h],head [m],Subcooled\nA,5,20,yes\nB,5,20,\n")
    assert [row.duty.suction.subcooled for row in read_pump_list(path, {}).rows] == [True, False]


@pytest.mark.parametrize(
    ("head", "suction", "warned"),
    [
        ("8 bara", {}, True),
        ("120 psia", {}, True),
        ("8 barg", {"pressure": "3 barg"}, True),
        ("8 barg", {}, False),
        ("120 psid", {"pressure": "3 barg"}, False),
    ],
)
def test_a_head_that_is_marked_as_one_place_s_pressure(head, suction, warned):
    assert warns(result("water", suction, head=head), "is a difference") == warned


def test_a_standard_volume_grows_with_temperature():
    # Water is 999.0 kg/m3 at 15.6 degC, and 965.3 at 90.
    found = result(at("water", 90), {}, flow="2400 Sm3/d")
    assert found.duty.flow_m3h == pytest.approx(100 * 999.0 / 965.3, rel=1e-3)
