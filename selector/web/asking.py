"""Turn what a file leaves open, and the answers given so far, into fields."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from selector.catalog.columns import FIELDS
from selector.errors import Problem
from selector.importers import ImportMapping
from selector.importers.pipeline import ANY_HEADING
from selector.tables import Field, Question
from selector.tables.options import SKIP
from selector.web.choices import UNITS

_LABELS = {
    "units": "Unit of {}",
    "columns": "What is “{}”?",
    "set": "The {} of every pump",
    "types": "Pump type for “{}”",
    "file_name": "Pattern of the file names",
    "series_name": "The curves are named by",
    "decimal": "Decimal mark",
    "encoding": "Alphabet of the file",
}
_OWN_LABELS = {
    ("columns", "across"): "The figures along the top are",
    ("columns", "cells"): "The figures in the table are",
}
_WORDS = {
    SKIP: "something to leave out",
    "npshr": "NPSH required",
    "power": "shaft power",
    "impeller": "impeller diameter",
    "variant": "part of the model's name",
    "type": "pump type",
}
_OPTIONS = {
    "decimal": {".": "Point: 1,250 is over a thousand", ",": "Comma: 1,250 is one and a quarter"},
    "encoding": {
        "cp1252": "Western European",
        "cp1250": "Central European",
        "cp1251": "Cyrillic",
        "cp1253": "Greek",
        "cp1254": "Turkish",
        "cp1257": "Baltic",
        "cp1255": "Hebrew",
        "cp1256": "Arabic",
        "cp1258": "Vietnamese",
        "cp874": "Thai",
        "cp932": "Japanese",
        "cp949": "Korean",
        "gb18030": "Chinese, simplified",
        "cp950": "Chinese, traditional",
    },
}
_NAME_PATTERNS = ("{model}", "{impeller}", "{stages}", "{speed}", "{quantity}")
_CURVE = re.compile(r"page \d+ curve \d+")  # of a PDF
_FILE_PATTERN = "{maker}_{model}_{speed}rpm"
_IDS = "|".join(field.name for field in FIELDS if "_" in field.name or field.name == "npshr")
_COLUMN = re.compile(rf"(?<!\w)'[^']*'|\b({_IDS})\b")


@dataclass(frozen=True)
class Prompt:
    """A field whose answer goes into the mapping under `key`, for `name`."""

    key: str
    name: str
    label: str
    answer: str
    example: str
    options: Mapping[str, str]  # the only answers; else it takes any text
    suggestions: Sequence[str] = ()
    why: str = ""  # it is asked; empty once it is settled


def in_words(name: str) -> str:
    """A column's name as an engineer says it."""
    return _WORDS.get(name) or re.sub("[_.]", " ", name)


def plainly(text: str) -> str:
    """The importer's sentence with its columns in words. What it quotes of a file stays."""
    text = re.sub(r"^(.*type is )(\w+)(?=, from)", lambda it: it[1] + in_words(it[2]), text)
    text = text.replace(", from the mapping or a flag", ", as you gave it")
    return _COLUMN.sub(lambda found: in_words(found[1]) if found[1] else found[0], text)


def _unflagged(problem: Problem) -> Problem:
    return replace(problem, advice="")


def prompts(
    questions: Sequence[Question],
    answers: ImportMapping,
    fields: Sequence[Field],
    types: Mapping[str, str],
    offered: Sequence[tuple[str, str]],
) -> list[Prompt]:
    """The open questions; then the earlier answers and the `offered` keys, open to change."""
    given: dict[tuple[str, str], str] = {}
    for key, value in answers.model_dump(include=set(_LABELS), exclude_defaults=True).items():
        named = value if isinstance(value, dict) else {"": value}
        given |= {(key, name): answer for name, answer in named.items()}
    asked: dict[tuple[str, str], Question] = {}
    for question in filter(_has_field, questions):
        asked.setdefault((question.key, question.answer_name), question)
    one_file = len({question.problem.file for question in questions} - {""}) < 2
    kinds = {field.name: field.kinds[0] for field in fields if not re.search(r"\d", field.name)}

    def prompt(key: str, name: str) -> Prompt:
        question, answer = asked.get((key, name)), given.get((key, name), "")
        is_type = key == "types" or (key, name) == ("set", "type")
        why = ""
        if question:
            why = str(
                _unflagged(replace(question.problem, file="") if one_file else question.problem)
            )
        why = re.sub(r"': (?=has |is )", "' ", why)
        part, _, own = name.rpartition("/") if key == "units" else ("", "", name)
        metric, us = UNITS.get(kinds.get(own, ""), ((), ())) if key == "units" else ((), ())
        label = _LABELS[key].format(in_words(own) if key in ("units", "set") else name)
        label += f" on {part}" * bool(part)
        holds = list(kinds)
        if key == "columns" and _CURVE.fullmatch(name):
            # Only its question knows what else it can be; withdrawing the answer brings that back.
            label, holds = f"{name.capitalize().replace(' curve', ', curve')} is", []
        return Prompt(
            key,
            name,
            _OWN_LABELS.get((key, name), label),
            answer,
            _FILE_PATTERN if key == "file_name" else "",
            types if is_type else _options(key, question, answer, holds),
            (*metric, *us),
            why,
        )

    return [prompt(key, name) for key, name in dict.fromkeys([*asked, *given, *offered])]


def _options(key: str, question: Question | None, answer: str, names: list[str]) -> dict[str, str]:
    if question and question.choices:
        return dict(question.choices)
    if key == "columns":
        return {name: in_words(name) for name in (SKIP, *names, answer) if name}
    if key == "series_name":
        patterns = filter(None, (question.example if question else answer, *_NAME_PATTERNS))
        return {
            pattern: ", then ".join(map(in_words, re.findall(r"\{(\w+)\}", pattern)))
            for pattern in patterns
        }
    return _OPTIONS.get(key, {})


def unasked(problems: Sequence[Problem], questions: Sequence[Question]) -> list[str]:
    """The problems that stand beside no field."""
    asked = {question.problem for question in filter(_has_field, questions)}
    return [str(_unflagged(problem)) for problem in problems if problem not in asked]


def _has_field(question: Question) -> bool:
    return (question.key, question.name) != ("columns", ANY_HEADING)
