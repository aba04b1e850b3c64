"""What is bought and placed as one: its parts, its named frames, and the holes that it is bolted by."""

import math

from msgspec import Struct
from msgspec.structs import replace

from screwcad.model.features import STEEL, Box, Color, Cylinder, Primitive, Shape
from screwcad.model.notice import Affected, Estimate, Notice
from screwcad.model.placement import UNMOVED, Frame, Placement, Point


class HolePattern(Struct, frozen=True):
    centers: tuple[Point, ...]
    #: Of the clearance holes in the mating part.
    diameter: float
    #: The thread of the bolts, which the user supplies.
    bolt: str
    #: The thickness under a bolt's head. `None`: it is the bought part that is tapped.
    grip: float | None = None

    @property
    def circle(self) -> float | None:
        """The diameter of a circle about the axis on which all of them lie."""
        found = {(x, round(2 * math.hypot(y, z), 6)) for x, y, z in self.centers}
        return found.pop()[1] if len(found) == 1 else None


class MountingFace(Struct, frozen=True):
    """What the mating part needs where a part is bolted to it."""

    origin: Point
    #: Into the mating part.
    direction: Point
    depth: float
    holes: HolePattern | None = None
    #: About the origin, for a body or a spigot.
    bore: float = 0
    #: Room for a key or for return tubes.
    slots: tuple[Box, ...] = ()
    estimates: tuple[Estimate, ...] = ()
    #: Where the bore is tapped. `bore` is then its outer diameter.
    bore_thread: str | None = None

    @property
    def upright(self) -> bool:
        """Its holes run up or down, as in a base or a table, and not along the screw."""
        return bool(self.direction[2])

    def is_estimated(self, figure: Affected) -> bool:
        return any(figure in estimate.affects for estimate in self.estimates)

    def cuts(self) -> tuple[Primitive, ...]:
        def drilled(at: Point, diameter: float) -> Cylinder:
            x, y, z = (start + self.depth * way for start, way in zip(at, self.direction, strict=True))
            return Cylinder(at, (x, y, z), diameter)

        bore = [drilled(self.origin, self.bore)] if self.bore else []
        holes = [drilled(at, self.holes.diameter) for at in self.holes.centers] if self.holes else []
        return (*bore, *holes, *self.slots)


class Part(Struct, frozen=True):
    """One solid. Its shape, its face and its holes are given in its own frame."""

    #: Unique in an assembly, and a plain identifier: `shaft`, `nut`, `fixed_support`, `lock_nut`.
    role: str
    #: What a person calls it: a model or a few words.
    name: str
    color: Color
    shape: Shape
    placement: Placement = UNMOVED
    #: Turns with the screw: the shaft and what is clamped to it, or the hub of a rotary nut.
    turns: bool = False
    mounting: MountingFace | None = None
    #: Tapped into the hub of a rotary nut.
    pulley_holes: HolePattern | None = None
    #: kg/mm³.
    density: float = STEEL

    @property
    def holes(self) -> HolePattern | None:
        return self.mounting.holes if self.mounting else self.pulley_holes

    def within(self, placement: Placement) -> "Part":
        return replace(self, placement=placement.of(self.placement))


class Component(Struct, frozen=True, kw_only=True):
    name: str
    parts: tuple[Part, ...]
    #: As printed for all of it, in kg.
    mass: float | None = None
    frames: tuple[Frame, ...] = ()
    estimates: tuple[Estimate, ...] = ()
    notices: tuple[Notice, ...] = ()
    #: Of a set of units: each in its own frame.
    members: tuple["Component", ...] = ()


class Placed(Struct, frozen=True):
    """A component in its place."""

    component: Component
    placement: Placement

    @property
    def parts(self) -> tuple[Part, ...]:
        return tuple(part.within(self.placement) for part in self.component.parts)

    @property
    def frames(self) -> tuple[Frame, ...]:
        return tuple(frame.within(self.placement) for frame in self.component.frames)
