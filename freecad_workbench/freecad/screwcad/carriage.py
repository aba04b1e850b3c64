"""Takes what an axis carries along with its nut, each part once."""

from collections.abc import Container
from typing import Any

import Part
from FreeCAD import Rotation, Vector

from . import joints, properties, scene, stack
from .shapes import X, nut_mount
from .stored import kind_of, result_of

TINY = 1e-9
_COMBINING = ("Part::Boolean", "Part::MultiFuse", "Part::MultiCommon", "Part::Compound")


def add_properties(obj: Any) -> None:
    if not hasattr(obj, "CarriageOn"):
        properties.add(obj, "text", "CarriageOn", "State", "", properties.STATE)
        properties.store(obj, "CarriageOn", _mount(obj))


def frame(axis: Any) -> Any:
    return scene.instances(axis)[0].placement


def _freedom(part: Any) -> Any:
    """1 for each of its coordinates that is ours to change, and 0 for one that something else gives."""
    if kind_of(part) == "MountingCut" and (base := getattr(part, "Base", None)) and not part.ExpressionEngine:
        # What places the solid places its cut too.
        return _freedom(base)
    bound = properties.bound(part)
    attached = getattr(part, "MapMode", "Deactivated") != "Deactivated"
    if attached or not hasattr(part, "Placement") or bound & {"Placement", "LinkPlacement"}:
        return Vector()
    return Vector(*(bound.isdisjoint(("Placement.Base", f"Placement.Base.{each}")) for each in "xyz"))


def _operands(part: Any) -> list[Any]:
    """What a boolean is made from, through any booleans among those."""
    if not any(map(part.isDerivedFrom, _COMBINING)):
        return [part]
    linked = [getattr(part, name, None) for name in ("Base", "Tool")]
    linked += [each for name in ("Shapes", "Links") for each in getattr(part, name, ())]
    return [operand for each in filter(None, linked) for operand in _operands(each)]


def _taken_by_others(axis: Any) -> set[Any]:
    """What an older axis beside this one carries too, as after a copy, moves with that one alone."""
    stacked = stack.loads(axis)
    older = [each for each in stack.axes(axis.Document) if each.ID < axis.ID and each not in stacked]
    beside = [each for each in older if axis not in stack.loads(each)]
    return {part for each in beside for part in each.MovingParts}


def _parts(axis: Any) -> list[Any]:
    """Those that must be placed anew: none that goes along in a container, and none that is held."""
    barred = _taken_by_others(axis) | stack.housings(axis) | joints.grounded(axis.Document)
    parts = [part for part in stack.load(axis) if part not in barred]
    for part in list(parts):
        if part.isDerivedFrom("App::DocumentObjectGroup"):
            parts += [each for each in part.OutListRecursive if part.hasObject(each, True)]
        elif not set(operands := _operands(part)).isdisjoint(set(parts) - {part}):
            # Moving some operands alone would change the boolean's shape.
            parts += operands
    placed = {part for part in parts if hasattr(part, "Placement")}
    outermost = [part for part in dict.fromkeys(parts) if placed.isdisjoint(stack.holders(part, False))]
    return [part for part in outermost if _freedom(part).Length]


def _outer(part: Any) -> Any:
    """The rotation of the coordinates that its placement is given in."""
    container = part.getParentGeoFeatureGroup()
    return scene.itself(container).placement.Rotation if container else Rotation()


def local(part: Any, way: Any) -> Any:
    return _outer(part).inverted().multVec(way).scale(*_freedom(part))


def push(part: Any, step: Any) -> None:
    placement = part.Placement.copy()
    placement.move(step)
    part.Placement = placement


def _centre(part: Any) -> Any:
    shape = Part.getShape(part, noElementMap=True)
    if shape.isNull():
        return None
    corners = [vertex.Point for vertex in shape.Vertexes]
    return sum(corners, Vector()) / len(corners) if corners else None


def _remake(part: Any, sources: set[Any]) -> None:
    """Recompute it, and what lies between it and `sources`."""
    between = [each for each in part.OutListRecursive if not sources.isdisjoint(each.OutListRecursive)]
    for each in sorted([*between, part], key=lambda each: len(each.OutListRecursive)):
        each.recompute()


