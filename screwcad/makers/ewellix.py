"""Ewellix, and its order code, such as `SRF 30x5R 425/590 G5 L Z WPR`."""

import re
from collections.abc import Sequence

from msgspec.structs import replace

from screwcad.catalog.accuracy import grades_of
from screwcad.catalog.order import Order
from screwcad.catalog.ratings import spelled
from screwcad.catalog.records import Screw
from screwcad.catalog.runout import Runout, millimetres, row_of
from screwcad.errors import InputError, quoted
from screwcad.makers.protocol import LaidOutEnds, Maker
from screwcad.model.notice import Notice
from screwcad.technologies import technology_of

_OPTIONS = re.compile(
    r"""(?:(?P<thread>[0-9]+(?:\.[0-9]+)?)/(?P<length>[0-9]+(?:\.[0-9]+)?))?(?P<grade>G[0-9])?
        (?P<facing>[SL-])?(?P<ends>Z|-+)?(?P<wipers>WPR|NOWPR|NORCS)?""",
    re.VERBOSE,
)


def _starts_mark(screw: Screw) -> str:
    """An inverted screw's name ends with its number of starts."""
    return str(screw.starts or "") if technology_of(screw).inverted else ""


def _has_flange(screw: Screw) -> bool:
    return screw.nut.form in ("flanged", "rotary")


class Ewellix(Maker):
    name = "Ewellix"
    has_code = complete_supports = True
    seals = {"WPR": "seal"}

    def read(self, ratings: Sequence[Screw], suffix: str, left_hand: bool) -> Order:
        """The order that `suffix`, the code after the size, states."""
        screw, hand = ratings[0], suffix[:1]
        options = _OPTIONS.fullmatch(suffix[1:].removeprefix(_starts_mark(screw)))
        if hand not in ("R", "L") or not options:
            sample = "nut, size, hand, thread length/overall length, grade, S or L, Z, wipers"
            cause = f"{quoted(suffix)} is not understood after {screw.model}."
            raise InputError(f"{cause} An Ewellix code reads {sample}: SRF 30x5R 425/590 G5 L Z WPR.")
        thread, length = (float(options[key]) if options[key] else None for key in ("thread", "length"))
        if thread is not None and length is not None and not 0 < thread <= length:
            raise InputError(f"the thread length of {thread:g} mm must lie within the overall {length:g} mm.")
        wipers, flange = options["wipers"], _has_flange(screw)
        return Order(
            screw,
            length=length,
            thread_length=thread,
            grade=options["grade"]
            and spelled(options["grade"], grades_of(screw), f"an accuracy grade of {screw.model}"),
            seals=("WPR",) if wipers == "WPR" else (),
            left_hand=hand == "L",
            # L turns the ground body towards the longer end: the driven one, until the ends are laid out.
            flange_to_far_end=flange and options["facing"] == "L",
            other_marks=tuple(
                mark for mark in (options["facing"], options["ends"], wipers) if mark and mark != "WPR"
            ),
        )

    def write(self, order: Order) -> str:
        screw, marks = order.screw, list(order.other_marks)
        lengths = order.length and order.thread_length and f"{order.thread_length:g}/{order.length:g}"
        to_longer = order.flange_to_far_end != order.far_end_longer
        if _has_flange(screw) and to_longer != ("L" in marks):
            marks = ["L" if to_longer else "S", *(mark for mark in marks if mark not in "SL-")]
        size = screw.model[3:] + ("L" if order.left_hand else "R") + _starts_mark(screw)
        return " ".join(
            word for word in (screw.model[:3], size, lengths, order.grade, *marks, *order.seals) if word
        )

    def with_defaults(self, order: Order) -> Order:
        if order.length or "WPR" not in order.screw.seals:
            return order
        return replace(order, seals=() if {"NOWPR", "NORCS"} & set(order.other_marks) else ("WPR",))

    def with_ends(self, order: Order, ends: LaidOutEnds) -> tuple[Order, list[Notice]]:
        """S and L count from the longer end, so a longer far end turns a nut that either of them placed."""
        if not ends.far_end_longer:
            return order, []
        typed = (
            _has_flange(order.screw) and not ends.flange_given and bool({"S", "L"} & set(order.other_marks))
        )
        turn = typed and not order.far_end_longer
        return replace(order, far_end_longer=True, flange_to_far_end=order.flange_to_far_end != turn), []

    def with_thread(self, order: Order, length: float) -> Order:
        if order.thread_length == length:
            return order
        # Z: the ends are machined to the customer's drawing.
        marks = ["S" if _has_flange(order.screw) else "-", "Z"]
        if not order.seals:
            marks.append("NORCS" if "NORCS" in order.other_marks else "NOWPR")
        return replace(order, thread_length=length, other_marks=tuple(marks))

    def runout(self, order: Order, length: float, thread_length: float) -> Runout:
        diameter = order.screw.diameter
        ends, straight = row_of("ewellix_ends", diameter), row_of("ewellix_straightness", diameter)
        if not ends:
            return Runout(note=f"No catalogue gives run-out for a Ø{diameter:g} roller screw: agree it.")
        if thread_length > straight["length"]:
            straight = row_of("ewellix_slender", thread_length / diameter)
        return Runout(
            journal=millimetres(ends, "t6"),
            seat=millimetres(ends, "t7"),
            shoulder_runout=millimetres(ends, "t8"),
            straightness=millimetres(straight, "t5"),
            note="Run-out is Ewellix's standard, class 5 of ISO 3408-3, whatever the lead grade. "
            "Journal and seat show its least values; it allows more on long ends.",
            estimated=order.screw.maker != self.name,
        )
