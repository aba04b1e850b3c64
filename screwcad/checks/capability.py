"""The greatest speed, thrust and acceleration, found by making the registered checks on trial duties."""

import math
from collections.abc import Callable, Iterator
from functools import partial

from screwcad.checks import registry
from screwcad.checks.case import Case
from screwcad.checks.probes import CRAWL, Probes
from screwcad.checks.ranges import Corners
from screwcad.checks.results import Capability, Check
from screwcad.model.notice import Notice, notice

#: These judge a whole cycle or the parts chosen, and no single move.
_LEFT_OUT = frozenset(
    {
        "life", "support_life", "motor_rms_torque", "cycle_time", "positioning", "stroke", "length",
        "backlash", "self_locking", "inertia_ratio",
    }
)  # fmt: skip
#: In mm/s, N and mm/s². No screw reaches it.
_BEYOND = 1e8
_FIRST, _GUESSES = 1e4, 10
_PRECISION = 1e-4
_CURVE_STEPS = 30

Trial = Callable[[float], Corners[Case]]
#: The rules that count, each with its check on the lightest trial.
_Rules = dict[registry.Rule, Check | None]


def _gives_way(check: Check, lightest: Check | None) -> bool:
    """It falls short, or its data end here, as a motor's curve does."""
    known = {each.id for each in lightest.reasons} if lightest else set()
    return check.falls_short or any(each.id not in known for each in check.reasons)


def _giving_way(corners: Corners[Case], rules: _Rules) -> dict[registry.Rule, Check]:
    found = ((rule, corners.judged(*rule)) for rule in rules)
    return {rule: check for rule, check in found if check and _gives_way(check, rules[rule])}


def _same(one: Check, other: Check | None) -> bool:
    """Whether the two trials are alike to this check, so that it does not limit what they vary."""
    if not other or one.demand is None or other.demand is None:
        return False
    if one.id == "motor_peak_torque" and one.limit is None:
        # A curve that is not known may still fall with speed.
        return False
    pairs = ((one.demand, other.demand), (one.limit or 0, other.limit or 0))
    return all(math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-9) for a, b in pairs)


def _peak_unknown(checks: _Rules) -> bool:
    """Whether the motor has only a continuous torque."""
    limited = {check.id for check in checks.values() if check and check.limit}
    return "motor_rms_torque" in limited and "motor_peak_torque" not in limited


def _tightest(found: dict[registry.Rule, Check]) -> Check:
    return min(found.values(), key=lambda check: check.at_worst.margin or 0)


def _guess(beyond: list[tuple[float, Check]]) -> float:
    """Where the demand meets the limit, if it is linear through the last two values that were too great."""
    used = [(value, 1 / margin) for value, check in beyond[-2:] if (margin := check.at_worst.margin)]
    if not used:
        return 0
    (x0, y0), (x1, y1) = [(0, 0), *used][-2:]
    return x1 + (1 - y1) * (x1 - x0) / (y1 - y0) if y1 != y0 else 0


def _boundary(trial: Trial, rules: _Rules, precision: float) -> tuple[float, Check] | None:
    """The greatest value at which all hold, and the check that gives way above it."""
    low, high, beyond = CRAWL, _BEYOND, []
    value, guesses = _FIRST, _GUESSES
    while high > low * (1 + precision):
        if found := _giving_way(trial(value), rules):
            # What holds here holds below too, and need not be tried again.
            high, rules = value, {rule: rules[rule] for rule in found}
            beyond.append((value, _tightest(found)))
        else:
            low = value
        # Guesses only save time: the two ends close in on the limit whatever they are.
        value = _guess(beyond)
        if math.isclose(value, low):
            value = low * (1 + precision / 2)
        if guesses and low < value < high:
            guesses -= 1
        else:
            value = math.sqrt(low * high)
    if not beyond:
        return None
    # A limit is often a round figure, and a duty that passes on it must not seem to exceed it.
    if low < (rounded := float(f"{high:.4g}")) <= high and not _giving_way(trial(rounded), rules):
        low = rounded
    return low, beyond[-1][1]


def _greatest(id: str, trial: Trial, precision: float = _PRECISION) -> Capability | None:
    lightest, heavier = trial(CRAWL), trial(1 / CRAWL)
    every = {rule: lightest.judged(*rule) for rule in registry.applying_to(lightest.usual.contact).rules}
    # A steady push can be held against the continuous torque instead, but a start cannot.
    continuous = _peak_unknown(every) and id == "thrust"
    left_out = _LEFT_OUT - {"motor_rms_torque"} if continuous else _LEFT_OUT
    rules = {rule: check for rule, check in every.items() if not (check and check.id in left_out)}
    short = {rule: check for rule, check in rules.items() if check and check.falls_short}
    if hopeless := {rule: each for rule, each in short.items() if not _same(each, heavier.judged(*rule))}:
        return Capability(id, 0, _tightest(hopeless).id)
    rules = {rule: check for rule, check in rules.items() if rule not in short}
    if not (found := _boundary(trial, rules, precision)):
        return None
    value, limit = found
    there = trial(value)
    unchecked = [
        check.id
        for rule, check in rules.items()
        if check and check.status == "not_checked" and not _same(check, there.judged(*rule))
    ]
    if _peak_unknown(every) and not continuous:
        unchecked.append("motor_peak_torque")
    return Capability(id, value, limit.id, tuple(dict.fromkeys(unchecked)))


def capability_of(corners: Corners[Case]) -> tuple[Capability, ...]:
    """A figure that no check limits is left out."""
    probes = Probes(corners)
    trials: dict[str, Trial] = {"speed": probes.at_speed, "thrust": probes.pushing}
    if probes.cycle.duty.mass:
        trials["acceleration"] = probes.at_acceleration
    return tuple(filter(None, (_greatest(id, trial) for id, trial in trials.items())))


def scope_of(checks: tuple[Check, ...]) -> Iterator[Notice]:
    yield notice("capability_scope")
    if not any(check.id in ("motor_peak_torque", "motor_rms_torque") for check in checks):
        yield notice("capability_without_motor")


def thrust_curve(corners: Corners[Case]) -> Iterator[tuple[float, float]]:
    """(speed, thrust) at steady speeds, from rest up to the greatest speed without a load."""
    probes = Probes(corners)
    if not ((top := _greatest("speed", partial(probes.pushing, 0))) and top.value):
        return
    for step in range(_CURVE_STEPS + 1):
        speed = max(top.value * step / _CURVE_STEPS, CRAWL)
        if not (thrust := _greatest("thrust", partial(probes.pushing, speed=speed), 20 * _PRECISION)):
            return
        yield speed, thrust.value
    yield top.value, 0
