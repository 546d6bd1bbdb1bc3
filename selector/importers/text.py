"""Make points of pasted text: bare figures, or sentences such as "100 gpm at 85 ft"."""

import re
from dataclasses import dataclass, field

from selector.catalog.columns import VOCABULARY
from selector.units import UnitError, parse_unit
from selector.vocabulary.bounds import sentences_in

COLUMNS = ("flow", "head", "efficiency", "power", "npshr")

_BARE = re.compile(r"[-+\d.,;|\s]*")
# A number that is no part of a name, with the word after it: its unit, perhaps with a nation
_FIGURE = re.compile(
    r"(?<![\w.,/-])(\d+(?:[.,]\d+)*) ?((?:(?:us|imp|uk) )?[a-z%][\w/³²]*)", re.IGNORECASE
)
_SHUT_OFF = re.compile(r"shut.?off|closed valve|(zero|no) flow|dead.?head", re.IGNORECASE)
_NOT_A_POINT = re.compile(r"\b(max|min|up to|motor|input|P1|NPSHa|available)", re.IGNORECASE)
_NPSH = re.compile(r"npsh[r3]?\D*$", re.IGNORECASE)


@dataclass
class Pasted:
    """Without `rows`, the text is a table with headings, and is for the importer."""

    rows: list[list[str]] | None
    named: bool = False  # the cells are in the order of COLUMNS, and carry their units
    left_out: list[str] = field(default_factory=list)  # lines with figures that are in no row


def read_pasted(text: str) -> Pasted:
    lines = [line for line in text.splitlines() if line.strip()]
    if _BARE.fullmatch(text):
        rows = [_cells(line) for line in lines]
        width = max(map(len, rows), default=0)
        rows = [row + [""] * (width - len(row)) for row in rows]
        across = width > len(COLUMNS) >= len(rows)  # flows in one line, and heads in the next
        return Pasted([list(row) for row in zip(*rows, strict=True)] if across else rows)
    rows, left_out = [], list[str]()
    for sentence in (part for line in lines for part in sentences_in(line)):
        if points := _points(sentence):
            rows += points
        elif re.search(r"\d", sentence):
            left_out.append(sentence.strip().rstrip(".:"))
    for row in (row for row in rows if row[0] == "0"):  # shut-off, which needed no unit
        row[0] += next((" " + each[0].partition(" ")[2] for each in rows if " " in each[0]), "")
    return Pasted(rows, True, left_out) if len(rows) > 1 else Pasted(None)


def _cells(line: str) -> list[str]:
    """A comma parts cells only before a space, since 12,5 is one figure to many."""
    mark = next((mark for mark in "\t;|" if mark in line), None)
    return [cell.strip() for cell in line.split(mark)] if mark else re.split(r",?\s+", line.strip())


def _points(sentence: str) -> list[list[str]]:
    """A new point starts where a quantity comes again. Any doubt leaves the sentence unread."""
    figures = list(_FIGURE.finditer(sentence))
    rest = re.sub(r"(?i)npsh3|p2|^\W*(point )?\d+[.):]", "", _FIGURE.sub("", sentence))
    if re.search(r"\d", rest) or _NOT_A_POINT.search(sentence):
        return []
    points: list[dict[str, str]] = [{}]
    for figure in figures:
        name = "npshr" if _NPSH.search(sentence[: figure.start()]) else _quantity(figure[2])
        if not name:
            return []
        if name in points[-1]:
            points.append({})
        points[-1][name] = f"{figure[1]} {figure[2]}"
    if _SHUT_OFF.search(sentence):
        if len(points) > 1 or re.search("[1-9]", points[0].get("flow", "0").split()[0]):
            return []
        points[0].setdefault("flow", "0")
    whole = all({"flow", "head"} <= set(point) for point in points)
    return [[point.get(name, "") for name in COLUMNS] for point in points] if whole else []


def _quantity(unit: str) -> str:
    for name in COLUMNS:
        try:
            parse_unit(unit, *VOCABULARY.fields[name].kinds)
        except UnitError:
            continue
        return name
    return ""
