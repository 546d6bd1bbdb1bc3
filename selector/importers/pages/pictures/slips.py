"""Mend the slips of text recognition that can be mended without guessing a figure."""

import re

from selector.importers.pages.lettering import plain_text

_LOOK_ALIKES = str.maketrans(
    {**dict.fromkeys("ΦφϕøΘ⌀∅", "Ø"), "【": "[", "】": "]", "。": ".", "一": "-"}
)
_SLIPS = (
    (r"^[Oo○〇](?=$|[.,]\d+$)", "0"),
    (r"(?<![A-Za-z\d])[I1|](?=/(?:min|s|h|sec)\b)", "l"),
    (r"(?<=[mM])[?'\"ª°](?=/[hHs])", "3"),
    (r"^n(?=\W?%)", "η"),
    (r"(?<=[)\]])[1—-]$|^-(?=-\d)", ""),  # the shaft of an arrow, or a line of the grid
    (r"^[|_]+|[|_►▶▲→]+$", ""),
)


def mended_text(text: str) -> str:
    text = plain_text(text.translate(_LOOK_ALIKES))
    if re.fullmatch(r"\d[\d.,]*[Oo][\d.,Oo]*", text):
        text = re.sub("[Oo]", "0", text)
    for slip, right in _SLIPS:
        text = re.sub(slip, right, text)
    return text
