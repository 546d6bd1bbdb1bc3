"""Pictures as scanners, phones and programs save them, and files that must be refused."""

import io
import struct
import zlib

import numpy as np
import pytest
from PIL import Image

from selector.errors import InputError
from selector.importers.pages.kinds import is_picture
from selector.importers.pages.picture_file import LONGEST_SIDE, open_picture
from tests.drawn_charts import Chart, Style


@pytest.fixture(scope="module")
def chart():
    return Image.open(io.BytesIO(Chart(Style(size=(450, 310))).content()))


def saved(image, kind="PNG", **options):
    content = io.BytesIO()
    image.save(content, kind, **options)
    return content.getvalue()


def difference(first, second):
    return np.abs(np.asarray(first.convert("L"), int) - np.asarray(second.convert("L"))).mean()


def claiming(width, height, content):
    """A PNG whose header states this size."""
    header = b"IHDR" + struct.pack(">II", width, height) + content[24:29]
    return content[:12] + header + struct.pack(">I", zlib.crc32(header)) + content[33:]


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP"])
def test_each_format_is_known_by_its_content(chart, kind):
    content = saved(chart, kind)
    assert is_picture(content)
    assert difference(open_picture(content, "chart.csv").image, chart) < 3


def test_a_table_that_starts_like_a_bitmap_is_none():
    assert not is_picture(b"BM 40,flow [m3/h],head [m]\n")


def test_transparent_paper_is_white_and_sixteen_bits_keep_their_greys(chart):
    grey = np.asarray(chart.convert("L"))
    ink = Image.fromarray(np.dstack([0 * grey] * 3 + [255 - grey]))
    deep = Image.fromarray(grey.astype(np.uint16) * 257)
    for image in (ink, deep):
        assert difference(open_picture(saved(image), "chart").image, chart) < 1


def test_a_photograph_is_shown_the_way_up_that_the_camera_noted(chart):
    notes = Image.Exif()
    notes[274] = 6
    lying = chart.rotate(90, expand=True)
    assert difference(open_picture(saved(lying, exif=notes), "chart").image, chart) == 0
    assert difference(open_picture(saved(lying), "chart", turn=90).image, chart) == 0


@pytest.mark.parametrize("slant", [0, -0.4, 2.5])
def test_a_crooked_scan_is_straightened(slant):
    picture = open_picture(Chart(Style(slant=slant)).content(), "scan")
    assert picture.slant == pytest.approx(-slant, abs=0.05)


def test_pages_of_a_scan_and_a_large_picture(chart):
    content = saved(chart, "TIFF", save_all=True, append_images=[chart.resize((3000, 300))])
    picture = open_picture(content, "scan.tif", page=2)
    assert (picture.pages, picture.image.width) == (2, LONGEST_SIDE)
    with pytest.raises(InputError, match="has no page 3"):
        open_picture(content, "scan.tif", page=3)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda content: content[: len(content) // 2], "is damaged"),
        (lambda content: content[:20], "is damaged"),
        (lambda content: b"", "is damaged"),
        (lambda content: claiming(8000, 8000, content), "limit of 50 million pixels"),
        (lambda content: claiming(60_000, 60_000, content), "limit of 50 million pixels"),
        (lambda content: claiming(450, 12, content), "too small"),
    ],
)
def test_refusals_name_the_file_and_the_cause(chart, spoil, cause):
    with pytest.raises(InputError, match=f"chart.png: .*{cause}"):
        open_picture(spoil(saved(chart)), "chart.png")
