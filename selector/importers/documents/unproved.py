"""Hold a pump that was recognised in a picture conditional, unless its page proves it."""

from collections.abc import Callable, Iterable

from selector.catalog.statements import LeftOut, models_of
from selector.importers.model import Extraction
from selector.importers.tables.parts import Part

UNPROVED = (
    "its figures were recognised in a picture; compare them with the maker's page, and accept "
    "them on the web page or with --accept"
)


def unproved(
    extraction: Extraction, parts: Iterable[Part], renamed: Callable[[str], str]
) -> list[LeftOut]:
    proved = set(map(renamed, extraction.proved))
    entries = []
    for part in parts:
        sheet = part.tables[0].sheet
        models = [model for model in models_of(part.rows) if model not in proved]
        if models and sheet.name in extraction.unaccepted:
            figures = dict.fromkeys(models, UNPROVED)
            entries.append(LeftOut(sheet.at(""), "", figures, limit=True, unproved=True))
    return entries
