"""Higher speeds, parallel starts, margins, wells and motors. The values are hand calculations."""

import pytest

import selector
from selector.duty.lists import read_pump_list
from selector.report.view import View

DUTY = {"flow": "100 m3/h", "head": "30 m", "suction": {"level": "2 m"}}
DRIVEN = DUTY | {"head": "47.6 m", "pumps": {"control": "variable_speed"}}  # 40 x 1.2^2 - 10
DROOPING = "model,type,flow [m3/h],head [m],efficiency [%],npshr [m]\n" + "".join(
    f"D,end_suction,{row},2\n" for row in ("0,38,0", "40,41,50", "100,40,80", "150,33,75")
)


def having(table, **columns):
    """The parabola with further columns."""
    head, first, *rest = table.splitlines()
    names = [f"{name} [{value.split()[1]}]" for name, value in columns.items()]
    figures = [value.split()[0] for value in columns.values()]
    return "\n".join([",".join([head, *names]), ",".join([first, *figures]), *rest])


def worked(duty):
    return selector.recommend(selector.load_duty(duty))


def test_a_faster_pump_takes_power_npsh_and_pressure_with_it(fit, parabola):
    pump = fit(DRIVEN, having(parabola, max_speed="3600 rpm", max_pressure="5 bar"))
    point = pump.points["rated"]
    assert point.speed_percent == pytest.approx(120, abs=0.01)
    assert point.npsh_required_m == pytest.approx(2 * 1.44 + 2, rel=1e-3)
    assert point.shaft_power_kw == pytest.approx(9.789 / 36 * 47.6 / 0.7778, rel=1e-3)
    assert pump.checks["pressure.casing"].value == pytest.approx((2 + 57.6) * 0.09789, rel=1e-3)
    assert pump.having("fail") == {"pressure.casing"}


def test_no_faster_than_the_maker_allows(fit, parabola):
    assert fit(DRIVEN, having(parabola, max_speed="3300 rpm")).having("fail") == {
        "head.reach_faster"
    }
    assert "head.reach" in fit(DRIVEN).having("fail")
    assert fit(DUTY, having(parabola, max_speed="900 rpm")).having("fail") == {"speed.greatest"}


def test_a_drive_is_offered_to_a_pump_that_may_run_faster(fit, parabola):
    pump = fit(DUTY | {"head": "36 m"}, having(parabola, max_speed="3600 rpm"))
    assert {"pumps.control": "variable_speed"} in [each.change for each in pump.remedies]


def test_the_fastest_case_sets_the_casing_pressure_of_all(fit, parabola):
    case = {"name": "boosted", "head": "30 m", "suction": {"pressure": "3 barg"}}
    table = having(parabola, max_speed="3600 rpm", max_pressure="8 bar")
    check = fit(DRIVEN | {"cases": [case]}, table).checks["pressure.casing"]
    assert (check.case, check.value) == ("boosted", pytest.approx(3 + 59.6 * 0.09789, rel=1e-3))


def test_a_lineup_may_run_faster_too(run_selection, parabola):
    """At 120 %, 57.6 - Q^2 / 1000 meets the flat 45 m at 112.2 m3/h."""
    lineup = [{"model": "P", "count": 2, "speed": "120 %"}]
    duty = DUTY | {"head": "45 m", "static_head": "45 m", "pumps": {"lineup": lineup}}
    table = having(parabola, max_speed="3600 rpm", max_pressure="5 bar", motor_power="15 kW")
    found = run_selection(duty, table).lineup
    assert found.firm_capacity_m3h == pytest.approx(112.2, abs=0.1)
    assert {c.rule for c in found.checks if c.status == "fail"} == {
        "pressure.casing",
        "lineup.motor",
    }
    with pytest.raises(selector.InputError, match=r"lineup\.0\.speed: is above the 100%"):
        run_selection(duty)


@pytest.mark.parametrize(("static", "status"), [("37 m", "fail"), ("30 m", "pass")])
def test_the_last_pump_opens_against_the_header(fit, static, status):
    """Two pumps hold 38.7 m over 37 m of static head, and 37.5 m over 30 m; shut-off is 38 m."""
    duty = DUTY | {"flow": "300 m3/h", "head": "40 m", "static_head": static, "pumps": {"duty": 3}}
    checks = fit(duty, DROOPING).checks
    assert (checks["curve.starts_against"].status, checks["curve.opens_against"].status) == (
        "pass",
        status,
    )


