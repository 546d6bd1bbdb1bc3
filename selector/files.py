"""Find the bundled data, read text however it was saved, and write files whole."""

import codecs
import hashlib
import itertools
import os
import re
import shutil
import uuid
from pathlib import Path

from selector.errors import InputError, Problem

PathLike = str | os.PathLike[str]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Any bytes decode as cp1252. Western text has no runs of high bytes, UTF-8 letters or kana, and
# no sign such as ¹ or ³ inside a word, where they are Polish letters.
_NOT_WESTERN = re.compile(
    rb"[\xa1-\xff]{4}|[\xc0-\xff]{3}|[\xc2\xc3][\x80-\xbf]|[\x82\x83].[\x82\x83]"
    rb"|[a-z][a-ln-z][\xb3\xb9\xbf][a-z]{2}"
)
# Letter counts cannot tell code pages apart in a short table; a word of the trade can.
_TELLTALES = {
    "cp1250": "wydajność wysokość ciśnienie prędkość sprawność przepływ čerpadl průtok otáčky "
    "účinnost teljesítmény szivattyú înălţime",
    "cp1251": "насос модель подача напор напір расход марка мощность давление помпа дебит "
    "температура",
    "cp1253": "αντλία παροχή μανομετρικό μοντέλο τύπος ισχύς",
    "cp1254": "basınç yüksekliği yükseklik güç sıcaklık",
    "cp1255": "משאבה ספיקה עומד",
    "cp1256": "مضخة التدفق الضغط",
    "cp1257": "našumas aukštis slėgis sūknis ražība tõstekõrgus",
    "cp874": "ปั๊ม อัตราการไหล รุ่น",
    "cp932": "ポンプ 揚程 吐出し量 型式 回転",
    "gb18030": "型号 扬程 流量 转速 水泵",
    "cp949": "펌프 양정 유량 모델",
    "cp950": "型號 揚程 流量 轉速",
}
_DETECTED_FROM = 200_000  # bytes


def bundled(folder: str) -> Path:
    """Return `rules`, `catalogs`, `reports` or `examples`, in an installation or a checkout."""
    package = Path(__file__).resolve().parent
    installed = package / "bundled" / folder
    return installed if installed.is_dir() else package.parent / folder


def read_bytes(path: PathLike, limit: int) -> bytes:
    """Read a file of at most `limit` bytes."""
    try:
        with Path(path).open("rb") as file:
            too_large = os.fstat(file.fileno()).st_size > limit
            content = b"" if too_large else file.read(limit + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(Problem(str(path), "", f"cannot be read: {cause}")) from None
    if too_large or len(content) > limit:
        raise InputError(Problem(str(path), "", f"is larger than the limit of {limit / 1e6:g} MB"))
    return content


def decode(content: bytes, name: str, encoding: str = "") -> str:
    """Decode UTF-8, UTF-16 or UTF-32 or, failing those, a Windows code page.

    The code page is `encoding`, else the one that its words show, else the western one.
    """
    if encoding:
        _check_encoding(encoding)
    encodings = [found for mark, found in _MARKS if content.startswith(mark)][:1]
    if not encodings and content[:64].count(b"\0") > 1:  # UTF-16 without its mark
        encodings = ["utf-16-le" if b"\0" in content[1:64:2] else "utf-16-be"]
    for tried in encodings or ["utf-8", encoding]:
        try:
            text = content.decode(tried or _code_page(content)).lstrip("\ufeff")
        except UnicodeError:
            continue
        if "\0" not in text:
            return text.rstrip("\x1a")
    if b"\0" in content[:_DETECTED_FROM]:
        raise InputError(Problem(name, "", "is not text in a known encoding; save it as UTF-8"))
    cause = f"is not text in {encoding or 'a known encoding'}; save it as UTF-8"
    advice = (
        "or, for a table, name its code page: --encoding cp1251 (Cyrillic), cp1250 (Central "
        "European), gbk (Chinese)..."
    )
    raise InputError(Problem(name, "", cause, advice))


def _check_encoding(encoding: str) -> None:
    try:
        known = b"A,1".decode(encoding, "replace") and "escape" not in codecs.lookup(encoding).name
    except (LookupError, ValueError):
        known = False
    if not known:
        cause = f"'{encoding[:40]}' is not known; give a code page such as cp1250, cp1251 or gbk"
        raise InputError(Problem("", "encoding", cause))


def _code_page(content: bytes) -> str:
    sample = content[:_DETECTED_FROM]
    western = sample.decode("cp1252", "replace").lower()
    shown = []
    for page, words in _TELLTALES.items():
        text = sample.decode(page, "replace").lower()
        if any(word in text and word not in western for word in words.split()):
            shown.append(page)
    if len(shown) == 1:
        return shown[0]
    if shown or _NOT_WESTERN.search(content):
        raise UnicodeError("the code page is not sure")
    return "cp1252"


def fingerprint(content: bytes) -> str:
    """A short hash that changes whenever the content does."""
    return hashlib.sha256(content).hexdigest()[:16]


def write_whole(path: PathLike, content: str | bytes) -> None:
    """Write a file whole or not at all; a failed write leaves any earlier file as it was."""
    target = Path(path).resolve()
    # Beside the target, because only a rename within one file system is atomic.
    draft = target.parent / f".{uuid.uuid4().hex}.part"
    try:
        if target.exists() and not target.is_file():
            raise OSError(0, "it is not an ordinary file")
        try:
            with draft.open("xb") as file:
                file.write(content.encode() if isinstance(content, str) else content)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        hint = "; is it open in another program?" if isinstance(error, PermissionError) else ""
        cause = f"cannot be written: {error.strerror}{hint}"
        raise InputError(Problem(str(path), "", cause)) from None


def free_name(folder: Path, name: str, suffix: str) -> Path:
    """A path in the folder, named after a user's text, that no file has on any system."""
    stem = re.sub(r"[^\w+()-]+", "_", name).strip("_-")[:60] or "unnamed"
    if re.fullmatch(r"(?i)con|prn|aux|nul|(com|lpt)\w", stem):  # Windows keeps these for devices
        stem += "_"
    taken = {each.casefold() for each in os.listdir(folder)}  # noqa: PTH208
    names = (f"{stem}{f'-{number}' * (number > 1)}{suffix}" for number in itertools.count(1))
    return folder / next(each for each in names if each.casefold() not in taken)


def refuse_overwriting(outputs: list[Path], inputs: list[Path]) -> None:
    """Refuse an output that is also one of the run's inputs."""
    read = {path.resolve() for path in inputs}
    clashes = [path for path in outputs if path.resolve() in read]
    if clashes:
        cause = "is an input of this run; choose another name"
        raise InputError(*(Problem(str(path), "", cause) for path in clashes))
