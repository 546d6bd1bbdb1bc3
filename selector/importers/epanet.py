"""Pump curves from an EPANET or SWMM input file, read as those programs read it."""

import re
from collections import defaultdict
from dataclasses import replace
from pathlib import PurePosixPath

from selector.catalog.columns import VOCABULARY
from selector.catalog.statements import LeftOut, brief
from selector.errors import InputError, Problem
from selector.importers.model import Extraction, FoundTable
from selector.importers.tables.draft import Draft, chosen, named
from selector.tables.cells import Location, Sheet

# The flow unit also decides the unit of head.
_UNITS = {
    "CFS": ("cfs", "ft"),
    "GPM": ("gpm", "ft"),
    "MGD": ("MGD", "ft"),
    "IMGD": ("imgd", "ft"),
    "AFD": ("afd", "ft"),
    "LPS": ("L/s", "m"),
    "SI": ("L/s", "m"),
    "LPM": ("L/min", "m"),
    "MLD": ("MLD", "m"),
    "CMS": ("m3/s", "m"),
    "CMH": ("m3/h", "m"),
    "CMD": ("m3/d", "m"),
}
_SECTIONS = ("PUMP", "CURVE", "ENERGY", "OPTION", "END")  # both programs match a word's start
_SWMM_HEAD_CURVES = ("PUMP3", "PUMP5")  # the others go by the wet well's volume or depth

Lines = list[tuple[int, list[str]]]
Curves = dict[str, list[tuple[int, str, str]]]  # the line, flow and value of each point
Pumps = dict[tuple[str, str], list[str]]  # by head curve and efficiency curve


def is_epanet(content: bytes) -> bool:
    plain = content.replace(b"\0", b"") if b"\0" in content[:64] else content
    return bool(re.search(rb"(?im)^(?:\xef\xbb\xbf)?[ \t]*\[(PUMPS|CURVES|JUNCTIONS)\]", plain))


def read_epanet(text: str, file: str) -> Extraction:
    """Pumps that share their curves become one model."""
    sections, draft = _sections(text), Draft(Sheet(file, "", [], point_is_decimal=True))
    swmm = any(words[0].upper() == "FLOW_UNITS" for _, words in sections["OPTION"]) or any(
        re.fullmatch(r"PUMP\d", words[1].upper()) for _, words in sections["CURVE"]
    )
    program = "SWMM" if swmm else "EPANET"
    units = _units(sections["OPTION"], program, draft)
    flow, head, efficiency = (
        chosen(replace(VOCABULARY.read(f"{name} [{unit}]"), text=f"[CURVES] {name}"))
        for name, unit in zip(("flow", "head", "efficiency"), (*units, "%"), strict=True)
    )
    curves, pumps = (_of_swmm if swmm else _of_epanet)(sections, draft)
    stem = PurePosixPath(file.replace("\\", "/")).stem
    for (head_curve, efficiency_curve), names in pumps.items():
        for curve in filter(None, (head_curve, efficiency_curve)):
            if curve not in curves:
                raise InputError(Problem(file, f"pump {names[0]}", f"curve {curve} is missing"))
        model = (named("model", "[PUMPS]"), f"{stem} pump {'/'.join(names)}")
        if len(curves[head_curve]) == 1:
            draft.notes.append(
                f"pump {names[0]} has one point; {program}'s curve through it is not used"
            )
        for heading, curve in ((head, head_curve), (efficiency, efficiency_curve)):
            for index, x, y in curves.get(curve, []):
                draft.add(index, [model, (flow, x), (heading, y)])
    if not len(draft):
        raise InputError(Problem(file, "", "has no pump with a head curve"))
    used = {curve for pair in pumps for curve in pair}
    left_out = [
        LeftOut(
            Location(file, place=place),
            "no pump has them as head or efficiency",
            {"": brief(names)},
        )
        for place, names in [("curves", [name for name in curves if name not in used])]
        if names
    ]
    if sections["END"]:
        place = f"lines {sections['END'][0][0] + 1} to {sections['END'][-1][0] + 1}"
        left_out.append(LeftOut(Location(file, place=place), f"{program} stops at [END]", {"": ""}))
    reshaped = draft.finished(f"{program} pump curves", 0)
    return Extraction([FoundTable(reshaped.sheet, reshaped)], left_out=left_out)


def _sections(text: str) -> dict[str, Lines]:
    sections: dict[str, Lines] = defaultdict(list)
    name = ""
    for index, line in enumerate(text.splitlines()):
        words = [word.strip('"') for word in re.findall(r'"[^"]*"|\S+', line.partition(";")[0])]
        if words and words[0].startswith("[") and name != "END":
            name = next(
                (known for known in _SECTIONS if words[0][1:].upper().startswith(known)), ""
            )
        elif len(words) > 1:
            sections[name].append((index, words))
    return sections


def _units(options: Lines, program: str, draft: Draft) -> tuple[str, str]:
    keyword, default = ("FLOW_UNITS", "CFS") if program == "SWMM" else ("UNIT", "GPM")
    stated = [words[1].upper() for _, words in options if words[0].upper().startswith(keyword)]
    if not stated:
        flow, head = _UNITS[default]
        draft.notes.append(f"no units are stated, so {program}'s default holds: {flow} and {head}")
        return flow, head
    for name, units in _UNITS.items():
        if stated[-1].startswith(name):
            return units
    cause = f"'{stated[-1]}' is not one of {program}'s flow units"
    raise InputError(Problem(draft.source.file, "[OPTIONS]", cause))


def _of_epanet(sections: dict[str, Lines], draft: Draft) -> tuple[Curves, Pumps]:
    curves: Curves = {}
    for index, (name, x, *rest) in sections["CURVE"]:
        curves.setdefault(name, []).append((index, x, rest[0] if rest else ""))
    efficiencies = {
        words[1]: words[3]
        for _, words in sections["ENERGY"]
        if len(words) > 3 and words[0].upper()[:4] == "PUMP" and words[2].upper()[:4] == "EFFI"
    }
    pumps: Pumps = {}
    for _, words in sections["PUMP"]:
        given = {
            key.upper()[:4]: value for key, value in zip(words[3::2], words[4::2], strict=False)
        }
        if "HEAD" not in given:
            draft.notes.append(f"pump {words[0]} skipped: it has no head curve")
            continue
        pumps.setdefault((given["HEAD"], efficiencies.get(words[0], "")), []).append(words[0])
        if not re.fullmatch(r"1(\.0*)?", speed := given.get("SPEE", "1")):
            draft.notes.append(f"pump {words[0]} runs at speed {speed}; its curve is at full speed")
    return curves, pumps


def _of_swmm(sections: dict[str, Lines], draft: Draft) -> tuple[Curves, Pumps]:
    """A curve's kind stands on its first line. Each pair is a head and then a flow."""
    curves: Curves = {}
    kinds: dict[str, str] = {}
    for index, (name, *rest) in sections["CURVE"]:
        if rest[0][:1].isalpha():
            kinds[name.upper()] = rest.pop(0).upper()
        pairs = zip(rest[::2], [*rest[1::2], ""], strict=False)
        curves.setdefault(name.upper(), []).extend((index, flow, head) for head, flow in pairs)
    pumps: Pumps = {}
    for _, words in sections["PUMP"]:
        curve = words[3].upper() if len(words) > 3 else "*"
        if kinds.get(curve) in _SWMM_HEAD_CURVES or (curve != "*" and curve not in curves):
            pumps.setdefault((curve, ""), []).append(words[0])
        else:
            draft.notes.append(f"pump {words[0]} skipped: its curve is not flow against head")
    return curves, pumps
