"""Profiles, surge, equipment and the suction's state. Expected values are hand calculations."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector import InputError, load_duty, recommend
from selector.duty.loading import duty_data

WEIGHT = 998.2 * 9.80665
ATMOSPHERE_OVER_VAPOUR = (101_325 - 2339) / WEIGHT


def run(duty):
    return recommend(load_duty(duty))


def friction(flow_m3h, length, bore=0.2, coefficient=120):
    return 10.67 * length * (flow_m3h / 3600 / coefficient) ** 1.852 / bore**4.871


def pipe(length, **more):
    return {"length": f"{length} m", "diameter": "200 mm", "hazen_williams": 120, **more}


def over_a_hill(summit=22, flow=100, **discharge):
    pipes = [pipe(1000, end_elevation=f"{summit} m"), pipe(500)]
    discharge = {"level": "5 m", "pipes": pipes, **discharge}
    return {"flow": f"{flow} m3/h", "suction": {"level": "2 m"}, "discharge": discharge}


def statuses(result):
    return {check.rule: check.status for check in result.station.checks}


def test_the_summit_governs_at_a_low_flow_and_the_outlet_at_a_high_one():
    slow, fast = run(over_a_hill()), run(over_a_hill(flow=400))
    assert slow.duty.head_m == pytest.approx(20 + friction(100, 1000))
    assert slow.system.outlet_head_m == pytest.approx(3 + friction(100, 1500))
    assert fast.duty.head_m == pytest.approx(3 + friction(400, 1500))
    assert (slow.system.governed_by, fast.system.governed_by) == ("summit", "outlet")
    assert [(each.chainage_m, each.reason) for each in slow.system.air_valves] == [
        (500, "long_run"),
        (1000, "high_point"),
    ]


def test_the_low_curve_siphons_down_to_the_vapour_pressure():
    assert run(over_a_hill()).system.static_low_m == pytest.approx(
        20 - ATMOSPHERE_OVER_VAPOUR, abs=0.01
    )
    assert run(over_a_hill(summit=10)).system.static_low_m == pytest.approx(3)


def test_a_pump_that_cannot_reach_the_summit_is_rejected(fit):
    assert "head.reach" in fit(over_a_hill(summit=30)).having("fail")
    point = fit(over_a_hill()).points["high_head"]
    assert point.head_m == pytest.approx(20 + friction(point.flow_m3h, 1000), rel=1e-4)


def test_a_profile_of_2000_points_agrees_with_trying_each():
    chainage = np.linspace(0, 4000, 2000).round(2)
    level = (25 * np.sin(chainage / 1300) + 3 * np.sin(chainage / 90)).round(3)
    table = "".join(f"{x}\t{z}\n" for x, z in zip(chainage, level, strict=True))
    discharge = {"level": "1 m", "pipes": [pipe(4000)], "profile": f"Ch (m)\tIL (m)\n{table}"}
    system = run({"flow": "100 m3/h", "discharge": discharge}).system
    for point in system.curve[::7]:
        asked = max(
            *(level + friction(point.flow_m3h, chainage)), 1 + friction(point.flow_m3h, 4000)
        )
        assert point.high_m == pytest.approx(asked, rel=1e-6)
    assert min(each.grade_line_m - each.level_m for each in system.profile) > -1e-6


def test_a_profile_file_with_stations_becomes_part_of_the_duty(tmp_path):
    table = "Rising main\n\nStation (ft);Invert Elev. (ft)\n10+00;0,5\n25+00;60,5\n60+00;30\n"
    (tmp_path / "survey.csv").write_text(table)
    (tmp_path / "duty.yaml").write_text(
        "flow: 100 m3/h\ndischarge:\n  level: 30 ft\n  profile: survey.csv\n"
        "  pipes: [{length: 5000 ft, diameter: 200 mm, hazen_williams: 120}]\n"
    )
    saved = duty_data(load_duty(tmp_path / "duty.yaml"))
    (tmp_path / "survey.csv").unlink()
    result = run(saved)
    assert result.duty.head_m == pytest.approx(60.5 * 0.3048 + friction(100, 1500 * 0.3048))
    assert result.system.summit.chainage_m == pytest.approx(2500 * 0.3048)


@pytest.mark.parametrize(
    ("profile", "cause"),
    [
        ("survey.csv", "only a duty file can name another file"),
        ("chainage, level\n0, 1\n50, 2\n", "unit"),
        ("chainage [m], level [m]\n0, 1\n900, 2\n", "past the end"),
        ("chainage [m], level [m]\n80, 1\n50, 2\n", "row 3"),
        ("chainage [m], level [m]\n0, 1\n50,\n", "lacks its level"),
        ([{"chainage": "5 m"}], "point 1"),
    ],
)
def test_a_bad_profile_is_refused(profile, cause):
    discharge = {"level": "9 m", "pipes": [pipe(100)], "profile": profile}
    with pytest.raises(InputError, match=cause):
        run({"flow": "100 m3/h", "discharge": discharge})


def test_surge_in_pvc():
    # a = sqrt(2.2e9 / 998.2 / (1 + 2.2 x 16 / 2.76)) = 400 m/s, and V = 2.134 m/s.
    pipes = [{"length": "3400 ft", "diameter": "8 in", "material": "pvc", "sdr": 18}]
    duty = {"flow": "1097 gpm", "discharge": {"level": "300 ft", "pipes": pipes}}
    weak, strong = (
        run(duty | {"discharge": duty["discharge"] | {"rating": rating}})
        for rating in ("200 psi", "305 psi")
    )
    surge = weak.station.surge
    assert (surge.wave_speed_m_s, surge.rise_m) == pytest.approx((400, 87.1), rel=0.005)
    assert surge.critical_time_s == pytest.approx(2 * 1036.3 / 400, rel=0.005)
    assert surge.peak_pressure_kpa == pytest.approx((weak.duty.head_m + 87.1) * WEIGHT / 1e3, 0.005)
    assert (statuses(weak)["surge.peak"], statuses(strong)["surge.peak"]) == ("caution", "pass")


def test_a_long_main_needs_a_study_and_a_short_one_does_not():
    long, short = (
        run({"flow": "150 m3/h", "discharge": {"level": "20 m", "pipes": [pipe(length)]}})
        for length in (4000, 60)
    )
    assert (long.station.surge.study_needed, short.station.surge.study_needed) == (True, False)
    assert statuses(long)["surge.trough"] == "caution"
    assert ["high point" in " ".join(each.questions) for each in (long, short)] == [True, False]


def test_a_low_point_can_pass_the_rating_that_the_pump_keeps(fit):
    pump = fit(over_a_hill(summit=-40, rating="4.5 bar"))
    assert pump.checks["pipe.rating"].status == "caution"
    assert pump.checks["pressure.system"].status == "pass"


def test_old_pipe_is_on_the_high_curve_and_new_on_the_low():
    pipes = [pipe(800, hazen_williams="100-150")]
    curve = run({"flow": "100 m3/h", "discharge": {"level": "9 m", "pipes": pipes}}).system.curve
    (peak,) = (point for point in curve if point.flow_m3h == 100)
    expected = [9 + friction(100, 800, coefficient=each) for each in (100, 150)]
    assert [peak.high_m, peak.low_m] == pytest.approx(expected)


def test_equipment_and_valves():
    equipment = [
        {"loss": "2 m", "flow": "50 m3/h"},
        {"kv": 100, "per_pump": True},
        {"cv": 231.2},  # a Kv of 200
    ]
    duty = {"flow": "100 m3/h", "pumps": {"duty": 2}, "discharge": {"equipment": equipment}}
    assert run(duty).duty.head_m == pytest.approx(8 + 2 * 0.25 * 10.197, rel=1e-3)


def test_a_closed_loop_from_its_heat_load():
    result = run(
        {
            "liquid": {"name": "water", "temperature": "70 degC"},
            "heat": {"load": "500 kW", "temperature_difference": "36 degF"},
            "suction": {"pressure": "1 to 3 barg"},
            "discharge": {"closed_loop": True, "loss": "9 m"},
        }
    )
    assert result.duty.flow_m3h == pytest.approx(500 / 20 / 4.19 / 977.8 * 3600, rel=1e-3)
    assert (result.duty.head_m, result.system.static_low_m) == pytest.approx((9, 0))


def test_gauges_on_pipes_leave_out_the_velocity_heads():
    def side(pressure, bore):
        pipes = [{"length": "0 m", "diameter": bore, "material": "steel"}]
        return {"pressure": pressure, "pipes": pipes}

    suction = side("0 barg", "100 mm") | {"source": "pipe"}
    result = run({"flow": "72 m3/h", "suction": suction, "discharge": side("2 barg", "80 mm")})
    assert result.duty.npsh_available_m == pytest.approx(ATMOSPHERE_OVER_VAPOUR + 0.3306, abs=2e-3)
    assert result.duty.head_m == pytest.approx(2e5 / WEIGHT + 0.8072 - 0.3306, abs=2e-3)


def test_a_stated_system_curve(fit):
    table = "Flow (m3/h)\tHead (m)\n0\t15\n50\t17.5\n120\t29.4\n"  # 15 + Q^2 / 1000
    pump = fit({"flow": "100 m3/h", "system_curve": table, "pumps": {"control": "fixed"}})
    assert pump.points["high_head"].flow_m3h == pytest.approx(12_500**0.5, rel=1e-3)
    with pytest.raises(InputError, match="leaves out the peak flow"):
        run({"flow": "130 m3/h", "system_curve": table})


def test_a_boiling_liquid_is_at_its_vapour_pressure_for_the_head_too():
    liquid = {"name": "propane", "density": "500 kg/m3", "vapor_pressure": "8.365 bar"}
    suction = {"source": "tank", "level": "5 m"}
    duty = {"liquid": liquid | {"temperature": "20 degC"}, "flow": "20 m3/h", "suction": suction}
    result = run(duty | {"discharge": {"level": "5 m", "pressure": "12 barg"}})
    assert result.duty.head_m == pytest.approx((13.013 - 8.365) * 1e5 / 500 / 9.80665, rel=1e-3)
    assert run(duty | {"discharge": {"level": "25 m"}}).duty.head_m == pytest.approx(20)


def test_site_levels_without_the_pumps_own_earn_no_npsh(fit, run_selection):
    duty = {
        "flow": "100 m3/h",
        "suction": {"source": "sump", "level": "92.5 m"},
        "discharge": {"level": "120 m", "loss": "2 m"},
    }
    result = run_selection(duty)
    assert result.duty.npsh_available_m == pytest.approx(ATMOSPHERE_OVER_VAPOUR, abs=0.01)
    assert result.candidates[0].verdict == "conditional"
    assert fit(duty | {"pumps": {"elevation": "91 m"}}).verdict == "accepted"


@pytest.mark.parametrize("pressure", ["40/60 psi", "60/40 psi", "40-60 psig", "40 to 60 psi"])
def test_a_pair_is_a_range(pressure):
    system = run({"flow": "5 gpm", "discharge": {"pressure": pressure}}).system
    assert (system.static_low_m, system.static_high_m) == pytest.approx((28.17, 42.26), abs=0.01)


@settings(max_examples=40)
@given(
    celsius=st.integers(5, 180),
    gauge=st.none() | st.floats(0, 12).map(lambda bar: round(bar, 2)),
    level=st.integers(-3, 10),
    source=st.sampled_from([None, "tank", "pipe", "sump"]),
)
def test_head_and_npsh_come_from_one_suction_state(celsius, gauge, level, source):
    """Their sum is the outlet's energy over the vapour pressure, whatever the suction is."""
    pressure = None if gauge is None else f"{gauge} barg"
    suction = {"source": source, "level": f"{level} m", "pressure": pressure, "pipes": [pipe(20)]}
    result = run(
        {
            "liquid": {"name": "water", "temperature": f"{celsius} degC"},
            "flow": "100 m3/h",
            "suction": suction | {"subcooled": True},
            "discharge": {"level": "30 m", "pressure": "15 bar abs"},
        }
    )
    liquid, duty, system = result.liquid, result.duty, result.system
    outlet = 30 + (1500 - liquid.vapor_pressure_kpa) * 1e3 / (liquid.density_kg_m3 * 9.80665)
    assert duty.head_m + duty.npsh_available_m == pytest.approx(outlet, rel=1e-6)
    assert sum(term.head_m for term in system.head_terms) == pytest.approx(duty.head_m)
    npsh = sum(term.head_m for term in system.npsh_terms)
    assert npsh == pytest.approx(duty.npsh_available_m, abs=1e-5)


