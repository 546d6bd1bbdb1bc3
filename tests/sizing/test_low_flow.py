"""A bypass or a pressure tank at low flow. The values are hand calculations on the parabola.

It makes 40 - Q^2 / 1000 m, and its minimum continuous flow is 30 % of 100 m3/h.
"""

import pytest

import selector
from selector.duty.loading import changed

DUTY = {
    "flow": {"minimum": "5 m3/h", "peak": "100 m3/h"},
    "head": "28 m",
    "static_head": "20 m",
    "suction": {"level": "2 m", "loss": "2 m"},
}


def run_with(control, low_flow, **keys):
    return DUTY | {"pumps": {"control": control, "low_flow": low_flow}} | keys


def test_a_bypass_is_counted_in_flow_power_and_npsh(fit):
    pump = fit(run_with("throttled", "bypass"))
    point = pump.points["minimum"]
    assert (pump.verdict, point.flow_m3h, point.bypass_m3h) == ("accepted", 30, 25)
    assert point.shaft_power_kw == pytest.approx(9.789 * 30 / 3600 * 39.1 / 0.408, rel=1e-3)
    # The suction loses 2 m at 100 m3/h, and so 0.18 m at the pump's own 30.
    assert point.npsh_available_m - pump.points["rated"].npsh_available_m == pytest.approx(1.82)
    assert "minimum-flow bypass" in [each.item for each in pump.ancillaries]


def test_a_slowed_pump_needs_less_of_a_bypass(fit):
    point = fit(run_with("variable_speed", "bypass")).points["minimum"]
    speed = (20.02 / 39.1) ** 0.5
    assert point.speed_percent == pytest.approx(100 * speed, rel=1e-4)
    assert point.bypass_m3h == pytest.approx(30 * speed - 5, rel=1e-4)


def test_the_bypass_also_keeps_the_liquid_cool(fit):
    """8.3 K is reached where 9.807 x 900 x (1 / eff - 1) / 4184 = 8.3, at 20.3 % efficiency."""
    table = (
        "model,type,speed [rpm],min_flow [m3/h],flow [m3/h],head [m],efficiency [%]\n"
        + "".join(
            f"H,horizontal_multistage,2950,5,{flow},{head},{efficiency}\n"
            for flow, head, efficiency in [
                (0, 900, 0),
                (10, 900, 10),
                (20, 900, 20),
                (30, 900, 30),
                (100, 800, 70),
                (130, 700, 66),
            ]
        )
    )
    pump = fit(run_with("throttled", "bypass", head="800 m"), table)
    assert pump.points["minimum"].flow_m3h == pytest.approx(20.3, abs=0.1)
    assert pump.checks["region.temperature_rise"].status == "pass"


def test_a_bypass_does_not_rescue_a_pump_that_is_too_large_for_its_rated_flow(fit):
    duty = run_with("throttled", "bypass", flow={"minimum": "5 m3/h", "peak": "20 m3/h"})
    assert "region.minimum_flow" in fit(duty).having("fail")


def test_a_bypass_at_the_average_flow_is_a_caution(fit):
    flows = {"minimum": "5 m3/h", "normal": "20 m3/h", "rated": "100 m3/h"}
    assert "low_flow.at_average" in fit(run_with("throttled", "bypass", flow=flows)).having(
        "caution"
    )


def test_a_drive_stays_at_its_lowest_speed(fit):
    """In a loop without a set point, 5 m3/h would ask 5 % speed."""
    loop = {"closed_loop": True, "loss": "28 m"}
    duty = {"flow": DUTY["flow"], "suction": {"pressure": "2 barg"}, "discharge": loop}
    pump = fit(duty | {"pumps": {"control": "variable_speed", "low_flow": "bypass"}})
    assert (pump.points["minimum"].speed_percent, pump.points["minimum"].bypass_m3h) == (25, 2.5)
    assert not pump.having("fail")


@pytest.mark.parametrize(
    ("service", "expected"),
    [("boiler_feed", "bypass"), ("api_610", "bypass"), ("potable_water", "sleep"), (None, "none")],
)
def test_the_service_brings_its_usual_provision_and_says_so(run_selection, service, expected):
    result = run_selection(DUTY | {"service": service})
    assert result.station.low_flow == expected
    assert any("pumps.low_flow" in each for each in result.assumptions) == (expected != "none")
    turndown = [c for t in result.types for c in t.checks if c.rule == "type.turndown.most"]
    assert bool(turndown) == (expected == "none")


