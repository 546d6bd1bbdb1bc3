"""How lines become curves, and which shapes a pump's curves can have."""


class Pieces:
    """Lines that may be part of a curve."""

    MARGIN = 12  # points around the plot
    SHARE_INSIDE = 0.7
    SHARE_SHOWN = 0.55
    MOST = 6000
    SHORTEST = 4  # points, before wide gaps are bridged
    SPECK = 0.2  # points
    NARROWEST = 0.07  # of the chart's width
    DROP = 6  # points of an upright stretch
    SHARE_ONWARD = 0.9  # of its length
    CURVED = 10  # points of a path
    TURN_BACK = 1.5  # points
    LATE = 0.05  # of the chart's width
    EDGE_JOINT = 1.5  # points
    EDGE_TURN = 6  # points
    SMOOTHNESS_SAMPLES = 25
    LEVEL = 0.002  # radians
    UPRIGHT = 1.5  # radians
    SHARE_SQUARE = 0.85
    ALL_TURNS = 5.5  # radians
    ONE_TURN = 1.25  # radians
    REPEAT_APART = 0.9  # points at most
    REPEAT_MEAN = 0.4  # points
    ON_GRID = 0.6  # points
    LEVEL_TAIL = 15  # points
    FALL_BEFORE = 4  # times as much as along that tail, over the same length
    FRINGE = 2  # points
    FRINGE_SHARE = 0.6  # of the longer line
    LONGEST_TICK = 9  # points


class Joints:
    """Gaps in points, and turns in radians, across which a curve goes on."""

    TOUCHING = 1.5
    DASH_GAP = 9
    NEAR = 10.5
    WIDEST = 90.0  # as where a label interrupts a curve
    BREAK = 0.7
    HEADING = 5  # the length over which a direction is taken
    SAME_WIDTH = 0.15
    SHORT_PIECE = 3
    TURN_OF_SHORT = 0.9
    TURN_OF_ALIKE = 0.6
    TURN = 0.3
    NEAR_TURN = 0.35
    NEAR_ASIDE = 0.6
    NEAR_ASIDE_GROWTH = 0.05  # of the gap
    NEAR_LENGTHS = 4  # of the longer piece
    FAR_ASIDE = 0.5
    FAR_ASIDE_GROWTH = 0.025  # of the gap
    GAP_DISCOUNT = 10
    TURN_WEIGHT = 5


class Pens:
    """How a curve is drawn, and how finely it is sampled."""

    DASH_GAPS = 5
    DASH_INK = 0.87  # of its length
    FAINT = 0.6  # of the usual width
    SAME_WIDTH = 0.3  # of the wider
    WIDTH_SLACK = 0.05  # points
    HAIRLINE = 0.5  # points added to each width, in finding the boldest
    CROSSING = 1.5  # points on each side
    FINE_SAMPLES = 200
    COMPARED_SAMPLES = 40
    READ_SAMPLES = 61
    POINTS = 21  # of each curve in the catalog


class Shapes:
    """Values as parts of a curve's greatest, and flows as parts of its last."""

    PAST_END = 0.005
    ZERO_FLOW = 0.006
    SAME_FLOW = 0.001
    BELOW_ZERO = 0.03
    FROM_SHUT_OFF = 0.06
    LATEST_START = 0.62
    DISPLACEMENT_END = 1.005  # of its first value
    DISPLACEMENT_RISE = 0.02
    HEAD_START = 0.78
    HEAD_END = 0.985  # of its first value
    HEAD_RISE = 0.08  # after its crest
    ARCHED = 0.002
    EFFICIENCY_START = 0.12  # at no flow
    EFFICIENCY_SLOPE = 4
    MOST_EFFICIENCY = 0.96
    EFFICIENCY_CREST = 3  # samples from its start
    EFFICIENCY_BULGE = 0.01
    EFFICIENCY_RISE = 0.05  # after its crest
    NPSH_END = 0.7
    NPSH_END_OF_FIRST = 0.9
    NPSH_BULGE = 0.06
    MOST_NPSH = 60  # m
    LEAST_POWER = 0.1


