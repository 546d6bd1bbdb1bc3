"""Tell the curves of a chart apart: by axis, label, colour, shape, and what physics allows."""

import numpy as np

from selector.errors import InputError, Problem
from selector.importers.charts.axes import Axis, Chart
from selector.importers.charts.blade_angles import mark_blade_angles
from selector.importers.charts.curves import (
    EFFICIENCIES,
    ONE_STAGE,
    POWERS,
    Curve,
    Series,
    are_multiples,
    balance,
    can_drive,
)
from selector.importers.charts.labels import Label, attached, distance, is_nearer_another
from selector.importers.charts.session import Session
from selector.importers.charts.strokes import Stroke, is_same_style
from selector.importers.pages.geometry import is_coloured, is_same_colour
from selector.importers.tolerances.curves import Likeness, Lookalikes, Pens, Shapes
from selector.importers.tolerances.labels import Labels
from selector.tables.options import SKIP
from selector.vocabulary.wording import QUANTITIES, STAGE, mentions

_ACROSS = "it runs across the head curves, as a line of equal power or efficiency does"


def _family(meaning: str) -> tuple[str, ...]:
    return next((each for each in (POWERS, EFFICIENCIES) if meaning in each), (meaning,))


def curves_of(
    chart: Chart, strokes: list[Stroke], labels: list[Label], first: int, session: Session
) -> list[Curve]:
    """Number the curves from `first`. Each comes back with a quantity, or is dropped."""
    curves: list[Curve] = []
    for stroke in strokes:
        options = [Series(stroke, axis) for axis in chart.axes if _covers(axis, stroke)]
        unscaled = "" if options else "no scale with a title and a unit covers it"
        curves.append(Curve(stroke, first + len(curves), options, dropped=unscaled))
    for curve in curves:
        _apply_answer(curve, session)
    free = [curve for curve in curves if not (curve.told or curve.dropped)]
    for curve in free:
        curve.options = [each for each in curve.options if each.is_possible()] or curve.options
        if not curve.series.is_possible():
            curve.dropped = "it has the shape of none of the quantities on its axes"
    _apply_labels([curve for curve in free if not curve.dropped], labels)
    _apply_colours(free)
    mark_blade_angles(free, labels)
    _drop_other_lines(curves, labels)
    _drop_band(free, labels, session.parameters["sheet_band_width"])
    _eliminate(curves, session)
    for curve in (each for each in curves if not each.dropped):
        _settle(curve, curves, session)
    return curves


def _covers(axis: Axis, stroke: Stroke) -> bool:
    return bool(
        (axis.area.grown(Lookalikes.PLOT_MARGIN).distances(stroke.fine) == 0).mean()
        > Lookalikes.SHARE_COVERED
    )


def _apply_answer(curve: Curve, session: Session) -> None:
    answer, _, name = map(str.strip, session.answer(curve.number).partition(":"))
    if not answer:
        return
    curve.told = True
    fitting = [each for each in curve.options if each.axis.meaning in _family(answer)]
    if answer == SKIP:
        curve.dropped = "the mapping or a flag says so"
    elif answer in QUANTITIES and fitting:
        curve.options, curve.quantity, curve.told_name = fitting[:1], answer, name
    else:
        can = [q for q in QUANTITIES if curve.may_be(*_family(q))]
        cause = f"'{answer}' has no axis there; the curve can be {', '.join(can)} or {SKIP}"
        raise InputError(Problem(session.file, session.curve_name(curve.number), cause))


def _apply_labels(curves: list[Curve], labels: list[Label]) -> None:
    by_stroke = {curve.stroke: curve for curve in curves}
    naming = [label for label in labels if label.meaning not in ("", "flow")]
    for family in dict.fromkeys(_family(label.meaning) for label in naming):
        own = [label for label in naming if label.meaning in family]
        able = [c.stroke for c in curves if c.may_be(*family) or family == ("other",)]
        _drop_labelled(own, curves, able)
        # A label names a curve only if no curve of another kind is plainly nearer.
        for stroke, label in attached(own, able).items():
            if is_nearer_another(label, [stroke], by_stroke):
                continue
            curve = by_stroke[stroke]
            if family != ("other",):
                curve.options = [each for each in curve.options if each.axis.meaning in family]
                curve.label = label
            elif label.sample or not curve.is_only("head"):
                curve.dropped = f"it is labelled '{label.text.text}'"


def _drop_labelled(labels: list[Label], curves: list[Curve], able: list[Stroke]) -> None:
    """A curve that is called NPSH is nothing else, even if no scale for NPSH is found."""
    plain = [e for e in labels if not (e.figures or e.name or "=" in e.text.text)]
    for stroke, label in attached(plain, [curve.stroke for curve in curves]).items():
        alike = sum(is_same_style(stroke.style, curve.stroke.style) for curve in curves)
        sure = alike == 1 if label.sample else distance(label, stroke) < Labels.CLOSE
        if sure and not able and len(curves) > 1:
            curve = next(each for each in curves if each.stroke is stroke)
            curve.dropped = f"it is labelled '{label.text.text}', and has no scale for that"


