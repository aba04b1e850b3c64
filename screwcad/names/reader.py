"""From free words to an order. Every part of the name is used, reported as not used, or refused."""

import re
from contextlib import suppress
from math import isclose

from msgspec.structs import replace

from screwcad import limits
from screwcad.catalog.accuracy import grades_of, possible_grades
from screwcad.catalog.index import Catalog
from screwcad.catalog.order import Order
from screwcad.catalog.ratings import choose_rating, spelled
from screwcad.catalog.records import Bracket, Record, Screw, Support
from screwcad.errors import InputError, quoted
from screwcad.makers import MAKERS, maker_of
from screwcad.makers.codes import find_code, read_code
from screwcad.messages.names import reading
from screwcad.model.notice import Notice, notice
from screwcad.names import ball, kit, threads, words
from screwcad.names.figures import SHORTEST, Figures, take_figures
from screwcad.names.named import Named
from screwcad.names.text import END, GAP, START, Text
from screwcad.names.threads import Thread

#: A code is written in at most this many pieces.
_CODE_WORDS = 8
#: A thread's name is read with the figures beside it. A comma, a gap or a second number ends a code, and a
#: last L that stands apart is a length's.
_NO_CODE = re.compile(r"^(?:TR?|ACME)[ 0-9]|, |\||[0-9] [0-9]| L$", re.IGNORECASE)
_ONE = "Keep one, or write a length with its unit."
_GRADE = rf"{START}(?:C[PT]?|T|G)(?:10|[0-9]){END}"


def _take_code(text: Text, catalog: Catalog) -> Order | None:
    """The longest run of words that is a model or an order code."""
    pieces = text.find(r"[^\ ()\[\]|/]*[^\ ()\[\]|/,.:]")
    for first, start in enumerate(pieces):
        for last in reversed(pieces[first : first + _CODE_WORDS]):
            code = text.rest[start.start() : last.end()]
            if re.search(r"[0-9]", code) and not _NO_CODE.search(code):
                with suppress(InputError):
                    if order := find_code(code, catalog):
                        text.drop(start.start(), last.end())
                        return order
    return None


