"""A design's files, under the name that a script gives."""

import re
import warnings
from dataclasses import dataclass
from pathlib import Path

from screwcad import export, jobs
from screwcad.checks.results import Report
from screwcad.errors import DesignWarning, InputError, placed, quoted, suggestion
from screwcad.files import staged
from screwcad.layout.model import Layout
from screwcad.messages.measures import SYSTEMS
from screwcad.model.features import require_thread
from screwcad.model.notice import notice
from screwcad.reading.units import parse


@dataclass(frozen=True)
class Written:
    """What `Design.write` did."""

    #: The file that was named, and then those beside it: further sheets, or each part as STL or BREP.
    files: tuple[Path, ...]
    #: The design's. Solids that fail their verification add a failed check, `solids`.
    report: Report

    def __repr__(self) -> str:
        more = f" and {len(self.files) - 1} more" if self.files[1:] else ""
        return f"<Written {str(self.files[0])!r}{more}: {self.report.verdict}>"


def _warn(text: str) -> None:
    # Points at the script's own line.
    warnings.warn(text, DesignWarning, stacklevel=4)


def _left_over(files: tuple[Path, ...]) -> list[str]:
    """Sheets or parts that an earlier design of this name had, and this one has not."""
    first = files[0]
    further = re.compile(f"{re.escape(first.stem)}-[a-z_]+[0-9]?{re.escape(first.suffix)}")
    beside = first.parent.iterdir() if files[1:] else ()
    return sorted(path.name for path in beside if further.fullmatch(path.name) and path not in files)


def write(
    design: jobs.Design,
    path: Path,
    thread: str,
    position: float | None,
    tolerance: float | str | None,
    units: str,
) -> Written:
    suffix = jobs.format_of(path, jobs.FORMATS if isinstance(design.subject, Layout) else export.FORMATS)
    require_thread(thread)
    if units not in SYSTEMS:
        raise InputError(f"{quoted(units)} is no system of units. {suggestion(str(units), SYSTEMS)}", "units")
    with placed("tolerance"):
        stray = None if tolerance is None else parse(tolerance, "length", bare=1)
        export.check_options((), stray)
    at = None if position is None else f"{position:.9f} mm"
    options = jobs.BuildOptions((suffix,), thread, at, stray, SYSTEMS[units])
    with staged(path.parent) as stage:
        built = jobs.write_named(design, stage / path.name, options)
        pieces = [file for file in built.files.values() if file.name != path.name]
        if not (stage / path.name).exists():
            from screwcad.export.joined import joined

            (stage / path.name).write_bytes(joined(pieces, suffix))
    written = Written((path, *(path.with_name(file.name) for file in pieces)), built.report)
    if failed := [check for check in built.report.checks if check.status == "fail"]:
        faults = ", ".join(check.working if check.id == "solids" else check.id for check in failed)
        _warn(notice("written_failing", file=str(path), faults=faults).text)
    if stale := _left_over(written.files):
        _warn(notice("left_over_files", files=", ".join(stale)).text)
    return written
