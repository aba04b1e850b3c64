"""What a part's bolts find in the solids that it is bolted to. All is in that part's own frame."""

import math
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

import numpy as np
import Part
from FreeCAD import Placement, Rotation, Vector

from . import protocol
from .shapes import Z, moved

#: A wider gap than this, in mm, is no contact.
GAP = 0.05
_RAYS = 16
# In bolt diameters: a circle that any tap drill clears, and how wide a slot may be to either side.
_CORE, _SLOT = 0.35, 1.25


class Seat(Enum):
    #: Material to drill, a hole or a slot.
    GOOD = auto()
    #: Past the edge, or breaking out of it.
    MISSED = auto()
    #: Half in a hole.
    ASTRAY = auto()


@dataclass(frozen=True)
class Probe:
    """What one solid offers. `filled` holds the samples that lie in its material, by bolt, ring and ray."""

    filled: frozenset[tuple[int, ...]]
    #: The distance to it along the bolts. Below zero, the part stands through it.
    gap: float
    #: The bolts that reach it.
    bolts: frozenset[int]


def _radii(bolts: protocol.Bolts) -> list[float]:
    size = bolts["diameter"]
    return [0, _CORE * size, bolts["hole"] / 2 + 2 * GAP, max(_SLOT * size, bolts["hole"])]


def _onto_face(bolts: protocol.Bolts) -> Any:
    """A frame in the mounting face, whose Z runs along the bolts."""
    return Placement(Vector(*bolts["centers"][0]), Rotation(Z, Vector(*bolts["direction"])))


def _behind(bolts: protocol.Bolts) -> float:
    return -(bolts["grip"] or 2 * bolts["diameter"])


def reach(bolts: protocol.Bolts) -> Any:
    """A bounding box of all that `probe` looks at."""
    frame, margin = _onto_face(bolts), _radii(bolts)[-1]
    box = Part.Compound(
        [Part.Vertex(frame.inverse().multVec(Vector(*at))) for at in bolts["centers"]]
    ).BoundBox
    box.add(box.XMin - margin, box.YMin - margin, _behind(bolts))
    box.add(box.XMax + margin, box.YMax + margin, bolts["reach"])
    return box.transformed(frame.Matrix)


def _within(solids: list[Any], shape: Any) -> Any:
    return Part.Compound([solid.common(shape) for solid in solids])


def _covered(section: Any, points: Any) -> Any:
    """Which of the points, as rows of x and y, lie in a flat shape."""
    corners, triangles = section.tessellate(GAP / 5)
    a, b, c = np.array([(each.x, each.y) for each in corners])[np.array(triangles).T]
    x, y = points.T[:, :, None]
    sides = np.array(
        [(q - p)[:, 0] * (y - p[:, 1]) - (q - p)[:, 1] * (x - p[:, 0]) for p, q in ((a, b), (b, c), (c, a))]
    )
    flat = abs(sides.sum(axis=0)) < 1e-9
    return (((sides >= -1e-9).all(axis=0) | (sides <= 1e-9).all(axis=0)) & ~flat).any(axis=1)


def probe(bolts: protocol.Bolts, solids: list[Any]) -> Probe | None:
    """`None` if the bolts do not reach them."""
    into_face, radii = _onto_face(bolts).inverse(), _radii(bolts)
    solids = [moved(solid, into_face) for solid in solids]
    centers = [into_face.multVec(Vector(*at)) for at in bolts["centers"]]
    turns = 2 * math.pi * np.arange(_RAYS) / _RAYS
    rings = np.array(radii)[:, None, None] * np.stack([np.cos(turns), np.sin(turns)], axis=1)
    points = np.array([(each.x, each.y) for each in centers])[:, None, None] + rings
    low, high = points.min(axis=(0, 1, 2)) - 1, points.max(axis=(0, 1, 2)) + 1
    section = _within(solids, Part.makePlane(*(high - low), Vector(*low, GAP)))
    if section.Faces:
        inside = _covered(section, points.reshape(-1, 2)).reshape(points.shape[:3])
        if inside.any():
            filled = frozenset(map(tuple, np.argwhere(inside).tolist()))
            return Probe(filled, 0, frozenset(each[0] for each in filled))
    # Beside the bolts, since they may point into holes.
    starts = [Vector(*at, 0) for at in points[:, -1, :: _RAYS // 4].reshape(-1, 2)]
    lines = Part.Compound([Part.makeLine(at + Z * _behind(bolts), at + Z * bolts["reach"]) for at in starts])
    if not (hits := [each.Point for each in _within(solids, lines).Vertexes]):
        return None
    reached = (int(np.argmin([math.hypot(hit.x - at.x, hit.y - at.y) for at in centers])) for hit in hits)
    return Probe(frozenset(), min((hit.z for hit in hits), key=abs), frozenset(reached))


def _seat(filled: set[tuple[int, int]]) -> Seat:
    middle, core, rim, wide = ([(ring, ray) in filled for ray in range(_RAYS)] for ring in range(4))
    # A slot leaves two narrow sectors open, and an edge a wide one.
    sectors = "".join("#" if near or far else " " for near, far in zip(rim, wide, strict=True)) * 2
    if " " * (_RAYS // 4 + 1) in sectors:
        return Seat.MISSED
    if not any(core) and not any(middle):
        return Seat.GOOD
    if all(core) and all(rim):
        return Seat.GOOD
    return Seat.MISSED if " " in sectors else Seat.ASTRAY


def seats(bolts: protocol.Bolts, probes: list[Probe]) -> list[Seat]:
    """For each bolt, in all these solids together."""
    filled = [each for found in probes for each in found.filled]
    return [
        _seat({(ring, ray) for bolt, ring, ray in filled if bolt == index})
        for index in range(len(bolts["centers"]))
    ]


def tips(bolts: protocol.Bolts) -> list[Any]:
    """Where the bolts have just entered the mating part."""
    return [Vector(*at) + Vector(*bolts["direction"]) * GAP for at in bolts["centers"]]


def is_unbored(bore: protocol.Datum, solids: list[Any]) -> bool:
    """The mounting face lies on one of these, which is still whole where the screw will pass."""
    origin, way = Vector(*bore["origin"]), Vector(*bore["direction"])
    line = Part.makeLine(origin - way, origin + way)
    depths = [(each.Point - origin).dot(way) for each in _within(solids, line).Vertexes]
    return bool(depths) and abs(min(depths)) < GAP < max(depths)


def outside_bore(bore: protocol.Datum, shape: Any) -> Any:
    """What of a part stays on its own side of the mounting face."""
    size = shape.BoundBox.DiagonalLength
    return shape.common(Part.makeCylinder(size, size, Vector(*bore["origin"]), -Vector(*bore["direction"])))
