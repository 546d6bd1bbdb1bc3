"""Make a table of lines that each state a point: `Pump: A - Flow: 10 m3/h - Head: 30 m`."""

import re
from collections import Counter
from itertools import pairwise

from selector.tables.cells import Cell, Sheet, starts_as_number, tidy
from selector.units import UnitError, parse_unit
from selector.vocabulary.bounds import bounds_in
from selector.vocabulary.limits import is_about_limit

_LONGEST_LINE = 300
_KEY = re.compile(r"(?:^|[,;|] | [-–] |\t| {2,})\s*([^\W\d][^:=,;|\t]{0,40}?) ?[:=] ?")
_SHORT_KEY = re.compile(r"(?:^|[ ,;|])([^\W\d][\w.]{0,20}) ?[:=] ?")
_LABEL = re.compile(r"(?<=[-–,;|] )[^\W\d][^\d:=,;|]{0,30}: (?=[^\W\d]+ ?[:=])")  # Duty: Flow: 10
_FIRST_LABEL = re.compile(r"(?i)\W*(?:\w+ )?(?:point|duty|punto|ponto|\w*punkt):")  # names no pump
_PARTING = re.compile(r"[,;] | [-–|] | (?:at|@) ")
_STATED = re.compile(r"(?:([^\W\d][^\d]*?) )?(\d[\d.,]* ?([^\s\d.,]\S*))")


def read_sentences(text: str, file: str) -> Sheet | None:
    """None unless such lines make up the text. A lone pair between them holds for those below."""
    lines = text.splitlines()
    if any(len(line) > _LONGEST_LINE for line in lines) or _has_header(lines):
        return None
    read = [_stated(line) or _pairs(line) for line in lines]
    full = [i for i, pairs in enumerate(read) if sum(map(starts_as_number, pairs.values())) > 1]
    usual, alike = (Counter(tuple(read[index]) for index in full).most_common(1) or [((), 0)])[0]
    others = sum(
        starts_as_number(line.strip()) for line, p in zip(lines, read, strict=True) if not p
    )
    if alike < max(2, others + 1):
        return None
    for index in [each for each in full if _is_about_limit(lines[each], read[each], usual)]:
        full.remove(index)
        read[index] = {}
    between = {key for pairs in read[full[0] : full[-1]] if len(pairs) == 1 for key in pairs}
    points, titles = set(full), []
    records: dict[int, dict[str, str]] = {}
    above: dict[str, str] = {}
    for index, pairs in enumerate(read):
        if index in points:
            records[index] = above | pairs
        elif pairs and (len(pairs) > 1 or pairs.keys() <= between):
            # The key that came first starts a new pump, and nothing of the last one holds for it.
            above = pairs if pairs.keys() >= set(list(above)[:1]) else above | pairs
        elif lines[index].strip():
            titles.append(index)
    names = list(dict.fromkeys(key for record in records.values() for key in record))
    rows: list[list[Cell]] = [[tidy(lines[index])] for index in titles]
    rows += [list(map(tidy, names))]
    rows += [[tidy(record.get(name, "")) for name in names] for record in records.values()]
    numbers = [index + 1 for index in (*titles, full[0], *records)]
    return Sheet(file, "", rows, row_numbers=numbers)


def _is_about_limit(line: str, pairs: dict[str, str], usual: tuple[str, ...]) -> bool:
    """Whether a line would lose a limit if it were parted into columns."""
    apart = pairs.keys().isdisjoint(usual) and all(map(starts_as_number, pairs.values()))
    return apart and bool(bounds_in(line)) and not all(map(is_about_limit, pairs))


def _has_header(lines: list[str]) -> bool:
    """Whether a line of plain words parts its cells as the next line does."""
    return any(
        not re.search("[:=]", line) and 0 < line.count(mark) <= below.count(mark)
        for line, below in pairwise(lines[:20])
        if not _stated(line)
        for mark in ",;\t|"
    )


def _pairs(line: str) -> dict[str, str]:
    """Read `Flow: 10 m3/h - Head: 30 m` or `Q=10 H=30`."""
    line = _LABEL.sub("", f"- {line}")[2:] if _FIRST_LABEL.match(line) else _LABEL.sub("", line)
    marks = len(re.findall("[:=]", line))
    for pattern in (_KEY, _SHORT_KEY) if marks else ():
        before, *parts = pattern.split(line.strip(" -•*"))
        if len(parts) == 2 * marks:
            values = (value.strip(" ,;.-–|\t") for value in parts[1::2])
            pairs = dict(zip(parts[::2], values, strict=True))
            if len(pairs) == marks:
                return {"name": before, **pairs} if before.strip() else pairs
    return {}


def _stated(line: str) -> dict[str, str]:
    """Read `Gull 5: Q 10 m3/h, H 31 m` or `10 m3/h at 31 m`, where the units tell."""
    name, _, rest = line.strip(" -•*.").rpartition(": ")
    parts = _PARTING.split(rest)
    found = [match for part in parts if (match := _STATED.fullmatch(part.strip()))]
    if ":" in name or len(found) < max(2, len(parts)):
        return {}
    try:
        kinds = ("flow", "head", "pressure", "power", "speed")
        pairs = {match[1] or parse_unit(match[3], *kinds).kind: match[2] for match in found}
    except UnitError:
        return {}
    named = {"name": re.sub(r"(?i)^model ", "", name)} if name else {}
    return named | pairs if len(pairs) == len(found) else {}
