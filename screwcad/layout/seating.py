"""A support unit on a shaft's end, and whether the user's own end can carry it."""

import math
from functools import lru_cache

from msgspec.structs import replace

from screwcad.axis.ends import thread_size
from screwcad.axis.model import Axis
from screwcad.catalog.records import LockNut, Screw, ShaftEnd, Support
from screwcad.components.ends import MachinedEnd
from screwcad.components.supports import SupportComponent, require_holes, shoulder_for, support_component
from screwcad.components.supports.blocks import overall_length
from screwcad.errors import InputError, placed
from screwcad.layout.pairing import EndSupport
from screwcad.messages.figures import lowered
from screwcad.model.notice import Notice, notice

_support_group = lru_cache(maxsize=1024)(support_component)
#: ISO 724: an internal thread's minor diameter is this many pitches under its major one.
_NUT_BORE = 1.0825
_FINEST_PITCH = 0.5
#: An end plate of unknown thickness is this many hole diameters thick.
_PLATE_HOLES = 3


def plate_for(axis: Axis, unit: Support) -> float:
    """The thickness of the plate that a unit is bolted to along the axis."""
    return axis.supports.plate or math.ceil(
        _PLATE_HOLES * (unit.axial_hole_diameter or unit.hole_diameter or 0)
    )


def _check_journal(plan: MachinedEnd, component: SupportComponent, crest: float) -> list[Notice]:
    """The user's own end must carry the unit that sits on it."""
    unit = component.support
    reach = overall_length(unit) if unit.set_screws else -component.bearings[0] - unit.thread_under_bearing
    outside = [step for step in plan.steps if step.end <= 1e-6]
    journal = outside[0]
    if journal.diameter != unit.journal or journal.kind != "journal":
        raise InputError(f"{unit.model} needs a plain Ø{unit.journal:g} journal, and no step is one.")
    if journal.length < reach - 1e-6:
        raise InputError(
            f"the bearings of {unit.model} need {reach:g} mm of journal; the step has {journal.length:g}."
        )
    if any(step.diameter > unit.journal for step in outside):
        raise InputError(f"the bearings of {unit.model} cannot pass a step larger than Ø{unit.journal:g}.")
    if unit.set_screws:
        return []
    neck = next((step for step in reversed(plan.steps) if step.end > 1e-6), None)
    shoulder = neck.diameter if neck else crest
    if neck and "chamfer" not in neck.estimated:
        shoulder -= 2 * neck.chamfer
    if shoulder <= unit.journal:
        raise InputError(f"the Ø{unit.journal:g} journal needs a larger step before it, as its shoulder.")
    wanted = shoulder_for(unit.journal)
    if not plan.inside or shoulder >= wanted:
        return []
    thin = notice("thin_shoulder", diameter=shoulder, unit=unit.model, needed=wanted)
    if shoulder < (unit.journal + wanted) / 2:
        raise InputError(lowered(thin.text))
    return [thin]


def _check_thread(plan: MachinedEnd, component: SupportComponent, lock_nut: LockNut | None) -> list[Notice]:
    """The lock nut must reach the collar, and have thread to pull on."""
    unit, span = component.support, component.lock_nut
    assert span, "a fixed unit has a lock nut"
    outer, nose = span
    outside = [step for step in plan.steps if step.end <= 1e-6]
    # A groove splits a thread in two.
    pieces = [step for step in outside if step.thread and step.diameter == unit.journal]
    needs = f"{unit.model} takes thrust through its lock nut, which needs"
    if not pieces:
        raise InputError(f"{needs} an M{unit.journal:g} thread.")
    thread = lock_nut.thread if lock_nut else pieces[0].thread or ""
    pitch = thread_size(thread)[1]
    # Without a pitch, a drawing calls for the coarse thread.
    if other := next((step for step in pieces if thread_size(step.thread or "")[1] != pitch), None):
        raise InputError(f"{needs} the thread {thread}, not {other.thread}.")
    bore = unit.journal - _NUT_BORE * (pitch or _FINEST_PITCH)
    stops = [step for step in outside if step.diameter > bore and step not in pieces]
    if stops[-1].start < pieces[0].end - 1e-6:
        raise InputError(
            f"the lock nut's bore is Ø{bore:.4g}, and cannot pass the Ø{stops[-1].diameter:g} step."
        )
    seated = stops[-1].start >= nose - 1e-6
    engaged = sum(max(min(step.end, nose) - max(step.start, outer), 0) for step in pieces) / (nose - outer)
    if seated and engaged > 1 - 1e-6:
        return []
    runs = " and ".join(f"{-step.end:g} to {-step.start:g}" for step in pieces)
    off = notice("lock_nut_off_thread", unit=unit.model, start=-nose, end=-outer, runs=runs)
    # Only a printed stack says exactly where the nut stands; half a nut's thread can still clamp.
    if unit.stack_length and not (seated and engaged >= 0.5):
        raise InputError(off.text)
    return [off]


