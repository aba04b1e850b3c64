"""Whether two parts take up the same room.

Most pairs lie end to end or one inside the other's bore, which their features prove at once. The kernel
intersects the rest. A helical solid lies within its smooth one, so the smooth ones decide. Only a
lead nut's teeth do not: they lie in the shaft's grooves.
"""

from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from msgspec.structs import replace

from screwcad.geometry import kernel
from screwcad.geometry.rays import radii
from screwcad.geometry.solids import as_built, location, solid
from screwcad.model.component import Part
from screwcad.model.features import Box, Cylinder, Loop, Primitive, Revolved, Shape, Slot
from screwcad.model.placement import Placement

_TOUCH = 1e-5


class _Sleeve(NamedTuple):
    start: float
    end: float
    inner: float
    outer: float


def _coaxial(feature: Cylinder) -> bool:
    return not any(feature.start[1:] + feature.end[1:])


def _stations(feature: Primitive) -> list[float]:
    match feature:
        case Revolved(outline):
            return [x for x, _ in outline]
        case Cylinder(start, end, diameter):
            margin = 0 if start[1:] == end[1:] else diameter / 2
            return [min(start[0], end[0]) - margin, max(start[0], end[0]) + margin]
        case Box(low, high):
            return [low[0], high[0]]
        case Slot(start, end) | Loop(start, end):
            return [start, end]


def _covers(feature: Primitive, x: float) -> bool:
    stations = _stations(feature)
    return min(stations) < x < max(stations)


def _radial_range(body: Primitive, x: float) -> list[float]:
    if isinstance(body, Revolved):
        sides = pairwise((*body.outline, body.outline[0]))
        return [
            radius for (x0, r0), (x1, r1) in sides if min(x0, x1) < x < max(x0, x1) for radius in (r0, r1)
        ]
    return [0, *radii(body)] if _covers(body, x) else []


@lru_cache(maxsize=1024)
def _sleeves(shape: Shape) -> list[_Sleeve]:
    """Tubes about the axis that together hold all of the shape."""
    bores = [cut for cut in shape.cuts if isinstance(cut, Cylinder) and _coaxial(cut)]
    sleeves = []
    for start, end in pairwise(sorted({x for part in (*shape.bodies, *bores) for x in _stations(part)})):
        middle = (start + end) / 2
        if found := [radius for body in shape.bodies for radius in _radial_range(body, middle)]:
            inner = max([min(found), *(bore.diameter / 2 for bore in bores if _covers(bore, middle))])
            sleeves.append(_Sleeve(start, end, inner, max(found)))
    return sleeves


def _placed_sleeves(part: Part) -> list[_Sleeve]:
    return [
        _Sleeve(min(ends := (part.placement.at(start), part.placement.at(end))), max(ends), inner, outer)
        for start, end, inner, outer in _sleeves(as_built(part.shape, "smooth"))
    ]


@lru_cache(maxsize=1024)
def _common_volume(first: Shape, second: Shape, apart: Placement) -> float:
    shared = kernel.common(solid(first), solid(second).moved(location(apart)))
    return sum(piece.Volume() for piece in shared.Solids())


def overlap(first: Part, second: Part) -> float:
    """The volume that both take up, in mm³."""
    # Tubes about the screw's axis can rule an overlap out only for parts that lie on that axis.
    on_axis = not any(any(part.placement.origin[1:] + part.placement.x_axis[1:]) for part in (first, second))
    if on_axis and all(
        min(one.end, other.end) - max(one.start, other.start) < _TOUCH
        or min(one.outer, other.outer) - max(one.inner, other.inner) < _TOUCH
        for one, other in product(_placed_sleeves(first), _placed_sleeves(second))
    ):
        return 0
    # Parts that travel together are intersected once.
    apart = first.placement.inverse().of(second.placement)
    x, y, z = (round(each, 9) for each in apart.origin)
    shapes = as_built(first.shape, "smooth"), as_built(second.shape, "smooth")
    return _common_volume(*shapes, replace(apart, origin=(x, y, z)))
