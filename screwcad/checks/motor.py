"""Whether the motor can deliver what the duty takes."""

from msgspec.structs import replace

from screwcad.catalog.methods import shipped_methods
from screwcad.checks.case import Case, ScrewCase
from screwcad.checks.motor_curve import against_curve, continuous_limit
from screwcad.checks.results import Check, Remarks, judge
from screwcad.checks.torque import peak_figure, rms_figure
from screwcad.formulas import drive
from screwcad.formulas.figure import Figure
from screwcad.formulas.sources import THK
from screwcad.model.notice import Notice, notice

_SERVO, _STEPPER, _RATINGS = (f"{THK}, p. A-{page}" for page in (719, 721, 720))
#: A servo's peak torque over its rated one. No screw maker prints this; it is ours.
_USUAL_OVERLOAD = 3


def speed(case: ScrewCase) -> Check | None:
    motor, top = case.motor, case.top_rpm
    if not motor.max_speed:
        return None
    rpm = top and top * motor.ratio
    return judge(
        "motor_speed", rpm, motor.max_speed, "N·ratio", _SERVO, "{} × {} = {} rpm", (top, motor.ratio, rpm)
    )


def _gap(case: Case) -> Notice | None:
    """Why the motor's torque may be more than is computed."""
    if case.torque_gap or not case.cycle:
        return case.torque_gap
    if not case.cycle.acceleration:
        return notice("start_unknown")
    return notice("rotor_unknown") if case.motor.inertia is None else case.no_length


def _torque(id: str, needed: Figure | None, rating: float, unproven: Notice | None) -> Check:
    if needed is None:
        return judge(id, None, rating, "the duty's torque", _RATINGS, unproven=unproven)
    template, numbers = needed.template + " = {} Nm", (*needed.numbers, needed.value)
    return judge(
        id, needed.value, rating, needed.formula, needed.source, template, numbers, unproven=unproven
    )


def rpm_per_speed(case: ScrewCase) -> float:
    """Of the motor, for 1 mm/s."""
    return 60 * case.motor.ratio / case.screw.lead


def peak_torque(case: Case) -> Check | None:
    motor, named = case.motor, case.resolved_motor
    if named and named.limits:
        return against_curve(named, named.limits, case.torques, rpm_per_speed(case), _gap(case))
    if motor.peak_torque:
        return _torque("motor_peak_torque", peak_figure(case), motor.peak_torque, _gap(case))
    needed = peak_figure(case) if motor.rated_torque or motor.frame else None
    if not needed or needed.value <= _USUAL_OVERLOAD * (motor.rated_torque or 0):
        return None
    lacking = notice("peak_unrated", times=_USUAL_OVERLOAD) if motor.rated_torque else notice("only_a_frame")
    return judge("motor_peak_torque", needed.value, None, needed.formula, needed.source, lacking=lacking)


def rms_torque(case: Case) -> Check | None:
    limits, short = case.resolved_motor and case.resolved_motor.limits, None
    curve = limits.continuous if limits else ()
    if not (rating := curve[0][1] if curve else case.motor.rated_torque):
        return None
    if curve and case.torques:
        rating, short = continuous_limit(curve, case.torques, rpm_per_speed(case))
    untimed = notice("starts_uncounted") if case.cycle and not case.cycle.timed else None
    check = _torque("motor_rms_torque", rms_figure(case), rating, _gap(case) or untimed or short)
    waiting = [each.peak for each in case.torques.peaks if each.segment.idle] if case.torques else []
    if check.status == "fail" and any(waiting):
        return replace(check, notices=(notice("rest_loads_motor", torque=max(waiting)),))
    return check


def inertia_ratio(case: Case) -> Check | None:
    motor, duty, train = case.motor, case.axis.duty, case.drive
    if not (duty and (motor.inertia or motor.max_inertia_ratio)):
        return None
    limit, unproven = motor.max_inertia_ratio or case.assumed.inertia_ratio, case.no_length
    if not (train and motor.inertia):
        lacking = notice("rotor_unknown") if train else case.torque_gap
        return judge("inertia_ratio", None, limit, "J / Jm", _RATINGS, lacking=lacking)
    load = train.inertia / motor.ratio**2
    ratio = load / motor.inertia
    if not train.turning_inertia:
        unproven = case.lacks("nut's inertia")
    elif not duty.mass:
        # Phases need no mass. Unless it is asked for, the ratio counts only if the screw alone is too much.
        if not motor.max_inertia_ratio and ratio <= shipped_methods().assumed.inertia_ratio.value:
            return None
        unproven = notice("mass_unknown")
    template, numbers = "{} / {} = {}", (load, motor.inertia, ratio)
    return judge("inertia_ratio", ratio, limit, "J / Jm", _RATINGS, template, numbers, unproven=unproven)


def _describe_pulses(case: Case, resolution: float) -> Remarks:
    lead, ratio = case.screw.lead, case.motor.ratio
    pulses, numbers = drive.pulses_per_turn(lead, resolution, ratio), (lead, ratio, resolution)
    yield Figure(
        "encoder_pulses_per_rev",
        pulses,
        "Encoder resolution",
        "Ph / (ratio·S)",
        _SERVO,
        "{} / ({} × {})",
        numbers,
    )
    yield Figure(
        "step_angle_deg", 360 / pulses, "Step angle", "360·S·ratio / Ph", _STEPPER, "360 / {}", (pulses,)
    )
    if case.cycle:
        top = case.cycle.top_speed
        yield Figure(
            "pulse_rate_Hz", top / resolution, "Pulse rate", "v / S", _STEPPER, "{} / {}", (top, resolution)
        )


def _describe_gaps(case: Case) -> Remarks:
    motor, cycle = case.motor, case.cycle
    if not (cycle and case.drive):
        return
    named = case.resolved_motor
    if named and named.greatest_torque:
        if not named.limits:
            yield notice("flat_torque_curve")
        if not cycle.duty.mass:
            yield notice("no_mass")
    if not cycle.acceleration:
        yield notice("no_acceleration_time")
    elif motor.inertia is None:
        yield notice("no_rotor_inertia")


def describe_motor(case: Case) -> Remarks:
    motor, duty, top, train = case.motor, case.axis.duty, case.top_rpm, case.drive
    yield from _describe_gaps(case)
    if top:
        yield Figure(
            "motor_speed_rpm",
            top * motor.ratio,
            "Motor speed",
            "N·ratio",
            _SERVO,
            "{} × {}",
            (top, motor.ratio),
        )
    if top and motor.max_speed:
        title, numbers = "Greatest ratio that the motor's speed allows", (motor.max_speed, top)
        yield Figure("greatest_ratio", motor.max_speed / top, title, "Nmotor / N", _SERVO, "{} / {}", numbers)
    if (
        duty
        and duty.mass
        and train
        and train.turning_inertia
        and (check := inertia_ratio(case))
        and check.demand
    ):
        yield Figure(
            "inertia_ratio",
            check.demand,
            check.title,
            check.formula,
            check.source,
            "{} / {}",
            check.numbers[:2],
        )
    if resolution := case.axis.require.resolution:
        yield from _describe_pulses(case, resolution)
