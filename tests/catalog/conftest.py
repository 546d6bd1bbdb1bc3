from textwrap import dedent

import pytest

from selector import load_rules
from selector.catalog import catalog_from_bytes
from selector.importers import ImportMapping, import_catalog


@pytest.fixture(scope="session")
def catalog_rules():
    return load_rules().for_catalogs


@pytest.fixture
def read(catalog_rules):
    """Read a catalog's text into (store, findings)."""

    def read(text):
        catalog = catalog_from_bytes(dedent(text).lstrip("\n").encode(), "pumps.csv")
        return catalog.store(catalog_rules), catalog.findings(catalog_rules)

    return read


@pytest.fixture
def points():
    """List a store's series as {(model, impeller in mm): [(x, y), ...]}, in the given units."""

    def points(store, name, x_scale=3600, y_scale=1, by=("impeller", 1000)):
        listed = {}
        for curve, x, y in zip(*store.series[name].points(), strict=True):
            key = store.curves[by[0]][curve] * by[1]
            model = store.pumps["model"][store.curves["pump"][curve]]
            point = (round(x * x_scale, 6), round(y * y_scale, 6))
            listed.setdefault((model, round(key) if key == key else None), []).append(point)
        return listed

    return points


@pytest.fixture
def attempt(catalog_rules):
    def attempt(files, **mapping):
        files = files if isinstance(files, dict) else {"P.csv": files}
        uploads = [
            (content if isinstance(content, bytes) else dedent(content).encode(), name)
            for name, content in files.items()
        ]
        mapping.setdefault("set", {"type": "end_suction"})
        return import_catalog(uploads, catalog_rules, ImportMapping(**mapping))

    return attempt


@pytest.fixture
def imported(attempt, catalog_rules):
    """The store of the file that an import writes."""

    def imported(files, **mapping):
        return catalog_from_bytes(attempt(files, **mapping).tidy(), "out.csv").store(catalog_rules)

    return imported
