"""The torque through a cycle, at the screw and at the motor."""

import math
from collections.abc import Iterable, Iterator

from msgspec import Struct

from screwcad.axis.duty import Motor
from screwcad.formulas import drive
from screwcad.formulas.loads import WAVE_MEANS
from screwcad.lazy import cached_property
from screwcad.loads.cycle import Cycle
from screwcad.loads.drive import Drive
from screwcad.loads.segment import ROUNDING, Pair, Segment, friction


class Effort(Struct, frozen=True):
    """The torque of one segment."""

    segment: Segment
    #: At the segment's start and end. A motion's has the sign of its forces.
    motor: Pair
    #: What a wave swells from.
    floor: float
    #: With a phase's start and stop.
    mean_square: float
    #: The part of the peak that accelerates; then what of that a phase adds to `motor` as it starts.
    accelerating: float
    starting: float
    peak: float
    screw_peak: float


def _steady_torques(cycle: Cycle, segment: Segment, per_newton: float, drag: float) -> Pair:
    """As in THK's examples, a load that helps the motion is counted as fully as one that resists it."""
    duty, (start, end), way = cycle.duty, segment.force, sum(segment.speed)
    if duty.phases:
        floor, running = abs(segment.floor) if segment.shape else 0, drag if way else 0
        return max(abs(start), floor) * per_newton + running, max(abs(end), floor) * per_newton + running
    if way:
        force = start - (duty.mass or 0) * segment.acceleration / 1000
        torque = force * per_newton + math.copysign(drag, way)
    else:
        held = max(abs(start) - friction(duty, duty.mass_at_rest or duty.mass), 0)
        torque = math.copysign(held, start) * per_newton
    return torque, torque


def _sliding_torques(cycle: Cycle, segment: Segment, train: Drive, lead: float) -> Pair:
    """A sliding thread loses on the force that accelerates too, and may need torque to lower a load."""
    assert train.lowering is not None
    duty, force, way = cycle.duty, segment.force[0], sum(segment.speed)
    if not way:
        held = max(abs(force) - friction(duty, duty.mass_at_rest or duty.mass), 0)
        torque = math.copysign(held, force) * max(-train.lowering, 0)
        return torque, torque
    per_newton = drive.load_torque(1, lead, train.efficiency.value) if force * way > 0 else train.lowering
    # The inertia of the drive holds the mass too, and adds its part without loss.
    counted = drive.load_torque((duty.mass or 0) * segment.acceleration / 1000, lead, 1)
    torque = math.copysign(1, way) * (abs(force) * per_newton + train.drag) - counted
    return torque, torque


def _efforts(
    cycle: Cycle, segments: Iterable[Segment], train: Drive, motor: Motor, lead: float
) -> Iterator[Effort]:
    per_newton = drive.load_torque(1, lead, train.efficiency.value)
    gear, angular = 1 / (motor.ratio * train.gear_efficiency), drive.angular_acceleration(1, lead)
    # Torques for an acceleration of 1 mm/s².
    screw_inertia = train.inertia * angular
    motor_inertia = screw_inertia * gear + (motor.inertia or 0) * motor.ratio * angular
    slides, lost = train.lowering is not None, 0.0
    if slides and cycle.duty.phases:
        lost = (cycle.duty.mass or 0) / 1000 * (per_newton - drive.load_torque(1, lead, 1))
    for segment in segments:
        if slides and (segment.idle or not cycle.duty.phases):
            first, last = _sliding_torques(cycle, segment, train, lead)
        else:
            first, last = _steady_torques(cycle, segment, per_newton, train.drag)
        acceleration, start = segment.acceleration, segment.top_speed / segment.ramp if segment.ramp else 0
        at_screw = max(abs(first + screw_inertia * acceleration), abs(last + screw_inertia * acceleration))
        a, b = first * gear + motor_inertia * acceleration, last * gear + motor_inertia * acceleration
        if motor.brake and segment.idle:
            a = b = 0
        square, floor, starting = (a * a + a * b + b * b) / 3, a, (motor_inertia + lost * gear) * start
        if segment.shape:
            floor -= max(abs(segment.force[0]) - abs(segment.floor), 0) * per_newton * gear
            square = (floor + WAVE_MEANS[segment.shape] * (a - floor)) ** 2
        if start and cycle.timed:
            # A phase starts and stops once. Shares do not say how often that is.
            square += min(2 * segment.ramp / segment.time, 1) * starting**2
        accelerating = motor_inertia * acceleration * math.copysign(1, a) + starting
        peak, screw_peak = max(abs(a), abs(b)) + starting, at_screw + (screw_inertia + lost) * start
        yield Effort(segment, (a, b), floor, square, accelerating, starting, peak, screw_peak)


class Torques:
    def __init__(self, cycle: Cycle, train: Drive, motor: Motor, lead: float) -> None:
        self._cycle, self._drive = cycle, (train, motor, lead)
        #: Of the segments among which each peak lies.
        self.peaks = peaks = tuple(_efforts(cycle, cycle.peaking, train, motor, lead))
        peak = max(effort.peak for effort in peaks)
        #: The first that reaches the motor's peak.
        self.hardest = next(effort for effort in peaks if effort.peak * ROUNDING >= peak)
        self.at_screw = max(effort.screw_peak for effort in peaks)
        self.power = drive.power(
            max(effort.peak * effort.segment.top_speed for effort in peaks), 60 * motor.ratio / lead
        )

    @cached_property
    def efforts(self) -> tuple[Effort, ...]:
        cycle = self._cycle
        if len(self.peaks) == len(cycle.segments):
            return self.peaks
        return tuple(_efforts(cycle, cycle.segments, *self._drive))

    @cached_property
    def rms(self) -> float:
        return drive.rms((effort.mean_square, effort.segment.time) for effort in self.efforts)
