"""Two files with one size name are two offers, unless they only complete each other."""

import pytest

from selector import InputError, load_catalog, load_duty, select

HEADER = "model,type,speed [rpm],impeller [mm],flow [m3/h],head [m]"
DUTY = {"flow": "80 m3/h", "head": "45 m", "suction": {"npsh_available": "9 m"}}


def curve(more=0.0, speed=2900, impeller=200, flows=(20, 50, 80, 110, 140), **columns):
    lines = [",".join([HEADER, *columns])]
    for flow in flows:
        cells = ["65-200", "end_suction", speed, impeller, flow, 53 + more - flow**2 / 1000]
        lines.append(",".join(map(str, [*cells, *columns.values()])))
    return "\n".join(lines)


@pytest.fixture
def run(tmp_path):
    def run(*texts, **duty):
        paths = [tmp_path / f"{name}.csv" for name in "abc"[: len(texts)]]
        for path, text in zip(paths, texts, strict=True):
            path.write_text(text, encoding="utf-8")
        return select(load_duty(DUTY | duty), load_catalog(*paths))

    return run


def names(result):
    return sorted(pump.name for pump in result.candidates)


@pytest.mark.parametrize(
    "second",
    [
        curve(0.6),  # a revision, 1 % higher
        curve(2, flows=(35, 65, 95, 125)),
        curve(2, impeller=""),
        curve(2, speed=""),
        curve(2, flows=(80,)),
        curve(-5, impeller=190).replace("end_suction", "inline"),
    ],
)
def test_another_curve_is_another_offer(run, second):
    result = run(curve(), second)
    assert [name.rstrip(")").split(",")[0] for name in names(result)] == [
        "65-200 (a.csv",
        "65-200 (b.csv",
    ]
    assert {pump.model for pump in result.candidates} == {"65-200"}


def test_one_curve_in_two_materials_is_two_offers(run):
    result = run(curve(materials="cast iron"), curve(materials="316 stainless"))
    assert names(result) == ["65-200 (a.csv)", "65-200 (b.csv)"]


@pytest.mark.parametrize(
    "second",
    [
        curve(flows=(140, 110, 80, 50, 20), price=900),
        curve(-5, impeller=190),
        "model,max_pressure [bar]\n65-200,16",
        "model,type,flow [m3/h],head [m],npshr [m]\n65-200,,20,,2\n65-200,,140,,6",
    ],
)
def test_files_that_complete_each_other_make_one_pump(run, second):
    assert names(run(curve(), second)) == ["65-200"]


def test_a_pump_with_no_maker_takes_none_from_another_offer(run):
    for speed in (2900, 1450):
        makers = {pump.maker for pump in run(curve(), curve(2, speed, maker="Bravo")).candidates}
        assert makers == {"", "Bravo"}


def test_ratings_go_to_the_offer_of_their_maker_or_else_are_an_open_point(run):
    offers = curve(maker="Alfa"), curve(2, maker="Bravo")
    hot = {"liquid": {"name": "water", "temperature": "70 degC"}}

    def failed(result):
        return {p.maker for p in result.candidates for c in p.checks if c.status == "fail"}

    assert failed(run(*offers, "maker,model,max_temperature [degC]\nBravo,65-200,60", **hot)) == {
        "Bravo"
    }
    unsaid = run(*offers, "model,max_temperature [degC]\n65-200,60", **hot)
    assert failed(unsaid) == set()
    for pump in unsaid.candidates:
        assert any("for which offer" in check.message for check in pump.checks)


def test_offers_stay_apart_in_one_imported_catalog(imported):
    files = {"x/quote.csv": curve(), "y/quote.csv": "Not for water above 40 degC\n" + curve(2)}
    pumps = imported(files).pumps
    assert pumps["offer"].tolist() == ["x/quote.csv", "y/quote.csv"]
    assert pumps["max_temperature"].isna().tolist() == [True, False]


def test_a_bare_model_chooses_the_first_offer_with_a_warning(run):
    result = run(curve(), curve(2), choose="65-200")
    assert result.chosen.name == "65-200 (a.csv)"
    assert any("fits several offers" in text and "b.csv" in text for text in result.warnings)


def test_a_name_chooses_its_offer_and_no_other(run):
    result = run(curve(), curve(2), choose="65-200 (b.csv)")
    assert result.chosen.name == "65-200 (b.csv)"
    assert not any("offers" in text for text in result.warnings)
    assert run(curve(), choose="65-200 (a.csv)").chosen.name == "65-200"
    with pytest.raises(InputError, match="no pump of the catalogs"):
        run(curve(), choose="65-200 (b.csv)")


def test_a_lineup_can_name_an_offer(run):
    def flow(model):
        result = run(curve(), curve(4), static_head="30 m", pumps={"lineup": [{"model": model}]})
        return result.lineup.cases[0].flow_m3h, any("offers" in text for text in result.warnings)

    # By hand: 53 - Q²/1000 = 30 + 15 (Q/80)² at 82.9 m3/h, and with 57 for 53 at 89.9.
    assert flow("65-200") == (pytest.approx(82.9, abs=0.3), True)
    assert flow("65-200 (b.csv)") == (pytest.approx(89.9, abs=0.3), False)
