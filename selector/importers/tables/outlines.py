"""Tell the outline of a range, digitized like a curve, from a pump's own curve."""

import numpy as np

from selector.catalog.rows import Rows
from selector.importers.tolerances.curves import Ranges


def is_outline(rows: Rows) -> bool:
    """Whether the points of a lone curve lie on two lines, so that in order of flow they zigzag.

    One point that is out of line is a slip, and is left to the data checks.
    """
    if set(rows.numbers) != {"flow", "head"} or len(set(rows.text("model").codes)) > 1:
        return False
    points = np.array([rows.numbers["flow"], rows.numbers["head"]])
    flow, head = points[:, ~np.isnan(points.sum(axis=0))]
    body = flow < Ranges.TAIL * flow.max(initial=0)  # a curve may end in an upright line
    flow, head = flow[body], head[body]
    rises = np.diff(head[np.lexsort((-head, flow))]) > Ranges.ZIGZAG * head.max(initial=0)
    return bool((rises[1:] & ~rises[:-1]).sum() > 1)
