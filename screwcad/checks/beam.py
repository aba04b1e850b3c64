"""The beam model's part in the verdict, and its figures."""

import math
from collections.abc import Callable, Iterator

from msgspec import Struct
from msgspec.structs import replace

from screwcad.beam.shaft import ShaftBeam
from screwcad.catalog.methods import SpanRule
from screwcad.checks.case import Case
from screwcad.checks.results import Check, Remarks
from screwcad.formulas.figure import Figure
from screwcad.loads.demands import Demand, nut_x
from screwcad.loads.segment import ROUNDING
from screwcad.model.notice import Fact, notice
from screwcad.reading.units import GRAVITY

WHIRLING, BUCKLING, SAG = "beam_whirling_speed_rpm", "beam_buckling_load_N", "beam_sag_mm"
_SOURCE = "screwcad's beam model"
#: A duty that names more positions than this is solved at this many steps of the stroke, to both sides.
_MOST_POSITIONS = 200
#: As a share of the length. No maker prints a limit; this one is ours.
_NOTABLE_SAG = 1e-3


class Mode(Struct, frozen=True):
    """One of the two ways in which the shaft gives way."""

    key: str
    title: str
    rule: SpanRule
    beam: ShaftBeam
    #: Of a demand, the figure that is limited.
    size: Callable[[Demand], float]
    #: With the nut at an x and under a thrust.
    ideal: Callable[[float, float], float]
    #: Whether a quick bound puts the ideal figure above a given one, at an x and under a thrust.
    surely_above: Callable[[float, float, float], bool]

    def permitted(self, x: float) -> float:
        """Without thrust."""
        return self.ideal(x, 0) / self.rule.reserve

    @property
    def least(self) -> float:
        return min(map(self.permitted, self.beam.places))


def whirling_mode(case: Case) -> Mode | None:
    if not (beam := case.whirling_beam):
        return None
    return Mode(
        WHIRLING,
        "Whirling speed",
        case.method.critical_speed,
        beam,
        lambda demand: demand.rpm,
        beam.whirling_speed,
        beam.whirls_above,
    )


def buckling_mode(case: Case) -> Mode | None:
    if not (beam := case.buckling_beam):
        return None
    return Mode(
        BUCKLING,
        "Buckling load",
        case.method.buckling,
        beam,
        lambda demand: demand.thrust,
        lambda x, _: beam.buckling_load(x),
        lambda load, x, _: beam.bound(x).buckling >= load,
    )


def _placed(case: Case, mode: Mode) -> Iterator[tuple[Demand, float]]:
    """Each demand with each x at which it can be worst."""
    step = case.layout.reachable_stroke / _MOST_POSITIONS
    many = len({demand.position for demand in case.demands}) > _MOST_POSITIONS
    for demand in case.demands:
        if demand.position is None:
            yield from ((demand, x) for x in mode.beam.places)
        elif many:
            steps = demand.position / step
            yield from (
                (demand, nut_x(case.layout, each * step)) for each in (math.floor(steps), math.ceil(steps))
            )
        else:
            yield demand, nut_x(case.layout, demand.position)


def _worst_excess(case: Case, mode: Mode) -> tuple[Demand, float] | None:
    """The demand that most exceeds what the beam permits, with the ideal figure where it acts."""
    worst, ratio = None, mode.rule.reserve / ROUNDING
    most, thrust = max(map(mode.size, case.demands)), max(each.thrust for each in case.demands)
    if all(mode.surely_above(ratio * most, x, thrust) for x in mode.beam.places):
        return None
    cleared: dict[float, float] = {}
    for demand, x in sorted(
        _placed(case, mode), key=lambda pair: (pair[0].rpm, pair[0].thrust), reverse=True
    ):
        size = mode.size(demand)
        # They come fastest first, so one with no more thrust than an earlier one there is no worse.
        if not size or demand.thrust <= cleared.get(x, -1.0):
            continue
        cleared[x] = demand.thrust
        if mode.surely_above(ratio * size, x, demand.thrust):
            continue
        if (ideal := mode.ideal(x, demand.thrust)) < ratio * size:
            worst, ratio = (demand, ideal), ideal / size
    return worst


def with_beam(case: Case, check: Check, mode: Mode | None) -> Check:
    """A check by the maker's formula, as it stands once the beam model has had its say."""
    if check.status != "pass" or not mode or not (excess := _worst_excess(case, mode)):
        return check
    (demand, ideal), reserve = excess, mode.rule.reserve
    size, permitted = mode.size(demand), ideal / reserve
    facts: dict[str, Fact] = {"demand": size, "ideal": ideal, "permitted": permitted, "maker": check.limit}
    facts |= {"what": mode.title.lower(), "unit": check.unit}
    check = replace(check, beam_exceeded=True)
    if case.axis.beam == "advisory":
        return replace(check, notices=(notice("beam_overruled", **facts),))
    if size <= ideal:
        return replace(
            check, status="not_checked", reasons=(notice("beam_margin", **facts),), worst=(size, permitted)
        )
    return replace(
        check,
        status="fail",
        demand=size,
        limit=permitted,
        formula=f"the stepped shaft's {mode.title.lower()} under the duty, over the method's safety factor",
        source=_SOURCE,
        template="{} / {} = {} {}, where the maker's formula permits {} {}",
        numbers=(ideal, reserve, permitted, check.unit, check.limit, check.unit),
        notices=(notice("beam_failure", **facts),),
    )


def describe_beam(case: Case) -> Remarks:
    worst, duty, layout = "at the worst nut position", case.axis.duty, case.layout
    for mode in filter(None, (whirling_mode(case), buckling_mode(case))):
        title, least, share = f"{mode.title}, beam model", mode.least, 1 / mode.rule.reserve
        if not (layout.far and case.guided):
            title += " with the nut guided" if case.guided else " with the nut unguided"
        formula = f"the method's safety factor × the stepped shaft's {mode.title.lower()}, {worst}"
        yield Figure(mode.key, least, title, formula, _SOURCE, "{} × {}", (share, least / share))
    if (beam := case.buckling_beam) and beam.stands:
        sag = beam.sag(GRAVITY * round(math.cos(math.radians(duty.orientation if duty else 0)), 12))
        formula = f"the greatest deflection under the shaft's own weight, {worst}"
        yield Figure(SAG, sag, "Sag, beam model", formula, _SOURCE)
        if sag > _NOTABLE_SAG * layout.shaft.length:
            yield notice("sag", sag=sag)
