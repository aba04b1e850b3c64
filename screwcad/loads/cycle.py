"""A duty as one cycle of segments, however it was given."""

import math
from collections.abc import Sequence
from functools import lru_cache

from msgspec import Struct

from screwcad.axis.duty import Duty
from screwcad.formulas import loads
from screwcad.lazy import cached_property
from screwcad.loads.motion import motion_segments
from screwcad.loads.moves import longest_run, process_force, stage_segments
from screwcad.loads.phases import Gaps, longest_move, phase_segments
from screwcad.loads.segment import ROUNDING, Pair, Segment, friction, resting, weight
from screwcad.loads.thinning import FEW, binned, greatest


class Cycle(Struct, frozen=True, kw_only=True, eq=False, dict=True):
    duty: Duty
    #: With the rest that `cycles_per_minute` leaves, if any, as the last.
    segments: tuple[Segment, ...]
    #: Shares make a cycle of one second, and do not say how long it really is.
    timed: bool
    #: Without that rest.
    busy_time: float
    time: float
    distance: float
    longest_move: float
    top_speed: float
    #: The greatest, or `None` where phases state none.
    acceleration: float | None
    #: The least and the greatest axial force.
    extremes: Pair
    #: The greatest that is left without friction and inertia.
    steady_load: float
    load_steps: tuple[Pair, ...]
    #: Of the loads that compress the shaft, and of those that pull it.
    mean_loads: Pair

    @property
    def peak_load(self) -> float:
        """The greatest axial load of either sign."""
        return max(-self.extremes[0], self.extremes[1])

    @cached_property
    def deceleration(self) -> float:
        """The greatest with which the load is slowed."""
        if self.duty.phases:
            return self.acceleration or 0
        slowing = (each for each in self.segments if each.acceleration * sum(each.speed) < 0)
        return max((abs(each.acceleration) for each in slowing), default=0)

    @cached_property
    def peaking(self) -> Sequence[Segment]:
        """The segments among which each peak lies: of the load in motion, the torque and the power."""
        if len(self.segments) < FEW:
            return self.segments
        if self.duty.has_path:
            return _peaking_stages(self.segments)

        def sizes(segment: Segment) -> tuple[float, ...]:
            force = max(*map(abs, segment.force), abs(segment.floor) if segment.shape else 0)
            speed, start = segment.top_speed, segment.top_speed / (segment.ramp or math.inf)
            # A brake may take the torque of a wait, so a wait and a phase never stand for each other.
            return force, speed, start, segment.peak_load, segment.idle, not segment.idle

        return greatest(self.segments, sizes)

    @cached_property
    def load_on_arrival(self) -> Pair:
        """At a position: the part of the load that stays the same, and how far the rest swings about it."""
        duty = self.duty
        if duty.approach == "one-way":
            # Phases hold their friction already.
            return self.steady_load + (0 if duty.phases else friction(duty, duty.mass)), 0
        if not duty.phases:
            working = max((abs(stage.force) for stage in duty.stages), default=0) + (duty.process_force or 0)
            return abs(weight(duty, duty.mass)), friction(duty, duty.mass) + working
        phases = self.segments[: len(duty.phases)]
        forces = [force for segment in phases for force in segment.force]
        forces += [segment.floor for segment in phases if segment.shape]
        return abs(max(forces) + min(forces)) / 2, (max(forces) - min(forces)) / 2


def _peaking_stages(segments: Sequence[Segment]) -> list[Segment]:
    """Without repeats. Load and inertia add or cancel by their signs, so no stage stands for another."""
    unlike: dict[tuple[float, ...], Segment] = {}
    for each in segments:
        figures = (each.force[0], each.acceleration, *each.speed, each.idle)
        unlike.setdefault(tuple(round(figure, 6) for figure in figures), each)
    return list(unlike.values())


def cycle_of(duty: Duty, stroke: float, lead: float, gaps: Gaps) -> Cycle:
    """What one screw has to do."""
    return _cycle(duty, 0 if duty.has_path else stroke, lead if duty.counts_turns else 1, gaps)


# A selection tries thousands of screws, which share a few dozen leads.
@lru_cache(maxsize=256)
def _cycle(whole: Duty, stroke: float, lead: float, gaps: Gaps) -> Cycle:
    duty = whole.on_one_screw(stroke)
    if duty.phases:
        segments = phase_segments(duty, lead, gaps)
        move = longest_move(duty, segments, stroke)
    elif duty.has_path:
        segments, move = stage_segments(duty, gaps.trace_peak), longest_run(duty)
    else:
        segments, move = motion_segments(duty, stroke), stroke
    timed = not (duty.phases and duty.phases[0].share)
    busy_time = sum(segment.time for segment in segments)
    time = max(busy_time, 60 / duty.cycles_per_minute if duty.cycles_per_minute else 0)
    steps = tuple(step for segment in segments for step in segment.load_steps(timed=timed))
    top_speed = max(segment.top_speed for segment in segments)
    held = gaps.added_weight or weight(duty, duty.mass_at_rest or duty.mass)
    if time > busy_time * ROUNDING or (duty.phases and held):
        at = (duty.stages[-1].at[1],) * 2 if duty.has_path else None
        segments.append(resting(time - busy_time, held, at))
    if duty.phases:
        acceleration = top_speed / duty.acceleration_time if duty.acceleration_time else None
        steady_load = max(abs(force) for segment in segments for force in segment.force)
    else:
        acceleration = max(abs(segment.acceleration) for segment in segments)
        gravity = weight(duty, duty.mass)
        steady_load = abs(gravity) + (duty.process_force or 0)
        if duty.has_path:
            steady_load = max(
                abs(gravity), *(abs(gravity + process_force(duty, each)) for each in duty.stages)
            )
    return Cycle(
        duty=duty,
        segments=tuple(segments),
        timed=timed,
        busy_time=busy_time,
        time=time,
        distance=sum(distance for _, distance in steps),
        longest_move=move,
        top_speed=top_speed,
        acceleration=acceleration,
        extremes=(min(each.extremes[0] for each in segments), max(each.extremes[1] for each in segments)),
        steady_load=steady_load,
        load_steps=steps if len(steps) < 2 * FEW else tuple(binned(steps)),
        mean_loads=(loads.mean_load(steps), loads.mean_load((-load, way) for load, way in steps)),
    )
