"""Make points of pasted text: bare figures, or sentences such as "100 gpm at 85 ft"."""

import re
from dataclasses import dataclass, field

from selector.catalog.columns import VOCABULARY
from selector.importers.bare_figures import Layout, layouts_of
from selector.units import UnitError, parse_unit
from selector.vocabulary.bounds import sentences_in

COLUMNS = ("flow", "head", "efficiency", "power", "npshr")

_BARE = re.compile(r"[-+\d.,;|\s]*")
_BRACKETED = re.compile(r"[\s\[]*(?:[(\[][-+\d.,; ]+[)\]][\s,;\]]*+)++")  # (0, 60), (10, 58)
_FEET = re.compile(r"(?<=\d)'(?=[\s,;]|$)")
# A number that is no part of a name, with the word after it: its unit, perhaps with a nation
_FIGURE = re.compile(
    r"(?<![\w.,/-])(\d+(?:[.,]\d+)*) ?((?:(?:us|imp|uk) )?[a-z%][\w/³²]*)", re.IGNORECASE
)
_SHUT_OFF = re.compile(r"shut.?off|closed valve|(zero|no) flow|dead.?head", re.IGNORECASE)
_NOT_A_POINT = re.compile(r"\b(max|min|up to|motor|input|P1|NPSHa|available)", re.IGNORECASE)
_OF_SPEED = re.compile(r"% (of )?(\w+ )?speed|speed\W*\d+ ?%", re.IGNORECASE)
_NPSH_BEFORE = re.compile(r"npsh[r3]?[^\d,;]*$", re.IGNORECASE)
_NPSH_AFTER = re.compile(r" *npsh[r3]? *([,;.]|$)", re.IGNORECASE)
_SHORTENED = re.compile(r"\b(eff|effic|effy|eta|approx|ca|req|reqd)\.", re.IGNORECASE)


@dataclass
class Pasted:
    """Without `rows`, the text is a table with headings, and is for the importer."""

    rows: list[list[str]] | None
    named: bool = False  # the cells are in the order of COLUMNS, and carry their units
    left_out: list[str] = field(default_factory=list)  # lines with figures that are in no row
    layouts: list[Layout] = field(default_factory=list)  # of bare figures; `rows` are the first's


def read_pasted(text: str) -> Pasted:
    if _BRACKETED.fullmatch(text):
        text = "\n".join(re.findall(r"[(\[]([^()\[\]]+)[)\]]", text))
    text = _FEET.sub(" ft", text)
    lines = [line for line in text.splitlines() if line.strip()]
    if lines and _BARE.fullmatch(text):
        layouts = layouts_of(lines)
        return Pasted(layouts[0].rows, layouts=layouts)
    # Neither the point of "eff." nor a comma between a unit and a figure ends anything.
    lines = [re.sub(r"(?<=[^\d\s]),(?=\d)", ", ", _SHORTENED.sub(r"\1", line)) for line in lines]
    rows, left_out = [], list[str]()
    for sentence in (part for line in lines for part in sentences_in(line)):
        if points := _points(sentence):
            rows += points
        elif re.search(r"\d", sentence):
            left_out.append(sentence.strip().rstrip(".:"))
    for row in (row for row in rows if row[0] == "0"):  # shut-off, which needed no unit
        row[0] += next((" " + each[0].partition(" ")[2] for each in rows if " " in each[0]), "")
    # A single point above lines of bare figures is the caption of a table.
    is_table = len(rows) < 2 and (not rows or any(_BARE.fullmatch(line) for line in lines))
    return Pasted(None) if is_table else Pasted(rows, True, left_out)


def _points(sentence: str) -> list[list[str]]:
    """A new point starts where a quantity comes again. Any doubt leaves the sentence unread."""
    figures = list(_FIGURE.finditer(sentence))
    rest = re.sub(r"(?i)npsh3|p2|^\W*(point )?\d+[.):]", "", _FIGURE.sub("", sentence))
    if re.search(r"\d", rest) or _NOT_A_POINT.search(sentence) or _OF_SPEED.search(sentence):
        return []
    points: list[dict[str, str]] = [{}]
    for figure in figures:
        before, after = sentence[: figure.start()], sentence[figure.end() :]
        is_npsh = _NPSH_BEFORE.search(before) or _NPSH_AFTER.match(after)
        name = "npshr" if is_npsh else _quantity(figure[2])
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
