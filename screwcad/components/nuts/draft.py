"""A nut while it is being laid out."""

from msgspec import Struct, field

from screwcad.catalog.records import Nut, Screw
from screwcad.components.remarks import record_estimates
from screwcad.components.shapes import OVERRUN, along
from screwcad.errors import InputError
from screwcad.messages import Fact
from screwcad.model.component import Part
from screwcad.model.features import Primitive, Raceway, Shape
from screwcad.model.notice import Affected, Estimate, Notice, estimate
from screwcad.model.placement import Frame
from screwcad.technologies.protocol import NutBody


class Draft(Struct):
    """Each feature adds its parts and remarks. The origin is the nut's middle."""

    #: `nut` or `spline_nut`.
    role: str
    model: str
    nut: Nut
    screw: Screw
    #: The body's diameter, or the widest round that fits a block.
    diameter: float = 0
    length: float = 0
    bore: float = 0
    #: Its name, material and colour, where they are not those of a steel nut.
    body: NutBody | None = None
    #: A spline nut has none.
    raceway: Raceway | None = None
    #: Turns the flange's long axis away from Z.
    roll: float = 0
    parts: list[Part] = field(default_factory=list)
    frames: list[Frame] = field(default_factory=list)
    estimates: list[Estimate] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    @property
    def front(self) -> float:
        return -self.length / 2

    @property
    def back(self) -> float:
        return self.length / 2

    @property
    def cavity(self) -> float:
        """The diameter of everything that is cut from inside."""
        return self.raceway.root_diameter if self.raceway else self.bore

    def estimate(self, id: str, *affects: Affected, **facts: Fact) -> None:
        self.estimates.append(estimate(id, *affects, part=self.role.replace("_", " "), **facts))

    def face_estimates(self) -> tuple[Estimate, ...]:
        """Those so far that touch the bore or the holes of the part that the nut is bolted to."""
        found = (*record_estimates(self.screw, self.role), *self.estimates)
        return tuple(each for each in found if each.affects and set(each.affects) != {"pulley"})

    def require(self, holds: bool, cause: str) -> None:
        if not holds:
            raise InputError(f"the {self.role.replace('_', ' ')} of {self.model} cannot be built: {cause}.")

    def bored(self, bodies: list[Primitive], cuts: list[Primitive]) -> Shape:
        if not self.raceway:
            cuts = [along(self.front - OVERRUN, self.back + OVERRUN, self.bore), *cuts]
        return Shape(tuple(bodies), tuple(cuts), self.raceway)
