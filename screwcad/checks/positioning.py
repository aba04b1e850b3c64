"""The positioning budget."""

from typing import NamedTuple

from msgspec.structs import replace

from screwcad.catalog import accuracy
from screwcad.catalog.methods import shipped_methods
from screwcad.checks.case import Case, once
from screwcad.checks.results import NO_DUTY, Check, Remarks, judge
from screwcad.checks.stiffness import (
    IN_SERIES,
    extremes,
    nut_stiffness,
    stiffnesses_at,
)
from screwcad.formulas import precision
from screwcad.formulas.figure import Figure
from screwcad.formulas.sources import THK
from screwcad.loads.cycle import Cycle
from screwcad.model.notice import Notice, notice

_BUDGET = "lead error + thermal growth + tilt + stretch of the shaft + lost motion + clearance"
_SOURCE = f"{THK}, pp. A-711 to A-716 and A-732"
_SUM = " + ".join(["{}"] * 6)
#: An error is given as a value only where the assumed stiffness makes up at most this share of it.
_NEGLIGIBLE = 0.1


class Budget(NamedTuple):
    """In mm. `None`: not known."""

    lead: float | None
    heat: float
    tilt: float
    stretch: float | None
    lost_motion: float | None
    clearance: float | None

    @property
    def total(self) -> float:
        return sum(filter(None, self))


@once
def _lead_error(case: Case) -> accuracy.LeadError | None:
    return accuracy.lead_error(case.screw, case.order.grade, case.thread_length, case.stroke)


def _whole_length(case: Case) -> float:
    """From the bearings that the shaft grows away from, to the stroke's far end."""
    layout, far_end = case.layout, case.layout.nut_x(case.layout.reachable_stroke)
    length = far_end - layout.fixed.center if layout.fixed else layout.buckling_span(far_end, "fixed").length
    return max(length, case.stroke)


def _rise(case: Case, cycle: Cycle) -> float:
    return cycle.duty.temperature_rise or case.assumed.growing_rise


def _growing_length(case: Case, cycle: Cycle) -> float:
    homed = case.assumed.homed_warm if cycle.duty.homed_warm is None else cycle.duty.homed_warm
    return case.stroke if homed else _whole_length(case)


def _assumed_stiffness(case: Case) -> float:
    return case.assumed.stiffness or shipped_methods().assumed.stiffness.value


class _Stiffness(NamedTuple):
    """Along the stroke, in N/µm."""

    softest_shaft: float
    stiffest_shaft: float
    #: Of shaft, nut and bearings, and whether that is known.
    least: float
    known: bool


@once
def _stiffness(case: Case) -> _Stiffness:
    layout, nut = case.layout, nut_stiffness(case)
    places = extremes(case, layout.nut_x(0), layout.nut_x(layout.reachable_stroke))
    shafts, wholes = zip(*(stiffnesses_at(case, x, nut) for x in places), strict=True)
    known = all(wholes)
    least = min(wholes) if known else precision.in_series(min(shafts), _assumed_stiffness(case))
    return _Stiffness(min(shafts), max(shafts), least, known)


@once
def budget_of(case: Case) -> Budget:
    cycle = case.cycle
    assert cycle
    duty, lead, (constant, swing) = cycle.duty, _lead_error(case), cycle.load_on_arrival
    stretch: float | None = None if constant else 0
    lost: float | None = None if swing else 0
    if (constant or swing) and case.root:
        softest, stiffest, least, _ = _stiffness(case)
        stretch, lost = (constant / softest - constant / stiffest) / 1000, swing / least / 1000
    play = accuracy.axial_play(case.screw, case.order.clearance)
    return Budget(
        lead.error / 1000 if lead else None,
        precision.thermal_growth(
            case.method.expansion.value, _rise(case, cycle), _growing_length(case, cycle)
        ),
        precision.tilt_error(duty.tilt_offset or 0, duty.tilt or 0),
        stretch,
        lost,
        0 if duty.approach == "one-way" else play.value if play else None,
    )


def errors_of_the_order(case: Case) -> float:
    """The part of the budget that a finer grade and clearance can lessen."""
    budget = budget_of(case) if case.cycle else None
    return (budget.lead or 0) + (budget.clearance or 0) if budget else 0


def _unknown(case: Case, budget: Budget) -> list[Notice]:
    unknown = []
    if budget.lead is None and not case.running_rules.graded:
        unknown.append(notice("no_travel_error", **case.named))
    elif budget.lead is None:
        unknown.append(
            notice("lead_error_unknown", model=case.screw.model) if case.order.grade else notice("no_grade")
        )
    if budget.stretch is None or budget.lost_motion is None:
        unknown.append(case.lacks("root diameter"))
    if budget.clearance is None:
        unknown.append(case.lacks("axial clearance"))
    return unknown


