"""How a page's letters and paths are taken."""


class Fonts:
    """Letters and annotations of a PDF."""

    LEAST_SIZE = 0.6  # of the letter's extent; a size outside these is the font's own scale
    MOST_SIZE = 40
    MOST_SPACE = 20  # points more for a space, which has no ink
    SIZE_OF_EXTENT = 1.4
    SQUARE = 0.02  # the sine of an angle that counts as none
    STANDING_LETTERS = 3  # a longer annotation, if tall, reads upwards
    STANDING_HEIGHT = 1.5  # of its width


class Spacing:
    """Letters joined into words and phrases."""

    GAP_IN_WORD = 0.19  # sizes
    GAP_AFTER_SPACE = 0.08  # sizes; also between pieces that are drawn at different times
    OVERLAP = 0.2  # sizes
    GAP_IN_PHRASE = 0.75  # sizes
    GAP_IN_THOUSANDS = 0.5  # sizes
    THOUSANDS_OFF_LINE = 0.2  # sizes
    MOST_THOUSANDS = 50
    TURN = 25  # degrees between neighbours
    RAISED_SIZE = 0.9  # of its neighbour's size
    RAISED_OFF_LINE = 0.55  # sizes
    OFF_LINE = 0.25  # sizes
    LEAST_ADVANCE = 0.3  # of the last letter's advance
    LEAST_STEP = 0.1  # sizes
    WORD_OFF_LINE = 0.5  # sizes
    SLANT_OFF_LINE = 0.15  # of the distance along a slanted line
    LINE_OPEN = 3  # sizes past its end, for which a line may still go on
    LOWERED_OFF_LINE = 0.35  # sizes
    UNLIKE_SIZE = 1.6  # a word this much larger shares a line only by its baseline
    OVERLAP_CELL = 8  # points; letters are compared within squares of this side
    LETTER_EDGE = 0.15  # of a letter's width
    MOST_IN_CELL = 30
    MOST_LAYERS = 5  # of text over text
    TWICE = 0.5  # points between the two prints of a bold letter
    BAND = 30  # points; neighbours are in the same band or the next


class Colours:
    """Colours, in levels of 255."""

    SAME = 40
    COLOURED = 40  # between the strongest channel and the weakest
    TRANSPARENT = 10
    FAINTEST = 12  # between ink and its ground
    WHITE_LINE = 245
    WHITE_FILL = 250


class Paths:
    """Paths become rules, lines and fills."""

    BEZIER_STEP = 4  # points
    MOST_BEZIER_STEPS = 40
    OBJECTS_SEEN = 2000  # in looking for artwork
    ARTWORK = 30  # paths
    INK_SCALE = 1.5  # pixels to a point, in the picture that shows what is hidden
    INK_SIDE = 2000  # pixels
    INK_REACH = 1.2  # points beside a line
    INK_SAMPLES = 40  # along a line
    CLIP_SLACK = 0.5  # points
    CLIP_SAMPLES = 5000
    SPECK = 0.5  # points
    LEVEL = 0.02  # points by which a level or upright line may stray
    RULE_SLOPE = 0.002
    SHORTEST_RULE = 0.8  # points
    MOST_RULE_POINTS = 8  # a path with more is a line too
    LONG_RULE = 50  # points; a shorter rule may be a dash or a legend's sample
    RULE_PLACES = 5  # to a point; rules in the same place are joined
    RULE_GAP = 0.7  # points
    CORNER_ARM = 3  # points
    CORNER_COSINE = 0.75
    JOINT = 0.05  # points
    THICKEST = 4.5  # points; a filled shape that is thicker is an area
    SLENDER = 2.5  # length over thickness
    BAR = 1.05  # of the thickness; a shape no higher or wider is straight
    LONG_OUTLINE = 30  # points
    FEWEST_SAMPLES = 5
    MOST_SAMPLES = 200
    SIDES_APART = 3  # thicknesses between the two sides of an outline
    SIDES_SLACK = 1.5  # points


class Sentences:
    """Phrases joined into statements."""

    SAME_LINE = 0.7  # sizes
    KEY_TO_VALUE = 300  # points
    NEXT_VALUE = 7  # sizes
    LINE_PITCH = 1.75  # sizes between the lines of one sentence
    SAME_SIZE = 0.2
    ROW_PITCH = 2.5  # sizes between the cells under a heading
    CELL_WORDS = 4
    UNDER_HEADING = 12  # sizes
    INDENT = 3  # sizes
    VALUE_BELOW = 1.8  # sizes under its key
    UNIT_BELOW = 4  # sizes
    SAME_EDGE = 3  # points
    KEY_LETTERS = 90
    SHORTEST_GARBLED = 8  # sizes, of a line that may state a limit
    TITLE_LETTERS = 80
    SAME_FIGURE = 0.02  # as a speed that is printed twice
