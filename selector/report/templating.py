"""The Jinja environment, and a company's own templates laid over the bundled ones."""

import re
import traceback
from base64 import b64encode
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.bccache import Bucket, FileSystemBytecodeCache
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup
from pydantic import BaseModel

from selector.errors import InputError, Problem, printable
from selector.files import PathLike, bundled, decode, read_bytes
from selector.report import blocks, markup
from selector.report.working import Working
from selector.selection import summary
from selector.selection.candidates import Candidates
from selector.selection.existing import advice
from selector.version import VERSION

_LOGOS = {"logo.svg": "image/svg+xml", "logo.png": "image/png", "logo.jpg": "image/jpeg"}
_LARGEST_FILE = 5_000_000
_OF_ALL_MODELS = frozenset(dir(BaseModel)) - {"model_fields_set"}


class _Loader(BaseLoader):
    """Finds a template in the first folder that has it, however an editor saved it."""

    def __init__(self, folders: list[Path]) -> None:
        self.folders = folders

    def get_source(
        self, environment: Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        steps = template.split("/")
        if not any(step in ("", "..") or re.search(r"[\\:]", step) for step in steps):
            for path in (folder.joinpath(*steps) for folder in self.folders):
                if path.is_file():
                    text = decode(read_bytes(path, _LARGEST_FILE), str(path))
                    return text, str(path), lambda: True
        raise TemplateNotFound(template, f"there is no template '{template}'")


class _Sandbox(SandboxedEnvironment):
    """Also hides the methods by which a result's models and arrays could reach files."""

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if isinstance(obj, np.ndarray | np.generic):
            return attr in ("tolist", "any")
        if isinstance(obj, BaseModel) and attr in _OF_ALL_MODELS:
            return False
        return not isinstance(obj, Candidates) and super().is_safe_attribute(obj, attr, value)


class _Compiled(FileSystemBytecodeCache):
    """Keeps compiled templates between runs, in the user's own temporary folder."""

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):  # a full disk costs only time
            super().dump_bytecode(bucket)


def environment(templates: PathLike | None = None) -> Environment:
    """A sandboxed, escaping environment on `reports/`, under the files of `templates` if given.

    Once its filters and globals are set, any number of threads can share it.
    """
    folders = [bundled("reports")] if templates is None else [Path(templates), bundled("reports")]
    made = _Sandbox(
        loader=_Loader(folders),
        autoescape=lambda name: not (name or "").endswith((".md", ".inp")),
        undefined=StrictUndefined,
        finalize=lambda value: printable(value) if type(value) is str else value,
        extensions=["jinja2.ext.do"],
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    made.filters.update(
        block_kind=lambda block: type(block).__name__.lower(),
        check_rows=markup.check_rows,
        counted=blocks.counted,
        css_text=markup.css_text,
        full_name=summary.full_name,
        html_cell=markup.html_cell,
        html_rows=markup.html_rows,
        margin=summary.margin_text,
        markdown=markup.markdown_text,
        markdown_rows=markup.markdown_rows,
        plain=blocks.plain,
        printed_lines=markup.printed_lines,
        running=blocks.running,
        sentence=blocks.sentence,
        words=blocks.words,
    )
    made.tests.update(open=summary.is_open)
    made.globals.update(
        advice={
            name: getattr(advice, name)
            for name in ("action", "payback", "reason", "recommendation")
        },
        answered=summary.answered,
        chains=summary.chains,
        concerns=summary.concerns,
        in_reading_order=summary.in_reading_order,
        lead_reason=summary.lead_reason,
        tightest=summary.tightest,
        working_of=Working,
    )
    return made


@cache
def bundled_environment() -> Environment:
    """The environment without overrides, which compiles its templates only once."""
    made = environment()
    with suppress(OSError, RuntimeError):  # no private temporary folder can be had
        made.bytecode_cache = _Compiled(pattern=f"pump-selector-{VERSION}-%s.cache")
    return made


def style_sheet() -> str:
    """The styles of the macros in `reports/parts/` and of the charts."""
    return bundled_environment().get_template("parts/parts.css").render()


def logo_address(templates: PathLike | None) -> Markup:
    """The folder's logo as a data: URL, or nothing."""
    for name, media_type in _LOGOS.items() if templates is not None else ():
        if (path := Path(templates or "") / name).is_file():
            content = b64encode(read_bytes(path, _LARGEST_FILE)).decode()
            return Markup(f"data:{media_type};base64,{content}")
    return Markup()


@contextmanager
def naming_faults(templates: PathLike | None) -> Iterator[Any]:
    """Turn whatever goes wrong in a company's template into an error with its file and line."""
    try:
        yield
    except TemplateSyntaxError as error:
        cause = error.message or "is not a valid template"
        raise InputError(Problem(str(error.filename), f"line {error.lineno}", cause)) from None
    except InputError:
        raise
    except Exception as error:
        for frame in reversed(traceback.extract_tb(error.__traceback__)):
            path = Path(frame.filename)
            if templates is not None and path.suffix != ".py" and path.is_relative_to(templates):
                raise InputError(Problem(str(path), f"line {frame.lineno}", str(error))) from None
        raise
