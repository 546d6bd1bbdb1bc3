"""Split CSV and TSV text into cells."""

import csv
import io
import re
import warnings
from collections.abc import Collection
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
import pandas as pd

from selector.errors import InputError, Problem
from selector.tables.cells import Cell, Coded, Column, Sheet, all_tidy, tidy
from selector.tables.limits import MOST_CELLS, refuse_size
from selector.tables.numbers import marks_in
from selector.tables.pasted import read_pasted
from selector.tables.sentences import read_sentences

_SAMPLE = 200_000  # characters; a longer file is left to pandas, after its first rows
_TOP_ROWS = 300
_TOP_CHARACTERS = 1_000_000
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\r*\n', re.IGNORECASE)
# A whole cell in quotes may run over several lines; an inch mark opens none.
_QUOTED = re.compile(r'''(?<![^,;\t|\n])"(?:[^"]|""){0,2000}"(?![^,;\t|\r\n])|"[^"\n]*"''')
_FIGURE = r"[-+]?\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?"
_SPACED = re.compile(rf" *{_FIGURE}(?: +(?:{_FIGURE}|-))+ *")


def read_delimited(text: str, file: str) -> Sheet:
    """Split text at whichever of tab, semicolon, bar and comma it uses."""
    if "\r\r" in text[:_SAMPLE] or "\n" not in text[:_SAMPLE]:
        text = re.sub(r"\r+\n|\r", "\n", text)
    if (declared := _DECLARED.match(text)) and declared[1] not in '"\r':
        separator, text = declared[1], text[declared.end() - 1 :]
    elif (width := _spaced_width(text[:_SAMPLE])) and _has_plain_header(text, width):
        separator, text = "\t", "\n".join(_tabbed(line, width) for line in text.splitlines())
    elif len(text) <= _SAMPLE and (pasted := _read_unparted(text, file)):
        return pasted
    else:
        separator = _separator(text[:_SAMPLE])
    lines = text.count("\n")
    refuse_size(file, lines, 1)
    large = len(text) > _SAMPLE
    rows = _split(text[:_TOP_CHARACTERS], separator, file, _TOP_ROWS if large else None)
    bulk = _Bulk(text, lines, separator, file, rows) if large else None
    return Sheet(file, "", rows, separator, point_is_decimal=separator == ",", bulk=bulk)


def _read_unparted(text: str, file: str) -> Sheet | None:
    """Read text that has no separator; a header and a row that split alike show that it has."""
    header, row, *_ = [*text.split("\n", 2), ""]
    mark = re.search(r"([,;\t])[^\s\d]", header)
    if mark and header.count(mark[1]) == row.count(mark[1]) and not re.search("[:=]", header):
        return None
    return read_sentences(text, file) or read_pasted(text, file)


def _spaced_width(sample: str) -> int:
    """The number of columns, where all rows of figures are parted by spaces alone; else 0."""
    lines = [line for line in sample.splitlines()[:_TOP_ROWS] if re.match(r" *[-+]?\d", line)]
    if len(lines) < 2 or not all(len(line) < 500 and _SPACED.fullmatch(line) for line in lines):
        return 0
    widths = {len(line.split()) for line in lines}
    # In uneven rows there is no telling which figure is missing; "1,1 250" is parted by its comma.
    by_comma = all("," in line and "  " not in line for line in lines) and "," in sample.split()[0]
    return widths.pop() if len(widths) == 1 and not by_comma else 0


def _has_plain_header(text: str, width: int) -> bool:
    """Whether a count of words will do. Else a short table is read by where its words stand."""
    if len(text) > _SAMPLE:
        return True
    others = [line for line in text.splitlines() if line.strip() and not _SPACED.fullmatch(line)]
    return all("\t" in _tabbed(line, width) or re.search("[:=#]", line) for line in others)


def _tabbed(line: str, width: int) -> str:
    """Part a line into `width` cells. Any other line stays whole, as a title or a remark."""
    plain = line.strip().lstrip("#").strip()
    if not re.search("[:=]", plain):
        for gap in (r"\s{2,}", r"\s+(?![\s\[(])", r"\s+"):
            if len(cells := re.split(gap, plain)) == width:
                return "\t".join(cells)
    return line


