"""Placing a part on the edge or face that the user has picked."""

from typing import Any

import Part
from FreeCAD import Placement, Rotation, Vector

from . import protocol, scene
from .core import ScrewcadError, translate
from .shapes import X, Z
from .stored import result_of

_Y = Vector(0, 1, 0)


def _normal(face: Any) -> Any:
    return face.normalAt(*face.Surface.parameter(face.CenterOfMass))


def _is_flat(face: Any) -> bool:
    return isinstance(face.Surface, Part.Plane)


def _is_round(edge: Any) -> bool:
    return not edge.Degenerated and isinstance(edge.Curve, Part.Circle)


def _target(solid: Any, element: Any) -> tuple[Any, Any, Any] | None:
    """A point, the direction out of the material there, and on a flat face the way that it is longest."""
    if element.ShapeType == "Face" and _is_flat(element):
        lines = [edge for edge in element.OuterWire.Edges if isinstance(edge.Curve, Part.Line)]
        along = (
            max(lines, key=lambda edge: edge.Length).Curve.Direction
            if lines
            else element.Edges[0].tangentAt(0)
        )
        center = Part.Face(element.OuterWire).CenterOfMass
        return center, _normal(element), along * (1 if along.dot(Vector(4, 2, 1)) > 0 else -1)
    rims = (
        [edge for edge in element.Edges if _is_round(edge)] if element.ShapeType in ("Edge", "Face") else []
    )
    if not rims:
        return None
    flats = [face for face in solid.ancestorsOfType(rims[0], Part.Face) if _is_flat(face)]
    return rims[0].Curve.Center, _normal(flats[0]) if flats else rims[0].Curve.Axis, None


def _facing(direction: Any, across: Any) -> Any:
    return Rotation(direction, across, direction.cross(across), "XYZ")


def target_of(obj: Any, path: str) -> tuple[Any, Any, Any] | None:
    """Where a part would land on the element that `path` names, as in `Body.Pad.Edge3`; `None` if nowhere."""
    prefix, _, name = path.rpartition(".")
    solid = Part.getShape(obj, f"{prefix}." if prefix else "", noElementMap=True)
    if not name or solid.isNull():
        return None
    try:
        element = solid.getElement(name)
    except (ValueError, IndexError, RuntimeError, Part.OCCError):
        return None
    target = _target(solid, element) if element else None
    if target is None:
        return None
    # `obj` may itself stand in a container.
    outer = scene.instances(obj)[0].placement * obj.Placement.inverse() if obj.Parents else Placement()
    point, outwards, along = target
    return outer.multVec(point), outer.Rotation.multVec(outwards), along and outer.Rotation.multVec(along)


def land(owner: Any, obj: Any, element: str, *, flip: bool = False) -> None:
    """Place an axis or unit on a circular edge, a round face or a flat face of `obj`.

    On a flat face, a foot stands on it. Otherwise the screw is coaxial, and a flange lies against the face.
    """
    if (target := target_of(obj, element)) is None:
        raise ScrewcadError(translate("screwcad", "Select a circular edge, a round face or a flat face."))
    land_on(owner, target, flip)


def placement_on(result: protocol.Places, target: tuple[Any, Any, Any], flip: bool) -> Any:
    """The global placement that puts the mounting datum of the worker's `result` on `target`."""
    point, outwards, along = target
    mount = result["datums"].get(result["mount"] or "") or {"origin": (0, 0, 0), "direction": (-1, 0, 0)}
    origin, direction = Vector(*mount["origin"]), Vector(*mount["direction"])
    if abs(direction.z) > 0.5 and along:
        # Centred on the face, from the first foot to the last.
        feet = [
            each["origin"][0] for each in result["datums"].values() if each["direction"] == mount["direction"]
        ]
        origin.x = (min(feet) + max(feet)) / 2
        rotation = _facing(-outwards, -along if flip else along) * _facing(direction, X).inverted()
    else:
        if abs(direction.z) > 0.5:
            origin, direction = Vector(), -X
        screw = outwards * -direction.x * (-1 if flip else 1)
        rotation = _facing(screw, Z.cross(screw) if abs(screw.z) < 0.99 else _Y)
    return Placement(point, rotation) * Placement(-origin, Rotation())


def tilt(angle: float, drive_end: str | None) -> Any:
    return Rotation(_Y, abs(angle) if drive_end == "top" else -abs(angle))


def stand(owner: Any) -> None:
    """Tilt a new axis to the slope that its duty states."""
    if angle := abs(owner.Orientation.Value):
        container = owner.getParentGeoFeatureGroup()
        outer = container.getGlobalPlacement().Rotation * container.Placement.Rotation.inverted()
        container.Placement = Placement(
            container.Placement.Base, outer.inverted() * tilt(angle, owner.DriveEndAt)
        )


def land_on(owner: Any, target: tuple[Any, Any, Any], flip: bool) -> None:
    container = owner.getParentGeoFeatureGroup()
    outer = container.getGlobalPlacement() * container.Placement.inverse()
    wanted = placement_on(result_of(owner), target, flip)
    container.Placement = outer.inverse() * wanted * owner.Placement.inverse()
    owner.Document.recompute()
