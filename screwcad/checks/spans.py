"""Buckling and whirling: the limits that depend on where the nut is."""

from collections.abc import Callable
from operator import attrgetter

from msgspec import Struct
from msgspec.structs import replace

from screwcad.axis.duty import GivenSpan
from screwcad.catalog.methods import SpanRule
from screwcad.checks.beam import Mode, buckling_mode, whirling_mode, with_beam
from screwcad.checks.case import Case, once
from screwcad.checks.results import Check, Remarks, judge
from screwcad.formulas import shaft
from screwcad.formulas.figure import Figure
from screwcad.layout.model import Span
from screwcad.loads.demands import Demand, nut_x
from screwcad.loads.segment import ROUNDING
from screwcad.loads.thinning import outermost
from screwcad.model.notice import notice


class Limit(Struct, frozen=True):
    value: float
    span: Span


_VALUE = attrgetter("value")


def _factor(rule: SpanRule, span: Span) -> float:
    return rule.safety * rule.coefficient * rule.factors[span.ends]


def _buckling(case: Case, span: Span) -> Limit:
    assert case.root
    return Limit(
        shaft.buckling_load(_factor(case.method.buckling, span), case.root, span.length, case.bore), span
    )


def _whirling(case: Case, span: Span) -> Limit:
    assert case.root
    return Limit(
        shaft.critical_speed(_factor(case.method.critical_speed, span), case.root, span.length), span
    )


def _unguided_span(case: Case) -> Span | None:
    """A nut without guides does not divide the shaft between two supports."""
    fixed, far = case.layout.fixed, case.layout.far
    return (
        Span(far.center - fixed.center, case.layout.mounting) if fixed and far and not case.guided else None
    )


def buckling_at(case: Case, x: float) -> Limit:
    return _buckling(case, _unguided_span(case) or case.layout.buckling_span(x, case.method.buckling.nut_end))


def whirling_at(case: Case, x: float) -> Limit:
    whole = _unguided_span(case)
    spans = (whole,) if whole else case.layout.speed_spans(x, case.method.critical_speed.nut_end)
    return min([_whirling(case, span) for span in spans], key=_VALUE)


class Formula(Struct, frozen=True):
    """A maker's formula for one of the two limits."""

    #: Its key under `spans`.
    key: str
    unit: str
    size: Callable[[Demand], float]
    on_span: Callable[[Case, Span], Limit]
    at: Callable[[Case, float], Limit]

    def given(self, case: Case) -> Limit | None:
        span: GivenSpan | None = getattr(case.axis.spans, self.key)
        return self.on_span(case, Span(span.length, span.ends)) if span else None

    def anywhere(self, case: Case) -> Limit:
        # Spans grow towards the ends of the travel.
        return min([self.at(case, x) for x in case.layout.travel], key=_VALUE)

    def own(self, case: Case) -> tuple[float | None, Limit]:
        """The demand and the limit where the margin is least, on the layout's own spans."""
        loose = [self.size(each) for each in case.demands if each.position is None]
        if len(loose) == len(case.demands):
            return max(loose, default=None), self.anywhere(case)
        placed = sorted(
            (each.position, self.size(each)) for each in case.demands if each.position is not None
        )
        pairs = [(size, self.at(case, nut_x(case.layout, at))) for at, size in outermost(placed)]
        if loose or not pairs:
            pairs.append((max(loose, default=0), self.anywhere(case)))
        return max(pairs, key=lambda pair: pair[0] / pair[1].value)

    def worst(self, case: Case) -> tuple[float | None, Limit]:
        """The same, or on the span that the axis gives."""
        given = self.given(case)
        return (max(map(self.size, case.demands), default=None), given) if given else _own(case)[self.key]


BUCKLING = Formula("buckling", "N", lambda demand: demand.thrust, _buckling, buckling_at)
WHIRLING = Formula("speed", "rpm", lambda demand: demand.rpm, _whirling, whirling_at)


@once
def _own(case: Case) -> dict[str, tuple[float | None, Limit]]:
    return {formula.key: formula.own(case) for formula in (BUCKLING, WHIRLING) if case.root}


