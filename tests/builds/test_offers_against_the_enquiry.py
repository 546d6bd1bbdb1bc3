"""What the enquiry requires of a pump's build and ratings is a check on each offer."""

import pytest

from selector import load_duty, load_rules, select
from selector.report.view import View

API = "API 610 OH2"
POINTS = ("0,100,,", "30,98,45,2.2", "60,93,65,2.5", "85,88,71,3", "110,72,67,4")


def offer(materials="", seal="", built_to="", bar=40, hottest=400, points=POINTS):
    header = "model,type,speed [rpm],flow [m3/h],head [m],efficiency [%],npshr [m],"
    header += "materials,seal,built_to,max_pressure [bar],max_temperature [degC]"
    build = f'"{materials}","{seal}","{built_to}",{bar},{hottest}'
    return "\n".join([header, *(f"P,end_suction,2960,{point},{build}" for point in points)])


def duty(name, celsius=20, **more):
    liquid = {"name": name, "temperature": f"{celsius} degC"}
    rated = {"flow": "85 m3/h", "head": "83 m", "suction": {"npsh_available": "6 m"}}
    return {"liquid": liquid} | rated | more


def open_points(pump):
    missed = {rule for rule in pump.having("caution") if pump.checks[rule].level == "usual"}
    return missed | pump.having("unknown") | pump.having("fail")


BENZENE = duty("benzene", 120, service="api_610")
BEER = duty("") | {"liquid": {"name": "beer", "density": "1010 kg/m3", "viscosity": "1.8 cP"}}
HOT_DIESEL = duty("") | {
    "liquid": {
        "name": "diesel",
        "temperature": "200 degC",
        "density": "710 kg/m3",
        "viscosity": "0.4 cP",
    }
}
HOT_OIL = duty("", suction={"pressure": "3 barg"}) | {
    "liquid": {
        "name": "heat transfer oil",
        "temperature": "300 degC",
        "density": "809 kg/m3",
        "viscosity": "0.41 cP",
        "vapor_pressure": "31 kPa",
    }
}


@pytest.mark.parametrize(
    ("wanted", "table", "rules"),
    [
        (BENZENE, offer("S-6", "dual Plan 53B", API), ""),
        (BENZENE, offer("A-8", "canned motor", "API 685"), ""),
        (BENZENE, offer("carbon steel", "single", API), "build.dual_seals"),
        (BENZENE, offer("cast iron", "double", API), "materials.steel_casing"),
        (BENZENE, offer("carbon steel", "", API), "build.chemical"),
        (BENZENE, offer("", "double", API), "materials.attacked"),
        (BENZENE, offer("S-6", "double", API, hottest=130), "api.design_temperature"),
        (duty("diesel"), offer("cast iron", "single"), ""),
        (duty("diesel"), offer("cast iron"), ""),
        (duty("diesel"), offer(), ""),
        (duty("diesel"), offer("bronze impeller", "lip seal"), ""),
        (duty("diesel"), offer("Zentalloy impeller"), "materials.attacked"),
        (duty("diesel"), offer("EPDM o-rings"), "materials.attacked"),
        (duty("seawater"), offer(), "materials.attacked"),
        (duty("gasoline"), offer("", "single"), "materials.attacked"),
        (duty("gasoline"), offer("CF8M", "double lip seal"), "build.mechanical_seal"),
        (duty("gasoline"), offer("CF8M", "packing"), "build.mechanical_seal"),
        (BENZENE, offer("A216 WCB + 3 mm CA", "double", API), ""),
        (duty("ammonia", -33), offer("LCB", "canned motor"), ""),
        (duty("propane", -44), offer("LCB", "dual"), "temperature.cold"),
        (duty("diesel"), offer("cast iron", "gland packing"), "build.packed_gland"),
        (duty("diesel"), offer("cast iron; EPDM", "single"), "materials.attacked"),
        (duty("diesel"), offer("cast iron", "single, carbon/SiC/EPDM"), "materials.seal"),
        (HOT_DIESEL, offer("WCB", "Plan 23"), "build.dual_seals"),
        (duty("gasoline"), offer("GGG40", "single"), ""),
        (duty("gasoline"), offer("GG25"), "materials.tough_casing build.flammable"),
        (duty("propane"), offer("S-6 (LCB)", "11 + 52"), ""),
        (
            duty("propane"),
            offer("ductile iron", "single"),
            "materials.steel_casing build.dual_seals",
        ),
        (duty("propane", -40), offer("S-6", "dual"), "materials.cold_casing temperature.cold"),
        (duty("water"), offer(bar="", hottest=""), ""),
        (duty("water"), offer("Zentalloy 9", "packing"), ""),
        (duty("water", 150), offer("WCB", "single"), ""),
        (duty("water", 150), offer("cast iron", "single"), "materials.tough_casing"),
        (duty("water", 150), offer(bar=""), "materials.unstated pressure.casing"),
        (BEER, offer("1.4404"), ""),
        (BEER, offer("cast iron"), "materials.hygienic"),
        (duty("seawater"), offer("D-1"), ""),
        (duty("seawater"), offer("epoxy coated cast iron"), "materials.doubtful"),
        (duty("hydrochloric acid"), offer("C-6", "double"), "materials.attacked"),
    ],
)
def test_the_build(fit, wanted, table, rules):
    pump = fit(wanted, table)
    assert open_points(pump) == set(rules.split())
    assert (pump.verdict == "accepted") == (not rules)


