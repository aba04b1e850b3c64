"""Which way the nut sits on the shaft, as an outline and in words."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise

from screwcad.drawing.lettering import number
from screwcad.drawing.sheet import Cell
from screwcad.drawing.view import Point
from screwcad.layout.model import Layout
from screwcad.model.features import Box, Cylinder, Primitive, Revolved


def _stretches(body: Primitive) -> Iterator[tuple[float, float, float]]:
    """From one x to another, and how far it reaches from the axis there."""
    match body:
        case Revolved(outline):
            yield from (
                (a, b, max(first, second)) for (a, first), (b, second) in pairwise((*outline, outline[0]))
            )
        case Cylinder(start, end, diameter) if not any((*start[1:], *end[1:])):
            yield start[0], end[0], diameter / 2
        case Box(low, high) if low[1] * high[1] < 0 and low[2] * high[2] < 0:
            yield low[0], high[0], max(abs(low[1]), abs(high[1]))


def outline(layout: Layout) -> list[Point]:
    """The upper half of its envelope, at the drive end of its stroke. Empty if it overhangs the raceway."""
    raceway = layout.shaft.raceway
    stretches = [
        (*sorted(round(part.placement.at(x), 6) for x in (a, b)), reach)
        for part in layout.placed_nut(0).parts
        if part.role == "nut"
        for body in part.shape.bodies
        for a, b, reach in _stretches(body)
    ]
    xs = sorted({x for a, b, _ in stretches for x in (a, b)})
    if not xs or xs[0] < raceway.start - 1e-6 or xs[-1] > raceway.end + 1e-6:
        return []

    def reach(span: Point) -> float:
        return max((reach for a, b, reach in stretches if a <= span[0] and span[1] <= b), default=0)

    points = [(xs[0], raceway.crest_diameter / 2)]
    for radius, run in groupby(pairwise(xs), reach):
        spans = list(run)
        points += [(spans[0][0], radius), (spans[-1][1], radius)]
    return [*points, (xs[-1], raceway.crest_diameter / 2)]


def unbroken(points: list[Point], longest: float) -> list[float]:
    """Stations along an outline, so close that no break falls within it."""
    if not points:
        return []
    start, length = points[0][0], points[-1][0] - points[0][0]
    count = math.ceil(length / longest)
    return [start + length * index / count for index in range(count + 1)]


def facing(layout: Layout) -> str | None:
    """The end that its flange faces, if it has one."""
    if layout.screw.nut.form in ("cylindrical", "sleeve", "block"):
        return None
    return f"the {'far' if layout.nut_reversed else 'drive'} end"


def cells(layout: Layout, *, flange: bool = True) -> list[Cell]:
    end, angle = facing(layout), layout.axis.nut_angle % 360
    found = [Cell("Nut's flange faces", end, 1.5)] if end and flange else []
    if angle:
        found.append(Cell("Nut turned, seen from the drive end", f"{number(angle)}° clockwise", 2.4))
    return found
