"""Serve requests until the caller closes the pipe: `python -E -P -m screwcad.worker`."""

import ctypes
import os
import queue
import signal
import sys
import threading
from typing import BinaryIO

_PR_SET_PDEATHSIG = 1


def _private_pipes() -> tuple[BinaryIO, BinaryIO]:
    """Take the pipes off the standard streams, where the CAD kernel's chatter would corrupt them."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    return requests, replies


def _listen(requests: BinaryIO, lines: queue.SimpleQueue[bytes]) -> None:
    for line in requests:
        lines.put(line)
    # The caller has gone, so a build in hand is of no use to anyone.
    os._exit(0)


def _stand_apart() -> None:
    if sys.platform == "linux":
        # A long call into the kernel holds the interpreter, and the listener with it.
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    elif sys.platform == "win32":
        # A child inherits the DLL directory that FreeCAD sets, and would load FreeCAD's OCCT and VTK from it.
        ctypes.windll.kernel32.SetDllDirectoryW(None)


def main() -> None:
    _stand_apart()
    from screwcad.worker.operations import answer

    requests, replies = _private_pipes()
    lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, lines), daemon=True).start()
    while True:
        replies.write(answer(lines.get()) + b"\n")
        replies.flush()


if __name__ == "__main__":
    main()
