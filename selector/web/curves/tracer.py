"""The routes behind tracing a picture. The page holds the marks; these look at the pixels."""

import io
import math
import secrets
import threading
from base64 import b64encode
from typing import TYPE_CHECKING, Annotated, Any, Literal, TypeVar

from fastapi import APIRouter, HTTPException
from pydantic import BaseModel, Field, ValidationError

from selector.display import format_number
from selector.files import fingerprint
from selector.importers.pages.pdf_file import page_image
from selector.importers.tracing.marks import Pixel, Scale, Tracing, View
from selector.shelf import Shelf
from selector.web.requests import File, Sent, Text

if TYPE_CHECKING:
    from PIL.Image import Image

    from selector.importers.tracing.ink import Paper

Model = TypeVar("Model", bound=BaseModel)

_MOST_PICTURES = 6
_MOST_PICTURE_BYTES = 40_000_000
_PROOF_DPI = 140

router = APIRouter()

_papers: "Shelf[Paper]" = Shelf(
    _MOST_PICTURES, _MOST_PICTURE_BYTES, lambda paper: paper.darkness.nbytes
)
_LOOKING = threading.Lock()  # a picture takes many times its size to work on


class Page(Sent):
    file: File
    page: Annotated[int, Field(ge=1)] = 1
    turn: Literal[0, 90, 180, 270] = 0
    view: View | None = None


class OnPicture(Sent):
    token: Text
    reach: Annotated[float, Field(ge=1, le=40)]  # by how many pixels a click may miss


class TickClick(OnPicture):
    at: tuple[Pixel, Pixel]
    horizontal: bool


class CurveClicks(OnPicture):
    clicks: Annotated[list[tuple[Pixel, Pixel]], Field(min_length=1, max_length=8)]
    horizontal: Scale


@router.post("/picture")
def open_for_tracing(sent: Page) -> dict[str, Any]:
    """The picture as it is traced, and a token for it that only the sender is told."""
    from selector.importers.pages.picture_file import open_picture
    from selector.importers.tracing.ink import Paper
    from selector.web.curves.views import open_view

    token = secrets.token_urlsafe(24)
    with _LOOKING:
        if sent.view:
            picture = open_view(*sent.file.upload, sent.page, sent.view)
        else:
            picture = open_picture(*sent.file.upload, sent.page, sent.turn)
        _papers.put(token, Paper.of(picture.image))
    return _shown(picture.image) | {
        "token": token,
        "pages": picture.pages,
        "slant": picture.slant,
        "fingerprint": fingerprint(sent.file.content),
    }


@router.post("/sheet")
def show_sheet(sent: Page) -> dict[str, Any]:
    """A page of a PDF, with its size in the points that its curves are given in."""
    with _LOOKING:
        image, scale = page_image(*sent.file.upload, sent.page, _PROOF_DPI)
        return _shown(image, scale)


@router.post("/tick")
def find_tick(sent: TickClick) -> dict[str, float]:
    from selector.importers.tracing.ink import snapped

    return {"at": snapped(_paper(sent.token), *sent.at, sent.reach, upright=sent.horizontal)}


@router.post("/follow")
def follow_curve(sent: CurveClicks) -> dict[str, Any]:
    from selector.importers.tracing.following import follow

    scale, (first, second) = sent.horizontal, sent.horizontal.ticks
    origin = None if scale.logarithmic else scale.place_of(0)
    with _LOOKING:
        points = follow(_paper(sent.token), sent.clicks, (first.at, second.at), origin, sent.reach)
    return {"points": points}


@router.post("/scale")
def check_scale(marked: dict[str, Any]) -> dict[str, Any]:
    """The scale with its figures read, and round values to hold against the chart's own."""
    scale = _checked(Scale, marked)
    marks = [(scale.place_of(value), format_number(value, 4)) for value in _round_values(scale)]
    return {"scale": scale, "marks": marks}


@router.post("/tracing")
def check_tracing(marked: dict[str, Any]) -> Tracing:
    return _checked(Tracing, marked)


def _checked(model: type[Model], marked: dict[str, Any]) -> Model:
    """Refuses without the keys, which mean nothing to somebody who marked a picture."""
    try:
        return model.model_validate(marked)
    except ValidationError as error:
        cause = error.errors()[0]["msg"].removeprefix("Value error, ")
        raise HTTPException(422, f"{cause[:1].upper()}{cause[1:]}.") from None


def _round_values(scale: Scale) -> list[float]:
    low, high = sorted(tick.value for tick in scale.ticks)
    if scale.logarithmic:
        decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        values = [size * 10.0**decade for decade in decades for size in (1, 2, 5)]
    else:
        decade = 10.0 ** math.floor(math.log10((high - low) / 10))
        step = next(size * decade for size in (1, 2, 5, 10, 20) if size * decade * 10 >= high - low)
        values = [step * (math.floor(low / step) + number) for number in range(12)]
    return [value for value in values if low < value < high]


def _paper(token: str) -> "Paper":
    paper = _papers.get(token)
    if paper is None:
        raise HTTPException(410, "The server no longer holds that picture.")
    return paper


def _shown(image: "Image", scale: float = 1) -> dict[str, Any]:
    content = io.BytesIO()
    image.save(content, "PNG", compress_level=1)
    return {
        "image": f"data:image/png;base64,{b64encode(content.getvalue()).decode()}",
        "width": image.width / scale,
        "height": image.height / scale,
    }
