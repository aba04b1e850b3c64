"""The resolved design: every part, size and axial position."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal

from msgspec import Struct

from screwcad.axis.model import Axis, Mounting
from screwcad.catalog.order import Order
from screwcad.catalog.records import Screw, Support
from screwcad.components.nuts import NutComponent
from screwcad.components.shaft import Shaft, Step
from screwcad.components.supports import SupportComponent
from screwcad.components.supports.blocks import overall_length
from screwcad.errors import InputError
from screwcad.lazy import cached_property
from screwcad.makers import maker_of
from screwcad.model.component import Part, Placed
from screwcad.model.notice import Estimate, Notice
from screwcad.model.placement import ORIGIN, Frame, Placement, X

if TYPE_CHECKING:
    from screwcad.components.between.riser import RiserComponent
    from screwcad.components.drive.mount import MountComponent
    from screwcad.layout.drive_train import DriveTrain

#: How a maker's method counts the guided nut.
NutEnd = Literal["fixed", "supported"]


class Span(Struct, frozen=True):
    length: float
    ends: Mounting


def _held(first: NutEnd, second: NutEnd) -> Mounting:
    if first != second:
        return "fixed-supported"
    return "fixed-fixed" if first == "fixed" else "supported-supported"


class PlacedSupport(Placed, frozen=True, dict=True):
    component: SupportComponent

    @cached_property
    def support(self) -> Support:
        return self.component.support

    @cached_property
    def center(self) -> float:
        """The x of the middle of its bearings."""
        return self.placement.at(sum(self.component.bearings) / 2)

    @property
    def face(self) -> float:
        return self.placement.at(self.component.face)


class PlacedMount(Placed, frozen=True):
    component: "MountComponent"


class PlacedRiser(Placed, frozen=True):
    component: "RiserComponent"


class Layout(Struct, frozen=True, kw_only=True, dict=True):
    """Millimetres along X from the shoulder of the fixed journal. The nut's x is that of its middle."""

    axis: Axis
    #: Complete: what the axis left open is chosen, and named in `assumptions`.
    order: Order
    order_code: str
    #: `screw`: supports hold the shaft. `quill`: a screw-spline's nuts hold it. `inverted`: a long nut does.
    #: `bare`: nothing is known of what holds it, and its mounting means nothing.
    arrangement: Literal["screw", "quill", "inverted", "bare"]
    mounting: Mounting
    shaft: Shaft
    nut: NutComponent
    nut_reversed: bool
    #: All that stays where it is while the nut travels, from the drive end on.
    standing: tuple[Placed, ...] = ()
    drive_train: "DriveTrain | None" = None
    #: Its parts, from the screw to the motor. There are none unless the motor's frame is known.
    drive: tuple[Placed, ...] = ()
    #: The least and the greatest x that the nut can reach.
    travel: tuple[float, float]
    #: The one asked for, or else all that is available. It lies in the middle of `travel`.
    stroke: float
    #: What the layout leaves room for, or the maker's printed stroke if that is less.
    available_stroke: float
    #: The root leaves too small a shoulder, so the drive end's neck must be left ungrooved.
    plain_collar: bool = False
    #: Neither a length nor a stroke was given, so the spans say nothing about the user's axis.
    length_assumed: bool = False
    estimates: tuple[Estimate, ...]
    notices: tuple[Notice, ...]

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(each.text for each in self.notices if each.severity != "assumption")

    @property
    def assumptions(self) -> tuple[str, ...]:
        return tuple(each.text for each in self.notices if each.severity == "assumption")

    @cached_property
    def screw(self) -> Screw:
        return self.order.screw

    @cached_property
    def thin_necks(self) -> tuple[Step, ...]:
        """Steps that are thinner than the root, and carry the thrust from the raceway to a shoulder."""
        raceway = self.shaft.raceway
        shoulders = [raceway.start, raceway.end, *(each.placement.x for each in self.thrust_supports)]
        first, last = min(shoulders) - 1e-6, max(shoulders) + 1e-6
        return tuple(
            step
            for step in self.shaft.steps
            if step.diameter < raceway.root_diameter and first <= step.start and step.end <= last
        )

    @property
    def name(self) -> str:
        return self.axis.name or self.order_code

    @property
    def designation(self) -> str:
        """What to order: the code, and in words what this maker's code does not state."""
        order, code = self.order, self.order_code
        if maker_of(self.screw).has_code:
            return code
        marks = (
            order.grade,
            order.clearance and f"clearance {order.clearance}",
            "left hand" if order.left_hand else None,
        )
        return ", ".join([code, f"{self.shaft.length:g} mm long", *filter(None, marks)])

    @property
    def bare(self) -> bool:
        return self.arrangement == "bare"

    @property
    def pulley_x(self) -> float:
        """The belt's middle. Else that of the outermost step, or of the thread that stands out of a block."""
        for frame in (frame for each in self.drive for frame in each.frames if frame.name == "belt_plane"):
            return frame.origin[0]
        first = self.shaft.steps[0]
        if first.kind == "raceway" and self.fixed:
            return (first.start - overall_length(self.fixed.support)) / 2
        return (first.start + first.end) / 2

    @property
    def motor_mount(self) -> PlacedMount | None:
        return next((each for each in self.drive if isinstance(each, PlacedMount)), None)

    @cached_property
    def nut_turns(self) -> bool:
        return self.screw.nut.form == "rotary"

    @cached_property
    def supports(self) -> tuple[PlacedSupport, ...]:
        return tuple(each for each in self.standing if isinstance(each, PlacedSupport))

    @property
    def risers(self) -> tuple[PlacedRiser, ...]:
        return tuple(each for each in self.standing if isinstance(each, PlacedRiser))

    def riser_under(self, support: PlacedSupport) -> PlacedRiser | None:
        return next((each for each in self.risers if each.placement == support.placement), None)

    def footing(self, support: PlacedSupport) -> Part:
        """What is bolted to the machine there: the support's riser, or else its housing."""
        return (self.riser_under(support) or support).parts[0]

    @cached_property
    def fixed(self) -> PlacedSupport | None:
        """The support at the drive end."""
        return self.supports[0] if self.supports else None

    @cached_property
    def far(self) -> PlacedSupport | None:
        return self.supports[1] if len(self.supports) > 1 else None

    @cached_property
    def thrust_supports(self) -> tuple[PlacedSupport, ...]:
        """A fixed unit is clamped to the shaft, and takes thrust whatever the mounting is called."""
        return tuple(mounted for mounted in self.supports if mounted.support.role == "fixed")

    @property
    def reachable_stroke(self) -> float:
        """The stroke, cut down to the travel where it does not fit."""
        return min(self.stroke, self.travel[1] - self.travel[0])

    def nut_x(self, position: float | None = None) -> float:
        """The nut's x at `position` along the stroke, from the drive end. `None` is mid-stroke."""
        middle, stroke = sum(self.travel) / 2, self.reachable_stroke
        if position is None:
            return middle
        if not -1e-6 <= position <= stroke + 1e-6:
            raise InputError(f"{position:g} mm is outside the stroke, which runs from 0 to {stroke:g} mm.")
        return middle - stroke / 2 + position

    def buckling_span(self, nut_x: float, nut_end: NutEnd) -> Span:
        """The length under thrust, from the fixed bearings to the nut."""
        if self.fixed is None:
            return Span(max(nut_x - self.shaft.start, self.shaft.end - nut_x), "fixed-free")
        length = nut_x - self.fixed.center
        if self.mounting == "fixed-free":
            # A ram may have no guide to count on.
            return Span(length, "fixed-free")
        if self.far and self.far.support.role == "fixed":
            # Thrust in either direction compresses one side of the nut.
            length = max(length, self.far.center - nut_x)
        return Span(length, _held(self._drive_end, nut_end))

    def speed_spans(self, nut_x: float, nut_end: NutEnd) -> tuple[Span, ...]:
        """The free lengths that can whirl."""
        if self.fixed is None:
            return (self.buckling_span(nut_x, nut_end),)
        if self.far is None:
            return (Span(self.shaft.end - self.fixed.center, "fixed-free"),)
        far_end: NutEnd = "fixed" if self.mounting == "fixed-fixed" else "supported"
        return (
            Span(nut_x - self.fixed.center, _held(self._drive_end, nut_end)),
            Span(self.far.center - nut_x, _held(nut_end, far_end)),
        )

    @property
    def _drive_end(self) -> NutEnd:
        return "supported" if self.mounting == "supported-supported" else "fixed"

    def placed_nut(self, position: float | None = None) -> Placed:
        return Placed(self.nut, Placement.along(self.nut_x(position), reversed=self.nut_reversed))

    def parts(self, position: float | None = None) -> tuple[Part, ...]:
        """Every part in its place, with the nut at `position` and its raceway in phase with the shaft's."""
        raceway, nut = self.shaft.raceway, self.placed_nut(position)
        turn = 360 * (nut.placement.x - raceway.phase) / raceway.lead * (-1 if raceway.left_hand else 1)
        turn -= self.axis.nut_angle % 360
        spin = Placement.spun(round(turn if self.nut_turns else -turn, 9) % 360)

        def spun(parts: Iterable[Part]) -> list[Part]:
            return [part.within(spin) if part.turns else part for part in parts]

        shaft = self.shaft.part(self.order_code, turns=not self.nut_turns)
        standing = [part for each in (*self.standing, *self.drive) for part in each.parts]
        return (*spun([shaft, *nut.parts]), *(standing if self.nut_turns else spun(standing)))

    def frames(self, position: float | None = None) -> tuple[Frame, ...]:
        shaft = (Frame("axis", ORIGIN, X), Frame("drive_end", (self.shaft.start, 0, 0), (-1, 0, 0)))
        placed = (self.placed_nut(position), *self.standing, *self.drive)
        return (*shaft, *(frame for each in placed for frame in each.frames))
