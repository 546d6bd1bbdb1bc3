"""The `batch` command: a whole pump list at once."""

import json
import sys
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import selector
from selector.cli import options
from selector.cli.terminal import say, section
from selector.errors import InputError, Problem
from selector.files import free_name, write_whole
from selector.report import render, summary_workbook

if TYPE_CHECKING:
    from selector.catalog import Catalog
    from selector.duty.lists import PumpList
    from selector.knowledge.rules import Rules
    from selector.selection.batch import RowSummary
    from selector.selection.results import Selection

_Made = tuple[str, bytes | None]  # a row's line of JSON, and its report


def batch(
    pump_list: Annotated[
        Path,
        typer.Argument(
            metavar="LIST",
            help="A CSV file or workbook, one duty a row; or a project saved by the page.",
        ),
    ],
    catalog: options.Catalogs = None,
    rules: options.Rules = None,
    types_only: Annotated[
        bool, typer.Option("--types-only", help="Rank types, not pumps.")
    ] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print one line of JSON a row.")] = False,
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Write a summary workbook and a report a row."),
    ] = None,
    no_reports: Annotated[
        bool, typer.Option("--no-reports", help="With --out, write only the summary.")
    ] = False,
    unit: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN=UNIT", help="The unit of a column that has none."),
    ] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="HEADING=KEY", help="What a column holds, or 'skip'."),
    ] = None,
    decimal: Annotated[
        str, typer.Option(metavar="MARK", help="The decimal mark, where 1,250 is unclear.")
    ] = "",
    units: options.Units = None,
    brief: options.Brief = False,
    templates: options.Templates = None,
    encoding: options.Encoding = "",
) -> None:
    """Run every duty of a pump list. A bad row is reported, and costs only itself."""
    from selector.duty.projects import is_project
    from selector.selection.batch import Job, open_project, run_rows

    pack, own_units = selector.load_rules(*(rules or [])), None
    pumps: Catalog | None = None
    if is_project(pump_list):
        listed, pumps, own_units = open_project(pump_list, catalog or [], pack.paths, encoding)
    else:
        listed = _read_list(pump_list, pack, unit, column, decimal, encoding)
        if not types_only:
            pumps = selector.load_catalog(*(catalog or []), encoding=encoding, rules=pack)
    with_reports = out is not None and not no_reports
    if out:
        _make_folder(out)
    finish = partial(_finish, as_json, with_reports, brief, templates)
    job = Job(
        None if types_only else pumps, pack.paths, options.units_of(units) or own_units, finish
    )
    if not as_json:
        section("How the list was read", listed.notes)
    finished = run_rows(listed.rows, job, heavy=with_reports)
    summaries, reports = _collect(finished, len(listed.rows), out, as_json)
    if not as_json:
        _print_rows(summaries)
    if out:
        path = free_name(out, "summary", ".xlsx")
        write_whole(path, summary_workbook(summaries, reports, listed.notes))
        if not as_json:
            section("Written", [f"{path} and {sum(map(bool, reports))} reports"])
    bad = any(row.error for row in summaries)
    raise typer.Exit(int(bad or all(row.all_rejected for row in summaries)))


def _read_list(
    path: Path,
    pack: "Rules",
    unit: list[str] | None,
    column: list[str] | None,
    decimal: str,
    encoding: str,
) -> "PumpList":
    from selector.duty.lists import read_pump_list
    from selector.tables.options import Unclear

    units, columns = options.pairs("--unit", unit), options.pairs("--column", column)
    try:
        return read_pump_list(
            path, pack.services, units=units, columns=columns, decimal=decimal, encoding=encoding
        )
    except Unclear as error:
        problems = list(error.problems)
        if flags := " ".join(dict.fromkeys(map(options.flag_for, error.questions))):
            problems.append(Problem("", "", f"Answer with flags like these: {flags}"))
        raise InputError(*problems) from None


def _collect(
    finished: Iterable[tuple["RowSummary", _Made | None]],
    total: int,
    out: Path | None,
    as_json: bool,
) -> tuple[list["RowSummary"], list[str]]:
    """Print and write each row as it is done. Returns the summaries, and their reports' names."""
    from rich.console import Console
    from rich.progress import track

    output, summaries, reports = sys.stdout, [], []  # the progress bar takes over sys.stdout
    hidden = not sys.stderr.isatty() or (as_json and sys.stdout.isatty())
    if not hidden:
        console = Console(stderr=True)
        finished = track(finished, "Selecting", total=total, console=console, transient=True)
    for row, made in finished:
        line, page = made or (
            json.dumps({"row": row.row, "tag": row.tag, "error": row.error}),
            None,
        )
        summaries.append(row)
        reports.append("")
        if out and page:
            path = free_name(out, row.tag or f"row {row.row}", ".html")
            write_whole(path, page)
            reports[-1] = path.name
        if as_json:
            print(line, file=output)
    return summaries, reports


def _finish(
    as_json: bool, with_report: bool, brief: bool, templates: Path | None, result: "Selection"
) -> _Made:
    """Runs in the worker processes."""
    page = render(result, "html", templates=templates, brief=brief) if with_report else None
    return result.to_json() if as_json else "", page


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(Problem(str(folder), "", f"cannot be made: {error.strerror}")) from None


def _print_rows(rows: list["RowSummary"]) -> None:
    def label(row: "RowSummary") -> str:
        return f"row {row.row}{f' ({row.tag})' if row.tag else ''}"

    def answer(row: "RowSummary") -> str:
        if not row.best_pump:
            return f"{label(row)}: {row.best_type}, {row.type_verdict}"
        pump = f"{row.best_pump} (chosen)" if row.chosen else row.best_pump
        return f"{label(row)}: {row.best_type}; {pump}, {row.pump_verdict}"

    from selector.selection.batch import by_saving

    section("Answers", (answer(row) for row in rows if not (row.error or row.existing)))
    section(
        "Plant survey, by saving",
        (
            f"{label(row)}: {each.recommendation} ({each.verdict})"
            + (f"; saves {each.saving_kwh:,.0f} kWh a year" if (each.saving_kwh or 0) > 0 else "")
            for row, each in by_saving(rows)
        ),
    )
    section(
        "Doubtful figures", (f"{label(row)}: {doubt}" for row in rows for doubt in row.doubts), "! "
    )
    section("Bad rows", (row.error for row in rows if row.error), "! ")
    say()
    say(f"{sum(not row.error for row in rows)} of {len(rows)} rows are done.")
