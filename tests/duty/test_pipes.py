"""Pipes as each trade writes them."""

import pytest

from selector import InputError, load_duty, recommend


def result_with(pipe):
    pipes = [{"length": "100 m", **pipe}]
    return recommend(load_duty({"flow": "20 m3/h", "discharge": {"level": "9 m", "pipes": pipes}}))


# Hand calculations: the outside diameter less two walls, and less a lining or a wall's tolerance.
@pytest.mark.parametrize(
    ("pipe", "bore_mm"),
    [
        ({"size": '2" Sch 40', "material": "mild steel"}, 60.3 - 2 * 3.91),
        ({"size": "50 NB", "schedule": "Sch. 80", "material": "SS 316L"}, 60.3 - 2 * 5.54),
        ({"size": "1½ in XS", "material": "carbon steel"}, 48.3 - 2 * 5.08),
        ({"size": "DN 100", "schedule": "BS1387HEAVY", "material": "GI"}, 114.9 - 2 * 5.4),
        ({"size": "50 NB medium", "material": "galvanised iron"}, 60.8 - 2 * 3.6),
        ({"size": "114.3 x 3.6", "material": "Edelstahl"}, 107.1),
        ({"size": "110 mm", "sdr": 17, "material": "PE100"}, 96.8),
        ({"size": "OD 125 PN16", "material": "HDPE"}, 125 - 2 * 11.4),
        ({"size": "160 mm", "pn": "PN 10", "material": "uPVC"}, 160 - 2 * 7.7),
        ({"size": "6 in", "sdr": 11, "material": "hdpe"}, 25.4 * 6.625 * (1 - 2.12 / 11)),
        ({"size": "6 in DIPS DR 11", "material": "hdpe"}, 25.4 * 6.9 * (1 - 2.12 / 11)),
        ({"size": "8 in", "dr": 18, "material": "PVC"}, 25.4 * 9.05 * (1 - 2.12 / 18)),
        ({"size": "2 in", "schedule": 80, "material": "CPVC"}, 60.3 - 2 * 5.54),
        ({"size": "DN 200", "material": "DIP"}, 222 - 2 * (6.3 + 3)),
        ({"size": "8 in class 52", "material": "DI"}, 25.4 * (9.05 - 2 * (0.33 + 0.0625))),
        ({"size": "1 in", "schedule": "type K", "material": "copper"}, 25.4 * 0.995),
        ({"size": "1 in", "material": "copper type M"}, 25.4 * 1.055),
        ({"size": "2 in", "material": "Sch 80 PVC"}, 60.3 - 2 * 5.54),
        ({"size": "2 in", "material": "ASTM A106 Gr B"}, 60.3 - 2 * 3.91),
        ({"size": "22 mm", "material": "copper"}, 20.2),
        ({"size": "3/4 in", "material": "PEX"}, 25.4 * 0.875 * (1 - 2.12 / 9)),
        ({"size": "600 mm", "material": "RCC"}, 600),
        ({"size": "8 in PVC DR 18"}, 25.4 * 9.05 * (1 - 2.12 / 18)),
        ({"size": "8 in C900 DR 18"}, 25.4 * 9.05 * (1 - 2.12 / 18)),
        ({"size": "HDPE PE100 110 mm SDR 17"}, 96.8),
        ({"size": '2" Sch 40 carbon steel'}, 60.3 - 2 * 3.91),
        ({"size": "DN 50, 316L, Sch 80"}, 60.3 - 2 * 5.54),
        ({"size": "DN 200 ductile iron K9", "material": "DI"}, 222 - 2 * (6.3 + 3)),
        ({"size": "1 in copper type K"}, 25.4 * 0.995),
        ({"size": "304 mm concrete"}, 304),
        ({"size": "24 in", "dr": 32.5, "material": "PVC"}, 25.4 * 24 * (1 - 2.12 / 32.5)),
        ({"size": "24 in CIOD", "dr": 32.5, "material": "PVC"}, 25.4 * 25.8 * (1 - 2.12 / 32.5)),
        # The wall is P D / (2 s + P), with s of 36 MPa, 32 MPa and 3550 psi.
        ({"size": "200 mm", "pn": 16, "material": "PVC-O"}, 200 - 2 * 4.35),
        ({"size": "200 mm PN16 PVC-O class 450"}, 200 - 2 * 4.88),
        ({"size": "8 in C909 class 235"}, 25.4 * 9.05 * (1 - 2.12 / 31.2)),
    ],
)
def test_bores(pipe, bore_mm):
    assert result_with(pipe).system.pipes[0].bore_mm == pytest.approx(bore_mm, rel=0.004)


