"""The motor's mount: a plate with two legs, milled from one block.

Its origin is the motor's: the plate lies from x = 0 towards +X, and the motor behind it.
"""

import math
from functools import lru_cache

from msgspec import Struct

from screwcad.catalog.motors import Frame as MotorFrame
from screwcad.components import colors
from screwcad.components.bolts import clearance_hole, major_diameter, reach
from screwcad.components.drive.motor import hole_angles
from screwcad.components.shapes import OVERRUN, upright
from screwcad.lazy import cached_property
from screwcad.model.component import Component, HolePattern, MountingFace, Part
from screwcad.model.features import ALUMINIUM, Box, Cylinder, Primitive, Shape, polar
from screwcad.model.notice import Estimate
from screwcad.model.placement import ORIGIN, Frame, Point

#: Between the mount and what it passes.
CLEARANCE = 2.0
#: How far a motor slides each way, to put its belt on and to tension it.
SLIDE = 3.0
#: On the diameter of the motor's pilot.
_PILOT_PLAY = 0.1
#: Up to a motor's square: the plate's thickness, and the bolts that hold the mount.
_SIZES = ((45, 6, "M4"), (65, 6, "M5"), (90, 10, "M6"), (math.inf, 12, "M8"))
#: Left under a sunk head.
_FLOOR = 3
#: In plate thicknesses: what is left above an arch.
_LINTEL = 2
#: In bolt diameters: longer legs on a wall are tapped and not drilled through, and how deep.
_LONG_LEG, _TAPPED = 6, 2.5


