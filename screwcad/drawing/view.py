"""A piece of a sheet as plain marks, in millimetres of paper, that knows where it still has room."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise, product
from typing import Literal, TypeVar

from msgspec import Struct, field

from screwcad.drawing.lettering import SIZE, width
from screwcad.messages.measures import METRIC, System

Point = tuple[float, float]
Segment = tuple[Point, Point]
Layer = Literal["OUTLINE", "THIN", "CENTER", "HIDDEN", "PHANTOM", "HATCH", "FRAME", "BREAK"]
T = TypeVar("T")

ARROW = 2.5
#: Of an extension line: its distance from the part, and how far it passes the dimension line.
EXTENSION_GAP = 0.8
EXTENSION_OVER = 1.2
TEXT_GAP = 1.0
#: Between the two sides of a break.
BREAK_GAP = 2.5
#: A leader rather grows by this much than crosses a line.
_CROSSING = 14


class Rect(Struct, frozen=True):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Rect":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def ring(self) -> tuple[Point, ...]:
        corners = (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top)
        return (*corners, (self.left, self.top), corners[0])

    def grown(self, by: float) -> "Rect":
        return Rect(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def overlaps(self, other: "Rect") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.bottom < other.top
            and other.bottom < self.top
        )

    def cut_by(self, segment: Segment) -> bool:
        (x0, y0), (x1, y1) = segment
        if (x0 <= self.left and x1 <= self.left) or (x0 >= self.right and x1 >= self.right):
            return False
        if (y0 <= self.bottom and y1 <= self.bottom) or (y0 >= self.top and y1 >= self.top):
            return False
        sides = [(x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) for x, y in self.ring]
        return min(sides) <= 0 <= max(sides)


class Line(Struct, frozen=True):
    points: tuple[Point, ...]
    layer: Layer = "THIN"
    #: A filled triangle.
    filled: bool = False


class Circle(Struct, frozen=True):
    center: Point
    radius: float
    layer: Layer = "OUTLINE"

    @property
    def points(self) -> tuple[Point, ...]:
        return tuple(toward(self.center, angle, self.radius) for angle in range(0, 361, 10))


class Hatch(Struct, frozen=True):
    """The first loop, less the others."""

    loops: tuple[tuple[Point, ...], ...]


class Label(Struct, frozen=True):
    """One line of text. `at` is at half the capitals' height, in its middle or at its left end."""

    text: str
    at: Point
    height: float = SIZE
    centered: bool = True
    upright: bool = False

    @property
    def box(self) -> Rect:
        (x, y), length, half = self.at, width(self.text, self.height), self.height / 2
        start = -length / 2 if self.centered else 0
        tail = self.height / 4
        if self.upright:
            return Rect(x - half - tail / 2, y + start, x + half + tail, y + start + length)
        return Rect(x + start, y - half - tail, x + start + length, y + half + tail / 2)


class Dimension(Struct, frozen=True):
    """Between two points, along X or, if its label is upright, along Y. `level` places its line."""

    first: Point
    second: Point
    level: float
    #: The true size.
    value: float
    #: The label's text, with <> in the place of the value.
    pattern: str
    label: Label
    #: Paper per part.
    scale: float
    #: Of the label's figure.
    system: System = METRIC

    @property
    def _along(self) -> int:
        return int(self.label.upright)

    def _at(self, along: float, level: float) -> Point:
        return (level, along) if self.label.upright else (along, level)

    @property
    def span(self) -> tuple[float, float]:
        low, high = sorted((self.first[self._along], self.second[self._along]))
        return low, high

    @property
    def _arrows(self) -> tuple[float, float]:
        low, high = self.span
        outside = 2 * ARROW if high - low < 2 * ARROW + TEXT_GAP else 0
        return low - outside, high + outside

    @property
    def runs_on(self) -> list[Segment]:
        """Where the dimension line is drawn on, beneath a label that stands outside."""
        (low, high), box = self._arrows, self.label.box
        start, end = (box.bottom, box.top) if self.label.upright else (box.left, box.right)
        runs = [run for run in ((start, low), (high, end)) if run[0] < run[1]]
        return [(self._at(start, self.level), self._at(end, self.level)) for start, end in runs]

    @property
    def line(self) -> Segment:
        points = [self._at(along, self.level) for along in self._arrows]
        points += [point for run in self.runs_on for point in run]
        return min(points), max(points)

    @property
    def extensions(self) -> list[Segment]:
        lines = []
        for point in (self.first, self.second):
            along, start = point[self._along], point[1 - self._along]
            if abs(self.level - start) > 1e-6:
                out = math.copysign(1, self.level - start)
                ends = start + out * EXTENSION_GAP, self.level + out * EXTENSION_OVER
                lines.append((self._at(along, ends[0]), self._at(along, ends[1])))
        return lines


Mark = Line | Circle | Hatch | Label | Dimension


def toward(start: Point, angle: float, distance: float) -> Point:
    turn = math.radians(angle)
    return start[0] + distance * math.cos(turn), start[1] + distance * math.sin(turn)


