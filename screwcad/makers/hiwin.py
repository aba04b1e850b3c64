"""HIWIN, and its order code, such as `2R40-20K3-FSCDIN-800-1000-0.052`."""

import re

from msgspec.structs import replace

from screwcad import limits
from screwcad.catalog.accuracy import grades_of, tables_of
from screwcad.catalog.index import Catalog
from screwcad.catalog.names import name_key
from screwcad.catalog.order import Order
from screwcad.catalog.ratings import spelled
from screwcad.catalog.records import Record, Screw
from screwcad.catalog.runout import Runout, millimetres, row_of
from screwcad.errors import InputError, quoted
from screwcad.makers.protocol import LaidOutEnds, Maker
from screwcad.model.notice import Notice, notice

#: The code states a grade as its lead deviation over 300 mm. Pages 15, 33 and 46.
_DEVIATIONS = {"T0": 0.0035, "T1": 0.006, "T2": 0.008, "T3": 0.012, "T4": 0.018, "T5": 0.023, "T7": 0.052}
_DEVIATIONS |= {"T10": 0.21}
_NUT = r"""(?:HIWIN-)?(?P<starts>[0-9])?-?(?P<hand>[RL])-?(?P<diameter>[0-9]+)
    [-X](?P<lead>[0-9]+(?:\.[0-9]+)?)-?(?P<returns>[KTB])-?(?P<circuits>[0-9])
    -?(?P<nut>[A-Z]+)(?:-(?P<body>D[0-9]+))?(?P<options>.*)"""
_LENGTH = r"[1-9][0-9]*(?:\.[0-9]+)?"
_OPTIONS = rf"""(?:-(?:(?P<thread>{_LENGTH})-)?(?P<length>{_LENGTH}))?
    (?:-(?:(?P<deviation>0\.[0-9]+)|(?P<grade>[CT][0-9]+)))?(?:-?\((?P<body>D[0-9]+)\))?"""
_SAMPLE = "nut, thread length, overall length, lead deviation: R20-05K4-FSCDIN-500-600-0.052"


def _body_mark(screw: Screw) -> str:
    """What tells the nuts apart that HIWIN prints under one name: D and the body's diameter."""
    marks = (name.rpartition("-")[2] for name in (screw.model, *screw.aliases))
    return next((mark for mark in marks if re.fullmatch("D[0-9]+", mark)), "")


def _no_such_nut(size: str, parts: re.Match[str], catalog: Catalog) -> InputError:
    name = f"{size}-{parts['nut']}"
    if parts["nut"].startswith("O") and (plain := catalog.ratings(f"{size}-{parts['nut'][1:]}")):
        cause = "no ratings are printed for a nut that is preloaded by lead offset (O)."
        return InputError(f"{cause} Ask HIWIN for them, and give them with `like: {plain[0].model}`.")
    shaft = (float(parts["diameter"]), float(parts["lead"]))
    screws = [
        each for named in catalog.names_like(name).values() for each in named if isinstance(each, Screw)
    ]
    alike = [each for each in screws if (each.diameter, each.lead) == shaft]
    if not alike:
        return catalog.unknown(name, Screw)
    models = dict.fromkeys(each.model for each in [s for s in alike if s.series == parts["nut"]] or alike)
    return InputError(
        f"no catalogue holds the screw {quoted(name)}. In this size there is: {', '.join(models)}."
    )


def _grade(screw: Screw, options: re.Match[str]) -> str | None:
    grades = grades_of(screw)
    if not options["deviation"]:
        return options["grade"] and spelled(options["grade"], grades, f"an accuracy grade of {screw.model}")
    made = {_DEVIATIONS[grade]: grade for grade in grades if grade in _DEVIATIONS}
    if grade := made.get(float(options["deviation"])):
        return grade
    choices = ", ".join(f"{deviation:g} ({grade})" for deviation, grade in made.items())
    cause = f"{screw.model} is not made with a lead deviation of {options['deviation']} mm."
    raise InputError(f"{cause} Choose from: {choices}.")


def _with_starts(screw: Screw, starts: int) -> Screw:
    """The tables print no starts, so the code's hold wherever the grooves have room."""
    if screw.starts and screw.standing("starts") != "estimated":
        least = most = screw.starts
    else:
        groove = screw.crest_diameter - (screw.root_diameter or 0)
        least, most = screw.starts or 1, min(4, max(1, int(screw.lead / (1.25 * groove))))
    if not least <= starts <= most:
        possible = " or ".join(map(str, range(least, most + 1)))
        raise InputError(f"the number of starts of {screw.model} can be {possible}, not {starts}.")
    estimates = tuple(each for each in screw.estimates if each.dimension != "starts")
    return screw.model_copy(update={"starts": starts, "estimates": estimates})


