"""Placing a part on the edge or face that the user has picked, and keeping it there."""

from dataclasses import dataclass
from typing import Any

from FreeCAD import Matrix, Placement, Rotation, Vector

from . import faces, holds, properties, protocol, scene
from .core import ScrewcadError, translate
from .faces import CLOSE, facing
from .shapes import X, Z
from .stored import require_owner, result_of

_Y = Vector(0, 1, 0)


@dataclass(frozen=True)
class Target:
    """A picked edge or face, in global coordinates, and the solid that it is on."""

    spot: faces.Spot
    instance: scene.Instance


def _occurrence(obj: Any) -> scene.Instance:
    """The object itself, unless only a link shows it."""
    itself = scene.itself(obj)
    return itself if itself.visible or not obj.Parents else scene.instances(obj)[0]


def target_of(obj: Any, path: str) -> Target | None:
    """Where a part would land on the element that `path` names, as in `Body.Pad.Edge3`; `None` if nowhere."""
    prefix, _, name = path.rpartition(".")
    # A selection may put the element's mapped name before its number.
    steps = "".join(f"{step}." for step in prefix.split(".") if step and not step.startswith(";"))
    outer = _occurrence(obj)
    instance = scene.Instance(outer.root, outer.path + steps)
    solid = instance.shape
    spot = faces.spot_on(solid, name) if name and not solid.isNull() else None
    return Target(spot, instance) if spot else None


def require_target(obj: Any, element: str) -> Target:
    if (target := target_of(obj, element)) is None:
        raise ScrewcadError(translate("screwcad", "Select a circular edge, a round face or a flat face."))
    return target


def land(owner: Any, obj: Any, element: str, *, flip: bool = False) -> None:
    """Place an axis or unit on a circular edge, a round face or a flat face of `obj`, and keep it there.

    On a flat face, a foot stands on it. Otherwise the screw is coaxial, and a flange lies against the face.
    """
    require_owner(owner)
    land_on(owner, require_target(obj, element), flip)


def release(owner: Any) -> None:
    """Leave an axis or unit where it is and as long as it is, whatever becomes of the faces that held it."""
    require_owner(owner)
    holds.release_span(owner)
    holds.release_landing(owner)
    owner.touch()
    owner.Document.recompute()


def _mount(result: protocol.Places) -> tuple[Any, Any]:
    """Where it is bolted down, and the direction into what it is bolted to."""
    mount = result["datums"].get(result["mount"] or "") or {"origin": (0, 0, 0), "direction": (-1, 0, 0)}
    return Vector(*mount["origin"]), Vector(*mount["direction"])


def _has_feet(result: protocol.Places) -> bool:
    return bool(abs(_mount(result)[1].x) < 0.5)


def coaxial(screw: Any) -> Any:
    """The rotation that lays the screw along this direction, upright where it can be."""
    return facing(screw, Z.cross(screw) if abs(screw.z) < 0.99 else _Y)


def placement_on(result: protocol.Places, target: Target, flip: bool) -> Any:
    """The global placement that puts the mounting datum of the worker's `result` on `target`."""
    spot, (origin, direction) = target.spot, _mount(result)
    if _has_feet(result) and spot.along:
        # Centred on the face, from the first foot to the last.
        feet = [
            each["origin"][0]
            for each in result["datums"].values()
            if Vector(*each["direction"]) == direction
            and abs((Vector(*each["origin"]) - origin).dot(direction)) < CLOSE
        ]
        origin.x = (min(feet) + max(feet)) / 2
        along = -spot.along if flip else spot.along
        rotation = facing(-spot.outwards, along) * facing(direction, X).inverted()
    else:
        if _has_feet(result):
            origin, direction = Vector(), -X
        rotation = coaxial(spot.outwards * -direction.x * (-1 if flip else 1))
    return Placement(spot.center, rotation) * Placement(-origin, Rotation())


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


def screw_placement(owner: Any) -> Any:
    return owner.getParentGeoFeatureGroup().getGlobalPlacement() * owner.Placement


def _outer(owner: Any) -> Any:
    """The global placement of what its container stands in."""
    container = owner.getParentGeoFeatureGroup()
    return container.getGlobalPlacement() * container.Placement.inverse()


def _put(owner: Any, screw: Any) -> None:
    """Move its container so that the screw has this global placement."""
    container = owner.getParentGeoFeatureGroup()
    wanted = _outer(owner).inverse() * screw * owner.Placement.inverse()
    if not container.Placement.isSame(wanted, 1e-9):
        container.Placement = wanted


def _figures(placement: Any) -> list[float]:
    return list(placement.Matrix.A)


def _placement(figures: list[float]) -> Any:
    return Placement(Matrix(*figures))


def _own_place(owner: Any) -> Any:
    return owner.getParentGeoFeatureGroup().Placement * owner.Placement


