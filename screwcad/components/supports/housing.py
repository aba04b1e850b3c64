"""The outside of a support's housing: a foot or a flange, with its bolt holes."""

from msgspec import Struct

from screwcad.catalog.records import Support
from screwcad.components.bolts import bolt_through, clearance_hole, reach
from screwcad.components.shapes import OVERRUN, along, evenly, flat, ring, stepped, upright
from screwcad.errors import InputError, quoted, suggestion
from screwcad.model.component import HolePattern, MountingFace
from screwcad.model.features import Box, Cylinder, Primitive, polar
from screwcad.model.notice import estimate
from screwcad.model.placement import Placement, Point, X

_MOUNTS = ("upright", "axial")


class Housing(Struct, frozen=True):
    """Not yet bored."""

    bodies: tuple[Primitive, ...]
    cuts: tuple[Primitive, ...]
    mounting: MountingFace
    #: The plate behind the housing.
    cover: Primitive | None = None


def housing(support: Support, placement: Placement, bearing_diameter: float) -> Housing:
    """`placement` places the front face, and the unit lies behind it."""
    return (_foot if support.form == "foot" else _flange)(support, placement, bearing_diameter)


def require_holes(support: Support, mount_by: str | None) -> None:
    """Refuse to bolt a unit by holes that it does not have."""
    if mount_by not in (None, *_MOUNTS):
        raise InputError(f"{quoted(mount_by)} is no kind of hole. {suggestion(str(mount_by), _MOUNTS)}")
    if mount_by == "upright" and support.form != "foot":
        raise InputError(f"{support.model} is bolted by its flange, and has no upright holes.")
    if mount_by == "axial" and support.form == "foot" and not _axial_places(support):
        raise InputError(f"{support.model} has no axial holes. The units BK and BF have.")


def _axial_places(support: Support) -> list[tuple[float, float]]:
    across, drop = support.hole_spacing, support.axial_hole_spacing
    if not (across and drop and support.axial_hole_diameter):
        return []
    return [(side * across / 2, z) for z in (0, -drop) for side in (-1, 1)]


def on_end_plate(support: Support, face: float, bore: float) -> MountingFace:
    """Bolted by its axial holes, with its flat face, the one towards the nut, against a plate."""
    hole, centers = support.axial_hole_diameter or 0, tuple((face, y, z) for y, z in _axial_places(support))
    holes = HolePattern(centers, hole, bolt_through(hole), support.length)
    return MountingFace((face, 0, 0), X, reach(hole), holes, bore)


def holes_of(support: Support, centers: list[Point], grip: float) -> HolePattern | None:
    bolt = support.bolt or bolt_through(hole_of(support))
    return HolePattern(tuple(centers), hole_of(support), bolt, grip) if centers else None


def hole_of(support: Support) -> float:
    return support.hole_diameter or (clearance_hole(support.bolt) if support.bolt else 0)


def require_room(support: Support, bearing_diameter: float, *sizes: float) -> None:
    if min(sizes) <= bearing_diameter:
        raise InputError(f"{support.model} is too small for a bearing of {bearing_diameter:g} mm.")


