"""What the joints of an Assembly say about a carriage."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Joint:
    #: The two pieces that the solver moves, and the objects on whose faces the joint sits.
    pieces: tuple[Any, Any]
    seats: tuple[Any, Any]
    rigid: bool


def _end(reference: Any) -> tuple[Any, Any] | None:
    if not reference or not reference[0] or not reference[1]:
        return None
    root, paths = reference
    chain = root.getSubObjectList(paths[0])
    # 1.1 starts a reference at the piece, and 1.0 at the assembly.
    inside = [index for index, each in enumerate(chain) if each.isDerivedFrom("Assembly::AssemblyObject")]
    below = chain[inside[0] + 1 :] if inside else chain
    pieces = [each for each in below if hasattr(each, "Placement") and getattr(each, "Rigid", True)]
    return (pieces[0], chain[-1]) if pieces else None


def _members(document: Any) -> list[Any]:
    groups = (obj for obj in document.findObjects("App::DocumentObjectGroup"))
    return [each for group in groups if group.TypeId == "Assembly::JointGroup" for each in group.Group]


def joints(document: Any) -> list[Joint]:
    """Those that are complete and switched on."""
    found = []
    for obj in _members(document):
        if hasattr(obj, "Reference2") and getattr(obj, "Activated", not getattr(obj, "Suppressed", False)):
            first, second = _end(obj.Reference1), _end(obj.Reference2)
            if first and second:
                found.append(Joint((first[0], second[0]), (first[1], second[1]), obj.JointType == "Fixed"))
    return found


def grounded(document: Any) -> set[Any]:
    return {obj.ObjectToGround for obj in _members(document) if getattr(obj, "ObjectToGround", None)}


def reached(start: Iterable[Any], through: list[Joint], barred: Iterable[Any] = ()) -> list[Any]:
    """`start`, and the pieces that these joints lead to from there without passing one of `barred`."""
    found, seen = list(start), set(barred)
    seen.update(found)
    for piece in found:
        for other in (each for joint in through if piece in joint.pieces for each in joint.pieces):
            if other not in seen:
                seen.add(other)
                found.append(other)
    return found


def hanging(document: Any, parts: list[Any], housings: set[Any]) -> list[Any]:
    """What joints fix to a carriage, or join to nothing else. `housings` hold the carriage's own screws."""
    every = joints(document)
    if not any(part in joint.pieces for joint in every for part in parts):
        return []
    ground = grounded(document) | housings
    rigid = [joint for joint in every if joint.rigid]
    fixed = reached(parts, rigid, reached(ground, rigid, parts))
    return reached(fixed, every, reached(ground, every, fixed))[len(parts) :]


def guided(document: Any, parts: list[Any], on_nuts: set[Any], housings: set[Any]) -> Any:
    """The one of `parts` that shows where the solver has put a carriage that it can slide, or `None`."""
    every = joints(document)
    # To the solver the nut is one piece with its supports, so a joint on the nut holds the carriage still.
    if any(set(joint.pieces) & set(parts) and set(joint.seats) & on_nuts for joint in every):
        return None
    held = reached(grounded(document) | housings, [joint for joint in every if joint.rigid])
    leaving = (joint for joint in every if len(set(joint.pieces) & set(parts)) == 1)
    pieces = (piece for joint in leaving for piece in joint.pieces)
    return next((piece for piece in pieces if piece in parts and piece not in held), None)
