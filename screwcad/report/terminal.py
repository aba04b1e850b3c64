"""Results as plain text for a terminal."""

from collections.abc import Iterable
from itertools import starmap
from typing import Literal

from screwcad.checks.results import Check, Report, limiting
from screwcad.layout.model import Layout
from screwcad.messages import Severity
from screwcad.messages.figures import counted, lowered, shown
from screwcad.messages.measures import METRIC, System
from screwcad.model.component import Component
from screwcad.model.notice import Estimate
from screwcad.report.capability import capability_text
from screwcad.report.columns import Table, paragraphs, section, table
from screwcad.report.converted import converted

#: `usual` leaves out whatever calls for no action on this design.
Detail = Literal["quiet", "usual", "verbose"]

STATUS = {"pass": "pass", "fail": "FAIL", "not_checked": "not checked"}
#: What it takes to choose the motor, which is the designer's next step.
_NEXT_STEP = ("load_inertia_kgm2", "peak_torque_Nm", "rms_torque_Nm")


def margin(check: Check) -> str:
    if check.margin is None:
        return ""
    # Rounded down, so that a failed check never shows as 1.00.
    return ">999" if check.margin > 999 else f"{int(check.margin * 100 + 1e-9) / 100:.2f}"


def _figure(number: float | None) -> str:
    return "-" if number is None else shown(number)


def heading(layout: Layout, report: Report, system: System) -> str:
    screw = layout.screw
    held = " and ".join(mounted.support.model for mounted in layout.supports)
    lines = [layout.axis.name] if layout.axis.name else []
    about = (
        screw.maker,
        f"Ø{system.size(screw.diameter, screw.lead)}",
        layout.order.grade,
        layout.order.clearance,
    )
    lines.append(f"{report.order_code}  ({', '.join(filter(None, about))})")
    lines.append(
        f"Shaft {system.text(layout.shaft.length, 'mm', 'g')}, stroke {system.text(layout.stroke, 'mm', 'g')}"
        + (f", {layout.mounting} on {held}" if held else "")
        + f"; checked by the method of {report.method}"
    )
    return "\n".join(lines)


def check_table(checks: tuple[Check, ...]) -> Table:
    tightest = limiting(checks)
    rows = [("Check", "Demand", "Limit", "Unit", "Margin", "Result", "")]
    rows += [
        (
            check.title,
            _figure(check.demand),
            _figure(check.limit),
            check.unit,
            margin(check),
            STATUS[check.status],
            "<- tightest" if check is tightest else "",
        )
        for check in checks
    ]
    return Table(rows, "<>><><<")


def _unchecked(report: Report) -> list[str]:
    by_reason: dict[str, list[str]] = {}
    for check in report.checks:
        if check.status == "not_checked":
            by_reason.setdefault(check.reason or "", []).append(lowered(check.title))
    return [f"{reason} ({', '.join(titles)})" for reason, titles in by_reason.items()]


def _failed(report: Report) -> str:
    def fault(check: Check) -> str:
        if check.demand is None or check.limit is None:
            return check.working
        return f"{shown(check.demand)} {check.unit}".rstrip() + f" against a limit of {shown(check.limit)}"

    return section(
        "Failed", (f"{each.title}: {fault(each)}" for each in report.checks if each.status == "fail")
    )


def said(report: Report, severity: Severity) -> list[str]:
    return [each.text for each in report.notices if each.severity == severity]


def _rules(estimates: Iterable[Estimate]) -> str:
    return section(
        "Estimated, not from a catalogue", (f"{each.dimension}: {each.rule}" for each in estimates)
    )


def _left_out(report: Report, estimates: int) -> str:
    counts = {
        "estimated size": estimates,
        "assumption": len(said(report, "assumption")),
        "note": len(said(report, "note")),
    }
    listed = ", ".join(counted(count, noun) for noun, count in counts.items() if count)
    return f"-v adds {listed}, and the workings." if listed else ""


def to_confirm(report: Report) -> dict[str, list[str]]:
    mounting = dict.fromkeys(each.dimension for each in report.estimated if each.on_mounting_face)
    return {"Estimated, so confirm before drilling": ["; ".join(mounting)] if mounting else []}


def to_act_on(report: Report) -> dict[str, list[str]]:
    return {
        "Warnings": said(report, "warning"),
        "Not checked": _unchecked(report),
        "What would help": list(report.advice),
    }


def _remarks(report: Report, detail: Detail) -> str:
    urgent = paragraphs(*starmap(section, to_act_on(report).items()))
    if detail == "verbose":
        return paragraphs(
            _rules(report.estimated),
            section("Assumptions", said(report, "assumption")),
            section("Notes", said(report, "note")),
            urgent,
        )
    names = dict.fromkeys(each.dimension for each in report.estimated)
    mounting = dict.fromkeys(each.dimension for each in report.estimated if each.on_mounting_face)
    return paragraphs(
        *starmap(section, to_confirm(report).items()),
        urgent,
        _left_out(report, len(names) - len(mounting)),
    )


def report_text(layout: Layout | Component, report: Report, detail: Detail, system: System = METRIC) -> str:
    """All but the verdict, which the command prints last."""
    report = converted(report, system)
    if detail == "quiet":
        return paragraphs(_failed(report), section("Not checked", _unchecked(report)))
    if isinstance(layout, Component):
        return paragraphs(layout.name, _remarks(report, "verbose"))
    verbose = detail == "verbose"
    figures = [figure for figure in report.figures if verbose or (figure.value and figure.key in _NEXT_STEP)]
    workings = (
        f"{check.title}: {check.formula}; {check.working} ({check.source})" for check in report.checks
    )
    values = [(each.title, system.figure(each.value, each.unit), system.unit(each.unit)) for each in figures]
    return paragraphs(
        heading(layout, report, system),
        table(*check_table(report.checks)),
        "\n".join(filter(None, (table(values, "<><"), capability_text(report, system)))),
        section(
            "Workings" if system.metric else "Workings, in the makers' metric units",
            workings if verbose else (),
        ),
        _remarks(report, detail),
    )


def written(paths: Iterable[str], detail: Detail) -> str:
    """Not wrapped, so that each can be copied."""
    lines = [] if detail == "quiet" else list(paths)
    return "\n  ".join(["Written", *lines]) if lines else ""


def verdict_text(report: Report) -> str:
    failed = [lowered(check.title) for check in report.checks if check.status == "fail"]
    if failed:
        return f"Verdict: FAIL ({', '.join(failed)})"
    if report.beam_exceeded and report.verdict == "pass":
        return "Verdict: pass by the maker's formulas alone; the duty EXCEEDS the beam model's limit"
    return f"Verdict: {report.verdict}"
