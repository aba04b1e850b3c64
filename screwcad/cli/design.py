"""`check`, `compare` and `drawing`, and the flags that change an axis."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from screwcad.axis.reader import is_file_spec, load, load_code
from screwcad.cli.outcome import Outcome, status_of
from screwcad.errors import InputError, placed
from screwcad.files import legible, write_file
from screwcad.jobs import Design, checked, design_of
from screwcad.layout.model import Layout
from screwcad.layout.resolve import resolve
from screwcad.messages.measures import SYSTEMS
from screwcad.report.columns import paragraphs, section
from screwcad.report.converted import converted
from screwcad.report.terminal import report_text, said, verdict_text, written


def _keys(arguments: Namespace) -> dict[str, Any]:
    keys = {key: getattr(arguments, key) for key in ("stroke", "length", "mounting")}
    if arguments.supports is not None:
        fixed, _, far = arguments.supports.partition(",")
        keys["supports"] = {"fixed": fixed or None, "far": far or None}
    return {key: value for key, value in keys.items() if value is not None}


def design(spec: str, arguments: Namespace) -> Design:
    """What `spec` names, with the keys that the flags override."""
    keys = _keys(arguments)
    with placed(spec):
        if not keys:
            return design_of(spec, arguments.catalog)
        if is_file_spec(spec):
            return Design(resolve(load(load(spec, arguments.catalog).to_dict() | keys)))
        return Design(resolve(load_code(spec, arguments.catalog, **keys)))


def _layout(chosen: Design) -> Layout:
    subject = chosen.subject
    if not isinstance(subject, Layout):
        raise InputError(f"{subject.name} is a unit on its own, and has no report or drawing.")
    return subject


def _output(path: Path, suffixes: tuple[str, ...], flag: str) -> Path:
    # The suffix also keeps a slip of the hand from overwriting the axis file.
    if path.suffix.lower() not in suffixes:
        raise InputError(f"the file's name must end in {' or '.join(suffixes)}.", f"{flag} {path}")
    return path


def check(arguments: Namespace) -> Outcome:
    chosen, system = design(arguments.spec, arguments), SYSTEMS[arguments.units]
    with placed(arguments.spec):
        report = chosen.check()
    files = {}
    if arguments.report:
        from screwcad.report.html import html_report

        write_file(
            _output(arguments.report, (".html", ".htm"), "--report"),
            html_report(_layout(chosen), report, system),
        )
        files["html"] = str(arguments.report)
    return Outcome(
        lambda: report.to_dict() | ({"files": files} if files else {}),
        lambda: paragraphs(
            report_text(chosen.subject, report, arguments.detail, system),
            written(files.values(), arguments.detail),
            verdict_text(report),
        ),
        status_of(report.verdict, arguments.strict),
    )


def compare(arguments: Namespace) -> Outcome:
    from screwcad.report.comparison import Compared, comparison_text

    if len(arguments.specs) < 2:
        raise InputError("a comparison needs two designs or more. For one, use `screwcad check`.")
    path = arguments.report and _output(arguments.report, (".html", ".htm"), "--report")
    designs, system = [], SYSTEMS[arguments.units]
    for spec in arguments.specs:
        chosen = design(spec, arguments)
        with placed(spec):
            designs.append(Compared(legible(spec), _layout(chosen), chosen.check()))
    if path:
        from screwcad.report.html import html_comparison

        write_file(path, html_comparison(designs, system))
    files = {"files": {"html": str(path)}} if path else {}
    return Outcome(
        lambda: [
            {"spec": spec} | each.report.to_dict() | files
            for spec, each in zip(arguments.specs, designs, strict=True)
        ],
        lambda: paragraphs(comparison_text(designs, system), written([str(path)] if path else [], "usual")),
        max(status_of(each.report.verdict, arguments.strict) for each in designs),
    )


def drawing(arguments: Namespace) -> Outcome:
    path = _output(arguments.output, (".pdf", ".svg", ".dxf"), "-o")
    layout = _layout(design(arguments.spec, arguments))
    with placed(arguments.spec):
        report = checked(layout)

    from screwcad.drawing import write_drawing

    failed, system = report.verdict == "fail", SYSTEMS[arguments.units]
    compensation = report.values.get("lead_compensation_mm")
    files = write_drawing(layout, path, failed=failed, system=system, compensation=compensation)
    sheets = [str(sheet) for sheet in files]
    brief = paragraphs(report.order_code, section("Warnings", said(converted(report, system), "warning")))
    return Outcome(
        lambda: report.to_dict() | {"files": {"drawing": sheets}},
        lambda: paragraphs(
            brief if arguments.detail == "usual" else report_text(layout, report, arguments.detail, system),
            written(sheets, arguments.detail),
            verdict_text(report),
        ),
        status_of(report.verdict, strict=False),
    )