def test_unstated_elastomers_on_diesel_are_listed_as_not_checked(run_selection):
    for materials, listed in (("", True), ("cast iron; FKM", False)):
        omitted = run_selection(duty("diesel"), offer(materials)).not_checked
        assert any("pump's elastomers" in each for each in omitted) == listed


def test_a_rejection_names_the_material_that_is_attacked(fit):
    check = fit(duty("diesel"), offer("cast iron; EPDM")).checks["materials.attacked"]
    assert check.message.endswith("diesel attacks EPDM.")


@pytest.mark.parametrize(
    ("suction", "built_to", "rules"),
    # Its 25 m at shut-off add 2.45 bar.
    [(3, "", ""), (5, "", "pressure.casing"), (5, "PN 16", ""), (9, "PN 16", "pressure.casing")],
)
def test_a_missing_rating_is_open_only_past_what_any_casing_holds(fit, suction, built_to, rules):
    points = ("0,25,,", "15,24.5,45,1", "30,23,65,1", "42,22,71,1", "55,18,67,1")
    wanted = duty("water", flow="42 m3/h", head="21 m", suction={"pressure": f"{suction} barg"})
    pump = fit(wanted, offer(built_to=built_to, bar="", points=points))
    assert open_points(pump) == set(rules.split())


def test_light_flanges_count_against_the_api_margins(fit):
    # 8.5 + 9.6 = 18.1 bar at shut-off and 19.0 with the margin; Class 150 holds 18.6 at 70 degC.
    wanted = duty(
        "water", 70, service="api_610", suction={"source": "pipe", "pressure": "8.5 barg"}
    )
    pump = fit(wanted, offer("S-6", "single", f"{API}, Class 150", bar=51))
    assert {"api.casing_margin", "api.least_rating"} <= pump.having("caution")


def test_the_enquiry_asks_the_api_region_and_rise_that_are_checked(run_selection):
    wanted = duty("water", service="api_610", flow="170 m3/h", pumps={"duty": 2})
    asked = {each.item: each.asks for each in View(run_selection(wanted, offer())).requirements}
    assert asked["operating region"].startswith("Rated flow between 80 % and 110 %")
    assert asked["head rise"].startswith("At least 10 %")


def test_a_slurry_needs_wear_parts(fit):
    sand = duty("sand slurry")
    checks = [fit(sand, offer(each)).checks["materials.wear_parts"] for each in ("A532", "GG25")]
    assert [each.status for each in checks] == ["pass", "caution"]


def test_a_check_quotes_the_enquiry_and_follows_a_change_to_it(fit, run_selection, house_rules):
    table = offer("cast iron", "double", API)
    asked = {each.item: each.asks for each in View(run_selection(BENZENE, table)).requirements}
    assert fit(BENZENE, table).checks["materials.steel_casing"].message.endswith(asked["casing"])
    always = load_rules(house_rules("enquiry: [{id: enquiry.materials_steel, when: true}]"))
    assert open_points(fit(duty("water"), table, rules=always)) == {"materials.steel_casing"}
    never = load_rules(house_rules("disable: [enquiry.materials_steel]"))
    assert fit(BENZENE, table, rules=never).verdict == "accepted"


def test_an_unstated_build_on_water_is_listed_as_not_checked(run_selection):
    listed = " ".join(run_selection(duty("water"), offer()).not_checked)
    assert "material of the pump's casing" in listed
    assert "seal arrangement" in listed


