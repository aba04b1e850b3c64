"""The shaft seen from above, with long plain stretches broken out."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from itertools import pairwise

from screwcad.axis.ends import thread_size
from screwcad.components.shaft import Flats, Keyway, Shaft, Step
from screwcad.drawing.view import BREAK_GAP, Break, Layer, Point, Rect, View, toward

Cut = Keyway | Flats

#: Of a metric thread, in pitches.
_THREAD_DEPTH = 0.61


def cuts_of(shaft: Shaft) -> list[Cut]:
    cuts: list[Cut] = [*shaft.keyways, *shaft.flats]
    return sorted(cuts, key=lambda cut: cut.start)


def stations(shaft: Shaft) -> list[float]:
    """Every x at which the shaft changes."""
    xs = [x for x, _ in shaft.outline()]
    xs += [x for cut in cuts_of(shaft) for x in (cut.start, cut.end)]
    xs += [x for key in shaft.keyways for x in (key.start + key.width / 2, key.end - key.width / 2)]
    return sorted({round(x, 6) for x in xs})


class Axial:
    """From the shaft's x to the paper's. No stretch between two stations is drawn longer than its limit."""

    def __init__(self, xs: Iterable[float], scale: float, longest: float, main: float | None = None) -> None:
        """`main` is the room for everything; the longest stretch takes what the others leave of it."""
        self.scale, self.xs = scale, sorted({round(x, 6) for x in xs})
        true = [(b - a) * scale for a, b in pairwise(self.xs)]
        drawn = [length if length <= 1.2 * longest else longest for length in true]
        if main:
            index = true.index(max(true))
            left = max(main - sum(drawn) + drawn[index], longest)
            drawn[index] = min(true[index], left)
        self.paper = [0.0]
        self.breaks: list[Break] = []
        for whole, length in zip(true, drawn, strict=True):
            self.breaks += [Break(self.paper[-1] + length / 2, whole - length)] if length < whole else []
            self.paper.append(self.paper[-1] + length)

    def __call__(self, x: float) -> float:
        index = min(max(bisect_right(self.xs, x), 1), len(self.xs) - 1)
        (a, b), (start, end) = self.xs[index - 1 : index + 1], self.paper[index - 1 : index + 1]
        return start + (end - start) * (x - a) / (b - a)

    def places(self, start: float, end: float, best: float = 0.5) -> list[float]:
        """Paper positions between two x, clear of the breaks, those nearest the share `best` first."""
        a, b = self(start), self(end)
        places = [
            a + (b - a) * share / 10 for share in sorted(range(1, 10), key=lambda n: abs(n - 10 * best))
        ]
        return [x for x in places if all(abs(x - gap.x) > BREAK_GAP + 1 for gap in self.breaks)] or places


def radius_at(shaft: Shaft, x: float, side: int) -> float:
    """Of the outline just before (-1) or just after (+1) x. Beyond the shaft it is zero."""
    for (a, first), (b, second) in pairwise(shaft.outline()):
        if a < x + side * 1e-4 < b:
            return first + (second - first) * (x - a) / (b - a)
    return 0


def half_width(cut: Cut) -> float:
    if isinstance(cut, Keyway):
        return cut.width / 2
    return math.sqrt((cut.diameter / 2) ** 2 - cut.distance**2)


class Silhouette:
    """Draws what lies within the stations of `axial`."""

    def __init__(self, view: View, shaft: Shaft, axial: Axial, layer: Layer = "OUTLINE") -> None:
        self.view, self.shaft, self.axial, self.layer = view, shaft, axial, layer
        self.start, self.end = max(axial.xs[0], shaft.start), min(axial.xs[-1], shaft.end)

    def shows(self, item: Step | Cut) -> bool:
        return item.start < self.end - 1e-6 and item.end > self.start + 1e-6

    def point(self, x: float, y: float) -> Point:
        return self.axial(x), y * self.axial.scale

    def underside(self, x: float, side: int) -> float:
        """The radius below the axis, where a flat may cut it."""
        flats = [
            flats.distance
            for flats in self.shaft.flats
            if 90 in flats.angles and flats.start < x + side * 1e-4 < flats.end
        ]
        return min([radius_at(self.shaft, x, side), *flats])

    def foot(self, x: float) -> Point:
        """Where an extension line leaves the part."""
        return self.point(x, -max(self.underside(x, -1), self.underside(x, 1)))

    def _along(self, start: float, end: float, y: float, layer: Layer) -> None:
        (a, level), b = self.point(max(start, self.start), y), self.axial(min(end, self.end))
        self.view.line((a, level), (b, level), layer=layer)

    def _torn(self, x: float, radius: float, layer: Layer = "THIN") -> None:
        wave = [(x + 0.7 * math.sin(math.pi * n / 6), radius * n / 12) for n in range(-12, 13)]
        self.view.line(*wave, layer=layer)

    def _contour(self) -> None:
        shaft, scale = self.shaft, self.axial.scale
        xs = [x for x in self.axial.xs if self.start - 1e-6 <= x <= self.end + 1e-6]
        for a, b in pairwise(xs):
            top = radius_at(shaft, a, 1), radius_at(shaft, b, -1)
            for first, second in (top, (-self.underside(a, 1), -self.underside(b, -1))):
                if abs(first - second) < 1e-6:
                    self._along(a, b, first, self.layer)
                else:
                    self.view.line(self.point(a, first), self.point(b, second), layer=self.layer)
            self.view.bodies.append(Rect.around([self.point(a, -max(top)), self.point(b, max(top))]))
            for gap in (gap for gap in self.axial.breaks if self.axial(a) < gap.x < self.axial(b)):
                for x in gap.sides:
                    self._torn(x, top[0] * scale, "BREAK")
        corners = {x for x, _ in shaft.outline()}
        for x in xs:
            radius = max(radius_at(shaft, x, -1), radius_at(shaft, x, 1))
            if x in corners:
                self._edge(x, radius)
            elif x in (xs[0], xs[-1]):
                self._torn(self.axial(x), radius * scale)

    def _edge(self, x: float, radius: float) -> None:
        cuts = [cut for cut in cuts_of(self.shaft) if cut.start + 1e-6 < x < cut.end - 1e-6]
        hidden = min(max(map(half_width, cuts), default=0), radius)
        self.view.line(self.point(x, radius), self.point(x, hidden), layer=self.layer)
        self.view.line(self.point(x, -hidden), self.foot(x), layer=self.layer)

    def _keyway(self, key: Keyway) -> None:
        half, ends = key.width / 2, []
        for x, side, shaft_end in ((key.start, -1, self.shaft.start), (key.end, 1, self.shaft.end)):
            if abs(x - shaft_end) > 1e-6:
                x -= side * half
                turns = range(-90, 91, 15) if side > 0 else range(90, 271, 15)
                arc = [toward(self.point(x, 0), turn, half * self.axial.scale) for turn in turns]
                self.view.line(*arc, layer="OUTLINE")
            ends.append(x)
        for side in (1, -1):
            self._along(ends[0], ends[1], side * half, "OUTLINE")

    def _flats(self, flats: Flats) -> None:
        top = half_width(flats)
        bottom = -min(top, flats.distance) if 90 in flats.angles else -top
        for y in (top, bottom):
            self._along(flats.start, flats.end, y, "OUTLINE")
        for x, other in ((flats.start, flats.end), (flats.end, flats.start)):
            self.view.line(self.point(x, top), self.point(x, bottom), layer="OUTLINE")
            self.view.line(self.point(x, top), self.point(other, bottom))
            if 90 in flats.angles:
                self.view.line(self.point(x, -flats.distance), self.foot(x), layer="OUTLINE")

    def _root(self, step: Step) -> None:
        if step.kind == "raceway":
            root = self.shaft.raceway.root_diameter / 2
        elif step.thread:
            root = step.diameter / 2 - _THREAD_DEPTH * (thread_size(step.thread)[1] or step.diameter / 7)
        else:
            return
        # A fine thread is drawn deeper than it is, to keep its two lines apart.
        root = max(min(root, step.diameter / 2 - 0.9 / self.axial.scale), step.diameter / 4)
        for side in (1, -1):
            self._along(step.start, step.end, side * root, "THIN")

    def draw(self) -> None:
        shaft = self.shaft
        self.view.breaks = self.axial.breaks
        self._contour()
        self.view.line((self.axial(self.start) - 3, 0), (self.axial(self.end) + 3, 0), layer="CENTER")
        if self.layer == "PHANTOM":
            return
        for step in filter(self.shows, shaft.steps):
            self._root(step)
        for key in filter(self.shows, shaft.keyways):
            self._keyway(key)
        for flats in filter(self.shows, shaft.flats):
            self._flats(flats)
        for side in (1, -1) if shaft.bore else ():
            self._along(self.start, self.end, side * shaft.bore / 2, "HIDDEN")
