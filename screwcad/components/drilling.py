"""What to cut from a mating part: clearance, tapped or counterbored holes, and a bore."""

import math
from itertools import combinations
from numbers import Real
from typing import Literal, get_args

from msgspec.structs import replace

from screwcad.components.bolts import major_diameter, socket_head, tap_drill
from screwcad.errors import InputError, placed, quoted, suggestion
from screwcad.model.component import HolePattern, MountingFace, Part
from screwcad.model.features import Box, Cylinder, Primitive
from screwcad.model.placement import Point

Holes = Literal["clearance", "tapped", "counterbored"]
HOLES: tuple[Holes, ...] = get_args(Holes)

#: In mm. A thinner wall between a counterbore and the bore is cut away.
_THIN = 0.5
#: In mm: deeper than any plate.
_DEEPEST = 10_000


def _length(value: object, name: str, least: float) -> float:
    if isinstance(value, bool) or not isinstance(value, Real) or not least <= float(value) <= _DEEPEST:
        raise InputError(f"expected a number of mm from {least:g} to {_DEEPEST}, not {quoted(value)}.", name)
    return float(value)


def _drilled(face: MountingFace, at: Point, start: float, end: float, diameter: float) -> Cylinder:
    def point(depth: float) -> Point:
        x, y, z = (own + depth * way for own, way in zip(at, face.direction, strict=True))
        return x, y, z

    return Cylinder(point(start), point(end), diameter)


def _widened(slot: Box, by: float) -> Box:
    (x0, y0, z0), (x1, y1, z1) = slot.low, slot.high
    return replace(slot, low=(x0, y0 - by, z0 - by), high=(x1, y1 + by, z1 + by))


def _counterbores(
    name: str, face: MountingFace, holes: HolePattern, thickness: float | None, bore: float
) -> list[Primitive]:
    """On the mating part's far side, and out beyond it, so that a key reaches each head."""
    head, diameter, sunk = socket_head(holes.bolt)
    if thickness is None:
        raise InputError("counterbores start at the mating part's far side. Give its thickness.", "depth")
    if thickness < (least := sunk + major_diameter(holes.bolt) / 2):
        cause = f"{thickness:g} mm is too thin to sink the heads of {holes.bolt} bolts"
        raise InputError(f"{cause}. That takes {least:g} mm.", "depth")
    if any(math.dist(*pair) <= diameter for pair in combinations(holes.centers, 2)):
        raise InputError(f"the holes of {name} are too close together for Ø{diameter:g} counterbores.")
    floor, end = thickness - sunk, thickness + face.depth
    cuts: list[Primitive] = []
    for at in holes.centers:
        cuts.append(sink := _drilled(face, at, floor, end, diameter))
        radius = math.dist(at, face.origin)
        if bore and 2 * radius - head < face.bore:
            raise InputError(f"the heads of {holes.bolt} bolts would reach into the bore for {name}.")
        if bore and radius - (diameter + bore) / 2 < _THIN:
            low, high = sorted((sink.start[0], sink.end[0]))
            roll = math.degrees(math.atan2(-at[1], at[2]))
            cuts.append(Box((low, -diameter / 2, 0), (high, diameter / 2, radius), roll))
    return cuts


def _holes(
    name: str, face: MountingFace, holes: HolePattern, kind: Holes | None, depth: float | None, bore: float
) -> list[Primitive]:
    diameter = outer = holes.diameter
    if kind == "tapped":
        if holes.grip is None:
            cause = f"{name} is itself tapped, so its bolts must pass through the mating part"
            raise InputError(f"{cause}. Choose clearance or counterbored.")
        diameter, outer = tap_drill(holes.bolt), major_diameter(holes.bolt)
    if bore > face.bore and any(2 * math.dist(at, face.origin) - outer <= bore for at in holes.centers):
        raise InputError(f"a bore of Ø{bore:g} would run into the bolt holes of {name}.", "bore_clearance")
    cuts: list[Primitive] = [_drilled(face, at, 0, depth or face.depth, diameter) for at in holes.centers]
    return cuts + (_counterbores(name, face, holes, depth, bore) if kind == "counterbored" else [])


def mating_cuts(
    part: Part, *, holes: Holes | None = None, depth: float | None = None, bore_clearance: float = 0
) -> tuple[Primitive, ...]:
    """In the part's own frame. Without options, they are its mounting face's nominal cuts.

    `depth` is that of the holes; for counterbores, the mating part's thickness. The bore goes through
    whatever the depth, since the screw must pass. `bore_clearance` is on its diameter.
    """
    face = part.mounting
    if not face:
        raise InputError(f"the {part.role} has no mounting holes or bore to cut.")
    if holes is not None and holes not in HOLES:
        raise InputError(f"{quoted(holes)} is no kind of hole. {suggestion(str(holes), HOLES)}", "holes")
    depth = None if depth is None else _length(depth, "depth", 0.1)
    play = _length(bore_clearance, "bore_clearance", 0)
    bore, through = face.bore and face.bore + play, max(face.depth, depth or 0)
    with placed("holes"):
        if face.bore_thread and holes == "tapped":
            bore = tap_drill(face.bore_thread) + play
        drilled = _holes(part.name, face, face.holes, holes, depth, bore) if face.holes else []
    bored = [_drilled(face, face.origin, 0, through, bore)] if bore else []
    return *bored, *drilled, *(_widened(slot, play / 2) if play else slot for slot in face.slots)
