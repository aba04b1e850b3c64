"""The main job: check a design, build and verify its solids, and write its files."""

import dataclasses
import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from msgspec import Struct
from msgspec.structs import asdict, replace

from screwcad import export
from screwcad.axis.reader import PathLike, Spec, is_file_spec, load
from screwcad.catalog.index import Catalog
from screwcad.catalog.records import Record
from screwcad.checks.results import Check, Report
from screwcad.checks.run import judgement_of
from screwcad.components.single import single
from screwcad.errors import InputError, placed, quoted, suggestion
from screwcad.files import file_stem, staged
from screwcad.layout.model import Layout
from screwcad.layout.resolve import resolve
from screwcad.messages.measures import METRIC, System
from screwcad.model.component import Component, Part
from screwcad.model.features import require_thread
from screwcad.model.notice import Notice, notice
from screwcad.names import read_units
from screwcad.reading import units

if TYPE_CHECKING:
    from screwcad.geometry.verify import Finding

DRAWINGS = ("pdf", "svg", "dxf")
#: Besides the solids: the drawing, the report and the parts list.
DOCUMENTS = (*DRAWINGS, "html", "csv")
FORMATS = (*export.FORMATS, *DOCUMENTS)
_SPELLINGS = {"stp": "step", "yml": "yaml", "htm": "html"}


def checked(layout: Layout) -> Report:
    """The report, with advice on each check that fails or may."""
    judgement = judgement_of(layout)
    report = judgement.report()
    if not any(check.falls_short for check in report.checks):
        return report

    from screwcad.selection.advice import advice_on
    from screwcad.selection.candidate import Candidate

    return dataclasses.replace(report, advice=advice_on(Candidate(judgement)))


class Design(Struct, frozen=True):
    """What a spec names: an axis, or one unit on its own."""

    subject: Layout | Component
    #: Of a unit on its own: its rows in the catalogue.
    records: tuple[Record, ...] = ()

    @property
    def name(self) -> str:
        return self.subject.name

    def check(self) -> Report:
        return checked(self.subject) if isinstance(self.subject, Layout) else _unit_report(self.subject)

    def parts(self, thread: str, position: float | str | None) -> tuple[Part, ...]:
        require_thread(thread)
        if isinstance(self.subject, Component):
            if position is not None:
                raise InputError(f"{self.name} has no nut to position.", "position")
            return self.subject.parts
        with placed("position"):
            return self.subject.parts(None if position is None else units.parse(position, "length", bare=1))


def design_of(spec: Spec, catalogs: Iterable[PathLike] = (), *, mount_by: str | None = None) -> Design:
    named = isinstance(spec, str) and not is_file_spec(spec)
    if named:
        catalog = Catalog.load(catalogs)
        with placed(quoted(spec)):
            if unit := single(str(spec), catalog, mount_by):
                return Design(unit, tuple(read_units(str(spec), catalog).units))
    if mount_by:
        raise InputError("this is for a support on its own. An axis has supports.fixed_mount_by.", "mount_by")
    return Design(resolve(load(spec, catalogs)))


class BuildOptions(Struct, frozen=True):
    formats: tuple[str, ...] = ("step", "stl")
    thread: str = "smooth"
    position: str | None = None
    tolerance: float | None = None
    #: Of the drawing and the report. Solids are in millimetres.
    system: System = METRIC

    def __post_init__(self) -> None:
        if stray := next((name for name in self.formats if name not in FORMATS), None):
            raise InputError(
                f"{quoted(stray)} is no format. {suggestion(stray, (*FORMATS, 'all'))}", "--format"
            )
        with placed("--tolerance"):
            export.check_options((), self.tolerance)


class Built(Struct, frozen=True):
    design: Design
    #: A failed verification stands among its checks.
    report: Report
    findings: "list[Finding]"
    files: dict[str, Any]

    def to_dict(self) -> dict[str, Any]:
        verification = [asdict(finding) for finding in self.findings]
        return self.report.to_dict() | {"verification": verification, "files": self.files}


def _verified(report: Report, findings: "list[Finding]") -> Report:
    faults = "; ".join(finding.detail for finding in findings if not finding.passed)
    if not faults:
        return report
    formula = "every solid is sound, fits its neighbours and clears them over the stroke"
    check = Check("solids", "fail", None, None, "", formula, "the solids", (), "Solids", "{}", (faults,))
    return dataclasses.replace(report, checks=(*report.checks, check))


def _unit_report(unit: Component) -> Report:
    """A unit on its own has no duty to check."""
    return Report(
        order_code=unit.name, method="", checks=(), values={}, estimated=unit.estimates, notices=unit.notices
    )


