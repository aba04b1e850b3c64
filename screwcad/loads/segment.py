"""One stretch of a cycle, and the forces of the moving mass."""

import math
from collections.abc import Iterator

from msgspec import Struct

from screwcad.axis.duty import Duty
from screwcad.formulas import loads
from screwcad.lazy import cached_property

Pair = tuple[float, float]

#: A demand that equals its limit passes, whatever rounding did to either.
ROUNDING = 1 + 1e-9
_WAVE_STEPS = 24


class Segment(Struct, frozen=True, dict=True):
    """Pairs are from start to end. A positive force compresses the shaft between nut and fixed support."""

    name: str
    time: float
    force: Pair
    #: In mm/s. A motion's is positive away from the drive end; a phase states no direction.
    speed: Pair
    #: The least and the greatest force, with a phase's start and stop.
    extremes: Pair
    acceleration: float = 0
    at: Pair | None = None
    #: A wave, which swells from `floor` to `force` and back.
    shape: str | None = None
    floor: float = 0
    #: The time in which a phase starts, and stops; and what the mass then adds to its force, and takes off.
    ramp: float = 0
    surge: float = 0
    #: Of `time`, what the start and the stop lose against the full speed.
    lost_time: float = 0
    #: The axis waits, and holds only its weight.
    idle: bool = False

    @property
    def distance(self) -> float:
        return abs(self.speed[0] + self.speed[1]) / 2 * (self.time - self.lost_time)

    @cached_property
    def top_speed(self) -> float:
        return max(abs(self.speed[0]), abs(self.speed[1]))

    @cached_property
    def peak_load(self) -> float:
        return max(-self.extremes[0], self.extremes[1])

    def wave(self) -> Iterator[Pair]:
        """(share of the time, share of the swell) through a wave."""
        power = 2 if self.shape == "sine" else 1
        for step in range(_WAVE_STEPS + 1):
            yield step / _WAVE_STEPS, math.sin(math.pi * step / _WAVE_STEPS) ** power

    def _steps(self, distance: float) -> list[Pair]:
        start, end = self.force
        if self.shape and self.floor:
            forces = [self.floor + (start - self.floor) * share for _, share in self.wave()][1:]
            return [(force, distance / len(forces)) for force in forces]
        if start == end:
            return [(start * loads.WAVE_MEANS[self.shape] if self.shape else start, distance)]
        if start * end >= 0:
            return [(math.copysign(loads.ramp_mean(start, end), start + end), distance)]
        first, mean = distance * start / (start - end), loads.ramp_mean(0, 1)
        return [(mean * start, first), (mean * end, distance - first)]

    def load_steps(self, *, timed: bool) -> list[Pair]:
        """(mean load with its sign, distance). Only a `timed` cycle says how often a phase starts."""
        distance = self.distance
        if not (self.surge and timed):
            return self._steps(distance)
        ramps = min(self.top_speed * self.ramp, distance)
        surges = [
            (force + by, way) for force, way in self._steps(ramps / 2) for by in (self.surge, -self.surge)
        ]
        return self._steps(distance - ramps) + surges


def resting(time: float, force: float, at: Pair | None = None) -> Segment:
    return Segment("at rest", time, (force, force), (0, 0), (force, force), at=at, idle=True)


def weight(duty: Duty, mass: float | None) -> float:
    """The weight as an axial force: it compresses the shaft unless the drive end is stated to be on top."""
    return loads.weight_along(mass or 0, duty.orientation) * (-1 if duty.drive_end == "top" else 1)


def friction(duty: Duty, mass: float | None) -> float:
    return loads.guide_friction(mass or 0, duty.orientation, duty.friction or 0) + (duty.resistance or 0)
