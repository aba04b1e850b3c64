"""A list of phases as segments, with the starts, stops and weight that the phases leave unsaid."""

import math
from itertools import pairwise

from msgspec import Struct

from screwcad.axis.duty import Duty, Phase
from screwcad.loads.segment import Segment, resting, weight

#: A force this near the weight is the weight, with some friction or rounding.
_NEAR_THE_WEIGHT = 0.1


class Gaps(Struct, frozen=True):
    """What is taken for the figures that phases leave open."""

    #: With its sign: the weight that is added to every force.
    added_weight: float = 0
    #: Without an acceleration_time: of a move's time, the share that its start takes, and its stop.
    ramp_share: float = 0
    #: Of a trace whose peak is too brief to measure: the true accelerations over those that it shows.
    trace_peak: float = 1


def _speed(phase: Phase, lead: float) -> float | None:
    return phase.speed if phase.rpm is None else phase.rpm * lead / 60


def _runs_on(phase: Phase, following: Phase) -> bool:
    """Whether `following` goes on from where `phase` ends, in the same direction."""
    if not (phase.at and following.at and phase.at[1] == following.at[0] and phase.moves and following.moves):
        return False
    return (phase.at[1] - phase.at[0]) * (following.at[1] - following.at[0]) > 0


def _handover_speeds(phases: tuple[Phase, ...], lead: float) -> list[float]:
    """The speed between each two phases, and at both ends of the list."""
    between = [
        min(_speed(phase, lead) or 0, _speed(following, lead) or 0) if _runs_on(phase, following) else 0
        for phase, following in pairwise(phases)
    ]
    return [0, *between, 0]


def _time_of_ramps(duty: Duty, distance: float, speed: float, handovers: tuple[float, float]) -> float:
    """What speeding up and slowing down add to a travel's time at full speed."""
    ramp, running = duty.acceleration_time or 0, distance / speed
    lost = sum(ramp / 2 * (1 - handover / speed) ** 2 for handover in handovers)
    if lost <= running:
        return lost
    # Too short to reach its speed from rest, it either peaks lower or does not stop. Each reading is the
    # worse one somewhere: the first for the cycles in a minute, and the second for the hours of life.
    return 2 * math.sqrt(running * lost) - running if duty.cycles_per_minute else 0


def _timing(
    duty: Duty, phase: Phase, lead: float, gaps: Gaps, handovers: tuple[float, float]
) -> tuple[float, float, float, float]:
    """The speed, the time, the time of each ramp, and the time that the ramps lose."""
    speed, time, ramp = _speed(phase, lead), phase.time or phase.share, duty.acceleration_time or 0
    if speed is None:
        assert phase.travel and time
        ramp = ramp or gaps.ramp_share * time
        return phase.travel / (time - ramp), time, ramp, ramp
    if time is None:
        assert phase.distance
        lost = _time_of_ramps(duty, phase.distance, speed, handovers)
        return speed, phase.distance / speed + lost, ramp, lost
    return speed, time, ramp if speed else 0, 0


def _segment(duty: Duty, index: int, lead: float, gaps: Gaps, handovers: tuple[float, float]) -> Segment:
    phase, added = duty.phases[index], gaps.added_weight
    speed, time, ramp, lost = _timing(duty, phase, lead, gaps, handovers)
    held = added or weight(duty, duty.mass)
    if held and not (speed or any(phase.force)):
        # The screw holds the weight whenever the axis stands.
        return resting(time, held, phase.at)
    force = (phase.force[0] + added, phase.force[1] + added)
    forces = (*force, added) if phase.shape else force
    inertia = (duty.mass or 0) * speed / ramp / 1000 if ramp else 0
    # Where the force is said to hold the inertia, only what it cannot hold is added.
    stated = 0 if duty.forces == "process" or added else max(abs(each - held) for each in forces)
    surge = max(inertia - stated, 0)
    reached = [each + by for each in forces for by in (surge, -surge)]
    if inertia:
        reached += [held + inertia, held - inertia]
    extremes = (min(reached), max(reached))
    name = f"phase {index + 1}"
    return Segment(
        name, time, force, (speed, speed), extremes, 0, phase.at, phase.shape, added, ramp, surge, lost
    )


def phase_segments(duty: Duty, lead: float, gaps: Gaps) -> list[Segment]:
    handovers = pairwise(_handover_speeds(duty.phases, lead))
    return [_segment(duty, index, lead, gaps, pair) for index, pair in enumerate(handovers)]


def longest_move(duty: Duty, segments: list[Segment], stroke: float) -> float:
    """The farthest that the nut goes in one direction, as far as the phases tell."""
    longest = run = 0.0
    for index, (phase, segment) in enumerate(zip(duty.phases, segments, strict=True)):
        reach = abs(phase.at[1] - phase.at[0]) if phase.at else stroke
        if not (phase.share and phase.moves):
            reach = min(reach, segment.distance)
        run = run + reach if index and _runs_on(duty.phases[index - 1], phase) else reach
        longest = max(longest, run)
    return longest


def weight_evidence(duty: Duty, lead: float) -> tuple[bool, bool]:
    """Whether the moving phases' forces evidently hold the weight, and whether any is large enough to."""
    held = abs(weight(duty, duty.mass))
    moves = [segment for segment in phase_segments(duty, lead, Gaps()) if segment.top_speed]
    sizes = [
        abs(force)
        for segment in moves
        for force in (*segment.force, 0 if segment.shape else segment.force[0])
    ]
    # There and back, friction and inertia cancel, and the weight is left.
    mean = sum(sum(each.force) / 2 * each.distance for each in moves) / sum(each.distance for each in moves)

    def is_the_weight(force: float) -> bool:
        return abs(abs(force) - held) <= _NEAR_THE_WEIGHT * held

    evident = is_the_weight(mean) or (any(map(is_the_weight, sizes)) and min(sizes) >= held / 2)
    return evident, max(sizes) >= (1 - _NEAR_THE_WEIGHT) * held
