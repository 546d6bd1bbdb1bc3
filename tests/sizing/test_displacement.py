"""Expected values are by hand."""

import pytest

OIL = {"name": "ISO VG 46", "temperature": "40 degC"}


def gear_table(viscosities=(46,)):
    """0.1 L a revolution, less 1 L/min for each bar at 46 cSt and a half of that at 184 cSt."""
    rows = [
        f"G,external_gear,{viscosity},{speed},{bar},{speed / 10 - bar * (46 / viscosity) ** 0.5:g},"
        f"{0.2 + speed * bar / 5000:g}\n"
        for viscosity in viscosities
        for speed in (500, 1000)
        for bar in (0, 10, 20)
    ]
    return (
        "model,type,viscosity [cSt],speed [rpm],pressure [bar],flow [L/min],power [kW]\n"
        + "".join(rows)
    )


def duty(flow=65, bar=10, **keys):
    return {"flow": f"{flow} L/min", "differential_pressure": f"{bar} bar", "liquid": OIL, **keys}


def test_speed_power_and_torque_between_listed_speeds(fit):
    pump = fit(duty(), gear_table())
    assert (
        pump.points["rated"].speed_percent,
        pump.points["rated"].shaft_power_kw,
    ) == pytest.approx((75, 1.7))
    assert pump.torque_nm == pytest.approx(1700 / 78.54, rel=1e-4)


def test_slip_stays_the_same_below_the_listed_speeds(run_selection):
    result = run_selection(duty(flow=20), gear_table())
    assert result.candidates[0].points[0].speed_percent == pytest.approx(30)
    assert any("slip is taken to stay" in each for each in result.assumptions)


@pytest.mark.parametrize(
    ("viscosity", "speed", "estimated"), [(184, 70, False), (92, 72.5, False), (11.5, 85, True)]
)
def test_slip_against_viscosity(fit, viscosity, speed, estimated):
    pump = fit(duty(liquid={**OIL, "viscosity": f"{viscosity} cSt"}), gear_table((46, 184)))
    assert pump.points["rated"].speed_percent == pytest.approx(speed)
    assert ("flow.slip_estimated" in pump.checks) == estimated


def test_the_table_is_the_limit(fit):
    assert fit(duty(flow=91), gear_table()).having("fail") == {"flow.capacity"}
    assert fit(duty(bar=21), gear_table()).having("fail") == {"pressure.table"}
    assert fit(duty(bar=19), gear_table()).checks["pressure.table_room"].status == "caution"


def test_full_speed_point_on_the_system_curve(fit):
    pump = fit(duty(static_head="10 bar"), gear_table())
    assert pump.points["high_head"].flow_m3h == pytest.approx(90 * 0.06)


RATINGS = (
    "model,type,max_flow [L/min],max_pressure [bar],max_speed [rpm],npshr [m]\nR,{},100,12,200,2"
)


def test_the_rating_must_leave_room_for_the_relief_valve_and_the_suction_pressure(fit):
    table = RATINGS.format("lobe")
    assert fit(duty(bar=10.9), table).checks["pressure.rating"].status == "pass"
    assert fit(duty(bar=11), table).checks["pressure.rating"].status == "fail"
    assert (
        fit(duty(bar=8, suction={"pressure": "3 barg"}), table).checks["pressure.rating"].status
        == "fail"
    )


def test_a_thick_liquid_limits_the_speed(fit):
    thick = {**OIL, "viscosity": "20000 cSt"}  # 700 x 0.28 = 196 rpm is advised; 294 is the most
    table = RATINGS.format("lobe").replace(",200,", ",500,")
    statuses = [fit(duty(flow, liquid=thick), table) for flow in (35, 50, 65)]
    assert [
        ("speed.viscous_advised" in each.having("caution"), each.verdict == "rejected")
        for each in statuses
    ] == [
        (False, False),
        (True, False),
        (True, True),
    ]


def test_a_dampener_shortens_the_pulsing_line_to_ten_diameters(fit):
    suction = {
        "level": "1 m",
        "pipes": [{"length": "10 m", "diameter": "40 mm", "material": "steel"}],
    }
    bare, damped = (
        fit(duty(suction={**suction, "dampener": fitted}), RATINGS.format("metering_diaphragm"))
        for fitted in (False, True)
    )
    head = 10 * 0.8621 * 130 * 0.4 / (2.0 * 9.80665)  # L V n C / (K g)
    assert bare.points["rated"].acceleration_head_m == pytest.approx(head, rel=1e-3)
    assert damped.points["rated"].acceleration_head_m == pytest.approx(head * 0.04, rel=1e-3)
    assert bare.verdict == "rejected" != damped.verdict
    assert {"suction.dampener": True} in [remedy.change for remedy in bare.remedies]


@pytest.mark.parametrize(
    ("heading", "figures", "litres"),
    [
        ("displacement [mL/rev]", "lobe,500", 0.5),
        ("bore [mm],stroke_length [mm],cylinders", "plunger,50,100,3", 0.58905),
        (
            "pitch_diameter [mm],gear_module [mm],gear_width [mm]",
            "external_gear,100,10,80",
            0.50265,
        ),
    ],
)
def test_flow_from_displacement_or_geometry_is_an_estimate(fit, heading, figures, litres):
    pump = fit(
        duty(), f"model,type,{heading},max_speed [rpm],max_pressure [bar]\nX,{figures},200,20"
    )
    assert pump.checks["flow.capacity"].value == pytest.approx(litres * 200 * 0.9 * 0.06, rel=1e-4)
    assert pump.checks["flow.slip_estimated"].status == "caution"


def test_air_use_and_no_motor(fit):
    table = "model,type,pressure [bar],flow [L/min],air_flow [m3/h]\n"
    table += "A,air_diaphragm,1,200,90\nA,air_diaphragm,4,130,80\nA,air_diaphragm,7,10,30"
    pump = fit(duty(bar=4, site={"power": "air"}), table)
    assert (pump.points["rated"].air_flow_m3h, pump.motor_kw) == (pytest.approx(40), None)


@pytest.mark.parametrize(
    ("materials", "status"),
    [
        ("316 SS/PTFE", "fail"),
        ("PVDF head, PTFE", "pass"),
        ("PTFE-lined ductile iron", "pass"),
        ("super duplex steel", "unknown"),
        ("PVDF/unobtainium", "unknown"),
        ("", "unknown"),
    ],
)
def test_wetted_materials_against_the_liquid(fit, materials, status):
    table = f'model,type,max_flow [L/min],max_pressure [bar],materials\nM,lobe,100,12,"{materials}"'
    assert fit(duty(liquid="ferric chloride"), table).checks["materials.attacked"].status == status


def test_a_long_discharge_line_needs_a_dampener(fit):
    line = {
        "pressure": "7 barg",
        "pipes": [{"length": "60 m", "diameter": "50 mm", "material": "pvc"}],
    }
    bare, damped = (
        fit(
            {"flow": "65 L/min", "discharge": {**line, "dampener": fitted}},
            RATINGS.format("metering_diaphragm"),
        )
        for fitted in (False, True)
    )
    assert [pump.checks["pressure.pulsation"].status for pump in (bare, damped)] == [
        "caution",
        "pass",
    ]


def test_with_a_control_valve_it_spills_back_at_full_power(fit):
    flows = {"minimum": "20 L/min", "peak": "65 L/min"}
    pump = fit(duty(pumps={"control": "throttled"}) | {"flow": flows}, gear_table())
    assert pump.points["minimum"].shaft_power_kw == pump.points["rated"].shaft_power_kw
    assert "spill-back control valve" in [each.item for each in pump.ancillaries]
