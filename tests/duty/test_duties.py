import pytest

from selector import InputError, load_duty, load_rules, recommend
from selector.duty.conditions import work_out
from selector.duty.lists import read_pump_list
from selector.duty.loading import changed, duty_data
from selector.files import bundled

BASE = {"flow": "36 m3/h", "head": "20 m"}
EXAMPLES = sorted(bundled("examples").glob("*.yaml"))


def conditions(**keys):
    return work_out(load_duty(BASE | keys), load_rules().library, 1)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"flow": 100}, "duty: flow: 100 has no unit"),
        ({"head": "20 kg"}, "head: 'kg' is not a unit of head"),
        ({"head": None}, "head: is required"),
        ({"differential_pressure": "2 bar"}, "cannot be given together with head"),
        ({"liquid": {"density": "1.02 kg/m3"}}, "liquid.density: .*check the figure"),
        ({"liquid": {"viscosty": "9 cP"}}, "did you mean 'viscosity'"),
        ({"liquid": {"name": "water", "temperature": "-10 degC"}}, "not a liquid at -10 degC"),
        ({"flow": {"minimum": "9 L/s", "peak": "10 m3/h"}}, r"minimum \(9 L/s\) is above peak"),
        ({"static_head": "25 m"}, "static_head: is above the head"),
        ({"service": "sewge"}, "service: 'sewge' is unknown"),
        ({"pumps": {"types": ["axial"]}}, "did you mean 'axial_flow'"),
        ({"pumps": {"duty": 0}}, "pumps.duty: should be greater"),
        ({"waive": [{"rule": "npsh.margin"}]}, "waive.0.reason: is required"),
        ({"suction": {"pressure": "-2 bar"}}, "below a perfect vacuum"),
        ({"suction": {"pipes": [{"length": "1 m", "diameter": "50 mm"}]}}, "needs one of hazen"),
        (
            {"suction": {"pipes": [{"length": "1 m", "size": "7 in", "material": "pvc"}]}},
            "not a nominal",
        ),
        ({"head": None, "discharge": {"level": "-5 m"}}, "needs no pump"),
    ],
)
def test_bad_input_names_place_and_cause(keys, message):
    with pytest.raises(InputError, match=message):
        recommend(load_duty(BASE | keys))


def test_all_problems_come_at_once_with_their_lines(tmp_path):
    path = tmp_path / "duty.yaml"
    path.write_text("name: x\nflow: 100\nliquid:\n  density: 0 kg/m3\nsuction:\n  level: 3")
    with pytest.raises(InputError) as caught:
        load_duty(path)
    places = {problem.place for problem in caught.value.problems}
    assert places == {"line 2, flow", "line 4, liquid.density", "line 6, suction.level", "head"}


def test_a_decimal_comma_inside_braces_is_not_read_as_a_whole_number(tmp_path):
    path = tmp_path / "duty.yaml"
    path.write_text("flow: 5 L/s\nhead: 9 m\nliquid: {specific_gravity: 1,85}")
    with pytest.raises(InputError, match=r"line 3.*a comma inside braces"):
        load_duty(path)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_duty_saves_back_unchanged(path):
    duty = load_duty(path)
    assert load_duty(duty_data(duty)).model_dump() == duty.model_dump()


def test_a_change_opens_up_a_single_figure():
    duty = changed(load_duty(BASE | {"suction": {"level": "1 m"}}), {"suction.level.high": "3 m"})
    assert duty_data(duty)["suction"] == {"level": {"low": "1 m", "high": "3 m"}}


@pytest.mark.parametrize(
    ("basis", "litres_an_hour"), [("volume", 30), ("liquid_weight", 20), ("dry_weight", 50)]
)
def test_dosing_by_all_three_bases(basis, litres_an_hour):
    # 30 ppm of 1000 m3/h, over a specific gravity of 1.5, over a concentration of 40 %.
    dosing = {"dose": "30 ppm", "basis": basis, "water_flow": "1000 m3/h", "concentration": "40 %"}
    found = conditions(flow=None, dosing=dosing, liquid={"specific_gravity": 1.5})
    assert found.flows["peak"] * 3.6e6 == pytest.approx(litres_an_hour)


