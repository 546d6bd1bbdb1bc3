"""Tell a table of pumps from the other things that are set in rows and columns."""

import re
from itertools import dropwhile, pairwise
from statistics import mode

from selector.importers.pages.grids.pieces import is_figure_text
from selector.importers.tolerances.tables import Evidence
from selector.tables.numbers import readings
from selector.vocabulary.units import kind_of
from selector.vocabulary.wording import mentions, wording_of

_SEVERAL_FIGURES = re.compile(r"(?!\d{1,3}( \d{3})+$)\d[\d.,]* \d[\d.,]*( |$)")
_PUMP = r"\w*pump\w*|\w*bombas?|\w*pomp[ae]s?|насос\w*"
_OTHER_GOODS = (
    r"tanks?|tanques?|vessels?|valves?|valv[uo]l[ae]s?|vannes?|\w*ventile?|filters?|filtr[eio]s?|"
    r"strainers?|nozzles?|boquillas?|sprinklers?|blowers?|sopladore?s?|compres+ore?s?|fans?|"
    r"pipes?|hoses?|tuberias?|cables?|accessories|accesorios|accessori|zubehor|friction"
)
_SPEED = r"rpm(?= .*[l1]/min)|n ?= ?\d+ ?l/min"  # In a picture, 1/min looks like l/min.
_DISPLACEMENT = r"(?:cm3|cc|ml|in3|l) ?/ ?(?:rev|r|u|giro|tr)|displacement|cilindrada"

Rows = list[list[str]]


def is_about_pumps(rows: Rows, titles: list[str]) -> bool:
    """Whether the table gives a flow and a head or pressure, and is of no other goods."""
    if not _is_table_of_figures(rows):
        return False
    caption = " ".join([*titles[:1], rows[0][0]])
    if mentions(_OTHER_GOODS, caption) and not mentions(_PUMP, caption):
        return False
    labels = [label for label in _labels(rows) if not mentions(_SPEED, label)]
    # A loss of pressure and a depth of submergence are lengths too.
    wordings = [each for each in map(wording_of, labels) if each.meaning not in ("other", "npshr")]
    each_kinds = ({kind_of(unit) for unit, _ in wording.units} for wording in wordings)
    kinds = set().union(*(own for own in each_kinds if len(own) < Evidence.KINDS_IN_A_ROW))
    meanings = {wording.meaning for wording in wordings}
    has_flow = "flow" in kinds or any(mentions(_DISPLACEMENT, label) for label in labels)
    has_flow |= "flow" in meanings and "length" in kinds
    return has_flow and ("length" in kinds or "head" in meanings)


def _is_table_of_figures(rows: Rows) -> bool:
    """A form has more words than figures, and the labels of a chart are scattered or jumbled."""
    body = list(dropwhile(lambda row: sum(map(is_figure_text, row)) < 2, rows))
    cells = [cell for row in body for cell in set(row) - {"", "-"}]
    filled = sum(cell != "" for row in rows for cell in row)
    return (
        not all(map(_is_scale, body))
        and filled >= Evidence.SHARE_FILLED * sum(map(len, rows))
        and sum(map(is_figure_text, cells)) > Evidence.SHARE_OF_FIGURES * len(cells)
        and len(set(filter(_SEVERAL_FIGURES.match, cells))) <= Evidence.SHARE_JUMBLED * len(rows)
    )


def _is_scale(row: list[str]) -> bool:
    """Whether a row has no figures, or figures that rise by even steps."""
    numbers = [min(found) for cell in dict.fromkeys(row) if (found := readings(cell))]
    gaps = [round(after - before, 6) for before, after in pairwise(numbers)]
    if len(numbers) < Evidence.LEAST_TICKS:
        return not numbers
    return mode(gaps) > 0 and gaps.count(mode(gaps)) >= Evidence.SHARE_EVEN * len(gaps)


def _labels(rows: Rows) -> set[str]:
    """What stands above each column, and before each row of figures."""
    columns = zip(*rows[: Evidence.TOP_ROWS], strict=True)
    numeric = (row for row in rows if sum(map(is_figure_text, row)) > 1)
    return {
        " ".join(cell for cell in dict.fromkeys(cells) if not re.fullmatch(r"[\d.,-]+", cell))
        for cells in (*columns, *numeric)
    }
