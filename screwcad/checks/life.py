"""The screw's fatigue life."""

import math
from functools import lru_cache

from msgspec import Struct

from screwcad.catalog.methods import shipped_methods
from screwcad.checks.case import Case, ScrewCase, once
from screwcad.checks.results import NO_DUTY, Check, Remarks, judge
from screwcad.formulas import life as formulas
from screwcad.formulas import loads
from screwcad.formulas.figure import Figure, summed
from screwcad.formulas.sources import EWELLIX, THK
from screwcad.loads.cycle import Cycle
from screwcad.model.notice import Notice, notice

_MEAN_SOURCE = f"{THK}, pp. A-705 and A-706"
_PRELOAD_SOURCE = f"{THK}, p. A-687; {EWELLIX}, pp. 30-31"
LIFE = "L = a1·(Ca / (fw·Fm))³ × 10⁶ / (60·Nm)"


class Fatigue(Struct, frozen=True):
    """What the lives of the screw and of its bearings have in common."""

    cycle: Cycle
    rpm: float
    mean_load: float
    load_factor: float
    reliability: float
    required_hours: float

    def revolutions(self, rating: float, load: float) -> float:
        """`load` holds the load factor."""
        return self.reliability * formulas.rated_life(rating, load) if load else math.inf

    def hours(self, rating: float, load: float) -> float:
        return formulas.hours(self.revolutions(rating, load), self.rpm)


def _required_hours(case: ScrewCase, cycle: Cycle, rpm: float) -> float:
    if not (wanted := case.axis.require.life):
        return case.assumed.life
    if wanted.unit == "h":
        return wanted.amount
    if wanted.unit == "cycles":
        return wanted.amount * cycle.time / 3600
    per_revolution = formulas.kilometres(1, case.screw.lead) if wanted.unit == "km" else 1
    return formulas.hours(wanted.amount / per_revolution, rpm)


def dithers(case: ScrewCase) -> bool:
    """Whether no move makes a whole turn. No maker prints this limit; it is ours."""
    return bool(case.cycle and case.cycle.longest_move < case.screw.lead)


@once
def fatigue_of(case: ScrewCase) -> Fatigue | None:
    if not (cycle := case.cycle):
        return None
    rule, (pushing, pulling), rpm = (
        case.method.load_factor,
        cycle.mean_loads,
        case.rpm(cycle.distance / cycle.time),
    )
    # Each direction wears its own flanks, so for THK the worse one decides. The others add them up.
    mean = math.cbrt(pushing**3 + pulling**3) if rule.both_directions else max(pushing, pulling)
    if rule.life_exponent:
        mean = loads.combined_load(pushing, pulling, rule.life_exponent)
    reliability = case.axis.require.reliability
    return Fatigue(
        cycle,
        rpm,
        mean,
        case.axis.factors.load or rule.at(cycle.top_speed),
        shipped_methods().reliability.at(reliability) if reliability else 1,
        _required_hours(case, cycle, rpm),
    )


def judge_life(
    case: ScrewCase,
    id: str,
    fatigue: Fatigue | None,
    rating: float | None,
    load: float,
    unproven: Notice | None,
) -> Check | None:
    """`load` holds the load factor."""
    wanted, source = case.axis.require.life, case.method.load_factor.source
    if fatigue is None:
        hours = wanted.amount if wanted and wanted.unit == "h" else None
        return judge(id, hours, None, LIFE, source, lacking=NO_DUTY) if wanted else None
    cycle, hours = fatigue.cycle, rating and fatigue.hours(rating, load)
    template = "{} × ({} / {})³ × 10⁶ / (60 × {}) = {} h" if load else "No load acts while it turns."
    numbers = (fatigue.reliability, rating, load, fatigue.rpm, hours)
    if dithers(case):
        unproven = unproven or notice("dither", move=cycle.longest_move, lead=case.screw.lead)
    lacking = None if cycle.duty.phases else case.no_length
    return judge(
        id, fatigue.required_hours, hours, LIFE, source, template, numbers, lacking=lacking, unproven=unproven
    )


@once
def _life_load(case: ScrewCase) -> float:
    """The mean load with the load factor and the preload."""
    if not (fatigue := fatigue_of(case)):
        return 0
    factor, preload = max(fatigue.load_factor, case.assumed.short_stroke_factor), case.preload
    if not preload:
        return factor * fatigue.mean_load
    if exponent := case.method.load_factor.life_exponent:
        first, second = (
            loads.mean_load(
                (loads.half_load(sign * force, preload), way) for force, way in fatigue.cycle.load_steps
            )
            for sign in (1, -1)
        )
        return factor * loads.combined_load(first, second, exponent)

    def mean(steps: list[tuple[float, float]]) -> float:
        return loads.mean_load([(loads.preloaded_load(factor * force, preload), way) for force, way in steps])

    # The half of the nut that a load relieves is still taken to carry the whole preload.
    steps = fatigue.cycle.load_steps
    if case.method.load_factor.both_directions:
        return mean([(abs(force), way) for force, way in steps])
    return max(mean([(sign * force, way) for force, way in steps]) for sign in (1, -1))


