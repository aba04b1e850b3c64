"""What a maker decides. As it stands, `Maker` is one of whom nothing is known but the catalogue's rows."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from screwcad.catalog.index import Catalog
from screwcad.catalog.names import name_key
from screwcad.catalog.order import Order
from screwcad.catalog.ratings import choose_rating
from screwcad.catalog.records import Record, Screw, Stock
from screwcad.catalog.runout import Runout
from screwcad.errors import InputError, quoted, suggestion
from screwcad.model.notice import Notice

#: How a coupling seat passes its torque.
SeatFinish = Literal["plain", "keyway", "flats"]
Seal = Literal["seal", "wiper", "lubricator"]


class DriveEnd(NamedTuple):
    """What a mark such as H2 orders."""

    form: str
    finish: SeatFinish


class LaidOutEnds(Struct, frozen=True):
    """What an order code needs to know of the ends that a shaft has been given."""

    #: Of the drive end. `None` unless both ends are the standard ones for the screw's diameter.
    mark: str | None
    has_far_support: bool
    #: The supports whose end shares its mark with another.
    ambiguous: tuple[str, ...]
    #: The user gave a whole code that orders no ends.
    unordered: bool
    far_end_longer: bool
    #: The axis file says which end the flange faces.
    flange_given: bool


def no_such_stock(typed: str, ratings: Sequence[Screw]) -> InputError:
    codes = list(dict.fromkeys(stock.code for screw in ratings for stock in screw.stock))
    if not codes:
        return InputError(f"the catalogue lists no stock lengths of {ratings[0].model}.")
    lengths = sorted({stock.length for screw in ratings for stock in screw.stock})
    kept = ", ".join(f"{length:g}" for length in lengths)
    cause = f"{quoted(typed)} is not a stock code; {ratings[0].model} is kept in lengths of {kept} mm."
    return InputError(f"{cause} {suggestion(typed, codes, few=0)}")


class Maker:
    #: As its catalogue files spell it.
    name = ""
    #: Its order code states a screw's length, grade and hand.
    has_code = False
    #: Its catalogue lists no left-hand thread.
    right_hand_only = False
    #: Its supports come with their lock nut or snap ring.
    complete_supports = False
    #: It machines ends that do not fit a stated thread length into the thread.
    cuts_into_thread = False
    #: Its tables of run-out hold for its own screws, and for no others.
    own_runout = False
    #: Its screws are held to the longest rolled one that any maker prints. A user's own are theirs to source.
    lengths_by_any_maker = False
    #: By their marks.
    drive_ends: Mapping[str, DriveEnd] = {}
    far_ends: tuple[str, ...] = ()
    seals: Mapping[str, Seal] = {}

    def knows(self, record: Record) -> bool:
        """Whether its code and tables hold for a record that names it as the maker."""
        return True

    def read_whole(self, code: str, catalog: Catalog) -> Order | None:
        """For a code that need not start with a model's name. `None`: it is not one of this maker's."""
        return None

    def without_hand(self, code: str) -> str | None:
        """The code without the mark of a left-hand thread, where that stands inside the model's name."""
        return None

    def read(self, ratings: Sequence[Screw], suffix: str, left_hand: bool) -> Order:
        """The order that `suffix`, the code after the model's name, states."""
        screw, notices = choose_rating(ratings)
        order = Order(screw, left_hand=left_hand, notices=notices)
        if not suffix:
            return order
        for stock in screw.stock:
            if name_key(stock.code) == name_key(screw.model) + suffix:
                return self.with_stock(order, stock)
        error = no_such_stock(screw.model + suffix, ratings)
        cause = error.cause if screw.stock else f"{quoted(suffix)} is not understood after {screw.model}."
        raise InputError(f"{cause} Name the model alone, and give `length`, `stroke` or `grade` apart.")

    def write(self, order: Order) -> str:
        return order.stock.code if order.stock else order.screw.model

    def family(self, screw: Screw) -> str:
        """The name that a series shares with its successors."""
        return screw.series

    def stock_of(self, ratings: Sequence[Screw], screw: Screw) -> list[Stock]:
        """The lengths that `screw`, one of these ratings, is kept in."""
        return list(screw.stock)

    def with_stock(self, order: Order, stock: Stock) -> Order:
        return replace(
            order,
            stock=stock,
            length=stock.length,
            thread_length=stock.thread_length,
            grade=stock.grade or order.grade,
            clearance=stock.clearance or order.clearance,
        )

    def with_defaults(self, order: Order) -> Order:
        """With what the maker fits unless told otherwise."""
        return order

    def with_ends(self, order: Order, ends: LaidOutEnds) -> tuple[Order, list[Notice]]:
        """With the marks that order these ends."""
        return order, []

    def with_thread(self, order: Order, length: float) -> Order:
        """With the thread's length, where the code states it."""
        return order

    def runout(self, order: Order, length: float, thread_length: float) -> Runout:
        """By this maker's tables, for a shaft of this overall length."""
        return Runout(note="No catalogue gives run-out for this screw: agree it.")
