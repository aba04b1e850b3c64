"""Accuracy grades, clearances and the lengths that are made. catalogs/accuracy.yaml holds the tables.

Tables that hold for one catalogue's screws alone lie in its maker's folder, and are read only for those.
"""

import math
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple, Self

from msgspec import Struct
from pydantic import model_validator

from screwcad.catalog.methods import maker_key, read_data, running_rules, shipped_methods
from screwcad.catalog.records import Screw
from screwcad.reading.fields import Distance, Frozen, Length, Number, Text
from screwcad.resources import data_dir


class Table(Frozen):
    """Each row is a size, and then a figure for each grade."""

    grades: tuple[Text, ...]
    rows: tuple[tuple[Number | None, ...], ...]

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        sizes = [row[0] or 0 for row in self.rows]
        if sizes != sorted(set(sizes)) or {len(row) for row in self.rows} != {len(self.grades) + 1}:
            raise ValueError("rows must grow in size, and hold a figure for each grade")
        return self

    def _cell(self, row: tuple[float | None, ...] | None, grade: str | None) -> float | None:
        return row[self.grades.index(grade) + 1] if row and grade in self.grades else None

    def up_to(self, size: float, grade: str | None) -> float | None:
        return self._cell(next((row for row in self.rows if size <= (row[0] or 0)), None), grade)

    def from_size(self, size: float, grade: str | None) -> float | None:
        return self._cell(next((row for row in reversed(self.rows) if size >= (row[0] or 0)), None), grade)


class TorqueTable(Table):
    thread: Length
    longer_than: Distance = 0
    slenderness: Number = math.inf
    helix_from: Number = 0
    helix_below: Number = 90


class Accuracy(Frozen):
    """One maker's tables."""

    maker: Text
    source: Text
    #: Of tables that serve no screw from elsewhere, whoever is named as its maker.
    catalogue: Text = ""
    grades: dict[Literal["ground", "rolled", "peeled"], tuple[Text, ...]]
    clearances: dict[Text, Distance] = {}
    #: The only grades that a clearance is made in.
    clearance_grades: dict[Text, tuple[Text, ...]] = {}
    rolled_play: dict[int, Length] = {}
    error_per_300: dict[Text, Number] = {}
    #: Where a grade means less on a rolled screw than on another.
    rolled_error_per_300: dict[Text, Number] = {}
    #: What that error is in proportion to.
    error_over: Literal["stroke", "thread"] = "stroke"
    lead_error: Table
    lead_variation: Table
    overrun: dict[str, int] = {}
    torque_tolerances: tuple[TorqueTable, ...]
    tables_like: Text | None = None
    longest_thread: Length = math.inf
    slenderness: Number = math.inf
    lengths_like: dict[Text, Text] = {}
    ground_lengths: Table | None = None
    rolled_lengths: Table | None = None
    peeled_lengths: Table | None = None
    peeled_threads: Table | None = None
    clearance_lengths: dict[Text, Table] = {}


class _File(Frozen):
    screwcad_accuracy: Literal["1"]
    makers: tuple[Accuracy, ...]

    @model_validator(mode="before")
    @classmethod
    def _shared_tables(cls, data: Any) -> Any:
        by_name = {each["maker"]: each for each in data["makers"]}
        keys = ("lead_error", "lead_variation", "torque_tolerances")
        makers = [
            {key: by_name[each.get("tables_like", name)][key] for key in keys} | each
            for name, each in by_name.items()
        ]
        return {**data, "makers": makers}


@cache
def _makers() -> dict[str, Accuracy]:
    return {maker_key(each.maker): each for each in read_data("accuracy.yaml", _File).makers}


@cache
def accuracy_of(maker: str) -> Accuracy | None:
    key = maker_key(maker)
    apart = f"{key}/accuracy.yaml"
    if key.isascii() and 0 < len(key) < 100 and (data_dir("catalogs") / apart).is_file():
        return read_data(apart, _File).makers[0]
    return _makers().get(key)


def tables_of(screw: Screw) -> Accuracy | None:
    """Those of its maker, if they hold for it."""
    return _tables(screw.maker, screw.technology, screw.catalogue)


