"""Tell the files that hold pages by their first bytes, without the libraries that open them."""

import re

PICTURE_SUFFIXES = (
    ".png",
    ".jpg",
    ".jpeg",
    ".gif",
    ".bmp",
    ".tif",
    ".tiff",
    ".webp",
    ".heic",
    ".heif",
)


_MARKS = re.compile(
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|BM.{4}\0{4}|II\*\0|MM\0\*|RIFF.{4}WEBP", re.DOTALL
)


def is_picture(content: bytes) -> bool:
    return bool(_MARKS.match(content)) or is_heic(content)


def is_heic(content: bytes) -> bool:
    return bool(re.match(rb".{4}ftyp(?:hei[cmsx]|hev[cx]|m[is]f1)", content, re.DOTALL))


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]