class MountPlan(Struct, frozen=True, dict=True):
    """Every size of a mount. With a `height` its legs stand on a base, and else they end on a wall."""

    face: MotorFrame
    #: The half width of what lies between the legs, besides the motor.
    straddles: float = 0
    #: From the motor's axis down to the base.
    height: float | None = None
    #: The x of the wall.
    wall: float = 0
    #: For a belt: how far the motor slides in its slots, along Y or along Z.
    slide: tuple[float, float] = (0, 0)
    #: An opening for the support, from the base up: its two sides and its top.
    arch: tuple[float, float, float] | None = None

    @property
    def slotted(self) -> bool:
        return any(self.slide)

    @property
    def backward(self) -> bool:
        """The legs run back along the motor."""
        return self.slotted if self.height else self.wall <= 0

    @cached_property
    def _row(self) -> tuple[float, float, str]:
        return next(row for row in _SIZES if self.face.square <= row[0])

    @cached_property
    def counterbore(self) -> tuple[float, float] | None:
        """The diameter and the depth that sink the heads of bolts which come from the plate's side."""
        size = major_diameter(self.face.bolt)
        return (2 * size + 0.5, size) if self.face.tapped or self.slotted else None

    @cached_property
    def thickness(self) -> float:
        return max(self._row[1], self.counterbore[1] + _FLOOR if self.counterbore else 0)

    @property
    def bolt(self) -> str:
        return self._row[2]

    @property
    def hole(self) -> float:
        return clearance_hole(self.bolt)

    @property
    def bore(self) -> float:
        return round(self.face.pilot_diameter + _PILOT_PLAY, 6)

    @property
    def motor_hole(self) -> float:
        """Tapped, unless it is counterbored."""
        return clearance_hole(self.face.bolt) if self.counterbore else major_diameter(self.face.bolt)

    @property
    def motor_holes(self) -> list[tuple[float, float]]:
        """All four, since a motor with two may have them on either diagonal."""
        return [polar(0, self.face.bolt_circle / 2, angle)[1:] for angle in hole_angles(4)]

    @cached_property
    def half(self) -> float:
        """Of the square that the motor and its bolts need, before it slides."""
        about_holes = self.face.bolt_square / 2 + (self.counterbore or (self.motor_hole,))[0] / 2
        return math.ceil(max(self.face.square / 2, about_holes + CLEARANCE, self.bore / 2 + CLEARANCE))

    @property
    def room(self) -> tuple[float, float]:
        """Likewise as it slides, along Y and along Z."""
        return self.half + self.slide[0], self.half + self.slide[1]

    @property
    def top(self) -> float:
        return max(self.room[1], self.arch[2] + _LINTEL * self.thickness if self.arch else 0)

    @property
    def bottom(self) -> float:
        """A tongue between the legs may reach lower."""
        return -(self.height or self.room[1])

    @property
    def hangs(self) -> float:
        """How far that tongue reaches below the base."""
        return max(self.room[1] + self.bottom, 0)

    @cached_property
    def _edge(self) -> float:
        """From a hole's centre to an edge: room for a washer."""
        return major_diameter(self.bolt) + 1

    @property
    def inside(self) -> float:
        """From the axis to a leg."""
        return math.ceil(max(self.room[0], self.straddles) + CLEARANCE)

    @property
    def web(self) -> float:
        """The thickness of the webs that brace a tall plate, on the inner edges of its legs."""
        return self._row[1] if self.height and self.height > 2 * self.half else 0

    @property
    def outside(self) -> float:
        return self.inside + self.web + 2 * self._edge

    @property
    def legs(self) -> tuple[float, float]:
        """From x to x. They have no length where the plate itself lies on the wall."""
        if not self.height:
            return (self.wall, 0) if self.backward else (self.thickness, self.wall)
        length = math.ceil(max(self.face.square / 2, 5 * self._edge, self.height / 2))
        return (-length, 0) if self.backward else (self.thickness, self.thickness + length)

    @property
    def extent(self) -> tuple[float, float]:
        return min(self.legs[0], 0), max(self.legs[1], self.thickness)

    @property
    def grip(self) -> float:
        return self._row[1] + 2 if self.height else round(self.extent[1] - self.extent[0], 6)

    @property
    def tapped_depth(self) -> float:
        """Of the threads in the ends of long legs. Without them, the bolts pass through the mount."""
        size = major_diameter(self.bolt)
        return _TAPPED * size if not self.height and self.grip > _LONG_LEG * size else 0

    @property
    def fixings(self) -> tuple[Point, ...]:
        """On the base or on the wall."""
        across = [side * (self.outside - self._edge) for side in (-1, 1)]
        if self.height:
            rows = self.legs[0] + self._edge, self.legs[1] - self._edge
            return tuple((x, y, -self.height) for x in rows for y in across)
        up = self.top - self._edge
        return tuple((self.wall, y, z) for z in (-up, up) for y in across)

    @property
    def leg_blocks(self) -> tuple[Box, ...]:
        (start, end), high = self.legs, self.bottom + self.grip if self.height else self.top
        sides = ((-self.outside, -self.inside), (self.inside, self.outside)) if end - start > 1e-6 else ()
        return tuple(Box((start, left, self.bottom), (end, right, high)) for left, right in sides)

    @property
    def web_blocks(self) -> tuple[Box, ...]:
        """Up to the motor's axis."""
        (start, end), outer = self.legs, self.inside + self.web
        sides = ((-outer, -self.inside), (self.inside, outer)) if self.web else ()
        return tuple(Box((start, left, self.bottom + self.grip), (end, right, 0)) for left, right in sides)

    @property
    def blocks(self) -> tuple[Box, ...]:
        plate = Box((0, -self.outside, self.bottom), (self.thickness, self.outside, self.top))
        tongue = Box((0, -self.room[0], -self.room[1]), (self.thickness, self.room[0], self.bottom))
        return plate, *([tongue] if self.hangs else []), *self.leg_blocks, *self.web_blocks

    @property
    def mass(self) -> float:
        """In kg, without the bolt holes."""
        volume = sum(math.prod(b - a for a, b in zip(box.low, box.high, strict=True)) for box in self.blocks)
        opening = math.pi / 4 * self.bore**2 + 2 * max(self.slide) * self.bore
        if self.arch:
            opening += (self.arch[1] - self.arch[0]) * (self.arch[2] - self.bottom)
        return (volume - opening * self.thickness) * ALUMINIUM


