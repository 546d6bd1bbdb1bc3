"""Liquids, materials and builds that are easily taken for another."""

import pytest

from selector import load_duty, load_rules, recommend


def liquid(name):
    return recommend(load_duty({"liquid": name, "flow": "48 m3/h", "head": "30 m"})).liquid


# Handbook densities at 20 degC, to three figures.
@pytest.mark.parametrize(
    ("name", "density", "tolerance"),
    [
        ("AdBlue", 1090, 0.01),
        ("lithium bromide 30 %", 1263, 0.01),
        ("ethanol 70 % v/v", 886, 0.004),
        ("2 % oil in water", 998, 0.01),
        ("acetone 5 % in water", 991, 0.01),
        ("NaCl 30 %", 1230, 0.03),
    ],
)
def test_densities(name, density, tolerance):
    assert liquid(name).density_kg_m3 == pytest.approx(density, rel=tolerance)


@pytest.mark.parametrize(
    ("name", "materials", "built_to", "seal", "verdict"),
    [
        ("gasoline", "ductile iron", "ANSI", "", "accepted"),
        ("gasoline", "ductile iron", "ANSI/NSF 61", "", "conditional"),
        ("benzene", "ductile iron", "", "double lip seal", "conditional"),
        ("toluene", "1.4571; carbon/SiC; Kalrez", "", "double", "accepted"),
        ("HCl 20 %", "cast iron with PTFE coated shaft", "", "double", "rejected"),
        ("HCl 20 %", "cast iron with PTFE lining", "", "double", "accepted"),
        ("seawater", "Duplex 2205 stainless steel", "", "single", "accepted"),
        ("WFI", "cast iron", "", "packing", "conditional"),
    ],
)
def test_builds(fit, parabola, name, materials, built_to, seal, verdict):
    header, *rows = parabola.splitlines()
    rows = (f'{row},"{materials}",{built_to},{seal}\n' for row in rows)
    table = f"{header},materials,built_to,seal\n{''.join(rows)}"
    duty = {"flow": "100 m3/h", "head": "28 m", "suction": {"level": "3 m"}}
    assert (
        fit(duty | {"liquid": {"name": name, "temperature": "20 degC"}}, table).verdict == verdict
    )


@pytest.mark.parametrize("name", ["thermal_oil", "urea_solution", "crude_oil", "diesel"])
def test_a_house_liquid_keeps_its_figures_where_the_library_has_its_name(house_rules, name):
    figures = "density: 1200 kg/m3, viscosity_at: {20 degC: 36 cP, 90 degC: 5 cP}"
    rules = load_rules(
        house_rules(
            f"format: 1\nliquids:\n  {name}: {{description: ours, {figures}, source: Our lab}}\n"
            "pipe_materials:\n  pex: {roughness: 0.01 mm, source: Our table}\n"
        )
    )
    stated = {"name": name.replace("_", " "), "temperature": "20 degC"}
    duty = load_duty({"liquid": stated, "flow": "9 m3/h", "head": "9 m"})
    found = recommend(duty, rules=rules).liquid
    assert (found.density_kg_m3, found.viscosity_cp) == pytest.approx((1200, 36), rel=1e-3)
    assert not {"density", "viscosity"} & set(found.assumed)
