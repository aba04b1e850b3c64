"""How far parts reach from the screw's axis, with their flats and chamfers taken off."""

import math
from collections.abc import Iterable, Iterator
from itertools import combinations, pairwise

from screwcad.model.component import Part
from screwcad.model.features import Box, Revolved, Shape, Slot

#: A straight edge: the angle of its outward normal in degrees, and its distance from the axis.
_Edge = tuple[float, float]


def _sections(shape: Shape) -> Iterator[tuple[float, float, float, list[_Edge]]]:
    """Each length of one cross-section: from x to x, within a radius and within straight edges."""
    for body in shape.bodies:
        if isinstance(body, Slot):
            body = Box((body.start, -body.width / 2, body.floor), (body.end, body.width / 2, body.top))
        if isinstance(body, Revolved):
            inner = min(radius for _, radius in body.outline)
            for (start, first), (end, second) in pairwise(body.outline):
                if start != end and max(first, second) > inner:
                    yield min(start, end), max(start, end), max(first, second), []
        elif isinstance(body, Box):
            (start, y0, z0), (end, y1, z1) = body.low, body.high
            edges = [(body.roll + 90 * side, far) for side, far in enumerate((z1, -y0, -z0, y1))]
            yield start, end, math.hypot(max(-y0, y1), max(-z0, z1)), edges


def _farthest(radius: float, edges: list[_Edge], angle: float) -> float:
    """It lies on the round, straight along `angle`, or else at a corner."""
    lines = [(math.radians(normal - angle), distance) for normal, distance in edges]
    on_round = [0.0]
    on_round += [at + side * math.acos(d / radius) for at, d in lines if abs(d) < radius for side in (-1, 1)]
    points = [(radius * math.cos(at), radius * math.sin(at)) for at in on_round]
    for (a, p), (b, q) in combinations(lines, 2):
        if abs(sine := math.sin(b - a)) > 1e-9:
            points.append(
                ((p * math.sin(b) - q * math.sin(a)) / sine, (q * math.cos(a) - p * math.cos(b)) / sine)
            )
    return max(
        along
        for along, across in points
        if math.hypot(along, across) <= radius + 1e-6
        and all(along * math.cos(at) + across * math.sin(at) <= d + 1e-6 for at, d in lines)
    )


def reach_towards(parts: Iterable[Part], angle: float) -> float:
    """Of parts that lie on the axis. `angle` counts about X from +Z, so 180 gives their depth."""
    found = 0.0
    for part in parts:
        own = round(part.placement.x_axis[0]) * (angle - part.placement.roll)
        boxes = [cut for cut in part.shape.cuts if isinstance(cut, Box)]
        for start, end, radius, edges in _sections(part.shape):
            flats = [
                (cut.roll, cut.low[2])
                for cut in boxes
                if cut.low[0] <= start + 1e-6
                and cut.high[0] >= end - 1e-6
                and min(-cut.low[1], *cut.high[1:]) >= radius
            ]
            found = max(found, _farthest(radius, edges + flats, own))
    return round(found, 6)
