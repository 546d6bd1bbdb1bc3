"""How printed tables are found on a page."""


class Cells:
    """Words become cells and rows."""

    SHADED_HEIGHT = 5  # points
    RULE_SLACK = 0.5  # points
    RULED_GAP = 0.42  # sizes
    SAME_LINE = 0.4  # sizes
    LONE_ROW = 1.1  # sizes below the last row
    ABOVE_ROW = 0.45  # sizes
    BELOW_ROW = 0.6  # sizes
    OWN_ROW = 0.95  # sizes from the nearest row of figures
    MERGED_PITCH = 1.5  # sizes between the lines of one cell
    UPPER_ROW = 0.1  # points in favour of the upper of two rows
    BESIDE = 14  # sizes from the figures
    PROSE_WORDS = 6


class Blocks:
    """Rows become tables."""

    FEW_FIGURES = 5
    ROWS_COMPARED = 4
    UNDER = 0.3  # sizes
    SHARE_UNDER = 0.5  # of a row's figures
    ROW_PITCH = 5.5  # sizes
    UNRULED_BREAK = 2.2  # sizes
    HEADING_REACH = 25  # sizes
    PROSE_LETTERS = 40
    MARGIN = 3  # sizes
    GUTTER_SAMPLES = 3
    GUTTER = 1.8  # of the usual gap
    TOP_ROWS = 8  # in which flow and head must be named
    SHARE_OF_FIGURES = 0.35  # of the filled cells


class Headers:
    """The lines above the figures."""

    MOST_LINES = 8
    FIRST_ROW = 1.3  # sizes
    CENTRED = 0.15  # of the width between its rules
    CAPTION_WORDS = 5
    TITLE_WIDTH = 0.4  # of the table's
    TITLE_SIZE = 1.15  # of the figures'
    TITLE_REACH = 4  # sizes
    REACH = 2.4  # sizes
