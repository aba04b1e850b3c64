"""The bearing arrangement: a shaft's mounting, its two supports, and the ends that they need."""

import math
from collections.abc import Iterator

from msgspec import Struct, field
from msgspec.structs import replace

from screwcad.axis.ends import End
from screwcad.axis.model import NO_SUPPORT, Axis, Mounting
from screwcad.catalog.order import Order
from screwcad.components.ends import MachinedEnd, journal_end, own_end, with_neck
from screwcad.components.supports.blocks import COUPLING_LENGTH, block_end
from screwcad.errors import InputError, placed
from screwcad.layout.blank_ends import from_blanks
from screwcad.layout.finished_ends import fitted_ends, printed_ends
from screwcad.layout.named_ends import NamedEnd, named_drive_end, named_far_end, on_named_end
from screwcad.layout.pairing import EndSupport, Pairing, plain_seat, shoulder_for
from screwcad.layout.seating import plate_for, support_on
from screwcad.makers import DRIVE_ENDS, DriveEnd, SeatFinish, maker_of
from screwcad.makers.mounts import WITH_OWN_ENDS
from screwcad.model.notice import Notice, estimate, notice

#: The smallest metric thread is M1.
_LEAST_THREAD = 1


class Arrangement(Struct):
    mounting: Mounting
    fixed: EndSupport
    far: EndSupport | None
    drive_end: MachinedEnd
    far_end: MachinedEnd
    #: Such as H1, if a maker has one for the drive end.
    drive_mark: str | None
    notices: list[Notice] = field(default_factory=list)


def _for_own_steps(
    axis: Axis, pairing: Pairing, end: End, usual: EndSupport | None, side: str, role: str
) -> EndSupport:
    """The first unit that one of the user's steps can carry, or else an envelope on the first step."""

    def objections(seat: EndSupport) -> float:
        plan = own_end(end.steps, seat.support.journal, driven=side == "fixed")
        try:
            return len(support_on(axis, pairing.screw, seat, plan, side).notices)
        except InputError:
            return math.inf

    series, sizes = usual and usual.support.series, [step.size for step in end.steps if not step.thread]
    fitting = [seat for seat in pairing.fitting(side, role) if seat.support.journal in sizes]
    # Of several on one step, the shortest asks the least of the journal.
    fitting.sort(
        key=lambda seat: (
            sizes.index(seat.support.journal),
            objections(seat),
            seat.support.series != series,
            seat.end.journal_length,
        )
    )
    envelope = plain_seat(end.steps[0].size, role)
    options = fitting if fitting and not (usual and usual.support.is_envelope) else [*fitting, envelope]
    return next((seat for seat in options if objections(seat) < math.inf), options[0])


def _fixed_seat(axis: Axis, pairing: Pairing, asked: NamedEnd | None) -> EndSupport:
    if axis.supports.fixed:
        with placed(axis.place("supports", "fixed")):
            return pairing.named(axis.supports.fixed, "fixed")
    if axis.ends.drive and axis.ends.drive.steps:
        return _for_own_steps(axis, pairing, axis.ends.drive, pairing.usual_fixed(), "fixed", "fixed")
    with placed(axis.place("ends", "drive") if axis.ends.drive else axis.place("screw")):
        if asked and asked.unit:
            return pairing.named(asked.unit, "fixed")
        rigid = axis.mounting in ("fixed-supported", "fixed-fixed")
        seat = pairing.usual_fixed(asked.form if asked else None, rigid=rigid)
        if seat.support.is_envelope and seat.support.journal < _LEAST_THREAD:
            cause = f"a root of Ø{pairing.root:g} is too thin for a journal with a lock nut."
            raise InputError(f"{cause} Write `supports: none`.")
        return seat


def _on_end(axis: Axis, pairing: Pairing, seat: EndSupport, named: NamedEnd, side: str) -> EndSupport:
    """A unit takes any end that fits it. `side` is the end's."""
    try:
        moved = on_named_end(seat, named, pairing)
        if moved.own_end:
            plan = _plan(None, moved, "plain", side, pairing)
            support_on(axis, pairing.screw, moved, plan, "fixed" if side == "drive" else "far")
    except InputError as error:
        if not getattr(axis.ends, side):
            # The marks of an order code give way to the support, and the result says so.
            return seat
        own = DriveEnd(seat.end.form, named.finish)
        mark = next((mark for mark, end in DRIVE_ENDS.items() if end == own and side == "drive"), None)
        advice = f"Use {mark}." if mark else "Leave the end out, or give its steps."
        cause = f"{seat.support.model} does not go on this end of form {named.form}: {error.cause}"
        raise InputError(f"{cause} {advice}", axis.place("ends", side)) from None
    return moved


