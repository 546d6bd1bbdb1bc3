"""The enquiry as a workbook: the data sheet, and cells for the maker's curve and ratings.

The maker's sheet is laid out as a catalog, so `--catalog` reads the workbook once it is filled in.
"""

from dataclasses import replace

from python_calamine import CalamineError, CalamineWorkbook

from selector.files import PathLike
from selector.report.blocks import Block, Paragraph, Row, Table
from selector.report.book import Book
from selector.report.html_blocks import read_blocks
from selector.report.pages import Pages
from selector.report.workbook import add_blocks

_ROWS = 40
# Catalog column -> its kind of quantity
_NAMED = {"maker": "", "model": "", "type": ""}
_ROTODYNAMIC = {
    "speed": "speed",
    "stages": "",
    "impeller": "diameter",
    "flow": "flow",
    "head": "head",
    "efficiency": "fraction",
    "power": "power",
    "npshr": "head",
}
_DISPLACEMENT = {
    "speed": "speed",
    "viscosity": "viscosity",
    "pressure": "pressure",
    "flow": "flow",
    "power": "power",
    "npshr": "head",
}
_DISPLACEMENT_RATINGS = {
    "min_flow": "flow",
    "turndown": "",
    "max_viscosity": "viscosity",
    "max_lift": "head",
    "cylinders": "",
}
_RATINGS = {
    "frequency": "frequency",
    "max_pressure": "pressure",
    "min_temperature": "temperature",
    "max_temperature": "temperature",
    "max_solids_size": "diameter",
    "suction_size": "diameter",
    "discharge_size": "diameter",
    "materials": "",
    "seal": "",
    "built_to": "",
    "price": "",
    "lead_time": "lead_time",
}


def enquiry_workbook(pages: Pages) -> bytes:
    """Three sheets: what is asked, the maker's curve, and the maker's ratings."""
    view = pages.view
    book = Book(f"Pump enquiry {view.title['tag']}".strip(), letter=view.display.system == "us")
    sheet = read_blocks(pages.render("enquiry/sheet.html", workbook=True))
    add_blocks(book, "Enquiry", [_in_words(block) for block in sheet])
    if view.preferred_type.holds("rotodynamic"):
        curve, ratings = _ROTODYNAMIC, {"min_flow": "flow", "min_impeller": "diameter"}
    else:
        curve, ratings = _DISPLACEMENT, _DISPLACEMENT_RATINGS
    type_ids = [each.record.id for each in view.types]
    for name, columns, rows in (
        ("Curve", _NAMED | curve, _ROWS),
        ("Ratings", {"model": ""} | _RATINGS | ratings, 4),
    ):
        units = (view.display.unit(kind) for kind in columns.values())
        headings = [f"{key} [{u}]" if u else key for key, u in zip(columns, units, strict=True)]
        guide = read_blocks(pages.render("enquiry/guide.html", sheet=name))
        notes = [block.text for block in guide if isinstance(block, Paragraph)]
        book.form(name, notes, headings, rows, {"type": type_ids})
    return book.content()


def _in_words(block: Block) -> Block:
    """Figures as text, so that the sheet needs no columns for their units and prints as a page."""
    if not isinstance(block, Table):
        return block
    return replace(block, rows=[Row(list(map(str, row.cells)), row.style) for row in block.rows])


def is_filled_in(path: PathLike) -> bool:
    """Whether a workbook has anything below the headings of the maker's sheets."""
    try:
        with CalamineWorkbook.from_path(str(path)) as book:
            names = [name for name in ("Curve", "Ratings") if name in book.sheet_names]
            sheets = [book.get_sheet_by_name(name).to_python() for name in names]
    except (CalamineError, OSError):
        return False
    last_rows = ([row for row in rows if any(row)][-1:] for rows in sheets)
    return any("model" not in row for rows in last_rows for row in rows)