def write_documents(
    layout: Layout, report: Report, formats: Iterable[str], stem: Path, system: System = METRIC
) -> dict[str, Any]:
    files: dict[str, Any] = {}
    for suffix in formats:
        kind = "report" if suffix == "html" else "parts" if suffix == "csv" else "drawing"
        path = stem.with_name(f"{stem.name}-{kind}.{suffix}")
        if suffix in DRAWINGS:
            from screwcad.drawing import write_drawing

            failed, compensation = report.verdict == "fail", report.values.get("lead_compensation_mm")
            path, *more = write_drawing(layout, path, failed=failed, system=system, compensation=compensation)
            files |= {f"{suffix}_{number}": sheet for number, sheet in enumerate(more, start=2)}
        elif suffix == "html":
            from screwcad.report.html import html_report

            path.write_bytes(html_report(layout, report, system).encode())
        else:
            from screwcad.report.parts_list import parts_csv

            path.write_bytes(parts_csv(layout).encode())
        files[suffix] = path
    return files


def paths_of(files: dict[str, Any]) -> Iterator[str]:
    for value in files.values():
        yield from value.values() if isinstance(value, dict) else [value]


def _moved(files: Any, folder: Path) -> Any:
    if isinstance(files, dict):
        return {key: _moved(value, folder) for key, value in files.items()}
    return str(folder / Path(files).name)


def _left_over(folder: Path, stem: str, files: dict[str, Any]) -> list[Notice]:
    """A file of an earlier build of this name shows another design, and may look like a pass."""
    pieces = r"-[a-z_]+\.(stl|brep)"
    ending = rf"(-FAILING)?({pieces}|(-report|-parts|-drawing(-[a-z_]+)?)?\.({'|'.join(FORMATS)}))"
    written = {Path(path).name for path in paths_of(files)}
    names = sorted(
        path.name
        for path in folder.iterdir()
        if path.name not in written and re.fullmatch(re.escape(stem) + ending, path.name)
    )
    if not names:
        return []
    more = f" and {len(names) - 3} more" if len(names) > 3 else ""
    return [notice("left_over_files", files=", ".join(names[:3]) + more)]


def build_files(design: Design, folder: Path, options: BuildOptions) -> Built:
    """Write all of the design's files into `folder`, or none. A design that fails is written, and marked."""
    subject, thread = design.subject, options.thread
    layout = subject if isinstance(subject, Layout) else None
    parts = design.parts(thread, options.position)
    solids = [name for name in options.formats if name in export.FORMATS]
    documents = [name for name in options.formats if name in DOCUMENTS]
    if not layout and not solids:
        raise InputError(f"{design.name} is a unit on its own: it has solids, and no documents.", "--format")
    report = design.check()
    with staged(folder) as stage:
        from screwcad.geometry.verify import verify, verify_parts

        findings = verify(layout, thread) if layout else verify_parts(parts, thread)
        report = _verified(report, findings)
        faults = [check.id for check in report.checks if check.status == "fail"]
        stem = file_stem(design.name) + ("-FAILING" if faults else "")
        note = f"FAILING: {', '.join(faults)}" if faults else None
        files = export.write(
            design.name,
            parts,
            stage,
            solids,
            thread=thread,
            tolerance=options.tolerance,
            stem=stem,
            note=note,
        )
        if layout:
            files |= write_documents(layout, report, documents, stage / stem, options.system)
        notices = (*report.notices, *_left_over(folder, file_stem(design.name), files))
    return Built(design, dataclasses.replace(report, notices=notices), findings, _moved(files, folder))


def format_of(path: Path, known: Sequence[str]) -> str:
    suffix = path.suffix.lower().lstrip(".")
    suffix = _SPELLINGS.get(suffix, suffix)
    if suffix not in known:
        raise InputError(f"{quoted(suffix)} is no format for this. {suggestion(suffix, known)}", str(path))
    return suffix


def write_named(design: Design, path: Path, options: BuildOptions) -> Built:
    """One format, under the name that the user chose. A further sheet or a part's file adds to that name.

    Solids are verified as `build_files` does. A document needs no CAD kernel.
    """
    (suffix,) = options.formats
    with tempfile.TemporaryDirectory() as scratch:
        if suffix in DOCUMENTS and isinstance(design.subject, Layout):
            report = design.check()
            files = write_documents(design.subject, report, [suffix], Path(scratch, "x"), options.system)
            built = Built(design, report, [], files)
        else:
            built = build_files(design, Path(scratch), options)
        first = built.files[suffix]
        if isinstance(first, dict):
            endings = {f"-{role}": file for role, file in first.items()}
        else:
            endings = {Path(file).stem.removeprefix(Path(first).stem): file for file in built.files.values()}
        named = {ending: path.with_stem(path.stem + ending) for ending in endings}
        for ending, file in endings.items():
            named[ending].write_bytes(Path(file).read_bytes())
    return replace(built, files=named)