class MountComponent(Component, frozen=True, kw_only=True):
    plan: MountPlan


def _slot(plan: MountPlan, at: tuple[float, float], diameter: float, start: float) -> list[Primitive]:
    """From `start` out through the plate's front. It is a round hole unless the motor slides."""
    (y, z), (dy, dz), end = at, plan.slide, plan.thickness + OVERRUN
    ends = dict.fromkeys((y + side * dy, z + side * dz) for side in (-1, 1))
    wide, high = dy or diameter / 2, dz or diameter / 2
    middle = [Box((start, y - wide, z - high), (end, y + wide, z + high))] if plan.slotted else []
    return [*(Cylinder((start, *each), (end, *each), diameter) for each in ends), *middle]


def _cuts(plan: MountPlan) -> list[Primitive]:
    cuts = _slot(plan, (0, 0), plan.bore, -OVERRUN)
    for at in plan.motor_holes:
        cuts += _slot(plan, at, plan.motor_hole, -OVERRUN)
        if plan.counterbore:
            cuts += _slot(plan, at, plan.counterbore[0], plan.thickness - plan.counterbore[1])
    low, high = plan.extent[0] - OVERRUN, plan.extent[1] + OVERRUN
    for x, y, z in plan.fixings:
        if plan.height:
            cuts.append(upright(x, y, z - OVERRUN, z + plan.grip + OVERRUN, plan.hole))
        elif plan.tapped_depth:
            out = -1 if plan.backward else 1
            ends = (x - out * plan.tapped_depth, y, z), (x + out * OVERRUN, y, z)
            cuts.append(Cylinder(*ends, major_diameter(plan.bolt)))
        else:
            cuts.append(Cylinder((low, y, z), (high, y, z), plan.hole))
    if plan.arch:
        left, right, top = plan.arch
        cuts.append(Box((-OVERRUN, left, plan.bottom - OVERRUN), (plan.thickness + OVERRUN, right, top)))
    return cuts


def _mating_face(plan: MountPlan, opening: float, estimates: tuple[Estimate, ...]) -> MountingFace:
    holes = HolePattern(plan.fixings, plan.hole, plan.bolt, None if plan.tapped_depth else plan.grip)
    depth = reach(plan.hole)
    if plan.height:
        middle = (sum(plan.legs) / 2, 0, -plan.height)
        return MountingFace(middle, (0, 0, -1), depth, holes, estimates=estimates)
    if not plan.backward:
        return MountingFace((plan.wall, 0, 0), (1, 0, 0), depth, holes, opening, estimates=estimates)
    # The motor passes through the wall.
    wide, high = plan.room
    window = Box((plan.wall - depth, -wide, -high), (plan.wall, wide, high))
    return MountingFace((plan.wall, 0, 0), (-1, 0, 0), depth, holes, slots=(window,), estimates=estimates)


# A selection lays out thousands of screws, which share a few dozen mounts.
@lru_cache(maxsize=256)
def mount_component(plan: MountPlan, estimates: tuple[Estimate, ...], opening: float = 0) -> MountComponent:
    """`opening`: what a wall needs for a coupling that passes through it."""
    mounting, name = _mating_face(plan, opening, estimates), f"{plan.face.name} mount"
    shape = Shape(plan.blocks, tuple(_cuts(plan)))
    return MountComponent(
        name=name,
        parts=(Part("motor_mount", name, colors.MOUNT, shape, mounting=mounting, density=ALUMINIUM),),
        frames=(
            Frame("motor_mount_face", ORIGIN, (-1, 0, 0)),
            Frame("motor_mount_foot", mounting.origin, mounting.direction),
        ),
        estimates=estimates,
        plan=plan,
    )