def test_without_a_system_curve_that_is_left_open(fit):
    pump = fit(DUTY | {"flow": "200 m3/h", "head": "40 m", "pumps": {"duty": 2}}, DROOPING)
    assert (pump.verdict, pump.checks["curve.opens_unseen"].status) == ("conditional", "caution")


@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ({"head": "30.25 m"}, "accepted"),
        ({"head": "30.35 m"}, "rejected"),
        ({"head": "30.25 m", "static_head": "20 m"}, "accepted"),
        ({"flow": "40 m3/h", "head": "38.7 m", "static_head": "38.7 m"}, "rejected"),  # 36 m3/h
    ],
)
def test_a_head_that_is_short_by_rounding(fit, keys, verdict):
    pump = fit(DUTY | keys)
    assert (pump.verdict, "head.rounded" in pump.having("caution")) == (
        verdict,
        verdict == "accepted",
    )


def test_a_margin_selects_for_more_and_the_pump_runs_on_the_real_system(fit):
    """The system asks 10 + 15 x (Q / 90)^2: 28.15 m at 99 m3/h, and 29.56 m with the margin."""
    duty = DUTY | {"flow": "90 m3/h", "head": "25 m", "static_head": "10 m"}
    duty |= {"margins": {"flow": "10 %", "head": "5 %"}}
    summary = worked(duty).duty
    assert (summary.flow_m3h, summary.head_m) == (99, pytest.approx(29.5575))
    assert fit(duty).points["high_head"].flow_m3h == pytest.approx(102.56, abs=0.02)
    slowed = fit(duty | {"pumps": {"control": "variable_speed"}}).points["rated"]
    assert slowed.head_m == pytest.approx(29.5575)


def test_a_case_takes_the_margins_once():
    duty = DUTY | {"static_head": "10 m", "margins": {"flow": "10 %"}}
    (case,) = worked(duty | {"cases": [{"name": "half", "flow": {"rated": "50 m3/h"}}]}).cases
    assert (case.flow_m3h, case.head_m) == (55, pytest.approx(10 + 20 * 0.55**2))


WELL = {
    "flow": "100 m3/h",
    "suction": {"source": "well", "level": "-8 m", "specific_capacity": "10 m3/h/m"},
    "discharge": {"level": "10 m"},
}


def test_drawdown_follows_the_flow_that_the_pump_gives(fit, parabola):
    """40 - Q^2 / 1000 = 18 + Q / 10 at 106.5 m3/h."""
    hanging = parabola.replace("end_suction", "vertical_turbine")
    pump = fit(WELL, hanging)
    assert (pump.verdict, pump.points["high_head"].flow_m3h) == (
        "accepted",
        pytest.approx(106.5, abs=0.05),
    )
    shallow = WELL | {"suction": WELL["suction"] | {"submergence": "10.3 m"}}
    assert fit(shallow, hanging).having("fail") == {"well.drawdown"}


def test_drawdown_adds_to_the_lift_of_a_pump_on_the_surface():
    suction = {"source": "well", "level": "-2 m", "specific_capacity": "134.2 gpm per ft"}
    assert worked(WELL | {"suction": suction}).duty.npsh_available_m == pytest.approx(
        7.11, abs=0.01
    )


@pytest.mark.parametrize(
    "pipe",
    [
        {"friction_rate": "4 ft/100 ft"},
        {"friction_rate": "40 m/km", "size": "6 in"},
        {"friction_rate": "391.6 Pa/m", "diameter": "150 mm"},
    ],
)
def test_friction_as_a_rate(pipe):
    pipes = [{"length": "200 m", "equivalent_length": "50 m"} | pipe]
    duty = {"flow": "150 m3/h", "discharge": {"level": "5 m", "pipes": pipes}}
    assert worked(duty).duty.head_m == pytest.approx(15, abs=0.005)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"flow": {"rated": "9 m3/h", "peak": "9 m3/h"}}, "rated is another name for peak"),
        ({"flow": {"rated": "9"}}, r"flow\.rated: 9 has no unit"),
        ({"suction": {"specific_capacity": "4 m3/h"}}, "not a figure such as 4 m3/h/m"),
        ({"suction": {"source": "tank", "specific_capacity": "4 L/s/m"}}, "belongs to a well"),
        ({"pumps": {"rated_flow": "90 m3/h"}}, "listed flow of a fire pump"),
        ({"head": None, "discharge": {"level": "9 m", "set_point": "3 m"}}, "closed loop holds"),
    ],
)
def test_what_cannot_be_meant_is_refused(keys, cause):
    with pytest.raises(selector.InputError, match=cause):
        worked(DUTY | keys)


