"""Views of hole patterns: the base from above, a mounting face, and the table over a nut.

`size` is the most that a part may take of the paper, across.
"""

import math
from collections.abc import Sequence
from itertools import pairwise, product

from msgspec import Struct
from msgspec.structs import replace

from screwcad.drawing import annotations
from screwcad.drawing.annotations import TIER, Size, stack
from screwcad.drawing.lettering import HEADING, mark, number
from screwcad.drawing.scales import ratio, scales
from screwcad.drawing.sheet import table
from screwcad.drawing.silhouette import Axial, Silhouette, stations
from screwcad.drawing.sizes import length
from screwcad.drawing.view import Circle, Line, Point, Rect, View, toward
from screwcad.layout.model import Layout
from screwcad.messages.measures import System
from screwcad.model.component import MountingFace, Part
from screwcad.model.features import Box, Revolved
from screwcad.model.notice import Affected
from screwcad.model.placement import Placement
from screwcad.model.placement import Point as Position


class Pattern(Struct, frozen=True):
    """A part that is bolted on, in the assembly's frame."""

    part: Part
    face: MountingFace

    @property
    def centers(self) -> list[Position]:
        return [self.part.placement.point(at) for at in self.face.holes.centers] if self.face.holes else []

    @property
    def hole(self) -> float:
        return self.face.holes.diameter if self.face.holes else 0

    def flag(self, figure: Affected) -> str:
        return mark(self.face.is_estimated(figure))


def _footprint(pattern: Pattern) -> Rect:
    """The part seen from above."""
    points: list[Point] = []
    for body in pattern.part.shape.bodies:
        if isinstance(body, Box):
            points += [body.low[:2], body.high[:2]]
        elif isinstance(body, Revolved):
            points += [(x, side * radius) for x, radius in body.outline for side in (1, -1)]
    return Rect.around((pattern.part.placement.at(x), y) for x, y in points)


def _call_out(view: View, pattern: Pattern, centers: Sequence[Point], scale: float) -> None:
    holes, size, flag = pattern.face.holes, pattern.hole, pattern.flag("hole")
    assert holes, "only holes are called out"
    # Without a grip, it is the bought part that is tapped.
    bolt = f"{'for' if holes.grip is None else 'or tap'} {holes.bolt}{flag}"
    lines = [f"{len(centers)}{pattern.flag('places')}× Ø{length(size, view.system)}{flag}", bolt]
    highest = sorted(centers, key=lambda center: -center[1])[:3]
    tips = [(toward(at, angle, size * scale / 2), [angle]) for at in highest for angle in (60, 120, 30, 150)]
    annotations.leader(view, tips, lines)


def _rows(pattern: Pattern) -> list[float]:
    """The x of each row of holes, or of the mounting face."""
    places = pattern.centers or [pattern.part.placement.point(pattern.face.origin)]
    return sorted({round(x, 6) for x, _, _ in places})


def _plan(view: View, pattern: Pattern, axial: Axial) -> list[Point]:
    """Draws the part and its holes. Returns where each row's extension line starts."""
    box, scale = _footprint(pattern), axial.scale
    outline = Rect(axial(box.left), box.bottom * scale, axial(box.right), box.top * scale)
    rounds = [body for body in pattern.part.shape.bodies if isinstance(body, Revolved)]
    for body, side in product(rounds, (1, -1)):
        points = [(axial(pattern.part.placement.at(x)), side * radius * scale) for x, radius in body.outline]
        view.line(*points, layer="PHANTOM")
    if len(rounds) < len(pattern.part.shape.bodies):
        view.line(*outline.ring, layer="PHANTOM")
    view.bodies.append(outline)
    if pattern.face.upright:
        for x, y, _ in pattern.centers:
            annotations.hole(view, (axial(x), y * scale), pattern.hole * scale / 2)
        y = min(y for _, y, _ in pattern.centers) * scale
        return [(axial(x), y) for x in _rows(pattern)]
    for x in map(axial, _rows(pattern)):
        view.line((x, outline.bottom - 3), (x, outline.top + 3), layer="FRAME")
    return [(axial(x), outline.bottom - 3) for x in _rows(pattern)]


