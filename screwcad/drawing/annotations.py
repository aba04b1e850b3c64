"""Dimensions, leaders, tolerance frames and datums, each put where its view has room."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from screwcad.drawing import sizes as written
from screwcad.drawing.lettering import SIZE, width
from screwcad.drawing.view import (
    ARROW,
    EXTENSION_GAP,
    EXTENSION_OVER,
    TEXT_GAP,
    Circle,
    Dimension,
    Label,
    Line,
    Mark,
    Option,
    Point,
    Rect,
    Segment,
    View,
    toward,
)
from screwcad.messages.measures import METRIC, System

Symbol = Literal["runout", "total runout", "perpendicularity", "straightness"]

TIER = 6.5
_FRAME = 5.0
#: How much farther from the part an annotation may move to find room.
_RISES = range(0, 72, 2)
_LIFT = TEXT_GAP + SIZE / 2


class Size(Struct, frozen=True):
    """A true size between two points on paper. `pattern` has <> in the place of the figure."""

    first: Point
    second: Point
    value: float
    pattern: str = "<>"
    system: System = METRIC

    @property
    def text(self) -> str:
        return self.pattern.replace("<>", written.length(self.value, self.system), 1)

    def at(self, level: float, middle: float, scale: float, *, upright: bool) -> Dimension:
        where = (level - _LIFT, middle) if upright else (middle, level + _LIFT)
        label = Label(self.text, where, upright=upright)
        return Dimension(self.first, self.second, level, self.value, self.pattern, label, scale, self.system)


def _spots(low: float, high: float, length: float, far: float) -> Iterator[tuple[float, float]]:
    """Where along a dimension line the middle of its label can go, and at what cost."""
    slack = (high - low - length) / 2 - 0.6
    for shift in range(int(min(slack, 60)) + 1 if slack >= 0 else 0):
        yield from (((low + high) / 2 + side * shift, shift / 20) for side in (1, -1))
    clear = length / 2 + (ARROW + 1 if high - low < 2 * ARROW + TEXT_GAP else 1.5)
    for beyond in (*range(0, 24, 2), far):
        yield high + clear + beyond, 4 + beyond * 0.8
        yield low - clear - beyond, 4 + beyond * 0.8


def _runs_along(first: Dimension, second: Dimension) -> bool:
    """Two lines of one tier may meet in a chain, but not overlap."""
    along = int(first.label.upright)
    if first.label.upright != second.label.upright or abs(first.level - second.level) > TIER / 2:
        return False
    (a, b), (c, d) = ([point[along] for point in size.line] for size in (first, second))
    return min(b, d) - max(a, c) > 1e-6


def stack(
    view: View,
    sizes: Iterable[Size],
    start: float,
    scale: float,
    *,
    step: float = -TIER,
    upright: bool = False,
) -> None:
    """Dimensions in tiers from `start` outwards, the shortest nearest the part."""
    along = int(upright)
    sizes = [replace(size, system=view.system) for size in sizes]
    waiting = sorted(sizes, key=lambda size: abs(size.first[along] - size.second[along]))
    ends = [point[along] for size in waiting for point in (size.first, size.second)]
    placed: list[Dimension] = []

    def build(choice: tuple[Size, int, float]) -> Option | None:
        size, tier, middle = choice
        dimension = size.at(start + tier * step, middle, scale, upright=upright)
        return None if any(_runs_along(dimension, other) for other in placed) else Option((dimension,))

    def tier_beyond(dimensions: Iterable[Dimension]) -> int:
        return max((round((other.level - start) / step) + 1 for other in dimensions), default=0)

    for index, size in enumerate(waiting):
        low, high = sorted((size.first[along], size.second[along]))
        first = tier_beyond(
            other for other in placed if low - 1e-6 <= other.span[0] < other.span[1] <= high + 1e-6
        )
        last = tier_beyond(placed)
        choices = [
            (cost + 5 * tier, (size, tier, middle))
            for tier in sorted({first, first + 1, first + 2, last, last + 1})
            for middle, cost in _spots(low, high, width(size.text), max(ends) - min(ends))
        ]
        beyond = start + (last + 4) * step
        to_come = [
            line
            for other in waiting[index:]
            for line in other.at(beyond, 0, scale, upright=upright).extensions
        ]
        placed += [mark for mark in view.place(choices, build, to_come).marks if isinstance(mark, Dimension)]


def diameter(
    view: View, xs: Sequence[float], value: float, pattern: str, scale: float, *, thread: bool = False
) -> float:
    """Across the part at one of `xs`, the best first, with its label standing above. Returns that x.

    A `thread` keeps its metric name.
    """
    radius, system = value * scale / 2, METRIC if thread else view.system

    def build(choice: tuple[float, int]) -> Option:
        x, rise = choice
        size = Size((x, -radius), (x, radius), value, pattern, system)
        return Option((size.at(x, radius + 2 + rise + width(size.text) / 2, scale, upright=True),))

    choices = [(rank + rise, (x, rise)) for rank, x in enumerate(xs) for rise in _RISES]
    (dimension,) = view.place(choices, build).marks
    assert isinstance(dimension, Dimension)
    return dimension.level


def arrowhead(tip: Point, angle: float, length: float = ARROW, spread: float = 9.5) -> Line:
    """It comes from the direction `angle`."""
    return Line(
        (tip, toward(tip, angle - spread, length), toward(tip, angle + spread, length), tip), filled=True
    )


def leader(
    view: View,
    tips: Iterable[tuple[Point, Sequence[float]]],
    lines: Sequence[str],
    reserved: Sequence[Segment] = (),
) -> None:
    """A note that points at one of `tips`, from one of that tip's directions, the best first."""
    length = max(map(width, lines)) + 1

    def build(choice: tuple[Point, float, int]) -> Option | None:
        tip, angle, reach = choice
        x, y = knee = toward(tip, angle, reach)
        end = x + math.copysign(length, x - tip[0])
        labels = [
            Label(text, (min(x, end) + 0.5, y + _LIFT - index * (SIZE + 2 * TEXT_GAP)), centered=False)
            for index, text in enumerate(lines)
        ]
        # A steep leader would run through the text on its side of the shelf.
        if any(label.box.grown(0.2).cut_by((tip, knee)) for label in labels):
            return None
        return Option((Line((tip, knee, (end, y))), arrowhead(tip, angle), *labels))

    choices = [
        (rise + 2 * rank, (tip, angle, 6 + rise))
        for tip, angles in tips
        for rank, angle in enumerate(angles)
        for rise in _RISES
    ]
    view.place(choices, build, reserved)


