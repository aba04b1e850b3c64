"""A support unit in its place on the journal."""

from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from screwcad.catalog.records import LockNut, ShaftEnd, Support
from screwcad.components import colors
from screwcad.components.remarks import record_estimates
from screwcad.components.shapes import OVERRUN, Section, along, ring
from screwcad.components.supports.blocks import block_housing, overall_length
from screwcad.components.supports.housing import Housing, housing, on_end_plate
from screwcad.components.supports.lock_nuts import lock_nut_part
from screwcad.components.supports.plain import bearing_size, plain_lock_nut
from screwcad.errors import InputError
from screwcad.model.component import Component, Part
from screwcad.model.features import BEARING_DENSITY, Primitive, Shape
from screwcad.model.notice import Estimate, estimate, notice
from screwcad.model.placement import Frame, Placement, X

Side = Literal["fixed", "far"]

#: On the diameter, between what turns and what stands still.
_RUNNING_CLEARANCE = 1.0


class SupportComponent(Component, frozen=True, kw_only=True):
    """The origin is the shaft's shoulder. The journal points to -X and the screw to +X."""

    support: Support
    #: The x of the material nearest the ball nut; above zero, it overhangs the shoulder.
    face: float
    #: The extent of the bearings along X, lower end first.
    bearings: tuple[float, float]
    #: Likewise, in a fixed unit.
    lock_nut: tuple[float, float] | None = None
    #: It is bolted to a plate between itself and the nut: by a foot's axial holes, or by a block's flange.
    on_end_plate: bool = False


class _Bearings(Struct, frozen=True):
    journal: float
    diameter: float
    width: float
    count: int
    #: The x of the face towards the screw.
    front: float

    @property
    def back(self) -> float:
        return self.front - self.count * self.width

    def between(self, share: float) -> float:
        """A diameter this far from the journal to the outside."""
        return round(self.journal + share * (self.diameter - self.journal), 1)


class _Unit:
    def __init__(self, support: Support, side: Side, *, reversed: bool, inner_collar: bool) -> None:
        self.support, self.side = support, side
        self.guessed: list[Estimate] = []
        diameter, width = bearing_size(support.journal)
        if not (support.bearing_diameter and support.bearing_width):
            self.guessed.append(estimate("bearings", part=support.model))
        diameter = support.bearing_diameter or diameter
        width = support.bearing_width or min(width, support.length / support.bearing_count)
        spare = support.length - support.bearing_count * width
        depth = spare / 2 if support.bearing_depth is None else support.bearing_depth
        if diameter < support.journal + 2 or not 0 <= depth <= spare + 1e-6:
            raise InputError(f"the bearings of {support.model} do not fit between its journal and housing.")
        self.collar = 0.0
        if support.role == "fixed" and not support.set_screws:
            self.collar = (
                max(depth, spare - depth) if support.collar_length is None else support.collar_length
            )
            if support.collar_length is None:
                self.guessed.append(estimate("collars", "position", part=support.model))
        self.reversed = reversed and support.form == "flange"
        front = -self.collar if inner_collar else 0
        if support.set_screws:
            # Nothing bears on a shoulder, so all of the block lies behind it.
            front = (
                depth + support.bearing_count * width - overall_length(support) if self.reversed else -depth
            )
        self.bearings = _Bearings(support.journal, diameter, width, support.bearing_count, front or 0)
        self.front = round(front + (spare - depth if self.reversed else depth), 6)
        self.back = self.front - support.length

    def part(self, role: str, name: str, shape: Shape, *, turns: bool = False) -> Part:
        color = colors.COLLAR if turns else colors.COVER
        return Part(f"{self.side}_{role}", f"{self.support.model} {name}", color, shape, turns=turns)

    def bearing_parts(self) -> list[Part]:
        bearings = self.bearings
        shape = Shape((ring(-bearings.width, 0, bearings.diameter, bearings.journal),))
        return [
            Part(
                f"{self.side}_bearing" + (f"_{index + 1}" if index else ""),
                self.support.bearing or "Bearing",
                colors.BEARING,
                shape,
                Placement.along(bearings.front - index * bearings.width),
                density=BEARING_DENSITY,
            )
            for index in range(bearings.count)
        ]

    def collars(self) -> list[Part]:
        bearings = self.bearings
        spans = {"inner": (bearings.front, 0), "outer": (bearings.back - self.collar, bearings.back)}
        size = (bearings.between(0.3), bearings.journal)
        return [
            self.part(f"{which}_collar", "collar", Shape((ring(*span, *size),)), turns=True)
            for which, span in spans.items()
            if span[0] < span[1]
        ]

    def set_screw_ring(self) -> list[Part]:
        bearings = self.bearings
        start, end = (bearings.front, 0) if self.reversed else (-overall_length(self.support), bearings.back)
        shape = Shape((ring(start, end, bearings.between(0.3), bearings.journal),))
        return [self.part("inner_ring", "inner ring", shape, turns=True)] if end - start > 1e-6 else []

    def snap_ring(self, end: ShaftEnd | None) -> list[Part]:
        if not (end and end.groove_diameter and end.groove_width and end.groove_position):
            return []
        start, stop = -end.groove_position, end.groove_width - end.groove_position
        if stop > self.bearings.back + 1e-6:
            raise InputError(f"the groove of {end.model} lies under the bearing of {self.support.model}.")
        shape = Shape((ring(start, stop, self.bearings.between(0.3), end.groove_diameter),))
        role = "snap_ring" if self.side == "far" else "fixed_snap_ring"
        return [Part(role, self.support.snap_ring or "Snap ring", colors.BLACK_STEEL, shape, turns=True)]

    def retained(self, outside: Housing, cleared: list[Section]) -> tuple[list[Primitive], list[Part]]:
        """The bore of a fixed unit, and the cover that holds its bearings against the bore's lip."""
        bearings, extra = self.bearings, self.support.cover_length or 0
        opening = along(self.back - extra - OVERRUN, self.front + extra + OVERRUN, bearings.between(0.7))
        if self.reversed:
            seat, plug = (bearings.back, self.front + OVERRUN), (bearings.front, self.front)
        else:
            seat, plug = (self.back - OVERRUN, bearings.front), (self.back, bearings.back)
        bodies = [outside.cover] if outside.cover else []
        # A screw or lock nut as wide as the bearings leaves nothing of a plug that it reaches into.
        # A unit without collars has its bearing bolted in, and needs none.
        if (
            self.collar
            and plug[1] - plug[0] > 1e-6
            and not any(
                start < plug[1] and end > plug[0] and size >= bearings.diameter
                for start, end, size in cleared
            )
        ):
            bodies.append(ring(*plug, bearings.diameter))
        reliefs = [along(*section) for section in cleared if section[2] > opening.diameter]
        cover = [self.part("cover", "cover", Shape(tuple(bodies), (opening, *reliefs)))] if bodies else []
        return [opening, along(*seat, bearings.diameter), *reliefs], cover


