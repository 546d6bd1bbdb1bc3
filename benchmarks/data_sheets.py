"""Time the reading of a PDF of 50 pages, made of the example sheets.

python benchmarks/data_sheets.py
"""

import io
import time

import pypdfium2 as pdfium

import selector
from selector.files import bundled
from selector.importers import ImportMapping
from selector.importers.documents.reader import read_document

PAGES = 50

if __name__ == "__main__":
    sheets = [pdfium.PdfDocument(path) for path in sorted(bundled("examples").glob("sheets/*.pdf"))]
    book, written = pdfium.PdfDocument.new(), io.BytesIO()
    for page in range(PAGES):
        book.import_pages(sheets[page % len(sheets)])
    book.save(written)
    parameters = selector.load_rules().for_catalogs.parameters
    start = time.process_time()
    read_document(written.getvalue(), "book.pdf", ImportMapping(), parameters)
    print(f"{PAGES} pages: {time.process_time() - start:.1f} s of processor time")
