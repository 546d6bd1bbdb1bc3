"""From instruments to an operating point. The values are hand calculations unless they say."""

import pytest

import selector

AT_THE_DUTY = {"flow": "100 m3/h", "head": "40 m"}


def first(result):
    return result.existing.readings[0]


def statuses(subject):
    return {check.rule: check.status for check in subject.checks}


def test_head_from_two_gauges_with_heights_bores_and_losses(assessed):
    """3.8 bar is 38.82 m. The velocity heads are 0.261 m in 125 mm and 1.557 m in 80 mm."""
    suction = {"pressure": "0.81325 bara", "elevation": "0.2 m", "diameter": "125 mm", "k": 0.5}
    discharge = {"pressure": "3.6 barg", "elevation": "0.7 m", "diameter": "80 mm", "k": 0.2}
    reading = first(assessed({"flow": "100 m3/h", "suction": suction, "discharge": discharge}))
    assert reading.head_m == pytest.approx(38.82 + 0.5 + 1.2 * 1.557 - 0.5 * 0.261, abs=0.01)
    assert reading.npsh_available_m == pytest.approx(
        (81.325 - 2.339) / 9.789 + 0.2 + 0.13, abs=0.01
    )
    error = (0.072**2 + 0.03**2) ** 0.5 / 0.09789  # 2 % of one gauge, and 0.03 bar of the other
    assert reading.head_range_m[1] - reading.head_m == pytest.approx(error, abs=0.01)


def test_without_a_suction_gauge_the_dutys_level_serves(assessed):
    reading = first(assessed({"flow": "100 m3/h", "discharge": "4 barg"}))
    assert reading.head_m == pytest.approx(40.86 - 2, abs=0.01)


def test_shaft_power_from_a_clamp_meter_through_a_belt(assessed):
    clamp = {"current": "26 A", "voltage": "0.4 kV", "power_factor": "88 %"}
    motor = {"power": "18.5 kW", "efficiency": "91 %", "transmission": "96 %"}
    reading = first(assessed(AT_THE_DUTY | clamp, existing={"motor": motor}))
    assert reading.input_power_kw == pytest.approx(15.852, abs=1e-3)
    assert reading.shaft_power_kw == pytest.approx(15.852 * 0.91 * 0.96, abs=1e-3)
    assert reading.efficiency_percent == pytest.approx(100 * 10.877 / 13.848, abs=0.05)
    spread = (3**2 + 2**2 + 5**2 + 2**2) ** 0.5 / 100
    assert reading.efficiency_range_percent[0] == pytest.approx(78.54 * (1 - spread), abs=0.05)


def test_the_motors_losses_at_part_load(assessed):
    """A 30 kW two-pole IE3 motor loses 2.154 kW at full load, and 0.658 of that at 13.6 kW."""
    reading = first(
        assessed(AT_THE_DUTY | {"input_power": "15.02 kW"}, existing={"motor": "30 kW"})
    )
    assert reading.shaft_power_kw == pytest.approx(13.6, abs=0.01)


def test_flow_from_the_curve_with_its_range(assessed):
    """The head may be 0.8 m out and the curve 1.2 m, which is 7.2 m3/h on a slope of 0.2."""
    reading = first(assessed({"head": "40 m"}))
    assert (reading.flow_m3h, reading.head_deviation_percent) == (
        pytest.approx(100, abs=0.05),
        None,
    )
    assert reading.flow_range_m3h == pytest.approx((92.3, 106.7), abs=1.4)


def test_a_flat_curve_makes_the_flow_meaningless(assessed):
    result = assessed({"head": "49.2 m"})
    assert first(result).flow_range_m3h[0] == 0
    assert any("too flat" in warning for warning in result.warnings)
    assert "accepted" not in {option.verdict for option in result.existing.options}


def test_a_head_under_the_whole_curve_gives_no_flow(assessed):
    reading = first(assessed({"head": "15 m", "input_power": "15 kW"}))
    assert (reading.flow_m3h, statuses(reading)["reading.under_curve"]) == (None, "unknown")


def test_wear_is_told_against_the_installed_impeller_and_speed(assessed):
    """At 90 % of the diameter and of the speed, it should make 50 x 0.81^2 - 6.4 = 26.4 m."""
    reading = {"flow": "80 m3/h", "head": "23.76 m", "speed": "2610 rpm"}
    found = first(assessed(reading, existing={"impeller": "180 mm"}))
    assert found.head_deviation_percent == pytest.approx(-10, abs=0.1)
    assert statuses(found)["reading.wear"] == "caution"


