"""Run every duty of a pump list, on all cores."""

import gc
import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from multiprocessing import get_context
from pathlib import Path
from typing import Any

from selector.catalog import Catalog, catalog_from_bytes
from selector.documents import Document
from selector.duty.lists import PumpList, Row, one_line
from selector.duty.loading import duty_data, duty_from
from selector.duty.projects import read_project
from selector.errors import InputError
from selector.files import PathLike
from selector.knowledge.loading import load_rules
from selector.selection.existing.survey import Surveyed, surveyed
from selector.selection.pipeline import BUNDLED, load_catalog, recommend, select, work_of
from selector.selection.plausibility import doubts
from selector.selection.reader_units import Units
from selector.selection.results import Selection
from selector.selection.summary import (
    answered,
    concerns,
    full_name,
    margin_text,
    nothing_stands,
    pump_line,
    shown,
    tightest,
)

_ROWS_FOR_A_PROCESS = 40  # fewer are done sooner than another process starts


@dataclass(frozen=True)
class RowSummary:
    """What the summary shows of one row. Figures are metric, as in the JSON."""

    row: int
    tag: str | None
    error: str = ""
    name: str = ""
    liquid: str = ""
    flow_m3h: float | None = None
    head_m: float | None = None
    npsh_available_m: float | None = None
    us_units: bool = False
    best_type: str = ""
    type_verdict: str = ""
    other_types: str = ""
    best_pump: str = ""
    pump_verdict: str = ""
    pump_details: str = ""
    motor_kw: float | None = None  # the maker's, where there is one
    margins: tuple[str, ...] = ()
    concerns: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()  # implausible figures
    warnings: tuple[str, ...] = ()  # assumed figures, waivers and makers' answers
    questions: tuple[str, ...] = ()
    all_rejected: bool = False
    chosen: bool = False  # the pump is the engineer's choice, rather than the best
    first_concern: str = ""  # other than being a typical size, which the name says
    duty_pumps: int = 0
    standby_pumps: int = 0
    existing: Surveyed | None = None


@dataclass(frozen=True)
class Job:
    """What to do with each row. It is sent to other processes, so it holds no compiled rules."""

    catalog: Catalog | None
    rule_paths: tuple[str, ...] = ()
    units: Units | None = None
    # Turns a row's result into what the caller wants back; a top-level function.
    finish: Callable[[Selection], Any] | None = None


def by_saving(rows: Sequence[RowSummary]) -> list[tuple[RowSummary, Surveyed]]:
    """The rows that have readings, the greatest saving first: in money where all have a price."""
    found = [(row, row.existing) for row in rows if row.existing]
    in_money = all(each.saving is not None for _, each in found if each.saving_kwh)
    return sorted(
        found, key=lambda pair: -((pair[1].saving if in_money else pair[1].saving_kwh) or 0)
    )


def file_names(catalog: Catalog) -> list[str]:
    """The names of a catalog's files, without their folders."""
    return [Path(source.path.removeprefix(BUNDLED)).name for source in catalog.sources]


def open_project(
    path: PathLike, catalog_paths: Sequence[PathLike], rule_paths: Sequence[str], encoding: str = ""
) -> tuple[PumpList, Catalog | None, Units | None]:
    """A project's rows, the catalog that it screens, and its units.

    `catalog_paths` take the place of the bundled catalogs, as they do for the page.
    """
    project, parts, installed = read_project(path), [], []
    if project.installed_catalogs or catalog_paths:
        parts.append(load_catalog(*catalog_paths, encoding=encoding, rules=load_rules(*rule_paths)))
        installed = file_names(parts[0])
    parts += [
        catalog_from_bytes(each.text.encode(), each.name)
        for each in project.catalogs
        if each.screened
    ]
    changes = project.differences(installed, [Path(each).name for each in rule_paths])
    listed = project.pump_list(str(path))
    rows = [replace(row, warnings=(*changes, *row.warnings)) for row in listed.rows]
    catalog = Catalog.combine(parts) if parts else None
    return replace(listed, rows=rows, notes=changes), catalog, project.units


# A row, with its duty as plain data
_Task = tuple[Row, Document | None]


def _task(row: Row) -> _Task:
    document = Document(row.duty.origin.name, duty_data(row.duty)) if row.duty else None
    return replace(row, duty=None), document