def life(case: ScrewCase) -> Check | None:
    fatigue, rating = fatigue_of(case), case.dynamic_load
    load = _life_load(case)
    return judge_life(
        case, "life", fatigue, rating, load, None if rating else case.lacks("dynamic load rating")
    )


def describe_preload(case: Case) -> Remarks:
    preload, share = case.preload, case.preload_share
    if case.axis.factors.preload and not case.preloaded:
        yield notice("preload_unused")
    if not preload:
        return
    if share:
        numbers = (share, case.screw.dynamic_load)
        yield Figure(
            "preload_N", preload, "Preload", "a share of Ca", case.nut_rule.source, "{} × {}", numbers
        )
    else:
        yield Figure("preload_N", preload, "Preload", "as printed", case.source)
    title, release = "Load that lifts the preload", loads.RELEASE * preload
    yield Figure("preload_release_N", release, title, "2.83·Fpr", _PRELOAD_SOURCE, "2.83 × {}", (preload,))


# The screws of a selection share their cycle.
@lru_cache(maxsize=256)
def _mean_loads(cycle: Cycle) -> list[Figure]:
    figures = []
    for key, title, sign, mean in (
        ("mean_compression_N", "Mean load, compressing", 1, cycle.mean_loads[0]),
        ("mean_tension_N", "Mean load, pulling", -1, cycle.mean_loads[1]),
    ):
        steps = [(sign * load, way) for load, way in cycle.load_steps if sign * load > 0 and way]
        terms, numbers = summed("{}³ × {}", steps)
        formula, template = "Fm = ∛(Σ F³·l / Σ l)", f"∛(({terms}) / {{}})"
        figures.append(Figure(key, mean, title, formula, _MEAN_SOURCE, template, (*numbers, cycle.distance)))
    return figures


def _describe_loads(case: Case, fatigue: Fatigue) -> Remarks:
    cycle, rule = fatigue.cycle, case.method.load_factor
    yield from _mean_loads(cycle)
    if rule.life_exponent:
        power = f"{3 * rule.life_exponent:.4g}"
        formula, source = "from the combined lives of both directions", rule.source
        template = f"({{}}^{power} + {{}}^{power})^(1/{power})"
    elif rule.both_directions:
        formula, source, template = "over both directions", rule.source, "∛({}³ + {}³)"
    else:
        formula, source, template = "the greater of the two directions", _MEAN_SOURCE, "max({}, {})"
    yield Figure(
        "mean_axial_load_N", fatigue.mean_load, "Mean axial load", formula, source, template, cycle.mean_loads
    )
    yield Figure("load_factor", fatigue.load_factor, "Load factor", "fw", rule.source)
    if not case.axis.factors.load:
        yield notice("load_factor", factor=fatigue.load_factor)
    if case.axis.require.reliability:
        source = shipped_methods().reliability.source
        yield Figure("reliability_factor", fatigue.reliability, "Reliability factor", "a1", source)
    else:
        yield notice("no_reliability")


def describe_life(case: Case) -> Remarks:
    rating, source, lead = case.dynamic_load, case.method.load_factor.source, case.screw.lead
    if rating:
        yield Figure(
            "dynamic_load_N", rating, "Dynamic rating", "Ca, derated for its grade and hardness", case.source
        )
    if not (fatigue := fatigue_of(case)):
        return
    yield from _describe_loads(case, fatigue)
    load, rpm = _life_load(case), fatigue.rpm
    if case.preload and case.method.load_factor.life_exponent:
        formula = (
            "fw times the combined means of the two halves: Fpr·(1 + F / (2.83·Fpr))^1.5, and that less F"
        )
        yield Figure("life_load_N", load, "Load for life, with the preload", formula, source)
    elif case.preload:
        formula = "the mean of Fpr·(1 + fw·F / (2.83·Fpr))^1.5, or of fw·F above 2.83·Fpr"
        yield Figure("life_load_N", load, "Load for life, with the preload", formula, _PRELOAD_SOURCE)
    else:
        numbers = (fatigue.load_factor, fatigue.mean_load)
        yield Figure("life_load_N", load, "Load for life", "fw·Fm", source, "{} × {}", numbers)
    if case.axis.require.life:
        needed = 60 * rpm * fatigue.required_hours / fatigue.reliability
        yield Figure(
            "required_dynamic_load_N",
            formulas.required_rating(load, needed),
            "Dynamic rating that is needed",
            "fw·Fm·∛(L / (a1 × 10⁶))",
            f"{EWELLIX}, p. 44",
            "{} × ∛{}",
            (load, needed / 1e6),
        )
    if rating and load:
        turns, formula = fatigue.revolutions(rating, load), "L = a1·(Ca / (fw·Fm))³ × 10⁶"
        yield Figure(
            "life_rev",
            turns,
            "Life",
            formula,
            source,
            "{} × ({} / {})³ × 10⁶",
            (fatigue.reliability, rating, load),
        )
        hours, distance = formulas.hours(turns, rpm), formulas.kilometres(turns, lead)
        yield Figure("life_h", hours, "Life in time", "L / (60·Nm)", source, "{} / (60 × {})", (turns, rpm))
        yield Figure(
            "life_km", distance, "Life in travel", "L·Ph / 10⁶", source, "{} × {} / 10⁶", (turns, lead)
        )
