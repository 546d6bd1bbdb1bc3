"""How numbers along ticks become scales, and scales become charts."""


class Runs:
    """Numbers that step evenly."""

    IN_LINE = 1.8  # points
    MOST_IN_LINE = 150
    KEY_OFF_LINE = 0.3  # sizes
    AFTER_KEY = 6  # sizes
    BEFORE_UNIT = 0.6  # sizes
    FEW = 3  # numbers; a run needs more if it is broken, logarithmic or falling
    ENOUGH = 4  # numbers or steps, after which they need not be round or even
    UNEVEN = 0.12  # of a step
    SHARE_EVEN = 0.55  # of the steps
    LOGARITHMIC_SPAN = 4  # the last number over the first
    STRANGERS = 3  # places that may be passed over in a line
    NEAREST = 0.7  # sizes between numbers
    FARTHEST = 45  # sizes
    SMALLEST = 0.75  # of the first number's size
    LARGEST = 1.33
    WIDEST_GAP = 4.5  # usual steps
    OFF_PLACE = 0.7  # sizes
    OFF_PLACE_GROWTH = 0.03  # of the step
    MOST_OFF_PLACE = 0.3  # of the step
    OFF_STRAIGHT = 0.8  # sizes
    OFF_STRAIGHT_GROWTH = 0.004  # of the scale's length
    OUTVOTED = 0.3  # sizes from its place, for a number that has lost its decimal point
    EXACT = 0.02  # of a step, by which the two steps of three numbers may differ


class Ticks:
    """Numbers are moved to their ticks."""

    ALONG = 0.85  # sizes
    OFF_TICK = 0.25  # sizes, from which a number may have no tick
    AWAY = 7  # sizes
    AWAY_DISCOUNT = 3
    OFF_STRAIGHT = 0.005  # of the scale's length
    LESS_EVEN = 0.6  # points, against the numbers themselves
    MORE_TICKS = 1.25  # the factor by which farther ticks must outnumber nearer ones
    SHARE = 0.6  # of the numbers
    GRID_LENGTH = 8  # sizes
    GRID_AWAY = 12  # sizes
    ON_GRID = 0.5  # points
    SHARE_ON_GRID = 0.7
    AXIS_AWAY = 6  # sizes
    STEPS_PAST = 2.6  # that an axis may run on beyond its last number


class Titles:
    """The cost of a title for a scale, in sizes of the scale's numbers."""

    FARTHEST = 9.0
    LEAST_SIZE = 6  # points
    OTHER_WORDS = 4
    LINES_APART = 0.9  # between the lines of one title
    SECOND_TITLE = 4
    FACTOR_AWAY = 3
    IN_PLOT = 1.5  # level words that are farther in name a curve
    RENAMING = 0.5
    ALONG = 0.6  # the weight of a gap along the scale
    ASIDE = 1.6  # the weight of a gap to its side, past its end
    OVER = 0.7
    OFF_CENTRE = 0.15
    BELOW = 1.5
    UNLIKELY = 4
    WEAK_SCALE = 1.5


class Axes:
    """Scales of one quantity, and panels of one chart."""

    AROUND_PLOT = 25  # points in which no table is looked for
    FEWEST_NUMBERS = 4  # on a page with a chart
    FARTHEST = 22  # sizes from a plot to its outermost scale
    OWN_FLOW = 4  # sizes from a panel to a flow scale of its own
    ROW = 50  # points; charts this near in height are numbered from left to right
    HEIGHT_DISCOUNT = 4
    SAME_COLUMN = 0.6  # of the longer flow scale
    SAME_REACH = 0.55  # of the longer scale
    SOME_REACH = 0.2
    SAME_READING = 0.1
    LOWEST_RATIO = 0.7  # of two scales that are meant to agree
    HIGHEST_RATIO = 1.4
    MOST_NPSH = 40  # m, at the top of a scale without a name
    TALLER = 1.5
    LEAD = 5  # points
    FLOW_ABOVE = 3  # points that count against a flow scale over its panel
    SAME_FLOWS = 0.02
    SAME_START = 3  # points
    LEAST_PERCENT = 5  # at the top of an efficiency scale without a unit
    MOST_PERCENT = 120
    SAMPLES = 5
    METRES_AND_FEET = 0.01  # how closely two scales without units must agree as such
