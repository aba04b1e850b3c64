"""Chooses a coupling for two shafts, and completes its figures."""

import math
from typing import NamedTuple

from msgspec import Struct

from screwcad.axis.model import Axis
from screwcad.axis.motors import ResolvedMotor
from screwcad.axis.transmission import Coupling
from screwcad.catalog.transmission import CouplingRecord
from screwcad.errors import InputError
from screwcad.formulas.drive import ALUMINIUM, cylinder_inertia
from screwcad.formulas.sources import AXIS_FILE
from screwcad.model.notice import Estimate, Notice, estimate, notice

#: No printed coupling has a greater bore for its diameter.
_GREATEST_BORE = 0.6
#: An envelope's diameter over its greater bore, its length over its diameter, and a hub's share of that.
_ENVELOPE, _SLENDERNESS, _HUB = 2.5, 1.4, 1 / 3
#: 1/4 in is sold as 6.35 and as 6.4.
_SAME_BORE = 0.06
_SUGGESTED = 6


class Grip(NamedTuple):
    """The torque at which the weaker hub slips."""

    torque: float
    #: False: it slips at this torque or sooner.
    proven: bool


class FittedCoupling(Struct, frozen=True, kw_only=True):
    #: With the axis file's figures. `None`: none is named, and this only shows the room that one needs.
    record: CouplingRecord | None
    diameter: float
    length: float
    #: How far each shaft goes in.
    hub_length: float
    screw_bore: float
    #: `None`: the motor's shaft is not known.
    motor_bore: float | None
    #: Of an envelope, only what `motor.coupling_inertia` states.
    inertia: float
    stiffness: float | None
    grip: Grip
    #: Which of `diameter`, `length`, `hub_length`, `motor_bore` and `inertia` no source gives.
    estimated: frozenset[str]
    estimates: tuple[Estimate, ...]
    notices: tuple[Notice, ...]

    @property
    def name(self) -> str:
        return self.record.model if self.record else "coupling"


def _fits(record: CouplingRecord, bores: tuple[float, ...]) -> bool | None:
    """`None`: no source says."""

    def among(bore: float, listed: tuple[float, ...]) -> bool:
        return any(abs(bore - each) < _SAME_BORE for each in listed)

    if fixed := record.fixed_bores:
        both = len(bores) == 1 or all(among(each, bores) for each in fixed)
        return both and all(among(bore, fixed) for bore in bores)
    greatest = record.bore_max or _GREATEST_BORE * (record.diameter or math.inf)
    if min(bores) < (record.bore_min or 0) or max(bores) > greatest:
        return False
    return bool(record.bore_max) or all(among(bore, record.known_bores) for bore in bores) or None


def _grip(record: CouplingRecord, given: Coupling, screw_bore: float, motor_bore: float | None) -> Grip:
    if given.slip_torque:
        return Grip(given.slip_torque, True)
    if record.keyed if given.keyed is None else given.keyed:
        return Grip(math.inf, True)
    # A clamp grips a thicker shaft better, so a bore that is not printed counts as the next smaller one.
    table, bore = list(zip(record.slip_bores, record.slip_torques, strict=True)), motor_bore or screw_bore
    below = [torque for printed, torque in table if printed <= min(bore, screw_bore) + 1e-6]
    if below:
        return Grip(below[-1], motor_bore is not None)
    return Grip(table[0][1] if table else math.inf, False)


def _fitting(axis: Axis, bores: tuple[float, ...]) -> list[CouplingRecord]:
    """Those that are known to fit and have a size and a rating, from the smallest up."""
    rated = [each for each in axis.catalog.all(CouplingRecord) if each.diameter and each.rated_torque]
    found = [each for each in rated if _fits(each, bores)]
    return sorted(found, key=lambda each: (each.diameter, -(each.rated_torque or 0)))


def _shafts(bores: tuple[float, ...]) -> str:
    words = f"the screw's Ø{bores[0]:g} mm end"
    return f"{words} and the motor's Ø{bores[1]:g} mm shaft" if bores[1:] else words


