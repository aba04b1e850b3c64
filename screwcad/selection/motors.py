"""The smallest motor that drives a screw, and the ratio between them."""

import dataclasses
import math
from contextlib import suppress
from itertools import chain, islice, product
from typing import Any, NamedTuple

from msgspec.structs import replace

from screwcad.axis.model import Axis
from screwcad.axis.motor_curves import Limits
from screwcad.axis.motors import ResolvedMotor, motor_of, resolved
from screwcad.axis.requirements import Motor
from screwcad.axis.transmission import Coupling
from screwcad.catalog.methods import shipped_methods
from screwcad.catalog.motors import MotorRecord
from screwcad.checks.case import Case
from screwcad.checks.motor_curve import hardest_instant
from screwcad.checks.run import corners_of
from screwcad.errors import InputError, quoted
from screwcad.formulas.motors import torque_at
from screwcad.layout.resolve import resolve
from screwcad.loads.torque import Torques
from screwcad.selection.candidate import Candidate, candidate_for

TYPES = ("any", "stepper", "servo")
RATIOS = (1, 1.5, 2, 3, 4)
#: Keys of the machine, which hold whichever motor drives it; then those of the motor's drive.
_MACHINE = {"ratio", "efficiency", "coupling_inertia", "friction_torque", "side_load", "brake"}
_DRIVE = {"max_inertia_ratio"}
_STEPPER_DRIVE = {"supply", "microsteps"}
#: Of one screw. `_Load` knows neither what a coupling or a belt bears, nor how it fits each motor.
_FULL_CHECKS = 4
_USES = ("motor_speed", "inertia_ratio", "motor_peak_torque")


class Option(NamedTuple):
    #: As an axis file would state it.
    keys: Motor
    motor: ResolvedMotor
    limits: Limits
    #: The least and the greatest that it may have.
    rotor: tuple[float, float]


class Search(NamedTuple):
    #: Smallest first.
    options: tuple[Option, ...]
    #: Empty: the axis keeps its own.
    ratios: tuple[float, ...]
    #: It has to fit the motor, so it is left out until that is chosen.
    coupling: Coupling | None


def _only(motor: Motor, keys: set[str]) -> Motor:
    return Motor.model_construct(**{key: getattr(motor, key) for key in keys & motor.model_fields_set})


def _option(keys: Motor, motor: ResolvedMotor) -> Option | None:
    """`None` for one whose data let it pass no duty."""
    rotor = motor.rotor_range or (motor.inertia or 0, motor.inertia or 0)
    if not (motor.limits and motor.limits.sure and all(rotor)):
        return None
    return Option(keys, motor, motor.limits, (min(rotor), max(rotor)))


def _size(option: Option) -> tuple[float, ...]:
    figures = option.motor.figures
    return (figures.holding_torque or figures.rated_torque or math.inf, option.rotor[1])


def _options(axis: Axis, type: str, frame: str | None) -> tuple[Option, ...]:
    present = motor_of(axis)
    if type == "any":
        type = (present and present.type) or ("stepper" if axis.motor.supply else "servo")
    if type == "stepper" and not axis.motor.supply:
        raise InputError(
            "choosing a stepper needs its driver's voltage, as in 48 V.", axis.place("motor", "supply")
        )
    kept = _MACHINE | _DRIVE | (_STEPPER_DRIVE if type == "stepper" else set())
    if not (present and present.type) or present.type == type:
        kept |= {"torque_factor"}
    base, options = _only(axis.motor, kept), []
    for record in axis.catalog.all(MotorRecord):
        keys = base.model_copy(update={"model": record.model})
        motor = resolved(keys, record)
        if axis.coupling and not motor.shaft_diameter:
            continue
        if motor.type == type and frame in (None, record.frame) and (option := _option(keys, motor)):
            options.append(option)
    if not options:
        cause = f"no catalogue holds a {frame or 'fitting'} {type} with its torque at speed and its inertia."
        raise InputError(cause, axis.place("motor", "frame"))
    return tuple(sorted(options, key=_size))


def search_for(axis: Axis, type: str | None, *, ratio: bool = False) -> Search | None:
    """A motor that has a type or a supply, but neither a model nor a torque, asks for a search by itself."""
    if type not in (None, *TYPES):
        raise InputError(f"{quoted(type)} is no type of motor. Choose from: {', '.join(TYPES)}.", "motor")
    if ratio and axis.coupling:
        raise InputError(
            "a coupling has no ratio to choose. Give a belt in its place.", axis.place("coupling")
        )
    present, ratios = motor_of(axis), RATIOS if ratio else ()
    stated = present and (present.record or present.greatest_torque)
    if type or (not stated and (axis.motor.type or axis.motor.supply or ratio)):
        return Search(
            _options(axis, type or "any", None if stated else axis.motor.frame), ratios, axis.coupling
        )
    if not ratio:
        return None
    if not (present and (option := _option(axis.motor, present))):
        cause = "choosing the ratio needs the motor's inertia and its torque at speed. Or add --motor."
        raise InputError(cause, axis.place("motor"))
    return Search((option,), ratios, None)


def without_motor(axis: Axis) -> Axis:
    return axis.model_copy(update={"motor": _only(axis.motor, _MACHINE), "coupling": None})


