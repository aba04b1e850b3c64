"""What the motor can break when the axis runs into something."""

from msgspec.structs import replace

from screwcad.checks.case import Case
from screwcad.checks.results import Remarks
from screwcad.checks.shaft_end import weakest_section
from screwcad.checks.sliding import crushing_load
from screwcad.checks.spans import BUCKLING
from screwcad.checks.strength import static_rating
from screwcad.checks.supports import thrust_limit
from screwcad.formulas import drive
from screwcad.formulas.figure import Figure
from screwcad.model.notice import notice


def describe_hard_stop(case: Case) -> Remarks:
    # The less friction, the harder the motor pushes.
    least = replace(case.assumed, friction=case.frictions[0])
    motor, train = case.motor, (case if least == case.assumed else case.assuming(least)).drive
    if not (train and case.resolved_motor and (stall := case.resolved_motor.greatest_torque)):
        return
    gear, per_newton = (
        motor.ratio * train.gear_efficiency,
        drive.load_torque(1, case.screw.lead, train.efficiency.value),
    )
    thrusts = {"the nut": static_rating(case) or crushing_load(case), "the bearings": thrust_limit(case)}
    if case.root and not case.no_span:
        thrusts["the shaft by buckling"] = BUCKLING.anywhere(case).value
    limits = {part: thrust * per_newton / gear for part, thrust in thrusts.items() if thrust}
    if weakest := weakest_section(case):
        limits["the shaft end"] = weakest[0] / gear
    if not limits:
        return
    limit = min(limits.values())
    formula = "the least torque that overloads the nut, the bearings, the shaft or its end at a hard stop"
    yield Figure("torque_limit_Nm", limit, "Torque limit of the motor", formula, "the ratings of each")
    if stall > limit:
        *others, last = sorted(
            (part for part in limits if limits[part] < stall), key=lambda part: limits[part]
        )
        parts = f"{', '.join(others)} and {last}" if others else last
        needed = case.torques.hardest.peak if case.torques else 0
        id = "hard_stop" if needed <= limit else "hard_stop_within_duty"
        if needed <= limit and case.resolved_motor.type == "stepper":
            id = "stepper_hard_stop"
        yield notice(
            id, torque=stall, thrust=stall * gear / per_newton, parts=parts, limit=limit, needed=needed
        )