def _apply_colours(curves: list[Curve]) -> None:
    """Where the axes differ in colour, a curve is drawn in that of its own."""
    for curve in curves:
        colour = curve.stroke.style.colour
        same = [
            each
            for each in curve.options
            if is_same_colour(each.axis.scale.labels[-1].colour, colour) and is_coloured(colour)
        ]
        curve.options = same or curve.options


def _drop_other_lines(curves: list[Curve], labels: list[Label]) -> None:
    """Lines of equal power or efficiency fall like head curves; a system curve rises like NPSH."""
    falling = [curve for curve in curves if curve.may_be("head")]
    read = {c: next(each for each in c.options if each.axis.meaning == "head") for c in falling}
    if not falling:
        return
    sure = [curve for curve in falling if len(curve.options) == 1] or falling
    # The pump's own curve is long, starts early, arches and is drawn boldly.
    pattern = max(
        sure,
        key=lambda c: (
            c.told,
            read[c].start < Shapes.FROM_SHUT_OFF,
            read[c].bulge > Shapes.ARCHED,
            not c.stroke.style.dashes,
            (c.stroke.right - c.stroke.left) * (c.stroke.style.width + Pens.HAIRLINE),
        ),
    )
    arched = [c for c in falling if c is pattern or read[c].bulge > Shapes.ARCHED]
    for curve in (each for each in falling if not (each.told or each.at_angle)):
        if reason := _why_not_head(curve, pattern, arched, read, labels):
            curve.options = [e for e in curve.options if e.axis.meaning != "head"] or curve.options
            curve.dropped = reason if curve.may_be("head") else ""
    heads = [read[curve] for curve in falling if curve.may_be("head")]
    for curve in curves:
        unknown = not (curve.told or curve.label)
        if unknown and any(_is_system_curve(curve.stroke, head) for head in heads):
            curve.dropped = "it is a system curve"
        elif unknown and curve.may_be("npshr", *POWERS) and not curve.may_be("head", *EFFICIENCIES):
            late = curve.series.start > Lookalikes.LATE
            if late and sum(curve.stroke.crosses(head.stroke) for head in heads) > 1:
                curve.dropped = _ACROSS


def _why_not_head(
    curve: Curve,
    pattern: Curve,
    arched: list[Curve],
    read: dict[Curve, Series],
    labels: list[Label],
) -> str:
    own, stroke = read[curve], curve.stroke
    late = own.start > max(
        Shapes.FROM_SHUT_OFF, Lookalikes.LATER * read[pattern].start * (curve is not pattern)
    )
    others = [other.stroke for other in arched if other is not curve]
    crossed = sum(stroke.crosses(other) for other in others)
    touched = sum(
        np.hypot(*(other.fine - stroke.points[0]).T).min() < Lookalikes.TOUCHING for other in others
    )
    style, usual = stroke.style, pattern.stroke.style
    unlike = not is_same_style(style._replace(colour=usual.colour), usual)
    hollow = own.bulge < Shapes.ARCHED
    if own.start > Shapes.LATEST_START or (
        own.start > Lookalikes.STRAIGHT_LATE and hollow and len(stroke.points) < 4
    ):
        return "it starts too far from shut-off for a head curve"
    if stroke.is_edge and own.start > Lookalikes.LATE:
        return "it is the edge of a range, and not the curve of one pump"
    if curve is pattern:
        return ""
    if len(stroke.points) == 2 and own.flows[-1] < Lookalikes.POINTER * read[pattern].flows[-1]:
        return "it is a short straight line, such as a pointer"
    if (
        unlike
        and len(stroke.points) == 3
        and len(pattern.stroke.points) > Lookalikes.CURVED
        and style.dashes
    ):
        return "it is two straight dashed lines, such as the limits of a standard"
    straight = abs(own.bulge) < Shapes.ARCHED
    if ((late or unlike) and hollow and crossed + touched) or (straight and crossed > 1):
        return _ACROSS
    if late and (crossed + touched > 1 or unlike or hollow):
        near = [
            e for e in labels if e.name and e.number is None and distance(e, stroke) < Labels.CLOSE
        ]
        if not near or hollow or touched:
            return "it starts late, and is not drawn like the head curves"
    if unlike and crossed > 1:
        return "it runs across the head curves, and is not drawn like them"
    return ""


def _drop_band(curves: list[Curve], labels: list[Label], width: float) -> None:
    """Two fainter lines close on either side of the only bold head curve show its tolerance."""
    heads = {c: e for c in curves if not c.dropped for e in c.options if e.axis.meaning == "head"}
    if len(heads) != 3:
        return
    low, middle, high = sorted(heads, key=lambda curve: heads[curve].values[0])
    own, bold = heads[middle], middle.stroke.style

    def is_edge(curve: Curve) -> bool:
        style, line = curve.stroke.style, heads[curve]
        faint = style.width < Lookalikes.BAND_WIDTH * bold.width or bool(
            style.dashes and not bold.dashes
        )
        apart = abs(own.at(line.flows) - line.values) / own.values.max()
        close = np.isfinite(apart).mean() > Likeness.SHARED_STRETCH and np.nanmax(apart) < width
        named = any(
            (e.name or e.figures.keys() - {"percent"})
            and min(heads, key=lambda each: distance(e, each.stroke)) is curve
            for e in labels
        )
        return bool(faint and close and not named)

    if is_edge(low) and is_edge(high):
        low.dropped = high.dropped = "it is the edge of a band of tolerance"


