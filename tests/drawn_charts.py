"""Pictures of pump charts, drawn from known curves in the ways that makers draw them."""

import io
from dataclasses import dataclass, field

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import MultipleLocator
from PIL import Image, ImageFilter

from selector.files import fingerprint

# Name -> quantity, last flow in m3/h, and the curve. The efficiency crosses both heads.
KNOWN = {
    "large": ("head", 90, lambda flow: 50 + 0.05 * flow - 0.0035 * flow**2),
    "small": ("head", 75, lambda flow: 39 + 0.03 * flow - 0.0037 * flow**2),
    "efficiency": ("efficiency", 90, lambda flow: 78 * (1 - (1 - flow / 62) ** 2)),
    "power": ("power", 90, lambda flow: 3 + 0.075 * flow - 0.0003 * flow**2),
}
TOPS = {"head": 60, "efficiency": 100, "power": 40}
_BOX = (0.1, 0.12, 0.78, 0.8)  # left, bottom, width and height of the plot


@dataclass(frozen=True)
class Style:
    size: tuple = (900, 620)
    colours: tuple = ("black",) * 4
    line: dict = field(default_factory=lambda: {"linewidth": 1.8})
    grid: dict = field(default_factory=lambda: {"color": "0.7", "linewidth": 0.7})
    paper: str = "white"
    corners: int = 200  # of each curve
    clutter: bool = False  # a shaded band, a system curve, a duty point and labels on the curves
    scanned: bool = False  # blurred and speckled
    slant: float = 0
    logarithmic: bool = False
    lettered: bool = True  # else no scale can be recognised, and it must be traced
    saved: dict = field(default_factory=lambda: {"format": "PNG"})


@dataclass(frozen=True)
class Chart:
    style: Style

    def x(self, flow):
        share = np.log10(flow / 10) if self.style.logarithmic else flow / 100
        return self.style.size[0] * (_BOX[0] + _BOX[2] * share)

    def y(self, quantity, value):
        return self.style.size[1] * (1 - _BOX[1] - _BOX[3] * value / TOPS[quantity])

    def on(self, name, flow):
        """The pixel of a curve at a flow."""
        quantity, _, curve = KNOWN[name]
        return self.x(flow), self.y(quantity, curve(flow))

    def content(self):
        style = self.style
        figure = Figure(figsize=(9, 9 * style.size[1] / style.size[0]), dpi=style.size[0] / 9)
        figure.set_facecolor(style.paper)
        self._draw(figure.add_axes(_BOX, facecolor=style.paper))
        canvas = FigureCanvasAgg(figure)
        canvas.draw()
        image = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
        if style.slant:
            image = image.rotate(style.slant, Image.Resampling.BICUBIC, fillcolor=style.paper)
        if style.scanned:
            noise = np.random.default_rng(1).normal(0, 7, (image.height, image.width, 1))
            blurred = np.asarray(image.filter(ImageFilter.GaussianBlur(0.7)))
            image = Image.fromarray(np.clip(blurred + noise, 0, 255).astype(np.uint8))
        content = io.BytesIO()
        image.save(content, **style.saved)
        return content.getvalue()

    def _draw(self, axes):
        style, first = self.style, 10 * self.style.logarithmic
        axes.set(xscale="log" if first else "linear", xlim=(first, 100), ylim=(0, TOPS["head"]))
        axes.set(xlabel="Flow, m3/h", ylabel="Head, m", axisbelow=True)
        right = axes.secondary_yaxis(
            "right", (lambda h: h / 0.6, lambda e: e * 0.6), ylabel="Efficiency, %"
        )
        for each in () if style.lettered else (axes, right):
            each.tick_params(labelbottom=False, labelleft=False, labelright=False)
        axes.xaxis.set_minor_locator(MultipleLocator(5))
        axes.yaxis.set_minor_locator(MultipleLocator(2.5))
        if style.grid:
            axes.grid(which="both", **style.grid)
        for (name, (quantity, last, curve)), colour in zip(
            KNOWN.items(), style.colours, strict=True
        ):
            flows, share = np.linspace(first, last, style.corners), TOPS["head"] / TOPS[quantity]
            axes.plot(flows, curve(flows) * share, color=colour, **style.line)
            if style.clutter:
                box = {"facecolor": style.paper, "linewidth": 0, "pad": 1}
                axes.text(52, curve(52) * share, name[:3], va="center", ha="center", bbox=box)
                axes.text(last + 1, curve(last) * share, "Ø 200", va="center")
        if style.clutter:
            flows = np.linspace(0, 80)
            axes.axvspan(40, 70, color="#dde8c8", zorder=0)
            axes.plot(flows, 12 + 0.0062 * flows**2, color="black", linewidth=1)
            axes.plot([0, 65, 65], [38.4, 38.4, 0], color="red", linewidth=1)
            axes.plot(65, 38.4, "o", color="red", markersize=9)


def tracing_of(chart, content, name="chart.png", **curve):
    """The mapping's entry for the large head curve and the efficiency, from the known pixels."""

    def scale(quantity, unit, values, place):
        ticks = [{"at": place(value), "value": value} for value in values]
        return {"quantity": quantity, "unit": unit, "ticks": ticks}

    def points(known):
        return [chart.on(known, flow) for flow in range(0, 91, 10)]

    return {
        "file": name,
        "fingerprint": fingerprint(content),
        "horizontal": scale("flow", "m3/h", (20, 100), chart.x),
        "vertical": [
            scale("head", "m", (60, 10), lambda head: chart.y("head", head)),
            scale("efficiency", "%", (0, 80), lambda share: chart.y("efficiency", share)),
        ],
        "curves": [
            {"quantity": KNOWN[known][0], "model": "K 50", "points": points(known), **curve}
            for known in ("large", "efficiency")
        ],
    }
