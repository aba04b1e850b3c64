"""Where the motor, its mount and the coupling or the belt stand."""

import math

from msgspec import Struct, field
from msgspec.structs import replace

from screwcad.axis.motors import motor_of
from screwcad.components.drive.motor import MotorComponent, motor_component
from screwcad.components.drive.mount import CLEARANCE, MountPlan, mount_component
from screwcad.components.drive.transmission import belt_component, coupling_component, pulley_component
from screwcad.components.shapes import least_x
from screwcad.errors import InputError, placed
from screwcad.layout.drive_site import Site, least_distance, nearest_nut, outline, site_of, sliding_plan
from screwcad.layout.drive_train import BeltDrive, FittedCoupling, Pulley, ShortGrip, drive_train
from screwcad.layout.model import Layout, PlacedMount
from screwcad.model.component import Component, Placed
from screwcad.model.features import ALUMINIUM, STEEL, polar
from screwcad.model.notice import Estimate, Notice, estimate, notice
from screwcad.model.placement import Placement

#: Along the axis, between what turns and what stands still.
_GAP = 1.0
#: A shaft must fill this share of a hub or a pulley.
_GRIP = 2 / 3


class _Draft(Struct):
    layout: Layout
    site: Site
    motor: MotorComponent
    notices: list[Notice] = field(default_factory=list)
    short_grips: list[ShortGrip] = field(default_factory=list)

    def grip(self, id: str, part: str, held: float, wanted: float) -> None:
        if held < _GRIP * wanted - 1e-6:
            self.notices.append(notice(id, part=part, held=max(held, 0), wanted=wanted))
            self.short_grips.append(ShortGrip(held / wanted, self.notices[-1]))

    def above_base(self, part: str, depth: float) -> None:
        """`depth` counts from the screw's axis."""
        if self.site.height and depth + _GAP > self.site.height:
            self.notices.append(notice("hub_below_base", part=part, depth=depth, height=self.site.height))

    def mount(self, plan: MountPlan, at: Placement, guessed: list[Estimate], opening: float = 0) -> Placed:
        if plan.hangs:
            self.notices.append(notice("mount_below_base", depth=plan.hangs, width=2 * plan.inside))
        return PlacedMount(mount_component(plan, (*self.site.estimates, *guessed), opening), at)


def _in_line(draft: _Draft, coupling: FittedCoupling) -> list[Placed]:
    site, motor, start = draft.site, draft.motor, draft.layout.shaft.start
    plan, hub = MountPlan(motor.face, coupling.diameter / 2, site.height), coupling.hub_length
    on_screw = min(hub, site.seat_end - _GAP - start)
    front = start + on_screw
    back = front - coupling.length
    # The motor comes no nearer than its hub, its plate and the wall allow.
    wall = math.inf if site.wall is None else site.wall
    face = round(min(back + hub - motor.shaft_length, min(back - _GAP, wall) - plan.thickness), 6)
    draft.grip("short_screw_grip", coupling.name, on_screw, hub)
    draft.grip("short_motor_grip", coupling.name, face + motor.shaft_length - back, hub)
    draft.above_base(coupling.name, coupling.diameter / 2)
    if site.bore and front + _GAP > wall and coupling.diameter + 2 * _GAP > site.bore:
        draft.notices.append(notice("hub_in_wall", diameter=coupling.diameter, bore=site.bore))

    if not site.height:
        plan = replace(plan, wall=plan.thickness if site.wall is None else round(site.wall - face, 6))
    if face + plan.extent[1] + CLEARANCE > site.back:
        plan = replace(plan, straddles=max(plan.straddles, site.half_width))
    guessed = [each for each in motor.estimates if "position" in each.affects]
    if coupling.estimated & {"length", "hub_length"}:
        guessed.append(estimate("motor_by_coupling", "position"))
    opening = 0 if draft.layout.fixed else math.ceil(coupling.diameter + 2 * CLEARANCE)
    sizes = coupling.diameter, coupling.length, coupling.screw_bore, motor.shaft_diameter
    return [
        Placed(coupling_component(coupling.name, *sizes), Placement.along(front)),
        draft.mount(plan, Placement.along(face), guessed, opening),
        Placed(motor, Placement.along(face)),
    ]


def _pulley(draft: _Draft, belt: BeltDrive, role: str, pulley: Pulley) -> Component:
    name, given = f"Pulley {belt.record.profile}, {pulley.teeth} teeth", draft.layout.axis.belt
    sizes = pulley.pitch_diameter, pulley.diameter, pulley.width, belt.width, pulley.bore or 0
    return pulley_component(role, name, *sizes, STEEL if given and given.pulleys == "steel" else ALUMINIUM)


def _require_room(draft: _Draft, belt: BeltDrive, plan: MountPlan, face: float) -> list[tuple[float, float]]:
    """Returns the outline of what the folded motor lies beside."""
    layout = draft.layout
    nut = least_x(nearest_nut(layout))
    legs = replace(plan, height=draft.site.height and draft.site.height + belt.center_distance).legs[0]
    alongside = face + max(draft.motor.length, -legs) - nut
    if alongside > 0:
        draft.notices.append(notice("motor_beside_nut", length=alongside))
    beside = outline(layout, nut=alongside > -_GAP)
    least = least_distance(draft.site, plan, belt.angle, beside)
    if belt.center_distance < least - 1e-6:
        raise InputError(
            f"folded back {belt.center_distance:.1f} mm from the screw, the motor has no room beside the "
            f"support and the nut. It needs {math.ceil(least)} mm: take a longer belt, or do not fold it.",
            layout.axis.place("belt"),
        )
    return beside


