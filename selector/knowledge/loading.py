"""Load the base rules and lay house rules over them."""

import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import get_args, get_origin

from selector.documents import Document, read_document
from selector.engine.criteria import Criterion, compile_criterion
from selector.engine.glossary import Glossary, read_glossary
from selector.engine.inference import Layers, read_inference
from selector.engine.schema import TermEntry
from selector.engine.scoring import Term, compile_term
from selector.engine.sections import Sections
from selector.errors import InputError, Problem, nearest
from selector.files import PathLike, bundled, fingerprint
from selector.knowledge import schema
from selector.knowledge.base_files import read_kept
from selector.knowledge.enquiry import Enquiry, following, read_enquiry
from selector.knowledge.library import read_library
from selector.knowledge.pump_types import read_types
from selector.knowledge.rules import Advice, Advised, Rules

_LISTED = {
    name: get_origin(field.annotation) is list
    for name, field in schema.RuleFile.model_fields.items()
    if name not in ("format", "disable")
}
_SUFFIXES = (".yaml", ".yml", ".json")
_NOT_OF_THE_DUTY = ("type.", "pump.", "estimate.", "checks.", "intake.", "lineup.")


def load_rules(*paths: PathLike) -> Rules:
    """Load the base rules, with each house rule file or folder laid over them in turn.

    Raises InputError, naming file and line, for every mistake found.
    """
    return _load(paths) if paths else _base_rules()


@cache
def _base_rules() -> Rules:
    return _load(())


@cache
def _base_documents() -> tuple[Document, ...]:
    folder = bundled("rules")
    return read_kept(_files(folder), folder / "__pycache__")


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    files = [each for each in path.rglob("*") if each.suffix.lower() in _SUFFIXES]
    if not files:
        raise InputError(Problem(str(path), "", "holds no rule file (.yaml)"))
    return sorted(files, key=lambda each: each.as_posix())


def _load(paths: tuple[PathLike, ...]) -> Rules:
    sections = Sections(_LISTED)
    for document in _base_documents():
        sections.add(document, layer=0)
    for layer, path in enumerate(paths, start=1):
        for file in _files(Path(path)):
            try:
                sections.add(read_document(file), layer)
            except InputError as error:
                sections.problems.extend(error.problems)
    services = {name: str(each.data) for name, each in sections.entries["services"].items()}
    glossary = read_glossary(sections, {"service": services, "type.id": sections.entries["types"]})
    # A broken name would be reported again by every rule that uses it.
    if any("formulas form" in each.cause or ".kind" in each.place for each in sections.problems):
        sections.raise_problems()
    written = {
        f"{section}/{name}": each
        for section, entries in sections.entries.items()
        for name, each in entries.items()
    }
    enquiry = read_enquiry(sections, glossary)
    rules = Rules(
        glossary=glossary,
        services=services,
        types=read_types(sections, glossary),
        library=read_library(sections, glossary),
        inference=_read_inference(sections, glossary),
        criteria=_read_criteria(sections, glossary, enquiry),
        preferences=tuple(_read_advice(sections, glossary, "preferences", schema.PreferenceEntry)),
        ancillaries=tuple(_read_advice(sections, glossary, "ancillaries", schema.AncillaryEntry)),
        questions=tuple(_read_advice(sections, glossary, "questions", schema.QuestionEntry)),
        not_checked=tuple(_read_advice(sections, glossary, "not_checked", schema.OmissionEntry)),
        enquiry=enquiry,
        type_score=tuple(_read_terms(sections, glossary, "type_score")),
        pump_score=tuple(_read_terms(sections, glossary, "pump_score")),
        disabled=tuple(sections.disabled),
        paths=tuple(str(path) for path in paths),
        changes={key: _fingerprint(each.data) for key, each in written.items() if each.layer}
        | {f"disable/{name}": "" for name in sections.disabled},
        fingerprint=_fingerprint({key: each.data for key, each in written.items()}),
    )
    sections.raise_problems()
    return rules


def _fingerprint(data: object) -> str:
    """Of the content, so that comments and layout do not count."""
    return fingerprint(json.dumps(data, sort_keys=True).encode())


def _read_inference(sections: Sections, glossary: Glossary) -> Layers:
    layers = read_inference(sections, glossary)
    for rule in (rule for layer in layers for rule in layer):
        for name in rule.reads:
            if name.startswith(_NOT_OF_THE_DUTY):
                cause = f"inference sees only the duty, not {name}; write a criterion instead"
                sections.note(rule.written, cause)
    return layers


def _read_criteria(
    sections: Sections, glossary: Glossary, enquiry: Enquiry
) -> dict[schema.Subject, tuple[Criterion, ...]]:
    groups: dict[schema.Subject, list[Criterion]] = {name: [] for name in get_args(schema.Subject)}
    lines = {each.entry.id: each for each in enquiry}
    for name, entry, written in sections.read("criteria", schema.CriterionEntry):
        line = lines.get(entry.enquiry)
        if entry.enquiry and not line:
            if entry.enquiry in sections.disabled:  # what is not asked is not checked
                sections.disabled.append(name)
            elif entry.enquiry not in sections.entries["enquiry"]:
                cause = (
                    f"no line of the enquiry is '{entry.enquiry}'{nearest(entry.enquiry, lines)}"
                )
                sections.note(written, cause, "enquiry")
            continue
        with sections.noting(written):
            whole = following(entry, line, glossary) if line else entry
            criterion = compile_criterion(whole, written, glossary)
            for subject in set(entry.judges):
                groups[subject].append(criterion)
    return {subject: tuple(group) for subject, group in groups.items()}


def _read_advice(
    sections: Sections, glossary: Glossary, section: str, model: type[Advised]
) -> Iterator[Advice[Advised]]:
    for _, entry, written in sections.read(section, model):
        with sections.noting(written):
            when = glossary.condition(entry.when)
            if isinstance(entry, schema.PreferenceEntry) and (entry.types or entry.suits):
                suits = f"type.id in {list(entry.types)}" if entry.types else entry.suits
                when = glossary.condition(f"({suits}) and ({when.text})")
            yield Advice(entry, written, glossary.cite(entry.source, entry.founded), when)


def _read_terms(sections: Sections, glossary: Glossary, section: str) -> Iterator[Term]:
    for _, entry, written in sections.read(section, TermEntry):
        with sections.noting(written):
            yield compile_term(entry, glossary)
