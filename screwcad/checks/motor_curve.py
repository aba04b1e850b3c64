"""Every instant of the cycle against the motor's torque at that speed."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from msgspec.structs import replace

from screwcad.axis.motor_curves import Limits
from screwcad.axis.motors import ResolvedMotor
from screwcad.catalog.motors import Curve
from screwcad.checks.results import Check, judge
from screwcad.formulas.motors import torque_at
from screwcad.formulas.sources import AXIS_FILE, THK
from screwcad.loads.segment import ROUNDING
from screwcad.loads.torque import Effort, Torques
from screwcad.model.notice import Notice, notice

_FORMULA = "T(n) ≤ Tmotor(n) / f, at every instant"


def _use(torque: float, available: float) -> float:
    if available:
        return torque / available
    return math.inf if torque else 0


class Instant(NamedTuple):
    name: str
    rpm: float
    torque: float
    available: float

    @property
    def use(self) -> float:
        return _use(self.torque, self.available)


def _points(effort: Effort, curve: Curve, per_speed: float) -> Iterator[tuple[float, float]]:
    """(rpm, torque) at a segment's ends and the curve's corners. No worse instant lies between those."""
    start, end = (speed * per_speed for speed in effort.segment.speed)
    first, last = effort.motor
    if effort.starting or effort.segment.shape:
        # A phase runs up through every lower speed, and a wave may peak at any.
        start, end, first, last = 0, max(abs(start), abs(end)), effort.peak, effort.peak
    yield abs(start), abs(first)
    yield abs(end), abs(last)
    if start == end:
        return
    for rpm, _ in curve:
        for signed in (rpm, -rpm):
            if 0 < (share := (signed - start) / (end - start)) < 1:
                yield rpm, abs(first + (last - first) * share)


def hardest_instant(efforts: Iterable[Effort], curve: Curve, per_speed: float) -> Instant:
    falls = all(first[1] >= last[1] for first, last in pairwise(curve))
    hardest, greatest = ("", 0.0, 0.0, curve[0][1]), -1.0
    for effort in efforts:
        # Under a curve that only falls, a level torque is worst at its end.
        level = falls and effort.motor[0] == effort.motor[1]
        for rpm, torque in _points(effort, () if level else curve, per_speed):
            available = torque_at(curve, rpm)
            if (use := _use(torque, available)) > greatest:
                hardest, greatest = (effort.segment.name, rpm, torque, available), use
    return Instant(*hardest)


def _no_curve(motor: ResolvedMotor) -> Notice:
    figures = motor.figures
    if motor.record and motor.record.curves and not (figures.resistance and figures.inductance):
        return notice("motor_needs_supply", model=motor.name, supply=min(motor.record.curves))
    keys = ("supply", "holding_torque", "rated_current", "resistance", "inductance")
    return notice(
        "no_motor_curve", keys=", ".join(f"motor.{key}" for key in keys if not getattr(figures, key))
    )


def source_of(motor: ResolvedMotor, limits: Limits) -> str:
    record = None if limits.origin == "given" else motor.record
    cited = record and limits.origin == "printed" and record.citation("curve_torques")
    source = cited.source if cited else record.source if record else AXIS_FILE
    return (
        f"{source}; the factor: {THK}, p. A-721"
        if limits.factor != (motor.figures.torque_factor or 1)
        else source
    )


def _top_rpm(torques: Torques, per_speed: float) -> float:
    return max(effort.segment.top_speed for effort in torques.efforts) * per_speed


def against_curve(
    motor: ResolvedMotor, limits: Limits, torques: Torques | None, per_speed: float, gap: Notice | None
) -> Check:
    """`per_speed` is the motor's rpm for 1 mm/s, and `gap` why the torque may be more than is computed."""
    id, source = "motor_peak_torque", source_of(motor, limits)
    if torques is None:
        return judge(id, None, None, _FORMULA, source, unproven=gap)

    def judged(curve: Curve) -> tuple[Check, Instant]:
        at = hardest_instant(torques.efforts, curve, per_speed)
        limit = at.available / limits.factor
        template = "{}, at {} rpm: {} Nm against {} / {} = {} Nm"
        numbers = (at.name, at.rpm, at.torque, at.available, limits.factor, limit)
        return judge(id, at.torque, limit, _FORMULA, source, template, numbers, unproven=gap), at

    top, doubt = _top_rpm(torques, per_speed), None
    if limits.sure and top <= limits.sure[-1][0] * ROUNDING:
        check, at = judged(limits.sure)
        if check.status != "fail" or limits.sure == limits.best:
            return check
        reason = notice("motor_curve_in_doubt", demand=check.demand, limit=check.limit, rpm=at.rpm)
        doubt = replace(check, status="not_checked", reasons=(reason,), worst=(check.demand, check.limit))
    if limits.best and (at_best := judged(limits.best)[0]).status == "fail":
        return at_best
    if doubt:
        return doubt
    lacking = (
        notice("motor_curve_short", end=limits.sure[-1][0], rpm=top) if limits.sure else _no_curve(motor)
    )
    return judge(id, torques.hardest.peak, None, _FORMULA, source, lacking=lacking)


def continuous_limit(curve: Curve, torques: Torques, per_speed: float) -> tuple[float, Notice | None]:
    """The RMS torque that heats the motor as its curve permits, and why that may not be enough to pass."""
    heat = plain = 0.0
    for effort in torques.efforts:
        fastest, square = effort.segment.top_speed * per_speed, effort.mean_square * effort.segment.time
        slowest = min(map(abs, effort.segment.speed)) * per_speed
        speeds = (slowest, fastest, *(rpm for rpm, _ in curve if slowest < rpm < fastest))
        least = min(torque_at(curve, rpm) for rpm in speeds)
        plain += square
        if square:
            heat += square / least**2 if least else math.inf
    top, end = _top_rpm(torques, per_speed), curve[-1][0]
    short = notice("continuous_curve_short", end=end, rpm=top) if top > end * ROUNDING else None
    return math.sqrt(plain / heat) if heat else curve[0][1], short
