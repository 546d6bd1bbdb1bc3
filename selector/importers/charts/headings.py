"""Find the model that a chart or table is for, in the headings of its page."""

import re

from selector.importers.charts.axes import Chart
from selector.importers.pages.lettering import Text
from selector.importers.pages.printed import Printed
from selector.importers.tolerances.labels import Headings
from selector.vocabulary.figures import figures_in
from selector.vocabulary.wording import mentions, squeezed, wording_of

_NO_TITLE = (
    r"iso|din|ansi|annex|page|pagina|seite|date|datum|fecha|rev|version|tel|fax|phone|www|no|nr|"
    r"number|quote|quotation|offer|project|item|tag|order|printed|copyright|street|box|fig|figure|"
    r"table|density|viscosity|temperature|tolerance|section|supersedes|january|february|march|"
    r"april|june|july|august|september|october|november|december|wells|max\w*|min\w*|mei|npsh\w*"
)
_NO_PART = (
    r"performance|curves?|curvas?|courbes?|kennlinien?|chart|data|sheet|datasheet|technical|pumps?|"
    r"bombas?|pompes?|pompa|pumpe|models?|modelos?|modell|series?|type|size|de|of|for|and|at|poles?|"
    r"rendimiento|characteristics?|submersible|centrifugal|sewage|speed|range|composite|"
    r"caracteristicas?|tecnic[ao]s|caracteristiques|caratteristiche"
)
_SETTINGS = r"(?<![\w-])(?:\d ?[x*~] ?)?[\d/-]+ ?(?:V|VAC|Vdc|Hz|ph|poles?|poli|polos)\b|\(.*?\)"
_DATE_OR_ARTICLE = re.compile(r"\d+[./-]\d+[./-]\d{4}|\d{4}-\d\d-\d\d|\d{7,}")


def model_in(text: str) -> str:
    """The model's code in a heading: `Curves of the AB 40-200, 50 Hz` gives AB 40-200."""
    text = re.sub(_SETTINGS, ",", re.sub(r"(?i)\b[56]0 ?/ ?[56]0 ?hz", "", text))
    text = re.sub(r"(\d ?[xX] ?[\d.]+) - (?=\d[\d.]*[A-Z]?(?:$|,))", r"\1-", text)  # 3 x 4 - 10
    sized = re.search(r'\d ?(?:"|mm|in)\b', text)
    text = text if sized and not figures_in(text)[0].keys() - {"impeller"} else figures_in(text)[1]
    for part in re.split(r"[,;:|] | [-|] |,$", text):
        words: list[str] = []
        for word in [*part.strip(" ,").split(), "end"]:
            is_code = (
                re.search(r"\d|^[a-z]-?[A-Z]{2}", word) or word[0].isupper() or word in ("x", "/")
            )
            if is_code and not (word.isalpha() and mentions(_NO_PART, word)):
                words.append(word)
            elif re.search(r"\d", " ".join(words)):
                while re.fullmatch(r"[A-Za-z][a-z]{2,}", words[-1]):
                    words.pop()
                return " ".join(words).strip(" ,")
            else:
                words = []
    return ""


def title_of(
    chart: Chart, charts: list[Chart], phrases: list[Text], printed: Printed, spent: set[Text]
) -> str:
    """The model that a chart is for: as a key gives it, or else the boldest code near the chart."""
    models, sizes = printed.words["model"], printed.words["size"]
    candidates = [
        *(
            (Headings.MODEL_KEY, text, model_in(text.text) or text.text * text.text.istitle())
            for text in models
        ),
        *((Headings.SIZE_KEY, text, model_in(text.text)) for text in sizes),
        *((0.0, text, _code_in(text, phrases)) for text in phrases if text not in spent),
    ]
    area, scored = chart.area, []
    for score, text, name in candidates:
        if not name or _DATE_OR_ARTICLE.fullmatch(name):
            continue
        box = text.box
        nearest = min(
            charts,
            key=lambda c: (
                c.area.gap(box) * (Headings.BELOW_DISTANCE if box.top > c.area.bottom else 1)
            ),
        )
        close = nearest.area.gap(box) < Headings.CLOSE
        if nearest is chart or not (close or box.top > nearest.area.top):
            score += (
                min(text.size / chart.head.scale.size, Headings.LARGE_LETTERS)
                - area.gap(box) / Headings.DISTANCE
            )
            score += Headings.SIZE_CODE * bool(re.search(r"\d[-/x]\d", name)) - Headings.BELOW * (
                box.top > area.bottom
            )
            score += 2 * (len(charts) > 1 and close) - 2 * (not re.search(r"\d", name))
            scored.append((score, name, text in models))
    score, title, keyed = max(scored, default=(0, "", False))
    # `Model: 3000` and `Size: 2x3-8` name the pump together.
    size = next(
        (name for text in sizes if re.search(r"\d ?[-x/]", name := model_in(text.text))), ""
    )
    if keyed and squeezed(size) not in squeezed(title):
        title = f"{title} {size}"
    return title if score > Headings.LEAST else ""


def _code_in(text: Text, phrases: list[Text]) -> str:
    """The model in a phrase that has no key for it, unless the phrase is about something else."""
    key, colon, rest = text.text.rpartition(":")
    name = model_in(rest) if len(text.text) < Headings.MOST_LETTERS and text.quarter == 0 else ""
    if not re.search(r"[^\W\d]|\d-\d", name) or "=" in text.text:
        return ""
    wording, before = wording_of(name), text.text.partition(name.split()[-1])[0]
    other = (
        mentions(_NO_TITLE, f"{before} {name}")
        or not (text.sure or len(name) > Headings.SCRAP)
        or (colon and not mentions(_NO_PART, key))
        or (wording.units and name[0].isdigit() and re.fullmatch(r"[\d\s]*", wording.rest))
        or (wording.meaning and not re.search(r"\d\d", name))
        or re.fullmatch(r'(?:[ØG]|DN|PN|IP|IE|Rp?) ?[\d./ ]+"?|[\d./ ]+(?:mm|in|"|kg|°[CF])', name)
        or re.fullmatch(r"[13] ?[xX~] ?\d{3}", name)  # a supply
    )
    return "" if other or _is_value(text, phrases) else name


def _is_value(text: Text, phrases: list[Text]) -> bool:
    """Whether it stands after a key that is not the model's, as a curve's number does."""
    return any(
        abs(key.box.y - text.box.y) < Headings.KEY_OFF_LINE * text.size
        and 0 < text.box.left - key.box.right < Headings.AFTER_KEY * text.size
        and abs(key.size / text.size - 1) < Headings.KEY_SIZE
        and (key.text.endswith(":") or mentions(_NO_TITLE, key.text))
        and not re.search(r"\d", key.text)
        for key in phrases
    )
