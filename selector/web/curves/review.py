"""What the dialog shows of one reading: its questions, its findings and its curves."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import PurePath
from typing import Annotated, Any

from pydantic import Field

from selector.catalog import Finding
from selector.catalog.columns import FIELDS
from selector.catalog.statements import brief
from selector.errors import InputError, Problem
from selector.files import fingerprint
from selector.importers import Imported
from selector.importers.documents.unproved import UNPROVED
from selector.importers.model import FoundTable
from selector.importers.pages.kinds import is_pdf, is_picture
from selector.importers.tracing.drafts import Draft, drafts_of
from selector.knowledge.rules import Rules
from selector.tables import Question
from selector.tables.cells import letter, text_of
from selector.tables.files import read_sheets
from selector.web.asking import plainly, prompts, unasked
from selector.web.choices import type_names
from selector.web.curves.models import Pumps, models_of
from selector.web.curves.proofs import Proof, proofs_of
from selector.web.curves.views import PDF_PIXELS
from selector.web.requests import Dropped

_MOST_EDITED_ROWS = 400
_MOST_QUOTED_BYTES = 2_000_000
_QUOTED = 16  # rows and columns
# The fields that the dialog always has, for all the pumps of a reading
_FACTS = (
    *("model", "type", "speed", "stages", "maker", "impeller", "frequency", "motor_power"),
    *("max_pressure", "max_temperature", "max_solids_size", "min_flow", "materials", "price"),
)
_WITH_UNITS = ("flow", "head", "pressure", "power", "npshr", "impeller", "max_flow", "max_pressure")
_WITH_SCALES = ("flow", "head", "power", "npshr")
_UNPROVED_POINT = re.compile(rf"[^;]*{re.escape(UNPROVED)};?")


class Reading(Dropped):
    id: Annotated[str, Field(pattern=r"^[a-z0-9-]{1,20}$")] = "reading"  # starts its fields' ids
    grid: bool = False  # the file was made from the page's grid
    nameless: bool = False  # the file's name was made up, and must not become a pump's
    watch: Annotated[str, Field(max_length=64)] = ""  # a token by which to ask how far it is


class Review:
    def __init__(self, sent: Reading, imported: Imported, rules: Rules) -> None:
        self.sent, self.imported, self.types = sent, imported, type_names(rules)
        catalog, first = imported.catalog, sent.files[0]
        self.store = catalog.store(rules.for_catalogs) if catalog else None
        self.pumps = (
            Pumps(self.store, catalog.display, self.types) if self.store and catalog else None
        )
        found = catalog.findings(rules.for_catalogs) if catalog else []
        self.findings = sorted(self._beside_acceptance(found), key=lambda finding: finding.severity)
        self.usable = int((~self.store.pumps["unusable"]).sum()) if self.store else 0
        self.model_count = self.store.pumps["model"].nunique() if self.store else 0
        self.models = models_of(self.pumps, self.findings, sent.answers, self.types)
        self.tidy = imported.tidy().decode("utf-8-sig") if catalog else ""

        self.fingerprint = fingerprint(first.content)
        self.tracings = [e for e in sent.answers.pictures if e.fingerprint == self.fingerprint]
        self.picture = is_picture(first.content)
        self.sheet = self.picture or is_pdf(first.content)
        self.pages_to_trace = imported.pages_to_trace.get(first.name, [])
        self.document = imported.documents.get(first.name)
        self.traced_whole = any(tracing.scope == "file" for tracing in self.tracings)
        read = imported.readings or any(each.used for each in imported.traces.get(first.name, []))
        answerable = self.document and self.document.questions
        self.needs_tracing = not (catalog or self.tracings or read or answerable) and bool(
            self.picture or self.pages_to_trace or self.drafts
        )
        self.traceable = self.sheet and bool(self.document or self.tracings)
        unproved = [each for each in imported.left_out if each.unproved]
        self.unchecked_pages = {each.location.page for each in unproved}
        self.unchecked_models = [model for each in unproved for model in each.figures]
        # Figures that are laid open in the grid bring their open points along, as cells of text.
        self.unchecked = bool(unproved) or (sent.grid and UNPROVED in self.tidy)

        asked = [] if self.needs_tracing else imported.questions
        stem = PurePath(first.name).stem
        self.unnamed = bool(sent.nameless and self.pumps and self.pumps.said("model") == stem)
        if self.unnamed:
            asked = [*asked, Question("set", "model", Problem("", "", "the pump needs a name"))]
        self.prompts = prompts(asked, sent.answers, FIELDS, self.types, self._offered())
        self.open = [prompt for prompt in self.prompts if prompt.why]
        self.own_prompts = [
            replace(prompt, why=self._here(prompt.why))
            for prompt in self.prompts
            if not (prompt.key == "set" and prompt.name in _FACTS)
        ]
        self.problems = [self._here(text) for text in unasked(imported.problems, asked)]
        self.lacks_column = len(asked) > len(self.open) and bool(self.problems)
        answered = sent.answers.model_dump(exclude_defaults=True)
        self.correctable = not self.needs_tracing and bool(read or asked or answered)
        self.left_out = [
            self._here(each.words if len(sent.files) == 1 else str(each))
            for each in imported.left_out
            if each not in unproved
        ]
        self.notes = [self._here(note) for note in imported.notes]
        self.readings = [
            self._here(f"{label}: {line}")
            for label, lines in imported.readings.items()
            for line in lines
        ]

    def _beside_acceptance(self, findings: list[Finding]) -> Iterator[Finding]:
        """That a picture is unchecked is said once, and not again for each of its pumps."""
        for finding in findings:
            if self.store is None or UNPROVED not in finding.message:
                yield finding
                continue
            points = self.store.pumps["unread_limits"].iloc[finding.pump]
            if others := _UNPROVED_POINT.sub("", points).strip("; "):
                yield replace(finding, message=finding.message.replace(points, others))

    @cached_property
    def found(self) -> list[tuple[Finding, str]]:
        """Each distinct finding, with the models that have it."""
        alike: dict[str, list[Finding]] = {}
        for finding in self.findings:
            alike.setdefault(finding.message, []).append(finding)
        return [(own[0], brief([each.model for each in own])) for own in alike.values()]

    @property
    def has_tables(self) -> bool:
        """Whether the file has headings and cells, and not only charts."""
        return not self.sheet or any(not table.reshaped for table in self._tables)

    @property
    def _tables(self) -> list[FoundTable]:
        return self.document.tables if self.document else []

    def _offered(self) -> list[tuple[str, str]]:
        """The corrections that make sense for this kind of file."""
        if self.traced_whole:
            return []
        if self.sent.grid:
            return [("decimal", "")]
        present = self.imported.units if self.store else ("flow", "head", "power")
        if self.tracings and len(self._tables) == sum(bool(e.curves) for e in self.tracings):
            return []  # the tracings hold their own units and names
        with_units = _WITH_UNITS if self.has_tables else _WITH_SCALES
        offered = [("units", name) for name in with_units if name in present]
        offered += [("series_name", "")] + [("decimal", "")] * self.has_tables
        offered += [("encoding", "")] * (not self.sheet)
        return offered + [("file_name", "")] * (len(self.sent.files) > 1)

    def _here(self, text: str) -> str:
        """A line as a sentence, without the name of the file that heads the reading."""
        if len(self.sent.files) == 1:
            text = re.sub(rf"^({re.escape(self.sent.files[0].name)}[:,] )+", "", text)
            text = re.sub(r"^(?=(is|has|does|holds|cannot) )", "it ", text)
        return plainly(text[:1].upper() + text[1:])

    @property
    def need(self) -> str:
        """What keeps it from being used, in a few words."""
        if self.needs_tracing:
            return "to be traced"
        if self.open:
            return f"{len(self.open)} to answer"
        return "no pump can be judged" if self.store else "cannot be read"

    @cached_property
    def proofs(self) -> list[Proof]:
        route, questions = "picture" if self.picture else "sheet", self.imported.questions
        proofs = proofs_of(self.document, route, self.tracings, self.drafts, questions)
        if not proofs and (self.document or self.picture):
            read = [table.sheet.page for table in self._tables]
            page = (read or [draft.page for draft in self.drafts] or self.pages_to_trace or [1])[0]
            proofs = [Proof(route, page)]
        return [
            replace(proof, unchecked=proof.is_marked and proof.page in self.unchecked_pages)
            for proof in proofs
        ]

    @cached_property
    def drafts(self) -> list[Draft]:
        pages = self.document.pages if self.document else []
        return drafts_of(pages, 1 if self.picture else PDF_PIXELS)

    @property
    def unread_pages(self) -> list[int]:
        """The pages with a chart, or perhaps one, that gave no pump."""
        if not self.document or self.traced_whole:
            return []
        return sorted(self.document.unread_pages)

    @property
    def is_whole(self) -> bool:
        """Whether all of the file is in the catalog, with nothing open."""
        return not (self.open or self.imported.questions or self.left_out or self.unchecked)

    @cached_property
    def original(self) -> list[list[str]]:
        """The top left of a table that raises questions, to answer them by."""
        first = self.sent.files[0]
        if self.store or self.sheet or self.sent.grid or len(first.content) > _MOST_QUOTED_BYTES:
            return []
        try:
            rows = read_sheets(*first.upload, self.sent.answers.encoding)[0].rows[:_QUOTED]
        except InputError:  # the importer has said why
            return []
        width = min(max(map(len, rows)), _QUOTED)
        texts = [[text_of(cell)[:60] for cell in [*row, *[""] * width][:width]] for row in rows]
        return [[letter(column) for column in range(width)], *texts]

    @cached_property
    def table(self) -> list[list[str]] | None:
        """The tidy table, if it is short enough to be corrected cell by cell."""
        short = self.tidy and self.tidy.count("\n") <= _MOST_EDITED_ROWS + 1
        return list(csv.reader(io.StringIO(self.tidy))) if short else None

    @property
    def facts(self) -> dict[str, dict[str, Any]] | None:
        """For each standing field, what the file says and what is asked about it."""
        if not (self.correctable or self.sent.grid):
            return None
        why = {prompt.name: self._here(prompt.why) for prompt in self.open if prompt.key == "set"}
        facts: dict[str, dict[str, Any]] = {
            name: {"found": self.pumps.said(name) if self.pumps else "", "why": why.get(name, "")}
            for name in _FACTS
        }
        if self.store is None and not self.sent.grid:
            for name in set(_FACTS) - {"type", *why}:
                facts[name]["found"] = "As the file gives it"
        if "model" in why:
            facts["model"]["found"] = ""
        facts["model"]["shown"] = self.model_count < 2
        return facts
