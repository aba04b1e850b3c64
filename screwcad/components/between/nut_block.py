"""The block that joins a flanged nut to the table above it.

Its origin is on the screw's axis, on the face that takes the flange, and it lies towards +X.
"""

import math
from typing import Any

from msgspec import Struct
from msgspec.structs import asdict, replace

from screwcad.components import colors
from screwcad.components.between.tapping import Tapping, tapping
from screwcad.components.bolts import clearance_hole, reach
from screwcad.components.nuts import NutComponent
from screwcad.components.outline import reach_towards
from screwcad.components.shapes import OVERRUN, along, swept_radius, upright
from screwcad.errors import InputError
from screwcad.lazy import cached_property
from screwcad.model.component import HolePattern, MountingFace, Part
from screwcad.model.features import ALUMINIUM, Box, Cylinder, Shape
from screwcad.model.notice import Estimate
from screwcad.model.placement import Frame, Placement, Z

#: On the diameter, so that the nut can find its place on the screw before it is bolted tight.
BORE_PLAY = 0.2
#: In mm: the least wall between a thread and the bore, and the least gap between the flange and the table.
_LEAST = 0.5
#: In bolt diameters: the shortest block.
_SHORTEST = 5


class BlockPlan(Struct, frozen=True, dict=True):
    """Every size of a nut block. Its walls are half a bolt's diameter thick, or more."""

    #: From the axis to the top.
    height: float
    bore: float
    #: The y and the z of the flange's holes.
    nut_holes: tuple[tuple[float, float], ...]
    nut_tapping: Tapping
    #: Of the nut's body behind its flange.
    body_length: float
    #: What the nut's bore and holes rest on.
    estimates: tuple[Estimate, ...] = ()

    @cached_property
    def table_tapping(self) -> Tapping:
        return tapping(self.nut_tapping.bolt)

    @property
    def _size(self) -> float:
        return self.nut_tapping.size

    @property
    def circle(self) -> float:
        return round(2 * math.hypot(*self.nut_holes[0]), 6)

    def around(self, right: int, up: int) -> int:
        """From the axis, that way, to a wall's thickness beyond the bore and the flange's holes."""
        holes = max(right * y + up * z for y, z in self.nut_holes) + self._size / 2
        return math.ceil(max(self.bore / 2, holes) + self._size / 2 - 1e-6)

    @property
    def _edge(self) -> int:
        """From a hole in the top to an edge."""
        return math.ceil(self._size) + 1

    @cached_property
    def table_holes(self) -> tuple[tuple[float, float], ...]:
        """Their x and y. They lie beside the bore and the flange's holes, whatever the height."""
        across = max(self.around(1, 0), self.around(-1, 0)) + math.ceil(self._size / 2)
        return tuple((x, y) for x in (self._edge, self.length - self._edge) for y in (-across, across))

    @property
    def half_width(self) -> float:
        return self.table_holes[-1][1] + self._edge

    @property
    def length(self) -> int:
        """As long as the nut's body, but no longer than its bolt circle is wide, unless the holes need it."""
        needed = self.nut_tapping.drilled + self._size / 2, _SHORTEST * self._size
        return math.ceil(max(min(self.body_length, self.circle), *needed) - 1e-6)

    @property
    def depth(self) -> int:
        """From the axis to the underside."""
        return max(self.around(0, -1), math.ceil(self.table_tapping.drilled + self._size / 2 - self.height))

    @property
    def mass(self) -> float:
        """In kg."""
        threads = len(self.nut_holes) * self.nut_tapping.depth + 4 * self.table_tapping.depth
        holes = math.pi / 4 * (self.bore**2 * self.length + self._size**2 * threads)
        return (2 * self.half_width * (self.height + self.depth) * self.length - holes) * ALUMINIUM


class NutInBlock(NutComponent, frozen=True, kw_only=True):
    plan: BlockPlan


