"""The bearings, under the thrust and a belt's pull."""

from msgspec import Struct

from screwcad.catalog.methods import bearing_set
from screwcad.checks.case import Case, once
from screwcad.checks.life import LIFE, Fatigue, fatigue_of, judge_life
from screwcad.checks.results import Check, Remarks, judge
from screwcad.formulas import bearings, loads
from screwcad.formulas.figure import Figure
from screwcad.layout.model import PlacedSupport
from screwcad.loads.drive import side_load
from screwcad.model.notice import Notice, notice

#: Of the contact angles that fixed units have, the one with the best radial rating.
_BEST_ANGLE = 30
#: A flange's bolts are worth a warning above this share of the unit's limit. No maker prints one; it is ours.
_NOTABLE_PULL = 0.25


class _Bearing(Struct, frozen=True):
    name: str
    source: str
    permissible_load: float | None
    static_load: float | None
    dynamic_load: float | None
    turns: bool
    #: `None`: it takes no thrust, and its ratings are radial.
    contact_angle: int | None
    radial_load: float = 0


def pulley_x(case: Case) -> float:
    """Where a side load acts."""
    return case.layout.pulley_x


def _radial_loads(case: Case) -> tuple[float, float]:
    """On the fixed unit, and on the far unit or else on the nut at its nearest, by the lever rule."""
    layout, pull = case.layout, side_load(case.layout)
    if not (pull and layout.fixed) or layout.nut_turns:
        return 0, 0
    second = layout.far.center if layout.far else layout.travel[0]
    far = pull * (layout.fixed.center - pulley_x(case)) / (second - layout.fixed.center)
    return pull + far, far


def _unit(mounted: PlacedSupport, radial_load: float, *, turns: bool) -> _Bearing:
    unit, angle = mounted.support, None
    if unit.role == "fixed":
        angle = known.contact_angle if radial_load and (known := bearing_set(unit)) else _BEST_ANGLE
    ratings = unit.permissible_load, unit.static_load, unit.dynamic_load
    return _Bearing(unit.model, unit.source, *ratings, turns, angle, radial_load)


@once
def _bearings(case: Case) -> list[_Bearing]:
    """Those that carry a load."""
    layout, nut = case.layout, case.screw.nut
    units = zip(layout.supports, _radial_loads(case), strict=False)
    found = [
        _unit(each, load, turns=not layout.nut_turns)
        for each, load in units
        if load or each.support.role == "fixed"
    ]
    if layout.nut_turns or not found:
        ratings = nut.bearing_static_load, nut.bearing_dynamic_load
        found.append(_Bearing("the nut's bearing", case.source, None, *ratings, True, _BEST_ANGLE))
    return found


def _unproven(case: Case, unrated: list[str]) -> Notice | None:
    layout = case.layout
    if layout.bare:
        return notice("no_supports")
    if unrated and layout.fixed and layout.fixed.support.set_screws:
        return notice("set_screws_unrated", model=layout.fixed.support.model)
    if unrated:
        return notice("bearing_unrated", names=" and ".join(dict.fromkeys(unrated)))
    if not side_load(layout):
        return notice("belt_pull_unknown") if case.axis.belt else None
    if layout.nut_turns or not layout.fixed:
        return notice("side_load_on_nut")
    if not (layout.far or case.guided):
        return notice("side_load_tilts", model=layout.fixed.support.model)
    unknown = [each.support.model for each in layout.thrust_supports if not bearing_set(each.support)]
    return notice("no_radial_rating", model=unknown[0]) if unknown else None


def _permissible(case: Case, bearing: _Bearing) -> tuple[float, str, float, float] | None:
    """The limit, its formula, and the rating and factor that give it."""
    limits = []
    if static := bearing.static_load:
        limits.append((static / case.static_factor, "F = C0 / fs", static, case.static_factor))
    if printed := bearing.permissible_load:
        # A permissible load needs no default safety factor. One that the user asks for must hold somewhere.
        factor = 1 if static else case.axis.factors.static or 1
        formula = "the permissible axial load" + (" over the given fs" if factor > 1 else "")
        limits.append((printed / factor, formula, printed, factor))
    return min(limits, default=None)


def _static_demand(bearing: _Bearing, thrust: float) -> float:
    if bearing.contact_angle is None:
        return bearing.radial_load
    return bearings.equivalent_static_load(thrust, bearing.radial_load, bearing.contact_angle)


def load(case: Case) -> Check:
    found, thrust = _bearings(case), case.shaft_load
    limits = [(bearing, _permissible(case, bearing)) for bearing in found]
    unproven = _unproven(case, [bearing.name for bearing, limit in limits if not limit])
    if not (rated := [(bearing, limit) for bearing, limit in limits if limit]):
        return judge(
            "support_load", thrust, None, "F = C0 / fs", found[0].source or "no catalogue", unproven=unproven
        )
    weakest, (limit, formula, rating, factor) = max(
        rated, key=lambda pair: (_static_demand(pair[0], thrust or 0) / pair[1][0], -pair[1][0])
    )
    if weakest.radial_load:
        formula += ", against Fa + Fr / Y0 by ISO 76" if weakest.contact_angle else ", radially"
    return judge(
        "support_load",
        None if thrust is None else _static_demand(weakest, thrust),
        limit,
        formula,
        weakest.source or "no catalogue",
        "{0}: {3} N" if factor == 1 else "{}: {} / {} = {} N",
        (weakest.name, rating, factor, limit),
        unproven=unproven,
    )


