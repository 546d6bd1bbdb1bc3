"""Make a page of a picture file, or of what a PDF's page shows only as a picture or as outlines."""

from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium

from selector.hydraulics.roots import Array
from selector.importers.pages import pdf_content
from selector.importers.pages.drawing import Path
from selector.importers.pages.geometry import Box
from selector.importers.pages.lettering import Text
from selector.importers.pages.page import Ink, Page, page_of
from selector.importers.pages.pdf_file import opened
from selector.importers.pages.picture_file import finest_picture
from selector.importers.pages.pictures.memory import remembered
from selector.importers.pages.pictures.recognition import moved
from selector.importers.pages.pictures.survey import Survey, is_line_art, survey_of_ink
from selector.importers.pages.placed_pictures import Placed
from selector.importers.pages.visibility import Sight
from selector.importers.tolerances.pictures import Glance, Rendering

_TEXT, _PATH, _IMAGE = pdfium.FPDF_PAGEOBJ_TEXT, pdfium.FPDF_PAGEOBJ_PATH, pdfium.FPDF_PAGEOBJ_IMAGE


def from_picture_file(content: bytes, name: str, number: int, wanted: Survey) -> Page | None:
    """None if it holds nothing that is `wanted`. It leads back to the pixels of `open_picture`."""
    image, to_shown = finest_picture(content, name, number)
    pixels = np.asarray(image)
    wanted = wanted.within(survey_of_ink(pixels))
    return remembered(pixels, to_shown, number, wanted) if any(wanted) else None


def from_pdf_pictures(
    content: bytes, name: str, page: Page, pictures: list[Placed], wanted: Survey, *, plain: bool
) -> Page | None:
    """The page of the pictures that hold what is `wanted`, with all the live text around them.

    With `plain`, a picture that is in good part a photo is passed over.
    """
    with opened(content, name) as document:
        source = document[page.number - 1]
        glances = ((each, _glance(source, each.box, (_TEXT, _PATH))) for each in pictures)
        surveys = {
            each: survey_of_ink(pixels).within(wanted)
            for each, pixels in glances
            if not plain or is_line_art(pixels)
        }
        useful = [picture for picture, survey in surveys.items() if any(survey)]
        wanted = Survey(*map(any, zip(*surveys.values(), strict=True)))
        if not useful:
            return None
        box = Box.around(picture.box for picture in useful).grown(Rendering.AROUND_PICTURE)
        scale = max(picture.scale for picture in useful)
        scale = max(scale, Rendering.USUAL) if page.words else scale  # there may be paths over it
        pixels, to_points = _rendered(source, box, scale)
    # Outside the file's lock, so that other files can be read meanwhile.
    return remembered(pixels, to_points, page.number, wanted, page.words)


def from_pdf_outlines(
    content: bytes, name: str, page: Page, wanted: Survey, *, plain: bool
) -> Page | None:
    """A page whose lettering is drawn as shapes. Its own paths are its lines."""
    with opened(content, name) as document:
        source = document[page.number - 1]
        whole = Box(0, 0, *source.get_size())
        paths = pdf_content.placed_objects(source, _PATH)
        if len(list(islice(paths, Rendering.FEWEST_PATHS))) < Rendering.FEWEST_PATHS:
            return None
        glance = _glance(source, whole, (_TEXT, _IMAGE))
        wanted = wanted.within(survey_of_ink(glance))
        if not any(wanted) or (plain and not is_line_art(glance)):
            return None
        pixels, to_points = _rendered(source, whole, Rendering.USUAL)
        drawing = pdf_content.drawing_of(source)
        ink = Sight(source).ink_of(drawing.curving)
    found = remembered(pixels, to_points, page.number, wanted, page.words, lines=False)
    if found is None or found.to_file is None:
        return None
    own = found.words[: len(found.words) - len(page.words)]
    whole_page = _with_paths(page, [moved(word, found.to_file) for word in own], drawing.paths, ink)
    return replace(whole_page, garbled=[moved(line, found.to_file) for line in found.garbled])


def _with_paths(page: Page, words: list[Text], paths: list[Path], ink: Ink) -> Page:
    grown = [word.box.grown(Rendering.AROUND_LETTER * word.size) for word in words]
    boxes = np.array(grown).reshape(-1, 4)

    def is_letter(path: Path) -> bool:
        box = Box.of(np.array(path.points))
        return bool(((boxes[:, :2] <= box[:2]) & (boxes[:, 2:] >= box[2:])).all(axis=1).any())

    lines = [path for path in paths if not is_letter(path)]
    return replace(page_of(page.number, [*words, *page.words], lines, ink), recognised=True)


def _glance(source: Any, box: Box, hidden: tuple[int, ...]) -> Array:
    """A part of a page without its objects of these kinds."""
    items = [item for kind in hidden for item, _ in pdf_content.placed_objects(source, kind)]
    for item in items:
        pdfium.FPDFPageObj_SetIsActive(item, False)
    pixels = _rendered(source, box, Glance.SIDE / max(box.width, box.height))[0]
    for item in items:
        pdfium.FPDFPageObj_SetIsActive(item, True)
    return pixels


def _rendered(source: Any, box: Box, scale: float) -> tuple[Array, Array]:
    """A part of a PDF's page in RGB, and the matrix from its pixels to the page's points."""
    width, height = source.get_size()
    box = box.within(Box(0, 0, width, height))
    most = (Rendering.MOST_PIXELS / (box.width * box.height)) ** 0.5
    scale = min(scale, most, Rendering.LONGEST_SIDE / max(box.width, box.height))
    crop = box.left, height - box.bottom, width - box.right, box.top
    picture = source.render(scale=scale, crop=crop, draw_annots=False).to_pil().convert("RGB")
    left, top = (np.ceil(side * scale) / scale for side in box[:2])
    return np.asarray(picture), np.array([[1 / scale, 0, left], [0, 1 / scale, top], [0, 0, 1]])
