"""Find the files of a folder that are to be read."""

from pathlib import Path

from selector.files import PathLike
from selector.tables.files import SUFFIXES, files_in


def catalog_files(
    path: PathLike, suffixes: tuple[str, ...] = SUFFIXES, *, deep: bool
) -> tuple[list[Path], list[str]]:
    """A folder's tables or, if it has none, its PDF sheets; and a note on sheets passed over."""
    files = files_in(path, (*suffixes, ".pdf"), deep=deep)
    tables = [file for file in files if file.suffix.lower() != ".pdf"]
    if len(tables) in (0, len(files)):
        return files, []
    return tables, [f"{path}: its PDF files are not read beside its tables; name them to read them"]