def holds_on_own_spans(case: Case) -> bool:
    """By the maker's formulas, whatever spans the axis gives."""
    return case.layout.bare or all((demand or 0) <= limit.value for demand, limit in _own(case).values())


def _on_the_real_shaft(case: Case, check: Check, formula: Formula, mode: Mode | None) -> Check:
    """Where there is no beam to judge it, a given span must not hide that the layout's own falls short."""
    if mode or check.status != "pass" or case.no_length or case.axis.beam == "advisory":
        return with_beam(case, check, mode)
    demand, own = _own(case)[formula.key]
    if (demand or 0) <= own.value * ROUNDING:
        return check
    reason = notice("own_span_short", key=formula.key, limit=own.value, unit=formula.unit)
    return replace(check, status="not_checked", reasons=(reason,), worst=(demand, own.value))


def buckling(case: Case) -> Check:
    rule = case.method.buckling
    formula = "P = k·d⁴ / l², with the root d and the factor k of the ends, safety included"
    if not case.root:
        demand = max(map(BUCKLING.size, case.demands), default=None)
        return judge("buckling", demand, None, formula, rule.source, lacking=case.lacks("root diameter"))
    demand, worst = BUCKLING.worst(case)
    limit, span = worst.value, worst.span
    template = "{} × ({}⁴ − {}⁴) / {}² = {} N, {}" if case.bore else "{0} × {1}⁴ / {3}² = {4} N, {5}"
    numbers = (_factor(rule, span), case.root, case.bore, span.length, limit, span.ends)
    lacking = None if case.axis.spans.buckling else case.no_span
    if lacking and case.layout.bare:
        return judge("buckling", demand, None, formula, rule.source, lacking=lacking)
    check = judge("buckling", demand, limit, formula, rule.source, template, numbers, lacking=lacking)
    return _on_the_real_shaft(case, check, BUCKLING, buckling_mode(case))


def critical_speed(case: Case) -> Check:
    rule = case.method.critical_speed
    formula = "N = k·d / l², with the root d and the factor k of the ends, safety included"
    if not case.root:
        return judge(
            "critical_speed", case.top_rpm, None, formula, rule.source, lacking=case.lacks("root diameter")
        )
    demand, worst = WHIRLING.worst(case)
    limit, span = worst.value, worst.span
    template, numbers = (
        "{} × {} / {}² = {} rpm, {}",
        (_factor(rule, span), case.root, span.length, limit, span.ends),
    )
    lacking = None if case.axis.spans.speed else case.no_span
    if lacking and case.layout.bare:
        return judge("critical_speed", demand, None, formula, rule.source, lacking=lacking)
    check = judge("critical_speed", demand, limit, formula, rule.source, template, numbers, lacking=lacking)
    return _on_the_real_shaft(case, check, WHIRLING, whirling_mode(case))


def describe_spans(case: Case) -> Remarks:
    duty, method = case.axis.duty, case.method
    if case.axis.beam == "advisory":
        yield notice("beam_advisory")
    if duty and duty.guided is False and duty.mass:
        yield notice("unguided_mass")
    if not case.root or case.layout.bare:
        return
    for formula, rule, what, title, meaning in (
        (BUCKLING, method.buckling, "buckling", "Buckling span", "from the fixed bearings to the nut"),
        (
            WHIRLING,
            method.critical_speed,
            "critical speed",
            "Whirling span",
            "the free length that whirls first",
        ),
    ):
        given, (demand, own) = formula.given(case), _own(case)[formula.key]
        yield Figure(f"{formula.key}_span_mm", (given or own).span.length, title, meaning, rule.source)
        if not given and case.layout.far and case.guided:
            yield notice("nut_end", what=what, end=rule.nut_end)
        if given and given.value > own.value * 1.001 and not case.no_length:
            yield notice(
                "flattering_span" if (demand or 0) > own.value else "harmless_span",
                key=formula.key,
                unit=formula.unit,
                length=given.span.length,
                ends=given.span.ends,
                limit=given.value,
                own_length=own.span.length,
                own_ends=own.span.ends,
                own_limit=own.value,
            )