def _symbol(symbol: Symbol, x: float, y: float) -> list[Mark]:
    """ISO 1101's sign, around (x, y)."""
    if symbol == "straightness":
        return [Line(((x - 1.7, y), (x + 1.7, y)))]
    if symbol == "perpendicularity":
        return [Line(((x - 1.7, y - 1.5), (x + 1.7, y - 1.5))), Line(((x, y - 1.5), (x, y + 1.6)))]
    feet = [(x + shift - 1, y - 1.6) for shift in ((-0.9, 0.9) if symbol == "total runout" else (0,))]
    marks: list[Mark] = [Line(tuple(feet))] if len(feet) > 1 else []
    for foot in feet:
        tip = toward(foot, 58, 3.9)
        marks += [Line((foot, tip)), arrowhead(tip, 238, 1.9, 19)]
    return marks


def _framed(lead: Sequence[Mark], near: Point, side: int, symbol: Symbol, cells: Sequence[str]) -> Option:
    """A tolerance frame that starts at `near` and lies to that `side` of it."""
    (x, y), length = near, _FRAME + 1 + sum(width(cell) + 2 for cell in cells)
    box = Rect.around([(x, y - _FRAME / 2), (x + side * length, y + _FRAME / 2)])
    marks = [*lead, Line(box.ring), *_symbol(symbol, box.left + _FRAME / 2 + 0.5, y)]
    x = box.left + _FRAME + 1
    for cell in cells:
        marks += [Line(((x, box.bottom), (x, box.top))), Label(cell, (x + 1, y), centered=False)]
        x += width(cell) + 2
    return Option(tuple(marks), box)


