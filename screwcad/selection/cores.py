"""One function over many items, on several cores."""

import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from itertools import chain
from multiprocessing.process import BaseProcess
from typing import IO, TypeVar

from screwcad.processors import core_count
from screwcad.stopping import tidied_by, uninterrupted

T = TypeVar("T")
R = TypeVar("R")
#: Beyond this, starting a process costs more than it saves.
_MOST_CORES = 4
_BATCH, _LEAST_BATCH = 100, 8


def usable_cores() -> int:
    """Only a fork starts fast enough to pay, and it is safe only on Linux and without other threads."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return min(core_count(), _MOST_CORES)


def _pipe() -> tuple[IO[bytes], IO[bytes]]:
    reader, writer = os.pipe()
    return os.fdopen(reader, "rb"), os.fdopen(writer, "wb")


@contextmanager
def _tickets(numbers: range) -> Iterator[Iterator[int]]:
    """Each goes to the first process that asks. A pipe needs no lock, which one that dies would keep."""
    reader, writer = _pipe()
    with writer:
        writer.write(bytes(numbers))
    with reader:
        # Past the buffer, which would take them all.
        yield (ticket[0] for ticket in iter(partial(os.read, reader.fileno(), 1), b""))


def _serve(share: Callable[[], object], reader: IO[bytes], writer: IO[bytes]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    reader.close()
    # The parent does what does not arrive, and meets the error itself.
    with suppress(Exception), writer:
        pickle.dump(share(), writer)


def mapped(work: Callable[[T], R], items: Sequence[T], cores: int) -> list[R]:
    """In order, of at most 256 items. Unlike a pool's, this process works too, and `work` is not pickled."""
    if (cores := min(cores, len(items))) < 2:
        return [work(item) for item in items]
    children: list[BaseProcess] = []
    readers = []

    def end_children() -> None:
        for child in children:
            child.kill()
            child.join()

    with _tickets(range(cores, len(items))) as tickets, tidied_by(end_children):

        def share(first: int) -> dict[int, R]:
            return {index: work(items[index]) for index in chain([first], tickets)}

        for first in range(1, cores):
            with suppress(OSError):
                context = multiprocessing.get_context("fork")
                reader, writer = _pipe()
                child = context.Process(
                    target=_serve, args=(partial(share, first), reader, writer), daemon=True
                )
                with writer, uninterrupted():
                    child.start()
                    children.append(child)
                readers.append(reader)
        done = share(0)
        for reader in readers:
            with suppress(EOFError, OSError, pickle.UnpicklingError), reader:
                done |= pickle.load(reader)
        return [done[index] if index in done else work(item) for index, item in enumerate(items)]


def in_batches(work: Callable[[Sequence[T]], list[R]], items: Sequence[T], cores: int) -> list[R]:
    """As `mapped`, for `work` that takes neighbouring items together."""
    batches, start = [], 0
    while left := len(items) - start:
        # They shrink towards the end, so that all processes finish together.
        size = min(max(_BATCH, len(items) // 100), max(left // (2 * cores), min(left, _LEAST_BATCH)))
        batches.append(items[start : start + size])
        start += size
    return [result for results in mapped(work, batches, cores) for result in results]
