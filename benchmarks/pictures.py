"""Time the reading of sheets and pictures against a bare start.

    python benchmarks/pictures.py [MAKERS.pdf ...]

The pictures are made of the example sheets. Each time is the best of three.
"""

import sys
import tempfile
from functools import partial
from pathlib import Path

import pypdfium2 as pdfium
from run import COMMAND, IMPORTS_ONLY, best_in_turn, row, run_process

from selector.files import bundled

DPI = 150
SCANNED_PAGES = 10


def pictures_in(folder: Path) -> tuple[Path, Path, Path]:
    sheets = sorted(bundled("examples").glob("sheets/*.pdf"))
    pages = [pdfium.PdfDocument(path)[0].render(scale=DPI / 72).to_pil() for path in sheets]
    chart, photo, scan = (folder / name for name in ("a.png", "b.jpg", "c.pdf"))
    pages[0].save(chart)
    pages[0].resize((5950, 8400)).save(photo)
    # Each page is turned a little, or it would be remembered and not recognised.
    first, *rest = (
        pages[number % len(pages)].rotate(number / 10, 3, fillcolor="white")
        for number in range(SCANNED_PAGES)
    )
    first.save(scan, save_all=True, append_images=rest, resolution=DPI)
    return chart, photo, scan


def importing(file: Path) -> list[object]:
    return [*COMMAND, "catalog", "import", file, "--type", "end_suction"]


def main(folder: Path, own_files: list[Path]) -> None:
    chart, photo, scan = pictures_in(folder)
    duty, sheet = (
        bundled("examples") / name
        for name in ("sewage-station.yaml", "sheets/sewage-quotation.pdf")
    )
    commands = {
        "`select` with the example quotation": (
            [*COMMAND, "select", duty, "--catalog", sheet],
            "2.5 or less",
        ),
        "A picture of one chart": (importing(chart), "12 or less"),
        "A photo of 50 megapixels": (importing(photo), ""),
        f"A scan with a chart on each of {SCANNED_PAGES} pages": (importing(scan), ""),
        **{file.name: (importing(file), "") for file in own_files},
    }
    lines = [IMPORTS_ONLY, *(words for words, _ in commands.values())]
    bare, *times = best_in_turn([partial(run_process, line) for line in lines], rounds=3)
    for (name, (_, target)), taken in zip(commands.items(), times, strict=True):
        row(name, f"{taken:.2f} against {bare:.2f} s", taken / bare, target)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), list(map(Path, sys.argv[1:])))