def test_mass_flow_and_water_columns_go_by_the_liquid():
    heavy = conditions(flow="7200 kg/h", head="30 mca", liquid={"specific_gravity": 2})
    assert (heavy.flows["peak"], heavy.head) == pytest.approx((1e-3, 15))
    assert conditions(head="30 mca").head == pytest.approx(30)


def test_gauge_and_absolute_pressures_at_altitude():
    # The standard atmosphere has 79.50 kPa at 2000 m; water at 20 °C has 2.339 kPa and 998.2 kg/m3.
    site = {"altitude": "2000 m"}
    open_tank = conditions(site=site, suction={"level": "-2 m"})
    assert open_tank.npsh_available == pytest.approx((79500 - 2339) / 9789 - 2, abs=0.005)
    closed = conditions(site=site, suction={"level": "1 m", "pressure": "0.5 bar abs"})
    assert closed.npsh_available == pytest.approx((50000 - 2339) / 9789 + 1, abs=0.005)


@pytest.mark.parametrize(
    ("celsius", "density", "centipoise", "kilopascals"),
    [(20, 998.16, 1.0016, 2.3393), (100, 958.35, 0.2816, 101.42), (200, 864.66, 0.1346, 1554.9)],
)
def test_water_agrees_with_the_steam_tables(celsius, density, centipoise, kilopascals):
    liquid = conditions(liquid={"name": "Water", "temperature": f"{celsius} degC"}).liquid
    found = liquid.density, liquid.viscosity * liquid.density * 1e3, liquid.vapor_pressure / 1e3
    assert found == pytest.approx((density, centipoise, kilopascals), rel=3e-3)


@pytest.mark.parametrize(
    ("name", "density", "bar"), [("propane", 500.1, 8.365), ("Cyclohexane", 778.6, 0.1034)]
)
def test_pure_compounds_agree_with_nist_at_20_degrees(name, density, bar):
    liquid = conditions(liquid=name).liquid
    assert (liquid.density, liquid.vapor_pressure / 1e5) == pytest.approx((density, bar), rel=0.01)


def test_oil_follows_astm_d341():
    # By hand, from 46 cSt at 40 °C and 6.5 cSt at 100 °C.
    assert conditions(liquid="ISO VG 46").liquid.viscosity == pytest.approx(139e-6, rel=0.01)


def test_given_figures_and_traits_win():
    liquid = conditions(liquid={"name": "diesel", "viscosity": "9 cSt", "flammable": False}).liquid
    assert (liquid.viscosity, liquid.density) == (pytest.approx(9e-6), pytest.approx(835))
    assert liquid.traits == {"hydrocarbon"}


def test_a_liquid_at_its_boiling_point_has_only_its_level():
    vessel = conditions(liquid="propane", suction={"level": "3 m", "loss": "0.5 m"})
    assert vessel.npsh_available == pytest.approx(2.5)
    open_pit = conditions(
        liquid={"temperature": "110 degC"}, suction={"level": "3 m", "source": "sump"}
    )
    assert open_pit.npsh_available < 0


def test_hazen_williams_never_flatters_a_viscous_liquid():
    pipe = {"length": "100 m", "diameter": "100 mm", "hazen_williams": 140}
    found = conditions(head=None, liquid={"viscosity": "1000 cSt"}, discharge={"pipes": [pipe]})
    assert found.head == pytest.approx(41.55, abs=0.01)  # Poiseuille: 32 nu L V / (g D^2)


def test_slurry_density_by_hand():
    liquid = {"name": "water", "abrasive": True, "solids": {"concentration": "40 %"}}
    assert conditions(liquid=liquid).liquid.density == pytest.approx(
        1 / (0.4 / 2650 + 0.6 / 998.16), rel=1e-4
    )


@pytest.mark.parametrize(
    ("suction", "warning"),
    [
        ({"pressure": "100 torr"}, "read as gauge"),
        ({"level": "-8 m", "npsh_available": "8 m"}, "more than the 2.11 m"),
    ],
)
def test_unlikely_figures_are_pointed_out(suction, warning):
    (found,) = recommend(load_duty(BASE | {"suction": suction})).warnings
    assert warning in found


def test_a_schedule_headed_mark_and_gpm():
    (row,) = read_pump_list((b"MARK,GPM,HEAD (FT)\nP-1,200,80", "schedule.csv"), {}).rows
    assert (row.tag, row.duty.flow.peak.text) == ("P-1", "200 GPM")
