"""A small PDF writer, so that the tests can draw charts in many styles from known curves."""

import math

import numpy as np

BLACK, GREY, BLUE, RED, GREEN = (0, 0, 0), (0.75,) * 3, (0, 0.3, 0.7), (0.8, 0, 0), (0, 0.5, 0.1)
WHITE = (1, 1, 1)
_NARROW = dict.fromkeys(" .,:/[]ftIijl", 0.27) | dict.fromkeys("()-r³", 0.33)
_WIDE = dict.fromkeys("mMW%", 0.85) | dict.fromkeys("CDGHNOQRUØw", 0.74)


def _colour(colour):
    return " ".join(map(str, colour))


class Canvas:
    """One page, in points from its bottom left corner."""

    def __init__(self, size=(595, 842), rotate=0):
        self.size, self.rotate, self.operations = size, rotate, []
        self.resources = self.entries = ""  # more for the page's dictionary

    def add(self, operation):
        self.operations.append(operation)

    def text(self, x, y, text, size=8, align=0, angle=0, colour=BLACK):
        """`y` is the middle of the letters; `align` is 0 for left, 0.5 for centred, 1 for right."""
        width = size * sum((_NARROW | _WIDE).get(c, 0.667 if c.isupper() else 0.556) for c in text)
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        x, y = (
            x - align * width * cos + 0.36 * size * sin,
            y - align * width * sin - 0.36 * size * cos,
        )
        self.add(
            f"BT {_colour(colour)} rg /F {size} Tf {cos:.4f} {sin:.4f} {-sin:.4f} {cos:.4f} "
            f"{x:.2f} {y:.2f} Tm <{text.encode('cp1252').hex()}> Tj ET"
        )

    def line(self, points, colour=BLACK, width=0.5, dashes=""):
        self.add(f"{_colour(colour)} RG {width} w [{dashes}] 0 d {_path(points)} S")

    def fill(self, points, colour):
        self.add(f"{_colour(colour)} rg {_path(points)} h f")

    def box(self, left, bottom, right, top, colour):
        self.fill([(left, bottom), (right, bottom), (right, top), (left, top)], colour)

    def pairs(self, x, y, figures, apart=130):
        for row, (key, value) in enumerate(figures.items()):
            self.text(x, y - 12 * row, key)
            self.text(x + apart, y - 12 * row, value)

    def table(self, left, top, widths, rows, ruled=True):
        """A cell of None is merged with the one on its left, and "^" with the one above."""
        edges = left + np.append(0, np.cumsum(widths))
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                if cell in (None, "^"):
                    continue
                right = next((i for i in range(c + 1, len(row)) if row[i] is not None), len(row))
                low = next((i for i in range(r + 1, len(rows)) if rows[i][c] != "^"), len(rows))
                x0, x1, y0, y1 = edges[c], edges[right], top - 14 * low, top - 14 * r
                self.text((x0 + x1) / 2, (y0 + y1) / 2, str(cell), align=0.5)
                if ruled:
                    self.line([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)])


def _path(points):
    return " ".join(f"{x:.3f} {y:.3f} {'l' if i else 'm'}" for i, (x, y) in enumerate(points))


def pdf_of(*pages, trailer="", catalog="", more=()):
    """`more` are objects that are numbered on from the last page's."""
    kids = " ".join(f"{4 + 2 * index} 0 R" for index in range(len(pages)))
    objects = [
        f"<< /Type /Catalog /Pages 2 0 R {catalog} >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
    ]
    for page in pages:
        stream = "\n".join(page.operations)
        objects += [
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {page.size[0]} {page.size[1]}] "
            f"/Rotate {page.rotate} /Resources << /Font << /F 3 0 R >> {page.resources} >> "
            f"{page.entries} "
            f"/Contents {len(objects) + 2} 0 R >>",
            f"<< /Length {len(stream)} >>\nstream\n{stream}\nendstream",
        ]
    text, places = "%PDF-1.4\n", []
    for number, body in enumerate(objects := [*objects, *more], 1):
        places.append(len(text))
        text += f"{number} 0 obj\n{body}\nendobj\n"
    index = "".join(f"{place:010} 00000 n \n" for place in places)
    return (
        f"{text}xref\n0 {len(objects) + 1}\n0000000000 65535 f \n{index}trailer\n"
        f"<< /Size {len(objects) + 1} /Root 1 0 R {trailer} >>\nstartxref\n{len(text)}\n%%EOF"
    ).encode()


