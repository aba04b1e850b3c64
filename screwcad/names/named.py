"""What a name states."""

from msgspec import Struct

from screwcad.catalog.order import Order
from screwcad.catalog.records import Bracket, Record, Support
from screwcad.model.notice import Notice


class Named(Struct, frozen=True):
    #: With the name's length, grade and hand, and the notice of how it was read. `None`: units alone.
    order: Order | None = None
    #: Supports and a housing, a fixed unit before the far one.
    units: tuple[Record, ...] = ()
    stroke: float | None = None
    #: Of a lead screw's nut.
    material: str | None = None
    #: How a name of units alone was read.
    notices: tuple[Notice, ...] = ()

    @property
    def supports(self) -> dict[str, str]:
        supports = [unit for unit in self.units if isinstance(unit, Support)]
        # A set-screw block serves at either end.
        driving = [unit.model for unit in supports if unit.role == "fixed" or unit.set_screws]
        far = [unit.model for unit in supports if unit.model not in driving]
        return dict(zip(("fixed", "far"), driving, strict=False)) | ({"far": far[0]} if far else {})

    @property
    def bracket(self) -> str | None:
        return next((unit.model for unit in self.units if isinstance(unit, Bracket)), None)
