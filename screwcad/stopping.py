"""Ctrl-C and SIGTERM end a command at once, and leave no scratch file and no process behind.

The handler tidies up and exits. It does not raise, because the CAD kernel turns an exception that meets it
as it loads into another, or loses it. Nothing here has any effect until `handle_signals` is called.
"""

import os
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn

SIGNALS = [
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)
]
_SECONDS_TO_UNWIND = 10
_cleanups: list[Callable[[], object]] = []
#: The last one takes a signal in place of `_end`.
_stand_ins: list[Callable[[int], object]] = []


class Stopped(KeyboardInterrupt):
    def __init__(self, number: int) -> None:
        self.status = 128 + number


def _forget() -> None:
    _cleanups.clear()
    _stand_ins.clear()


def _ignore_signals() -> None:
    """A second Ctrl-C must not cut the tidying short."""
    for number in SIGNALS:
        signal.signal(number, lambda *_: None)


def _end(number: int) -> NoReturn:
    _ignore_signals()
    _exit(number)


def _exit(number: int) -> NoReturn:
    for cleanup in reversed(_cleanups):
        with suppress(Exception):
            cleanup()
    os._exit(Stopped(number).status)


def handle_signals(last_words: str = "") -> None:
    """For the main thread of a process that is screwcad's own."""
    if last_words:
        _cleanups.append(lambda: os.write(2, last_words.encode()))
    for number in SIGNALS:
        # `nohup`, and a shell's background job, ask for a signal to be ignored.
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, lambda got, _: (_stand_ins or [_end])[-1](got))
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=_forget)


@contextmanager
def tidied_by(cleanup: Callable[[], object]) -> Iterator[None]:
    """Like `finally`, but a signal runs it too. It may run twice."""
    _cleanups.append(cleanup)
    try:
        yield
    finally:
        cleanup()
        _cleanups.remove(cleanup)


@contextmanager
def _taken_by(stand_in: Callable[[int], object]) -> Iterator[None]:
    _stand_ins.append(stand_in)
    try:
        yield
    finally:
        _stand_ins.remove(stand_in)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """A signal waits until this short step is over."""
    held: list[int] = []
    try:
        with _taken_by(held.append):
            yield
    finally:
        if held:
            signal.raise_signal(held[0])


@contextmanager
def unwinding() -> Iterator[None]:
    """A signal raises `Stopped`, for code that waits on other processes and ends them as it unwinds."""

    def stop(number: int) -> NoReturn:
        _ignore_signals()
        # A pool waits for ever on a worker that was ended in the middle of its answer.
        watchdog = threading.Timer(_SECONDS_TO_UNWIND, _exit, [number])
        watchdog.daemon = True
        watchdog.start()
        raise Stopped(number)

    with _taken_by(stop):
        yield