def _cross(a: Segment, b: Segment) -> bool:
    def apart(line: Segment, other: Segment) -> bool:
        (x0, y0), (x1, y1) = line
        first, second = ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) for x, y in other)
        return first * second < -1e-6

    return apart(a, b) and apart(b, a)


def _strokes(mark: Mark) -> Iterator[Segment]:
    if isinstance(mark, Line | Circle):
        yield from pairwise(mark.points)
    elif isinstance(mark, Dimension):
        yield from (mark.line, *mark.extensions)


class Option(Struct, frozen=True):
    """One way to place an annotation."""

    marks: tuple[Mark, ...]
    #: What it needs to itself, beyond its labels.
    area: Rect | None = None

    @property
    def boxes(self) -> list[Rect]:
        labels = [mark.label if isinstance(mark, Dimension) else mark for mark in self.marks]
        return [self.area] if self.area else [label.box for label in labels if isinstance(label, Label)]


class Break(Struct, frozen=True):
    """Where a view leaves out a length of the part. Lines are drawn through it, and parted on paper."""

    x: float
    left_out: float

    @property
    def sides(self) -> tuple[float, float]:
        return self.x - BREAK_GAP / 2, self.x + BREAK_GAP / 2


class View(Struct):
    #: That its sizes are written in.
    system: System = METRIC
    marks: list[Mark] = field(default_factory=list)
    #: Text, and the frames around it.
    boxes: list[Rect] = field(default_factory=list)
    strokes: list[Segment] = field(default_factory=list)
    #: Material, where no text goes.
    bodies: list[Rect] = field(default_factory=list)
    #: How many annotations found no free place.
    crowded: int = 0
    #: Its title, less the scale.
    name: str = ""
    #: Paper per part, which its dimensions set. `None`: it holds only words.
    scale: float | None = None
    #: From left to right.
    breaks: list[Break] = field(default_factory=list)
    #: The marks again: the lines of the part, which a break shortens,
    drawn: list[Line] = field(default_factory=list)
    #: and the rest, in groups that keep their shape.
    groups: list[tuple[Mark, ...]] = field(default_factory=list)

    def add(self, *marks: Mark) -> None:
        self._take(Option(marks))
        self.drawn += [mark for mark in marks if isinstance(mark, Line)]
        self.groups += [(mark,) for mark in marks if not isinstance(mark, Line)]

    def line(self, *points: Point, layer: Layer = "THIN") -> None:
        self.add(Line(points, layer))

    def _take(self, option: Option) -> None:
        self.marks += option.marks
        self.boxes += option.boxes
        self.scale = next((mark.scale for mark in option.marks if isinstance(mark, Dimension)), self.scale)
        self.strokes += [stroke for mark in option.marks for stroke in _strokes(mark)]

    def _crossings(self, option: Option, lines: list[tuple[Segment, Rect]]) -> float:
        """How many lines its leaders cross, or infinity if any text would touch a text or a line."""
        boxes = [box.grown(0.5) for box in option.boxes]
        if any(box.overlaps(other) for box in boxes for other in self.boxes + self.bodies):
            return math.inf
        strokes = [stroke for mark in option.marks for stroke in _strokes(mark)]
        hull = Rect.around(point for shape in (*strokes, *(box.ring for box in boxes)) for point in shape)
        near = [line for line, reach in lines if hull.overlaps(reach)]
        texts = [box.grown(0.4) for box in self.boxes if hull.grown(0.4).overlaps(box)]
        if any(box.cut_by(line) for box, line in (*product(boxes, near), *product(texts, strokes))):
            return math.inf
        leaders = [mark for mark in option.marks if isinstance(mark, Line) and not mark.filled]
        return sum(_cross(stroke, line) for mark in leaders for stroke in _strokes(mark) for line in near)

    def place(
        self,
        choices: Iterable[tuple[float, T]],
        build: Callable[[T], Option | None],
        reserved: Iterable[Segment] = (),
    ) -> Option:
        """Take the cheapest (cost, choice) that is clear of everything, and of the lines to come."""
        lines = [(line, Rect.around(line).grown(0.01)) for line in (*self.strokes, *reserved)]
        best, last, least = None, None, math.inf
        for cost, choice in sorted(choices, key=lambda pair: pair[0]):
            if cost >= least:
                break
            if option := build(choice):
                last = option
                if (cost := cost + _CROSSING * self._crossings(option, lines)) < least:
                    best, least = option, cost
        self.crowded += best is None
        best = best or last
        assert best, "there is always a choice that can be built"
        self._take(best)
        self.groups.append(best.marks)
        return best

    @property
    def bounds(self) -> Rect:
        corners = [corner for box in self.boxes for corner in box.ring]
        return Rect.around([*corners, *(point for stroke in self.strokes for point in stroke)])

    def title(self, text: str, x: float | None = None, height: float = SIZE) -> None:
        """A caption above everything."""
        self.name, bounds = text.partition("  (")[0], self.bounds
        middle = (bounds.left + bounds.right) / 2 if x is None else x
        self.add(Label(text, (middle, bounds.top + 2.5 + height / 2), height))
