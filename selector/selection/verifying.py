"""Run a saved result again, and say what changed and why."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from pydantic import ValidationError

from selector.display import format_number
from selector.documents import Document
from selector.duty.loading import duty_from
from selector.errors import InputError, Problem
from selector.files import PathLike, decode, read_bytes
from selector.knowledge.loading import load_rules
from selector.selection.pipeline import BUNDLED, load_catalog, recommend, select
from selector.selection.record import Record
from selector.selection.results import Candidate, Check, Selection, TypeResult

MOST_BYTES = 1_000_000_000


class Difference(Record):
    """A verdict that is not what it was; None where the subject is gone or new."""

    subject: str
    name: str
    was: str | None
    now: str | None
    causes: list[str]


class Verification(Record):
    """What `verify` found."""

    format: int = 1
    inputs_changed: list[str]
    verdicts_changed: list[Difference]
    leader_changed: str | None
    figures_changed: int  # types and pumps whose verdict holds while a check differs


@dataclass(frozen=True)
class _Subject:
    kind: str
    name: str
    verdict: str
    checks: dict[str, Check]


def verify(
    path: PathLike,
    catalogs: Sequence[PathLike] = (),
    rules: Sequence[PathLike] = (),
    encoding: str = "",
) -> Verification:
    """Run a saved result's duty again, on its own files or on those given."""
    saved = _read(path)
    inputs, folder = saved.inputs, Path(path).parent
    duty = duty_from(Document(f"{path} (inputs.duty)", inputs.duty))
    pack = load_rules(*(rules or [_beside(name, folder) for name in inputs.house_rules]))
    files = catalogs or [_beside(file.path, folder) for file in inputs.catalogs]
    if files:
        fresh = select(
            duty,
            load_catalog(*files, encoding=encoding, rules=pack),
            rules=pack,
            units=inputs.units,
        )
    else:
        fresh = recommend(duty, rules=pack, units=inputs.units)
    old, new = _subjects(saved.types, saved.candidates), _subjects(fresh.types, fresh.candidates)
    differences, figures = [], 0
    for key in old | new:
        was, now = old.get(key), new.get(key)
        if was and now and was.verdict == now.verdict:
            figures += _figures(was) != _figures(now)
            continue
        subject = now or old[key]
        where = "catalog" if subject.kind == "pump" else "rules"
        causes = (
            list(_causes(was, now))
            if was and now
            else [f"it is {'new in' if now else 'gone from'} the {where}"]
        )
        differences.append(
            Difference(
                subject=subject.kind,
                name=subject.name,
                was=was.verdict if was else None,
                now=now.verdict if now else None,
                causes=causes,
            )
        )
    leaders = (saved.candidates or saved.types)[0].name, (fresh.candidates or fresh.types)[0].name
    return Verification(
        inputs_changed=list(_inputs_changed(saved, fresh)),
        verdicts_changed=differences,
        leader_changed=f"{leaders[0]} -> {leaders[1]}" if leaders[0] != leaders[1] else None,
        figures_changed=figures,
    )


def _read(path: PathLike) -> Selection:
    try:
        data = json.loads(decode(read_bytes(path, MOST_BYTES), str(path)))
        saved = Selection.model_validate(data)
    except (json.JSONDecodeError, RecursionError) as error:
        raise InputError(Problem(str(path), "", f"is not JSON: {error}")) from None
    except ValidationError as error:
        first = error.errors()[0]
        place, cause = ".".join(map(str, first["loc"])), first["msg"]
        raise InputError(
            Problem(str(path), place, f"is not a result of this format: {cause}")
        ) from None
    if not saved.types or not isinstance(saved.candidates, list):
        raise InputError(Problem(str(path), "", "is not a whole result"))
    return saved


def _beside(name: str, folder: Path) -> PathLike:
    """A recorded path, or the same file beside the result if they were moved together."""
    if name.startswith(BUNDLED):
        return name
    places = Path(name), folder / name, folder / name.replace("\\", "/").rpartition("/")[2]
    return next((place for place in places if place.exists()), name)


def _subjects(types: Sequence[TypeResult], pumps: Sequence[Candidate]) -> dict[object, _Subject]:
    found: dict[object, _Subject] = {
        each.id: _Subject("type", each.id, each.verdict, {c.rule: c for c in each.checks})
        for each in types
    }
    for pump in pumps:
        key = [pump.maker, pump.model, pump.stages, pump.speed_rpm, pump.frequency_hz, 0]
        while tuple(key) in found:
            key.append(0)
        found[tuple(key)] = _Subject(
            "pump", pump.name, pump.verdict, {c.rule: c for c in pump.checks}
        )
    return found


def _figures(subject: _Subject) -> dict[str, object]:
    return {
        rule: (c.status, _written(c.value, c), _written(c.limit, c))
        for rule, c in subject.checks.items()
    }


def _written(value: float | None, check: Check) -> str:
    return "unknown" if value is None else f"{format_number(value, 4)} {check.unit}".strip()


def _causes(was: _Subject, now: _Subject) -> Iterator[str]:
    for rule in was.checks | now.checks:
        old, new = was.checks.get(rule), now.checks.get(rule)
        deciding = [c for c in (old, new) if c and c.level != "should" and c.status != "pass"]
        if not deciding:
            continue
        if old is None or new is None:
            check = deciding[0]
            change = "now applies" if new else "no longer applies"
            yield f"{rule} {change} ({check.status}): {check.message}"
        elif (old.status, old.level) != (new.status, new.level):
            changes = [f"{rule} went from {old.status} to {new.status}"]
            for name in ("value", "limit"):
                before, after = (_written(getattr(each, name), each) for each in (old, new))
                if before != after:
                    changes.append(f"its {name} from {before} to {after}")
            yield f"{', '.join(changes)}. {new.message}"


def _inputs_changed(saved: Selection, fresh: Selection) -> Iterator[str]:
    old, new = saved.inputs, fresh.inputs
    if saved.version != fresh.version:
        yield f"pump-selector went from {saved.version} to {fresh.version}"
    if old.rules_fingerprint != new.rules_fingerprint:
        entries = sorted({key for key, _ in old.house_changes.items() ^ new.house_changes.items()})
        yield f"house rules changed: {', '.join(entries)}" if entries else "the base rules changed"
    known = {file.fingerprint for file in old.catalogs}
    for file in new.catalogs:
        if file.fingerprint not in known:
            yield f"catalog {file.path} changed"
