"""Trial duties: the axis's own fastest move at another speed or acceleration, or a steady push."""

import math
from typing import Any

from screwcad.axis.duty import Duty, Motor, Phase
from screwcad.axis.motors import ResolvedMotor
from screwcad.beam.shaft import ShaftBeam
from screwcad.checks import assumptions
from screwcad.checks.case import Assumed, Case
from screwcad.checks.ranges import Corners, Range
from screwcad.lazy import cached_property
from screwcad.loads.cycle import Cycle
from screwcad.loads.drive import Drive
from screwcad.loads.segment import Segment, friction, weight

#: In mm/s and mm/s²: too little to load anything.
CRAWL = 1e-3
#: The keys of a duty that say how it moves. A trial keeps all the others.
_MOVEMENT = frozenset(
    {
        "phases", "moves", "trace", "speed", "acceleration", "acceleration_time", "deceleration_time",
        "process_force", "cycles_per_minute", "mass_at_rest",
    }
)  # fmt: skip


class _Trial(Case, frozen=True, dict=True):
    #: Of the axis's own duty.
    origin: Corners[Case]

    # No trial changes these.
    @cached_property
    def drive(self) -> Drive | None:
        return self.origin.assuming(self.assumed).drive

    @cached_property
    def resolved_motor(self) -> ResolvedMotor | None:
        return self.origin.usual.resolved_motor

    @cached_property
    def motor(self) -> Motor:
        return self.origin.assuming(self.assumed).motor

    @cached_property
    def buckling_beam(self) -> ShaftBeam | None:
        return self.origin.assuming(self.assumed).buckling_beam

    @cached_property
    def whirling_beam(self) -> ShaftBeam | None:
        return self.origin.assuming(self.assumed).whirling_beam


def _phase(force: float, speed: float) -> Phase:
    return Phase.model_construct(force=(force, force), speed=speed, time=1)


def _process_force(duty: Duty, segment: Segment) -> float:
    """What is left of a moving segment's force without weight, inertia and friction.

    One that helps the motion counts as if it resisted.
    """
    rest = segment.force[0] - weight(duty, duty.mass) - (duty.mass or 0) * segment.acceleration / 1000
    return abs(math.copysign(1, sum(segment.speed)) * rest - friction(duty, duty.mass))


class Probes:
    """Each trial acts anywhere along the stroke, and on one screw."""

    def __init__(self, corners: Corners[Case]) -> None:
        case = corners.usual
        if not case.axis.duty:
            idle = Duty.model_construct(phases=(_phase(0, CRAWL),), acceleration_time=1)
            axis = case.axis.model_copy(update={"duty": idle})
            case = Case(axis, case.order, case.screw, case.stroke, case.method, Assumed(), case.layout)
            corners = Corners(case, list(assumptions.of_the_layout(case)))
        assert corners.usual.cycle
        self._origin = corners
        self.cycle: Cycle = corners.usual.cycle
        self._kept = {key: value for key, value in self.cycle.duty if key not in _MOVEMENT}

    def _trial(self, ranges: list[Range], stroke: float, **keys: Any) -> Corners[Case]:
        case = self._origin.usual
        axis = case.axis.model_copy(update={"duty": Duty.model_construct(**self._kept | keys)})
        trial = _Trial(
            axis, case.order, case.screw, stroke, case.method, Assumed(), case.layout, self._origin
        )
        return Corners(trial, ranges)

    @cached_property
    def _fastest(self) -> dict[str, Any]:
        """The load of the fastest move, as keys of a duty."""
        cycle, duty = self.cycle, self.cycle.duty
        fast = [math.isclose(each.top_speed, cycle.top_speed, rel_tol=1e-3) for each in cycle.segments]
        if not duty.phases:
            segments = (each for each, is_fast in zip(cycle.segments, fast, strict=True) if is_fast)
            return {"process_force": max(_process_force(duty, each) for each in segments)}
        phases = [each for each, is_fast in zip(duty.phases, fast, strict=False) if is_fast]
        forces = [force for each in phases for force in each.force]
        return {"forces": (min(forces), max(forces))}

    def _moving(self, speed: float, up: float | None, down: float | None) -> Corners[Case]:
        ranges, stroke = list(self._origin.ranges), self._origin.usual.stroke
        if forces := self._fastest.get("forces"):
            phases = tuple(_phase(force, speed) for force in forces)
            return self._trial(ranges, stroke, phases=phases, acceleration_time=up and speed / up)
        assert up and down
        # With room to reach the speed, however short the real stroke is.
        stroke += speed**2 / min(up, down)
        return self._trial(
            ranges, stroke, speed=speed, acceleration=up, deceleration_time=speed / down, **self._fastest
        )

    def at_speed(self, speed: float) -> Corners[Case]:
        duty, up, down = self.cycle.duty, self.cycle.acceleration, self.cycle.acceleration
        if duty.speed and duty.deceleration_time:
            up, down = abs(self.cycle.segments[0].acceleration), duty.speed / duty.deceleration_time
        return self._moving(speed, up if duty.phases else up or CRAWL, down or CRAWL)

    def at_acceleration(self, acceleration: float) -> Corners[Case]:
        return self._moving(self.cycle.duty.speed or self.cycle.top_speed, acceleration, acceleration)

    def pushing(self, force: float, speed: float = CRAWL) -> Corners[Case]:
        """`force` is all that the screw carries, so no weight is added to it."""
        return self._trial(
            [each for each in self._origin.ranges if each.name != "added_weight"],
            self._origin.usual.stroke,
            phases=(_phase(force, speed),),
            acceleration_time=speed / CRAWL,
            orientation=0,
            drive_end=None,
            forces=None,
            friction=None,
            resistance=None,
        )
