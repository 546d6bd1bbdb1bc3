"""Open the files and folders that are given as catalogs: tidy tables, and makers' PDF sheets."""

from collections.abc import Sequence

from selector.catalog.store import CatalogRules
from selector.catalog.tidy_files import Catalog, catalog_from_bytes
from selector.errors import InputError, Problem
from selector.files import PathLike
from selector.importers.folders import catalog_files
from selector.importers.pages.kinds import is_pdf
from selector.tables.files import load
from selector.tables.options import Unclear


def read_catalog(
    paths: Sequence[PathLike], encoding: str = "", rules: CatalogRules | None = None
) -> Catalog:
    """Read files, or folders of them, as one catalog; the problems of all are raised at once.

    A PDF is read only under `rules`, which hold the tolerances of its proofs.
    """
    catalogs, errors = [], []
    for path in paths:
        files, notes = catalog_files(path, deep=False)
        for file in files:
            try:
                catalogs.append(open_catalog(*load(file), encoding, rules))
            except InputError as error:
                errors.append(error)
        if catalogs:
            catalogs[-1].notes.extend(notes)
    if errors:
        raise Unclear.joining(errors)
    return Catalog.combine(catalogs)


def open_catalog(
    content: bytes, name: str, encoding: str = "", rules: CatalogRules | None = None
) -> Catalog:
    """Read one file's content. A PDF of which no page is sure must be imported first."""
    if rules is None or not is_pdf(content):
        return catalog_from_bytes(content, name, encoding)
    from selector.importers.pipeline import import_catalog

    imported = import_catalog([(content, name)], rules)
    if imported.catalog is not None:
        return imported.catalog
    command = f'pump-selector catalog import "{name}" --out catalog.csv'
    advice = Problem(
        "", "", f"To answer, import it and give the catalog that is written: {command}"
    )
    raise InputError(*imported.problems, *([advice] if imported.questions else []))
