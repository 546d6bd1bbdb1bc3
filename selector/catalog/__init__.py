"""The tidy table: its columns, rows, data checks and array store."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from selector.catalog.store import CatalogRules, Finding, Store

if TYPE_CHECKING:
    from selector.catalog.tidy_files import Catalog, Source, catalog_from_bytes

__all__ = [
    "Catalog",
    "CatalogRules",
    "Finding",
    "Source",
    "Store",
    "catalog_from_bytes",
]


def __getattr__(name: str) -> Any:
    """Import the readers on first use, so that a run without a catalog does not wait for pandas."""
    if name not in __all__:
        raise AttributeError(f"module 'selector.catalog' has no attribute '{name}'")
    return getattr(import_module("selector.catalog.tidy_files"), name)
