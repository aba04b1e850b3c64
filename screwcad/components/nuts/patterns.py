"""Where a flange has room for holes, and their pattern if no table prints it.

Angles count from the flange's long axis.
"""

import math
from functools import lru_cache

from msgspec import Struct

from screwcad.components.shapes import evenly
from screwcad.model.features import polar

#: The least metal between a hole and the flange's edge.
_WALL = 0.2


class Face(Struct, frozen=True):
    """A flange, seen along the screw."""

    diameter: float
    #: The angle of each, and its distance from the axis.
    flats: tuple[tuple[float, float], ...]
    circle: float
    hole: float
    tube_width: float | None

    def fits(self, angle: float) -> bool:
        """Whether a bolt hole here lies inside the flange, and clear of the return tubes."""
        radius, room = self.circle / 2, self.hole / 2 + _WALL
        if self.tube_width:
            _, y, z = polar(0, radius, angle)
            if z > 0 and abs(y) < self.tube_width / 2 + room:
                return False
        return radius + room <= self.diameter / 2 + 1e-6 and all(
            radius * math.cos(math.radians(angle - normal)) + room <= distance
            for normal, distance in self.flats
        )

    def edge(self, angle: float) -> float:
        """From the axis to the flange's edge."""
        nearest = self.diameter / 2
        for normal, distance in self.flats:
            if (cosine := math.cos(math.radians(angle - normal))) > 1e-6:
                nearest = min(nearest, distance / cosine)
        return nearest


class Pattern(Struct, frozen=True):
    angles: tuple[float, ...]
    #: Of its phrase. Evenly spaced holes have none.
    id: str | None = None


def _at_both_ends(*angles: float) -> tuple[float, ...]:
    return tuple(
        sorted({(end + sign * angle) % 360 for end in (0, 180) for sign in (-1, 1) for angle in angles})
    )


_TWO = Pattern((0, 180), "two")
_FOUR = Pattern(_at_both_ends(30), "four")
_DIAGONALS = Pattern(_at_both_ends(45), "diagonals")
_DIN_1 = Pattern(_at_both_ends(0, 45), "din_1")
_DIN_2 = Pattern(_at_both_ends(15, 45), "din_2")
_FIVE = Pattern((30, 150, 210, 270, 330), "beside_flat")
_BESIDE_TUBES = Pattern((60, 120, 180, 240, 300), "beside_tubes")

#: The first that fits the flange, and has the printed count if there is one, is taken.
_BY_FORM = {
    "two-flats": (_FOUR, _TWO, _DIN_1, _DIN_2),
    "one-flat": (_FIVE, _DIAGONALS, _DIN_1, _DIN_2),
    "square": (_DIAGONALS,),
    "rectangle": (_FOUR, _DIAGONALS, _TWO),
    "tubes": (_BESIDE_TUBES,),
    "round": (),
}
#: A round flange has four holes up to this screw diameter, as Nidec Sankyo states for its own; then six.
_FOUR_HOLES_UP_TO = 14


def _candidates(form: str, count: int | None, screw_diameter: float) -> list[Pattern]:
    even = count or (4 if screw_diameter <= _FOUR_HOLES_UP_TO else 6)
    stated = [pattern for pattern in _BY_FORM[form] if count in (None, len(pattern.angles))]
    return [*stated, Pattern(evenly(even))]


# The nuts of a series share their flanges, and a selection tries them all.
@lru_cache(maxsize=512)
def usual_pattern(face: Face, form: str, count: int | None, screw_diameter: float) -> Pattern | None:
    for pattern in _candidates(form, count, screw_diameter):
        apart = face.circle * math.sin(math.pi / max(len(pattern.angles), 2)) > face.hole
        if apart and all(map(face.fits, pattern.angles)):
            return pattern
    return None


@lru_cache(maxsize=512)
def free_angle(face: Face, holes: tuple[float, ...]) -> float:
    """Midway between two holes, where the flange reaches farthest and has the most room."""
    angles = sorted(angle % 360 for angle in holes)
    if not angles:
        return 0
    gaps = zip(angles, [*angles[1:], angles[0] + 360], strict=True)
    middles = [((first + second) / 2 % 360, second - first) for first, second in gaps]
    return max(middles, key=lambda gap: (round(face.edge(gap[0]), 3), round(gap[1], 3), -gap[0]))[0]