def _foot(support: Support, placement: Placement, bearing_diameter: float) -> Housing:
    width = support.width or 2 * bearing_diameter
    tower = min(support.tower_width or width, width)
    base = -(support.center_height or 0.75 * bearing_diameter)
    top = base + support.height if support.height else 0.65 * bearing_diameter
    shelf = min(base + support.foot_height, top) if support.foot_height else top
    require_room(support, bearing_diameter, tower, 2 * top, -2 * base)
    front, back = placement.x, placement.x - support.length
    middle = (front + back) / 2

    rows = [middle]
    if spacing := support.hole_spacing_along:
        first = front - support.hole_offset if support.hole_offset else middle + spacing / 2
        rows = [first, first - spacing]
    hole, across = hole_of(support), support.hole_spacing
    places = [(x, side * across / 2) for x in rows for side in (-1, 1)] if hole and across else []
    cuts = [upright(x, y, base - OVERRUN, top + OVERRUN, hole) for x, y in places]
    sunk = 0.0
    if support.counterbore_diameter and support.counterbore_depth:
        sunk = support.counterbore_depth
        cuts += [upright(x, y, shelf - sunk, top + OVERRUN, support.counterbore_diameter) for x, y in places]

    for y, z in _axial_places(support):
        cuts.append(
            Cylinder((back - OVERRUN, y, z), (front + OVERRUN, y, z), support.axial_hole_diameter or 0)
        )
    cover = None
    if support.cover_length:
        cover = Box((back - support.cover_length, -tower / 2, max(-top, base)), (back, tower / 2, top))
    printed = support.width and support.height and support.center_height
    guessed = () if printed else (estimate("foot", "height", part=support.model),)
    holes = holes_of(support, [(x, y, base) for x, y in places], shelf - base - sunk)
    return Housing(
        bodies=(
            Box((back, -width / 2, base), (front, width / 2, shelf)),
            Box((back, -tower / 2, base), (front, tower / 2, top)),
        ),
        cuts=tuple(cuts),
        mounting=MountingFace((middle, 0, base), (0, 0, -1), reach(hole), holes, estimates=guessed),
        cover=cover,
    )


def _flange(support: Support, placement: Placement, bearing_diameter: float) -> Housing:
    spigot, length = support.spigot_diameter or 1.25 * bearing_diameter, support.length
    guessed = [] if support.spigot_diameter else [estimate("spigot", "bore", part=support.model)]
    boss = support.boss_diameter or spigot
    require_room(support, bearing_diameter, spigot, boss, support.width or spigot)
    diameter = max(support.flange_diameter or spigot, spigot)
    thickness = support.flange_thickness or length - (support.spigot_length or 2 * length / 3)
    if diameter > spigot and not (support.flange_thickness or support.spigot_length):
        guessed.append(estimate("support_flange", "position", part=support.model))
    seat = support.spigot_length or length - thickness
    if not 0 <= seat < seat + thickness <= length + 1e-6:
        raise InputError(f"the spigot and flange of {support.model} are longer than its {length:g} mm.")
    # Depths count from the spigot's face.
    front, face, rear, back = (placement.at(-depth) for depth in (0, seat, seat + thickness, length))
    outwards = placement.x_axis[0]
    beyond = back - outwards * OVERRUN

    cuts: list[Primitive] = []
    if support.width and support.width < diameter:
        flats = (90, 270) if support.two_flats else evenly(4)
        cuts += [flat(face, beyond, support.width / 2, diameter, angle) for angle in flats]
    if support.center_height and spigot <= 2 * support.center_height < diameter:
        cuts.append(flat(face, beyond, support.center_height, diameter, 180))
    hole, circle, angles = hole_of(support), support.bolt_circle or 0, support.hole_angles
    if not (hole and circle):
        angles = ()
    elif not angles:
        angles = evenly(4, 45)
        guessed.append(estimate("support_holes", "places", part=support.model))
    cuts += [along(face, beyond, hole, circle, angle) for angle in angles]
    sunk = 0.0
    if support.counterbore_diameter and support.counterbore_depth:
        sunk = support.counterbore_depth
        floor = rear + outwards * sunk
        cuts += [along(floor, beyond, support.counterbore_diameter, circle, angle) for angle in angles]

    start = face if diameter > spigot else back
    depth = max(reach(hole), abs(front - start) + OVERRUN)
    holes = holes_of(support, [polar(start, circle / 2, angle) for angle in angles], thickness - sunk)
    cover = None
    if support.cover_length:
        cover = ring(back, back - outwards * support.cover_length, boss)
    return Housing(
        bodies=(stepped([(front, face, spigot), (face, rear, diameter), (rear, back, boss)]),),
        cuts=tuple(cuts),
        mounting=MountingFace(
            (start, 0, 0), (outwards, 0, 0), depth, holes, spigot, estimates=tuple(guessed)
        ),
        cover=cover,
    )
