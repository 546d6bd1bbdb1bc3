"""Put the sections of a report or an enquiry together, as HTML or Markdown."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from markupsafe import Markup

from selector.errors import InputError, Problem, nearest
from selector.files import PathLike, bundled
from selector.report import charts
from selector.report.blocks import Block
from selector.report.html_blocks import read_blocks
from selector.report.templating import bundled_environment, environment, logo_address, naming_faults
from selector.report.view import View
from selector.selection.results import Selection

_HEADING = re.compile(r'<h2(?: class="(?P<style>[^"]*)")?>(?P<title>.*?)</h2>', re.DOTALL)
_LAYOUTS = ("parts/blocks.html", "parts/macros.html")


@dataclass(frozen=True)
class Section:
    """One template of `sections/`, rendered."""

    id: str
    title: str
    html: Markup
    in_appendix: bool = False
    style: str = ""  # the class of its heading

    @cached_property
    def blocks(self) -> list[Block]:
        """Its content, for a format that is not HTML."""
        return read_blocks(self.html)


class Pages:
    """The templates, with a company's own laid over them, and the result that they word."""

    def __init__(self, result: Selection, templates: PathLike | None, *, folds: bool) -> None:
        self.view, self._templates = View(result), templates
        self._jinja = bundled_environment() if templates is None else environment(templates)
        fields, display = self.view.title, self.view.display
        self._context = {
            "view": self.view,
            "result": result,
            "charts": {name: getattr(charts, name) for name in charts.__all__},
            "title": " ".join(filter(None, [fields["tag"], fields["name"]])),
            "revision": fields["revision"],
            "paper": "letter" if display.system == "us" else "A4",
            "folds": folds,
        }

    def sections(self, *, brief: bool) -> list[Section]:
        """Those that `contents.jinja` lists and that have something to say."""
        with naming_faults(self._templates):
            contents = self._jinja.get_template("contents.jinja").make_module(self._context)
        folders = bundled("reports"), Path(self._templates or bundled("reports"))
        known = {path.stem for each in folders for path in (each / "sections").glob("*.html")}
        contents_file = folders[1] / "contents.jinja"
        names: dict[str, bool] = {}
        for part in ("body",) if brief else ("body", "appendix"):
            listed = getattr(contents, part, None if part == "body" else [])
            if not isinstance(listed, list | tuple):
                cause = f'should set {part} to a list: {{% set {part} = ["summary"] %}}'
                raise InputError(Problem(str(contents_file), "", cause))
            for name in map(str, listed):
                if name not in known:
                    cause = f"there is no section '{name}'{nearest(name, known)}"
                    raise InputError(Problem(str(contents_file), "", cause))
                names.setdefault(name, part == "appendix")
        made = (self._section(name, in_appendix) for name, in_appendix in names.items())
        return [section for section in made if section.html]

    def report(self, kind: Literal["html", "md"], *, brief: bool) -> str:
        """The whole report."""
        sections = self.sections(brief=brief)
        summary = Section("summary", "", Markup())
        if sections and sections[0].id == summary.id:
            summary = sections.pop(0)
        with naming_faults(self._templates):
            # Rendered apart, so that a company's title block sees only the documented names.
            title_block = self._jinja.get_template(f"title_block.{kind}").render(
                self.view.title, logo=logo_address(self._templates)
            )
        return self.render(
            f"report.{kind}",
            title_block=Markup(title_block),
            summary=summary,
            sections=sections,
            own_layout=any(Path(self._templates, each).is_file() for each in _LAYOUTS)
            if self._templates
            else False,
        )

    def render(self, template: str, **more: Any) -> str:
        """Any one template."""
        with naming_faults(self._templates):
            logo = logo_address(self._templates)
            return self._jinja.get_template(template).render(self._context, logo=logo, **more)

    def _section(self, name: str, in_appendix: bool) -> Section:
        html = self.render(f"sections/{name}.html").strip()
        heading = _HEADING.match(html)
        if heading is None:
            return Section(name, "", Markup(html), in_appendix)
        title, content = Markup(heading["title"]).striptags(), Markup(html[heading.end() :])
        return Section(name, title, content, in_appendix, heading["style"] or "")
