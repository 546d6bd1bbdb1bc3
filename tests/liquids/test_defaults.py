"""No default of the liquid gives a plausible wrong number, or an accepted pump, in silence."""

import pytest

from selector import InputError, load_catalog, load_duty, select

CURVE = """model,type,speed [rpm],flow [m3/h],head [m],efficiency [%],npshr [m],materials,max_temperature [degC]
A,end_suction,2950,0,52,0,,{},120
A,end_suction,2950,50,49,58,2,,
A,end_suction,2950,100,42,73,3,,
A,end_suction,2950,130,34,68,4.5,,
"""  # noqa: E501
OWN = {"density": "1000 kg/m3", "viscosity": "1 cP", "vapor_pressure": "3 kPa"}
HARMLESS = {"hazardous": False, "flammable": False, "corrosive": False}


@pytest.fixture
def open_rules(tmp_path):
    """The rules that keep a fit pump from being accepted on a liquid."""

    def judge(liquid, materials=""):
        (tmp_path / "pumps.csv").write_text(CURVE.format(materials))
        suction = {"source": "tank", "level": "8 m"}
        duty = load_duty({"liquid": liquid, "flow": "100 m3/h", "head": "40 m", "suction": suction})
        pump = select(duty, load_catalog(tmp_path / "pumps.csv")).candidates[0]
        rules = {check.rule for check in pump.checks if check.status in ("unknown", "fail")}
        assert rules or pump.verdict == "accepted"
        return rules

    return judge


@pytest.mark.parametrize(
    "name", ["water", "raw river water", "condenser water", "treated effluent", "30 % MEG"]
)
def test_ordinary_liquids_are_accepted(name, open_rules):
    assert open_rules(name) == set()


def test_water_that_carries_pieces_waits_for_their_size(open_rules):
    assert open_rules("water with pellets") == {"liquid.piece_size"}
    assert "liquid.piece_size" not in open_rules("water with 4 mm pellets")


def test_an_unknown_liquid_waits_for_its_hazards(open_rules):
    liquid = {"name": "product 7", **OWN}
    assert open_rules(liquid) == open_rules(liquid | {"hazardous": False}) == {"liquid.hazards"}
    assert open_rules(liquid | HARMLESS) == set()
    assert open_rules(OWN) == open_rules("frobnicated water") == {"liquid.hazards"}
    assert open_rules({"name": "condensate", **OWN, "density": "700 kg/m3"}) >= {"liquid.hazards"}


@pytest.mark.parametrize(
    ("liquid", "materials", "stands"),
    [
        ("HNO3 60 %", "", False),
        ("HNO3 60 %", "titanium", False),
        ("HNO3 60 %", "PTFE-lined iron", True),
        ("NaOH 10 %", "316 SS/EPDM", True),
        ({"name": "NaOH 10 %", "temperature": "60 degC"}, "316 SS/EPDM", False),
        ("acrylonitrile", "cast iron", False),
        ("toluene", "316 SS", True),
        ({"name": "water", "corrosive": True}, "316 SS", False),
        ({"name": "sour diesel", **OWN}, "cast iron", False),
    ],
)
def test_materials_must_be_known_to_stand_a_chemical(liquid, materials, stands, open_rules):
    assert ("materials.attacked" not in open_rules(liquid, materials)) == stands


@pytest.mark.parametrize(
    ("name", "pressure", "celsius"),
    # Boiling points from CoolProp.
    [
        ("propane", "10 bara", 26.9),
        ("LIN", "3 bara", -185.2),
        ("boiler feed water", "2 bara", 120.2),
    ],
)
def test_a_boiling_liquid_is_saturated_in_its_vessel(name, pressure, celsius, liquid):
    state = liquid(name, duty={"suction": {"source": "tank", "pressure": pressure}})
    assert state.temperature - 273.15 == pytest.approx(celsius, abs=0.3)
    assert state.vapor_pressure == pytest.approx(float(pressure.split()[0]) * 1e5, rel=1e-6)


def test_other_temperatures_that_are_left_out(liquid):
    vessel = {"suction": {"source": "tank", "pressure": "5 barg"}}
    assert liquid("liquid oxygen").temperature == pytest.approx(90.2, abs=0.2)
    assert liquid("water", duty=vessel).temperature == pytest.approx(293.15)
    assert liquid("LPG", 20, duty=vessel).vapor_pressure == pytest.approx(601325)
    for name in ("hot water", "hot diesel", "molten sulfur"):
        assert "vapor_pressure" in liquid(name).assumed
    assert "vapor_pressure" in liquid("pentane", duty=vessel).assumed
    assert "viscosity" in liquid("chilled MEG 30 %").assumed
    with pytest.raises(InputError, match=r"liquid\.temperature.*no boiling point"):
        liquid("propane", duty={"suction": {"pressure": "60 barg"}})
    with pytest.raises(InputError, match="is no liquid above"):
        liquid("nitrogen", 20)


def test_the_duty_s_strength_wins_over_the_name_s(liquid):
    reading = liquid("MEG 20 %", strength="50 % by volume").reading
    assert reading.strength == pytest.approx(0.527, abs=1e-3) and "20 %" in reading.sentence


def test_an_oil_above_its_flash_point_is_flammable(liquid):
    assert "flammable" in liquid("thermal oil", 300).traits - liquid("thermal oil", 90).traits


def test_a_stated_flow_law(liquid):
    sludge = liquid("sludge", viscosity="30 cP", yield_stress="8 Pa")
    assert (sludge.law.yield_stress, sludge.law.consistency) == pytest.approx((8, 0.03))
    assert sludge.viscosity * sludge.density == pytest.approx(8 / 50 + 0.03)
    puree = liquid("puree", consistency="12 Pa.s^n", flow_index=0.4)
    assert puree.viscosity * puree.density == pytest.approx(12 * 50**-0.6)
    newtonian = liquid("sludge", viscosity="30 cP", yield_stress="0 Pa")
    assert newtonian.law is None
    assert "flow_law" not in sludge.assumed | puree.assumed | newtonian.assumed


def test_one_viscosity_does_not_settle_a_sludge(liquid, open_rules):
    solids = {"concentration": "6 %"}
    thin, thick = (liquid("sludge", viscosity=f"{cp} cP", solids=solids) for cp in (60, 1500))
    assert thin.law.yield_stress == thick.law.yield_stress > 5
    assert (thin.law.consistency, thick.law.viscosity_at(50)) == pytest.approx((0.06, 1.5))
    assert "liquid.flow_law" in open_rules({"name": "ketchup", **OWN})
    assert liquid("4 % kraft pulp").stock and not liquid("0.5 % kraft pulp").stock


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"strength": 30}, "not a strength"),
        ({"strength": "130 %"}, "not a strength"),
        ({"flow_index": 0.4}, "go together"),
        ({"consistency": "2 Pa.s^n", "flow_index": 0.4, "viscosity": "9 cP"}, "only one"),
    ],
)
def test_bad_keys_are_refused(keys, cause, liquid):
    with pytest.raises(InputError, match=cause):
        liquid("caustic", **keys)
