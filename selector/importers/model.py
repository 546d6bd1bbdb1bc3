"""What every reader of a maker's file gives."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from selector.catalog.columns import VOCABULARY
from selector.catalog.statements import LeftOut, Statement
from selector.importers.tables.draft import Reshaped
from selector.tables.cells import Sheet, text_of
from selector.tables.headers import Header
from selector.tables.options import Question

if TYPE_CHECKING:
    from selector.importers.documents.findings import PageFindings

Progress = Callable[[str, int, int], None]  # the file, its pages done, and its pages


@dataclass(frozen=True)
class FoundTable:
    """A table of a file. Its layout is still to be found, unless it is `reshaped` already."""

    sheet: Sheet
    reshaped: Reshaped | None = None
    facts: dict[str, str] = field(default_factory=dict)  # column -> "2900 rpm", for rows without it
    readings: list[str] = field(default_factory=list)  # how it was read and proved, a line each
    heading: str = ""  # the name that its page gives to all its pumps
    recognised: bool = False  # in a picture, so that its figures must prove each other

    @staticmethod
    def points(sheet: Sheet, layout: str) -> Reshaped:
        """A sheet that has the catalog's own headings, and a whole row for each point."""
        header = Header(0, 1, [VOCABULARY.read(text_of(cell)) for cell in sheet.rows[0]])
        return Reshaped(layout, sheet, header, 0, every_row=True)


@dataclass(frozen=True)
class Trace:
    """The points of one curve, from the top left of the page as it is shown.

    They are in points (1/72 in) for a PDF, and in the pixels of `open_picture` for a picture.
    """

    page: int
    caption: str
    points: list[tuple[float, float]]
    used: bool


@dataclass
class Extraction:
    """What a file holds, before its tables are interpreted."""

    tables: list[FoundTable] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)  # what was rejected, and why
    questions: list[Question] = field(default_factory=list)  # what they are about is in no table
    notes: list[str] = field(default_factory=list)
    answered: set[str] = field(default_factory=set)  # the keys of the mapping that it has used
    enquiry: bool = False  # it is our own enquiry, filled in by a maker
    # Of a file that has pages:
    page_texts: dict[int, str] = field(default_factory=dict)  # only their letters and digits
    pages: "list[PageFindings]" = field(default_factory=list)
    traces: list[Trace] = field(default_factory=list)
    unread_pages: set[int] = field(default_factory=set)  # have a chart that gave no pump
    pages_to_trace: list[int] = field(default_factory=list)  # may hold a chart that is a picture
    unaccepted: set[str] = field(default_factory=set)  # the tables that are from pictures, by name
    proved: set[str] = field(default_factory=set)  # the models among them that their page bears out