def _on_base(plan: MountPlan, at: Placement, height: float, beside: list[tuple[float, float]]) -> MountPlan:
    """It arches over what it cannot stand beside."""
    plan = replace(plan, height=round(height + at.origin[2], 6))
    # A folded motor is turned end for end, so that its Y is the opposite of the screw's.
    ys, zs = [at.origin[1] - y for y, _ in beside], [z - at.origin[2] for _, z in beside]
    if not beside or max(min(ys), -max(ys)) >= plan.outside + CLEARANCE - 1e-6:
        return plan
    arch = math.floor(min(ys) - CLEARANCE), math.ceil(max(ys) + CLEARANCE), math.ceil(max(zs) + CLEARANCE)
    return replace(plan, arch=arch, straddles=max(-arch[0], arch[1]) - CLEARANCE)


def _on_wall(draft: _Draft, belt: BeltDrive, plan: MountPlan, face: float) -> MountPlan:
    """Its legs and their bolts stand on either side of the belt."""
    wall, distance = draft.site.wall, belt.center_distance
    sine = abs(belt.screw_pulley.diameter - belt.motor_pulley.diameter) / 2 / distance
    widest = (belt.motor_pulley.diameter / 2 + sine * plan.top) / math.sqrt(1 - sine**2)
    if wall is None:
        return replace(plan, straddles=widest)
    unit = max(math.hypot(*point) for point in outline(draft.layout, nut=False))
    if distance - plan.top < unit + CLEARANCE - 1e-6:
        widest = max(widest, unit)
    return replace(plan, straddles=widest, wall=round(face - wall if belt.folded else wall - face, 6))


def _belted(draft: _Draft, belt: BeltDrive) -> list[Placed]:
    site, motor, seat = draft.site, draft.motor, draft.layout.shaft.steps[0]
    plan, width = sliding_plan(site, motor.face, belt.angle), belt.screw_pulley.width
    wall = math.inf if site.wall is None else site.wall
    front = min(
        seat.start + width, site.seat_end - _GAP, wall - _GAP - (plan.thickness if belt.folded else 0)
    )
    face = round(front + _GAP + plan.thickness if belt.folded else front - width - _GAP - plan.thickness, 6)
    _, y, z = polar(0, belt.center_distance, belt.angle)
    first = _pulley(draft, belt, "screw_pulley", belt.screw_pulley)
    second = _pulley(draft, belt, "motor_pulley", belt.motor_pulley)
    draft.grip("short_screw_grip", first.name, front - seat.start, width)
    draft.grip("short_motor_grip", second.name, motor.shaft_length - plan.thickness - _GAP, width)
    draft.above_base(first.name, belt.screw_pulley.diameter / 2)
    draft.above_base(second.name, belt.motor_pulley.diameter / 2 - z)

    towards = Placement.spun(belt.angle).z_axis
    back = belt.height - (belt.record.tooth_height or belt.height / 2)
    diameters = belt.screw_pulley.pitch_diameter, belt.motor_pulley.pitch_diameter
    band = belt_component(f"Belt {belt.name}", belt.width, back, belt.center_distance, *diameters)
    parts = [
        Placed(first, Placement.along(front)),
        Placed(band, Placement((front - width / 2, 0, 0), z_axis=towards)),
        Placed(second, Placement((front, y, z))),
    ]
    at = Placement((face, y, z), (-1 if belt.folded else 1, 0, 0), (0, 0, 1) if site.height else towards)
    beside = _require_room(draft, belt, plan, face) if belt.folded else []
    if site.height and site.height + z <= 0:
        draft.notices.append(notice("motor_under_base"))
    else:
        plan = _on_base(plan, at, site.height, beside) if site.height else _on_wall(draft, belt, plan, face)
        parts.append(draft.mount(plan, at, [estimate("motor_by_pulleys", "position")]))
    return [*parts, Placed(motor, at)]


def with_drive(layout: Layout) -> Layout:
    """With the drive train that its axis asks for, and its parts where the motor's frame is known."""
    axis, motor = layout.axis, motor_of(layout.axis)
    face, clear = motor.frame if motor else None, 0.0
    if face and axis.belt and axis.belt.folded:
        site, angle = site_of(layout), axis.belt.angle
        clear = least_distance(site, sliding_plan(site, face, angle), angle, outline(layout), roomy=True)
    train = drive_train(axis, layout.shaft, clear)
    if not train:
        return replace(layout, notices=(*layout.notices, notice("motor_not_drawn"))) if face else layout
    parts, notices = [], list(train.notices)
    if motor and face:
        with placed(axis.place("motor")):
            draft = _Draft(layout, site_of(layout), motor_component(motor))
        parts += _belted(draft, train.belt) if train.belt else []
        parts += _in_line(draft, train.coupling) if train.coupling else []
        notices += draft.notices
        train = replace(train, short_grip=min(draft.short_grips, key=lambda grip: grip.share, default=None))
    estimates = [*train.estimates, *(each for part in parts for each in part.component.estimates)]
    return replace(
        layout,
        drive_train=train,
        drive=tuple(parts),
        estimates=tuple(dict.fromkeys([*layout.estimates, *estimates])),
        notices=tuple(dict.fromkeys([*layout.notices, *notices])),
    )
