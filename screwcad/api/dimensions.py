"""The main sizes of a design, each with whether it rests on an estimate."""

from collections.abc import Iterator

from screwcad.catalog.listing import unit_of
from screwcad.catalog.records import Record
from screwcad.layout.model import Layout

#: Its name without the unit, its value in mm if it has one, and whether that is estimated.
Size = tuple[str, float | None, bool]

_OF_THE_NUT = ("diameter", "flange_diameter", "flange_thickness", "bolt_circle")


def axis_sizes(layout: Layout) -> Iterator[Size]:
    screw, shaft, assumed = layout.screw, layout.shaft, layout.length_assumed
    raceway, nut = shaft.raceway, layout.nut
    affected = {figure for each in layout.estimates for figure in each.affects}

    def guessed(column: str) -> bool:
        return screw.standing(column) == "estimated"

    yield "diameter", screw.diameter, guessed("diameter")
    yield "lead", screw.lead, guessed("lead")
    yield "root_diameter", raceway.root_diameter, "root" in affected or guessed("root_diameter")
    yield "length", shaft.length, assumed
    yield "thread_length", raceway.end - raceway.start, assumed
    yield "stroke", layout.stroke, assumed
    yield "available_stroke", layout.available_stroke, assumed or nut.length_estimated
    if layout.fixed and layout.far:
        yield "support_gap", layout.far.face - layout.fixed.face, assumed
    if shaft.drive_steps:
        seat = shaft.drive_steps[0]
        yield "drive_end_diameter", seat.diameter, "diameter" in seat.estimated
        yield "drive_end_length", seat.length, "length" in seat.estimated
    places = {frame.name: frame for frame in layout.frames()}
    base, table = places.get("fixed_mount"), places.get("bracket_mount")
    if base and base.direction[2] and layout.fixed:
        face = layout.footing(layout.fixed).mounting
        by_rule = not face or face.is_estimated("height")
        yield "axis_height", -base.origin[2], by_rule
        if table and layout.axis.nut_block:
            yield "table_height", table.origin[2] - base.origin[2], by_rule
    yield "nut_length", nut.length, nut.length_estimated or guessed("nut.length")
    for name in _OF_THE_NUT:
        yield f"nut_{name}", getattr(screw.nut, name), guessed(f"nut.{name}")


def unit_sizes(records: tuple[Record, ...]) -> Iterator[Size]:
    """The lengths in its catalogue row. Those of a set begin with each unit's end, as its frames do."""
    for record in records:
        prefix = f"{getattr(record, 'role', record.kind)}_" if len(records) > 1 else ""
        for name, value in record:
            if isinstance(value, float) and unit_of(type(record), name)[1] == "mm":
                yield prefix + name, value, record.standing(name) == "estimated"
