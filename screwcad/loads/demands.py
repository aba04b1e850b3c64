"""The speed and the compression that the duty puts on the shaft, and where the nut is then."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from msgspec import Struct

from screwcad.layout.model import Layout
from screwcad.loads.cycle import Cycle
from screwcad.loads.segment import Segment
from screwcad.loads.thinning import greatest, records

# A fading ramp on a growing span is worst somewhere between its ends. This many steps find that to 0.1 %.
_RAMP_STEPS = 40


class Demand(Struct, frozen=True, order=True):
    rpm: float
    thrust: float
    #: Along the stroke. `None` is anywhere in the nut's travel.
    position: float | None


def nut_x(layout: Layout, position: float) -> float:
    # A position that the nut cannot reach fails the stroke check.
    return layout.nut_x(min(position, layout.reachable_stroke))


def _either_sign(layout: Layout) -> bool:
    """Between two fixed ends either sign compresses one side, and without a support the sign is undefined."""
    return not layout.fixed or bool(layout.far and layout.far.support.role == "fixed")


def _of_segment(segment: Segment, either: bool, stroke: float) -> Iterator[Demand]:
    """For a lead of 1 mm, and a cold shaft."""

    def compression(*forces: float) -> float:
        return max(*forces, -min(forces) if either else 0)

    rpm, most, at = 60 * segment.top_speed, compression(*segment.extremes), segment.at
    first, last = segment.force
    if not at:
        yield Demand(rpm, most, None)
    elif first != last and abs(segment.distance - abs(at[1] - at[0])) < 1e-6:
        # What the start or the stop adds counts all the way.
        surge = max(most - compression(first, last), segment.surge)
        for step in range(_RAMP_STEPS + 1):
            share = step / _RAMP_STEPS
            thrust = min(compression(first + share * (last - first)) + surge, most)
            yield Demand(rpm, thrust, at[0] + share * (at[1] - at[0]))
    else:
        middle = min(max(stroke / 2, min(at)), max(at))
        yield from (Demand(rpm, most, position) for position in {*at, middle})


def _sizes(demand: Demand) -> tuple[float, float]:
    return demand.rpm, demand.thrust


@lru_cache(maxsize=256)
def _of_cycle(cycle: Cycle, either: bool, stroke: float) -> list[Demand]:
    """Without those that others outdo: anywhere, or to both sides in the same half of the stroke.

    Within a half, no limit is lower between two places than at both of them.
    """
    every = [each for segment in cycle.segments for each in _of_segment(segment, either, stroke)]
    kept = greatest([each for each in every if each.position is None], _sizes)
    # Of those at one position, the greatest come first from either side.
    placed = sorted(((each.position, each) for each in every if each.position is not None), reverse=True)
    for half in (
        [pair for pair in placed if pair[0] <= stroke / 2],
        [pair for pair in placed if pair[0] >= stroke / 2],
    ):
        for sweep in (half, sorted(half, key=lambda pair: pair[0])):
            kept += records((each for _, each in sweep), _sizes)
    return list(dict.fromkeys(kept))


def _on(layout: Layout, demands: Iterable[Demand], heat: float) -> list[Demand]:
    lead = layout.screw.lead
    return [Demand(each.rpm / lead, each.thrust + heat, each.position) for each in demands]


def demands_in(layout: Layout, segment: Segment, heat: float) -> list[Demand]:
    """`heat` is the thermal force."""
    return _on(layout, _of_segment(segment, _either_sign(layout), layout.reachable_stroke), heat)


def demands_of(layout: Layout, cycle: Cycle, heat: float) -> list[Demand]:
    """Those of the whole cycle that can be the worst."""
    return _on(layout, _of_cycle(cycle, _either_sign(layout), layout.reachable_stroke), heat)
