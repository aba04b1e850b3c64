"""One function over many items, on several cores."""

import multiprocessing
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import TypeVar

from screwcad.processors import core_count
from screwcad.stopping import tidied_by, uninterrupted

T = TypeVar("T")
R = TypeVar("R")
#: Beyond this, starting a process costs more than it saves.
_MOST_CORES = 4


def usable_cores() -> int:
    """Only a fork starts fast enough to pay, and it is safe only on Linux and without other threads."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return min(core_count(), _MOST_CORES)


def _serve(work: Callable[[T], R], items: Sequence[T], reader: Connection, writer: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    reader.close()
    # The parent does what does not arrive, and meets the error itself.
    with suppress(Exception):
        writer.send([work(item) for item in items])


def mapped(work: Callable[[T], R], items: Sequence[T], cores: int) -> list[R]:
    """In order. Unlike a pool's, this process takes a share too, and `work` is never pickled."""
    shares = [items[first::cores] for first in range(cores)]
    children: list[BaseProcess] = []
    readers = {}

    def end_children() -> None:
        for child in children:
            child.kill()
            child.join()

    with tidied_by(end_children):
        for first in range(1, cores):
            with suppress(OSError):
                context = multiprocessing.get_context("fork")
                reader, writer = context.Pipe(duplex=False)
                child = context.Process(
                    target=_serve, args=(work, shares[first], reader, writer), daemon=True
                )
                with writer, uninterrupted():
                    child.start()
                    children.append(child)
                readers[first] = reader
        results: list = [None] * len(items)
        for first, share in enumerate(shares):
            done = None
            if first in readers:
                with suppress(EOFError, OSError), readers[first]:
                    done = readers[first].recv()
            results[first::cores] = done or [work(item) for item in share]
        return results
