"""Whether the coupling or the belt passes what the duty takes."""

import math
from typing import TYPE_CHECKING

from msgspec.structs import replace

from screwcad.catalog.transmission import CouplingRecord
from screwcad.checks.case import Case
from screwcad.checks.ranges import Range
from screwcad.checks.results import Check, Remarks, judge
from screwcad.formulas import belts
from screwcad.formulas.figure import Figure
from screwcad.formulas.sources import AXIS_FILE
from screwcad.loads.segment import ROUNDING
from screwcad.messages.measures import INCH
from screwcad.model.notice import Notice, notice

if TYPE_CHECKING:
    from screwcad.layout.drive_train import BeltDrive, FittedCoupling

_LAYOUT = "the layout"
_STIFFNESS = "transmission_stiffness_Nm_per_rad"
_STATICS = "the balance of the two spans"
#: In m/s. The slowest rim of any coupling in the catalogue may run at 13.9.
_SAFE_RIM_SPEED = 10
#: A shaft that fills less of a hub than this may not reach its clamp.
_LEAST_GRIP = 1 / 2


def _coupling(case: Case) -> "FittedCoupling | None":
    """One that the axis names."""
    return case.layout.drive_train.coupling if case.axis.coupling and case.layout.drive_train else None


def _belt(case: Case) -> "BeltDrive | None":
    return case.layout.drive_train.belt if case.axis.belt and case.layout.drive_train else None


def ranges(case: Case) -> list[Range]:
    coupling, belt = _coupling(case), _belt(case)
    if belt and belt.added_by_steel:
        return [Range("steel_pulleys", False, (True, False))]
    if coupling and coupling.record and coupling.record.diameter and not coupling.record.max_speed:
        safe = 60_000 * _SAFE_RIM_SPEED / (math.pi * coupling.diameter)
        return [Range("coupling_speed", safe, (safe, math.inf), worst_first=True)]
    return []


def _torque(case: Case) -> float | None:
    """With all that accelerates the coupling or the pulleys."""
    return case.torques.at_screw if case.torques else None


def _gap(case: Case) -> Notice | None:
    """Why the torque may be more than is computed."""
    return (case.torque_gap or case.no_length) if case.cycle else None


def _coupling_limit(coupling: "FittedCoupling") -> float | None:
    """It takes this at the most."""
    rating = coupling.record and (coupling.record.rated_torque or coupling.record.peak_torque)
    limit = min(rating or math.inf, coupling.grip.torque)
    return limit if limit < math.inf else None


def _gripped(case: Case, check: Check) -> Check:
    """A rating is for hubs that their shafts fill. A shorter hold counts in proportion."""
    train = case.layout.drive_train
    if not (train and (short := train.short_grip)) or check.demand is None:
        return check
    if short.share <= 0:
        formula = "a shaft does not reach its hub"
        return replace(check, status="fail", limit=0, formula=formula, template="", reasons=())
    measured = case.axis.coupling and case.axis.coupling.slip_torque
    holds = short.share >= _LEAST_GRIP and check.demand <= short.share * (check.limit or 0)
    if check.status != "pass" or measured or holds:
        return check
    return replace(check, status="not_checked", reasons=(short.notice,))


def coupling_torque(case: Case) -> Check | None:
    if not ((coupling := _coupling(case)) and (record := coupling.record)):
        return None
    grip, limit = coupling.grip, _coupling_limit(coupling)
    known = {"coupling_unrated": record.rated_torque, "coupling_grip_unknown": grip.proven}
    gaps = tuple(notice(id) for id in known if not known[id])
    unproven = gaps[0] if gaps else _gap(case)
    template = "{}: {} Nm, at which a hub slips" if limit == grip.torque else "{}: {} Nm"
    numbers = (record.model, limit)
    formula = "the rated torque, or that at which a hub slips if it is less"
    check = judge(
        "coupling_torque", _torque(case), limit, formula, record.source, template, numbers, unproven=unproven
    )
    return _gripped(case, replace(check, reasons=gaps) if gaps and check.reasons else check)


