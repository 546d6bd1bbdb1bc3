"""How a picture is turned into a page.

A picture is first brought to the scale at which its smaller lettering is about 8 points, or
20 pixels, in size. Lengths here are in those pixels, and ink is in levels of 255.
"""

PIXELS_TO_A_POINT = 2.5


class Squaring:
    """Crooked scans, and photos taken at an angle."""

    SIDE = 1600  # pixels of the copy in which straight edges are found
    SHORTEST = 14  # of an edge that counts
    STEEPEST = 0.3  # slope of a rule in the picture as it comes
    LEAST_LENGTH = 1.0  # of all edges together, in halves of the picture's longer side
    OFF = 0.6  # pixels by which the end of an edge may miss its direction
    TRIED = 30  # of the longest edges, each pair of which proposes a direction
    APART = 0.15  # between the two, in halves of the longer side
    AS_GOOD = 0.93  # of the best direction's votes, with which a plainer one is taken
    REFITS = 3
    ONE_LINE = 0.02  # edges that are spread less than this do not show a perspective
    SQUARE = 0.25  # pixels; a picture that is off by less is left as it is
    THINNING = 0.8  # a scale below which pixels are averaged


class Sizing:
    """The scale and the way up."""

    STRIP = 29  # the height of a strip of 8-point text
    SMALLER = 35  # the percentile of the strips' heights that stands for the smaller lettering
    LONG = 1.3  # a strip's length over its height, from which its direction shows
    MOST_PIXELS = 12_000_000
    MOST_ENLARGED = 3.0
    NEAR_ENOUGH = 0.1  # the logarithm of a scale that is not worth blurring the picture for
    TRIED = 16  # strips that are read each way up
    TELLING = 8  # their longer side over their shorter, at most
    PLAINLY = 1.15  # how much better they must read another way up
    SAME_SIZE = 0.14  # the logarithm of two sizes' ratio
    SURE = 0.8  # the chance of a word's least sure letter, below which the word is doubtful


class Paper:
    """The ground under the ink."""

    WINDOW = 15  # a dark patch that is wider is shading, and not a line
    SAMPLE = 8  # every so many pixels are looked at
    DARK = 70  # a picture that is mostly darker is light on dark
    DIMMEST = 60


class Finding:
    """Strips of text."""

    PIXELS = 1_500_000  # of the first look
    MOST_PIXELS = 5_000_000  # of the second, for small lettering
    MOST_ENLARGED = 2.0
    SMALLEST = 13  # the height of strips, as the network saw them, that calls for a second look
    BEST = 18  # and their height in that
    CORE = 0.3  # chances, as the network gives them
    SURE = 0.6
    MARGIN = 1.6
    SLANT = 6  # degrees; a strip that is nearer to level or plumb is taken as such
    LONG = 2.2  # a strip's length over its height, from which its slant shows
    # Letters that the network missed:
    NEAR = 7
    FAINTEST = 60
    LOWEST = 8
    TALLEST = 30
    WIDEST = 45
    SPECK = 3  # pixels of area
    GAP = 9
    MOST_MISSED = 200
    TONES = (3, 50, 97)  # percentiles of grey in a strip: the darkest, the ground and the lightest
    CONTRAST = 35
    IN_LINE = 0.25  # of a strip's height
    AROUND_LIVE = 3


class Reading:
    """Words in a strip."""

    SURE = 0.9  # chances of the least sure letter: below this, it is read again without rules
    LEAST_SURE = 0.3  # and below this it is no word
    GUESS = 0.6  # the chance at which a letter speaks neither for nor against a direction
    PLAIN_WORTH = 1.4  # of a reading upwards, at which no other direction is tried
    UPRIGHT_WORTH = 0.15  # in favour of upright text
    STANDING = 1.15  # a strip's height over its length, from which it may read up or down
    PAPER = 80  # percentile of grey
    FAINTEST = 35
    EDGE = 0.5  # of the darkest ink near by
    DOT = 0.25  # of the strip's darkest ink
    NEAR = 5
    ETA = 3  # sizes from its percent sign
    LOWEST = 5
    RIM = 0.22  # of a strip's height
    WIDEST_LETTER = 2.5  # of its height
    CAPITALS = 70  # the percentile of letters' heights that is a capital's
    CAPITAL_HEIGHT = 0.74  # sizes
    HALF_LINE = 0.62  # sizes
    MARGIN = 0.3  # sizes of paper before and after the text
    OVERHANG = 0.75  # sizes from the middle of a letter to the end of its word
    GAP_IN_WORD = 0.55  # sizes
    GAP_IN_LINE = 0.7  # of a strip's height
    GAP_AT_RULE = 0.35  # of a strip's height
    SHORTEST_WALL = 25
    BESIDE_WALL = 12
    WALL_TEXT = 0.45  # of its length
    SURE_ONE = 0.8
    NARROWEST_ONE = 0.3  # of its height
    SURE_LETTER = 0.95  # of one that stands alone
    ACCENT = 0.5  # of its word's size
    TRACE_OF_TIME = 0.02  # the chance of the letter after the slash of a unit
    PLAINLY = 10  # times that of the other such letters
    TRACE_OF_MARK = 0.003  # the chance of a decimal mark that calls for a second reading
    STRETCH = 1.6  # of the picture in that
    SURE_ALONE = 0.4
    LARGEST_ALONE = 45
    SHARED = 0.55  # of a word's box, under another
    DIGIT_OVERHANG = 0.48
    TWO_LINES = 34  # a strip that is higher may hold two lines
    BETWEEN_LINES = 0.15  # of the ink in its fullest row
    LOWEST_LINE = 7
    SECOND_STRETCH = 1.4  # of the reading without rules, for narrow letters such as l and /
    LETTER_WIDTH = 0.62  # sizes
    SLASH = 0.4  # of the darkest ink
    GARBLED = 0.8  # the chance of a letter, of which a line may have few
    SHARE_GARBLED = 0.2
    FEWEST_GARBLED = 3
    GAP_IN_NAME = 0.3  # sizes, with a rule in it


