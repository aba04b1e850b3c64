"""Blind tapped holes in aluminium."""

import math

from msgspec import Struct

from screwcad.components.bolts import bolt_length, major_diameter, pitch

#: In bolt diameters: how far a bolt must reach into aluminium.
ENGAGED = 2
#: In pitches: what a tap needs beyond its full thread.
_RUN_OUT = 3


class Tapping(Struct, frozen=True):
    bolt: str
    #: Of the full thread, and of the tap drill.
    depth: int
    drilled: int
    #: Of the bolt. `None`: what it holds is the user's.
    length: int | None = None

    @property
    def size(self) -> float:
        return major_diameter(self.bolt)


def tapping(bolt: str, grip: float | None = None) -> Tapping:
    """For the shortest standard bolt that holds a part `grip` thick. It ends half a diameter short."""
    size = major_diameter(bolt)
    length = None if grip is None else bolt_length(grip + ENGAGED * size)
    engaged = length - (grip or 0) if length else ENGAGED * size
    depth = math.ceil(engaged + size / 2 - 1e-6)
    return Tapping(bolt, depth, math.ceil(depth + _RUN_OUT * pitch(bolt) - 1e-6), length)
