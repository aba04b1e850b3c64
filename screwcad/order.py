"""From what the user wrote to one order: with the keys that override its code, and what both leave open."""

from msgspec.structs import replace

from screwcad import limits
from screwcad.axis.model import Axis
from screwcad.catalog.accuracy import clearances_of, grades_of, offers, possible_grades
from screwcad.catalog.order import Order
from screwcad.catalog.ratings import choose_rating, spelled
from screwcad.catalog.records import Screw, Stock
from screwcad.errors import InputError, placed, suggestion
from screwcad.makers import maker_of
from screwcad.model.notice import Notice, notice
from screwcad.technologies import technology_of

# The usual commercial grade of each maker comes first.
_USUAL_GRADES = {"ground": ("G5", "C5", "T5"), "rolled": ("C7", "T7"), "peeled": ("T7",)}


def _ratings(axis: Axis, screw: Screw) -> list[Screw]:
    """The other ratings of this screw, unless its figures are the user's own."""
    named = axis.catalog.ratings(screw.model)
    return named if screw in named else [screw]


def _rated_anew(axis: Axis, order: Order) -> Order:
    """A grade or clearance in the axis file chooses among a name's ratings, as one in a code does."""
    marked = order.length or order.grade or order.clearance or order.seals
    options = {"make": order.screw.make if marked else None, "clearance": axis.clearance or order.clearance}
    with placed(axis.place("clearance")):
        choose_rating(_ratings(axis, order.screw), **options)
    with placed(axis.place("grade")):
        screw, notices = choose_rating(
            _ratings(axis, order.screw), **options, grade=axis.grade or order.grade
        )
    grade = axis.grade and spelled(axis.grade, grades_of(screw) or possible_grades(screw), "a grade")
    return replace(
        order,
        screw=screw,
        grade=grade or order.grade,
        clearance=axis.clearance.upper() if axis.clearance else order.clearance,
        notices=(*(each for each in order.notices if each.id != "several_ratings"), *notices),
    )


def _overridden(axis: Axis, typed: Order) -> Order:
    order = _rated_anew(axis, typed) if axis.grade or axis.clearance else typed
    if axis.hand:
        order = replace(order, left_hand=axis.hand == "left")
    if axis.flange:
        order = replace(order, flange_to_far_end=axis.flange == "far")
    if axis.length and axis.length != order.length:
        order = replace(order, length=axis.length, thread_length=None, stock=None)
    if stock := order.stock:
        graded = (stock.grade or order.grade, typed.clearance or order.clearance) == (
            order.grade,
            order.clearance,
        )
        turned = order.flange_to_far_end and stock.ends
        if not graded or order.left_hand or turned:
            order = replace(order, stock=None, thread_length=None)
    if order.left_hand and maker_of(order.screw).right_hand_only:
        raise InputError(f"{order.screw.model} is listed only with a right-hand thread.", axis.place("hand"))
    if order.left_hand and not maker_of(order.screw).has_code:
        order = replace(order, notices=(*order.notices, notice("left_hand_unknown")))
    if order.length and order.length > limits.LENGTH_MM:
        raise InputError(f"a shaft is at most {limits.LENGTH_MM} mm long.", axis.place("screw"))
    # MTF's stock lengths have no mark, but are hardened only over their thread length.
    for stock in order.screw.stock:
        if stock.thread_length and not stock.ends and stock.length == order.length:
            return replace(order, thread_length=stock.thread_length)
    return order


def _finished_stock(axis: Axis, order: Order) -> Stock:
    """The stock length that fits what is asked for: the shortest with enough stroke, or else the longest."""
    screw = order.screw
    rows = maker_of(screw).stock_of(_ratings(axis, screw), screw)
    if not rows:
        cause = f"{screw.model} is sold only from stock, and its catalogue lists no lengths."
        raise InputError(cause, axis.place("screw"))
    for key, wanted in (("length", order.length), ("clearance", order.clearance), ("grade", order.grade)):
        fitting = [stock for stock in rows if wanted is None or getattr(stock, key) == wanted]
        if not fitting:
            kept = [
                f"{value:g}" if key == "length" else value for value in (getattr(row, key) for row in rows)
            ]
            shown = f"{wanted:g}" if key == "length" else wanted
            cause = f"{screw.model} is sold only from stock, and not with the {key} {shown}."
            raise InputError(f"{cause} {suggestion('', dict.fromkeys(kept))}", axis.place(key))
        rows = fitting
    enough = [stock for stock in rows if (stock.stroke or 0) >= (axis.needed_stroke or 0)]
    length = min(stock.length for stock in enough) if enough else max(stock.length for stock in rows)
    return min(
        (stock for stock in rows if stock.length == length),
        key=lambda stock: (stock.grade != "C5", stock.clearance != "G0"),
    )


def _with_defaults(order: Order) -> tuple[Order, list[Notice]]:
    screw, chosen = order.screw, []
    if not order.grade and (grades := grades_of(screw)):
        # A grade that lowers the rating is the safe guess.
        usual = (*screw.derated_grades, *_USUAL_GRADES[screw.make or "ground"], grades[-1])
        order = replace(order, grade=next(grade for grade in usual if grade in grades))
        id = "derated_grade" if order.grade in screw.derated_grades else "usual_grade"
        chosen.append(notice(id, grade=order.grade, share=screw.derating))
    if not order.clearance and (marks := clearances_of(screw)):
        # The coarsest is made in every length, and promises least.
        made = (offer.clearance for offer in offers(screw) if offer.grade == order.grade)
        order = replace(order, clearance=next(made, marks[0]))
        if len(marks) > 1:
            chosen.append(notice("usual_clearance", clearance=order.clearance))
    return order, chosen


def complete_order(axis: Axis) -> tuple[Order, list[Notice]]:
    """The order with all but its length and ends decided, and the choices that were made for it."""
    if axis.order is None:
        cause = "no screw is given. Name one here, or let `screwcad select` find one."
        raise InputError(cause, axis.place("screw"))
    order = _overridden(axis, axis.order)
    chosen = []
    if order.screw.finished_ends:
        if order.left_hand or order.flange_to_far_end:
            cause = f"{order.screw.model} is sold only right-handed, with its flange towards the drive end."
            raise InputError(cause, axis.place("hand" if order.left_hand else "flange"))
        if not order.stock:
            stock = _finished_stock(axis, order)
            order = maker_of(order.screw).with_stock(order, stock)
            chosen.append(notice("stock_length", model=order.screw.model, code=stock.code))
    with placed(axis.place("nut_material")):
        order, nut = technology_of(order.screw).with_nut(order, axis.nut_material)
    order, defaults = _with_defaults(order)
    return maker_of(order.screw).with_defaults(order), chosen + nut + defaults
