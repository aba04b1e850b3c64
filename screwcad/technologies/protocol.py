"""What a kind of screw decides. Each rule is for a figure that the screw's record lacks."""

import math
from typing import Literal, NamedTuple, Protocol

from msgspec import Struct

from screwcad.catalog.order import Order
from screwcad.catalog.records import NutMaterial, Screw
from screwcad.catalog.sliding import Material
from screwcad.model.features import STEEL, Color, Profile, Raceway, Trapezoid
from screwcad.model.notice import Estimate, Notice


class ByRule(Struct, frozen=True):
    value: float
    #: The id of the rule's phrase. Absent where the record gives the figure.
    rule: str | None = None


#: How the nut bears on the shaft, which decides the checks that apply.
Contact = Literal["rolling", "sliding"]


class NutBody(Struct, frozen=True):
    name: str
    #: In kg/mm³.
    density: float = STEEL
    #: Absent: the usual one.
    color: Color | None = None
    #: It does not come on its shaft, unless an order code names both.
    sold_apart: bool = False


class SlidingThread(NamedTuple):
    pitch_diameter: float
    #: Half the thread's angle, in degrees.
    flank: float
    material_name: NutMaterial
    material: Material
    #: The shortest and the longest that the nut may be.
    lengths: tuple[float, float]
    #: Of the flanks in contact, and the pressure on them at the rated thrust, where the maker rates the nut.
    area: float | None = None
    rated_pressure: float = math.inf

    def permitted_pressure(self, end: int) -> float:
        """`end` picks one of the material's pair of limits."""
        return min(self.material.pressure[end], self.rated_pressure)


class Technology(Protocol):
    contact: Contact
    profile: Profile
    #: How the grooves and the nut's bore are drawn.
    estimates: tuple[Estimate, ...]
    #: The rollers stay on the shaft, and travel inside a long nut.
    inverted: bool
    #: A screw that names no supports takes those that are printed for its diameter.
    paired_by_diameter: bool
    #: What a drawing tells the turner.
    handling: str
    #: A selection that names no type offers it.
    selected_unasked: bool
    #: By how many times its estimated length a real nut may be longer.
    nut_allowance: float

    def types(self, screw: Screw) -> tuple[str | None, ...]:
        """The words by which `select --type` finds it."""

    def title(self, screw: Screw) -> str:
        """One or two words for a table."""

    def description(self, screw: Screw) -> str:
        """A few words for a drawing."""

    def starts(self, screw: Screw) -> ByRule: ...

    def groove_depth(self, screw: Screw, pitch: float) -> ByRule:
        """On the diameter. It errs on the deep side."""

    def ball(self, screw: Screw, root: float) -> ByRule | None: ...

    def trapezoid(self, screw: Screw, root: float) -> Trapezoid | None: ...

    def nut_raceway(self, screw: Screw, shaft: Raceway) -> Raceway:
        """The grooves that go with the shaft's."""

    def nut_body(self, order: Order) -> NutBody: ...

    def with_nut(self, order: Order, material: NutMaterial | None) -> tuple[Order, list[Notice]]:
        """With the nut's material, and what was chosen for it."""

    def sliding_thread(self, order: Order) -> SlidingThread | None: ...

    def nut_diameter(self, screw: Screw) -> float: ...

    def nut_length(self, screw: Screw, flange_thickness: float, starts: int) -> ByRule: ...

    def roller_diameter(self, screw: Screw) -> float:
        """Zero where the nut has no rollers."""

    def run_out_groove(self, screw: Screw) -> float:
        """The least length between the thread and a larger shoulder."""