class Plot:
    """A panel with a flow axis. Each upright scale that is added returns its `Upright`."""

    def __init__(
        self, canvas, box, flows, title="Q [m³/h]", log=False, numbers=True, form="{:g}", grid=True
    ):
        self.canvas, self.flows, self.log, self.form, self.grid = canvas, flows, log, form, grid
        self.left, self.bottom, self.right, self.top = left, bottom, right, top = box
        for flow in flows:
            canvas.line([(self.x(flow), bottom), (self.x(flow), top if grid else bottom - 3)], GREY)
        canvas.line([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])
        if numbers:
            for flow in flows:
                canvas.text(self.x(flow), bottom - 9, form.format(flow), align=0.5)
            canvas.text((left + right) / 2, bottom - 21, title, align=0.5)

    def x(self, flow):
        return _place(flow, self.flows[0], self.flows[-1], self.left, self.right, self.log)

    def second_flow(self, flows, factor, title, above=False):
        y = self.top if above else self.bottom - 32
        way = 1 if above else -1
        self.canvas.line([(self.left, y), (self.right, y)])
        for flow in flows:
            x = self.x(flow * factor)
            self.canvas.line([(x, y), (x, y + 3 * way)])
            self.canvas.text(x, y + 9 * way, f"{flow:g}", align=0.5)
        self.canvas.text(self.right + 14, y + 9 * way, title)

    def upright(
        self, values, title, out=-1, log=False, colour=BLACK, span=None, share=(0, 1), over=False
    ):
        """`out` counts leftwards from -1 or rightwards from 1; `share` is of the height."""
        low, high = (self.bottom + part * (self.top - self.bottom) for part in share)
        scale = Upright(self, span or (values[0], values[-1]), low, high, log)
        way = np.sign(out)
        x = (self.right if out > 0 else self.left) + 42 * (out - way)
        self.canvas.line([(x, low), (x, high)])
        for value in values:
            y = scale.y(value)
            self.canvas.line([(x, y), (x + 3 * way, y)])
            if out == -1 and self.grid:
                self.canvas.line([(self.left, y), (self.right, y)], GREY)
            self.canvas.text(x + 5 * way, y, self.form.format(value), align=out < 0, colour=colour)
        if over:
            for row, line in enumerate(reversed(title.split("|"))):
                self.canvas.text(x + 12 * way, high + 13 + 10 * row, line, align=0.5, colour=colour)
        else:
            self.canvas.text(
                x + 31 * way, (low + high) / 2, title, align=0.5, angle=90, colour=colour
            )
        return scale


def _place(value, first, last, start, end, log):
    value, first, last = (np.log(each) if log else each for each in (value, first, last))
    return start + (value - first) / (last - first) * (end - start)


class Upright:
    def __init__(self, plot, span, low, high, log):
        self.plot, self.canvas, self.span, self.low, self.high, self.log = (
            plot,
            plot.canvas,
            span,
            low,
            high,
            log,
        )

    def y(self, value):
        return _place(value, *self.span, self.low, self.high, self.log)

    def label(self, flow, value, text, right=0, up=0, **style):
        self.canvas.text(self.plot.x(flow) + right, self.y(value) + up, text, **style)

    def curve(self, function, first, last, pen="line", colour=BLACK, width=1.2, dashes=""):
        flows = np.linspace(first, last, 241 if pen in ("dashes", "outlined dashes") else 49)
        points = np.column_stack([self.plot.x(flows), self.y(function(flows))])
        PENS[pen](self.canvas, points, colour, width, dashes)


def _segments(canvas, points, colour, width, dashes):
    """Each piece alone, out of order, and every other one backwards."""
    for index in np.random.default_rng(1).permutation(len(points) - 1):
        canvas.line(points[index : index + 2][:: 1 if index % 2 else -1], colour, width)


def _beziers(canvas, points, colour, width, dashes):
    slopes = np.gradient(points, axis=0, edge_order=2) * 16 / 3
    path = _path(points[:1])
    for i in range(0, 48, 16):
        controls = (points[i] + slopes[i], points[i + 16] - slopes[i + 16], points[i + 16])
        path += " " + " ".join(f"{x:.3f} {y:.3f}" for x, y in controls) + " c"
    canvas.add(f"{_colour(colour)} RG {width} w [] 0 d {path} S")


def _outline(canvas, points, colour, width, dashes):
    along = np.gradient(points, axis=0)
    aside = along[:, ::-1] * (1, -1) / np.hypot(*along.T)[:, None] * width / 2
    canvas.fill([*(points + aside), *(points - aside)[::-1]], colour)


def _dashes(draw):
    def pen(canvas, points, colour, width, dashes):
        for index in range(0, len(points) - 1, 6):
            draw(canvas, points[index : index + (7 if index > 230 else 5)], colour, width, "")

    return pen


def _interrupted(canvas, points, colour, width, dashes):
    canvas.line(points[:20], colour, width)
    canvas.line(points[24:], colour, width)


def _marked(canvas, points, colour, width, dashes):
    canvas.line(points[::4], colour, width)
    for x, y in points[::4]:
        canvas.fill([(x - 3, y), (x, y + 3), (x + 3, y), (x, y - 3)], colour)


def _rounded(canvas, points, colour, width, dashes):
    """As a printer driver does: short steps on a coarse raster."""
    xs = np.arange(points[0, 0], points[-1, 0], 1.2)
    fine = np.round(np.column_stack([xs, np.interp(xs, *points.T)]) / 0.48) * 0.48
    for index in range(len(fine) - 1):
        canvas.line(fine[index : index + 2], colour, width)


PENS = {
    "line": Canvas.line,
    "segments": _segments,
    "beziers": _beziers,
    "outline": _outline,
    "dashes": _dashes(Canvas.line),
    "outlined dashes": _dashes(_outline),
    "interrupted": _interrupted,
    "marked": _marked,
    "rounded": _rounded,
}
