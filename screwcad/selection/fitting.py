"""Choosing one screw's length, grade, clearance, ends and supports for a duty."""

import dataclasses
import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any, TypeVar

from msgspec.structs import replace

from screwcad.axis.duty import Spans
from screwcad.axis.ends import Ends
from screwcad.axis.model import Axis, Supports
from screwcad.catalog import accuracy
from screwcad.catalog.methods import running_rules
from screwcad.catalog.order import Order
from screwcad.catalog.ratings import choose_rating
from screwcad.catalog.records import Screw, Support
from screwcad.checks.positioning import errors_of_the_order
from screwcad.checks.results import Check
from screwcad.checks.run import judgement_of, judgements_of
from screwcad.checks.spans import holds_on_own_spans
from screwcad.errors import InputError
from screwcad.layout.model import Layout
from screwcad.layout.pairing import Pairing
from screwcad.layout.resolve import resolve
from screwcad.makers import maker_of
from screwcad.messages import shown
from screwcad.model.notice import Notice, notice
from screwcad.selection.candidate import BY_OPTIONS, BY_SUPPORT, MENDABLE, Candidate, candidate_for
from screwcad.selection.motors import MotorChoice, Search

T = TypeVar("T")
R = TypeVar("R")
_MOST_TRIES = 6


def without_screw(axis: Axis) -> Axis:
    """The axis without what belongs to the screw that it names. If it names none, every key stays."""
    if axis.duty is None:
        raise InputError(
            "selecting needs a duty. `screwcad new` writes a file to start from.", axis.place("duty")
        )
    changes: dict[str, Any] = {"stroke": axis.needed_stroke}
    if axis.order:
        layout = resolve(axis)
        changes = dict.fromkeys(("length", "grade", "clearance", "bracket"))
        changes |= {
            "supports": Supports(clamped=axis.supports.clamped),
            "ends": Ends(),
            "stroke": None if layout.length_assumed else layout.stroke,
        }
        changes["mounting"] = layout.mounting if layout.fixed else None
        changes["hand"] = "left" if layout.order.left_hand else None
        changes["flange"] = (
            "far" if layout.nut_reversed and running_rules(layout.screw).flange_at_one_end else None
        )
    if not changes["stroke"]:
        raise InputError(
            "selecting needs the stroke, from which each screw's length follows.", axis.place("stroke")
        )
    return axis.model_copy(update=changes)


def _promises(offer: accuracy.Offer, screw: Screw, axis: Axis, other_errors: float) -> bool:
    """Whether an offer may be accurate enough. Its own run of the checks then confirms it."""
    require, stroke = axis.require, axis.needed_stroke or 0
    asked = ((axis.grade, offer.grade), (axis.clearance, offer.clearance))
    if any(mark and mark.upper() != (offered or "").upper() for mark, offered in asked):
        return False
    if require.backlash is not None and (offer.play or 0) > require.backlash:
        return False
    lead = require.positioning and accuracy.lead_error(screw, offer.grade, stroke, stroke)
    if not (lead and require.positioning and axis.duty):
        return True
    play = 0 if axis.duty.approach == "one-way" else offer.play or 0
    return other_errors + play + lead.error / 1000 <= require.positioning


def _next_offer(axis: Axis, screw: Screw, failing: Sequence[Candidate]) -> accuracy.Offer | None:
    """The cheapest way to order the screw that may pass, after those that have failed."""
    length, other_errors, derated = None, 0.0, False
    if failing:
        last = failing[-1]
        length, derated = last.layout.shaft.length, any("life" in each.short for each in failing)
        if (check := last.short.get("positioning")) and check.demand:
            other_errors = check.demand - errors_of_the_order(last.judgement.corners.usual)
    seen = {(each.layout.order.grade, each.layout.order.clearance) for each in failing}
    for offer in accuracy.offers(screw, length):
        fresh = (offer.grade, offer.clearance) not in seen and not (
            derated and offer.grade in screw.derated_grades
        )
        if fresh and _promises(offer, screw, axis, other_errors):
            return offer
    return None


def _strong_enough(unit: Support, present: Support, short: dict[str, Check]) -> bool:
    load, life = short.get("support_load"), short.get("support_life")
    limit, present_limit = (each.permissible_load or each.static_load or 0 for each in (unit, present))
    if load and load.margin and limit * load.margin < present_limit:
        return False
    if (
        life
        and life.margin
        and (unit.dynamic_load or 0) ** 3 * life.margin < (present.dynamic_load or 0) ** 3
    ):
        return False
    return unit.journal > present.journal or ("shaft_end" not in short and unit != present)


def larger_support(candidate: Candidate) -> str | None:
    layout = candidate.layout
    if layout.fixed is None or layout.screw.finished_ends or not BY_SUPPORT & set(candidate.short):
        return None
    present = layout.fixed.support
    units = [seat.support for seat in Pairing(layout.screw, layout.axis.catalog).fitting("fixed", "fixed")]
    units = [unit for unit in units if _strong_enough(unit, present, candidate.short)]
    # The same kind of housing if one will do, since the machine is drawn around it.
    alike = min(
        units, key=lambda unit: (unit.form != present.form, unit.maker != present.maker), default=None
    )
    return alike.model if alike else None


def _why_larger(usual: Candidate, chosen: Candidate) -> tuple[Notice, ...]:
    first, last = usual.layout.fixed, chosen.layout.fixed
    if not (first and last) or first.support.model == last.support.model:
        return ()
    faults = "; ".join(
        f"{check.title.lower()} {shown(check.limit)} {check.unit}, where {shown(check.demand)} are needed"
        for id, check in usual.short.items()
        if id in BY_SUPPORT
    )
    return (notice("larger_support", usual=first.support.model, faults=faults, chosen=last.support.model),)


