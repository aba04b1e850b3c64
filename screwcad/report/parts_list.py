"""What to buy for an axis, with quantities and masses."""

import csv
import io
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from msgspec import Struct
from msgspec.structs import replace

from screwcad.axis.motors import motor_of
from screwcad.catalog.records import Bracket, LockNut
from screwcad.components.between.nut_block import NutInBlock
from screwcad.components.between.tapping import ENGAGED, Tapping
from screwcad.components.bolts import BOLT_LENGTHS, ISO_4762, bolt_length, major_diameter
from screwcad.components.drive.motor import TAPPED_DEPTH
from screwcad.components.remarks import record_notices
from screwcad.components.shaft import Keyway
from screwcad.layout.model import Layout, PlacedSupport
from screwcad.makers import maker_of
from screwcad.messages.measures import METRIC, System
from screwcad.model.component import Component, HolePattern, Part
from screwcad.model.features import STEEL, Box, Revolved
from screwcad.technologies import technology_of

if TYPE_CHECKING:
    from screwcad.components.drive.mount import MountPlan
    from screwcad.layout.drive_train import DriveTrain


class PartRow(Struct, frozen=True):
    item: int
    #: The part's role in the assembly; bolts add `_bolts` to that of the part that they hold.
    role: str
    #: An order code, a model, or a few words.
    designation: str
    maker: str
    quantity: int
    #: Of one piece, in kg. `None`: unknown, or part of a unit in another row.
    mass: float | None
    #: False: the maker prints the mass.
    mass_estimated: bool
    note: str = ""

    @property
    def mass_source(self) -> str:
        return "" if self.mass is None else "estimated" if self.mass_estimated else "printed"

    @property
    def total_mass(self) -> float | None:
        return None if self.mass is None else self.mass * self.quantity


def _turned(outline: tuple[tuple[float, float], ...]) -> float:
    """The volume of a closed outline turned about X."""
    edges = pairwise((*outline, outline[0]))
    return abs(sum((x1 - x0) * (r0 * r0 + r0 * r1 + r1 * r1) for (x0, r0), (x1, r1) in edges)) * math.pi / 3


def _nut_sold_apart(layout: Layout) -> bool:
    screw = layout.screw
    return technology_of(screw).nut_body(layout.order).sold_apart and not maker_of(screw).has_code


def _shaft(layout: Layout, system: System) -> PartRow:
    shaft, screw, raceway = layout.shaft, layout.screw, layout.shaft.raceway
    length, crest = raceway.end - raceway.start, raceway.crest_diameter
    ends = _turned(shaft.outline()) - math.pi / 4 * (crest**2 - shaft.bore**2) * length
    # The grooves take about half of the ring between root and crest.
    grooves = (crest**2 - raceway.root_diameter**2) / 2
    per_mm = math.pi / 4 * (crest**2 - grooves - shaft.bore**2) * STEEL
    mass = ends * STEEL + length * (screw.shaft_mass / 1000 if screw.shaft_mass else per_mm)
    ordered = "without" if _nut_sold_apart(layout) else "with"
    note = f"Shaft {system.text(shaft.length, 'mm', 'g')} long, ordered {ordered} its nut."
    if layout.length_assumed:
        note += " The length is a sample."
    if layout.fixed and len(shaft.steps) > 1:
        note += " The ends come finished." if screw.finished_ends else " Ends as on the drawing."
    # The buyer may see nothing but this list.
    note = " ".join([note, *(each.shown_in(system).text for each in record_notices(screw))])
    return PartRow(0, "shaft", layout.designation, screw.maker, 1, mass, True, note)


def _nut_mass(part: Part, screw_diameter: float) -> float:
    """Its bodies less the screw's path, without bolt holes."""
    volume = 0.0
    for body in part.shape.bodies:
        if isinstance(body, Revolved):
            volume += _turned(tuple((x, max(radius, screw_diameter / 2)) for x, radius in body.outline))
        elif isinstance(body, Box):
            length, width, height = (high - low for low, high in zip(body.low, body.high, strict=True))
            volume += length * (width * height - math.pi / 4 * screw_diameter**2)
    return volume * part.density


