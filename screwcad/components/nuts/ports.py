"""The lubrication port."""

from screwcad.components.bolts import major_diameter
from screwcad.components.nuts.draft import Draft
from screwcad.components.nuts.flange import Flange
from screwcad.components.nuts.patterns import free_angle
from screwcad.components.shapes import OVERRUN, evenly, radial
from screwcad.model.features import Primitive


def port(
    draft: Draft, flange: Flange | None, *, angle: float, radius: float, floor: float
) -> list[Primitive]:
    """A blind hole that stops short of the radius `floor`. `angle` and `radius` place one in the body."""
    nut = draft.nut
    size = major_diameter(nut.port_thread) if nut.port_thread else nut.port_diameter
    if not size:
        return []
    start, end = (flange.front, flange.back) if flange else (draft.front, draft.back)
    x = start + nut.port_offset if nut.port_offset else (start + end) / 2
    guessed = [] if nut.port_offset else ["mid_flange" if flange else "mid_length"]
    if flange and x <= end:
        angle, side = free_angle(flange.face, flange.angles), "between_holes"
    else:
        end, flange = draft.back, None
        side = "opposite_key" if nut.key_width else "in_side"
    if nut.port_angle is None:
        guessed.append(side)
    else:
        angle = nut.port_angle
    if flange:
        radius = flange.face.edge(angle)
    bottom = max(radius - 1.5 * size, floor + 0.5)
    if not (start < x - size / 2 and x + size / 2 < end and bottom < radius - 0.5):
        draft.estimate("no_port")
        return []
    if guessed:
        draft.estimate("port", places=tuple(guessed))
    angles = evenly(nut.port_count or 1, angle + draft.roll)
    return [radial(x, bottom, radius + size + OVERRUN, size, each) for each in angles]
