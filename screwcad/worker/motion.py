"""How the parts of an axis move with its nut, so that the workbench can step them without asking again."""

import math

from screwcad.layout.model import Layout
from screwcad.model.placement import Placement
from screwcad.worker.protocol import Motion


def _turn(first: Placement, second: Placement) -> float:
    """About the screw, in degrees. It is read from the one of a part's two axes that lies more across."""
    (_, y0, z0), (_, y1, z1) = min(
        (first.x_axis, second.x_axis), (first.z_axis, second.z_axis), key=lambda axes: abs(axes[0][0])
    )
    return math.degrees(math.atan2(y0 * z1 - z0 * y1, y0 * y1 + z0 * z1))


def motion_of(layout: Layout) -> Motion:
    # Less than half a turn, so that its sense is plain.
    step = min(layout.reachable_stroke, layout.shaft.raceway.lead / 4)
    parts = zip(layout.parts(0), layout.parts(step), strict=True)
    turns = {first.role: _turn(first.placement, second.placement) for first, second in parts}
    frames = zip(layout.frames(0), layout.frames(step), strict=True)
    return Motion(
        turning={role: turn / step for role, turn in turns.items() if turn},
        datums=[first.name for first, second in frames if first.origin != second.origin],
    )