def test_a_yield_stress_feeds_the_curve_the_npsh_and_the_restart(run_selection):
    liquid = {
        "name": "sludge",
        "density": "1150 kg/m3",
        "viscosity": "30 cP",
        "yield_stress": "8 Pa",
    }
    line = {"length": "100 m", "diameter": "80 mm", "roughness": "0.15 mm"}
    suction = {"level": "0 m", "pipes": [line | {"length": "10 m"}]}
    duty = {"liquid": liquid, "flow": "2 L/s", "suction": suction, "discharge": {"pipes": [line]}}
    result = run_selection(duty)
    per_metre = 4 / (1150 * 9.80665 * 0.08)
    assert result.duty.head_m == pytest.approx(10.77 * 110 * per_metre, rel=2e-3)
    assert result.system.npsh_terms[-1].head_m == pytest.approx(-10.77 * 10 * per_metre, rel=2e-3)
    assert result.system.restart_head_m == pytest.approx(8 * 110 * per_metre)
    pump = result.candidates[0]
    assert pump.viscosity_cp == pytest.approx(30 + 8000 / pump.shear_rate_per_s)


def test_no_pump_draws_over_a_crest_at_which_the_liquid_boils(fit):
    def over(crest):
        pipes = [pipe(15, end_elevation=crest), pipe(15)]
        return fit(
            {"flow": "100 m3/h", "head": "28 m", "suction": {"level": "2 m", "pipes": pipes}}
        )

    check = over("14 m").checks["pipe.suction_crest"]
    assert check.value == pytest.approx(ATMOSPHERE_OVER_VAPOUR - 12 - friction(100, 15), abs=0.01)
    assert (over("14 m").verdict, over("6 m").verdict) == ("rejected", "accepted")


