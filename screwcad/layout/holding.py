"""How a shaft is held: its finished ends, with the supports on them. The nut and the length play no part."""

from functools import lru_cache

from msgspec import Struct

from screwcad.axis.model import Axis, Mounting
from screwcad.catalog.order import Order
from screwcad.components.ends import MachinedEnd
from screwcad.components.raceway import root_diameter
from screwcad.components.remarks import RecordRemarks, remarks_on
from screwcad.components.supports import SupportComponent
from screwcad.errors import placed
from screwcad.layout.arrangement import Arrangement, arrange, needs_plain_collar
from screwcad.layout.pairing import Pairing, has_rival
from screwcad.layout.seating import support_on
from screwcad.makers import LaidOutEnds, maker_of
from screwcad.model.notice import Notice, notice
from screwcad.technologies import technology_of


class Holding(Struct, frozen=True):
    mounting: Mounting
    drive_end: MachinedEnd
    #: As a drive end, not yet mirrored.
    far_end: MachinedEnd
    #: The fixed one, and the far one if there is one.
    supports: tuple[SupportComponent, ...]
    #: What an order code can say of the ends.
    laid_out: LaidOutEnds
    plain_collar: bool
    notices: tuple[Notice, ...]
    #: What must be said of the records of its supports and ends.
    remarks: RecordRemarks


def _is_standard(axis: Axis, order: Order, arrangement: Arrangement) -> bool:
    """Whether both ends are those that the screw's own maker pairs with its diameter."""
    screw, fixed, far = order.screw, arrangement.fixed, arrangement.far
    marked = arrangement.drive_mark in maker_of(screw).drive_ends
    if not marked or fixed.end.screw_diameter != screw.diameter or (axis.ends.far and axis.ends.far.steps):
        return False
    if far is None:
        return True
    # The far end's mark orders the journal that goes with the drive end.
    mate = Pairing(screw, axis.catalog).usual_far(fixed)
    marked = far.end.form in maker_of(screw).far_ends
    return bool(mate and marked and far.paired and mate.end.journal == far.end.journal)


def _laid_out(axis: Axis, order: Order, arrangement: Arrangement) -> LaidOutEnds:
    standard = _is_standard(axis, order, arrangement)
    seats = [seat for seat in (arrangement.fixed, arrangement.far) if standard and seat]
    return LaidOutEnds(
        mark=arrangement.drive_mark if standard else None,
        has_far_support=arrangement.far is not None,
        ambiguous=tuple(seat.support.model for seat in seats if has_rival(axis.catalog, seat.end)),
        unordered=bool(axis.order and axis.order.length and not axis.ends.drive),
        far_end_longer=arrangement.far_end.length > arrangement.drive_end.length,
        flange_given=bool(axis.flange),
    )


def holding_anew(axis: Axis, order: Order) -> Holding:
    screw, arrangement = order.screw, arrange(axis, order)
    with placed(axis.place("machining")):
        drive, far_end = (
            end.finished(axis.machining) for end in (arrangement.drive_end, arrangement.far_end)
        )
    fixed = support_on(axis, screw, arrangement.fixed, drive, "fixed")
    far = arrangement.far and support_on(axis, screw, arrangement.far, far_end, "far")
    supports, notices = (fixed, far) if far else (fixed,), arrangement.notices
    if not axis.supports.fixed or (far and not axis.supports.far) or not axis.mounting:
        names = " and ".join(each.support.model for each in supports)
        notices = [notice("usual_supports", mounting=arrangement.mounting, units=names), *notices]
    return Holding(
        arrangement.mounting,
        drive,
        far_end,
        supports,
        _laid_out(axis, order, arrangement),
        not order.blanks and needs_plain_collar(arrangement, root_diameter(screw)),
        tuple(notices),
        remarks_on(*(each.support for each in supports), *filter(None, (drive.record, far_end.record))),
    )


def _deciding(axis: Axis, order: Order) -> tuple[object, ...]:
    """All that `holding_anew` depends on, for a shaft that is made to order. A test compares the two."""
    screw, technology = order.screw, technology_of(order.screw)
    return (
        axis.catalog, axis.mounting, axis.supports, axis.ends, axis.machining, axis.flange,
        bool(axis.order and axis.order.length), order.drive_end, order.far_end,
        maker_of(screw), technology, screw.make, screw.kit_ends, screw.fixed_supports, screw.far_supports,
        screw.diameter, screw.crest_diameter, root_diameter(screw), technology.run_out_groove(screw),
    )  # fmt: skip


@lru_cache(maxsize=128)
def _found(deciding: tuple[object, ...]) -> list[Holding]:
    """Empty until one is found. An error names its own screw, and so is never kept."""
    return []


def holding_of(axis: Axis, order: Order) -> Holding:
    """Most screws in a selection are held as another one is."""
    if order.stock or order.thread_length or order.screw.finished_ends:
        return holding_anew(axis, order)
    if not (found := _found(_deciding(axis, order))):
        found.append(holding_anew(axis, order))
    return found[0]
