"""What the rules know about materials and seals, as entries of a rule file."""

from typing import Literal, Self

from pydantic import model_validator

from selector.duty import fields
from selector.duty.fields import Part

# From the weakest to the strongest.
Casing = Literal[
    "plastic",
    "white_iron",
    "grey_iron",
    "aluminium",
    "bronze",
    "ductile_iron",
    "carbon_steel",
    "chrome_steel",
    "stainless_steel",
    "duplex",
    "special_alloy",
]
Arrangement = Literal["packing", "lip seal", "single", "dual", "sealless"]
Role = Literal[
    "casing",
    "impeller",
    "part",
    "dry_part",
    "lining",
    "coating",
    "joining",
    "alternative",
    "denial",
    "absence",
    "option",
    "plan",
    "unit",
    "filler",
]


class MaterialEntry(Part):
    """A material, and the ways that catalogs write it."""

    names: tuple[str, ...]
    loose_names: tuple[str, ...] = ()  # these give way to a material of `narrowed_by` beside them
    narrowed_by: tuple[str, ...] = ()
    label: str = ""
    grade_of: str | None = None  # the liquids' lists speak of it under that material's name
    metal: bool = False  # so not wetted, where it is said to be lined
    charted: bool = True  # whether the liquids' lists of materials speak of it
    like: str | None = None  # it stands what that material stands, oxidizers and cryogens apart
    no_better_than: str | None = None  # what attacks that material attacks it
    inert: bool = False  # what it stands cold, it stands hot
    casing: Casing | None = None  # what a casing of it counts as
    coldest: fields.Temperature | None = None  # down to which such a casing stays tough
    standard: bool = False  # a standard build has it
    base_metal: bool = False  # it taints a food
    hard_wearing: bool = False  # it is used against abrasive solids

    @model_validator(mode="after")
    def _has_a_name(self) -> Self:
        if not self.names:
            raise ValueError("needs at least one name")
        return self


class MaterialClassEntry(Part):
    """A name that stands for the materials of a whole pump, such as API 610's S-6."""

    casing: str
    impeller: str


class SealEntry(Part):
    """A seal arrangement, by its names and its piping plans. Without one, the names mean none."""

    arrangement: Arrangement | None = None
    names: tuple[str, ...] = ()
    plans: tuple[int, ...] = ()
    # These are also said of a dual seal, and give way to it.
    loose_names: tuple[str, ...] = ()
    flush_plans: tuple[int, ...] = ()
    cooled: bool = False


class BuildWordsEntry(Part):
    """Words that stand between the names of materials and seals."""

    role: Role
    words: tuple[str, ...]