class Rules:
    """Level and plumb rules, and their ticks."""

    FAINTEST = 10
    SHORTEST = 35
    SHORTEST_IN_TEXT = 110  # unless it runs from rule to rule
    SHORTEST_DASHED = 200
    DASH_GAP = 13
    BREAK = 5  # a gap that does not end a rule
    FULL_ROW = 0.9  # of the pixels in a ridge's fullest row
    SAMPLES = 200  # columns in which a rule's ink is measured
    USUAL = 0.45  # the share of those that are lighter than its usual ink
    CORNER = 5  # from the end of a rule to one that it meets
    LONGEST_LEVEL_CURVE = 400
    PARTS = 7  # whose heights are compared
    DRIFT = 0.35
    DRIFT_ALONG = 0.0008  # of its length
    BEYOND = 16  # how far ink must go on from its end
    ASIDE = 2
    NEAR = 7
    OPAQUE = 0.6  # of the darkest ink near by
    FRINGE = 0.3  # of the same
    CUT = 7  # the widest gap that a rule leaves in a stroke
    SHORTEST_AXIS = 90
    SHORTEST_TICK = 2
    LONGEST_TICK = 22
    WIDEST_TICK = 8
    TICK_STRENGTH = 0.3  # of its rule's
    FEWEST_TICKS = 3
    TICK_STEP = 0.12  # of the usual step
    EVEN_TICKS = 0.6  # of the steps
    ON_SHADE = 14  # the ink beside a white rule, at most
    IN_LINE = 0.7
    SAME_PEN = 0.25  # of its ink
    TICK_LEAN = 0.9


class Pieces:
    """Stretches in which a line runs free."""

    NEAR = 5
    FAINTEST = 32
    EDGE = 0.4  # of the darkest ink near by
    LONGEST_RUN = 24
    WIDEST = 12
    SHORTEST = 4
    STEEPEST = 2.0  # the slope up to which a line is measured down the columns
    SWELL = 0.3  # of the ink, from one column to the next
    UNEVEN = 0.22  # of the usual ink
    USUAL_OVER = 41
    SLOPE_OVER = 4
    CORNER_OFF = 1.2
    CORNER = 0.7  # radians
    SEAM_OVER = 2  # to each side, where colours are compared
    SEAM_TINT = 0.6  # between two inks, each as a share of its strongest colour
    SEAM_INK = 150


class Links:
    """Pieces linked into lines."""

    # The widest gap of each round, and the shortest piece that takes part.
    ROUNDS = ((8, 0), (16, 0), (30, 0), (60, 8), (120, 16), (240, 40), (30, 0))
    REPEATS = 4
    FEWEST = 4  # points
    HEADING_OVER = 24
    PEN_OVER = 40  # points
    GAP_OF_LENGTH = 2.0
    ANY_GAP = 8
    ASIDE = 1.5
    FAN = 0.25  # of the distance ahead
    TURN = 0.8  # radians
    TINT = 0.45  # between two inks, each as a share of its strongest colour
    FIT_OVER = 45
    CUBIC = 30  # points on each side, from which the bend may change
    TIP = 8  # points
    MISFIT = 0.45
    MISFIT_OF_GAP = 0.002
    BEND = 0.04  # one over the least radius
    BARE = 32  # blank paper in a gap, as between dashes
    SCRAP = 15
    SCRAP_SWELL = 0.5  # the logarithm of the ratio of two pens' ink
    CORNER = 0.45  # radians
    CORNER_ARM = 40
    CORNER_GAP = 14
    CORNER_SWELL = 0.4
    # What counts against a link, beside a misfit that is just allowed:
    CORNER_COST = 1.5
    BEND_COST = 60
    GAP_COST = 0.03
    BARE_COST = 0.05
    SHORT_COST = 2
    AGAIN = ((340, 30), (60, 0))  # the rounds after lines are cut where they run together
    REFIT_OVER = 90
    REFIT_MISFIT = 0.8
    REFIT_GAP_COST = 0.004
    FAR_OVER = 220
    FAR_COST = 0.7
    PLAINLY = 0.5  # the cost by which crossing must differ from touching


