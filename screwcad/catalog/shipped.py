"""The catalogue files that ship with screwcad, read only as far as a look-up needs."""

import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from screwcad.catalog.names import name_key, name_prefix
from screwcad.catalog.records import Record
from screwcad.catalog.store import fingerprint, stored
from screwcad.errors import InputError, quoted
from screwcad.resources import data_dir

if TYPE_CHECKING:
    from screwcad.catalog.tables import CatalogFile

_ROW_PREFIX = r"""(?m)^ +- \[["']?([A-Za-z][A-Za-z ]*|(?=[0-9]))"""


@cache
def texts() -> dict[Path, str]:
    """Every file of tables. Files of other formats, such as the makers' methods, lie beside them."""
    files = {path: path.read_text("utf-8") for path in sorted(data_dir("catalogs").glob("*/*.yaml"))}
    return {path: text for path, text in files.items() if "\nscrewcad_catalog:" in f"\n{text}"}


def _prefixes() -> list[list[str]]:
    """Of each file. Rows start with their model's name, so a text search finds them."""
    return [sorted(set(map(name_key, set(re.findall(_ROW_PREFIX, text))))) for text in texts().values()]


@cache
def _paths_by_prefix() -> dict[str, list[Path]]:
    paths: dict[str, list[Path]] = {}
    for path, prefixes in zip(texts(), stored("prefixes", _fingerprint(), _prefixes), strict=True):
        for prefix in prefixes:
            paths.setdefault(prefix, []).append(path)
    return paths


@cache
def _fingerprint() -> bytes:
    return fingerprint(texts().values())


@cache
def _records(path: Path) -> list[Record]:
    return stored(f"{path.parent.name}-{path.stem}", _fingerprint(), lambda: read(path).records)


def read(path: Path) -> "CatalogFile":
    # Stored records need no reader.
    from screwcad.catalog.tables import read_tables

    def find(name: str) -> Record:
        # `blk-ground:BLK1510-5.6` names the file too, to pick one of two screws with the same name.
        stem, _, model = name.rpartition(":")
        for other in _paths_by_prefix().get(name_prefix(model), []):
            if other != path and stem in ("", other.stem):
                for record in _records(other):
                    if name_key(record.model) == name_key(model):
                        return record
        raise InputError(f"no catalogue holds {quoted(name)}.")

    return read_tables(texts()[path], f"{path.parent.name}/{path.name}", find)


def with_prefix(prefix: str) -> list[Record]:
    """The records of every file that holds a name which starts with these letters."""
    return [record for path in _paths_by_prefix().get(prefix, []) for record in _records(path)]


def _may_hold(text: str, kind: str) -> bool:
    # A table of screws need not state its kind.
    if kind == "screw":
        return not any(f"kind: {other}" in text for other in ("motor", "coupling", "belt"))
    return f"kind: {kind}" in text


def of_kind(kind: str, makers: frozenset[str] | None = None) -> list[Record]:
    paths = [path for path, text in texts().items() if _may_hold(text, kind)]
    if makers is not None:
        paths = [path for path in paths if any(f"\nmaker: {maker}\n" in texts()[path] for maker in makers)]
    return [record for path in paths for record in _records(path) if record.kind == kind]
