"""The figures of a table that was recognised in a picture must run smoothly."""

import io

import numpy as np
import pypdfium2
import pytest

from selector.importers import ImportMapping, import_catalog
from selector.importers.tables.smoothness import slips
from tests.sheets.drawing import pdf_of
from tests.sheets.known import RULES, titled


@pytest.mark.parametrize(
    ("name", "values", "misread"),
    [
        ("head", [32, 31, 28.5, 24, 17], []),
        ("head", [70, 71, 69, 63, 20], []),
        ("flow", [0, 60, 90, 120, 144], []),
        ("efficiency", [0, 0.42, 0.66, 0.58], []),
        ("npshr", [2.2, 1.8, 2.6, 5.5], []),
        ("head", [32, 31, 285, 24, 17], [2]),
        ("head", [32, 3.1, 28.5, 24, 17], [1]),
        ("head", [325, 31, 28.5, 24, 17], [0]),
        ("head", [3, 31, 28.5, 24, 17], [0]),
        ("head", [32, 31, 28.5, 24, 175], [4]),
        ("head", [32, 31, 28.5, 24, 1.7], [4]),
        ("head", [32, 310, 28.5, 24, 215, 17, 12], [1, 4]),
        ("power", [0.5, 0.75, 11, 1.4, 1.7], [2]),
        ("head", [32, 3.1, 28], [0, 1, 2]),
    ],
)
def test_slips(name, values, misread):
    assert slips(np.array(values, float), name) == misread


def test_a_figure_that_lost_its_mark_is_listed_and_not_guessed():
    pytest.importorskip("onnxruntime")
    canvas = titled("Performance", size=(420, 200))
    rows = [
        ["Model", "Q (l/min)", 0, 50, 100, 150, 200],
        ["RT 32", "H (m)", 22.5, 21.6, 198, 16.4, 12.3],
        ["RT 40", "H (m)", 30.5, 29.4, 26.8, 23.2, 18.6],
    ]
    canvas.table(30, 130, [60, 60, 45, 45, 45, 45, 45], rows)
    picture = io.BytesIO()
    pypdfium2.PdfDocument(pdf_of(canvas))[0].render(scale=3).to_pil().save(picture, "PNG")
    mapping = ImportMapping(set={"type": "end_suction"})
    outcome = import_catalog([(picture.getvalue(), "table.png")], RULES, mapping)
    heads = outcome.catalog.rows.number("head").tolist()
    assert heads == [22.5, 21.6, 16.4, 12.3, 30.5, 29.4, 26.8, 23.2, 18.6]
    assert {"RT 32": "head 198 m"} in [entry.figures for entry in outcome.left_out]
