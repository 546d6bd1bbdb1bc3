"""The load table, and the losses of motor and drive. The values are hand calculations."""

import pytest

import selector
from selector.files import bundled
from selector.hydraulics.motors import part_load_loss
from selector.report.blocks import Table
from selector.report.pages import Pages

LOOP = {
    "flow": "100 m3/h",
    "suction": {"pressure": "2 barg"},
    "discharge": {"closed_loop": True, "loss": "20 m", "set_point": "10 m"},
    "pumps": {"control": "variable_speed"},
    "site": {"frequency": "50 Hz"},
}
HALVES = [{"flow": "100 %", "hours": 1000}, {"flow": "50 %", "hours": "3000 h"}]


@pytest.fixture(scope="module")
def with_motor(parabola):
    return parabola.replace("npshr [m]\n", "npshr [m],motor_power [kW]\n").replace(
        ",2\n", ",2,15\n"
    )


def test_the_loss_of_a_motor_and_drive_over_50_hp():
    """A pump energy index calculator gives 1.13673 times the full-load loss at 33.847 % load."""
    loss = part_load_loss(33.847, 100, 100 / 101, [0.2625, 2.8846, -0.8914])
    assert loss == pytest.approx(1.13673, abs=1e-5)


def test_each_load_by_hand(run_selection, with_motor):
    """Half flow needs 15 m, so 40 r^2 - 2.5 = 15 and r = 0.6614; there the efficiency is 75.2 %.

    The 15 kW motor is 91.9 % efficient, so it loses 1.322 kW at full load.
    """
    result = run_selection(LOOP | {"economics": {"profile": HALVES}}, with_motor)
    full, half = result.station.load
    shaft = 9.789 * 50 / 3600 * 15 / 0.7523
    load = shaft / 15
    assert (half.head_m, half.hours, half.running) == (pytest.approx(15), 3000, 1)
    assert half.speed_percent == pytest.approx(66.14, abs=0.01)
    drawn = shaft + 1.322 * (0.1847 + 3.0777 * load - 1.5122 * load**2)
    assert half.input_power_kw == pytest.approx(drawn, rel=1e-3)
    assert full.energy_kwh + half.energy_kwh == pytest.approx(result.candidates[0].energy_kwh)

    def direct(shaft):
        load = shaft / 15
        return shaft + 1.322 * (0.641 - 0.4301 * load + 1.2399 * load**2 - 0.4508 * load**3)

    throttled = direct(10.197) * 1000 + direct(9.789 * 50 / 3600 * 37.5 / 0.6) * 3000
    assert result.station.fixed_speed_energy_kwh == pytest.approx(throttled, rel=1e-3)


@pytest.mark.parametrize(
    ("motor", "house", "passed"),
    [
        ({"efficiency": "93 %"}, "{}", 0.93 * 0.96),
        (None, "{default_motor_efficiency: 88 %, drive_efficiency: 95 %}", 0.88 * 0.95),
    ],
)
def test_a_stated_efficiency_wins(run_selection, house_rules, motor, house, passed):
    duty = LOOP | {"pumps": LOOP["pumps"] | {"motor": motor}, "economics": {"profile": HALVES}}
    rules = selector.load_rules(house_rules(f"parameters: {house}"))
    for load in run_selection(duty, rules=rules).station.load:
        assert load.shaft_power_kw / load.input_power_kw == pytest.approx(passed)


def test_pumps_are_staged_where_the_table_changes(run_selection):
    pumps = {"control": "variable_speed", "duty": 3}
    duty = LOOP | {"flow": "300 m3/h", "pumps": pumps, "economics": {}}
    flows = run_selection(duty).station.staging_flows_m3h
    profile = [
        {"flow": f"{flow * side} m3/h", "hours": 1} for flow in flows for side in (0.99, 1.01)
    ]
    loads = run_selection(duty | {"economics": {"profile": profile}}).station.load
    assert [load.running for load in loads] == [1, 2, 2, 3]


