"""The commands that work on one duty."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import selector
from selector import report as reporting
from selector.cli import options
from selector.cli.terminal import say, section
from selector.errors import InputError, Problem, nearest
from selector.files import bundled, refuse_overwriting, write_whole

if TYPE_CHECKING:
    from selector.selection.results import Selection


def new(
    file: Annotated[
        Path | None, typer.Argument(metavar="FILE", help="Where to write it; else it is printed.")
    ] = None,
    example: Annotated[
        str,
        typer.Option(
            metavar="NAME", help="Start from an example, such as sewage-station or dosing."
        ),
    ] = "starter",
) -> None:
    """Write a commented duty to start from."""
    examples = {path.stem: path for path in sorted(bundled("examples").glob("*.yaml"))}
    if example not in examples:
        hint = nearest(example, examples) or f"; choose from {', '.join(examples)}"
        raise InputError(Problem("", "--example", f"there is no example '{example}'{hint}"))
    text = examples[example].read_text(encoding="utf-8")
    if file is None:
        typer.echo(text, nl=False)
    elif file.exists():
        raise InputError(Problem(str(file), "", "already exists; choose another name"))
    else:
        write_whole(file, text)
        say(f"Wrote {file}. Edit it, then run: pump-selector select {file}")


def recommend(
    duty: options.Duty,
    rules: options.Rules = None,
    units: options.Units = None,
    as_json: options.Json = False,
    report: options.Reports = None,
    brief: options.Brief = False,
    enquiry: options.Enquiries = None,
    templates: options.Templates = None,
) -> None:
    """Say which types of pump suit a duty, and why not the others."""
    outputs = _Outputs(as_json, report or [], brief, enquiry or [], templates)
    outputs.deliver(_run(duty, None, rules or [], units), [duty, *(rules or [])])


def select(
    duty: options.Duty,
    catalog: options.Catalogs = None,
    rules: options.Rules = None,
    units: options.Units = None,
    as_json: options.Json = False,
    report: options.Reports = None,
    brief: options.Brief = False,
    enquiry: options.Enquiries = None,
    templates: options.Templates = None,
    encoding: options.Encoding = "",
) -> None:
    """Screen and rank the pumps of your catalogs, or of the bundled ones."""
    outputs = _Outputs(as_json, report or [], brief, enquiry or [], templates)
    result = _run(duty, catalog or [], rules or [], units, encoding)
    catalogs = (Path(each.path) for each in result.inputs.catalogs)
    outputs.deliver(result, [duty, *(rules or []), *catalogs])


def explain(
    duty: options.Duty,
    name: Annotated[str, typer.Argument(metavar="NAME", help="A pump type or a catalog model.")],
    catalog: options.Catalogs = None,
    rules: options.Rules = None,
    units: options.Units = None,
    encoding: options.Encoding = "",
) -> None:
    """Answer "why this?" or "why not?" for a type or a model."""
    from selector.cli.answer import print_explanation

    print_explanation(_run(duty, catalog or [], rules or [], units, encoding), name)


def verify(
    result: Annotated[Path, typer.Argument(metavar="RESULT.json", help="A saved result.")],
    catalog: options.Catalogs = None,
    rules: options.Rules = None,
    as_json: options.Json = False,
    encoding: options.Encoding = "",
) -> None:
    """Run a saved result again; exit 1 if a verdict or the leader has changed."""
    from selector.selection import verifying

    found = verifying.verify(result, catalog or [], rules or [], encoding=encoding)
    differs = bool(found.verdicts_changed or found.leader_changed)
    if as_json:
        typer.echo(found.model_dump_json(ensure_ascii=True))
    else:
        say(
            f"{result}: {'the answer has changed' if differs else 'every verdict holds'}.",
            bold=True,
        )
        section("Inputs", found.inputs_changed)
        section("Leader", filter(None, [found.leader_changed]))
        for each in found.verdicts_changed:
            section(
                f"{each.name} ({each.subject}): {each.was or 'absent'} -> {each.now or 'absent'}",
                each.causes or ["see its checks"],
            )
        if found.figures_changed:
            say(f"{found.figures_changed} types or pumps keep their verdict with other figures.")
    raise typer.Exit(int(differs))


def _run(
    duty: Path,
    catalogs: list[Path] | None,
    rules: list[Path],
    units: options.UnitSystem | None,
    encoding: str = "",
) -> "Selection":
    """Read all inputs before giving up, so that every problem is reported at once."""
    problems: list[Problem] = []
    try:
        loaded = selector.load_duty(duty)
    except InputError as error:
        problems += error.problems
    pack = catalog = None
    try:
        pack = selector.load_rules(*rules)
    except InputError as error:
        problems += error.problems
    try:
        if catalogs is not None:
            catalog = selector.load_catalog(*catalogs, encoding=encoding, rules=pack)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(*problems)
    if catalog is None:
        return selector.recommend(loaded, rules=pack, units=options.units_of(units))
    return selector.select(loaded, catalog, rules=pack, units=options.units_of(units))


@dataclass(frozen=True)
class _Outputs:
    """What a run is asked to print and write."""

    as_json: bool
    reports: list[Path]
    brief: bool
    enquiries: list[Path]
    templates: Path | None

    def deliver(self, result: "Selection", inputs: list[Path]) -> None:
        from selector.selection.summary import nothing_stands

        paths = [*self.reports, *self.enquiries]
        refuse_overwriting(paths, inputs)
        # All are made before any is written, so that a mistake leaves no half of the set.
        for path, content in zip(paths, list(self._contents(result)), strict=True):
            write_whole(path, content)
        if self.as_json:
            print(result.to_json())
        else:
            from selector.cli.answer import print_answer

            print_answer(result)
            section("Written", map(str, paths))
        raise typer.Exit(int(nothing_stands(result)))

    def _contents(self, result: "Selection") -> Iterator[bytes]:
        reports = {path.resolve() for path in self.reports}
        for path in self.enquiries:
            if path.resolve() in reports:
                raise InputError(Problem(str(path), "", "is named as a report and as an enquiry"))
            reporting.refuse_filled_in(path)
        for path in self.reports:
            kind = reporting.format_of(path, reporting.FORMATS)
            yield reporting.render(result, kind, templates=self.templates, brief=self.brief)
        for path in self.enquiries:
            kind = reporting.format_of(path, reporting.ENQUIRY_FORMATS)
            yield reporting.render_enquiry(result, kind, templates=self.templates)
