"""Short ways to write the features that nuts and supports share."""

import math
from collections.abc import Iterable
from itertools import product

from screwcad.model.component import Part
from screwcad.model.features import Box, Cylinder, Loop, Primitive, Revolved, polar
from screwcad.model.placement import Placement, Point

#: A length of one diameter: start, end, diameter.
Section = tuple[float, float, float]
#: How far a cut runs past the face that it opens, so that no two faces coincide.
OVERRUN = 1.0


def stepped(sections: Iterable[Section], bore: float = 0) -> Revolved:
    """Sections that follow each other, in any order. Those without length are left out."""
    points: list[tuple[float, float]] = []
    for start, end, diameter in sorted([(b, a, d) if b < a else (a, b, d) for a, b, d in sections]):
        start, end, radius = round(start, 6), round(end, 6), diameter / 2
        if start == end:
            continue
        if points and points[-1][1] == radius:
            points[-1] = (end, radius)
        else:
            points += [(start, radius), (end, radius)]
    return Revolved(((points[0][0], bore / 2), *points, (points[-1][0], bore / 2)))


def ring(start: float, end: float, diameter: float, bore: float = 0) -> Revolved:
    return stepped([(start, end, diameter)], bore)


def along(start: float, end: float, diameter: float, circle: float = 0, angle: float = 0) -> Cylinder:
    """A hole parallel to the axis: on it, or at `angle` on a circle of that diameter."""
    _, y, z = polar(start, circle / 2, angle)
    return Cylinder((start, y, z), (end, y, z), diameter)


def radial(x: float, inner: float, outer: float, diameter: float, angle: float) -> Cylinder:
    """A hole that points at the axis, between two radii."""
    return Cylinder(polar(x, inner, angle), polar(x, outer, angle), diameter)


def upright(x: float, y: float, start: float, end: float, diameter: float) -> Cylinder:
    """A hole along Z."""
    return Cylinder((x, y, start), (x, y, end), diameter)


def flat(start: float, end: float, distance: float, diameter: float, angle: float) -> Box:
    """What a flat at `distance` from the axis takes off a round of `diameter`."""
    return Box((min(start, end), -diameter, distance), (max(start, end), diameter, diameter), angle)


def evenly(count: int, first: float = 0) -> tuple[float, ...]:
    return tuple(first + 360 * index / count for index in range(count))


def _discs(body: Primitive) -> list[tuple[Point, float]]:
    """Centres and radii of discs across X that the body lies between. A corner has no radius."""
    match body:
        case Revolved(outline):
            xs, radii = zip(*outline, strict=True)
            return [((x, 0, 0), max(radii)) for x in (min(xs), max(xs))]
        case Box(low, high, roll):
            corners = [(x, y, z) for x, y, z in product(*zip(low, high, strict=True))]
            return [(Placement.spun(roll).point(at) if roll else at, 0) for at in corners]
        case Cylinder(start, end, diameter):
            slant = 0 if start[1:] == end[1:] else diameter / 2
            return [
                ((x + shift, y, z), diameter / 2) for x, y, z in (start, end) for shift in (-slant, slant)
            ]
        case Loop(start, end, distance, (first, second), thickness):
            circles = ((0, first), (distance, second))
            return [((x, 0, z), radius + thickness) for x in (start, end) for z, radius in circles]
    return _discs(Box((body.start, -body.width / 2, body.floor), (body.end, body.width / 2, body.top)))


def hull(parts: Iterable[Part]) -> list[Point]:
    """Points that reach as far along each axis as the parts' bodies do, in place."""
    points: list[Point] = []
    for part in parts:
        for center, radius in (disc for body in part.shape.bodies for disc in _discs(body)):
            x, y, z = part.placement.point(center)
            points += [(x, y - radius, z), (x, y + radius, z), (x, y, z - radius), (x, y, z + radius)]
    return points


def least_x(parts: Iterable[Part]) -> float:
    return min(
        part.placement.at(at[0]) for part in parts for body in part.shape.bodies for at, _ in _discs(body)
    )


def swept_radius(parts: Iterable[Part]) -> float:
    return max(math.hypot(y, z) for _, y, z in hull(parts))
