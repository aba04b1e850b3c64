"""Results as a notebook shows them: a short table, and a picture where there is a layout."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from screwcad.catalog.records import Record
from screwcad.checks.results import Report
from screwcad.messages.measures import METRIC
from screwcad.model.notice import Notice
from screwcad.report import records, terminal
from screwcad.report.capability import capability_text
from screwcad.report.columns import Table
from screwcad.report.ranking import grouped, ranking_table
from screwcad.report.templates import template

if TYPE_CHECKING:
    from screwcad.selection.candidate import Candidate
    from screwcad.selection.ranking import Selection

#: Of a list that goes on.
_ROWS = 10
Remarks = Mapping[str, Sequence[str]]


def _card(
    heading: str,
    tables: Iterable[Table],
    remarks: Remarks | None = None,
    *,
    foot: str = "",
    report: Report | None = None,
) -> str:
    """The first line of `heading` is the title. A `report` adds its verdict and its picture."""
    picture, stretch = None, 1.0
    if report and report.layout:
        from screwcad.report.sketch import sketch

        picture, stretch = sketch(report.layout)
    return template("notebook.html").render(
        heading=heading.splitlines(),
        verdict=report and report.checks and (report.verdict, terminal.verdict_text(report)),
        picture=picture,
        stretch=stretch,
        failed=terminal.STATUS["fail"],
        tables=[each for each in tables if each.rows[1:]],
        remarks=remarks or {},
        foot=foot.splitlines(),
    )


def _judged(report: Report, tables: Iterable[Table], foot: str) -> str:
    heading = terminal.heading(report.layout, report, METRIC) if report.layout else report.order_code
    remarks = terminal.to_confirm(report) | terminal.to_act_on(report)
    return _card(heading, tables, remarks, foot=foot, report=report)


def report_html(report: Report) -> str:
    return _judged(report, [terminal.check_table(report.checks)], capability_text(report, METRIC))


def design_html(report: Report, tables: Iterable[Table], frames: Iterable[str]) -> str:
    return _judged(report, tables, f"Frames: {', '.join(frames)}")


def candidates_html(
    candidates: Sequence[Candidate],
    heading: str = "",
    remarks: Remarks | None = None,
    *,
    with_motors: bool = False,
) -> str:
    """Numbered as Python counts, so that a row's number is its index."""
    groups = [group._replace(rank=group.rank - 1) for group in grouped(candidates, "usual", _ROWS)]
    count = sum(1 + len(group.alike) for group in groups)
    foot = [f"The first {count} of {len(candidates)} are shown."] if count < len(candidates) else []
    if count > len(groups):
        foot.append("Those of one maker, type, diameter and lead share a row.")
    table = ranking_table(groups, METRIC, with_motors=with_motors)
    return _card(heading or f"{len(candidates)} candidates", [table], remarks, foot=" ".join(foot))


def selection_html(selection: Selection) -> str:
    heading = f"{selection.passed} of {selection.tried} screws pass"
    if selection.incomplete:
        heading += "\nSome fail no check but are no pass: see .incomplete"
    remarks = {
        "Warnings on the first": terminal.said(selection[0].report, "warning") if selection else [],
        "What binds": selection.advice,
    }
    return candidates_html(selection, heading, remarks, with_motors=selection.with_motors)


def record_html(record: Record, notices: Iterable[Notice]) -> str:
    rows = list(records.figures(record, record, METRIC))
    # Side by side, since a screw has some forty figures.
    step = max(-(-len(rows) // 3), _ROWS)
    tables = [
        Table([("Figure", "Value", ""), *rows[at : at + step]], "<<<") for at in range(0, len(rows), step)
    ]
    heading = f"{record.model} ({records.described(record)})\n{record.source}"
    return _card(heading, tables, records.remarks(record, notices, METRIC))


def records_html(listed: list[Record]) -> str:
    tables = [Table(rows[: 1 + _ROWS], align) for rows, align in records.list_tables(listed, METRIC)]
    cut = sum(len(each.rows) - 1 for each in tables) < len(listed)
    return _card(f"{len(listed)} models", tables, foot=f"The first {_ROWS} of each kind are shown." * cut)
