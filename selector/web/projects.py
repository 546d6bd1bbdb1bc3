"""The page's routes for a project. The browser keeps it; the server only reads and writes it."""

from typing import Annotated, Any

from fastapi import APIRouter
from fastapi.responses import Response
from pydantic import Field

from selector.catalog import Catalog, catalog_from_bytes
from selector.display import Display
from selector.documents import parse_document
from selector.duty.projects import Entry, Project, ProjectCatalog, holds_project, project_from
from selector.errors import InputError
from selector.files import decode
from selector.report import summary_workbook
from selector.report.blocks import from_metric
from selector.report.view import TYPICAL_MARK
from selector.selection.batch import RowSummary, summarise, with_warnings
from selector.selection.summary import GENERIC
from selector.web.form import data_of, values_in, values_of_data
from selector.web.refusals import problems_of
from selector.web.requests import Choices, File, Held, Settings, Text, Token
from selector.web.workspace import Served, Workspace

router = APIRouter(prefix="/page/project")

_MOST_DUTIES = 5000
_Duties = Annotated[list[Held], Field(max_length=_MOST_DUTIES)]


class _Whole(Settings):
    name: Text = ""
    duties: _Duties = []
    catalogs: list[ProjectCatalog] = []


class _Rows(Choices):
    duties: _Duties


@router.post("/catalog")
def hold_catalog(sent: ProjectCatalog, workspace: Served) -> dict[str, Any]:
    """Hold a tidy catalog under a token, for as long as there is room."""
    catalog = _catalog(sent)
    return {"pumps": _pumps_in(catalog, workspace), "token": workspace.keep(catalog)}


@router.post("/forget")
def forget_catalog(sent: Token, workspace: Served) -> dict[str, Any]:
    workspace.forget(sent.token)
    return {}


@router.post("/save")
def save(sent: _Whole) -> Response:
    """The project's file. Unfinished and wrong duties are written as they stand."""
    entries = tuple(
        Entry(duty=data_of(held.values), warnings=held.warnings, unread=held.unread)
        for held in sent.duties
    )
    settings = sent.model_dump(exclude={"duties", "catalogs"})
    project = Project(**settings, duties=entries, catalogs=tuple(sent.catalogs))
    return Response(project.text(), media_type="application/json")


@router.post("/open")
def open_file(file: File, workspace: Served) -> dict[str, Any]:
    """A project, or the values of one duty."""
    if not holds_project(file.content):
        return {"values": values_in(parse_document(decode(file.content, file.name), file.name))}
    project = project_from(file.content, file.name)
    duties = [
        {"values": values_of_data(entry.duty), "warnings": entry.warnings, "unread": entry.unread}
        for entry in project.duties
    ]
    catalogs = [
        each.model_dump() | {"pumps": _pumps_in(_catalog(each), workspace)}
        for each in project.catalogs
    ]
    settings = project.model_dump(include={"name", *Settings.model_fields})
    return {"project": settings | {"duties": duties, "catalogs": catalogs}}


@router.post("/summaries")
def summaries(sent: _Rows, workspace: Served) -> dict[str, Any]:
    """Rows of the project's table."""
    return {"rows": list(map(_table_row, _summaries(sent, workspace)))}


@router.post("/workbook")
def workbook(sent: _Rows, workspace: Served) -> Response:
    rows = _summaries(sent, workspace)
    content = summary_workbook(rows, [""] * len(rows), sent.differences(workspace))
    return Response(content, media_type="application/octet-stream")


def _catalog(sent: ProjectCatalog) -> Catalog:
    return catalog_from_bytes(sent.text.encode(), sent.name)


def _pumps_in(catalog: Catalog, workspace: Workspace) -> int:
    return len(catalog.store(workspace.rules.for_catalogs).pumps)


def _summaries(sent: _Rows, workspace: Workspace) -> list[RowSummary]:
    catalog, changes = workspace.catalog_of(sent.catalogs), sent.differences(workspace)

    def summary(number: int, held: Held) -> RowSummary:
        error = held.unread
        if not error:
            try:
                result = workspace.run(held.duty(), catalog, sent.units)
                return summarise(number, with_warnings(result, [*changes, *held.warnings]))
            except InputError as refusal:
                found = (filter(None, (p.key, p.message)) for p in problems_of(refusal))
                error = "; ".join(map(": ".join, found))
        return RowSummary(number, str(held.values.get("tag", "")) or None, error=error)

    return [summary(number, held) for number, held in enumerate(sent.duties, start=1)]


def _table_row(row: RowSummary) -> dict[str, Any]:
    if row.error:
        return {"verdict": "unfinished", "concern": row.error}
    pumps = row.duty_pumps + row.standby_pumps
    figures = {
        "flow": (row.flow_m3h, "flow"),
        "head": (row.head_m, "head"),
        "motor": (row.motor_kw, "power"),
        "saving": (row.existing.saving_kwh if row.existing else None, "energy"),
        "installed": (row.motor_kw and row.motor_kw * pumps, "power"),
    }
    shown = {
        "liquid": row.liquid,
        "verdict": row.pump_verdict or row.type_verdict,
        "pump": row.best_pump.replace(f"({GENERIC})", TYPICAL_MARK),
        "type": "" if row.best_pump else row.best_type,
        "chosen": row.chosen,
        "concern": next(iter((*row.doubts, row.first_concern))),
        "count": f"{row.duty_pumps} + {row.standby_pumps}",
        "pumps": pumps,
        "us_units": row.us_units,
        "figures": {
            system: {
                name: amount.number
                for name, (value, kind) in figures.items()
                if (amount := from_metric(Display(system), value, kind))
            }
            for system in ("si", "us")
        },
    }
    if row.existing:  # what matters is then what to do with the pump that is there
        shown |= {
            "surveyed": True,
            "verdict": row.existing.verdict,
            "pump": row.existing.recommendation,
        }
        shown |= {"type": "", "concern": f"As it runs now, it is {row.existing.present_verdict}."}
    return shown
