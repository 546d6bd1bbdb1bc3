"""Fire pumps, on a made-up curve that is rated 100 m3/h at 80 m."""

import pytest

import selector

TABLE = "model,type,speed [rpm],flow [m3/h],head [m],power [kW],npshr [m]\n" + "".join(
    f"F,split_case,2950,{row}\n"
    for row in (
        "0,96,18,2",
        "50,92,24,2",
        "100,80,29,3",
        "130,68,33,4.5",
        "150,58,36,6",
        "170,45,40,8",
    )
)
DUTY = {"service": "fire", "flow": "100 m3/h", "head": "80 m", "suction": {"level": "1 m"}}
RATED = {"pumps": {"rated_flow": "100 m3/h"}}


def test_the_curve_is_judged_at_the_rating_and_the_head_at_the_demand(fit):
    pump = fit(DUTY | RATED | {"flow": "130 m3/h", "head": "66 m"}, TABLE)
    assert pump.verdict == "accepted"
    assert pump.checks["fire.shutoff"].limit == pytest.approx(1.4 * 80)
    assert pump.checks["fire.overload_head"].value == pytest.approx(58)
    assert pump.motor_kw == 55  # 40 kW at the end of its curve, with a margin of 16 %


def test_without_a_rating_the_demand_is_the_rating(fit):
    pump = fit(DUTY | {"flow": "130 m3/h", "head": "66 m"}, TABLE)
    assert "fire.overload_flow" in pump.having("fail")


@pytest.mark.parametrize(
    ("flow", "head", "failed"),
    [
        ("150 m3/h", "50 m", set()),
        ("160 m3/h", "45 m", {"fire.demand"}),
        ("10 m3/h", "70 m", set()),
    ],
)
def test_a_case_is_a_demand_on_the_same_rating(fit, flow, head, failed):
    duty = DUTY | {"cases": [{"name": "hoses", "flow": flow, "head": head}]}
    assert fit(duty, TABLE).having("fail") == failed


def test_it_is_not_held_to_a_process_pumps_region_or_told_to_throttle(run_selection):
    flows = {"minimum": "2 m3/h", "peak": "100 m3/h"}
    suction = {"source": "pipe", "pressure": "1 to 3 barg"}
    result = run_selection(
        DUTY | {"flow": flows, "head": "60 m", "static_head": "5 m", "suction": suction}, TABLE
    )
    pump = result.candidates[0]
    assert pump.verdict != "rejected"
    assert not [check for check in pump.checks if check.topic == "operating_region"]
    said = [check.message for check in (*pump.checks, *result.station.checks)]
    said += [each.item for each in pump.ancillaries]
    assert not [words for words in said if "throttl" in words or "duty pumps" in words]
    assert result.station.standby_pumps == 0


def test_a_short_head_is_short_and_no_remedy_slows_or_doubles_it(fit):
    pump = fit(DUTY | {"head": "80.3 m"}, TABLE)
    assert (pump.having("fail"), pump.remedies) == ({"head.reach"}, [])


def test_npsh_is_judged_at_150_per_cent_of_the_rating(fit):
    duty = DUTY | RATED | {"flow": "95 m3/h", "suction": {"npsh_available": "6.5 m"}}
    assert fit(duty, TABLE).checks["npsh.greatest_flow"].limit == pytest.approx(7)


def test_a_jockey_pump_has_none_of_those_rules():
    duty = {"service": "jockey", "flow": "2 m3/h", "head": "90 m", "suction": {"level": "1 m"}}
    result = selector.select(selector.load_duty(duty))
    pump = result.candidates[0]
    assert (result.types[0].id, result.station.standby_pumps) == ("vertical_multistage", 0)
    assert pump.motor_kw <= 2.2
    assert not [check for check in pump.checks if check.rule.startswith("fire.")]
