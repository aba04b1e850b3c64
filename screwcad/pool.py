"""Worker processes that end with the command that started them."""

import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from screwcad import files
from screwcad.processors import core_count
from screwcad.stopping import SIGNALS, handle_signals, uninterrupted, unwinding

R = TypeVar("R")
DIED = "a process that was building died. It may have run out of memory: try a lower --jobs."
#: `ProcessPoolExecutor` refuses more there.
_MOST_ON_WINDOWS = 61
#: A worker cannot answer a signal during a call into the CAD kernel, and is killed after this long.
_SECONDS_TO_END = 1.0


def worker_count(tasks: int, jobs: int | None) -> int:
    count = max(1, min(tasks, jobs or core_count()))
    return min(count, _MOST_ON_WINDOWS) if sys.platform == "win32" else count


def _end_with(parent: BaseProcess) -> None:
    parent.join()
    os.kill(os.getpid(), signal.SIGTERM)


def _start_worker() -> None:
    parent = multiprocessing.parent_process()
    assert parent and parent.pid
    files.stage_for(parent.pid)
    handle_signals()
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_UNBLOCK, SIGNALS)


@contextmanager
def _signals_blocked() -> Iterator[None]:
    """A new worker inherits this, and so prints no traceback for a Ctrl-C that comes as it starts."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, SIGNALS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _end(workers: set[BaseProcess]) -> None:
    # Windows gives Ctrl-C to the workers too, and `terminate` there would leave them no time to tidy up.
    if sys.platform != "win32":
        for worker in workers:
            worker.terminate()
    deadline = time.monotonic() + _SECONDS_TO_END
    for worker in workers:
        worker.join(max(0, deadline - time.monotonic()))
        worker.kill()
    for worker in workers:
        worker.join()


@contextmanager
def running(
    work: Callable[..., R], tasks: Sequence[Sequence[Any]], jobs: int | None, start: str | None = None
) -> Iterator[list[Future[R]]]:
    """`work(*task)` for each task. An error or a signal in the block ends the workers."""
    others = set(multiprocessing.active_children())
    context = multiprocessing.get_context(start)
    with unwinding(), ProcessPoolExecutor(worker_count(len(tasks), jobs), context, _start_worker) as pool:
        try:
            with uninterrupted(), _signals_blocked():
                futures = [pool.submit(work, *task) for task in tasks]
            yield futures
        except BaseException:
            _end(set(multiprocessing.active_children()) - others)
            raise
