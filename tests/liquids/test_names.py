"""What names are taken for. The expected readings are model-labelled."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector.duty.liquids import suggest, understand


@pytest.mark.parametrize(
    ("name", "entry", "strength"),
    [
        ("Caustic Soda (NaOH 30wt%)", "caustic_soda_25", 0.30),
        ("50% NaOH", "caustic_soda_50", 0.50),
        ("acid, sulphuric, 98 %", "sulfuric_acid_98", 0.98),
        ("H₂SO₄ 12,5 %", "dilute_sulfuric_acid", 0.125),
        ("water with 5 % HCl", "hydrochloric_acid", 0.05),
        ("30 % MEG in water", "ethylene_glycol_solution", 0.30),
        ("ethanol with 10 % water", "ethanol_solution", 0.90),
        ("aqueous ammonia 19%", "aqueous_ammonia", 0.19),
        ("anhydrous HCl", "hydrogen_chloride", 1.0),
        ("sugar solution 65 Brix", "sugar_solution", 0.65),
        # By hand: 0.5 x 1113 / (0.5 x 1113 + 0.5 x 998.2), and 40 g in a litre of 1040 g.
        ("MEG 50 % v/v", "ethylene_glycol_solution", 0.527),
        ("1 M NaOH", "caustic_soda_25", 0.0385),
        ("NaOH 40 g/L", "caustic_soda_25", 0.0385),
        ("30 % ethylene glycol by volume", "ethylene_glycol_solution", 0.323),
        ("glycol (MEG) 30 % in water, v/v", "ethylene_glycol_solution", 0.323),
        ("MEG/water 40/60 by weight", "ethylene_glycol_solution", 0.40),
        ("70 % water 30 % MEG", "ethylene_glycol_solution", 0.30),
        ("water with 5 % free sulfuric acid", "dilute_sulfuric_acid", 0.05),
        ("98 % sulfuric acid with 50 ppm iron", "sulfuric_acid_98", 0.98),
        ("phosphoric acid 54 % P2O5", "phosphoric_acid", 0.745),  # 54 x 196 / 142
        ("bleach 5 % free chlorine", "sodium_hypochlorite", 0.05),
        ("water with 200 ppm chlorides", "water", None),
        ("ammonia 0.2 % water", "ammonia", 0.998),
        ("diesel with 10 ppm sulfur", "diesel", None),
        ("NH3", "ammonia", None),
        ("liquid nitrogen", "nitrogen", None),
        ("De-ionised Water", "water", None),
        ("freshwater", "water", None),
        ("cooling tower make-up water, tank 3", "water", None),
        ("oil-free water", "water", None),
        ("No. 6 fuel oil", "heavy_fuel_oil", None),
        ("#2 fuel oil", "diesel", None),
        ("hydraulic oil ISO VG 68", "iso_vg_68", None),
        ("gear oil 320", "iso_vg_320", None),
        ("cyclohexane", "cyclohexane", None),
        ("64-17-5", "ethanol", None),
    ],
)
def test_identified(name, entry, strength, library):
    reading = understand(name, library)
    assert (reading.outcome, reading.entry.names[0]) == ("identified", entry)
    assert reading.strength == (strength and pytest.approx(strength, abs=1e-3))


@pytest.mark.parametrize(
    ("name", "has", "lacks"),
    [
        ("milk of lime", {"abrasive", "slurry"}, {"food"}),
        ("sour cream", {"food"}, {"hazardous"}),
        ("crude palm oil", {"food"}, {"flammable"}),
        ("sour water", {"hazardous", "corrosive", "watery"}, set()),
        ("oily water", {"flammable", "watery"}, {"lubricating"}),
        ("caustic wash water", {"corrosive"}, set()),
        ("C3+ Cut + Mercaptans", {"flammable", "hazardous", "liquefied"}, set()),
        ("Lean Amine", {"hazardous", "corrosive"}, {"flammable"}),
        ("HC condensate", {"hydrocarbon"}, {"watery"}),
        ("seawater, oil and sand", {"corrosive", "abrasive"}, {"lubricating"}),
        ("acid-free oil", {"lubricating"}, {"corrosive"}),
        ("mango pulp", {"food"}, {"stock"}),
        ("pig slurry", {"fibrous"}, {"abrasive"}),
        ("refinery wastewater", {"silty"}, {"fibrous"}),
        ("debutanizer reflux", {"flammable"}, set()),
        ("milk 3.5 % fat", {"food"}, {"solidifies"}),
    ],
)
def test_a_family_brings_its_traits(name, has, lacks, library):
    reading = understand(name, library)
    assert reading.outcome == "family"
    assert has <= reading.traits and not lacks & reading.traits


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("frobnicated water", "frobnicated"),
        ("water + 20 % xyz", "20 %"),
        ("water with V2O5", "v 2 o 5"),
        ("water with zinc", "zinc"),
        ("cooling water with inhibitor", "inhibitor"),
        ("chlorinated benzene", "chlorinated"),
        ("2N HCl", "2 n"),
        ("HFO 700", "700"),
        ("diesel 20 %", "20 %"),
        ("stablized condensate", "stabilized"),
        ("MEG 33-50 %", "highest"),
        ("water " + "pump " * 70 + "with HCl", "..."),
    ],
)
def test_nothing_is_dropped_in_silence(name, said, library):
    reading = understand(name, library)
    assert reading.outcome == "family" and said in reading.sentence.removeprefix(f"'{name}'")


@pytest.mark.parametrize("name", ["process liquid", "acid-free", "50 %", "蒸馏水", "", "steam"])
def test_unknown(name, library):
    reading = understand(name, library)
    assert (reading.outcome, reading.hazards_open) == ("unknown", True)


@pytest.mark.parametrize(
    "name",
    [
        "sulfuric acid with 50 ppm chlorides",
        "sulfuric acid 50 ppm Fe",
        "sulfuric acid (chlorides < 50 ppm)",
        "sulfuric acid, fluoride 900 mg/L",
        "sulfuric acid with chlorides (0.1 %)",
        "sulfuric acid 2 % iron",
        "sulfuric acid with 3 % frobnium",
        "sulfuric acid, 20 ppm frobnium",
        "sulfuric acid with 1 % solids",
        "sulfuric acid 0.3 % frobnium",
        "sulfuric acid, stabilizer 0.1 %",
        "sulfuric acid with 2 % mineral acid",
    ],
)
def test_an_amount_belongs_to_the_thing_beside_it(name, liquid):
    state = liquid(name)
    assert state.reading.strength is None and state.density > 1800


@pytest.mark.parametrize(
    ("name", "solids"),
    [
        ("tailings with 2 % copper", 0.4),  # its usual share
        ("sludge 4 % with 1 % grit", 0.04),
        ("sludge, 3 % DS, 70 % volatile solids", 0.03),
        ("sludge cake 78 % moisture", 0.22),
        ("brine with 5 % sand", 0.05),
        ("water with 2 % fines and 1 % sawdust", 0.03),
        ("water with 3000 mg/L TSS", 0.003),
    ],
)
def test_the_share_of_solids(name, solids, liquid):
    assert liquid(name).solids == pytest.approx(solids)


@pytest.mark.parametrize(
    ("name", "traits"),
    [
        ("wash water with bone and gristle", {"silty", "fibrous", "abrasive", "lumpy"}),
        ("potato wash water", {"silty", "fibrous"}),
        ("water carrying bottle caps", {"silty", "lumpy"}),
        ("water with molybdate", set()),
        ("water, free of solids", set()),
        ("water with 5 mg/L TSS", set()),
    ],
)
def test_solids_outweigh_the_word_water(name, traits, library):
    assert understand(name, library).traits - {"watery"} == traits


def test_a_size_in_a_name_is_that_of_its_solids(liquid):
    assert liquid("river water with stones up to 2 inch").solids_size == pytest.approx(0.0508)
    assert liquid("sand slurry d50 = 300 µm").median_size == pytest.approx(3e-4)
    assert liquid("water 50 mm").reading.unread == ["50 mm"]


def test_figures_in_a_name(liquid):
    assert liquid("hot water 180 °F").temperature == pytest.approx(355.37, abs=0.01)
    assert liquid("sludge 6 % DS").solids == liquid("6 % sludge").solids == 0.06
    # By hand: 0.2 x 2650 / (0.2 x 2650 + 0.8 x 998.2).
    assert liquid("sand slurry 20 % by volume").solids == pytest.approx(0.399, abs=1e-3)
    assert "corrosive" in liquid("water pH 2").traits - liquid("water, pH 6.5-8").traits


@pytest.mark.parametrize(
    ("name", "hazards"),
    [
        ("acrylonitrile", {"flammable", "hazardous"}),
        ("chloroform", {"hazardous"}),
        ("heptane", {"flammable"}),
        ("acrylic acid", {"flammable", "hazardous", "corrosive"}),
    ],
)
def test_a_pure_compound_has_the_hazards_of_its_safety_sheet(name, hazards, library):
    assert understand(name, library).traits & {"flammable", "hazardous", "corrosive"} == hazards


WORDS = "water acid HCl oil sludge free with no % 30 0 1e9 ppm g/L M pH °C - / ( + , API 50/50 é ½"


@given(st.lists(st.sampled_from(WORDS.split()) | st.text(max_size=6), max_size=7))
def test_any_text_is_read(library, words):
    name = " ".join(words)
    reading = understand(name, library)
    assert reading.sentence and (reading.strength is None or 0 < reading.strength <= 1)
    assert reading.solids is None or math.isfinite(reading.solids)
    assert len(suggest(name, library)) <= 10


def test_suggestions(library):
    def names(text):
        return [each.name for each in suggest(text, library)]

    assert names("wat")[0] == "water"
    assert "sulfuric acid" in names("sulph")
    assert "caustic soda 30 %" in names("30 % caustic s")
    assert "diesel" in names("deisel")
    assert all(understand(name, library).entry for name in names("ac") + names("meth"))
