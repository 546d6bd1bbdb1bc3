"""The entries of a rule file that speak of pumps."""

from typing import Any, Literal

from pydantic import Field

from selector.engine import schema
from selector.knowledge.enquiry import EnquiryEntry
from selector.knowledge.library import LibrarySections

Subject = Literal["types", "pumps", "station", "lineup", "readings", "options"]
Topic = Literal[
    "flow",
    "head",
    "pressure",
    "npsh",
    "lift",
    "viscosity",
    "solids",
    "temperature",
    "materials",
    "turndown",
    "operating_region",
    "curve",
    "power",
    "speed",
    "installation",
    "service",
    "cost",
    "data",
    "surge",
]


class CriterionEntry(schema.CriterionEntry):
    """A criterion, with what it judges."""

    topic: Topic
    judges: tuple[Subject, ...] = ("pumps",)
    enquiry: str = ""  # the id of the line that it checks; it applies only where that line holds


class PreferenceEntry(schema.Rule):
    """A reason for or against a type."""

    suits: str = ""  # a condition on the type's abilities; empty: any type
    types: tuple[str, ...] = ()  # names the types instead, and then `suits` is not asked
    points: float
    why: str


class AncillaryEntry(schema.Rule):
    """Something that must be bought with a pump."""

    item: str
    why: str


class QuestionEntry(schema.Rule):
    """A missing fact that could change the answer."""

    ask: str
    source: str = "duty"


class OmissionEntry(schema.Rule):
    """Something that matters to this duty and was never examined."""

    text: str
    source: str = "duty"


class TypeEntry(schema.Entry):
    """A pump type. The keys under `field` are the variables that start with `type.`."""

    name: str
    family: Literal["rotodynamic", "displacement"]
    like: str | None = None  # a type whose field this one starts from
    works: str
    other_names: tuple[str, ...] = ()
    api_610: tuple[str, ...] = ()
    uses: tuple[str, ...] = ()
    strengths: tuple[str, ...] = ()
    drawbacks: tuple[str, ...] = ()
    field: dict[str, Any] = Field(default_factory=dict)
    sources: dict[str, str] = Field(default_factory=dict)


class RuleFile(LibrarySections):
    """A rule file. An entry that changes an existing one need only hold the keys that differ."""

    format: Literal[1] = 1
    sources: dict[str, schema.Source] = Field(default_factory=dict)
    services: dict[str, str] = Field(default_factory=dict)
    variables: dict[str, schema.Variable] = Field(default_factory=dict)
    facts: dict[str, schema.Fact] = Field(default_factory=dict)
    parameters: dict[str, schema.Parameter | schema.Figure] = Field(default_factory=dict)
    tables: dict[str, schema.TableEntry] = Field(default_factory=dict)
    formulas: dict[str, schema.Formula] = Field(default_factory=dict)
    types: dict[str, TypeEntry] = Field(default_factory=dict)
    inference: list[schema.InferenceEntry] = Field(default_factory=list)
    criteria: list[CriterionEntry] = Field(default_factory=list)
    preferences: list[PreferenceEntry] = Field(default_factory=list)
    ancillaries: list[AncillaryEntry] = Field(default_factory=list)
    questions: list[QuestionEntry] = Field(default_factory=list)
    not_checked: list[OmissionEntry] = Field(default_factory=list)
    enquiry: list[EnquiryEntry] = Field(default_factory=list)
    type_score: list[schema.TermEntry] = Field(default_factory=list)
    pump_score: list[schema.TermEntry] = Field(default_factory=list)
    disable: list[str] = Field(default_factory=list)
