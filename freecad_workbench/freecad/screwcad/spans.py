"""An axis fitted between two faces, so that its length follows the frame. The core works out the length."""

from typing import Any

from FreeCAD import Placement, Rotation

from . import faces, holds, inputs, landing, properties, protocol
from .client import checker
from .core import ScrewcadError, translate
from .faces import CLOSE, Spot
from .shapes import X, Z
from .stored import kind_of, result_of

_REVERSED = ("FixedSupportReversed", "FarSupportReversed")


def _are_pads(first: Spot, second: Spot) -> bool:
    return bool(first.along and second.along) and first.is_level_with(second)


def _direction(first: Spot, second: Spot) -> Any:
    """Of the screw, from its drive end."""
    way = second.center - first.center
    if _are_pads(first, second):
        line = max(first.along, first.along.cross(first.outwards), key=lambda each: abs(each.dot(way)))
    elif first.outwards.cross(second.outwards).Length < CLOSE:
        line = first.outwards
    else:
        raise ScrewcadError(translate("screwcad", "The two faces of a span must be parallel."))
    if abs(line.dot(way)) < CLOSE:
        raise ScrewcadError(translate("screwcad", "The two faces of a span must lie apart."))
    return line if line.dot(way) > 0 else -line


def _backwards(ends: list[protocol.End], spots: list[Spot], direction: Any) -> list[bool]:
    """For each end, whether it has a flange that looks away from its face."""
    return [end["facing"] * direction.dot(spot.outwards) > 0.5 for end, spot in zip(ends, spots, strict=True)]


def _wrong_side() -> ScrewcadError:
    text = translate(
        "screwcad", "A support is bolted on from the other side. Span to that side of its plate."
    )
    return ScrewcadError(text)


def _require_free_length(axis: Any) -> None:
    if "Length" in properties.bound(axis):
        text = translate("screwcad", "both its expression and a span give it. Clear one of the two.")
        raise ScrewcadError(text, "Length")


def _turned_flanges(
    axis: Any, subject: protocol.Subject, spots: list[Spot], direction: Any
) -> dict[str, bool]:
    """The supports to reverse, so that each flange lies on its face. They are reversed in `subject`."""
    spec, rows, turned = subject["spec"], subject["rows"], {}
    backwards = _backwards(result_of(axis)["reach"]["ends"], spots, direction)
    for name in (name for name, wrong in zip(_REVERSED, backwards, strict=True) if wrong):
        turned[name] = not getattr(axis, name)
        inputs.put(spec, inputs.keys(axis)[name]["key"], turned[name])
    if turned:
        try:
            ends = checker.ask.check(spec=spec, rows=rows)["reach"]["ends"]
        except ScrewcadError:
            raise _wrong_side() from None
        if any(_backwards(ends, spots, direction)):
            raise _wrong_side()
    return turned


def _line_up(axis: Any, first: landing.Target, direction: Any, on_feet: bool) -> None:
    """Lay the screw along `direction`: on the face that it stands on, or else through the first one."""
    result, screw, spot = result_of(axis), landing.screw_placement(axis), first.spot
    held = holds.landing_of(axis)
    now, up = screw.Rotation.multVec(X), screw.Rotation.multVec(Z)
    stays = held and not held.get("fault") and not held.get("spanned")
    if on_feet:
        pad = landing.Target(Spot(spot.center, spot.outwards, direction), first.instance)
        landing.hold(axis, first, landing.placement_on(result, pad, flip=False), by_mount=True)
    elif stays and held["way"] and abs(held["way"][0]) < 0.5 and abs(up.dot(direction)) < CLOSE:
        middle = screw.multVec(X * sum(end["x"] for end in result["reach"]["ends"]) / 2)
        rotation = faces.facing(direction, up.cross(direction))
        landing.shift(axis, Placement(X * 0, rotation * screw.Rotation.inverted(), middle) * screw)
        return
    else:
        through = screw.Base if stays and now.cross(direction).Length < CLOSE else spot.center
        rotation = screw.Rotation if stays and faces.are_alike(now, direction) else landing.coaxial(direction)
        landing.hold(axis, first, Placement(through, rotation), by_mount=False)
    properties.store(axis, "Landing", holds.landing_of(axis) | {"spanned": True})


