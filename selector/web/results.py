"""The page's routes for a result: the parts that are in sight, remedies, and documents."""

from contextlib import suppress
from itertools import cycle
from typing import Any, Literal, get_args

from fastapi import APIRouter, HTTPException
from fastapi.responses import Response

from selector.errors import InputError
from selector.report import render, render_enquiry
from selector.report.view import Pumps, PumpView, View
from selector.selection.summary import concerns
from selector.web.choices import examples
from selector.web.requests import Asked, AskedPump, AskedSight, Sight, Tab
from selector.web.tables import find, pumps_page, types_page
from selector.web.templating import fragment
from selector.web.workspace import OWN_CATALOG, Served, Workspace

router = APIRouter(prefix="/page")

_MISSES_LOOKED_AT, _MISSES_SHOWN = 20, 3
_CHART_WIDTHS = {False: 530, True: 350}  # by whether the window is narrow
_PARTS = {
    "pumps": ("list", "stage", "detail"),
    "existing": ("existing",),
    "system": ("curve", "terms", "system"),
    "types": ("types",),
    "station": ("station",),
    "notes": ("notes",),
}


@router.post("/results")
def results(asked: AskedSight, workspace: Served) -> dict[str, Any]:
    view, sight = asked.view(workspace), asked.sight
    result, pumps = view.result, view.pumps
    tab = "pumps" if sight.view == "existing" and not result.existing else sight.view
    tab = "types" if tab == "pumps" and not pumps else tab
    pages = {"types": types_page(view, sight.types)}
    pump, compared = None, {}
    if pumps:
        pages["pumps"] = pumps_page(view, pumps, sight.pumps)
        pump = find(pumps, sight.pump) or _leading(view, pumps)
        compared = {key: found for key in sight.compared if (found := find(pumps, key))}
    context = {
        "view": view,
        "result": result,
        "sight": sight,
        "pages": pages,
        "pump": pump,
        "compared": list(compared.values()),
        "comparing": sight.comparing and len(compared) > 1,
        "width": _CHART_WIDTHS[sight.narrow],
    }
    names = ("head", "choice", *_PARTS[tab])
    return {
        "view": tab,
        "parts": {name: fragment(f"results/{name}.html", **context) for name in names},
        "counts": {subject: page.counts for subject, page in pages.items()},
        "compared": list(compared),
        "has_existing": result.existing is not None,
        "tallies": {
            "station": len(concerns(result.station.checks)),
            "notes": len(result.assumptions) + len(result.questions) + len(result.not_checked),
        },
        "calculated": {
            "flow.peak": str(view.show(result.duty.flow_m3h, "flow")),
            "head": str(view.show(result.duty.head_m, "head")),
        },
        "liquid": _liquid(view),
        "announcement": _announcement(view, pump),
    }


@router.post("/remedies")
def remedies(asked: AskedPump, workspace: Served) -> dict[str, str]:
    """Apart from the results, because the search for remedies takes longer than they do."""
    view = asked.view(workspace)
    pump = find(view.pumps, asked.pump) if view.pumps else None
    if view.pumps is None or pump is None:
        raise HTTPException(404, "The result has no such pump.")
    others = []
    if not view.pumps.standing and not pump.remedies:
        nearest = view.pumps.best_misses(_MISSES_LOOKED_AT)[:_MISSES_SHOWN]
        others = [view.pumps[rank] for rank in nearest if view.pumps[rank].remedies]
    return {"html": fragment("results/remedies.html", pump=pump, others=others)}


@router.post("/download/{document}/{extension}")
def download(
    document: Literal["brief", "report", "enquiry", "result", "curves"],
    extension: str,
    asked: Asked,
    workspace: Served,
) -> Response:
    if asked.unread:  # on the page it has a notice of its own
        lost = f"Part of this duty's row could not be read, and is left out: {asked.unread}."
        asked.warnings = (lost, *asked.warnings)
    result = asked.view(workspace).result
    if document == "enquiry":
        content = render_enquiry(result, extension)
    else:
        content = render(result, extension, brief=document == "brief")
    return Response(content, media_type="application/octet-stream")


def warm_up(workspace: Workspace) -> None:
    """Pay for imports, unit tables and templates now, rather than on a visitor's first duty."""
    for values, tab in zip(examples(), cycle(get_args(Tab))):
        asked = AskedSight(values=values, catalogs=[OWN_CATALOG], sight=Sight(view=tab))
        with suppress(InputError):  # house rules may have taken away what an example uses
            results(asked, workspace)


def _leading(view: View, pumps: Pumps) -> PumpView:
    """The chosen pump, else the best, else the nearest miss; with no search for remedies."""
    if chosen := view.result.chosen:
        return pumps[chosen.rank - 1]
    if view.result.existing and pumps.standing:
        return view.bids[0]
    return pumps[0] if pumps.standing else pumps[pumps.nearest_misses(1)[0]]


def _liquid(view: View) -> dict[str, str]:
    """How it was understood, now with its strength and its figures at the duty's temperature."""
    liquid = view.result.liquid
    viscosity = view.show(liquid.viscosity_cp, "dynamic_viscosity")
    law = liquid.flow_law
    figures = view.show(liquid.density_kg_m3, "density"), viscosity if law == "Newtonian" else law
    listed = ", ".join(map(str, filter(None, figures)))
    return {"outcome": liquid.outcome or "", "sentence": f"{liquid.understood} {listed}".strip()}


def _announcement(view: View, pump: PumpView | None) -> str:
    """For a screen reader."""
    if view.pumps and pump:
        standing = f"{view.pumps.standing} of {len(view.pumps)} pumps stand."
        return f"{standing} Showing {pump.full_name}, {pump.record.verdict}."
    best = view.result.types[0]
    return f"The first type is {best.name}, {best.verdict}."
