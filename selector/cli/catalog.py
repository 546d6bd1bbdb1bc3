"""The `catalog` commands: check a catalog, and import one from a maker's files."""

import json
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from selector.cli.import_output import (
    refusal,
    say,
    say_open,
    say_readings,
    show_progress,
    write_proofs,
    write_stages,
)
from selector.cli.options import Rules, pairs, quoted
from selector.errors import InputError, Problem

if TYPE_CHECKING:
    from selector.catalog import Finding, Store

app = typer.Typer(
    help="Check a vendor catalog, or import one from a maker's files.",
    no_args_is_help=True,
    rich_markup_mode=None,
)

_MOST_FINDINGS = 8  # after an import; `catalog check` lists them all

Files = Annotated[list[Path], typer.Argument(metavar="FILE", help="Files, or folders of them.")]
Encoding = Annotated[
    str,
    typer.Option(metavar="NAME", help="The code page of text that is not Unicode, such as cp1251."),
]


@app.command()
def check(
    files: Files,
    as_json: Annotated[bool, typer.Option("--json", help="Print only JSON.")] = False,
    rules: Rules = None,
    encoding: Encoding = "",
    plot: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Draw the curves and a coverage chart: .html, .svg or .png."
        ),
    ] = None,
) -> None:
    """Look for impossible, contradictory and doubtful figures in a catalog.

    An error sets aside the curve, point or pump that has it; a warning sets nothing aside.
    The exit status is 1 if there is an error.
    """
    from selector.files import refuse_overwriting, write_whole
    from selector.importers.opening import read_catalog
    from selector.knowledge.loading import load_rules

    _require_suffix(plot, ".html", ".svg", ".png")
    known = load_rules(*rules or ()).for_catalogs
    catalog = read_catalog(files, encoding, known)
    store, findings, notes = catalog.store(known), catalog.findings(known), list(catalog.notes)
    if plot:
        from selector.report.catalog_charts import draw_catalog

        refuse_overwriting([plot], [Path(source.path) for source in catalog.sources])
        content, drawn = draw_catalog(store, findings, catalog.display, plot.suffix.lower())
        write_whole(plot, content)
        notes.append(f"{plot}: has the coverage chart and the curves of {_count(drawn, 'pump')}")
    if as_json:
        keys = ("model", "severity", "message", "file", "row")
        listed = [{key: getattr(finding, key) for key in keys} for finding in findings]
        typer.echo(json.dumps({"format": 1, "findings": listed, "notes": notes}, indent=2))
    else:
        several = len({finding.file for finding in findings}) > 1
        say(
            f"{f.severity}: {f.model}: {f.message}{f' [{f.file}]' if several else ''}"
            for f in findings
        )
        say(f"note: {note}" for note in notes)
        say([_summary(store, findings)])
    if any(finding.severity == "error" for finding in findings):
        raise typer.Exit(1)