class _Worker:
    def __init__(self, job: Job) -> None:
        self.job, self.rules = job, load_rules(*job.rule_paths)

    def __call__(self, task: _Task) -> tuple[RowSummary, Any]:
        (row, document), job = task, self.job
        if document is None:
            return RowSummary(row.number, row.tag, error=row.error), None
        try:
            duty = duty_from(document)
            if job.catalog:
                result = select(duty, job.catalog, rules=self.rules, units=job.units)
            else:
                result = recommend(duty, rules=self.rules, units=job.units)
            with_warnings(result, row.warnings)
            return summarise(row.number, result), job.finish(result) if job.finish else None
        except InputError as error:
            return RowSummary(row.number, row.tag, error=one_line(error.problems)), None


_workers: list[_Worker] = []  # the one of this process, where it is part of a pool


def _start(job: Job, thresholds: tuple[int, int, int]) -> None:
    gc.set_threshold(*thresholds)
    _workers.append(_Worker(job))


def _work(task: _Task) -> tuple[RowSummary, Any]:
    return _workers[0](task)


def run_rows(
    rows: list[Row], job: Job, *, parallel: bool = True, heavy: bool = False
) -> Iterator[tuple[RowSummary, Any]]:
    """Yield each row's summary and what `job.finish` made of it, in the list's order.

    `heavy` says that rows take long, as with reports, so that even a few are worth sharing out.
    """
    worker = _Worker(job)
    if job.catalog:
        job.catalog.store(worker.rules.for_catalogs)  # a bad catalog is no row's fault
    tasks = [_task(row) for row in rows]
    cores = (
        len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    )
    processes = min(cores, 61, len(tasks) // (2 if heavy else _ROWS_FOR_A_PROCESS))  # 61: Windows
    if not parallel or processes < 2:
        yield from map(worker, tasks)
        return
    # Spawned everywhere, as on Windows: a fork would copy locks that other threads hold.
    pool = ProcessPoolExecutor(processes, get_context("spawn"), _start, (job, gc.get_threshold()))
    try:
        yield from pool.map(_work, tasks, chunksize=1 if heavy else 8)
    finally:
        pool.shutdown(cancel_futures=True)


def with_warnings(result: Selection, warnings: Sequence[str]) -> Selection:
    """Put warnings about a result's list or project before its own."""
    result.warnings[:0] = result.assumptions[:0] = warnings
    return result


def summarise(number: int, result: Selection) -> RowSummary:
    """What a list shows of one result."""
    work = work_of(result)
    display, candidates = work.display, work.candidates
    standing = [each for each in result.types if each.verdict != "rejected"]
    doubtful = tuple(doubts(work.situation, display))
    pump = None
    if candidates:
        best = work.rank if candidates.standing else candidates.nearest_misses(1)[0]
        pump = candidates.without_remedies(result.chosen.rank - 1 if result.chosen else best)
    stands = pump is not None and pump.verdict != "rejected"
    named = stands or result.chosen is not None
    checks = pump.checks if pump else result.types[0].checks
    return RowSummary(
        row=number,
        tag=result.duty.tag,
        name=result.duty.name or "",
        liquid=work.situation.conditions.liquid.name,
        flow_m3h=result.duty.flow_m3h,
        head_m=result.duty.head_m,
        npsh_available_m=result.duty.npsh_available_m,
        us_units=display.system == "us",
        best_type=standing[0].name if standing else "none",
        type_verdict=result.types[0].verdict,
        other_types=", ".join(each.name for each in standing[1:3]),
        best_pump=""
        if pump is None
        else full_name(pump)
        if named
        else f"none; nearest: {full_name(pump)}",
        pump_verdict=pump.verdict if pump else "",
        pump_details=pump_line(display, pump) if pump and named else "",
        motor_kw=(pump.offered_motor_kw or pump.motor_kw) if pump and named else None,
        margins=tuple(
            f"{check.topic.replace('_', ' ')} {margin_text(check.margin)} "
            f"({shown(display, check.value, check.kind)} against "
            f"{shown(display, check.limit, check.kind)})"
            for check in (tightest(checks) if stands or not pump else ())
        ),
        concerns=tuple(check.message for check in concerns(checks)),
        doubts=doubtful,
        warnings=(
            *(each for each in result.warnings if each not in doubtful),
            *(check.message for check in answered(checks)),
        ),
        questions=tuple(result.questions),
        all_rejected=nothing_stands(result),
        chosen=pump is not None and result.chosen is not None,
        first_concern=next((c.message for c in concerns(checks) if c.rule != "data.generic"), ""),
        duty_pumps=result.station.duty_pumps,
        standby_pumps=result.station.standby_pumps,
        existing=surveyed(display, result.existing) if result.existing else None,
    )
