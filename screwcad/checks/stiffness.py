"""Axial stiffness of the shaft, the nut and the bearings."""

from screwcad.checks.case import Case, once
from screwcad.checks.results import Remarks
from screwcad.formulas import precision
from screwcad.formulas.figure import Figure
from screwcad.formulas.sources import THK

IN_SERIES = f"{THK}, p. A-707"
_Paths = list[tuple[float, float | None]]


def _way(case: Case, x: float, to: float) -> float:
    """As a length of shaft at the root diameter, in which a thinner neck counts for more than its own."""
    assert case.root
    if not case.layout.thin_necks:
        return abs(to - x)
    section, (first, last) = case.root**2 - case.bore**2, sorted((x, to))
    necks = [step for step in case.layout.thin_necks if first < step.end and step.start < last]
    return (
        last - first + sum(step.length * (section / (step.diameter**2 - case.bore**2) - 1) for step in necks)
    )


def _paths(case: Case, x: float) -> _Paths:
    """The stiffness of the shaft and of the bearings, on each way from the nut to a thrust support."""
    assert case.root
    layout, factor = case.layout, case.method.shaft_stiffness.value
    ways = [(_way(case, x, each.center), each.support.stiffness) for each in layout.thrust_supports]
    return [
        (precision.shaft_stiffness(factor, case.root, length, case.bore), bearings)
        for length, bearings in ways or [(layout.buckling_span(x, "fixed").length, None)]
    ]


def extremes(case: Case, first: float, last: float) -> tuple[float, ...]:
    """The places between two where the shaft can be softest or stiffest."""
    units = case.layout.thrust_supports
    if len(units) == 1:
        return first, last
    middle = (units[0].center + units[1].center) / 2 if units else (first + last) / 2
    return first, min(max(middle, first), last), last


@once
def nut_stiffness(case: Case) -> Figure | None:
    """In service."""
    screw, key, title = case.screw, "nut_stiffness_N_per_um", "Stiffness of the nut"
    if screw.stiffness and not case.running_rules.stiffness_grows_with_load:
        return Figure(key, screw.stiffness, title, "the least that the maker prints", case.source)
    if not (screw.stiffness and screw.dynamic_load):
        return None
    rule = case.nut_rule
    printed_at = screw.dynamic_load * (
        rule.stiffness_at_preload if screw.preloaded else rule.stiffness_at_load
    )
    load = (case.preload if screw.preloaded else max(case.peak_load or 0, case.preload or 0)) or printed_at
    return Figure(
        key,
        precision.nut_stiffness(screw.stiffness, load, printed_at),
        title,
        "0.8·K·∛(F / F0), at the preload or the greatest load",
        rule.source,
        "0.8 × {} × ∛({} / {})",
        (screw.stiffness, load, printed_at),
    )


def unknown_stiffness(case: Case) -> str | None:
    """Which is not known, where a load that changes makes it matter: the nut's, or else the bearings'."""
    if not (case.cycle and case.cycle.load_on_arrival[1]):
        return None
    if not nut_stiffness(case):
        return "nut_stiffness"
    return None if _bearings_known(case) else "bearing_stiffness"


def _bearings_known(case: Case) -> bool:
    units = case.layout.thrust_supports
    return bool(units) and all(each.support.stiffness for each in units) and not case.layout.nut_turns


def unknown_parts(case: Case) -> tuple[str, ...]:
    """The phrases for those that `known_stiffness_at` takes as rigid."""
    known = {"of_the_nut": nut_stiffness(case), "of_the_bearings": _bearings_known(case)}
    return tuple(part for part, is_known in known.items() if not is_known)


def _with_what_is_known(paths: _Paths, nut: Figure | None) -> float:
    held = sum(precision.in_series(*filter(None, path)) for path in paths)
    return precision.in_series(held, nut.value) if nut else held


def known_stiffness_at(case: Case, x: float) -> float:
    return _with_what_is_known(_paths(case, x), nut_stiffness(case))


def _of_the_shaft(paths: _Paths) -> float:
    return sum(shaft for shaft, _ in paths)


def _of_the_whole(case: Case, paths: _Paths, nut: Figure | None) -> float | None:
    """`None` where the nut's or the bearings' is not known."""
    return _with_what_is_known(paths, nut) if nut and _bearings_known(case) else None


def stiffnesses_at(case: Case, x: float, nut: Figure | None) -> tuple[float, float | None]:
    paths = _paths(case, x)
    return _of_the_shaft(paths), _of_the_whole(case, paths, nut)


def describe_stiffness(case: Case) -> Remarks:
    if nut := nut_stiffness(case):
        yield nut
    if not case.root or case.layout.bare:
        return
    rule, layout, section = case.method.shaft_stiffness, case.layout, case.root**2 - case.bore**2
    softest = min([_paths(case, x) for x in extremes(case, *layout.travel)], key=_of_the_shaft)
    shaft, total = _of_the_shaft(softest), _of_the_whole(case, softest, nut)
    formula = "k·d² / L, where L is the way to the fixed bearings, or a·b / (a + b) between two"
    if layout.thin_necks:
        formula += ", with thin necks lengthened by their lack of section"
    title, numbers = "Least stiffness of the shaft", (rule.value, section, rule.value * section / shaft)
    yield Figure("shaft_stiffness_N_per_um", shaft, title, formula, rule.source, "{} × {} / {}", numbers)
    bearings = sum(each.support.stiffness or 0 for each in layout.thrust_supports)
    if bearings and layout.fixed:
        source = layout.fixed.support.source
        yield Figure(
            "support_stiffness_N_per_um", bearings, "Stiffness of the bearings", "as printed", source
        )
    if not (nut and total):
        return
    yield Figure(
        "stiffness_N_per_um",
        total,
        "Least axial stiffness, without the housings",
        "1/K = 1/Ks + 1/Kn + 1/Kb",
        IN_SERIES,
        "1 / (1/{} + 1/{} + 1/{})",
        (shaft, nut.value, bearings),
    )
    if peak := case.peak_load:
        title = "Deflection under the greatest load"
        yield Figure("deflection_um", peak / total, title, "F / K", IN_SERIES, "{} / {}", (peak, total))
