"""A picture's saved tracing goes on giving the curve that it was drawn from."""

from pathlib import Path

import pytest

from selector import load_rules
from selector.importers import import_catalog, read_mapping, uploads_from

HERE = Path(__file__).parent


def test_a_saved_tracing_is_repeated():
    rules, mapping = load_rules().for_catalogs, read_mapping(HERE / "traced-chart.yaml")
    imported = import_catalog(uploads_from([HERE / "traced-chart.png"]), rules, mapping)
    head = imported.catalog.store(rules).series["head"].at(60 / 3600)
    assert head == pytest.approx([50 + 0.05 * 60 - 0.0035 * 60**2], abs=0.01)