def speed(case: Case) -> Check | None:
    """Only some makers print a limit for their units."""
    units = [each.support for each in case.layout.supports if each.support.max_speed]
    if not units or case.layout.nut_turns:
        return None
    unit = min(units, key=lambda unit: unit.max_speed or 0)
    numbers = (unit.model, unit.max_speed)
    return judge(
        "support_speed", case.top_rpm, unit.max_speed, "the printed limit", unit.source, "{}: {} rpm", numbers
    )


def thrust_limit(case: Case) -> float | None:
    """The least static rating of the thrust bearings, without a safety factor."""
    limits = (each.permissible_load or each.static_load for each in _bearings(case) if each.contact_angle)
    return min(filter(None, limits), default=None)


def _life_load(case: Case, bearing: _Bearing, fatigue: Fatigue) -> float:
    """With the load factor."""
    factor, radial, angle = fatigue.load_factor, bearing.radial_load, bearing.contact_angle
    heat = 0 if case.layout.nut_turns else case.locked_force
    if angle is None:
        return factor * radial
    if not (heat or radial):
        return factor * fatigue.mean_load
    steps = [(heat + factor * abs(force), way) for force, way in fatigue.cycle.load_steps]
    if radial:
        steps = [
            (bearings.equivalent_dynamic_load(thrust, factor * radial, angle), way) for thrust, way in steps
        ]
    return loads.mean_load(steps)


@once
def _shortest_lived(case: Case) -> tuple[float | None, float, Notice | None]:
    """Its rating and its load, and what keeps its life from being that of all the bearings."""
    fatigue = fatigue_of(case)
    turning = [bearing for bearing in _bearings(case) if bearing.turns]
    unproven = _unproven(case, [bearing.name for bearing in turning if not bearing.dynamic_load])
    rated = [
        (each.dynamic_load, _life_load(case, each, fatigue))
        for each in turning
        if each.dynamic_load and fatigue
    ]
    if not rated:
        return None, 0, unproven
    rating, mean = max(rated, key=lambda pair: (pair[1] / pair[0], -pair[0]))
    return rating, mean, unproven


def life(case: Case) -> Check | None:
    return judge_life(case, "support_life", fatigue_of(case), *_shortest_lived(case))


def _describe_bolts(case: Case) -> Remarks:
    """Thrust that pushes a flanged unit off its plate hangs on the flange's bolts."""
    if not case.cycle:
        return
    pulling, pushing = -case.cycle.extremes[0], case.cycle.extremes[1]
    for side, mounted in zip(("fixed", "far"), case.layout.thrust_supports, strict=False):
        unit, is_reversed = mounted.support, getattr(case.axis.supports, f"{side}_reversed")
        # A force that compresses the shaft at the drive end pulls it at the far end.
        away, towards = (pushing, pulling) if side == "fixed" else (pulling, pushing)
        away, towards = away + case.thermal_force, towards + (case.pretension or -case.thermal_force)
        on_bolts, on_plate = (towards, away) if is_reversed else (away, towards)
        limit = unit.permissible_load or unit.static_load
        if unit.form == "flange" and limit and on_bolts > _NOTABLE_PULL * limit:
            setting = f"supports.{side}_reversed: {'false' if is_reversed else 'true'}"
            id = "flange_faces_wrong_way" if on_plate < on_bolts / 2 else "flange_bolts_pulled"
            yield notice(id, model=unit.model, force=on_bolts, setting=setting)


def describe_supports(case: Case) -> Remarks:
    layout, motor, fatigue = case.layout, case.axis.motor, fatigue_of(case)
    on_fixed, on_second = _radial_loads(case)
    if on_fixed:
        formula = "the side load × (1 + its overhang / the span)"
        yield Figure(
            "support_radial_load_N", on_fixed, "Radial load on the fixed unit", formula, "the layout"
        )
        if not layout.far and case.guided:
            yield notice("side_load_on_guides", force=on_second)
    elif motor.ratio != 1 and motor.side_load is None and not case.axis.belt:
        yield notice("no_side_load")
    rating, mean, unproven = _shortest_lived(case)
    if fatigue and rating and mean and not unproven:
        yield Figure(
            "support_life_h",
            fatigue.hours(rating, mean),
            "Life of the bearings" if on_fixed else "Life of the thrust bearings",
            LIFE + (", with the radial load by ISO 281" if on_fixed else ""),
            case.method.load_factor.source,
            "{} × ({} / {})³ × 10⁶ / (60 × {})",
            (fatigue.reliability, rating, mean, fatigue.rpm),
        )
    if case.both_ends_fixed:
        yield notice("whole_thrust_each")
    elif layout.far and not layout.far.support.dynamic_load and not on_second:
        yield notice("far_bearing_unrated", model=layout.far.support.model)
    yield from _describe_bolts(case)
