"""Open a picture, or a page of a PDF, within limits and upright."""

import io
import warnings
from dataclasses import dataclass

import numpy as np
from PIL import Image, ImageOps

from selector.errors import InputError, Problem
from selector.hydraulics.roots import Array
from selector.importers.pages.kinds import is_heic, is_pdf
from selector.importers.pages.pdf_file import page_count, page_image

MOST_PIXELS = 50_999_999  # a camera of 50 megapixels has 8192 by 6144
MOST_FRAMES = 300
LEAST_SIDE = 100
LONGEST_SIDE = 2400  # a larger picture is reduced to this

_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")
_FINEST_SIDE = 4000  # for text recognition
_PAGE_DPI = 200
_MOST_SLANT = 4.0  # degrees
_SLANT_SAMPLE = 60_000  # pixels at the edges of lines


@dataclass(frozen=True)
class Picture:
    image: Image.Image  # RGB
    pages: int  # of its file
    slant: float  # degrees by which it was turned back, as for a crooked scan


def open_picture(content: bytes, name: str, page: int = 1, turn: int = 0) -> Picture:
    """A page (from 1), turned clockwise by `turn` degrees and then straightened."""
    if is_pdf(content):
        image, pages = page_image(content, name, page, _PAGE_DPI)[0], page_count(content, name)
    else:
        image, pages = _decoded(content, name, page)
    return _shown(image, turn, pages)


def _shown(image: Image.Image, turn: int, pages: int) -> Picture:
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE), Image.Resampling.LANCZOS)
    image = image.rotate(-turn, expand=True)
    if slant := _slant(image):
        image = image.rotate(slant, Image.Resampling.BICUBIC, expand=True, fillcolor="white")
    return Picture(image, pages, slant)


def frame_count(content: bytes, name: str) -> int:
    """The pages of a picture file. A file that cannot be opened is refused."""
    return _decoded(content, name, 1)[1]


def finest_picture(content: bytes, name: str, page: int) -> tuple[Image.Image, Array]:
    """A page as it is, and the matrix from its pixels to those that `open_picture` shows."""
    image = _decoded(content, name, page)[0]
    shown = _shown(image.copy(), 0, 1)
    side = min(LONGEST_SIDE, max(image.size))
    image.thumbnail((_FINEST_SIDE, _FINEST_SIDE), Image.Resampling.LANCZOS)
    angle, scale = np.radians(shown.slant), side / max(image.size)
    turn = scale * np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    shift = (shown.image.size - turn @ image.size) / 2  # both are turned about their middles
    return image, np.vstack([np.column_stack([turn, shift]), [0, 0, 1]])


def _decoded(content: bytes, name: str, page: int) -> tuple[Image.Image, int]:
    def refusal(cause: str) -> InputError:
        return InputError(Problem(name, "", cause))

    if is_heic(content):
        raise refusal("is a HEIC photo, which cannot be opened; save or export it as a JPEG")
    too_large = refusal(
        f"has more than the limit of {MOST_PIXELS // 10**6} million pixels; crop it to the chart"
    )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of sizes that are refused below, and of odd tags
            image = Image.open(io.BytesIO(content), formats=_FORMATS)
            pages = min(getattr(image, "n_frames", 1), MOST_FRAMES) if image.format == "TIFF" else 1
            if page > pages:
                raise refusal(f"has no page {page}")
            image.seek(page - 1)
            if image.width * image.height > MOST_PIXELS:
                raise too_large
            if min(image.size) < LEAST_SIDE:
                raise refusal(f"is too small to read: only {image.width} by {image.height} pixels")
            return _on_white(ImageOps.exif_transpose(image)), pages
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError, EOFError, TypeError):
        cause = "is damaged, or is not a PNG, JPEG, GIF, BMP, TIFF or WebP picture; get it again"
        raise refusal(cause) from None


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16 bits, which Pillow would clip to white
        image = Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    if not image.has_transparency_data:
        return image.convert("RGB")
    paper = Image.new("RGB", image.size, "white")
    layer = image.convert("RGBA")
    paper.paste(layer, mask=layer)
    return paper


def _slant(image: Image.Image) -> float:
    """The angle at which the ink piles up best into rows and columns."""
    grey = np.asarray(image.convert("L"), np.int16)
    step = np.abs(np.diff(grey, axis=0))[:, 1:] + np.abs(np.diff(grey, axis=1))[1:]
    rows, columns = np.nonzero(step > 40)
    if not len(rows):
        return 0.0
    # Scattered within their pixels, or the pixel grid itself would favour no slant.
    random = np.random.default_rng(0)
    chosen = random.integers(len(rows), size=_SLANT_SAMPLE)
    x, y = (each[chosen] + random.random(_SLANT_SAMPLE) for each in (columns, rows))

    def sharpness(degrees: float) -> float:
        shear, margin = np.tan(np.radians(degrees)), max(image.size)
        piles = (np.bincount((at + margin).astype(int)) for at in (y - shear * x, x + shear * y))
        return float(sum((pile**2).sum() for pile in piles))

    rough = max(np.arange(-_MOST_SLANT, _MOST_SLANT + 0.01, 0.1).tolist(), key=sharpness)
    best: float = max((rough + np.arange(-0.1, 0.101, 0.01)).tolist(), key=sharpness)
    return round(best, 2) if abs(best) > 0.05 and sharpness(best) > 1.05 * sharpness(0) else 0.0