def _across(view: View, pattern: Pattern, axial: Axial, side: int) -> None:
    """The spacing across the axis, beyond everything on that side."""
    ys = sorted({y for _, y, _ in pattern.centers})
    x, bounds = axial(_rows(pattern)[0 if side < 0 else -1]), view.bounds
    flag = pattern.flag("places")
    sizes = [Size((x, a * axial.scale), (x, b * axial.scale), b - a, f"<>{flag}") for a, b in pairwise(ys)]
    start = bounds.left - 4 if side < 0 else bounds.right + 7
    stack(view, sizes, start, axial.scale, step=side * TIER, upright=True)


def _label(view: View, pattern: Pattern, axial: Axial) -> None:
    if pattern.face.upright:
        centers = [(axial(x), y * axial.scale) for x, y, _ in pattern.centers]
        _call_out(view, pattern, centers, axial.scale)
    else:
        tip = (axial(_rows(pattern)[0]), _footprint(pattern).top * axial.scale + 2)
        annotations.leader(view, [(tip, [60, 120])], [f"Mounting face of {pattern.part.name}"])


def base_view(layout: Layout, patterns: Sequence[Pattern], room: float, size: float, system: System) -> View:
    """The supports on the shaft, and the distances between their holes or faces."""
    view, shaft = View(system), layout.shaft
    boxes = [_footprint(pattern) for pattern in patterns]
    xs = [*stations(shaft), *(x for box in boxes for x in (box.left, box.right))]
    xs += [x for pattern in patterns for x in _rows(pattern)]
    for scale in scales(max(box.height for box in boxes), size):
        axial = Axial(xs, scale, 70, room)
        if axial.paper[-1] <= room + 1e-6:
            break
    outline = Silhouette(view, shaft, axial, "PHANTOM")
    outline.draw()
    by_rule = any("length" in step.estimated for step in shaft.steps)
    rows: list[tuple[float, Point, Pattern | None]] = [(shaft.start, outline.foot(shaft.start), None)]
    for pattern in patterns:
        rows += [(x, at, pattern) for x, at in zip(_rows(pattern), _plan(view, pattern, axial), strict=True)]
    sizes = []
    for (a, first, owner), (b, second, other) in pairwise(rows):
        faces = [pattern.face for pattern in (owner, other) if pattern]
        flag = any(face.is_estimated("places" if owner is other else "position") for face in faces)
        if owner is not other:
            flag = flag or by_rule or (layout.length_assumed and owner is not None)
        sizes.append(Size(first, second, abs(b - a), f"<>{mark(flag)}"))
    for pattern, side in zip(patterns, (-1, 1), strict=False):
        if pattern.face.upright:
            _across(view, pattern, axial, side)
    stack(view, sizes, view.bounds.bottom - 8, scale)
    for pattern in patterns:
        _label(view, pattern, axial)
    names = " AND ".join(pattern.part.name for pattern in patterns)
    view.title(f"BASE FOR {names}, from above  ({ratio(scale)})", height=HEADING)
    return view


def table_view(pattern: Pattern, size: float, system: System) -> View:
    """The holes over a block nut or a bracket."""
    roll = pattern.part.placement.roll
    pattern = replace(pattern, part=pattern.part.within(Placement.spun(-roll)))
    view, box = View(system), _footprint(pattern)
    scale, rows = scales(max(box.height, box.width), size)[0], _rows(pattern)
    axial = Axial([box.left, box.right, *rows], scale, math.inf)
    feet = _plan(view, pattern, axial)
    view.line((-3, 0), (axial(box.right) + 3, 0), layer="CENTER")
    _across(view, pattern, axial, -1)
    flag = pattern.flag("places")
    sizes = [Size(a, b, (b[0] - a[0]) / scale, f"<>{flag}") for a, b in pairwise(feet)]
    stack(view, sizes, view.bounds.bottom - 8, scale)
    _label(view, pattern, axial)
    seen = "square to its face" if roll else "from above"
    view.title(f"TABLE FOR {pattern.part.name}, {seen}  ({ratio(scale)})", height=HEADING)
    return view