def test_pumps_that_take_turns_share_the_starts():
    suction = {"source": "wet_well", "starts_per_hour": 10}
    pumps = {"duty": 2, "standby": 1, "alternate": True}
    station = worked(DUTY | {"suction": suction, "pumps": pumps}).station
    assert station.wet_well_volume_m3 == pytest.approx(50 / (4 * 10 * 3))


def test_the_motor_covers_the_duty_and_says_how_far_beyond(run_selection):
    """It takes 8.16 kW at 60 m3/h; with the margin that is an 11 kW motor, reached at 110 m3/h."""
    table = "model,type,flow [m3/h],head [m],power [kW],npshr [m]\n" + "".join(
        f"P,end_suction,{flow},{40 - flow**2 / 1000},{4.75 + flow * 0.0568},2\n"
        for flow in (0, 60, 120, 180)
    )
    duty = DUTY | {"flow": "60 m3/h", "head": "36 m"}
    result = run_selection(duty, table)
    assert result.candidates[0].motor_kw == 11
    assert (
        "The motor of P covers run-out to 110 m³/h, and not the rest of its curve."
        in result.assumptions
    )
    assert run_selection(duty | {"pumps": {"motor": {}}}, table).candidates[0].motor_kw == 18.5


@pytest.mark.parametrize(
    ("motor", "verdict"), [(10, "rejected"), (10.3, "conditional"), (11, "accepted")]
)
def test_the_makers_motor_is_judged_and_shown(run_selection, parabola, motor, verdict):
    """The pump takes 10.2 kW at its duty, and 10.7 kW at 15 % more flow."""
    result = run_selection(DUTY, having(parabola, motor_power=f"{motor} kW"))
    pump = result.candidates[0]
    assert (pump.verdict, pump.offered_motor_kw, pump.motor_kw) == (verdict, motor, 15)
    assert str(View(result).pump.motor) == f"{motor} kW"


def test_a_pump_list_holds_the_keys(tmp_path):
    (tmp_path / "list.csv").write_text(
        "tag,flow.rated [m3/h],margins.head [%],suction.specific_capacity,discharge.level [m],"
        "pumps.low_flow,pumps.alternate,economics.profile\nP-1,40,10,4 m3/h/m,20,sleep,yes,even\n"
    )
    (row,) = read_pump_list(tmp_path / "list.csv", selector.load_rules().services).rows
    assert selector.recommend(row.duty).duty.head_m == pytest.approx(33)
    assert (row.duty.pumps.alternate, row.duty.economics.profile) == (True, "even")


def test_a_drive_goes_as_fast_as_opening_the_check_valve_needs(fit):
    """Its shut-off head is 38 m, so 39 m of static head takes 101.3 % speed."""
    duty = DRIVEN | {"head": "39.5 m", "static_head": "39 m"}
    table = having(DROOPING, speed="1450 rpm", max_speed="1750 rpm")
    assert "curve.starts_against" in fit(duty, DROOPING).having("fail")
    assert fit(duty, table).checks["curve.starts_against"].value == pytest.approx(39)


def test_a_drooping_curve_without_its_shut_off_is_not_taken_to_open(fit):
    table = DROOPING.replace("0,38,0", "20,38.5,30")
    pump = fit(DUTY | {"head": "40 m", "static_head": "38 m"}, table)
    assert (pump.verdict, pump.checks["curve.opens_unknown"].status) == ("conditional", "unknown")


def test_a_pump_of_a_lineup_that_cannot_start_adds_no_capacity(run_selection):
    """One pump gives 114 m3/h and holds 38.6 m, which a second cannot open against."""
    duty = DUTY | {"flow": "150 m3/h", "head": "39.8 m", "static_head": "37 m"}
    lineup = run_selection(
        duty | {"pumps": {"lineup": [{"model": "D", "count": 3}]}}, DROOPING
    ).lineup
    assert (lineup.verdict, lineup.firm_capacity_m3h) == ("rejected", pytest.approx(114, abs=3))


def test_a_motor_must_carry_a_pump_with_much_spare_head_when_its_valve_is_open(fit, parabola):
    """At 60 m3/h it takes 8.8 kW; on a system of only friction it runs to 93 m3/h and 10 kW."""
    pump = fit(DUTY | {"flow": "60 m3/h", "head": "13 m"}, having(parabola, motor_power="9.5 kW"))
    assert (pump.verdict, pump.checks["power.run_out"].limit) == (
        "conditional",
        pytest.approx(10, abs=0.05),
    )
