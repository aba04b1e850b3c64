"""Screws whose nuts go into the same bore and onto the same holes."""

from msgspec import Struct

from screwcad.catalog.index import Catalog
from screwcad.catalog.order import Order
from screwcad.catalog.records import Nut, Screw
from screwcad.components.nuts import nut_component
from screwcad.errors import InputError
from screwcad.model.notice import FaceFigure

_PATTERN: tuple[FaceFigure, ...] = ("bore", "circle", "hole", "places")


class Alternative(Struct, frozen=True):
    screw: Screw
    #: `same`: both patterns are printed, and this one's holes are among the other's. `confirm`: the circle
    #: and the bolts agree, but a pattern is only estimated. `none`: the nut has no holes.
    holes: str


def _seat(nut: Nut) -> tuple[object, ...]:
    """The printed sizes that the part around a nut is machined to."""
    if nut.form == "block":
        return (nut.form, nut.center_height, nut.hole_spacing, nut.hole_spacing_along, nut.bolt)
    if nut.bolt_circle:
        return (nut.form == "rotary", nut.diameter, nut.bolt_circle)
    return (nut.form, nut.diameter, nut.length, nut.key_width or nut.keyway_width, nut.thread)


def _tubes_fit(nut: Nut, room: Nut) -> bool:
    """Return tubes that stand out of the body need the opening that `room` has for its own."""
    return (nut.tube_height or 0) <= (room.tube_height or 0) and (nut.tube_width or 0) <= (
        room.tube_width or 0
    )


def _holes(screw: Screw) -> tuple[set[str], set[tuple[float, float]], bool]:
    """The bolts, where they stand, and whether any of that is estimated."""
    parts = nut_component(Order(screw)).parts
    faces = [part.mounting for part in parts if part.mounting]
    holes = [center for face in faces if face.holes for center in face.holes.centers]
    estimated = any(face.is_estimated(figure) for face in faces for figure in _PATTERN)
    bolts = {part.holes.bolt for part in parts if part.holes}
    return bolts, {(round(y, 2), round(z, 2)) for _, y, z in holes}, estimated


def alternatives(screw: Screw, catalog: Catalog) -> list[Alternative]:
    """Those of the same shaft diameter and lead come first."""
    if not (screw.nut.diameter or screw.nut.block_width):
        raise InputError(
            f"the catalogue gives no sizes for the nut of {screw.model}, so nothing can be matched."
        )
    bolts, centers, estimated = _holes(screw)
    found = []
    for other in catalog.all(Screw):
        if (other.model, other.make) == (screw.model, screw.make) or _seat(other.nut) != _seat(screw.nut):
            continue
        other_bolts, other_centers, other_estimated = _holes(other)
        unsure = estimated or other_estimated
        if other_bolts == bolts and _tubes_fit(other.nut, screw.nut) and (unsure or other_centers <= centers):
            found.append(Alternative(other, "none" if not bolts else "confirm" if unsure else "same"))
    return sorted(
        found, key=lambda each: (abs(each.screw.diameter - screw.diameter), abs(each.screw.lead - screw.lead))
    )
