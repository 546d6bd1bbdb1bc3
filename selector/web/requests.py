"""What the page sends. Files come inside the JSON, so that nothing is ever spooled to disk."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Base64Bytes, BaseModel, ConfigDict, Field

from selector.duty.models import Duty
from selector.duty.projects import Project
from selector.engine.criteria import Verdict
from selector.errors import printable
from selector.importers import ImportMapping
from selector.report.view import View
from selector.selection.reader_units import Units
from selector.tables.files import Upload
from selector.web.form import duty_of
from selector.web.workspace import Workspace

MOST_UPLOAD_BYTES = 40_000_000  # a photo of 50 megapixels takes up to about 30 MB
MOST_FILES = 200
MOST_COMPARED = 3

Text = Annotated[str, Field(max_length=200)]
Sentence = Annotated[str, Field(max_length=5000)]
Plain = str | bool | int | float
# Also a table's points, and an empty block, which a duty file can hold
Value = Plain | list[dict[str, Plain | None]] | Annotated[dict[str, str], Field(max_length=0)]
Tab = Literal["pumps", "existing", "system", "types", "station", "notes"]


class Sent(BaseModel):
    model_config = ConfigDict(extra="forbid")


class File(Sent):
    """The name is only ever shown."""

    name: Annotated[Text, AfterValidator(lambda name: printable(re.split(r"[/\\]", name)[-1]))]
    content: Base64Bytes

    @property
    def upload(self) -> Upload:
        return self.content, self.name


class Form(Sent):
    values: Annotated[dict[Text, Value], Field(max_length=3000)]

    def duty(self) -> Duty:
        return duty_of(self.values)


class Held(Form):
    """A duty as a project holds it."""

    warnings: Annotated[tuple[Sentence, ...], Field(max_length=200)] = ()
    unread: str = ""


class Settings(Sent):
    """The units that a project shows, and the server's files that it was made with."""

    units: Units | None = None
    installed_catalogs: tuple[Text, ...] = ()
    house_rules: tuple[Text, ...] = ()


class Choices(Settings):
    """With the catalogs to screen, by their tokens."""

    catalogs: Annotated[list[Text], Field(max_length=MOST_FILES)] = []

    def differences(self, workspace: Workspace) -> list[str]:
        """Warnings where the server's files are no longer the project's."""
        made_with = Project(
            installed_catalogs=self.installed_catalogs, house_rules=self.house_rules
        )
        return made_with.differences(workspace.catalog_names, workspace.rules.paths)


class Asked(Held, Choices):
    """Everything that a result depends on. Each request about a result repeats it."""

    def view(self, workspace: Workspace) -> View:
        warnings = (*self.differences(workspace), *self.warnings)
        return View(workspace.result(self.duty(), self.catalogs, self.units, warnings))


class Listing(Sent):
    """Which rows of a list are shown, and in what order."""

    verdict: Verdict | None = None
    search: Text = ""
    sort: Literal["rank", "name", "efficiency", "motor", "npsh", "cost"] = "rank"
    page: Annotated[int, Field(ge=0)] = 0


class Sight(Sent):
    """What the page has in sight. Pumps are named by `tables.key_of`."""

    view: Tab = "pumps"
    narrow: bool = False
    pump: Sentence | None = None
    compared: Annotated[list[Sentence], Field(max_length=MOST_COMPARED)] = []
    comparing: bool = False
    type: Text | None = None
    pumps: Listing = Listing()
    types: Listing = Listing()


class AskedSight(Asked):
    sight: Sight = Sight()


class AskedPump(Asked):
    pump: Sentence


class Typed(Sent):
    text: Text


class AskedChange(Form):
    change: Annotated[dict[Text, str | int | bool], Field(max_length=20)]


class Token(Sent):
    token: Text


class Dropped(Sent):
    """Files, with the answers to what they leave open."""

    files: Annotated[list[File], Field(min_length=1, max_length=MOST_FILES)]
    answers: ImportMapping = ImportMapping()