@lru_cache(maxsize=256)
def _tables(maker: str, technology: str, catalogue: str) -> Accuracy | None:
    tables = accuracy_of(maker) if shipped_methods().technologies[technology].graded else None
    return tables if tables and catalogue.endswith(tables.catalogue) else None


class Printed(Struct, frozen=True, order=True):
    """A figure, and where it stands."""

    value: float
    source: str


class LeadError(Struct, frozen=True):
    """In µm. `length`: of the thread or the stroke that it holds for."""

    error: float
    variation: float | None
    per_300: float | None
    length: float
    source: str


def _lead_error(
    tables: Accuracy, screw: Screw, grade: str | None, thread_length: float, stroke: float
) -> LeadError | None:
    by_way = tables.error_per_300 | (tables.rolled_error_per_300 if screw.make == "rolled" else {})
    if per_300 := by_way.get(grade or ""):
        # The tolerance promises nothing smaller for a shorter way.
        length = max(thread_length if tables.error_over == "thread" else stroke, 300)
        return LeadError(per_300 * length / 300, None, per_300, length, tables.source)
    length = thread_length - 2 * screw.lead * tables.overrun.get(screw.technology, 0)
    if length <= tables.longest_thread and (error := tables.lead_error.up_to(length, grade)):
        return LeadError(error, tables.lead_variation.up_to(length, grade), None, length, tables.source)
    return None


def lead_error(screw: Screw, grade: str | None, thread_length: float, stroke: float) -> LeadError | None:
    """The travel error that a grade permits: by the thread's length, or in proportion to the way."""
    if screw.travel_error:
        stated, way = 1000 * screw.travel_error, max(stroke, 300)
        return LeadError(stated * way / 300, None, stated, way, screw.source or "the axis file")
    if own := tables_of(screw):
        return _lead_error(own, screw, grade, thread_length, stroke)
    # The grades are JIS's and ISO's, not a maker's, so any printing of those standards serves.
    for tables in _makers().values():
        if not (found := _lead_error(tables, screw, grade, thread_length, stroke)):
            continue
        # A rolled screw keeps a ground screw's grade only within each 300 mm.
        per_300 = tables.lead_error.up_to(300, grade) if screw.make == "rolled" else None
        if per_300 and per_300 * stroke / 300 > found.error:
            return LeadError(per_300 * stroke / 300, None, per_300, stroke, tables.source)
        return found
    return None


def marked_play(screw: Screw, clearance: str | None) -> Printed | None:
    """The play in mm that a clearance mark stands for. A mark means something only to its own maker."""
    own = tables_of(screw)
    return Printed(own.clearances[clearance], own.source) if own and clearance in own.clearances else None


def axial_play(screw: Screw, clearance: str | None) -> Printed | None:
    """The greatest clearance in mm: by its mark, by the record, or by a rolled screw's diameter."""
    if (marked := marked_play(screw, clearance)) and marked.value >= (screw.axial_play or 0):
        return marked
    if screw.axial_play is not None or screw.preloaded:
        return Printed(screw.axial_play or 0, screw.source or "the axis file")
    return rolled_play(screw)


def rolled_play(screw: Screw) -> Printed | None:
    if (own := tables_of(screw)) and screw.make == "rolled":
        plays = [play for diameter, play in own.rolled_play.items() if diameter <= screw.diameter]
        return Printed(plays[-1], own.source) if plays else None
    return None


def greatest_length(
    screw: Screw, grade: str | None, clearance: str | None, ends: float = 0
) -> Printed | None:
    """The longest shaft that is made in this grade and clearance: 0 if none is, `None` if not printed.

    `ends` is the length of the shaft that has no thread.
    """
    limits = [Printed(screw.max_length, screw.source or "the axis file")] if screw.max_length else []
    if own := tables_of(screw):
        like = own.lengths_like.get(grade or "", grade)
        by_make = {"rolled": own.rolled_lengths, "peeled": own.peeled_lengths}
        by_grade = by_make.get(screw.make or "", own.ground_lengths)
        threads = own.peeled_threads if screw.make == "peeled" else None
        if threads and (thread := threads.from_size(screw.diameter, like)):
            limits.append(Printed(thread + ends, own.source))
        for table in (by_grade, own.clearance_lengths.get(clearance or "")):
            if table and like in table.grades and screw.diameter >= (table.rows[0][0] or 0):
                limits.append(Printed(table.from_size(screw.diameter, like) or 0, own.source))
        if grade and grade not in own.clearance_grades.get(clearance or "", (grade,)):
            limits.append(Printed(0, own.source))
    return min(limits, default=None)


