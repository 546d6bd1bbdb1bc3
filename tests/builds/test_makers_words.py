"""Materials, seals and flanges as makers write them. What each means is from the trade's lists."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import InputError, load_rules
from selector.builds.flanges import read_flanges
from selector.builds.materials import read_materials
from selector.builds.seals import read_seal


@pytest.fixture(scope="module")
def library():
    return load_rules().library


@pytest.mark.parametrize(
    ("text", "casing", "wetted"),
    [
        ("API 610 class S-6", "carbon_steel", "carbon_steel chrome_steel"),
        ("S-1", "carbon_steel", "carbon_steel grey_iron"),
        ("A8", "stainless_steel", "stainless"),
        ("D-2, NACE MR0175", "duplex", "super_duplex"),
        ("WCB/CA6NM", "carbon_steel", "carbon_steel chrome_steel"),
        ("WCB / cast iron", "carbon_steel", "carbon_steel grey_iron"),
        ("stainless steel, cast iron", "grey_iron", "stainless grey_iron"),
        ("ASTM A216/A216M Gr. WCB", "carbon_steel", "carbon_steel"),
        ("A48 Class 30B", "grey_iron", "grey_iron"),
        ("cast iron EN-GJS-400-15", "ductile_iron", "ductile_iron"),
        ("1,0619 / 1.4408", "carbon_steel", "carbon_steel stainless"),
        ("GP240GH+N; shaft 420 nitrided", "carbon_steel", "carbon_steel chrome_steel"),
        ("GX5CrNiMo19-11-2", "stainless_steel", "stainless"),
        ("13% Cr stainless steel", "chrome_steel", "chrome_steel"),
        ("stainless steel (410)", "chrome_steel", "chrome_steel"),
        ("EN-GJS-400-18-LT casing", "ductile_iron", "ductile_iron"),
        ("Hastelloy C-22", "special_alloy", "nickel_alloy"),
        ("Noridur", "duplex", "duplex"),
        ("impeller CF8M, casing GG25", "grey_iron", "stainless grey_iron"),
        ("impeller cast iron casing WCB", "carbon_steel", "grey_iron carbon_steel"),
        ("316 impeller, ductile iron casing", "ductile_iron", "stainless ductile_iron"),
        ("casing and impeller: CF8M; baseplate: steel", "stainless_steel", "stainless"),
        ("316 SS casing and impeller", "stainless_steel", "stainless"),
        ("impeller/casing: CF8M/GG25", "grey_iron", "stainless grey_iron"),
        ("cast iron bronze fitted", "grey_iron", "grey_iron bronze"),
        ("Gehäuse Sphäroguß, Laufrad Edelstahl", "ductile_iron", "ductile_iron stainless"),
        ("corps en fonte, roue en acier inoxydable", "grey_iron", "grey_iron stainless"),
        ("cuerpo de acero al carbono e impulsor de bronce", "carbon_steel", "carbon_steel bronze"),
        ("泵体：铸铁，叶轮：不锈钢", "grey_iron", "grey_iron stainless"),
        ("PFA-lined ductile iron", "ductile_iron", "ptfe"),
        ("ductile iron with PP lining", "ductile_iron", "pp"),
        ("cast iron (316 optional)", "grey_iron", "grey_iron"),
        ("316, copper-free, no EPDM", "stainless_steel", "stainless"),
        ("316 or cast iron", "grey_iron", "stainless grey_iron"),
        ("PVDF head, PTFE diaphragm", "plastic", "pvdf ptfe"),
    ],
)
def test_materials(library, text, casing, wetted):
    found = read_materials(text, library)
    assert (found.casing.casing, found.unread, found.whole) == (casing, (), True)
    assert {each.material for each in found.wetted} == set(wetted.split())


@pytest.mark.parametrize(
    ("text", "unread", "casing"),
    [
        ("casing WCB impeller Zentalloy 9", "Zentalloy 9", "carbon_steel"),
        ("Zentalloy steel", "Zentalloy", None),
        ("Zentalloy / 316", "Zentalloy", None),
        ("steel 1.4999", "1.4999", None),
        ("stainless steel 999", "999", None),
        ("S-7", "S 7", None),
    ],
)
def test_an_unknown_word_is_never_passed_over(library, text, unread, casing):
    found = read_materials(text, library)
    assert (found.unread, found.casing and found.casing.casing) == ((unread,), casing)


def test_a_class_takes_the_grade_beside_it_and_lesser_parts_show_no_casing(library):
    assert read_materials("S-6 (LCB)", library).casing.coldest.text == "-46 degC"
    assert read_materials("S-8 (316)", library).casing.casing == "carbon_steel"
    partial = read_materials("impeller 316; seal SiC", library)
    assert (partial.casing, partial.whole) == (None, False)


def test_every_name_is_read_as_its_own_material(library):
    for material, entry in library.materials.items():
        for name in (*entry.names, *entry.loose_names):
            assert [each.material for each in read_materials(name, library).wetted] == [material], (
                name
            )


@pytest.mark.parametrize(
    ("text", "arrangement"),
    [
        ("dual Plan 53B", "dual"),
        ("Plan 11/52", "dual"),
        ("11 + 53M + 61", "dual"),
        ("API 682 Cat. 2, Arr. 3, Plan 54", "dual"),
        ("2CW-CS", "dual"),
        ("doppeltwirkende Gleitringdichtung", "dual"),
        ("sello mecánico doble", "dual"),
        ("double mechanical seal, single spring", "dual"),
        ("Plan 23 + 61", "single"),
        ("Plan 11, 55 mm", "single"),
        ("Plan 11, dual seal not included", "single"),
        ("Plan 53A not required", None),
        ("mechanical seal, 53 mm", "single"),
        ("single, double balanced", "single"),
        ("single; double on request", "single"),
        ("Plan 11 with magnetic separator", "single"),
        ("mag-drive", "sealless"),
        ("Spaltrohrmotor", "sealless"),
        ("no shaft seal", "sealless"),
        ("double lip seal", "lip seal"),
        ("Stopfbuchspackung", "packing"),
        ("double (optional)", None),
        ("single or double", None),
        ("packing or mechanical seal", None),
        ("mechanical seal or magnetic drive", None),
        ("double mechanical seal, FKM or EPDM O-rings", "dual"),
        ("single Plan 53A", None),
        ("Type 52", None),
        ("", None),
    ],
)
def test_seals(library, text, arrangement):
    assert read_seal(text, library).arrangement == arrangement


@pytest.mark.parametrize(
    ("text", "asme", "bar"),
    [
        ("API 610 OH2; 300# RF", 300, math.nan),
        ("ANSI 150 suction, Class 300 discharge", 300, math.nan),
        ("EN 733, PN16", math.nan, 16),
        ("ANSI B73.1; Class 300 on request", math.nan, math.nan),
    ],
)
def test_flanges(text, asme, bar):
    assert read_flanges(text) == pytest.approx((asme, bar * 1e5), nan_ok=True)


WORDS = "casing impeller WCB 316 S-6 lined PTFE or no free optional Plan 53 ² , ; / ( ) and é 9"


@given(st.lists(st.sampled_from(WORDS.split()) | st.text(max_size=3), max_size=12).map(" ".join))
def test_any_text_is_read_and_a_further_unknown_word_shows(library, text):
    assert read_seal(text, library).arrangement in (
        None,
        "single",
        "dual",
        "packing",
        "lip seal",
        "sealless",
    )
    assert "Zentalloy" in read_materials(f"{text}; Zentalloy", library).unread


def test_house_rules_add_names_and_a_wrong_one_is_refused(house_rules):
    ours = load_rules(
        house_rules(
            "materials: {zentalloy: {names: [Zentalloy 9], grade_of: duplex, casing: duplex}}\n"
            "seals: {ours: {arrangement: dual, names: [QX2]}}"
        )
    ).library
    assert read_materials("Zentalloy 9", ours).casing.casing == "duplex"
    assert read_seal("QX2 cartridge", ours).arrangement == "dual"
    with pytest.raises(InputError, match="unknown material 'dupleks'"):
        load_rules(house_rules("material_classes: {X-1: {casing: dupleks, impeller: duplex}}"))
