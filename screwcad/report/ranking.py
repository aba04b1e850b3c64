"""A selection's candidates as the rows of a table."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from screwcad.catalog.records import Screw
from screwcad.makers import maker_of
from screwcad.messages.measures import System
from screwcad.report.columns import Table
from screwcad.report.terminal import Detail, margin
from screwcad.technologies import technology_of

if TYPE_CHECKING:
    from screwcad.selection.candidate import Candidate

_HEADING = ("", "Order code", "Maker", "Type", "Ø × lead", "Length", "Supports", "Tightest margin", "Note")


class Group(NamedTuple):
    rank: int
    first: Candidate
    #: The models of the others.
    alike: list[str]


def kind_of(screw: Screw) -> str:
    special = "screw-spline" if screw.spline_nut else "rotary nut" if screw.nut.form == "rotary" else None
    return special or technology_of(screw).title(screw)


def likeness(screw: Screw) -> object:
    return screw.maker, kind_of(screw), screw.diameter, screw.lead


def grouped(candidates: Iterable[Candidate], detail: Detail, most: int | None) -> list[Group]:
    """Those of one maker, kind, diameter and lead stand together, under the rank of the first."""
    groups: dict[object, Group] = {}
    for rank, candidate in enumerate(candidates, start=1):
        screw = candidate.layout.screw
        key = rank if detail == "verbose" else likeness(screw)
        if key in groups:
            groups[key].alike.append(candidate.model)
        elif len(groups) == most:
            break
        else:
            groups[key] = Group(rank, candidate, [])
    return list(groups.values())


def _row(group: Group, system: System) -> tuple[str, ...]:
    candidate = group.first
    layout, screw, tightest = candidate.layout, candidate.layout.screw, candidate.tightest
    units = [mounted.support.model for mounted in layout.supports]
    marks = () if maker_of(screw).has_code else (layout.order.grade, layout.order.clearance)
    notes = {
        f"+{len(group.alike)} alike": group.alike,
        "beam limit exceeded": candidate.judgement.beam_exceeded,
        "no beam model": candidate.judgement.beam_exceeded is None,
        "nut estimated": layout.nut.length_estimated,
    }
    return (
        str(group.rank),
        " ".join([candidate.order_code, *filter(None, marks)]),
        screw.maker,
        kind_of(screw),
        system.size(screw.diameter, screw.lead),
        system.size(layout.shaft.length),
        " ".join(filter(layout.axis.catalog.named, units)),
        f"{tightest.title} {margin(tightest)}" if tightest else "",
        ", ".join(note for note, applies in notes.items() if applies),
    )


def _drive(candidate: Candidate) -> str:
    motor = candidate.layout.axis.motor
    name = motor.model or "as given"
    return name if motor.ratio == 1 else f"{name} at {motor.ratio:.3g}:1"


def ranking_table(groups: list[Group], system: System, *, with_motors: bool) -> Table:
    rows = [_HEADING, *(_row(group, system) for group in groups)]
    if not with_motors:
        return Table(rows, "><<<>><<<")
    drives = ["Motor", *(_drive(group.first) for group in groups)]
    return Table(
        [(*row[:-2], drive, *row[-2:]) for row, drive in zip(rows, drives, strict=True)], "><<<>><<<<"
    )
