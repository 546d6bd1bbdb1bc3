"""How printed tables are found on a page, and how a recognised one is checked."""


class Frames:
    """Rules and shaded cells become the frames of tables."""

    SHADED_HEIGHT = 5  # points
    SHORTEST_RULE = 4  # points
    SAME_RULE = 0.5  # points between two rules that are one
    SLACK = 2.5  # points by which a rule may fall short of another
    LEAST_RULES = 6
    LONG_RULE = 0.3  # of the longest
    SHARE_REACHING = 0.15  # of the long rules, which reach as far as the table does
    GAP = 20  # points between two tables; a caption that spans one is lower
    BREAK = 15  # points between two parts of a frame in a picture
    NEXT_ROW = 2  # sizes between a frame and a row that belongs to it
    HEADER_FIGURES = 3  # in one line of a frame, for the rows below to be taken for its own
    SIDE_FIGURES = 8  # that such a row may have besides
    LOOSE_PIECES = 2  # on a line between such rows
    SHARE_PARTED = 0.9  # of the figures, which must have a cell's width to themselves
    SHARE_IN_CHART = 0.5  # of a frame, which is then the chart's grid
    MOST_SHADED = 5_000
    MOST_CROSSINGS = 25_000_000


class Cells:
    """Words become cells and rows."""

    RULE_SLACK = 0.15  # sizes by which a word may run over a rule
    COLUMN_GAP = 0.55  # sizes between two words of different columns
    SAME_LINE = 0.4  # sizes
    ABOVE_ROW = 0.45  # sizes
    BELOW_ROW = 0.6  # sizes
    OWN_ROW = 0.75  # sizes from the nearest row of figures
    BETWEEN_ROWS = 0.65  # of the rows' pitch; a few figures that are nearer to a row are merged
    FREE_LINE = 0.62  # of the rows' pitch, between a line of words and the next row
    LEAST_PITCH = 1.5  # sizes, where too few rows show theirs
    ON_ROW = 0.2  # sizes
    MERGED_PITCH = 1.7  # sizes between the lines of one cell
    CENTRED = 0.45  # sizes from the middle of a merged cell
    FULL_COLUMN = 0.6  # of the rows
    BESIDE = 14  # sizes from the figures
    PROSE_WORDS = 6


class Blocks:
    """Lines of figures become tables, where rules do not show them."""

    LEAST_FIGURES = 4
    LONE_ROW = 1.1  # sizes below the last row
    ROWS_COMPARED = 4
    UNDER = 0.3  # sizes
    SHARE_UNDER = 0.5  # of a row's figures
    ROW_PITCH = 5.5  # sizes
    UNRULED_BREAK = 2.2  # sizes
    HEADER_ROWS = 2  # of figures, which may stand above the word "Model"
    HEADER_PITCH = 4.5  # sizes between those and the first pump
    HEADING_REACH = 25  # sizes
    PROSE_LETTERS = 40
    MARGIN = 3  # sizes
    RULED_GUTTER = 6  # points
    GUTTER = 1.8  # of the usual gap


class Headers:
    """The lines above the figures."""

    MOST_LINES = 8
    REACH = 2.4  # sizes between two lines
    CENTRED = 0.15  # of the distance between two columns
    CAPTION_WORDS = 5
    MOST_CAPTIONS = 2
    MOST_TITLES = 4
    TITLE_WIDTH = 0.4  # of the table's
    TITLE_SIZE = 1.2  # of the figures'
    TITLE_REACH = 6  # sizes


class Evidence:
    """A table is taken for one of pumps."""

    TOP_ROWS = 8  # in which the columns are named
    SHARE_OF_FIGURES = 0.35  # of the filled cells; a form has fewer
    SHARE_JUMBLED = 0.2  # cells with several figures, for each row
    KINDS_IN_A_ROW = 3  # of unit; so many are a line of the header, and no label
    LEAST_TICKS = 4
    SHARE_EVEN = 0.6  # of the gaps between the figures of a scale
    SHARE_OF_STEPS = 0.25  # of the cells of a header's row, which may start with a digit
    SHARE_OF_MOTOR_SIZES = 0.85  # of the powers in a column that gives the motors' ratings
    SHARE_FILLED = 0.4  # of the cells; the labels of a chart fill fewer


class Smoothness:
    """The figures of a curve, as they were recognised in a picture, prove each other."""

    FEWEST_POINTS = 3
    # How far a figure may lie outside its two neighbours, as a part of the greater
    BESIDE = {
        **dict.fromkeys(("flow", "head", "pressure"), 0.04),
        "power": 0.08,
        "efficiency": 0.4,
        "npshr": 0.3,
    }
    # How far an end may lie from where the last step points: in such steps, and in its neighbours
    END_STEPS = 3
    END = 0.3
    RUN_OUT = 0.2  # the least part of the figure to which the last step points


class Agreement:
    """A row of a table and a curve of a chart are of one pump."""

    FEWEST_POINTS = 3
    SAME = 0.04  # of the greatest head and flow
    SHARE_ON_CURVE = 0.75  # of the row's points, as makers misprint some