def _seat(result: protocol.Saved, state: dict[str, Any]) -> Any:
    """The point that keeps its place on the face, in the screw's frame. `None` if this model has none."""
    if state["way"] is None:
        return Placement()
    origin, direction = _mount(result)
    if not faces.are_alike(direction, Vector(*state["way"])):
        return None
    if _has_feet(result):
        origin.x = 0
    elif result["mount"] == result.get("nut_mount"):
        # A bare rod lands by its nut, which still slides along it.
        origin.x += state["position"] - result["position"]
    return Placement(origin, Rotation())


def placement_with(owner: Any, model: protocol.Saved) -> Any:
    """Where the screw would stand if it were this model."""
    state = holds.landing_of(owner)
    old, new = (_seat(each, state) if state else None for each in (result_of(owner), model))
    return screw_placement(owner) * (old * new.inverse() if old and new else Placement())


def can_hold(owner: Any, obj: Any) -> bool:
    """What the axis moves, or another document has, cannot hold it."""
    moved = [owner.getParentGeoFeatureGroup(), *getattr(owner, "MovingParts", ())]
    inside = faces.successor(obj)
    while inside and inside not in moved:
        inside = inside.getParentGeoFeatureGroup()
    return obj.Document == owner.Document and not inside


def hold(owner: Any, target: Target, screw: Any, by_mount: bool) -> None:
    """Put the screw at a global placement, and keep it so on `target`: by its mount, or else by its axis."""
    holds.release_landing(owner)
    _put(owner, screw)
    held, result = faces.grip(target.instance, target.spot), result_of(owner)
    if not held or not can_hold(owner, held[0]):
        return
    owner.LandedOn, grip = held
    state: dict[str, Any] = {
        "way": list(_mount(result)[1]) if by_mount else None,
        "position": result.get("position", 0),
    }
    found = holds.find(owner, "LandedOn", grip)
    assert found
    seat = _seat(result, state)
    offset = found.frame.inverse() * screw * seat
    state |= {
        "face": grip,
        "offset": _figures(offset),
        "at": _figures(_own_place(owner)),
        "seat": _figures(seat),
    }
    properties.store(owner, "Landing", state | {"normal": list(offset.Rotation.inverted().multVec(Z))})


def land_on(owner: Any, target: Target, flip: bool) -> None:
    if "Touched" in owner.State:
        owner.Document.recompute()
    result = result_of(owner)
    holds.release_span(owner)
    by_mount = bool(target.spot.along) or not _has_feet(result)
    hold(owner, target, placement_on(result, target, flip), by_mount)
    owner.Document.recompute()


def note_shift(owner: Any) -> None:
    """The user has moved it, which says more than that its face has moved too."""
    owner.Proxy.shifted = True


def shift(owner: Any, screw: Any) -> None:
    """Move it as a user would: it keeps its new place on the face."""
    _put(owner, screw)
    note_shift(owner)
    follow(owner)


def _offset(owner: Any, state: dict[str, Any], found: faces.Found) -> Any:
    """Its seat as seen from the face. A carriage moves both, and a user or an expression moves it alone."""
    offset, shifted = _placement(state["offset"]), vars(owner.Proxy).pop("shifted", False)
    if _own_place(owner).isSame(_placement(state["at"]), 1e-9):
        return offset
    # The model and the face may have changed since, and it was the old ones that were moved.
    seen = found.unchanged.inverse() * screw_placement(owner) * _placement(state["seat"])
    before = _outer(owner) * _placement(state["at"]) * _placement(state["seat"]) * offset.inverse()
    if before.isSame(found.unchanged, 1e-7):
        return seen
    if not shifted:
        return offset
    return Placement(Vector(seen.Base.x, seen.Base.y, offset.Base.z), seen.Rotation)


def follow(owner: Any) -> None:
    """Put it back on its face. If it has been moved along that since, it keeps the new place."""
    if not (state := holds.landing_of(owner)):
        return
    found, seat = holds.find(owner, "LandedOn", state["face"]), _seat(result_of(owner), state)
    if not found:
        state["fault"] = holds.lost()
    elif seat is None:
        text = translate("screwcad", "It is no longer bolted on as it landed. Land it again, or release it.")
        state["fault"] = text
    elif can_hold(owner, owner.LandedOn):
        offset = _offset(owner, state, found)
        _put(owner, found.frame * offset * seat.inverse())
        level = faces.are_alike(offset.Rotation.multVec(Vector(*state["normal"])), Z)
        lifted = state["way"] is not None and not (level and abs(offset.Base.z) < CLOSE)
        state |= {"face": found.grip, "offset": _figures(offset), "at": _figures(_own_place(owner))}
        state |= {"seat": _figures(seat), "lifted": lifted, "fault": ""}
    properties.store(owner, "Landing", state)
