"""A layout's shaft on its bearings, with the nut anywhere. No figure here holds a safety factor."""

from typing import TYPE_CHECKING

from msgspec.structs import replace

from screwcad.beam import bounds
from screwcad.beam.model import bearing_hold, nut_hold, sections
from screwcad.layout.model import Layout, NutEnd
from screwcad.lazy import cached_property

if TYPE_CHECKING:
    from screwcad.beam.solver import Beam


def applies(layout: Layout) -> bool:
    return bool(layout.fixed and layout.screw.root_diameter and not layout.length_assumed)


class ShaftBeam:
    """Of a layout that it `applies` to."""

    def __init__(self, layout: Layout, nut_end: NutEnd | None, *, clamp_unknown: bool, warm: bool) -> None:
        """`nut_end` is `None` for a nut without guides. A `warm` shaft pushes against two fixed supports."""
        self._layout, self._nut_end, self._warm = layout, nut_end, warm
        self._sections = sections(layout)
        self._bearings = tuple(bearing_hold(each, clamp_unknown=clamp_unknown) for each in layout.supports)
        self._solved: dict[float, Beam] = {}
        # A search for the capability asks for the same figures again and again.
        self._loads: dict[float, float] = {}
        self._speeds: dict[tuple[float, float], float] = {}
        #: Each figure is worst at an end of the travel, or else close to its middle.
        self.places = (*layout.travel, layout.nut_x())
        #: On one hinge and nothing else, the shaft falls over.
        self.stands = bool(nut_end or layout.far or self._bearings[0].tilt)

    def whirls_above(self, rpm: float, x: float, thrust: float) -> bool:
        """Whether that is sure without solving the beam."""
        bound = self.bound(x)
        if bound.whirling_under(thrust) >= rpm:
            return True
        if self._nut_end != "fixed":
            return False
        closer = bounds.beside_a_clamp(self._sections, self._bearings, nut_hold(self._layout, x, "fixed"))
        return replace(bound, whirling=closer).whirling_under(thrust) >= rpm

    def bound(self, x: float) -> bounds.Bound:
        """What `whirling_speed` without thrust and `buckling_load` are never below."""
        if self._layout.far:
            return self._between_bearings
        first, nut = self._bearings[0], nut_hold(self._layout, x, self._nut_end)
        return (bounds.on_two_holds if self._nut_end else bounds.on_one_hold)(self._sections, first, nut)

    @cached_property
    def _between_bearings(self) -> bounds.Bound:
        found = bounds.on_two_holds(self._sections, *self._bearings)
        # This leaves the nut out, which is safe unless its mass rides on the shaft.
        return found if self._nut_end else replace(found, whirling=0)

    def _beam(self, x: float) -> "Beam":
        # numpy loads only when there is a beam to solve.
        from screwcad.beam.solver import Beam

        if x not in self._solved:
            self._solved[x] = Beam(
                self._sections, [*self._bearings, nut_hold(self._layout, x, self._nut_end)]
            )
        return self._solved[x]

    def _compressed(self, x: float) -> list[tuple[float, float]]:
        """The lengths that may be under thrust. Either of two fixed ends may have to take all of it."""
        anchors = [mounted.center for mounted in self._layout.thrust_supports]
        if self._warm:
            return [(anchors[0], anchors[-1])]
        return [(min(anchor, x), max(anchor, x)) for anchor in anchors]

    def buckling_load(self, x: float) -> float:
        if not self.stands:
            return 0
        if x not in self._loads:
            self._loads[x] = min(self._beam(x).buckling_load(*length) for length in self._compressed(x))
        return self._loads[x]

    def whirling_speed(self, x: float, thrust: float = 0) -> float:
        if not self.stands:
            return 0
        if (key := (x, round(thrust, 6))) not in self._speeds:
            lengths = self._compressed(x) if thrust else [(x, x)]
            self._speeds[key] = min(self._beam(x).whirling_speed(thrust, *length) for length in lengths)
        return self._speeds[key]

    def sag(self, gravity: float) -> float:
        """At the worst nut position. `gravity` acts across the shaft, in m/s²."""
        return max(self._beam(x).sag(gravity) for x in self.places)
