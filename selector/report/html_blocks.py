"""Read a section's HTML into blocks, so that one template words every format."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser

from markupsafe import Markup

from selector.report import blocks
from selector.report.blocks import Block, Cell, Row

_PICTURE = re.compile(r"<svg\b.*?</svg>", re.DOTALL)
_EMPTY = ("br", "hr", "img", "col", "wbr")
_INLINE = ("a", "b", "br", "code", "data", "em", "i", "small", "span", "strong", "sub", "sup", "u")
# HTML lets these go unclosed: a tag ends the open ones that it lists.
_ENDS = {"li": ("li",), "td": ("td", "th"), "th": ("td", "th"), "tr": ("td", "th", "tr")}


@dataclass
class _Node:
    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list["_Node | str"] = field(default_factory=list)

    @property
    def style(self) -> str:
        return self.attributes.get("class", "")

    @property
    def text(self) -> str:
        return " ".join("".join(self._pieces()).split())

    def find(self, *tags: str) -> Iterator["_Node"]:
        for child in self.children:
            if isinstance(child, _Node):
                yield from [child] if child.tag in tags else child.find(*tags)

    def _pieces(self) -> Iterator[str]:
        for child in self.children:
            if isinstance(child, str):
                yield child
            elif child.tag == "small":
                yield f" ({child.text})" if child.text else ""
            elif child.tag in _INLINE and child.tag != "br":
                yield from child._pieces()
            else:
                yield f" {child.text} "


class _Tree(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [_Node("")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        ended = _ENDS.get(tag, () if tag in _INLINE else ("p",))
        while self.open[-1].tag in ended:
            self.open.pop()
        node = _Node(tag, {name: value or "" for name, value in attrs})
        self.open[-1].children.append(node)
        if tag not in _EMPTY:
            self.open.append(node)

    def handle_endtag(self, tag: str) -> None:
        if any(node.tag == tag for node in self.open):
            while self.open.pop().tag != tag:
                pass

    def handle_data(self, data: str) -> None:
        self.open[-1].children.append(data)


def read_blocks(html: str) -> list[Block]:
    """The headings, paragraphs, lists, tables, pictures and folds, in order."""
    pictures: list[Markup] = []

    def set_aside(match: re.Match[str]) -> str:
        pictures.append(Markup(match[0]))
        return f'<svg number="{len(pictures) - 1}"></svg>'

    tree = _Tree()
    tree.feed(_PICTURE.sub(set_aside, html))
    tree.close()
    return list(_blocks(tree.open[0], pictures))


def _blocks(parent: _Node, pictures: list[Markup]) -> Iterator[Block]:
    loose = _Node("p")
    for node in [*parent.children, _Node("hr")]:
        if isinstance(node, str) or node.tag in _INLINE:
            loose.children.append(node)
            continue
        if loose.text:
            yield blocks.Paragraph(loose.text)
        loose = _Node("p")
        if node.tag in ("h2", "h3", "h4"):
            yield blocks.Heading(node.text)
        elif node.tag == "p" and node.text:
            yield blocks.Paragraph(node.text, node.style)
        elif node.tag in ("ul", "ol"):
            yield blocks.Bullets([item.text for item in node.find("li")])
        elif node.tag == "table":
            yield _table(node)
        elif node.tag == "figure":
            for picture in node.find("svg"):
                yield blocks.Picture(pictures[int(picture.attributes["number"])], node.text)
        elif node.style == "folds":
            entries = [
                ([_cell(part) for part in line.find("span")], list(_blocks(fold, pictures)))
                for fold in node.find("details")
                for line in fold.find("summary")
            ]
            yield blocks.Folds(" ".join(title.text for title in node.find("h3")), entries)
        elif node.children and node.tag not in ("summary", "style", "script"):
            yield from _blocks(node, pictures)


def _table(table: _Node) -> blocks.Table:
    rows = [Row([_cell(c) for c in row.find("td", "th")], row.style) for row in table.find("tr")]
    width = max((len(row.cells) for row in rows), default=0)
    padded = [
        row if row.style == "group" else Row([*row.cells, *[""] * width][:width], row.style)
        for row in rows
    ]
    has_headings = any(table.find("thead")) and rows
    headings = [str(cell) for cell in padded.pop(0).cells] if has_headings else [""] * width
    return blocks.Table(headings, padded, table.style.removeprefix("figures").strip())


def _cell(node: _Node) -> Cell:
    text = node.text
    for part in (node, *node.find("data", "span")):
        if part.text == text and part.style.startswith("badge"):
            return blocks.Mark(text)
        figure = re.fullmatch(r"((?:[<>] )?[-+]?[\d,.]+) ?(.*)", text)
        value = part.attributes.get("value", "")
        if part.text == text and figure and re.fullmatch(r"-?\d+(\.\d+)?(e[-+]\d+)?", value):
            return blocks.Amount(float(value), figure[2], figure[1])
    last = node.children[-1] if node.children else ""
    if isinstance(last, _Node) and last.tag == "small":
        return blocks.Noted(_Node("", {}, node.children[:-1]).text, last.text)
    return text