def tolerance(
    view: View, tips: Sequence[Point], symbol: Symbol, cells: Sequence[str], reserved: Sequence[Segment] = ()
) -> None:
    """A frame that points at the part's outline at one of `tips`, the best first."""

    def build(choice: tuple[Point, int, int]) -> Option:
        (x, y), rise, side = choice
        near = (x + 2 * side, y + math.copysign(7 + rise, y))
        lead = [Line(((x, y), (x, near[1]), near)), arrowhead((x, y), math.copysign(90, y))]
        return _framed(lead, near, side, symbol, cells)

    choices = product(enumerate(tips), _RISES, (1, -1))
    view.place(((rank + rise, (tip, rise, side)) for (rank, tip), rise, side in choices), build, reserved)


def face_tolerance(
    view: View, edge: Point, facing: int, symbol: Symbol, cells: Sequence[str], reserved: Sequence[Segment]
) -> None:
    """A frame at the extension of a face that looks to -X or +X: above its upper `edge`, or else below."""

    def build(choice: tuple[int, int, int]) -> Option:
        (x, foot), (rise, side, up) = edge, choice
        y = up * (foot + 5 + rise)
        extension = Line(((x, up * (foot + EXTENSION_GAP)), (x, y + up * EXTENSION_OVER)))
        lead = [extension, Line(((x, y), (x + 5 * side, y))), arrowhead((x, y), 90 - 90 * side)]
        return _framed(lead, (x + 5 * side, y), side, symbol, cells)

    choices = [
        (rise + (12 if side != facing else 0) + (20 if up < 0 else 0), (rise, side, up))
        for rise, side, up in product(_RISES, (1, -1), (1, -1))
    ]
    view.place(choices, build, reserved)


def cutting_plane(
    view: View, xs: Sequence[float], radius: float, letter: str, reserved: Sequence[Segment]
) -> None:
    """Where a section is taken, looking along +X."""

    def build(choice: tuple[float, int]) -> Option:
        x, marks = choice[0], []
        for side in (1, -1):
            y = side * (radius + 4 + choice[1])
            stroke = Line(((x, y - side * 3), (x, y + side)), "OUTLINE")
            marks.append(
                (
                    stroke,
                    Line(((x - 4, y), (x, y))),
                    arrowhead((x, y), 180),
                    Label(letter, (x - 2.5, y + side * 3)),
                )
            )
        return Option((*marks[0], *marks[1]))

    view.place(((rank + rise, (x, rise)) for rank, x in enumerate(xs) for rise in _RISES), build, reserved)


def datum(view: View, x: float, radius: float, letter: str, reserved: Sequence[Segment]) -> None:
    """Under the part and in line with the diameter at `x`, which makes the axis the datum."""
    corners = ((x - 1.3, -radius), (x + 1.3, -radius), (x, -radius - 2.2))

    def build(choice: tuple[int, int]) -> Option:
        drop, shift = choice
        y = -radius - 4 - drop - _FRAME / 2
        box = Rect(x + shift, y, x + shift, y).grown(_FRAME / 2)
        path = ((x, y), (box.left if shift > 0 else box.right, y)) if shift else ((x, box.top),)
        marks = (Line((*corners, corners[0]), filled=True), Line(((x, -radius), *path)), Line(box.ring))
        return Option((*marks, Label(letter, (x + shift, y))), box)

    shifts = (0, *range(4, 40, 2), *range(-4, -40, -2))
    view.place(((drop + abs(shift), (drop, shift)) for drop in _RISES for shift in shifts), build, reserved)


def tag(view: View, center: Point, angle: float, clear: float, text: str) -> None:
    """A short label about `clear` from a point, a little to the side of the direction `angle`."""
    choices = [
        (more + abs(turn - 25) / 30, toward(center, angle + turn, clear + more))
        for turn in range(-100, 101, 25)
        for more in range(12)
    ]
    view.place(choices, lambda at: Option((Label(text, at),)))


def hole(view: View, center: Point, radius: float) -> None:
    (x, y), arm = center, radius + 1.5
    view.add(Circle(center, radius), Line(((x - arm, y), (x + arm, y))), Line(((x, y - arm), (x, y + arm))))
    view.bodies.append(Rect(x, y, x, y).grown(radius))
