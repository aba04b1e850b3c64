"""Shapes as plain data: what the geometry builds and the drawing shows.

X runs along the screw and Z is up. An angle about X counts from +Z, right-handed, in degrees.
"""

import math
from functools import lru_cache
from typing import Literal

from msgspec import Struct

from screwcad.errors import InputError, quoted, suggestion
from screwcad.model.placement import Point

Color = tuple[float, float, float]
#: kg/mm³.
STEEL = 7.85e-6
ALUMINIUM = 2.7e-6
#: A ball bearing weighs two thirds of the steel ring that stands for it: 106 g of 156 g for a 6204.
BEARING_DENSITY = STEEL * 2 / 3

#: The radius of a gothic arch's two arcs, in ball diameters. The ball touches each at 45°.
ARC_RADIUS = 0.52
#: How far each arc's centre lies from the ball's, both along and across the groove, in ball diameters.
ARC_OFFSET = (ARC_RADIUS - 0.5) * math.sqrt(0.5)
#: From the ball's centre to the point of the arch, in ball diameters.
ARCH_DEPTH = math.sqrt(ARC_RADIUS**2 - ARC_OFFSET**2) - ARC_OFFSET

THREADS = ("smooth", "helical")


def require_thread(thread: str) -> None:
    if thread not in THREADS:
        raise InputError(
            f"{quoted(thread)} is no kind of thread. {suggestion(str(thread), THREADS, few=0)}", "thread"
        )


# Rounding is slow, and the nuts of a selection share their bolt circles.
@lru_cache(maxsize=2048, typed=True)
def _across(radius: float, angle: float) -> tuple[float, float]:
    turn = math.radians(angle)
    return round(-radius * math.sin(turn), 9), round(radius * math.cos(turn), 9)


def polar(x: float, radius: float, angle: float) -> Point:
    """The point at `radius` from the axis, `angle` degrees round from +Z."""
    y, z = _across(radius, angle)
    return x, y, z


class Revolved(Struct, frozen=True):
    """A closed outline of (x, radius) points, turned about X."""

    outline: tuple[tuple[float, float], ...]


class Cylinder(Struct, frozen=True):
    start: Point
    end: Point
    diameter: float


class Box(Struct, frozen=True):
    """From corner to corner, then turned `roll` degrees about X."""

    low: Point
    high: Point
    roll: float = 0


class Slot(Struct, frozen=True):
    """A box on the plane y = 0 whose ends are half circles, seen from +Z: a keyway or a key."""

    start: float
    end: float
    width: float
    floor: float
    top: float


class Loop(Struct, frozen=True):
    """A band round two circles: one about X, and one `distance` above it. It is a shape's only feature."""

    start: float
    end: float
    distance: float
    #: Of the band's inside.
    radii: tuple[float, float]
    thickness: float

    @property
    def slant(self) -> float:
        """Of the straight spans against the line of centres, in radians."""
        return math.asin((self.radii[0] - self.radii[1]) / self.distance)

    @property
    def volume(self) -> float:
        first, second = self.radii
        arcs = math.pi * (first + second + self.thickness) + 2 * self.slant * (first - second)
        return (2 * self.distance * math.cos(self.slant) + arcs) * self.thickness * (self.end - self.start)


Primitive = Revolved | Cylinder | Box | Slot | Loop


Profile = Literal["gothic", "vee", "trapezoid"]


class Trapezoid(Struct, frozen=True):
    """A groove with straight flanks, each `flank` degrees from the radius."""

    flank: float
    root_width: float


class Raceway(Struct, frozen=True):
    """The helical groove of a shaft, or of a nut if its root lies outside its crest.

    A smooth build leaves a plain cylinder at the crest diameter in its place.
    """

    start: float
    end: float
    lead: float
    starts: int
    left_hand: bool
    profile: Profile
    crest_diameter: float
    root_diameter: float
    #: Of a gothic arch.
    ball_diameter: float | None = None
    #: The x at which the middle of one groove passes through +Z.
    phase: float = 0
    trapezoid: Trapezoid | None = None
    #: Of a nut whose teeth reach into the shaft's grooves: the bore that a smooth build gives it instead.
    smooth_bore: float | None = None

    @property
    def internal(self) -> bool:
        return self.root_diameter > self.crest_diameter


class Shape(Struct, frozen=True):
    """One solid: the union of `bodies`, less `cuts`.

    A shaft's bodies reach the crest diameter along its raceway. A nut's raceway cuts its own bore.
    """

    bodies: tuple[Primitive, ...]
    cuts: tuple[Primitive, ...] = ()
    raceway: Raceway | None = None