def _at_ratio(axis: Axis, ratio: float) -> Axis:
    changes: dict[str, Any] = {"motor": axis.motor.model_copy(update={"ratio": ratio})}
    if axis.belt:
        # The pulleys and the belt's length follow from the ratio.
        sizes = dict.fromkeys(("motor_teeth", "screw_teeth", "length"))
        changes["belt"] = axis.belt.model_copy(update=sizes | {"ratio": ratio})
    return axis.model_copy(update=changes)


class _Load:
    """What any motor must drive at one ratio."""

    def __init__(self, case: Case, axis: Axis) -> None:
        if axis.belt and axis is not case.axis:
            case = corners_of(resolve(axis)).usual
        if axis.belt and not axis.belt.pulleys:
            case = case.assuming(replace(case.assumed, steel_pulleys=True))
        assert case.cycle and case.drive
        self.axis, self.cycle, self.train, self.lead = axis, case.cycle, case.drive, case.screw.lead
        self.ratio, self.usual = axis.motor.ratio, shipped_methods().assumed
        if not axis.motor.efficiency:
            geared = self.ratio != 1 or axis.belt
            self.train = replace(
                self.train, gear_efficiency=self.usual.gear_efficiency.value if geared else 1
            )
        torques, fastest = Torques(self.cycle, self.train, axis.motor, self.lead), self.cycle.top_speed
        self.rpm, self.peak = fastest * 60 * self.ratio / self.lead, torques.hardest.peak
        self.at_top = max(
            (each.peak for each in torques.peaks if each.segment.top_speed >= fastest), default=0
        )

    def uses(self, option: Option) -> tuple[float, float, float]:
        """A first look: for each of `_USES`, the share that it takes of the motor, without the rotor."""
        figures, limits = option.motor.figures, option.limits
        heaviest = option.rotor[0] * (figures.max_inertia_ratio or self.usual.inertia_ratio.value)
        available = torque_at(limits.sure, self.rpm)
        peak = self.peak / (option.motor.greatest_torque or math.inf)
        return (
            self.rpm / min(limits.sure[-1][0], figures.max_speed or math.inf),
            self.train.inertia / self.ratio**2 / heaviest,
            limits.factor * max(peak, self.at_top / available if available else math.inf),
        )

    def is_borne_by(self, option: Option) -> bool:
        if max(self.uses(option)) > 1:
            return False
        limits, motor = option.limits, self.axis.motor.model_copy(update={"inertia": option.rotor[1]})
        torques = Torques(self.cycle, self.train, motor, self.lead)
        if limits.continuous and torques.rms > limits.continuous[0][1]:
            return False
        return (
            hardest_instant(torques.efforts, limits.sure, 60 * self.ratio / self.lead).use * limits.factor
            <= 1
        )


def _with_motor(axis: Axis, option: Option, search: Search) -> Candidate:
    ratio = {"ratio": axis.motor.ratio} if "ratio" in axis.motor.model_fields_set else {}
    keys = {"motor": option.keys.model_copy(update=ratio), "coupling": search.coupling}
    return candidate_for(axis.model_copy(update=keys))


def _loads(case: Case, search: Search) -> list[_Load]:
    # A belt takes a layout for each ratio, so those that no motor is fast enough for are left out.
    fastest = max(option.limits.sure[-1][0] for option in search.options)
    usable = [ratio for ratio in search.ratios if ratio * (case.top_rpm or 0) <= fastest]
    loads = []
    for ratio in usable or search.ratios[:1]:
        # No pulleys may fit this screw at that ratio.
        with suppress(InputError):
            loads.append(_Load(case, _at_ratio(case.axis, ratio)))
    return loads or [_Load(case, case.axis)]


class MotorChoice:
    """The motors of a search on one screw."""

    def __init__(self, bare: Candidate, search: Search) -> None:
        self._bare, self._search, case = bare, search, bare.judgement.corners.usual
        self._pairs = list(product(search.options, _loads(case, search) if case.torques else ()))
        self._hopeful = (pair for pair in self._pairs if pair[1].is_borne_by(pair[0]))
        self._first = next(self._hopeful, None)

    def _nearest(self) -> tuple[Option, _Load]:
        return min(reversed(self._pairs), key=lambda pair: max(pair[1].uses(pair[0])))

    @property
    def stopped_by(self) -> str | None:
        """The id of the check that keeps the nearest motor from passing, where none will."""
        if self._first or not self._pairs:
            return None
        option, load = self._nearest()
        use, id = max(zip(load.uses(option), _USES, strict=True))
        return id if use > 1 else "motor_peak_torque"

    def best(self) -> Candidate:
        """With the smallest motor that passes, at its lowest ratio; or else with the nearest."""
        bare, search = self._bare, self._search
        if not self._pairs:
            return _with_motor(bare.layout.axis, search.options[-1], search)
        tries, faults = [], []
        for option, load in islice(chain([self._first or self._nearest()], self._hopeful), _FULL_CHECKS):
            try:
                tries.append(_with_motor(load.axis, option, search))
            except InputError as error:
                faults.append(error)
                continue
            # No motor mends what the screw lacks.
            if tries[-1].verdict == "pass" or bare.verdict != "pass":
                break
        if not tries:
            raise faults[0]
        best = min(tries, key=lambda each: (each.verdict != "pass", bool(each.failed)))
        return dataclasses.replace(best, notices=bare.notices)
