"""Draw the part of a page that a chart was read in, upright and square."""

import numpy as np
from PIL import Image

from selector.hydraulics.roots import Array
from selector.importers.pages.kinds import is_pdf
from selector.importers.pages.pdf_file import page_count, page_image
from selector.importers.pages.picture_file import Picture, open_picture
from selector.importers.tracing.marks import View

PDF_PIXELS = 200 / 72  # to a point, as a whole page is drawn for tracing


def open_view(content: bytes, name: str, page: int, view: View) -> Picture:
    if is_pdf(content):
        image, scale = page_image(content, name, page, 72 * PDF_PIXELS)
        pages = page_count(content, name)
    else:
        whole = open_picture(content, name, page)
        image, scale, pages = whole.image, 1, whole.pages
    terms = (np.diag([scale, scale, 1]) @ to_file(view)).ravel()[:8].tolist()
    flat = image.transform(
        view.size, Image.Transform.PERSPECTIVE, terms, Image.Resampling.BICUBIC, fillcolor="white"
    )
    return Picture(flat, pages, 0)


def to_file(view: View) -> Array:
    """The matrix from a view's pixels to places in its file."""
    width, height = view.size
    square = [(0, 0), (width, 0), (width, height), (0, height)]
    corners = np.array(view.corners)
    # Each corner gives two equations for the eight terms of a perspective.
    equations = [
        row
        for (x, y), (u, v) in zip(square, corners, strict=True)
        for row in ([x, y, 1, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, 1, -v * x, -v * y])
    ]
    terms = np.linalg.lstsq(np.array(equations), corners.ravel(), rcond=None)[0]
    return np.append(terms, 1).reshape(3, 3)
