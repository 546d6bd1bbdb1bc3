"""Run a reading in its turn, tell how far it is, and stop it when its page has gone."""

import asyncio
import threading
from collections.abc import Callable
from typing import TypeVar

from fastapi import HTTPException, Request
from starlette.concurrency import run_in_threadpool

from selector.importers.model import Progress
from selector.importers.pages.abandoning import Abandoned, abandoned_by, stop_if_abandoned
from selector.importers.pages.kept_pages import keeping_pages

Answer = TypeVar("Answer")

_GLANCE_SECONDS = 0.05
_CLOSED_BY_CLIENT = 499

# A small workbook can unpack to a large table, so only one is read at a time.
TABLES = threading.Semaphore(1)
# The page opens one new document at a time, which leaves room for an answer about another.
DOCUMENTS = threading.Semaphore(2)

_progress: dict[str, str] = {}  # by a random token, which only the reading's sender has


def progress_of(token: str) -> str:
    return _progress.get(token, "")


async def while_wanted(
    request: Request, turns: threading.Semaphore, token: str, work: Callable[[Progress], Answer]
) -> Answer:
    """Waiting for a turn takes no thread, so it keeps no other request waiting."""
    abandoned = threading.Event()
    try:
        while not turns.acquire(blocking=False):
            _progress[token] = "Waiting for another file…"
            await asyncio.sleep(_GLANCE_SECONDS)
            if await request.is_disconnected():
                raise Abandoned
        _progress.pop(token, None)
        running = asyncio.ensure_future(run_in_threadpool(_run, work, token, abandoned))
        running.add_done_callback(lambda _: turns.release())
        while not (await asyncio.wait([running], timeout=_GLANCE_SECONDS))[0]:
            if await request.is_disconnected():
                abandoned.set()
        return running.result()
    except Abandoned:
        raise HTTPException(_CLOSED_BY_CLIENT, "The reading was abandoned.") from None
    finally:
        abandoned.set()  # also when the server is stopped
        _progress.pop(token, None)


def _run(work: Callable[[Progress], Answer], token: str, abandoned: threading.Event) -> Answer:
    last, recognising = 0, False

    def progress(_file: str, done: int, pages: int) -> None:
        nonlocal last, recognising
        stop_if_abandoned()
        # The count starts again when the pages' pictures follow their live text.
        recognising, last = recognising or done == 0 or done < last, done
        page = f"page {min(done + 1, pages)} of {pages}"
        if not recognising:
            _progress[token] = f"Reading {page}…"
        else:
            _progress[token] = f"Reading the picture{f' on {page}' * (pages > 1)}…"

    with abandoned_by(abandoned), keeping_pages():
        return work(progress)