def _short_thread(plan: MachinedEnd, component: SupportComponent) -> list[Notice]:
    """A finished end may take a unit that it was not made for, whose lock nut then runs out of thread."""
    thread = next((step for step in plan.steps if step.thread), None)
    if not (thread and component.lock_nut) or (gap := component.lock_nut[1] - thread.end) <= 1e-6:
        return []
    return [notice("short_lock_thread", gap=gap, unit=component.name)]


def _own_groove(plan: MachinedEnd, seat: EndSupport) -> ShaftEnd | None:
    """The unit's usual end with the user's groove in place of its own, if the snap ring fits that."""
    usual = seat.end
    for step in plan.steps:
        if step.kind == "groove" and usual.groove_position and usual.groove_width and usual.groove_diameter:
            behind = -step.end >= usual.groove_position - usual.groove_width - 1e-6
            if behind and step.diameter == usual.groove_diameter and step.length > usual.groove_width - 1e-6:
                return usual.model_copy(update={"groove_position": usual.groove_width - step.end})
    return None


def support_on(axis: Axis, screw: Screw, seat: EndSupport, plan: MachinedEnd, side: str) -> SupportComponent:
    """The unit's parts, standing on this end."""
    support, crest = seat.support, screw.crest_diameter
    reversed_ = axis.supports.fixed_reversed if side == "fixed" else axis.supports.far_reversed
    if reversed_ and support.form != "flange":
        cause = f"{support.model} stands on a foot; only a flanged unit can be reversed."
        raise InputError(cause, axis.place("supports", f"{side}_reversed"))
    mount_by = axis.supports.fixed_mount_by if side == "fixed" else axis.supports.far_mount_by
    with placed(axis.place("supports", f"{side}_mount_by")):
        require_holes(support, mount_by)
    necks = [step.diameter for step in plan.steps if step.kind == "neck"]
    end = plan.record or _own_groove(plan, seat)
    lock_nut = axis.catalog.get(support.lock_nut, LockNut) if support.lock_nut else None
    component = _support_group(
        support,
        end,
        side=side,
        screw_diameter=max([crest, *necks]),
        reversed=reversed_,
        inner_collar=not screw.finished_ends,
        lock_nut=lock_nut,
        axial=mount_by == "axial",
    )
    if (plan.record or plan.threaded) and not seat.own_end:
        return replace(component, notices=(*component.notices, *_short_thread(plan, component)))
    with placed(axis.place("ends", "drive" if side == "fixed" else "far")):
        notices = _check_journal(plan, component, crest)
        notices += _check_thread(plan, component, lock_nut) if component.lock_nut else []
    usual = seat.own_end or seat.end
    if (
        not ((end and end.groove_width) or seat.support.is_envelope)
        and usual.groove_position
        and usual.groove_width
    ):
        sizes = {"diameter": usual.groove_diameter, "width": usual.groove_width}
        offset = usual.groove_position - usual.groove_width
        notices.append(notice("no_ring_groove", unit=support.model, offset=offset, **sizes))
    return replace(component, notices=(*component.notices, *notices))
