"""Tell the outline of a range, digitized like a curve, from a pump's own curve."""

import numpy as np

from selector.catalog.rows import Rows
from selector.importers.tolerances.curves import Ranges


def is_outline(rows: Rows) -> bool:
    """Whether the points of a lone curve go out along one line and come back along another."""
    if set(rows.numbers) != {"flow", "head"} or len(set(rows.text("model").codes)) > 1:
        return False
    points = np.array([rows.numbers["flow"], rows.numbers["head"]])
    flow, head = points[:, ~np.isnan(points.sum(axis=0))]
    if len(flow) < Ranges.FEWEST_CORNERS or not np.ptp(flow) * np.ptp(head):
        return False
    ways = np.sign(np.diff(flow, append=flow[0]))
    ways = ways[ways != 0]
    if (ways != np.roll(ways, 1)).sum() != 2 or min((ways > 0).sum(), (ways < 0).sum()) < 3:
        return False
    area = abs(flow @ np.roll(head, 1) - head @ np.roll(flow, 1)) / 2
    return bool(area > Ranges.OUTLINE_AREA * np.ptp(flow) * np.ptp(head))
