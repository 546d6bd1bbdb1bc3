"""The page's routes for a catalog that offers a model which the project has already."""

import csv
import io
from typing import Any

from fastapi import APIRouter

from selector.catalog import Catalog, catalog_from_bytes
from selector.catalog.names import name_key
from selector.catalog.pump_names import PumpNames, plain
from selector.duty.projects import ProjectCatalog
from selector.tables.cells import guarded, starts_as_number, text_of
from selector.tables.files import read_sheets
from selector.web.requests import Choices, Sent, Text
from selector.web.workspace import OWN_CATALOG, Served

router = APIRouter(prefix="/page/project")


class _Chosen(Sent):
    model: Text = ""
    maker: Text = ""


class _Addition(Choices):
    added: ProjectCatalog
    chosen: list[_Chosen] = []  # of each duty, and then of each maker's answer


class _Removal(Sent):
    catalog: ProjectCatalog
    models: list[Text]


@router.post("/rivals")
def rivals(sent: _Addition, workspace: Served) -> dict[str, Any]:
    """By catalog, the models that would have a second offer; and the choices that rest on them.

    Each such choice comes with a name that goes on meaning the earlier offer.
    """
    held = (workspace.catalog_of([token]) for token in sent.catalogs if token != OWN_CATALOG)
    earlier = [each for each in held if each]
    if not earlier:
        return {"models": {}, "choices": []}
    rules, added = workspace.rules.for_catalogs, _read(sent.added)
    pumps = Catalog.combine([*earlier, added]).store(rules).pumps
    new = pumps["document"] == sent.added.name
    rivalled = pumps[~new & pumps["model"].isin(pumps["model"][new])]
    offers = set(zip(*(pumps[name][new] for name in ("model", "maker", "offer")), strict=True))
    models: dict[str, dict[str, None]] = {}
    for document, *offer in rivalled[["document", "model", "maker", "offer"]].to_numpy().tolist():
        if tuple(offer) not in offers:
            models.setdefault(document, {})[offer[0]] = None
    names, choices = PumpNames(pumps), []
    for duty, chosen in enumerate(sent.chosen):
        fitting = names.of_maker(names.called(chosen.model), chosen.maker) if chosen.model else []
        for position in names.first_offer(fitting)[:1]:
            model, document = pumps["model"].iloc[position], pumps["document"].iloc[position]
            if model in models.get(document, ()):
                bare = plain(chosen.model) == plain(model)
                start = f"{model} (" if bare else f"{chosen.model.rstrip()[:-1]}, "
                named = len(names.first_offer(fitting)) == len(fitting)
                choices.append(
                    {"duty": duty, "name": chosen.model if named else f"{start}{document})"}
                )
    return {"models": {name: list(own) for name, own in models.items()}, "choices": choices}


@router.post("/without")
def without(sent: _Removal) -> dict[str, str]:
    """A catalog's text without some of its models; empty if it has no others."""
    rows, gone = _read(sent.catalog).rows, set(map(name_key, sent.models))
    dropped = {
        number
        for number, model in zip(rows.row_numbers.tolist(), rows.text("model"), strict=True)
        if name_key(model) in gone
    }
    if len(dropped) == len(rows):
        return {"text": ""}
    sheet, text = read_sheets(sent.catalog.text.encode(), sent.catalog.name)[0], io.StringIO()
    csv.writer(text, delimiter=sheet.separator or ",").writerows(
        [guarded(text_of(cell)) if not starts_as_number(cell) else text_of(cell) for cell in row]
        for index, row in enumerate(sheet.all_rows())
        if sheet.number_of(index) not in dropped
    )
    return {"text": text.getvalue()}


def _read(sent: ProjectCatalog) -> Catalog:
    return catalog_from_bytes(sent.text.encode(), sent.name)