def support_component(
    support: Support,
    end: ShaftEnd | None,
    *,
    side: Side,
    screw_diameter: float,
    reversed: bool = False,
    inner_collar: bool = True,
    lock_nut: LockNut | None = None,
    axial: bool = False,
) -> SupportComponent:
    """`reversed` turns a flange towards the screw. Without `inner_collar`, the bearings meet the shoulder.

    `axial` bolts a unit on a foot by its axial holes.
    """
    unit = _Unit(support, side, reversed=reversed, inner_collar=inner_collar)
    bearings = unit.bearings
    front = Placement.along(unit.back, reversed=True) if unit.reversed else Placement.along(unit.front)
    outside = (block_housing if support.set_screws else housing)(support, front, bearings.diameter)
    mounting, axial = outside.mounting, axial and support.form == "foot"
    if axial:
        opening = max(bearings.diameter, screw_diameter + _RUNNING_CLEARANCE)
        mounting = on_end_plate(support, unit.front, opening)
    cover_length = (support.cover_length or 0) if support.role == "fixed" else 0
    face = unit.front + cover_length if unit.reversed else unit.front

    if support.set_screws:
        face = 0

    cleared: list[Section] = []
    notices = []
    if face > 0:
        cleared.append((0, face + OVERRUN, screw_diameter + _RUNNING_CLEARANCE))
        if screw_diameter >= bearings.diameter:
            notices.append(
                notice("overhanging_housing", unit=support.model, overhang=face, diameter=screw_diameter)
            )
    inside, clamp = unit.bearing_parts(), None
    through = along(unit.back - OVERRUN, unit.front + OVERRUN, bearings.diameter)
    if support.set_screws:
        bore: list[Primitive] = [through]
        inside += unit.set_screw_ring()
        notices.append(notice("set_screws" if side == "fixed" else "far_set_screws", unit=support.model))
    elif support.role == "fixed":
        if lock_nut is None:
            lock_nut = plain_lock_nut(support.journal)
            unit.guessed.append(estimate("lock_nut", part=support.model))
        nose, rear = bearings.back - unit.collar, unit.back if unit.reversed else unit.back - cover_length
        clamp = (nose - lock_nut.length, nose)
        if nose > rear:
            cleared.append((rear - OVERRUN, nose, lock_nut.diameter + _RUNNING_CLEARANCE))
        bore, cover = unit.retained(outside, cleared)
        role = "lock_nut" if side == "fixed" else "far_lock_nut"
        inside += [*unit.collars(), *cover, lock_nut_part(lock_nut, role, nose)]
    else:
        bore = [through, *(along(*section) for section in cleared if section[2] > bearings.diameter)]
        inside += unit.snap_ring(end)

    role = f"{side}_support"
    shape = Shape(outside.bodies, (*bore, *outside.cuts))
    guessed = (
        *outside.mounting.estimates,
        *unit.guessed,
        estimate("block_outline" if support.set_screws else f"{support.role}_inside", part=support.model),
    )
    touching = tuple(each for each in (*record_estimates(support), *guessed) if each.affects)
    # A foot without holes leaves nothing to cut.
    bolted = replace(mounting, estimates=touching) if mounting.holes or mounting.bore else None
    return SupportComponent(
        name=support.model,
        parts=(Part(role, support.model, colors.HOUSING, shape, mounting=bolted), *inside),
        mass=support.mass,
        frames=(
            Frame(f"{side}_mount", mounting.origin, mounting.direction),
            Frame(f"{side}_face", (face, 0, 0), X),
            Frame(f"{side}_axis", ((bearings.front + bearings.back) / 2, 0, 0), X),
        ),
        estimates=guessed,
        notices=tuple(notices),
        support=support,
        face=face,
        bearings=(bearings.back, bearings.front),
        lock_nut=clamp,
        on_end_plate=axial or (support.set_screws and support.form == "flange" and not unit.reversed),
    )
