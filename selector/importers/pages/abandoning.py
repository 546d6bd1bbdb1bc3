"""Let whoever started a long reading stop it, even in the middle of a page."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_signal: ContextVar[threading.Event | None] = ContextVar("abandoned", default=None)


class Abandoned(Exception):
    """Nobody waits for this reading any more."""


@contextmanager
def abandoned_by(signal: threading.Event) -> Iterator[None]:
    """Once the signal is set, the reading inside raises Abandoned at its next step."""
    token = _signal.set(signal)
    try:
        yield
    finally:
        _signal.reset(token)


def stop_if_abandoned() -> None:
    signal = _signal.get()
    if signal and signal.is_set():
        raise Abandoned
