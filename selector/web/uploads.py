"""The routes of the dialog that takes catalogs and curves in."""

import threading
from typing import Annotated, Any

from fastapi import APIRouter
from fastapi.responses import Response
from pydantic import Field

from selector.catalog.columns import FIELDS
from selector.importers import ImportMapping, import_catalog
from selector.importers.text import Pasted, read_pasted
from selector.web.asking import plainly
from selector.web.curves import tracer
from selector.web.curves.review import Reading, Review
from selector.web.requests import Sent
from selector.web.templating import fragment
from selector.web.workspace import Served

router = APIRouter(prefix="/page/files")
router.include_router(tracer.router)

# A small workbook can unpack to a large table, so only one is read at a time.
_READING = threading.Lock()


class PastedText(Sent):
    text: Annotated[str, Field(max_length=2_000_000)]


@router.post("/read")
def read_files(sent: Reading, workspace: Served) -> dict[str, Any]:
    """Say how the files were read. With nothing left open, give the catalog as a tidy table."""
    uploads = [file.upload for file in sent.files]
    with _READING:
        imported = import_catalog(uploads, workspace.rules.for_catalogs, sent.answers)
    review = Review(sent, imported, workspace.rules)
    parts = {
        name: fragment(
            f"curves/{name}.html", review=review, id=sent.id, columns=FIELDS, plainly=plainly
        )
        for name in ("status", "preview", "findings")
    }
    return {
        "parts": parts,
        "facts": review.facts,
        "proofs": review.proofs,
        "need": review.need,
        "tidy": review.tidy if review.usable and not review.unnamed else None,
        "table": review.table,
        "model": review.pumps.said("model") if review.pumps and review.model_count == 1 else "",
        "enquiries": len(imported.enquiries),
        "enquiry_maker": review.pumps.said("maker") if review.pumps and imported.enquiries else "",
        "picture": review.picture,
        "sheet": review.sheet,
        "page": review.proofs[0].page if review.proofs else 1,
    }


@router.post("/points")
def read_points(sent: PastedText) -> Pasted:
    return read_pasted(sent.text)


@router.post("/mapping")
def write_mapping(answers: ImportMapping) -> Response:
    """The answers and tracings as the file that `catalog import --mapping` reads."""
    return Response(answers.as_yaml(), media_type="application/yaml")
