"""Say which pumps each statement of a document is about, once its pumps are known."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from selector.catalog.accounting import listed
from selector.catalog.statements import LeftOut, Statement
from selector.importers.model import Extraction
from selector.vocabulary.wording import squeezed


@dataclass(frozen=True)
class Source:
    """A chart or table that gave pumps."""

    page: int
    heading: str
    models: list[str]


def with_owners(
    extraction: Extraction, sources: list[Source], renamed: Callable[[str], str]
) -> tuple[list[Statement], list[LeftOut]]:
    """The statements about these pumps, and those about pumps that were not read.

    A page speaks of its own pumps. One that has none speaks of those that it names, or else of
    all; and for certain only if they are of one range.
    """
    owned, foreign = [], []
    speaks_of = {
        page: _spoken_of(page, extraction, sources)
        for page in {statement.location.page for statement in extraction.statements}
    }
    for statement in extraction.statements:
        models, sure = speaks_of[statement.location.page]
        if statement.models:  # it stands by one of several charts
            models = tuple(model for model in map(renamed, statement.models) if model in models)
        if models:
            owned.append(replace(statement, models=models, sure=statement.sure and sure))
        else:
            foreign.append(replace(statement, models=()))
    return owned, listed(foreign)


def _spoken_of(
    page: int, extraction: Extraction, sources: list[Source]
) -> tuple[tuple[str, ...], bool]:
    text = extraction.page_texts[page]
    own = [source for source in sources if source.page == page]
    named = [
        source
        for source in sources
        if any(squeezed(name) in text for name in (source.heading, *source.models) if name)
    ]
    about = own or named or ([] if page in extraction.unread_pages else sources)
    models = tuple(dict.fromkeys(model for source in about for model in source.models))
    ranges = {_range_of(model) for model in models}
    alone = len({source.page for source in about}) == 1 and (named or not extraction.unread_pages)
    return models, bool(own or alone or (len(ranges) == 1 and "" not in ranges))


def _range_of(model: str) -> str:
    """The letters that a model's code starts with."""
    letters = re.match(r"[^\W\d]{2,}", model)
    return letters[0].casefold() if letters else ""
