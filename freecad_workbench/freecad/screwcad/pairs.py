"""Twin screws. Each keeps its own properties, and an edit of one is repeated on the other."""

from typing import Any

from . import holds, inputs, properties, scene, stack
from .core import ScrewcadError, translate
from .shapes import X
from .stored import result_of

#: Beside the duty's keys and the `Position`, these are always the same on both.
_COMMON = ("Payload", "DefaultDensity", "OrientationFromPlacement", "SlideMovingParts", "MovingParts")
# The sine of the angle that is 0.1 mm in a metre.
_PARALLEL = 1e-4
_SAME_LENGTH = 1e-3


def add_properties(obj: Any) -> None:
    tip = translate("screwcad", "The other screw of a pair. The two have one duty and one Position")
    properties.add(obj, "LinkHidden", "Partner", "Machine", tip, properties.READ_ONLY)
    # Its inputs when they were last repeated on the partner. Blank unless it is one of a pair.
    properties.add(obj, "text", "Repeated", "State", "", properties.STATE)


def _inputs(axis: Any) -> dict[str, Any]:
    """By property name, and the sections of `OtherKeys` after a dot. `None` is a key that is left open."""
    apart = {"name", "duty.screws"} | ({"duty.mass"} if axis.MovingParts else set())
    if axis.OrientationFromPlacement:
        apart |= {"duty.orientation", "duty.drive_end"}
    chosen = properties.stored(axis, "Chosen", {})
    found = {f".{section}": value for section, value in properties.stored(axis, "OtherKeys", {}).items()}
    for name, key in inputs.keys(axis).items():
        if key["key"] not in apart and hasattr(axis, name):
            value = properties.read(axis, name, key["type"])
            found[name] = None if value == chosen.get(name) else value
    found |= {name: getattr(value := getattr(axis, name), "Value", value) for name in _COMMON}
    return found | {"MovingParts": [part.Name for part in axis.MovingParts]}


def _is_common(axis: Any, name: str) -> bool:
    key = inputs.keys(axis).get(name)
    return key["key"].startswith("duty.") if key else name in (*_COMMON, "Position", "OtherKeys", ".duty")


def _is_its_own(axis: Any, name: str) -> bool:
    """An angle about the screw, by which a left one differs from a right one, or what a span gives."""
    if name in ("Length", "FixedSupportReversed", "FarSupportReversed"):
        return any(map(holds.span_of, stack.drive(axis)))
    key = inputs.keys(axis).get(name)
    return bool(key and key["type"] == "angle")


def _copy(source: Any, target: Any, name: str) -> None:
    """With the document's JSON entry for it: its section of `OtherKeys`, or that it is left open."""
    holder, entry = ("OtherKeys", name[1:]) if name.startswith(".") else ("Chosen", name)
    given, held = (properties.stored(each, holder, {}) for each in (source, target))
    held.pop(entry, None)
    with target.Proxy.own_changes():
        properties.store(target, holder, held | ({entry: given[entry]} if entry in given else {}))
        if hasattr(target, name):
            setattr(target, name, getattr(source, name))
    target.touch()


def _lend_rows(source: Any, target: Any) -> None:
    """The partner may get a model that only this document has."""
    rows = (row for each in (target, source) for row in properties.stored(each, "Rows", []))
    merged = {(row["kind"], row["record"].get("model")): row for row in rows}
    with target.Proxy.own_changes():
        properties.store(target, "Rows", list(merged.values()))


def repeat(source: Any) -> None:
    """Give the partner what was edited here. An expression on either one rules both.

    Beyond the duty it takes only what the two had alike, so that equal screws stay equal.
    """
    if not (target := stack.partner(source)) or not hasattr(target.Proxy, "own_changes"):
        return
    before, now, theirs = properties.stored(source, "Repeated", {}), _inputs(source), _inputs(target)
    ours_bound, theirs_bound = properties.bound(source), properties.bound(target)
    known = properties.stored(target, "Repeated", {})
    for name in [*now, *(name for name in before if name.startswith(".") and name not in now)]:
        value = now.get(name)
        if value == theirs.get(name):
            continue
        if name in theirs_bound:
            if name not in ours_bound and _is_common(source, name):
                _copy(target, source, name)
                now[name] = theirs.get(name)
        elif _is_common(source, name):
            if value != before.get(name) or name not in before or name in ours_bound:
                _copy(source, target, name)
                known[name] = value
        elif theirs.get(name) == before.get(name) and not _is_its_own(source, name):
            _copy(source, target, name)
            _lend_rows(source, target)
            known[name] = value
    properties.store(source, "Repeated", now)
    properties.store(target, "Repeated", known)
    repeat_position(source)
    if "Touched" in target.State:
        with target.Proxy.own_changes():
            target.Proxy.show(target)


