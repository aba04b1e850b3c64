"""Which supports a shaft can carry, and which it gets when none are named."""

from bisect import bisect_right
from functools import lru_cache

from msgspec import Struct
from msgspec.structs import replace

from screwcad.catalog.index import Catalog
from screwcad.catalog.records import Screw, ShaftEnd, Support
from screwcad.components.raceway import root_diameter
from screwcad.components.supports import block_end, plain_support, shoulder_for, taking_thrust
from screwcad.errors import InputError
from screwcad.makers import maker_of
from screwcad.makers.mounts import FOR_ANY_SCREW, USUAL_ENDS, WITH_OWN_ENDS
from screwcad.technologies import technology_of

_BEARING_BORES = (1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 17, *range(20, 111, 5), *range(120, 501, 10))
# Ewellix grinds a shoulder of up to this many screw diameters behind a run-out groove.
_OWN_SHOULDER_RATIO = 1.85


class EndSupport(Struct, frozen=True):
    """A support, and the end that the shaft needs for it."""

    support: Support
    end: ShaftEnd
    #: The catalogue pairs the two with this screw.
    paired: bool = False
    #: The unit's own, where `end` is made for another.
    own_end: ShaftEnd | None = None


def plain_seat(journal: float, role: str) -> EndSupport:
    return EndSupport(*plain_support(journal, role))


@lru_cache(maxsize=256)
def _paired_by_diameter(catalog: Catalog, diameter: float, form: str | None, maker: str) -> list[EndSupport]:
    """The pairing that `maker` prints for this diameter, or for the next smaller one."""
    ends = [end for end in catalog.all(ShaftEnd, (maker,)) if end.screw_diameter and end.thread]
    sizes = sorted({end.screw_diameter or 0 for end in ends})
    if maker != USUAL_ENDS and diameter < sizes[0]:
        return []
    size = max((size for size in sizes if size <= diameter), default=sizes[0])
    return [
        EndSupport(catalog.get(name, Support), end, paired=True)
        for end in ends
        if end.screw_diameter == size and form in (None, end.form) and diameter <= sizes[-1]
        for name in end.supports
    ]


@lru_cache(maxsize=256)
def has_rival(catalog: Catalog, end: ShaftEnd) -> bool:
    """Whether another end of this form is printed for the same screw diameter."""
    kind = (end.maker, end.form, end.screw_diameter)
    return (
        sum(
            (each.maker, each.form, each.screw_diameter) == kind
            for each in catalog.all(ShaftEnd, (end.maker,))
        )
        > 1
    )


@lru_cache(maxsize=1024)
def _unit(catalog: Catalog, name: str, diameter: float) -> tuple[Support, ShaftEnd]:
    support = catalog.get(name, Support)
    end = block_end(support) if support.set_screws else catalog.shaft_end(support, diameter)
    if end is None:
        raise InputError(f"no catalogue gives a shaft end for {support.model}.")
    return support, end


