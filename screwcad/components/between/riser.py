"""The block that lifts a support on a foot. It has that support's frame."""

import math

from msgspec import Struct
from msgspec.structs import replace

from screwcad.components import colors
from screwcad.components.between.tapping import Tapping, tapping
from screwcad.components.bolts import clearance_hole, major_diameter, reach
from screwcad.components.shapes import OVERRUN, upright
from screwcad.components.supports import SupportComponent
from screwcad.errors import InputError
from screwcad.lazy import cached_property
from screwcad.model.component import Component, HolePattern, MountingFace, Part
from screwcad.model.features import ALUMINIUM, Box, Shape
from screwcad.model.notice import Estimate
from screwcad.model.placement import Frame

#: In bolt diameters: the longest screws that ISO 4762 lists, and what they need in the base.
_LONGEST, _IN_BASE = 10, 1.5
#: In bolt diameters.
_FOOT = 1.5
#: In mm: the thinnest shim.
_THINNEST = 0.1


class RiserPlan(Struct, frozen=True, dict=True):
    """Every size of a riser. A low one is bolted down with its support, and a tall one by its own feet."""

    #: It is as long and as wide as the support's foot.
    column: Box
    #: The support's.
    holes: HolePattern
    #: What the support's height and holes rest on.
    estimates: tuple[Estimate, ...] = ()

    @property
    def thickness(self) -> float:
        return round(self.column.high[2] - self.column.low[2], 6)

    @property
    def _size(self) -> float:
        return major_diameter(self.holes.bolt)

    @property
    def _through(self) -> float:
        """The grip of a bolt through both."""
        return round((self.holes.grip or 0) + self.thickness, 6)

    @cached_property
    def tapping(self) -> Tapping | None:
        """Of a tall one, for the support's bolts."""
        threads = tapping(self.holes.bolt, self.holes.grip)
        too_long = self._through + _IN_BASE * self._size > _LONGEST * self._size
        return threads if too_long and self.thickness >= threads.drilled + self._size / 2 else None

    @property
    def _edge(self) -> int:
        """From a hole in a foot to the column and to the edge: room for a washer."""
        return math.ceil(self._size) + 1

    @property
    def half_width(self) -> float:
        return self.column.high[1] + (2 * self._edge if self.tapping else 0)

    @property
    def foot(self) -> int:
        return math.ceil(_FOOT * self._size) if self.tapping else 0

    @property
    def blocks(self) -> tuple[Box, ...]:
        (back, _, base), front = self.column.low, self.column.high[0]
        feet = Box((back, -self.half_width, base), (front, self.half_width, base + self.foot))
        return (self.column, feet) if self.tapping else (self.column,)

    @cached_property
    def fixings(self) -> HolePattern:
        """In the base."""
        base, bolt = self.column.low[2], self.holes.bolt
        if not self.tapping:
            centers = tuple((x, y, base) for x, y, _ in self.holes.centers)
            return replace(self.holes, centers=centers, grip=self._through)
        across = self.half_width - self._edge
        centers = tuple((x, math.copysign(across, y), base) for x, y, _ in self.holes.centers)
        return HolePattern(centers, clearance_hole(bolt), bolt, self.foot)

    @property
    def mass(self) -> float:
        """In kg."""
        (back, _, _), (front, half, _) = self.column.low, self.column.high
        section = 2 * (half * self.thickness + (self.half_width - half) * self.foot)
        hole = self.fixings.diameter**2 * (self.foot or self.thickness)
        hole += self._size**2 * self.tapping.depth if self.tapping else 0
        return (section * (front - back) - math.pi / 4 * hole * len(self.holes.centers)) * ALUMINIUM


class RiserComponent(Component, frozen=True, kw_only=True):
    plan: RiserPlan


def riser_plan(unit: SupportComponent, axis_height: float) -> RiserPlan | None:
    """`None`: the unit's own foot has that height."""
    housing = unit.parts[0]
    foot, face = housing.shape.bodies[0], housing.mounting
    assert isinstance(foot, Box), "the first body of a unit on a foot is that foot"
    (back, left, top), (front, right, _) = foot.low, foot.high
    thickness = round(axis_height + top, 6)
    if not thickness:
        return None
    if thickness < 0:
        raise InputError(f"this is too low for {unit.name}, which holds the axis {-top:g} mm above its foot.")
    if thickness < _THINNEST:
        raise InputError(f"this leaves a riser of only {thickness:g} mm under {unit.name}. Give {-top:g} mm.")
    if not (face and face.holes):
        raise InputError(f"a riser is drilled for its support, and {unit.name} has no known bolt holes.")
    return RiserPlan(Box((back, left, -axis_height), (front, right, top)), face.holes, face.estimates)


def riser_component(plan: RiserPlan, unit: str, side: str) -> RiserComponent:
    (back, _, base), (front, _, top), fixings = plan.column.low, plan.column.high, plan.fixings
    cuts = [
        upright(x, y, base - OVERRUN, (base + plan.foot if plan.foot else top) + OVERRUN, fixings.diameter)
        for x, y, _ in fixings.centers
    ]
    if threads := plan.tapping:
        cuts += [
            upright(x, y, top - threads.depth, top + OVERRUN, threads.size) for x, y, _ in plan.holes.centers
        ]
    # Whatever the support's own height proves to be, the base stays where it is.
    guessed = tuple(
        replace(each, affects=affects)
        for each in plan.estimates
        if (affects := tuple(figure for figure in each.affects if figure != "height"))
    )
    face = MountingFace(
        ((back + front) / 2, 0, base), (0, 0, -1), reach(fixings.diameter), fixings, estimates=guessed
    )
    name, shape = f"{unit} riser", Shape(plan.blocks, tuple(cuts))
    return RiserComponent(
        name=name,
        parts=(Part(f"{side}_riser", name, colors.MOUNT, shape, mounting=face, density=ALUMINIUM),),
        frames=(Frame(f"{side}_mount", face.origin, face.direction),),
        plan=plan,
    )


def on_riser(unit: SupportComponent, plan: RiserPlan, side: str) -> SupportComponent:
    """The riser takes over the frame that lies on the base, and the unit's cutter stops short of the base."""
    housing, *inside = unit.parts
    assert housing.mounting, "a riser is planned for a unit's holes"
    bolted = replace(housing, mounting=replace(housing.mounting, depth=plan.thickness))
    frames = tuple(
        replace(frame, name=f"{side}_support_mount") if frame.name == f"{side}_mount" else frame
        for frame in unit.frames
    )
    return replace(unit, parts=(bolted, *inside), frames=frames)
