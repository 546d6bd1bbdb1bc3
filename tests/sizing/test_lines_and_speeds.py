"""Lines that block or need a surge study, and rotary pumps that are too fast to fill."""

import pytest

from selector import load_duty, recommend

SAND = {"concentration": "25 %", "specific_gravity": 2.65, "median_size": "0.5 mm"}
GEARS = """model,type,max_flow [m3/h],max_pressure [bar],max_speed [rpm],npshr [m]
SMALL,internal_gear,16,14,1450,3
FAST,internal_gear,40,14,2900,3
SLOW,internal_gear,15,14,420,3
"""


def line(flow, pipe, **discharge):
    pipes = [{"material": "steel", **pipe}]
    level = {} if discharge.get("closed_loop") else {"level": "10 m"}
    return {
        "flow": flow,
        "suction": {"level": "2 m"},
        "discharge": {"pipes": pipes, **level, **discharge},
    }


# By Durand: 1.3 x 0.112^0.125 x (1 - e^-3.45) x sqrt(2 g D 1.65) is 2.44 m/s in 200 mm, and 1.72
# in 100 mm. The flow runs at 0.88 and 3.54 m/s.
@pytest.mark.parametrize(("bore", "blocks"), [("200 mm", True), ("100 mm", False)])
def test_a_line_well_under_its_deposit_velocity_holds_every_pump_open(fit, bore, blocks):
    duty = line("100 m3/h", {"length": "60 m", "diameter": bore})
    pump = fit(duty | {"liquid": {"name": "sand slurry", "solids": SAND}})
    assert ("pipe.sanding" in pump.having("caution")) == blocks
    assert not (blocks and pump.verdict == "accepted")


def test_a_thick_liquid_limits_the_revolutions_and_not_the_share(fit):
    liquid = {"name": "molasses", "specific_gravity": 1.42, "viscosity": "5000 cP"}
    duty = {"liquid": liquid, "flow": "14 m3/h", "head": "17 m", "suction": {"level": "3 m"}}
    # 88 % of 1450 rpm, 35 % of 2900, and 93 % of 420.
    small, fast, slow = (fit(duty, GEARS, model) for model in ("SMALL", "FAST", "SLOW"))
    assert "speed.viscous" in small.having("fail")
    assert " rpm; on " in small.checks["speed.viscous"].message
    assert "speed.viscous_advised" in fast.having("caution")
    assert "speed.viscous_advised" in slow.having("pass")


@pytest.mark.parametrize(
    ("duty", "study"),
    [
        (line("15 m3/h", {"length": "700 m", "size": "2 in"}), False),
        (
            line("15 m3/h", {"length": "400 m", "size": "2 in"}, closed_loop=True, rating="6 bar"),
            False,
        ),
        (line("120 m3/h", {"length": "900 m", "size": "6 in", "material": "layflat hose"}), False),
        (line("150 m3/h", {"length": "60 m", "size": "6 in"}, rating="10 bar"), False),
        (line("150 m3/h", {"length": "900 m", "size": "6 in"}), True),
        (line("12 m3/h", {"length": "3 km", "size": "2 in"}, rating="20 bar"), True),
    ],
)
def test_a_surge_study_is_asked_only_of_a_main(duty, study):
    found = recommend(load_duty(duty))
    assert found.station.surge.study_needed == study
    assert ("surge study" in found.model_dump_json(include={"station", "types"})) == study
