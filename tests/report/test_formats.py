"""Each format: the same bytes every time, text that stays text, and clear refusals."""

import json
import shutil
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from html import escape
from io import BytesIO

import pypdfium2
import pytest
from markdown_it import MarkdownIt

import selector
from selector import InputError
from selector.files import bundled
from selector.report import pdf, render, summary_workbook, write_report
from selector.report.book import Book
from selector.selection.batch import RowSummary

PLAIN = {"flow": "90 m3/h", "head": "30 m"}
AWKWARD = [
    "<script>alert(1)</script>",
    "</style></svg><img src=x>",
    "=1+1",
    "@SUM(A1) | `code` **bold** _it_",
    "[link](http://example.com) www.example.com $x$ &amp;",
    "- 1. {{ 7 * 7 }}",
    "<r><t>rich</t></r>",
]


@pytest.fixture(scope="module")
def awkward(run_selection, parabola):
    keys = ("name", "tag", "project", "revision", "date", "prepared_by", "checked_by")
    duty = dict(zip(keys, AWKWARD, strict=True)) | PLAIN
    duty["liquid"] = {"name": "<b>brine\x07\u202e</b>\n# x"}
    heading, *lines = parabola.splitlines()
    rows = [f"{name}{line[1:]}" for name in AWKWARD for line in lines]
    return run_selection(duty, "\n".join([heading, *rows]))


def test_the_extension_chooses_the_format(result, tmp_path):
    starts = {"a.HTM": b"<!doctype html>", "a.md": b"# Pump", "a.xlsx": b"PK", "a.json": b"{"}
    for name, start in starts.items():
        write_report(result, tmp_path / name)
        assert (tmp_path / name).read_bytes().startswith(start)
    assert json.loads((tmp_path / "a.json").read_text()) == result.to_dict()


def test_another_extension_is_refused(result, tmp_path):
    with pytest.raises(InputError, match=r"a\.docx: .* must end in one of \.html"):
        write_report(result, tmp_path / "a.docx")
    assert not list(tmp_path.iterdir())


def test_another_process_writes_the_same_bytes(tmp_path, command, parabola):
    (tmp_path / "duty.json").write_text(json.dumps(PLAIN))
    (tmp_path / "pumps.csv").write_text(parabola)
    duty, catalog = tmp_path / "duty.json", tmp_path / "pumps.csv"
    reports = [f"--report=report.{extension}" for extension in ("html", "md", "xlsx")]
    assert command("select", duty, "--catalog", catalog, *reports).returncode == 0
    result = selector.select(selector.load_duty(duty), selector.load_catalog(catalog))
    for extension in ("html", "md", "xlsx"):
        assert (tmp_path / f"report.{extension}").read_bytes() == render(result, extension)


def test_threads_can_share_a_result(run_selection):
    result = run_selection(PLAIN)
    with ThreadPoolExecutor(4) as pool:
        pages = set(pool.map(lambda _: render(result, "html"), range(4)))
    assert pages == {render(result, "html")}


def test_names_stay_text_in_html(awkward, page_of):
    page = page_of(awkward)
    assert not {"script", "img", "r", "link"} & set(page.tags)
    assert "<b>brine" in page.text("summary")
    assert all(value.startswith("#") for key, value in page.attributes if key in ("href", "src"))
    assert all(name in page.text("others") and name in page.text("") for name in AWKWARD)
    assert not {"\x07", "\u202e"} & set(page.text())


def test_names_stay_text_in_markdown(awkward):
    html = MarkdownIt().enable("table").render(render(awkward, "md").decode())
    for tag in ("<script", "<img", "<a ", "<code", "<em", "<b>", "<ol", "<h1>x"):
        assert tag not in html
    assert all(f"{escape(name)}</td>" in html for name in AWKWARD)


def test_names_stay_text_in_a_workbook(awkward, read_workbook):
    book = read_workbook(render(awkward, "xlsx"))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)
    assert {cell.value.strip() for cell in book["Pumps"]["B"][1:]} == set(AWKWARD)


def test_the_workbook_has_every_check_as_numbers(run_selection, piped, read_workbook):
    result = run_selection(piped, units="us")
    headings, *rows = read_workbook(render(result, "xlsx"))["Pump checks"].values
    checks = {row[headings.index("Rule")]: dict(zip(headings, row, strict=True)) for row in rows}
    assert list(checks) == [check.rule for check in result.candidates[0].checks]
    reach = checks["head.reach"]
    # The parabola makes 31.9 m at 90 m3/h.
    assert (reach["Value"], reach["Unit"]) == (pytest.approx(31.9 / 0.3048), "ft")
    assert reach["Margin [%]"] == pytest.approx(100 * (31.9 / result.duty.head_m - 1))


def test_a_list_too_long_for_a_sheet_goes_on_in_the_next(monkeypatch, read_workbook):
    monkeypatch.setattr("selector.report.book.MOST_ROWS", 2)
    book = Book("Test")
    book.listing("Checks", [("Letter", 5)], ([letter] for letter in "abcd"))
    read = read_workbook(book.content())
    assert {sheet.title: [row[0] for row in sheet.values] for sheet in read} == {
        "Checks": ["Letter", "a", "b"],
        "Checks 2": ["Letter", "c", "d"],
    }


