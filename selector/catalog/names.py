"""Names that differ only in case or in Unicode form are one name."""

import re
import unicodedata

_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-"))


def name_key(name: str) -> str:
    if name.isascii():
        return name.lower()
    return unicodedata.normalize("NFKC", name.casefold()).casefold().translate(_DASHES)


def file_name(document: str) -> str:
    """A file without its folders. A project's catalog has no suffix, and may hold a slash."""
    return re.sub(r".*[/\\](?=[^/\\]*\.\w+$)", "", document)
