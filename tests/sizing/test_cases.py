"""One pump for every operating case. The pump's curve is H = 40 - Q^2 / 1000."""

import numpy as np
import pytest

import selector
from selector import InputError, load_duty, recommend
from selector.duty.lists import read_pump_list
from selector.selection.pipeline import work_of

DUTY = {"flow": "100 m3/h", "head": "28 m", "suction": {"level": "0 m"}}
# Two impellers that follow the affinity laws: H = 40 (D / 200)^2 - Q^2 / 1000.
TRIMMED = "model,type,speed [rpm],impeller [mm],flow [m3/h],head [m],efficiency [%],npshr [m]\n"
TRIMMED += "".join(
    f"T,end_suction,2900,{200 * scale:g},{flow * scale:g},{(40 - flow**2 / 1000) * scale**2:g},"
    f"{0.8 * flow * (2 - flow / 100):g},2\n"
    for scale in (0.8, 1)
    for flow in range(0, 141, 10)
)


def with_case(duty=DUTY, **changes):
    return duty | {"cases": [{"name": "other", **changes}]}


def test_each_check_names_the_case_that_decided(fit):
    assert fit(DUTY).verdict == "accepted"
    pump = fit(with_case(liquid={"temperature": "90 degC"}))
    check = pump.checks["npsh.margin"]
    assert (pump.verdict, check.status, check.case) == ("rejected", "fail", "other")
    assert check.value == pytest.approx((101_325 - 70_182) / 965.3 / 9.80665, abs=0.01)
    assert "other" in check.message
    assert pump.checks["head.reach"].case is None


def test_a_case_that_asks_more_head_raises_the_trim_for_all(fit):
    duty = DUTY | {"head": "20 m"}
    alone, both = fit(duty, TRIMMED), fit(with_case(duty, head="26 m"), TRIMMED)
    assert alone.impeller_mm == pytest.approx(200 * (30 / 40) ** 0.5, rel=1e-3)
    assert both.impeller_mm == pytest.approx(200 * (36 / 40) ** 0.5, rel=1e-3)
    assert both.points["rated"].head_m == pytest.approx(26, rel=1e-3)
    assert (both.impeller_case, both.case_points[0].case) == ("other", "other")


def test_the_dense_case_sets_the_motor(fit):
    dense = {"name": "water", "specific_gravity": 1.6}
    pump = fit(with_case(liquid=dense))
    assert pump.motor_kw == fit(DUTY | {"liquid": dense}).motor_kw > fit(DUTY).motor_kw
    assert pump.motor_case == "other"


def test_a_displacement_pump_needs_the_highest_torque_at_the_highest_speed(fit):
    table = "model,type,max_flow [m3/h],max_pressure [bar],efficiency [%]\nG,lobe,40,30,50\n"
    duty = {"flow": "36 m3/h", "differential_pressure": "2 bar"}
    both = fit(with_case(duty, flow="9 m3/h", differential_pressure="10 bar"), table)
    assert both.motor_kw == fit(duty | {"differential_pressure": "10 bar"}, table).motor_kw


def test_stated_losses_and_npsh_follow_the_case():
    suction = {"npsh_available": "8 m", "loss": "1 m"}
    duty = DUTY | {"static_head": "18 m", "suction": suction}
    (case,) = recommend(load_duty(with_case(duty, flow="150 m3/h"))).cases
    assert (case.head_m, case.npsh_available_m) == pytest.approx((18 + 22.5, 8 - 1.25))


@pytest.mark.parametrize(
    "changes", [{"suction": {"level": "-3 m"}}, {"liquid": {"viscosity": "9 cP"}}]
)
def test_a_given_head_that_cannot_follow_the_case_is_a_warning(changes):
    warnings = recommend(load_duty(with_case(**changes))).warnings
    assert any(each.startswith("Case 'other'") and "its own" in each for each in warnings)


def test_figures_for_another_temperature_do_not_pass(fit, run_selection):
    liquid = {"name": "water", "temperature": "20 degC", "vapor_pressure": "2.34 kPa"}
    duty = with_case(DUTY | {"liquid": liquid}, liquid={"temperature": "50 degC"})
    (case,) = run_selection(duty).cases
    assert case.liquid.vapor_pressure_kpa == pytest.approx(12.35, rel=0.01)  # steam tables
    assert fit(duty).verdict == "conditional"


def test_another_liquid_does_not_inherit_the_duty_liquids_figures():
    oil = {"name": "oil", "density": "880 kg/m3", "viscosity": "90 cP"}
    (case,) = recommend(load_duty(with_case(DUTY | {"liquid": oil}, liquid="water"))).cases
    assert case.liquid.viscosity_cp == pytest.approx(1.0, abs=0.01)


