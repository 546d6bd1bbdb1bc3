"""A heading that gives one quantity flows of its own."""

import re
from dataclasses import replace

from selector.catalog.columns import MEASURES, VOCABULARY
from selector.tables.fields import Heading


def flow_of(text: str) -> tuple[str, Heading] | None:
    """Read `NPSHr flow [L/s]`, `Q_eff` or `Flow (power)` as a quantity and its own flow."""
    spaced = re.sub(r"(?i)^q(?=npsh|eff|eta)|(?<=[a-z])(?-i:(?=Flow))", r"\g<0> ", text[:120])
    for word in re.finditer(r"(?i)(?:(?:for|of|at) )?((?:input[ _])?[^\W_]+)", spaced):
        named = VOCABULARY.read(word[1])
        if named.field and named.field.name in MEASURES[1:-1] and not named.unit:
            rest = f"{spaced[: word.start()]} {spaced[word.end() :]}"
            flow = VOCABULARY.read(re.sub(r"(?i)[\[(]\s*[\])]|curve", "", rest).strip(" _.-"))
            if flow.field and flow.field.name == "flow" and not flow.fault:
                return named.field.name, replace(flow, text=text)
    return None
