"""What a report says, for each kind of result."""

import re

import pytest

import selector
from selector.files import bundled
from selector.report import render
from selector.selection.summary import GENERIC

PLAIN = {"flow": "90 m3/h", "head": "30 m"}


@pytest.fixture(scope="module")
def page(result, page_of):
    return page_of(result)


def copies(parabola, scales):
    """Model -> a factor on the parabola's heads."""
    heading, *lines = parabola.splitlines()
    rows = [
        ",".join([model, *row[1:4], f"{float(row[4]) * scale:g}", *row[5:]])
        for model, scale in scales.items()
        for row in (line.split(",") for line in lines)
    ]
    return "\n".join([heading, *rows])


def test_first_page_names_the_pump_and_what_is_open(result, page):
    first = page.text("summary")
    assert "Recommended: P " in first
    assert "first of the 3 pumps screened, with 2 rejected" in first
    assert result.not_checked
    for sentence in (*result.questions, *result.not_checked, result.liquid.understood):
        assert sentence in first
    assert all(each in first + page.text("criteria") for each in result.assumptions)
    assert "score" not in first


def test_a_brief_report_stops_after_the_body(result, page_of):
    sections = list(page_of(result, brief=True).parts)
    assert sections == ["", "summary", "criteria", "hydraulics", "selected", "leaders"]


def test_a_choice_is_what_the_report_is_about(run_selection, parabola, page_of):
    duty = PLAIN | {"choose": {"model": "B", "reason": "Spares are in store."}}
    result = run_selection(duty, copies(parabola, {"A": 1, "B": 1.5, "C": 0.5}))
    page = page_of(result)
    assert ": B The duty is" in page.text("summary")
    assert "“Spares are in store.” It ranks 2 of the 3" in page.text("summary")
    assert "The first in rank is A" in page.text("summary")
    # The parabola makes 31.9 m at 90 m3/h.
    assert re.search(r"Data sheet: B .* Head 47\.[89] m", page.text("selected"))
    assert "Pump B A C Verdict" in page.text("leaders")
    short = next(check for check in result.candidates[2].checks if check.status == "fail")
    assert short.message in page.text("leaders").partition("What it misses")[2]
    assert "Open points Not known" in page.text("leaders")


def test_a_choice_lifts_no_rejection(run_selection, parabola, page_of):
    result = run_selection(PLAIN | {"choose": "C"}, copies(parabola, {"A": 1, "C": 0.5}))
    first = page_of(result).text("summary")
    assert "The chosen pump is rejected: C" in first
    assert "Recommended" not in first
    assert "The best that can do the duty is A." in first


def test_profile_surge_and_cases_are_shown(run_selection, summit, page_of):
    page = page_of(run_selection(summit))
    assert "The summit at 500 m governs" in page.text("hydraulics")
    assert "air valves are needed, at 500 m (high point)" in page.text("hydraulics")
    assert "Surge screening" in page.text("hydraulics")
    assert "Storm 1 95 m³/h" in page.text("criteria")
    assert "level 1201.5 m" in page.text("criteria")
    assert "Rated, storm" in page.text("selected")
    assert "Case 'storm'" in page.text("checks")
    assert "Storm" in page.text("pipes") and "Total head" in page.text("pipes")


def test_a_flow_law_and_the_viscosity_of_the_derating_are_shown(run_selection, page_of):
    result = run_selection(PLAIN | {"liquid": {"yield_stress": "8 Pa", "viscosity": "30 cP"}})
    page = page_of(result)
    assert "Flow law Bingham Yield stress τy 8 Pa" in page.text("criteria")
    assert f"Derated at {result.candidates[0].viscosity_cp:.3g} cP" in page.text("selected")


def test_a_nema_motor_is_in_horsepower_for_a_metric_reader(run_selection, page_of):
    # 9.9 kW at the rated flow, and 11.5 kW at 140 m3/h: over 15 hp, so the next size.
    page = page_of(run_selection(PLAIN | {"site": {"motors": "nema"}}))
    assert "Motor 20 hp NEMA" in page.text("selected")


def test_a_pump_is_cited_by_its_file_and_page(run_selection, parabola, page_of):
    heading, first, *rest = parabola.splitlines()
    table = "\n".join([f"{heading},source_file,source_page", f"{first},offer.pdf,3", *rest])
    assert "Read from offer.pdf, page 3" in page_of(run_selection(PLAIN, table)).text("selected")


def test_pumps_for_another_mains_frequency_are_one_line(run_selection, parabola):
    heading, *lines = copies(parabola, {"A": 1, "SIXTY": 1}).splitlines()
    rows = [f"{line},{50 if line[0] == 'A' else 60}" for line in lines]
    table = "\n".join([f"{heading},frequency [Hz]", *rows])
    text = render(run_selection(PLAIN | {"site": {"frequency": "50 Hz"}}, table), "md").decode()
    assert "a mains frequency other than 50 Hz (1 pump)" in text
    assert "SIXTY" not in text.partition("Every pump\n")[2]


def test_every_check_of_every_type_and_pump_is_there(result, page):
    for section, subjects in (("types", result.types), ("others", result.candidates)):
        text = page.text(section)
        for subject in subjects:
            assert subject.name in text
            assert all(check.message in text for check in subject.checks)


