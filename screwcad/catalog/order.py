"""A screw as it is ordered: a record and the options that its code states."""

from msgspec import Struct

from screwcad.catalog.records import NutMaterial, Screw, Stock
from screwcad.model.notice import Notice


class Order(Struct, frozen=True):
    """An option that the code does not state is `None` or empty."""

    screw: Screw
    #: Overall.
    length: float | None = None
    thread_length: float | None = None
    grade: str | None = None
    clearance: str | None = None
    #: Marks such as RR, ZZ, QZ, WW, UU and WPR.
    seals: tuple[str, ...] = ()
    left_hand: bool = False
    #: The maker's marks, such as H1 and K.
    drive_end: str | None = None
    far_end: str | None = None
    flange_to_far_end: bool = False
    #: For a code that names the ends by their length.
    far_end_longer: bool = False
    stock: Stock | None = None
    #: Of a lead nut, in place of the record's.
    nut_material: NutMaterial | None = None
    #: Marks that change nothing in the layout, and are written back as they came.
    other_marks: tuple[str, ...] = ()
    #: How an ambiguous name was read.
    notices: tuple[Notice, ...] = ()

    @property
    def dynamic_load(self) -> float | None:
        """The rating in the grade that is ordered."""
        screw = self.screw
        if screw.dynamic_load and screw.derating and self.grade in screw.derated_grades:
            return screw.dynamic_load * screw.derating
        return screw.dynamic_load

    @property
    def blanks(self) -> Stock | None:
        """The stock shaft, if it comes with plain ends for the buyer to turn."""
        stock = self.stock
        return stock if stock and stock.short_end_length and not self.screw.finished_ends else None
