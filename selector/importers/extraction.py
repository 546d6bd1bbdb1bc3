"""Hand a file to the reader of its kind, going by its content and not by its name."""

from collections.abc import Mapping

from selector.catalog.statements import LeftOut
from selector.catalog.tidy_files import is_enquiry, without_enquiry
from selector.files import decode
from selector.importers.epanet import is_epanet, read_epanet
from selector.importers.mapping import ImportMapping
from selector.importers.model import Extraction, FoundTable, Progress
from selector.importers.pages.kinds import is_pdf, is_picture
from selector.importers.tracing.tidy_rows import traced_tables, tracings_in
from selector.tables.cells import Location
from selector.tables.files import read_sheets


def extract(
    content: bytes,
    name: str,
    mapping: ImportMapping,
    parameters: Mapping[str, float],
    progress: Progress | None = None,
) -> Extraction:
    tracings = tracings_in(content, name, mapping.pictures)
    whole = any(tracing.scope == "file" for tracing in tracings)
    if is_pdf(content) or (is_picture(content) and not whole):
        from selector.importers.documents.reader import read_document

        return read_document(content, name, mapping, parameters, progress, tracings)
    if tracings:
        return Extraction(traced_tables(tracings, name, paged=False))
    if is_epanet(content):
        return read_epanet(decode(content, name, mapping.encoding), name)
    sheets = read_sheets(content, name, mapping.encoding)
    return Extraction(
        [FoundTable(sheet) for sheet in without_enquiry(sheets)],
        left_out=[
            LeftOut(Location(name, place=what), "", {"": ""})
            for sheet in sheets
            for what in sheet.left_out
        ],
        notes=[f"{sheet.label}: {note}" for sheet in sheets for note in sheet.notes],
        enquiry=is_enquiry(sheets),
    )
