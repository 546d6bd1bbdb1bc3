"""Write workbooks in which numbers are numbers and text is never a formula."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from itertools import accumulate, count, islice
from typing import Any

import xlsxwriter

from selector.errors import printable
from selector.report.blocks import Amount, Cell, Mark

MOST_ROWS = 1_048_575  # that a sheet holds below its headings
_LONGEST_TEXT = 32_767
_LONGEST_LIST = 255  # letters of the choices that a cell offers
_LINE_HEIGHT = 15
_LETTER, _A4 = 1, 9  # a workbook's numbers for paper
_NO_DATE = datetime(1980, 1, 1)  # in place of the time of writing, so that the bytes repeat
_COLOURS = {
    **dict.fromkeys(("accepted", "pass", "confirmed"), "#1d6b3c"),
    **dict.fromkeys(("rejected", "fail"), "#b3261e"),
}
_STYLES: dict[str, dict[str, Any]] = {
    "": {},
    "title": {"bold": True, "font_size": 13, "font_color": "#14508c"},
    "heading": {"bold": True, "bg_color": "#dce9f6", "bottom": 1, "text_wrap": True},
    "group": {"bold": True},
    "total": {"bold": True, "top": 1},
    "wrapped": {"text_wrap": True},
    "input": {"bg_color": "#fffbe6", "border": 1, "border_color": "#d3d9e0"},
    "link": {"font_color": "#14508c", "underline": 1},
}

Entry = Cell | list[str]  # a list is written as lines of one cell


class Book:
    """A workbook in memory."""

    def __init__(self, title: str, *, letter: bool = False) -> None:
        self._paper = _LETTER if letter else _A4
        self._content = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._content, {"in_memory": True})
        self._book.set_properties({"title": printable(title)[:250], "created": _NO_DATE})
        self._formats: dict[tuple[str, str, str], Any] = {}

    def sheet(self, name: str, widths: Sequence[float]) -> Any:
        """Add a sheet that prints one page wide."""
        allowed = " ".join(re.sub(r"[\[\]:*?/\\']", " ", name)[:28].split()) or "Sheet"
        taken = {each.name.lower() for each in self._book.worksheets()}
        sheet = self._book.add_worksheet(
            f"{allowed} {len(taken)}" if allowed.lower() in taken else allowed
        )
        sheet.set_landscape()
        sheet.set_paper(self._paper)
        sheet.fit_to_pages(1, 0)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        return sheet

    def write(self, sheet: Any, row: int, entries: Iterable[Entry], style: str = "") -> None:
        """Write one row. Each kind of cell has its own call, so nothing is guessed from text."""
        for column, entry in enumerate(entries):
            if isinstance(entry, Amount):
                decimals = len(entry.written.partition(".")[2])
                shown = f"#,##0.{'0' * decimals}".rstrip(".")
                sheet.write_number(row, column, entry.number, self._format(style, shown))
            elif entry:
                lines = entry if isinstance(entry, list) else [str(entry)]
                text = "\n".join(map(printable, lines))[:_LONGEST_TEXT]
                colour = _COLOURS.get(entry.word, "#a8500a") if isinstance(entry, Mark) else ""
                # XlsxWriter takes text in <r>...</r> for its own markup, and would not escape it.
                if text.endswith("</r>"):
                    text += " "
                sheet.write_string(row, column, text, self._format(style, "@", colour))

    def paragraph(self, sheet: Any, row: int, text: str, widths: Sequence[float]) -> None:
        """Wrap a text across columns. A merged row does not grow to fit, so its height is set."""
        sheet.merge_range(row, 0, row, len(widths) - 1, "", self._format("wrapped"))
        self.write(sheet, row, [text], "wrapped")
        sheet.set_row(row, _LINE_HEIGHT * (1 + len(text) // sum(widths)))

    def link(self, sheet: Any, row: int, column: int, file: str) -> None:
        """Link a cell to a file beside the workbook."""
        sheet.write_url(row, column, f"external:{file}", self._format("link"), printable(file))

    def listing(
        self,
        name: str,
        columns: Sequence[tuple[str, float]],
        rows: Iterable[Sequence[Entry]],
        style: str = "",
    ) -> Any:
        """Add a sheet of rows to sort and filter, and more sheets if one cannot hold them."""
        remaining = iter(rows)
        following = list(islice(remaining, 1))
        for number in count(1):
            sheet = self.sheet(f"{name} {number}" if number > 1 else name, [w for _, w in columns])
            self.write(sheet, 0, [heading for heading, _ in columns], "heading")
            sheet.freeze_panes(1, 0)
            sheet.repeat_rows(0)
            last = 0
            while following and last < MOST_ROWS:
                last += 1
                self.write(sheet, last, following[0], style)
                following = list(islice(remaining, 1))
            sheet.autofilter(0, 0, last, len(columns) - 1)
            if not following:
                break
        return sheet

    def form(
        self,
        name: str,
        notes: Sequence[str],
        headings: Sequence[str],
        rows: int,
        choices: Mapping[str, list[str]],
    ) -> None:
        """Add a sheet of empty cells to fill in. `choices` are offered in the columns they name."""
        sheet = self.sheet(name, [max(len(heading) + 2, 16) for heading in headings])
        for row, note in enumerate(notes):
            self.write(sheet, row, [note], "" if row else "title")
        top = len(notes) + 1
        self.write(sheet, top, headings, "heading")
        sheet.freeze_panes(top + 1, 0)
        for column, heading in enumerate(headings):
            for row in range(top + 1, top + 1 + rows):
                sheet.write_blank(row, column, None, self._format("input"))
            if heading in choices:
                lengths = accumulate(len(choice) + 1 for choice in choices[heading])
                fitting = choices[heading][: sum(length <= _LONGEST_LIST for length in lengths)]
                rule = {"validate": "list", "source": fitting, "show_error": False}
                sheet.data_validation(top + 1, column, top + rows, column, rule)

    def content(self) -> bytes:
        """Close the workbook."""
        self._book.close()
        return self._content.getvalue()

    def _format(self, style: str, shown: str = "General", colour: str = "") -> Any:
        key = style, shown, colour
        if key not in self._formats:
            # The prefix keeps text from turning into a formula when its cell is edited.
            kind = {"quote_prefix": True} if shown == "@" else {"num_format": shown}
            tinted = {"font_color": colour} if colour else {}
            self._formats[key] = self._book.add_format(
                {"valign": "top"} | _STYLES[style] | kind | tinted
            )
        return self._formats[key]
