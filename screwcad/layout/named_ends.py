"""An end that the axis or its code names: by a maker's mark, by its own model, or by its support's."""

from typing import NamedTuple

from msgspec.structs import replace

from screwcad.axis.model import Axis
from screwcad.catalog.names import name_key
from screwcad.catalog.order import Order
from screwcad.catalog.records import ShaftEnd, Support
from screwcad.errors import InputError, quoted
from screwcad.layout.pairing import EndSupport, Pairing
from screwcad.makers import DRIVE_ENDS, FAR_ENDS, SeatFinish


class NamedEnd(NamedTuple):
    form: str
    finish: SeatFinish = "plain"
    #: Absent: a mark, which leaves the size to the support.
    record: ShaftEnd | None = None
    #: The one that the record is made for.
    unit: str | None = None


def _of_record(name: str, marks: list[str], axis: Axis, pairing: Pairing, side: str) -> NamedEnd:
    found = next(iter(axis.catalog.named(name)), None)
    if isinstance(found, Support) and (end := axis.catalog.shaft_end(found, pairing.screw.diameter)):
        return NamedEnd(end.form, record=end, unit=found.model)
    if isinstance(found, ShaftEnd) and found.supports:
        return NamedEnd(found.form, record=found, unit=found.supports[0])
    sample = "BK12" if side == "drive" else "BF12"
    cause = f"{quoted(name)} is not a shaft end. Choose from: {', '.join(marks)}; or name the support that it"
    raise InputError(
        f"{cause} is made for, such as {sample}; or give a list of steps.", axis.place("ends", side)
    )


def named_drive_end(axis: Axis, order: Order, pairing: Pairing) -> NamedEnd | None:
    name = (axis.ends.drive and axis.ends.drive.form) or order.drive_end
    if not name:
        return None
    if mark := DRIVE_ENDS.get(name_key(name)):
        return NamedEnd(*mark)
    return _of_record(name, list(DRIVE_ENDS), axis, pairing, "drive")


def named_far_end(axis: Axis, pairing: Pairing) -> NamedEnd | None:
    name = axis.ends.far and axis.ends.far.form
    if not name:
        return None
    if name_key(name) in FAR_ENDS:
        return NamedEnd(name_key(name))
    return _of_record(name, list(FAR_ENDS), axis, pairing, "far")


def on_named_end(seat: EndSupport, named: NamedEnd, pairing: Pairing) -> EndSupport:
    """The unit on this end in place of its own. Whether its lengths suit is seen once it stands there."""
    unit, diameter = seat.support, pairing.screw.diameter
    if named.record == seat.end or (not named.record and named.form == seat.end.form):
        return seat
    ends = [named.record] if named.record else pairing.catalog.all(ShaftEnd)
    ends = [end for end in ends if (end.form, end.journal) == (named.form, unit.journal)]
    if not ends:
        which = f"the end {named.record.model} is not" if named.record else f"no end of form {named.form} is"
        raise InputError(f"{unit.model} needs a Ø{unit.journal:g} journal, and {which} made with one.")
    end = min(ends, key=lambda end: abs((end.screw_diameter or 0) - diameter))
    return replace(seat, end=end, own_end=seat.end)