def _with_overhang(axis: Axis, seat: EndSupport) -> tuple[EndSupport, list[Notice]]:
    """A set-screw block can stand anywhere on its shaft, so the axis may say where."""
    block, given = seat.support, axis.supports.overhang
    if not block.set_screws or axis.ends.drive:
        if given:
            cause = "only a set-screw block without `ends` has this. For a longer end, give its steps."
            raise InputError(cause, axis.place("supports", "overhang"))
        return seat, []
    # A reversed flange has its plate on the coupling's side.
    length = given or COUPLING_LENGTH + (plate_for(axis, block) if axis.supports.fixed_reversed else 0)
    assumed = [] if given else [notice("usual_overhang", unit=block.model, length=length)]
    return replace(seat, end=block_end(block, length)), assumed


def _far_seat(
    axis: Axis, order: Order, pairing: Pairing, fixed: EndSupport, named: NamedEnd | None
) -> tuple[Mounting, EndSupport | None]:
    mounting, screw, own = axis.mounting, order.screw, axis.ends.far
    if axis.supports.far == NO_SUPPORT and mounting not in (None, "fixed-free"):
        raise InputError(f"{mounting} needs a far support. Use fixed-free.", axis.place("mounting"))
    if mounting == "fixed-free" or axis.supports.far == NO_SUPPORT:
        return "fixed-free", None
    if fixed.support.set_screws:
        if mounting not in (None, "supported-supported"):
            cause = f"{fixed.support.model} lets the shaft tilt, so it is no fixed end."
            raise InputError(f"{cause} Use supported-supported.", axis.place("mounting"))
        mounting = "supported-supported"
    if unit := axis.supports.far or (named and named.unit):
        with placed(axis.place("supports" if axis.supports.far else "ends", "far")):
            far = pairing.named(unit, "far")
            if mounting == "fixed-fixed" and far.support.role != "fixed":
                instead = pairing.second_fixed(fixed).support.model
                cause = f"{far.support.model} lets the shaft tilt and slide, so it cannot be a fixed end."
                raise InputError(f"{cause} Use {instead}, or the mounting fixed-supported.")
        return mounting or ("fixed-fixed" if far.support.role == "fixed" else "fixed-supported"), far
    usual = pairing.usual_far(fixed)
    if screw.finished_ends and mounting and (mounting == "fixed-fixed" or not usual):
        possible = "fixed-supported" if usual else "fixed-free"
        cause = f"the ends of {screw.model} come finished, and do not allow {mounting}. Use {possible}."
        raise InputError(cause, axis.place("mounting"))
    role = "fixed" if mounting == "fixed-fixed" else "far"
    if own and own.steps:
        return mounting or "fixed-supported", _for_own_steps(axis, pairing, own, usual, "far", role)
    if mounting == "fixed-fixed":
        return mounting, pairing.second_fixed(fixed)
    free = not order.far_end and not own and (usual is None or order.drive_end is not None)
    if mounting is None and free:
        return "fixed-free", None
    return mounting or "fixed-supported", usual or pairing.envelope("far")


def _plan(
    own: End | None, seat: EndSupport | None, finish: SeatFinish, side: str, pairing: Pairing
) -> MachinedEnd:
    driven = side == "drive"
    if own and own.steps:
        return own_end(own.steps, seat.support.journal if seat else None, driven=driven)
    if seat is None:
        return MachinedEnd()
    plan = journal_end(seat.end, finish, driven=driven)
    if seat.support.set_screws and not seat.own_end:
        if pairing.runs_through(seat.support):
            return MachinedEnd(threaded=plan.outside)
        rule = estimate("block_end", "ends", side=side, rule="block_end")
        steps = tuple(
            replace(step, fit=seat.end.journal_fit, estimated=frozenset({"fit"})) for step in plan.steps
        )
        return MachinedEnd(steps).all_estimated(rule)
    if driven:
        plan = with_neck(plan, pairing.screw, pairing.root)
    return (
        plan.all_estimated(estimate("envelope_end", "ends", side=side)) if seat.support.is_envelope else plan
    )