def _named_by(layout: Layout) -> bool:
    """Whether an axis file can name this rating. Only an order code says if a screw is rolled."""
    order, screw = layout.order, layout.screw
    if maker_of(screw).has_code or len(ratings := layout.axis.catalog.ratings(screw.model)) < 2:
        return True
    return choose_rating(ratings, clearance=order.clearance, grade=order.grade)[0] is screw


def _with_screw(axis: Axis, screw: Screw, offer: accuracy.Offer | None, support: str | None = None) -> Axis:
    # The seals of the screw that the axis named, where this one has them too.
    seals = tuple(seal for seal in axis.order.seals if seal in screw.seals) if axis.order else ()
    grade, clearance = offer[:2] if offer else (None, None)
    changes = {"supports": axis.supports.model_copy(update={"fixed": support})} if support else {}
    return axis.with_order(Order(screw, grade=grade, clearance=clearance, seals=seals), **changes)


def _cheapest(axis: Axis, screw: Screw) -> Axis:
    return _with_screw(axis, screw, _next_offer(axis, screw, ()))


def _laid_out(axis: Axis) -> Layout:
    assert axis.order
    layout, screw = resolve(axis), axis.order.screw
    if layout.screw is not screw or not _named_by(layout):
        raise InputError(f"this grade and clearance belong to another rating of {screw.model}.")
    return layout


def _judged(layout: Layout) -> Candidate:
    return Candidate(judgement_of(layout))


def _for_each(step: Callable[[T], R], items: Iterable[T | None]) -> list[R | None]:
    results: list[R | None] = []
    for item in items:
        try:
            results.append(None if item is None else step(item))
        except InputError:
            results.append(None)
    return results


def first_tries(axis: Axis, screws: Sequence[Screw]) -> list[Candidate | None]:
    """What `fit` starts from, a step at a time for all. `None`: it cannot be made."""
    layouts = _for_each(_laid_out, _for_each(partial(_cheapest, axis), screws))
    try:
        judgements = iter(judgements_of([layout for layout in layouts if layout]))
    except InputError:
        # One at a time shows whose fault it is.
        return _for_each(_judged, layouts)
    return [Candidate(next(judgements)) if layout else None for layout in layouts]


def _with_room_for_the_nut(candidate: Candidate) -> Candidate:
    """Where the nut's length is only estimated, a longer shaft lets the stroke be confirmed."""
    layout, stroke = candidate.layout, candidate.short.get("stroke")
    if candidate.failed or layout.axis.length or not stroke:
        return candidate
    length = layout.shaft.length + math.ceil((stroke.demand or 0) - (stroke.limit or 0))
    order = replace(
        layout.axis.order or layout.order,
        length=length,
        drive_end=layout.order.drive_end,
        far_end=layout.order.far_end,
    )
    try:
        longer = candidate_for(layout.axis.with_order(order))
    except InputError:
        return candidate
    return longer if longer.verdict == "pass" else candidate


def _mended(axis: Axis, usual: Candidate, *, thorough: bool) -> list[Candidate]:
    """The usual way to order it, and each dearer one that was tried after that."""
    screw, tries, offer, support = usual.layout.screw, [usual], None, None
    too_coarse: list[Candidate] = []
    while len(tries) <= _MOST_TRIES and (short := set((candidate := tries[-1]).short)):
        derated = {"life"} if candidate.layout.order.grade in screw.derated_grades else set()
        # A check that fails rules out even an incomplete result. One in doubt only rules out a pass.
        hopeless = (set(candidate.failed) or short - {"stroke"}) - MENDABLE - derated
        if hopeless and not thorough:
            break
        finer = larger = None
        if short & (BY_OPTIONS | derated):
            too_coarse.append(candidate)
            finer = _next_offer(axis, screw, too_coarse)
        if not (axis.supports.fixed or axis.ends.drive):
            larger = larger_support(candidate)
        if not finer and not larger:
            break
        offer, support = finer or offer or _next_offer(axis, screw, ()), larger or support
        try:
            tries.append(_judged(_laid_out(_with_screw(axis, screw, offer, support))))
        except InputError:
            break
    return tries


def fit(axis: Axis, screw: Screw, *, thorough: bool = False, motors: Search | None = None) -> Candidate:
    """The cheapest way to order `screw` that passes, or else that does not fail, or else the last tried.

    `axis` is `without_screw`. Once a check fails that no option or support can mend, only a `thorough` search
    mends the others. With `motors` it is `without_motor` too.
    """
    bare = fit_from(axis, _judged(_laid_out(_cheapest(axis, screw))), thorough=thorough)
    return MotorChoice(bare, motors).best() if motors and (thorough or not bare.failed) else bare


def fit_from(axis: Axis, first_try: Candidate, *, thorough: bool = False) -> Candidate:
    """As `fit`, without motors."""
    tries = _mended(axis, first_try, thorough=thorough)
    candidate = _with_room_for_the_nut(tries[-1])
    if candidate.verdict != "pass":
        candidate = min(
            (each for each in tries if not each.failed), key=lambda each: len(each.short), default=candidate
        )
    # Given spans were measured for one screw; this one must pass on its own spans too.
    spanned = axis.spans.buckling or axis.spans.speed
    if spanned and not candidate.failed and not holds_on_own_spans(candidate.judgement.corners.usual):
        own = replace(candidate.layout, axis=candidate.layout.axis.model_copy(update={"spans": Spans()}))
        return _judged(own)
    notices = _why_larger(tries[0], candidate)
    return dataclasses.replace(candidate, notices=notices) if notices else candidate
