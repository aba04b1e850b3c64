"""A step of `Position` that only places things: no worker, no cut, no weighing and no check."""

from typing import Any

from FreeCAD import Rotation, Vector

from . import carriage, properties, protocol, shapes, stack
from .shapes import X
from .stored import kind_of, linked_to, result_of


def _moved(frame: protocol.Placement, shift: float, turn: float) -> protocol.Placement:
    (x, y, z), x_axis, z_axis = frame["origin"], frame["x_axis"], frame["z_axis"]
    if turn:
        spin = Rotation(X, turn).multVec
        (x, y, z), x_axis, z_axis = (tuple(spin(Vector(each))) for each in ((x, y, z), x_axis, z_axis))
    return {"origin": (x + shift, y, z), "x_axis": x_axis, "z_axis": z_axis}


class Screw:
    """The parts and datums of one axis that move, and its saved result, which must say where they are."""

    def __init__(self, axis: Any) -> None:
        self.axis, self.result = axis, result_of(axis)
        motion = self.result["motion"]
        self._travelling, self._turning = self.result["travelling"], motion["turning"]
        self._parts = {role: self.result["parts"][role] for role in (*self._travelling, *self._turning)}
        self._datums = {role: self.result["datums"][role] for role in motion["datums"]}
        self.members = [
            (obj, roles[obj.Role], key)
            for kind, roles, key in (
                ("Component", self._parts, "frame"),
                ("Datum", self._datums, "placement"),
            )
            for obj in linked_to(axis, kind)
            if obj.Role in roles
        ]

    def move(self, position: float) -> None:
        axis, shift = self.axis, position - self.result["position"]
        self.result["position"] = position
        for role, part in self._parts.items():
            along = shift if role in self._travelling else 0
            part["frame"] = _moved(part["frame"], along, shift * self._turning.get(role, 0))
        for datum in self._datums.values():
            datum["placement"] = _moved(datum["placement"], shift, 0)
            datum["origin"] = datum["placement"]["origin"]
        with axis.Proxy.own_changes():
            if axis.Position.Value != position:
                axis.Position = position
            properties.store(axis, "Result", self.result)
            axis.CarriageAt += shift
        own = axis.Placement
        for obj, saved, key in self.members:
            carriage.place(obj, own * shapes.frame_placement(saved[key]))  # type: ignore[literal-required]


def _reads(user: Any, axis: Any) -> bool:
    """It may read the `Position`, unlike our own objects, which link to the axis for other reasons."""
    return bool(user.ExpressionEngine or not kind_of(user) or user.Owner != axis)


def _is_rigid(obj: Any, moving: set[Any]) -> bool:
    """Recomputing it after a step changes nothing that is weighed, cut or checked."""
    if obj.ExpressionEngine or kind_of(obj) in ("Axis", "Unit", "Component", "Datum", "MountingCut"):
        return False
    return not obj.isDerivedFrom("Part::Feature") or not moving.isdisjoint({obj, *stack.holders(obj)})


class Drive:
    """One screw or a pair, with all that it carries. It holds only while the document is not edited."""

    def __init__(self, axis: Any) -> None:
        screws = stack.drive(axis)
        self.screws = [Screw(each) for each in screws]
        self.stroke = min(each.result["stroke"] for each in self.screws)
        self.is_bound = any("Position" in properties.bound(each) for each in screws)
        self._way = way = carriage.Way(screws[0], carriage.frame(screws[0]).Rotation.multVec(X))
        ours = [*way.cuts, *(obj for each in self.screws for obj, _, _ in each.members)]
        self._users = {user for obj in ours for user in obj.InList}
        self._users |= {user for each in screws for user in each.InList if _reads(user, each)}
        moving = {*way.steps, *stack.load(axis)}
        due = {each for obj in (*self._users, *way.steps) for each in (obj, *obj.InListRecursive)}
        #: What the next recompute may go through without a look from us.
        self.harmless = {obj for obj in due if _is_rigid(obj, moving)}

    @property
    def position(self) -> float:
        return float(self.screws[0].result["position"])

    def move(self, position: float, but: Any = ()) -> None:
        shift = position - self.position
        idle = [each.axis for each in self.screws if "Touched" not in each.axis.State]
        for each in self.screws:
            each.move(position)
        for axis in idle:
            axis.purgeTouched()
        self._way.go(shift, but)
        for user in self._users:
            user.touch()


def can_step(axis: Any) -> bool:
    """The worker has said how its parts move, and the carriage is where the nut is."""
    results = [result_of(each) for each in stack.drive(axis)]
    alive = all(hasattr(each.Proxy, "own_changes") and not each.Error for each in stack.drive(axis))
    return alive and all("motion" in each and each["position"] == results[0]["position"] for each in results)
