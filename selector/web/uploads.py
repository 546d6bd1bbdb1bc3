"""The routes of the dialog that takes catalogs and curves in."""

from typing import Annotated, Any

from fastapi import APIRouter, Request
from fastapi.responses import Response
from pydantic import Field
from pydantic_core import to_json

from selector.catalog.columns import FIELDS
from selector.documents import MOST_BYTES, parse_document
from selector.errors import InputError, Problem
from selector.files import decode
from selector.importers import ImportMapping, import_catalog
from selector.importers.documents.unproved import UNPROVED
from selector.importers.mapping import mapping_in
from selector.importers.model import Progress
from selector.importers.pages.kinds import is_pdf, is_picture
from selector.importers.text import Pasted, read_pasted
from selector.web.asking import plainly
from selector.web.curves import tracer
from selector.web.curves.review import Reading, Review
from selector.web.curves.waiting import DOCUMENTS, TABLES, progress_of, while_wanted
from selector.web.requests import File, Sent
from selector.web.templating import fragment
from selector.web.workspace import Served, Workspace

router = APIRouter(prefix="/page/files")
router.include_router(tracer.router)


class PastedText(Sent):
    text: Annotated[str, Field(max_length=2_000_000)]


@router.post("/read")
async def read_files(sent: Reading, workspace: Served, request: Request) -> Response:
    """Say how the files were read. With nothing left open, give the catalog as a tidy table."""
    paged = any(is_pdf(file.content) or is_picture(file.content) for file in sent.files)
    return await while_wanted(
        request,
        DOCUMENTS if paged else TABLES,
        sent.watch,
        lambda progress: Response(
            to_json(_reviewed(sent, workspace, progress)), media_type="application/json"
        ),
    )


@router.get("/progress/{token}")
async def tell_progress(token: str) -> dict[str, str]:
    return {"text": progress_of(token)}


def _reviewed(sent: Reading, workspace: Workspace, progress: Progress) -> dict[str, Any]:
    uploads = [file.upload for file in sent.files]
    imported = import_catalog(uploads, workspace.rules.for_catalogs, sent.answers, progress)
    review = Review(sent, imported, workspace.rules)
    parts = {
        name: fragment(
            f"curves/{name}.html", review=review, id=sent.id, columns=FIELDS, plainly=plainly
        )
        for name in ("status", "proofs", "preview", "findings")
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
        "drafts": review.drafts,
        "unchecked": UNPROVED if review.unchecked else "",
        "needs_tracing": review.needs_tracing,
        "fingerprint": review.fingerprint,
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


@router.post("/reopen")
def reopen_mapping(file: File) -> dict[str, Any]:
    """The answers and tracings of a file that was saved here."""
    if len(file.content) > MOST_BYTES:
        raise InputError(Problem(file.name, "", "is too large to be a saved tracing"))
    document = parse_document(decode(file.content, file.name), file.name)
    return mapping_in(document).model_dump(mode="json", exclude={"format"})