def test_it_is_judged_where_it_runs(assessed):
    suction = {"pressure": "-0.75 barg"}
    result = assessed({"flow": "20 m3/h", "suction": suction, "discharge": "4.1 barg"})
    failed = {rule for rule, status in statuses(first(result)).items() if status == "fail"}
    assert failed == {"region.minimum_flow", "npsh.margin"}
    assert (
        next(each for each in result.existing.options if each.name == "keep").verdict == "rejected"
    )


def test_the_valve_and_the_motors_load(assessed):
    reading = first(assessed(existing={"motor": {"power": "11 kW", "efficiency": "90 %"}}))
    assert (reading.valve_head_m, reading.motor_load_percent) == (15, pytest.approx(123.6, abs=0.1))
    assert statuses(reading)["reading.motor"] == "fail"


@pytest.mark.parametrize(
    "readings",
    [
        [
            {"flow": "100 m3/h", "head": "40 m", "speed": "100 %"},
            {"flow": "50 m3/h", "head": "17.5 m", "speed": "31.6 Hz"},
        ],
        [{"flow": "100 m3/h", "head": "40 m"}, {"flow": "50 m3/h", "head": "17.5 m"}],
        [
            {
                "flow": "100 m3/h",
                "suction": "0 barg",
                "discharge": "391.6 kPa",
                "past_valve": "391.6 kPa",
            },
            {
                "flow": "50 m3/h",
                "suction": "0 barg",
                "discharge": "465 kPa",
                "past_valve": "171.3 kPa",
            },
        ],
    ],
    ids=["by speed", "by an unstated speed", "past the valve"],
)
def test_two_readings_give_the_system_curve(assessed, readings):
    result = assessed(*readings)
    system = result.existing.system
    assert (system.static_head_m, system.head_m) == pytest.approx((10, 40), abs=0.02)
    assert any("By the readings the system asks 40 m" in warning for warning in result.warnings)


def test_throttling_traces_the_pump_and_not_the_system(assessed):
    result = assessed(
        AT_THE_DUTY, {"flow": "0 m3/h", "head": "50 m"}, {"flow": "20 m3/h", "head": "49.6 m"}
    )
    assert result.existing.system is None
    assert [each.head_deviation_percent for each in result.existing.readings] == [0, 0, 0]
    assert (
        next(each for each in result.existing.options if each.name == "keep").verdict == "accepted"
    )


@pytest.mark.parametrize(
    ("reading", "cause"),
    [
        (
            AT_THE_DUTY | {"input_power": "8.7 kW"},
            "139% efficient; most likely the power is that of one phase",
        ),
        (AT_THE_DUTY | {"input_power": "15 W"}, "wrong unit"),
        (AT_THE_DUTY | {"input_power": "45 kW"}, "219% of its rating"),
        ({"flow": "100 m3/h", "head": "49 m"}, "above the maker's curve"),
        ({"head": "60 m"}, "above the whole curve"),
        ({"flow": "100 m3/h", "suction": "4 barg", "discharge": "0.3 barg"}, "swapped"),
        ({"flow": "100 m3/h", "suction": "-3 barg", "discharge": "1 barg"}, "perfect vacuum"),
        (
            {
                "flow": "9 m3/h",
                "suction": {"pressure": "0 barg", "elevation": "101 m"},
                "discharge": "4 barg",
            },
            "datum",
        ),
        (AT_THE_DUTY | {"current": "26 A"}, "needs current, voltage and power_factor"),
        (
            AT_THE_DUTY | {"current": "26 V", "voltage": "400 V", "power_factor": 0.9},
            "not a unit of current",
        ),
        ({"flow": "100 m3/h", "suction": "0 barg"}, "needs the discharge gauge"),
    ],
)
def test_readings_that_cannot_all_be_true(assessed, reading, cause):
    with pytest.raises(selector.InputError, match=rf"existing\.readings\.0.*{cause}"):
        assessed(reading)


def test_an_unknown_model_or_impeller_is_refused(assessed):
    with pytest.raises(selector.InputError, match=r"existing\.model: no pump .* is 'OLT'"):
        assessed(existing={"model": "OLT"})
    with pytest.raises(selector.InputError, match=r"existing\.impeller: is larger"):
        assessed(existing={"impeller": "250 mm"})
