"""Tell a pipe's material from its size and wall, where one text holds them all."""

import re
from collections.abc import Mapping

from selector.duty.pipe_library import PipeMaterialEntry, find_material
from selector.duty.system_models import Pipe
from selector.units import UnitError

# What says a wall or a series inside a material's name: 'Sch 40 PVC', 'copper type L', 'DI K9'.
WALL_WORDS = re.compile(
    r"(?i)\b(?:sch(?:edule)?\.? ?\d+s?|s?dr[ -]?[\d.]+|pn ?[\d.]+|type [klm]|k ?\d+|class \w+"
    r"|(?:pc|cl) ?\d{3}|c ?90[059]|d?ips|[cd]iod|cts)\b"
)
_STANDARDS = {"c900": "PVC", "c905": "PVC", "c909": "PVC-O"}  # each is of one material
_WORD = re.compile(rf"{WALL_WORDS.pattern}|[^\s,]+")


def with_material_apart(pipe: Pipe, materials: Mapping[str, PipeMaterialEntry]) -> Pipe:
    """The pipe with '8 in PVC DR 18' as a size of '8 in DR 18' and a material of 'PVC'."""
    size, named = _split(pipe.size or "", materials)
    stated = WALL_WORDS.sub(" ", pipe.material or "").strip()
    if named and stated and find_material(f"{named} {stated}", materials) is None:
        raise UnitError(f"its size says {named}, but its material is {pipe.material}")
    material = pipe.material if stated else f"{named} {pipe.material or ''}".strip()
    found = re.search(r"(?i)\bc ?(90[059])\b", f"{size} {material}")
    implied = _STANDARDS[f"c{found[1]}"] if found else ""
    if implied and not (stated or named):
        material = f"{implied} {material}".strip()
    elif implied == "PVC-O" and (stated or named).upper() == "PVC":
        material = re.sub(r"(?i)pvc", implied, material or "")
    return pipe.model_copy(update={"size": size or pipe.size, "material": material or None})


def _split(text: str, materials: Mapping[str, PipeMaterialEntry]) -> tuple[str, str]:
    """The text without the longest run of words that names a material, and that run."""
    words = list(_WORD.finditer(text[:100]))
    for count in range(len(words) - 1, 0, -1):
        for first, last in zip(words, words[count - 1 :], strict=False):
            run, rest = text[first.start() : last.end()], text[last.end() :]
            # '304 mm' is a size, though '304' is a steel.
            if run[0].isdigit() and (first is words[0] or rest.lower().startswith(" mm")):
                continue
            if not WALL_WORDS.search(run) and find_material(run, materials):
                return " ".join(f"{text[: first.start()]} {rest}".split()).strip(", "), run
    return text, ""