def positioning(case: Case) -> Check | None:
    if not (wanted := case.axis.require.positioning):
        return None
    if case.cycle is None:
        return judge("positioning", None, wanted, _BUDGET, _SOURCE, lacking=NO_DUTY)
    budget = budget_of(case)
    total, unknown = budget.total, _unknown(case, budget)
    # What is known may already be too much.
    demand, numbers = None if unknown and total <= wanted else total, (*budget, None if unknown else total)
    check = judge(
        "positioning", demand, wanted, _BUDGET, _SOURCE, _SUM + " = {} mm", numbers, lacking=case.no_span
    )
    return replace(check, reasons=tuple(unknown)) if demand is None and not case.no_span else check


def _describe_lead(case: Case) -> Remarks:
    if not (found := _lead_error(case)):
        return
    key, title, grade = "lead_error_um", "Lead error (±)", case.order.grade
    if found.per_300:
        formula = "e300·l / 300, over the stroke (the thread, by MOONS') and at least 300 mm"
        yield Figure(
            key,
            found.error,
            title,
            formula,
            found.source,
            "{}: {} × {} / 300",
            (grade, found.per_300, found.length),
        )
    else:
        formula = "ep, by the grade and the thread's length"
        yield Figure(key, found.error, title, formula, found.source, "{} over {} mm", (grade, found.length))
    if found.variation:
        yield Figure("lead_variation_um", found.variation, "Lead variation", "vu, likewise", found.source)
    if not (accuracy.tables_of(case.screw) or case.screw.travel_error):
        yield notice("standard_grade", grade=grade)


def _describe_heat(case: Case, cycle: Cycle, growth: float) -> Remarks:
    rule, rise, length = case.method.expansion, _rise(case, cycle), _growing_length(case, cycle)
    if case.root:
        yield Figure(
            "pretension_N",
            precision.pretension(rule.value, rise, case.root, case.bore),
            "Pre-tension that takes up the growth",
            "E·A·ρ·Δt",
            rule.source,
            "206000 × π/4 × {} × {} × {}",
            (case.root**2 - case.bore**2, rule.value, rise),
        )
    yield Figure(
        "thermal_growth_mm",
        growth,
        "Thermal growth",
        "ρ·Δt·l",
        rule.source,
        "{} × {} × {}",
        (rule.value, rise, length),
    )
    whole = _whole_length(case)
    yield Figure(
        "thermal_shift_mm",
        precision.thermal_growth(rule.value, rise, whole),
        "Thermal shift of the stroke's far end",
        "ρ·Δt·l, over the whole length from the fixed bearings",
        rule.source,
        "{} × {} × {}",
        (rule.value, rise, whole),
    )


def describe_positioning(case: Case) -> Remarks:
    yield from _describe_lead(case)
    if not (cycle := case.cycle) or case.layout.bare:
        return
    duty, budget, (constant, swing) = cycle.duty, budget_of(case), cycle.load_on_arrival
    if budget.heat:
        yield from _describe_heat(case, cycle, budget.heat)
    if budget.tilt:
        title, numbers = "Error from the table's tilt", (duty.tilt_offset, duty.tilt)
        yield Figure(
            "tilt_error_mm", budget.tilt, title, "l·sin θ", f"{THK}, p. A-716", "{} × sin {}°", numbers
        )
    if constant and budget.stretch is not None:
        yield Figure(
            "stretch_um",
            1000 * budget.stretch,
            "Stretch of the shaft along the stroke",
            "F/Kmin − F/Kmax, under the part of the load that stays the same",
            f"{THK}, pp. A-713 and A-714",
            "{0} / {1} − {0} / {2}",
            (constant, *_stiffness(case)[:2]),
        )
    if budget.lost_motion:
        *_, least, known = _stiffness(case)
        allowed = _NEGLIGIBLE * (case.axis.require.positioning or budget.total)
        if not known and swing / _assumed_stiffness(case) / 1000 > allowed:
            return
        formula = "ΔF / K, with half the load's range and the least stiffness of shaft, nut and bearings"
        if not known:
            formula += f", taking {_assumed_stiffness(case):g} N/µm for the last two"
        yield Figure(
            "lost_motion_um",
            swing / least,
            "Elastic lost motion (±)",
            formula,
            IN_SERIES,
            "{} / {}",
            (swing, least),
        )
    if not _unknown(case, budget):
        yield Figure(
            "positioning_error_mm", budget.total, "Positioning error", _BUDGET, _SOURCE, _SUM, budget
        )