def edited(axis: Any, name: str) -> None:
    if name == "Position":
        repeat_position(axis)
    elif name in (*_COMMON, "OtherKeys") or name in inputs.keys(axis):
        repeat(axis)


def repeat_position(source: Any) -> None:
    if not (target := stack.partner(source)) or source.Position == target.Position:
        return
    if "Position" in properties.bound(target):
        source, target = target, source
    if "Position" not in properties.bound(target):
        with target.Proxy.own_changes():
            target.Position = source.Position


def _misfit(axis: Any, other: Any) -> str | None:
    """Why the two cannot move one carriage."""
    ways = [scene.instances(each)[0].placement.Rotation.multVec(X) for each in (axis, other)]
    if ways[0].cross(ways[1]).Length > _PARALLEL:
        return str(translate("screwcad", "{} and {} are not parallel."))
    if ways[0].dot(ways[1]) < 0:
        return str(translate("screwcad", "{} and {} point opposite ways. Turn one end for end."))
    return None


def take_over(axis: Any) -> None:
    """Tell the core how many screws share the load, and refuse a pair that has stopped being one."""
    other = stack.partner(axis)
    if (other or axis.Repeated) and hasattr(axis, "Screws"):
        properties.write(axis, "Screws", "number", 2.0 if other else 1.0)
        axis.setPropertyStatus("Screws", "ReadOnly" if other else "-ReadOnly")
    if not other:
        if axis.Repeated or axis.Partner:
            # Its partner is deleted, or it is a copy: it now carries the whole load.
            axis.Repeated, axis.Partner = "", None
        return
    if misfit := _misfit(axis, other):
        raise ScrewcadError(misfit.format(axis.Label, other.Label), "Partner")
    both = {name for name in properties.bound(axis) & properties.bound(other) if _is_common(axis, name)}
    ours, theirs = (dict(inputs.evaluated(each, both)) for each in (axis, other))
    for name in both:
        if ours.get(name) != theirs.get(name):
            text = translate("screwcad", "its expression and that of {} differ. Clear one of the two.")
            raise ScrewcadError(text.format(other.Label), name)


def _refusal(axis: Any, other: Any) -> str | None:
    if axis == other:
        return str(translate("screwcad", "{} cannot be paired with itself."))
    if axis.Document != other.Document:
        return str(translate("screwcad", "{} and {} are in different documents."))
    if any(stack.partner(each) not in (None, axis, other) for each in (axis, other)):
        return str(translate("screwcad", "{} or {} is paired already. Unpair it first."))
    if other in stack.loads(axis) or axis in stack.loads(other):
        return str(translate("screwcad", "One of {} and {} carries the other."))
    if axis.Error or other.Error:
        return str(translate("screwcad", "{} or {} is in error. Mend that first."))
    if abs(result_of(axis)["stroke"] - result_of(other)["stroke"]) > _SAME_LENGTH:
        return str(translate("screwcad", "{} and {} differ in stroke. Give both the same."))
    first, second = (scene.instances(each)[0].placement for each in (axis, other))
    apart = second.Base.distanceToLine(first.Base, first.Rotation.multVec(X))
    if not _misfit(axis, other) and apart < (result_of(axis)["size"] + result_of(other)["size"]) / 2:
        return str(translate("screwcad", "{} and {} lie on one line. Place them side by side first."))
    return _misfit(axis, other)


def join(axis: Any, other: Any) -> None:
    """`other` takes the duty of `axis`, unless only `other` has one. Both carry what either did."""
    axis.Document.recompute()
    if refusal := _refusal(axis, other):
        raise ScrewcadError(refusal.format(axis.Label, other.Label))
    if "duty" not in inputs.spec_of(axis) and "duty" in inputs.spec_of(other):
        axis, other = other, axis
    # A gantry that both carry has so far gone with the older nut, so the other comes to that.
    shared = set(axis.MovingParts) & set(other.MovingParts)
    staying, coming = sorted((axis, other), key=lambda each: each.ID) if shared else (axis, other)
    coming.Position = min(staying.Position.Value, result_of(coming)["stroke"])
    axis.Document.recompute()
    axis.MovingParts = list(dict.fromkeys([*axis.MovingParts, *other.MovingParts]))
    if not axis.Payload.Value:
        axis.Payload = other.Payload
    for name in {*_inputs(axis), ".duty"}:
        if _is_common(axis, name) and name not in properties.bound(other):
            _copy(axis, other, name)
    for each, twin in ((axis, other), (other, axis)):
        properties.store(each, "Repeated", _inputs(each))
        with each.Proxy.own_changes():
            each.Partner = twin
    axis.Document.recompute()


def part(axis: Any) -> None:
    if not stack.partner(axis):
        raise ScrewcadError(translate("screwcad", "{} is not one of a pair.").format(axis.Label))
    for each in stack.drive(axis):
        each.Partner = None
    axis.Document.recompute()
