"""How words are given to curves and charts."""


class Labels:
    """From a label to its curve, in sizes of its letters."""

    MOST_LETTERS = 45
    HEADING = 1.7  # times the size of the other names
    FARTHEST = 3.0
    CLOSE = 1.2
    AT_END = 1.5
    SLANTED = 3  # degrees
    SLANTED_CORE = 3  # the size over the half-width of a slanted label's middle
    EDGE_WEIGHT = 0.7
    MIDDLE_WEIGHT = 0.3
    ALONG_CURVE = 0.3  # what counts against a label which is not at an end
    END_WEIGHT = 0.6
    END_HEIGHT_WEIGHT = 0.3
    OTHER_COLOUR = 0.7
    UNSURE = 0.5  # what counts against a label whose letters are in doubt
    NEARER = 1.5
    NEARER_SLACK = 0.3
    RIVAL = 0.25  # of the label's own cost
    RIVAL_SLACK = 0.02
    SAME_SIZE = 0.1  # points
    FEWEST_TO_OUTVOTE = 4  # labels
    FEWEST_ON_A_SIDE = 3  # labels, for that side of the curves to be the usual one
    NEXT_LINE = 1.6
    MARKER = 1.4  # of the page's usual size


class Legends:
    """Legends, keys and leader lines."""

    WITHIN = 110  # points from the chart
    SAMPLE_HEIGHT = 0.5  # points
    LONGEST_SAMPLE = 60  # points
    SHORTEST_SAMPLE = 0.8  # sizes
    PATCH_HEIGHT = 1.5  # sizes
    PATCH_WIDTH = 4  # sizes
    IN_LINE = 3  # points
    UNLIKE = 9  # the cost at which a sample is not a curve's
    TINT = 20  # levels of colour to a unit of cost
    WIDTH_COST = 1.5  # at most
    RIVAL = 0.3
    LEADER_BEND = 1.0005  # its length over its chord
    LONGEST_LEADER = 200  # points
    LEADER_TIP = 6  # points
    ON_CURVE = 1.2  # points
    FROM_END = 3  # points
    TIP_DISCOUNT = 3
    KEY_OFF_LINE = 0.5  # sizes
    KEY_GAP = 3  # sizes


class Numbers:
    """What bare numbers on the curves are."""

    LEAST_STAGE_EXPONENT = 0.85  # the power of the numbers that head follows
    MOST_STAGE_EXPONENT = 1.15
    LEAST_IMPELLER_EXPONENT = 1.5
    MOST_IMPELLER_EXPONENT = 3.6
    FEWEST_MILLIMETRES = 60
    MOST_INCHES = 30
    SMALLEST_IMPELLER = 0.06  # m; a smaller size in a label is that of a port


class Headings:
    """The score of a phrase as the name of a chart's model."""

    MOST_LETTERS = 90
    SCRAP = 3  # letters of a doubtful word
    MODEL_KEY = 3.0
    SIZE_KEY = 1.2
    LARGE_LETTERS = 2.5  # at most
    DISTANCE = 250  # points to a unit of score
    CLOSE = 45  # points; a heading this near a chart is that chart's alone
    BELOW_DISTANCE = 3
    SIZE_CODE = 0.3
    BELOW = 0.8
    LEAST = 0.3
    KEY_OFF_LINE = 0.5  # sizes
    AFTER_KEY = 12  # sizes
    KEY_SIZE = 0.15


class DutyPoints:
    """The figures that are printed beside a chart."""

    BESIDE = 260  # points; figures farther from the printed flow are about something else
    SAMPLES = 21
    SAME_FLOW = 0.001
    BEST_EFFICIENCY = 0.02
    LIGHTEST = 0.4  # of water's density; a figure beyond these is a misprint
    HEAVIEST = 3
