"""Which axis carries what: twin screws, carriages, and the axes that stand on a carriage."""

from typing import Any

import FreeCAD

from . import faces, joints, scene
from .stored import kind_of, linked_to, result_of


def axes(document: Any) -> list[Any]:
    """The oldest first."""
    return [obj for obj in document.findObjects("App::GeometryPython") if kind_of(obj) == "Axis"]


def all_axes() -> list[Any]:
    return [axis for document in FreeCAD.listDocuments().values() for axis in axes(document)]


def partner(axis: Any) -> Any:
    """The other screw of a pair, or `None`. A copy of one screw still names it, but is not named back."""
    other = getattr(axis, "Partner", None)
    return other if other and other != axis and getattr(other, "Partner", None) == axis else None


def drive(axis: Any) -> list[Any]:
    """The axis alone, or both screws of its pair with the older first."""
    return sorted(filter(None, (axis, partner(axis))), key=lambda each: each.ID)


def holders(obj: Any, through_links: bool = True) -> set[Any]:
    """The containers and groups around `obj`, and the links that show it or one of those."""
    found = [obj]
    for child in found:
        for parent in child.InList:
            if parent.hasExtension("App::LinkBaseExtension"):
                shown = (parent.getLinkedObject(False), *getattr(parent, "ElementList", ()))
                holds = through_links and child in shown
            else:
                holds = parent.hasExtension("App::GroupExtension") and parent.hasObject(child)
            if holds and parent not in found:
                found.append(parent)
    return set(found[1:])


def housings(axis: Any) -> set[Any]:
    """What holds the axis or its partner."""
    return {holder for each in drive(axis) for holder in holders(each)}


def _is_among(axis: Any, parts: list[Any]) -> bool:
    return not holders(axis).isdisjoint(parts)


def _stands_on(owner: Any, parts: list[Any]) -> bool:
    """It has landed on one of them, or is the twin of a screw among them."""
    landed = getattr(owner, "LandedOn", None)
    seats = filter(None, (landed, landed and faces.successor(landed), partner(owner)))
    return any(seat in parts or _is_among(seat, parts) for seat in seats)


def carried(axis: Any, parts: list[Any] | None = None) -> list[Any]:
    """Its `MovingParts`, or else `parts`, and what cannot stay behind when those move."""
    own = drive(axis)
    found = list(dict.fromkeys(map(faces.successor, axis.MovingParts if parts is None else parts)))
    if not found:
        return found
    found += joints.hanging(axis.Document, found, housings(axis))
    others = [each for each in axis.Document.findObjects("App::GeometryPython") if kind_of(each)]
    others = [each for each in others if each not in own and each.getParentGeoFeatureGroup()]
    while more := [each for each in others if _stands_on(each, found) and not _is_among(each, found)]:
        found += [each.getParentGeoFeatureGroup() for each in more]
    return found


def riders(axis: Any, parts: list[Any]) -> list[Any]:
    """The other axes that stand among `parts`."""
    own = drive(axis)
    return [other for other in all_axes() if other not in own and _is_among(other, parts)] if parts else []


def loads(axis: Any, parts: list[Any] | None = None) -> dict[Any, list[Any]]:
    """The axis and each one that is stacked on it, at any depth, with what it carries itself."""
    found = {axis: carried(axis, parts)}
    waiting = [axis]
    for lower in waiting:
        for upper in riders(lower, found[lower]):
            if upper not in found:
                found[upper] = carried(upper)
                waiting.append(upper)
    return found


def load(axis: Any) -> list[Any]:
    """The parts and containers that the nut takes along, with the carriages of the axes among them."""
    stacked = loads(axis)
    found = list(stacked.pop(axis))
    for upper, parts in stacked.items():
        # A second copy of an axis, which a link shows, has no hold on the first one's carriage.
        around = {*scene.instances(upper)[0].chain, *scene.itself(upper).chain}
        if upper.Document == axis.Document and not around.isdisjoint(found):
            found += parts
    return list(dict.fromkeys(found))


def moved_by(axis: Any) -> list[Any]:
    """All that travels when the axis's `Position` changes. A container stands for everything in it."""
    nuts = [
        part
        for each in drive(axis)
        for part in linked_to(each, "Component")
        if part.Role in result_of(each).get("travelling", ())
    ]
    return [*nuts, *load(axis)]