def _arranged(
    axis: Axis, order: Order, pairing: Pairing, fixed: EndSupport, asked: NamedEnd | None
) -> Arrangement:
    asked_far = named_far_end(axis, pairing)
    mounting, far = _far_seat(axis, order, pairing, fixed, asked_far)
    screw = order.screw
    if screw.finished_ends and order.stock:
        if axis.ends.drive or axis.ends.far:
            raise InputError(f"the ends of {screw.model} come finished.", axis.place("ends"))
        if screw.finished_drive_end:
            with placed(axis.place("screw")):
                ends = printed_ends(screw, order.stock, axis.catalog)
        else:
            usual = pairing.usual_fixed()
            ends = fitted_ends(screw, order.stock, pairing.root, usual, pairing.usual_far(usual))
        return Arrangement(mounting, fixed, far, *ends, drive_mark=None)
    own_steps = axis.ends.drive and axis.ends.drive.steps
    if asked and not own_steps:
        fixed = _on_end(axis, pairing, fixed, asked, "drive")
    # A far end's mark says nothing about a fixed unit or an envelope that stands there.
    if (
        far
        and asked_far
        and (asked_far.record or not (far.support.role == "fixed" or far.support.is_envelope))
    ):
        far = _on_end(axis, pairing, far, asked_far, "far")
    wanted = DriveEnd(fixed.end.form, asked.finish if asked else "plain")
    mark = next((mark for mark, end in DRIVE_ENDS.items() if end == wanted and not own_steps), None)
    # An end that has no marks comes as its table prints it.
    finish: SeatFinish = wanted.finish if mark else "keyway" if fixed.end.keyway_width else "plain"
    with placed(axis.place("ends", "drive") if axis.ends.drive else axis.place("screw")):
        drive_end = _plan(axis.ends.drive, fixed, finish, "drive", pairing)
    far_end = _plan(axis.ends.far, far, "plain", "far", pairing)
    return Arrangement(mounting, fixed, far, drive_end, far_end, mark)


def _within_ordered_lengths(
    axis: Axis, order: Order, pairing: Pairing, arrangement: Arrangement
) -> Arrangement:
    """A code may fix the thread's length as well as the shaft's. The ends must then fit what is left."""
    assert order.length and order.thread_length
    room = order.length - order.thread_length

    def needs(option: Arrangement) -> float:
        return option.drive_end.length + option.far_end.length

    fitted, fixed = arrangement, arrangement.fixed
    if needs(arrangement) > room and not maker_of(order.screw).cuts_into_thread:
        free = not (axis.supports.fixed or axis.ends.drive)
        smaller = [
            seat for seat in pairing.fitting("fixed", "fixed") if free and seat.end.form == fixed.end.form
        ]
        options = (_arranged(axis, order, pairing, seat, None) for seat in reversed(smaller))
        fitted = next((option for option in options if needs(option) <= room), arrangement)
        usual, needed = fixed.support.model, needs(arrangement)
        if fitted is arrangement:
            cause = f"the code leaves {room:g} mm for the two ends; with {usual} they need {needed:g} mm."
            lengths = f"{order.thread_length:g}/{order.thread_length + needed:g}"
            raise InputError(f"{cause} Order {lengths}, or give your own `ends`.", axis.place("screw"))
        unit = fitted.fixed.support.model
        fitted.notices.append(notice("smaller_support", room=room, usual=usual, needed=needed, unit=unit))
    with placed(axis.place("screw")):
        fitted.drive_end = fitted.drive_end.lengthened(room - needs(fitted), pairing.root)
    return fitted


def _review_supports(axis: Axis, arrangement: Arrangement) -> Iterator[Notice]:
    fixed, far = arrangement.fixed.support, arrangement.far and arrangement.far.support
    if not far:
        if axis.supports.far not in (None, NO_SUPPORT):
            yield notice("far_support_left_out", unit=axis.supports.far)
        return
    if far.role == "fixed" and arrangement.mounting != "fixed-fixed":
        yield notice("far_end_fixed", unit=far.model)
    axial = "axial" in (axis.supports.fixed_mount_by, axis.supports.far_mount_by)
    height, far_height = fixed.center_height, far.center_height
    if fixed.form == far.form == "foot" and not axial and height and far_height and height != far_height:
        yield notice(
            "unequal_heights", height=height, unit=fixed.model, far_height=far_height, far_unit=far.model
        )