def _nuts(layout: Layout) -> Iterator[PartRow]:
    screw = layout.screw
    for role, nut in (("nut", screw.nut), ("spline_nut", screw.spline_nut)):
        if nut:
            parts = [part for part in layout.nut.parts if part.role in (role, f"{role}_housing")]
            mass = nut.mass or sum(_nut_mass(part, screw.crest_diameter) for part in parts)
            guessed = not nut.mass or screw.standing(f"{role}.mass") == "estimated"
            yield PartRow(
                0,
                role,
                parts[0].name,
                screw.maker,
                1,
                mass,
                guessed,
                "Sold apart: order it with the shaft's thread and hand."
                if _nut_sold_apart(layout)
                else "Comes on the shaft: do not order it again.",
            )
    for part in layout.nut.parts:
        if part.role == "bracket":
            bracket = layout.axis.catalog.get(part.name, Bracket)
            yield PartRow(0, part.role, bracket.model, bracket.maker, 1, bracket.mass, False)


def _support(layout: Layout, mounted: PlacedSupport, system: System) -> Iterator[PartRow]:
    # Bearings are bought by their metric size.
    mm = "" if system.metric else " mm"
    unit, (housing, *inside) = mounted.support, mounted.component.parts
    envelope = unit.is_envelope
    note = f"Bearing {unit.bearing}." if unit.bearing else ""
    if envelope:
        note = (
            f"No catalogue gives a unit: choose bearings and a housing for the Ø{unit.journal:g}{mm} journal."
        )
    yield PartRow(0, housing.role, unit.model, "" if envelope else unit.maker, 1, unit.mass, False, note)
    for part in inside:
        if not part.role.endswith(("lock_nut", "snap_ring")):
            continue
        named = unit.lock_nut if part.role.endswith("lock_nut") else unit.snap_ring
        if named and maker_of(unit).complete_supports:
            note = f"Comes with {unit.model}."
            yield PartRow(0, part.role, part.name, unit.maker, 1, None, False, note)
            continue
        printed = layout.axis.catalog.get(named, LockNut).mass if named and named == unit.lock_nut else None
        rings = [body.outline for body in part.shape.bodies if isinstance(body, Revolved)]
        mass = printed or sum(map(_turned, rings)) * part.density
        note = f"For the Ø{unit.journal:g}{mm} journal. Order it unless it comes with the bearings."
        yield PartRow(0, part.role, part.name, "", 1, mass, not printed, note)


def _bolt_name(bolts: HolePattern) -> str:
    # A maker may call for a size that the standard has dropped, such as M18 or M2.6.
    return f"{'ISO 4762' if major_diameter(bolts.bolt) in ISO_4762 else 'Socket head screw'} {bolts.bolt}"


def _bolt_row(bolts: HolePattern, role: str, length: float, note: str) -> PartRow:
    size = major_diameter(bolts.bolt)
    # The head is 1.5 d across and d high, less a quarter for the socket; the shank has its pitch diameter.
    volume = math.pi / 4 * size**2 * (1.5**2 * 0.75 * size + 0.9**2 * length)
    return PartRow(
        0, role, f"{_bolt_name(bolts)} x {length}", "", len(bolts.centers), volume * STEEL, True, note
    )


