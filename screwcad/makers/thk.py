"""THK, and its order code, such as `BIF2505L-5 QZ RR G0 +620L C5 -H1K -G`."""

import re
from collections.abc import Sequence

from msgspec.structs import replace

from screwcad.catalog.accuracy import grades_of
from screwcad.catalog.order import Order
from screwcad.catalog.ratings import choose_rating, spelled
from screwcad.catalog.records import Screw, Stock
from screwcad.catalog.runout import Runout, millimetres, row_of
from screwcad.errors import InputError, quoted
from screwcad.makers.protocol import DriveEnd, LaidOutEnds, Maker, Seal, SeatFinish, no_such_stock
from screwcad.model.notice import Notice, notice

_SEALS: dict[str, Seal] = {
    "QZ": "lubricator", "RR": "seal", "ZZ": "seal", "WW": "wiper", "TT": "seal", "UU": "seal",
}  # fmt: skip
_FINISHES: dict[str, SeatFinish] = {"1": "plain", "2": "keyway", "3": "flats"}
#: Marks that are written back only where they were typed.
_KEPT = ("M", "C8", "C10")
_STAINLESS = tuple(f"BNK{size:04}" for size in (401, 501, 601, 801, 802, 1002, 1202, 1402, 1404))
_HAND = re.compile(r"^([A-Z]+[0-9]+(?:VZ|V|A)?)(RL|L)(?=-[0-9]|\+|$)")
_OPTIONS = re.compile(
    rf"""(?P<reversed>K)?-?(?P<seals>(?:{"|".join(_SEALS)})*)(?P<clearance>G[0-9TO])?
        (?:\+(?P<length>[0-9]+(?:\.[0-9]+)?)L?(?P<grade>C[PT]?(?:10|[0-9]))?(?P<rolled>T)?
           (?P<stock>[ABY])?(?P<stainless>M)?)?
        (?:-?(?P<drive>[HJ][0-9])(?P<far>K)?)?(?P<flange>-?G)?""",
    re.VERBOSE,
)


def _unmarked_grade(screw: Screw) -> str | None:
    """A rolled screw's coarsest grade has no mark: C10, or C8 on MTF."""
    return next((grade for grade in ("C10", "C8") if grade in grades_of(screw)), None)


def _is_rolled(options: re.Match[str], ratings: Sequence[Screw]) -> bool | None:
    """`None`: the code does not say."""
    if options["rolled"] or options["grade"] in ("C8", "C10"):
        return True
    makes = {screw.make for screw in ratings}
    if len(makes) == 1:
        return None
    if "ZZ" in options["seals"]:
        return True
    return False if options["clearance"] or options["grade"] else None