def test_types_must_suit_every_case():
    result = recommend(load_duty(with_case(liquid={"temperature": "170 degC"})))
    assert {each.id: each.verdict for each in result.types}["peristaltic_hose"] == "rejected"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"liquid": {"temprature": "5 degC"}}, r"cases\.0 \(other\).*temperature"),
        ({"flow": "5 m"}, r"cases\.0 \(other\).*flow"),
        ({"pumps": {"elevation": "1 m"}}, "only the pumps' duty and stroke"),
        ({"site": {"frequency": "60 Hz"}}, "cases.0.site"),
    ],
)
def test_a_bad_case_is_refused_when_the_duty_is_read(changes, cause):
    with pytest.raises(InputError, match=cause):
        load_duty(with_case(**changes))


def test_a_row_of_a_pump_list_holds_a_case_and_a_summit():
    pipe = "discharge.pipes.0"
    table = (
        f"flow [m3/h],discharge.level [m],{pipe}.length [m],{pipe}.size,{pipe}.sdr,{pipe}.material,"
        f"{pipe}.end_elevation [m],cases.0.name,cases.0.liquid.temperature [degC]\n"
        "30,5,100,110 mm,17,PE100,12,winter,4\n"
    )
    (row,) = read_pump_list((table.encode(), "list.csv"), {}).rows
    result = recommend(row.duty)
    assert (result.system.governed_by, result.cases[0].temperature_c) == ("summit", 4)


LOW_MAIN = {
    "flow": "100 m3/h",
    "suction": {"level": "0 m"},
    "discharge": {"level": "12 to 24 m", "loss": "2 m"},
}


@pytest.mark.parametrize(
    "harsher",
    [{"discharge": {"level": "34 m"}}, {"suction": {"level": "5 m"}}],
    ids=["flood at the outlet", "flood at the source"],
)
def test_a_flood_does_not_cure_a_run_out(fit, parabola, harsher):
    """At 140 m3/h the pump still makes 20.4 m, and the low curve asks 15.9 m."""
    duty = LOW_MAIN | {"discharge": {"level": "12 to 28 m", "loss": "2 m"}}
    assert "runout.on_curve" in fit(duty).having("fail")
    assert "runout.on_curve" in fit(duty | {"cases": [{"name": "flood"} | harsher]}).having("fail")


def test_a_hand_valve_cannot_be_set_anew_for_each_case(fit):
    duty = LOW_MAIN | {"discharge": {"level": "28 m", "loss": "2 m"}}
    case = {"name": "empty tank", "discharge": {"level": "12 m"}}
    assert fit(duty).verdict == "accepted"
    assert fit(duty | {"cases": [case]}).checks["runout.on_curve"].status == "fail"


def test_sentences_about_the_impeller_name_the_case_that_set_it():
    duty = {"flow": "100 m3/h", "head": "20 m", "cases": [{"name": "fouled", "head": "30 m"}]}
    pumps = selector.select(selector.load_duty(duty)).candidates
    set_by_case = [pump for pump in pumps[:40] if pump.impeller_case]
    about = ("impeller.trim", "head.throttled")
    said = [c.message for pump in set_by_case for c in pump.checks if c.rule in about]
    assert len(said) > 5
    assert all("'fouled'" in message for message in said)


@pytest.mark.parametrize("seed", range(6))
def test_a_further_case_never_improves_a_verdict(seed):
    random = np.random.default_rng(seed)
    level = random.uniform(10, 50)
    duty = {
        "service": "api_610" if seed == 5 else None,
        "flow": f"{random.uniform(20, 300):.0f} m3/h",
        "suction": {"level": f"{random.uniform(-4, 2):.1f} m"},
        "discharge": {"level": f"{level * 0.6:.1f} to {level:.1f} m", "loss": f"{level / 8:.1f} m"},
        "pumps": {
            "control": ["fixed", "throttled", "variable_speed"][seed % 3],
            "duty": 1 + seed % 2,
        },
    }
    cases = [
        {"name": name, "discharge": {"level": f"{level * random.uniform(1.1, 1.7):.1f} m"}}
        for name in "ab"
    ]
    verdicts = [
        work_of(
            selector.select(selector.load_duty(duty | {"cases": cases[:count]}))
        ).candidates.screening.verdict
        for count in range(3)
    ]
    assert (verdicts[0] < 2).any()
    assert (np.diff(verdicts, axis=0) >= 0).all()
