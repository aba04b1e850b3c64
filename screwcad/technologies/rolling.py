"""What ball and roller screws share: a steel nut that comes on its shaft, and stands clear of it."""

from abc import ABC, abstractmethod

from msgspec.structs import replace

from screwcad.catalog.order import Order
from screwcad.catalog.records import NutMaterial, Screw
from screwcad.model.features import Raceway
from screwcad.model.notice import Notice, notice
from screwcad.technologies.protocol import Contact, NutBody


class Rolling(ABC):
    contact: Contact = "rolling"
    handling = "Protect the raceway. Do not run the nut off it without the maker's sleeve."
    selected_unasked = True
    # No printed nut is over 2.1 times its estimate.
    nut_allowance = 1.1

    @abstractmethod
    def nut_thread(self, shaft: Raceway) -> tuple[float, float]:
        """The nut's bore, and the diameter at the root of its grooves."""

    def description(self, screw: Screw) -> str:
        return " ".join(filter(None, (screw.make, screw.technology.replace("-", " "), "screw")))

    def trapezoid(self, screw: Screw, root: float) -> None:
        return None

    def nut_raceway(self, screw: Screw, shaft: Raceway) -> Raceway:
        crest, (bore, root) = shaft.crest_diameter, self.nut_thread(shaft)
        if screw.nut.diameter:
            # A nut that is too slim for the rule keeps a wall.
            share = min(1, 0.95 * (screw.nut.diameter - crest) / (root - crest))
            bore, root = crest + share * (bore - crest), crest + share * (root - crest)
        return replace(shaft, crest_diameter=round(bore, 6), root_diameter=round(root, 6))

    def nut_body(self, order: Order) -> NutBody:
        return NutBody(order.screw.model)

    def with_nut(self, order: Order, material: NutMaterial | None) -> tuple[Order, list[Notice]]:
        return order, [notice("nut_material_unused", model=order.screw.model)] if material else []

    def sliding_thread(self, order: Order) -> None:
        return None