def coupling_speed(case: Case) -> Check | None:
    if not ((coupling := _coupling(case)) and (record := coupling.record)):
        return None
    if record.max_speed:
        numbers = (record.model, record.max_speed)
        limit, formula = record.max_speed, "the printed limit"
        return judge("coupling_speed", case.top_rpm, limit, formula, record.source, "{}: {} rpm", numbers)
    assumed = case.assumed.coupling_speed
    formula = f"a rim speed of {_SAFE_RIM_SPEED} m/s, which every printed limit exceeds"
    unproven = None if assumed else notice("coupling_speed_unknown")
    return judge("coupling_speed", case.top_rpm, assumed, formula, "screwcad's rule", unproven=unproven)


def _force(case: Case, belt: "BeltDrive") -> float | None:
    """The difference between the two spans."""
    torque = _torque(case)
    return torque and 2000 * torque / belt.screw_pulley.pitch_diameter


def belt_teeth(case: Case) -> Check | None:
    belt = _belt(case)
    return _gripped(case, _tooth_force(case, belt)) if belt else None


def _tooth_force(case: Case, belt: "BeltDrive") -> Check:
    record, small, force, gap = belt.record, belt.small_pulley, _force(case, belt), _gap(case)
    if limit := belt.rated_limit:
        numbers = (belt.rated_torque, small.pitch_diameter, limit)
        template = "2000 × {} / {} = {} N"
        return judge("belt_teeth", force, limit, "F = 2·T / d", AXIS_FILE, template, numbers, unproven=gap)
    rpm = (case.top_rpm or 0) * belt.screw_pulley.teeth / small.teeth
    if printed := belt.tooth_limit(rpm):
        if rpm > record.tooth_speeds[-1]:
            gap = notice("belt_too_fast", end=record.tooth_speeds[-1], rpm=rpm)
        formula = "F = Ft·b·z, at the top speed, with b in cm and z teeth in mesh"
        width, teeth = belt.width / 10, belt.teeth_in_mesh
        figures = (printed / width / teeth, width, teeth, printed)
        template = "{} × {} × {} = {} N"
        return judge("belt_teeth", force, printed, formula, record.source, template, figures, unproven=gap)
    return judge(
        "belt_teeth",
        force,
        belt.working_limit,
        "at most the working tension, in proportion to the width",
        record.source,
        "{} × {} / {} = {} N",
        (record.working_tension, belt.width, INCH, belt.working_limit),
        unproven=notice("belt_unrated", teeth=small.teeth, width=belt.width),
    )


def belt_cords(case: Case) -> Check | None:
    if not (belt := _belt(case)):
        return None
    record, force = belt.record, _force(case, belt)
    # A rubber belt has one rating, for its teeth and its cords together.
    if not record.cord_tension and (belt.rated_torque or not record.tooth_forces):
        return None
    tight = None if force is None else belts.tight_span(belt.tension or 0, force)
    return judge(
        "belt_cords",
        tight,
        record.cord_tension,
        "the cords' permissible tension, against Fv + F / 2 in the tight span",
        record.source,
        "{}: {} N",
        (record.model, record.cord_tension),
        unproven=_gap(case) if record.cord_tension else notice("cords_unrated", model=record.model),
    )


def belt_slack(case: Case) -> Check | None:
    """A tension that screwcad sets is enough for all that the motor gives and the belt takes."""
    if not ((belt := _belt(case)) and belt.tension and belt.tension_given):
        return None
    force, numbers = _force(case, belt), (belt.tension, belt.pull)
    formula, template = "F = 2·Fv, above which the slack span lifts off", "2 × {} = {} N"
    return judge("belt_slack", force, belt.pull, formula, _STATICS, template, numbers, unproven=_gap(case))


