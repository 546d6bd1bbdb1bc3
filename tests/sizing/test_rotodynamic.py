"""Unless said otherwise, the pump is H = 40 - Q^2 / 1000, and expected values are by hand."""

import pytest

FLOODED = {"npsh_available": "20 m"}
DUTY = {"flow": "100 m3/h", "head": "30 m", "suction": FLOODED}
PIPED = {**DUTY, "static_head": "20 m"}  # the system is 20 + Q^2 / 1000


def family(diameters=(160, 180, 200), more="", heading=""):
    """H = 40 (D / 200)^2 - Q^2 / 1000, which obeys the affinity laws exactly."""
    rows = [
        f"F,end_suction,2900,{diameter},{flow * diameter / 200:g},"
        f"{(40 - flow**2 / 1000) * (diameter / 200) ** 2:g},"
        f"{0.8 * flow * (2 - flow / 100):g}{more}\n"
        for diameter in diameters
        for flow in range(0, 141, 10)
    ]
    return (
        f"model,type,speed [rpm],impeller [mm],flow [m3/h],head [m],efficiency [%]{heading}\n"
        + "".join(rows)
    )


def test_the_makers_own_point_comes_back(fit):
    pump = fit(DUTY)
    point = pump.points["rated"]
    assert (pump.verdict, point.head_m, point.efficiency_percent, point.npsh_required_m) == (
        "accepted",
        30,
        80,
        4,
    )
    assert point.shaft_power_kw == pytest.approx(998.16 * 9.80665 * 30 / 36 / 0.8 / 1000, rel=1e-5)


def test_trim_between_listed_impellers(fit):
    pump = fit({**DUTY, "flow": "90 m3/h", "head": "28 m"}, family())
    assert pump.impeller_mm == pytest.approx(190, abs=0.01)  # 200 sqrt(36.1 / 40)
    assert pump.points["rated"].head_m == pytest.approx(28)
    assert pump.points["rated"].efficiency_percent == pytest.approx(79.8, abs=0.1)
    assert pump.checks["head.reach"].value == pytest.approx(31.9)


@pytest.mark.parametrize(
    ("table", "impeller"),
    [
        (family(), 160),
        (family(more=",170", heading=",min_impeller [mm]"), 170),
        (family((200,), ",150", ",min_impeller [mm]"), 150),
        (family((200,)), 200),
    ],
    ids=range(4),
)
def test_trim_stops_at_the_smallest_impeller_and_the_rest_is_throttled(fit, table, impeller):
    pump = fit({**DUTY, "flow": "80 m3/h", "head": "10 m"}, table)
    assert pump.impeller_mm == pytest.approx(impeller)
    assert pump.points["rated"].head_m == pytest.approx(impeller**2 / 1000 - 6.4, abs=0.02)
    assert "throttling valve" in [each.item for each in pump.ancillaries]


def test_parallel_and_runout(fit):
    # The system is 20 + Q^2 / 4000 for the station: 100 each for two, and sqrt(16000) for one.
    pump = fit({**PIPED, "flow": "200 m3/h", "pumps": {"duty": 2}})
    assert pump.points["high_head"].flow_m3h == pytest.approx(100, abs=0.01)
    assert (pump.points["runout"].flow_m3h, pump.points["runout"].running) == (
        pytest.approx(126.49, abs=0.02),
        1,
    )


def test_npsh_is_judged_at_the_greatest_flow(fit):
    # 4 m at the rated flow passes with its 0.6 m; 5.2 m at run-out does not.
    duty = {
        **PIPED,
        "flow": "200 m3/h",
        "pumps": {"duty": 2},
        "suction": {"npsh_available": "5.5 m"},
    }
    assert fit(duty).having("fail") == {"npsh.greatest_flow"}
    assert fit({**duty, "pumps": {"duty": 2, "control": "throttled"}}).verdict == "accepted"


def test_running_off_the_curve_alone_rejects(fit):
    pump = fit({**DUTY, "flow": "200 m3/h", "static_head": "5 m", "pumps": {"duty": 2}})
    assert pump.having("fail") == {"runout.on_curve"}
    assert "runout" not in pump.points


def test_a_pump_that_needs_its_valve_is_conditional(fit):
    pump = fit({**DUTY, "head": "12 m", "static_head": "10 m"})
    assert (pump.verdict, pump.checks["runout.needs_valve"].status) == ("conditional", "caution")


def test_speed_against_static_head_and_the_best_number_running(fit):
    flows = {"minimum": "50 m3/h", "average": "150 m3/h", "peak": "200 m3/h"}
    points = fit({**PIPED, "flow": flows, "pumps": {"duty": 2}}).points
    # 40 n^2 - q^2 / 1000 = 20 + Q^2 / 4000
    assert (points["minimum"].running, points["minimum"].speed_percent) == (
        1,
        pytest.approx(76.03, abs=0.02),
    )
    assert (points["average"].running, points["average"].speed_percent) == (
        2,
        pytest.approx(88.39, abs=0.02),
    )