class THK(Maker):
    name = "THK"
    has_code = complete_supports = cuts_into_thread = True
    drive_ends = {form + mark: DriveEnd(form, finish) for form in "HJ" for mark, finish in _FINISHES.items()}
    far_ends = ("K",)
    seals = _SEALS

    def without_hand(self, code: str) -> str | None:
        match = _HAND.match(code)
        if match and match[2] == "RL":
            raise InputError("a shaft with both hands (RL) is two axes: check each hand on its own.")
        return match[1] + code[match.end() :] if match else None

    def read(self, ratings: Sequence[Screw], suffix: str, left_hand: bool) -> Order:
        """The order that `suffix`, the code after the model's name, states."""
        name = ratings[0].model
        options = _OPTIONS.match(suffix)
        assert options, "every part of the pattern is optional"
        if rest := suffix[options.end() :]:
            sample = "model, seals, clearance, +length L, grade, T if rolled, ends: WTF2040-2ZZ+1200LC7T-H1K"
            raise InputError(
                f"{quoted(rest)} is not understood after {name}{options[0]}. A THK code reads {sample}."
            )
        rolled = _is_rolled(options, ratings)
        clearance = options["clearance"] and options["clearance"].replace("O", "0")
        make = None if rolled is None else "rolled" if rolled else "ground"
        screw, notices = choose_rating(ratings, make=make, clearance=clearance)
        if make == "ground" and not clearance:
            notices += (notice("ground_by_code", model=name),)
        grade = options["grade"] and spelled(
            options["grade"], grades_of(screw), f"an accuracy grade of {name}"
        )
        if options["length"] and not grade:
            grade = _unmarked_grade(screw)
        seals = tuple(dict.fromkeys(re.findall("..", options["seals"])))
        for seal in seals:
            if screw.seals and seal not in screw.seals:
                offered = ", ".join(mark for mark in screw.seals if mark in _SEALS) or "none"
                raise InputError(f"{name} is not offered with {seal}. Its seals and lubricators: {offered}.")
        if options["reversed"] and screw.nut.form != "rotary":
            raise InputError(
                "K after the model reverses a rotary nut's flange. End the code with -G instead."
            )
        if options["stainless"] and not name.startswith(_STAINLESS):
            raise InputError(
                f"{name} is not offered in stainless steel (M). These are: {', '.join(_STAINLESS)}."
            )
        order = Order(
            screw,
            length=float(options["length"]) if options["length"] else None,
            grade=grade,
            clearance=clearance,
            seals=seals,
            left_hand=left_hand,
            drive_end=options["drive"] and spelled(options["drive"], list(self.drive_ends), "a shaft end"),
            far_end=options["far"],
            flange_to_far_end=bool(options["flange"] or options["reversed"]),
            other_marks=tuple(mark for mark in (options["stainless"], options["grade"]) if mark in _KEPT),
            notices=notices,
        )
        if options["stock"] or (screw.finished_ends and order.length):
            return self._from_stock(order, ratings, options["stock"] or "Y", name + suffix)
        return order

    def _from_stock(self, order: Order, ratings: Sequence[Screw], ends: str, typed: str) -> Order:
        wanted = (ends, order.length, order.grade, order.clearance)
        if not (order.left_hand or order.flange_to_far_end or (ends == "Y" and order.drive_end)):
            for stock in self.stock_of(ratings, order.screw):
                if wanted == (stock.ends, stock.length, stock.grade, stock.clearance):
                    return self.with_stock(order, stock)
                # THK's own samples order BNF's blank ends in G0, which its stock list lacks.
                if order.screw.series == "BNF" and wanted == (stock.ends, stock.length, stock.grade, "G0"):
                    note = notice("unstocked_clearance", code=stock.code)
                    return replace(
                        self.with_stock(order, stock), clearance="G0", notices=(*order.notices, note)
                    )
        raise no_such_stock(typed, ratings)

    def with_stock(self, order: Order, stock: Stock) -> Order:
        """A stock screw comes with the seals of its printed code."""
        marks = stock.code.removeprefix(order.screw.model).partition("+")[0]
        seals = tuple(seal for seal in _SEALS if seal in order.seals or ("+" in stock.code and seal in marks))
        return replace(super().with_stock(order, stock), seals=seals or order.seals)

    def write(self, order: Order) -> str:
        screw, stock = order.screw, order.stock
        rotary, turned = screw.nut.form == "rotary", order.flange_to_far_end
        head, dash, turns = screw.model.partition("-")
        code = [head, "L" if order.left_hand else "", dash, turns, "K" if rotary and turned else ""]
        length = f"+{order.length:g}L" if order.length else ""
        if screw.spline_nut:
            # A screw-spline is made in one grade and one clearance, and its code marks neither.
            return "".join(code) + length
        marks = [*order.seals, order.clearance, length]
        if length:
            unmarked = order.grade == _unmarked_grade(screw) and order.grade not in order.other_marks
            marks += [None if unmarked else order.grade, "T" if screw.make == "rolled" else None]
            marks += [stock.ends if stock else None, "M" if "M" in order.other_marks else None]
        if order.drive_end:
            marks += ["-", order.drive_end, order.far_end]
        if turned and not rotary:
            marks.append("-G")
        return "".join(filter(None, (*code, *marks)))

    def family(self, screw: Screw) -> str:
        return screw.series.removesuffix("-V")

    def stock_of(self, ratings: Sequence[Screw], screw: Screw) -> list[Stock]:
        """The stock rows of `screw`. Where it lists GT, each finished G0 length in C3 or C5 has a GT twin."""
        twins = [
            stock.model_copy(update={"code": stock.code.replace("G0+", "GT+"), "clearance": "GT"})
            for rating in ratings
            for stock in rating.stock
            if screw.finished_ends and "GT" in screw.clearances and stock.clearance == "G0"
            if stock.grade in ("C3", "C5")
        ]
        codes = {stock.code for stock in screw.stock}
        return [*screw.stock, *{stock.code: stock for stock in twins if stock.code not in codes}.values()]

    def with_ends(self, order: Order, ends: LaidOutEnds) -> tuple[Order, list[Notice]]:
        """THK machines the ends that the code names, in the sizes that it pairs with the diameter."""
        if order.screw.finished_ends:
            return order, []
        if order.blanks or not ends.mark:
            # The code of a shaft with blank ends stops at its A or B.
            cause = notice("blank_ends" if order.blanks else "unmarked_ends")
            return replace(order, drive_end=None, far_end=None), [cause]
        far = "K" if ends.has_far_support else None
        marks, typed = ends.mark + (far or ""), (order.drive_end or "") + (order.far_end or "")
        if not typed and ends.unordered:
            return order, [notice("usual_ends", marks=marks)]
        notices = [notice("changed_end_marks", marks=marks, typed=typed)] if typed and typed != marks else []
        if ends.ambiguous:
            notices.append(notice("ambiguous_end_marks", marks=marks, units=" and ".join(ends.ambiguous)))
        return replace(order, drive_end=ends.mark, far_end=far), notices

    def runout(self, order: Order, length: float, thread_length: float) -> Runout:
        screw, diameter = order.screw, order.screw.diameter
        # Cp3 and Ct5 are the ISO grades that match C3 and C5.
        grade = (order.grade or "").upper().replace("CP", "C").replace("CT", "C")
        column = grade if grade in ("C0", "C1", "C2", "C3", "C5") else "C7"
        radial = millimetres(row_of("thk_radial", diameter), column)
        if radial is None:
            return Runout(note=f"No catalogue gives run-out for Ø{diameter:g} in grade {column}: agree it.")
        borrowed = screw.maker != self.name or column != (order.grade or "").upper()
        total = None
        if screw.finished_ends and column == "C5" and not borrowed:
            row = row_of("bnk_total", diameter)
            total = millimetres(row, next((key for key in row if key.isdigit() and length <= int(key)), ""))
        source = f"Run-out is THK's for grade {column}"
        source += ", as none is printed for this screw." if borrowed else "."
        return Runout(
            raceway=radial,
            seat=radial,
            shoulder_perpendicularity=millimetres(row_of("thk_shoulder", diameter), column),
            total=total,
            note=f"{source} Measure on V-blocks at the journals. To a radial figure add the shaft's "
            "total run-out (JIS B 1192) × distance from the journal ÷ overall length.",
            estimated=borrowed,
        )
