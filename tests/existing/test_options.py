"""Keep, trim, add a drive or replace. The values are hand calculations."""

import io

import openpyxl
import pytest

from selector.report import render

ECONOMICS = {"hours_per_year": 5000, "energy_price": 0.1, "years": 10, "installation_cost": 2000}


def options(result):
    return {option.name: option for option in result.existing.options}


def motor_loss(shaft):
    """The motor loses 1.511 kW at 13.596 kW, where its polynomial stands at 0.8156."""
    load = shaft / 18.5
    return 1.511 / 0.8156 * (0.641 - 0.4301 * load + 1.2399 * load**2 - 0.4508 * load**3)


def test_the_four_options_by_hand(assessed):
    """50 r^2 - 10 = 25 gives r = 0.8367, where the efficiency is 76.95 % and the shaft 8.834 kW."""
    found = options(assessed())
    keep, trim, drive, new = (found[name] for name in ("keep", "trim", "drive", "replace"))
    assert (keep.energy_kwh, keep.cost, keep.payback_years) == (pytest.approx(75535), 0, None)
    assert keep.life_cycle_cost == pytest.approx(7553.5 * 7.7217, rel=1e-4)
    cut = 8.834 / (1 - 0.15 * 0.1633)
    assert trim.impeller_mm == pytest.approx(167.3, abs=0.1)
    assert trim.energy_kwh == pytest.approx((cut + motor_loss(cut)) * 5000, rel=2e-3)
    load = 8.834 / 18.5
    together = 1.511 / 0.8156 * (0.1847 + 3.0777 * load - 1.5122 * load**2)
    assert drive.energy_kwh == pytest.approx((8.834 + together) * 5000, rel=2e-3)
    assert (trim.cost, drive.cost, new.cost, new.pump) == (800, 3000, 6000, "NEW")
    for option in (trim, drive, new):
        assert option.payback_years == pytest.approx(
            option.cost / (75535 - option.energy_kwh) / 0.1
        )


def test_the_least_life_cycle_cost_comes_first(assessed):
    ranked = assessed().existing.options
    assert [option.name for option in ranked] == ["trim", "replace", "drive", "keep"]
    assert [each.life_cycle_cost for each in ranked] == sorted(
        each.life_cycle_cost for each in ranked
    )


def test_a_worn_pump_is_trimmed_and_slowed_less(assessed):
    """0.9 (50 r^2 - 10) = 25 gives r = 0.869."""
    found = options(assessed({"flow": "100 m3/h", "head": "36 m", "input_power": "15.107 kW"}))
    assert (found["trim"].trim_percent, found["drive"].speed_percent) == pytest.approx(
        (86.9, 86.9), abs=0.05
    )


def test_a_drive_on_a_static_head_saves_little_and_keeping_wins(assessed):
    profile = [{"flow": "100 %", "share": "50 %"}, {"flow": "70 %", "share": "50 %"}]

    def on(static):
        return assessed(head="40 m", static_head=static, economics=ECONOMICS | {"profile": profile})

    static, friction = on("39 m"), on("0 m")
    assert options(static)["drive"].saving_kwh < 0.1 * options(friction)["drive"].saving_kwh
    assert [each.existing.options[0].name for each in (static, friction)] == ["keep", "drive"]
    assert (options(static)["trim"].verdict, options(static)["replace"].verdict) == (
        "rejected",
        "rejected",
    )
    assert "Keep the pump as it is" in render(static, "md").decode()


def test_without_a_curve_it_is_kept_or_replaced(assessed):
    result = assessed(existing={"model": None})
    found = options(result)
    assert (result.existing.options[0].name, found["keep"].energy_kwh) == (
        "replace",
        pytest.approx(75535),
    )
    for name in ("trim", "drive"):
        assert (found[name].verdict, found[name].energy_kwh) == ("conditional", None)
        assert "needs the pump's curve" in found[name].checks[0].message


def test_the_replacement_is_the_chosen_pump_but_never_the_old_one(assessed):
    assert options(assessed(choose="OLD"))["replace"].pump == "NEW"
    assert options(assessed(choose="NEW", head="33 m"))["replace"].verdict == "rejected"


def test_a_replacement_pays_for_its_standby_and_its_drive(assessed):
    pumps = {"control": "variable_speed", "standby": 1}
    assert options(assessed(pumps=pumps))["replace"].cost == 2 * 4000 + 2000 + 3000


def test_the_old_pump_costs_nothing_to_buy_or_install(assessed):
    old = next(each for each in assessed().candidates if each.model == "OLD")
    assert (old.price, old.verdict) == (0, "accepted")
    assert old.life_cycle_cost == pytest.approx(old.energy_kwh * 0.1 * 7.7217, rel=1e-4)


def test_a_pump_that_runs_free_is_costed_as_it_was_found(assessed):
    reading = {"flow": "120 m3/h", "head": "35.6 m", "input_power": "16.8 kW"}
    assert options(assessed(reading, pumps={"control": "fixed"}))["keep"].energy_kwh == 16.8 * 5000
    emptying = assessed(
        reading, pumps={"control": "fixed"}, suction={"source": "wet_well", "level": "2 m"}
    )
    assert options(emptying)["keep"].energy_kwh == pytest.approx(16.8 * 5000 * 100 / 120)


def test_a_trim_stops_at_the_makers_least_impeller(assessed, two_pumps):
    assert options(assessed(head="15 m"))["trim"].impeller_mm == pytest.approx(160)
    unstated = options(assessed(table=two_pumps.replace("200,160,0", "200,,0")))["trim"]
    assert (unstated.verdict, unstated.impeller_mm) == (
        "conditional",
        pytest.approx(167.3, abs=0.1),
    )