# At 300 degC: EN 1092-2 gives PN 16 grey iron 9.6 bar and ductile iron 12.8; ASME B16.5 gives steel
# 10.2 bar in Class 150 and 39.8 in Class 300; NIBCO gives ductile Class 150 about 148 psi.
@pytest.mark.parametrize(
    ("materials", "cold", "hot"),
    [
        ("cast iron", 16, 9.6),
        ("ductile iron", 16, 12.8),
        ("ductile iron", 17.2, 10.2),
        ("WCB", 19.6, 10.2),
        ("WCB", 51.1, 39.8),
    ],
)
def test_a_rating_falls_with_temperature(fit, materials, cold, hot):
    check = fit(HOT_OIL, offer(materials, "double", bar=cold)).checks["pressure.hot"]
    # 3 bar and 100 m of 809 kg/m3
    assert (check.value, check.limit) == pytest.approx((10.93, hot), rel=0.005)
    assert check.status == ("pass" if hot > 10.93 else "caution")


@pytest.mark.parametrize(("flanges", "bar"), [("150# RF", 10.2), ("Class 300", 39.8)])
def test_the_flanges_have_a_rating_of_their_own(fit, flanges, bar):
    check = fit(HOT_OIL, offer("WCB", "double", flanges)).checks["pressure.flanges"]
    assert check.limit == pytest.approx(bar, rel=0.005)


def test_a_bid_table_gives_each_part_a_column(fit):
    header, *rows = offer("", "cartridge", API).splitlines()
    header += ",Impeller material,Material (casing),Seal plan,Flange class"
    pump = fit(BENZENE, "\n".join([header, *(f"{row},316,GG25,11/53B,300" for row in rows)]))
    assert open_points(pump) == {"materials.steel_casing"}
    assert {"build.chemical", "pressure.flanges"} <= pump.having("pass")


def test_an_api_casing_keeps_a_tenth_of_the_differential(fit):
    boosting = duty("water", suction={"source": "pipe", "pressure": "5.7 barg"})
    table = offer("WCB", "single", API, bar=16)
    api, plain = fit(boosting | {"service": "api_610"}, table), fit(boosting, table)
    # 100 m of water is 9.79 bar.
    assert api.checks["api.casing_margin"].value == pytest.approx(5.7 + 1.1 * 9.79, rel=1e-3)
    assert (api.verdict, plain.verdict) == ("conditional", "accepted")
    assert "api.least_rating" in api.having("caution")
    assert "pressure.design" in plain.having("caution")


# ANSI/HI 9.6.1: 1.1 and 0.6 m; but 1.2 and 1 m above 11,000 (US) outside the preferred region, and
# on stock above 7,500. At 85 m3/h and 2960 rpm, 3 m is 10,300 and 2 m is 14,000.
@pytest.mark.parametrize(
    ("liquid", "npshr", "flow", "needed"),
    [
        ("water", 3, 40, 3.6),
        ("water", 2, 85, 2.6),
        ("water", 2, 40, 3.0),
        ("paper stock 1 %", 3, 85, 4.0),
    ],
)
def test_the_npsh_margin_of_a_large_eye(fit, liquid, npshr, flow, needed):
    points = [f"{point.rpartition(',')[0]},{npshr}" for point in POINTS]
    pump = fit(duty(liquid, flow=f"{flow} m3/h"), offer(points=points))
    assert pump.checks["npsh.margin"].limit == pytest.approx(needed)


def test_head_rise_is_asked_only_of_pumps_in_parallel(fit):
    flat = offer("S-6", "dual", API, points=["0,92,,", "30,91,45,2.2", "60,90,65,2.5", *POINTS[3:]])
    alone = fit(duty("kerosene", service="api_610"), flat)
    assert not {"curve.rise", "api.parallel_rise"} & set(alone.checks)
    two = duty("kerosene", service="api_610", flow="170 m3/h", pumps={"duty": 2})
    assert "api.parallel_rise" in fit(two, flat).having("fail")


@pytest.mark.parametrize("liquid", ["water", "diesel", "ISO VG 46"])
def test_a_typical_size_has_a_standard_build(liquid):
    leader = select(load_duty(duty(liquid, flow="20 m3/h", head="40 m"))).candidates[0]
    assert leader.verdict == "accepted"


@pytest.mark.parametrize(
    ("liquid", "words"), [("seawater", "duplex"), ("gasoline", "Ductile iron"), ("milk", "316L")]
)
def test_where_a_typical_size_needs_more_it_says_what_to_order(liquid, words):
    leader = select(load_duty(duty(liquid, flow="20 m3/h", head="40 m"))).candidates[0]
    (check,) = (
        each for each in leader.checks if each.topic == "materials" and each.status != "pass"
    )
    assert (leader.verdict, check.rule) == ("conditional", "materials.to_order")
    assert words in check.message


def test_a_typical_size_can_be_ordered_for_a_hot_liquid():
    leader = select(load_duty(HOT_OIL)).candidates[0]
    assert (leader.type, leader.verdict) == ("end_suction", "conditional")
