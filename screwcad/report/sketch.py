"""A side view of the layout, drawn from the parts that the solids are built from."""

import math
from itertools import product

from markupsafe import Markup
from matplotlib.axes import Axes
from msgspec.structs import replace

from screwcad.components.shapes import hull
from screwcad.layout.model import Layout
from screwcad.messages.measures import METRIC, System
from screwcad.model.component import Part
from screwcad.model.features import Box, Cylinder, Primitive, Revolved, Shape, Slot
from screwcad.report.svg import BLUE, INK, MUTED, WIDTH, inline, new_figure

Outline = list[tuple[float, float]]

#: In inches: the room for the parts, and that for the labels above and the dimensions below them.
_PARTS, _ABOVE, _BELOW = 0.8, 0.5, 0.6
_MARGIN = 0.05


def _rectangle(xs: list[float], zs: list[float]) -> Outline:
    return [(min(xs), min(zs)), (max(xs), min(zs)), (max(xs), max(zs)), (min(xs), max(zs))]


def _outline(body: Primitive) -> Outline:
    if isinstance(body, Revolved):
        least = min(radius for _, radius in body.outline)
        outside = [point for point in body.outline if point[1] > least]
        return outside + [(x, -radius) for x, radius in reversed(outside)]
    if isinstance(body, Box):
        sin, cos = math.sin(math.radians(body.roll)), math.cos(math.radians(body.roll))
        xs, ys, zs = zip(body.low, body.high, strict=True)
        return _rectangle(list(xs), [y * sin + z * cos for y, z in product(ys, zs)])
    if isinstance(body, Cylinder):
        (x0, _, z0), (x1, _, z1) = body.start, body.end
        length, radius = math.dist(body.start, body.end), body.diameter / 2
        dx, dz = (radius * math.sqrt(max(0, 1 - (run / length) ** 2)) for run in (x1 - x0, z1 - z0))
        return _rectangle([x0 - dx, x0 + dx, x1 - dx, x1 + dx], [z0 - dz, z0 + dz, z1 - dz, z1 + dz])
    return _rectangle([body.start, body.end], [body.floor, body.top]) if isinstance(body, Slot) else []


def _outlines(part: Part) -> list[Outline]:
    if part.placement.roll:
        return _turned_outlines(part)
    return [[(part.placement.at(x), z) for x, z in _outline(body)] for body in part.shape.bodies]


def _turned_outlines(part: Part) -> list[Outline]:
    """Of a part that may stand off the axis, or turned about it."""
    lift = part.placement.origin[2]
    outlines = []
    for body in part.shape.bodies:
        if isinstance(body, Revolved):
            outlines.append([(part.placement.at(x), z + lift) for x, z in _outline(body)])
        else:
            xs, _, zs = zip(*hull([replace(part, shape=Shape((body,)))]), strict=True)
            outlines.append(_rectangle(list(xs), list(zs)))
    return outlines


def _dimension(axes: Axes, start: float, end: float, z: float, origin: float, text: str, inch: float) -> None:
    axes.plot([start, start, end, end], [origin, z, z, origin], color=MUTED, linewidth=0.4)
    axes.plot([start, end], [z, z], color=INK, linewidth=0.7, marker=(2, 0, -45), markersize=5)
    axes.text((start + end) / 2, z + 0.04 * inch, text, ha="center", va="baseline")


def sketch(layout: Layout, system: System = METRIC) -> tuple[Markup, float]:
    """The picture, and how many times it is stretched across the axis so that a slim screw can be seen."""
    shaft = layout.shaft
    held = [part for each in layout.standing for part in each.parts]
    drive, far = (layout.placed_nut(at).placement for at in (0, layout.reachable_stroke))
    ghost = [outline for part in layout.nut.parts for outline in _outlines(part.within(far))]
    parts = [shaft.part(""), *held, *(part.within(drive) for part in layout.nut.parts)]
    solid = [(outline, part.color) for part in parts for outline in _outlines(part) if outline]
    driving = [part for each in layout.drive for part in each.parts]
    behind = [(outline, part.color) for part in reversed(driving) for outline in _turned_outlines(part)]
    xs, zs = zip(
        *(point for outline in [*ghost, *(o for o, _ in solid + behind)] for point in outline), strict=True
    )
    low, high, length = min(zs), max(zs), max(xs) - min(xs)

    inch_along = length / (WIDTH * (1 - 2 * _MARGIN))
    stretch = max(1, int(_PARTS * inch_along / (high - low)))
    inch = max(inch_along / stretch, (high - low) / (1.6 * _PARTS))
    half = inch * stretch * WIDTH / 2
    with new_figure((high - low) / inch + _ABOVE + _BELOW) as figure:
        axes = figure.add_axes((0, 0, 1, 1))
        axes.set_axis_off()
        middle = min(xs) + length / 2
        axes.set(xlim=(middle - half, middle + half), ylim=(low - _BELOW * inch, high + _ABOVE * inch))
        # What reaches further from the axis hides what is inside it.
        for outline, color in behind + sorted(solid, key=lambda item: max(abs(z) for _, z in item[0])):
            tint = tuple(0.55 + 0.45 * channel for channel in color)
            axes.fill(*zip(*outline, strict=True), facecolor=tint, edgecolor=INK, linewidth=0.6)
        for outline in filter(None, ghost):
            axes.fill(*zip(*outline, strict=True), fill=False, edgecolor=BLUE, linewidth=0.6, linestyle="--")
        ends = [middle - length * 0.515, middle + length * 0.515]
        axes.plot(ends, [0, 0], color=MUTED, linewidth=0.4, dashes=(16, 4, 3, 4))

        def size(start: float, end: float, z: float, origin: float, name: str) -> None:
            figure = system.text(round(end - start, 1), "mm", "g")
            _dimension(axes, start, end, z, origin, f"{name} {figure}", inch)

        fits = layout.stroke <= layout.reachable_stroke + 1e-6
        size(drive.x, far.x, high + 0.25 * inch, 0, "stroke" if fits else "travel")
        if layout.fixed and layout.far:
            size(layout.fixed.center, layout.far.center, low - 0.25 * inch, 0, "between bearings")
        size(shaft.start, shaft.end, low - 0.5 * inch, 0, "overall")
        return inline(figure), stretch