class Pairing:
    """The supports of one screw."""

    def __init__(self, screw: Screw, catalog: Catalog, far_blank: float | None = None) -> None:
        """`far_blank` is the diameter of a stock shaft's far end."""
        self.screw, self.far_blank = screw, far_blank
        self.catalog = catalog
        self.root = root_diameter(screw)
        self.own_makers = tuple(maker for maker in WITH_OWN_ENDS if maker == maker_of(screw).name)

    def seat(self, name: str) -> EndSupport:
        screw = self.screw
        support, end = _unit(self.catalog, name, screw.diameter)
        listed = support.model in (*screw.fixed_supports, *screw.far_supports)
        # A diameter that the table lacks takes the pairing of its neighbour.
        usual = not screw.fixed_supports and any(each.support is support for each in self._by_diameter(None))
        return EndSupport(support, end, paired=listed or usual or end.screw_diameter == screw.diameter)

    def runs_through(self, support: Support) -> bool:
        """The unit sits on the crests of the thread, and needs no journal."""
        return support.set_screws and support.journal == self.screw.crest_diameter

    def carries(self, seat: EndSupport, side: str) -> bool:
        """The nut goes on over the far end, so that one may not exceed the root."""
        journal, crest = seat.support.journal, self.screw.crest_diameter
        if self.runs_through(seat.support):
            return True
        if side == "far":
            return self.screw.finished_ends or journal <= min(self.root, self.far_blank or self.root)
        if seat.end.shoulder_diameter and seat.end.shoulder_diameter > crest:
            grindable = (
                self.screw.make == "ground" and seat.end.shoulder_diameter <= _OWN_SHOULDER_RATIO * crest
            )
            return seat.paired or grindable
        return seat.paired or shoulder_for(journal) <= crest

    def fitting(self, side: str, role: str, like: Support | None = None) -> list[EndSupport]:
        """The usual makers' units that this end can carry, the smallest first, and those of `like`'s."""
        makers = (*FOR_ANY_SCREW, *self.own_makers, *([like.maker] if like else []))
        blocks = bool(like and like.set_screws)
        units = [
            unit
            for unit in self.catalog.all(Support, makers)
            if unit.role == role and (blocks if unit.set_screws else self.catalog.shaft_ends(unit))
        ]
        seats = [seat for seat in (self.seat(unit.model) for unit in units) if self.carries(seat, side)]
        if self.screw.finished_ends:
            usual = self.usual_fixed() if side == "fixed" else self.usual_far(self.usual_fixed())
            seats = [seat for seat in seats if usual and self.interchangeable(seat, usual)]
        return sorted(seats, key=lambda seat: (seat.support.journal, seat.support.dynamic_load or 0))

    @staticmethod
    def interchangeable(seat: EndSupport, usual: EndSupport) -> bool:
        """Whether `seat` goes on an end that was finished for `usual`."""
        keys = ("role", "journal", "bearing_width", "bearing_count")
        return all(getattr(seat.support, key) == getattr(usual.support, key) for key in keys)

    @staticmethod
    def at_drive_end(seat: EndSupport) -> EndSupport:
        return replace(seat, support=taking_thrust(seat.support)) if seat.support.set_screws else seat

    def named(self, name: str, side: str) -> EndSupport:
        support = self.catalog.get(name, Support)
        seat = self.at_drive_end(self.seat(name)) if side == "fixed" else self.seat(name)
        if side == "fixed" and seat.support.role != "fixed":
            raise InputError(
                f"{support.model} is a far unit, and takes no thrust. {self._instead(support, side)}"
            )
        if self.screw.finished_ends:
            if seat not in self.fitting(side, support.role, support):
                cause = f"{support.model} does not fit the finished {side} end of {self.screw.model}."
                raise InputError(f"{cause} {self._instead(support, side)}")
        elif not self.carries(seat, side):
            needed = seat.end.shoulder_diameter or shoulder_for(support.journal)
            why = f"its shoulder must be Ø{needed:g}, and the screw is Ø{self.screw.crest_diameter:g}"
            if side == "far":
                why = f"the nut must pass over it, and the root is only Ø{self.root:g}"
                if self.far_blank:
                    why = f"this stock shaft ends in a Ø{self.far_blank:g} blank"
            cause = f"{self.screw.model} cannot carry the Ø{support.journal:g} journal of {support.model}"
            raise InputError(f"{cause}: {why}. {self._instead(support, side)}")
        return seat

    def _instead(self, support: Support, side: str) -> str:
        role = "fixed" if side == "fixed" else support.role
        units = [
            seat.support
            for seat in self.fitting(side, role, support) or self.fitting(side, "far", support)
            if side == "far" or seat.support.role == role
        ]
        units.sort(key=lambda unit: (unit.series != support.series, abs(unit.journal - support.journal)))
        usual = self.usual_fixed()
        paired = usual if side == "fixed" else self.usual_far(usual)
        advice = f"The nearest that fits is {units[0].model}." if units else "No unit fits this end."
        if paired and not paired.support.is_envelope and units and paired.support != units[0]:
            advice += f" The usual one is {paired.support.model}."
        return advice

    def envelope(self, role: str) -> EndSupport:
        """The largest standard bearing bore for which the root leaves a shoulder."""
        bores = _BEARING_BORES[: bisect_right(_BEARING_BORES, self.root, key=shoulder_for)]
        bores = bores[: bisect_right(bores, self.far_blank or self.root)]
        return plain_seat(bores[-1] if bores else min(_BEARING_BORES[0], self.root / 2), role)

    def _by_diameter(self, form: str | None) -> list[EndSupport]:
        if not technology_of(self.screw).paired_by_diameter:
            return []
        # A form may be any maker's.
        makers = (*self.own_makers, USUAL_ENDS, *(WITH_OWN_ENDS if form else ()))
        tables = (_paired_by_diameter(self.catalog, self.screw.diameter, form, maker) for maker in makers)
        seats: list[EndSupport] = next(filter(None, tables), [])
        # Ø8 is printed with two sizes, and only the larger has a far unit.
        return sorted(seats, key=lambda seat: (seat.support.form != "foot", not seat.support.mate))

    def usual_fixed(self, form: str | None = None, *, rigid: bool = False) -> EndSupport:
        """The catalogue's unit, on a foot if there is one. `form` is H or J where an order code says so.

        A `rigid` one resists tilt, as a set-screw block does not.
        """
        listed = [self.at_drive_end(self.seat(name)) for name in self.screw.fixed_supports]
        listed = [seat for seat in listed if not (rigid and seat.support.set_screws)]
        if loose := next((seat.support.model for seat in listed if seat.support.role != "fixed"), None):
            raise InputError(
                f"{loose} takes no thrust, and cannot be among the fixed_supports of {self.screw.model}."
            )
        seats = [seat for seat in listed if form in (None, seat.end.form)] or self._by_diameter(form)
        if form and not seats:
            raise InputError(
                f"no catalogue prints the end {form} for a Ø{self.screw.diameter:g} screw like "
                f"{self.screw.model}."
            )
        return seats[0] if seats else self.envelope("fixed")

    def _mate(self, fixed: EndSupport) -> EndSupport | None:
        mate = fixed.support.mate and self.seat(fixed.support.mate)
        return mate if mate and self.carries(mate, "far") else None

    def usual_far(self, fixed: EndSupport) -> EndSupport | None:
        """The unit that goes with `fixed`. `None`: the catalogue leaves this end free."""
        if self.screw.finished_ends and not self.screw.far_supports:
            return None
        if mate := self._mate(fixed):
            return mate
        if fixed.support.mate:
            like = self.catalog.get(fixed.support.mate, Support)
            smaller = [
                seat for seat in self.fitting("far", "far", like) if seat.support.series == like.series
            ]
            return smaller[-1] if smaller else self.envelope("far")
        if fixed.end.screw_diameter:
            return None
        # Another maker's fixed unit on a ball screw leaves the far end as THK pairs it.
        usual = [] if fixed.support.is_envelope else self._by_diameter(None)
        usual.sort(key=lambda seat: seat.support.form != fixed.support.form)
        return next(filter(None, map(self._mate, usual)), None) or self.envelope("far")

    def second_fixed(self, fixed: EndSupport) -> EndSupport:
        """The largest unit like `fixed` over whose end the nut still passes."""
        seats = [
            seat
            for seat in ([] if fixed.support.is_envelope else self.fitting("far", "fixed", fixed.support))
            if seat.support.journal <= fixed.support.journal
            and shoulder_for(seat.support.journal) <= self.screw.crest_diameter
        ]
        if any(seat.support == fixed.support for seat in seats):
            return fixed
        alike = [seat for seat in seats if seat.support.series == fixed.support.series]
        alike = alike or [seat for seat in seats if seat.support.form == fixed.support.form]
        return alike[-1] if alike else self.envelope("fixed")
