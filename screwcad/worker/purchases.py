"""The core's parts list, in rows that a document can sum over its axes."""

import hashlib
from collections.abc import Sequence

from screwcad.catalog.records import Record
from screwcad.layout.model import Layout
from screwcad.model.component import Component
from screwcad.report.parts_list import PartRow, loose_bolts, parts_rows
from screwcad.worker.protocol import Purchase

_FASTENERS = ("_bolts", "_nuts")
_OF_A_SUPPORT = ("_support", "lock_nut", "snap_ring")


def _variant(row: PartRow, made: dict[str, object]) -> str:
    """What tells two rows of one name apart: the shape of what is machined, or the note of what is bored."""
    if row.role.endswith(_FASTENERS) or (row.maker and row.role.endswith(_OF_A_SUPPORT)):
        return ""
    return hashlib.sha256(repr(made.get(row.role, row.note)).encode()).hexdigest()[:12]


def _purchases(rows: Sequence[PartRow], made: dict[str, object]) -> list[Purchase]:
    return [
        Purchase(
            model=row.designation,
            description=row.role.replace("_", " ").capitalize(),
            maker=row.maker,
            quantity=row.quantity,
            note=row.note,
            variant=_variant(row, made),
        )
        for row in rows
    ]


def axis_purchases(layout: Layout) -> list[Purchase]:
    rows, shaft = parts_rows(layout), layout.shaft
    unbranded = {row.role for row in rows if not row.maker and row.mass_estimated}
    made: dict[str, object] = {
        part.role: part.shape for part in layout.parts() if part.mounting and part.role in unbranded
    }
    return _purchases(rows, made | {"shaft": (shaft.steps, shaft.keyways, shaft.flats)})


def unit_purchases(component: Component, records: Sequence[Record]) -> list[Purchase]:
    makers = {record.model: record.maker for record in records}
    rows = [
        PartRow(0, each.parts[0].role, each.name, makers.get(each.name, ""), 1, None, False)
        for each in component.members or (component,)
    ]
    return _purchases([*rows, *loose_bolts(component)], {})
