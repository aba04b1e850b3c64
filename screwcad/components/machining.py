"""Fits, chamfers and reliefs of a shaft end.

A step's own figure comes first, then the axis file's `machining`, then the maker's table, then a rule.
"""

import math

from msgspec.structs import replace

from screwcad.axis.ends import thread_size
from screwcad.axis.machining import Machining
from screwcad.catalog.records import ShaftEnd
from screwcad.components.shaft import Step
from screwcad.errors import InputError
from screwcad.model.notice import Estimate, estimate

#: The greatest diameter, the undercut's radius × depth, and its width.
_UNDERCUTS = ((18, "0.4×0.2", 2), (80, "0.6×0.3", 2.5), (math.inf, "1.2×0.4", 4))

#: The normal fit of a key in a shaft (DIN 6885-1), and the width of a snap-ring groove (DIN 471).
KEYWAY_FIT = "N9"
GROOVE_WIDTH_FIT = "H13"
#: Of the length to a groove's outer wall. Any shorter, and the ring would not go in behind the bearing.
GROOVE_POSITION_FIT = "+0.1/0"


def _fit(
    step: Step, inner: Step | None, machining: Machining, end: ShaftEnd | None
) -> tuple[str | None, bool]:
    """The fit, and whether a rule gave it."""
    if step.kind == "journal":
        given, rule = machining.journal_fit or (end.journal_fit if end else None), "h5"
    elif step.kind == "seat":
        given, rule = machining.seat_fit or (end.seat_fit if end else None), "h7"
    elif step.kind == "thread":
        given, rule = machining.thread_fit, "6g"
    elif step.kind == "groove" and inner:
        given = machining.groove_fit or (end.groove_fit if end else None)
        rule = "h10" if inner.diameter <= 10 else "h11"
    else:
        return None, False
    return given or rule, not given


def _takes_chamfer(step: Step, outer: Step | None) -> bool:
    """A groove's walls stay sharp, and a shoulder keeps its whole face for the bearing."""
    if step.kind == "groove":
        return False
    return outer is None or (outer.diameter < step.diameter and outer.kind not in ("groove", "journal"))


def _chamfer(
    step: Step, outer: Step | None, machining: Machining, end: ShaftEnd | None
) -> tuple[float, bool]:
    if not _takes_chamfer(step, outer):
        return 0, False
    face = (step.diameter - outer.diameter) / 2 if outer else math.inf
    room = round(min(face, step.length / 2, step.diameter / 5), 6)
    if machining.chamfer is not None:
        if machining.chamfer > room:
            raise InputError(
                f"a chamfer of {machining.chamfer:g} mm does not fit the Ø{step.diameter:g} × "
                f"{step.length:g} mm step, which has room for {room:g} mm."
            )
        return machining.chamfer, False
    if end and end.chamfer and end.chamfer <= room and step.kind in ("seat", "thread"):
        return end.chamfer, False
    pitch = thread_size(step.thread)[1] if step.thread else None
    usual = 0.6 * pitch if pitch else 0.5 if step.diameter <= 30 else 1
    limit = min(face * (1 if pitch else 0.5), step.length / 4, step.diameter / (10 if pitch else 20))
    chamfer = math.floor(min(usual + 0.05, limit) * 10 + 1e-6) / 10
    return chamfer, chamfer > 0


def _relief(
    step: Step, inner: Step | None, machining: Machining, end: ShaftEnd | None
) -> tuple[str | None, bool]:
    if step.kind not in ("journal", "seat", "thread") or (inner and inner.diameter <= step.diameter):
        return None, False
    if step.kind == "thread":
        return "DIN 76-B", True
    if machining.relief:
        return machining.relief, False
    if end and end.fillet and step.kind == "journal":
        return f"R{end.fillet:g} max", False
    if end and "Rb" in end.other:
        # Ewellix prints a second radius; that it is the seat's is inferred.
        return f"R{end.other['Rb'].removesuffix(' mm')} max", False
    size, width = next((size, width) for most, size, width in _UNDERCUTS if step.diameter <= most)
    if step.diameter > 8 and width <= step.length / 4:
        return f"DIN 509-E{size}", True
    return "R0.1 max" if step.diameter < 6 else "R0.2 max", True


def finish(
    steps: tuple[Step, ...], machining: Machining, end: ShaftEnd | None
) -> tuple[tuple[Step, ...], tuple[Estimate, ...]]:
    """The steps of one end, from the ball thread outwards, with their fits, chamfers and reliefs."""
    finished: list[Step] = []
    estimates: dict[str, Estimate] = {}
    for inner, step, outer in zip((None, *steps), steps, (*steps[1:], None), strict=False):
        fit, fit_by_rule = (step.fit, False) if step.fit else _fit(step, inner, machining, end)
        chamfer, chamfer_by_rule = (
            (step.chamfer, False) if step.chamfer or step.sharp else _chamfer(step, outer, machining, end)
        )
        relief, relief_by_rule = (step.relief, False) if step.relief else _relief(step, inner, machining, end)
        rules = {
            "fit": f"{step.kind}_fit" if fit_by_rule else None,
            "chamfer": "chamfers" if chamfer_by_rule else None,
            "relief": "reliefs" if relief_by_rule else None,
        }
        used = {name: rule for name, rule in rules.items() if rule}
        estimates |= {id: estimate(id, "ends") for id in used.values()}
        estimated = step.estimated.union(used)
        if not fit and inner and inner.kind == "groove" and len(finished) > 1:
            # The bearing passes over the land behind a groove.
            fit, estimated = finished[-2].fit, estimated | (finished[-2].estimated & {"fit"})
        if step.kind == "groove" and end:
            step = replace(step, width_fit=end.groove_width_fit, position_fit=end.groove_position_fit)
        finished.append(replace(step, fit=fit, chamfer=chamfer, relief=relief, estimated=estimated))
    return tuple(finished), tuple(estimates.values())
