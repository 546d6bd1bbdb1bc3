"""Ask, rather than write a catalog, where a file's own figures contradict how it was read."""

from collections import Counter

from selector.catalog.store import CatalogRules
from selector.catalog.tidy_files import Catalog
from selector.errors import Problem
from selector.importers.mapping import ImportMapping
from selector.tables.options import Question


def failed_proofs(catalog: Catalog, rules: CatalogRules, mapping: ImportMapping) -> list[Question]:
    """One odd pump is a finding. Most pumps of a file at odds in one way is a wrong reading.

    Any of the units in doubt, once given, settles it; what still disagrees stays a finding.
    """
    pumps = catalog.store(rules).pumps
    files = pumps["document"].tolist()
    sizes = Counter(files)
    failed: dict[tuple[str, tuple[str, ...]], dict[int, str]] = {}
    for finding in catalog.findings(rules):
        if finding.suspects and not mapping.gives_unit(finding.suspects):
            own = failed.setdefault((files[finding.pump], finding.suspects), {})
            own.setdefault(finding.pump, f"{finding.model}: {finding.message}")
    return [
        Question("units", suspects[0], Problem(file, "", _cause(list(found.values()), suspects)))
        for (file, suspects), found in failed.items()
        if 2 * len(found) > sizes[file]
    ]


def _cause(messages: list[str], suspects: tuple[str, ...]) -> str:
    others = f" So it is with {len(messages) - 1} more." if len(messages) > 1 else ""
    return (
        f"its figures disagree. {messages[0]}{others} Give the true unit of "
        f"{' or '.join(suspects)}, or the file's own to confirm it"
    )
