"""Shipped records, kept on disk once they are validated, since validating takes most of a short command.

A copy is a line with its checksum and a line of JSON. Whoever can write there can change figures, as in
the catalogues themselves, but cannot run code.
"""

import hashlib
import json
import os
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar, cast

import msgspec
import pydantic
from platformdirs import user_cache_path

from screwcad.catalog.plain import from_nodes, to_nodes
from screwcad.errors import InputError
from screwcad.files import write_file

T = TypeVar("T")
_PACKAGE = Path(__file__).parent.parent


@cache
def _code() -> bytes:
    patterns = ("*.py", "catalog/*.py", "reading/*.py")
    paths = (path for pattern in patterns for path in sorted(_PACKAGE.glob(pattern)))
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).digest()


def fingerprint(texts: Iterable[str]) -> bytes:
    """Of all that a record depends on: the catalogues, the code that reads them, and what that runs on."""
    digest = hashlib.sha256(f"{sys.version} {pydantic.VERSION}".encode() + _code())
    for text in texts:
        digest.update(text.encode())
    return digest.digest()


def stored(name: str, key: bytes, read: Callable[[], T]) -> T:
    """What `read` gives. A copy that is stale, damaged or cannot be written only costs the time."""
    folder = os.environ.get("SCREWCAD_CACHE") or user_cache_path("screwcad", appauthor=False)
    path = Path(folder, f"{name}.data")

    def seal(data: bytes) -> bytes:
        return hashlib.sha256(key + name.encode() + data).hexdigest().encode()

    with suppress(OSError, LookupError, TypeError, ValueError, RecursionError):
        first, _, data = path.read_bytes().partition(b"\n")
        if first == seal(data):
            return cast(T, from_nodes(msgspec.json.decode(data)))
    records = read()
    data = json.dumps(to_nodes(records), separators=(",", ":")).encode()
    with suppress(OSError, InputError):
        write_file(path, seal(data) + b"\n" + data)
    return records