def _slots(view: View, pattern: Pattern, scale: float, clockwise: float) -> None:
    radius = pattern.face.bore * scale / 2
    for slot in pattern.face.slots:
        half, top = slot.high[1] * scale, slot.high[2] * scale
        lip = math.sqrt(max(radius**2 - half**2, 0))
        corners = ((-half, lip), (-half, top), (half, top), (half, lip))
        turned = [toward(toward((0, 0), -clockwise, x), 90 - clockwise, y) for x, y in corners]
        view.line(*(turned if clockwise else corners), layer="OUTLINE")
        if clockwise:
            wide, high = (length(each, view.system) for each in (2 * slot.high[1], slot.high[2]))
            lines = [
                f"Slot {wide} wide at {number(clockwise)}°",
                f"to {high}{pattern.flag('slot')} from the axis",
            ]
            annotations.leader(view, [(at, [60, 120, -60, -120]) for at in turned[1:3]], lines)
            continue
        width = Size((-half, top), (half, top), 2 * slot.high[1])
        stack(view, [width], view.bounds.top + 4, scale, step=TIER)
        height = Size((0, 0), (half, top), slot.high[2], f"<>{pattern.flag('slot')}")
        stack(view, [height], view.bounds.right + 7, scale, step=TIER, upright=True)


def _coordinates(view: View, pattern: Pattern, places: Sequence[Point]) -> None:
    turned = pattern.flag("places")
    moved = turned or pattern.flag("circle")
    rows = [["Hole", "Angle", "Right", "Up"]]
    for count, (x, y) in enumerate(places, 1):
        angle = f"{number(round(_clockwise((x, y)), 1))}°{turned}"
        offsets = (round(value, 2) if view.system.metric else value for value in (x, y))
        rows.append([str(count), angle, *(length(value, view.system) + moved for value in offsets)])
    table(view, rows, (view.bounds.right + 34, 2 * len(rows)), 15.5)


def _clockwise(place: Point) -> float:
    return round(math.degrees(math.atan2(*place)), 6) % 360


def face_view(pattern: Pattern, heading: str, size: float, system: System) -> View:
    """The mating face, seen from the part that is bolted to it, with +Z up."""
    view, face = View(system), pattern.face
    from_drive_end = pattern.part.placement.direction(face.direction)[0] > 0
    places = sorted(((-y if from_drive_end else y, z) for _, y, z in pattern.centers), key=_clockwise)
    extent = max([face.bore, *(2 * math.hypot(*place) + pattern.hole for place in places)])
    rounds: dict[Affected, float] = {"bore": face.bore, "circle": (face.holes and face.holes.circle) or 0}
    scale = view.scale = scales(extent, size)[0]
    reach, sizes = extent * scale / 2 + 3, []
    view.line((-reach, 0), (reach, 0), layer="CENTER")
    view.line((0, -reach), (0, reach), layer="CENTER")
    for figure, across in rounds.items():
        if radius := across * scale / 2:
            view.add(Circle((0, 0), radius, "OUTLINE" if figure == "bore" else "CENTER"))
            text = face.bore_thread if figure == "bore" and face.bore_thread else "Ø<>"
            sizes.append(Size((-radius, 0), (radius, 0), across, text + pattern.flag(figure)))
    centers = [(x * scale, y * scale) for x, y in places]
    for center in centers:
        radius, angle = pattern.hole * scale / 2, 90 - _clockwise(center)
        view.add(
            Circle(center, radius),
            Line((toward(center, angle, -radius - 1), toward(center, angle, radius + 1))),
        )
    _slots(view, pattern, scale, pattern.part.placement.roll * (1 if from_drive_end else -1) % 360)
    stack(view, sizes, -reach - 11, scale)
    for count, center in enumerate(centers, 1):
        angle, clear = 90 - _clockwise(center), pattern.hole * scale / 2 + 3
        annotations.tag(view, center, angle, clear, str(count))
    if places:
        _call_out(view, pattern, centers, scale)
        _coordinates(view, pattern, places)
    view.title(f"seen from the {'drive' if from_drive_end else 'far'} end  ({ratio(scale)})")
    view.title(f"{heading} FOR {pattern.part.name}", height=HEADING)
    return view
