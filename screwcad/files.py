"""Files are written whole or not at all."""

import errno
import os
import re
import shutil
import sys
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from screwcad.errors import InputError
from screwcad.stopping import tidied_by, uninterrupted

_WINDOWS_DEVICES = re.compile(r"(CON|PRN|AUX|NUL|COM\d|LPT\d)(\..*)?", re.IGNORECASE)
#: In a worker, the id of the process that tidies up if the worker is killed.
_parent: int | None = None


def file_stem(name: str) -> str:
    """Someone's text as one harmless file name on any system."""
    # A locale that is not UTF-8 cannot spell every letter in a file name.
    encoding = sys.getfilesystemencoding()
    name = unicodedata.normalize("NFC", name).encode(encoding, "replace").decode(encoding)
    stem = re.sub(r"[^\w.+-]+", "_", name).strip("._+-")
    stem = stem.encode()[:120].decode(errors="ignore").rstrip(".") or "screw"
    return f"_{stem}" if _WINDOWS_DEVICES.fullmatch(stem) else stem


def legible(name: str) -> str:
    """A file name as text for a page. Python holds the bytes that the locale cannot read as surrogates."""
    return name.encode(errors="surrogateescape").decode(errors="replace")


def stage_for(parent: int) -> None:
    global _parent
    _parent = parent


def _stage_prefix() -> str:
    return f".screwcad-{_parent or os.getpid()}-"


@contextmanager
def scratch_in(folder: Path) -> Iterator[Path]:
    """Not `mkdtemp`: on Windows a file keeps that folder's private permissions when it moves out."""
    scratch = folder / (_stage_prefix() + os.urandom(4).hex())
    with tidied_by(lambda: shutil.rmtree(scratch, ignore_errors=True)):
        scratch.mkdir()
        yield scratch


def _missing(folders: Sequence[Path]) -> list[Path]:
    """Those of the folders and their parents that are not there yet, the deepest first."""
    missing = {each for folder in folders for each in (folder, *folder.parents) if not os.path.lexists(each)}
    return sorted(missing, key=lambda each: -len(each.parts))


def _remove_empty(folders: Sequence[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()


@contextmanager
def staging_in(folders: Sequence[Path]) -> Iterator[None]:
    """Afterwards, remove what this process's workers left in these folders if they were killed."""
    made = _missing(folders)

    def tidy() -> None:
        for folder in folders:
            with suppress(OSError):
                for stage in folder.glob(f"{_stage_prefix()}*"):
                    shutil.rmtree(stage, ignore_errors=True)
        _remove_empty(made)

    with tidied_by(tidy):
        yield


def _keep(file: Path, copy: Path) -> None:
    if os.path.lexists(file):
        try:
            # A link leaves the file in its place, even if the process is killed.
            os.link(file, copy, follow_symlinks=False)
        except (OSError, NotImplementedError):
            file.replace(copy)


def _move_in(stage: Path, folder: Path) -> None:
    files = sorted(stage.iterdir())
    for file in files:
        if (folder / file.name).is_dir():
            raise InputError("a folder stands where this file should go.", str(folder / file.name))
        # A full disk may only show when the data is flushed.
        with file.open("rb+") as written:
            os.fsync(written.fileno())
    earlier = stage / os.urandom(4).hex()
    earlier.mkdir()
    with uninterrupted():
        _replace(files, folder, earlier)


def _replace(files: list[Path], folder: Path, earlier: Path) -> None:
    try:
        for file in files:
            _keep(folder / file.name, earlier / file.name)
            file.replace(folder / file.name)
    except BaseException:
        # Half of a new set of files beside half of an old one would be two designs that look like one.
        for file in files:
            with suppress(OSError):
                if os.path.lexists(earlier / file.name):
                    (earlier / file.name).replace(folder / file.name)
                elif not file.exists():
                    (folder / file.name).unlink()
        raise


@contextmanager
def staged(folder: Path) -> Iterator[Path]:
    """A scratch folder whose files move into `folder` once all of them are written.

    After an error or an interrupt, `folder` is as it was.
    """
    made = _missing([folder])
    try:
        with tidied_by(lambda: _remove_empty(made)):
            folder.mkdir(parents=True, exist_ok=True)
            with scratch_in(folder) as stage:
                yield stage
                _move_in(stage, folder)
    except OSError as error:
        if error.errno == errno.ENOMEM:
            raise
        cause = (
            "a file stands where a folder is needed" if isinstance(error, FileExistsError) else error.strerror
        )
        raise InputError(f"cannot write here: {cause or error}.", str(folder)) from None


def write_file(path: Path, content: str | bytes) -> None:
    if not path.name or path.name == "..":
        raise InputError("a file name is needed here.", str(path))
    with staged(path.parent) as stage:
        (stage / path.name).write_bytes(content.encode() if isinstance(content, str) else content)
