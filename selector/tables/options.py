"""What a user can say about a table that the table does not, and the questions that ask for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from selector.errors import InputError, Problem

SKIP = "skip"


@dataclass(frozen=True)
class Options:
    """A column goes by its heading; in `columns` also by letter, and in `units` by field."""

    units: Mapping[str, str] = field(default_factory=dict)
    columns: Mapping[str, str] = field(default_factory=dict)  # -> a field, or "skip"
    decimal: str = ""

    def within(self, part: str) -> "Options":
        """With the answers for one part of a file, such as `page 3/head`, laid over the others."""

        def own(answers: Mapping[str, str]) -> dict[str, str]:
            start = f"{part}/".casefold()
            scoped = {
                k[len(start) :]: v for k, v in answers.items() if k.casefold().startswith(start)
            }
            return {**answers, **scoped}

        return Options(own(self.units), own(self.columns), self.decimal)


@dataclass(frozen=True)
class Question:
    """Something that the file leaves open. The answer goes under `key`, for `name`."""

    key: Literal["units", "columns", "set", "types", "file_name", "series_name", "decimal"]
    name: str  # a field; under "columns" a heading, under "types" the file's word; else blank
    problem: Problem
    example: str = ""  # of an answer, never a guess at the right one
    choices: tuple[tuple[str, str], ...] = ()  # where only these make sense: answer, and its words
    part: str = ""  # the page or table for which alone the answer is to hold
    page: int = 0  # of a document, that it is about

    @property
    def answer_name(self) -> str:
        """The name under which the answer is given."""
        return f"{self.part}/{self.name}" if self.part else self.name


class Unclear(InputError):
    """A refusal that answers to `questions` would settle, in whole or in part."""

    questions: tuple[Question, ...] = ()

    @classmethod
    def asking(cls, questions: list[Question], *others: Problem) -> "Unclear":
        error = cls(*(question.problem for question in questions), *others)
        error.questions = tuple(dict.fromkeys(questions))
        return error

    @classmethod
    def joining(cls, errors: list[InputError]) -> "Unclear":
        questions = [q for error in errors if isinstance(error, cls) for q in error.questions]
        return cls.asking(questions, *(problem for error in errors for problem in error.problems))
