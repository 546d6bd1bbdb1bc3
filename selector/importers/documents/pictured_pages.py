"""Choose the pages of a document whose text is worth recognising, and recognise them."""

import math
from collections.abc import Iterator

from selector.errors import InputError, Problem
from selector.importers.charts.session import Session
from selector.importers.documents.findings import PageFindings
from selector.importers.model import Progress
from selector.importers.pages.geometry import Box, turned
from selector.importers.pages.page import Page
from selector.importers.pages.pdf_file import opened
from selector.importers.pages.picture_file import frame_count
from selector.importers.pages.pictures.libraries import why_unavailable
from selector.importers.pages.placed_pictures import Placed, pictures_on
from selector.importers.tolerances.pictures import Rendering

TRACE = "drop the file on the page of `pump-selector serve` and trace its curves"


def has_curves(page: Page) -> bool:
    return any(
        line.box.width > Rendering.CURVE_WIDTH
        and line.box.height > Rendering.CURVE_HEIGHT
        and math.dist(line.points[0], line.points[-1]) > Rendering.CURVE_WIDTH
        for line in page.lines
    )


def picture_pages(
    content: bytes, name: str, progress: Progress | None
) -> Iterator[tuple[Page, int]]:
    """Yield each page of a picture file, with the number of pages."""
    count = frame_count(content, name)
    if why := why_unavailable():
        raise InputError(Problem(name, "", f"is a picture, and {why}", f"or {TRACE}"))
    from selector.importers.pages.pictures.sources import from_picture_file
    from selector.importers.pages.pictures.survey import Survey

    wanted = Survey(True, True, count <= Rendering.SHORT_DOCUMENT)
    for number in range(1, count + 1):
        if progress:
            progress(name, number - 1, count)
        yield from_picture_file(content, name, number, wanted) or Page.blank(number), count


def pictured_pages(
    content: bytes, pages: list[PageFindings], session: Session, progress: Progress | None
) -> Iterator[Page]:
    """Yield the pages of a PDF again on which a picture or outlined lettering may hold more.

    Beside a drawn chart only plain charts are looked for, as photos and drawings take long.
    The caller puts what it finds on each page into `pages`.
    """
    name = session.file
    if not any(page.has_artwork for page in pages):
        return
    drawn, tabled = any(page.charts for page in pages), any(page.tables for page in pages)
    with opened(content, name) as document:
        placed = {p.number: pictures_on(document[p.number - 1]) for p in pages if p.has_artwork}
    for page in pages:
        page.has_picture_beside = _is_beside(placed.get(page.number, []), page)

    def may_be_outlined(page: PageFindings) -> bool:
        if drawn:  # this maker's lettering is live
            return len(page.words) < Rendering.FEW_WORDS
        return page.has_curves or not tabled

    outlined = {p.number for p in pages if p.has_artwork and may_be_outlined(p)}
    chosen = [p for p in pages if not p.charts and (placed.get(p.number) or p.number in outlined)]
    if chosen and (why := why_unavailable()):
        session.extraction.notes.append(f"{name}: its pictures are not read, as {why}")
        return
    for page in chosen:
        from selector.importers.pages.pictures import sources
        from selector.importers.pages.pictures.survey import Survey

        if progress:
            progress(name, page.number - 1, len(pages))
        scanned = not page.words and len(pages) <= Rendering.SHORT_DOCUMENT  # it may give limits
        wanted = Survey(True, not (page.tables or drawn), scanned)
        live = Page.blank(page.number, page.words)
        own = placed[page.number]
        if found := sources.from_pdf_pictures(content, name, live, own, wanted, plain=drawn):
            yield found
        if page.number in outlined and not pages[page.number - 1].charts:
            # A page that has its text live would have its table live too.
            wanted = wanted._replace(table=len(page.words) < Rendering.FEW_WORDS and not drawn)
            if found := sources.from_pdf_outlines(content, name, live, wanted, plain=drawn):
                yield found
    if progress and chosen:
        progress(name, len(pages), len(pages))


def _is_beside(pictures: list[Placed], page: PageFindings) -> bool:
    """Whether a picture of a chart's size stands clear of the page's drawn charts."""
    areas = [Box.of(turned(each.chart.area.corners, -each.quarters)) for each in page.charts]
    return bool(areas) and any(
        min(box.width, box.height) > Rendering.LEAST_CHART and all(map(box.gap, areas))
        for box, _ in pictures
    )