def test_a_minimum_flow_rejects_only_if_it_must_be_held(fit):
    duty = {**PIPED, "flow": {"minimum": "5 m3/h", "peak": "100 m3/h"}}
    assert "region.minimum_flow" in fit(duty).having("fail")
    assert fit({**duty, "pumps": {"control": "fixed"}}).verdict == "accepted"


def test_nothing_is_extrapolated(fit):
    pump = fit({**DUTY, "flow": "141 m3/h", "head": "5 m"})
    assert (pump.points["rated"].head_m, pump.having("fail")) == (None, {"curve.end"})


def test_viscosity_correction_of_the_standards_first_example(fit):
    # By hand from ANSI/HI 9.6.7: B = 5.52 gives 0.938 on flow and head, and 0.738 on efficiency.
    table = "model,type,speed [rpm],flow [m3/h],head [m],efficiency [%]\n" + "".join(
        f"V,end_suction,2950,{row}\n" for row in ("0,90,0", "70,86,61", "110,77,68", "135,68,65")
    )
    liquid = {"specific_gravity": 0.9, "viscosity": "120 cSt"}
    point = fit({"flow": "103.15 m3/h", "head": "70 m", "liquid": liquid}, table).points["rated"]
    found = point.head_m, point.efficiency_percent, point.shaft_power_kw
    assert found == pytest.approx((72.21, 50.2, 36.4), abs=0.05)


def test_slurry_lowers_head_and_efficiency(fit, parabola):
    solids = {"concentration": "30 %", "median_size": "0.5 mm"}  # Cave's ratio is 0.852
    duty = {**DUTY, "head": "25 m", "liquid": {"name": "water", "abrasive": True, "solids": solids}}
    point = fit(duty, parabola.replace("end_suction", "slurry")).points["rated"]
    assert (point.head_m, point.efficiency_percent) == pytest.approx(
        (30 * 0.852, 80 * 0.852), abs=0.02
    )


def test_the_casing_carries_suction_pressure_and_shut_off_head(fit, parabola):
    rated = parabola.replace("npshr [m]\n", "npshr [m],max_pressure [bar]\n").replace(
        ",2\n", ",2,10\n"
    )
    duty = {**DUTY, "suction": {"pressure": "7 barg"}}
    check = fit(duty, rated).checks["pressure.casing"]
    assert (check.status, check.value) == ("fail", pytest.approx(7 + 3.915, abs=0.001))
    assert fit(duty).checks["pressure.casing"].status == "unknown"


@pytest.mark.parametrize(
    ("flow", "head", "failed"),
    [
        (80, 33, set()),
        (90, 31, set()),
        (100, 30, {"fire.overload_flow"}),
        (110, 27, {"fire.overload_flow", "fire.shutoff"}),
    ],
)
def test_the_shape_of_a_fire_pumps_curve(fit, flow, head, failed):
    duty = {
        "service": "fire",
        "flow": f"{flow} m3/h",
        "head": f"{head} m",
        "suction": {"level": "3 m"},
    }
    assert fit(duty).having("fail") == failed


@pytest.mark.parametrize(("hertz", "kilowatts"), [(50, 15), (60, 14.914)])
def test_motor_is_the_next_size_over_the_margin(fit, hertz, kilowatts):
    # The greatest shaft power is 11.56 kW, at 140 m3/h; the table adds 19 %.
    assert fit({**DUTY, "site": {"frequency": f"{hertz} Hz"}}).motor_kw == pytest.approx(
        kilowatts, abs=1e-3
    )


def test_electric_power_is_never_taken_for_shaft_power(fit):
    table = "model,type,flow [m3/h],head [m],input_power [W]\n"
    table += "C,inline,0,6,60\nC,inline,3,5,95\nC,inline,6,2,110"
    pump = fit({"flow": "3 m3/h", "head": "4.8 m"}, table)
    point = pump.points["rated"]
    assert (point.shaft_power_kw, point.efficiency_percent, pump.motor_kw) == (None, None, None)
    assert point.input_power_kw == pytest.approx(0.095, rel=1e-3)


def test_unknowns_make_a_pump_conditional(fit):
    assert fit({"flow": "100 m3/h", "head": "30 m"}).having("unknown") == {"npsh.margin"}
    ratings = fit(DUTY, "model,type,max_flow [m3/h],max_head [m],npshr [m]\nR,end_suction,150,45,3")
    assert (ratings.verdict, ratings.having("unknown")) == ("conditional", {"ratings.curve"})