def _chosen(axis: Axis, given: Coupling, torque: float | None, bores: tuple[float, ...]) -> CouplingRecord:
    """The smallest that is proven to hold the motor's torque; else that may hold it; else the strongest."""
    if not (torque and bores[1:]):
        raise InputError(
            "`auto` needs the motor's shaft and torque. Name the motor's model, or give motor.shaft and "
            "motor.peak_torque."
        )
    if not (fitting := _fitting(axis, bores)):
        raise InputError(
            f"no coupling in the catalogues fits {_shafts(bores)}. Give the figures of your own."
        )

    def rank(record: CouplingRecord) -> tuple[float, bool]:
        grip = _grip(record, given, *bores)
        return -min(record.rated_torque or 0, grip.torque, torque), not grip.proven

    return min(fitting, key=rank)


def _record(axis: Axis, given: Coupling, torque: float | None, bores: tuple[float, ...]) -> CouplingRecord:
    if given.is_auto:
        return _chosen(axis, given, torque, bores)
    figures = given.model_dump(exclude_none=True, exclude={"model", "slip_torque"})
    if given.model:
        record = axis.catalog.get(given.model, CouplingRecord)
        if figures:
            record = record.model_copy(update=figures | {"page": f"{record.page}; {AXIS_FILE}".lstrip("; ")})
    else:
        record = CouplingRecord(model="coupling", catalogue=AXIS_FILE).model_copy(update=figures)
    if _fits(record, bores) is False or max(bores) >= (record.diameter or math.inf):
        others = ", ".join(each.model for each in _fitting(axis, bores)[:_SUGGESTED])
        advice = f"These do: {others}." if others else "None in the catalogues is known to."
        raise InputError(
            f"{given.model or 'a coupling of this diameter'} does not fit {_shafts(bores)}. {advice}"
        )
    return record


def fitted_coupling(axis: Axis, motor: ResolvedMotor | None, screw_bore: float) -> FittedCoupling:
    given, motor_bore = axis.coupling, motor.shaft_diameter if motor else None
    bores = (screw_bore, motor_bore) if motor_bore else (screw_bore,)
    record = _record(axis, given, motor.greatest_torque if motor else None, bores) if given else None
    known = record or CouplingRecord(model="coupling")
    diameter = known.diameter or math.ceil(_ENVELOPE * max(bores))
    length = known.length or math.ceil(_SLENDERNESS * diameter)
    fits_length = known.hub_length and 2 * known.hub_length <= length
    hub_length = known.hub_length if known.hub_length and fits_length else round(_HUB * length, 1)
    inertia = axis.motor.coupling_inertia or known.inertia
    if given and given.inertia and not math.isclose(given.inertia, inertia or 0, rel_tol=0.01):
        raise InputError("its inertia is not that of motor.coupling_inertia. Leave one of the two out.")

    printed = {"diameter": known.diameter, "length": known.length, "hub_length": fits_length}
    estimated = {name for name, size in printed.items() if not size}
    estimates, notices = [], []
    if estimated & {"diameter", "length"}:
        estimates.append(estimate("coupling_envelope", wide=_ENVELOPE, long=_SLENDERNESS))
    elif estimated:
        estimates.append(estimate("coupling_hubs"))
    if motor and "shaft_diameter" in motor.estimated:
        estimated.add("motor_bore")
    if record and not inertia:
        inertia = ALUMINIUM * cylinder_inertia(diameter, length, min(bores))
        estimated.add("inertia")
        estimates.append(estimate("coupling_inertia"))
    if given and record:
        if given.is_auto:
            notices.append(notice("coupling_chosen", model=record.model))
        if given.model and _fits(record, bores) is None:
            sizes = {"screw": screw_bore, "motor": motor_bore}
            notices.append(notice("coupling_bores_unknown", model=record.model, **sizes))
        if not motor_bore:
            notices.append(notice("motor_shaft_unknown"))
        elif "motor_bore" in estimated:
            notices.append(notice("motor_shaft_usual", diameter=motor_bore))
    return FittedCoupling(
        record=record,
        diameter=diameter,
        length=length,
        hub_length=hub_length,
        screw_bore=screw_bore,
        motor_bore=motor_bore,
        inertia=inertia or 0,
        stiffness=known.stiffness,
        grip=_grip(known, given, screw_bore, motor_bore) if given else Grip(math.inf, False),
        estimated=frozenset(estimated),
        estimates=tuple(estimates),
        notices=tuple(notices),
    )