class _Reader:
    """The steps of `read` run in an order that matters: each takes its parts out of the text."""

    def __init__(self, written: str, catalog: Catalog) -> None:
        self.written, self.catalog, self.text = written, catalog, Text(written)
        self.order: Order | None = None
        self.thread: Thread | None = None
        #: Other screws of the size, where the name gives no series that has it.
        self.others: list[Screw] | None = None
        self.hands: set[str] = set()
        self.figures = Figures()

    def has(self, pattern: str) -> bool:
        return bool(self.text.take_words(pattern))

    def choose(self, screws: list[Screw], *, by_size: bool) -> None:
        if self.order is None and self.thread is None:
            self.order, self.others = Order(screws[0]), screws[1:] if by_size else None
        elif not self.order or self.order.screw not in screws:
            raise InputError(f"the name holds more than one screw: {screws[0].model} is the second. {_ONE}")

    def take_model(self) -> None:
        text, catalog = self.text, self.catalog
        self.order = _take_code(text, catalog)
        for screws, hand in ball.take_models(text, catalog):
            self.choose(screws, by_size=len(screws) > 1 or screws[0].series not in self.written.upper())
            self.hands |= {hand} if hand else set()
        self.thread = None if self.order else threads.take_metric(text)
        text.set_aside(words.WITHOUT)
        text.set_aside(words.COMPANIONS)
        for screws in ball.take_digits(text, catalog):
            self.choose(screws, by_size=True)

    def take_size(self, *, is_ball: bool, is_lead: bool) -> ball.Size | None:
        """Where no model is named: a thread in inches, or else a diameter and a lead."""
        if self.order or self.thread:
            return None
        # Without such a word, 1/2-13 is as likely a bolt's thread.
        if not is_ball and (is_lead or self.text.find(words.LABELS["starts"])):
            self.thread = threads.take_inches(self.text)
        return ball.take_size(self.text, digits=is_ball) if (is_ball or is_lead) and not self.thread else None

    def read(self) -> Named | None:
        text, catalog = self.text, self.catalog
        self.take_model()
        # In `BK12 for SFU1605`, the screw only says which unit it is.
        purpose = next(iter(text.find(f"{START}(?:{words.FOR}){END}")), None)
        screw_is_aside = purpose and GAP not in text.rest[: purpose.start()]
        is_ball, is_lead = self.has(words.BALL_SCREW), self.has(f"{words.ACME}|{words.LEAD_SCREW}")
        units = kit.take_pairs(text, catalog, self.order.screw if self.order else None)
        units += kit.take_units(text, catalog)
        housed, double = self.has(words.HOUSING), self.has(words.DOUBLE_NUT)
        size = self.take_size(is_ball=is_ball, is_lead=is_lead)
        counted = text.find(f"{words.LABELS['starts']}|{words.LABELS['tpi']}")
        if not (self.order or self.thread or units or housed or is_ball or is_lead or counted):
            return None
        text.set_aside(words.QUANTITY)
        grades = {match[0].upper() for match in text.take(_GRADE)}
        self.hands |= {hand for hand, each in (("L", words.LEFT), ("R", words.RIGHT)) if self.has(each)}
        self.figures = take_figures(text)
        if not (self.order or self.thread):
            if (units or housed) and not size:
                text.unused += sorted(grades)
                return self.units_alone(units)
            if not self.by_figures(size, is_ball=is_ball, is_lead=is_lead):
                return None
        order = self.order or self.threaded()
        if double:
            order = replace(order, screw=ball.doubled(catalog, order.screw))
        if housed and not any(isinstance(unit, Bracket) for unit in units):
            fitting = kit.housing_for(catalog, order.screw)
            units += fitting[:1]
            text.unused += [] if fitting else ["housing"]
        if screw_is_aside and units and not (self.figures.labelled or self.figures.bare):
            text.unused += [order.screw.model, *sorted(grades)]
            return self.units_alone(units)
        return self.with_screw(order, grades, kit.in_order(units))

    def by_figures(self, size: ball.Size | None, *, is_ball: bool, is_lead: bool) -> bool:
        """A screw that has no model: `16x5 ball screw`, `lead screw 8 mm, lead 2 mm`, `1/2" 10 TPI`."""
        figures = self.figures
        if not (is_ball or is_lead or {"starts", "tpi"} & set(figures.labelled)):
            return False
        if stray := re.search(r"[^\W_]*\d[^\W_]*", self.text.rest):
            raise _not_understood(stray[0])
        small = [figure for figure in figures.bare if figure.value < SHORTEST]
        if small and not size and "diameter" not in figures.labelled:
            figures.bare.remove(small[0])
            figures.add("diameter", small[0])
        stated = figures.labelled.get("diameter")
        diameter, lead = size or (stated.value if stated else 0, None)
        if not diameter:
            sample = "SFU1605 or 1605" if is_ball else "Tr12x3, T8x8 or ACME 1/2-10"
            raise InputError(f"the name does not settle diameter and lead. Write them as in {sample}.")
        if not is_ball:
            inches = stated and (stated.in_inches or "tpi" in figures.labelled)
            self.thread = Thread("ACME" if inches else "T" if diameter == 8 else "Tr", diameter, lead)
            return True
        lead = lead or figures.value("lead") or figures.value("pitch")
        if not (screws := ball.of_size(self.catalog, (diameter, lead)) if lead else []):
            choices = ", ".join(screw.model for screw in ball.of_diameter(self.catalog, diameter))
            cause = "no generic ball screw has this size" if lead else "the name does not say its lead"
            advice = f"Choose from: {choices}." if choices else "`screwcad list` shows the makers' models."
            raise InputError(f"{cause}. {advice}")
        self.choose(screws, by_size=True)
        return True

    def threaded(self) -> Order:
        assert self.thread
        return read_code(threads.thread_name(self.thread, self.figures), self.catalog)

    def require_agreement(self, screw: Screw) -> None:
        """A figure beside the model must be the model's."""
        pitch = screw.lead / (screw.starts or 1)
        held = {"diameter": screw.diameter, "lead": screw.lead, "pitch": pitch, "tpi": 25.4 / pitch}
        held["starts"] = screw.starts or 1
        for label, value in held.items():
            figure = self.figures.labelled.get(label)
            # Sellers say pitch for lead.
            also = {"pitch": screw.lead, "diameter": screw.crest_diameter}.get(label, value)
            if figure and not any(isclose(figure.value, each, rel_tol=0.005) for each in (value, also)):
                cause = f"the {label} of {screw.model} is {value:.4g}, not {quoted(figure.written)}."
                raise InputError(f"{cause} Correct one of them.")

    def length(self, screw: Screw) -> float | None:
        figures = self.figures
        for figure in figures.bare:
            if figure.value >= SHORTEST:
                figures.add("length", figure)
            elif not (
                figure.unit and any(isclose(figure.value, size) for size in (screw.diameter, screw.lead))
            ):
                raise _not_understood(figure.written)
        for stated in filter(None, map(figures.labelled.get, ("length", "stroke"))):
            if self.thread and self.thread.form == "ACME" and not stated.unit:
                raise InputError(
                    f"beside a size in inches, {quoted(stated.written)} needs its unit: in or mm."
                )
        if "thread length" in figures.labelled:
            raise InputError(
                "the name gives the thread's length. Give the shaft's overall length, or a stroke."
            )
        length = figures.value("length")
        if length and length > limits.LENGTH_MM:
            raise InputError(f"a shaft's length must be above 0 and at most {limits.LENGTH_MM} mm.")
        return length

    def graded(self, order: Order, grades: set[str]) -> Order:
        if len(grades | {order.grade or min(grades)}) > 1:
            stated = " and ".join(sorted(grades | {order.grade or min(grades)}))
            raise InputError(f"the name gives the grades {stated}. Keep one.")
        screw, notices = order.screw, order.notices
        if screw in (ratings := self.catalog.ratings(screw.model)) and not order.grade:
            make = screw.make if order.length or order.clearance or order.seals else None
            screw, chosen = choose_rating(ratings, make=make, clearance=order.clearance, grade=min(grades))
            notices = (*(each for each in notices if each.id != "several_ratings"), *chosen)
        grade = spelled(min(grades), grades_of(screw) or possible_grades(screw), f"a grade of {screw.model}")
        return replace(order, screw=screw, grade=grade, notices=notices)

    def material(self, screw: Screw) -> str | None:
        if not screw.nut.material:
            return None
        named = [material for material, pattern in words.MATERIALS.items() if self.has(pattern)]
        if len(named) > 1:
            raise InputError(f"the name gives a nut of {' and of '.join(named)}. Keep one.")
        return named[0] if named else None

    def with_screw(self, order: Order, grades: set[str], units: tuple[Record, ...]) -> Named:
        self.require_agreement(order.screw)
        self.text.unused += [unit.model for unit in units if not isinstance(unit, Support | Bracket)]
        if len(self.hands | ({"L"} if order.left_hand else set())) > 1:
            raise InputError("a shaft with both hands is two axes: check each hand on its own.")
        order = self.graded(order, grades) if grades else order
        if (length := self.length(order.screw)) and length != order.length:
            if order.length:
                raise InputError(f"the name gives two lengths, {order.length:g} and {length:g} mm. Keep one.")
            order = replace(order, length=length)
        order = replace(order, left_hand=order.left_hand or "L" in self.hands)
        screw, stroke = order.screw, self.figures.value("stroke")
        named = Named(order, units, stroke, self.material(screw))
        told = self.notice(
            screw,
            model=screw.model,
            # A nut that was chosen by size may have a thinner shaft than the name says.
            diameter=screw.diameter if self.others is None else screw.crest_diameter,
            lead=screw.lead,
            length=order.length,
            stroke=stroke,
            grade=order.grade,
            left=order.left_hand,
            material=named.material,
            supports=" and ".join(named.supports.values()),
            bracket=named.bracket,
            by_size=self.others is not None,
            others=", ".join(other.model for other in self.others or ()),
        )
        return replace(named, order=replace(order, notices=(told, *order.notices)))

    def units_alone(self, found: list[Record]) -> Named:
        sizes = [*self.figures.labelled.values(), *self.figures.bare]
        if not found:
            found = [kit.housing_of_bore(self.catalog, sizes[0].value if sizes else None)]
        units = kit.in_order(found)
        bores = {getattr(unit, name, None) for unit in units for name in ("bore", "journal")}
        self.text.unused += [figure.written for figure in sizes if figure.value not in bores]
        told = self.notice(None, model=" and ".join(unit.model for unit in units))
        return Named(units=units, notices=(told,))

    def notice(self, screw: Screw | None, **facts: object) -> Notice:
        """This takes the words that are left."""
        coded = screw and maker_of(screw).has_code
        makers = {name.casefold() for name in MAKERS}
        unused = []
        for word in re.findall(r"[^\W_]+(?:[-.][^\W_]+)*", self.text.rest):
            if word.casefold() in makers or all(map(words.FILLERS.fullmatch, re.split("[-.]", word))):
                continue
            # Beside a maker's code, a short word may be one of its marks.
            mark = word.upper() in words.DOUBTFUL or (coded and word.isascii() and len(word) <= 3)
            if re.search(r"\d", word) or mark:
                raise _not_understood(word)
            unused.append(word)
        listed = ", ".join(dict.fromkeys((*self.text.unused, *unused)))
        return notice("read_as", text=repr(self.written.strip()), reading=reading(unused=listed, **facts))


def _not_understood(part: str) -> InputError:
    advice = "Leave it out, or say what it is, as in length=500 mm or lead=8 mm."
    return InputError(f"{quoted(part)} is not understood in this name. {advice}")


def read_words(written: str, catalog: Catalog) -> Named | None:
    """`None` where the words name no part at all."""
    return _Reader(written, catalog).read()