class Likeness:
    """Curves that are the same, multiples of each other, or in balance."""

    SAME_STRETCH = 0.9
    SAME_VALUES = 0.012
    SAME_END = 0.012  # of the last flow
    SAME_END_IN_PICTURE = 0.03
    STAGES_END = 0.95  # of the longest
    STAGES_FLOWS = (0.5, 0.65, 0.8)  # of the last flow
    STAGES_SHAPE = 0.06
    SHARED_STRETCH = 0.8
    PARALLEL = 0.01
    MOST_IN_PARALLEL = 6
    PAST_END = 0.1  # of one pump's last flow
    SHARED_NPSH = 0.55  # the shortest head curve over the longest
    BALANCE_FROM = 18  # of the samples
    BALANCE_TO = 52
    BALANCE_SAMPLES = 8
    BALANCE_STRICTNESS = 3  # where the balance alone says whose a curve is
    PLAIN_BALANCE = 0.03
    DIFFERENT = 0.04  # of a curve's greatest value
    OVER_OVERALL = 1.1  # a pump's efficiency over that with its motor, at least
    DRIVE_SAMPLES = 15
    LEAST_IMPLIED = 0.03  # efficiency
    MOST_IMPLIED = 0.97


class Lookalikes:
    """Lines that are not a pump's curves."""

    PLOT_MARGIN = 3  # points
    SHARE_COVERED = 0.93
    LATE = 0.25  # of its last flow
    LATER = 1.5  # than the boldest head curve
    STRAIGHT_LATE = 0.3
    TOUCHING = 3  # points
    TRUNK = 10  # points of a line before another branches off it
    TOGETHER = 1.5  # points between lines that a picture does not tell apart
    BRANCHING = 4  # points from that line to the start of the branch
    POINTER = 0.3  # of the head curve's last flow
    CURVED = 6  # points of a path
    BAND_WIDTH = 0.7  # of the bold line's
    HAZEN_WILLIAMS = 1.85  # the exponent of a system curve that is no parabola
    SYSTEM_MISFIT = 0.012


class Contours:
    """Lines of equal efficiency, and the mark of the least flow."""

    TOUCHING = 2.5  # points; a line that ends this near a curve meets it
    SAME_CROSSING = 5  # points
    SAME_PLACE = 1.5  # points
    SHORTEST = 3  # points
    LONGEST_DASH = 15  # points
    MOST_SAMPLES = 300
    ON_CURVE = 1.2  # points
    LOWEST = 10  # percent
    HIGHEST = 95  # percent
    ALONG_LINE = 0.7  # sizes that count against a label which is not at an end
    LABEL_AWAY = 2.4  # sizes
    RIVAL = 1.2  # of the nearest label's distance
    MISFIT = 2.5  # percent
    BEST_ABOVE = 6  # percent over the highest line
    CREST = 0.01  # percent; marks the best point inside the highest line, and claims no more
    MARK_LETTERS = 35
    MARK_AWAY = 1.0  # sizes from a curve to an efficiency that is printed on it
    FEWEST_MARKS = 4


class Ranges:
    """Charts of a whole range, and of one pump at several speeds."""

    FEWEST_FIELDS = 3
    MOST_SAMPLES = 400  # along a line
    LATE = 0.15  # of the chart's width
    JOINT = 2  # points
    SIDE = 12  # points from a curve's end, within which a side must turn off
    TURN = 3  # points
    SHARE = 0.5  # of the curves
    TAIL = 0.97  # of the last flow
    ZIGZAG = 0.15  # of the greatest head, between neighbours in a table
    MOST_STEPS = 4  # of a speed switch
    LEVEL = 0.004  # of the head; a control holds it at least this closely
    LEVEL_SAMPLES = 16
    MERGED_SAMPLES = 3
    MERGED = 1.0  # points between two curves that run together
    MOST_LINES = 14  # of all kinds, for the steps of a switch
    TANGLE = 3  # falling lines that are left out beside a head curve without a label
    SHARE_SEEN = 0.2  # of the curves in a picture


class AirLines:
    """The curves of an air-driven pump."""

    STEPS = {"psi": 5, "kPa": 50, "MPa": 0.05}  # of a round pressure
    OTHER_STEP = 0.5  # bar
    OFF = 0.025  # of the highest pressure
