"""Where a solid that slides along X runs into another.

Stepping along the stroke would jump over thin parts. The meshes instead give every position at which two
facets meet, however briefly, and the exact solids confirm it. Meshing and confirming are slow, so bounding
boxes choose the lumps and the faces that get so far.
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
import Part
from FreeCAD import Placement, Rotation

from . import facets
from .lumps import Lump, boxes_of, common, lumps, meeting
from .shapes import X, moved

_MESH_MM = 0.05
#: Contacts are found to this many mm.
RESOLUTION = 0.05
_PARALLEL, _FLAT = 1e-10, 1e-6
#: In mm². Faces that share so much leave no doubt that their solids will overlap.
_SURE_AREA = 1
_FLAT_TRIES = 4


def _runs_along(face: Any) -> bool:
    """It slides in itself, as a rail's flank does, and so meets nothing."""
    try:
        surface = face.Surface
    except TypeError:
        return False
    if isinstance(surface, Part.Plane):
        return bool(abs(surface.Axis.x) < _PARALLEL)
    if isinstance(surface, Part.Cylinder | Part.SurfaceOfExtrusion):
        way = surface.Axis if isinstance(surface, Part.Cylinder) else surface.Direction
        return bool(abs(way.y) + abs(way.z) < _PARALLEL)
    return False


class _Skin:
    """The faces of a lump, each meshed when it is first needed."""

    def __init__(self, lump: Lump) -> None:
        self.lump = lump
        self._meshes: dict[int, dict[int, Any]] = {}

    @cached_property
    def faces(self) -> list[Any]:
        return [face for face in self.lump.shape.Faces if not _runs_along(face)]

    @cached_property
    def boxes(self) -> Any:
        return boxes_of(self.faces)

    @cached_property
    def square(self) -> Any:
        """For each face: 1 if it is flat and faces +X, -1 if it faces -X, and else 0."""
        ways = np.zeros(len(self.faces))
        for index in np.flatnonzero(self.boxes[:, 1, 0] - self.boxes[:, 0, 0] < _FLAT):
            face = self.faces[index]
            ways[index] = round(face.normalAt(*face.ParameterRange[::2]).x)
        return ways

    def facets(self, chosen: Any, way: int, tick: Callable[[], None]) -> Any:
        indices = np.flatnonzero(chosen).tolist()
        for index in (index for index in indices if index not in self._meshes):
            tick()
            points, triangles = self.faces[index].tessellate(_MESH_MM)
            corners = np.array([(point.x, point.y, point.z) for point in points]).reshape(-1, 3)
            self._meshes[index] = facets.by_way(corners[np.array(triangles, int).reshape(-1, 3)].T)
        return np.dstack([facets.NONE, *(self._meshes[index][way] for index in indices)])


class Body:
    """A solid, made ready for many sweeps."""

    def __init__(self, solid: Any) -> None:
        pieces, self.boxes = lumps(solid)
        self.skins = [_Skin(lump) for lump in pieces]


def _head_on(mover: _Skin, fixed: _Skin, start: float, end: float, way: int) -> float | None:
    """A shift at which two faces that are square to the stroke run into each other, if one is soon found."""
    near = meeting(mover.boxes, fixed.boxes, *sorted((start, end)))
    ones, others = np.nonzero(near & (mover.square == way)[:, None] & (fixed.square == -way))
    shifts = fixed.boxes[others, 0, 0] - mover.boxes[ones, 0, 0]
    for index in np.argsort(shifts * way, kind="stable")[:_FLAT_TRIES]:
        face = moved(mover.faces[ones[index]], Placement(X * shifts[index], Rotation()))
        if face.common(fixed.faces[others[index]]).Area > _SURE_AREA:
            return float(shifts[index])
    return None


def _meetings(
    mover: _Skin, fixed: _Skin, start: float, end: float, way: int, tick: Callable[[], None]
) -> Any:
    """The distances from `start` at which facets start or end to meet, in order."""
    low, high = sorted((start - way * RESOLUTION, end))
    near = meeting(mover.boxes, fixed.boxes, low, high)
    leading = mover.facets(near.any(axis=1), way, tick)
    facing = fixed.facets(near.any(axis=0), -way, tick)
    shifts = facets.meetings(leading, facing, tick)
    return np.unique((shifts[:, (shifts[0] <= high) & (shifts[1] >= low)] - start) * way)


def _entry(mover: _Skin, fixed: _Skin, start: float, end: float, tick: Callable[[], None]) -> float | None:
    """The shift at which `mover`, on its way from `start` to `end`, first enters `fixed`."""
    if not meeting(mover.lump.box, fixed.lump.box, *sorted((start, end))).any():
        return None
    way = 1 if end > start else -1

    def overlaps(distance: float) -> bool:
        tick()
        return common(mover.lump, fixed.lump, start + way * distance) is not None

    if overlaps(0):
        return start
    # Most contacts are of flat faces, and then only what comes before needs a mesh.
    if (sure := _head_on(mover, fixed, start, end, way)) is not None:
        if (sure - start) * way < RESOLUTION:
            return sure
        end = sure - way * RESOLUTION / 2
    if not len(met := _meetings(mover, fixed, start, end, way, tick)):
        return sure
    length = abs(end - start)
    # Each meeting is tried a little further on, where the solids overlap if they do at all. Between flat
    # faces the meshes are exact, so a try at either side of the first meeting mostly settles it.
    steps = (np.unique(np.floor(met / RESOLUTION)) + 3) * RESOLUTION
    trials, clear = [float(met[0]) + RESOLUTION / 5, *steps.tolist()], 0.0
    for distance in (*(each for each in trials if 0 < each < length), length):
        if not overlaps(distance):
            clear = distance
            continue
        back = RESOLUTION * 2 / 5
        while distance - clear > RESOLUTION / 2:
            trial = max(distance - back, (clear + distance) / 2)
            clear, distance = (clear, trial) if overlaps(trial) else (trial, distance)
            back *= 8
        return start + way * (clear + distance) / 2
    return sure


def first_contact(
    mover: Body, fixed: Body, start: float, end: float, tick: Callable[[], None]
) -> float | None:
    """The shift at which `mover`, on its way from `start` to `end`, first enters `fixed`."""
    way = 1 if end > start else -1
    ones, others = np.nonzero(meeting(mover.boxes, fixed.boxes, *sorted((start, end))))
    front = (way + 1) // 2
    soonest = (fixed.boxes[others, 1 - front, 0] - mover.boxes[ones, front, 0]) * way
    found = None
    for index in np.argsort(soonest, kind="stable"):
        # Once there is a contact, only the way up to it is of interest.
        if found is not None and found * way <= max(soonest[index], start * way) + RESOLUTION / 2:
            break
        shift = _entry(
            mover.skins[ones[index]], fixed.skins[others[index]], start, end if found is None else found, tick
        )
        found = found if shift is None else shift
    return found