def test_an_impossible_curve_neither_stops_the_run_nor_wins_it(run_selection):
    wrong = "".join(
        f"Wrong,end_suction,2900,120,{row},\n" for row in ("0,400", "100,300", "140,200")
    )
    pumps = run_selection({**DUTY, "head": "290 m"}, family() + wrong).candidates
    assert [pump.verdict for pump in pumps] == ["rejected", "rejected"]
    assert any(
        check.topic == "data" and check.status == "fail" for pump in pumps for check in pump.checks
    )


def test_life_cycle_cost_over_a_load_profile(fit, parabola):
    priced = parabola.replace("npshr [m]\n", "npshr [m],price\n").replace(",2\n", ",2,3000\n")
    profile = [{"flow": "100 m3/h", "share": "40 %"}, {"flow": "50 m3/h", "share": "60 %"}]
    economics = {
        "hours_per_year": 5000,
        "energy_price": 0.1,
        "years": 10,
        "discount_rate": "5 %",
        "profile": profile,
    }
    pump = fit({**DUTY, "economics": economics, "pumps": {"motor": {"efficiency": "90 %"}}}, priced)
    energy = 10.1965 / 0.9 * 5000 * (0.4 + 0.6 / 2)  # on and off, so half the time at half the flow
    assert pump.energy_kwh == pytest.approx(energy, rel=1e-4)
    assert pump.life_cycle_cost == pytest.approx(2 * 3000 + energy * 0.1 * 7.7217, rel=1e-4)


def test_npsh_of_a_trimmed_impeller_lies_between_the_listed_ones(fit):
    rows = family((160, 200)).splitlines()
    # The same NPSH at matching points: 2 + q^2 / 5000, where q is the flow scaled to 200 mm.
    table = "\n".join(
        [
            f"{rows[0]},npshr [m]",
            *(f"{row},{2 + (i % 15 * 10) ** 2 / 5000:g}" for i, row in enumerate(rows[1:])),
        ]
    )
    for flow, diameter in ((100, 199.8), (115, 170)):
        head = diameter**2 / 1000 - flow**2 / 1000
        point = fit({**DUTY, "flow": f"{flow} m3/h", "head": f"{head:.4f} m"}, table).points[
            "rated"
        ]
        assert point.npsh_required_m == pytest.approx(
            2 + (flow * 200 / diameter) ** 2 / 5000, abs=0.02
        )


def test_a_waiver_sets_aside_only_its_own_rule(fit):
    short = {
        **PIPED,
        "flow": "200 m3/h",
        "head": "30.2 m",
        "pumps": {"duty": 2},
        "suction": {"npsh_available": "5.5 m"},
    }
    assert fit({**short, "waive": [{"rule": "head.reach", "reason": "x"}]}).having("fail") == {
        "npsh.greatest_flow"
    }
    beyond = {**DUTY, "flow": "150 m3/h", "waive": [{"rule": "curve.end", "reason": "x"}]}
    assert fit(beyond).verdict == "conditional"


def test_what_is_certain_fails_even_where_a_figure_is_missing(fit):
    table = "model,type,flow [m3/h],head [m],npshr [m],motor_power [kW]\n"
    table += "S,end_suction,0,40,2,4\nS,end_suction,60,36,3,\nS,end_suction,140,25,,"
    pump = fit({**DUTY, "suction": {"npsh_available": "3 m"}}, table)
    assert pump.having("fail") == {"npsh.past_its_curve", "power.fitted_motor"}


def test_the_load_profile_is_judged_where_its_flows_are_held(fit):
    profile = [{"flow": "100 m3/h", "share": "50 %"}, {"flow": "5 m3/h", "share": "50 %"}]
    duty = {**DUTY, "pumps": {"control": "throttled"}, "economics": {"profile": profile}}
    assert "region.minimum_flow" in fit(duty).having("fail")


def test_a_liquid_that_is_usually_hot_needs_its_temperature(fit):
    duty = {**DUTY, "service": "boiler_feed", "suction": {"level": "8 m"}}
    assert fit(duty).having("unknown") == {"npsh.vapor_pressure"}
    assert fit({**duty, "liquid": {"temperature": "55 degC"}}).verdict == "accepted"


def test_a_lineup_inherits_what_its_pumps_fail_anywhere(run_selection):
    duty = {
        **PIPED,
        "pumps": {"lineup": [{"model": "P", "count": 2}]},
        "flow": "95 m3/h",
        "static_head": "26 m",
    }
    assert run_selection(duty).lineup.verdict == "accepted"
    lineup = run_selection({**duty, "service": "raw_sewage"}).lineup
    assert lineup.verdict == "rejected"
    assert any(check.message.startswith("P: Solids of") for check in lineup.checks)
