"""Lower bounds on a beam's first mode and buckling load, which cost a hundredth of solving it.

Taking a hold away never raises either figure, so the beam keeps only so many that its flexibility is
known in closed form. By Dunkerley's rule, the inverse squares of the frequencies that each mass and each
flexibility would give alone add up to more than that of the whole. The inverse buckling loads do likewise.
"""

import math
from collections.abc import Sequence
from functools import lru_cache

from msgspec import Struct

from screwcad.beam.model import Hold, Section, Sections, rpm_of

#: The first root of tan x = tanh x, rounded down: a uniform bar that is hinged and clamped.
_PROPPED_ROOT = 3.9266


class Bound(Struct, frozen=True):
    #: In rpm and N.
    whirling: float
    buckling: float

    def whirling_under(self, thrust: float) -> float:
        """N0·√(1 − P / Pcr), which is exact where the two modes are alike, and otherwise too low."""
        return self.whirling * math.sqrt(1 - thrust / self.buckling) if thrust < self.buckling else 0


def _within(sections: Sequence[Section], start: float, end: float) -> list[Section]:
    return [
        each
        if start <= each.start and each.end <= end
        else Section(max(each.start, start), min(each.end, end), each.rigidity, each.mass)
        for each in sections
        if each.start < end and each.end > start
    ]


def _bending(sections: Sequence[Section], x: float) -> float:
    """∫ (distance from x)² / EI over sections that lie to one side of it."""
    return sum(abs((x - each.start) ** 3 - (x - each.end) ** 3) / (3 * each.rigidity) for each in sections)


def _overhang(sections: Sequence[Section], root: float, tip: float, tilt: float, shift: float) -> float:
    """Dunkerley's sum over an overhang, whose root turns by `tilt` a N·mm and whose tip `shift`s on springs.

    Apart from that shift, the flexibility grows at least as the square of the distance from the root.
    """
    reach, mass, inertia = abs(tip - root), 0.0, 0.0
    hanging = _within(sections, min(root, tip), max(root, tip))
    for each in hanging:
        mass += each.mass * (each.end - each.start)
        inertia += each.mass * abs((each.end - root) ** 3 - (each.start - root) ** 3) / 3
    return inertia * (tilt + _bending(hanging, tip) / reach**2) + mass * shift if mass else 0


def _span(sections: Sequence[Section], pin: Hold, other: Hold, *, clamped: bool) -> tuple[float, float]:
    """1/ω² of the span between two holds with its overhangs, and its inverse buckling load.

    A `clamped` span has a rigid clamp for its `other` hold.
    """
    low, high = sorted((pin.x, other.x))
    span, between = high - low, _within(sections, low, high)
    longest = max(between, key=lambda section: section.end - section.start)
    rigidity, weight = longest.rigidity, longest.mass
    # Against a uniform bar like the longest section: what softer steps add to ∫ M/EI, and the extra mass.
    softer = heavier = 0.0
    for each in between:
        start, end = each.start, each.end
        lever = min(max(abs(start - pin.x), abs(end - pin.x)), span / 4)
        if not clamped:
            lever = min(lever, max(abs(start - other.x), abs(end - other.x)))
        softer += max(1 / each.rigidity - 1 / rigidity, 0) * (end - start) * lever
        heavier += max(each.mass - weight, 0) * (end - start)
    springs, root = 1 / pin.radial + 1 / other.radial, _PROPPED_ROOT if clamped else math.pi
    total = weight * (span / root) ** 4 / rigidity + heavier * span**3 / (48 * rigidity)
    total += (weight * span + heavier) * (softer * span / 4 + springs)
    total += _behind(sections, between, pin, other)
    if not clamped:
        total += _behind(sections, between, other, pin)
    return total, span**2 / (math.pi**2 * rigidity) + softer + springs / span


def _behind(sections: Sequence[Section], between: Sequence[Section], pin: Hold, other: Hold) -> float:
    """Dunkerley's sum over the overhang behind one of two holds."""
    span, tip = abs(other.x - pin.x), sections[0].start if pin.x < other.x else sections[-1].end
    tilt = _bending(between, other.x)
    shift = (1 / pin.radial + 1 / other.radial) * (1 + abs(tip - pin.x) / span) ** 2
    return _overhang(sections, pin.x, tip, tilt / span**2, shift)


# Screws with like shafts ask for the same bounds, and so do the trials of a search for the capability.
@lru_cache(maxsize=64)
def on_two_holds(sections: Sections, first: Hold, second: Hold) -> Bound:
    """For any thrust between the two."""
    total, yielding = _span(sections, first, second, clamped=False)
    return Bound(rpm_of(1 / total), 1 / yielding)


@lru_cache(maxsize=64)
def beside_a_clamp(sections: Sections, bearings: tuple[Hold, ...], clamp: Hold) -> float:
    """The first mode, in rpm. A rigid clamp cuts the beam in two, and the softer side decides."""
    sides = [_span(sections, bearing, clamp, clamped=True)[0] for bearing in bearings]
    if len(bearings) == 1:
        sides.append(_overhang(sections, clamp.x, sections[-1].end, 0, 0))
    return rpm_of(1 / max(sides))


@lru_cache(maxsize=64)
def on_one_hold(sections: Sections, hold: Hold, nut: Hold) -> Bound:
    """For a thrust from the hold to an unguided nut, which rides on the beam."""
    if not hold.tilt:
        return Bound(0, 0)
    tips, tilt, shift = (sections[0].start, sections[-1].end), 1 / hold.tilt, 1 / hold.radial
    total = sum(_overhang(sections, hold.x, tip, tilt, shift) for tip in tips)
    reach, between = nut.x - hold.x, _within(sections, hold.x, nut.x)
    total += nut.mass * (shift + tilt * reach**2 + _bending(between, nut.x))
    bowing = sum(
        ((nut.x - each.start) ** 2 - (nut.x - each.end) ** 2) / (2 * each.rigidity) for each in between
    )
    return Bound(rpm_of(1 / total), 1 / (tilt * reach + bowing))