def _is_system_curve(stroke: Stroke, head: Series) -> bool:
    """A parabola about zero flow, which rises to the head curve."""
    if not _covers(head.axis, stroke):
        return False
    line, apart = Series(stroke, head.axis), stroke.above(head.stroke)
    if line.start > Shapes.FROM_SHUT_OFF or not len(apart) or apart.max() < -Lookalikes.TOUCHING:
        return False
    terms = (
        abs(line.flows / line.flows[-1]) ** exponent for exponent in (2, Lookalikes.HAZEN_WILLIAMS)
    )
    fitted = (np.polyval(np.polyfit(term, line.values, 1), term) for term in terms)
    misfit = min(abs(each - line.values).max() for each in fitted)
    return bool(
        line.values[-1] > line.values[0] and misfit < Lookalikes.SYSTEM_MISFIT * np.ptp(line.values)
    )


def _eliminate(curves: list[Curve], session: Session) -> None:
    """Narrow the options of each open curve by what the settled ones say, until nothing changes."""
    tolerance = session.parameters["sheet_balance_tolerance"]

    def settled(*meanings: str) -> list[Series]:
        return [curve.series for curve in curves if curve.is_only(*meanings)]

    def balances(option: Series) -> bool:
        triples = [settled("head"), settled(*POWERS), settled(*EFFICIENCIES)]
        for index, family in enumerate((("head",), POWERS, EFFICIENCIES)):
            if option.axis.meaning in family:
                triples[index] = [option]
                heads, powers, efficiencies = triples
                found = (balance(h, p, e) for h in heads for p in powers for e in efficiencies)
                return any(abs(ratio - 1) < tolerance for ratio in found)
        return False

    def drives(option: Series) -> bool:
        heads = settled("head")
        if option.axis.meaning not in POWERS or not heads:
            return True
        if any(can_drive(option, head) for head in heads):
            return True
        # Under stage counts, a scale on which no curve has power enough is for one stage.
        on_axis = (e for c in curves if not c.dropped for e in c.options if e.axis is option.axis)
        staged = len(heads) > 1 and are_multiples(heads)
        return staged and not any(can_drive(each, head) for each in on_axis for head in heads)

    def is_needed(option: Series) -> bool:
        """No other curve can be read on its axis."""
        return (
            sum(any(e.axis is option.axis for e in c.options) for c in curves if not c.dropped) == 1
        )

    def has_room(option: Series) -> bool:
        taken = sum(each.axis is option.axis for each in settled(option.axis.meaning))
        return taken < max(len(settled("head")), 1)

    def is_head_or_unserved(option: Series) -> bool:
        """A falling curve is head if each other axis has a curve of its own, or is of no use."""
        own = next(curve for curve in curves if option in curve.options)
        served = option.axis.meaning == "other" or any(
            each.axis is option.axis
            for curve in curves
            if not (curve.dropped or curve.may_be("head"))
            for each in curve.options
        )
        return not (own.may_be("head") and served)

    for _ in range(3 * len(curves)):
        for test in (drives, balances, is_needed, has_room, is_head_or_unserved):
            narrowed = [
                (curve, kept)
                for curve in curves
                if not curve.dropped
                and 0 < len(kept := list(filter(test, curve.options))) < len(curve.options)
            ]
            for curve, kept in narrowed:
                curve.options = kept
            if narrowed:
                break
        else:
            return


def _settle(curve: Curve, curves: list[Curve], session: Session) -> None:
    if len(curve.options) > 1:
        could = " or ".join(f"'{each.axis.scale.title}'" for each in curve.options)
        if curve.may_be("head") and not any(other.is_only("head") for other in curves):
            cause = f"curve {curve.number} may belong to the scale {could}; say which, or {SKIP}"
            session.ask_what(
                curve.number, cause, *(q for q in QUANTITIES if curve.may_be(*_family(q)))
            )
        curve.dropped = f"it may belong to the scale {could}"
    elif not curve.told:
        axis, said = curve.series.axis, curve.label.meaning if curve.label else ""
        vague = said in ("", "any_power") or (said, axis.meaning) == EFFICIENCIES
        curve.quantity = axis.meaning if vague else said
        titles = " ".join(
            [*(s.title for s in axis.scales), curve.label.text.text if curve.label else ""]
        )
        if axis.meaning == "other":
            curve.dropped = f"its scale, '{axis.scale.title}', is for nothing that a catalog holds"
        elif curve.quantity == "overall_efficiency":
            curve.dropped = "it is the efficiency of pump and motor together"
        elif (
            curve.quantity in ("head", *POWERS)
            and mentions(STAGE, titles)
            and not axis.of_all_stages
        ):
            curve.dropped = ONE_STAGE