@pytest.mark.parametrize(
    ("pipe", "cause"),
    [
        ({"size": "DN 200", "schedule": "BS1387HEAVY", "material": "steel"}, "no DN 200 pipe"),
        ({"size": "110", "material": "hdpe"}, "not a pipe size"),
        ({"size": "110 mm SDR 11", "sdr": 17, "material": "hdpe"}, "given twice"),
        ({"size": "OD 110", "material": "steel"}, "needs a wall"),
        ({"size": "DN 200", "schedule": "K99", "material": "DI"}, "K9, K7"),
        ({"size": "4 in PVC", "material": "steel"}, "its size says PVC"),
        ({"size": "4 in Sch 40"}, "needs one of hazen_williams"),
        ({"size": "4 in", "material": "rusty steel"}, "unknown material"),
        ({"size": "4 in", "material": "PVC lined steel"}, "unknown material"),
        ({"size": "4 in", "material": "steel", "flow": "30 m3/h"}, "above the station's peak"),
        (
            {"size": "4 in", "material": "steel", "fittings": {"Elbow 90": 1, "elbow_90": 1}},
            "twice",
        ),
    ],
)
def test_what_is_unclear_is_refused(pipe, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        result_with(pipe)
    assert "discharge.pipes.0" in str(refusal.value)


def test_a_large_pvc_size_says_which_outside_diameter_it_was_taken_at():
    warnings = " ".join(result_with({"size": "24 in", "dr": 41, "material": "PVC"}).warnings)
    assert "610 mm (iron pipe size, IPS)" in warnings and "655 mm" in warnings
    assert "IPS" not in " ".join(result_with({"size": "24 in C905 DR 41"}).warnings)


def test_fittings_go_by_their_trade_names():
    fittings = {"NRV": 1, "swing check valve": 1, "90° bends": 2, "Sluice valve": 1}
    run = result_with({"size": "4 in", "material": "steel", "fittings": fittings}).system.pipes[0]
    assert run.k == pytest.approx(2 * 3.0 + 2 * 0.9 + 0.2)


def test_a_hint_never_names_another_valve():
    with pytest.raises(InputError, match="under equipment") as refusal:
        result_with({"size": "4 in", "material": "steel", "fittings": {"control_valve": 1}})
    assert "foot" not in str(refusal.value)


@pytest.mark.parametrize(
    ("pipe", "word"),
    [({"size": "6 in"}, "no wall given"), ({"size": "DN 150", "sdr": 17}, "not a usual one")],
)
def test_doubtful_plastic_is_a_warning(pipe, word):
    assert word in " ".join(result_with({"material": "hdpe", **pipe}).warnings)


def test_an_equivalent_length_adds_friction_but_no_travel():
    plain = {"diameter": "80 mm", "material": "steel"}
    short, longer = result_with(plain), result_with(plain | {"equivalent_length": "50 m"})
    assert longer.duty.head_m - 9 == pytest.approx(1.5 * (short.duty.head_m - 9))
    assert longer.station.surge.critical_time_s == short.station.surge.critical_time_s


def test_a_check_names_its_pipe():
    result = result_with({"diameter": "40 mm", "material": "steel", "name": "riser"})
    (check,) = (each for each in result.station.checks if each.rule == "pipe.discharge_velocity")
    assert "discharge pipe (riser)" in check.message


def test_a_remedy_keeps_the_kind_of_pipe(fit):
    pipe = {"length": "500 m", "size": "125 mm SDR 17", "material": "PE100"}
    duty = {"flow": "100 m3/h", "suction": {"level": "3 m"}}
    pump = fit(duty | {"discharge": {"level": "10 m", "pipes": [pipe]}})
    assert {"discharge.pipes.0.size": "140 mm SDR 17"} in [each.change for each in pump.remedies]


@pytest.mark.parametrize(
    ("pipe", "word"),
    [
        ({"diameter": "80 mm", "friction_factor": 0.005}, "Fanning"),
        ({"size": "2 in", "material": "stainless tube"}, "Tube is narrower"),
    ],
)
def test_a_likely_slip_is_a_warning(pipe, word):
    assert word in " ".join(result_with(pipe).warnings)


def test_plastic_that_is_too_hot_is_a_warning():
    pipes = [{"length": "9 m", "size": "110 mm PN16", "material": "uPVC"}]
    discharge = {"level": "9 m", "pipes": pipes, "rating": "PN16"}
    duty = {"liquid": {"temperature": "90 degC"}, "flow": "20 m3/h", "discharge": discharge}
    result = recommend(load_duty(duty))
    assert "serves to about 60 °C" in " ".join(result.warnings)
    assert {each.rule: each.limit for each in result.station.checks}["pipe.rating"] == 16
