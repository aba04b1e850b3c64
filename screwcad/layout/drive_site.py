"""What the drive end offers a motor's mount, and the room that a folded motor needs beside the screw."""

import math

from msgspec import Struct
from msgspec.structs import replace

from screwcad.catalog.motors import Frame as MotorFrame
from screwcad.components.drive.mount import CLEARANCE, SLIDE, MountPlan
from screwcad.components.shapes import hull, least_x, swept_radius
from screwcad.layout.model import Layout
from screwcad.layout.seating import plate_for
from screwcad.model.component import Part
from screwcad.model.features import polar
from screwcad.model.notice import Estimate, estimate


class Site(Struct, frozen=True):
    #: The shaft is free from its start to here.
    seat_end: float
    #: Half the width of the fixed support, and the x of its back.
    half_width: float = 0
    back: float = 0
    #: From the axis down to the base that the support stands on.
    height: float | None = None
    #: The x of the outer face of the wall that it is bolted to.
    wall: float | None = None
    #: Of a wall on the coupling's side of the support.
    bore: float = 0
    #: What the place of the base or the wall rests on.
    estimates: tuple[Estimate, ...] = ()


def nearest_nut(layout: Layout) -> list[Part]:
    """At the drive end of its travel."""
    at = replace(layout.placed_nut().placement, origin=(layout.travel[0], 0, 0))
    return [part.within(at) for part in layout.nut.parts]


def site_of(layout: Layout) -> Site:
    first, fixed = layout.shaft.steps[0], layout.fixed
    if fixed is None:
        return Site(min(first.end, least_x(nearest_nut(layout))))
    unit, housing = fixed.support, fixed.component.parts[0]
    back = fixed.placement.at(least_x(fixed.component.parts))
    riser = layout.riser_under(fixed)
    face = next(frame for frame in (riser or fixed).frames if frame.name == "fixed_mount")
    guessed: tuple[Estimate, ...] = ()
    if unit.is_envelope:
        guessed = (estimate("mount_on_envelope", "position"),)
    elif housing.mounting:
        guessed = tuple(
            each for each in housing.mounting.estimates if {"height", "position"} & {*each.affects}
        )
    if any("length" in step.estimated for step in layout.shaft.drive_steps):
        guessed += (estimate("motor_by_shaft_end", "position"),)
    half = riser.component.plan.half_width if riser else (unit.width or 2 * swept_radius([housing])) / 2
    site = Site(min(first.end, back), half, back, estimates=guessed)
    if face.direction[2]:
        return replace(site, height=-face.origin[2])
    if face.direction[0] > 0:
        return replace(site, wall=face.origin[0])
    # A reversed flange lies inside its wall, and the mount outside.
    plate = plate_for(layout.axis, unit)
    if not layout.axis.supports.plate:
        guessed += (estimate("mount_wall", "position", plate=plate, unit=unit.model),)
    bore = housing.mounting.bore if housing.mounting else 0
    return replace(site, wall=face.origin[0] - plate, bore=bore, estimates=guessed)


def sliding_plan(site: Site, face: MotorFrame, angle: float) -> MountPlan:
    """On a base the motor stays upright, and slides whichever way is nearer to the belt's."""
    _, y, z = polar(0, 1, angle)
    return MountPlan(face, slide=(SLIDE, 0) if site.height and abs(y) > abs(z) else (0, SLIDE))


def outline(layout: Layout, *, nut: bool = True) -> list[tuple[float, float]]:
    """Points about all that a folded motor lies beside, seen along the screw."""
    parts = [
        layout.shaft.part(""),
        *((*layout.fixed.parts, layout.footing(layout.fixed)) if layout.fixed else ()),
    ]
    return list({(y, z) for _, y, z in hull([*parts, *(nearest_nut(layout) if nut else ())])})


def least_distance(
    site: Site, plan: MountPlan, angle: float, beside: list[tuple[float, float]], *, roomy: bool = False
) -> float:
    """Between the screw and a folded motor. `roomy` leaves room for a leg between them, to spare an arch."""
    if not site.height:
        return max(math.hypot(*point) for point in beside) + CLEARANCE + plan.room[1]
    needed = (plan.outside if roomy else plan.room[0], plan.room[1])
    return min(
        (max(point[index] * math.copysign(1, way) for point in beside) + CLEARANCE + needed[index]) / abs(way)
        for index, way in enumerate(polar(0, 1, angle)[1:])
        if way
    )
