"""What reading a PDF gives."""

from dataclasses import dataclass, field

from selector.tables.cells import Sheet
from selector.tables.options import Question


@dataclass(frozen=True)
class PageTable:
    """A table for the catalog's layouts: a page's charts as a tidy table, or a printed table."""

    page: int  # from 1
    sheet: Sheet  # named "page 3" or "page 3, table 2"
    from_chart: bool
    facts: dict[str, str] = field(default_factory=dict)  # column -> "16 bar", for rows without it
    readings: list[str] = field(default_factory=list)  # how it was read and proved, a line each


@dataclass(frozen=True)
class Omission:
    """Something on a page that is not in the tables."""

    page: int
    what: str  # names the thing and says why
    models: tuple[str, ...] = ()  # none: every pump of the file
    limit: str = ""  # the column, such as max_pressure, if it is a limit of those pumps


@dataclass(frozen=True)
class Trace:
    """The points of one curve, in points (1/72 in) from the top left of the page as it is shown."""

    page: int
    caption: str
    points: list[tuple[float, float]]
    used: bool


@dataclass
class PdfReading:
    """While `questions` are open, no catalog is written; `traces` show what they ask about."""

    tables: list[PageTable] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    left_out: list[Omission] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    traces: list[Trace] = field(default_factory=list)
    pages_to_trace: list[int] = field(default_factory=list)  # may hold a chart that is a picture
    answered: set[str] = field(default_factory=set)  # the mapping's `columns` that name a curve
