"""What has been found on one page of a document."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from selector.hydraulics.roots import Array
from selector.importers.charts.page_charts import ChartReading
from selector.importers.charts.scales import Scale
from selector.importers.pages.grids import Grid
from selector.importers.pages.lettering import Text
from selector.importers.pages.page import Page
from selector.importers.pages.printed import Printed
from selector.importers.pages.sentences import Sentence


@dataclass
class PageFindings:
    number: int
    text: str  # only its letters and digits
    page: Page | None = None  # it is large, and kept only to draw the stages
    quarters: int = 0  # by which it was turned to read its text and tables
    printed: Printed = field(default_factory=Printed)  # unless its charts have taken it
    charts: list[ChartReading] = field(default_factory=list)
    scales: list[Scale] = field(default_factory=list)  # to trace by, if they made no chart
    scale_quarters: int = 0  # by which it was turned to find those
    tables: list[Grid] = field(default_factory=list)
    rated: Grid | None = None  # a pump that is given by keys and values
    sentences: list[Sentence] = field(default_factory=list)
    garbled: Sequence[Text] = ()
    has_artwork: bool = False
    has_picture_beside: bool = False  # its drawn chart; that picture is not looked into
    has_curves: bool = False  # long sloping lines, though perhaps no scales
    words: list[Text] = field(default_factory=list)
    recognised: bool = False  # its charts are read from a picture
    to_file: Array | None = None  # from its points to its file as that is shown
