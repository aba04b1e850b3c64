"""stdout and stderr, which may be closed, full or short of characters."""

import errno
import os
import sys
from contextlib import suppress
from typing import TextIO

from screwcad.errors import InputError


def prepare() -> None:
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
        # A console that lacks Ø or µ must not end the run.
        getattr(getattr(sys, name), "reconfigure", lambda **_: None)(errors="backslashreplace")


def _write(stream: TextIO, *pieces: str) -> None:
    try:
        for piece in pieces:
            stream.write(piece)
        stream.flush()
    except OSError:
        # Python would try again as it exits, complain, and change the exit status.
        with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), stream.fileno())
        raise


def say(*pieces: str, end: str = "\n") -> None:
    """To stdout. A reader that has had enough, such as `head`, is no error and changes no exit status."""
    try:
        _write(sys.stdout, *pieces, end)
    except OSError as error:
        # Windows reports a closed pipe as EINVAL.
        if not isinstance(error, ConnectionError) and (sys.platform, error.errno) != ("win32", errno.EINVAL):
            raise InputError(f"cannot write here: {error.strerror or error}.", "stdout") from None


def complain(text: object) -> None:
    with suppress(OSError):
        _write(sys.stderr, f"screwcad: {text}\n")
