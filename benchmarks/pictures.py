"""Time the import of pictures, made of the example sheets, against that of a drawn sheet.

python benchmarks/pictures.py
"""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import pypdfium2 as pdfium

from selector.files import bundled

DPI = 150
SCANNED_PAGES = 10


def seconds(*words: str) -> float:
    """The processor time of one command."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    subprocess.run([sys.executable, "-m", "selector", *words], capture_output=True, check=True)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


if __name__ == "__main__":
    sheets = sorted(bundled("examples").glob("sheets/*.pdf"))
    pages = [pdfium.PdfDocument(path)[0].render(scale=DPI / 72).to_pil() for path in sheets]
    with tempfile.TemporaryDirectory() as folder:
        chart, photo, scan = (Path(folder, name) for name in ("a.png", "b.jpg", "c.pdf"))
        pages[0].save(chart)
        pages[0].resize((5950, 8400)).save(photo)
        # Each page is turned a little, or it would be remembered and not recognised.
        first, *rest = (
            pages[number % len(pages)].rotate(number / 10, 3, fillcolor="white")
            for number in range(SCANNED_PAGES)
        )
        first.save(scan, save_all=True, append_images=rest, resolution=DPI)
        files = {
            "the drawn sheet": sheets[0],
            "a picture of it": chart,
            "a photo of 50 megapixels": photo,
            f"a scan of {SCANNED_PAGES} pages with charts": scan,
        }
        for name, file in files.items():
            taken = seconds("catalog", "import", str(file), "--type", "end_suction")
            print(f"{name}: {taken:.1f} s of processor time")