def _bolts(bolts: HolePattern, part: Part, into: Bracket | None) -> PartRow:
    """Socket head screws: long enough for 1.5 d of thread, unless they would bottom in a bracket's holes."""
    size, role, name = major_diameter(bolts.bolt), f"{part.role}_bolts", _bolt_name(bolts)
    if bolts.grip is None:
        note = f"Into the tapped holes of {part.name}. The length depends on the mating part."
        return PartRow(0, role, name, "", len(bolts.centers), None, True, note)
    length = bolt_length(bolts.grip + 1.5 * size)
    note = f"For {part.name}: {bolts.grip:g} mm under the head, and at least 1.5 d in a tapped steel part."
    if into:
        clear = (each for each in BOLT_LENGTHS if bolts.grip < each < bolts.grip + into.nut_hole_depth)
        length = min(length, max(clear, default=length))
        note = f"{length - bolts.grip:g} mm into the holes of {into.model}, {into.nut_hole_depth:g} mm deep."
    return _bolt_row(bolts, role, length, note)


def _motor_bolts(bolts: HolePattern, mount: "MountPlan") -> Iterator[PartRow]:
    """They must not bottom in a tapped motor, nor stand out of a tapped plate."""
    size, sunk = major_diameter(bolts.bolt), mount.counterbore[1] if mount.counterbore else 0
    plate, flange = mount.thickness - sunk, bolts.grip or 0
    if mount.counterbore and bolts.grip:
        length = next(each for each in BOLT_LENGTHS if each >= plate + flange + 1.2 * size)
        note = f"From the belt's side, to nuts behind a flange that is taken as {flange:g} mm thick."
        yield _bolt_row(bolts, "motor_bolts", length, note)
        yield PartRow(0, "motor_nuts", f"ISO 4032 {bolts.bolt}", "", len(bolts.centers), None, True)
        return
    room = plate + (flange or TAPPED_DEPTH * size)
    length = max(each for each in BOLT_LENGTHS if each <= room)
    note = f"{length - plate:g} mm into the motor's threads. Confirm their depth."
    if flange:
        note = f"Into the mount's threads, through a flange that is taken as {flange:g} mm thick."
    yield _bolt_row(bolts, "motor_bolts", length, note)


def _bores(system: System, *bores: float | None) -> str:
    sizes = [system.text(bore, "mm", "g") if bore else "the motor's shaft" for bore in bores]
    return f"Bored for {' and '.join(sizes)}."


def _transmission(train: "DriveTrain", system: System) -> Iterator[PartRow]:
    if coupling := train.coupling:
        record, note = coupling.record, _bores(system, coupling.screw_bore, coupling.motor_bore)
        if not record:
            note += " None is named: the solid is an envelope, and the report says what rating to buy."
        maker, mass = (record.maker, record.mass) if record else ("", None)
        yield PartRow(0, "coupling", coupling.name, maker, 1, mass, False, note)
    if belt := train.belt:
        for role, pulley in (("screw_pulley", belt.screw_pulley), ("motor_pulley", belt.motor_pulley)):
            name = f"Pulley {belt.record.profile}, {pulley.teeth} teeth, for a {belt.width:g} mm belt"
            yield PartRow(0, role, name, "", 1, None, True, _bores(system, pulley.bore))
        mass = belt.record.mass_per_length and belt.record.mass_per_length * belt.length / 1000
        note = f"{belt.teeth} teeth, for shafts {system.text(belt.center_distance, 'mm')} apart."
        yield PartRow(0, "belt", f"Belt {belt.name}", belt.record.maker, 1, mass, False, note)


def _drive(layout: Layout, system: System) -> Iterator[PartRow]:
    motor, mount = motor_of(layout.axis), layout.motor_mount
    if motor and motor.name:
        note = "" if motor.record else "No model is named: choose one with the figures in the axis file."
        maker = motor.record.maker if motor.record else ""
        yield PartRow(0, "motor", motor.name, maker, 1, motor.mass, False, note)
    if layout.drive_train:
        yield from _transmission(layout.drive_train, system)
    if mount:
        note = "To be made of aluminium, as on sheet 3 of the drawing."
        yield PartRow(0, "motor_mount", mount.component.name, "", 1, mount.component.plan.mass, True, note)