def _separator(sample: str) -> str:
    lines = _QUOTED.sub("", sample).splitlines()[:_TOP_ROWS]
    body = "".join(line for line in lines if not line.startswith("#")) or sample
    # Commas count for less, because they also stand in numbers and sentences.
    weights = {"\t": 3, ";": 3, "|": 2, ",": 1}
    best = max(weights, key=lambda mark: body.count(mark) * weights[mark])
    commas = {line.count(",") for line in lines if line}
    if lines and best not in lines[0] and len(commas) == 1 and min(commas) > 1:
        return ","  # the other mark only parts lists inside cells
    return best if best in body else ","


def _reader(text: str, separator: str) -> Any:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)


def _split(text: str, separator: str, file: str, most: int | None = None) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    reader, width, line = _reader(text, separator), 0, 0
    try:
        for cells in islice(reader, most):
            if reader.line_num > line + 1 and _swallows_rows(cells, separator, width):
                raise csv.Error("a quotation mark opens here and is not closed")
            line, width = reader.line_num, max(width, len(cells))
            rows.append(cells if all_tidy(cells) else [tidy(cell) for cell in cells])
            refuse_size(file, len(rows), width)
    except csv.Error as error:
        raise InputError(Problem(file, f"row {len(rows) + 1}", f"is not CSV: {error}")) from None
    return rows


def _swallows_rows(cells: list[str], separator: str, width: int) -> bool:
    """Whether a cell of several lines holds what look like whole rows."""
    lines = (line for cell in cells for line in cell.splitlines()[1:])
    return any(line.count(separator) >= max(width - 1, len(cells) - 1, 2) for line in lines)


@dataclass(frozen=True)
class _Bulk:
    text: str
    lines: int
    separator: str
    file: str
    top: list[list[Cell]]

    def rows(self) -> list[list[Cell]]:
        return _split(self.text, self.separator, self.file)

    def columns(self, start: int, numeric: Collection[int]) -> list[Column] | None:
        """Read with pandas; None where the rows are too uneven for it."""
        width = max(map(len, self.top), default=0)
        if self.lines * width > max(2 * len(self.text), MOST_CELLS):
            return None  # short rows would be padded to a table far larger than the file
        sample = (cell for row in self.top[start:] for i, cell in enumerate(row) if i in numeric)
        marks = marks_in(sample) or ({"."} if self.separator == "," else set())
        decimal = marks.pop() if len(marks) == 1 else ""
        if decimal in ("", self.separator):
            numeric, decimal = (), "."
        body, lines = self._below(start)
        try:
            frame = self._frame(body, width, numeric, decimal)
            clean = [index for index in numeric if index < width and _is_clean(frame[index])]
            if len(clean) < len(numeric):
                frame = self._frame(body, width, clean, decimal)
        except (ValueError, OverflowError):
            return None
        if not isinstance(frame.index, pd.RangeIndex):
            return None
        columns: list[Column] = [
            frame[index].to_numpy(float) if index in clean else Coded.of(frame[index].to_numpy())
            for index in range(width)
        ]
        # Fewer rows than lines means line breaks in cells, which may be an unclosed quotation.
        return columns if len(frame) >= lines else None

    def _below(self, start: int) -> tuple[bytes, int]:
        top = self.text[:_TOP_CHARACTERS]
        reader = _reader(top, self.separator)
        list(islice(reader, start))
        offset = sum(map(len, islice(io.StringIO(top, newline=""), reader.line_num)))
        return self.text[offset:].encode(errors="replace"), self.lines - reader.line_num

    def _frame(self, body: bytes, width: int, numeric: Collection[int], decimal: str) -> Any:
        options: dict[str, Any] = {
            "names": range(width),
            "dtype": {index: object for index in range(width) if index not in numeric},
            "na_values": {index: [""] for index in numeric},
            "keep_default_na": False,  # NA and None are names of models too
            "skip_blank_lines": False,  # keeps the row numbers true
            "skipinitialspace": True,
        }
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pd.errors.DtypeWarning)
            return pd.read_csv(
                io.BytesIO(body), sep=self.separator, decimal=decimal, header=None, **options
            )


def _is_clean(column: Any) -> bool:
    return column.dtype.kind in "if" and not (np.abs(column.to_numpy()) > 1e15).any()
