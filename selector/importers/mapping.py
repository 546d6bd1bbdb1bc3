"""What a maker's file does not say: given by flags, or kept in a mapping file."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal

import yaml
from pydantic import BaseModel, BeforeValidator, ConfigDict

from selector.catalog.columns import VOCABULARY
from selector.catalog.names import name_key
from selector.documents import Document, read_document
from selector.errors import InputError
from selector.files import PathLike
from selector.importers.tracing.marks import Tracing
from selector.tables.options import Options, Question

UNANSWERED = "?"


def _as_text(value: Any) -> Any:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value == UNANSWERED:
        raise ValueError("replace the question mark with an answer")
    return "" if value is None else str(value) if isinstance(value, int | float) else value


Text = Annotated[str, BeforeValidator(_as_text)]


class ImportMapping(BaseModel):
    """The keys of a mapping file. Each has a flag of `catalog import`."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    format: Literal[1] = 1
    set: dict[str, Text] = {}  # field -> its value for every pump
    types: dict[str, Text] = {}  # the file's word for a type, or a model such as ME-* -> type
    models: dict[Text, dict[str, Text]] = {}  # a model as read -> as `set`, for that model alone
    units: dict[str, Text] = {}  # heading or field -> unit
    columns: dict[str, Text] = {}  # heading, letter, "across" or "cells" -> field, or "skip"
    file_name: Text = ""  # such as "{maker}_{model}_{speed}"
    series_name: Text = ""  # such as "{impeller}_{quantity}"
    decimal: Text = ""
    encoding: Text = ""  # the code page of text that is not Unicode
    pictures: list[Tracing] = []  # the charts that were traced on the web page
    accept: list[Text] = []  # the fingerprints of files whose pictures the user has checked

    @property
    def options(self) -> Options:
        return Options(self.units, self.columns, self.decimal)

    def of_model(self, model: str) -> dict[str, str]:
        """What is set for one model, going by the name that it was read with."""
        own = (values for name, values in self.models.items() if name_key(name) == name_key(model))
        return next(own, {})

    def columns_set_for(self, model: str) -> frozenset[str]:
        """The columns that the user has set for a model, going by its name in the catalog."""
        own = (values for name, values in self.models.items() if self.renamed(name) == model)
        named = (VOCABULARY.read(name).field for values in (self.set, *own) for name in values)
        return frozenset(each.name for each in named if each)

    def renamed(self, model: str) -> str:
        return self.set.get("model") or self.of_model(model).get("model") or model

    def gives_unit(self, names: Sequence[str]) -> bool:
        """Whether a unit is given for any of these columns, or for a heading that may be one."""
        given = (VOCABULARY.read(name).field for name in self.units)
        return any(of is None or of.name in names for of in given)

    def overlaid(self, other: "ImportMapping") -> "ImportMapping":
        """Return this mapping with what the other says laid over it."""
        own = self.model_dump()
        for key, value in other.model_dump(exclude_defaults=True).items():
            own[key] = own[key] | value if isinstance(value, dict) else value
        for model, values in self.models.items():
            own["models"][model] = values | own["models"][model]
        return ImportMapping(**own)

    def as_yaml(self, questions: Sequence[Question] = ()) -> str:
        """Write the mapping, with a question mark for each answer that is still needed."""
        data = {"format": 1, **self.model_dump(mode="json", exclude_defaults=True)}
        for question in questions:
            if question.name:
                data[question.key] = {
                    **data.get(question.key, {}),
                    question.answer_name: UNANSWERED,
                }
            else:
                data[question.key] = UNANSWERED
        pictures = data.pop("pictures", None)
        text = yaml.safe_dump(data, sort_keys=False, allow_unicode=True)
        if pictures:  # a point a line, and not a coordinate a line
            text += yaml.safe_dump(
                {"pictures": pictures}, sort_keys=False, allow_unicode=True, default_flow_style=None
            )
        return text


def read_mapping(path: PathLike) -> ImportMapping:
    return mapping_in(read_document(path))


def mapping_in(document: Document) -> ImportMapping:
    mapping = document.validate(ImportMapping, document.data)
    if "format" not in mapping.model_fields_set:
        raise InputError(document.problem(["format"], "is required; start with 'format: 1'"))
    return mapping
