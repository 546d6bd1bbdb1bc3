"""Pictures of pages that are drawn from known curves. Recognition is slow, so there are few."""

import csv
import io

import numpy as np
import pypdfium2 as pdfium
import pytest
from PIL import Image, ImageFilter
from typer.testing import CliRunner

from selector.cli import app
from selector.files import fingerprint
from selector.importers import ImportMapping, import_catalog
from selector.importers.documents import pictured_pages
from selector.importers.documents.reader import read_document
from selector.importers.documents.unproved import UNPROVED
from selector.importers.pages.picture_file import open_picture
from selector.importers.pages.pictures.libraries import why_unavailable
from tests.sheets.drawing import BLUE, Canvas, Plot, pdf_of
from tests.sheets.known import (
    FLOWS,
    LAST,
    RULES,
    assert_curves,
    efficiency,
    head,
    power,
    pumps_in,
    titled,
    trimmed,
)

pytestmark = pytest.mark.skipif(bool(why_unavailable()), reason="text recognition is missing")
SIZE, PLOT = (460, 330), (70, 50, 400, 270)


def picture_of(canvas, dpi=170):
    return pdfium.PdfDocument(pdf_of(canvas))[0].render(scale=dpi / 72).to_pil().convert("RGB")


def saved(image, kind="PNG", **options):
    written = io.BytesIO()
    image.save(written, kind, **options)
    return written.getvalue()


def read(content, **mapping):
    return read_document(content, "sheet", ImportMapping(**mapping), RULES.parameters)


def rows_of(content, **mapping):
    mapping = ImportMapping(set={"type": "end_suction"}, **mapping)
    catalog = import_catalog([(content, "sheet")], RULES, mapping).tidy().decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(catalog)))


def impellers(title="AB 50-160"):
    canvas = titled(title, size=SIZE)
    scale = Plot(canvas, PLOT, FLOWS).upright(range(0, 51, 10), "H [m]")
    for size in (160, 144):
        curve, last = trimmed(head, size / 160, 2), LAST * size / 160
        scale.curve(curve, 0, last, colour=BLUE)
        scale.label(last, curve(last), f"{size} mm", 4)
    return canvas


def assert_impellers(reading):
    pumps = pumps_in(reading)
    assert set(pumps) == {"AB 50-160 160 mm", "AB 50-160 144 mm"}
    assert_curves(pumps["AB 50-160 160 mm"], head=head)
    assert_curves(pumps["AB 50-160 144 mm"], last=90, head=trimmed(head, 0.9, 2))


@pytest.fixture(scope="module")
def chart():
    return saved(picture_of(impellers()))


@pytest.fixture
def recognitions(monkeypatch):
    from selector.importers.pages.pictures import memory

    calls, recognised = [], memory.recognised
    monkeypatch.setattr(memory, "recognised", lambda *own: calls.append(1) or recognised(*own))
    return calls


def test_a_picture_reads_as_its_drawing_and_is_recognised_once(chart, recognitions):
    assert_impellers(read(chart))
    recognitions.clear()
    assert_impellers(read(chart, units={"head": "m"}))
    assert not recognitions


def test_an_unproved_pump_is_conditional_until_its_own_file_is_accepted(chart):
    assert UNPROVED in rows_of(chart)[0]["unread_limits"]
    assert UNPROVED in rows_of(chart, accept=[fingerprint(b"another")])[0]["unread_limits"]
    assert "unread_limits" not in rows_of(chart, accept=[fingerprint(chart)])[0]


def test_the_command_draws_a_proof_and_accepts(chart, tmp_path):
    (tmp_path / "chart.png").write_bytes(chart)
    words = ["catalog", "import", str(tmp_path / "chart.png"), "--type", "end_suction", "--force"]
    for flags in ([], ["--accept"]):
        done = CliRunner().invoke(app, [*words, "--out", str(tmp_path / "c.csv"), *flags])
        assert done.exit_code == 0
        assert ("unread_limits" in (tmp_path / "c.csv").read_text("utf-8")) == (not flags)
    assert len(list(tmp_path.glob("c-proof/*.png"))) == 1


def test_a_crooked_scan_whose_power_balances_is_proved():
    canvas = titled(size=(460, 520))
    plot = Plot(canvas, (70, 230, 400, 460), FLOWS)
    plot.upright(range(0, 51, 10), "H [m]").curve(head, 0, LAST)
    plot.upright(range(0, 101, 20), "Efficiency [%]", out=1).curve(efficiency, 0, LAST)
    Plot(canvas, (70, 50, 400, 180), FLOWS).upright(range(0, 11, 2), "P2 [kW]").curve(
        power, 0, LAST
    )
    scan = picture_of(canvas).rotate(1.7, Image.Resampling.BICUBIC, True, fillcolor="white")
    content = saved(scan.filter(ImageFilter.GaussianBlur(0.5)), "JPEG", quality=75)
    reading = read(content)
    assert_curves(pumps_in(reading)["AB 50-160"], head=head, efficiency=efficiency, power=power)
    assert "unread_limits" not in rows_of(content)[0]
    shown = np.asarray(open_picture(content, "scan").image.convert("L"))
    columns, rows = np.array([trace.points for trace in reading.traces]).astype(int).T
    assert (shown[rows, columns] < 128).mean() > 0.9  # the overlay lies on the ink


