"""Holding on to a face or a rim of the user's model, while cuts and edits number its faces anew.

A face is held on the earliest feature that has it, so that later ones, such as our own cuts, do not matter.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import Part
from FreeCAD import Placement, Rotation, Vector

from . import scene
from .stored import kind_of

#: In mm.
CLOSE = 1e-6
#: What a document keeps of a held face, as JSON.
Grip = dict[str, Any]


def facing(direction: Any, across: Any) -> Any:
    """The rotation that takes X to `direction` and Y to `across`."""
    return Rotation(direction, across, direction.cross(across), "XYZ")


def are_alike(first: Any, second: Any) -> bool:
    """Of two unit vectors."""
    return bool((first - second).Length < CLOSE)


@dataclass(frozen=True)
class Spot:
    """A flat face or a rim."""

    center: Any
    #: Out of the material.
    outwards: Any
    #: The way that a flat face is longest. A rim has none.
    along: Any = None
    #: The length of its outline.
    size: float = 0

    def moved(self, matrix: Any) -> "Spot":
        def turned(way: Any) -> Any:
            return (matrix.multVec(way) - matrix.multVec(Vector())).normalize()

        along = None if self.along is None else turned(self.along)
        return Spot(matrix.multVec(self.center), turned(self.outwards), along, self.size)

    def height(self, point: Any) -> float:
        return float((point - self.center).dot(self.outwards))

    def is_level_with(self, other: "Spot") -> bool:
        return are_alike(self.outwards, other.outwards) and abs(self.height(other.center)) < CLOSE

    def is_in_line_with(self, other: "Spot") -> bool:
        return bool((other.center - self.center).cross(self.outwards).Length < CLOSE)


def _normal(face: Any) -> Any:
    return face.normalAt(*face.Surface.parameter(face.CenterOfMass))


def _is_flat(face: Any) -> bool:
    return isinstance(face.Surface, Part.Plane)


def _is_round(edge: Any) -> bool:
    return not edge.Degenerated and isinstance(edge.Curve, Part.Circle)


def _face_spot(face: Any) -> Spot:
    outline = face.OuterWire
    lines = [edge for edge in outline.Edges if not edge.Degenerated and isinstance(edge.Curve, Part.Line)]
    along = max(lines, key=lambda edge: edge.Length).Curve.Direction if lines else face.Edges[0].tangentAt(0)
    along *= 1 if along.dot(Vector(4, 2, 1)) > 0 else -1
    return Spot(Part.Face(outline).CenterOfMass, _normal(face), along, outline.Length)


def _rim_spot(solid: Any, rim: Any) -> Spot:
    flats = [face for face in solid.ancestorsOfType(rim, Part.Face) if _is_flat(face)]
    return Spot(rim.Curve.Center, _normal(flats[0]) if flats else rim.Curve.Axis, None, rim.Length)


def spot_on(solid: Any, name: str) -> Spot | None:
    """The flat face, the circular edge, or the first rim of the round face, that has this name."""
    try:
        element = solid.getElement(name)
    except (ValueError, IndexError, RuntimeError, Part.OCCError):
        return None
    if not element or element.ShapeType not in ("Edge", "Face"):
        return None
    if element.ShapeType == "Face" and _is_flat(element):
        return _face_spot(element)
    return next((_rim_spot(solid, edge) for edge in element.Edges if _is_round(edge)), None)


def _like(shape: Any, spot: Spot) -> dict[int, Spot]:
    """By their numbers, the faces or rims that look the same way as `spot`."""
    if spot.along is None:
        found = {
            number: _rim_spot(shape, edge)
            for number, edge in enumerate(shape.Edges)
            if _is_round(edge) and edge.Curve.Axis.cross(spot.outwards).Length < CLOSE
        }
        return {number: each for number, each in found.items() if are_alike(each.outwards, spot.outwards)}
    return {
        number: _face_spot(face)
        for number, face in enumerate(shape.Faces)
        if _is_flat(face) and are_alike(_normal(face), spot.outwards)
    }


def _history(obj: Any) -> list[tuple[Any, Any]]:
    """The features that `obj` was made through, the earliest first, each with its placement in `obj`."""
    steps = [(obj, Placement())]
    if obj.isDerivedFrom("PartDesign::Body"):
        feature = obj.Tip
        while feature and feature in obj.Group:
            steps.append((feature, feature.Placement))
            feature = getattr(feature, "BaseFeature", None)
    while kind_of(last := steps[-1][0]) == "MountingCut" and getattr(last, "Base", None):
        steps.append((last.Base, steps[-1][1] * last.Base.Placement))
    return steps[::-1]


def _shape(obj: Any) -> Any:
    """In its own coordinates."""
    return Part.getShape(obj, transform=False, noElementMap=True)


def successor(obj: Any) -> Any:
    """A solid that we have cut lives on as the cut, which is what a carriage then moves."""
    cuts = (each for each in obj.InList if kind_of(each) == "MountingCut")
    cut = next((each for each in cuts if getattr(each, "Base", None) == obj), None)
    return successor(cut) if cut else obj


def _standing(holder: Any, path: str) -> tuple[Any, Any]:
    """The solid as it is now, and the matrix that places it in the document."""
    holder = successor(holder)
    container = holder.getParentGeoFeatureGroup()
    outer = container.getGlobalPlacement() if container else Placement()
    if (leaf := holder.getSubObject(path, retType=1)) is None:
        return None, None
    return leaf.getLinkedObject(True), outer.Matrix * holder.getSubObject(path, retType=4)


def _noted(feature: Any, shape: Any, number: int, found: dict[int, Spot], anchor: Any, along: Any) -> Grip:
    spot = found[number]
    return {
        "feature": feature.Name,
        "number": number,
        "faces": shape.countElement("Face"),
        "alone": len(found) == 1,
        "flat": spot.along is not None,
        "size": spot.size,
        "center": list(spot.center),
        "outwards": list(spot.outwards),
        "along": list(along),
        "anchor": list(anchor),
    }


def _covers(shape: Any, number: int, found: Spot, spot: Spot) -> bool:
    """`found`, of an earlier feature, is what became `spot`."""
    if not found.is_level_with(spot):
        return False
    if spot.along is None:
        return found.is_in_line_with(spot)
    return bool(Part.Face(shape.Faces[number].OuterWire).isInside(spot.center, CLOSE, True)) or (
        found.is_in_line_with(spot)
    )


def grip(instance: scene.Instance, spot: Spot) -> tuple[Any, Grip] | None:
    """The object to link to, and the rest that finds `spot` again. `spot` is in global coordinates."""
    chain, names = instance.chain, instance.path.split(".")[:-1]
    last = next((n for n, each in enumerate(chain) if each.isDerivedFrom("PartDesign::Body")), len(chain) - 1)
    # Below a link, only the path tells one copy from another.
    first = next((n for n, each in enumerate(chain[:last]) if each.getLinkedObject(True) != each), last)
    holder, path = chain[first], "".join(f"{name}." for name in names[first:last])
    while kind_of(holder) == "MountingCut" and getattr(holder, "Base", None):
        holder = holder.Base
    solid, matrix = _standing(holder, path)
    for feature, placement in _history(solid) if solid else ():
        own, shape = spot.moved((matrix * placement.Matrix).inverse()), _shape(feature)
        found = {} if shape.isNull() else _like(shape, own)
        for number, each in found.items():
            if _covers(shape, number, each, own):
                along = own.along or Rotation(Vector(0, 0, 1), own.outwards).multVec(Vector(1, 0, 0))
                return holder, {"path": path} | _noted(feature, shape, number, found, own.center, along)
    return None


def _held(grip: Grip) -> Spot:
    along = Vector(*grip["along"]) if grip["flat"] else None
    return Spot(Vector(*grip["center"]), Vector(*grip["outwards"]), along, grip["size"])


def _matches(grip: Grip, shape: Any, found: dict[int, Spot], renamed: bool) -> Iterator[list[int]]:
    """The faces that it may be, by ever weaker signs."""
    old = _held(grip)
    in_line = [number for number, each in found.items() if each.is_in_line_with(old)]
    same = [number for number in in_line if abs(found[number].size - old.size) < CLOSE]
    yield [number for number in same if found[number].is_level_with(old)][:1]
    if not renamed:
        yield (
            [grip["number"]]
            if grip["number"] in found and grip["faces"] == shape.countElement("Face")
            else []
        )
        yield same
        yield [number for number, each in found.items() if _covers(shape, number, each, old)]
        yield list(found) if grip["alone"] else []


def _renewed(grip: Grip, solid: Any) -> Grip | None:
    history, old = _history(solid), _held(grip)
    named = [step for step in history if step[0].Name == grip["feature"]]
    for feature, placement in named or history:
        if (shape := _shape(feature)).isNull():
            continue
        found = _like(shape, old)
        number = next((each[0] for each in _matches(grip, shape, found, not named) if len(each) == 1), None)
        if number is None:
            continue
        new, anchor = found[number], Vector(*grip["anchor"])
        if not grip["flat"] or abs(new.size - old.size) < CLOSE:
            anchor += new.center - old.center
        else:
            # A plate that grows at one end leaves what stands on it where it is.
            anchor -= new.outwards * new.height(anchor)
        if grip["flat"] and not _survives(new.moved(placement.Matrix), _shape(solid)):
            return None
        return grip | _noted(feature, shape, number, found, anchor, grip["along"])
    return None


def _survives(spot: Spot, shape: Any) -> bool:
    """No later feature has taken the whole face away."""
    return not shape.isNull() and any(
        _is_flat(face)
        and abs(spot.height(face.Surface.Position)) < CLOSE
        and are_alike(_normal(face), spot.outwards)
        for face in shape.Faces
    )


@dataclass(frozen=True)
class Found:
    grip: Grip
    #: In global coordinates.
    spot: Spot
    #: On the face, with Z out of it. It stays put while the face only grows or shrinks.
    frame: Any
    #: Where that would be if its solid had only been moved, and not changed.
    unchanged: Any


def _frame(grip: Grip, matrix: Any) -> Any:
    anchor = Spot(*(Vector(*grip[key]) for key in ("anchor", "outwards", "along"))).moved(matrix)
    return Placement(anchor.center, facing(anchor.along, anchor.outwards.cross(anchor.along)))


def find(holder: Any, grip: Grip, known: dict[str, Any]) -> Found | None:
    """Where the face is now, or `None` if it is lost. `known` spares the search while its solid stays."""
    solid, matrix = _standing(holder, grip["path"]) if holder else (None, None)
    if not solid:
        return None
    history, before = _history(solid), grip
    shapes = [getattr(feature, "Shape", None) or Part.Shape() for feature, _ in history]
    unchanged = len(known.get("shapes", ())) == len(shapes) and all(
        not new.isNull() and old.isPartner(new) for old, new in zip(known["shapes"], shapes, strict=True)
    )
    if not unchanged or known["grip"] != grip:
        if (renewed := _renewed(grip, solid)) is None:
            return None
        grip = renewed
        known.update(shapes=shapes, grip=grip)
    matrix *= next(placement for feature, placement in history if feature.Name == grip["feature"]).Matrix
    return Found(grip, _held(grip).moved(matrix), _frame(grip, matrix), _frame(before, matrix))


def has_error(holder: Any) -> bool:
    """Its shape is an old one."""
    return any("Invalid" in each.State for each in (holder, *holder.OutListRecursive))
