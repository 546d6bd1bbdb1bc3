"""Open a table file of any supported kind, going by its content and not by its name."""

import re
from pathlib import Path

from selector.errors import InputError, Problem
from selector.files import PathLike, decode, read_bytes
from selector.tables.cells import Sheet
from selector.tables.delimited import read_delimited
from selector.tables.json_records import read_json
from selector.tables.limits import MOST_BYTES
from selector.tables.workbooks import XLS_MARK, ZIP_MARK, read_workbook

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".json")

Upload = tuple[bytes, str]  # content and name; the name is never opened


def load(source: PathLike | Upload) -> Upload:
    """Return the content and the name of a file or an upload."""
    return source if isinstance(source, tuple) else (read_bytes(source, MOST_BYTES), str(source))


def read_sheets(content: bytes, name: str, encoding: str = "") -> list[Sheet]:
    """Return the sheets that hold anything."""
    if len(content) > MOST_BYTES:
        raise InputError(Problem(name, "", f"is larger than the limit of {MOST_BYTES / 1e6:g} MB"))
    if content.startswith((ZIP_MARK, XLS_MARK)):
        sheets = read_workbook(content, name)
    elif content.startswith(b"%PDF"):
        raise InputError(Problem(name, "", "is a PDF; only `catalog import` reads those"))
    elif re.match(r'\s*(\[\s*[{\[\]]|\{\s*["}])', text := decode(content, name, encoding)):
        sheets = read_json(text, name)
    elif re.match(r"\s*<(\?xml|!doctype|html|table)", text, re.IGNORECASE):
        raise InputError(Problem(name, "", "is HTML or XML; open it and save it as xlsx or CSV"))
    else:
        sheets = [read_delimited(text, name)]
    sheets = [sheet for sheet in sheets if any(cell != "" for row in sheet.rows for cell in row)]
    if not sheets:
        raise InputError(Problem(name, "", "is empty"))
    return sheets


def files_in(path: PathLike, suffixes: tuple[str, ...] = SUFFIXES, *, deep: bool) -> list[Path]:
    """A folder's table files, without hidden ones and Excel's lock files; a file is itself."""
    folder = Path(path)
    try:
        if not folder.is_dir():
            return [folder]
        found = sorted(
            file
            for file in (folder.rglob("*") if deep else folder.iterdir())
            if file.suffix.lower() in suffixes
            and file.is_file()
            and not any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts)
        )
    except OSError as error:
        raise InputError(Problem(str(path), "", f"cannot be read: {error.strerror}")) from None
    if not found:
        raise InputError(Problem(str(path), "", f"holds no table files ({', '.join(suffixes)})"))
    return found
