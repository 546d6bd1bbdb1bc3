"""What `catalog import` shows: how it read the files, what it left out, and what it must ask."""

import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from selector.cli.options import flag_for
from selector.errors import InputError, Problem, printable

if TYPE_CHECKING:
    from selector.importers import Imported, ImportMapping
    from selector.tables import Question

_MOST_LEFT_OUT = 40
_PAGES_A_LINE = 10  # of progress, where no terminal redraws the line


def say(lines: Iterable[str]) -> None:
    for line in lines:
        typer.echo(printable(line))


def show_progress(name: str, done: int, pages: int) -> None:
    line = printable(f"{Path(name).name}: page {done} of {pages}")
    if sys.stderr.isatty():
        typer.echo(f"\r{line if done < pages else ' ' * len(line)}\r", err=True, nl=False)
    elif done and done % _PAGES_A_LINE == 0:
        say([line])


def write_proofs(
    imported: "Imported", uploads: Sequence[tuple[bytes, str]], folder: Path | None
) -> None:
    """Draw what was read over each page. A question may name a curve by its number there."""
    from selector.files import write_whole

    if not imported.traces:
        return
    from selector.importers.documents.proof_pictures import proof_picture

    if folder is None:
        say(["To see the points that were read over the maker's pages, add --proof DIR."])
        return
    _make(folder)
    written = []
    for content, name in uploads:
        traces = imported.traces.get(name, [])
        for page in sorted({trace.page for trace in traces}):
            written.append(folder / f"{_stem(content, name)}-page-{page}.png")
            write_whole(written[-1], proof_picture(content, name, page, traces))
    where = written[0] if len(written) == 1 else f"{len(written)} pictures in {folder}"
    say([f"The points that were read, over the maker's page: {where}"])


def write_stages(
    uploads: Sequence[tuple[bytes, str]],
    mapping: "ImportMapping",
    parameters: Mapping[str, float],
    folder: Path,
) -> None:
    from selector.files import write_whole
    from selector.importers.documents.stage_pictures import stage_pictures
    from selector.importers.pages.kinds import is_pdf, is_picture

    _make(folder)
    count = 0
    for content, name in uploads:
        if is_pdf(content) or is_picture(content):
            for stage, picture in stage_pictures(content, name, mapping, parameters):
                write_whole(folder / f"{_stem(content, name)}-{stage}.png", picture)
                count += 1
    say([f"The stages of reading each page: {count} pictures in {folder}"])


def _make(folder: Path) -> None:
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise InputError(Problem(str(folder), "", f"cannot be made: {error.strerror}")) from None


def _stem(content: bytes, name: str) -> str:
    """With the fingerprint in its name, a picture only ever replaces one of the same page."""
    from selector.files import fingerprint

    return re.sub(r"[^\w-]+", "_", Path(name).stem)[:60] + f"-{fingerprint(content)[:6]}"


def say_readings(imported: "Imported", notes: list[str]) -> None:
    """Files that were read alike are told together, with only what is each one's own."""
    earlier: list[str] = []
    for label, lines in imported.readings.items():
        new = [line for line in lines if line not in earlier]
        if earlier and 3 * len(new) <= len(lines) + 2 and len(lines) == len(earlier):
            say([f"{label}: as above{'; ' * bool(new)}{'; '.join(new)}"])
        else:
            say([label, *(f"  {line}" for line in lines)])
        earlier = lines
    say(f"note: {note}" for note in (*notes, *imported.notes))
    if imported.catalog is not None:
        entries = sorted(imported.left_out, key=lambda entry: not entry.limit)
        say(f"left out: {entry}" for entry in entries[:_MOST_LEFT_OUT])
        if len(entries) > _MOST_LEFT_OUT:
            say([f"left out: {len(entries) - _MOST_LEFT_OUT} more; see the column left_out"])
    elif not any(imported.readings.values()):
        say(f"left out: {entry}" for entry in imported.left_out[:_MOST_LEFT_OUT])


def say_open(imported: "Imported") -> None:
    """The questions about the pages that a written catalog lacks, each with its flag."""
    if imported.questions:
        say(["The catalog lacks what these are about. To have it too, add their flags:"])
    for question in imported.questions:
        say([f"  open: {question.problem}", f"    {flag_for(question)}"])


def refusal(imported: "Imported", answers: "ImportMapping") -> list[Problem]:
    """The problems, each question once, and then the flags and the mapping that would answer."""
    questions = {(q.key, q.answer_name): q for q in reversed(imported.questions)}
    asked = list(reversed(questions.values()))
    repeats = {q.problem for q in imported.questions} - {q.problem for q in asked}
    problems = [problem for problem in imported.problems if problem not in repeats]
    # A flag that was given and did not help is not suggested again.
    asked = [question for question in asked if not _is_repeat(question, answers)]
    if not asked:
        return problems
    lines = [
        "Answer with flags like these:",
        f"  {' '.join(map(flag_for, asked))}",
        "Or fill in this mapping, save it as mapping.yaml and add --mapping mapping.yaml:",
    ]
    mapping = answers.as_yaml(asked).rstrip().splitlines()
    # One problem a line, since a problem's text can hold no line break.
    return [
        *problems[:15],
        *(Problem("", "", line) for line in (*lines, *(f"  {m}" for m in mapping))),
    ]


def _is_repeat(question: "Question", answers: "ImportMapping") -> bool:
    given = getattr(answers, question.key)
    answer = given.get(question.answer_name) if isinstance(given, dict) else given
    return answer == question.example and question.key not in ("units", "types")