_OWN_NAME = re.compile("R[0-9]")


class HIWIN(Maker):
    name = "HIWIN"
    has_code = complete_supports = cuts_into_thread = own_runout = True

    def knows(self, record: Record) -> bool:
        """Its other catalogues have other codes and grades, so a user's row from one of them gets neither."""
        if not isinstance(record, Screw):
            return True
        return bool(_OWN_NAME.match(record.model) and tables_of(record))

    def read_whole(self, code: str, catalog: Catalog) -> Order | None:
        # The catalogue prints the code in boxes, so a space parts two figures as a dash does.
        dashed = re.sub("[-/]+", "-", "-".join(map(name_key, code.split())))
        parts = re.fullmatch(_NUT, dashed, re.VERBOSE)
        if not parts or catalog.ratings(code):
            return None
        size = f"R{int(parts['diameter'])}-{float(parts['lead']):g}{parts['returns']}{parts['circuits']}"
        name = f"{size}-{parts['nut']}"
        if not (named := catalog.ratings(name)):
            if any(name_key(code).startswith(name_key(own.model)) for own in catalog.own):
                return None
            raise _no_such_nut(size, parts, catalog)
        screw = named[0]
        if screw.maker != self.name or not self.knows(screw):
            return None
        options = re.fullmatch(_OPTIONS, parts["options"], re.VERBOSE)
        # One figure after a space is left to the reader of names, since a unit may follow it.
        if not options or re.search(r"[A-Z]\s+[1-9][0-9.,]*$", code.upper()):
            cause = f"{quoted(parts['options'].lstrip('-'))} is not understood after {screw.model}."
            raise InputError(f"{cause} A HIWIN code reads {_SAMPLE}.")
        body = options["body"] or parts["body"]
        if body and not (named := catalog.ratings(f"{name}-{body}")):
            advice = screw.warning if _body_mark(screw) else "Leave that mark out."
            raise InputError(f"no nut {screw.model} is listed as {body}. {advice}")
        return self._order(named[0], parts, options)

    def _order(self, screw: Screw, parts: re.Match[str], options: re.Match[str]) -> Order:
        thread, length = (float(options[key]) if options[key] else None for key in ("thread", "length"))
        if length and length > limits.LENGTH_MM:
            raise InputError(f"a shaft's length must be above 0 and at most {limits.LENGTH_MM} mm.")
        if thread and length and thread > length:
            raise InputError(f"the thread length of {thread:g} mm must lie within the overall {length:g} mm.")
        starts = parts["starts"]
        return Order(
            _with_starts(screw, int(starts)) if starts else screw,
            length=length,
            thread_length=thread,
            grade=_grade(screw, options),
            left_hand=parts["hand"] == "L",
            other_marks=(starts,) if starts else (),
        )

    def write(self, order: Order) -> str:
        screw, body = order.screw, _body_mark(order.screw)
        nut = screw.model.removesuffix(f"-{body}")[1:]
        fields = ["".join((*order.other_marks, "L" if order.left_hand else "R", nut))]
        if order.length:
            fields += [f"{length:g}" for length in (order.thread_length, order.length) if length]
        if grade := order.grade:
            fields.append(f"{_DEVIATIONS[grade]:g}" if grade in _DEVIATIONS else grade)
        return "-".join(fields) + (f" ({body})" if body else "")

    def with_ends(self, order: Order, ends: LaidOutEnds) -> tuple[Order, list[Notice]]:
        notices = [notice("ends_by_drawing", maker=self.name)]
        if order.left_hand:
            notices.append(notice("left_hand_on_request", maker=self.name))
        return order, notices

    def with_thread(self, order: Order, length: float) -> Order:
        typed, notices = order.thread_length, order.notices
        if typed and order.length and typed > length + 1e-6:
            overall = order.length + typed - length
            notices += (notice("changed_thread", typed=typed, length=length, overall=overall),)
        return replace(order, thread_length=length, notices=notices)

    def runout(self, order: Order, length: float, thread_length: float) -> Runout:
        diameter, grade = order.screw.diameter, order.grade or ""
        total = row_of("hiwin_total", diameter)
        if thread_length > 4 * total.get("length", 0):
            total = row_of("hiwin_slender", thread_length / diameter)
        return Runout(
            journal=millimetres(row_of("hiwin_journal", diameter), grade),
            seat=millimetres(row_of("hiwin_seat", diameter), grade),
            shoulder_runout=millimetres(row_of("hiwin_shoulder", diameter), grade),
            total=millimetres(total, grade),
            note=f"Run-out is HIWIN's for class {grade}, measured as in ISO 3408-3. Journal and seat show "
            "its values for one reference length.",
        )
