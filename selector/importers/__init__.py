"""Turn makers' files, of whatever kind and layout, into a tidy catalog.

`pipeline` gives the order of the steps. The names here are imported on first use, so that a run on
tidy catalogs does not wait for the readers of PDFs and pictures.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from selector.importers.mapping import ImportMapping, read_mapping
    from selector.importers.pipeline import Imported, import_catalog, uploads_from

__all__ = ["ImportMapping", "Imported", "import_catalog", "read_mapping", "uploads_from"]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'selector.importers' has no attribute '{name}'")
    home = "mapping" if name in ("ImportMapping", "read_mapping") else "pipeline"
    return getattr(import_module(f"selector.importers.{home}"), name)
