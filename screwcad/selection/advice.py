"""What would make an axis pass. Every change that is named has been tried, and passes."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

from msgspec.structs import replace

from screwcad.axis.duty import Duty, Spans
from screwcad.axis.model import Axis
from screwcad.axis.motors import motor_of
from screwcad.catalog.accuracy import offers
from screwcad.catalog.records import Screw
from screwcad.errors import InputError
from screwcad.layout.model import Layout
from screwcad.layout.resolve import overtravel
from screwcad.makers import maker_of
from screwcad.messages.measures import System, in_system, worded
from screwcad.reading.fields import Frozen
from screwcad.selection.candidate import BY_OPTIONS, Candidate, candidate_for, size
from screwcad.selection.differences import differences
from screwcad.selection.fitting import fit, larger_support, without_screw
from screwcad.selection.motors import MotorChoice, search_for, without_motor

_BY_STIFFNESS = ("fixed-free", "supported-supported", "fixed-supported", "fixed-fixed")
_SPEED_CHECKS = {"critical_speed", "dn", "support_speed", "sliding_speed", "motor_speed"}
_MOTOR_KEYS = {
    "motor_speed": "max_speed",
    "motor_peak_torque": "peak_torque",
    "motor_rms_torque": "rated_torque",
}
_LOAD_PERCENTS = (100, 90, 80, 70, 60, 50, 40, 30, 20, 15, 10, 5, 2, 1)

#: A lower speed lowers the loads too, and may meet another limit first.
_SPEED_TRIES = 4
#: Where nothing fails, a key settles the doubt too, so only this many other screws are tried.
_NEIGHBOURS = 10


class Change(NamedTuple):
    words: str
    candidate: Candidate
    #: What `words` already say, of the subjects of `differences`.
    said: tuple[str, ...] = ()


def _with_figure(words: str, value: float, unit: str) -> str:
    return worded(lambda system: f"{words} {system.exact(value, unit, 'g')}")


def _passing(attempt: Callable[..., Candidate], *arguments: Any) -> Candidate | None:
    try:
        candidate = attempt(*arguments)
    except InputError:
        return None
    # Without a duty nothing can pass, and a wrong order can still be put right.
    return (
        candidate
        if candidate.verdict == "pass" or not (candidate.layout.axis.duty or candidate.short)
        else None
    )


def _rounded(value: float, way: Callable[[float], int]) -> float:
    """To three significant digits, on the safe side."""
    unit = 10.0 ** (math.floor(math.log10(value)) - 2)
    return float(f"{way(value / unit) * unit:.3g}")


def _refitted(axis: Axis, present: Layout) -> Candidate:
    """The same screw and grade, with the length and the supports that suit it."""
    return fit(without_screw(axis).model_copy(update={"grade": present.order.grade}), present.screw)


def _stiffer_mounting(present: Candidate) -> Iterator[Change]:
    axis = present.layout.axis
    if not {"buckling", "critical_speed"} & set(present.short):
        return
    # The far unit and any given spans belong to the present mounting.
    changes = {
        "supports": axis.supports.model_copy(update={"far": None, "far_reversed": False}),
        "spans": Spans(),
    }
    for mounting in _BY_STIFFNESS[_BY_STIFFNESS.index(present.layout.mounting) + 1 :]:
        stiffer = axis.model_copy(update=changes | {"mounting": mounting})
        if passing := _passing(candidate_for, stiffer) or _passing(_refitted, stiffer, present.layout):
            yield Change(f"the mounting {mounting}", passing, ("mounting",))
            return


def _slower(present: Candidate) -> Iterator[Change]:
    axis, candidate = present.layout.axis, present
    for _ in range(_SPEED_TRIES):
        short, cycle = candidate.short, candidate.judgement.corners.usual.cycle
        if not (axis.duty and axis.duty.speed and cycle and short) or not set(short) <= _SPEED_CHECKS | {
            "pv"
        }:
            return
        if not (margin := min(check.margin or 0 for check in short.values())):
            return
        speed = _rounded(cycle.top_speed * margin, math.floor)
        try:
            candidate = candidate_for(
                axis.model_copy(update={"duty": axis.duty.model_copy(update={"speed": speed})})
            )
        except InputError:
            return
        if candidate.verdict == "pass":
            yield Change(_with_figure("a speed of", speed, "mm/s"), candidate)


def _other_motor(present: Candidate) -> Iterator[Change]:
    def attempt(axis: Axis) -> Candidate:
        search = search_for(axis, "any")
        assert search
        return MotorChoice(candidate_for(without_motor(axis)), search).best()

    if set(present.short) <= {*_MOTOR_KEYS, "inertia_ratio"} and (
        passing := _passing(attempt, present.layout.axis)
    ):
        yield Change(f"the motor {passing.layout.axis.motor.model}", passing)


def _stronger_motor(present: Candidate) -> Iterator[Change]:
    axis, short = present.layout.axis, present.short
    if (named := motor_of(axis)) and named.limits:
        yield from _other_motor(present)
        return
    if not set(short) <= set(_MOTOR_KEYS):
        return
    needs = {id: _rounded(check.demand or 1, math.ceil) for id, check in short.items()}
    motor = axis.motor.model_copy(update={_MOTOR_KEYS[id]: need for id, need in needs.items()})
    if passing := _passing(candidate_for, axis.model_copy(update={"motor": motor})):

        def words(system: System) -> str:
            ratings = (
                f"{_MOTOR_KEYS[id]} {system.exact(need, short[id].unit)}" for id, need in needs.items()
            )
            return f"a motor of {' and '.join(ratings)}"

        yield Change(worded(words), passing)


def _one_key(present: Candidate) -> Iterator[Change]:
    """The same screw with another length, grade, clearance or fixed support, and nothing else changed."""
    layout, short = present.layout, present.short
    axis, order = layout.axis, layout.order
    options: list[tuple[str, dict[str, Any]]] = []
    if stroke := short.get("stroke"):
        lacking = (stroke.demand or 0) - (stroke.limit or 0) + 2 * overtravel(order.screw.lead)
        kept = sorted({stock.length for stock in order.screw.stock if order.screw.finished_ends})
        lengths = kept or [math.ceil(layout.shaft.length + lacking)]
        options += [(_with_figure("a length of", length, "mm"), {"length": length}) for length in lengths]
    if BY_OPTIONS & set(short):
        ratings = axis.catalog.ratings(order.screw.model)
        marks = dict.fromkeys(offer[:2] for rating in ratings for offer in offers(rating))
        keys = [{"grade": grade, "clearance": clearance} for grade, clearance in marks]
        keys = [{key: mark for key, mark in each.items() if mark != getattr(order, key)} for each in keys]
        for each in sorted(keys, key=len):
            if each and all(each.values()):
                options.append((" and ".join(f"{key} {mark}" for key, mark in each.items()), each))
    if unit := larger_support(present):
        supports = axis.supports.model_copy(update={"fixed": unit, "far": None})
        options.append((f"the support {unit}", {"supports": supports}))
    for words, changes in options:
        if passing := _passing(candidate_for, axis.model_copy(update=changes)):
            yield Change(words, passing, ("fixed",) if "supports" in changes else tuple(changes))
            return


def _other_stock(present: Candidate) -> Iterator[Change]:
    """A shaft with blank ends gives way to the shortest other one of its model that is kept too."""
    axis, order = present.layout.axis, present.layout.order
    if not (order.blanks and order.length):
        return
    stocks = [stock for stock in order.screw.stock if stock.length >= order.length]
    for stock in sorted(stocks, key=lambda stock: (stock.length, stock.grade != order.grade)):
        other = replace(
            axis.order or order,
            stock=stock,
            length=stock.length,
            thread_length=stock.thread_length,
            grade=stock.grade,
            clearance=stock.clearance,
        )
        changed = axis.with_order(other, length=None, grade=None, clearance=None)
        if passing := _passing(candidate_for, changed):
            yield Change(f"the stock shaft {passing.order_code}", passing, ("code",))
            return


def _other_size(screw: Screw, other: Screw, system: System) -> str:
    sizes = {
        f"Ø{system.size(other.diameter)}": other.diameter != screw.diameter,
        f"lead {system.size(other.lead)}": other.lead != screw.lead,
    }
    return " and ".join(words for words, differs in sizes.items() if differs) or "another nut"


def _other_order(present: Candidate) -> Iterator[Change]:
    """The least change to the order; or else the nearest screw of its series that passes."""
    screw, catalog = present.layout.screw, present.layout.axis.catalog
    if least := next(chain(_other_stock(present), _one_key(present)), None):
        yield least
        return
    try:
        axis: Axis = without_screw(present.layout.axis)
    except InputError:
        return
    alike = axis.model_copy(update={"grade": present.layout.order.grade})
    if passing := _passing(fit, alike, screw) or _passing(fit, axis, screw):
        yield Change("the same screw", passing)
        return
    family = maker_of(screw).family
    records = [record for ratings in catalog.names_like(screw.model).values() for record in ratings]
    siblings = {
        id(each): each
        for each in records
        if isinstance(each, Screw)
        and each.model != screw.model
        and (each.maker, each.make, family(each)) == (screw.maker, screw.make, family(screw))
    }
    # Those of the present diameter first, the nearest lead first; then the others, from the next larger.
    nearest = sorted(
        siblings.values(),
        key=lambda each: (
            each.diameter < screw.diameter,
            abs(each.diameter - screw.diameter),
            abs(each.lead - screw.lead),
            size(each),
        ),
    )
    for other in nearest if present.failed else nearest[:_NEIGHBOURS]:
        if passing := _passing(fit, alike, other) or _passing(fit, axis, other):
            yield Change(worded(partial(_other_size, screw, other)), passing)
            return


def _shorter_stroke(present: Candidate) -> Iterator[Change]:
    layout = present.layout
    if set(present.short) != {"stroke"} or not (
        stroke := math.floor(max(present.short["stroke"].limit or 0, 0))
    ):
        return
    if passing := _passing(candidate_for, layout.axis.model_copy(update={"stroke": stroke})):
        yield Change(_with_figure("a stroke of", stroke, "mm"), passing)


def _eased(duty: Duty, load: float, speed: float) -> Duty:
    """The duty with these shares of its load and speed."""

    def scaled(model: Frozen, shares: dict[str, float]) -> dict[str, Any]:
        return {key: value * share for key, share in shares.items() if (value := getattr(model, key))}

    phases = tuple(
        phase.model_copy(
            update=scaled(phase, {"speed": speed, "rpm": speed})
            | {"force": tuple(load * each for each in phase.force)}
        )
        for phase in duty.phases
    )
    shares = dict.fromkeys(("mass", "mass_at_rest", "process_force"), load) | {"speed": speed}
    return duty.model_copy(update=scaled(duty, shares) | {"phases": phases} | duty.eased_path(load, speed))


def _easier_duty(present: Candidate) -> Iterator[Change]:
    axis = present.layout.axis
    if not axis.duty:
        return
    margins = [check.margin or 1 for id, check in present.short.items() if id in _SPEED_CHECKS]
    speed = math.floor(100 * min(margins, default=1))
    for load in _LOAD_PERCENTS if speed else ():
        duty = _eased(axis.duty, load / 100, speed / 100)
        if passing := _passing(candidate_for, axis.model_copy(update={"duty": duty})):
            shares = [
                f"{share} % of the {what}"
                for share, what in ((load, "load"), (speed, "speed"))
                if share < 100
            ]
            yield Change(" and ".join(shares), passing)
            return


def _sentence(present: Candidate, change: Change, system: System) -> str:
    before, after = present.layout, change.candidate.layout
    outcome = "Passes" if change.candidate.verdict == "pass" else "No check fails"
    code = (
        "" if before.designation == after.designation or "code" in change.said else f": {after.designation}"
    )
    others = [words for subject, words in differences(before, after, system) if subject not in change.said]
    also = f" That takes {', '.join(others)}." if others else ""
    return f"{outcome} with {in_system(change.words, system)}{code}.{also}"


def changes_that_help(present: Candidate, *, other_screws: bool = True) -> list[str]:
    searches = [_stiffer_mounting, _other_order, _slower, _shorter_stroke, _stronger_motor]
    changes = [
        found
        for search in searches
        if other_screws or search is not _other_order
        for found in search(present)
    ]
    if not changes and present.failed:
        changes = list(_easier_duty(present))
    return [worded(partial(_sentence, present, change)) for change in changes]


def advice_on(present: Candidate) -> tuple[str, ...]:
    """For an axis with a check that fails, or may."""
    if (advice := changes_that_help(present)) or not present.failed:
        return tuple(advice)
    if any(check.status == "not_checked" for check in present.judgement.checks):
        return ("None of the usual changes passes. Settle what is not checked, and check again.",)
    return ("None of the usual changes passes. `screwcad select` tries every screw on the duty.",)