def untabulated(screw: Screw, grade: str | None, clearance: str | None) -> bool:
    """Whether the maker's table gives this clearance no length in this grade."""
    own = tables_of(screw)
    table = own and own.clearance_lengths.get(clearance or "")
    return bool(own and table and own.lengths_like.get(grade or "", grade) not in table.grades)


def tabulated_thread(screw: Screw, *, by_any_maker: bool) -> float:
    """The longest thread that the tables provide for, where a maker prints no greatest length."""
    if own := tables_of(screw):
        return min(own.longest_thread, own.slenderness * screw.diameter)
    if not (by_any_maker and running_rules(screw).graded):
        return math.inf
    tables = [each.rolled_lengths for each in _makers().values() if each.rolled_lengths]
    lengths = [table.from_size(screw.diameter, grade) or 0 for table in tables for grade in table.grades]
    return max(lengths) or math.inf


def possible_grades(screw: Screw) -> tuple[str, ...]:
    """For a screw whose record states none: those of any maker, but for a rolled screw none finer than C5."""
    grades = [grade for each in _makers().values() for marks in each.grades.values() for grade in marks]
    return tuple(dict.fromkeys(("C10", "C8", "C7", "C5") if screw.make == "rolled" else grades))


def torque_tolerance(screw: Screw, grade: str | None, thread_length: float, torque: float) -> Printed | None:
    """How far the preload torque may stray, as a share of it."""
    if own := tables_of(screw):
        helix = math.degrees(math.atan(screw.lead / (math.pi * screw.diameter)))
        for table in own.torque_tolerances:
            longest = min(table.thread, table.slenderness * screw.diameter)
            if table.longer_than < thread_length <= longest and table.helix_from <= helix < table.helix_below:
                percent = table.up_to(torque, grade)
                return Printed(percent / 100, own.source) if percent else None
    return None


class Offer(NamedTuple):
    """A way to order a screw. `None`: the code has no such mark, or the play is not known."""

    grade: str | None
    clearance: str | None
    #: The greatest axial play, in mm.
    play: float | None


def _by_price(marks: tuple[str, ...], cheapest_first: tuple[str, ...]) -> tuple[str | None, ...]:
    return tuple(mark for mark in cheapest_first if mark in marks) or marks or (None,)


def grades_of(screw: Screw) -> tuple[str, ...]:
    """The grades that a screw may be ordered in. Empty: not known."""
    own = tables_of(screw)
    return screw.grades or (own.grades.get(screw.make or "ground", ()) if own else ())


def clearances_of(screw: Screw) -> tuple[str, ...]:
    """The clearance marks that it may be ordered with. Empty: it has one axial play."""
    own = tables_of(screw)
    marks = tuple(own.clearances) if own and screw.make != "rolled" and screw.axial_play is None else ()
    return screw.clearances or (marks[-1:] if screw.preloaded else marks)


def offers(screw: Screw, length: float | None = None) -> Iterator[Offer]:
    """The grades and clearances that a screw is made in at this overall length, cheapest first.

    Without a length, all of them. Empty: it is not made so long. THK's ISO grades are left out, since their
    lead errors are not printed, and a screw with finished ends is offered in its stock lengths alone.
    """
    own = tables_of(screw)
    grades = _by_price(grades_of(screw), own.grades.get(screw.make or "ground", ()) if own else ())
    clearances = _by_price(clearances_of(screw), tuple(own.clearances) if own else ())

    def made(grade: str | None, clearance: str | None) -> bool:
        if screw.finished_ends:
            return any(
                (stock.grade, stock.clearance) == (grade, clearance) and length in (None, stock.length)
                for stock in screw.stock
            )
        table = own.clearance_lengths.get(clearance or "") if own else None
        if table and grade not in table.grades:
            return False
        greatest = greatest_length(screw, grade, clearance)
        return greatest is None or greatest.value >= (length or 1)

    for grade in grades:
        for clearance in clearances:
            if made(grade, clearance):
                play = axial_play(screw, clearance)
                yield Offer(grade, clearance, play.value if play else None)
