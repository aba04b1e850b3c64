"""Where things are: named frames and bolt holes, from the layout's own placements."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from screwcad.model import placement as space
from screwcad.model.component import Part
from screwcad.model.notice import Estimate
from screwcad.model.placement import Placement, Point

if TYPE_CHECKING:
    import cadquery as cq

#: What moves a hole in a mounting face, or changes its size.
_OF_A_HOLE = {"circle", "hole", "places", "position", "height"}


def _tidy(point: Point, digits: int = 9) -> Point:
    """Without the last bits' noise, and without -0.0."""
    x, y, z = (round(each, digits) + 0.0 for each in point)
    return x, y, z


@dataclass(frozen=True)
class Frame:
    """A named place to mate a part to. Draw the part on the XY plane, and it grows away from the face."""

    #: That of FreeCAD's datum, such as `nut_flange`.
    name: str
    #: (x, y, z) in the assembly, in mm.
    origin: Point
    #: The frame's Z: out of a face and into the mating part, or along an axis.
    normal: Point
    #: The frame's X.
    x_direction: Point

    @property
    def _placement(self) -> Placement:
        return Placement(self.origin, self.x_direction, self.normal)

    @property
    def location(self) -> "cq.Location":
        """For `Assembly.add(part, loc=...)` and `Shape.moved`. It loads the CAD kernel."""
        from screwcad.geometry.solids import location

        return location(self._placement)

    def local(self, point: Point) -> Point:
        """A point of the assembly, such as a hole's centre, in this frame's own coordinates."""
        return _tidy(self._placement.inverse().point(point))


@dataclass(frozen=True)
class Hole:
    """Where a bolt passes from a part of the axis into the part that you make."""

    #: (x, y, z) in the assembly, in mm, on the face where the two parts meet.
    center: Point
    #: Into your part.
    direction: Point
    #: Of a clearance hole for the bolt.
    diameter_mm: float
    #: The bolt's thread, such as `M5`.
    bolt: str
    #: You may tap your part instead. It is false where the thread is in the axis's part.
    tappable: bool
    #: The rules that stand in for a printed place or size.
    estimates: tuple[Estimate, ...] = ()

    @property
    def estimated(self) -> bool:
        """No source gives its place or its size. Confirm it before you drill."""
        return bool(self.estimates)

    def __repr__(self) -> str:
        names = ("center", "direction", "diameter_mm", "bolt", "tappable", "estimated")
        return f"Hole({', '.join(f'{name}={getattr(self, name)!r}' for name in names)})"


def frame_of(frame: space.Frame) -> Frame:
    placement = frame.placement
    return Frame(
        frame.name, _tidy(placement.origin), _tidy(placement.z_axis, 14), _tidy(placement.x_axis, 14)
    )


def holes_of(part: Part, frames: dict[str, Frame], estimates: Iterable[Estimate]) -> Iterator[Hole]:
    """Those of its mounting face, or else those that take the pulley of a rotary nut."""
    if not (pattern := part.holes):
        return
    if face := part.mounting:
        direction = _tidy(part.placement.direction(face.direction), 14)
        guessed = tuple(each for each in face.estimates if _OF_A_HOLE.intersection(each.affects))
    else:
        direction = frames[f"{part.role}_hub"].normal
        guessed = tuple(each for each in estimates if {"pulley", "position"}.intersection(each.affects))
    for center in pattern.centers:
        at = _tidy(part.placement.point(center))
        yield Hole(at, direction, float(pattern.diameter), pattern.bolt, pattern.grip is not None, guessed)