def _part(plan: BlockPlan, name: str) -> Part:
    top, table, size = plan.height, plan.table_tapping, plan.nut_tapping.size
    body = Box((0, -plan.half_width, -plan.depth), (plan.length, plan.half_width, top))
    cuts = (
        along(-OVERRUN, plan.length + OVERRUN, plan.bore),
        *(Cylinder((-OVERRUN, *at), (plan.nut_tapping.depth, *at), size) for at in plan.nut_holes),
        *(upright(x, y, top - table.depth, top + OVERRUN, size) for x, y in plan.table_holes),
    )
    hole = clearance_hole(table.bolt)
    holes = HolePattern(tuple((x, y, top) for x, y in plan.table_holes), hole, table.bolt)
    # The table's holes follow from the nut's, so they move if those prove wrong.
    guessed = tuple(replace(each, affects=("places",)) for each in plan.estimates)
    mounting = MountingFace((plan.length / 2, 0, top), Z, reach(hole), holes, estimates=guessed)
    return Part("nut_block", name, colors.MOUNT, Shape((body,), cuts), mounting=mounting, density=ALUMINIUM)


def _flanged(nut: NutComponent) -> tuple[Part, MountingFace, HolePattern]:
    part = nut.parts[0]
    face = part.mounting
    if not face or face.upright or face.slots or any(each.turns for each in nut.parts):
        raise InputError(f"a nut block takes a plain flanged nut, and {nut.name} has none.")
    if not face.holes:
        raise InputError(
            f"a nut block is bolted to the nut's flange, and {nut.name} has no known bolt holes."
        )
    return part, face, face.holes


def _require_height(nut: NutComponent, plan: BlockPlan, base: float | None) -> None:
    flange = reach_towards(nut.parts, 0) + _LEAST
    least = max(flange, plan.around(0, 1))
    if plan.height >= least - 1e-6:
        return
    figure = math.ceil(10 * (least + (base or 0)) - 1e-6) / 10
    cause = (
        f"this is too low for {nut.name}, which needs {figure:g} mm above the {'base' if base else 'axis'}."
    )
    turn = nut.parts[0].placement.roll
    lowest = min((0, 90, 270), key=lambda angle: reach_towards(nut.parts, turn - angle))
    if reach_towards(nut.parts, turn - lowest) + _LEAST < flange - 1e-6:
        cause += " With nut_angle, a flat of its flange can be turned to the top."
    raise InputError(cause)


def in_block(nut: NutComponent, height: float, base: float | None = None) -> NutInBlock:
    """`height` counts from the axis, or else from a base that lies `base` below the axis."""
    part, face, holes = _flanged(nut)
    start = face.origin[0]
    # A seal or a lubricator behind the flange passes through the bore too.
    behind = [each for each in nut.parts if each.role.startswith("back_")]
    plan = BlockPlan(
        height=round(height - (base or 0), 6),
        bore=round(max(face.bore, 2 * swept_radius(behind) if behind else 0) + BORE_PLAY, 6),
        nut_holes=tuple((round(y, 9), round(z, 9)) for _, y, z in map(part.placement.point, holes.centers)),
        nut_tapping=tapping(holes.bolt, holes.grip),
        body_length=nut.length / 2 - start,
        estimates=face.estimates,
    )
    if plan.circle - plan.nut_tapping.size < plan.bore + 2 * _LEAST - 1e-6:
        cause = f"the {holes.bolt} threads for {nut.name}, on Ø{plan.circle:g}, would break into the block's"
        raise InputError(f"{cause} Ø{plan.bore:g} bore.")
    _require_height(nut, plan, base)
    block = _part(plan, f"{nut.name} nut block").within(Placement.along(start))
    # The nut is now bolted to the block, so its cutter must reach nothing beyond that.
    bolted = replace(part, mounting=replace(face, depth=plan.length))
    changes: dict[str, Any] = {
        "parts": (bolted, *nut.parts[1:], block),
        "frames": (*nut.frames, Frame("bracket_mount", (start + plan.length / 2, 0, plan.height), Z)),
        "mass": None,
        "back": max(nut.back, start + plan.length),
        "depth": max(nut.depth, plan.depth),
    }
    return NutInBlock(**asdict(nut) | changes, plan=plan)