def test_the_summary_has_a_row_and_a_link_for_each_tag(read_workbook):
    rows = [
        RowSummary(2, "=P-1", flow_m3h=36.0, us_units=True, questions=("Why?", "How?")),
        RowSummary(3, None, error="flow: has no unit"),
    ]
    content = summary_workbook(rows, ["P-1.html", ""], ["Column Q is the flow."])
    book = read_workbook(content)
    headings, *lines = book["Summary"].iter_rows()
    good, bad = ({h.value: cell for h, cell in zip(headings, line, strict=True)} for line in lines)
    assert (good["Tag"].value, good["Tag"].data_type) == ("=P-1", "s")
    assert good["Flow [gpm]"].value == pytest.approx(158.503, abs=1e-3)  # 10 L/s
    assert good["Open questions"].value == "Why?\nHow?"
    assert (good["Report"].hyperlink.target, bad["Report"].hyperlink) == ("P-1.html", None)
    assert bad["Error"].value == "flow: has no unit"
    assert book["How the list was read"]["A2"].value == "Column Q is the flow."
    assert b">1980-01-01T" in zipfile.ZipFile(BytesIO(content)).read("docProps/core.xml")


def pages_of(content):
    return [page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(content)]


def test_the_sewage_report_is_short_and_on_letter_paper():
    pytest.importorskip("plutoprint")
    result = selector.select(selector.load_duty(bundled("examples") / "sewage-station.yaml"))
    whole, brief = render(result, "pdf"), render(result, "pdf", brief=True)
    assert len(pages_of(brief)) <= 5 < len(pages_of(whole)) <= 12
    assert "Not checked" in pages_of(brief)[0]
    assert "P-301 Sewage lift station" in pages_of(brief)[-1]  # in the foot of the page
    assert pypdfium2.PdfDocument(brief).get_page_size(0) == pytest.approx((612, 792))


def test_a_pdf_repeats_and_reads_no_file(tmp_path):
    pytest.importorskip("plutoprint")
    (tmp_path / "large.css").write_text("p { font-size: 40pt }")
    link = f'<link rel="stylesheet" href="{(tmp_path / "large.css").as_uri()}">'
    plain = pdf.print_pdf("<p>Pump</p>")
    assert pdf.print_pdf(f"{link}<p>Pump</p>") == plain
    assert "19800101" in pypdfium2.PdfDocument(plain).get_metadata_value("CreationDate")


def test_a_title_cannot_break_out_of_the_style_sheet(run_selection, page_of):
    page = page_of(run_selection(PLAIN | {"name": '"; } </style><img src=x> \\'}))
    assert page.tags.count("style") == 1
    assert "img" not in page.tags


@pytest.mark.skipif(not any(map(shutil.which, pdf.BROWSERS)), reason="needs Edge or Chrome")
def test_without_the_library_a_browser_prints_the_pdf(result, monkeypatch):
    monkeypatch.setitem(sys.modules, "plutoprint", None)
    pages = pages_of(render(result, "pdf", brief=True))
    assert "Recommended: P" in pages[0]
    assert len(pages) <= 5


def test_with_neither_a_pdf_says_what_to_do(result, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "plutoprint", None)
    monkeypatch.setattr(pdf, "BROWSERS", ())
    with pytest.raises(InputError, match=r"Edge, Chrome or .*pump-selector\[pdf\].*\.html"):
        write_report(result, tmp_path / "a.pdf")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("units", "code", "metres"), [("si", "CMH", 1), ("us", "GPM", 0.3048)])
def test_epanet_finds_the_same_point_on_the_pasted_curve(
    run_selection, tmp_path, units, code, metres
):
    wntr = pytest.importorskip("wntr")
    sections = render(run_selection(PLAIN | {"tag": "P 1; x"}, units=units), "inp").decode()
    assert f"Units {code}" in sections
    network = f"""[RESERVOIRS]\nLOW 0\nHIGH {30 / metres}\n[JUNCTIONS]\nOUT 0
[PIPES]\nMAIN OUT HIGH 0.01 999 150\n[PUMPS]\nP_1_x LOW OUT HEAD P_1_x_HEAD
[OPTIONS]\nUnits {code}\n{sections}\n[END]\n"""
    (tmp_path / "net.inp").write_text(network, encoding="utf-8")
    model = wntr.network.WaterNetworkModel(str(tmp_path / "net.inp"))
    solved = wntr.sim.EpanetSimulator(model).run_sim(file_prefix=str(tmp_path / "run"))
    # 40 - Q² / 1000 is 30 m at 100 m3/h.
    assert solved.link["flowrate"]["P_1_x"].iloc[0] * 3600 == pytest.approx(100, rel=3e-3)


def test_epanet_sections_need_a_head_curve():
    with pytest.raises(InputError, match="no catalog was screened"):
        render(selector.recommend(selector.load_duty(PLAIN)), "inp")