def require_way_on(axis: Axis, drive_end: MachinedEnd, far_end: MachinedEnd, root: float) -> None:
    if min(drive_end.largest_diameter, far_end.largest_diameter) > root:
        cause = f"the nut cannot be put on: both ends are larger than the root, Ø{root:g}. Make one smaller."
        raise InputError(cause, axis.place("ends"))


def _review_ends(axis: Axis, order: Order, arrangement: Arrangement, root: float) -> Iterator[Notice]:
    """Refuse a shaft that no nut can be put on, and say what the shop must know."""
    screw, drive_end, far_end = order.screw, arrangement.drive_end, arrangement.far_end
    fixed, far = arrangement.fixed, arrangement.far
    require_way_on(axis, drive_end, far_end, root)
    thick = {}
    for side, end, seat in (("drive", drive_end, fixed), ("far", far_end, far)):
        # A blank is there already, and a maker makes the large shoulders of its own ends as standard.
        provided = order.blanks or (end.record and end.record.shoulder_diameter and seat and seat.paired)
        if not provided and end.largest_diameter > screw.crest_diameter:
            thick[side] = notice("thicker_bar", side=side, diameter=end.largest_diameter)
    # These ends are turned straight from the thread by whoever sells the screw.
    standard = fixed.paired and fixed.end.maker in WITH_OWN_ENDS and fixed.end.maker == maker_of(screw).name
    as_sold = (
        (screw.kit_ends or standard)
        and drive_end.record
        and all(seat.paired for seat in (fixed, far) if seat)
    )
    journal = fixed.support.journal
    # A set-screw block needs no shoulder.
    drive_as_sold = as_sold or (standard and drive_end.record) or fixed.support.set_screws
    if not (order.blanks or drive_as_sold or "drive" in thick) and needs_plain_collar(arrangement, root):
        neck = [step for step in drive_end.steps if step.kind == "neck"][-1]
        id = "shrunk_collar" if screw.make == "rolled" else "plain_collar"
        yield notice(id, root=root, journal=journal, diameter=neck.diameter, length=neck.length)
    elif not drive_as_sold and drive_end.inside == 0 and root < shoulder_for(journal):
        yield notice("no_collar", journal=journal, root=root)
    if (
        far
        and not (as_sold or far.support.set_screws)
        and far_end.inside == 0
        and root < shoulder_for(far.support.journal)
    ):
        yield notice("grooved_far_shoulder", journal=far.support.journal, root=root)
    yield from thick.values()


def needs_plain_collar(arrangement: Arrangement, root: float) -> bool:
    plan = arrangement.drive_end
    collar = any(step.kind == "neck" and step.diameter > root for step in plan.steps)
    by_maker = plan.record and plan.record.shoulder_diameter
    return collar and not by_maker and root < shoulder_for(arrangement.fixed.support.journal)


def arrange(axis: Axis, order: Order) -> Arrangement:
    pairing = Pairing(order.screw, axis.catalog, order.blanks.short_end_diameter if order.blanks else None)
    asked = named_drive_end(axis, order, pairing)
    fixed, assumed = _with_overhang(axis, _fixed_seat(axis, pairing, asked))
    arrangement = _arranged(axis, order, pairing, fixed, asked)
    arrangement.notices += assumed
    turning: list[Notice] = []
    if order.blanks:
        if arrangement.drive_end.threaded or arrangement.far_end.threaded:
            cause = "this stock shaft has blank ends, so its thread cannot run through a block."
            raise InputError(cause, axis.place("supports"))
        with placed(axis.place("screw")):
            arrangement.drive_end, arrangement.far_end, turning = from_blanks(
                order.blanks, order.screw.crest_diameter, arrangement.drive_end, arrangement.far_end
            )
    elif order.length and order.thread_length and not order.screw.finished_ends:
        arrangement = _within_ordered_lengths(axis, order, pairing, arrangement)
    arrangement.notices += _review_supports(axis, arrangement)
    if not order.screw.finished_ends:
        arrangement.notices += _review_ends(axis, order, arrangement, pairing.root)
    arrangement.notices += turning
    return arrangement