def _between(layout: Layout) -> Iterator[PartRow]:
    made = [(layout.nut.parts[-1], layout.nut.plan.mass)] if isinstance(layout.nut, NutInBlock) else []
    made += [(riser.parts[0], riser.component.plan.mass) for riser in layout.risers]
    for part, mass in made:
        yield PartRow(
            0, part.role, part.name, "", 1, mass, True, "To be made of aluminium, as on its drawing."
        )


def _into_made(part: Part, threads: Tapping, made: str) -> PartRow:
    assert part.holes and part.holes.grip and threads.length, "these threads are made for this part's bolts"
    note = f"{threads.length - part.holes.grip:g} mm into the threads of {made}, {threads.depth} mm deep."
    return _bolt_row(part.holes, f"{part.role}_bolts", threads.length, note)


def _bolts_between(layout: Layout) -> dict[str, list[PartRow]]:
    """By role, the bolts that a nut block or a riser changes."""
    rows: dict[str, list[PartRow]] = {}
    if isinstance(nut := layout.nut, NutInBlock):
        block, table = nut.parts[-1], nut.plan.table_tapping
        assert block.holes, "a nut block has holes for the table"
        note = f"Through the table, and from {ENGAGED * table.size:g} to {table.depth} mm into {block.name}."
        rows["nut"] = [_into_made(nut.parts[0], nut.plan.nut_tapping, block.name)]
        rows[block.role] = [replace(_bolts(block.holes, block, None), note=note)]
    for mounted in layout.supports:
        if riser := layout.riser_under(mounted):
            housing, plan = mounted.parts[0], riser.component.plan
            if plan.tapping:
                rows[housing.role] = [_into_made(housing, plan.tapping, riser.component.name)]
            else:
                both = replace(housing, name=f"{housing.name} and its riser")
                rows |= {housing.role: [_bolts(plan.fixings, both, None)], riser.parts[0].role: []}
    return rows


def _key(keyway: Keyway) -> PartRow:
    note = f"For a keyway {keyway.end - keyway.start:g} mm long and {keyway.depth:g} mm deep."
    return PartRow(0, "key", f"Parallel key, {keyway.width:g} mm wide", "", 1, None, True, note)


def parts_rows(layout: Layout, system: System = METRIC) -> list[PartRow]:
    parts = {part.role: part for part in layout.parts()}
    rows = [_shaft(layout, system), *_nuts(layout)]
    rows += [row for mounted in layout.supports for row in _support(layout, mounted, system)]
    rows += [*_between(layout), *_drive(layout, system)]
    rows += map(_key, layout.shaft.keyways)
    bracket = layout.axis.catalog.get(parts["bracket"].name, Bracket) if "bracket" in parts else None
    changed = _bolts_between(layout)
    for role, part in parts.items():
        if role in changed:
            rows += changed[role]
        elif part.holes and role == "motor" and layout.motor_mount:
            rows += _motor_bolts(part.holes, layout.motor_mount.component.plan)
        elif part.holes:
            rows.append(_bolts(part.holes, part, bracket if role == "nut" else None))
    return [replace(row, item=item) for item, row in enumerate(rows, 1)]


def loose_bolts(component: Component) -> list[PartRow]:
    """Of a unit or a nut that stands alone."""
    return [_bolts(part.holes, part, None) for part in component.parts if part.holes]


def _text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula; the apostrophe keeps it text."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def parts_csv(layout: Layout) -> str:
    """It starts with a byte order mark, without which Excel misreads UTF-8."""
    file = io.StringIO()
    # Quotes keep a text whole where the reader splits at semicolons.
    writer = csv.writer(file, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(
        ["item", "role", "designation", "maker", "quantity", "mass_each_kg", "mass_source", "note"]
    )
    for row in parts_rows(layout):
        mass = "" if row.mass is None else float(f"{row.mass:.3g}")
        named = map(_text, (row.role, row.designation, row.maker))
        writer.writerow([row.item, *named, row.quantity, mass, row.mass_source, _text(row.note)])
    return "\ufeff" + file.getvalue()