def _stall(case: Case) -> float | None:
    """The motor's greatest torque."""
    return case.resolved_motor.greatest_torque if case.resolved_motor else None


def _describe_rating_to_buy(case: Case) -> Remarks:
    if case.motor.side_load or case.layout.nut_turns or case.layout.arrangement in ("quill", "inverted"):
        return
    # With a ratio, only a side load of zero tells a gear in line from a belt.
    if (case.motor.ratio != 1 and case.motor.side_load is None) or not (needed := _torque(case)):
        return
    rating = max(needed, (_stall(case) or 0) * case.motor.ratio)
    formula = "the peak torque at the screw, or the motor's greatest if that is more"
    yield Figure(
        "coupling_rating_Nm", rating, "Rating of the coupling to buy", formula, "the duty and the motor"
    )
    yield notice("coupling_to_buy", torque=rating, rpm=case.top_rpm, bore=case.layout.shaft.steps[0].diameter)


def _describe_belt(case: Case, belt: "BeltDrive") -> Remarks:
    numbers = (belt.screw_pulley.teeth, belt.motor_pulley.teeth)
    yield Figure("belt_ratio", belt.ratio, "Ratio of the belt", "z2 / z1", _LAYOUT, "{} / {}", numbers)
    sizes = (belt.teeth, belt.record.pitch)
    yield Figure("belt_length_mm", belt.length, "Belt length", "teeth × pitch", _LAYOUT, "{} × {}", sizes)
    title, formula = "Centre distance of the belt", "from L = 2·C·cos φ + π·(d1 + d2) / 2 + φ·(d2 − d1)"
    yield Figure("belt_center_distance_mm", belt.center_distance, title, formula, _LAYOUT)
    if belt.tension and belt.pull:
        source = AXIS_FILE if belt.tension_given else _STATICS
        formula = "as given" if belt.tension_given else "half the greatest force that the belt is to pass"
        yield Figure("belt_tension_N", belt.tension, "Tension of each span, at rest", formula, source)
        yield Figure(
            "belt_pull_N", belt.pull, "Pull of the belt", "2·Fv", _STATICS, "2 × {}", (belt.tension,)
        )
        if mass := belt.record.mass_per_length:
            yield Figure(
                "belt_frequency_Hz",
                belts.span_frequency(belt.tension, mass, belt.span),
                "Note of a plucked span at that tension",
                "√(Fv / m) / (2·l)",
                "a taut string",
                "√({} / {}) / (2 × {})",
                (belt.tension, mass, belt.span / 1000),
            )
        yield notice("pull_on_motor", force=belt.pull)
    if belt.stiffness:
        title = "Stiffness of the belt, at the screw"
        yield Figure(_STIFFNESS, belt.stiffness, title, "2·c·r² / l, of both spans", _LAYOUT)
    if (stall := _stall(case)) and (force := belt.greatest_force):
        limit = force * belt.motor_pulley.pitch_diameter / 2000
        if stall > limit * ROUNDING:
            yield notice("belt_at_hard_stop", torque=stall, limit=limit)


def _describe_coupling(case: Case, coupling: "FittedCoupling", record: CouplingRecord) -> Remarks:
    if coupling.stiffness:
        yield Figure(_STIFFNESS, coupling.stiffness, "Stiffness of the coupling", "as printed", record.source)
    limit = min(record.peak_torque or record.rated_torque or math.inf, coupling.grip.torque)
    if (stall := _stall(case)) and stall > limit:
        yield notice("coupling_at_hard_stop", torque=stall, limit=limit)


def describe_transmission(case: Case) -> Remarks:
    if belt := _belt(case):
        yield from _describe_belt(case, belt)
    elif (coupling := _coupling(case)) and coupling.record:
        yield from _describe_coupling(case, coupling, coupling.record)
    else:
        yield from _describe_rating_to_buy(case)