def test_rules_behind_the_leader_are_cited(result, page):
    text = page.text("rules")
    for check in result.candidates[0].checks:
        assert check.rule in text
        assert all(source in text for source in check.source.split("; "))
    assert result.inputs.rules_fingerprint in page.text("inputs")
    assert result.inputs.catalogs[0].fingerprint in page.text("inputs")


def test_a_rejected_pump_shows_value_and_limit(result):
    # Its curve ends at 140 / 2 m3/h.
    lines = render(result, "md").decode().splitlines()
    assert any(re.search(r"\| SMALL \| rejected \|.* 90 m³/h.* 70 m³/h", line) for line in lines)


def test_nothing_acceptable_gives_the_nearest_with_its_remedy(
    run_selection, parabola, piped, page_of
):
    result = run_selection(piped, copies(parabola, {"WEAK": 0.8}))
    first = page_of(result).text("summary")
    assert "No pump is acceptable" in first
    assert "Recommended" not in first
    assert result.candidates[0].remedies[0].message.removesuffix(".") in first


def test_types_alone_make_a_report_without_pumps(page_of):
    result = selector.recommend(selector.load_duty(bundled("examples") / "well.yaml"))
    page = page_of(result)
    assert f"Recommended: {result.types[0].name} pump" in page.text("summary")
    assert "in the liquid" in page.text("hydraulics")
    assert not {"selected", "others", "cost"} & set(page.parts)


def test_equals_are_called_equal(run_selection, parabola, page_of):
    result = run_selection(PLAIN, copies(parabola, {"A": 1, "B": 1}))
    assert "The two are all but equal" in page_of(result).text("summary")


def test_ranking_by_price_is_given_as_the_reason(run_selection, parabola, page_of):
    heading, *lines = copies(parabola, {"A": 1, "B": 1}).splitlines()
    priced = [f"{line},{900 if line[0] == 'B' else 1200}" for line in lines]
    result = run_selection(PLAIN | {"rank_by": "price"}, "\n".join([f"{heading},price", *priced]))
    assert "price 900 against 1200. Pumps are ranked by price" in page_of(result).text("summary")


def test_waivers_and_house_rules_are_on_the_first_page(run_selection, page_of):
    rules = selector.load_rules(bundled("examples") / "house-rules")
    duty = PLAIN | {"waive": [{"rule": "npsh.margin", "reason": "Tested at the works."}]}
    page = page_of(run_selection(duty, rules=rules))
    assert "Tested at the works." in page.text("summary")
    assert "House rules apply" in page.text("summary")
    assert "house rule" in page.text("rules")


def test_arrangements_and_a_mixed_station_are_shown(run_selection, page_of):
    pumps = {"duty": [1, 2], "lineup": [{"model": "P", "count": 3}]}
    result = run_selection(PLAIN | {"flow": "180 m3/h", "static_head": "20 m", "pumps": pumps})
    page = page_of(result)
    assert "2 + 1, chosen" in page.text("station")
    assert "nothing stands" in page.text("station")
    assert f"Mixed station: {result.lineup.verdict}" in page.text("station")
    assert "2 pumps" in page.text("station")


def test_a_generic_pump_is_never_named_without_its_label():
    catalog = selector.load_catalog(bundled("catalogs") / "generic-displacement.csv")
    result = selector.select(selector.load_duty(bundled("examples") / "syrup.yaml"), catalog)
    text = render(result, "md").decode()
    for pump in result.candidates:
        followers = re.split(rf"(?<!\w){re.escape(pump.name)} ", text)[1:]
        assert followers
        assert all(after.startswith(("†", f"({GENERIC})")) for after in followers)


def test_a_large_catalog_names_every_pump_under_its_reason(run_selection, parabola, page_of):
    # The parabola makes 31.9 m at 90 m3/h, so factors under 0.93 fall over 1 % short of 30 m.
    scales = {f"M{number:03}X": 0.5 + number / 200 for number in range(160)}
    result = run_selection(PLAIN, copies(parabola, scales))
    page = page_of(result)
    short = [model for model, scale in scales.items() if 31.9 * scale < 29.7]
    under_reason = page.text("others").partition(f"rated flow ({len(short)} pumps)")[2]
    assert all(model in under_reason.partition("Every check")[0] for model in short)
    assert all(model in page.text() for model in scales)


@pytest.mark.parametrize(
    "table",
    [
        "model,type,max_flow [m3/h],max_head [m]\nR,end_suction,200,60",
        "model,type,flow [m3/h],head [m]\nR,end_suction,90,31",
        "model,type,flow [m3/h],head [m]\nR,end_suction,0,-5\nR,end_suction,100,-9",
        "model,type,max_flow [m3/h],max_pressure [bar]\nR,air_diaphragm,1,1",
    ],
    ids=["ratings only", "one point", "impossible data", "far too small"],
)
def test_scant_data_is_reported_without_invented_figures(run_selection, page_of, table):
    result = run_selection(PLAIN, table)
    text = page_of(result).text()
    assert all(check.message in text for check in result.candidates[0].checks)
    assert not {"nan", "inf", "None"} & set(text.replace(",", " ").split())
