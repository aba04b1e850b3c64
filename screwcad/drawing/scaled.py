"""A view of a milled part, drawn from its true sizes."""

import math
from collections.abc import Iterable
from itertools import product

from screwcad.drawing import annotations
from screwcad.drawing.annotations import TIER, Size, stack
from screwcad.drawing.lettering import HEADING
from screwcad.drawing.scales import ratio
from screwcad.drawing.view import Circle, Layer, Point, View, toward
from screwcad.messages.measures import System

#: That a call-out may come from, in degrees.
_DIRECTIONS = (60, 120, 30, 150, -60, -120, -30, -150)


class Scaled:
    """Draws true sizes on a view."""

    def __init__(self, scale: float, system: System) -> None:
        self.view, self.scale = View(system), scale

    def at(self, x: float, y: float) -> Point:
        return x * self.scale, y * self.scale

    def line(self, points: Iterable[Point], layer: Layer = "OUTLINE") -> None:
        self.view.line(*(self.at(*point) for point in points), layer=layer)

    def hole(self, center: Point, diameter: float, slide: Point = (0, 0), *, marked: bool = True) -> None:
        """A slot, if it slides."""
        radius, (x, y), (dx, dy) = diameter / 2, center, slide
        if any(slide):
            first = -90 if dx else 0
            ends = (((x + dx, y + dy), first), ((x - dx, y - dy), first + 180))
            points = [toward(end, start + turn, radius) for end, start in ends for turn in range(0, 181, 10)]
            self.line([*points, points[0]])
        else:
            self.view.add(Circle(self.at(x, y), radius * self.scale))
        for a, b in ((dx + radius + 1, 0), (0, dy + radius + 1)) if marked else ():
            self.line([(x - a, y - b), (x + a, y + b)], "THIN")

    def sizes(self, sizes: Iterable[tuple[Point, Point, str]], side: int, *, upright: bool = False) -> None:
        """Beyond everything on that side."""
        bounds, along = self.view.bounds, int(upright)
        low, high = (bounds.left, bounds.right) if upright else (bounds.bottom, bounds.top)
        marks = [
            Size(self.at(*first), self.at(*second), value, pattern)
            for first, second, pattern in sizes
            if (value := abs(second[along] - first[along])) > 1e-3
        ]
        start = low - 8 if side < 0 else high + 8
        stack(self.view, marks, start, self.scale, step=side * TIER, upright=upright)

    def call_out(
        self, centers: Iterable[Point], diameter: float, lines: list[str], slide: Point = (0, 0)
    ) -> None:
        tips = []
        for (x, y), angle in product(sorted(centers, key=lambda center: -center[1]), _DIRECTIONS):
            right, up = toward((0, 0), angle, 1)
            end = self.at(x + math.copysign(slide[0], right), y + math.copysign(slide[1], up))
            tips.append((toward(end, angle, diameter * self.scale / 2), [angle]))
        annotations.leader(self.view, tips, lines)

    def titled(self, heading: str, seen: str) -> View:
        self.view.title(f"{seen}  ({ratio(self.scale)})")
        self.view.title(heading, height=HEADING)
        return self.view