def test_pumps_that_stop_draw_for_part_of_the_time(run_selection):
    profile = [{"flow": "25 m3/h", "share": "50 %"}, {"flow": "0 %", "share": "50 %"}]
    duty = {"flow": "100 m3/h", "head": "30 m", "economics": {"profile": profile}}
    quarter, off = run_selection(duty).station.load
    assert (quarter.on_percent, quarter.pump_flow_m3h) == (25, 100)
    assert quarter.shaft_power_kw == pytest.approx(10.197 / 4, rel=1e-3)
    assert (off.running, off.energy_kwh) == (0, 0)


def test_a_named_profile_and_one_of_the_house(run_selection, house_rules):
    def table(name, **options):
        economics = {"profile": name, "hours_per_year": 1000}
        loads = run_selection(LOOP | {"economics": economics}, **options).station.load
        return [(load.flow_m3h, load.hours) for load in loads]

    assert table("Heating") == [(100, 60), (75, 150), (50, 350), (25, 440)]
    own = "{takes: fraction, gives: fraction, points: {60 %: 70 %, 90 %: 30 %}, source: estimate}"
    rules = selector.load_rules(house_rules(f"tables: {{profile_plant: {own}}}"))
    assert table("plant", rules=rules) == [(90, 300), (60, 700)]


@pytest.mark.parametrize(
    ("economics", "cause"),
    [
        ({"profile": "colling"}, "no load profile is called 'colling'.*cooling"),
        ({"profile": [{"flow": "50 %"}]}, r"profile\.0: needs its hours"),
        ({"profile": [{"flow": 50, "hours": 9}]}, r"profile\.0\.flow: 50 has no unit"),
        ({"profile": [{"flow": "120 %", "hours": 9}]}, "above the peak"),
        ({"profile": [HALVES[0], {"flow": "9 %", "share": "100 %"}]}, "mixes hours and shares"),
        ({"profile": HALVES * 3}, "over a year"),
        ({"profile": HALVES, "hours_per_year": 8000}, "add up to 4000"),
    ],
)
def test_a_bad_profile_is_refused(run_selection, economics, cause):
    with pytest.raises(selector.InputError, match=cause):
        run_selection(LOOP | {"economics": economics})


def test_a_loop_without_its_set_point_is_asked_and_warned(run_selection):
    bare = LOOP | {"discharge": {"closed_loop": True, "loss": "30 m"}, "economics": {}}
    for duty, missing in ((bare, True), (LOOP | {"economics": {}}, False)):
        result = run_selection(duty)
        assert any("set point" in each for each in result.questions) == missing
        assert any("set point" in each for each in result.warnings) == missing


@pytest.mark.parametrize("example", ["booster-set", "chilled-water"])
def test_the_printed_table_adds_up(example):
    result = selector.select(selector.load_duty(bundled("examples") / f"{example}.yaml"))
    section = next(
        each for each in Pages(result, None, folds=False).sections(brief=False) if each.id == "cost"
    )
    *rows, year = [
        row.cells for row in next(b for b in section.blocks if isinstance(b, Table)).rows
    ]

    def number(cell):
        return float(str(cell).split()[0].replace(",", ""))

    for row in rows:
        assert number(row[1]) * number(row[-2]) == pytest.approx(number(row[-1]), rel=1e-3)
    assert sum(number(row[-1]) for row in rows) == pytest.approx(number(year[-1]), abs=2)


def test_at_fixed_speed_the_second_pump_starts_when_the_first_falls_behind(run_selection):
    """Alone, 40 - Q^2 / 1000 meets 22 + 8 (Q / 200)^2 at 122.5 m3/h."""
    duty = {"flow": "200 m3/h", "head": "30 m", "static_head": "22 m", "pumps": {"duty": 2}}
    assert run_selection(duty | {"economics": {}}).station.staging_flows_m3h == [
        pytest.approx(122.5, abs=0.6)
    ]
