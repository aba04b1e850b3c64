"""Catalogue rows as tables and remarks, for the terminal and for notebooks."""

from collections.abc import Iterable, Iterator
from typing import Any

from pydantic import BaseModel

from screwcad.catalog.listing import unit_of
from screwcad.catalog.motors import MotorRecord
from screwcad.catalog.records import Record, Screw, Support
from screwcad.catalog.transmission import BeltRecord, CouplingRecord
from screwcad.messages.measures import System
from screwcad.model.notice import Notice
from screwcad.report.columns import Table

_REMARKS = {*Record.model_fields, "stock"}
_STANDINGS = {"printed": "", "read": "read from a drawing", "estimated": "estimated"}


def _cell(value: Any, unit: str, system: System, form: str = ".6g") -> str:
    if isinstance(value, tuple):
        return " ".join(_cell(each, unit, system) for each in value)
    if isinstance(value, bool):
        return "yes"
    return (
        "-" if value is None else system.figure(value, unit, form) if isinstance(value, float) else str(value)
    )


def figures(
    record: Record, part: BaseModel, system: System, prefix: str = ""
) -> Iterator[tuple[str, str, str]]:
    doubted = {doubt.column for doubt in record.doubts}
    for name, value in part:
        if isinstance(value, BaseModel):
            yield from figures(record, value, system, f"{name}.")
        elif not (value is None or value is False or value == () or name in _REMARKS):
            doubt = "doubtful" if doubted & {prefix + name, prefix[:-1]} else ""
            mark = _STANDINGS[record.standing(prefix + name)] or doubt
            unit = unit_of(type(part), name)[1]
            yield prefix + name, f"{_cell(value, unit, system)} {system.unit(unit)}".rstrip(), mark


def _cited(record: Record) -> list[str]:
    columns: dict[str, list[str]] = {}
    for each in record.citations:
        columns.setdefault(f"{each.source}. {each.note}".strip(), []).append(each.column)
    return [f"{', '.join(names)}: {source}" for source, names in columns.items()]


def described(record: Record) -> str:
    return f"{record.maker} {record.series} {record.kind.replace('_', ' ')}"


def remarks(record: Record, notices: Iterable[Notice], system: System) -> dict[str, list[str]]:
    stock = ", ".join(each.code for each in record.stock) if isinstance(record, Screw) else ""
    other = ", ".join(f"{key} {value}" for key, value in record.other.items())
    return {
        "Also printed": [other] if other else [],
        "Stock": [stock] if stock else [],
        "Other sources": _cited(record),
        "Estimated, not from a catalogue": [f"{each.dimension}: {each.rule}" for each in record.estimates],
        "Corrected": [
            f"{each.column}, printed as {each.printed}: {each.reason}" for each in record.corrections
        ],
        "Doubtful": [f"{each.column}: {each.reason}" for each in record.doubts],
        "Warnings": [each.shown_in(system).text for each in notices],
    }


def list_tables(records: list[Record], system: System) -> list[Table]:
    """One for each kind of record."""

    def size(length: float) -> str:
        return _cell(length, "mm", system)

    def rating(force: float | None) -> str:
        return _cell(force and force / 1000, "kN", system, ".4g")

    mm, kn = system.unit("mm"), system.unit("kN")
    screws = [
        (each.model, each.maker, each.series, " ".join((each.make or "", *each.clearances)).strip(),
         *map(size, (each.diameter, each.lead)), *map(rating, (each.dynamic_load, each.static_load)))
        for each in records
        if isinstance(each, Screw)
    ]  # fmt: skip
    supports = [
        (each.model, each.maker, each.role, each.form, size(each.journal), rating(each.dynamic_load))
        for each in records
        if isinstance(each, Support)
    ]
    motors = [
        (each.model, each.maker, each.type or "", each.frame or "",
         *(_cell(torque, "Nm", system, ".3g")
           for torque in (each.holding_torque or each.rated_torque, each.peak_torque)))
        for each in records
        if isinstance(each, MotorRecord)
    ]  # fmt: skip
    couplings = [
        (each.model, each.maker, each.type,
         *(_cell(length, "mm", system) for length in (each.diameter, each.length, each.bore_max)),
         _cell(each.rated_torque, "Nm", system, ".3g"))
        for each in records
        if isinstance(each, CouplingRecord)
    ]  # fmt: skip
    belts = [
        (each.model, each.maker, each.profile, _cell(each.width, "mm", system))
        for each in records
        if isinstance(each, BeltRecord)
    ]
    nm, listed = system.unit("Nm"), Screw | Support | MotorRecord | CouplingRecord | BeltRecord
    others = [(each.model, each.maker, each.kind) for each in records if not isinstance(each, listed)]
    tables = (
        (
            ("Screw", "Maker", "Series", "Kind", f"Ø {mm}", f"Lead {mm}", f"Ca {kn}", f"C0a {kn}"),
            screws,
            "<<<<>>>>",
        ),
        (("Support", "Maker", "End", "Form", f"Journal {mm}", f"C {kn}"), supports, "<<<<>>"),
        (("Motor", "Maker", "Type", "Frame", f"Holding or rated {nm}", f"Peak {nm}"), motors, "<<<<>>"),
        (
            ("Coupling", "Maker", "Type", f"Ø {mm}", f"Length {mm}", f"Bore up to {mm}", f"Rated {nm}"),
            couplings,
            "<<<>>>>",
        ),
        (("Belt", "Maker", "Profile", f"Width {mm}"), belts, "<<<>"),
        (("Model", "Maker", "Kind"), others, "<<<"),
    )
    return [Table([heading, *rows], align) for heading, rows, align in tables if rows]
