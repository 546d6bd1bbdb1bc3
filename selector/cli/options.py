"""Options that several commands share."""

import re
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from selector.errors import InputError, Problem

if TYPE_CHECKING:
    from selector.tables import Question

_FLAGS = {
    "units": "--unit",
    "columns": "--column",
    "set": "--set",
    "types": "--type",
    "file_name": "--file-name",
    "series_name": "--series-name",
    "decimal": "--decimal",
}


class UnitSystem(StrEnum):
    SI = "si"
    US = "us"


def units_of(system: UnitSystem | None) -> Literal["si", "us"] | None:
    """The option's value, as the Python API takes it."""
    return None if system is None else "us" if system is UnitSystem.US else "si"


Duty = Annotated[Path, typer.Argument(metavar="DUTY", help="A duty file, YAML or JSON.")]
Catalogs = Annotated[
    list[Path] | None,
    typer.Option("--catalog", metavar="FILE", help="A catalog file or folder; may be repeated."),
]
Rules = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="PATH", help="House rules to lay over the bundled ones."),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else.")]
Units = Annotated[
    UnitSystem | None, typer.Option("--units", help="Units to show; by default, the duty's own.")
]
Reports = Annotated[
    list[Path] | None,
    typer.Option(
        "--report",
        metavar="FILE",
        help="Write .html, .pdf, .md, .xlsx, .json, or .inp for EPANET; may be repeated.",
    ),
]
Brief = Annotated[bool, typer.Option("--brief", help="Leave the appendix out of reports.")]
Enquiries = Annotated[
    list[Path] | None,
    typer.Option(
        "--enquiry", metavar="FILE", help="Write the data sheet for makers: .xlsx, .pdf or .html."
    ),
]
Encoding = Annotated[
    str,
    typer.Option(
        "--encoding",
        metavar="NAME",
        help="The code page of a table that is not Unicode, as cp1251.",
    ),
]
Templates = Annotated[
    Path | None,
    typer.Option(
        "--templates", metavar="DIR", help="A folder with your own title block, logo or templates."
    ),
]


def pairs(flag: str, texts: list[str] | None) -> dict[str, str]:
    """Read a repeated NAME=VALUE flag."""
    parts = [
        text.partition("=") if flag == "--set" else text.rpartition("=") for text in texts or ()
    ]
    wrong = ["".join(part) for part in parts if not (part[0] and part[1]) or part[2] == "?"]
    if wrong:
        raise InputError(*(Problem("", flag, f"'{text}' should be NAME=VALUE") for text in wrong))
    return {name.strip(): value.strip() for name, _, value in parts}


def flag_for(question: "Question") -> str:
    """The flag that would answer a question about a table."""
    if question.key == "set" and question.name == "type":
        return "--type TYPE"
    # A real unit or type here would be pasted without a look at the maker's sheet.
    value = {"units": "UNIT", "types": "TYPE"}.get(question.key, question.example)
    answer = f"{question.answer_name}={value}" if question.name else value
    return f"{_FLAGS[question.key]} {quoted(answer)}"


def quoted(text: str) -> str:
    """A word as a shell would take it."""
    return text if re.fullmatch(r"[\w=/.:\\-]+", text) else f'"{text}"'