def _corrected(steps: dict[Any, Any]) -> dict[Any, Any]:
    """A mirror, a link, an array or a binder may follow its original already, and needs only the rest.

    Each workbench has its own rule for that, so a step is tried and measured.
    """
    sources = set(steps)
    derived = [part for part in steps if not sources.isdisjoint(part.OutListRecursive)]
    derived = [part for part in derived if not _keeps_its_place(part, sources)]
    if not derived:
        return steps
    derived.sort(key=lambda part: len(part.OutListRecursive))
    for part in derived:
        _remake(part, sources)
    starts, places = (
        {part: _centre(part) for part in derived},
        {part: part.Placement.copy() for part in steps},
    )
    wanted, steps = steps, dict(steps)
    for part, step in steps.items():
        push(part, step)
    for part in derived:
        _remake(part, sources)
        if starts[part] is not None and (centre := _centre(part)) is not None:
            rest = (wanted[part] - (centre - starts[part])).scale(*_freedom(part))
            if rest.Length > 1e-6:
                steps[part] = wanted[part] + rest
                push(part, rest)
    for part, placement in places.items():
        part.Placement = placement
    return steps


def _keeps_its_place(part: Any, sources: set[Any]) -> bool:
    """It depends on the others only through our own cuts, which take nothing but holes from them."""
    found = [part]
    for obj in found:
        found += [each for each in obj.OutList if each not in found and kind_of(each) not in ("Axis", "Unit")]
    return sources.isdisjoint(found[1:])


def place(obj: Any, placement: Any) -> None:
    """For one of our objects, whose code FreeCAD would run again though it has only moved."""
    is_due = "Touched" in obj.State
    obj.Placement = placement
    if not is_due:
        obj.purgeTouched()


class Way:
    """How each part's own placement changes as an axis's carriage goes in a global `direction`."""

    def __init__(self, axis: Any, direction: Any) -> None:
        parts = _parts(axis) if axis.SlideMovingParts else []
        steps = _corrected({part: local(part, direction) for part in parts})
        self.steps = {part: step for part, step in steps.items() if step.Length > 1e-6}
        self.cuts = {part for part in self.steps if kind_of(part)}

    def go(self, distance: float, but: Container[Any] = ()) -> None:
        """`but` are parts that something else takes there."""
        for part, step in self.steps.items():
            if part in but:
                continue
            placement = part.Placement.copy()
            placement.move(step * distance)
            if part in self.cuts:
                place(part, placement)
            else:
                part.Placement = placement


def shift(axis: Any, by: Any) -> None:
    if (length := by.Length) > TINY:
        way = Way(axis, by / length)
        way.go(length)
        for user in (user for cut in way.cuts for user in cut.InList):
            user.touch()


def _mount(axis: Any) -> dict[str, Any]:
    """The face that the carriage is bolted to, without its place on the screw."""
    result = result_of(axis)
    if not (datum := result.get("datums", {}).get(role := result.get("nut_mount") or "")):
        return {}
    normal = Vector(0, *datum["direction"][1:])
    height = normal.dot(Vector(*datum["origin"]))
    return {"role": role, "normal": [round(each, 9) for each in normal], "height": round(height, 9)}


def slide(axis: Any) -> None:
    """Take the carriage to where the nut now is, and keep it on the nut's housing if that has grown."""
    way = X * (nut_mount(result_of(axis)).x - axis.CarriageAt)
    before, now = properties.stored(axis, "CarriageOn", {}), _mount(axis)
    if now and before | {"height": 0} == now | {"height": 0}:
        way += Vector(*now["normal"]) * (now["height"] - before["height"])
    properties.store(axis, "CarriageOn", now)
    if way.Length > TINY:
        axis.CarriageAt += way.x
        # A gantry goes with the first of its two nuts.
        if axis == stack.drive(axis)[0]:
            shift(axis, frame(axis).Rotation.multVec(way))


def keep_on_nut(axis: Any, before: Any, resized: bool) -> None:
    """The screw has followed the face that holds it, from the global placement `before`.

    The carriage goes along. If the screw is `resized`, it only stays against the face that it is bolted to:
    across that, its holes follow instead.
    """
    if kind_of(axis) != "Axis" or axis != stack.drive(axis)[0] or not (mount := _mount(axis)):
        return
    now, point, normal = frame(axis), nut_mount(result_of(axis)), Vector(*mount["normal"])
    by = now.Rotation.inverted().multVec(now.multVec(point) - before.multVec(point))
    shift(axis, now.Rotation.multVec(X * by.x + normal * normal.dot(by) if resized else by))
