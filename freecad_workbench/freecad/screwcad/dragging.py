"""A carriage that slides on the joints of an Assembly takes its nut along.

To the solver a screw's assembly is one rigid piece. So the carriage gets the joint, and `Position` is read
from where the solver puts it.
"""

from typing import Any

from . import carriage, joints, scene, stack, stepping
from .shapes import X

# The solver's own error is smaller, in mm.
_SLACK = 1e-5


class Grip:
    """Where the jointed parts of a carriage lie along the screw when the nut is at position zero."""

    def __init__(self, axis: Any, guided: Any, solved: set[Any]) -> None:
        self.axis, self.guided, self._solved = axis, guided, solved
        self._screw = scene.instances(axis)[0]
        way = self._screw.placement.Rotation.multVec(X)
        # A stacked carriage that can move along this screw on its own has no fixed place on it.
        loose = {
            part
            for upper, parts in stack.loads(axis).items()
            if upper != axis and abs(carriage.frame(upper).Rotation.multVec(X).dot(way)) > carriage.TINY
            for part in (*parts, *stack.load(upper))
        }
        held = [part for part in stack.load(axis) if part == guided or (part in solved and part not in loose)]
        self._instances = {part: scene.itself(part) for part in held}
        self._rotation = self._screw.placement.Rotation
        self.note_shapes()
        self._offsets = {part: self._along(part) - axis.Position.Value for part in held}

    def note_shapes(self) -> None:
        """FreeCAD makes a part anew in the recompute after a step."""
        self._shapes = {part: part.Shape for part in self._instances if part.isDerivedFrom("Part::Feature")}

    @property
    def watched(self) -> list[Any]:
        """What changes the reading when it is placed anew."""
        return [*self._offsets, *self._screw.chain[:-1]]

    def is_drag(self, obj: Any, name: str) -> bool:
        """Whether a change of a watched object only shifts it. FreeCAD reports that of its shape too."""
        if name == "Shape":
            return obj in self._shapes and bool(self._shapes[obj].isPartner(obj.Shape))
        return name in ("Placement", "LinkPlacement") and self._rotation.isSame(
            self._screw.placement.Rotation, 1e-9
        )

    def _along(self, part: Any) -> float:
        return float(self._screw.placement.inverse().multVec(self._instances[part].placement.Base).x)

    def _asked(self, part: Any) -> float:
        """The position at which the nut would be bolted to it."""
        return self._along(part) - self._offsets[part]

    def follow(self, drive: stepping.Drive, moved: Any) -> None:
        """Keep `moved` within the stroke, and bring the nut to the carriage."""
        low, high = (drive.position,) * 2 if drive.is_bound else (0, drive.stroke)
        if (
            moved in self._offsets
            and abs(back := min(max(at := self._asked(moved), low), high) - at) > _SLACK
        ):
            way = self._screw.placement.Rotation.multVec(X * back)
            carriage.push(moved, carriage.local(moved, way))
        position = min(max(self._asked(self.guided), low), high)
        if abs(position - drive.position) > _SLACK:
            drive.move(position, but=self._solved)


class Resting:
    """A piece that the solver does not move, but places anew with a rounding error."""

    def __init__(self, piece: Any) -> None:
        self._placement = piece.Placement.copy()
        self._shape = piece.Shape if piece.isDerivedFrom("Part::Feature") else None

    def is_noise(self, piece: Any, name: str) -> bool:
        if name == "Shape":
            return self._shape is not None and bool(self._shape.isPartner(piece.Shape))
        error = (piece.Placement.Matrix - self._placement.Matrix).A
        return name in ("Placement", "LinkPlacement") and max(map(abs, error)) < _SLACK


def resting(document: Any) -> dict[Any, Resting]:
    return {piece: Resting(piece) for joint in joints.joints(document) for piece in joint.pieces}


def _on_nuts(screws: list[Any]) -> set[Any]:
    return {obj for each in screws for obj, _, _ in stepping.Screw(each).members if obj.Role != "shaft"}


def grips(document: Any) -> list[Grip]:
    """One for each drive whose carriage the solver can slide."""
    found = []
    pieces = {piece for joint in joints.joints(document) for piece in joint.pieces}
    for axis in stack.axes(document) if pieces else ():
        screws, parts = stack.drive(axis), stack.carried(axis)
        if axis != screws[0] or not axis.SlideMovingParts or not stepping.can_step(axis):
            continue
        if guided := joints.guided(document, parts, _on_nuts(screws), stack.housings(axis)):
            found.append(Grip(axis, guided, pieces))
    return found