class Lines:
    """Whole lines."""

    AROUND_WORD = 3
    IN_WORD = 0.85  # of a blot's pixels
    WIDEST_LETTER = 4  # of its height
    LONGEST_IN_LETTER = 22
    MOST_PIECES = 5000
    SHORTEST = 9
    ON_ANOTHER = 0.8  # of its points
    STEP = 5  # between the points of a path
    SMOOTH_OVER = 24  # points
    FAR = 20  # the square of a distance, in reaches, at which a point has no weight
    AIM_OVER = 100
    FARTHEST = 160  # that a line is drawn out
    INTO_RULE = 8
    FEWEST_GAPS = 2
    LONGEST_DASH = 60
    STRAIGHT = 0.8
    SAME_WIDTH = 0.15  # the logarithm of two widths' ratio
    SAME_COLOUR = 30
    LEVEL = 0.15  # the slope at which a line may go on along a rule
    LEVEL_ON_GRID = 0.015
    ON_LEVEL = 3  # from its end to the middle of that rule
    LEFT_RULE = 14  # from a line to a rule that is not its own level stretch
    OWN_PEN = 0.75  # of its ink, which it has there and the grid has not
    PEN_OVER = 21  # columns
    SHORTEST_RIVAL = 40  # points of a line that can lead another astray
    TOGETHER = 3  # more than their widths
    SHORTEST_SHARED = 25
    LONGEST_SHARED = 300
    ON_RULE = 0.5  # points
    GRID_LINE = 80  # points of rule that are in line with a short one
    SPLICE_OVER = 64  # points at the end of a path, on which the end of another may lie
    SPLICE_OFF = 3.0
    SPLICE_TURN = 0.8  # radians
    SPLICE_COLOUR = 70
    HEADING_OVER = 4  # points of a path


class Glance:
    """The first look at a picture, in pixels of a copy that is `SIDE` long."""

    SIDE = 1200
    MOST_ENLARGED = 1.5
    RULE = 60
    FAINTEST_RULE = 10
    FAINTEST = 35
    LOWEST = 3  # of a letter
    TALLEST = 45
    WIDEST = 90  # of a number
    GAP = 7  # that a rule leaves in a curve
    FEWEST_LETTERS = 15
    CURVE_WIDTH = 90
    CURVE_HEIGHT = 22
    CURVE_FILL = 0.7  # of its box
    AREA = 11  # the width from which ink is an area
    DARK_AREA = 170  # grey
    SOLID = 1.2  # of the pixels in lines


class Layout:
    """Where the words of a chart or a table stand, in heights of the usual strip."""

    MOST_WORDS = 1500
    LONGEST = 4  # of a number
    OFF_LINE = 0.5
    LEAST_STEP = 0.7
    STEPS_TRIED = 2
    UNEVEN = 0.06  # of the step
    SHORTER_SCALE = 3  # numbers
    LONGER_SCALE = 4
    COLUMN_WITHIN = 3
    FEWEST_CELLS = 9
    CROWDED = 15  # the length of a strip that may be a whole row of numbers


class Rendering:
    """The pictures of a PDF, in points and in pixels to a point."""

    MOST_PIXELS = 12_000_000
    LONGEST_SIDE = 6000
    USUAL = 200 / 72
    AROUND_LETTER = 0.25  # sizes, by which the shape of a letter may stand out of its word
    AROUND_PICTURE = 12
    LEAST_SIDE = 70
    LEAST_CHART = 130  # the shorter side of a picture that is listed beside a drawn chart
    FEWEST_PIXELS = 450  # along the longer side
    MOST_PICTURES = 500  # on one page
    ABUTTING = 1.5
    SHORT_DOCUMENT = 6  # pages; a longer scan has only its charts and tables recognised
    CURVE_WIDTH = 60  # of a path that may be the curve of a chart
    CURVE_HEIGHT = 10
    FEW_WORDS = 30
    FEWEST_PATHS = 30  # of a page whose lettering may be outlines