@pytest.mark.parametrize("format", ["html", "md", "xlsx"])
@pytest.mark.parametrize("existing", [{}, {"model": None, "motor": None}], ids=["curve", "none"])
def test_the_report_leads_with_the_recommendation(assessed, format, existing):
    content = render(assessed(existing=existing), format)
    if format == "xlsx":
        sheets = openpyxl.load_workbook(io.BytesIO(content))
        content = " ".join(
            str(cell) for sheet in sheets for row in sheet.values for cell in row
        ).encode()
    lead = (
        "Replace it with NEW; it pays back in 2 years" if existing else "Trim the impeller to 167"
    )
    assert content.decode().index(lead) < content.decode().index(
        "Design basis" if format == "md" else "Flow control"
    )


def test_a_list_with_readings_is_a_survey(command, tmp_path, two_pumps):
    (tmp_path / "pumps.csv").write_text(two_pumps)
    (tmp_path / "list.csv").write_text(
        "tag,flow [m3/h],head [m],npsh_available [m],existing_model,existing_motor [kW],"
        "measured_flow [m3/h],suction_gauge [barg],discharge_gauge [barg],measured_current [A],"
        "measured_voltage [V],measured_power_factor\n"
        "P-1,100,39.5,9,OLD,18.5,100,0.2,4.1,25,400,0.87\n"
        "P-2,100,25,9,OLD,18.5,100,0.2,4.1,25,400,0.87\n"
        "P-3,100,25,9,,,,,,,,\n"
        "P-4,100,32,9,OLD,18.5,100,0.2,4.1,25,400,0.87\n"
    )
    done = command("batch", "list.csv", "--catalog", "pumps.csv", "--out", "out", "--no-reports")
    printed = done.stdout.partition("Plant survey")[2]
    assert printed.index("P-2") < printed.index("P-4") < printed.index("P-1")
    rows = list(openpyxl.load_workbook(tmp_path / "out" / "summary.xlsx")["Survey"].values)
    assert [row[0] for row in rows[1:4]] == ["P-2", "P-4", "P-1"]
    assert rows[-1][10] == pytest.approx(sum(row[10] for row in rows[1:4]))


def test_every_option_has_only_the_npsh_that_the_gauge_shows(assessed):
    result = assessed({"flow": "100 m3/h", "suction": "-0.6 barg", "discharge": "3.32 barg"})
    assert {option.verdict for option in result.existing.options} == {"rejected"}
    assert any("By the suction gauge" in warning for warning in result.warnings)


def test_a_system_that_asks_more_than_the_duty_says_leaves_every_change_open(assessed):
    gauges = {"suction": "0.2 barg", "discharge": "4.12 barg", "past_valve": "3.9 barg"}
    found = options(assessed({"flow": "100 m3/h", "input_power": "15 kW"} | gauges))
    assert {found[name].verdict for name in ("trim", "drive", "replace")} == {"conditional"}


def test_a_twin_of_a_pump_that_runs_free_saves_nothing(assessed, two_pumps):
    """It meets 15 + 20 (Q / 100)^2 at 108 m3/h and 38.3 m, where its shaft takes 14.16 kW."""
    old = [line for line in two_pumps.splitlines() if not line.startswith("NEW")]
    twins = "\n".join(
        [*old, *(line.replace("OLD", "TWIN").replace(",160,0,", ",,900,") for line in old[1:])]
    )
    reading = {"flow": "108 m3/h", "head": "38.33 m"}
    result = assessed(
        reading,
        existing={"motor": "18.5 kW"},
        table=twins,
        head="35 m",
        static_head="15 m",
        pumps={"control": "fixed"},
    )
    assert options(result)["replace"].saving_kwh == pytest.approx(0, abs=150)


def test_a_drive_that_is_there_is_used_at_no_cost(assessed):
    reading = {"flow": "100 m3/h", "head": "40 m", "input_power": "15.7 kW", "speed": "50 Hz"}
    profile = [{"flow": "100 %", "hours": 4990}, {"flow": "95 %", "hours": 10}]
    result = assessed(reading, economics=ECONOMICS | {"profile": profile})
    best = result.existing.options[0]
    assert (best.name, best.cost, best.has_drive) == ("drive", 0, True)
    assert options(result)["keep"].energy_kwh == pytest.approx(15.7 * 5000, rel=1e-3)


def test_a_tachometer_at_full_speed_is_no_drive_and_hertz_are_the_drives(assessed, two_pumps):
    at_duty = {"flow": "100 m3/h", "head": "40 m"}
    assert options(assessed(at_duty | {"speed": "2910 rpm"}))["drive"].cost == 3000
    slow = assessed(
        {"flow": "80 m3/h", "head": "25.6 m", "speed": "40 Hz"},
        table=two_pumps.replace("2900", "1450"),
    )
    assert slow.existing.readings[0].speed_percent == pytest.approx(80)


def test_a_trim_waits_for_a_metered_flow(assessed):
    assert options(assessed({"head": "40 m"}))["trim"].verdict == "conditional"


def test_without_a_curve_a_pump_that_is_already_short_of_head_is_not_kept(assessed):
    reading = {"flow": "60 m3/h", "head": "20 m", "input_power": "6 kW"}
    assert options(assessed(reading, existing={"model": None}))["keep"].verdict == "rejected"


def test_a_worn_pump_is_told_what_it_would_save_as_new(assessed):
    """New and trimmed to 36 m, it takes 12.26 kW, and its 15 kW motor loses 1.15 kW."""
    result = assessed({"flow": "100 m3/h", "head": "36 m", "input_power": "17 kW"}, head="36 m")
    assert result.existing.renewal_saving_kwh == pytest.approx((17 - 13.41) * 5000, rel=0.01)
    assert "It is worn: overhauled" in render(result, "md").decode()
