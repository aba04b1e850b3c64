"""The motor, and the coupling or the belt that joins it to the screw. In mm, N, Nm, kg·m² and Nm/rad."""

from typing import NamedTuple

from msgspec import Struct

from screwcad.axis.model import Axis
from screwcad.axis.motors import ResolvedMotor, motor_of
from screwcad.components.shaft import Shaft
from screwcad.errors import InputError, placed
from screwcad.layout.belt import BeltDrive, Pulley, belt_drive
from screwcad.layout.coupling import FittedCoupling, fitted_coupling
from screwcad.model.notice import Estimate, Notice
from screwcad.technologies import technology_of

__all__ = ["BeltDrive", "DriveTrain", "FittedCoupling", "Pulley", "ShortGrip", "drive_train"]


class ShortGrip(NamedTuple):
    """A shaft that fills too little of its hub or pulley."""

    share: float
    notice: Notice


class DriveTrain(Struct, frozen=True):
    """It has either a coupling or a belt."""

    #: `None`, or without a frame: there is no motor to draw.
    motor: ResolvedMotor | None
    coupling: FittedCoupling | None = None
    belt: BeltDrive | None = None
    #: The worse of its two ends, once the parts are placed.
    short_grip: ShortGrip | None = None

    @property
    def _link(self) -> FittedCoupling | BeltDrive:
        link = self.coupling or self.belt
        assert link
        return link

    @property
    def inertia(self) -> float:
        """Of the coupling, or of the belt and both pulleys, at the screw."""
        return self._link.inertia

    @property
    def stiffness(self) -> float | None:
        """In torsion, at the screw. `None`: not known."""
        return self._link.stiffness

    @property
    def estimates(self) -> tuple[Estimate, ...]:
        return self._link.estimates

    @property
    def notices(self) -> tuple[Notice, ...]:
        return self._link.notices


def _obstacle(axis: Axis, shaft: Shaft) -> str | None:
    """Why nothing can be put on the shaft's end to turn it."""
    screw = axis.order.screw if axis.order else None
    if screw and (screw.nut.form == "rotary" or screw.spline_nut or technology_of(screw).inverted):
        return (
            f"{screw.model} is driven by its nut, on which no coupling or pulley is laid out. "
            "Give motor.ratio, motor.side_load and motor.coupling_inertia instead."
        )
    if shaft.steps[0].kind == "thread":
        return "the drive end stops at its lock nut's thread. Give it a seat, under ends.drive."
    return None


def drive_train(axis: Axis, shaft: Shaft, clear: float = 0) -> DriveTrain | None:
    """`None` where no coupling or belt is named, and no motor of a known frame stands in line.

    `clear` is the least centre distance to choose for a belt whose axis file gives none.
    """
    motor = motor_of(axis)
    named = axis.belt or axis.coupling
    if not (named or (motor and motor.frame and axis.motor.ratio == 1 and not axis.motor.side_load)):
        return None
    with placed(axis.place("belt" if axis.belt else "coupling")):
        if obstacle := _obstacle(axis, shaft):
            if named:
                raise InputError(obstacle)
            return None
        seat = shaft.steps[0].diameter
        if axis.belt:
            return DriveTrain(motor, belt=belt_drive(axis, axis.belt, motor, seat, clear))
        return DriveTrain(motor, coupling=fitted_coupling(axis, motor, seat))
