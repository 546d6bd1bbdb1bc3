"""Tell the ink of a curve from the paper, the grid and lines of other colours."""

from dataclasses import dataclass

import numpy as np
from PIL import Image
from scipy import ndimage

from selector.hydraulics.roots import Array

_PAPER_WINDOW = 21  # pixels; a dark patch wider than this is shading, not a line
_FAINTEST = 30  # of 255: a lesser difference from the paper is noise
_OPAQUE = 0.6  # a grid line that covers more of a pixel than this hides what lies on it
_DOT_GAP = 5  # pixels between the dots or dashes of a grid line


@dataclass(frozen=True)
class Ink:
    """How much of each pixel is in one colour, from 0 to 1, apart from the grid."""

    cover: Array
    hidden: Array  # pixels that might be the curve's, under the grid or another colour


@dataclass(frozen=True)
class Paper:
    """A picture as its difference from the paper, which may be tinted, shaded or dark."""

    darkness: Array  # rows, columns and three colours, from 0 to 255

    @classmethod
    def of(cls, image: Image.Image) -> "Paper":
        pixels = np.asarray(image)
        if np.median(pixels[::8, ::8]) < 100:
            pixels = 255 - pixels
        paper = ndimage.grey_closing(pixels, size=(_PAPER_WINDOW, _PAPER_WINDOW, 1))
        # As a share of the paper's light, so that a line keeps its colour across shading
        lost = (paper - pixels).astype(np.uint16) * 255 // np.maximum(paper, 60)
        return cls(lost.astype(np.uint8))

    @property
    def width(self) -> int:
        return int(self.darkness.shape[1])

    @property
    def height(self) -> int:
        return int(self.darkness.shape[0])

    def strength(self) -> Array:
        """The darkness of any colour, from 0 to 1."""
        red, green, blue = np.moveaxis(self.darkness, 2, 0)
        return np.asarray(np.maximum(np.maximum(red, green), blue) / np.float32(255))

    def colour_at(self, columns: Array, rows: Array) -> Array | None:
        """The colour of a line that runs through these pixels, or None on blank paper."""
        found = self.darkness[rows, columns].astype(np.float32)
        strengths = found.max(axis=1)
        colour = np.median(found[strengths >= np.percentile(strengths, 40)], axis=0)
        return np.asarray(colour) if colour.max() > _FAINTEST else None

    def ink(self, colour: Array, ruled: slice, *, keep_rows: bool = False) -> Ink:
        """One colour's ink. Horizontal grid lines are those that cross the columns `ruled`."""
        darkness = self.darkness.astype(np.float32)
        size = float(np.linalg.norm(colour))
        along = darkness @ (colour / size)
        aside = np.sqrt(np.maximum(np.einsum("ijk,ijk->ij", darkness, darkness) - along**2, 0))
        cover = along / size
        # JPEG smears colour, so a thin line's hue strays far; only a plain stranger is left out.
        foreign = aside > 0.4 * along + 20
        covered = foreign & (self.strength() > 0.4) | (cover > 1.6)
        cover = np.minimum(cover, 1)
        grid = self.grid(cover, ruled, keep_rows=keep_rows)
        hidden = covered | (grid > _OPAQUE) & (cover > _OPAQUE / 2)
        cover = np.clip((cover - grid) / np.maximum(1 - grid, 1 - _OPAQUE), 0, 1)
        return Ink(np.where(hidden | foreign, 0, cover), hidden)

    def grid(self, cover: Array, ruled: slice, *, keep_rows: bool = False) -> Array:
        """How much of each pixel belongs to a horizontal or a vertical rule."""
        # No curve stays upright for long, but one may lie level over half the chart.
        length = max(40, (ruled.stop - ruled.start) // 12)
        upright = ndimage.grey_opening(cover, size=(length, 1))
        dashed = ndimage.grey_closing(cover, size=(_DOT_GAP, 1))
        upright = np.maximum(upright, ndimage.grey_opening(dashed, size=(3 * length, 1)))
        if keep_rows:
            return np.asarray(upright)
        joined = ndimage.grey_closing(cover[:, ruled], size=(1, _DOT_GAP))
        level = np.percentile(joined[:, ::2], 30, axis=1).astype(np.float32)
        return np.asarray(np.maximum(upright, level[:, None]))


def snapped(paper: Paper, x: float, y: float, reach: float, *, upright: bool) -> float:
    """The middle of the tick or grid line nearest a click: its x if `upright`, else its y."""
    darkness, along, across = (
        (paper.darkness, x, y) if upright else (paper.darkness.swapaxes(0, 1), y, x)
    )
    margin, band = round(reach) + 4, round(reach)  # a wider band would take in the labels
    start, top = max(int(along) - margin, 0), max(int(across) - band, 0)
    patch = darkness[top : int(across) + band + 1, start : int(along) + margin + 1]
    if not patch.size:
        return along
    # The axis crosses every line alike, so it drops out.
    profile = np.sqrt(patch.max(axis=2) / 255).mean(axis=0)
    profile -= np.percentile(profile, 25)
    places = start + np.arange(len(profile)) + 0.5
    # The nearest and not the darkest: a second scale's faint ticks lie between the grid's lines.
    peaks = (profile == ndimage.maximum_filter1d(profile, 5)) & (profile > 0.04 + profile.max() / 6)
    distances = np.where(peaks, np.abs(places - along), np.inf)
    peak = int(np.argmin(distances))
    if distances[peak] > reach:
        return along
    lines = ndimage.label(profile > profile[peak] / 2)[0]
    return round(float(np.average(places, weights=profile * (lines == lines[peak]))), 2)