@app.command("import")
def import_(
    files: Files,
    out: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="The catalog to write, .csv or .xlsx. Without it, only shows how the files are "
            "read.",
        ),
    ] = None,
    types: Annotated[
        list[str] | None,
        typer.Option(
            "--type",
            metavar="[NAME=]TYPE",
            help="The pump type, such as end_suction. With NAME, only for the file's type or "
            'the models of that name: "ME-*=horizontal_multistage". For those that have none: '
            '"(blank)=end_suction".',
        ),
    ] = None,
    maker: Annotated[
        str | None, typer.Option(metavar="NAME", help="The maker of all the pumps.")
    ] = None,
    values: Annotated[
        list[str] | None,
        typer.Option(
            "--set",
            metavar="COLUMN=VALUE",
            help='A value for all the pumps, in place of the file\'s: "speed=2900 rpm", '
            '"model=CP 40". For one model only: "CP 40/stages=2".',
        ),
    ] = None,
    units: Annotated[
        list[str] | None,
        typer.Option(
            "--unit",
            metavar="COLUMN=UNIT",
            help="A column's unit, where the file gives none or a wrong one: flow=m3/h.",
        ),
    ] = None,
    columns: Annotated[
        list[str] | None,
        typer.Option(
            "--column",
            metavar="HEADING=COLUMN",
            help="What a heading or a column's letter stands for: Typ=model, C=impeller, "
            "Notes=skip. In a grid of figures: across=flow, cells=head. For one sheet only: "
            "Power/C=impeller, Notes/all=skip.",
        ),
    ] = None,
    file_name: Annotated[
        str,
        typer.Option(
            metavar="PATTERN",
            help='Fields in the files\' names: "{maker}_{model}_{speed}rpm" or '
            '"{model}/{impeller}mm". {} passes over a part.',
        ),
    ] = "",
    series_name: Annotated[
        str,
        typer.Option(
            metavar="PATTERN",
            help='Fields in the names above pairs of columns: "{impeller}_{stages}_{quantity}".',
        ),
    ] = "",
    decimal: Annotated[
        str,
        typer.Option(
            metavar="MARK", help="The decimal mark, '.' or ',', where the numbers do not show it."
        ),
    ] = "",
    encoding: Encoding = "",
    mapping: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A YAML file of these answers. Flags are laid over it."),
    ] = None,
    save_mapping: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write the answers as a mapping file, to use again."),
    ] = None,
    proof: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help="Where to draw the points that were read over the maker's own pages. "
            "By default, a folder beside --out.",
        ),
    ] = None,
    stages: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help="Where to draw each stage of reading a page, to find the cause of a misread.",
        ),
    ] = None,
    accept: Annotated[
        bool,
        typer.Option(
            "--accept",
            help="You have compared what was recognised in pictures with the maker's pages. "
            "Until then, a pump that its page does not prove is conditional.",
        ),
    ] = False,
    rules: Rules = None,
    force: Annotated[
        bool, typer.Option("--force", help="Replace output files that exist.")
    ] = False,
) -> None:
    """Turn a maker's data sheets and tables into a catalog.

    Reads the charts and tables of a PDF or a picture; and CSV, TSV, pasted text, xlsx, xls, ods,
    JSON, EPANET and SWMM files, in which it finds the layout: a row a point or a size; flows or
    pressures across the header; q1, h1, q2, h2; curves side by side; a sheet a quantity; a file a
    pump or an impeller; efficiency contours. What it leaves out is listed, and kept in the catalog.

    Start with only the files. It asks for whatever they do not say, and never guesses a unit.

    \b
    pump-selector catalog import table.xlsx --type end_suction --out catalog.csv
    """
    from selector.files import fingerprint, write_whole
    from selector.importers import (
        ImportMapping,
        import_catalog,
        read_mapping,
    )
    from selector.importers.pipeline import files_to_import
    from selector.knowledge.loading import load_rules
    from selector.tables.files import load

    _require_suffix(out, ".csv", ".xlsx")
    general = [text for text in types or () if "=" not in text]
    if len(set(general)) > 1:
        raise InputError(Problem("", "--type", "is given twice; say for which pumps: NAME=TYPE"))
    shortcuts = {"type": general[0] if general else None, "maker": maker}
    for_all, models = _by_model(pairs("--set", values))
    flags = ImportMapping.model_construct(
        set=for_all | {k: v for k, v in shortcuts.items() if v is not None},
        models=models,
        types=pairs("--type", [text for text in types or () if "=" in text]),
        units=pairs("--unit", units),
        columns=pairs("--column", columns),
        file_name=file_name,
        series_name=series_name,
        decimal=decimal,
        encoding=encoding,
    )
    answers = (read_mapping(mapping) if mapping else ImportMapping()).overlaid(flags)
    known = load_rules(*rules or ()).for_catalogs
    paths, passed_over = files_to_import(files, answers)
    uploads = list(map(load, paths))
    if accept:
        marks = [fingerprint(content) for content, _ in uploads]
        answers = answers.model_copy(update={"accept": sorted({*answers.accept, *marks})})
    inputs = [*paths, *filter(None, [mapping]), *(rules or ())]
    _check_outputs([path for path in (out, save_mapping) if path], inputs, force=force)
    imported = import_catalog(uploads, known, answers, show_progress)
    say_readings(imported, passed_over)
    folder = proof or (out and out.with_name(f"{out.stem}-proof"))
    write_proofs(imported, uploads, folder)
    if stages:
        write_stages(uploads, answers, known.parameters, stages)
    if imported.catalog is None:
        raise InputError(*refusal(imported, answers))
    store, findings = imported.catalog.store(known), imported.catalog.findings(known)
    lines = [f"{f.severity}: {f.model}: {f.message}" for f in findings]
    if out and len(lines) > _MOST_FINDINGS:
        lines = [*sorted(lines)[:_MOST_FINDINGS], f"... and {len(lines) - _MOST_FINDINGS} more"]
    say([*lines, _summary(store, findings)])
    say_open(imported)
    if save_mapping:
        write_whole(save_mapping, answers.as_yaml())
    if out is None:
        say(["No catalog is written; add --out catalog.csv."])
        return
    write_whole(out, imported.tidy(out.suffix))
    then = "see what was found" if findings else "compare it with the maker's sheet"
    say(
        [
            f"Wrote {out}. To {then}:",
            f"  pump-selector catalog check {quoted(str(out))} --plot curves.html",
        ]
    )


def _by_model(values: dict[str, str]) -> tuple[dict[str, str], dict[str, dict[str, str]]]:
    """Part `speed=...` from `CP 40/speed=...`."""
    from selector.catalog.columns import VOCABULARY

    for_all: dict[str, str] = {}
    models: dict[str, dict[str, str]] = {}
    for key, value in values.items():
        model, _, name = key.rpartition("/")
        if model and name.strip() in VOCABULARY.fields:
            models.setdefault(model.strip(), {})[name.strip()] = value
        else:
            for_all[key] = value
    return for_all, models


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def _summary(store: "Store", findings: list["Finding"]) -> str:
    found = Counter(finding.severity for finding in findings)
    unusable = int(store.pumps["unusable"].sum())
    return (
        f"{_count(len(store.pumps), 'pump')} with {_count(len(store.curves), 'usable curve')}: "
        f"{_count(found['error'], 'error')}, {_count(found['warning'], 'warning')}"
        + (f"; {_count(unusable, 'pump')} cannot be judged." if unusable else ".")
    )


def _require_suffix(path: Path | None, *suffixes: str) -> None:
    if path and path.suffix.lower() not in suffixes:
        raise InputError(Problem(str(path), "", f"should end in {' or '.join(suffixes)}"))


def _check_outputs(outputs: list[Path], inputs: list[Path], *, force: bool) -> None:
    from selector.files import refuse_overwriting

    refuse_overwriting(outputs, inputs)
    refuse_overwriting(outputs[1:], outputs[:1])
    taken = [path for path in outputs if path.exists() and not force]
    if taken:
        raise InputError(
            *(Problem(str(path), "", "exists; add --force to replace it") for path in taken)
        )