def test_none_stays_strict_and_the_remedies_are_proved(run_selection):
    duty = run_with("throttled", "none", service="boiler_feed")
    pump = run_selection(duty).candidates[0]
    assert (pump.verdict, pump.remedies[0].change) == ("rejected", {"pumps.low_flow": "bypass"})
    assert not any("stop" in each.message or "sleep" in each.message for each in pump.remedies)
    mended = changed(selector.load_duty(duty), pump.remedies[0].change)
    assert (
        run_selection(mended.model_dump(mode="json", exclude_unset=True)).candidates[0].verdict
        != "rejected"
    )


def test_the_tank_of_a_sleeping_set(run_selection):
    """It sleeps at 30 x (20 / 39.1)^0.5 = 21.46 m3/h, with 22 m of water at the pumps."""
    duty = run_with("variable_speed", "sleep")
    result = run_selection(duty | {"suction": duty["suction"] | {"starts_per_hour": 20}})
    tank, cut_in = result.station.pressure_tank, 22 * 9.789
    assert result.candidates[0].points[1].bypass_m3h == 0
    assert tank.drawdown_m3 == pytest.approx(21.46 / (4 * 20), rel=1e-3)
    air = 0.9 * cut_in + 101.3
    usable = air / (cut_in + 101.3) - air / (cut_in + 50 + 101.3)
    assert tank.volume_m3 == pytest.approx(tank.drawdown_m3 / usable, rel=1e-3)


def test_the_tank_of_a_switched_well_pump(house_rules):
    """Pelikan's Example 1: at 30/50 psi with 28 psi of precharge, 0.295 of a tank is usable."""
    rules = selector.load_rules(house_rules("parameters: {precharge_share: 93.333 %}"))
    duty = {
        "flow": "10 gpm",
        "suction": {"source": "well", "level": "-100 ft"},
        "discharge": {"level": "0 ft", "pressure": "30/50 psi"},
    }
    tank = selector.recommend(selector.load_duty(duty), rules=rules).station.pressure_tank
    assert tank.drawdown_m3 / tank.volume_m3 == pytest.approx(0.295, abs=1e-3)


def test_a_pump_that_fills_an_open_tank_gets_no_pressure_tank(run_selection):
    duty = {"service": "potable_water", "flow": DUTY["flow"], "discharge": {"level": "25 m"}}
    assert run_selection(duty).station.pressure_tank is None


def test_a_displacement_pump_spills_back_below_its_least_flow(fit):
    table = "model,type,max_flow [m3/h],min_flow [m3/h],max_pressure [bar]\nL,lobe,120,12,10"
    assert "turndown.least_flow" in fit(run_with("variable_speed", "none"), table).having("fail")
    pump = fit(run_with("variable_speed", "bypass"), table)
    assert (pump.points["minimum"].bypass_m3h, pump.having("fail")) == (7, set())


def test_a_loop_cannot_sleep(run_selection):
    duty = {"flow": "9 m3/h", "discharge": {"closed_loop": True, "loss": "9 m"}}
    with pytest.raises(selector.InputError, match=r"pumps\.low_flow: a closed loop"):
        run_selection(duty | {"pumps": {"low_flow": "sleep"}})


def test_with_nothing_drawn_the_bypass_takes_it_all(run_selection):
    duty = run_with(
        "throttled", None, service="boiler_feed", flow={"minimum": "0 m3/h", "peak": "100 m3/h"}
    )
    result = run_selection(duty)
    assert result.candidates[0].points[1].bypass_m3h == pytest.approx(30, abs=1e-3)
    assert not any("pumps stop" in each for each in result.assumptions)


def test_a_feed_pump_is_never_taken_to_start_and_stop(run_selection, fit):
    station = run_selection(DUTY | {"service": "boiler_feed", "flow": "100 m3/h"}).station
    assert (station.control, station.low_flow) == ("throttled", "bypass")
    shut_in = {"minimum": "0 m3/h", "peak": "100 m3/h"}
    assert (
        fit(run_with("throttled", "none", service="boiler_feed", flow=shut_in)).verdict
        == "rejected"
    )


@pytest.mark.parametrize(
    ("service", "control"), [("api_610", "throttled"), ("hvac", "variable_speed")]
)
def test_the_lowest_load_is_held_where_the_service_holds_it(run_selection, service, control):
    profile = [{"flow": "100 %", "hours": 10}, {"flow": "5 %", "hours": 10}]
    duty = DUTY | {"service": service, "flow": "100 m3/h", "economics": {"profile": profile}}
    station = run_selection(duty).station
    assert station.control == control
    assert station.load[1].bypass_m3h > 15
