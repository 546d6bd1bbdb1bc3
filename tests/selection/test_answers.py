"""A maker's answer closes one open point of one pump, and a waiver keeps the check's sentence."""

import pytest

from selector import InputError, load_catalog, load_duty, recommend, select
from selector.report import render
from selector.selection.summary import is_open

KEROSENE = {"liquid": "kerosene", "flow": "100 m3/h", "head": "28 m", "suction": {"level": "3 m"}}
NOTE = "Letter of 3 May, item 4"


@pytest.fixture
def offers(parabola):
    """Models A and B, which differ in nothing, with these further columns."""

    def table(**columns):
        header, *rows = parabola.splitlines()
        cells = "".join(f',"{cell}"' for cell in columns.values())
        lines = [f"{model}{row[1:]}{cells}" for model in "AB" for row in rows]
        return "\n".join([",".join([header, *columns]), *lines])

    return table


def answer(rule="materials.attacked", **more):
    return {"confirmed": [{"model": "A", "rule": rule, "note": NOTE} | more]}


def test_it_closes_the_point_of_that_pump_alone(fit, offers):
    table = offers(materials="Zentalloy 9", seal="single mechanical")
    closed, other = (fit(KEROSENE | answer(), table, model) for model in "AB")
    assert (closed.verdict, other.verdict) == ("accepted", "conditional")
    check = closed.checks["materials.attacked"]
    assert (check.status, check.answer, check.margin) == ("confirmed", NOTE, None)
    assert NOTE in check.message
    assert check.message.endswith(other.checks["materials.attacked"].message)


@pytest.mark.parametrize(
    ("duty", "columns", "rule"),
    [
        ({"liquid": "water"}, {"unread_limits": "Max. sand content 50 g/m3"}, "data.unread_limit"),
        ({"liquid": "water"}, {"pH range": "6 to 9"}, "data.unread_limit"),
        ({"liquid": "water"}, {"Max immersion depth [m]": "20"}, "data.unread_limit"),
        ({"liquid": {"name": "water", "temperature": "65 degC"}}, {}, "temperature.rated"),
        ({"liquid": "seawater"}, {"materials": "316"}, "materials.doubtful"),  # a caution
    ],
)
def test_every_kind_of_open_point_can_be_closed(fit, offers, duty, columns, rule):
    verdicts = [fit(KEROSENE | duty | answer(rule), offers(**columns), m).verdict for m in "AB"]
    assert verdicts == ["accepted", "conditional"]


@pytest.mark.parametrize(
    "liquid",
    ["benzene", "LNG", "product 7", "paper stock 3 %", "sour diesel", "beer", "nitric acid 60 %"],
)
def test_answers_to_all_its_open_points_leave_a_pump_accepted(fit, offers, liquid):
    duty = KEROSENE | {"liquid": liquid, "suction": {"npsh_available": "9 m"}}
    before = fit(duty, offers(), "A")
    answers = [
        {"model": "A", "rule": c.rule, "note": NOTE} for c in before.candidate.checks if is_open(c)
    ]
    after = fit(duty | {"confirmed": answers}, offers(), "A")
    assert (before.verdict, after.verdict) == ("conditional", "accepted")


def test_it_lifts_no_failure_even_in_one_case(run_selection, offers):
    cases = {"cases": [{"name": "empty", "suction": {"npsh_available": "2 m"}}]}
    result = run_selection(KEROSENE | cases | answer("npsh.margin"), offers())
    assert {pump.verdict for pump in result.candidates} == {"rejected"}
    assert any("lifts nothing" in warning for warning in result.warnings)


def test_an_answer_to_no_open_point_is_pointed_out(run_selection, offers):
    result = run_selection(KEROSENE | answer("head.reach"), offers())
    assert any("no such open point" in warning for warning in result.warnings)
    types_only = recommend(load_duty(KEROSENE | answer()))
    assert any("without a catalog" in each for each in types_only.assumptions)


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [
        ({"model": "C"}, "no pump of the catalogs is 'C'"),
        ({"rule": "materials.atacked"}, "materials.attacked"),
        ({"note": "  "}, "needs the maker's answer"),
    ],
)
def test_a_mistake_is_refused(run_selection, offers, wrong, cause):
    with pytest.raises(InputError, match=rf"confirmed\.0.*{cause}"):
        run_selection(KEROSENE | answer(**wrong), offers())


def test_a_model_of_two_offers_is_refused_and_a_name_takes_one(tmp_path, offers):
    for name in ("one", "two"):
        (tmp_path / f"{name}.csv").write_text(
            offers(materials=f"Zentalloy {name}", seal="single mechanical")
        )
    catalog = load_catalog(tmp_path / "one.csv", tmp_path / "two.csv")
    with pytest.raises(InputError, match=r"fits several pumps.*A \(two.csv\)"):
        select(load_duty(KEROSENE | answer()), catalog)
    pumps = select(load_duty(KEROSENE | answer(model="A (two.csv)")), catalog).candidates
    assert [pump.name for pump in pumps if pump.verdict == "accepted"] == ["A (two.csv)"]


def test_a_remedy_counts_the_answer(fit, offers):
    short = KEROSENE | answer() | {"suction": {"npsh_available": "4.8 m"}}
    table = offers(materials="Zentalloy 9", seal="single mechanical")
    best = [min(each.verdict for each in fit(short, table, model).remedies) for model in "AB"]
    assert best == ["accepted", "conditional"]


def test_the_first_page_of_the_report_quotes_it_as_text(run_selection, offers):
    table = offers(materials="Zentalloy 9")
    result = run_selection(KEROSENE | answer(note="<b>Mail</b> {value}"), table)
    page = render(result, "html", brief=True).decode()
    assert "Confirmed by the maker" in page
    assert "&lt;b&gt;Mail&lt;/b&gt; {value}" in page


def test_a_pump_list_holds_answers_and_the_terminal_says_how(command, tmp_path, offers):
    (tmp_path / "bids.csv").write_text(offers(materials="Zentalloy 9", seal="single mechanical"))
    (tmp_path / "list.csv").write_text(
        "tag,liquid,flow [m3/h],head [m],NPSHa [m],"
        "confirmed.0.model,confirmed.0.rule,confirmed.0.note\n"
        "P-1,kerosene,100,28,9,B,materials.attacked,Mail of 2 June\nP-2,kerosene,100,28,9,,,\n"
    )
    first, second = command(
        "batch", "list.csv", "--catalog", "bids.csv", "--json"
    ).stdout.splitlines()
    assert '"answer":"Mail of 2 June"' in first
    assert '"status":"confirmed"' not in second
    (tmp_path / "duty.yaml").write_text(str(KEROSENE))
    printed = command("select", "duty.yaml", "--catalog", "bids.csv").stdout
    assert 'confirmed: [{model: "A", rule: materials.attacked, note: "..."}]' in printed


def test_a_waived_unknown_keeps_its_own_sentence(fit, offers):
    waiver = {"waive": [{"rule": "materials.attacked", "reason": "Known from service."}]}
    for materials, status in (("Zentalloy 9", "unknown"), ("EPDM", "fail")):
        plain, waived = (
            fit(KEROSENE | more, offers(materials=materials)).checks["materials.attacked"]
            for more in ({}, waiver)
        )
        assert (plain.status, waived.status) == (status, "waived")
        assert waived.message == f"{plain.message} Reason for the waiver: Known from service."