def test_a_profile_on_another_datum_is_refused():
    profile = "chainage [m], level [m]\n0, 0\n200, 45\n400, 20\n"
    discharge = {"level": "120 m", "pipes": [pipe(400)], "profile": profile}
    with pytest.raises(InputError, match="datum"):
        run({"flow": "50 m3/h", "pumps": {"elevation": "100 m"}, "discharge": discharge})


def test_a_loop_that_cannot_fill_earns_no_acceptance(fit):
    def filled_to(pressure):
        loop = {
            "closed_loop": True,
            "loss": "26 m",
            "pipes": [pipe(50, end_elevation="40 m"), pipe(50)],
        }
        return fit({"flow": "100 m3/h", "suction": {"pressure": pressure}, "discharge": loop})

    assert filled_to("atmospheric").checks["pipe.loop_top"].status == "caution"
    assert filled_to("4.5 barg").checks["pipe.loop_top"].status == "pass"


def test_a_fire_pumps_bell_takes_its_overload_flow():
    duty = {"flow": "240 m3/h", "head": "70 m", "suction": {"source": "sump", "level": "2 m"}}
    bell = run(duty | {"service": "fire"}).station.bell_diameter_mm
    assert bell == pytest.approx(1000 * np.sqrt(4 * 0.1 / (np.pi * 1.7)))
