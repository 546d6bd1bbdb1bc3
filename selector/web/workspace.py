"""What a running server knows: its rules, its catalog, and its visitors' uploads."""

import secrets
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from fastapi import Depends, HTTPException, Request

from selector.catalog import Catalog
from selector.catalog.store import CatalogRules
from selector.duty.models import Duty
from selector.files import PathLike
from selector.importers.folders import catalog_files
from selector.importers.opening import open_catalog
from selector.knowledge.loading import load_rules
from selector.selection.batch import file_names, with_warnings
from selector.selection.pipeline import load_catalog, recommend, select
from selector.selection.reader_units import Units
from selector.selection.results import Selection
from selector.shelf import Shelf
from selector.tables.files import load

OWN_CATALOG = "server"  # the token of the catalog that the server was started with

_MOST_CATALOGS = 500
_MOST_COMBINED = 4
_MOST_CATALOG_ROWS = 1_000_000
_MOST_RESULTS = 4
_MOST_RESULT_PUMPS = 50_000


class Workspace:
    """Files are read here, at the start, and never on a visitor's word.

    They are known afterwards by their names alone, so that no answer shows a server path.
    """

    def __init__(
        self, catalogs: Sequence[PathLike] = (), rules: Sequence[PathLike] = (), encoding: str = ""
    ) -> None:
        pack = load_rules(*rules)
        self.rules = replace(pack, paths=tuple(Path(path).name for path in pack.paths))
        self.bundled = not catalogs
        self.catalog = (
            load_catalog()
            if self.bundled
            else _read_unplaced(catalogs, encoding, pack.for_catalogs)
        )
        self.catalog_names = file_names(self.catalog)
        self.store = self.catalog.store(self.rules.for_catalogs)
        self._uploads: Shelf[Catalog] = Shelf(_MOST_CATALOGS, _MOST_CATALOG_ROWS, _rows)
        self._combined: Shelf[Catalog] = Shelf(_MOST_COMBINED, _MOST_CATALOG_ROWS, _rows)
        self._results: Shelf[Selection] = Shelf(
            _MOST_RESULTS, _MOST_RESULT_PUMPS, lambda result: len(result.candidates)
        )

    def keep(self, catalog: Catalog) -> str:
        """Hold an upload under a token that cannot be guessed, and that only its sender is told."""
        token = secrets.token_urlsafe(24)
        self._uploads.put(token, catalog)
        return token

    def forget(self, token: str) -> None:
        """Drop an upload."""
        self._uploads.drop(token)

    def catalog_of(self, tokens: Sequence[str]) -> Catalog | None:
        """These catalogs as one. The page answers 410 by sending them again."""
        parts = []
        for token in tokens:
            part = self.catalog if token == OWN_CATALOG else self._uploads.get(token)
            if part is None:
                raise HTTPException(410, "The server no longer holds that catalog.")
            parts.append(part)
        if len(parts) < 2:
            return parts[0] if parts else None
        key = tuple(tokens)
        return self._combined.get(key) or self._combined.put(key, Catalog.combine(parts))

    def run(self, duty: Duty, catalog: Catalog | None, units: Units | None) -> Selection:
        """Select from a catalog or, without one, rank the types."""
        if catalog is None:
            return recommend(duty, rules=self.rules, units=units)
        return select(duty, catalog, rules=self.rules, units=units)

    def result(
        self, duty: Duty, tokens: Sequence[str], units: Units | None, warnings: tuple[str, ...]
    ) -> Selection:
        """As `run`, but remembered: the page comes back to a result for each pump that it opens."""
        catalog = self.catalog_of(tokens)
        key = (duty.model_dump_json(exclude_unset=True), tuple(tokens), units, warnings)
        if (result := self._results.get(key)) is None:
            result = self._results.put(key, with_warnings(self.run(duty, catalog, units), warnings))
        return result


def _rows(catalog: Catalog) -> int:
    return len(catalog.rows)


def _read_unplaced(paths: Sequence[PathLike], encoding: str, rules: CatalogRules) -> Catalog:
    files = [file for path in paths for file in catalog_files(path, deep=False)[0]]
    return Catalog.combine(
        open_catalog(load(file)[0], file.name, encoding, rules) for file in files
    )


def _of_request(request: Request) -> Workspace:
    workspace: Workspace = request.app.state.workspace
    return workspace


Served = Annotated[Workspace, Depends(_of_request)]