def span(axis: Any, first: Any, first_face: str, second: Any, second_face: str) -> None:
    """Fit an axis between two parallel faces, with its drive end at the first, and keep it so.

    A flange lies on its face. An end without one reaches up to it. On two faces in one plane, the feet stand.
    """
    if kind_of(axis) != "Axis":
        raise ScrewcadError(translate("screwcad", "{} is not a screw axis.").format(axis.Label))
    if "reach" not in result_of(axis):
        axis.touch()
    axis.Document.recompute()
    if axis.Error:
        raise ScrewcadError(axis.Error)
    _require_free_length(axis)
    targets = [landing.require_target(first, first_face), landing.require_target(second, second_face)]
    grips = []
    for target in targets:
        if not (held := faces.grip(target.instance, target.spot)) or not landing.can_hold(axis, held[0]):
            text = translate(
                "screwcad", "{} cannot hold the axis: it moves with it, or is in another document."
            )
            raise ScrewcadError(text.format(target.instance.chain[-1].Label))
        grips.append(held)
    spots = [target.spot for target in targets]
    direction, on_feet, subject = _direction(*spots), _are_pads(*spots), axis.Proxy.subject(axis)
    turned = _turned_flanges(axis, subject, spots, direction)
    distance = (spots[1].center - spots[0].center).dot(direction)
    length = checker.ask.fit(spec=subject["spec"], rows=subject["rows"], distance=distance, on_feet=on_feet)

    _line_up(axis, targets[0], direction, on_feet)
    for name, value in turned.items():
        setattr(axis, name, value)
    axis.Length = length
    axis.setPropertyStatus("Length", "ReadOnly")
    axis.SpanFrom, axis.SpanTo = (holder for holder, _ in grips)
    properties.store(axis, "Spanning", {"faces": [grip for _, grip in grips], "on_feet": on_feet})
    axis.Document.recompute()


def _fit(axis: Any, spots: list[Spot], on_feet: bool) -> None:
    _require_free_length(axis)
    screw, reach = landing.screw_placement(axis), result_of(axis)["reach"]
    direction = screw.Rotation.multVec(X)
    square = all(spot.outwards.cross(direction).Length < CLOSE for spot in spots)
    if not (_are_pads(*spots) if on_feet else square):
        text = translate("screwcad", "The faces of its span are no longer in line with it. Span it again.")
        raise ScrewcadError(text)
    ends = reach.get("feet") if on_feet else reach["ends"]
    distance = (spots[1].center - spots[0].center).dot(direction)
    if axis.Error or not ends or abs(ends[1]["x"] - ends[0]["x"] - distance) > 10 * CLOSE:
        subject = axis.Proxy.subject(axis)
        length = checker.ask.fit(
            spec=subject["spec"], rows=subject["rows"], distance=distance, on_feet=on_feet
        )
        if abs(axis.Length.Value - length) > CLOSE:
            axis.Length = length
        elif not axis.Error:
            raise ScrewcadError(translate("screwcad", "No length of this screw fits its span."))
    if ends:
        gap = (spots[0].center - screw.Base).dot(direction) - ends[0]["x"]
        if abs(gap) > CLOSE:
            landing.shift(axis, screw * Placement(X * gap, Rotation()))
        if any(_backwards(ends, spots, direction)):
            raise _wrong_side()


def follow(axis: Any) -> None:
    """Give it the length and the place that its two faces ask for now."""
    if not (state := holds.span_of(axis)):
        return
    found = [holds.find(axis, *each) for each in zip(holds.SPAN_LINKS, state["faces"], strict=True)]
    first, second = found
    state["fault"] = "" if first and second else holds.lost()
    if first and second:
        state["faces"] = [first.grip, second.grip]
        try:
            _fit(axis, [first.spot, second.spot], state["on_feet"])
        except ScrewcadError as error:
            cause = inputs.in_property_terms(axis, error)
            state["fault"] = translate("screwcad", "It does not fit its span. {}").format(cause)
    properties.store(axis, "Spanning", state)


def extent(axis: Any) -> tuple[float, bool] | None:
    """The distance that it spans, and whether it does so on its feet."""
    if not (state := holds.span_of(axis)) or state.get("fault") or axis.Error:
        return None
    first, last = result_of(axis)["reach"]["feet" if state["on_feet"] else "ends"]
    return last["x"] - first["x"], state["on_feet"]