def test_a_photo_at_an_angle_on_its_side():
    page = picture_of(impellers(), 250)
    slanted = (1.08, 0.05, -50, -0.02, 1.1, -20, 3e-5, 2e-5)
    photo = page.transform(page.size, Image.Transform.PERSPECTIVE, slanted, 3, fillcolor="white")
    shaded = np.asarray(photo) * np.linspace(0.6, 0.9, page.width)[:, None]
    content = saved(Image.fromarray(shaded.astype(np.uint8)).rotate(90, expand=True), "JPEG")
    assert_impellers(read(content))


def with_picture(canvas, image, left=60, bottom=400):
    document = pdfium.PdfDocument(pdf_of(canvas))
    page, item = document[0], pdfium.PdfImage.new(document)
    item.set_bitmap(pdfium.PdfBitmap.from_pil(image))
    item.set_matrix(pdfium.PdfMatrix().scale(*SIZE).translate(left, bottom))
    page.insert_obj(item)
    page.gen_content()
    document.save(written := io.BytesIO())
    return written.getvalue()


def test_a_picture_in_a_pdf_takes_its_name_from_the_live_text():
    reading = read(with_picture(titled(), picture_of(impellers(""))))
    assert_impellers(reading)
    shut_off = 60 + 70, 842 - 400 - 50 - 220 * 40 / 50
    assert reading.traces[0].points[0] == pytest.approx(shut_off, abs=1)


def test_a_pictured_chart_is_read_after_a_drawn_one():
    document = pdfium.PdfDocument(pdf_of(impellers("CD 65-160")))
    document.import_pages(pdfium.PdfDocument(with_picture(titled(), picture_of(impellers("")))))
    document.save(written := io.BytesIO())
    points = {row["model"]: row["unread_limits"] for row in rows_of(written.getvalue())[::-1]}
    assert points["CD 65-160"] == "" and UNPROVED in points["AB 50-160"]


def test_a_picture_beside_a_drawn_chart_is_listed():
    canvas = titled()
    Plot(canvas, (110, 480, 480, 720), FLOWS).upright(range(0, 51, 10), "H [m]").curve(
        head, 0, LAST
    )
    reading = read(with_picture(canvas, picture_of(impellers("CD 65-160")), bottom=40))
    assert "in which no chart is read" in str(reading.left_out[-1])


def test_a_photo_in_a_pdf_is_not_recognised(recognitions):
    tones = np.random.default_rng(0).integers(256, size=(12, 16, 3), dtype=np.uint8)
    reading = read(with_picture(titled(), Image.fromarray(tones).resize((1200, 900))))
    assert reading.pages_to_trace == [1] and not recognitions


def test_a_table_in_a_picture():
    canvas = Canvas(size=(460, 160))
    heads = {"AB 32": [21.5, 20.8, 19.1, 16.4, 12.7], "AB 40": [31.2, 30.4, 28.5, 25.3, 21.1]}
    rows = [
        ["Model", "Q [m³/h]", 0, 6, 12, 18, 24],
        *([model, "H [m]", *own] for model, own in heads.items()),
    ]
    canvas.table(30, 120, [70, 70, *[50] * 5], rows)
    found = rows_of(saved(picture_of(canvas)))
    assert [float(row["head [m]"]) for row in found] == [*heads["AB 32"], *heads["AB 40"]]
    assert UNPROVED in found[0]["unread_limits"]


def test_a_heic_photo_is_named():
    imported = import_catalog([(b"\0\0\0\x18ftypheic" + bytes(100), "IMG_1.HEIC")], RULES)
    assert "HEIC" in imported.problems[0].cause


def test_without_the_libraries_a_picture_is_offered_for_tracing(chart, monkeypatch):
    monkeypatch.setattr(pictured_pages, "why_unavailable", lambda: "a library is missing")
    problem = str(import_catalog([(chart, "chart.png")], RULES).problems[0])
    assert "a library is missing" in problem and "trace its curves" in problem


def test_a_curve_that_starts_level_is_followed_to_shut_off():
    def flat(flow):
        return 44 - 0.004 * np.maximum(flow - 30, 0) ** 2

    canvas = titled(size=SIZE)
    Plot(canvas, PLOT, FLOWS).upright(range(0, 51, 10), "H [m]").curve(flat, 0, LAST)
    pump = pumps_in(read(saved(picture_of(canvas))))["AB 50-160"]
    assert_curves(pump, head=flat)
    assert pump["head"][0][0] == 0
